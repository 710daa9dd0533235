package search

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
)

// tryPair evaluates those drives of the pair in hand that could be its best.
func (s *Search[R]) tryPair(to taker[R]) {
	switch p := &s.pair; {
	case p.BeltTeeth > 0:
		s.tryGivenBelt(to)
	case !p.hasRatio:
		s.tryLengths(to)
	case p.holdsCenters():
		s.tryCenters(p.allCenters(), to)
	default:
		s.tryBelts(to)
	}
}

// try evaluates one drive of the pair in hand, and reports whether it does the job.
func (s *Search[R]) try(width *catalog.Width, center number.Number, beltTeeth int) (_ Drive[R], does bool) {
	p := &s.pair
	drive := s.evaluate(Candidate{p.z1, p.z2, width.MM, center, beltTeeth})
	isInRange := !number.Exceeds(p.low, drive.Center) && !number.Exceeds(drive.Center, p.high)
	return drive, !drive.Fails && isInRange && (!p.StockOnly || drive.Score.SpecialParts == 0)
}

// tryBelts starts with the best bound among the turning points, after which few others are worth it.
func (s *Search[R]) tryBelts(to taker[R]) {
	type candidate struct {
		bound rank
		width *catalog.Width
		point int
	}
	p := &s.pair
	points, candidates := p.turningPoints(), make([]candidate, 0, 32)
	for at := range points {
		for i := range p.Widths {
			if bound, possible := p.boundOfBelt(&p.Widths[i], &points[at]); possible && to.wants(bound) {
				candidates = append(candidates, candidate{bound, &p.Widths[i], at})
			}
		}
	}
	slices.SortFunc(candidates, func(a, b candidate) int { return a.bound.compare(b.bound) })
	for _, c := range candidates {
		if !to.wants(c.bound) {
			return
		}
		if met := s.offer(c.width, points[c.point].shortest, c.bound, to); !met {
			s.tryLongerBelts(c.width, points[c.point:], to)
		}
	}
}

// offer evaluates one drive for the taker, and reports whether it is as good as its bound.
func (s *Search[R]) offer(width *catalog.Width, beltTeeth int, bound rank, to taker[R]) (met bool) {
	drive, does := s.try(width, number.Number{}, beltTeeth)
	if does {
		to.take(drive)
	}
	return does && !drive.Score.rank(s.pair.Sort).fallsShortOf(bound)
}

// tryLongerBelts goes on from a turning point whose drive broke a rule that the bounds do not know
// of, as any belt up to the next point may clear it.
func (s *Search[R]) tryLongerBelts(width *catalog.Width, points []bestCase, to taker[R]) {
	p := &s.pair
	last := p.mostTeeth()
	if len(points) > 1 {
		last = points[1].shortest - 1
	}
	for teeth := range p.beltsBetween(points[0].shortest+1, last) {
		belt := p.bestCaseOf(teeth)
		fromHereOn := belt
		fromHereOn.isOffStock = points[0].isOffStock
		hope, possible := p.boundOfBelt(width, &fromHereOn)
		if !possible || !to.wants(hope) || s.ctx.Err() != nil {
			return
		}
		if bound, possible := p.boundOfBelt(width, &belt); !possible || !to.wants(bound) {
			continue
		}
		if met := s.offer(width, teeth, hope, to); met {
			return
		}
	}
}

// tryGivenBelt has only the widths to try, as the job's belt length sets the centres.
func (s *Search[R]) tryGivenBelt(to taker[R]) {
	p := &s.pair
	best, _ := p.bestCaseBetween(p.low, p.high)
	best.shortest, best.length, best.isOffStock = p.BeltTeeth, float64(p.BeltTeeth)*p.Belt.Pitch, !parts.IsStockLength(p.Belt, p.BeltTeeth)
	for i := range p.Widths {
		if bound, possible := p.boundAt(&p.Widths[i], &best); possible && to.wants(bound) {
			s.offer(&p.Widths[i], p.BeltTeeth, bound, to)
		}
	}
}

// tryLengths offers each width of an axis or a conveyor at one of the task's Lengths.
func (s *Search[R]) tryLengths(to taker[R]) {
	p := &s.pair
	if !p.mayHoldCleats() {
		return
	}
	best, _ := p.bestCaseBetween(p.low, p.high)
	for i := range p.Widths {
		if bound, possible := p.boundAt(&p.Widths[i], &best); !possible || !to.wants(bound) {
			continue
		}
		if drive, found := s.firstSound(&p.Widths[i]); found {
			to.take(drive)
		}
	}
}

// firstSound takes the first of the Lengths that brings no warning, or else the first that does not fail.
func (s *Search[R]) firstSound(width *catalog.Width) (withWarning Drive[R], found bool) {
	for _, center := range s.pair.Lengths {
		switch drive, does := s.try(width, number.Known(center), 0); {
		case !does:
		case !drive.Score.Warns || s.pair.Base.Warns:
			return drive, true
		case !found:
			withWarning, found = drive, true
		}
	}
	return withWarning, found
}
