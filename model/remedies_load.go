package model

import (
	"cmp"
	"math"
)

// tryInput lowers one number of the design to a share of what it is.
func (r *Result) tryInput(key Key, share float64, verb word, try attempt) {
	d, input := r.Design, InputFor(key)
	if value := input.Value(&d).Value * share; value >= tiny {
		input.store(&d, Known(roundDown(value)))
		try(d, say("{verb} {round_down}", verb, input.Quantity.Of(roundDown(value))))
	}
}

func lessLoad(r *Result, try attempt) {
	share := r.Safety.Value / r.ServiceFactor
	switch {
	case !r.Safety.Known:
	case r.Design.Kind == Layout:
		r.lessOnEveryWheel(share, try)
	case r.Design.Kind.MovesMass():
		// Only a part of the force goes with the mass.
		key, without := r.loadField(), r.Design
		InputFor(key).leaveOut(&without)
		if part := (r.Design.payloadForce() - without.payloadForce()) / r.Force.Value; part > 0 {
			r.tryInput(key, 1-(1-share)/part, "lower the load to", try)
		}
	default:
		r.tryInput(r.loadField(), share, "lower the load to", try)
	}
}

func moreBelts(r *Result, try attempt) {
	d := r.Design
	for d.Belts = max(d.Belts, 1) + 1; d.Kind == Conveyor && d.Belts <= 2*int(r.Design.belts())+2; d.Belts++ {
		if !try(d, say("use {belts} belts", count(d.Belts))) {
			return
		}
	}
}

func softerStart(r *Result, try attempt) {
	if _, cords, _ := r.capacities(); r.StartForce.Value > 0 {
		r.tryInput(KeyStartTorque, min(r.startLimit().Or(cords.Value), cords.Value)/r.StartForce.Value, "limit the start-up to", try)
	}
}

func slower(r *Result, try attempt) {
	fastest := min(speedGuide(r.Belt), cmp.Or(r.Belt.Limits.BeltSpeed, math.Inf(1)))
	r.tryInput(r.speedField(), min(r.Belt.MaxRPM()/r.smallestPulley().RPM.Value, fastest/r.BeltSpeed.Value), "slow down to", try)
}

func milderTemperature(r *Result, try attempt) {
	d := r.Design
	lowest, highest := temperatureLimits(r.Belt)
	d.Temperature = Known(min(max(d.Temperature.Value, lowest.Or(usualLowest)), highest.Or(usualHighest)))
	try(d, say("keep the belt at {temperature}", celsius(d.Temperature.Value)))
}

func reachableSpeed(r *Result, try attempt) {
	r.tryInput(KeySpeed, math.Sqrt(r.freeTravel().Value/r.Design.runUpAndStop().Value), "lower the top speed to", try)
}

func longerStroke(r *Result, try attempt) {
	d := r.ByCenters()
	d.Center = Known(math.Ceil(d.runUpAndStop().Value + r.deadLength()))
	if !r.isCut() { // the nearest loop may be a little shorter
		d.Center.Value += math.Ceil(r.Belt.Pitch)
	}
	try(d, say("make the axis {centres} long", mm(d.Center.Value)))
}
