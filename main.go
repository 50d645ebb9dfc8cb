// Airport solves Jet Bridge Allocation (CSP-S 2021, Luogu P7913, QOJ 1768): it
// prints the most planes that dock, over all splits of the bridges between two zones.
//
// After the command itself, this file follows the data: bytes become text, text
// becomes numbers, numbers become flights. That careful reader is complete and
// owns every error. The fast path only skips ahead of it.
package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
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
		err = answerFromFile(flags.Arg(0), *explain, stdout, stderr)
	}

	if err != nil {
		oneLine := strings.ReplaceAll(err.Error(), "\n", `\n`) // A file name may hold a line break.
		fmt.Fprintln(stderr, "airport:", oneLine)
		return 1
	}
	return 0
}

func answerFromFile(name string, explain bool, stdout, stderr io.Writer) error {
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	return answer(file, explain, stdout, stderr)
}

// answer solves the input and prints the result. Warnings come last, since the
// end of a pipe may be long in coming.
func answer(input io.Reader, explain bool, stdout, stderr io.Writer) error {
	in := newScanner(input)
	h, err := in.header()
	if err != nil {
		return err
	}
	zones, err := simulateZones(in, h)
	if err != nil {
		return err
	}

	if _, err := io.WriteString(stdout, report(h, zones, explain)); err != nil {
		return fmt.Errorf("cannot write the answer: %w", err)
	}

	warn(stderr, firstTie(zones))
	if isTerminal(input) {
		in.stopReading() // Nobody should have to type Ctrl-D.
	}
	warn(stderr, in.finish())
	return nil
}

// simulateZones reads and simulates one zone at a time, in the same memory.
func simulateZones(in *scanner, h header) (zones [2]zone, err error) {
	// A header can promise more than the input holds, so it is trusted only up
	// to the statement's limit. Past that, the list grows as flights arrive.
	const trusted = 100_000
	flights := make([]flight, 0, min(max(h.counts[0], h.counts[1]), trusted))

	var sim simulator
	for z := range zones {
		flights, err = in.flights(flights, h, z)
		if err != nil {
			return zones, err
		}
		zones[z] = sim.simulate(flights, h.bridges)
	}
	return zones, nil
}

func isTerminal(input io.Reader) bool {
	file, ok := input.(interface{ Stat() (os.FileInfo, error) })
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// ==== Encoding: bytes become UTF-8 ====

const bufferSize = 32 << 10

// A stream buffers a reader. It never waits for more than it is asked for.
type stream struct {
	src    io.Reader
	err    error // Why src has no more to give.
	buffer []byte
	unread []byte // The tail of what buffer holds.
}

func newStream(src io.Reader) stream {
	return stream{src: src, buffer: make([]byte, bufferSize)}
}

// fill reads until n bytes are unread, and reports whether it got them.
func (s *stream) fill(n int) bool {
	for len(s.unread) < n && s.err == nil {
		kept := copy(s.buffer, s.unread)
		got, err := s.src.Read(s.buffer[kept:])
		s.unread = s.buffer[:kept+got]
		s.err = err
	}
	return len(s.unread) >= n
}

// peek returns the next character and its size, which is 0 at the end.
func (s *stream) peek() (char rune, size int) {
	for !utf8.FullRune(s.unread) && s.err == nil {
		s.fill(len(s.unread) + 1)
	}
	return utf8.DecodeRune(s.unread)
}

func (s *stream) startsWith(prefix string) bool {
	return s.fill(len(prefix)) && string(s.unread[:len(prefix)]) == prefix
}

func (s *stream) skip(size int) {
	s.unread = s.unread[size:]
}

// stopReading makes the stream end after the bytes that it already holds.
func (s *stream) stopReading() {
	s.err = io.EOF
}

// failure returns the read error that the stream has come up against, if any.
func (s *stream) failure() error {
	if len(s.unread) > 0 || s.err == io.EOF {
		return nil
	}
	return s.err
}

// decode returns src as UTF-8 without a byte-order mark.
func decode(src io.Reader) stream {
	s := newStream(src)
	switch {
	case s.startsWith("\xff\xfe"):
		s = newStream(&utf16Reader{raw: s, bigEndian: false})
	case s.startsWith("\xfe\xff"):
		s = newStream(&utf16Reader{raw: s, bigEndian: true})
	}

	if char, size := s.peek(); char == '\uFEFF' {
		s.skip(size)
	}
	return s
}

// A utf16Reader gives UTF-8. A surrogate or half a unit becomes U+FFFD.
type utf16Reader struct {
	raw       stream
	bigEndian bool
}

// Read gives whole characters only, so it needs room for one in p. With less,
// it returns io.ErrShortBuffer.
func (r *utf16Reader) Read(p []byte) (int, error) {
	const unitSize = 2
	if len(p) < utf8.UTFMax {
		return 0, io.ErrShortBuffer
	}
	if !r.raw.fill(1) {
		return 0, r.raw.err
	}
	if !r.raw.fill(unitSize) {
		r.raw.skip(1)
		return utf8.EncodeRune(p, utf8.RuneError), nil
	}

	units := min(len(r.raw.unread)/unitSize, len(p)/utf8.UTFMax)
	in := r.raw.unread[:units*unitSize]
	ascii := r.copyASCII(p, in)
	out := p[:ascii]
	for i := ascii * unitSize; i < len(in); i += unitSize {
		unit := binary.LittleEndian.Uint16(in[i:])
		if r.bigEndian {
			unit = binary.BigEndian.Uint16(in[i:])
		}
		out = utf8.AppendRune(out, rune(unit))
	}
	r.raw.skip(len(in))
	return len(out), nil
}

// copyASCII is the fast path. It takes four units at a time from the start of
// in, for as long as they are ASCII, and returns how many it has put in out.
func (r *utf16Reader) copyASCII(out, in []byte) (units int) {
	for ; 2*units+8 <= len(in); units += 4 {
		four := binary.LittleEndian.Uint64(in[2*units : 2*units+8])
		if r.bigEndian {
			four = bits.RotateLeft64(four, -8) // Puts each low byte where little-endian has it.
		}
		if four&^0x007F007F007F007F != 0 {
			break
		}

		// Close the gaps between the bytes, then between the pairs.
		four = (four | four>>8) & 0x0000FFFF0000FFFF
		binary.LittleEndian.PutUint32(out[units:units+4], uint32(four|four>>16))
	}
	return units
}

// ==== Text: white space, lines and the end of the input ====

// A scanner reads the input and knows which line it is on.
type scanner struct {
	stream
	line int64
}

func newScanner(src io.Reader) *scanner {
	return &scanner{stream: decode(src), line: 1}
}

// errorf is fmt.Errorf with the current line in front.
func (s *scanner) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %w", s.line, fmt.Errorf(format, args...))
}

var asciiSpace = [256]bool{' ': true, '\t': true, '\n': true, '\v': true, '\f': true, '\r': true}

func isSpace(char rune) bool {
	if char < utf8.RuneSelf {
		return asciiSpace[char]
	}
	return char == '\u00A0' || char == '\u3000'
}

// skipSpace passes white space and reports whether anything follows. A line
// ends in LF, CRLF or CR.
func (s *scanner) skipSpace() bool {
	for {
		char, size := s.peek()
		if !isSpace(char) {
			return size > 0
		}
		s.skip(size)
		if char == '\n' || char == '\r' && !s.startsWith("\n") {
			s.line++
		}
	}
}

// ctrlZ marks the end of a file on DOS and Windows.
const ctrlZ = '\x1a'

// skipCtrlZ passes a Ctrl-Z and reports whether it is final: only white space
// follows. The line stays that of the Ctrl-Z, where the input should have ended.
func (s *scanner) skipCtrlZ() (final bool) {
	line := s.line
	s.skip(1)
	more := s.skipSpace()
	s.line = line
	return !more
}

// ==== Numbers: words become integers ====

const (
	maxQuoted = 24         // A word of more bytes is cut short in a message.
	maxDigits = 10_000_000 // Even endless zeros must be refused.
)

// A word sums up a run of characters, however long, in little memory.
type word struct {
	start []byte // Enough to quote.
	bad   bool   // It is no integer of 32 bits.
	value int64  // Meaningless if bad.
}

// add extends the word by the bytes of one character.
func (w *word) add(char []byte) {
	if !w.isLong() {
		w.start = append(w.start, char...)
	}
	w.value = 10*w.value + int64(char[0]-'0')
	if !isDigit(char[0]) || w.value > math.MaxUint32 {
		w.bad = true
	}
}

func (w word) isLong() bool {
	return len(w.start) > maxQuoted
}

// quoted uses ASCII only, in which look-alikes of digits stand out.
func (w word) quoted() string {
	if w.isLong() {
		return fmt.Sprintf("%+q...", w.start)
	}
	return fmt.Sprintf("%+q", w.start)
}

func isDigit(char byte) bool {
	return '0' <= char && char <= '9'
}

var errEnd = errors.New("the end of the input")

// word reads the next word, and gives up on a bad one once there is enough to
// quote. Its error is what it found in place of a word.
func (s *scanner) word() (word, error) {
	var w word
	s.skipSpace()
	for length := 0; ; length++ {
		char, size := s.peek()
		if char == ctrlZ {
			if s.skipCtrlZ() {
				break
			}
			w.add([]byte{ctrlZ})
			return w, nil
		}
		if size == 0 || isSpace(char) {
			break
		}
		if length == maxDigits {
			return w, fmt.Errorf("more than %d digits", maxDigits)
		}

		w.add(s.unread[:size])
		s.skip(size)
		if w.bad && w.isLong() {
			return w, nil
		}
	}

	if err := s.failure(); err != nil {
		return w, fmt.Errorf("a read error: %w", err)
	}
	if len(w.start) == 0 {
		return w, errEnd
	}
	return w, nil
}

// A badNumber is a word that is no integer from 0 to limit.
type badNumber struct {
	word  word
	limit int64
}

func (e badNumber) Error() string {
	return e.word.quoted()
}

// number reads an integer from 0 to limit. Its error is what it found instead.
func (s *scanner) number(limit int64) (uint32, error) {
	w, err := s.word()
	if err != nil {
		return 0, err
	}
	if w.bad || w.value > limit {
		return 0, badNumber{w, limit}
	}
	return uint32(w.value), nil
}

// expected makes a whole message of an error from number.
func (s *scanner) expected(what string, found error) error {
	if bad, ok := found.(badNumber); ok {
		what += fmt.Sprintf(" as an integer from 0 to %d", bad.limit)
	}
	return s.errorf("expected %s, found %w", what, found)
}

// ==== Flights: numbers get their meaning ====

const (
	maxBridges = 1_000_000_000
	maxFlights = 10_000_000
	maxTime    = math.MaxUint32
)

var zoneNames = [2]string{"domestic", "international"}

// A header is the first three numbers of the input.
type header struct {
	bridges int
	counts  [2]int // The flights in each zone.
}

func (h header) total() int {
	return h.counts[0] + h.counts[1]
}

func (s *scanner) header() (header, error) {
	bridges, err := s.number(maxBridges)
	if err == errEnd {
		return header{}, s.errorf(`expected the header "n m1 m2", found empty input`)
	}
	if err != nil {
		return header{}, s.expected("the number of bridges", err)
	}

	h := header{bridges: int(bridges)}
	for z, name := range zoneNames {
		count, err := s.number(maxFlights)
		if err != nil {
			return header{}, s.expected("the number of "+name+" flights", err)
		}
		h.counts[z] = int(count)
	}

	if h.total() > maxFlights {
		return header{}, s.errorf("expected at most %d flights in all, found %d", maxFlights, h.total())
	}
	return h, nil
}

// flights reads the flights of zone z into the memory of list, or into more if
// they do not fit.
func (s *scanner) flights(list []flight, h header, z int) ([]flight, error) {
	count := h.counts[z]
	list = list[:0]
	for len(list) < count {
		f, err := s.flight(h, z, len(list))
		if err != nil {
			return nil, err
		}

		if len(list) == cap(list) {
			list = grown(list, count)
		}
		list = append(list, f)
		list = s.appendUsualFlights(list, min(count, cap(list)))
	}
	return list, nil
}

// grown gives list twice the room, up to count flights. Left to itself, append
// would grow a long list in many small and costly steps.
func grown(list []flight, count int) []flight {
	doubled := make([]flight, 0, min(2*len(list), count))

	//lint:ignore S1011 The garbage collector cannot pause one long copy, and spins until it ends.
	for _, f := range list {
		doubled = append(doubled, f)
	}
	return doubled
}

// flight reads the flight of zone z that comes after the given number of others.
func (s *scanner) flight(h header, z, before int) (flight, error) {
	var times [2]uint32
	for i, name := range [2]string{"arrival", "departure"} {
		time, err := s.number(maxTime)
		if err == errEnd {
			read := z*h.counts[0] + before
			err = fmt.Errorf("%w (flights: %d declared, %d read)", err, h.total(), read)
		}
		if err != nil {
			return 0, s.expected("the "+name+" of "+flightName(z, before), err)
		}
		times[i] = time
	}

	arrival, departure := times[0], times[1]
	if departure <= arrival {
		return 0, s.errorf("%s departs at %d, not after its arrival at %d", flightName(z, before), departure, arrival)
	}
	return newFlight(arrival, departure), nil
}

func flightName(z, before int) string {
	return fmt.Sprintf("%s flight %d", zoneNames[z], before+1)
}

// finish returns a warning unless the input ends here.
func (s *scanner) finish() error {
	w, err := s.word()
	if err == errEnd {
		return nil
	}
	if err != nil {
		return s.expected("the end of the input", err)
	}
	return s.errorf("found %s after the last declared flight; the header's counts are probably wrong", w.quoted())
}

// ==== The fast path: usual flights, straight from the buffer ====

// appendUsualFlights extends list, up to count, by whole and valid flights that
// are already in the buffer. It stops before anything else and reports nothing.
func (s *scanner) appendUsualFlights(list []flight, count int) []flight {
	text := s.unread
	taken := 0
	for len(list) < count {
		arrival, middle, ok := usualTime(text, taken)
		if !ok {
			break
		}
		departure, end, ok := usualTime(text, middle)
		if !ok || departure <= arrival {
			break
		}
		list = append(list, newFlight(arrival, departure))
		taken = end
	}

	s.line += lineBreaks(text[:taken])
	s.skip(taken)
	return list
}

// usualTime reads, from text[at] on, a time of up to ten digits with ASCII white
// space on both sides. It returns the position after the last digit.
func usualTime(text []byte, at int) (time uint32, end int, ok bool) {
	const mostDigits = 10
	for at < len(text) && asciiSpace[text[at]] {
		at++
	}
	if at+mostDigits >= len(text) {
		return 0, 0, false
	}

	next := text[at : at+mostDigits+1]
	value, size := leadingDigits(binary.LittleEndian.Uint64(next))
	if asciiSpace[next[size]] { // Eight digits or fewer, as nearly always.
		return uint32(value), at + size, true
	}

	for size < mostDigits && isDigit(next[size]) {
		value = 10*value + uint64(next[size]-'0')
		size++
	}
	return uint32(value), at + size, asciiSpace[next[size]] && value <= maxTime
}

// leadingDigits converts, all at once, the digits that start eight bytes of
// text. The first byte is the lowest.
func leadingDigits(eight uint64) (value uint64, size int) {
	const eachByte = 0x0101010101010101
	digits := eight ^ ('0' * eachByte)

	// Adding 0x76 sets the top bit of a byte above 9. Most times have eight
	// digits, so the branch lets the processor start on the next one early.
	size = 8
	others := ((digits + 0x76*eachByte) | digits) & (0x80 * eachByte)
	if others != 0 {
		size = bits.TrailingZeros64(others) / 8
		digits <<= 64 - 8*size
	}

	// Join neighbours into numbers of two digits, then four, then eight.
	digits = (digits * (10<<8 + 1) >> 8) & 0x00FF00FF00FF00FF
	digits = (digits * (100<<16 + 1) >> 16) & 0x0000FFFF0000FFFF
	return digits * (10000<<32 + 1) >> 32, size
}

// lineBreaks counts as skipSpace does. The text must not end inside a CRLF. It
// goes from CR to CR, since a search for both bytes is slow when every line matches.
func lineBreaks(text []byte) int64 {
	breaks := int64(bytes.Count(text, []byte("\n")))
	for {
		at := bytes.IndexByte(text, '\r')
		if at < 0 {
			return breaks
		}
		text = text[at+1:]
		if len(text) == 0 || text[0] != '\n' {
			breaks++
		}
	}
}

// ==== Output: the answer, its chart and the warnings ====

// report is all that goes to stdout.
func report(h header, zones [2]zone, explain bool) string {
	dom, intl := zones[0], zones[1]
	best, most := bestSplit(h.bridges, dom, intl)
	if !explain {
		return fmt.Sprintln(most)
	}

	summary := fmt.Sprintf("%d of %d flights dock with %d domestic and %d international bridges.\n\n",
		most, h.total(), best, h.bridges-best)
	return summary + chart(h.bridges, best, most, dom, intl)
}

// chart draws the best split, which docks most planes, and the splits around it.
func chart(bridges, best, most int, dom, intl zone) string {
	const (
		maxRows  = 21
		barWidth = 20
		heading  = "bridges (dom + intl)"
	)
	splits := bridges + 1
	first := max(0, min(best-maxRows/2, splits-maxRows))
	last := min(bridges, first+maxRows-1)

	label := func(split int) string {
		return fmt.Sprintf("%d + %s", split, padded(bridges-split, bridges-first))
	}
	labelWidth := max(len(heading), len(label(last)))
	text := fmt.Sprintf("%*s  flights docked\n", labelWidth, heading)

	for split := first; split <= last; split++ {
		domestic := dom.dockedWith(split)
		international := intl.dockedWith(bridges - split)
		total := domestic + international
		sum := fmt.Sprintf("%s + %s = %s",
			padded(domestic, dom.dockedWith(last)),
			padded(international, intl.dockedWith(bridges-first)),
			padded(total, most))

		text += fmt.Sprintf("%*s  %s", labelWidth, label(split), sum)
		if bar := total * barWidth / max(most, 1); bar > 0 {
			text += "  " + strings.Repeat("#", bar)
		}
		if split == best {
			text += "  best"
		}
		text += "\n"
	}

	if splits > maxRows {
		text += fmt.Sprintf("\n%d of %d splits left out: %d above, %d below.\n", splits-maxRows, splits, first, bridges-last)
	}
	return text
}

// padded aligns n to the right of a column whose widest number is given.
func padded(n, widest int) string {
	return fmt.Sprintf("%*d", len(fmt.Sprint(widest)), n)
}

// firstTie returns a warning if the rule for equal times had a say.
func firstTie(zones [2]zone) error {
	const rule = "a bridge left at time t can be taken at time t, and planes that arrive together go in input order"
	for z, name := range zoneNames {
		if zones[z].tied {
			return fmt.Errorf("%s flights tie at time %d; %s", name, zones[z].tieTime, rule)
		}
	}
	return nil
}

// warn prints the warning, if there is one.
func warn(stderr io.Writer, warning error) {
	if warning != nil {
		fmt.Fprintln(stderr, "airport: warning:", warning)
	}
}
