package targets

import (
	"bytes"
	"errors"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// buildSubmission builds it as a judge would, and returns its folder.
func buildSubmission(t *testing.T, args ...string) (bin string) {
	bin = t.TempDir()
	mustMake(t, bin, append(args, "submission")...)

	source := []byte(readFile(t, bin, "submission.go"))
	formatted, err := format.Source(source)
	if err != nil || !bytes.Equal(formatted, source) || len(source) >= 50_000 {
		t.Errorf("want gofmt-clean source under 50 KB, got %d bytes and error %v", len(source), err)
	}

	build := exec.Command("go", "build", "submission.go")
	build.Dir = bin
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return bin
}

// submission is the command that runs it in its folder.
func submission(bin string) *exec.Cmd {
	cmd := exec.Command(filepath.Join(bin, "submission"))
	cmd.Dir = bin
	return cmd
}

// eachCase visits the test set.
func eachCase(t *testing.T, visit func(t *testing.T, input, answer string)) {
	inputs, err := filepath.Glob("testdata/*.in")
	if err != nil || len(inputs) == 0 {
		t.Fatalf("no inputs in testdata: %v", err)
	}
	for _, input := range inputs {
		t.Run(filepath.Base(input), func(t *testing.T) {
			visit(t, readFile(t, input), readFile(t, strings.TrimSuffix(input, ".in")+".ans"))
		})
	}
}

func TestSubmissionStandsAlone(t *testing.T) {
	bin := buildSubmission(t)
	eachCase(t, func(t *testing.T, input, answer string) {
		checkOutcome(t, outcomeOf(t, submission(bin), input), outcome{stdout: answer})
	})

	// Only a real process can die of a closed pipe.
	reader, closed, err := os.Pipe()
	check(t, err)
	reader.Close()
	defer closed.Close()

	cmd := submission(bin)
	cmd.Stdout = closed
	got := outcomeOf(t, cmd, sample(t))
	if got.code != 1 || !strings.HasPrefix(got.stderr, "airport: cannot write the answer: ") {
		t.Errorf("a closed pipe gives exit code %d and %q", got.code, got.stderr)
	}
}

func TestSubmissionWithFiles(t *testing.T) {
	bin := buildSubmission(t, "IO=files")
	_, missing := os.Open(filepath.Join(bin, "airport.in"))
	checkOutcome(t, outcomeOf(t, submission(bin), sample(t)), refused("open airport.in: "+errors.Unwrap(missing).Error()))

	eachCase(t, func(t *testing.T, input, answer string) {
		writeFile(t, bin, "airport.in", input)
		checkOutcome(t, outcomeOf(t, submission(bin), ""), outcome{})
		if got := readFile(t, bin, "airport.out"); got != answer {
			t.Errorf("airport.out holds %q, want %q", got, answer)
		}
	})

	output, err := runMake(bin, "submission", "IO=file")
	if err == nil || !strings.Contains(output, "IO must be stdio or files") {
		t.Errorf("IO=file gives error %v and\n%s", err, output)
	}
}
