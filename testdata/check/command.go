package main

// This file turns SOLVER into a program and its arguments.

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os/exec"
	"syscall"
	"unicode"
)

// findCommand reads solver as one program's name, spaces and all, or else as a
// command. The result works from any folder.
func findCommand(solver string, stderr io.Writer) ([]string, error) {
	whole := expandHome(solver)
	words := []string{solver}
	if !isFile(whole) && !isProgram(whole) {
		split, closed := splitWords(solver)
		if !closed {
			return nil, fmt.Errorf("cannot run %q: no such file or directory, and a quote is left open", solver)
		}
		if len(split) > 0 {
			words = split
		}
	}
	for i, word := range words {
		words[i] = expandHome(word)
	}

	program, err := findProgram(words[0], stderr)
	if errors.Is(err, fs.ErrNotExist) && len(words) > 1 {
		return nil, fmt.Errorf("cannot run %q: no such file or directory, and no program %q", solver, words[0])
	}
	if err != nil {
		return nil, cannotRun(words[0], err)
	}
	if err := checkScript(program); err != nil {
		return nil, cannotRun(words[0], err)
	}

	command := []string{program}
	for _, word := range words[1:] {
		command = append(command, anchored(word))
	}
	return command, nil
}

// splitWords cuts at white space outside single and double quotes. It reports
// whether every quote is closed.
func splitWords(text string) (words []string, closed bool) {
	var quote rune
	inWord := false
	for _, char := range text {
		if quote == 0 && unicode.IsSpace(char) {
			inWord = false
			continue
		}
		if !inWord {
			words = append(words, "")
			inWord = true
		}

		switch {
		case quote == 0 && (char == '\'' || char == '"'):
			quote = char
		case char == quote:
			quote = 0
		default:
			words[len(words)-1] += string(char)
		}
	}
	return words, quote == 0
}

// findProgram returns a full path. It turns to PATH only if no local file has
// that name, and then says so.
func findProgram(name string, stderr io.Writer) (string, error) {
	local, err := exec.LookPath(absolute(name))
	if err == nil || isFile(name) {
		return local, err
	}

	onPath, pathErr := exec.LookPath(name)
	if pathErr != nil {
		return "", err
	}
	fmt.Fprintf(stderr, "%s is %s, from PATH\n", name, onPath)
	return onPath, nil
}

func isProgram(name string) bool {
	_, err := findProgram(name, io.Discard)
	return err == nil
}

// cannotRun names the root cause alone, since its wrappers repeat the path.
func cannotRun(name string, err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	if errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.ENOEXEC) {
		return fmt.Errorf("cannot run %q: %w; SOLVER must be a compiled program or an executable script with a #! line", name, err)
	}
	return fmt.Errorf("cannot run %q: %w", name, err)
}
