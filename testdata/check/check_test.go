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
	"strconv"
	"strings"
	"testing"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func needsUnix(t *testing.T, what string) {
	if runtime.GOOS == "windows" {
		t.Skip("needs", what)
	}
}

func needsLinux(t *testing.T, what string) {
	if runtime.GOOS != "linux" {
		t.Skip("needs", what)
	}
}

// folder holds the files, given as names and contents in turn.
func folder(t *testing.T, files ...string) string {
	dir := must(filepath.EvalSymlinks(must(os.MkdirTemp(t.TempDir(), "my cases"))))
	for ; len(files) > 0; files = files[2:] {
		check(t, os.WriteFile(filepath.Join(dir, files[0]), []byte(files[1]), 0o755))
	}
	return dir
}

var (
	self  = must(os.Executable())
	times = regexp.MustCompile(` *\d+\.\d{3} s `)

	// Whether this appears depends on the system.
	stackWarning = regexp.MustCompile(`warning: the system allows a stack .*\n`)
)

type outcome struct {
	code           int
	stdout, stderr string
}

func refused(message string) outcome {
	return outcome{code: 1, stderr: message + "\n"}
}

// expect runs the command. In its output, the times become T and dir becomes DIR.
func expect(t *testing.T, want outcome, solver, dir string, seconds ...string) {
	t.Helper()
	var stdout, stderr strings.Builder
	code := run(context.Background(), append([]string{solver, dir}, seconds...), &stdout, &stderr)

	masked := func(text string) string {
		text = strings.ReplaceAll(text, dir, "DIR")
		text = stackWarning.ReplaceAllString(text, "")
		return times.ReplaceAllString(text, " T")
	}
	if got := (outcome{code, masked(stdout.String()), masked(stderr.String())}); got != want {
		t.Errorf("\n got %#v\nwant %#v", got, want)
	}
}

func TestVerdicts(t *testing.T) {
	for act, fault := range map[string]string{
		"stdout": "", "file": "", "blank file": "", "stderr": "", "litter": "",
		"long stderr": "", "touch 400 MB": "", "reserve 1 GB": "",

		"silent":         "wrong answer: expected '7', actual ''",
		"wrong":          "wrong answer: expected '7', actual '8'",
		"dead thread":    `wrong answer: expected '7', actual '', stderr 'Exception in thread \"big\" java.lang.StackOverflowError'`,
		"wrong, loud":    "wrong answer: expected '7', actual '8'",
		"wrong file":     "wrong answer: expected '7', actual '8'",
		"extra":          `wrong answer: expected '7', actual '7\n7'`,
		"garbage":        `wrong answer: expected '7', actual '\x1b[2J\xff\uff17` + strings.Repeat("x", 32) + "'...",
		"flood":          "wrong answer: over 64 MB of output",
		"flood file":     "wrong answer: over 64 MB of output",
		"exit":           "crash: exit code 3, stdout '7'",
		"silent exit":    "crash: exit code 3",
		"no start":       "crash: exit code 1, stdout 'Too small maximum heap'",
		"file and exit":  "crash: exit code 1, stdout 'out of bridges'",
		"both streams":   "crash: exit code 1, stderr 'out of bridges'",
		"signal":         "crash: signal 9 (killed)",
		"panic":          "crash: exit code 2, stderr 'panic: runtime error: index out of range [2] with length 2'",
		"long complaint": `crash: exit code 1, stderr '\x1b[31m` + strings.Repeat("x", 115) + "'...",
		"late complaint": "crash: exit code 1, stderr 'out of bridges'",
	} {
		t.Run(act, func(t *testing.T) {
			if act == "signal" {
				needsUnix(t, "signals")
			}
			// The second case shows that the run goes on, in a clean folder.
			dir := folder(t, "a.in", act, "a.ans", "7", "b.in", "stdout", "b.ans", "7")
			scratch := t.TempDir()
			t.Setenv("TMPDIR", scratch)
			want := outcome{stdout: "ok T DIR/a.in\nok T DIR/b.in\n2 passed, 0 failed\n"}
			if fault != "" {
				want = outcome{code: 1, stdout: "FAIL T DIR/a.in: " + fault + "\nok T DIR/b.in\n1 passed, 1 failed\n"}
			}
			expect(t, want, self, dir, "600")

			left := must(os.ReadDir(scratch))
			files := must(os.ReadDir(dir))
			if len(left) != 0 || len(files) != 4 {
				t.Errorf("left %v in the scratch folder and %v among the cases", left, files)
			}
		})
	}
}

// longStderr is one byte too long. As on Windows, it does not append.
func longStderr(t *testing.T) *os.File {
	stderr := must(os.Create(filepath.Join(t.TempDir(), stderrName)))
	t.Cleanup(func() { stderr.Close() })
	must(stderr.Seek(maxOutput, io.SeekStart))
	must(stderr.WriteString("\n"))
	return stderr
}

func TestLongStderrIsKeptOnceTheSolutionHasEnded(t *testing.T) {
	stderr := longStderr(t)
	scratch := filepath.Dir(stderr.Name())
	ended := make(chan struct{})
	close(ended)

	check(t, solution{}.watch(context.Background(), &exec.Cmd{Dir: scratch}, stderr, ended))
	if got := size(stderr.Name()); got != maxOutput+1 {
		t.Errorf("%d bytes are left, want all %d", got, maxOutput+1)
	}
}

func TestLongStderrStartsAfreshWithoutAppending(t *testing.T) {
	stderr := longStderr(t)
	dropLongStderr(stderr)
	must(stderr.WriteString("cause"))
	if got := must(os.ReadFile(stderr.Name())); string(got) != "cause" {
		t.Errorf("%d bytes are left, want only the last write", len(got))
	}
}

func TestMemoryLimit(t *testing.T) {
	needsUnix(t, "the resident peak")
	input := filepath.Join(folder(t, "a.in", "touch 600 MB", "a.ans", "7"), "a.in")
	verdict := regexp.MustCompile(`^memory limit: a peak of (\d+) MB, over 512 MB$`)

	// In a child, the memory shows only at the end.
	inAChild := []string{"/bin/sh", "-c", `"$0"; exit`, self}

	// The verdict is the same if touching the memory also took too long.
	for _, cpuLimit := range []time.Duration{time.Hour, time.Microsecond} {
		r, err := judge(context.Background(), solution{command: inAChild, cpuLimit: cpuLimit}, input)
		found := verdict.FindStringSubmatch(r.fault)
		if err != nil || found == nil {
			t.Fatalf("got %q and error %v", r.fault, err)
		}
		if peak := must(strconv.Atoi(found[1])); peak < 600 || peak > 700 {
			t.Errorf("600 MB show as a peak of %d MB", peak)
		}
	}

	expect(t, outcome{stdout: "ok    DIR/a.in\n1 passed, 0 failed\n"}, self, filepath.Dir(input))
}

const stoppedForMemory = "stopped after it passed 512 MB; it may need far more"

func TestSolutionIsStoppedOverTheMemoryLimit(t *testing.T) {
	needsLinux(t, "/proc")
	s := solution{command: []string{self}, cpuLimit: time.Hour, wallLimit: time.Minute}
	r := must(s.run(context.Background(), folder(t, inputName, "hold 600 MB")))
	verdict, fault := s.verdict(r, answer{text: "7"})
	if r.stopped != errMemory || verdict != "memory limit" || fault != stoppedForMemory {
		t.Errorf("stopped by %v, with %s: %s", r.stopped, verdict, fault)
	}
}

func TestStoppedRunShowsNoPeak(t *testing.T) {
	for _, r := range []result{
		{stopped: errMemory, peak: 511 << 20}, // Linux's record of the peak can lag behind what watch saw.
		{stopped: errLate, peak: 600 << 20},
		{stopped: errTooLong, peak: 600 << 20},
	} {
		verdict, fault := solution{cpuLimit: time.Second}.verdict(r, answer{text: "7"})
		if verdict != "memory limit" || fault != stoppedForMemory {
			t.Errorf("stopped by %v: got %s: %s", r.stopped, verdict, fault)
		}
	}
}

func TestMemoryLimitIsExact(t *testing.T) {
	s := solution{cpuLimit: time.Second}
	for peak, want := range map[int64]string{512 << 20: "", 512<<20 + 1024: "a peak of 513 MB, over 512 MB"} {
		if _, fault := s.verdict(result{answer: "7", peak: peak}, answer{text: "7"}); fault != want {
			t.Errorf("%d bytes give %q, want %q", peak, fault, want)
		}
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
		{"spin", time.Millisecond, time.Second / 2, "time limit: over 0.001 s of CPU time, and stopped before it ended"},
		{"stdout", time.Microsecond, time.Hour, "time limit: over 1e-06 s of CPU time"},
	} {
		input := filepath.Join(folder(t, "a.in", c.act, "a.ans", "7"), "a.in")
		r, err := judge(context.Background(), solution{command: []string{self}, cpuLimit: c.cpu, wallLimit: c.wall}, input)
		if r.fault != c.fault || err != nil {
			t.Errorf("%s: got %q and error %v, want %q", c.act, r.fault, err, c.fault)
		}
	}

	s := must(newSolution(self, []string{"0.5"}, io.Discard))
	if s.cpuLimit != time.Second/2 || s.wallLimit != 5*time.Second/2 {
		t.Errorf("TIME=0.5 gives %+v", s)
	}
}

func TestNoProcessOutlivesItsCase(t *testing.T) {
	needsUnix(t, "process groups")
	reader, writer, err := os.Pipe()
	check(t, err)
	defer reader.Close()

	s := solution{command: []string{self}, stderr: writer}
	r := must(s.run(context.Background(), folder(t, inputName, "leave a child")))
	writer.Close()
	reader.SetDeadline(time.Now().Add(time.Minute))
	// The pipe ends only when the child, which shares it, is gone.
	if _, err := io.ReadAll(reader); err != nil || r.answer != "7" {
		t.Errorf("got answer %q and error %v", r.answer, err)
	}
}

func TestInterruptStopsTheSolutionAndCleansUp(t *testing.T) {
	input := filepath.Join(folder(t, "a.in", "sleep", "a.ans", "7"), "a.in")
	scratch := t.TempDir()
	t.Setenv("TMPDIR", scratch)
	ctx, interrupt := context.WithCancel(context.Background())
	interrupt()

	_, err := judge(ctx, solution{command: []string{self}}, input)
	left := must(os.ReadDir(scratch))
	if fmt.Sprint(err) != "interrupted" || len(left) != 0 {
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

func TestHintWhenACommandAlwaysCrashes(t *testing.T) {
	command := `"` + self + `" argument`
	for name, c := range map[string]struct {
		solver string
		files  []string
		hinted bool
	}{
		"all crash":         {command, []string{"a.in", "exit", "a.ans", "7", "b.in", "panic", "b.ans", "7"}, true},
		"one has no answer": {command, []string{"a.in", "exit", "a.ans", "7", "b.in", "stdout"}, true},
		"one passes":        {command, []string{"a.in", "exit", "a.ans", "7", "b.in", "stdout", "b.ans", "7"}, false},
		"one is wrong":      {command, []string{"a.in", "wrong", "a.ans", "7", "b.in", "exit", "b.ans", "7"}, false},
		"none runs":         {command, []string{"a.in", "exit"}, false},
		"no arguments":      {self, []string{"a.in", "exit", "a.ans", "7"}, false},
	} {
		var stderr strings.Builder
		code := run(context.Background(), []string{c.solver, folder(t, c.files...), "600"}, io.Discard, &stderr)

		want := ""
		if c.hinted {
			want = scratchHint + "\n"
		}
		if got := stackWarning.ReplaceAllString(stderr.String(), ""); got != want || code != 1 {
			t.Errorf("%s: got exit code %d and stderr %q, want %q", name, code, got, want)
		}
	}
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
		got, err := readAnswer(filepath.Join(folder(t, "a.ans", saved), "a.in"))
		if got.text != want || err != nil {
			t.Errorf("%q reads as %q with error %v, want %q", saved, got.text, err, want)
		}
	}
}

func TestEmptyAnswerFile(t *testing.T) {
	dir := folder(t,
		"a.in", "silent", "a.ans", "",
		"b.in", "stdout", "b.ans", "\uFEFF \r\n\x1a", "b.out", "7")
	expect(t, outcome{code: 1, stdout: `FAIL T DIR/a.in: the answer file a.ans is empty
FAIL T DIR/b.in: the answer file b.ans is empty
0 passed, 2 failed
`}, self, dir, "600")
}

func TestUnreadableInputFailsItsCaseOnly(t *testing.T) {
	dir := folder(t, "a.ans", "7", "b.in", "stdout", "b.ans", "7")
	check(t, os.Mkdir(dir+"/a.in", 0o755))
	expect(t, outcome{code: 1, stdout: "FAIL  DIR/a.in: read DIR/a.in: is a directory\nok    DIR/b.in\n1 passed, 1 failed\n"}, self, dir)
}

func TestBadFolderOrTime(t *testing.T) {
	needsUnix(t, "Unix error messages")
	dir := t.TempDir()
	expect(t, refused("no .in files in DIR"), self, dir)
	expect(t, refused("no .in files in DIR: no such file or directory"), self, dir+"/missing")
	for _, seconds := range []string{"", "0", "-1", "1s", "NaN", "1e99"} {
		expect(t, refused(fmt.Sprintf("TIME must be a number of seconds from 0.001 to 1000000, not %q", seconds)), self, dir, seconds)
	}
}
