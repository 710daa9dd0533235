package model

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

func (r *Result) takeUp() Number {
	return Number{formula.TakeUp(r.BeltLength.Value), r.BeltLength.Known}
}

func (r *Result) mountingSlack() Number {
	return Number{formula.MountingSlack(r.Belt.Pitch, r.flangesSeveral()), r.BeltLength.Known && !r.isCut()}
}

func (r *Result) cutLength() Number {
	return Number{r.BeltLength.Value, r.isCut() && r.PathLength.Known}
}

func (r *Result) lengthTolerance() Number {
	if !r.BeltLength.Known {
		return Number{}
	}
	return lengthToleranceOf(r.Belt, r.BeltLength.Value)
}

func lengthToleranceOf(belt *catalog.Belt, length float64) Number {
	tolerance, given := belt.Tolerances.OfLength(length)
	if belt.Tolerances.LengthAsCenter {
		tolerance *= 2 // measured on two equal pulleys, where L = 2a + z·t
	}
	return Number{tolerance, given}
}

func (r *Result) beltMass() Number {
	return Number{formula.BeltMass(r.Width.Weight, r.BeltLength.Value), r.Width.Weight > 0 && r.BeltLength.Known}
}

// otherPulley is the second of just two toothed wheels, or nil.
func (r *Result) otherPulley() *WheelResult {
	if !r.hasPair() && !r.Design.hasTwoPulleys() {
		return nil
	}
	return &r.Wheels[1+slices.IndexFunc(r.Wheels[1:], func(w WheelResult) bool { return w.Teeth > 0 })]
}

// flangesSeveral reports whether flanges on the small pulley are not enough.
func (r *Result) flangesSeveral() bool {
	other := r.otherPulley()
	return other == nil || exceeds(other.Center.Minus(r.Wheels[driverWheel].Center).Norm(), formula.BothFlangedBeyond(r.smallestPulley().PitchDiameter))
}

// Flanges says which pulleys need them, in English.
func (r *Result) Flanges() string { return string(r.drive().flanges(r)) }

// FlangesShown is Flanges, to be translated.
func (r *Result) FlangesShown() units.Text { return r.drive().flanges(r) }

func (r *Result) flangesOfLoop() word {
	switch other := r.otherPulley(); {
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
func (r *Result) Setup() []units.Text { return r.drive().setup(r) }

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
