package model

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
)

// pairBounds holds what is common to all drives on one pair of pulleys, and gives optimistic
// bounds for them. A bound may promise too much, but never too little.
type pairBounds struct {
	search *beltSearch
	z1, z2 int
	pair

	small, large          float64 // pitch radii
	smallTeeth            float64
	strength, atStart     float64 // N for each tooth in mesh and mm of width
	force, design, start  float64
	speed                 float64 // of the belt
	powerLimit, offTarget float64 // as a force; the ratio's error in percent
	warns                 bool    // whatever the width and the length
}

// slack keeps a bound on the optimistic side of rounding.
const slack = 1 + 1e-8

// set reports false for pulleys that break a rule at any width and length.
func (p *pairBounds) set(s *beltSearch, z1, z2 int) bool {
	belt, d := s.belt, &s.job.Design
	d1, d2 := belt.PitchDiameter(z1), belt.PitchDiameter(z2)
	*p = pairBounds{
		search: s, z1: z1, z2: z2, pair: pair{p.path, (d1 + d2) / 2},
		small: min(d1, d2) / 2, large: max(d1, d2) / 2, smallTeeth: float64(min(z1, z2)), offTarget: s.job.ratioError(z1, z2),
	}
	speed, rpm := formula.BeltSpeed(z1, belt.Pitch, d.RPM.Value), d.RPM.Value*float64(z1)/p.smallTeeth
	p.force, p.start = forceFrom(d.Power, d.Torque, speed, d1).Value, forceFrom(Number{}, d.StartTorque, speed, d1).Value/d.belts()
	if s.drive.movesMass() { // the belt's and the wheels' own mass only add to this force
		speed, rpm, p.force = d.Speed.Value, formula.PulleyRPM(z1, belt.Pitch, d.Speed.Value), d.payloadForce()
	}
	p.speed = speed
	p.design = p.force * d.ServiceFactor.Or(formula.ServiceFactor(d.Duty.factor(), formula.SpeedUp(z1, z2)))
	p.powerLimit = powerLimit(belt, Known(speed)).Or(math.Inf(1))
	p.warns = exceeds(speed, speedGuide(belt)) || s.alwaysWarns
	p.strength, _ = belt.ToothStrength(rpm)
	p.atStart, _ = belt.ToothStrength(0)
	if s.drive.movesMass() {
		p.atStart = p.strength
	}
	tooFast := exceeds(rpm, belt.MaxRPM()) || exceeds(speed, published(belt.Limits.BeltSpeed).Or(speed))
	return p.touching < s.high && !tooFast && p.design <= p.powerLimit*slack
}

// teethAt is the length of the path without an idler, in pitches.
func (p *pairBounds) teethAt(center float64) float64 {
	if p.path == nil {
		p.path = beltpath.New(make([]beltpath.Wheel, 2), beltpath.Anticlockwise)
	}
	p.path.Wheels[driverWheel].Radius, p.path.Wheels[drivenWheel].Radius = p.small, p.large
	return p.lengthAt(max(center, p.touching)) / p.search.belt.Pitch
}

func (p *pairBounds) firstBeltFrom(center float64) (teeth int, made bool) {
	teeth = ceilCount(p.teethAt(center) * (1 - rounding))
	if center <= p.touching {
		teeth = floorCount(p.teethAt(center)) + 1
	}
	return p.search.belt.Lengths.AtLeast(teeth)
}

// mostMesh bounds the whole teeth in mesh, before the cap, over a range of centres.
func (p *pairBounds) mostMesh(low, high float64) int {
	offset, idler := p.large-p.small, p.search.job.Design.Idler
	wrap := 2 * math.Acos(offset/max(high, p.touching)) // an inside idler only takes wrap away
	if idler.Diameter > 0 && idler.Side == Back {
		// The idler cannot pass the other span, which bounds how steeply the belt can leave the
		// small pulley: a drop of both radii over at least this run.
		center, radius := max(low, p.touching), idler.Diameter/2+faceDepth(p.search.belt, Back)
		run := center/2 - (3*p.large+radius)*offset/center - radius - p.small
		if wrap = 2 * math.Pi; run > 0 {
			wrap = math.Pi + math.Atan2(p.touching, run)
		}
	}
	return floorCount(p.smallTeeth * wrap / (2 * math.Pi) * slack)
}

// heightWithIdler bounds the height of the drive's box from below. A back idler sinks into a span l
// by no more than a taut string would with the same slack s: √((l + s)² − l²)/2.
func (p *pairBounds) heightWithIdler(center float64) float64 {
	belt, idler := p.search.belt, p.search.job.Design.Idler
	bare := p.teethAt(center)
	teeth, made := belt.Lengths.AtLeast(floorCount(bare) + 1)
	if idler.Side != Back || !made || center <= p.touching {
		return 2 * p.large
	}
	radius, spare, tilt := idler.Diameter/2+faceDepth(belt, Back), (float64(teeth)-bare)*belt.Pitch, (p.large-p.small)/center
	sunk := math.Sqrt(spare*(2*center+spare)) / 2
	top := (p.touching/2+radius-sunk)*math.Sqrt(1-tilt*tilt) + radius
	return p.large + max(top/slack, p.large)
}

// bestAt bounds the rank of drives of one width with at least these centres and belt teeth, and
// at most this mesh. It reports false if none of them can carry the load.
func (p *pairBounds) bestAt(width catalog.Width, center float64, mesh, beltTeeth int) (rank, bool) {
	meshedWidth := float64(min(mesh, p.search.belt.MaxTeethInMesh)) * width.MM
	byTeeth := p.strength * meshedWidth
	byCords := p.search.drive.tension(&p.search.job.Design, beltTeeth).CordCapacity(width.Allowable, width.Weight, p.speed)
	if p.design > byTeeth*slack || p.start > p.atStart*meshedWidth*slack || max(p.design, p.start) > byCords*slack {
		return rank{}, false
	}
	best := merits{
		size:  p.search.drive.leastLength(center, p.touching) * 2 * p.large * width.MM / 1000 / slack,
		width: width.MM, ratioError: p.offTarget, warns: p.warns || mesh < leastMesh || isFarTooWide(width.MM, 2*p.small),
	}
	if p.force > 0 {
		best.safety = min(byTeeth, byCords, p.powerLimit) / p.force * slack
	}
	return best.rank(p.search.job.Sort), true
}

// bestBetween bounds the rank of all the pair's drives in a range of centres.
func (p *pairBounds) bestBetween(low, high float64) (best rank, possible bool) {
	mesh := p.mostMesh(low, high)
	shortest := floorCount(2*max(low, p.touching)/p.search.belt.Pitch) + (p.z1+p.z2)/2
	for _, width := range p.search.widths {
		bound, carries := p.bestAt(width, low, mesh, shortest)
		if carries && (!possible || bound.compare(best) < 0) {
			best, possible = bound, true
		}
		if possible && p.search.job.Sort != BySafety {
			break // under the other orders the narrowest is the best
		}
	}
	return best, possible
}

// turningPoint is the first orderable belt at or past a centre distance where something improves.
type turningPoint struct {
	teeth, mesh int
	center      float64
}

func (p *pairBounds) turningPoints() []turningPoint {
	s := p.search
	start := max(s.low, p.touching)
	centers := []float64{start, max(start, p.touching+leastClearance(s.belt))}
	for mesh := p.mostMesh(start, start) + 1; mesh <= min(p.mostMesh(start, s.high), max(s.belt.MaxTeethInMesh, leastMesh)); mesh++ {
		// From wrap = 2·acos(Δr/a) and mesh = z·wrap/2π.
		centers = append(centers, (p.large-p.small)/math.Cos(math.Pi*float64(mesh)/p.smallTeeth))
	}
	slices.Sort(centers)
	var points []turningPoint
	longest := p.teethAt(s.high)
	for _, center := range centers {
		teeth, made := p.firstBeltFrom(center)
		if !made || exceeds(float64(teeth), longest) {
			break
		}
		if len(points) > 0 && points[len(points)-1].teeth == teeth {
			continue
		}
		// No belt's centres exceed those of two equal pulleys with the same teeth in all.
		farthest := (float64(teeth) - float64(p.z1+p.z2)/2) * s.belt.Pitch / 2
		points = append(points, turningPoint{teeth, p.mostMesh(center, farthest), p.nearestCenter(center, farthest)})
	}
	return points
}

// nearestCenter raises a lower bound on a belt's centres a, which saves evaluating a belt that is
// far longer than wished. From the belt's length, farthest = √(a² − Δr²) + Δr·asin(Δr/a).
func (p *pairBounds) nearestCenter(least, farthest float64) float64 {
	offset := p.large - p.small
	for range 2 {
		span := max(farthest-offset*math.Asin(min(offset/least, 1)), 0)
		least = max(least, math.Sqrt(span*span+offset*offset)/slack)
	}
	return least
}
