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

var mistakes = []struct {
	name     string
	namedFor string // The case that must catch it, if one is named for it.
	fails    verdict
}{
	{"no sort", "flights-not-sorted", docksBy(firstCome)},
	{"a sort by departure", "sort-by-arrival-not-departure", docksBy(func(flights []flight, k int) int {
		return firstCome(sortedBy(flights, func(f flight) int { return f.departure }), k)
	})},
	{"times in 32-bit floats", "latest-time", docksBy(floatTimes)},
	{"the best schedule, not first come", "first-come-not-optimal", docksBy(bestSchedule)},
	{"a remote plane waits for a bridge", "remote-plane-never-waits", docksBy(remoteWaits)},
	{"the bridge freed earliest", "lowest-bridge-not-earliest-freed", docksBy(earliestFreed)},
	{"one release per arrival", "release-every-departed-plane", docksBy(releaseOne)},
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
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: go run testdata/mistakes.go DIR")
	}
	cases := load(os.Args[1])

	failed := 0
	for _, m := range mistakes {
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

	fmt.Printf("%d passed, %d failed\n", len(mistakes)-failed, failed)
	if failed > 0 {
		os.Exit(1)
	}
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

// sumsWhile counts no planes for k bridges in zone z unless summed says so.
func sumsWhile(summed func(c testCase, z, k int) bool) verdict {
	return func(c testCase) bool {
		return c.wrongWith(func(z, k int) int {
			if summed(c, z, k) {
				return c.docked[z][k]
			}
			return 0
		})
	}
}

// docksBy tries a wrong count of the planes that dock with k bridges. The
// counts are written to be short, not fast, so only small cases try them.
func docksBy(count func(flights []flight, k int) int) verdict {
	return func(c testCase) bool {
		return c.flights() <= 100 && c.wrongWith(func(z, k int) int { return count(c.zones[z], k) })
	}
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

// wrongWith tries every split, with docked(z, k) planes for k bridges in zone z.
func (c testCase) wrongWith(docked func(z, k int) int) bool {
	most := 0
	for split := 0; split <= c.bridges; split++ {
		most = max(most, docked(0, split)+docked(1, c.bridges-split))
	}
	return most != c.answer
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

	wrongCount := docksBy(func(flights []flight, k int) int { return firstCome(byArrival(flights), k) })
	for _, input := range inputs {
		c := readCase(input)
		if c.best(0, c.bridges) != c.answer || wrongCount(c) {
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
