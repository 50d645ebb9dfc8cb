package main

// This file bounds and reads what a solution writes.

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

const (
	maxOutput = 64_000_000 // Leaves room for debugging text on stdout, beside airport.out.
	endKept   = 1_000_000  // Enough to see past a long stack trace.
)

var errTooLong = fmt.Errorf("over %d MB of output", maxOutput/1_000_000)

// checkOutputSize returns errTooLong if either place for the answer holds too much.
func checkOutputSize(scratch string) error {
	if size(filepath.Join(scratch, outputName)) > maxOutput || size(filepath.Join(scratch, stdoutName)) > maxOutput {
		return errTooLong
	}
	return nil
}

// dropLongStderr keeps a running solution from filling the disk. Too much on
// stderr is no fault, so that file only starts afresh. If this fails, the time
// limit still bounds the file.
func dropLongStderr(stderr *os.File) {
	if size(stderr.Name()) > maxOutput {
		stderr.Seek(0, io.SeekStart) // The solution shares this position, and uses it unless it appends.
		stderr.Truncate(0)
	}
}

// answerGiven is airport.out, or stdout if that is missing or blank.
func answerGiven(scratch string) (string, error) {
	text, err := readOutput(filepath.Join(scratch, outputName), maxOutput)
	if err != nil || text != "" {
		return text, err
	}
	return readOutput(filepath.Join(scratch, stdoutName), maxOutput)
}

// readOutput returns at most so many bytes from the end of a file, without the
// white space around them. A missing file counts as empty.
func readOutput(name string, most int64) (string, error) {
	end := size(name)
	if end == 0 {
		return "", nil
	}
	file, err := os.Open(name)
	if err != nil {
		return "", err
	}
	defer file.Close()

	start := end - most
	if start < 0 {
		start = 0
	}
	text := make([]byte, end-start)
	_, err = file.ReadAt(text, start)
	return strings.Trim(string(text), " \t\n\v\f\r"), err
}

// size is 0 for anything but a regular file.
func size(name string) int64 {
	if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() {
		return info.Size()
	}
	return 0
}
