package main

// This file finds the cases in a folder and reads them.

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"sort"
	"strings"
	"unicode/utf16"
)

// findInputs lists the inputs in dir, with 2.in before 10.in. Like a shell's
// *.in, it leaves out hidden files.
func findInputs(dir string) (inputs []string, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, fmt.Errorf("no .in files in %s: %w", dir, errors.Unwrap(err))
	}
	for _, entry := range entries {
		if name := entry.Name(); strings.EqualFold(filepath.Ext(name), ".in") && name[0] != '.' {
			inputs = append(inputs, dir+"/"+name)
		}
	}
	if len(inputs) == 0 {
		return nil, fmt.Errorf("no .in files in %s", dir)
	}
	sort.SliceStable(inputs, func(i, j int) bool { return sortKey(inputs[i]) < sortKey(inputs[j]) })
	return inputs, nil
}

var digits = regexp.MustCompile(`[0-9]+`)

// sortKey puts its length before each number in a name, so that numbers order by value.
func sortKey(name string) string {
	return digits.ReplaceAllStringFunc(name, func(number string) string {
		number = strings.TrimLeft(number, "0")
		return fmt.Sprintf("%03d%s", len(number), number)
	})
}

// readCase returns an input as it is stored, and the answer beside it.
func readCase(input string) (data []byte, answer string, err error) {
	for _, extension := range []string{".ans", ".out", ".ANS", ".OUT"} {
		saved, err := os.ReadFile(strings.TrimSuffix(input, filepath.Ext(input)) + extension)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err == nil {
			data, err = os.ReadFile(input)
		}
		return data, answerIn(saved), err
	}
	return nil, "", errors.New("no .ans or .out file")
}

// answerIn strips an answer file of what editors and shells add.
func answerIn(saved []byte) string {
	text := string(saved)
	for mark, order := range map[string]binary.ByteOrder{"\xff\xfe": binary.LittleEndian, "\xfe\xff": binary.BigEndian} {
		if strings.HasPrefix(text, mark) {
			units := make([]uint16, len(saved)/2)
			for i := range units {
				units[i] = order.Uint16(saved[2*i:])
			}
			text = string(utf16.Decode(units)) + strings.Repeat("\uFFFD", len(saved)%2)
		}
	}
	text = strings.TrimSpace(strings.TrimPrefix(text, "\uFEFF"))
	return strings.TrimSpace(strings.TrimSuffix(text, "\x1a"))
}
