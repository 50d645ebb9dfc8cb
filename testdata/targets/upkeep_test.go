package targets

// This file runs the targets that look after the project: test, testdata and bench.

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestMakeTest(t *testing.T) {
	// Every package is built, but few tests run, or this one would never end.
	output := mustMake(t, t.TempDir(), "test", "GOFLAGS=-v -run=^Test(CommandLine|LikelyCause)$$")
	for _, name := range []string{"TestCommandLine", "TestLikelyCause"} {
		if !strings.Contains(output, "--- PASS: "+name) {
			t.Errorf("%s did not pass:\n%s", name, output)
		}
	}
}

func TestMakeTestdata(t *testing.T) {
	originals := map[string]string{}
	for _, name := range []string{"testdata/size-100-random.in", "testdata/sample1.ans"} {
		originals[name] = readFile(t, name)
		replaceFile(t, name, "")
	}

	mustMake(t, t.TempDir(), "testdata")
	for name, want := range originals {
		if got := readFile(t, name); got != want {
			t.Errorf("%s holds %q, want %q", name, got, want)
		}
	}
}

func TestUsersCaseMayPassTheSizeBudget(t *testing.T) {
	for _, extension := range []string{".in", ".ans"} {
		name := "testdata/users-own" + extension
		writeFile(t, ".", name, readFile(t, "testdata/full-random"+extension))
		defer os.Remove(name)
	}

	output := mustMake(t, t.TempDir(), "test", "GOFLAGS=-v -run=^TestTestdata$$")
	if !strings.Contains(output, "--- PASS: TestTestdata/users-own.in") {
		t.Errorf("the case did not pass:\n%s", output)
	}
}

func TestMakeBench(t *testing.T) {
	bin := t.TempDir()
	if exec.Command("g++", "-static", "-o", filepath.Join(bin, "mine"), "mine.cpp").Run() != nil {
		t.Skip("needs g++ with static libraries")
	}
	const bench = "testdata/bench.go"
	oneRound := regexp.MustCompile(`rounds = \d+`).ReplaceAllString(readFile(t, bench), "rounds = 1")
	replaceFile(t, bench, oneRound)

	const usersOwn = "A user's program.\n"
	writeFile(t, bin, "airport", usersOwn)

	output := mustMake(t, bin, "bench")
	if readFile(t, bin, "airport") != usersOwn {
		t.Error("the user's airport was replaced")
	}
	for _, want := range []string{"| random |", "| layout-crlf |", "| layout-utf-16 |", "geometric mean"} {
		if !strings.Contains(output, want) {
			t.Errorf("no %q in\n%s", want, output)
		}
	}
}
