package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"
)

const actor = "CHECK_TEST_ACTOR"

// acts are the solutions under test. The test binary, started with actor set,
// plays the one that its input names.
var acts = map[string]func(){
	"stdout":     func() { fmt.Print(" 7 \r\n\n") },
	"file":       func() { os.WriteFile("airport.out", []byte("7\n"), 0o644); fmt.Println("debug") },
	"blank file": func() { os.WriteFile("airport.out", []byte("\n"), 0o644); fmt.Println(7) },
	"stderr":     func() { fmt.Fprintln(os.Stderr, "debug"); fmt.Println(7) },
	"litter":     func() { os.MkdirAll("a/b", 0o755); fmt.Println(7) },
	"silent":     func() {},
	"wrong":      func() { fmt.Println(8) },
	"wrong file": func() { os.WriteFile("airport.out", []byte("8"), 0o644); fmt.Println(7) },
	"extra":      func() { fmt.Println("7\n7") },
	"garbage":    func() { fmt.Print("\x1b[2J\xff\uFF17", strings.Repeat("x", 1000)) },
	"exit":       func() { fmt.Println(7); os.Exit(3) },
	"signal":     func() { self, _ := os.FindProcess(os.Getpid()); self.Kill(); time.Sleep(time.Hour) },
	"sleep":      func() { fmt.Println(7); time.Sleep(time.Hour) },
	"spin":       func() { flood(io.Discard) },
	"flood":      func() { flood(os.Stdout) },
	"flood file": func() { file, _ := os.Create("airport.out"); flood(file) },
	"leave a child": func() {
		child := exec.Command("sleep", "3600")
		child.Stdout, child.Stderr = os.Stdout, os.Stderr
		if child.Start() == nil {
			fmt.Println(7)
		}
	},
}

func flood(w io.Writer) {
	for block := make([]byte, 1<<20); ; {
		w.Write(block)
	}
}

func TestMain(m *testing.M) {
	if os.Getenv(actor) == "" {
		os.Setenv(actor, "1")
		os.Exit(m.Run())
	}
	piped, _ := io.ReadAll(os.Stdin)
	if stored, _ := os.ReadFile("airport.in"); string(stored) != string(piped) {
		panic("stdin and airport.in differ")
	}
	acts[string(piped)]()
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func needsUnix(t *testing.T, what string) {
	if runtime.GOOS == "windows" {
		t.Skip("needs", what)
	}
}

// folder holds the files, given as names and contents in turn.
func folder(t *testing.T, files ...string) string {
	dir := must(os.MkdirTemp(t.TempDir(), "my cases"))
	for ; len(files) > 0; files = files[2:] {
		if err := os.WriteFile(filepath.Join(dir, files[0]), []byte(files[1]), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

var (
	self  = must(os.Executable())
	times = regexp.MustCompile(` *\d+\.\d{3} s `)
)

type outcome struct {
	code           int
	stdout, stderr string
}

// expect runs the command. In its output, the times become T and dir becomes DIR.
func expect(t *testing.T, want outcome, solver, dir string, seconds ...string) {
	t.Helper()
	var stdout, stderr strings.Builder
	code := run(context.Background(), append([]string{solver, dir}, seconds...), &stdout, &stderr)
	masked := func(text string) string { return times.ReplaceAllString(strings.ReplaceAll(text, dir, "DIR"), " T") }
	if got := (outcome{code, masked(stdout.String()), masked(stderr.String())}); got != want {
		t.Errorf("\n got %#v\nwant %#v", got, want)
	}
}

func TestVerdicts(t *testing.T) {
	for act, fault := range map[string]string{
		"stdout": "", "file": "", "blank file": "", "stderr": "", "litter": "",
		"silent":     "wrong answer: expected '7', actual ''",
		"wrong":      "wrong answer: expected '7', actual '8'",
		"wrong file": "wrong answer: expected '7', actual '8'",
		"extra":      `wrong answer: expected '7', actual '7\n7'`,
		"garbage":    `wrong answer: expected '7', actual '\x1b[2J\xff\uff17` + strings.Repeat("x", 32) + "'...",
		"flood":      "wrong answer: over 64 MB of output",
		"flood file": "wrong answer: over 64 MB of output",
		"exit":       "crash: exit code 3",
		"signal":     "crash: signal 9 (killed)",
	} {
		t.Run(act, func(t *testing.T) {
			if act == "signal" {
				needsUnix(t, "signals")
			}
			// The second case shows that the run goes on, in a clean folder.
			dir, scratch := folder(t, "a.in", act, "a.ans", "7", "b.in", "stdout", "b.ans", "7"), t.TempDir()
			t.Setenv("TMPDIR", scratch)
			want := outcome{stdout: "ok T DIR/a.in\nok T DIR/b.in\n2 passed, 0 failed\n"}
			if fault != "" {
				want = outcome{code: 1, stdout: "FAIL T DIR/a.in: " + fault + "\nok T DIR/b.in\n1 passed, 1 failed\n"}
			}
			expect(t, want, self, dir, "600")
			if left, files := must(os.ReadDir(scratch)), must(os.ReadDir(dir)); len(left) != 0 || len(files) != 4 {
				t.Errorf("left %v in the scratch folder and %v among the cases", left, files)
			}
		})
	}
}

func TestTimeLimits(t *testing.T) {
	needsUnix(t, "CPU times finer than a clock tick")
	for _, c := range []struct {
		act       string
		cpu, wall time.Duration
		fault     string
	}{
		{"sleep", time.Hour, time.Second / 10, "time limit: still running after 0.1 s"},
		{"spin", time.Millisecond, time.Second / 2, "time limit: over 0.001 s of CPU time"},
		{"stdout", time.Microsecond, time.Hour, "time limit: over 1e-06 s of CPU time"},
	} {
		input := filepath.Join(folder(t, "a.in", c.act, "a.ans", "7"), "a.in")
		_, fault, err := judge(context.Background(), solution{path: self, cpuLimit: c.cpu, wallLimit: c.wall}, input)
		if fault != c.fault || err != nil {
			t.Errorf("%s: got %q and error %v, want %q", c.act, fault, err, c.fault)
		}
	}
	if s := must(newSolution(self, []string{"0.5"}, io.Discard)); s != (solution{self, time.Second / 2, 5 * time.Second / 2, nil}) {
		t.Errorf("TIME=0.5 gives %+v", s)
	}
}

func TestNoProcessOutlivesItsCase(t *testing.T) {
	needsUnix(t, "process groups")
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	r := must(solution{path: self, stderr: writer}.run(context.Background(), []byte("leave a child")))
	writer.Close()
	reader.SetDeadline(time.Now().Add(time.Minute))
	// The pipe ends only when the child, which shares it, is gone.
	if _, err := io.ReadAll(reader); err != nil || r.answer != "7" {
		t.Errorf("got answer %q and error %v", r.answer, err)
	}
}

func TestInterruptStopsTheSolutionAndCleansUp(t *testing.T) {
	scratch := t.TempDir()
	t.Setenv("TMPDIR", scratch)
	ctx, interrupt := context.WithCancel(context.Background())
	interrupt()
	_, err := solution{path: self}.run(ctx, []byte("sleep"))
	if left := must(os.ReadDir(scratch)); fmt.Sprint(err) != "interrupted" || len(left) != 0 {
		t.Errorf("got error %v and left %v", err, left)
	}
}

func TestPlainDiffWithoutALimit(t *testing.T) {
	dir := folder(t, "a.in", "stderr", "a.ans", "7", "b.in", "wrong", "b.ans", "7", "c.in", "exit", "c.ans", "7", "d.in", "stdout")
	expect(t, outcome{1, `ok    DIR/a.in
FAIL  DIR/b.in: expected '7', actual '8'
FAIL  DIR/c.in: exit code 3
FAIL  DIR/d.in: no .ans or .out file
1 passed, 3 failed
`, "debug\n"}, self, dir)
}

func TestNamesAndOrder(t *testing.T) {
	dir := folder(t, "10.in", "stdout", "10.ans", "7", "10.out", "8", "2.IN", "stdout", "2.ANS", "7", "009.in", "stdout", "009.OUT", "7",
		"a1-10.in", "stdout", "a1-10.out", "7", "a1-9.in", "stdout", "a1-9.ans", "7", "._2.in", "hidden", "notes.txt", "")
	expect(t, outcome{stdout: "ok    DIR/2.IN\nok    DIR/009.in\nok    DIR/10.in\nok    DIR/a1-9.in\nok    DIR/a1-10.in\n5 passed, 0 failed\n"}, self, dir)
}

func TestAnswerFiles(t *testing.T) {
	for saved, want := range map[string]string{
		"\n\t 17 \r\n\r\n":               "17",
		"\u300017\u00A0":                 "17",
		"\uFEFF17\n":                     "17",
		"17\x1a":                         "17",
		"17\r\n\x1a\r\n":                 "17",
		"\xff\xfe1\x007\x00\r\x00\n\x00": "17",
		"\xfe\xff\x001\x007\x00\x1a":     "17",
		"\xff\xfe1\x007":                 "1\uFFFD",
		"1\x1a7":                         "1\x1a7",
		"1 7":                            "1 7",
	} {
		if _, got, err := readCase(filepath.Join(folder(t, "a.in", "", "a.ans", saved), "a.in")); got != want || err != nil {
			t.Errorf("%q reads as %q with error %v, want %q", saved, got, err, want)
		}
	}
}

func TestRelativeSolverWithSpaces(t *testing.T) {
	needsUnix(t, "#! scripts")
	dir := folder(t, "my solver", "#!/bin/sh\ncat airport.in > airport.out\n", "a.in", "7", "a.ans", "7")
	relative := must(filepath.Rel(must(filepath.EvalSymlinks(must(os.Getwd()))), filepath.Join(dir, "my solver")))
	for _, solver := range []string{relative, "cat"} {
		expect(t, outcome{stdout: "ok T DIR/a.in\n1 passed, 0 failed\n"}, solver, dir, "600")
	}
}

func TestRefusals(t *testing.T) {
	needsUnix(t, "Unix error messages")
	const hint = "; SOLVER must be a compiled program or an executable script with a #! line"
	refused := func(message string) outcome { return outcome{code: 1, stderr: message + "\n"} }
	dir := folder(t, "a.in", "stdout", "a.ans", "7", "script", "echo 7\n", "mine.cpp", "")
	if err := os.Chmod(dir+"/mine.cpp", 0o644); err != nil {
		t.Fatal(err)
	}
	expect(t, refused(`cannot run "./mine": no such file or directory`), "./mine", dir, "1")
	expect(t, refused(`cannot run "DIR/mine.cpp": permission denied`+hint), dir+"/mine.cpp", dir, "1")
	expect(t, refused(`cannot run "DIR/script": exec format error`+hint), dir+"/script", dir, "1")
	expect(t, refused("no .in files in DIR"), self, t.TempDir())
	expect(t, refused("no .in files in DIR: no such file or directory"), self, dir+"/missing")
	for _, seconds := range []string{"", "0", "-1", "1s", "NaN", "1e99"} {
		expect(t, refused(fmt.Sprintf("TIME must be a number of seconds from 0.001 to 1000000, not %q", seconds)), self, dir, seconds)
	}
}
