package main

// This file decides whether a solution passes a case.

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"time"
)

const (
	megabyte    = 1 << 20 // As contests count memory.
	memoryLimit = 512 * megabyte
)

const crash = "crash"

// A ruling says how a solution did on one case.
type ruling struct {
	cpu     time.Duration
	verdict string // Empty if the solution passes, or if the case itself is faulty.
	fault   string // Empty if the solution passes.
}

// judge runs the solution on one case. An error means that no case can be judged.
func judge(ctx context.Context, s solution, input string) (ruling, error) {
	scratch, err := os.MkdirTemp("", "airport-check-")
	if err != nil {
		return ruling{}, err
	}
	defer os.RemoveAll(scratch)

	expected, err := readAnswer(input)
	if err != nil {
		return ruling{fault: err.Error()}, nil
	}
	if err := copyFile(input, filepath.Join(scratch, inputName)); err != nil {
		return ruling{fault: err.Error()}, nil
	}

	r, err := s.run(ctx, scratch)
	if err != nil {
		return ruling{}, err
	}

	verdict, fault := s.verdict(r, expected)
	if s.hasLimits() && verdict != "" {
		fault = verdict + ": " + fault
	}
	return ruling{r.cpu, verdict, fault}, nil
}

// verdict names the first thing wrong with a run. Memory comes first, since
// taking too much of it also costs time and often ends in a crash.
func (s solution) verdict(r result, expected answer) (verdict, fault string) {
	overMemory := r.stopped == errMemory || (s.hasLimits() && r.peak > memoryLimit)
	overCPU := s.hasLimits() && r.cpu > s.cpuLimit

	// What a stopped run had used is not what it needed, so its line says that it was stopped.
	switch {
	case overMemory && r.stopped != nil:
		return "memory limit", fmt.Sprintf("stopped after it passed %d MB; it may need far more", memoryLimit/megabyte)
	case overMemory:
		roundedUp := (r.peak + megabyte - 1) / megabyte
		return "memory limit", fmt.Sprintf("a peak of %d MB, over %d MB", roundedUp, memoryLimit/megabyte)
	case overCPU && r.stopped != nil:
		return "time limit", fmt.Sprintf("over %g s of CPU time, and stopped before it ended", s.cpuLimit.Seconds())
	case overCPU:
		return "time limit", fmt.Sprintf("over %g s of CPU time", s.cpuLimit.Seconds())
	case r.stopped == errLate:
		return "time limit", fmt.Sprintf("still running after %g s", s.wallLimit.Seconds())
	case r.stopped != nil:
		return "wrong answer", r.stopped.Error()
	case r.status.Signaled() || r.status.ExitStatus() != 0:
		return crash, describeCrash(r)
	case expected.text == "":
		return "", fmt.Sprintf("the answer file %s is empty", filepath.Base(expected.file))
	case r.answer != expected.text:
		return "wrong answer", describeDifference(r, expected)
	}
	return "", ""
}

func describeDifference(r result, expected answer) string {
	const most = 40
	difference := fmt.Sprintf("expected %s, actual %s", shown(expected.text, most), shown(r.answer, most))
	if r.answer == "" {
		return withCause(difference, "stderr", r.stderr) // A thread can die and leave the exit code at 0.
	}
	return difference
}

// shown quotes at most so many bytes of text, in printable ASCII.
func shown(text string, most int) string {
	if len(text) > most {
		return shown(text[:most], most) + "..."
	}
	quoted := strconv.QuoteToASCII(text)
	return "'" + quoted[1:len(quoted)-1] + "'"
}
