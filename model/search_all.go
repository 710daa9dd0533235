package model

import (
	"cmp"
	"context"

	"pitchline/catalog"
)

// FindAll passes on every drive that does the job, belt by belt and unsorted, until yield
// returns false. It keeps none of them.
func FindAll(ctx context.Context, cat *catalog.Catalog, job Job, yield func(*Result) bool) error {
	searches, err := job.searches(ctx, cat)
	for _, s := range searches {
		for p := range s.pairs() {
			if !s.everyDrive(p, yield) {
				return ctx.Err()
			}
		}
	}
	return cmp.Or(err, ctx.Err())
}

func (s *beltSearch) everyDrive(p *pairBounds, yield func(*Result) bool) bool {
	if s.drive.movesMass() || s.job.Design.BeltTeeth > 0 {
		wanted := true
		s.candidates(p, func(rank) bool { return wanted }, func(r *Result) { wanted = yield(r) })
		return wanted
	}
	o, possible := p.outlookBetween(p.low, p.high)
	if !possible {
		return true
	}
	atEveryWidth := func(center Number, teeth int) bool {
		for _, width := range s.widths {
			if _, possible := p.bestAt(&width, &o); !possible {
				continue
			}
			if r := s.evaluate(p, width, center, teeth); p.accepts(r) && !yield(r) {
				return false
			}
		}
		return s.ctx.Err() == nil
	}
	if s.job.Design.Idler.Diameter > 0 {
		for run := p.heldCenters(); run.first <= run.last; run.first++ {
			center := p.centerAt(run.first)
			if _, made := s.belt.Lengths.AtLeast(floorCount(p.teethAt(center))); !made {
				break
			}
			if !atEveryWidth(Known(center), 0) {
				return false
			}
		}
		return true
	}
	longest := p.teethAt(p.high)
	for teeth, made := p.firstBeltFrom(p.low); made && !exceeds(float64(teeth), longest); teeth, made = s.belt.Lengths.AtLeast(teeth + 1) {
		if !atEveryWidth(Number{}, teeth) {
			return false
		}
	}
	return true
}

// MostDrives tells, without evaluating any, how many drives FindAll can give at most.
func MostDrives(ctx context.Context, cat *catalog.Catalog, job Job) (most int) {
	searches, _ := job.searches(ctx, cat) // an unusable job has no drives
	for _, s := range searches {
		for p := range s.pairs() {
			o, possible := p.outlookBetween(p.low, p.high)
			for i := 0; possible && i < len(s.widths); i++ {
				if _, carries := p.bestAt(&s.widths[i], &o); carries {
					most += p.placesInRange()
				}
			}
		}
	}
	return most
}

// placesInRange counts the centre distances that everyDrive tries for one width.
func (p *pairBounds) placesInRange() (places int) {
	s := p.search
	switch {
	case s.drive.movesMass() || s.job.Design.BeltTeeth > 0:
		return 1
	case s.job.Design.Idler.Diameter > 0:
		run := p.heldCenters()
		return run.last - run.first + 1
	}
	lengths, first, last := &s.belt.Lengths, floorCount(p.teethAt(p.low)), floorCount(p.teethAt(p.high)*slack)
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
