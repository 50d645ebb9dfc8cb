package main

import (
	"os"
	"os/exec"
)

// stderrFlags do not append: some Windows programs cannot write to such a
// handle (golang/go issue 27638).
const stderrFlags = os.O_WRONLY | os.O_CREATE

func startGroup(cmd *exec.Cmd) error { return cmd.Start() }

// killGroup reaches only the solution itself on Windows. Its error means that
// the solution has already ended.
func killGroup(cmd *exec.Cmd) { cmd.Process.Kill() }

// raiseStackLimit has nothing to raise: on Windows the linker sets the stack's size.
func raiseStackLimit() error { return nil }

// residentMemory is not read on Windows.
func residentMemory(*os.Process) int64 { return 0 }

// peakMemory is unknown: on Windows the state of an ended process holds only times.
func peakMemory(*os.ProcessState) int64 { return 0 }
