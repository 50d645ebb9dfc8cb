// Package edges states which edges of the constraints the test set reaches.
// Swapping the zones keeps the answer but not the bugs, so each edge must be
// reached in each zone.
package edges

import (
	"os"
	"path/filepath"
	"sort"
	"strconv"
	"strings"
	"testing"
)

const (
	mostBridges = 100_000
	mostFlights = 100_000
	lastTime    = 100_000_000
)

var edges = []struct {
	name    string
	reached func(z zone) bool
}{
	{"the smallest input", func(z zone) bool {
		return z.bridges == 1 && len(z.flights) == 1 && len(z.other) == 1
	}},
	{"a lone flight that has to dock", func(z zone) bool {
		return len(z.flights) == 1 && z.answer == 1+len(z.other)
	}},
	{"n = 1, with a plane turned away", func(z zone) bool {
		return z.winsTheOnlyBridge() && z.answer < len(z.flights)
	}},
	{"n = 100000, with a few flights, most of them in this zone", func(z zone) bool {
		return z.bridges == mostBridges && len(z.flights) < 10 && len(z.flights) > len(z.other)
	}},
	{"far more flights than bridges, beside a zone of one flight", func(z zone) bool {
		return z.bridges > 1 && len(z.flights) > 10*z.bridges && z.mostOnGround() > z.bridges && len(z.other) == 1
	}},
	{"99999 flights in one chain on one bridge", func(z zone) bool {
		return z.winsTheOnlyBridge() && z.answer == mostFlights-1
	}},
	{"98000 bridges taken at once", func(z zone) bool {
		return z.bridges >= 98_000 && z.mostOnGround() >= 98_000
	}},

	{"an arrival at time 1", decisive(func(f flight) bool { return f.arrival == 1 })},
	{"a departure at time 10^8", decisive(func(f flight) bool { return f.departure == lastTime })},
	{"the latest arrival", decisive(func(f flight) bool { return f.arrival == lastTime-1 })},
	{"the shortest stay", decisive(func(f flight) bool { return f.departure == f.arrival+1 })},
	{"the longest stay", decisive(func(f flight) bool { return f == flight{1, lastTime} })},
	{"an arrival one tick after a departure", arrivalBesideDeparture(+1)},
	{"an arrival one tick before a departure", arrivalBesideDeparture(-1)},
}

func TestEachEdgeIsReachedInEachZone(t *testing.T) {
	inputs, err := filepath.Glob("../*.in")
	if err != nil {
		t.Fatal(err)
	}
	var cases [][2]zone
	for _, input := range inputs {
		cases = append(cases, readCase(t, input))
	}

	for _, edge := range edges {
		for z, zoneName := range []string{"domestic", "international"} {
			var names []string
			for i, zones := range cases {
				if edge.reached(zones[z]) {
					names = append(names, filepath.Base(inputs[i]))
				}
			}

			if len(names) == 0 {
				t.Errorf("%s, %s: no case reaches it", edge.name, zoneName)
			} else {
				t.Logf("%s, %s: %s", edge.name, zoneName, strings.Join(names, ", "))
			}
		}
	}
}

// decisive asks for such a flight, without which the answer would differ. It
// looks at cases with one bridge only, where that is easy to tell.
func decisive(such func(flight) bool) func(zone) bool {
	return func(z zone) bool {
		if !z.winsTheOnlyBridge() {
			return false
		}
		for i, f := range z.flights {
			if such(f) && z.answerWithout(i) != z.answer {
				return true
			}
		}
		return false
	}
}

// arrivalBesideDeparture asks for a decisive flight, and another that arrives so
// many ticks after it leaves.
func arrivalBesideDeparture(ticks int) func(zone) bool {
	return func(z zone) bool {
		arriving := map[int]flight{}
		for _, f := range z.flights {
			arriving[f.arrival] = f
		}

		hasNeighbour := func(f flight) bool {
			neighbour, found := arriving[f.departure+ticks]
			return found && neighbour != f
		}
		return decisive(hasNeighbour)(z)
	}
}

type flight struct{ arrival, departure int }

// A zone is a case as seen from one side.
type zone struct {
	bridges, answer int
	flights, other  []flight // In order of arrival.
}

// winsTheOnlyBridge reports whether n is 1 and the answer is this zone's count.
func (z zone) winsTheOnlyBridge() bool {
	return z.bridges == 1 && z.answer == dockedOnOneBridge(z.flights)
}

// answerWithout leaves out flight i. There must be one bridge only.
func (z zone) answerWithout(i int) int {
	rest := append([]flight(nil), z.flights[:i]...)
	rest = append(rest, z.flights[i+1:]...)

	here := dockedOnOneBridge(rest)
	if there := dockedOnOneBridge(z.other); there > here {
		return there
	}
	return here
}

func dockedOnOneBridge(flights []flight) (docked int) {
	freeFrom := 0
	for _, f := range flights {
		if f.arrival > freeFrom {
			docked++
			freeFrom = f.departure
		}
	}
	return docked
}

func (z zone) mostOnGround() (most int) {
	var departures []int
	for _, f := range z.flights {
		departures = append(departures, f.departure)
	}
	sort.Ints(departures)

	for i, f := range z.flights {
		gone := sort.SearchInts(departures, f.arrival)
		if onGround := i + 1 - gone; onGround > most {
			most = onGround
		}
	}
	return most
}

// readCase trusts the format, which TestTestdata in solve_test.go checks.
func readCase(t *testing.T, input string) [2]zone {
	numbers := readNumbers(t, input)
	answer := readNumbers(t, strings.TrimSuffix(input, ".in")+".ans")[0]

	var flights []flight
	for i := 3; i < len(numbers); i += 2 {
		flights = append(flights, flight{numbers[i], numbers[i+1]})
	}
	domestic := byArrival(flights[:numbers[1]])
	international := byArrival(flights[numbers[1]:])

	return [2]zone{
		{numbers[0], answer, domestic, international},
		{numbers[0], answer, international, domestic},
	}
}

func byArrival(flights []flight) []flight {
	sort.Slice(flights, func(i, j int) bool { return flights[i].arrival < flights[j].arrival })
	return flights
}

func readNumbers(t *testing.T, name string) []int {
	text, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}

	words := strings.Fields(string(text))
	numbers := make([]int, len(words))
	for i, word := range words {
		numbers[i], err = strconv.Atoi(word)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
	}
	return numbers
}
