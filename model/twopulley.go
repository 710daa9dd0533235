package model

import (
	"math"

	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// The wheels of a two-pulley drive. The driver stands at the origin and the driven pulley on
// the x axis. The driver turns clockwise, so the upper span is the slack one.
const (
	driverWheel = iota
	drivenWheel
	idlerWheel
)

func (r *Result) placePulleys(z2 int) error {
	d := &r.Design
	switch {
	case d.Z1 == 0:
		return refuse(KeyZ1, "is missing; give the teeth of the driving pulley")
	case z2 == 0:
		return refuse(KeyZ2, "is missing; give the teeth of the driven pulley")
	case !d.center().Known && d.BeltTeeth == 0:
		return refuse(KeyCenter, "is missing; give a centre distance in mm, or belt_teeth")
	case d.Idler.Side != Inside && d.Idler.Side != Back:
		return refuse(KeyIdler, "the side must be inside or back")
	}
	r.Wheels = append(make([]WheelResult, 0, 3), r.pulley(wheelName{role: driverRole}, KeyZ1, d.Z1, Inside), r.pulley(wheelName{role: drivenRole}, KeyZ2, z2, Inside))
	if d.Idler.Diameter > 0 {
		r.Wheels = append(r.Wheels, r.flatIdler(wheelName{role: idlerRole}, KeyIdler, d.Idler.Diameter, d.Idler.Side))
	}
	// Of two loaded pulleys the small one has fewer teeth in mesh and turns faster, so it alone is rated.
	if z2 < d.Z1 && d.drive().hasRatio() {
		r.Rated = drivenWheel
	}
	r.Wheels[r.Rated].share = 1
	r.Wheels[drivenWheel].takesRest, r.restShare = true, 1
	return nil
}

// closeLoop finds the belt and the centre distance.
func (r *Result) closeLoop() error {
	d, pair := &r.Design, r.newPair()
	if d.BeltTeeth > 0 {
		r.setBelt(d.BeltTeeth)
	}
	hasIdler := len(r.Wheels) > idlerWheel
	if d.BeltTeeth > 0 && (!hasIdler || !d.Center.Known) {
		center, fits := pair.centerFor(r.BeltLength.Value)
		if center > mostApartMM {
			return refuse(KeyBeltTeeth, "puts the pulleys more than 100 m apart; give a shorter belt")
		}
		switch {
		case !fits:
			r.beltTooShort(pair)
		case hasIdler:
			r.fitIdler(pair, r.centerWithSlack(pair))
		default:
			r.adoptPair(pair)
		}
		return nil
	}
	switch {
	case d.center().Value <= pair.touching:
		r.pulleysOverlap(pair)
	case hasIdler:
		r.fitIdler(pair, d.Center.Value)
	default:
		r.setBelt(r.nearestBelt(pair, d.center().Value))
		pair.centerFor(r.BeltLength.Value)
		r.adoptPair(pair)
	}
	return nil
}

// pair is the belt path round the two pulleys alone.
type pair struct {
	path     *beltpath.Path
	touching float64 // the centre distance at which the pitch circles meet
	shortest float64 // the length there
}

func (r *Result) newPair() pair {
	d1, d2 := r.Wheels[driverWheel].PitchDiameter, r.Wheels[drivenWheel].PitchDiameter
	return pair{r.pathRound(2, beltpath.Anticlockwise), (d1 + d2) / 2, formula.TwoPulleyLength((d1+d2)/2, d1, d2)}
}

func (p pair) lengthAt(center float64) float64 {
	p.path.Wheels[drivenWheel].Center.X = center
	p.path.Trace()
	return p.path.Length
}

// centerFor leaves the path at the centre distance that takes a belt of that length.
func (p pair) centerFor(length float64) (float64, bool) {
	center, fits := p.solve(length)
	p.lengthAt(max(center, p.touching))
	return center, fits
}

// solve is centerFor without tracing the path.
func (p pair) solve(length float64) (center float64, fits bool) {
	d1, d2 := 2*p.path.Wheels[driverWheel].Radius, 2*p.path.Wheels[drivenWheel].Radius
	if !exceeds(length, p.shortest) {
		return 0, false
	}
	return formula.TwoPulleyCenter(length, d1, d2), true
}

func (r *Result) adoptPair(p pair) {
	r.adopt(p.path)
	r.Center = Known(r.Wheels[drivenWheel].Center.X)
}

// nearestBelt is the orderable belt whose true centre distance is nearest to the wish. Where no
// orderable belt goes round the pulleys it is the belt that would be needed.
func (r *Result) nearestBelt(p pair, wish float64) int {
	exact := formula.TwoPulleyLength(wish, r.Wheels[driverWheel].PitchDiameter, r.Wheels[drivenWheel].PitchDiameter) / r.Belt.Pitch
	best, leastOff := floorCount(exact)+1, math.Inf(1)
	consider := func(teeth int, orderable bool) {
		if !orderable {
			return
		}
		if center, fits := p.solve(r.lengthOf(teeth)); fits && math.Abs(center-wish) < leastOff-rounding {
			best, leastOff = teeth, math.Abs(center-wish)
		}
	}
	consider(r.Belt.Lengths.AtMost(floorCount(exact)))
	consider(r.Belt.Lengths.AtLeast(floorCount(exact) + 1))
	return best
}

func (r *Result) beltTooShort(p pair) {
	has, needs := units.Apart(mm(r.BeltLength.Value), mm(p.shortest))
	r.placeWithoutIdler(p)
	r.fault(KeyBeltTeeth, say("The pulleys overlap: the belt is {length} long and needs more than {least}.", has, needs), driverWheel, drivenWheel)
}

func (r *Result) pulleysOverlap(p pair) {
	p.lengthAt(r.Design.center().Value)
	r.placeWithoutIdler(p)
	wheels, message := r.describe(beltpath.Fault{Kind: beltpath.Overlap, A: driverWheel, B: drivenWheel})
	r.fault(KeyCenter, message, wheels...)
}

// placeWithoutIdler draws an impossible drive, with the idler parked above the pulleys.
func (r *Result) placeWithoutIdler(p pair) {
	r.place(p.path)
	if len(r.Wheels) > idlerWheel {
		top := max(r.Wheels[driverWheel].PitchDiameter, r.Wheels[drivenWheel].PitchDiameter) / 2
		r.Wheels[idlerWheel].Center = Point{X: r.Wheels[drivenWheel].Center.X / 2, Y: top + r.Wheels[idlerWheel].PitchDiameter/2}
	}
}

// Neighbour is another orderable belt on the same pulleys.
type Neighbour struct {
	Teeth          int
	Length, Center float64 // Center is without an idler
}

// Neighbours gives the next shorter and the next longer orderable belt. Teeth is zero where
// there is none that goes round the pulleys.
func (r *Result) Neighbours() (shorter, longer Neighbour) {
	if r.isCut() { // any length can be had
		return shorter, longer
	}
	return r.neighbours()
}

func (r *Result) neighbours() (shorter, longer Neighbour) {
	if !r.hasPair() {
		return shorter, longer
	}
	p := r.newPair()
	neighbour := func(teeth int, orderable bool) Neighbour {
		if center, fits := p.solve(r.lengthOf(teeth)); orderable && fits {
			return Neighbour{teeth, r.lengthOf(teeth), center}
		}
		return Neighbour{}
	}
	tooShort := floorCount(p.shortest / r.Belt.Pitch)
	return neighbour(r.Belt.Lengths.AtMost(r.BeltTeeth - 1)), neighbour(r.Belt.Lengths.AtLeast(max(r.BeltTeeth, tooShort) + 1))
}

// hasPair reports whether the belt loops round a driver and a driven pulley.
func (r *Result) hasPair() bool {
	return len(r.Wheels) > drivenWheel && r.Wheels[drivenWheel].Field == KeyZ2
}

// SnapsToBelt reports whether the centre distance follows from the belt, and is not held as typed.
func (r *Result) SnapsToBelt() bool {
	return r.hasPair() && len(r.Wheels) == 2 && (!r.isCut() || r.Design.BeltTeeth > 0)
}
