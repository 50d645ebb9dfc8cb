//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"syscall"
)

// stderrFlags append, which keeps the lines in order if a script also opens /dev/stderr.
const stderrFlags = os.O_WRONLY | os.O_CREATE | os.O_APPEND

// startGroup starts cmd so that killGroup also reaches the processes it starts.
func startGroup(cmd *exec.Cmd) error {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	return cmd.Start()
}

// killGroup ignores its errors, which mean that there was nothing left to kill.
func killGroup(cmd *exec.Cmd) {
	syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL)
	cmd.Process.Kill() // In case it has left the group.
}

// raiseStackLimit lets the stack use the whole memory limit, as the contest
// does. The solution inherits the limit from this process.
func raiseStackLimit() error {
	var limit syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_STACK, &limit); err != nil {
		return fmt.Errorf("cannot read the stack limit: %w", err)
	}
	if limit.Cur >= memoryLimit {
		return nil
	}

	limit.Cur = memoryLimit
	if limit.Cur > limit.Max {
		limit.Cur = limit.Max
	}
	if err := syscall.Setrlimit(syscall.RLIMIT_STACK, &limit); err != nil {
		return fmt.Errorf("cannot raise the stack limit: %w", err)
	}
	if limit.Cur < memoryLimit {
		return fmt.Errorf("the system allows a stack of %d MB only, not %d MB", limit.Cur/megabyte, memoryLimit/megabyte)
	}
	return nil
}

// residentMemory is what a running process holds now, in bytes. It is 0 if the
// process has ended, or if the system lacks Linux's /proc.
func residentMemory(process *os.Process) int64 {
	statm, err := os.ReadFile(fmt.Sprintf("/proc/%d/statm", process.Pid))
	if err != nil {
		return 0
	}
	var reservedPages, residentPages int64
	if _, err := fmt.Sscan(string(statm), &reservedPages, &residentPages); err != nil {
		return 0
	}
	return residentPages * int64(os.Getpagesize())
}

// peakMemory is the resident peak in bytes. On Linux it is never less than this
// process's own, so the judge must itself stay well under the limit.
func peakMemory(state *os.ProcessState) int64 {
	peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "darwin" {
		return peak
	}
	return peak * 1024
}
