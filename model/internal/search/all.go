package search

import (
	"cmp"

	"pitchline/model/internal/number"
)

// All passes on every drive that does the job, unsorted. It reports false if yield or the context ended it.
func (s *Search[R]) All(yield func(R) bool) bool {
	for range s.pairs() {
		if !s.allOfPair(yield) {
			return false
		}
	}
	return s.ctx.Err() == nil
}

func (s *Search[R]) allOfPair(yield func(R) bool) bool {
	p := &s.pair
	if !p.hasRatio || p.BeltTeeth > 0 {
		wanted := true
		s.tryPair(taker[R]{func(rank) bool { return wanted }, func(drive Drive[R]) { wanted = yield(drive.Result) }})
		return wanted
	}
	best, possible := p.bestCaseBetween(p.low, p.high)
	if !possible {
		return true
	}
	atEveryWidth := func(center number.Number, teeth int) bool {
		for i := range p.Widths {
			if _, possible := p.boundAt(&p.Widths[i], &best); !possible {
				continue
			}
			if drive, does := s.try(&p.Widths[i], center, teeth); does && !yield(drive.Result) {
				return false
			}
		}
		return s.ctx.Err() == nil
	}
	if p.holdsCenters() {
		for run := p.allCenters(); run.first <= run.last; run.first++ {
			center := p.centerAt(run.first)
			if _, made := p.Belt.Lengths.AtLeast(number.FloorCount(p.teethAt(center))); !made {
				break
			}
			if !atEveryWidth(number.Known(center), 0) {
				return false
			}
		}
		return true
	}
	for teeth := range p.beltsBetween(p.fewestTeethFrom(p.low), p.mostTeeth()) {
		if !atEveryWidth(number.Number{}, teeth) {
			return false
		}
	}
	return true
}

// Most tells, without evaluating any, how many drives All can give at most.
func (s *Search[R]) Most() (most int) {
	for p := range s.pairs() {
		best, possible := p.bestCaseBetween(p.low, p.high)
		for i := 0; possible && i < len(p.Widths); i++ {
			if _, carries := p.boundAt(&p.Widths[i], &best); carries {
				most += p.placesInRange()
			}
		}
	}
	return most
}

// placesInRange counts the centre distances that allOfPair tries for one width.
func (p *pairBounds) placesInRange() (places int) {
	switch {
	case !p.hasRatio || p.BeltTeeth > 0:
		return 1
	case p.holdsCenters():
		run := p.allCenters()
		return run.last - run.first + 1
	}
	lengths, first, last := &p.Belt.Lengths, number.FloorCount(p.teethAt(p.low)), number.FloorCount(p.teethAt(p.high)*optimism)
	if lengths.HasRange() {
		places = max(min(last, cmp.Or(lengths.MaxTeeth, last))-max(first, lengths.MinTeeth)+1, 0)
	}
	for _, listed := range lengths.Stock {
		isInRange := lengths.HasRange() && listed.Teeth >= lengths.MinTeeth && listed.Teeth <= cmp.Or(lengths.MaxTeeth, last)
		if listed.Teeth >= first && listed.Teeth <= last && !isInRange {
			places++
		}
	}
	return places
}
