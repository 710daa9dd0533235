package model

import (
	"math"

	"pitchline/model/internal/motion"
)

// Demand is what a drive Needs of its motor, and the Limit to that if one is known.
type Demand struct{ Needs, Limit Number }

// ServoUse holds a drive's demands against its motor: torques in Nm, the speed in rpm.
type ServoUse struct{ Peak, RMS, Speed, InertiaRatio Demand }

// ServoUse is empty for a drive that asks nothing of a motor. Where a motor's curve leaves less
// in reserve than its peak torque does, the Peak is that of the tightest phase.
func (r *Result) ServoUse() ServoUse {
	demand, motor := r.demand, r.Design.servo()
	if demand == nil {
		return ServoUse{}
	}
	peak := Demand{Known(demand.Peak()), motor.Peak}
	if motor.Curve != nil {
		phase, has := motor.Tightest(&demand.Cycle)
		if needs := math.Abs(phase.Torque); !motor.Peak.Known || needs*motor.Peak.Value > demand.Peak()*has {
			peak = Demand{Known(needs), Known(has)}
		}
	}
	return ServoUse{
		Peak: peak, RMS: Demand{Known(demand.RMS()), motor.Rated}, Speed: Demand{Known(demand.TopRPM), motor.TopRPM()},
		InertiaRatio: Demand{inertiaRatio(r), Known(motion.MostInertiaRatio)},
	}
}
