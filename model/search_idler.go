package model

import (
	"math"

	"pitchline/catalog"
)

// An idler can hold any centres, so the ends of the range and every whole millimetre between are
// candidates. The range is halved until a part cannot win or is a single distance.

// heldCenters is a run of the candidates, by their index.
type heldCenters struct{ first, last int }

func (s *beltSearch) centerAt(index int) float64 { return min(max(float64(index), s.low), s.high) }

func (s *beltSearch) heldCentersOf(p *pairBounds) heldCenters {
	all := heldCenters{int(math.Floor(s.low)), int(math.Ceil(s.high))}
	if s.low <= p.touching {
		all.first = int(math.Floor(p.touching)) + 1
	}
	if s.low == s.high {
		all.first = all.last
	}
	return all
}

func (s *beltSearch) candidatesWithIdler(p *pairBounds, run heldCenters, worth func(rank) bool, found func(*Result)) {
	o, possible := p.outlookBetween(s.centerAt(run.first), s.centerAt(run.last))
	if !possible {
		return
	}
	if bound, carries := p.bestOf(&o); !carries || !worth(bound) {
		return
	}
	if run.first < run.last {
		if s.ctx.Err() == nil {
			middle := int(math.Sqrt(float64(run.first) * float64(run.last))) // size goes with the centres' ratio
			s.candidatesWithIdler(p, heldCenters{run.first, middle}, worth, found)
			s.candidatesWithIdler(p, heldCenters{middle + 1, run.last}, worth, found)
		}
		return
	}
	for width := range s.likeliestWidths() {
		if bound, possible := p.bestAt(width, &o); !possible || !worth(bound) {
			continue
		}
		r := s.evaluate(p, *width, Known(o.center), 0)
		if r == nil || !r.PathLength.Known {
			return
		}
		// The path is the same for every width, so the bounds can now be exact.
		low, high := r.Bounds()
		o.mesh, o.shortest, o.length, o.height = floorCount(r.rated().Mesh.Value), r.BeltTeeth, r.BeltLength.Value, high.Y-low.Y
		if s.accepts(r) {
			found(r)
		}
	}
}

// outlookWithIdler completes an outlook for the centres from its own up to high.
func (p *pairBounds) outlookWithIdler(o outlook, high float64) (_ outlook, possible bool) {
	belt, idler, low := p.search.belt, p.search.job.Design.Idler, max(o.center, p.touching)
	radius := idler.Diameter/2 + faceDepth(belt, idler.Side)
	bare := p.teethAt(low)
	o.shortest, possible = belt.Lengths.AtLeast(floorCount(bare/slack) + 1)
	o.height = max(o.height, 2*radius)
	o.length = p.search.rating.bestLength(float64(o.shortest)*belt.Pitch, math.MaxFloat32)
	switch {
	case !possible:
	case idler.Side == Inside: // it only takes wrap away
		o.mesh = p.meshAt(high, 0)
	case p.z2 < p.lastZ2 || p.search.job.Design.BeltTeeth > 0:
		o.mesh = p.enoughMesh()
	default:
		return p.outlookWithBackIdler(o, radius, bare, high)
	}
	return o, possible
}

// outlookWithBackIdler bounds how far the idler sinks into the span, and so the height and the wrap.
// Into a span l it sinks no more than into a taut string with the same slack s: √((l + s)² − l²)/2.
func (p *pairBounds) outlookWithBackIdler(o outlook, radius, bare, high float64) (outlook, bool) {
	belt, offset, low := p.search.belt, p.large-p.small, max(o.center, p.touching)
	spare, longest := mostSpare(&belt.Lengths, o.shortest, bare, p.teethAt(high))
	spare *= belt.Pitch * slack
	o.length = p.search.rating.bestLength(float64(o.shortest)*belt.Pitch, float64(longest)*belt.Pitch)
	halfSpan := math.Sqrt(low*low-offset*offset) / 2
	sunk := math.Sqrt(spare*(2*math.Sqrt(high*high-offset*offset)+spare)) / 2
	across := p.touching/2 + radius - sunk // of the idler's centre, from the middle of the centres and square to the span
	if across > 0 {
		across *= 2 * halfSpan / low
	}
	o.height = max(o.height, (p.large+across+radius)/slack)
	// The belt leaves the small pulley on the tangent that crosses over to the idler.
	turned, rise := math.Pi, p.small+radius-sunk
	if apart := math.Hypot(halfSpan, rise); apart > p.small+radius && rise > 0 {
		turned = math.Asin((p.small+radius)/apart) - math.Atan2(rise, halfSpan)
	}
	o.mesh = p.meshAt(high, min(turned, p.steepestTurn(low, high, radius)))
	o.warns = exceeds(leastSlackOf(belt, float64(o.shortest)*belt.Pitch), spare) && o.shortest == longest
	return o, true
}

// steepestTurn bounds the wrap that a back idler adds, whatever the slack. The idler cannot pass the
// other span, so the belt drops by no more than both radii over at least this run.
func (p *pairBounds) steepestTurn(low, high, radius float64) float64 {
	offset := p.large - p.small
	if run := low/2 - (3*p.large+radius)*offset/low - radius - p.small; run > 0 {
		return math.Atan2(p.touching, run) + 2*math.Asin(offset/high)
	}
	return 2 * math.Pi
}

// mostSpare is the most that the next orderable belt is longer than a path from one length to
// another, in teeth, with the longest such belt. first is the belt of the shortest path.
func mostSpare(lengths *catalog.Lengths, first int, from, to float64) (spare float64, longest int) {
	spare, longest = float64(first)-from, first
	for float64(longest) <= to*slack+rounding {
		next, made := lengths.AtLeast(longest + 1)
		if !made {
			break
		}
		spare, longest = max(spare, float64(next-longest)), next
		if lengths.HasRange() && longest >= lengths.MinTeeth && (lengths.MaxTeeth == 0 || to+2 < float64(lengths.MaxTeeth)) {
			return spare, max(longest, floorCount(to*slack)+1) // from here on they come tooth by tooth
		}
	}
	return spare, longest
}
