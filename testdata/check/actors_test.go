package main

// This file lets the test binary play the solutions under test, and the judge.

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

const actor = "CHECK_TEST_ACTOR"

// With actor set, the test binary is the judge if its first argument says so,
// or else the solution that its input names.
func TestMain(m *testing.M) {
	if os.Getenv(actor) == "" {
		os.Setenv(actor, "1")
		os.Exit(m.Run())
	}
	if len(os.Args) > 1 && os.Args[1] == "judge" {
		os.Args = os.Args[1:]
		main()
	}

	piped := string(must(io.ReadAll(os.Stdin)))
	if string(must(os.ReadFile("airport.in"))) != piped {
		panic("stdin and airport.in differ")
	}
	for _, step := range acts[piped] {
		step()
	}
}

// acts holds the steps of each solution.
var acts = map[string][]func(){
	"stdout":      {say(" 7 \r\n\n")},
	"file":        {save("7\n"), say("debug\n")},
	"blank file":  {save("\n"), say("7\n")},
	"stderr":      {complain("debug\n", 1), say("7\n")},
	"litter":      {func() { os.MkdirAll("a/b", 0o755) }, say("7\n")},
	"silent":      {},
	"wrong":       {say("8\n")},
	"dead thread": {complain("Exception in thread \"big\" java.lang.StackOverflowError\n\tat Main.run\n", 1), say("\n")},
	"wrong, loud": {complain("Error: debug\n", 1), say("8\n")},
	"wrong file":  {save("8"), say("7\n")},
	"extra":       {say("7\n7\n")},
	"garbage":     {say("\x1b[2J\xff\uFF17" + strings.Repeat("x", 1000))},

	"exit":           {say("7\n"), exit(3)},
	"silent exit":    {say("\n"), exit(3)},
	"no start":       {complain(" \n", 1), say("Error occurred during initialization of VM\nToo small maximum heap\n"), exit(1)},
	"file and exit":  {save("7\n"), say("out of bridges\n"), exit(1)},
	"both streams":   {say("Error: debug\n"), complain("out of bridges\n", 1), exit(1)},
	"signal":         {say("debug\n"), func() { must(os.FindProcess(os.Getpid())).Kill() }, sleep},
	"panic":          {complain("Error: debug\n", 1), readPastTheEnd},
	"long complaint": {complain("\x1b[31m", 1), complain("x", 1000), exit(1)},
	"late complaint": {complain("debug\n", 1_000_000), complain("out of bridges\n", 1), exit(1)},

	"sleep":         {say("7\n"), sleep},
	"spin":          {func() { flood(io.Discard) }},
	"flood":         {func() { flood(os.Stdout) }},
	"flood file":    {func() { flood(must(os.Create("airport.out"))) }},
	"long stderr":   {complain("debug\n", 11_000_000), waitForShortStderr, say("7\n")},
	"leave a child": {leaveAChild, say("7\n")},

	"touch 400 MB": {allocate(400, 400), outlastATick, say("7\n")},
	"touch 600 MB": {allocate(600, 600), outlastATick, say("7\n")},
	"reserve 1 GB": {allocate(1024, 1), outlastATick, say("7\n")},
	"hold 600 MB":  {allocate(600, 600), sleep},
}

func say(text string) func() {
	return func() { fmt.Print(text) }
}

func save(text string) func() {
	return func() { os.WriteFile("airport.out", []byte(text), 0o644) }
}

func complain(text string, times int) func() {
	return func() { os.Stderr.WriteString(strings.Repeat(text, times)) }
}

func exit(code int) func() {
	return func() { os.Exit(code) }
}

// held keeps the garbage collector from giving the memory back.
var held []byte

// allocate takes its sizes in MB.
func allocate(reserved, touched int) func() {
	return func() {
		held = make([]byte, reserved<<20)
		for i := 0; i < touched<<20; i += os.Getpagesize() {
			held[i] = 1
		}
	}
}

func sleep() {
	time.Sleep(time.Hour)
}

func outlastATick() {
	time.Sleep(100 * time.Millisecond)
}

func readPastTheEnd() {
	bridges := []int{1, 2}
	fmt.Println(bridges[len(bridges)])
}

func flood(w io.Writer) {
	block := make([]byte, 1<<20)
	for {
		w.Write(block)
	}
}

func waitForShortStderr() {
	for must(os.Stderr.Stat()).Size() > maxOutput {
		time.Sleep(time.Millisecond)
	}
}

func leaveAChild() {
	child := exec.Command("sleep", "3600")
	child.Stdout = os.Stdout
	child.Stderr = os.Stderr
	if err := child.Start(); err != nil {
		panic(err)
	}
}
