// Check judges a solution on a folder of cases. `make check` runs it.
//
//	check AIRPORT DIR           diffs airport's output, with no limits
//	check SOLVER DIR SECONDS    judges any program or command as a contest would
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strconv"
	"syscall"
	"time"
)

func main() {
	// PWD may lead here through a link, and ".." would then name the wrong folder.
	os.Unsetenv("PWD")
	anchorPATH()

	// The solution has its own process group, so Ctrl-C and Ctrl-\ reach it only through ctx.
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGHUP)
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

// run is the whole command. It returns the exit code.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	if len(args) != 2 && len(args) != 3 {
		fmt.Fprintln(stderr, "usage: check SOLVER DIR [SECONDS]")
		return 2
	}

	s, err := newSolution(args[0], args[2:], stderr)
	if err != nil {
		fmt.Fprintln(stderr, err)
		return 1
	}

	rulings, err := judgeAll(ctx, s, expandHome(args[1]), stdout)
	if err != nil {
		fmt.Fprintln(stderr, err)
		return 1
	}
	if mayNeedCurrentFolder(s.command) && alwaysCrashed(rulings) {
		fmt.Fprintln(stderr, scratchHint)
	}
	if countFailed(rulings) > 0 {
		return 1
	}
	return 0
}

// newSolution finds the solver and sets its limits. seconds holds the time
// limit, if there is one.
func newSolution(solver string, seconds []string, stderr io.Writer) (solution, error) {
	command, err := findCommand(solver, stderr)
	if err != nil {
		return solution{}, err
	}
	if len(seconds) == 0 {
		return solution{command: command, stderr: stderr}, nil
	}

	limit, err := strconv.ParseFloat(seconds[0], 64)
	if err != nil || !(0.001 <= limit && limit <= 1e6) {
		return solution{}, fmt.Errorf("TIME must be a number of seconds from 0.001 to 1000000, not %q", seconds[0])
	}
	cpuLimit := time.Duration(limit * float64(time.Second))

	if name, found := ownSolverIn(command); found {
		fmt.Fprintf(stderr, "%s is the project's own solver, built by make\n", name)
	}
	if err := raiseStackLimit(); err != nil {
		fmt.Fprintln(stderr, "warning:", err)
	}
	return solution{command: command, cpuLimit: cpuLimit, wallLimit: cpuLimit + 2*time.Second}, nil
}

// judgeAll prints a line for each case in dir, then the total.
func judgeAll(ctx context.Context, s solution, dir string, stdout io.Writer) (rulings []ruling, err error) {
	inputs, err := findInputs(dir)
	if err != nil {
		return nil, err
	}

	for _, input := range inputs {
		r, err := judge(ctx, s, input)
		if err != nil {
			return nil, err
		}
		rulings = append(rulings, r)

		line := input
		if s.hasLimits() {
			line = fmt.Sprintf("%6.3f s  %s", r.cpu.Seconds(), input)
		}
		if r.fault == "" {
			fmt.Fprintf(stdout, "ok    %s\n", line)
		} else {
			fmt.Fprintf(stdout, "FAIL  %s: %s\n", line, r.fault)
		}
	}

	failed := countFailed(rulings)
	fmt.Fprintf(stdout, "%d passed, %d failed\n", len(inputs)-failed, failed)
	return rulings, nil
}

func countFailed(rulings []ruling) (failed int) {
	for _, r := range rulings {
		if r.fault != "" {
			failed++
		}
	}
	return failed
}
