package main

import "testing"

func TestLikelyCause(t *testing.T) {
	// Each output is the text before the cause, the cause, and the text after it.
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

		"JVM":                 {"Error occurred during initialization of VM\r\n", "Too small maximum heap", "\r\n"},
		"JVM, with no reason": {"", "Error occurred during initialization of VM", "\n"},
		"Pascal":              {"read 9 flights\n", "Runtime error 201 at $0000000000401111", "\n  $0000000000401111\n  $0000000000422F2C\n\n"},
		"Pascal, with lines":  {"", "Runtime error 201 at $004010BA", "\r\n  $004010BA  main,  line 1 of mine.pas\r\n  $00422EAC\r\n"},
		"Pascal exception": {
			"An unhandled exception occurred at $00000000004010AF:\n", "EAccessViolation: Access violation",
			"\n  $00000000004010AF\n"},
		"Perl":               {"", "no bridge at main.pl line 1.", "\n\tmain::dock() called at main.pl line 4\n"},
		"other frames":       {"", "no bridge", "\n  #0 0x401111 in dock\n\tfrom main.rb:4\n    at Main.run\n"},
		"frame with no head": {"  ", "$0000000000401111", "\n"},
		"cause like a frame": {"terminate called\n  ", "what():  bad line 3", "\n"},
	} {
		if got := likelyCause(c.before + c.cause + c.after); got != c.cause {
			t.Errorf("%s: got %q, want %q", name, got, c.cause)
		}
	}
}
