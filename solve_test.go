package main

import (
	"flag"
	"fmt"
	"math/rand"
	"os"
	"path/filepath"
	"sort"
	"strconv"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write testdata/*.ans from the heap-free method")

// The witnesses share no code with the solver, not even its packed flights.
type stay struct{ arrival, departure int64 }

type problem struct {
	bridges int
	zones   [2][]stay
}

func (p problem) String() string {
	var text strings.Builder
	fmt.Fprintln(&text, p.bridges, len(p.zones[0]), len(p.zones[1]))
	for _, stays := range p.zones {
		for _, s := range stays {
			fmt.Fprintln(&text, s.arrival, s.departure)
		}
	}
	return text.String()
}

func byArrival(stays []stay) []stay {
	sorted := append([]stay(nil), stays...)
	sort.SliceStable(sorted, func(i, j int) bool { return sorted[i].arrival < sorted[j].arrival })
	return sorted
}

// docks is the statement: a plane docks unless its zone's bridges are all taken.
func docks(sorted []stay, bridges int) (docked int) {
	var atBridges []stay
	for _, plane := range sorted {
		staying := atBridges[:0]
		for _, other := range atBridges {
			if other.departure > plane.arrival {
				staying = append(staying, other)
			}
		}
		atBridges = staying
		if len(atBridges) < bridges {
			atBridges = append(atBridges, plane)
			docked++
		}
	}
	return docked
}

// bruteForce simulates the statement once per split.
func bruteForce(p problem) (split, docked int) {
	dom, intl := byArrival(p.zones[0]), byArrival(p.zones[1])
	for i := 0; i <= p.bridges; i++ {
		if total := docks(dom, i) + docks(intl, p.bridges-i); total > docked {
			split = i
			docked = total
		}
	}
	return split, docked
}

// chains counts the docked planes for 0..bridges bridges without a heap: bridge
// 1 chains all the flights it can, bridge 2 chains the rest, and so on.
func chains(stays []stay, bridges int) []int {
	sorted := byArrival(stays)
	skip := make([]int, len(sorted)+1) // Flights i..i+skip[i]-1 are taken.
	firstFrom := func(time int64) int {
		i := sort.Search(len(sorted), func(i int) bool { return sorted[i].arrival >= time })
		for ; skip[i] > 0; i += skip[i] {
			skip[i] += skip[i+skip[i]]
		}
		return i
	}
	docked := make([]int, bridges+1)
	for k := 1; k <= bridges; k++ {
		docked[k] = docked[k-1]
		for i := firstFrom(0); i < len(sorted); i = firstFrom(sorted[i].departure) {
			skip[i] = 1
			docked[k]++
		}
	}
	return docked
}

func heapFree(p problem) (docked int) {
	dom, intl := chains(p.zones[0], p.bridges), chains(p.zones[1], p.bridges)
	for i := range dom {
		if total := dom[i] + intl[p.bridges-i]; total > docked {
			docked = total
		}
	}
	return docked
}

func packed(stays []stay) []flight {
	flights := make([]flight, len(stays))
	for i, s := range stays {
		flights[i] = newFlight(uint32(s.arrival), uint32(s.departure))
	}
	return flights
}

var sharedSimulator simulator // Shared so that anything one zone leaves behind shows.

func simulated(stays []stay, bridges int) zone {
	return sharedSimulator.simulate(packed(stays), bridges)
}

// checkAgainstBruteForce returns the brute force's answer.
func checkAgainstBruteForce(t *testing.T, p problem) int {
	t.Helper()
	split, docked := bestSplit(p.bridges, simulated(p.zones[0], p.bridges), simulated(p.zones[1], p.bridges))
	wantSplit, want := bruteForce(p)
	if split != wantSplit || docked != want {
		t.Fatalf("%d dock at split %d, want %d at split %d, for\n%v", docked, split, want, wantSplit, p)
	}
	return want
}

// eachOrdering visits every way to pair up the given times.
func eachOrdering(times []int64, stays []stay, visit func([]stay)) {
	if len(times) == 0 {
		visit(stays)
	}
	for i := 1; i < len(times); i++ {
		rest := append(append([]int64(nil), times[1:i]...), times[i+1:]...)
		eachOrdering(rest, append(stays, stay{times[0], times[i]}), visit)
	}
}

func TestEveryOrderingZoneAndBridgeCountUpToFiveFlights(t *testing.T) {
	rng := rand.New(rand.NewSource(1))
	times := []int64{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}
	for flights, want := range []int{1, 1, 3, 15, 105, 945} {
		orderings := 0
		eachOrdering(times[:2*flights], nil, func(stays []stay) {
			orderings++
			for zones := 0; zones < 1<<flights; zones++ {
				var p problem
				for _, i := range rng.Perm(flights) {
					p.zones[zones>>i&1] = append(p.zones[zones>>i&1], stays[i])
				}
				for p.bridges = 0; p.bridges <= flights+1; p.bridges++ {
					checkAgainstBruteForce(t, p)
				}
			}
		})
		if orderings != want {
			t.Errorf("%d flights have %d orderings, want %d", flights, orderings, want)
		}
	}
}

// randomStays draws times up to last, so a small last makes ties.
func randomStays(rng *rand.Rand, count int, last int64) []stay {
	stays := make([]stay, count)
	longest := 1 + last>>rng.Intn(6)
	for i := range stays {
		arrival := rng.Int63n(last)
		stays[i] = stay{arrival, arrival + 1 + rng.Int63n(longest)%(last-arrival)}
	}
	return stays
}

var lastTimes = []int64{10, 300, 1e5, 1e8, maxTime}

func TestRandomCasesAgainstBruteForce(t *testing.T) {
	rng := rand.New(rand.NewSource(2))
	for i := 0; i < 5000; i++ {
		last := lastTimes[i%len(lastTimes)]
		p := problem{rng.Intn(30), [2][]stay{randomStays(rng, rng.Intn(60), last), randomStays(rng, rng.Intn(60), last)}}
		if want := checkAgainstBruteForce(t, p); heapFree(p) != want {
			t.Fatalf("the heap-free method gives %d, want %d, for\n%v", heapFree(p), want, p)
		}
	}
}

func TestEveryBridgeCountOfLargeZonesAgainstChains(t *testing.T) {
	rng := rand.New(rand.NewSource(3))
	for _, last := range lastTimes {
		for _, count := range []int{100, 1000, 10000, 100000} {
			stays := randomStays(rng, count, last)
			bridges := 1 + rng.Intn(count)
			z := simulated(stays, bridges)
			for k, want := range chains(stays, bridges) {
				if got := z.dockedWith(k); got != want {
					t.Fatalf("%d flights up to time %d: %d bridges dock %d, want %d", count, last, k, got, want)
				}
			}
		}
	}
}

func TestNoTieThatChangesACountGoesUnnoticed(t *testing.T) {
	rng := rand.New(rand.NewSource(4))
	changed := 0
	for i := 0; i < 20000; i++ {
		stays := randomStays(rng, 2+rng.Intn(5), 15)
		bridges := 1 + rng.Intn(3)
		z := simulated(stays, bridges)
		// Break each tie at random instead.
		var untied []stay
		for _, s := range stays {
			untied = append(untied, stay{s.arrival<<20 + rng.Int63n(1<<20), s.departure<<20 + rng.Int63n(1<<20)})
		}
		untied = byArrival(untied)
		for k := 1; k <= bridges; k++ {
			if docks(untied, k) != z.dockedWith(k) {
				changed++
				if !z.tied {
					t.Fatalf("no tie noted in %v, though it changes the count for %d bridges", stays, k)
				}
			}
		}
	}
	if changed == 0 {
		t.Error("no tie changed a count, so nothing was tested")
	}
}

func testdataInputs(t *testing.T) []string {
	inputs, err := filepath.Glob("testdata/*.in")
	if err != nil || len(inputs) == 0 {
		t.Fatalf("no inputs in testdata: %v", err)
	}
	return inputs
}

func answerFile(input string) string { return strings.TrimSuffix(input, ".in") + ".ans" }

func readFile(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeFile(t *testing.T, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

// verified parses text and holds it to the statement's format and constraints.
func verified(t *testing.T, text string) problem {
	p, trailing, badLine := referenceParse(text)
	if badLine != 0 || trailing || p.String() != text {
		t.Fatal("not in the statement's exact format")
	}
	m1, m2 := len(p.zones[0]), len(p.zones[1])
	if p.bridges < 1 || p.bridges > 1e5 || m1 < 1 || m2 < 1 || m1+m2 > 1e5 {
		t.Fatalf("%d bridges and %d + %d flights are out of range", p.bridges, m1, m2)
	}
	seen := map[int64]bool{}
	for _, stays := range p.zones {
		for _, s := range stays {
			if s.arrival < 1 || s.departure <= s.arrival || s.departure > 1e8 || seen[s.arrival] || seen[s.departure] {
				t.Fatalf("flight %v is out of range or repeats a time", s)
			}
			seen[s.arrival] = true
			seen[s.departure] = true
		}
	}
	return p
}

func TestTestdata(t *testing.T) {
	for _, input := range testdataInputs(t) {
		t.Run(filepath.Base(input), func(t *testing.T) {
			text := readFile(t, input)
			p := verified(t, text)
			want := strconv.Itoa(heapFree(p)) + "\n"
			if *update {
				writeFile(t, answerFile(input), want)
			}
			if got := readFile(t, answerFile(input)); got != want {
				t.Errorf("the answer file holds %q, the heap-free method gives %q", got, want)
			}
			if len(p.zones[0])+len(p.zones[1]) <= 100 {
				checkAgainstBruteForce(t, p)
			}
			expect(t, text, outcome{stdout: want})
		})
	}
}
