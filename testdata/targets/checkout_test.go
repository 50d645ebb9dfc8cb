package targets

// This file makes the copy in which the tests run.

import (
	"io/fs"
	"os"
	"path/filepath"
)

const goProgram = "package main\n\nfunc main() {}\n"

// usersFiles would each break a target that looked at the whole folder.
var usersFiles = map[string]string{
	"mine.cpp":      "int main() {}\n",
	"mine.c":        "int main() {}\n",
	"mine.s":        ".globl main\n",
	"mine.go":       goProgram,
	"submission.go": goProgram,
	"mine_test.go":  "package mine\n",
	"draft.go":      "not Go yet\n",
	"go.work":       "go 1.19\n\nuse ./elsewhere\n",
	"airport.in":    "1 1 1\n1 2\n3 4\n",
	"airport.out":   "1\n",
	"test":          "A program named like a target.\n",
	"check.cpp":     "A source named like a target.\n",
}

// fillCheckout puts the project and usersFiles in dir.
func fillCheckout(dir string) error {
	project := os.DirFS("../..")
	copyEntry := func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() {
			return os.Mkdir(filepath.Join(dir, name), 0o755)
		}
		data, err := fs.ReadFile(project, name)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(dir, name), data, 0o644)
	}

	for _, name := range []string{"go.mod", "Makefile", "main.go", "solve.go", "main_test.go", "solve_test.go", "testdata"} {
		if err := fs.WalkDir(project, name, copyEntry); err != nil {
			return err
		}
	}
	for name, text := range usersFiles {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			return err
		}
	}

	// Git refuses to read this, as it does a checkout that another user owns.
	return os.Mkdir(filepath.Join(dir, ".git"), 0o755)
}
