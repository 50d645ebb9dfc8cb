//go:build unix

package main

// This file tests what only a judge in a process of its own can show.

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// judgeAfter runs the judge on ./mine in dir, after a line of shell.
func judgeAfter(line, dir string) (output string, err error) {
	cmd := exec.Command("sh", "-c", line+` && exec "$0" judge ./mine . 600`, self)
	cmd.Dir = dir
	text, err := cmd.CombinedOutput()
	return string(text), err
}

func TestStackLimit(t *testing.T) {
	needsLinux(t, "a high hard limit on the stack")
	if hard := must(exec.Command("sh", "-c", "ulimit -H -s").Output()); string(hard) != "unlimited\n" {
		t.Skip("needs no hard limit on the stack")
	}

	for _, c := range []struct{ before, kilobytes, warning string }{
		{"ulimit -S -s 8192", "524288", ""},
		{"ulimit -S -s unlimited", "unlimited", ""},
		{"ulimit -s 65536 && ulimit -S -s 8192", "65536", "warning: the system allows a stack of 64 MB only, not 512 MB\n"},
	} {
		dir := folder(t, "mine", "#!/bin/sh\nulimit -S -s\n", "a.in", "", "a.ans", c.kilobytes)
		output, err := judgeAfter(c.before, dir)
		if err != nil || !strings.HasPrefix(output, c.warning+"ok ") {
			t.Errorf("after %s: got error %v and\n%s", c.before, err, output)
		}
	}
}

func TestParentOfALinkedFolder(t *testing.T) {
	dir := folder(t, "mine", echo)
	check(t, os.Mkdir(dir+"/inner", 0o755))
	link := filepath.Join(t.TempDir(), "link")
	check(t, os.Symlink(dir+"/inner", link))

	cmd := exec.Command(self, "judge", "../mine", folder(t, "a.in", "7", "a.ans", "7"), "600")
	cmd.Dir = link
	cmd.Env = append(os.Environ(), "PWD="+link)
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("got error %v and\n%s", err, output)
	}
}

func TestRelativePATHEntries(t *testing.T) {
	for entry, where := range map[string]string{"venv/bin": "venv/bin", "./venv/../bin": "bin", ".": ".", "": "."} {
		// This cat gives the answer, and the system's would not.
		dir := folder(t, "a.in", "8", "a.ans", "7", "script", "#!/usr/bin/env cat\n", "wrapper", "#!/bin/sh\ncat\n")
		check(t, os.MkdirAll(dir+"/venv/bin", 0o755))
		check(t, os.Mkdir(dir+"/bin", 0o755))
		check(t, os.WriteFile(filepath.Join(dir, where, "cat"), []byte("#!/bin/sh\necho 7\n"), 0o755))

		for _, solver := range []string{"cat", "cat script", "./script", "./wrapper"} {
			cmd := exec.Command(self, "judge", solver, ".", "600")
			cmd.Dir = dir
			cmd.Env = append(os.Environ(), "PATH="+entry+":"+os.Getenv("PATH"))
			if output, err := cmd.CombinedOutput(); err != nil {
				t.Errorf("%q with the entry %q: got error %v and\n%s", solver, entry, err, output)
			}
		}
	}
}

// A trial is a judge whose solution has started, and prints what the feed gives it.
type trial struct {
	judge   *exec.Cmd
	output  *strings.Builder
	feed    *os.File
	scratch string
}

func startTrial(t *testing.T, seconds string) trial {
	dir := folder(t, "a.in", "", "a.ans", "7")
	check(t, exec.Command("mkfifo", dir+"/feed").Run())
	r := trial{output: new(strings.Builder), scratch: t.TempDir()}

	r.judge = exec.Command(self, "judge", "cat feed", dir, seconds)
	r.judge.Dir = dir
	r.judge.Env = append(os.Environ(), "TMPDIR="+r.scratch)
	r.judge.Stdout = r.output
	r.judge.Stderr = r.output
	check(t, r.judge.Start())

	r.feed = must(os.OpenFile(dir+"/feed", os.O_WRONLY, 0)) // This waits for the solution.
	t.Cleanup(func() { r.feed.Close() })
	return r
}

func TestSignalsStopTheSolutionAndCleanUp(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGHUP} {
		r := startTrial(t, "600")
		check(t, r.judge.Process.Signal(signal))
		r.judge.Wait()

		if r.judge.ProcessState.ExitCode() != 1 || !strings.HasSuffix(r.output.String(), "\ninterrupted\n") {
			t.Errorf("%v: got %v and\n%s", signal, r.judge.ProcessState, r.output)
		}
		if _, err := r.feed.WriteString("7"); !errors.Is(err, syscall.EPIPE) {
			t.Errorf("%v: the solution still reads; a write gives error %v", signal, err)
		}
		if left := must(os.ReadDir(r.scratch)); len(left) != 0 {
			t.Errorf("%v: left %v", signal, left)
		}
	}
}

func TestPauseDoesNotCountAsRunning(t *testing.T) {
	const pastTheLimit = 3 * time.Second
	during := startTrial(t, "0.5")
	after := startTrial(t, "0.5")
	signalBoth := func(signal syscall.Signal) {
		check(t, during.judge.Process.Signal(signal))
		check(t, after.judge.Process.Signal(signal))
	}
	finish := func(r trial) {
		r.feed.WriteString("7") // An error shows in the verdict.
		r.feed.Close()
	}

	signalBoth(syscall.SIGSTOP)
	finish(during)
	time.Sleep(pastTheLimit)
	signalBoth(syscall.SIGCONT)
	time.Sleep(100 * time.Millisecond)
	finish(after)

	for _, r := range []trial{during, after} {
		if err := r.judge.Wait(); err != nil {
			t.Errorf("got error %v and\n%s", err, r.output)
		}
	}
}
