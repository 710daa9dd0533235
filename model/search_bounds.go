package model

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
)

// pairBounds holds what is common to all drives on a group of pairs, most often of one, and gives
// optimistic bounds for them. A bound may promise too much, but never too little.
type pairBounds struct {
	search *beltSearch
	pairGroup
	driverLoad

	small, large float64 // pitch radii
	touching     float64 // the centre distance at which the pitch circles meet
	low, high    float64 // centre distance
	drivens      shelf
	drivenShaft  shaft
	offTarget    float64 // the ratio's error in percent
}

// slack keeps a bound on the optimistic side of rounding.
const slack = 1 + 1e-8

// set reports false for pulleys that break a rule at any width and length.
func (p *pairBounds) set(s *beltSearch, group pairGroup) bool {
	d1, d2 := s.belt.PitchDiameter(group.z1), s.belt.PitchDiameter(group.z2)
	nearest := min(max(int(math.Round(min(s.job.ratio()*float64(group.z1), mostTeeth))), group.z2), group.lastZ2)
	p.search, p.pairGroup, p.driverLoad = s, group, *s.loadOn(group.z1, min(group.z1, group.z2))
	p.small, p.large, p.touching, p.offTarget = min(d1, d2)/2, max(d1, d2)/2, (d1+d2)/2, s.job.ratioError(group.z1, nearest)
	p.low, p.high = s.low, s.high
	largest := s.belt.PitchDiameter(group.lastZ2)
	if !s.job.CenterLow.Known && !s.job.Design.Length.Known {
		p.low, _ = formula.UsualCenters(d1, d2)
		_, p.high = formula.UsualCenters(d1, largest)
	}
	if p.touching >= p.high || p.low > p.high || !p.isUsable || s.hasDriven() && s.shafts[drivenWheel].Exceeds(formula.LargestShaft(largest)) {
		return false
	}
	p.setDriven(d2)
	return true
}

// teethAt is the length of the path without an idler, in pitches.
func (p *pairBounds) teethAt(center float64) float64 {
	return formula.TwoPulleyLength(max(center, p.touching), 2*p.small, 2*p.large) / p.search.belt.Pitch
}

func (p *pairBounds) firstBeltFrom(center float64) (teeth int, made bool) {
	if center <= p.touching {
		return p.search.belt.Lengths.AtLeast(floorCount(p.teethAt(center)) + 1)
	}
	return p.search.belt.Lengths.AtLeast(ceilCount(p.teethAt(center) * (1 - rounding)))
}

// enoughMesh is the number of teeth in mesh past which nothing improves.
func (p *pairBounds) enoughMesh() int { return max(p.search.belt.MaxTeethInMesh, leastMesh) }

// meshAt gives the whole teeth in mesh, up to enoughMesh, at a centre distance and with so much
// more wrap in radians.
func (p *pairBounds) meshAt(center, moreWrap float64) int {
	tilt, teeth := (p.large-p.small)/max(center, p.touching), float64(p.smaller)
	if teeth*(1-tilt)/2 >= float64(p.enoughMesh()) { // acos x is at least (1 − x)·π/2
		return p.enoughMesh()
	}
	return min(floorCount(teeth*(2*math.Acos(tilt)+moreWrap)/(2*math.Pi)*slack), p.enoughMesh())
}

// outlook is the best that some drives of a pair can be, whatever their width.
type outlook struct {
	center, height float64 // the least; the height is that of the box
	mesh           int     // the most
	shortest       int     // belt, in teeth
	length         float64 // that carries most
	warns          bool
	farthest       float64 // centre distance
	isOffStock     bool    // no belt of these is a stock length
}

// outlookBetween is for a range of centres.
func (p *pairBounds) outlookBetween(low, high float64) (o outlook, possible bool) {
	s := p.search
	o = outlook{center: low, height: 2 * p.large, shortest: floorCount(2*max(low, p.touching)/s.belt.Pitch) + (p.z1+p.z2)/2}
	o.farthest = high
	if s.job.Design.Idler.Diameter > 0 {
		return p.outlookWithIdler(o, high)
	}
	longest := 2*high + float64(max(p.z1, p.lastZ2))*s.belt.Pitch
	o.mesh, o.length = p.meshAt(high, 0), s.rating.bestLength(float64(o.shortest)*s.belt.Pitch, longest)
	if s.countsStock() && p.z2 == p.lastZ2 {
		o.isOffStock = !s.hasStockBetween(floorCount(p.teethAt(low)/slack), ceilCount(p.teethAt(high)*slack))
	} else if s.countsStock() {
		o.isOffStock = !s.hasStockBetween(o.shortest, ceilCount(longest/s.belt.Pitch))
	}
	if s.drive.movesMass() {
		return o, true
	}
	o.shortest, possible = s.belt.Lengths.AtLeast(o.shortest)
	return o, possible
}

// bestAt bounds the rank of the drives of one width. It reports false if none can carry the load.
func (p *pairBounds) bestAt(width *catalog.Width, o *outlook) (rank, bool) {
	s := p.search
	mesh := float64(min(o.mesh, s.belt.MaxTeethInMesh))
	byTeeth := s.rating.toothForce(p.strength, mesh, width.MM, o.length)
	if p.design > byTeeth*slack || p.start > 0 && p.start > s.rating.toothForce(p.atStart, mesh, width.MM, o.length)*slack {
		return rank{}, false
	}
	byCords := math.Inf(1)
	if hasCordLoad(s.belt) {
		byCords = s.drive.tension(&s.job.Design, o.shortest).CordCapacity(width.Allowable, width.Weight, p.speed)
	}
	if p.design > byCords*slack || p.start > byCords*slack {
		return rank{}, false
	}
	best := merits{
		size:  s.drive.leastLength(o.center, p.touching) * o.height * width.MM / 1000 / slack,
		width: width.MM, ratioError: p.offTarget, warns: p.warns || o.warns || o.mesh < leastMesh || isFarTooWide(width.MM, 2*p.small),
	}
	if p.force > 0 {
		best.safety = min(byTeeth, byCords, p.powerLimit) / p.force * (1 + 1e-13) // any more, and drives at one power limit would not tie
		best.lacksReserve = exceeds(s.job.Design.wantedSafety(p.factor), best.safety*slack)
	}
	best.traits = s.traits
	p.addParts(&best, width.MM, o)
	return best.rank(s.job.Sort), s.job.Supply == AnyParts || best.specials == 0
}

// bestBetween bounds the rank of all the drives in a range of centres.
func (p *pairBounds) bestBetween(low, high float64) (rank, bool) {
	o, possible := p.outlookBetween(low, high)
	if !possible {
		return rank{}, false
	}
	return p.bestOf(&o)
}

func (p *pairBounds) bestOf(o *outlook) (best rank, possible bool) {
	for i := range p.search.widths {
		bound, carries := p.bestAt(&p.search.widths[i], o)
		if carries && (!possible || bound.compare(best) < 0) {
			best, possible = bound, true
		}
		if possible && !p.search.job.Sort.mayFavourWider(best) {
			break
		}
	}
	return best, possible
}
