//go:build unix

package main

import (
	"os"
	"testing"
)

func TestHomeFolderInSolver(t *testing.T) {
	t.Setenv("HOME", folder(t, "mine", echo, "my solver", echo, "main.sh", "cat\n", "my main.sh", "cat\n"))
	dir := enter(t)
	for _, solver := range []string{"~/mine", "~/my solver", "~/mine --fast", `"~/my solver" --fast`} {
		expect(t, passes, solver, dir, "600")
	}
	for _, solver := range []string{"sh ~/main.sh", `sh "~/my main.sh"`, `sh ~/"my main.sh"`} {
		expect(t, passesFromPATH("sh"), solver, dir, "600")
	}
}

func TestHomeFolderInDir(t *testing.T) {
	home := folder(t, "a.in", "stdout", "a.ans", "7")
	t.Setenv("HOME", home)
	expect(t, outcome{stdout: "ok    " + home + "/a.in\n1 passed, 0 failed\n"}, self, "~")
	expect(t, refused("no .in files in "+home+"/missing: no such file or directory"), self, "~/missing")
}

func TestHomeFolderInPATH(t *testing.T) {
	dir := enter(t)
	t.Setenv("HOME", "/home/me")
	t.Setenv("PATH", "~/bin:~you/bin:.:/bin")
	anchorPATH()
	if got, want := os.Getenv("PATH"), "/home/me/bin:~you/bin:"+dir+":/bin"; got != want {
		t.Errorf("PATH is %q, want %q", got, want)
	}
}

func TestTildeThatIsNotTheHomeFolder(t *testing.T) {
	enter(t)
	check(t, os.MkdirAll("~/local", 0o755))
	t.Setenv("HOME", "/home/me")
	for name, want := range map[string]string{
		"~/local":   "~/local",
		"~/other":   "/home/me/other",
		"./~/other": "./~/other",
		"~other":    "~other",
		"mine.cpp~": "mine.cpp~",
	} {
		if got := expandHome(name); got != want {
			t.Errorf("%q becomes %q, want %q", name, got, want)
		}
	}

	t.Setenv("HOME", "")
	if got := expandHome("~/other"); got != "~/other" {
		t.Errorf("with no home folder, ~/other becomes %q", got)
	}
}
