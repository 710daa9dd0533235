package model

import (
	"math"
	"slices"

	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// takeUpShare is our allowance on the centre distance for tensioning, as a share of the belt's length.
const takeUpShare = 0.005

func (r *Result) takeUp() Number { return r.BeltLength.times(takeUpShare) }

func (r *Result) mountingSlack() Number {
	return Number{formula.MountingSlack(r.Belt.Pitch, r.flangesSeveral()), r.BeltLength.Known && !r.isCut()}
}

func (r *Result) cutLength() Number {
	return Number{r.BeltLength.Value, r.isCut() && r.PathLength.Known}
}

func (r *Result) lengthTolerance() Number {
	tolerance, given := r.Belt.Tolerances.OfLength(r.BeltLength.Value)
	if r.Belt.Tolerances.LengthAsCenter {
		tolerance *= 2 // measured on two equal pulleys, where L = 2a + z·t
	}
	return Number{tolerance, given && r.BeltLength.Known}
}

func (r *Result) beltMass() Number {
	return Number{r.Width.Weight * r.BeltLength.Value / 1000, r.Width.Weight > 0 && r.BeltLength.Known}
}

// otherPulley is the second of just two toothed wheels, or nil.
func (r *Result) otherPulley() *WheelResult {
	if !r.hasPair() && !r.Design.hasTwoPulleys() {
		return nil
	}
	return &r.Wheels[1+slices.IndexFunc(r.Wheels[1:], func(w WheelResult) bool { return w.Teeth > 0 })]
}

// flangesSeveral reports whether flanges on the small pulley are not enough: when a > 8·dk (optibelt).
func (r *Result) flangesSeveral() bool {
	other := r.otherPulley()
	return other == nil || exceeds(other.Center.Minus(r.Wheels[driverWheel].Center).Norm(), 8*r.smallestPulley().PitchDiameter)
}

// Flanges says which pulleys need them.
func (r *Result) Flanges() string {
	switch other := r.otherPulley(); {
	case r.Design.Omega.Known:
		return "on the driver (our choice)"
	case other == nil:
		return "on the driver and on every second pulley (our choice)"
	case r.flangesSeveral():
		return "on both pulleys"
	case r.smallestPulley() == other:
		return "on the driven pulley"
	}
	return "on the driver"
}

// Setup says where the shafts go.
func (r *Result) Setup() (steps []units.Text) {
	if at := r.Design.Tensioner(); at >= 0 && r.Travel.Known {
		return []units.Text{say("{wheel}, the tensioner, at x {x}, y {y}, after {travel} of travel",
			r.object(at), mm(r.Wheels[at].Center.X), mm(r.Wheels[at].Center.Y), mm(r.Travel.Value))}
	}
	switch {
	case r.Design.Kind == Layout && r.Design.Tensioner() < 0:
		return []units.Text{word("the wheels at their coordinates; none of them slides")}
	case r.Design.Omega.Known && r.Center.Known:
		steps = append(steps, say("clamps {centres} apart, and the drive midway for tuning", mm(r.Center.Value).Finer(1)))
	case r.Center.Known:
		steps = append(steps, say("centre distance {centres}", mm(r.Center.Value).Finer(1)))
	}
	if r.isCut() {
		steps = append(steps, say("at least {clamp_teeth} teeth in each clamp", num(r.clampTeeth().Value)))
	}
	if r.Travel.Known {
		idler := &r.Wheels[idlerWheel]
		steps = append(steps, say("idler ({diameter}, {side}) at {x} along the centres from the driver and {y} across",
			typedMM(idler.Diameter), word(idler.Side.String()), mm(idler.Center.X), mm(idler.Center.Y)))
	}
	return steps
}

// Bounds is the box round the pitch circles.
func (r *Result) Bounds() (low, high Point) {
	low, high = Point{X: math.Inf(1), Y: math.Inf(1)}, Point{X: math.Inf(-1), Y: math.Inf(-1)}
	include := func(center Point, radius float64) {
		low = Point{X: min(low.X, center.X-radius), Y: min(low.Y, center.Y-radius)}
		high = Point{X: max(high.X, center.X+radius), Y: max(high.Y, center.Y+radius)}
	}
	for i := range r.Wheels {
		include(r.Wheels[i].Center, r.Wheels[i].PitchDiameter/2)
	}
	for _, clamp := range r.Clamps() {
		include(clamp, 0)
	}
	return low, high
}

// size is the volume in cm³ of the box round the pitch circles, as wide as the belt.
func (r *Result) size() Number {
	low, high := r.Bounds()
	return Number{(high.X - low.X) * (high.Y - low.Y) * r.Width.MM / 1000, r.PathLength.Known}
}

// Part is a line of the parts list.
type Part struct {
	Name        string
	Description units.Text
}

// Parts lists the belt and the wheels.
func (r *Result) Parts() []Part {
	parts := []Part{{"Belt", word(r.MakerAndCode())}}
	if r.Design.Belts > 1 {
		parts[0].Description = say("{description}; {belts} of these, each with its own wheels", parts[0].Description, count(r.Design.Belts))
	}
	for _, wheel := range r.Wheels {
		description := say("flat idler, Ø {diameter}, {side}", typedMM(wheel.Diameter), word(wheel.Side.String()))
		if wheel.Teeth > 0 {
			description = say("{profile}, {teeth} teeth, pitch Ø {diameter}, outside Ø {diameter2}",
				word(r.Belt.Profile), count(wheel.Teeth), mm(wheel.PitchDiameter).Finer(1), mm(wheel.Diameter).Finer(1))
		}
		if r.Design.Kind == Layout {
			description = say("{description}, at x {x}, y {y}", description, mm(wheel.Center.X).Finer(1), mm(wheel.Center.Y).Finer(1))
		}
		parts = append(parts, Part{wheel.Name, description})
	}
	return parts
}
