package main

// This file says why a solution crashed.

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
)

// describeCrash turns to stdout only for a run that chose to end, as the JVM
// does when it cannot start. What a signal cuts short says nothing of the cause.
func describeCrash(r result) string {
	if r.status.Signaled() {
		ending := fmt.Sprintf("signal %d (%v)", r.status.Signal(), r.status.Signal())
		return withCause(ending, "stderr", r.stderr)
	}
	ending := fmt.Sprintf("exit code %d", r.status.ExitStatus())
	if r.stderr == "" {
		return withCause(ending, "stdout", r.stdout)
	}
	return withCause(ending, "stderr", r.stderr)
}

// withCause adds to a fault the likely cause in a stream's text, if there is one.
func withCause(fault, stream, text string) string {
	cause := likelyCause(text)
	if cause == "" {
		return fault
	}
	return fault + ", " + stream + " " + shown(cause, 120)
}

// causes capture the line that names a crash. The surest come first.
var causes = []*regexp.Regexp{
	regexp.MustCompile(`(?m)^((?:panic|fatal error): .*)`),                // Go.
	regexp.MustCompile(`panicked at (?:.*:\r?\n)?(.+)`),                   // Rust.
	regexp.MustCompile(`SUMMARY: (\w+Sanitizer: .*)`),                     // Sanitizers.
	regexp.MustCompile(`(what\(\): .*|Assertion .*failed.*)`),             // C and C++.
	regexp.MustCompile(`Error occurred during initialization .*\n(\S.*)`), // A JVM that cannot start.
	regexp.MustCompile(`(?m)^((?:\S.*)?(?:Error|Exception|error:).*)`),    // Python, Java and others, whose frames are indented.
}

// frames are the indented lines of a stack trace. Each gives a place in the
// code: by "at", by an address or by a line number.
var frames = regexp.MustCompile(`\n[ \t]+(?:at |.*(?:(?:\$|0x)[[:xdigit:]]|:\d|line \d)).*`)

// likelyCause prefers a late line to an early one, which may be debugging text.
// If no line names a crash, it takes the last one that is not a frame.
func likelyCause(text string) string {
	for _, cause := range causes {
		if found := cause.FindAllStringSubmatch(text, -1); found != nil {
			last := found[len(found)-1]
			return strings.TrimSpace(last[1])
		}
	}

	text = strings.TrimSpace(frames.ReplaceAllString(text, ""))
	lastLine := text[strings.LastIndex(text, "\n")+1:]
	return strings.TrimSpace(lastLine)
}

// scratchHint is for a command that may need the current folder and crashes on every case.
const scratchHint = `hint: each case runs in a scratch folder. If the crash is about something not found, ` +
	`the command may need the current folder; see "Judging a solution" in README.md`

// mayNeedCurrentFolder reports whether a command has arguments, none of which
// is the full path of a file. Such a file would be the solution, and be found.
func mayNeedCurrentFolder(command []string) bool {
	arguments := command[1:]
	for _, argument := range arguments {
		if filepath.IsAbs(argument) && isFile(argument) {
			return false
		}
	}
	return len(arguments) > 0
}

// alwaysCrashed passes over the cases that are faulty themselves.
func alwaysCrashed(rulings []ruling) bool {
	crashed := false
	for _, r := range rulings {
		switch {
		case r.verdict == crash:
			crashed = true
		case r.verdict != "" || r.fault == "":
			return false
		}
	}
	return crashed
}
