package model

import (
	"math"
	"pitchline/catalog"
)

// outlookWithIdler completes an outlook for the centres from its own up to high.
func (p *pairBounds) outlookWithIdler(o outlook, high float64) (_ outlook, possible bool) {
	belt, idler, low := p.search.belt, p.search.job.Design.Idler, max(o.center, p.touching)
	radius := idler.Diameter/2 + faceDepth(belt, idler.Side)
	bare := p.teethAt(low)
	o.shortest, possible = belt.Lengths.AtLeast(floorCount(bare/slack) + 1)
	o.height = max(o.height, 2*radius)
	o.length = p.search.rating.bestLength(float64(o.shortest)*belt.Pitch, math.MaxFloat32)
	o.mesh = p.enoughMesh()
	if idler.Side == Inside { // it only takes wrap away
		o.mesh = p.meshAt(high, 0)
	}
	o.warns = exceeds(leastClearance(belt), high-p.touching)
	switch {
	case !possible || p.z2 < p.lastZ2 || p.search.drive.movesMass() || p.search.job.Design.BeltTeeth > 0:
		return o, possible
	case idler.Side == Inside:
		return p.outlookWithInsideIdler(o, high)
	}
	if !p.backIdlerTakesUp(o.shortest, high, 0) {
		return o, false
	}
	o.warns = o.warns || !p.backIdlerTakesUp(o.shortest, high, leastClearance(belt))
	return p.outlookWithBackIdler(o, radius, bare, high)
}

// backIdlerTakesUp is false if at these centres, and so at all closer ones, the idler meets the other
// span or comes within a gap of a pulley before a belt is taut.
func (p *pairBounds) backIdlerTakesUp(teeth int, center, gap float64) bool {
	g := p.rig()
	deepest, reach := g.onOtherSpan(center, 0)
	if math.Abs(deepest) > reach {
		return true
	}
	deepest = g.clearOfPulleys(center, deepest, gap) - 1e-5
	if deepest >= g.mean()+g.radius {
		return false
	}
	longest, closes := g.lengthAt(center, deepest+2e-5)
	return !closes || float64(teeth)*p.search.belt.Pitch <= longest+1e-3
}

// outlookWithInsideIdler finds the least that the idler stands out, which sets the height and the wrap.
func (p *pairBounds) outlookWithInsideIdler(o outlook, high float64) (_ outlook, possible bool) {
	g, belt, low := p.rig(), p.search.belt, max(o.center, p.touching)
	beltOver := func(length float64) (int, bool) { return belt.Lengths.AtLeast(floorCount(length/belt.Pitch) + 1) }
	place, _ := g.onOtherSpan(high, 0)
	_, reach := g.onOtherSpan(low, 0)
	place = g.clearOfPulleys(high, max(min(place, reach), g.mean()-g.radius), 0)
	heightAt := func(place float64) float64 { return max(o.height, (p.large+g.radius+place*g.outward(low).Y)/slack) }
	o.height = heightAt(place)
	const tooWideToPay = 1.5 // for tracing the path
	free := p.surelyClear(g, low)
	if high > tooWideToPay*low || low < high && g.overhangs(low, free) {
		return o, true
	}
	if length, closes := g.lengthAt(low, place); closes {
		if o.shortest, possible = beltOver(length / slack); !possible {
			return o, false
		}
	}
	roomy := g.clearOfPulleys(high, place, leastClearance(belt))
	if isNear := roomy > place; isNear || p.search.rating.lengthSteps() != nil || p.search.countsStock() && !p.search.beltIsSpecial {
		length, closes := g.lengthAt(high, free)
		if longest, made := beltOver(length * slack); closes && made {
			o.length = p.search.rating.bestLength(float64(o.shortest)*belt.Pitch, float64(longest)*belt.Pitch)
			o.isOffStock = p.search.countsStock() && !p.search.hasStockBetween(o.shortest, longest)
			o.warns = o.warns || isNear && g.needsMoreThan(float64(longest)*belt.Pitch, low, roomy)
		}
	}
	if length, closes := g.lengthAt(high, place); closes {
		if taut := float64(o.shortest) * belt.Pitch; taut > length {
			further, _ := g.path.Fit(idlerWheel, g.outward(high), taut)
			place += further
		}
		if low == high || !g.overhangs(low, place) {
			o.mesh = min(o.mesh, floorCount(float64(p.smaller)*g.path.Wraps[driverWheel]/(2*math.Pi)*slack))
			o.height = heightAt(place)
		}
	}
	return o, true
}

// surelyClear is a place from which on an inside idler touches nothing, at these centres or wider ones.
func (p *pairBounds) surelyClear(g idlerRig, center float64) float64 {
	gap := rubDistanceOf(p.search.belt) + 0.01
	place, _ := g.onOtherSpan(center, gap)
	near := g.nearPulleys(center, gap)
	return max(place, g.mean()-g.radius, near[0].to, near[1].to) + 0.01
}

// outlookWithBackIdler bounds how far the idler sinks into the span, and so the height and the wrap.
// Into a span l it sinks no more than into a taut string with the same slack s: √((l + s)² − l²)/2.
func (p *pairBounds) outlookWithBackIdler(o outlook, radius, bare, high float64) (outlook, bool) {
	belt, offset, low := p.search.belt, p.large-p.small, max(o.center, p.touching)
	spare, longest := mostSpare(&belt.Lengths, o.shortest, bare, p.teethAt(high))
	spare *= belt.Pitch * slack
	o.length = p.search.rating.bestLength(float64(o.shortest)*belt.Pitch, float64(longest)*belt.Pitch)
	o.isOffStock = p.search.countsStock() && !p.search.hasStockBetween(o.shortest, longest)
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
	o.warns = o.warns || exceeds(leastSlackOf(belt, float64(o.shortest)*belt.Pitch), spare) && o.shortest == longest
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
