//go:build ignore

// Generate writes the seeded inputs of the test set or of the benchmark.
//
//	go run testdata/generate.go tests|bench DIR
package main

import (
	"bytes"
	"fmt"
	"log"
	"math/rand"
	"os"
	"path/filepath"
	"sort"
	"strings"
)

type flight struct{ arrival, departure int }

// A shape pairs up the ascending times of one zone into flights.
type shape func(rng *rand.Rand, times []int) []flight

type recipe struct {
	name                             string
	seed                             int64
	bridges, domestic, international int
	lastTime                         int
	shapes                           [2]shape
}

func both(s shape) [2]shape { return [2]shape{s, s} }

const lastInt = 1<<31 - 1 // The latest time that the baseline can read.

var sets = map[string][]recipe{
	"tests": {
		{"size-100-random", 1, 20, 55, 45, 1000, both(random)},
		{"size-100-short-stays", 2, 7, 40, 60, 1e8, both(shortStays(5))},
		{"size-5000-random", 3, 1200, 2000, 3000, 1e8, both(random)},
		{"size-5000-waves", 4, 300, 2600, 2400, 1e8, both(waves(250))},
		{"full-random", 5, 23456, 5e4, 5e4, 1e8, both(random)},
		{"full-below-peak-demand", 6, 700, 6e4, 4e4, 1e8, both(shortStays(500))},
		{"full-defeats-linear-scan", 7, 1e5, 99990, 10, 2e5, both(blockedLowBridges)},
		{"full-domestic-crowd", 8, 98000, 99900, 100, 2e5, [2]shape{waves(99000), waves(10)}},
		{"full-international-crowd", 9, 98500, 60, 99940, 2e5, [2]shape{waves(7), waves(99300)}},
		needle(10, 25012, 6000, 17891, 12480),
		{"few-bridges-domestic", 20, 2, 30, 1, 100, both(shortStays(6))},
		{"few-bridges-international", 21, 2, 1, 30, 100, both(shortStays(6))},
		{"full-chain-domestic", 22, 1, 99999, 1, 2e5, both(waves(1))},
		{"full-chain-international", 23, 1, 1, 99999, 2e5, both(waves(1))},
		{"full-long-walk-domestic", 24, 5e4, 99999, 1, 2e5, both(nestedThenChain)},
		{"full-long-walk-international", 25, 5e4, 1, 99999, 2e5, both(nestedThenChain)},
	},
	"bench": {
		{"random", 11, 1e5, 5e4, 5e4, 1e8, both(random)},
		{"random-20000-bridges", 12, 2e4, 5e4, 5e4, 1e8, both(random)},
		{"short-stays", 13, 1e5, 5e4, 5e4, 1e8, both(shortStays(500))},
		{"waves", 14, 1e5, 5e4, 5e4, 1e8, both(waves(5000))},
		{"nested", 15, 1e5, 5e4, 5e4, 1e8, both(nested)},
		{"chain", 16, 1e5, 5e4, 5e4, 1e8, both(waves(1))},
		{"one-zone", 17, 1e5, 99900, 100, 1e8, both(random)},
		{"sorted", 18, 1e5, 5e4, 5e4, 1e8, both(sorted)},
		{"million", 19, 1e6, 5e5, 5e5, 1e8, both(random)},
		{"million-ten-digits", 19, 1e6, 5e5, 5e5, lastInt, both(random)},
		{"layout-ten-digits", 11, 1e5, 5e4, 5e4, lastInt, both(random)},
		{"layout-crlf", 11, 1e5, 5e4, 5e4, 1e8, both(random)},
		{"layout-odd-spacing", 11, 1e5, 5e4, 5e4, 1e8, both(random)},
		{"layout-utf-16", 11, 1e5, 5e4, 5e4, 1e8, both(random)},
	},
}

// layouts rewrite the text of the recipes that they name.
var layouts = map[string]func(text []byte) []byte{
	"layout-crlf": withCRLF,
	"layout-odd-spacing": func(text []byte) []byte {
		return []byte(strings.NewReplacer(" ", " \t ", "\n", " \r\n\r\n  ").Replace(string(text)))
	},
	"layout-utf-16": func(text []byte) []byte {
		units := []byte("\xff\xfe")
		for _, char := range withCRLF(text) {
			units = append(units, char, 0)
		}
		return units
	},
}

func withCRLF(text []byte) []byte {
	return bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n"))
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 || sets[os.Args[1]] == nil {
		log.Fatal("usage: go run testdata/generate.go tests|bench DIR")
	}
	for _, r := range sets[os.Args[1]] {
		if err := os.WriteFile(filepath.Join(os.Args[2], r.name+".in"), r.text(), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

func (r recipe) text() []byte {
	rng := rand.New(rand.NewSource(r.seed))
	var times []int
	used := map[int]bool{}
	for len(times) < 2*(r.domestic+r.international) {
		if t := 1 + rng.Intn(r.lastTime); !used[t] {
			used[t] = true
			times = append(times, t)
		}
	}

	var text bytes.Buffer
	fmt.Fprintln(&text, r.bridges, r.domestic, r.international)
	for z, zone := range [][]int{times[:2*r.domestic], times[2*r.domestic:]} {
		sort.Ints(zone)
		for _, f := range r.shapes[z](rng, zone) {
			fmt.Fprintln(&text, f.arrival, f.departure)
		}
	}
	if layout := layouts[r.name]; layout != nil {
		return layout(text.Bytes())
	}
	return text.Bytes()
}

func shuffled[T int | flight](rng *rand.Rand, list []T) []T {
	rng.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}

// random pairs the times uniformly, which puts half the planes on the ground
// at the peak.
func random(rng *rand.Rand, times []int) (flights []flight) {
	times = shuffled(rng, times)
	for ; len(times) > 0; times = times[2:] {
		sort.Ints(times[:2])
		flights = append(flights, flight{times[0], times[1]})
	}
	return flights
}

// sorted is random in order of arrival. Every other shape comes shuffled.
func sorted(rng *rand.Rand, times []int) []flight {
	flights := random(rng, times)
	sort.Slice(flights, func(i, j int) bool { return flights[i].arrival < flights[j].arrival })
	return flights
}

// nested puts each stay inside the one before.
func nested(rng *rand.Rand, times []int) (flights []flight) {
	for ; len(times) > 0; times = times[1 : len(times)-1] {
		flights = append(flights, flight{times[0], times[len(times)-1]})
	}
	return shuffled(rng, flights)
}

// blockedLowBridges parks half the planes for the whole day, so that a scan
// for a free bridge passes all of them on each of the other arrivals.
func blockedLowBridges(rng *rand.Rand, times []int) []flight {
	long := len(times) / 4
	outer := append(times[:long:long], times[len(times)-long:]...)
	return shuffled(rng, append(nested(rng, outer), waves(1)(rng, times[long:len(times)-long])...))
}

// nestedThenChain nests half the stays and chains the rest after them. Bridge 1
// takes the whole chain, and a search for any other bridge's second flight
// lands at its start.
func nestedThenChain(rng *rand.Rand, times []int) []flight {
	early := len(times) / 4 * 2
	return shuffled(rng, append(nested(rng, times[:early]), waves(1)(rng, times[early:])...))
}

// needle makes the total over the splits rise to a broad false peak and fall
// again, by one plane a split. Domestic bridge best and international bridge
// bridges-best each dock bonus more planes, and only split best has them both.
func needle(seed int64, bridges, falsePeak, best, bonus int) recipe {
	return recipe{"full-needle", seed, bridges, bridges + falsePeak + bonus, 2*bridges - falsePeak + bonus, 2e5,
		[2]shape{steps(bridges, falsePeak, best, bonus), steps(bridges, bridges-falsePeak, bridges-best, bonus)}}
}

// steps fills the bridges in turn, each with a plane that stays to the end.
// Before that plane, bridges 1..doubled serve one short stay, and bridge step a
// chain of bonus more.
func steps(bridges, doubled, step, bonus int) shape {
	return func(rng *rand.Rand, times []int) (flights []flight) {
		departures := shuffled(rng, times[len(times)-bridges:])
		for bridge := 1; bridge <= bridges; bridge++ {
			short := 0
			if bridge <= doubled {
				short++
			}
			if bridge == step {
				short += bonus
			}
			for ; short > 0; short-- {
				flights = append(flights, flight{times[0], times[1]})
				times = times[2:]
			}

			flights = append(flights, flight{times[0], departures[bridge-1]})
			times = times[1:]
		}
		return shuffled(rng, flights)
	}
}

// shortStays keeps about the given number of planes on the ground.
func shortStays(planes int) shape {
	return func(rng *rand.Rand, times []int) []flight {
		return traffic(rng, times, func(_, onGround int) bool { return rng.Intn(2*planes) >= onGround })
	}
}

// waves lets the given number of planes arrive, then all of them leave.
func waves(planes int) shape {
	return func(rng *rand.Rand, times []int) []flight {
		return traffic(rng, times, func(step, _ int) bool { return step/planes%2 == 0 })
	}
}

// traffic makes each time an arrival, if arrives says so and the plane can
// still leave, or else the departure of a random plane on the ground.
func traffic(rng *rand.Rand, times []int, arrives func(step, onGround int) bool) (flights []flight) {
	var ground []int
	for step, t := range times {
		if len(ground) == 0 || len(ground) < len(times)-step && arrives(step, len(ground)) {
			ground = append(ground, t)
			continue
		}

		i := rng.Intn(len(ground))
		last := len(ground) - 1
		flights = append(flights, flight{ground[i], t})
		ground[i] = ground[last]
		ground = ground[:last]
	}
	return shuffled(rng, flights)
}
