package model

import (
	"iter"
	"math"

	"pitchline/catalog"
)

// candidates evaluates those drives of a pair that could be its best and that worth lets through.
func (s *beltSearch) candidates(p *pairBounds, worth func(rank) bool, found func(*Result)) {
	if s.job.Design.BeltTeeth > 0 {
		s.candidatesOfLength(p, worth, found)
		return
	}
	if s.drive.movesMass() {
		s.movingCandidates(p, worth, found)
		return
	}
	if s.job.Design.Idler.Diameter > 0 {
		s.candidatesWithIdler(p, worth, found)
		return
	}
	// A longer belt is larger and loads the cords no less. It gains only where it puts another
	// tooth in mesh or clears the flanges, so only the first belt past each such point is tried.
	belts := p.turningPoints()
	for _, width := range s.widths {
		for _, belt := range belts {
			if bound, possible := p.bestAt(width, belt.center, belt.mesh, belt.teeth); possible && worth(bound) {
				if r := s.evaluate(p, width, Number{}, belt.teeth); s.accepts(r) {
					found(r)
				}
			}
		}
	}
}

// candidatesOfLength has only the widths to try, as the job's belt length sets the centres.
func (s *beltSearch) candidatesOfLength(p *pairBounds, worth func(rank) bool, found func(*Result)) {
	teeth := s.job.Design.BeltTeeth
	for _, width := range s.widths {
		if bound, possible := p.bestAt(width, s.low, p.mostMesh(s.low, s.high), teeth); possible && worth(bound) {
			if r := s.evaluate(p, width, Number{}, teeth); s.accepts(r) {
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
		centers = []float64{(s.low + s.high) / 2, s.high, s.low}
	}
	for _, width := range s.widths {
		if bound, possible := p.bestAt(width, s.low, p.mostMesh(s.low, s.high), 0); !possible || !worth(bound) {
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
		case !s.accepts(r):
		case r.Verdict() == Pass:
			return r
		case withWarning == nil:
			withWarning = r
		}
	}
	return withWarning
}

// heldCenters gives the centre distances tried with an idler, which can hold any: the ends of
// the range and every whole millimetre between.
func (s *beltSearch) heldCenters(p *pairBounds) iter.Seq[float64] {
	return func(yield func(float64) bool) {
		center := s.low
		if center <= p.touching {
			center = math.Floor(p.touching) + 1
		}
		for center < s.high && s.ctx.Err() == nil {
			if _, made := s.belt.Lengths.AtLeast(floorCount(p.teethAt(center)) + 1); !made || !yield(center) {
				return
			}
			center = math.Floor(center) + 1
		}
		yield(s.high)
	}
}

func (s *beltSearch) candidatesWithIdler(p *pairBounds, worth func(rank) bool, found func(*Result)) {
	for center := range s.heldCenters(p) {
		if bound, possible := p.bestBetween(center, s.high); !possible || !worth(bound) {
			return
		}
		mesh, teeth := p.mostMesh(center, center), floorCount(p.teethAt(center))
		taller := p.heightWithIdler(center) / (2 * p.large)
		for _, width := range s.widths {
			if bound, possible := p.bestAt(width, center, mesh, teeth); !possible || !worth(bound.larger(taller)) {
				continue
			}
			r := s.evaluate(p, width, Known(center), 0)
			if r == nil || !r.PathLength.Known {
				break
			}
			// The path is the same for every width, so the bounds can now be exact.
			if mesh, teeth = floorCount(r.rated().Mesh.Value), r.BeltTeeth; s.accepts(r) {
				found(r)
			}
		}
	}
}

func (s *beltSearch) everyDrive(p *pairBounds, yield func(*Result) bool) bool {
	if s.drive.movesMass() || s.job.Design.BeltTeeth > 0 {
		wanted := true
		s.candidates(p, func(rank) bool { return wanted }, func(r *Result) { wanted = yield(r) })
		return wanted
	}
	atEveryWidth := func(center Number, teeth int) bool {
		for _, width := range s.widths {
			if _, possible := p.bestAt(width, s.low, p.mostMesh(s.low, s.high), teeth); !possible {
				continue
			}
			if r := s.evaluate(p, width, center, teeth); s.accepts(r) && !yield(r) {
				return false
			}
		}
		return s.ctx.Err() == nil
	}
	if s.job.Design.Idler.Diameter > 0 {
		for center := range s.heldCenters(p) {
			if !atEveryWidth(Known(center), 0) {
				return false
			}
		}
		return true
	}
	longest := p.teethAt(s.high)
	for teeth, made := p.firstBeltFrom(s.low); made && !exceeds(float64(teeth), longest); teeth, made = s.belt.Lengths.AtLeast(teeth + 1) {
		if !atEveryWidth(Number{}, teeth) {
			return false
		}
	}
	return true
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

func (s *beltSearch) accepts(r *Result) bool {
	return r != nil && r.Verdict() != Fail && !exceeds(s.low, r.Center.Value) && !exceeds(r.Center.Value, s.high)
}
