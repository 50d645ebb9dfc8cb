package main

// This file finds the faults in a #! line, for which the system would only
// say that some file is missing.

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// checkScript returns an error if the program's #! line cannot work.
func checkScript(program string) error {
	line := firstLine(program)
	fault := func(what string) error {
		return fmt.Errorf("its #! line, %s, %s", shown(line, 120), what)
	}
	if strings.HasPrefix(line, "\uFEFF#!") {
		return fault("starts with a byte-order mark; save the script without one")
	}

	for i, interpreter := range interpreters(line) {
		fromPATH := i > 0 && !strings.Contains(interpreter, "/")
		_, err := exec.LookPath(interpreter)
		switch {
		case strings.HasSuffix(interpreter, "\r"):
			return fault("ends in CRLF; save the script with LF line ends")
		case !fromPATH && !filepath.IsAbs(interpreter):
			return fault("needs the interpreter's full path")
		case err != nil:
			return fault("names an interpreter that is missing or not executable")
		}
	}
	return nil
}

// firstLine keeps a final CR. It is empty if the program may be run but not read.
func firstLine(program string) string {
	file, err := os.Open(program)
	if err != nil {
		return ""
	}
	defer file.Close()

	line, _ := bufio.NewReader(io.LimitReader(file, 1024)).ReadString('\n')
	return strings.TrimSuffix(line, "\n")
}

// interpreters returns the program that a #! line names and, if that is env,
// the one that env is to find on PATH.
func interpreters(line string) []string {
	if !strings.HasPrefix(line, "#!") {
		return nil
	}
	words := strings.FieldsFunc(line[len("#!"):], func(char rune) bool { return char == ' ' || char == '\t' })
	if len(words) < 2 {
		return words
	}
	if filepath.Base(words[0]) == "env" && !strings.HasPrefix(words[1], "-") && !strings.Contains(words[1], "=") {
		return words[:2]
	}
	return words[:1]
}
