package model

import (
	"math"
	"slices"

	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/rating"
	"pitchline/model/internal/tension"
)

// Sample is what a drive carries at one speed of its driver. A power limit that the sheet does
// not state is not Known.
type Sample struct {
	RPM, BeltSpeed   float64
	Capacity         float64 // as a working force, like the limits
	ByCords, ByPower Number
}

// PowerOf is the power in kW that a belt force carries at the sample's speed.
func (s Sample) PowerOf(force Number) Number {
	return number.If(force.Known, formula.Power(force.Value, s.BeltSpeed))
}

// TopRPM is the fastest that the driver may turn.
func (r *Result) TopRPM() float64 {
	driver := r.Wheels[driverWheel].Teeth
	top := math.Inf(1)
	for i, wheel := range r.Wheels {
		if r.isSpeedRated(i) {
			top = min(top, r.teeth.TopRPM(r.Belt, wheel.Teeth)*float64(wheel.Teeth)/float64(driver))
		}
	}
	if most := r.Belt.Limits.BeltSpeed; most > 0 {
		top = min(top, formula.PulleyRPM(driver, r.Belt.Pitch, most))
	}
	return top
}

// isSpeedRated reports whether a wheel's speed must lie within the maker's table.
func (r *Result) isSpeedRated(wheel int) bool {
	return r.load.Shares[wheel].IsRated || wheel == r.arrangement.SmallestPulley()
}

// CapacityCurve rates the same belt and wheels from standstill to a speed of the driver, or to
// TopRPM if that is lower. It is empty when the belt does not fit.
func (r *Result) CapacityCurve(toRPM float64) (curve []Sample) {
	const steps = 120
	toRPM = min(toRPM, r.TopRPM())
	at := r.stages
	at.load.Cases = slices.Clone(at.load.Cases[:load.InMove])
	at.running().IsEnvelope = false
	for i := 0; i <= steps && r.PathLength.Known; i++ {
		rpm := toRPM * float64(i) / steps
		speed := formula.BeltSpeed(r.Wheels[driverWheel].Teeth, r.Belt.Pitch, rpm)
		at.running().RPM, at.running().BeltSpeed = Known(rpm), Known(speed)
		at.teeth, at.tension = rating.Rate(at.arrangement, &at.load, r.Width.MM), tension.Set(at.arrangement, &at.load, r.Width, r.Design.Tension)
		limits := at.limits()
		capacity, _ := limits.Least()
		curve = append(curve, Sample{rpm, speed, capacity.Value, limits.Cords, limits.Power})
	}
	return curve
}

// StrokePoint is how an axis yields with its carriage in one place.
type StrokePoint struct {
	Position                                   float64 // mm from the driver, or from an omega drive's first clamp
	Stiffness, PositionError, NaturalFrequency Number  // N/mm of all belts, mm, Hz
}

// Stroke samples an axis along its travel, short of the very ends where the stiffness has no
// bound. It is empty where the belt's spring rate is not published.
func (r *Result) Stroke() (points []StrokePoint) {
	const steps, margin = 100, 5
	// The belt counts from the middle of the driver's wrap.
	beforeStroke := r.Wheels[driverWheel].PitchDiameter / 4 * number.Radians(r.Wheels[driverWheel].Wrap.Value)
	if r.Design.isOmega() {
		beforeStroke = (r.PathLength.Value - r.Center.Value) / 2
	}
	for i := margin; i <= steps-margin && r.Design.kind().hasCarriage() && r.softest().Stiffness.Known; i++ {
		position := r.Center.Value * float64(i) / steps
		point := r.yieldAt(&r.Design, beforeStroke+position)
		point.Position = position
		points = append(points, point)
	}
	return points
}
