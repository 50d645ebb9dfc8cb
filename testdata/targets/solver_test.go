//go:build unix

package targets

// This file tests which program make check judges.

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

const (
	zeroScript = "#!/bin/sh\necho 0\n"
	zeroSource = "package main\n\nimport \"fmt\"\n\nfunc main() { fmt.Println(0) }\n"

	// These are parts of the report.
	passed   = "1 passed, 0 failed"
	gaveZero = "expected '7', actual '0'"
	broken   = "solve.go:1:1: "

	// This ends a line on stderr.
	ownSolver = " is the project's own solver, built by make\n"
)

// expectReport runs make check on the sample. Make must fail unless want is passed.
func expectReport(t *testing.T, want, bin, solver string, flags ...string) outcome {
	t.Helper()
	dir := t.TempDir()
	writeFile(t, dir, "a.in", sample(t))
	writeFile(t, dir, "a.ans", "7")

	args := append(flags, "check", "BIN="+bin, "SOLVER="+solver, "DIR="+dir, "TIME=60")
	got := outcomeOf(t, exec.Command("make", args...), "")
	if !strings.Contains(got.stdout+got.stderr, want) || (got.code == 0) != (want == passed) {
		t.Errorf("SOLVER=%s: want %q, got exit code %d and\n%s%s", solver, want, got.code, got.stderr, got.stdout)
	}
	return got
}

// expectNotices counts the lines that name the project's own solver.
func expectNotices(t *testing.T, want int, got outcome) {
	t.Helper()
	if strings.Count(got.stderr, ownSolver) != want || strings.Contains(got.stdout, ownSolver) {
		t.Errorf("want %q %d times, on stderr only; got %#v", ownSolver, want, got)
	}
}

// writeScript removes the script when the test ends.
func writeScript(t *testing.T, name, text string) {
	t.Helper()
	check(t, os.WriteFile(name, []byte(text), 0o755))
	t.Cleanup(func() { os.Remove(name) })
}

// buildZero builds a user's Go program, which prints 0.
func buildZero(t *testing.T, program string) {
	t.Helper()
	build := exec.Command("go", "build", "-tags", "mine", "-o", program, "zero.go")
	build.Dir = t.TempDir()
	writeFile(t, build.Dir, "zero.go", zeroSource)
	checkOutcome(t, outcomeOf(t, build, ""), outcome{})
}

// redate moves a file's time so many days from now.
func redate(t *testing.T, name string, days int) {
	t.Helper()
	date := time.Now().AddDate(0, 0, days)
	check(t, os.Chtimes(name, date, date))
}

func TestMissingAirportIsBuiltWhateverLeadsToIt(t *testing.T) {
	out, err := filepath.Abs("out")
	check(t, err)
	t.Setenv("PATH", out+":"+os.Getenv("PATH"))
	writeScript(t, "wrapper", "#!/bin/sh\nexec airport\n")
	check(t, os.Symlink("out/airport", "link"))
	defer os.Remove("link")

	for solver, notices := range map[string]int{
		"":                0,
		"./wrapper":       0,
		"out/airport":     1,
		"./out/airport -": 1,
		out + "/airport":  1,
		"airport":         1,
		"./link":          1,
		"env out/airport": 1,
	} {
		expectNotices(t, notices, expectReport(t, passed, "./out", solver))
		check(t, os.Remove("out/airport"))
	}
}

func TestOwnAirportFollowsTheSourcesAtAnyAge(t *testing.T) {
	bin := t.TempDir()
	airport := bin + "/airport"
	right := readFile(t, "main.go")
	mustMake(t, bin, "build")

	replaceFile(t, "main.go", zeroSource)
	redate(t, "main.go", -1)
	expectNotices(t, 1, expectReport(t, gaveZero, bin, airport))

	writeFile(t, ".", "main.go", right)
	redate(t, "main.go", -1)
	expectNotices(t, 1, expectReport(t, passed, bin, airport))

	// A plain check updates it too.
	writeFile(t, ".", "main.go", zeroSource)
	expectReport(t, gaveZero, bin, "")
	checkOutcome(t, outcomeOf(t, exec.Command(airport), sample(t)), outcome{stdout: "0\n"})
}

func TestOwnAirportForAnotherSystemIsRebuilt(t *testing.T) {
	bin := t.TempDir()
	mustMake(t, bin, "build", "GOOS=darwin", "GOARCH=arm64")
	expectNotices(t, 1, expectReport(t, passed, bin, bin+"/airport"))
}

func TestUsersProgramInAirportsPlaceIsKept(t *testing.T) {
	for kind, place := range map[string]func(t *testing.T, name string){
		"Go": buildZero,
		"script": func(t *testing.T, name string) {
			writeScript(t, name, zeroScript+"# go build -tags=airport_by_make\n")
		},
	} {
		t.Run(kind, func(t *testing.T) {
			bin := t.TempDir()
			airport := bin + "/airport"
			place(t, airport)
			writeScript(t, "mine", "#!/bin/sh\necho 7\n")

			for _, days := range []int{-1000, 1} {
				redate(t, airport, days)
				expectNotices(t, 0, expectReport(t, passed, bin, ""))
				expectNotices(t, 0, expectReport(t, passed, bin, "./mine", "-B"))
				expectNotices(t, 0, expectReport(t, gaveZero, bin, airport))
			}

			mustMake(t, bin, "build")
			expectNotices(t, 1, expectReport(t, passed, bin, airport))
		})
	}
}

func TestUsersLinkInAirportsPlaceIsKept(t *testing.T) {
	bin := t.TempDir()
	for _, target := range []string{"not-built-yet", "real/main"} {
		check(t, os.Symlink(target, bin+"/airport"))
		expectReport(t, passed, bin, "")
		if got, err := os.Readlink(bin + "/airport"); got != target {
			t.Errorf("the link to %s leads to %q, with error %v", target, got, err)
		}
		check(t, os.Remove(bin+"/airport"))
	}
}

func TestBuildTakesBackAnUnmarkedAirport(t *testing.T) {
	bin := t.TempDir()
	airport := bin + "/airport"
	t.Setenv("GOWORK", "off")
	byHand := exec.Command("go", "build", "-o", airport, "main.go", "solve.go")
	checkOutcome(t, outcomeOf(t, byHand, ""), outcome{})
	expectNotices(t, 0, expectReport(t, passed, bin, airport))

	mustMake(t, bin, "build")
	expectNotices(t, 1, expectReport(t, passed, bin, airport))
}

func TestBrokenSourcesStopOnlyAirport(t *testing.T) {
	bin := t.TempDir()
	airport := bin + "/airport"
	expectReport(t, passed, bin, "")

	replaceFile(t, "solve.go", "not Go yet\n")
	redate(t, "solve.go", -1)
	expectReport(t, `cannot run "`+airport+`": no such file`, bin, airport)
	got := expectReport(t, broken, bin, "")
	if strings.Count(got.stderr, broken) != 1 || strings.Contains(got.stdout, "a.in") {
		t.Errorf("want the compiler's error once and no case judged, got %#v", got)
	}

	writeScript(t, "airport", zeroScript)
	for _, solver := range []string{"./airport", "airport"} {
		expectReport(t, gaveZero, bin, solver)
	}

	writeScript(t, airport, zeroScript)
	if output, err := runMake(bin, "build"); err == nil {
		t.Errorf("make build did not fail:\n%s", output)
	}
	expectReport(t, gaveZero, bin, airport)

	check(t, os.Remove("solve.go"))
	writeScript(t, "mine", "#!/bin/sh\necho 7\n")
	expectReport(t, passed, t.TempDir(), "./mine")
}

func TestBINWithAColon(t *testing.T) {
	bin := t.TempDir() + "/a:b"
	mustMake(t, bin, "build", "submission")
	mustMake(t, bin, "--dry-run", "test", "testdata", "bench")
	expectReport(t, passed, bin, "")
	expectNotices(t, 1, expectReport(t, passed, bin, bin+"/airport"))
}
