package main

import "testing"

func TestLikelyCause(t *testing.T) {
	// Each stderr is the text before the cause, the cause, and the text after it.
	for name, c := range map[string]struct{ before, cause, after string }{
		"nothing":   {"", "", " \n\n"},
		"last line": {"read 9 flights\n  ", "out of bridges", "\r\n\r\n"},
		"Python": {
			"ValueError: first\n\nTraceback (most recent call last):\n  File \"main.py\", line 9\n    raise IndexError(why)\n",
			"IndexError: list index out of range", "\nbye\n"},
		"Java": {
			"", `Exception in thread "main" java.lang.NumberFormatException: null`,
			"\n\tat java.lang.NumberFormatException.forInputString(Unknown Source)\n\tat Main.main(Main.java:3)\n"},
		"Node": {"", "TypeError: gates is not iterable", "\n    at main (/main.js:1:9)\n\nNode.js v20\n"},
		"Go": {
			"runtime: goroutine stack exceeds 1000000000-byte limit\n", "fatal error: stack overflow",
			"\n\ngoroutine 1 [running]:\nmain.fault.Error(...)\n\t/main.go:5 +0x1d\n"},
		"Rust": {
			"thread 'main' panicked at main.rs:2:5:\n", "attempt to subtract with overflow",
			"\nnote: run with `RUST_BACKTRACE=1`\n"},
		"older Rust": {"thread 'main' panicked at ", "'no bridge', main.rs:2:5", "\nnote: run with `RUST_BACKTRACE=1`\n"},
		"sanitizer": {
			"==7==ERROR: AddressSanitizer: SEGV\n    #0 0x1 in main\nSUMMARY: ", "AddressSanitizer: SEGV main.cpp:4 in main",
			"\n==7==ABORTING\n"},
		"C++ exception": {"terminate called after throwing an instance of 'std::bad_alloc'\n  ", "what():  std::bad_alloc", "\nAborted\n"},
		"C assertion":   {"Error count 0\nmine: main.c:5: main: ", "Assertion `n > 1' failed.", "\nAborted\n"},
	} {
		if got := likelyCause(c.before + c.cause + c.after); got != c.cause {
			t.Errorf("%s: got %q, want %q", name, got, c.cause)
		}
	}
}
