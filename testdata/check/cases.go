package main

// This file finds the cases in a folder and reads them.

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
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

// copyFile streams the data, so that a large input adds nothing to peakMemory.
func copyFile(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	if !isFile(from) {
		return fmt.Errorf("read %s: is a directory", from)
	}

	target, err := os.Create(to)
	if err != nil {
		return err
	}
	if _, err := io.Copy(target, source); err != nil {
		target.Close()
		return err
	}
	return target.Close()
}

type answer struct{ file, text string }

// readAnswer returns the answer beside an input.
func readAnswer(input string) (answer, error) {
	stem := strings.TrimSuffix(input, filepath.Ext(input))
	for _, extension := range []string{".ans", ".out", ".ANS", ".OUT"} {
		saved, err := os.ReadFile(stem + extension)
		if !errors.Is(err, fs.ErrNotExist) {
			return answer{stem + extension, answerIn(saved)}, err
		}
	}
	return answer{}, errors.New("no .ans or .out file")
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
