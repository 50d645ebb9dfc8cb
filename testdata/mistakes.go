//go:build ignore

// Mistakes runs the known wrong and slow methods on the test set and prints
// which cases catch each. It fails if a mistake escapes, or if a case does not
// catch the mistake that it is named for.
//
//	go run testdata/mistakes.go testdata
package main

import (
	"container/heap"
	"fmt"
	"log"
	"math/rand"
	"os"
	"path/filepath"
	"sort"
	"strconv"
	"strings"
)

type mistake struct {
	name     string
	namedFor string // The case that must catch it, if one is named for it.
	fails    verdict
}

// miscounts are tried in both zones together, and in each alone.
var miscounts = []struct {
	name     string
	namedFor string // The case that must catch it in both zones together.
	count    counter
}{
	{"no sort", "flights-not-sorted", firstCome},
	{"a sort by departure", "sort-by-arrival-not-departure", func(flights []flight, k int) int {
		return firstCome(sortedBy(flights, func(f flight) int { return f.departure }), k)
	}},
	{"times in 32-bit floats", "latest-time", floatTimes},
	{"the best schedule, not first come", "first-come-not-optimal", bestSchedule},
	{"a remote plane waits for a bridge", "remote-plane-never-waits", remoteWaits},
	{"the bridge freed earliest", "lowest-bridge-not-earliest-freed", earliestFreed},
	{"one release per arrival", "release-every-departed-plane", releaseOne},
	{"a bridge freed a tick late", "latest-time", departuresMoved(+1)},
	{"a bridge freed before its plane leaves", "one-tick-early-domestic", departuresMoved(-2)},
}

// edgeMistakes are tried in each zone alone.
var edgeMistakes = []struct {
	name     string
	namedFor string // With the zone's name after it, the case that must catch it.
	answer   func(c testCase, z int) int
}{
	{"the only bridge is never checked", "one-bridge", uncheckedOnlyBridge},
	{"sums in an array of 100000", "most-bridges", spilledSums},
	{"a loop over the splits that runs to m", "few-bridges", splitsUpToFlights},
	{"16 bits for the planes on a bridge", "full-chain", narrowCounters},
}

var mistakes = []mistake{
	{"prefix sums that stop at m", "prefix-sums-past-flight-count", sumsWhile(func(c testCase, z, k int) bool {
		return k <= len(c.zones[z])
	})},
	{"prefix sums that stop at the last bridge used", "prefix-sums-past-last-used-bridge", sumsWhile(func(c testCase, z, k int) bool {
		return k == 0 || c.docked[z][k] > c.docked[z][k-1]
	})},

	{"no split 0", "best-split-is-0", answers(func(c testCase) int { return c.best(1, c.bridges) })},
	{"no split n", "best-split-is-n", answers(func(c testCase) int { return c.best(0, c.bridges-1) })},
	{"the next bridge to the zone that gains more", "split-not-greedy", answers(greedy)},
	{"a ternary search", "split-not-unimodal", answers(ternary(0))},
	{"a ternary search and a scan of 300 splits around it", "far-second-peak", answers(ternary(150))},
	{"when large, a ternary search", "full-needle", whenLarge(ternary(0))},
	{"when large, a ternary search and a scan of 2000 splits around it", "full-needle", whenLarge(ternary(1000))},
	{"when large, 500 even samples and a scan around the best", "full-needle", whenLarge(evenSamples)},
	{"when large, 500 random samples", "full-needle", whenLarge(randomSamples)},
	{"when large, 1000 splits at each end", "full-needle", whenLarge(func(c testCase) int {
		return max(c.best(0, 1000), c.best(c.bridges-1000, c.bridges))
	})},
	{"when large, 2000 splits around the zones' share of the flights", "full-needle", whenLarge(func(c testCase) int {
		share := int(int64(c.bridges) * int64(len(c.zones[0])) / int64(c.flights()))
		return c.best(share-1000, share+1000)
	})},
	{"when large, the guess m1 + m2", "full-below-peak-demand", whenLarge(testCase.flights)},
	{"when large, the guess n", "", whenLarge(func(c testCase) int { return c.bridges })},

	{"a simulation per split", "", takes(func(c testCase) int64 { return int64(c.bridges+1) * int64(c.flights()) })},
	{"a linear scan for a free bridge", "full-defeats-linear-scan", takes(func(c testCase) int64 { return c.passes(0) + c.passes(1) })},
	{"a pass over the domestic flights left, per bridge", "full-domestic-crowd", takes(func(c testCase) int64 { return c.passes(0) })},
	{"a pass over the international flights left, per bridge", "full-international-crowd", takes(func(c testCase) int64 { return c.passes(1) })},
	{"a binary search, then a walk over the domestic flights served", "full-long-walk-domestic", walksTooFar(0)},
	{"a binary search, then a walk over the international flights served", "full-long-walk-international", walksTooFar(1)},
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: go run testdata/mistakes.go DIR")
	}
	cases := load(os.Args[1])

	all := append(zoneMistakes(), mistakes...)
	failed := 0
	for _, m := range all {
		var catchers []string
		named := m.namedFor == ""
		for _, c := range cases {
			if m.fails(c) {
				catchers = append(catchers, c.name)
				named = named || c.name == m.namedFor
			}
		}

		switch {
		case len(catchers) == 0:
			fmt.Printf("FAIL  %s: escapes\n", m.name)
			failed++
		case !named:
			fmt.Printf("FAIL  %s: not caught by %s\n", m.name, m.namedFor)
			failed++
		default:
			fmt.Printf("ok    %s: %s\n", m.name, strings.Join(catchers, ", "))
		}
	}

	fmt.Printf("%d passed, %d failed\n", len(all)-failed, failed)
	if failed > 0 {
		os.Exit(1)
	}
}

// zoneMistakes tries each zone alone, since a solution often has its code twice
// and a fault in one copy only.
func zoneMistakes() (list []mistake) {
	for _, m := range miscounts {
		list = append(list, mistake{m.name, m.namedFor, docksBy([2]counter{m.count, m.count})})
	}

	for z, zoneName := range []string{"domestic", "international"} {
		z := z
		only := ", " + zoneName + " only"
		for _, m := range miscounts {
			counts := [2]counter{rightCount, rightCount}
			counts[z] = m.count
			list = append(list, mistake{m.name + only, "", docksBy(counts)})
		}
		for _, m := range edgeMistakes {
			answer := m.answer
			fails := answers(func(c testCase) int { return answer(c, z) })
			list = append(list, mistake{m.name + only, m.namedFor + "-" + zoneName, fails})
		}
	}
	return list
}

// A verdict reports whether a method fails a case.
type verdict func(c testCase) bool

func answers(method func(c testCase) int) verdict {
	return func(c testCase) bool { return method(c) != c.answer }
}

// whenLarge is right on any case that a brute force can solve in time.
func whenLarge(method func(c testCase) int) verdict {
	return func(c testCase) bool { return c.flights() > 6000 && method(c) != c.answer }
}

// takes allows about as many of the simplest steps as fit in a second.
func takes(steps func(c testCase) int64) verdict {
	return func(c testCase) bool { return steps(c) > 3e9 }
}

// walksTooFar fills the bridges of zone z in turn. It finds a bridge's next flight
// by binary search, then steps over the flights already served. Contest entries
// take a second or more for 10^9 such steps, so the limit is twice that.
func walksTooFar(z int) verdict {
	const limit = 2e9
	return func(c testCase) bool {
		flights := byArrival(c.zones[z])
		served := make([]bool, len(flights)+1)
		var steps int64
		walkFrom := func(start int) int {
			i := start
			for served[i] {
				i++
			}
			steps += int64(i - start)
			return i
		}

		first, docked := 0, 0
		for bridge := 1; bridge <= c.bridges && steps <= limit; bridge++ {
			first = walkFrom(first)
			for i := first; i < len(flights); {
				served[i] = true
				docked++
				freeFrom := flights[i].departure
				i = walkFrom(sort.Search(len(flights), func(j int) bool { return flights[j].arrival > freeFrom }))
			}
			if docked != c.docked[z][bridge] {
				log.Fatalf("%s: the walk miscounts the planes on bridge %d", c.name, bridge)
			}
		}
		return steps > limit
	}
}

// sumsWhile counts no planes for k bridges in zone z unless summed says so.
func sumsWhile(summed func(c testCase, z, k int) bool) verdict {
	return func(c testCase) bool {
		return c.answer != c.bestWith(func(z, k int) int {
			if summed(c, z, k) {
				return c.docked[z][k]
			}
			return 0
		})
	}
}

// A counter counts the planes that dock with k bridges.
type counter func(flights []flight, k int) int

// docksBy tries a counter in each zone. The counters are written to be short,
// not fast, so only small cases try them.
func docksBy(counts [2]counter) verdict {
	return func(c testCase) bool {
		if c.flights() > 100 || c.bridges > 100 {
			return false
		}
		return c.answer != c.bestWith(func(z, k int) int { return counts[z](c.zones[z], k) })
	}
}

func rightCount(flights []flight, k int) int {
	return firstCome(byArrival(flights), k)
}

// firstCome is the right count, if the flights are in order of arrival.
func firstCome(flights []flight, k int) (docked int) {
	freeFrom := make([]int, k)
	for _, f := range flights {
		for b := range freeFrom {
			if freeFrom[b] < f.arrival {
				freeFrom[b] = f.departure
				docked++
				break
			}
		}
	}
	return docked
}

func floatTimes(flights []flight, k int) int {
	rounded := byArrival(flights)
	for i, f := range rounded {
		rounded[i] = flight{int(float32(f.arrival)), int(float32(f.departure))}
	}
	return firstCome(rounded, k)
}

func departuresMoved(ticks int) counter {
	return func(flights []flight, k int) int {
		moved := byArrival(flights)
		for i := range moved {
			moved[i].departure += ticks
		}
		return firstCome(moved, k)
	}
}

// bestSchedule lets a plane take the place of a docked one that leaves later.
func bestSchedule(flights []flight, k int) (docked int) {
	freeFrom := make([]int, k)
	for _, f := range byArrival(flights) {
		sort.Ints(freeFrom)
		if k > 0 && freeFrom[0] < f.arrival {
			freeFrom[0] = f.departure
			docked++
		} else if k > 0 && freeFrom[k-1] > f.departure {
			freeFrom[k-1] = f.departure
		}
	}
	return docked
}

func remoteWaits(flights []flight, k int) (docked int) {
	freeFrom := make([]int, k)
	for _, f := range byArrival(flights) {
		sort.Ints(freeFrom)
		if k > 0 && freeFrom[0] < f.departure {
			freeFrom[0] = f.departure
			docked++
		}
	}
	return docked
}

// earliestFreed and releaseOne run with ample bridges and count the lowest k.
func earliestFreed(flights []flight, k int) (docked int) {
	var occupied queue
	for _, f := range byArrival(flights) {
		bridge := len(occupied)
		if bridge > 0 && occupied[0].rank < f.arrival {
			bridge = occupied.pop().bridge
		}
		occupied.push(f.departure, bridge)
		if bridge < k {
			docked++
		}
	}
	return docked
}

func releaseOne(flights []flight, k int) int {
	return simulate(flights, len(flights)+k, 1)[k]
}

func uncheckedOnlyBridge(c testCase, zone int) int {
	return c.bestWith(func(z, k int) int {
		if z == zone && c.bridges == 1 {
			return k * len(c.zones[z])
		}
		return c.docked[z][k]
	})
}

// spilledSums stores the zone's sum for 100000 bridges as the other's for none.
func spilledSums(c testCase, zone int) int {
	return c.bestWith(func(z, k int) int {
		if z != zone && k == 0 && c.bridges == 100_000 {
			return c.docked[zone][c.bridges]
		}
		return c.docked[z][k]
	})
}

// splitsUpToFlights goes on past n, where the other zone counts as empty.
func splitsUpToFlights(c testCase, z int) int {
	return max(c.best(0, c.bridges), len(c.zones[z]))
}

func narrowCounters(c testCase, zone int) int {
	sums := make([]int, c.bridges+1)
	for k := 1; k <= c.bridges; k++ {
		planes := c.docked[zone][k] - c.docked[zone][k-1]
		sums[k] = sums[k-1] + int(uint16(planes))
	}
	c.docked[zone] = sums
	return c.best(0, c.bridges)
}

func greedy(c testCase) int {
	var k [2]int
	gain := func(z int) int { return c.docked[z][k[z]+1] - c.docked[z][k[z]] }
	for k[0]+k[1] < c.bridges {
		if gain(0) >= gain(1) {
			k[0]++
		} else {
			k[1]++
		}
	}
	return c.total(k[0])
}

// ternary ends with a scan of reach more splits on each side.
func ternary(reach int) func(c testCase) int {
	return func(c testCase) int {
		low, high := 0, c.bridges
		for high-low > 2 {
			third := (high - low) / 3
			if c.total(low+third) < c.total(high-third) {
				low += third
			} else {
				high -= third
			}
		}
		return c.best(low-reach, high+reach)
	}
}

func evenSamples(c testCase) int {
	stride := c.bridges/500 + 1
	best := 0
	for split := 0; split <= c.bridges; split += stride {
		if c.total(split) > c.total(best) {
			best = split
		}
	}
	return c.best(best-stride, best+stride)
}

func randomSamples(c testCase) (most int) {
	rng := rand.New(rand.NewSource(1))
	for i := 0; i < 500; i++ {
		most = max(most, c.total(rng.Intn(c.bridges+1)))
	}
	return most
}

type flight struct{ arrival, departure int }

type testCase struct {
	name            string
	bridges, answer int
	zones           [2][]flight // In the file's order.
	docked          [2][]int    // The right count for each number of bridges.
}

func (c testCase) flights() int        { return len(c.zones[0]) + len(c.zones[1]) }
func (c testCase) total(split int) int { return c.docked[0][split] + c.docked[1][c.bridges-split] }

// best is the largest total among the splits from first to last.
func (c testCase) best(first, last int) (most int) {
	for split := max(first, 0); split <= last && split <= c.bridges; split++ {
		most = max(most, c.total(split))
	}
	return most
}

// bestWith tries every split, with docked(z, k) planes for k bridges in zone z.
func (c testCase) bestWith(docked func(z, k int) int) (most int) {
	for split := 0; split <= c.bridges; split++ {
		most = max(most, docked(0, split)+docked(1, c.bridges-split))
	}
	return most
}

// passes counts, for each bridge of zone z, the flights that no lower bridge
// took. A scan per flight and a pass per bridge both visit just those pairs.
func (c testCase) passes(z int) (steps int64) {
	for _, taken := range c.docked[z][:c.bridges] {
		steps += int64(len(c.zones[z]) - taken)
	}
	return steps
}

// load reads the cases. The right methods must pass them all, or a catch would
// prove nothing.
func load(dir string) (cases []testCase) {
	inputs, err := filepath.Glob(filepath.Join(dir, "*.in"))
	if err != nil || len(inputs) == 0 {
		log.Fatalf("no .in files in %s", dir)
	}

	rightCountFails := docksBy([2]counter{rightCount, rightCount})
	for _, input := range inputs {
		c := readCase(input)
		if c.best(0, c.bridges) != c.answer || rightCountFails(c) {
			log.Fatalf("%s: a right method does not give the answer %d", input, c.answer)
		}
		cases = append(cases, c)
	}
	return cases
}

func readCase(input string) testCase {
	stem := strings.TrimSuffix(input, ".in")
	numbers := readNumbers(input)
	answer := readNumbers(stem + ".ans")
	if len(answer) != 1 || len(numbers) < 3 || len(numbers) != 3+2*(numbers[1]+numbers[2]) {
		log.Fatalf("%s: the input or its answer has the wrong count of numbers", input)
	}

	c := testCase{name: filepath.Base(stem), bridges: numbers[0], answer: answer[0]}
	times := numbers[3:]
	for z, count := range numbers[1:3] {
		for i := 0; i < count; i++ {
			c.zones[z] = append(c.zones[z], flight{times[0], times[1]})
			times = times[2:]
		}
		c.docked[z] = simulate(c.zones[z], c.bridges, count)
	}
	return c
}

func readNumbers(name string) (numbers []int) {
	text, err := os.ReadFile(name)
	if err != nil {
		log.Fatal(err)
	}
	for _, word := range strings.Fields(string(text)) {
		number, err := strconv.ParseUint(word, 10, 30)
		if err != nil {
			log.Fatalf("%s: %v", name, err)
		}
		numbers = append(numbers, int(number))
	}
	return numbers
}

// simulate counts the docked planes for 0..bridges bridges. At most releases
// planes leave before each arrival.
func simulate(flights []flight, bridges, releases int) []int {
	var occupied, free queue
	for bridge := 1; bridge <= bridges; bridge++ {
		free.push(bridge, bridge)
	}
	docked := make([]int, bridges+1)
	for _, f := range byArrival(flights) {
		for i := 0; i < releases && len(occupied) > 0 && occupied[0].rank < f.arrival; i++ {
			bridge := occupied.pop().bridge
			free.push(bridge, bridge)
		}
		if len(free) > 0 {
			bridge := free.pop().bridge
			occupied.push(f.departure, bridge)
			docked[bridge]++
		}
	}
	for k := range docked[1:] {
		docked[k+1] += docked[k]
	}
	return docked
}

func byArrival(flights []flight) []flight {
	return sortedBy(flights, func(f flight) int { return f.arrival })
}

func sortedBy(flights []flight, time func(flight) int) []flight {
	sorted := append([]flight(nil), flights...)
	sort.Slice(sorted, func(i, j int) bool { return time(sorted[i]) < time(sorted[j]) })
	return sorted
}

// A queue gives the entry of least rank first.
type queue []entry

type entry struct{ rank, bridge int }

func (q *queue) push(rank, bridge int) { heap.Push(q, entry{rank, bridge}) }
func (q *queue) pop() entry            { return heap.Pop(q).(entry) }
func (q queue) Len() int               { return len(q) }
func (q queue) Less(i, j int) bool     { return q[i].rank < q[j].rank }
func (q queue) Swap(i, j int)          { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(e any)            { *q = append(*q, e.(entry)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func max(a, b int) int {
	if b > a {
		return b
	}
	return a
}
