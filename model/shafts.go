package model

import "pitchline/model/internal/formula"

// loadShafts gives each span its running tension, and each wheel the greatest load on its shaft.
func (r *Result) loadShafts() {
	if !r.Pretension.Known || !r.peakForce().Known || !r.PathLength.Known {
		return
	}
	for i := range r.Wheels {
		r.Wheels[i].ShaftLoadMax = r.Wheels[i].ShaftLoad
	}
	r.drive().runningLoads(r)
}

func (n *Number) raiseTo(value float64) { *n = Known(max(n.Value, value)) }

// stepRoundLoop takes the driver both ways, as the direction of turning is no input. Load that no
// wheel is said to take off is tried at each pulley that could take it, and the worst counts.
func stepRoundLoop(r *Result) {
	tried := false
	for i := 1; i < len(r.Wheels); i++ {
		if r.Wheels[i].takesRest {
			r.stepBothWays(i)
			tried = true
		}
	}
	if !tried {
		r.stepBothWays(driverWheel)
	}
}

// stepBothWays starts from the tight span, which carries the force on the cords. Each pulley
// lowers the tension by what it takes off. The shafts feel the tension less the centrifugal force.
func (r *Result) stepBothWays(restAt int) {
	peak, centrifugal, count := r.peakForce().Value, r.centrifugalForce().Value, len(r.Wheels)
	takenOff := func(wheel int) float64 {
		if wheel == restAt {
			return peak * (r.Wheels[wheel].ownShare + r.restShare)
		}
		return peak * r.Wheels[wheel].ownShare
	}
	for _, firstSpanTight := range [...]bool{true, false} {
		clockwise := firstSpanTight == (r.path.Bend(driverWheel) > 0)
		tension := r.CordForce.Value
		for step := range count {
			span, wheel := step, (step+1)%count
			if !firstSpanTight {
				span, wheel = count-1-step, count-1-step
			}
			if clockwise {
				r.Spans[span].Tension.raiseTo(tension)
			} else {
				r.Spans[span].TensionReversed.raiseTo(tension)
			}
			next := r.CordForce.Value // past the driver the belt is tight again
			if wheel != driverWheel {
				next = max(tension-takenOff(wheel), centrifugal)
			}
			r.Wheels[wheel].ShaftLoadMax.raiseTo(formula.ShaftLoad(tension-centrifugal, next-centrifugal, r.Wheels[wheel].Wrap.Value))
			tension = next
		}
	}
}

// loadAlongTravel is for a load that moves along the belt, so that any span can be the tight one.
// A pulley then takes up to 2·Fv + Fp, and a flat idler the tight span on both sides.
func loadAlongTravel(r *Result) {
	for i := range r.Spans {
		r.Spans[i].Tension, r.Spans[i].TensionReversed = r.CordForce, r.CordForce
	}
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 {
			wheel.ShaftLoadMax.raiseTo(formula.TravelShaftLoad(r.Pretension.Value+r.Design.balancedForce(), r.peakForce().Value))
		} else {
			wheel.ShaftLoadMax.raiseTo(formula.ShaftLoad(r.CordForce.Value, r.CordForce.Value, wheel.Wrap.Value))
		}
	}
}

// hardestShaft indexes the wheel whose shaft takes most.
func (r *Result) hardestShaft() int {
	hardest := r.Rated
	for i := range r.Wheels {
		if exceeds(r.Wheels[i].ShaftLoadMax.Value, r.Wheels[hardest].ShaftLoadMax.Value) {
			hardest = i
		}
	}
	return hardest
}

func (r *Result) greatestShaftLoad() Number { return r.Wheels[r.hardestShaft()].ShaftLoadMax }
