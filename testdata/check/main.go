// Check judges a solution on a folder of cases. `make check` runs it.
//
//	check AIRPORT DIR           diffs airport's output, with no time limit
//	check SOLVER DIR SECONDS    judges any executable as a contest would
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strconv"
	"syscall"
	"time"
)

func main() {
	// The solution has its own process group, so Ctrl-C reaches it only through ctx.
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

// run is the whole command. It returns the exit code.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	if len(args) != 2 && len(args) != 3 {
		fmt.Fprintln(stderr, "usage: check SOLVER DIR [SECONDS]")
		return 2
	}
	s, err := newSolution(args[0], args[2:], stderr)
	failed := 0
	if err == nil {
		failed, err = judgeAll(ctx, s, args[1], stdout)
	}
	if err != nil {
		fmt.Fprintln(stderr, err)
	}
	if err != nil || failed > 0 {
		return 1
	}
	return 0
}

// newSolution finds the executable, from the current folder or else on PATH.
// seconds holds the time limit, if there is one.
func newSolution(name string, seconds []string, stderr io.Writer) (s solution, err error) {
	path, err := filepath.Abs(name)
	if err != nil {
		return s, err
	}
	if s.path, err = exec.LookPath(path); err != nil {
		onPath, pathErr := exec.LookPath(name)
		if pathErr != nil || !filepath.IsAbs(onPath) {
			return s, cannotRun(name, err)
		}
		s.path = onPath
	}
	if len(seconds) == 0 {
		s.stderr = stderr
		return s, nil
	}
	limit, err := strconv.ParseFloat(seconds[0], 64)
	if err != nil || !(0.001 <= limit && limit <= 1e6) {
		return s, fmt.Errorf("TIME must be a number of seconds from 0.001 to 1000000, not %q", seconds[0])
	}
	s.cpuLimit = time.Duration(limit * float64(time.Second))
	s.wallLimit = s.cpuLimit + 2*time.Second
	return s, nil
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

// judgeAll prints a line for each case in dir, then the total.
func judgeAll(ctx context.Context, s solution, dir string, stdout io.Writer) (failed int, err error) {
	inputs, err := findInputs(dir)
	if err != nil {
		return 0, err
	}
	for _, input := range inputs {
		cpu, fault, err := judge(ctx, s, input)
		if err != nil {
			return 0, err
		}
		line := input
		if s.cpuLimit > 0 {
			line = fmt.Sprintf("%6.3f s  %s", cpu.Seconds(), input)
		}
		if fault == "" {
			fmt.Fprintf(stdout, "ok    %s\n", line)
		} else {
			fmt.Fprintf(stdout, "FAIL  %s: %s\n", line, fault)
			failed++
		}
	}
	fmt.Fprintf(stdout, "%d passed, %d failed\n", len(inputs)-failed, failed)
	return failed, nil
}

// judge returns why the solution fails a case, or "" if it passes. An error
// means that no case can be judged.
func judge(ctx context.Context, s solution, input string) (cpu time.Duration, fault string, err error) {
	data, expected, err := readCase(input)
	if err != nil {
		return 0, err.Error(), nil
	}
	r, err := s.run(ctx, data)
	if err != nil {
		return 0, "", err
	}
	var verdict string
	switch {
	case s.cpuLimit > 0 && r.cpu > s.cpuLimit:
		verdict, fault = "time limit", fmt.Sprintf("over %g s of CPU time", s.cpuLimit.Seconds())
	case r.stopped == errLate:
		verdict, fault = "time limit", fmt.Sprintf("still running after %g s", s.wallLimit.Seconds())
	case r.stopped != nil:
		verdict, fault = "wrong answer", r.stopped.Error()
	case r.status.Signaled():
		verdict, fault = "crash", fmt.Sprintf("signal %d (%v)", r.status.Signal(), r.status.Signal())
	case r.status.ExitStatus() != 0:
		verdict, fault = "crash", fmt.Sprintf("exit code %d", r.status.ExitStatus())
	case r.answer != expected:
		verdict, fault = "wrong answer", fmt.Sprintf("expected %s, actual %s", shown(expected), shown(r.answer))
	}
	if s.cpuLimit > 0 && verdict != "" {
		fault = verdict + ": " + fault
	}
	return r.cpu, fault, nil
}

// shown quotes the start of text in printable ASCII.
func shown(text string) string {
	const most = 40
	if len(text) > most {
		return shown(text[:most]) + "..."
	}
	quoted := strconv.QuoteToASCII(text)
	return "'" + quoted[1:len(quoted)-1] + "'"
}
