package model

import (
	"math"
	"slices"
)

// turningPoints gives the outlook of each belt that could be a pair's best without an idler.
// A longer belt is larger and loads the cords no less. It gains only where it puts another tooth in
// mesh, clears the flanges, has another length factor or is made in another width, so only the
// first past each such point counts, and the first from stock.
func (p *pairBounds) turningPoints() (points []outlook) {
	s := p.search
	start := max(p.low, p.touching)
	first, made := p.firstBeltFrom(start)
	if !made {
		return nil
	}
	belts := append(make([]int, 0, 16), first)
	add := func(teeth int, made bool) {
		if made && teeth > first {
			belts = append(belts, teeth)
		}
	}
	if roomy := p.touching + leastClearance(s.belt); roomy > start {
		add(p.firstBeltFrom(roomy))
	}
	for i := 0; i < len(s.widths) && len(p.drivers)+len(p.drivens) > 0; i++ {
		width := s.widths[i].MM
		if meet := p.flangesMeet(p.drivers.pick(width, p.driverShaft), p.drivens.pick(width, p.drivenShaft)); meet*slack > start {
			add(p.firstBeltFrom(meet))
			add(p.firstBeltFrom(meet * slack))
		}
	}
	for mesh, most := p.meshAt(start, 0)+1, p.meshAt(p.high, 0); mesh <= most; mesh++ {
		// From wrap = 2·acos(Δr/a) and mesh = z·wrap/2π.
		add(p.firstBeltFrom((p.large - p.small) / math.Cos(math.Pi*float64(mesh)/float64(p.smaller))))
	}
	for _, step := range s.rating.lengthSteps() {
		add(s.belt.Lengths.AtLeast(floorCount(min(step.Bound, 4*mostApartMM)/s.belt.Pitch) + 1))
	}
	for _, limit := range s.belt.Lengths.ByWidth {
		add(s.belt.Lengths.AtLeast(limit.MinTeeth))
	}
	for i := len(belts) - 1; i >= 0 && s.countsStock(); i-- {
		add(s.stockFrom(belts[i]))
	}
	slices.Sort(belts)
	longest := p.teethAt(p.high)
	for _, teeth := range slices.Compact(belts) {
		if exceeds(float64(teeth), longest) {
			break
		}
		points = append(points, p.outlookOf(teeth))
	}
	return points
}

// outlookOf is that of one belt without an idler.
func (p *pairBounds) outlookOf(teeth int) outlook {
	s := p.search
	nearest, farthest := p.centersOf(teeth)
	return outlook{
		center: nearest, height: 2 * p.large, mesh: p.meshAt(farthest, 0), shortest: teeth, length: float64(teeth) * s.belt.Pitch,
		warns: exceeds(leastClearance(s.belt), farthest-p.touching), farthest: farthest, isOffStock: !isStockLength(s.belt, teeth),
	}
}

// centersOf brackets a belt's centres a. Its length gives √(a² − Δr²) + Δr·asin(Δr/a), which is
// convex and rises, so Newton's steps from above stay above.
func (p *pairBounds) centersOf(teeth int) (nearest, farthest float64) {
	offset, half := p.large-p.small, (float64(teeth)-float64(p.z1+p.z2)/2)*p.search.belt.Pitch/2
	farthest = max(half, p.touching)
	for range 2 {
		span := math.Sqrt(farthest*farthest - offset*offset)
		farthest = max(farthest-(span+offset*math.Asin(offset/farthest)-half)*farthest/span, p.touching)
	}
	// The slope is least where the pulleys touch, which bounds how far below the true centres can lie.
	excess := math.Sqrt(farthest*farthest-offset*offset) + offset*math.Asin(offset/farthest) - half
	leastSlope := math.Sqrt(p.touching*p.touching-offset*offset) / p.touching
	return (farthest - max(excess, 0)/leastSlope) / slack, farthest * slack
}
