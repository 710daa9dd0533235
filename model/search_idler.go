package model

import (
	"math"
)

// An idler can hold any centres, so the ends of the range and every whole millimetre between are
// candidates. The range is halved until a part cannot win or is a single distance.

// heldCenters is a run of the candidates, by their index.
type heldCenters struct{ first, last int }

func (p *pairBounds) centerAt(index int) float64 { return min(max(float64(index), p.low), p.high) }

func (p *pairBounds) heldCenters() heldCenters {
	all := heldCenters{int(math.Floor(p.low)), int(math.Ceil(p.high))}
	if p.low <= p.touching {
		all.first = int(math.Floor(p.touching)) + 1
	}
	if p.low == p.high || all.first > all.last {
		all.first = all.last
	}
	return all
}

func (s *beltSearch) holdsCenters() bool {
	return s.job.Design.Idler.Diameter > 0 && s.job.Design.BeltTeeth == 0 && !s.drive.movesMass()
}

func (run heldCenters) halves() [2]heldCenters {
	middle := int(math.Sqrt(float64(run.first) * float64(run.last))) // size goes with the centres' ratio
	return [2]heldCenters{{run.first, middle}, {middle + 1, run.last}}
}

// lead is a promise for a run of centres.
type lead struct {
	promise
	heldCenters
}

// leads is a heap with the best promise first.
type leads []lead

func (l *lead) isBefore(other *lead) bool {
	a, b := &l.rank, &other.rank
	return a[0] < b[0] || a[0] == b[0] && (a[1] < b[1] || a[1] == b[1] && a[2] < b[2])
}

func (h *leads) push(l lead) {
	*h = append(*h, l)
	at, all := len(*h)-1, *h
	for ; at > 0 && l.isBefore(&all[(at-1)/2]); at = (at - 1) / 2 {
		all[at] = all[(at-1)/2]
	}
	all[at] = l
}

// pop does without container/heap, which would allocate for every lead.
func (h *leads) pop() lead {
	all, size := *h, len(*h)-1
	best, last, at := all[0], &all[size], 0
	for child := 1; child < size; at, child = child, 2*child+1 {
		if child+1 < size && all[child+1].isBefore(&all[child]) {
			child++
		}
		if !all[child].isBefore(last) {
			break
		}
		all[at] = all[child]
	}
	all[at], *h = *last, all[:size]
	return best
}

// openBestFirst always takes the best lead of all pairs, as a pair's first promise says little.
func (s *beltSearch) openBestFirst(promises []promise, p *pairBounds) {
	open := make(leads, 0, 16*len(promises))
	for _, each := range promises {
		open.push(lead{promise: each})
	}
	follow := func(run heldCenters) {
		if bound, possible := p.bestBetween(p.centerAt(run.first), p.centerAt(run.last)); possible && s.couldWin(bound, p.pairGroup) {
			open.push(lead{promise{bound, p.pairGroup}, run})
		}
	}
	for len(open) > 0 && s.ctx.Err() == nil {
		next := open.pop()
		if !s.couldWin(next.rank, pairGroup{}) {
			return // nor can any other
		}
		if !s.couldWin(next.rank, next.pairGroup) {
			continue
		}
		if next.heldCenters == (heldCenters{}) {
			for z2 := next.z2; z2 <= next.lastZ2; z2++ {
				if usable := p.set(s, pairGroup{next.z1, z2, z2}); usable {
					follow(p.heldCenters())
				}
			}
			continue
		}
		if p.set(s, next.pairGroup); next.first == next.last {
			s.candidatesAt(p, p.centerAt(next.first), func(bound rank) bool { return s.couldWin(bound, next.pairGroup) }, s.keep)
			continue
		}
		for _, half := range next.halves() {
			follow(half)
		}
	}
}

func (s *beltSearch) candidatesWithIdler(p *pairBounds, run heldCenters, worth func(rank) bool, found func(*Result)) {
	bound, possible := p.bestBetween(p.centerAt(run.first), p.centerAt(run.last))
	switch {
	case !possible || !worth(bound) || s.ctx.Err() != nil:
	case run.first == run.last:
		s.candidatesAt(p, p.centerAt(run.first), worth, found)
	default:
		for _, half := range run.halves() {
			s.candidatesWithIdler(p, half, worth, found)
		}
	}
}

func (s *beltSearch) candidatesAt(p *pairBounds, center float64, worth func(rank) bool, found func(*Result)) {
	o, _ := p.outlookBetween(center, center)
	for width := range s.likeliestWidths() {
		if bound, possible := p.bestAt(width, &o); !possible || !worth(bound) {
			continue
		}
		r := s.evaluate(p, *width, Known(center), 0)
		if r == nil || !r.PathLength.Known {
			return
		}
		// The path is the same for every width, so the bounds can now be exact.
		low, high := r.Bounds()
		o.mesh, o.shortest, o.length, o.height = floorCount(r.rated().Mesh.Value), r.BeltTeeth, r.BeltLength.Value, high.Y-low.Y
		o.isOffStock = !isStockLength(s.belt, r.BeltTeeth)
		if p.accepts(r) {
			found(r)
		}
	}
}
