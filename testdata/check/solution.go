package main

// This file runs a solution on one input.

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"
)

type solution struct {
	command             []string      // The program's full path, then its arguments.
	cpuLimit, wallLimit time.Duration // Zero for no limit.
	stderr              io.Writer     // Nil to keep its end in the result.
}

func (s solution) hasLimits() bool {
	return s.cpuLimit > 0
}

type result struct {
	answer  string // Without the white space around it.
	stdout  string // Its end only. Empty unless stderr is kept too.
	stderr  string // Its end only.
	cpu     time.Duration
	peak    int64 // Resident bytes, or 0 if the system does not tell.
	status  syscall.WaitStatus
	stopped error // errLate, errTooLong or errMemory, if the run was cut short.
}

// These are the files in the scratch folder. Pipes would not do for stdout and
// stderr: any process left behind could hold them open.
const (
	inputName  = "airport.in"
	outputName = "airport.out"
	stdoutName = ".stdout"
	stderrName = ".stderr"
)

var (
	errLate   = errors.New("out of time")
	errMemory = errors.New("out of memory")
)

// run runs the solution in a scratch folder that holds airport.in.
func (s solution) run(ctx context.Context, scratch string) (r result, err error) {
	stderr, err := os.OpenFile(filepath.Join(scratch, stderrName), stderrFlags, 0o644)
	if err != nil {
		return r, err
	}
	defer stderr.Close()

	cmd, err := s.start(scratch, stderr)
	if err != nil {
		return r, err
	}
	r.stopped = s.wait(ctx, cmd, stderr)
	if ctx.Err() != nil {
		return r, errors.New("interrupted")
	}

	state := cmd.ProcessState
	r.cpu = state.UserTime() + state.SystemTime()
	r.peak = peakMemory(state)
	r.status = state.Sys().(syscall.WaitStatus)
	if r.stopped != nil {
		return r, nil
	}

	r.answer, err = answerGiven(scratch)
	if err != nil || s.stderr != nil {
		return r, err
	}
	r.stderr, err = readOutput(stderr.Name(), endKept)
	if err != nil {
		return r, err
	}
	r.stdout, err = readOutput(filepath.Join(scratch, stdoutName), endKept)
	return r, err
}

// start offers airport.in as stdin too.
func (s solution) start(scratch string, stderr *os.File) (*exec.Cmd, error) {
	stdin, err := os.Open(filepath.Join(scratch, inputName))
	if err != nil {
		return nil, err
	}
	defer stdin.Close()
	stdout, err := os.Create(filepath.Join(scratch, stdoutName))
	if err != nil {
		return nil, err
	}
	defer stdout.Close()

	program := s.command[0]
	cmd := exec.Command(program, s.command[1:]...)
	cmd.Dir = scratch
	cmd.Stdin = stdin
	cmd.Stdout = stdout
	cmd.Stderr = stderr
	if s.stderr != nil {
		cmd.Stderr = s.stderr
	}

	err = startGroup(cmd)
	if errors.Is(err, fs.ErrNotExist) && isFile(program) {
		err = errors.New("it needs an interpreter or a loader that is missing")
	}
	if err != nil {
		return nil, cannotRun(program, err)
	}
	return cmd, nil
}

// wait returns once the solution has ended, with the reason if it had to be
// stopped. It also ends any process that the solution started.
func (s solution) wait(ctx context.Context, cmd *exec.Cmd, stderr *os.File) (stopped error) {
	ended := make(chan struct{})
	go func() {
		cmd.Wait() // Its error only repeats cmd.ProcessState.
		close(ended)
	}()

	stopped = s.watch(ctx, cmd, stderr, ended)
	killGroup(cmd)
	<-ended
	return stopped
}

// watch returns when the solution ends, or with a reason to stop it. It counts
// ticks, since the clock would also count the time that Ctrl-Z holds the judge.
func (s solution) watch(ctx context.Context, cmd *exec.Cmd, stderr *os.File, ended <-chan struct{}) error {
	const tick = 20 * time.Millisecond
	ticker := time.NewTicker(tick)
	defer ticker.Stop()

	for waited := time.Duration(0); s.wallLimit == 0 || waited < s.wallLimit; waited += tick {
		select {
		case <-ended:
			return checkOutputSize(cmd.Dir)
		case <-ctx.Done():
			return ctx.Err()
		case <-ticker.C:
		}

		if s.hasLimits() && residentMemory(cmd.Process) > memoryLimit {
			return errMemory
		}
		dropLongStderr(stderr)
		if err := checkOutputSize(cmd.Dir); err != nil {
			return err
		}
	}
	return errLate
}
