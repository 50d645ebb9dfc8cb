// Package targets tests the make targets as a user runs them: in a copy of the
// project that also holds the user's own files.
package targets

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestMain(m *testing.M) {
	// Make would take these from the shell, or from the make that runs the tests.
	for _, name := range []string{"SOLVER", "IO", "GOWORK", "MAKEFLAGS", "GNUMAKEFLAGS"} {
		os.Unsetenv(name)
	}

	// Go gets its default settings, since others can hide a fault.
	os.Unsetenv("GOFLAGS")
	os.Setenv("GOENV", "off")

	checkout, err := os.MkdirTemp("", "airport checkout ")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(checkout)

	if err := fillCheckout(checkout); err != nil {
		panic(err)
	}
	if err := os.Chdir(checkout); err != nil {
		panic(err)
	}
	defer os.Chdir(os.TempDir()) // Windows cannot remove the current folder.
	m.Run()
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// runMake runs make with its products in bin.
func runMake(bin string, args ...string) (string, error) {
	output, err := exec.Command("make", append(args, "BIN="+bin)...).CombinedOutput()
	return string(output), err
}

func mustMake(t *testing.T, bin string, args ...string) string {
	t.Helper()
	output, err := runMake(bin, args...)
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return output
}

type outcome struct {
	code           int
	stdout, stderr string
}

// outcomeOf runs cmd on the input. It keeps cmd.Stdout if that is set.
func outcomeOf(t *testing.T, cmd *exec.Cmd, input string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	cmd.Stdin = strings.NewReader(input)
	cmd.Stderr = &stderr
	if cmd.Stdout == nil {
		cmd.Stdout = &stdout
	}

	var exit *exec.ExitError
	if err := cmd.Run(); err != nil && !errors.As(err, &exit) {
		t.Fatal(err)
	}
	return outcome{cmd.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

func refused(message string) outcome {
	return outcome{code: 1, stderr: "airport: " + message + "\n"}
}

func checkOutcome(t *testing.T, got, want outcome) {
	t.Helper()
	if got != want {
		t.Errorf("\n got %#v\nwant %#v", got, want)
	}
}

func readFile(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	check(t, err)
	return string(data)
}

func writeFile(t *testing.T, dir, name, text string) {
	t.Helper()
	check(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644))
}

// sample has the answer 7.
func sample(t *testing.T) string {
	return readFile(t, "testdata/sample1.in")
}

// replaceFile gives a file of the copy another text until the test ends.
func replaceFile(t *testing.T, name, text string) {
	t.Helper()
	original := readFile(t, name)
	writeFile(t, ".", name, text)
	t.Cleanup(func() { writeFile(t, ".", name, original) })
}
