// The idea: give each arriving plane the lowest free bridge of its zone. A
// plane then goes past bridge k only when bridges 1..k are all taken, which is
// just when a zone of k bridges sends it to a remote stand. So bridges 1..k
// serve the same planes however many lie above them, and one simulation per
// zone counts the docked planes for every k at once.
//
// A plane holds its bridge during [arrival, departure). For m flights the cost
// is O(m log m) time and O(m) memory, whatever the number of bridges.

package main

// A pair packs a time above a second number, so pairs order by time. Flights
// and heap keys are both pairs, which lets the heaps reuse the flights' memory.
type pair uint64

func (p pair) time() uint32 { return uint32(p >> 32) }

// A flight is the pair (arrival, departure).
type flight = pair

func newFlight(arrival, departure uint32) flight { return pair(arrival)<<32 | pair(departure) }
func (p pair) departure() uint32                 { return uint32(p) }

// A key is the pair (time from which a bridge is free, bridge). It is a multiple
// of arity, which leaves its lowest bits to heap.least.
type key = pair

func newKey(time uint32, bridge int) key { return pair(time)<<32 | pair(bridge)*arity }
func (p pair) bridge() int               { return int(uint32(p) / arity) }

// A zone is the outcome of one zone's simulation.
type zone struct {
	docked []int32 // docked[k] planes dock with k bridges, up to the last bridge used.
	tieWatch
}

func (z zone) dockedWith(bridges int) int {
	return int(z.docked[min(bridges, len(z.docked)-1)])
}

// bestSplit returns the fewest domestic bridges that dock the most planes, and
// that number of planes. A bridge past the last one used gains nothing.
func bestSplit(bridges int, dom, intl zone) (split, docked int) {
	for i := 0; i <= min(bridges, len(dom.docked)-1); i++ {
		total := dom.dockedWith(i) + intl.dockedWith(bridges-i)
		if total > docked {
			split = i
			docked = total
		}
	}
	return split, docked
}

// A simulator keeps its memory from zone to zone: touching a fresh page costs
// more than sorting the flights on it.
type simulator struct {
	spare  []flight
	starts *[3][radix]uint32 // Not on the stack, which would have to grow.
}

// simulate serves one zone first come, first served. It overwrites flights.
func (s *simulator) simulate(flights []flight, bridges int) zone {
	s.sortByArrival(flights)
	z := zone{docked: make([]int32, 1, min(bridges, len(flights))+1)}

	// Each key in occupied stands for a flight already served, so the heap
	// never reaches the flights still to come.
	occupied := heap(flights[:0])
	free := heap(s.spare[:0])

	for _, f := range flights {
		now := f.time()
		z.noteArrival(f)
		for len(occupied) > 0 && occupied[0].time() <= now { // Planes leave.
			left := occupied.pop()
			z.noteDeparture(left, now)
			free.push(newKey(0, left.bridge()))
		}

		var bridge int // The plane takes the lowest free bridge,
		switch firstUnused := len(z.docked); {
		case len(free) > 0:
			bridge = free.pop().bridge()
		case firstUnused <= bridges:
			bridge = firstUnused
			z.docked = append(z.docked, 0)
		default: // or parks at a remote stand.
			continue
		}

		z.docked[bridge]++
		z.noteDocking(f)
		if f.departure() <= flights[len(flights)-1].time() { // Else no plane could follow it.
			occupied.push(newKey(f.departure(), bridge))
		}
	}

	for k := 1; k < len(z.docked); k++ {
		z.docked[k] += z.docked[k-1]
	}
	return z
}

// A tieWatch notes the first time that the rule for equal times has a say in
// who docks where. It has no effect on the simulation.
type tieWatch struct {
	tied       bool
	tieTime    uint32
	lastDocked flight // Its departure is 0 until a plane has docked.
}

func (w *tieWatch) noteDocking(f flight) { w.lastDocked = f }

func (w *tieWatch) noteArrival(f flight) {
	if w.lastDocked.time() == f.time() && w.lastDocked != f && w.lastDocked.departure() != 0 {
		w.noteTie(f.time())
	}
}

func (w *tieWatch) noteDeparture(left key, nextArrival uint32) {
	if left.time() == nextArrival {
		w.noteTie(nextArrival)
	}
}

func (w *tieWatch) noteTie(time uint32) {
	if !w.tied {
		w.tied = true
		w.tieTime = time
	}
}

// sortByArrival is a stable sort in O(m). It leaves s.spare with room for as many pairs.
func (s *simulator) sortByArrival(flights []flight) {
	if len(s.spare) < len(flights) {
		s.spare = make([]flight, cap(flights))
		s.starts = new([3][radix]uint32)
	}

	inOrder := 1
	for inOrder < len(flights) && flights[inOrder-1].time() <= flights[inOrder].time() {
		inOrder++
	}
	if inOrder < len(flights) {
		s.radixSort(flights)
	}
}

const (
	radixBits = 11 // Three digits cover a time.
	radix     = 1 << radixBits
)

// radixSort makes three passes between s.spare and flights, and ends in flights.
func (s *simulator) radixSort(flights []flight) {
	from, to := s.spare[:len(flights)], flights
	copy(from, flights)

	*s.starts = [3][radix]uint32{}
	for _, f := range from {
		s.starts[0][f.time()%radix]++
		s.starts[1][f.time()/radix%radix]++
		s.starts[2][f.time()/radix/radix]++
	}

	for pass := range s.starts {
		starts := &s.starts[pass]
		var sum uint32
		for digit, count := range starts {
			starts[digit] = sum
			sum += count
		}

		shift := uint(32 + pass*radixBits)
		for _, f := range from {
			digit := f >> (shift % 64) % radix // % 64 tells the compiler that the shift is in range.
			at := starts[digit]
			to[at] = f
			starts[digit] = at + 1
		}
		from, to = to, from
	}
}

// A heap is a min-heap: h[i] is no greater than its children, the arity keys
// from h[arity*i+1] on. Push and pop take O(log len(h)).
type heap []key

const arity = 8

func (p *heap) push(k key) {
	h := append(*p, k)
	i := uint(len(h) - 1)
	for i > 0 {
		parent := (i - 1) / arity
		if h[parent] <= k {
			break
		}
		h[i] = h[parent]
		i = parent
	}
	h[i] = k
	*p = h
}

func (p *heap) pop() key {
	h := *p
	top := h[0]
	last := h[len(h)-1]
	*p = (*p)[:len(h)-1] // h keeps last as a child, which is harmless: it is not less than itself.

	i := 0
	for first := 1; first < len(h); first = arity*i + 1 {
		child := h.least(first)
		if child >= last {
			break
		}
		position := child % arity
		h[i] = child - position
		i = first + int(position)
	}
	h[i] = last
	return top
}

// least returns the least of the siblings from h[first] on, plus its position
// among them. Carrying the position in the key makes each choice a conditional
// move, not a branch that the processor would often guess wrong.
//
// This must stay a call. In pop the result picks the next address to load, and
// the compiler makes no conditional move of a choice that feeds such an address.
//
//go:noinline
func (h heap) least(first int) key {
	if first+arity <= len(h) {
		k := (*[arity]key)(h[first : first+arity])
		return lesser(
			lesser(lesser(k[0], k[1]+1), lesser(k[2]+2, k[3]+3)),
			lesser(lesser(k[4]+4, k[5]+5), lesser(k[6]+6, k[7]+7)))
	}
	least := h[first]
	for i, k := range h[first:] {
		least = lesser(least, k+key(i))
	}
	return least
}

// Go 1.19 has no built-in min and max, and generic ones double its run time.

func lesser(a, b key) key {
	if b < a {
		return b
	}
	return a
}

func min(a, b int) int {
	if b < a {
		return b
	}
	return a
}

func max(a, b int) int {
	if b > a {
		return b
	}
	return a
}
