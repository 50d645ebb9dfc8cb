package main

// This file says why a solution crashed.

import (
	"fmt"
	"regexp"
	"strings"
)

func describeCrash(r result) string {
	ending := fmt.Sprintf("exit code %d", r.status.ExitStatus())
	if r.status.Signaled() {
		ending = fmt.Sprintf("signal %d (%v)", r.status.Signal(), r.status.Signal())
	}

	cause := likelyCause(r.stderr)
	if cause == "" {
		return ending
	}
	return ending + ", stderr " + shown(cause, 120)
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

// scratchHint is for a command with arguments that crashes on every case.
const scratchHint = `hint: each case runs in a scratch folder. If the command needs the current folder, ` +
	`name it or the file in an argument, as in SOLVER="java -cp . Main" or SOLVER="python3 main.py", ` +
	`or compile first and use SOLVER=./mine`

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
