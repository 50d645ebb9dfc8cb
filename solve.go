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
	docked  []int32 // docked[k] planes dock with k bridges, up to the last bridge used.
	tied    bool    // Whether the rule for equal times had a say in who docks where.
	tieTime uint32  // The first time it did.
}

func (z zone) dockedWith(bridges int) int {
	return int(z.docked[min(bridges, len(z.docked)-1)])
}

func (z *zone) noteTie(time uint32) {
	if !z.tied {
		z.tied, z.tieTime = true, time
	}
}

// bestSplit returns the fewest domestic bridges that dock the most planes, and
// that number of planes. A bridge past the last one used gains nothing.
func bestSplit(bridges int, dom, intl zone) (split, docked int) {
	for i := 0; i <= min(bridges, len(dom.docked)-1); i++ {
		if total := dom.dockedWith(i) + intl.dockedWith(bridges-i); total > docked {
			split, docked = i, total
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
	z := zone{docked: make([]int32, 1, min(bridges, len(flights))+1)}
	flights, spare := s.sortByArrival(flights)
	// Each key in occupied stands for a flight already served, so the heap
	// never reaches the flights still to come.
	occupied, free := heap(flights[:0]), heap(spare[:0])
	var lastDocked flight
	for _, f := range flights {
		now := f.time()
		if len(z.docked) > 1 && lastDocked.time() == now && lastDocked != f {
			z.noteTie(now)
		}

		// The lowest free bridge is often one just left. That one skips the heap.
		bridge := 0
		for len(occupied) > 0 && occupied[0].time() <= now {
			if occupied[0].time() == now {
				z.noteTie(now)
			}
			left := occupied.pop().bridge()
			if bridge == 0 && (len(free) == 0 || left < free[0].bridge()) {
				bridge = left
			} else {
				free.push(newKey(0, max(left, bridge)))
				bridge = min(left, bridge)
			}
		}

		switch {
		case bridge != 0:
		case len(free) > 0:
			bridge = free.pop().bridge()
		case len(z.docked) <= bridges: // The lowest bridge not used so far.
			bridge = len(z.docked)
			z.docked = append(z.docked, 0)
		default: // The plane parks at a remote stand.
			continue
		}
		z.docked[bridge]++
		lastDocked = f
		if f.departure() <= flights[len(flights)-1].time() { // Else no plane could follow it.
			occupied.push(newKey(f.departure(), bridge))
		}
	}
	for k := 1; k < len(z.docked); k++ {
		z.docked[k] += z.docked[k-1]
	}
	return z
}

const (
	radixBits = 11 // Three digits cover a time.
	radix     = 1 << radixBits
)

// sortByArrival is a stable radix sort in O(m). The result is in flights or in
// s.spare, and the other is returned as spare.
func (s *simulator) sortByArrival(flights []flight) (sorted, spare []flight) {
	if len(s.spare) < len(flights) {
		s.spare, s.starts = make([]flight, cap(flights)), new([3][radix]uint32)
	}
	from, to := flights, s.spare[:len(flights)]
	inOrder := 1
	for inOrder < len(from) && from[inOrder-1].time() <= from[inOrder].time() {
		inOrder++
	}
	if inOrder >= len(from) {
		return from, to
	}

	*s.starts = [3][radix]uint32{}
	for _, f := range from {
		s.starts[0][f.time()%radix]++
		s.starts[1][f.time()/radix%radix]++
		s.starts[2][f.time()/radix/radix]++
	}
	for pass := range s.starts {
		starts, sum := &s.starts[pass], uint32(0)
		for digit, count := range starts {
			starts[digit], sum = sum, sum+count
		}
		for _, f := range from {
			digit := f.time() >> (pass * radixBits) % radix
			to[starts[digit]] = f
			starts[digit]++
		}
		from, to = to, from
	}
	return from, to
}

// A heap is a min-heap: h[i] is no greater than its children, the arity keys
// from h[arity*i+1] on. Push and pop take O(log len(h)).
type heap []key

const arity = 8

func (p *heap) push(k key) {
	h := append(*p, k)
	i := uint(len(h) - 1)
	for ; i > 0 && h[(i-1)/arity] > k; i = (i - 1) / arity {
		h[i] = h[(i-1)/arity]
	}
	h[i], *p = k, h
}

func (p *heap) pop() key {
	h := *p
	top, last := h[0], h[len(h)-1]
	*p = h[:len(h)-1] // h keeps last as a child, which is harmless: it is not less than itself.
	i := 0
	for first := 1; first < len(h); first = arity*i + 1 {
		child := h.least(first)
		if child >= last {
			break
		}
		h[i], i = child-child%arity, first+int(child%arity)
	}
	h[i] = last
	return top
}

// least returns the least of the siblings from h[first] on, plus its position
// among them. Carrying the position in the key makes each choice a conditional
// move, not a branch that the processor would often guess wrong.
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

func max(a, b int) int { return a + b - min(a, b) }
