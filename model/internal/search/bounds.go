package search

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/internal/rating"
	"pitchline/model/internal/tension"
)

// optimism is a factor that keeps a bound on the hopeful side of rounding.
const optimism = 1 + 1e-8

// pairBounds holds what is common to all drives on a group of pairs, most often of one, and gives
// optimistic bounds for them.
type pairBounds struct {
	Task
	scheme    rating.Scheme // of the narrowest width; the lengths count alike in all
	tables    []widthTable
	hasRatio  bool           // the driven pulley takes the load off
	idlerPath *beltpath.Path // reused by idlerGeometry

	pairGroup
	driverLoad
	small, large float64 // pitch radii
	touching     float64 // the centre distance at which the pitch circles meet
	low, high    float64 // centre distance
	drivens      parts.Shelf
	drivenShaft  parts.Shaft
	ratioError   float64 // in percent
}

// driverLoad is what follows from the driver and the size of the smaller pulley. It is kept from one
// pair to the next, which most often has the same.
type driverLoad struct {
	driver, smaller    int
	least              load.Load
	peak, wantedSafety float64
	powerLimit         float64     // as a force
	drivers            parts.Shelf // of this size
	driverShaft        parts.Shaft
	speed              float64 // of the belt
	isUsable, warns    bool    // whatever the width and the length
}

func (p *pairBounds) setDriver(z1, z2 int) {
	smaller := min(z1, z2)
	belt, diameter, hasIdler := p.Belt, p.Belt.PitchDiameter(z1), p.Idler.Diameter > 0
	on := load.Pulleys{Belt: belt, Driver: z1, Driven: z2, Smallest: smaller, HasIdler: hasIdler, HasBackIdler: hasIdler && p.Idler.Side == arrange.Back}
	p.Demand.Least(&p.least, on)
	p.driver, p.smaller, p.peak, p.isUsable = z1, smaller, p.least.Cases.Peak().Value, false
	for i := range p.tables {
		p.tables[i].read(p.least.Cases, z1, smaller)
		p.isUsable = p.isUsable || p.tables[i].isRated
	}
	running := &p.least.Cases[load.Running]
	design, speed := running.DesignForce().Value, running.BeltSpeed.Value
	p.speed, p.wantedSafety = speed, WantedSafety(running.Factor, p.LeastService, on)
	p.drivers, p.driverShaft = p.Stock.Between(z1, z1), parts.Shaft{}
	if len(p.drivers) > 0 {
		p.driverShaft = parts.ShaftFor(p.Shafts[arrange.Driver], design*p.Belts, diameter)
		p.driverShaft.RimSpeed, p.driverShaft.Hub = speed, p.Hub
	}
	p.powerLimit = rating.PowerLimit(belt, speed).Or(math.Inf(1))
	p.warns = limit.NeedsBalancing(speed) || number.Exceeds(speed, limit.SpeedGuide(belt)) || number.Exceeds(on.LeastFactor(), running.Factor) ||
		limit.StrainsMotor(p.MotorPulley, diameter)
	isTooFast := limit.TurnsTooFast(belt, formula.DrivenRPM(running.RPM.Value, z1, smaller)) || limit.RunsTooFast(belt, speed)
	p.isUsable = p.isUsable && !isTooFast && design <= p.powerLimit*optimism && !limit.ShaftTooThick(p.Shafts[arrange.Driver], diameter)
	if !p.TurnsInMoves { // larger driven pulleys share what is found here
		z2 = smaller
	}
	p.holdRequirements(z1, z2)
}

// isRated reports whether the teeth must carry a case. The running one also gives the capacity.
func isRated(c *load.Case) bool { return c.Phase == load.Running || c.Force.Value > 0 && !c.IsCovered }

// set takes a group in hand. It reports false for pulleys that break a rule at any width and length.
func (p *pairBounds) set(group pairGroup) bool {
	if p.driver != group.z1 || p.smaller != min(group.z1, group.z2) || p.TurnsInMoves {
		p.setDriver(group.z1, group.z2)
	}
	d1, d2, largest := p.Belt.PitchDiameter(group.z1), p.Belt.PitchDiameter(group.z2), p.Belt.PitchDiameter(group.lastZ2)
	nearest := max(int(math.Round(min(p.Ratio*float64(group.z1), float64(group.lastZ2)))), group.z2)
	p.pairGroup, p.ratioError = group, RatioError(group.z1, nearest, p.Ratio)
	p.small, p.large, p.touching = min(d1, d2)/2, max(d1, d2)/2, (d1+d2)/2
	p.low, p.high = p.Low, p.High
	if p.UsualCenters {
		p.low, _ = formula.UsualCenters(d1, d2, p.MotorRadius)
		_, p.high = formula.UsualCenters(d1, largest, p.MotorRadius)
	}
	if p.touching >= p.high || p.low > p.high || !p.isUsable || !p.IsOmega && limit.ShaftTooThick(p.Shafts[arrange.Driven], largest) {
		return false
	}
	p.drivens = p.Stock.Between(group.z2, group.lastZ2)
	if len(p.drivens) > 0 { // the smallest driven pulley has the least torque
		force := number.If(p.hasRatio, p.least.Cases[load.Running].DesignForce().Value).Or(0)
		p.drivenShaft = parts.ShaftFor(p.Shafts[arrange.Driven], force, d2)
		p.drivenShaft.RimSpeed, p.drivenShaft.Hub = p.speed, p.Hub
	}
	return true
}

// teethAt is the length of the path without an idler, in pitches.
func (p *pairBounds) teethAt(center float64) float64 {
	return formula.TwoPulleyLength(max(center, p.touching), 2*p.small, 2*p.large) / p.Belt.Pitch
}

// enoughMesh is the number of teeth in mesh past which nothing improves.
func (p *pairBounds) enoughMesh() int { return max(p.Belt.MaxTeethInMesh, limit.LeastMesh) }

// meshAt gives the whole teeth in mesh, up to enoughMesh, at a centre distance and with so much
// more wrap in radians.
func (p *pairBounds) meshAt(center, moreWrap float64) int {
	tilt, teeth := (p.large-p.small)/max(center, p.touching), float64(p.smaller)
	if teeth*(1-tilt)/2 >= float64(p.enoughMesh()) { // acos x is at least (1 − x)·π/2
		return p.enoughMesh()
	}
	return min(number.FloorCount(teeth*(2*math.Acos(tilt)+moreWrap)/(2*math.Pi)*optimism), p.enoughMesh())
}

// bestCase is the best geometry that some drives of a pair can have, whatever their width.
type bestCase struct {
	nearest, farthest float64 // centre distance
	height            float64 // the least, of the box round the wheels
	mesh              int     // the most
	shortest          int     // belt, in teeth
	length            float64 // of the belt that carries most
	warns             bool
	isOffStock        bool // no belt of these is a stock length
}

// bestCaseBetween is for a range of centres.
func (p *pairBounds) bestCaseBetween(low, high float64) (best bestCase, possible bool) {
	pitch := p.Belt.Pitch
	best = bestCase{nearest: low, farthest: high, height: 2 * p.large, shortest: number.FloorCount(2*max(low, p.touching)/pitch) + (p.z1+p.z2)/2}
	if p.Idler.Diameter > 0 {
		return p.withIdler(best)
	}
	longest := 2*high + float64(max(p.z1, p.lastZ2))*pitch
	best.mesh, best.length = p.meshAt(high, 0), p.scheme.BestLength(float64(best.shortest)*pitch, longest)
	if p.countsStock() && p.isOnePair() {
		best.isOffStock = !p.hasStockBetween(number.FloorCount(p.teethAt(low)/optimism), number.CeilCount(p.teethAt(high)*optimism))
	} else if p.countsStock() {
		best.isOffStock = !p.hasStockBetween(best.shortest, number.CeilCount(longest/pitch))
	}
	if p.IsOmega || p.Belt.Construction == catalog.OpenEnd {
		return best, true
	}
	best.shortest, possible = p.Belt.Lengths.AtLeast(best.shortest)
	return best, possible
}

// capacity bounds that of the drives of one width. It reports false if teeth or cords give out in any case.
func (p *pairBounds) capacity(width *catalog.Width, best *bestCase) (capacity float64, holds bool) {
	table, mesh := p.tableOf(width), float64(min(best.mesh, p.Belt.MaxTeethInMesh))
	if !table.isRated {
		return 0, false
	}
	capacity = p.powerLimit
	for i := range p.least.Cases {
		c := &p.least.Cases[i]
		if !isRated(c) || c.IsEnvelope {
			continue
		}
		byTeeth := table.scheme.ToothForce(table.strengths[i], mesh, width.MM, best.length)
		if c.DesignForce().Value > byTeeth*optimism {
			return 0, false
		}
		switch c.Phase {
		case load.Running:
			capacity = min(capacity, byTeeth)
		case load.InMove:
			capacity = min(capacity, byTeeth*p.least.Cases[load.Running].Force.Value/c.Force.Value)
		}
	}
	if working := tension.WorkingTension(*width, &p.least); working.Known {
		left := working.Value - p.least.Balanced
		return min(capacity, left), p.peak <= left*optimism
	}
	if !tension.HasCordLoad(p.Belt) {
		return capacity, true
	}
	shape := tension.EvenPair(best.shortest)
	if p.hasRatio && p.Idler.Diameter > 0 && p.Idler.Side == arrange.Inside { // all that the idler takes up lies on its side
		shape.LongerSide = max(0.5, 1-p.teethAt(best.farthest)*optimism/2/float64(best.shortest))
	}
	rule := tension.RuleFor(p.Belt, *width, &p.least, shape)
	if p.peak > rule.CordsCarry(width.Allowable)*optimism {
		return 0, false
	}
	if shape.LongerSide > 0.5 { // a drive that is all but even ranks as an even one
		rule = tension.RuleFor(p.Belt, *width, &p.least, tension.EvenPair(best.shortest))
	}
	return min(capacity, rule.CordsCarry(width.Allowable)), true
}

// scoreAt bounds the score of the drives of one width. It reports false if none can do the job.
func (p *pairBounds) scoreAt(width *catalog.Width, best *bestCase, score *Score) bool {
	capacity, holds := p.capacity(width, best)
	if !holds || !p.mayBeStiffEnough(width, best) || !p.mayNotOverloadShaft(width, best) {
		return false
	}
	length := max(best.nearest, p.touching) + p.touching
	if p.IsOmega { // its box ends at the clamps
		length = best.nearest
	}
	*score = p.Base
	score.Size, score.Width, score.RatioError = length*best.height*width.MM/1000/optimism, width.MM, p.ratioError
	score.Warns = score.Warns || p.warns || best.warns || best.mesh < limit.LeastMesh || limit.FarTooWide(width.MM, 2*p.small) ||
		p.tableOf(width).isShortLived
	if running := &p.least.Cases[load.Running]; running.Force.Value > 0 {
		score.Safety = capacity / running.Force.Value * (1 + 1e-13) // any more, and drives at one power limit would not tie
		score.LacksReserve = number.Exceeds(p.wantedSafety, score.Safety*optimism)
	}
	p.addParts(score, width.MM, best)
	return !p.StockOnly || score.SpecialParts == 0
}

// addParts bounds the parts that are made to order, and adds the warnings that stock pulleys are sure to bring.
func (p *pairBounds) addParts(score *Score, width float64, best *bestCase) {
	driver, driven := p.drivers.Pick(width, p.driverShaft), p.drivens.Pick(width, p.drivenShaft)
	score.SpecialParts = weigh(driver == nil, 1) + weigh(driven == nil && !p.IsOmega, 1) + weigh(best.isOffStock || p.isSpecialBelt(), 1)
	score.IsNarrow = IsNarrowFor(driver, width)
	score.IsOutOfPlace = score.IsOutOfPlace || IsPrototype(driver) || IsPrototype(driven) && !p.IsOmega
	score.Warns = score.Warns || driver == nil && p.drivers.IsOutgrown(width, p.driverShaft)
	if p.hasRatio {
		score.Warns = score.Warns || parts.OverloadsBush(driver, formula.Torque(p.peak, p.Belt.PitchDiameter(p.z1))/optimism)
	} else { // the load is only bounded, and a thicker shaft may take a narrower pulley of a lower standing
		score.IsNarrow = IsNarrowFor(p.drivers.Narrowest(width, p.driverShaft), width)
	}
	if p.isOnePair() && p.hasRatio {
		flangesTouch := (driver != nil || driven != nil) && best.farthest < p.flangesMeet(driver, driven)
		score.Warns = score.Warns || flangesTouch || driven == nil && p.drivens.IsOutgrown(width, p.drivenShaft) ||
			parts.OverloadsBush(driven, formula.Torque(p.peak, p.Belt.PitchDiameter(p.z2))/optimism)
	}
}

// flangesMeet is the centre distance at which they do.
func (p *pairBounds) flangesMeet(driver, driven *catalog.StockPulley) float64 {
	return parts.OuterRadius(driver, p.Belt.OutsideDiameter(p.z1)) + parts.OuterRadius(driven, p.Belt.OutsideDiameter(p.z2))
}

// boundAt is the rank of scoreAt.
func (p *pairBounds) boundAt(width *catalog.Width, best *bestCase) (rank, bool) {
	var score Score
	if possible := p.scoreAt(width, best, &score); !possible {
		return rank{}, false
	}
	return score.rank(p.Sort), true
}

// boundBetween bounds the rank of all the drives in a range of centres.
func (p *pairBounds) boundBetween(low, high float64) (least rank, possible bool) {
	best, exists := p.bestCaseBetween(low, high)
	for i := 0; exists && i < len(p.Widths); i++ {
		if bound, carries := p.boundAt(&p.Widths[i], &best); carries && (!possible || bound.isBefore(least)) {
			least, possible = bound, true
		}
		if possible && !mayFavourWider(p.Sort, least) {
			break
		}
	}
	return least, possible
}
