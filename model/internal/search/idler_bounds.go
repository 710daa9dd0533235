package search

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
)

// withIdler completes a best case for a pair with an idler.
func (p *pairBounds) withIdler(best bestCase) (_ bestCase, possible bool) {
	high := best.farthest
	belt, idler, low := p.Belt, p.Idler, max(best.nearest, p.touching)
	radius := idler.Diameter/2 + arrange.FaceDepth(belt, idler.Side)
	bare := p.teethAt(low)
	best.shortest, possible = belt.Lengths.AtLeast(number.FloorCount(bare/optimism) + 1)
	best.height = max(best.height, 2*radius)
	best.length = p.scheme.BestLength(float64(best.shortest)*belt.Pitch, math.MaxFloat32)
	best.mesh = p.enoughMesh()
	if idler.Side == arrange.Inside { // it only takes wrap away
		best.mesh = p.meshAt(high, 0)
	}
	best.warns = limit.TooClose(belt, high-p.touching)
	switch {
	case !possible || !p.isOnePair() || !p.hasRatio || p.BeltTeeth > 0:
		return best, possible
	case idler.Side == arrange.Inside:
		return p.withInsideIdler(best, high)
	}
	if !p.backIdlerTakesUp(best.shortest, high, 0) {
		return best, false
	}
	best.warns = best.warns || !p.backIdlerTakesUp(best.shortest, high, limit.LeastClearance(belt))
	return p.withBackIdler(best, radius, bare, high)
}

// backIdlerTakesUp is false if at these centres, and so at all closer ones, the idler meets the other
// span or comes within a gap of a pulley before a belt is taut.
func (p *pairBounds) backIdlerTakesUp(teeth int, center, gap float64) bool {
	g := p.idlerGeometry()
	deepest, reach := g.onOtherSpan(center, 0)
	if math.Abs(deepest) > reach {
		return true
	}
	deepest = g.clearOfPulleys(center, deepest, gap) - 1e-5
	if deepest >= g.meanRadius()+g.radius {
		return false
	}
	longest, closes := g.lengthAt(center, deepest+2e-5)
	return !closes || float64(teeth)*p.Belt.Pitch <= longest+1e-3
}

// withInsideIdler finds the least that the idler stands out, which sets the height and the wrap.
func (p *pairBounds) withInsideIdler(best bestCase, high float64) (_ bestCase, possible bool) {
	g, belt, low := p.idlerGeometry(), p.Belt, max(best.nearest, p.touching)
	beltOver := func(length float64) (int, bool) {
		return belt.Lengths.AtLeast(number.FloorCount(length/belt.Pitch) + 1)
	}
	place, _ := g.onOtherSpan(high, 0)
	_, reach := g.onOtherSpan(low, 0)
	place = g.clearOfPulleys(high, max(min(place, reach), g.meanRadius()-g.radius), 0)
	heightAt := func(place float64) float64 {
		return max(best.height, (p.large+g.radius+place*g.outward(low).Y)/optimism)
	}
	best.height = heightAt(place)
	// Tracing the path is slow, and tightens the bound only for a short run of centres.
	const widestTracedRun = 1.5
	free := p.surelyClear(g, low)
	if high > widestTracedRun*low || low < high && g.overhangs(low, free) {
		return best, true
	}
	if length, closes := g.lengthAt(low, place); closes {
		if best.shortest, possible = beltOver(length / optimism); !possible {
			return best, false
		}
	}
	roomy := g.clearOfPulleys(high, place, limit.LeastClearance(belt))
	if isNear := roomy > place; isNear || p.scheme.LengthSteps() != nil || p.countsStock() && !p.isSpecialBelt() {
		length, closes := g.lengthAt(high, free)
		if longest, made := beltOver(length * optimism); closes && made {
			best.length = p.scheme.BestLength(float64(best.shortest)*belt.Pitch, float64(longest)*belt.Pitch)
			best.isOffStock = p.countsStock() && !p.hasStockBetween(best.shortest, longest)
			best.warns = best.warns || isNear && g.needsMoreThan(float64(longest)*belt.Pitch, low, roomy)
		}
	}
	if length, closes := g.lengthAt(high, place); closes {
		if taut := float64(best.shortest) * belt.Pitch; taut > length {
			further, _ := g.path.Fit(arrange.PairIdler, g.outward(high), taut)
			place += further
		}
		if low == high || !g.overhangs(low, place) {
			best.mesh = min(best.mesh, number.FloorCount(float64(p.smaller)*g.path.Wraps[arrange.Driver]/(2*math.Pi)*optimism))
			best.height = heightAt(place)
		}
	}
	return best, true
}

// surelyClear is a place from which on an inside idler touches nothing, at these centres or wider ones.
func (p *pairBounds) surelyClear(g idlerGeometry, center float64) float64 {
	gap := arrange.RubDistance(p.Belt) + 0.01
	place, _ := g.onOtherSpan(center, gap)
	near := g.nearPulleys(center, gap)
	return max(place, g.meanRadius()-g.radius, near[0].to, near[1].to) + 0.01
}

// withBackIdler bounds how far the idler sinks into the span, and so the height and the wrap.
// Into a span l it sinks no more than into a taut string with the same slack s: √((l + s)² − l²)/2.
func (p *pairBounds) withBackIdler(best bestCase, radius, bare, high float64) (bestCase, bool) {
	belt, offset, low := p.Belt, p.large-p.small, max(best.nearest, p.touching)
	spare, longest := mostSpare(&belt.Lengths, best.shortest, bare, p.teethAt(high))
	spare *= belt.Pitch * optimism
	best.length = p.scheme.BestLength(float64(best.shortest)*belt.Pitch, float64(longest)*belt.Pitch)
	best.isOffStock = p.countsStock() && !p.hasStockBetween(best.shortest, longest)
	halfSpan := math.Sqrt(low*low-offset*offset) / 2
	sunk := math.Sqrt(spare*(2*math.Sqrt(high*high-offset*offset)+spare)) / 2
	across := p.touching/2 + radius - sunk // of the idler's centre, from the middle of the centres and square to the span
	if across > 0 {
		across *= 2 * halfSpan / low
	}
	best.height = max(best.height, (p.large+across+radius)/optimism)
	// The belt leaves the small pulley on the tangent that crosses over to the idler.
	turned, rise := math.Pi, p.small+radius-sunk
	if apart := math.Hypot(halfSpan, rise); apart > p.small+radius && rise > 0 {
		turned = math.Asin((p.small+radius)/apart) - math.Atan2(rise, halfSpan)
	}
	best.mesh = p.meshAt(high, min(turned, p.steepestTurn(low, high, radius)))
	best.warns = best.warns || number.Exceeds(limit.LeastSlack(belt, float64(best.shortest)*belt.Pitch), spare) && best.shortest == longest
	return best, true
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
	for float64(longest) <= to*optimism+number.Rounding {
		next, made := lengths.AtLeast(longest + 1)
		if !made {
			break
		}
		spare, longest = max(spare, float64(next-longest)), next
		if lengths.HasRange() && longest >= lengths.MinTeeth && (lengths.MaxTeeth == 0 || to+2 < float64(lengths.MaxTeeth)) {
			return spare, max(longest, number.FloorCount(to*optimism)+1) // from here on they come tooth by tooth
		}
	}
	return spare, longest
}
