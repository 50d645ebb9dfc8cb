package main

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand"
	"os"
	"reflect"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
	"testing/iotest"
	"unicode/utf16"
	"unicode/utf8"
)

const sample = "3 5 4\n1 5\n3 8\n6 10\n9 14\n13 18\n2 11\n4 15\n7 17\n12 16\n"

type outcome struct {
	code           int
	stdout, stderr string
}

func runOn(stdin io.Reader, args ...string) outcome {
	var stdout, stderr strings.Builder
	code := run(args, stdin, &stdout, &stderr)
	return outcome{code, stdout.String(), stderr.String()}
}

func refused(message string) outcome { return outcome{code: 1, stderr: "airport: " + message + "\n"} }

func checkOutcome(t *testing.T, got, want outcome) {
	t.Helper()
	if got != want {
		t.Errorf("\n got %#v\nwant %#v", got, want)
	}
}

// pieces delivers at most size bytes per read.
type pieces struct {
	io.Reader
	size int
}

func (r pieces) Read(p []byte) (int, error) { return r.Reader.Read(p[:min(len(p), r.size)]) }

// expect runs the input whole and in pieces.
func expect(t *testing.T, input string, want outcome, args ...string) {
	t.Helper()
	for _, size := range []int{1, 3, 61, bufferSize} {
		checkOutcome(t, runOn(pieces{strings.NewReader(input), size}, args...), want)
	}
	checkOutcome(t, runOn(iotest.DataErrReader(strings.NewReader(input)), args...), want)
}

func inUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune("\uFEFF" + text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func replaced(oldNew ...string) string { return strings.NewReplacer(oldNew...).Replace(sample) }

// nearLastTime moves a flight of sample 1, the line break before it included, to end by maxTime.
func nearLastTime(line string) string {
	var arrival, departure int64
	fmt.Sscan(line, &arrival, &departure)
	return fmt.Sprint("\n", maxTime-18+arrival, maxTime-18+departure)
}

// savedForms are all sample 1.
var savedForms = map[string]string{
	"LF":                      sample,
	"CRLF":                    replaced("\n", "\r\n"),
	"CR":                      replaced("\n", "\r"),
	"tabs":                    replaced(" ", "\t"),
	"form feeds":              replaced(" ", "\v", "\n", "\f"),
	"blank lines":             "\n" + replaced("\n", "\n\n"),
	"trailing spaces":         replaced("\n", " \n"),
	"indented":                replaced("\n", "\n  ", " ", "   "),
	"one line":                replaced("\n", " "),
	"one number a line":       replaced(" ", "\n"),
	"indented single numbers": replaced(" ", "\n ", "\n", "\n "),
	"no final newline":        strings.TrimSpace(sample),
	"no-break spaces":         replaced(" ", "\u00A0"),
	"ideographic spaces":      replaced(" ", "\u3000", "\n", "\u3000\n"),
	"Ctrl-Z":                  sample + "\x1a",
	"Ctrl-Z after the number": strings.TrimSpace(sample) + "\x1a",
	"Ctrl-Z and a newline":    sample + "\x1a\r\n",
	"space before CRLF":       replaced("\n", " \r\n"),
	"aligned columns":         replaced(" ", "           ", "\n", "\n          "),
	"ten digits":              regexp.MustCompile(`\n\d+ \d+`).ReplaceAllStringFunc(sample, nearLastTime),
	"leading zeros":           replaced(" ", " 0000000", "\n1", "\n0000001"),
	"many leading zeros":      replaced(" ", " "+strings.Repeat("0", 40)),
	"UTF-8 mark":              "\uFEFF" + sample,
	"UTF-16 LE":               inUTF16(binary.LittleEndian, replaced("\n", "\r\n")),
	"UTF-16 BE":               inUTF16(binary.BigEndian, replaced(" ", "\u3000")+"\x1a"),
}

func TestSavedForms(t *testing.T) {
	for name, input := range savedForms {
		t.Run(name, func(t *testing.T) { expect(t, input, outcome{stdout: "7\n"}) })
	}
}

func TestEveryByteAtTheBufferEdge(t *testing.T) {
	const shifted = "3 5 4\n10000001 10000005\r\n10000003\u300010000008\n10000006\u00A010000010\n10000009 10000014\n" +
		"10000013 100000018\n2 11\n4 15\n7 17\n12 16\n"
	for before := 0; before <= len(shifted); before++ {
		input := strings.Repeat(" ", bufferSize-before) + shifted
		checkOutcome(t, runOn(strings.NewReader(input)), outcome{stdout: "7\n"})
	}
	// An odd piece size splits UTF-16 units.
	input := inUTF16(binary.LittleEndian, strings.Repeat(" ", bufferSize/2-20)+shifted)
	expect(t, input, outcome{stdout: "7\n"})
	expect(t, strings.Repeat("0", 2*bufferSize)+sample, outcome{stdout: "7\n"})
}

func TestUTF16ThatGrowsPastTheBuffer(t *testing.T) {
	expect(t, inUTF16(binary.BigEndian, strings.Repeat("\u3000", 2*bufferSize)+sample), outcome{stdout: "7\n"})
}

func TestUTF16ReaderStatesTheRoomItNeeds(t *testing.T) {
	reader := &utf16Reader{raw: newStream(strings.NewReader("\x30\x00\x007")), bigEndian: true}
	if n, err := reader.Read(make([]byte, utf8.UTFMax-1)); n != 0 || err != io.ErrShortBuffer {
		t.Errorf("a short buffer gets %d bytes and error %v", n, err)
	}
	if text, err := io.ReadAll(pieces{reader, utf8.UTFMax}); string(text) != "\u30007" || err != nil {
		t.Errorf("the least buffer gets %q and error %v", text, err)
	}
}

// Each bit of a unit is set in turn, at each place in and after a group of four.
func TestUTF16ReaderKeepsEveryUnitAtEveryPlace(t *testing.T) {
	for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
		for bit := 0; bit < 16; bit++ {
			for place := 0; place < 11; place++ {
				chars := []rune("0123456789\n")
				chars[place] = 1 << bit
				want := string(chars)

				unmarked := inUTF16(order, want)[2:]
				reader := &utf16Reader{raw: newStream(strings.NewReader(unmarked)), bigEndian: order == binary.BigEndian}
				if got, err := io.ReadAll(reader); string(got) != want || err != nil {
					t.Errorf("%v: got %+q and error %v, want %+q", order, got, err, want)
				}
			}
		}
	}
}

func TestLineBreaks(t *testing.T) {
	for text, want := range map[string]int64{
		"":                0,
		"1 2":             0,
		"\r":              1,
		"\r\n":            1,
		"\n\r":            2,
		"\r\r\n\n":        3,
		"1\r\n2\r3\n4\r5": 4,
	} {
		if got := lineBreaks([]byte(text)); got != want {
			t.Errorf("%q has %d line breaks, want %d", text, got, want)
		}
	}
}

func tieWarning(zone string, time int) string {
	return fmt.Sprintf("airport: warning: %s flights tie at time %d; a bridge left at time t can be taken at time t, "+
		"and planes that arrive together go in input order\n", zone, time)
}

func extraWarning(line int, quoted string) string {
	return fmt.Sprintf("airport: warning: line %d: found %s after the last declared flight; "+
		"the header's counts are probably wrong\n", line, quoted)
}

var answered = []struct{ name, input, answer, warnings string }{
	{"sample 2", "2 4 6 20 30 40 50 21 22 41 42 1 19 2 18 3 4 5 6 7 8 9 10", "4", ""},
	{"no bridges", "0 1 1\n1 2\n3 4\n", "0", ""},
	{"no flights", "5 0 0\n", "0", ""},
	{"no domestic flights", "2 0 4\n4 8\n1 6\n2 3\n5 7\n", "3", ""},
	{"no international flights", "2 5 0\n5 9\n1 4\n3 8\n2 6\n7 10\n", "4", ""},
	{"nothing at all", "0 0 0", "0", ""},
	{"most bridges", "1000000000 2 1\n1 4\n2 5\n3 6\n", "3", ""},
	{"extreme times", "1 3 0\n4294967294 4294967295\n0 2147483648\n2147483647 2147483649\n", "2", ""},

	{"one flight too many", sample + "20 30\n", "7", extraWarning(11, `"20"`)},
	{"the answer pasted too", sample + "\nOutput: 7", "7", extraWarning(12, `"Output:"`)},
	{"data after Ctrl-Z", sample + "\x1a\n7", "7", extraWarning(11, `"\x1a"`)},
	{"many flights too many", "1 1 0\n1 2\n" + strings.Repeat("3 4\n", 20), "1", extraWarning(3, `"3"`)},

	{"arrival at a departure", "1 2 1\n1 5\n5 9\n20 30\n", "2", tieWarning("domestic", 5)},
	{"arrivals together", "1 3 0\n1 9\n1 3\n4 5\n", "1", tieWarning("domestic", 1)},
	{"arrivals together, short first", "1 0 3\n4 5\n0 3\n0 9\n", "2", tieWarning("international", 0)},
	{"many ties", "2 3 2\n1 2\n2 3\n3 4\n7 8\n8 9\n", "5", tieWarning("domestic", 2)},
	{"a tie and extra data", "1 2 0\n1 5\n5 9\n20 30\n", "2", tieWarning("domestic", 5) + extraWarning(4, `"20"`)},
	{"ties across zones", "2 1 2\n1 5\n1 3\n5 9\n", "3", ""},
	{"departures together", "2 3 0\n1 5\n2 5\n6 7\n", "3", ""},
	{"identical flights", "1 2 0\n1 5\n1 5\n", "1", ""},
	{"ties among remote planes", "1 4 0\n1 9\n2 4\n2 5\n5 6\n", "1", ""},
}

func TestAnswersAndWarnings(t *testing.T) {
	for _, c := range answered {
		t.Run(c.name, func(t *testing.T) { expect(t, c.input, outcome{0, c.answer + "\n", c.warnings}) })
	}
}

const (
	badBridges   = "line 1: expected the number of bridges as an integer from 0 to 1000000000, found "
	badArrival   = "line 3: expected the arrival of domestic flight 2 as an integer from 0 to 4294967295, found "
	badDeparture = "line 3: expected the departure of domestic flight 2 as an integer from 0 to 4294967295, found "
	emptyInput   = `expected the header "n m1 m2", found empty input`
)

// line3 puts a line where the fast path meets it first.
func line3(text string) string { return replaced("\n3 8\n", "\n"+text+"\n") }

var refusals = []struct{ name, input, message string }{
	{"empty", "", "line 1: " + emptyInput},
	{"blank", "\uFEFF \n\x1a", "line 2: " + emptyInput},
	{"short header", "3 5", "line 1: expected the number of international flights, found the end of the input"},
	{"half a flight", "1 2 0\n1 2\n3\x1a\n",
		"line 3: expected the departure of domestic flight 2, found the end of the input (flights: 2 declared, 1 read)"},
	{"missing flight", replaced("12 16\n", ""),
		"line 10: expected the arrival of international flight 4, found the end of the input (flights: 9 declared, 8 read)"},
	{"empty promise", "1 10000000 0\n1 2",
		"line 2: expected the arrival of domestic flight 2, found the end of the input (flights: 10000000 declared, 1 read)"},

	{"negative", line3("-1 8"), badArrival + `"-1"`},
	{"plus sign", line3("+3 8"), badArrival + `"+3"`},
	{"fraction", line3("1.5 8"), badArrival + `"1.5"`},
	{"comma", line3("1,5"), badArrival + `"1,5"`},
	{"suffix", line3("3 5x"), badDeparture + `"5x"`},
	{"suffix after eight digits", line3("3 12345678x"), badDeparture + `"12345678x"`},
	{"the character after 9", line3("3 8:"), badDeparture + `"8:"`},
	{"the character before 0", line3("3 8/"), badDeparture + `"8/"`},
	{"full-width digit", line3("3 \uFF18"), badDeparture + `"\uff18"`},
	{"Latin-1 space", line3("3\xa08"), badArrival + `"3\xa08"`},
	{"inner Ctrl-Z", line3("3 8\x1a"), badDeparture + `"8\x1a"`},
	{"inner mark", line3("\uFEFF3 8"), badArrival + `"\ufeff3"`},
	{"title", "Sample 1\n" + sample, badBridges + `"Sample"`},
	{"binary", "\x7fELF\x02\x00\xff", badBridges + `"\x7fELF\x02\x00\xff"`},
	{"long word", strings.Repeat("x", 100), badBridges + `"` + strings.Repeat("x", 25) + `"...`},
	{"UTF-16 without a mark", inUTF16(binary.LittleEndian, sample)[2:], badBridges + `"3\x00"`},
	{"UTF-16 cut short", "\xff\xfe3\x004", badBridges + `"3\ufffd"`},
	{"UTF-16 that looks like ASCII", inUTF16(binary.LittleEndian, "1 2 0\n1 2 ") + "\n3 4\n" + strings.Repeat(" ", 41),
		`line 2: expected the arrival of domestic flight 2 as an integer from 0 to 4294967295, found "\u330a\u3420\u200a` +
			strings.Repeat(`\u2020`, 6) + `"...`},

	{"departure before arrival", line3("9 5"), "line 3: domestic flight 2 departs at 5, not after its arrival at 9"},
	{"departure at arrival, CR", "1 0 1\r\r7 7\r", "line 3: international flight 1 departs at 7, not after its arrival at 7"},
	{"line count on the fast path", "1 99 0\r\n" + strings.Repeat("1 2\r\n", 50) + strings.Repeat("2 2\r\n", 49),
		"line 52: domestic flight 51 departs at 2, not after its arrival at 2"},

	{"line count with every kind of break", "1 99 0" + strings.Repeat(" \r\n1\r\r\n2\n\r", 50) + "2\n2\n" + strings.Repeat("1 2\n", 48),
		"line 252: domestic flight 51 departs at 2, not after its arrival at 2"},
	{"the first of two faults", line3("9 5\nx"), "line 3: domestic flight 2 departs at 5, not after its arrival at 9"},
	{"suffix after nine digits", line3("3 123456789x"), badDeparture + `"123456789x"`},
	{"suffix after ten digits", line3("3 1234567890x"), badDeparture + `"1234567890x"`},
	{"eleven digits", line3("3 10000000008"), badDeparture + `"10000000008"`},
	{"control character", line3("3 \x018"), badDeparture + `"\x018"`},
	{"UTF-16 with a digit in a low byte", inUTF16(binary.BigEndian, line3("3 \u0138")), badDeparture + `"\u0138"`},
	{"UTF-16 surrogates", inUTF16(binary.LittleEndian, line3("3 \U0001D7D6")), badDeparture + `"\ufffd\ufffd"`},

	{"too many bridges", "1000000001 0 0", badBridges + `"1000000001"`},
	{"too many in a zone", "1 10000001 0",
		`line 1: expected the number of domestic flights as an integer from 0 to 10000000, found "10000001"`},
	{"too many in all", "1 5000000 5000001\n", "line 1: expected at most 10000000 flights in all, found 10000001"},
	{"time 2^32", line3("3 4294967296"), badDeparture + `"4294967296"`},
	{"time 2^64 + 8", line3("3 18446744073709551624"), badDeparture + `"18446744073709551624"`},
}

func TestRefusals(t *testing.T) {
	for _, c := range refusals {
		t.Run(c.name, func(t *testing.T) { expect(t, c.input, refused(c.message)) })
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// endless repeats text for ever.
func endless(text string) io.Reader {
	block := strings.Repeat(text, bufferSize)
	at := 0
	return readerFunc(func(p []byte) (int, error) {
		n := copy(p, block[at:])
		at = (at + n) % len(text)
		return n, nil
	})
}

func TestEndlessWords(t *testing.T) {
	for char, message := range map[string]string{
		"9":    badBridges + `"` + strings.Repeat("9", 25) + `"...`,
		"\x00": badBridges + `"` + strings.Repeat(`\x00`, 25) + `"...`,
		"0":    "line 1: expected the number of bridges, found more than 10000000 digits",
	} {
		checkOutcome(t, runOn(endless(char)), refused(message))
	}
}

func TestMostFlights(t *testing.T) {
	// All are on the ground together, so each bridge docks one plane.
	input := io.MultiReader(strings.NewReader("1234567 9000000 1000000\n"), io.LimitReader(endless("1 2\n"), 4*maxFlights))
	checkOutcome(t, runOn(input), outcome{stdout: "1234567\n"})
}

func TestMemoryFollowsTheDataNotTheHeader(t *testing.T) {
	const promise = 8 * maxFlights // The bytes that the declared flights would take.
	for _, header := range []string{"1 10000000 0", "1 0 10000000", "1000000000 1 9999999", "1000000000 150000 9850000"} {
		for _, flights := range []int{1, 200_000} {
			input := strings.NewReader(header + strings.Repeat("\n1 2", flights))
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			got := runOn(input)
			runtime.ReadMemStats(&after)

			ending := fmt.Sprintf("found the end of the input (flights: 10000000 declared, %d read)\n", flights)
			if got.code != 1 || !strings.HasSuffix(got.stderr, ending) {
				t.Errorf("%s and %d flights give %#v", header, flights, got)
			}
			if allocated := after.TotalAlloc - before.TotalAlloc; allocated > promise/10 {
				t.Errorf("%s and %d flights allocate %d bytes", header, flights, allocated)
			}
		}
	}
}

func TestNoFlightIsLostAsTheListGrows(t *testing.T) {
	rng := rand.New(rand.NewSource(5))
	p := problem{20_000, [2][]stay{randomStays(rng, 100_001, maxTime), randomStays(rng, 250_000, maxTime)}}
	if got, want := runOn(strings.NewReader(p.String())).stdout, fmt.Sprintln(heapFree(p)); got != want {
		t.Errorf("got %q, the heap-free method gives %q", got, want)
	}
}

func TestReadErrors(t *testing.T) {
	failingAfter := func(text string) io.Reader {
		return io.MultiReader(strings.NewReader(text), iotest.ErrReader(errors.New("bad disk")))
	}
	checkOutcome(t, runOn(failingAfter("")), refused("line 1: expected the number of bridges, found a read error: bad disk"))
	checkOutcome(t, runOn(failingAfter("1 1 0\n1 2")),
		refused("line 2: expected the departure of domestic flight 1, found a read error: bad disk"))
	checkOutcome(t, runOn(failingAfter(sample)),
		outcome{0, "7\n", "airport: warning: line 11: expected the end of the input, found a read error: bad disk\n"})
}

func TestWriteError(t *testing.T) {
	for _, args := range [][]string{nil, {"-explain"}} {
		reader, closed := io.Pipe()
		reader.CloseWithError(errors.New("disk full"))
		var stderr strings.Builder
		code := run(args, strings.NewReader(sample), closed, &stderr)
		checkOutcome(t, outcome{code: code, stderr: stderr.String()}, refused("cannot write the answer: disk full"))
	}
}

func TestAnswerComesBeforeAnyWaitOnAPipe(t *testing.T) {
	for _, input := range []string{sample, savedForms["CR"], savedForms["UTF-16 LE"], strings.TrimSpace(sample) + "\u3000"} {
		for _, size := range []int{1, bufferSize} {
			var stdout strings.Builder
			wait := readerFunc(func([]byte) (int, error) {
				if stdout.String() != "7\n" {
					t.Errorf("%q: waits with %q printed", input, stdout.String())
				}
				return 0, io.EOF
			})
			if code := run(nil, io.MultiReader(pieces{strings.NewReader(input), size}, wait), &stdout, io.Discard); code != 0 {
				t.Errorf("%q: exit code %d", input, code)
			}
		}
	}
}

// terminal is a character device that delivers a line per read.
type terminal struct {
	t     *testing.T
	typed string
}

func (*terminal) Stat() (fs.FileInfo, error) {
	return fstest.MapFS{"tty": {Mode: fs.ModeDevice | fs.ModeCharDevice}}.Stat("tty")
}

func (r *terminal) Read(p []byte) (int, error) {
	if r.typed == "" {
		r.t.Fatal("waits for Ctrl-D")
	}
	n := copy(p, r.typed[:strings.IndexByte(r.typed, '\n')+1])
	r.typed = r.typed[n:]
	return n, nil
}

func TestTerminalNeedsNoCtrlD(t *testing.T) {
	checkOutcome(t, runOn(&terminal{t, sample}), outcome{stdout: "7\n"})
	checkOutcome(t, runOn(&terminal{t, "1 1 0\n1 2 3\n"}), outcome{0, "1\n", extraWarning(2, `"3"`)})
}

func TestTerminalRefusesABadFlightAtOnce(t *testing.T) {
	checkOutcome(t, runOn(&terminal{t, "1 9 0\n9 5" + strings.Repeat(" ", 20) + "\n"}),
		refused("line 2: domestic flight 1 departs at 5, not after its arrival at 9"))
	checkOutcome(t, runOn(&terminal{t, "1 3 1\n1 2 9 5 1000000000\n"}),
		refused("line 2: domestic flight 2 departs at 5, not after its arrival at 9"))

	// However many good flights and further numbers share its line.
	for before := 0; before < 40; before++ {
		for after := 0; after < 5; after++ {
			typed := "1 0 99\n" + strings.Repeat("1 2 ", before) + "9 5" + strings.Repeat(" 1000000000", after) + "\n"
			want := fmt.Sprintf("line 2: international flight %d departs at 5, not after its arrival at 9", before+1)
			checkOutcome(t, runOn(&terminal{t, typed}), refused(want))
		}
	}
}

func TestCommandLine(t *testing.T) {
	_, missing := os.Open("no\nfile")
	for _, c := range []struct {
		args []string
		want outcome
	}{
		{[]string{"-"}, outcome{stdout: "7\n"}},
		{[]string{"testdata/sample2.in"}, outcome{stdout: "4\n"}},
		{[]string{"-h"}, outcome{stdout: usage}},
		{[]string{"--help"}, outcome{stdout: usage}},
		{[]string{"-x"}, outcome{2, "", "airport: flag provided but not defined: -x\n" + usage}},
		{[]string{"a.in", "-explain"}, outcome{2, "", "airport: expected nothing after FILE, found \"-explain\"\n" + usage}},
		{[]string{"no\nfile"}, refused(`open no\nfile: ` + errors.Unwrap(missing).Error())},
	} {
		expect(t, sample, c.want, c.args...)
	}
	if got := runOn(nil, "testdata"); got.code != 1 || got.stdout != "" || !strings.Contains(got.stderr, "read testdata") {
		t.Errorf("a folder as FILE gives %#v", got)
	}
}

func TestExplain(t *testing.T) {
	expect(t, sample, outcome{stdout: `7 of 9 flights dock with 2 domestic and 1 international bridges.

bridges (dom + intl)  flights docked
               0 + 3  0 + 4 = 4  ###########
               1 + 2  3 + 3 = 6  #################
               2 + 1  5 + 2 = 7  ####################  best
               3 + 0  5 + 0 = 5  ##############
`}, "-explain")
	expect(t, "1 0 0", outcome{stdout: `0 of 0 flights dock with 0 domestic and 1 international bridges.

bridges (dom + intl)  flights docked
               0 + 1  0 + 0 = 0  best
               1 + 0  0 + 0 = 0
`}, "-explain")
}

func TestExplainShowsTheRowsAroundTheBest(t *testing.T) {
	row := regexp.MustCompile(`(?m)^ *(\d+) \+ +\d+ +\d+ \+ +\d+ = +\d+ *#*(  best)?$`)
	for _, c := range []struct {
		bridges, domestic, first, best int // The domestic planes are all on the ground together.
		ending                         string
	}{
		{20, 5, 0, 5, "#\n"},
		{21, 5, 0, 5, "\n1 of 22 splits left out: 0 above, 1 below.\n"},
		{50, 60, 30, 50, "\n30 of 51 splits left out: 30 above, 0 below.\n"},
		{1e9, 40, 30, 40, "\n999999980 of 1000000001 splits left out: 30 above, 999999950 below.\n"},
	} {
		input := fmt.Sprintln(c.bridges, c.domestic, 0) + strings.Repeat("1 2\n", c.domestic)
		text := runOn(strings.NewReader(input), "-explain").stdout
		rows := row.FindAllStringSubmatch(text, -1)
		ok := len(rows) == 21 && strings.HasSuffix(text, c.ending)
		for i, r := range rows {
			ok = ok && r[1] == strconv.Itoa(c.first+i) && (r[2] != "") == (c.first+i == c.best) &&
				strings.Index(r[0], "=") == strings.Index(rows[0][0], "=")
		}
		if !ok {
			t.Errorf("want %+v in aligned rows, got\n%s", c, text)
		}
	}
}

// decoded is the input as UTF-8 without a byte-order mark.
func decoded(input string) string {
	for mark, order := range map[string]binary.ByteOrder{"\xff\xfe": binary.LittleEndian, "\xfe\xff": binary.BigEndian} {
		if strings.HasPrefix(input, mark) {
			var units []uint16
			for i := 2; i+1 < len(input); i += 2 {
				units = append(units, order.Uint16([]byte(input[i:i+2])))
			}
			return string(utf16.Decode(units)) + strings.Repeat("?", len(input)%2)
		}
	}
	return strings.TrimPrefix(input, "\uFEFF")
}

// referenceParse is the input format, slowly. It returns the line of the first
// fault, or 0.
func referenceParse(input string) (p problem, trailing bool, badLine int) {
	const spaces = " \t\n\v\f\r\u00A0\u3000"
	text := decoded(input)
	if trimmed := strings.TrimRight(text, spaces); strings.HasSuffix(trimmed, "\x1a") {
		text = strings.TrimSuffix(trimmed, "\x1a")
	}
	var words []string
	var lineOf []int
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	for i, line := range lines {
		for _, word := range strings.FieldsFunc(line, func(char rune) bool { return strings.ContainsRune(spaces, char) }) {
			words = append(words, word)
			lineOf = append(lineOf, i+1)
		}
	}
	words = append(words, "the end")
	lineOf = append(lineOf, len(lines))

	next := func(low, high int64) int64 {
		if badLine != 0 {
			return 0
		}
		value, err := strconv.ParseUint(words[0], 10, 63)
		if err != nil || int64(value) < low || int64(value) > high {
			badLine = lineOf[0]
		}
		words = words[1:]
		lineOf = lineOf[1:]
		return int64(value)
	}

	p.bridges = int(next(0, 1e9))
	domestic := next(0, 1e7)
	for z, count := range [2]int64{domestic, next(0, 1e7-domestic)} {
		for ; count > 0 && badLine == 0; count-- {
			arrival := next(0, 1<<32-1)
			p.zones[z] = append(p.zones[z], stay{arrival, next(arrival+1, 1<<32-1)})
		}
	}
	return p, len(words) > 1, badLine
}

func FuzzScanner(f *testing.F) {
	add := func(input string) {
		f.Add(input, uint16(0))
		f.Add(input, uint16(bufferSize-1))
	}
	for _, input := range savedForms {
		add(input)
	}
	for _, c := range answered {
		add(c.input)
	}
	for _, c := range refusals {
		add(c.input)
	}
	add(readFile(f, "testdata/size-100-short-stays.in"))

	f.Fuzz(func(t *testing.T, input string, pieceSize uint16) {
		want, trailing, badLine := referenceParse(input)
		in := newScanner(pieces{strings.NewReader(input), int(pieceSize) + 1})
		h, err := in.header()
		var zones [2][]flight
		for z := 0; z < len(zones) && err == nil; z++ {
			zones[z], err = in.flights([]flight{}, h, z)
		}
		switch {
		case badLine != 0:
			if err == nil || !strings.HasPrefix(err.Error(), fmt.Sprintf("line %d: ", badLine)) {
				t.Fatalf("got error %v, want one for line %d", err, badLine)
			}
		case err != nil:
			t.Fatalf("got error %v, want\n%v", err, want)
		case h.bridges != want.bridges || !reflect.DeepEqual(zones, [2][]flight{packed(want.zones[0]), packed(want.zones[1])}):
			t.Fatalf("got %d bridges and flights %x, want\n%v", h.bridges, zones, want)
		case (in.finish() != nil) != trailing:
			t.Fatalf("the reference finds trailing data: %t; the scanner disagrees", trailing)
		}
		if got := runOn(strings.NewReader(input), "-explain"); (got.code == 0) != (badLine == 0) {
			t.Fatalf("got %#v, while the reference's bad line is %d", got, badLine)
		}
	})
}
