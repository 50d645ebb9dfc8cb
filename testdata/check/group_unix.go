//go:build unix

package main

import (
	"os/exec"
	"syscall"
)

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
