package main

import "os/exec"

func startGroup(cmd *exec.Cmd) error { return cmd.Start() }

// killGroup reaches only the solution itself on Windows. Its error means that
// the solution has already ended.
func killGroup(cmd *exec.Cmd) { cmd.Process.Kill() }
