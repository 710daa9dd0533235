package model

import (
	"iter"
	"slices"

	"pitchline/catalog"
)

// candidates evaluates those drives of a pair that could be its best and that worth lets through.
func (s *beltSearch) candidates(p *pairBounds, worth func(rank) bool, found func(*Result)) {
	switch {
	case s.job.Design.BeltTeeth > 0:
		s.candidatesOfLength(p, worth, found)
	case s.drive.movesMass():
		s.movingCandidates(p, worth, found)
	case s.job.Design.Idler.Diameter > 0:
		s.candidatesWithIdler(p, p.heldCenters(), worth, found)
	default:
		s.loopCandidates(p, worth, found)
	}
}

// likeliestWidths starts with the width that the order favours.
func (s *beltSearch) likeliestWidths() iter.Seq[*catalog.Width] {
	return func(yield func(*catalog.Width) bool) {
		for i := range s.widths {
			if s.job.Sort == BySafety {
				i = len(s.widths) - 1 - i
			}
			if !yield(&s.widths[i]) {
				return
			}
		}
	}
}

// loopCandidates evaluates the most promising first, after which few others are worth it.
func (s *beltSearch) loopCandidates(p *pairBounds, worth func(rank) bool, found func(*Result)) {
	type candidate struct {
		bound rank
		width *catalog.Width
		teeth int
	}
	candidates := make([]candidate, 0, 32)
	for _, belt := range p.turningPoints() {
		for i := range s.widths {
			if bound, possible := p.bestAt(&s.widths[i], &belt); possible && worth(bound) {
				candidates = append(candidates, candidate{bound, &s.widths[i], belt.shortest})
			}
		}
	}
	slices.SortFunc(candidates, func(a, b candidate) int { return a.bound.compare(b.bound) })
	for _, c := range candidates {
		if !worth(c.bound) {
			return
		}
		if r := s.evaluate(p, *c.width, Number{}, c.teeth); p.accepts(r) {
			found(r)
		}
	}
}

// candidatesOfLength has only the widths to try, as the job's belt length sets the centres.
func (s *beltSearch) candidatesOfLength(p *pairBounds, worth func(rank) bool, found func(*Result)) {
	teeth := s.job.Design.BeltTeeth
	o, _ := p.outlookBetween(p.low, p.high)
	o.shortest, o.length, o.isOffStock = teeth, float64(teeth)*s.belt.Pitch, !isStockLength(s.belt, teeth)
	for _, width := range s.widths {
		if bound, possible := p.bestAt(&width, &o); possible && worth(bound) {
			if r := s.evaluate(p, width, Number{}, teeth); p.accepts(r) {
				found(r)
			}
		}
	}
}

// movingCandidates keeps the length that was asked for, as a shorter axis or conveyor is not a
// better one. A range is tried at its middle, and then at its ends.
func (s *beltSearch) movingCandidates(p *pairBounds, worth func(rank) bool, found func(*Result)) {
	centers := []float64{s.job.CenterLow.Value}
	if s.job.CenterHigh.Known {
		centers = []float64{(p.low + p.high) / 2, p.high, p.low}
	}
	o, _ := p.outlookBetween(p.low, p.high)
	for _, width := range s.widths {
		if bound, possible := p.bestAt(&width, &o); !possible || !worth(bound) {
			continue
		}
		if r := s.firstSound(p, width, centers); r != nil {
			found(r)
		}
	}
}

// firstSound takes the first of the centres that brings no warning, or else the first that does not fail.
func (s *beltSearch) firstSound(p *pairBounds, width catalog.Width, centers []float64) (withWarning *Result) {
	for _, center := range centers {
		switch r := s.evaluate(p, width, Known(center), 0); {
		case !p.accepts(r):
		case r.Verdict() == Pass:
			return r
		case withWarning == nil:
			withWarning = r
		}
	}
	return withWarning
}

// evaluate gives nil for a drive beyond the limits of the inputs.
func (s *beltSearch) evaluate(p *pairBounds, width catalog.Width, center Number, beltTeeth int) *Result {
	d := s.job.Design
	d.Belt, d.Width, d.Z1, d.Z2, d.Center, d.BeltTeeth = s.belt.ID, Known(width.MM), p.z1, p.z2, center, beltTeeth
	d.Length = Number{}
	if !s.drive.hasRatio() {
		d.Z2 = 0 // it follows the driver
	}
	r, _ := Evaluate(s.catalog, d)
	return r
}

func (p *pairBounds) accepts(r *Result) bool {
	return r != nil && r.Verdict() != Fail && !exceeds(p.low, r.Center.Value) && !exceeds(r.Center.Value, p.high) &&
		(p.search.job.Supply == AnyParts || r.SpecialParts() == 0)
}
