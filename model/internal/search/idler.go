package search

import (
	"container/heap"
	"math"

	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
)

// An idler can hold any centres, so the ends of the range and every whole millimetre between are
// candidates. The range is halved until a part cannot win or is a single distance.

// centerRun is a run of those candidates, by their whole millimetres.
type centerRun struct{ first, last int }

func (p *pairBounds) holdsCenters() bool {
	return p.Idler.Diameter > 0 && p.BeltTeeth == 0 && p.hasRatio
}

func (p *pairBounds) centerAt(index int) float64 { return min(max(float64(index), p.low), p.high) }

func (p *pairBounds) allCenters() centerRun {
	all := centerRun{int(math.Floor(p.low)), int(math.Ceil(p.high))}
	if p.low <= p.touching {
		all.first = int(math.Floor(p.touching)) + 1
	}
	if p.low == p.high || all.first > all.last {
		all.first = all.last
	}
	return all
}

func (p *pairBounds) boundOfRun(run centerRun) (rank, bool) {
	return p.boundBetween(p.centerAt(run.first), p.centerAt(run.last))
}

func (run centerRun) halves() [2]centerRun {
	middle := int(math.Sqrt(float64(run.first) * float64(run.last))) // size goes with the centres' ratio
	return [2]centerRun{{run.first, middle}, {middle + 1, run.last}}
}

// queue is a heap with the best bound first. Its nodes are added and taken in place, as passing them
// through heap.Push and heap.Pop would allocate for each.
type queue []node

func (q *queue) Len() int           { return len(*q) }
func (q *queue) Less(i, j int) bool { return (*q)[i].bound.isBefore((*q)[j].bound) }
func (q *queue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue) Push(any)           {}

func (q *queue) Pop() any {
	*q = (*q)[:len(*q)-1]
	return nil
}

func (q *queue) add(n node) {
	*q = append(*q, n)
	heap.Push(q, nil)
}

func (q *queue) take() node {
	best := (*q)[0]
	heap.Pop(q)
	return best
}

// openBestFirst always opens the best node of all pairs, as a pair's first bound says little.
func (s *Search[R]) openBestFirst(groups []node) {
	p, open := &s.pair, append(make(queue, 0, 16*len(groups)), groups...)
	heap.Init(&open)
	follow := func(run centerRun) {
		if bound, possible := p.boundOfRun(run); possible && s.couldWin(bound, p.pairGroup) {
			open.add(node{bound, p.pairGroup, run})
		}
	}
	for len(open) > 0 && s.ctx.Err() == nil {
		switch next := open.take(); {
		case !s.couldWin(next.bound, pairGroup{}):
			return // nor can any other
		case !s.couldWin(next.bound, next.pairGroup):
		case next.centers == centerRun{}:
			for z2 := next.z2; z2 <= next.lastZ2; z2++ {
				if usable := p.set(pairGroup{next.z1, z2, z2}); usable {
					follow(p.allCenters())
				}
			}
		case next.centers.first == next.centers.last:
			p.set(next.pairGroup)
			s.tryCenter(p.centerAt(next.centers.first), s.keeper(next.pairGroup))
		default:
			p.set(next.pairGroup)
			for _, half := range next.centers.halves() {
				follow(half)
			}
		}
	}
}

// tryCenters goes through a run of one pair's centres, from the nearest up.
func (s *Search[R]) tryCenters(run centerRun, to taker[R]) {
	switch bound, possible := s.pair.boundOfRun(run); {
	case !possible || !to.wants(bound) || s.ctx.Err() != nil:
	case run.first == run.last:
		s.tryCenter(s.pair.centerAt(run.first), to)
	default:
		for _, half := range run.halves() {
			s.tryCenters(half, to)
		}
	}
}

// tryCenter starts with the width that the sort favours.
func (s *Search[R]) tryCenter(center float64, to taker[R]) {
	p := &s.pair
	best, _ := p.bestCaseBetween(center, center)
	for i := range p.Widths {
		width := &p.Widths[i]
		if p.Sort == BySafety {
			width = &p.Widths[len(p.Widths)-1-i]
		}
		if bound, possible := p.boundAt(width, &best); !possible || !to.wants(bound) {
			continue
		}
		drive, does := s.try(width, number.Known(center), 0)
		if !drive.HasPath {
			return
		}
		// The path is the same for every width, so the bounds can now be exact.
		best.mesh, best.shortest, best.height = drive.Mesh, drive.BeltTeeth, drive.Height
		best.length, best.isOffStock = float64(drive.BeltTeeth)*p.Belt.Pitch, !parts.IsStockLength(p.Belt, drive.BeltTeeth)
		if does {
			to.take(drive)
		}
	}
}
