// Airport solves Jet Bridge Allocation (CSP-S 2021, Luogu P7913, QOJ 1768): it
// prints the most planes that dock, over all splits of the bridges between two zones.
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
	if err != nil { // A file name in it may hold a line break.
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
	zones, sim := [2]zone{}, simulator{}
	flights := make([]flight, max(counts[0], counts[1])) // Takes no real memory until written.
	for z := range zones {
		if err := in.flights(flights[:counts[z]], z, counts); err != nil {
			return err
		}
		zones[z] = sim.simulate(flights[:counts[z]], bridges)
	}
	best, most := bestSplit(bridges, zones[0], zones[1])
	result := fmt.Sprintln(most)
	if explain {
		result = explanation(bridges, counts[0]+counts[1], best, most, zones[0], zones[1])
	}
	if _, err := io.WriteString(stdout, result); err != nil {
		return fmt.Errorf("cannot write the answer: %w", err)
	}
	for z := range zones {
		if zones[z].tied {
			fmt.Fprintf(stderr, "airport: warning: %s flights tie at time %d; a bridge left at time t can be taken at time t, "+
				"and planes that arrive together go in input order\n", zoneNames[z], zones[z].tieTime)
			break
		}
	}
	if file, ok := input.(interface{ Stat() (os.FileInfo, error) }); ok {
		if info, err := file.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
			in.err = io.EOF // A terminal need not send Ctrl-D.
		}
	}
	if err := in.finish(); err != nil {
		fmt.Fprintln(stderr, "airport: warning:", err)
	}
	return nil
}

// ==== Encoding: bytes become UTF-8 ====
const bufferSize = 32 << 10

// A stream buffers a reader. It never waits for more than it is asked for.
type stream struct {
	src            io.Reader
	err            error  // Why src has no more to give.
	buffer, unread []byte // unread is the tail of what buffer holds.
}

func newStream(src io.Reader) stream { return stream{src: src, buffer: make([]byte, bufferSize)} }
func (s *stream) skip(size int)      { s.unread = s.unread[size:] }

// fill reads until n bytes are unread, and reports whether it got them.
func (s *stream) fill(n int) bool {
	for len(s.unread) < n && s.err == nil {
		kept := copy(s.buffer, s.unread)
		got, err := s.src.Read(s.buffer[kept:])
		s.unread, s.err = s.buffer[:kept+got], err
	}
	return len(s.unread) >= n
}

// peek returns the next character and its size, which is 0 at the end.
func (s *stream) peek() (char rune, size int) {
	for !utf8.FullRune(s.unread) && s.fill(len(s.unread)+1) {
	}
	return utf8.DecodeRune(s.unread)
}

// decode returns src as UTF-8 without a byte-order mark.
func decode(src io.Reader) stream {
	s := newStream(src)
	if s.fill(2) && string(s.unread[:2]) == "\xff\xfe" {
		s = newStream(&utf16Reader{s, 0})
	} else if s.fill(2) && string(s.unread[:2]) == "\xfe\xff" {
		s = newStream(&utf16Reader{s, 8})
	}
	if char, size := s.peek(); char == '\uFEFF' {
		s.skip(size)
	}
	return s
}

// A utf16Reader gives UTF-8. A surrogate or half a unit becomes U+FFFD.
type utf16Reader struct {
	stream
	lowByte int // The bit at which a unit's low byte starts: 8 if big-endian.
}

func (r *utf16Reader) Read(p []byte) (int, error) {
	if !r.fill(2) {
		return copy(p, strings.Repeat("\uFFFD", len(r.unread))), r.err
	}
	in, out, at := r.unread[:min(len(r.unread), len(p)/3*2)], p[:0], 0 // Two bytes can become three.
	for ; at+2 <= len(in); at += 2 {
		for ; at+10 <= len(in); at += 8 { // Four ASCII characters at once.
			units := bits.RotateLeft64(binary.LittleEndian.Uint64(in[at:at+8]), -r.lowByte)
			if units&0xFF80FF80FF80FF80 != 0 {
				break
			}
			units |= units >> 8
			out = binary.LittleEndian.AppendUint32(out, uint32(units&0xFFFF|units>>32<<16))
		}
		out = utf8.AppendRune(out, rune(bits.RotateLeft16(binary.LittleEndian.Uint16(in[at:]), r.lowByte)))
	}
	r.skip(at)
	return len(out), nil
}

// ==== Text: white space, lines and the end of the input ====
type scanner struct {
	stream
	line int64
}

var asciiSpace = [256]bool{' ': true, '\t': true, '\n': true, '\v': true, '\f': true, '\r': true}

func newScanner(src io.Reader) *scanner { return &scanner{decode(src), 1} }
func isSpace(c rune) bool               { return c < 128 && asciiSpace[c] || c == '\u00A0' || c == '\u3000' }
func endsLine(c, next rune) bool        { return c == '\n' || c == '\r' && next != '\n' }

// skipSpace passes white space and reports whether anything follows.
func (s *scanner) skipSpace() bool {
	char, size := s.peek()
	for isSpace(char) {
		s.skip(size)
		space := char
		if char, size = s.peek(); endsLine(space, char) {
			s.line++
		}
	}
	return size > 0
}

// wordChar takes the bytes of the next character, or none at white space or the
// end. A Ctrl-Z ends the input, and is itself a character only if words follow.
func (s *scanner) wordChar() []byte {
	char, size := s.peek()
	if isSpace(char) {
		return nil
	}
	taken, line := s.unread[:size], s.line
	if s.skip(size); char == '\x1a' {
		if taken = nil; s.skipSpace() {
			taken, s.unread, s.err = []byte{'\x1a'}, nil, io.EOF
		}
		s.line = line
	}
	return taken
}

func errorAt(line int64, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

// ==== Numbers: words become integers ====
type token struct {
	value uint32
	line  int64
}

// pairs reads two 32-bit numbers, and more pairs for as long as they are the usual
// kind: ten digits or fewer, amid ASCII white space, and already in the buffer.
func (s *scanner) pairs(tokens []token) (n int, err error) {
	const window = 12 // A space, ten digits and a space.
	rest, at := s.unread, 0
	for n < len(tokens) && at+window <= len(rest) && asciiSpace[rest[at]] {
		next := (*[window]byte)(rest[at : at+window])
		if at++; endsLine(rune(next[0]), rune(next[1])) {
			s.line++
		}
		if next[1] < '0' { // More white space, or a character that ends this loop.
			for at+4 < len(rest) && string(rest[at:at+4]) == "    " { // Speeds up wide columns.
				at += 3
			}
			continue
		}
		value, size := leadingDigits(next[1:9])
		for ; next[1+size]-'0' <= 9 && size < 10; size++ {
			value = value*10 + uint64(next[1+size]-'0')
		}
		if !asciiSpace[next[1+size]] || value >= 1<<32 {
			break
		}
		tokens[n], n, at = token{uint32(value), s.line}, n+1, at+size
	}
	for s.skip(at); n == 0 || n%2 == 1; n++ {
		if tokens[n], err = s.number(1<<32 - 1); err != nil {
			break
		}
	}
	return n, err
}

// leadingDigits converts, all at once, the digits that start eight bytes.
func leadingDigits(eight []byte) (value uint64, size int) {
	const eachByte = 0x0101010101010101
	digits, size := binary.LittleEndian.Uint64(eight)^'0'*eachByte, 8
	// Adding 0x76 sets the top bit of a byte above 9. Most times have eight
	// digits, so this branch lets the processor start on the next one early.
	if others := (digits + 0x76*eachByte | digits) & (0x80 * eachByte); others != 0 {
		size = bits.TrailingZeros64(others) / 8
		digits <<= 64 - 8*size
	}
	// Join neighbours into numbers of two digits, then four, then eight.
	digits = digits * (10<<8 + 1) >> 8 & 0x00FF00FF00FF00FF
	digits = digits * (100<<16 + 1) >> 16 & 0x0000FFFF0000FFFF
	return digits * (10000<<32 + 1) >> 32, size
}

var errEnd = errors.New("the end of the input")

// A badWord is the start of a word that is not the number wanted.
type badWord []byte

const maxQuoted = 24 // A badWord of more bytes was cut short.

func (w badWord) Error() string {
	if len(w) > maxQuoted {
		return fmt.Sprintf("%+q...", []byte(w))
	}
	return fmt.Sprintf("%+q", []byte(w)) // In ASCII, look-alikes of digits stand out.
}

// number reads any integer up to limit, a character at a time. Its error is what
// it found instead. It gives up on a bad word once there is enough to quote.
func (s *scanner) number(limit int64) (token, error) {
	const notANumber, maxDigits = 1 << 32, 10_000_000 // Even endless zeros must be refused.
	value, word := int64(0), badWord(nil)
	s.skipSpace()
	for length := 0; value < notANumber || len(word) <= maxQuoted; length++ {
		char := s.wordChar()
		if len(char) == 0 && len(s.unread) == 0 && s.err != io.EOF {
			return token{}, fmt.Errorf("a read error: %w", s.err)
		} else if len(char) == 0 {
			break
		} else if length == maxDigits {
			return token{}, fmt.Errorf("more than %d digits", maxDigits)
		}
		if value = value*10 + int64(char[0]-'0'); char[0]-'0' > 9 || value > notANumber {
			value = notANumber
		}
		if len(word) <= maxQuoted {
			word = append(word, char...)
		}
	}
	if len(word) == 0 {
		return token{}, errEnd
	} else if value > limit {
		return token{}, word
	}
	return token{uint32(value), s.line}, nil
}

// expected is the message for a number that could not be read.
func (s *scanner) expected(what string, limit int64, found error) error {
	if _, ok := found.(badWord); ok {
		what += fmt.Sprintf(" as an integer from 0 to %d", limit)
	}
	return errorAt(s.line, "expected %s, found %w", what, found)
}

// ==== Flights: numbers get their meaning ====
const maxBridges, maxFlights, maxTime = 1_000_000_000, 10_000_000, 1<<32 - 1

var zoneNames = [2]string{"domestic", "international"}

// header reads the number of bridges and the number of flights in each zone.
func (s *scanner) header() (bridges int, counts [2]int, err error) {
	n, err := s.number(maxBridges)
	if err == errEnd {
		return 0, counts, errorAt(s.line, `expected the header "n m1 m2", found empty input`)
	} else if err != nil {
		return 0, counts, s.expected("the number of bridges", maxBridges, err)
	}
	for z := range counts {
		m, err := s.number(maxFlights)
		if counts[z] = int(m.value); err != nil {
			return 0, counts, s.expected("the number of "+zoneNames[z]+" flights", maxFlights, err)
		}
	}
	if total := counts[0] + counts[1]; total > maxFlights {
		return 0, counts, errorAt(s.line, "expected at most %d flights in all, found %d", maxFlights, total)
	}
	return int(n.value), counts, nil
}

// flights fills list with the flights of zone z.
func (s *scanner) flights(list []flight, z int, counts [2]int) error {
	var times [32]token
	for read := 0; read < len(list); {
		n, err := s.pairs(times[:min(len(times), 2*(len(list)-read))])
		for i := 0; i+1 < n; i, read = i+2, read+1 {
			arrival, departure := times[i].value, times[i+1].value
			if departure <= arrival {
				return errorAt(times[i+1].line, "%s flight %d departs at %d, not after its arrival at %d", zoneNames[z], read+1, departure, arrival)
			}
			list[read] = newFlight(arrival, departure)
		}
		if err == errEnd {
			err = fmt.Errorf("%w (flights: %d declared, %d read)", err, counts[0]+counts[1], z*counts[0]+read)
		}
		if name := [2]string{"arrival", "departure"}[n%2]; err != nil {
			return s.expected(fmt.Sprintf("the %s of %s flight %d", name, zoneNames[z], read+1), maxTime, err)
		}
	}
	return nil
}

// finish returns a warning unless the input ends here.
func (s *scanner) finish() error {
	_, found := s.number(-1) // No number is wanted.
	if _, ok := found.(badWord); ok {
		return errorAt(s.line, "found %w after the last declared flight; the header's counts are probably wrong", found)
	} else if found != errEnd {
		return errorAt(s.line, "expected the end of the input, found %w", found)
	}
	return nil
}

// ==== Output: a chart of the best split and the splits around it ====
func explanation(bridges, flights, best, most int, dom, intl zone) string {
	const maxRows, barWidth, heading = 21, 20, "bridges (dom + intl)"
	first := max(0, min(best-maxRows/2, bridges+1-maxRows))
	last := min(bridges, first+maxRows-1)
	padded := func(n, widest int) string { return fmt.Sprintf("%*d", len(fmt.Sprint(widest)), n) }
	split := func(i int) string { return fmt.Sprint(i) + " + " + padded(bridges-i, bridges-first) }
	splitWidth := max(len(heading), len(split(last)))
	chart := fmt.Sprintf("%d of %d flights dock with %d domestic and %d international bridges.\n\n", most, flights, best, bridges-best)
	chart += fmt.Sprintf("%*s  flights docked\n", splitWidth, heading)
	for i := first; i <= last; i++ {
		domestic := padded(dom.dockedWith(i), dom.dockedWith(last))
		international := padded(intl.dockedWith(bridges-i), intl.dockedWith(bridges-first))
		total := dom.dockedWith(i) + intl.dockedWith(bridges-i)
		bar := strings.Repeat("#", total*barWidth/max(most, 1))
		row := fmt.Sprintf("%*s  %s + %s = %s  %s", splitWidth, split(i), domestic, international, padded(total, most), bar)
		if row = strings.TrimRight(row, " "); i == best {
			row += "  best"
		}
		chart += row + "\n"
	}
	if bridges >= maxRows {
		chart += fmt.Sprintf("\n%d of %d splits left out: %d above, %d below.\n", bridges+1-maxRows, bridges+1, first, bridges-last)
	}
	return chart
}
