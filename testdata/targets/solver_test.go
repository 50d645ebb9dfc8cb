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
)

// expectReport runs make check on the sample. Make must fail unless want is passed.
func expectReport(t *testing.T, want, bin, solver string) {
	t.Helper()
	dir := t.TempDir()
	writeFile(t, dir, "a.in", sample(t))
	writeFile(t, dir, "a.ans", "7")

	output, err := runMake(bin, "check", "SOLVER="+solver, "DIR="+dir, "TIME=60")
	if !strings.Contains(output, want) || (err == nil) != (want == passed) {
		t.Errorf("SOLVER=%s: want %q, got error %v and\n%s", solver, want, err, output)
	}
}

// writeScript removes the script when the test ends.
func writeScript(t *testing.T, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { os.Remove(name) })
}

// backdate makes a file older than the sources, however coarse the file times are.
func backdate(t *testing.T, name string) {
	t.Helper()
	yesterday := time.Now().AddDate(0, 0, -1)
	if err := os.Chtimes(name, yesterday, yesterday); err != nil {
		t.Fatal(err)
	}
}

func TestMissingAirportIsBuiltWhateverLeadsToIt(t *testing.T) {
	out, err := filepath.Abs("out")
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", out+":"+os.Getenv("PATH"))
	writeScript(t, "wrapper", "#!/bin/sh\nexec airport\n")

	for _, solver := range []string{"", "out/airport", "./out/airport -", out + "/airport", "airport", "./wrapper"} {
		expectReport(t, passed, "./out", solver)
		if err := os.Remove("out/airport"); err != nil {
			t.Errorf("SOLVER=%s: %v", solver, err)
		}
	}
}

func TestOutdatedAirportIsNeverJudged(t *testing.T) {
	bin := t.TempDir()
	airport := bin + "/airport"
	mustMake(t, bin, "build")

	replaceFile(t, "main.go", zeroSource)
	backdate(t, airport)
	expectReport(t, gaveZero, bin, airport)

	replaceFile(t, "solve.go", "not Go yet\n")
	backdate(t, airport)
	expectReport(t, `cannot run "`+airport+`": no such file`, bin, airport)
}

func TestUsersProgramInAirportsPlaceIsKept(t *testing.T) {
	bin := t.TempDir()
	airport := bin + "/airport"
	judgeEach := func() {
		t.Helper()
		expectReport(t, gaveZero, bin, airport)
		expectReport(t, passed, bin, "")
		expectReport(t, gaveZero, bin, airport)
	}

	writeFile(t, bin, "zero.go", zeroSource)
	build := exec.Command("go", "build", "-o", "airport", "zero.go")
	build.Dir = bin
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	judgeEach()

	writeScript(t, airport, zeroScript)
	judgeEach()

	backdate(t, airport)
	judgeEach()
}

func TestBrokenSourcesStopOnlyAirport(t *testing.T) {
	bin := t.TempDir()
	expectReport(t, passed, bin, "")

	replaceFile(t, "solve.go", "not Go yet\n")
	backdate(t, bin+"/airport")
	expectReport(t, "solve.go:1:1: ", bin, "")

	writeScript(t, "airport", zeroScript)
	for _, solver := range []string{"./airport", "airport"} {
		expectReport(t, gaveZero, bin, solver)
	}
	writeScript(t, "airport", "#!/bin/sh\necho 7\n")
	expectReport(t, passed, bin, "./airport")
}
