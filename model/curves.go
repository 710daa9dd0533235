package model

import (
	"slices"

	"pitchline/model/internal/formula"
)

// Sample is what a drive carries at one speed of its driver. A power limit that the sheet does
// not state is not Known.
type Sample struct {
	RPM, BeltSpeed   float64
	Capacity         float64 // as a working force, like the limits
	ByCords, ByPower Number
}

// TopRPM is the fastest that the driver may turn.
func (r *Result) TopRPM() float64 {
	driver := r.Wheels[driverWheel].Teeth
	top := r.Belt.MaxRPM() * float64(r.smallestPulley().Teeth) / float64(driver)
	if most := r.Belt.Limits.BeltSpeed; most > 0 {
		top = min(top, formula.PulleyRPM(driver, r.Belt.Pitch, most))
	}
	return top
}

// CapacityCurve rates the same belt and wheels from standstill to a speed of the driver, or to
// TopRPM if that is lower. It is empty when the belt does not fit.
func (r *Result) CapacityCurve(toRPM float64) []Sample {
	const steps = 120
	at := *r
	at.Wheels = slices.Clone(r.Wheels)
	var curve []Sample
	for i := 0; i <= steps && r.PathLength.Known; i++ {
		rpm := min(toRPM, r.TopRPM()) * float64(i) / steps
		at.turnAt(rpm)
		at.rateTeeth()
		at.rateCapacity()
		_, cords, power := at.capacities()
		curve = append(curve, Sample{rpm, at.BeltSpeed.Value, at.Capacity.Value, cords, power})
	}
	return curve
}

// WithRatedTeeth resizes the pulley that limits the drive. A pair keeps its ratio as nearly as
// whole teeth allow, and the belt follows the centres.
func (r *Result) WithRatedTeeth(teeth int) Design {
	if teeth == r.rated().Teeth {
		return r.Design
	}
	d := r.ByCenters()
	if d.drive().hasTypedWheels() {
		wheel := d.Wheels[r.Rated]
		wheel.Teeth = teeth
		return d.WithWheel(r.Rated, wheel)
	}
	return d.scaled(teeth, r.rated().Teeth)
}
