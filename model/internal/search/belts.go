package search

import (
	"iter"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
)

// fewestTeethFrom is the shortest belt, made or not, that gives at least these centres.
func (p *pairBounds) fewestTeethFrom(center float64) int {
	if center <= p.touching {
		return number.FloorCount(p.teethAt(center)) + 1
	}
	return number.CeilCount(p.teethAt(center) * (1 - number.Rounding))
}

// mostTeeth is the longest belt, made or not, within the range of centres.
func (p *pairBounds) mostTeeth() int { return int(p.teethAt(p.high) * (1 + number.Rounding)) }

// beltsBetween gives the teeth of each belt that is made within a range.
func (p *pairBounds) beltsBetween(first, last int) iter.Seq[int] {
	return func(yield func(int) bool) {
		teeth, made := p.Belt.Lengths.AtLeast(first)
		for made && teeth <= last && yield(teeth) {
			teeth, made = p.Belt.Lengths.AtLeast(teeth + 1)
		}
	}
}

// turningPoints gives the belts, for a pair without an idler, whose bounds are better than those of
// the next shorter. A longer belt is larger and loads the cords no less. It gains only where it puts
// another tooth in mesh, clears the flanges, has another length factor, is made in another width or is from stock.
func (p *pairBounds) turningPoints() (points []bestCase) {
	lengths, start := &p.Belt.Lengths, max(p.low, p.touching)
	first, made := lengths.AtLeast(p.fewestTeethFrom(start))
	if !made {
		return nil
	}
	belts := append(make([]int, 0, 16), first)
	add := func(teeth int, made bool) {
		if made && teeth > first {
			belts = append(belts, teeth)
		}
	}
	addFrom := func(center float64) {
		if center*optimism > start {
			add(lengths.AtLeast(p.fewestTeethFrom(center)))
		}
	}
	addFrom(p.touching + limit.LeastClearance(p.Belt))
	for i := 0; i < len(p.Widths) && len(p.drivers)+len(p.drivens) > 0; i++ {
		meet := p.flangesMeet(p.drivers.Pick(p.Widths[i].MM, p.driverShaft), p.drivens.Pick(p.Widths[i].MM, p.drivenShaft))
		addFrom(meet)
		addFrom(meet * optimism)
	}
	for mesh, most := p.meshAt(start, 0)+1, p.meshAt(p.high, 0); mesh <= most; mesh++ {
		// From wrap = 2·acos(Δr/a) and mesh = z·wrap/2π.
		addFrom((p.large - p.small) / math.Cos(math.Pi*float64(mesh)/float64(p.smaller)))
	}
	for _, step := range p.scheme.LengthSteps() {
		add(lengths.AtLeast(number.FloorCount(min(step.Bound, 4*arrange.MostApart)/p.Belt.Pitch) + 1))
	}
	for _, ofWidth := range lengths.ByWidth {
		add(lengths.AtLeast(ofWidth.MinTeeth))
	}
	for i := len(belts) - 1; i >= 0 && p.countsStock(); i-- {
		add(parts.StockLengthFrom(p.Belt, belts[i]))
	}
	slices.Sort(belts)
	longest := p.mostTeeth()
	for _, teeth := range slices.Compact(belts) {
		if teeth <= longest {
			points = append(points, p.bestCaseOf(teeth))
		}
	}
	return points
}

// bestCaseOf is that of one belt without an idler.
func (p *pairBounds) bestCaseOf(teeth int) bestCase {
	nearest, farthest := p.centersOf(teeth)
	return bestCase{
		nearest: nearest, farthest: farthest, height: 2 * p.large, mesh: p.meshAt(farthest, 0), shortest: teeth, length: float64(teeth) * p.Belt.Pitch,
		warns: limit.TooClose(p.Belt, farthest-p.touching), isOffStock: !parts.IsStockLength(p.Belt, teeth),
	}
}

// boundOfBelt is boundAt for a bestCaseOf, of which more is known.
func (p *pairBounds) boundOfBelt(width *catalog.Width, belt *bestCase) (rank, bool) {
	if !p.Belt.Lengths.LimitAt(p.Cord, width.MM).Allows(belt.shortest) {
		return rank{}, false
	}
	return p.boundAt(width, belt)
}

// centersOf brackets a belt's centres a. Its length gives √(a² − Δr²) + Δr·asin(Δr/a), which is
// convex and rises, so Newton's steps from above stay above.
func (p *pairBounds) centersOf(teeth int) (nearest, farthest float64) {
	offset, half := p.large-p.small, (float64(teeth)-float64(p.z1+p.z2)/2)*p.Belt.Pitch/2
	farthest = max(half, p.touching)
	for range 2 {
		span := math.Sqrt(farthest*farthest - offset*offset)
		farthest = max(farthest-(span+offset*math.Asin(offset/farthest)-half)*farthest/span, p.touching)
	}
	// The slope is least where the pulleys touch, which bounds how far below the true centres can lie.
	excess := math.Sqrt(farthest*farthest-offset*offset) + offset*math.Asin(offset/farthest) - half
	leastSlope := math.Sqrt(p.touching*p.touching-offset*offset) / p.touching
	return (farthest - max(excess, 0)/leastSlope) / optimism, farthest * optimism
}
