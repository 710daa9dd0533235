package model

import (
	"cmp"
	"math"
)

// tryInput lowers one number of the design to a share of what it is.
func (r *Result) tryInput(key Key, share float64, label word, try attempt) {
	d, input := r.Design, InputFor(key)
	if value := d.InUse(key).Value * share; value >= tiny {
		input.store(&d, Known(roundDown(value)))
		try(d, say(label, input.Quantity.Of(roundDown(value))))
	}
}

func lessLoad(r *Result, try attempt) {
	if r.Safety.Known {
		r.drive().lowerLoad(r, r.Safety.Value/r.ServiceFactor, try)
	}
}

func softerStart(r *Result, try attempt) {
	if _, cords, _ := r.capacities(); r.StartForce.Value > 0 {
		r.tryInput(KeyStartTorque, min(r.startLimit().Or(cords.Value), cords.Value)/r.StartForce.Value, "limit the start-up to {torque}", try)
	}
}

func slower(r *Result, try attempt) {
	fastest := min(speedGuide(r.Belt), cmp.Or(r.Belt.Limits.BeltSpeed, math.Inf(1)))
	r.tryInput(r.speedField(), min(r.Belt.MaxRPM()/r.smallestPulley().RPM.Value, fastest/r.BeltSpeed.Value), "slow down to {speed}", try)
}

func milderTemperature(r *Result, try attempt) {
	d := r.Design
	lowest, highest := temperatureLimits(r.Belt)
	d.Temperature = Known(min(max(d.Temperature.Value, lowest.Or(usualLowest)), highest.Or(usualHighest)))
	try(d, say("keep the belt at {temperature}", celsius(d.Temperature.Value)))
}
