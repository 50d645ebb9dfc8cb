package main

// This file recognizes the project's own solver.

import (
	"debug/buildinfo"
	"runtime/debug"
)

// ownMark is what Go records of the Makefile's own_tag.
var ownMark = debug.BuildSetting{Key: "-tags", Value: "airport_by_make"}

// ownSolverIn returns the first word of a command that names an airport built
// by make. That may be an argument, as in "time bin/airport".
func ownSolverIn(command []string) (name string, found bool) {
	for _, word := range command {
		if isOwnSolver(word) {
			return word, true
		}
	}
	return "", false
}

func isOwnSolver(name string) bool {
	if size(name) == 0 {
		return false // Opening a named pipe could wait for ever.
	}
	info, err := buildinfo.ReadFile(name)
	if err != nil {
		return false
	}
	for _, setting := range info.Settings {
		if setting == ownMark {
			return true
		}
	}
	return false
}
