package main

// This file runs a solution on one input.

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

type solution struct {
	path                string        // Absolute.
	cpuLimit, wallLimit time.Duration // Zero for no limit.
	stderr              io.Writer     // Nil to discard it.
}

type result struct {
	answer  string // Without the white space around it.
	cpu     time.Duration
	status  syscall.WaitStatus
	stopped error // errLate or errTooLong, if the run was cut short.
}

// maxOutput leaves room for debugging text on stdout, beside airport.out.
const maxOutput = 64_000_000

var (
	errLate    = errors.New("out of time")
	errTooLong = fmt.Errorf("over %d MB of output", maxOutput/1_000_000)
)

// run offers the input as both stdin and airport.in, in a scratch folder. The
// answer is airport.out, or stdout if that is missing or blank.
func (s solution) run(ctx context.Context, input []byte) (r result, err error) {
	scratch, err := os.MkdirTemp("", "airport-check-")
	if err != nil {
		return r, err
	}
	defer os.RemoveAll(scratch)
	if err := os.WriteFile(filepath.Join(scratch, "airport.in"), input, 0o644); err != nil {
		return r, err
	}
	stdin, err := os.Open(filepath.Join(scratch, "airport.in"))
	if err != nil {
		return r, err
	}
	defer stdin.Close()
	// A pipe would not do: any process left behind could hold it open.
	stdout, err := os.Create(filepath.Join(scratch, ".stdout"))
	if err != nil {
		return r, err
	}
	defer stdout.Close()

	cmd := exec.Command(s.path)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = scratch, stdin, stdout, s.stderr
	if err := startGroup(cmd); err != nil {
		return r, cannotRun(s.path, err)
	}
	outputs := []string{filepath.Join(scratch, "airport.out"), stdout.Name()}
	r.stopped = s.wait(ctx, cmd, outputs)
	if ctx.Err() != nil {
		return r, errors.New("interrupted")
	}
	r.cpu = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	r.status = cmd.ProcessState.Sys().(syscall.WaitStatus)
	for _, name := range outputs {
		if r.stopped == nil && r.answer == "" && size(name) > 0 {
			text, err := os.ReadFile(name)
			if err != nil {
				return r, err
			}
			r.answer = strings.Trim(string(text), " \t\n\v\f\r")
		}
	}
	return r, nil
}

// wait returns once the solution has ended, with the reason if it had to be
// stopped. It also ends any process that the solution started.
func (s solution) wait(ctx context.Context, cmd *exec.Cmd, outputs []string) (stopped error) {
	started, ended := time.Now(), make(chan struct{})
	go func() {
		cmd.Wait() // Its error only repeats cmd.ProcessState.
		close(ended)
	}()
	for running := true; running && stopped == nil; {
		select {
		case <-ended:
			running = false
		case <-ctx.Done():
			stopped = ctx.Err()
		case <-time.After(20 * time.Millisecond):
			if s.wallLimit > 0 && time.Since(started) > s.wallLimit {
				stopped = errLate
			}
		}
		for _, name := range outputs {
			if size(name) > maxOutput {
				stopped = errTooLong
			}
		}
	}
	killGroup(cmd)
	<-ended
	return stopped
}

// size is 0 for anything but a regular file.
func size(name string) int64 {
	if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() {
		return info.Size()
	}
	return 0
}
