//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"reflect"
	"testing"
)

const (
	echo = "#!/bin/sh\ncat airport.in > airport.out\n"
	hint = "; SOLVER must be a compiled program or an executable script with a #! line"
)

var passes = outcome{stdout: "ok T DIR/a.in\n1 passed, 0 failed\n"}

// enter makes the current folder one with the files and a case whose answer is its input.
func enter(t *testing.T, files ...string) string {
	dir := folder(t, append(files, "a.in", "7", "a.ans", "7")...)
	before := must(os.Getwd())
	check(t, os.Chdir(dir))
	t.Cleanup(func() { check(t, os.Chdir(before)) })
	return dir
}

func passesFromPATH(name string) outcome {
	return outcome{stdout: passes.stdout, stderr: name + " is " + must(exec.LookPath(name)) + ", from PATH\n"}
}

func TestSplitWords(t *testing.T) {
	for text, want := range map[string][]string{
		" python3 \t main.py ":  {"python3", "main.py"},
		`a "b c" 'd "e"' "f's"`: {"a", "b c", `d "e"`, "f's"},
		`a b' 'c/d ""`:          {"a", "b c/d", ""},
		`C:\bin\mine 廊桥 $x *`:   {`C:\bin\mine`, "廊桥", "$x", "*"},
	} {
		if got, closed := splitWords(text); !closed || !reflect.DeepEqual(got, want) {
			t.Errorf("%q splits into %q, closed %t; want %q", text, got, closed, want)
		}
	}
}

func TestPathWithSpaces(t *testing.T) {
	dir := enter(t, "my solver", echo, "it's mine", echo, "my", "#!/bin/sh\necho 8\n")
	for _, solver := range []string{"my solver", "./my solver", dir + "/my solver", "it's mine", `"./my solver" --fast`} {
		expect(t, passes, solver, dir, "600")
	}
}

func TestCommandWithArguments(t *testing.T) {
	dir := enter(t, "main.sh", "cat\n", "my main.sh", "cat\n")
	for _, solver := range []string{"sh main.sh", "sh -e ./main.sh", `sh "my main.sh"`, `sh -c 'sh "$0/main.sh"' .`} {
		expect(t, passesFromPATH("sh"), solver, dir, "600")
	}

	// These two names mean the case's files, whatever lies here.
	enter(t, "airport.in", "8", "airport.out", "8")
	expect(t, passesFromPATH("cp"), "cp ./airport.in airport.out", dir, "600")
}

func TestLocalFileIsNeverPassedOver(t *testing.T) {
	dir := enter(t)
	expect(t, passesFromPATH("cat"), "cat", dir, "600")

	check(t, os.Mkdir("cat", 0o755))
	expect(t, passesFromPATH("cat"), "cat", dir, "600")
	check(t, os.Remove("cat"))

	check(t, os.Symlink("missing", "cat"))
	expect(t, refused(`cannot run "cat": no such file or directory`), "cat", dir, "600")
	check(t, os.Remove("cat"))

	check(t, os.WriteFile("cat", []byte("#!/bin/sh\necho 7\n"), 0o644))
	for _, solver := range []string{"cat", "cat airport.in"} {
		expect(t, refused(`cannot run "cat": permission denied`+hint), solver, dir, "600")
	}

	check(t, os.Chmod("cat", 0o755))
	expect(t, passes, "cat", dir, "600")
}

func TestSolverThatCannotRun(t *testing.T) {
	dir := enter(t, "script", "echo 7\n", "mine.cpp", "")
	check(t, os.Chmod("mine.cpp", 0o644))
	for solver, message := range map[string]string{
		"./mine":          `cannot run "./mine": no such file or directory`,
		"./my solver":     `cannot run "./my solver": no such file or directory, and no program "./my"`,
		"sh 'main.sh":     `cannot run "sh 'main.sh": no such file or directory, and a quote is left open`,
		dir + "/mine.cpp": `cannot run "DIR/mine.cpp": permission denied` + hint,
		dir + "/script":   `cannot run "DIR/script": exec format error` + hint,
	} {
		expect(t, refused(message), solver, dir, "600")
	}
}

func TestFaultyInterpreterLines(t *testing.T) {
	const (
		crlf    = "ends in CRLF; save the script with LF line ends"
		missing = "names an interpreter that is missing or not executable"
	)
	for line, fault := range map[string]string{
		"#!/bin/sh\r":              `'#!/bin/sh\r', ` + crlf,
		"#!/usr/bin/env sh\r":      `'#!/usr/bin/env sh\r', ` + crlf,
		"#! /no/such/python -u":    `'#! /no/such/python -u', ` + missing,
		"#!/usr/bin/env no-such-3": `'#!/usr/bin/env no-such-3', ` + missing,
		"#!sh":                     `'#!sh', needs the interpreter's full path`,
		"#!/usr/bin/env ./mine":    `'#!/usr/bin/env ./mine', needs the interpreter's full path`,
		"\uFEFF#!/bin/sh":          `'\ufeff#!/bin/sh', starts with a byte-order mark; save the script without one`,
	} {
		dir := enter(t, "mine", line+"\ncat\n")
		expect(t, refused(`cannot run "./mine": its #! line, `+fault), "./mine", dir, "600")
	}
}

func TestWorkingInterpreterLines(t *testing.T) {
	for _, line := range []string{"#! /bin/sh -e", "#!/usr/bin/env\tsh", "#!/usr/bin/env -S sh -e"} {
		expect(t, passes, "./mine", enter(t, "mine", line+"\ncat\n"), "600")
	}

	// Some interpreters take a CR after their options.
	if err := checkScript(enter(t, "mine", "#!/bin/sh -w\r\n") + "/mine"); err != nil {
		t.Error(err)
	}
}

func TestInterpreterThatLacksItsOwn(t *testing.T) {
	needsLinux(t, "a script as an interpreter")
	inner := t.TempDir() + "/inner"
	check(t, os.WriteFile(inner, []byte("#!/no/such/sh\n"), 0o755))
	dir := enter(t, "mine", fmt.Sprintf("#!%s\n", inner))
	expect(t, refused(`cannot run "DIR/mine": it needs an interpreter or a loader that is missing`), "./mine", dir, "600")
}

func TestNoHintWhenAnArgumentNamesAFile(t *testing.T) {
	const crashed = "FAIL T DIR/a.in: crash: exit code 3\n0 passed, 1 failed\n"
	dir := folder(t, "a.in", "", "a.ans", "7")
	here := enter(t, "tool", "#!/bin/sh\nexit 3\n", "main.py", "", "Main.class", "", "airport.in", "")
	t.Setenv("HOME", here)

	for _, arguments := range []string{"main.py", "-u ./main.py", "~/main.py"} {
		expect(t, outcome{1, crashed, ""}, "./tool "+arguments, dir, "600")
	}
	for _, arguments := range []string{"Main", "-cp . Main", "run .", "run", "-m main", "airport.in"} {
		expect(t, outcome{1, crashed, scratchHint + "\n"}, "./tool "+arguments, dir, "600")
	}
}
