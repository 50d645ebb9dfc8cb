// Airport solves Jet Bridge Allocation (CSP-S 2021, Luogu P7913, QOJ 1768): it
// prints the largest number of planes that dock, over all splits of the
// bridges between the domestic and the international zone.
package main

import (
	"encoding/binary"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/bits"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"unicode/utf8"
)

const usage = `usage: airport [-explain] [FILE]

Prints the largest number of planes that can dock at a jet bridge.
With no FILE, or with -, reads standard input.

  -explain  show the best split of the bridges and how the others compare
  -h        show this help

Input, as non-negative integers separated by white space:
  n m1 m2            bridges, domestic flights, international flights
  arrival departure  m1 domestic flights, then m2 international flights
`

const (
	maxBridges = 1_000_000_000
	maxFlights = 10_000_000
	maxTime    = 1<<32 - 1
	maxDigits  = 10_000_000 // Without it, a number of endless zeros is never refused.
	maxQuoted  = 24         // Bytes of bad input that a message shows.
	maxRows    = 21
	barWidth   = 20
	bufferSize = 64 << 10
	firstRoom  = 1 << 17 // Flights allocated on the header's word alone.
)

var zoneNames = [2]string{"domestic", "international"}

func main() {
	signal.Ignore(syscall.SIGPIPE) // Makes a closed pipe a write error like any other.
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run is the whole command. It returns the exit code.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	flags := flag.NewFlagSet("airport", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	explain := flags.Bool("explain", false, "")
	err := flags.Parse(args)
	if err == nil && flags.NArg() > 1 {
		err = fmt.Errorf("expected nothing after FILE, found %q", flags.Arg(1))
	}
	switch {
	case err == flag.ErrHelp:
		_, err = io.WriteString(stdout, usage)
	case err != nil:
		fmt.Fprintf(stderr, "airport: %v\n%s", err, usage)
		return 2
	case flags.NArg() == 0 || flags.Arg(0) == "-":
		err = answer(stdin, *explain, stdout, stderr)
	default:
		var file *os.File
		if file, err = os.Open(flags.Arg(0)); err == nil {
			defer file.Close()
			err = answer(file, *explain, stdout, stderr)
		}
	}
	if err != nil {
		// A file name may hold a line break.
		fmt.Fprintln(stderr, "airport:", strings.ReplaceAll(err.Error(), "\n", `\n`))
		return 1
	}
	return 0
}

// answer solves the input and prints the result, then any warnings.
func answer(input io.Reader, explain bool, stdout, stderr io.Writer) error {
	in := newScanner(input)
	bridges, counts, err := in.header()
	if err != nil {
		return err
	}
	var zones [2]zone
	var sim simulator
	var flights []flight
	for z := range zones {
		if flights, err = in.flights(flights, z, counts); err != nil {
			return err
		}
		zones[z] = sim.simulate(flights, bridges)
	}

	if explain {
		_, err = io.WriteString(stdout, explanation(bridges, counts[0]+counts[1], zones[0], zones[1]))
	} else {
		_, docked := bestSplit(bridges, zones[0], zones[1])
		_, err = fmt.Fprintln(stdout, docked)
	}
	if err != nil {
		return fmt.Errorf("cannot write the answer: %w", err)
	}

	for z := range zones {
		if zones[z].tied {
			fmt.Fprintf(stderr, "airport: warning: %s flights tie at time %d; a bridge left at time t can be taken at time t, "+
				"and planes that arrive together go in input order\n", zoneNames[z], zones[z].tieTime)
			break
		}
	}
	if err := in.finish(isTerminal(input)); err != nil {
		fmt.Fprintln(stderr, "airport: warning:", err)
	}
	return nil
}

func isTerminal(input io.Reader) bool {
	file, ok := input.(interface{ Stat() (os.FileInfo, error) })
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// explanation charts the best split and the splits around it.
func explanation(bridges, flights int, dom, intl zone) string {
	best, most := bestSplit(bridges, dom, intl)
	first := max(0, min(best-maxRows/2, bridges+1-maxRows))
	last := min(bridges, first+maxRows-1)
	width := func(n int) int { return len(fmt.Sprint(n)) }
	left := max(20, width(last)+3+width(bridges-first))

	text := fmt.Sprintf("%d of %d flights dock with %d domestic and %d international bridges.\n\n%*s  flights docked\n",
		most, flights, best, bridges-best, left, "bridges (dom + intl)")
	for i := first; i <= last; i++ {
		d, n := dom.dockedWith(i), intl.dockedWith(bridges-i)
		row := fmt.Sprintf("%*s  %*d + %*d = %*d  %s", left, fmt.Sprintf("%d + %*d", i, width(bridges-first), bridges-i),
			width(dom.dockedWith(last)), d, width(intl.dockedWith(bridges-first)), n, width(most), d+n,
			strings.Repeat("#", (d+n)*barWidth/max(most, 1)))
		text += strings.TrimRight(row, " ")
		if i == best {
			text += "  best"
		}
		text += "\n"
	}
	if bridges >= maxRows {
		text += fmt.Sprintf("\n%d of %d splits left out: %d above, %d below.\n", bridges+1-maxRows, bridges+1, first, bridges-last)
	}
	return text
}

// A scanner reads the input format. Its general path goes character by
// character and makes every error message; plainFlights is the fast path.
type scanner struct {
	src    io.Reader
	err    error            // Why src has no more to give.
	buffer []byte           // Reused for every read.
	unread []byte           // The part of buffer still to be scanned.
	utf16  binary.ByteOrder // Nil for UTF-8.
	line   int64
	text   []byte // The start of the latest word, for messages.
}

const (
	endOfInput = -1 // The character after the last one.
	ctrlZ      = '\x1a'
	notANumber = maxTime + 1
)

var errEnd = errors.New("the end of the input")

func newScanner(src io.Reader) *scanner {
	s := &scanner{src: src, buffer: make([]byte, bufferSize), line: 1}
	if s.fill(2) {
		switch string(s.unread[:2]) {
		case "\xff\xfe":
			s.utf16 = binary.LittleEndian
		case "\xfe\xff":
			s.utf16 = binary.BigEndian
		}
	}
	if char, size := s.peek(); char == '\uFEFF' {
		s.unread = s.unread[size:]
	}
	return s
}

// header reads the number of bridges and the number of flights in each zone.
func (s *scanner) header() (bridges int, counts [2]int, err error) {
	n, err := s.number(maxBridges)
	if errors.Is(err, errEnd) {
		return 0, counts, s.errorf("expected the header \"n m1 m2\", found empty input")
	} else if err != nil {
		return 0, counts, s.errorf("expected the number of bridges%w", err)
	}
	for z := range counts {
		m, err := s.number(maxFlights)
		if err != nil {
			return 0, counts, s.errorf("expected the number of %s flights%w", zoneNames[z], err)
		}
		counts[z] = int(m)
	}
	if total := counts[0] + counts[1]; total > maxFlights {
		return 0, counts, s.errorf("expected at most %d flights in all, found %d", maxFlights, total)
	}
	return int(n), counts, nil
}

// flights reads zone z into the memory of list, which grows with the flights
// really found, whatever the header promises.
func (s *scanner) flights(list []flight, z int, counts [2]int) ([]flight, error) {
	for list = list[:0]; len(list) < counts[z]; {
		var times [2]uint32
		for i, name := range [2]string{"arrival", "departure"} {
			var err error
			if times[i], err = s.number(maxTime); errors.Is(err, errEnd) {
				err = fmt.Errorf("%w (flights: %d declared, %d read)", err, counts[0]+counts[1], z*counts[0]+len(list))
			}
			if err != nil {
				return nil, s.errorf("expected the %s of %s flight %d%w", name, zoneNames[z], len(list)+1, err)
			}
		}
		if times[1] <= times[0] {
			return nil, s.errorf("%s flight %d departs at %d, not after its arrival at %d", zoneNames[z], len(list)+1, times[1], times[0])
		}
		if len(list) == cap(list) {
			room := min(max(counts[0], counts[1]), max(firstRoom, 8*len(list)))
			list = append(make([]flight, 0, room), list...)
		}
		list = append(list, newFlight(times[0], times[1]))
		list = list[:len(list)+s.plainFlights(list[len(list):min(cap(list), counts[z])])]
	}
	return list, nil
}

// finish returns a warning unless the input ends here. It does not wait for
// more from a terminal.
func (s *scanner) finish(terminal bool) error {
	if terminal {
		s.err = io.EOF
	}
	switch _, err := s.word(); err {
	case errEnd:
		return nil
	case nil:
		return s.errorf("found %s after the last declared flight; the header's counts are probably wrong", s.quoted())
	default:
		return s.errorf("expected the end of the input, found %w", err)
	}
}

func (s *scanner) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %w", s.line, fmt.Errorf(format, args...))
}

// plainFlights fills list from the buffer for as long as the lines are the
// usual kind: two valid times of up to eight digits. It returns how many it
// read, and leaves any other line to the general path.
func (s *scanner) plainFlights(list []flight) (n int) {
	const window = 32 // Holds the longest such line.
	at := 0
	for text := s.unread; s.utf16 == nil && n < len(list) && at+window <= len(text); n++ {
		// The window opens just after the previous number.
		line, newline := (*[window]byte)(text[at:at+window]), 0
		if line[0] == '\r' || line[0] == ' ' {
			newline = 1
		}
		arrival, arrivalSize := leadingDigits(line[newline+1:])
		gap := newline + 1 + arrivalSize
		departure, departureSize := leadingDigits(line[gap+1:])
		end := gap + 1 + departureSize
		if line[newline] != '\n' || arrivalSize == 0 || line[gap] != ' ' && line[gap] != '\t' ||
			departure <= arrival || line[end] != '\n' && line[end] != '\r' && line[end] != ' ' {
			break
		}
		list[n] = newFlight(arrival, departure)
		at += end
	}
	s.unread = s.unread[at:]
	s.line += int64(n)
	return n
}

// leadingDigits converts the digits that start text, eight at most, all at
// once. No digits give the value 0.
func leadingDigits(text []byte) (value uint32, size int) {
	const eachByte = 0x0101010101010101
	digits, size := binary.LittleEndian.Uint64(text)^'0'*eachByte, 8
	// Adding 0x76 sets the top bit of a byte above 9. Most times have eight
	// digits, so this branch lets the processor start on the next one early.
	if others := (digits + 0x76*eachByte | digits) & (0x80 * eachByte); others != 0 {
		size = bits.TrailingZeros64(others) / 8
		digits <<= 64 - 8*size
	}
	// Join neighbours into numbers of two digits, then four, then eight.
	digits = digits * (10<<8 + 1) >> 8 & 0x00FF00FF00FF00FF
	digits = digits * (100<<16 + 1) >> 16 & 0x0000FFFF0000FFFF
	return uint32(digits * (10000<<32 + 1) >> 32), size
}

// number reads an integer up to limit. Its error continues "expected X".
func (s *scanner) number(limit uint64) (uint32, error) {
	value, err := s.word()
	switch {
	case err != nil:
		return 0, fmt.Errorf(", found %w", err)
	case value > limit:
		return 0, fmt.Errorf(" as an integer from 0 to %d, found %s", limit, s.quoted())
	}
	return uint32(value), nil
}

// word reads the text up to the next white space and returns its value, or
// notANumber. It gives up on a bad word once there is enough of it to quote.
func (s *scanner) word() (value uint64, err error) {
	s.skipSpace()
	s.text = s.text[:0]
	for length := 0; value < notANumber || len(s.text) <= maxQuoted; length++ {
		char, size := s.peek()
		if char == ctrlZ { // It ends the input if only white space follows.
			line := s.line
			s.unread = s.unread[size:]
			followed := s.skipSpace()
			if s.line = line; followed {
				s.text = append(s.text, ctrlZ)
				return notANumber, nil
			}
			char = endOfInput
		}
		switch {
		case char == endOfInput && s.err != io.EOF:
			return 0, fmt.Errorf("a read error: %w", s.err)
		case char == endOfInput && length == 0:
			return 0, errEnd
		case char == endOfInput || isSpace(char):
			return value, nil
		case length == maxDigits:
			return 0, fmt.Errorf("more than %d digits", maxDigits)
		case '0' <= char && char <= '9' && value < notANumber:
			value = value*10 + uint64(char-'0')
		default:
			value = notANumber
		}
		if len(s.text) <= maxQuoted {
			if s.utf16 == nil {
				s.text = append(s.text, s.unread[:size]...) // Keeps invalid bytes as they are.
			} else {
				s.text = utf8.AppendRune(s.text, char)
			}
		}
		s.unread = s.unread[size:]
	}
	return value, nil
}

// quoted shows the latest word in ASCII, so that look-alikes of digits stand out.
func (s *scanner) quoted() string {
	if len(s.text) > maxQuoted {
		return fmt.Sprintf("%+q...", s.text)
	}
	return fmt.Sprintf("%+q", s.text)
}

// skipSpace passes white space, counts the lines, and reports whether
// anything follows.
func (s *scanner) skipSpace() bool {
	for previous := rune(0); ; {
		char, size := s.peek()
		if !isSpace(char) {
			return char != endOfInput
		}
		if char == '\r' || char == '\n' && previous != '\r' {
			s.line++
		}
		s.unread, previous = s.unread[size:], char
	}
}

func isSpace(char rune) bool {
	return char == ' ' || '\t' <= char && char <= '\r' || char == '\u00A0' || char == '\u3000'
}

// peek returns the next character and its size in bytes. It never waits for
// more input than that one character.
func (s *scanner) peek() (char rune, size int) {
	switch {
	case !s.fill(1):
		return endOfInput, 0
	case s.utf16 == nil:
		for !utf8.FullRune(s.unread) && s.fill(len(s.unread)+1) {
		}
		return utf8.DecodeRune(s.unread)
	case s.fill(2):
		return rune(s.utf16.Uint16(s.unread)), 2
	}
	return utf8.RuneError, 1
}

// fill reads until n bytes are unread, and reports whether it got them.
func (s *scanner) fill(n int) bool {
	for len(s.unread) < n && s.err == nil {
		kept := copy(s.buffer, s.unread)
		got, err := s.src.Read(s.buffer[kept:])
		s.unread, s.err = s.buffer[:kept+got], err
	}
	return len(s.unread) >= n
}
