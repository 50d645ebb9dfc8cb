package targets

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestMakeCheck(t *testing.T) {
	bin := t.TempDir()
	input := sample(t)
	for _, c := range []struct {
		files  map[string]string
		passes bool
		says   string
	}{
		{map[string]string{"a.in": input, "a.ans": "7 \r\n\r\n", "a.out": "8", "b c.in": input, "b c.out": "7"}, true, "2 passed, 0 failed"},
		{map[string]string{"a.in": input, "a.ans": "8\n"}, false, "a.in: expected '8', actual '7'\n0 passed, 1 failed"},
		{map[string]string{"a.in": input}, false, "a.in: no .ans or .out file"},
		{map[string]string{"a.in": "x", "a.ans": ""}, false, "a.in: exit code 1"},
		{nil, false, "no .in files"},
	} {
		dir := filepath.Join(t.TempDir(), "my cases")
		check(t, os.Mkdir(dir, 0o755))
		for name, text := range c.files {
			writeFile(t, dir, name, text)
		}

		output, err := runMake(bin, "check", "DIR="+dir)
		if (err == nil) != c.passes || !strings.Contains(output, c.says) {
			t.Errorf("%q: want %q and success %t, got error %v and\n%s", c.files, c.says, c.passes, err, output)
		}
	}
}

func TestMakeCheckPassesOnItsVariables(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, dir, "a.in", sample(t))
	writeFile(t, dir, "a.ans", "8")

	bin := buildSubmission(t, "IO=files")
	built, _ := exec.LookPath(filepath.Join(bin, "submission")) // It adds .exe on Windows.
	solver := filepath.Join(t.TempDir(), "my 'own' solver.exe")
	check(t, os.Rename(built, solver))

	for limit, says := range map[string]string{
		"60":   "a.in: wrong answer: expected '8', actual '7'\n",
		"soon": `TIME must be a number of seconds from 0.001 to 1000000, not "soon"`,
	} {
		output, err := runMake(bin, "check", "SOLVER="+solver, "DIR="+dir, "TIME="+limit)
		if err == nil || !strings.Contains(output, says) {
			t.Errorf("want a failure with %q, got error %v and\n%s", says, err, output)
		}
	}
}
