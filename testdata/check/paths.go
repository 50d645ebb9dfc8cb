package main

// This file gives the user's paths a form that works in the scratch folder.

import (
	"os"
	"path/filepath"
	"strings"
)

// isFile counts a broken link, but no folder.
func isFile(name string) bool {
	if info, err := os.Stat(name); err == nil {
		return !info.IsDir()
	}
	return exists(name)
}

// exists counts a broken link.
func exists(name string) bool {
	_, err := os.Lstat(name)
	return err == nil
}

// expandHome reads a leading ~ as the home folder, which a shell does not do
// inside quotes, nor always after "=". A local file of that very name wins.
func expandHome(name string) string {
	if name != "~" && !strings.HasPrefix(name, "~/") {
		return name
	}
	home, err := os.UserHomeDir()
	if err != nil || exists(name) {
		return name
	}
	return home + name[len("~"):]
}

// anchored gives the full path for an argument that names a file or folder
// here. The input and the answer are those of the scratch folder.
func anchored(argument string) string {
	name := filepath.Clean(argument)
	if name == inputName || name == outputName {
		return argument
	}
	if _, err := os.Stat(argument); err != nil {
		return argument
	}
	return absolute(argument)
}

// anchorPATH gives each relative entry of PATH its full path, so that it means
// the same in the scratch folder. An empty entry is the current folder. One that
// names nothing here stays as it is, since bash may know it, as with ~user/bin.
func anchorPATH() {
	entries := filepath.SplitList(os.Getenv("PATH"))
	if len(entries) == 0 {
		return
	}
	for i, entry := range entries {
		entry = expandHome(entry)
		if !filepath.IsAbs(entry) && exists(absolute(entry)) {
			entry = absolute(entry)
		}
		entries[i] = entry
	}
	os.Setenv("PATH", strings.Join(entries, string(filepath.ListSeparator)))
}

// absolute fails only if the current folder is gone, and every relative name with it.
func absolute(name string) string {
	if path, err := filepath.Abs(name); err == nil {
		return path
	}
	return name
}
