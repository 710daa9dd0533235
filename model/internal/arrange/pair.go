package arrange

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// PairPlan is two pulleys, with or without an idler. It needs a Center or BeltTeeth.
type PairPlan struct {
	Z1, Z2    int
	Idler     Idler
	Center    number.Number
	BeltTeeth int
	Holding
	Stroke float64 // that a loop should leave room for, where the Center is only our choice
}

// DeadLength is the part of an axis's centres that its carriage cannot use.
func (plan *PairPlan) DeadLength(belt *catalog.Belt) float64 {
	return max(plan.Carriage, plan.ClampLength(belt))
}

// Pair puts the driver at the origin and the driven pulley on the x axis. The driver turns clockwise,
// so the upper span is the slack one. A loop with no idler sets the centres; otherwise they are held.
// The error is for a belt that is far too long.
func Pair(belt *catalog.Belt, plan PairPlan) (*Arrangement, error) {
	a := &Arrangement{Belt: belt, IsPair: true, Holding: plan.Holding, DeadLength: plan.DeadLength(belt), tensioner: -1, Wheels: make([]Wheel, 2, 3)}
	a.Wheels[Driver] = pulley(belt, Name{Role: DrivingPulley}, plan.Z1, Inside)
	a.Wheels[Driven] = pulley(belt, Name{Role: DrivenPulley}, plan.Z2, Inside)
	hasIdler := plan.Idler.Diameter > 0
	if hasIdler {
		a.Wheels = append(a.Wheels, flatIdler(belt, Name{Role: SoleIdler}, plan.Idler))
	}
	if plan.BeltTeeth > 0 {
		a.setBelt(plan.BeltTeeth)
	}
	switch center := plan.Center.Value; {
	case plan.BeltTeeth > 0 && (!hasIdler || !plan.Center.Known):
		if err := a.followBelt(); err != nil {
			return nil, err
		}
	case center <= a.touching():
		a.parkIdler(a.barePath(center))
		wheels, message := a.describe(beltpath.Fault{Kind: beltpath.Overlap, A: Driver, B: Driven})
		a.addFault(BadCenter, message, wheels...)
	case hasIdler:
		a.fitIdler(center)
	case a.IsCut: // both ends are clamped on the carriage, within the loop, and take up any part of a tooth
		a.adoptPair(center)
		a.setBelt(number.CeilCount(a.PathLength.Value / belt.Pitch))
	default:
		a.setBelt(a.nearestBelt(center, plan.Stroke))
		center, _ = a.CenterFor(a.BeltTeeth)
		a.adoptPair(max(center, a.touching()))
	}
	if span := a.LongestSpan().Length; a.IsCut && a.PathLength.Known && span < a.ClampLength(belt) {
		a.addFault(BadCenter, text.New("The spans are {length} long; clamping both ends of the belt takes {clamp_length}.", text.Terms{
			"length": show.MM(span), "clamp_length": show.MM(a.ClampLength(belt)),
		}))
	}
	return a, nil
}

// followBelt takes the centres from a belt that is given.
func (a *Arrangement) followBelt() error {
	center, fits := a.CenterFor(a.BeltTeeth)
	switch {
	case center > MostApart:
		return text.Error("puts the pulleys more than 100 m apart; give a shorter belt")
	case !fits:
		a.parkIdler(a.barePath(a.touching()))
		has, needs := units.Apart(show.MM(a.BeltLength.Value), show.MM(a.shortestPath()))
		a.addFault(BadBeltLength, text.New("The pulleys overlap: the belt is {length} long and needs more than {least}.", text.Terms{
			"length": has, "least": needs,
		}), Driver, Driven)
	case len(a.Wheels) > PairIdler:
		a.fitIdler(a.CenterWithSlack(a.BeltTeeth))
	default:
		a.adoptPair(max(center, a.touching()))
	}
	return nil
}

func (a *Arrangement) pitchDiameters() (driver, driven float64) {
	return a.Wheels[Driver].PitchDiameter, a.Wheels[Driven].PitchDiameter
}

// touching is the centre distance at which a pair's pitch circles meet.
func (a *Arrangement) touching() float64 {
	d1, d2 := a.pitchDiameters()
	return (d1 + d2) / 2
}

// shortestPath is the length round a pair whose pitch circles meet.
func (a *Arrangement) shortestPath() float64 {
	d1, d2 := a.pitchDiameters()
	return formula.TwoPulleyLength(a.touching(), d1, d2)
}

// barePath traces the belt round a pair without its idler.
func (a *Arrangement) barePath(center float64) *beltpath.Path {
	path := a.pathRound(2, beltpath.Anticlockwise)
	path.Wheels[Driven].Center.X = center
	path.Trace()
	return path
}

func (a *Arrangement) adoptPair(center float64) {
	a.adopt(a.barePath(center))
	a.Center = number.Known(center)
}

// parkIdler places an impossible pair for drawing, with any idler above the pulleys.
func (a *Arrangement) parkIdler(path *beltpath.Path) {
	a.place(path)
	if len(a.Wheels) > PairIdler {
		idler := &a.Wheels[PairIdler]
		idler.Center = Point{X: a.Wheels[Driven].Center.X / 2, Y: max(a.pitchDiameters())/2 + idler.PitchDiameter/2}
	}
}

// CenterFor is the centre distance at which a belt is taut round a pair without its idler.
// It reports false for a belt that is too short.
func (a *Arrangement) CenterFor(beltTeeth int) (center float64, fits bool) {
	return a.centerForLength(a.LengthOf(beltTeeth))
}

func (a *Arrangement) centerForLength(length float64) (center float64, fits bool) {
	d1, d2 := a.pitchDiameters()
	// No path is longer than this with the pulleys touching, and it is much quicker to work out.
	if length < d1+d2+math.Pi*max(d1, d2)+1 && !number.Exceeds(length, a.shortestPath()) {
		return 0, false
	}
	return formula.TwoPulleyCenter(length, d1, d2), true
}

// nearestBelt is the orderable belt whose true centre distance is nearest to the wish, or the longer
// one if only that has room for a stroke. Where no orderable belt goes round the pulleys it is the
// belt that would be needed.
func (a *Arrangement) nearestBelt(wish, stroke float64) int {
	d1, d2 := a.pitchDiameters()
	most := number.FloorCount(formula.TwoPulleyLength(wish, d1, d2) / a.Belt.Pitch)
	shorter, longer := a.neighbour(a.Belt.Lengths.AtMost(most)), a.neighbour(a.Belt.Lengths.AtLeast(most+1))
	isLongerBetter := math.Abs(longer.Center-wish) < math.Abs(shorter.Center-wish)-number.Rounding ||
		stroke > 0 && number.Exceeds(stroke, shorter.Center-a.DeadLength)
	switch {
	case longer.Teeth > 0 && (shorter.Teeth == 0 || isLongerBetter):
		return longer.Teeth
	case shorter.Teeth > 0:
		return shorter.Teeth
	}
	return most + 1
}

// Neighbour is another orderable belt on the same pulleys.
type Neighbour struct {
	Teeth          int
	Length, Center float64 // Center is without an idler
}

// Neighbours gives a pair's next shorter and next longer orderable belt. Teeth is zero where
// there is none that goes round the pulleys.
func (a *Arrangement) Neighbours() (shorter, longer Neighbour) {
	if !a.IsPair {
		return shorter, longer
	}
	tooShort := number.FloorCount(a.shortestPath() / a.Belt.Pitch)
	return a.neighbour(a.Belt.Lengths.AtMost(a.BeltTeeth - 1)), a.neighbour(a.Belt.Lengths.AtLeast(max(a.BeltTeeth, tooShort) + 1))
}

func (a *Arrangement) neighbour(teeth int, orderable bool) Neighbour {
	if center, fits := a.CenterFor(teeth); orderable && fits {
		return Neighbour{teeth, a.LengthOf(teeth), center}
	}
	return Neighbour{}
}
