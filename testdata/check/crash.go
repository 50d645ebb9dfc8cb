package main

// This file says why a solution crashed.

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
)

func describeCrash(r result) string {
	ending := fmt.Sprintf("exit code %d", r.status.ExitStatus())
	if r.status.Signaled() {
		ending = fmt.Sprintf("signal %d (%v)", r.status.Signal(), r.status.Signal())
	}
	return withCause(ending, r.stderr)
}

// withCause adds the likely cause from stderr to a fault, if there is one.
func withCause(fault, stderr string) string {
	cause := likelyCause(stderr)
	if cause == "" {
		return fault
	}
	return fault + ", stderr " + shown(cause, 120)
}

// causes capture the line that names a crash. The surest come first.
var causes = []*regexp.Regexp{
	regexp.MustCompile(`(?m)^((?:panic|fatal error): .*)`),             // Go.
	regexp.MustCompile(`panicked at (?:.*:\r?\n)?(.+)`),                // Rust.
	regexp.MustCompile(`SUMMARY: (\w+Sanitizer: .*)`),                  // Sanitizers.
	regexp.MustCompile(`(what\(\): .*|Assertion .*failed.*)`),          // C and C++.
	regexp.MustCompile(`(?m)^((?:\S.*)?(?:Error|Exception|error:).*)`), // Python, Java and others, whose frames are indented.
	regexp.MustCompile(`(\S.*)`),                                       // Any line.
}

// likelyCause prefers a late line to an early one, which may be debugging text.
func likelyCause(stderr string) string {
	for _, cause := range causes {
		if found := cause.FindAllStringSubmatch(stderr, -1); found != nil {
			last := found[len(found)-1]
			return strings.TrimSpace(last[1])
		}
	}
	return ""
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
