package model

import (
	"pitchline/model/internal/formula"
	"slices"
)

func (r *Result) forceOf(wheel *WheelResult, power, torque Number) Number {
	return forceFrom(power, torque, r.BeltSpeed.Value, wheel.PitchDiameter)
}

// forceFrom is the working force in N, from kW and m/s or from Nm and mm.
func forceFrom(power, torque Number, beltSpeed, diameter float64) Number {
	if power.Known {
		return Known(formula.ForceFromPower(power.Value, beltSpeed))
	}
	return Number{formula.ForceFromTorque(torque.Value, diameter), torque.Known}
}

// PowerOf is the power in kW that a belt force carries in this drive.
func (r *Result) PowerOf(force Number) Number {
	return Number{formula.Power(force.Value, r.BeltSpeed.Value), force.Known && r.BeltSpeed.Known}
}

// TorqueOf is the torque in Nm that a belt force makes at the driver.
func (r *Result) TorqueOf(force Number) Number {
	return Number{formula.Torque(force.Value, r.Wheels[driverWheel].PitchDiameter), force.Known}
}

// DesignForce is the working force times the service factor.
func (r *Result) DesignForce() Number { return r.Force.times(r.ServiceFactor) }

// peakForce is the greater of the design force and the start-up force.
func (r *Result) peakForce() Number {
	peak := formula.PeakForce(r.Force.Value, r.ServiceFactor, r.StartForce.Value)
	return Number{peak, peak > 0}
}

// smallestLoaded is the teeth of the pulley that turns fastest under load.
func (r *Result) smallestLoaded() int {
	smallest := r.Wheels[driverWheel].Teeth
	for i := range r.Wheels {
		if r.Wheels[i].share > 0 {
			smallest = min(smallest, r.Wheels[i].Teeth)
		}
	}
	return smallest
}

// speedUp is our surcharge for a drive that turns a loaded pulley faster than the driver.
func (r *Result) speedUp() float64 {
	return formula.SpeedUp(r.Wheels[driverWheel].Teeth, r.smallestLoaded())
}

func (r *Result) hasBackIdler() bool {
	return slices.ContainsFunc(r.Wheels, func(w WheelResult) bool { return w.Side == Back && w.Teeth == 0 })
}

// outRPM is the speed of the driven pulley of a drive with a ratio.
func (r *Result) outRPM() Number {
	if !r.drive().hasRatio() {
		return Number{}
	}
	return r.Wheels[drivenWheel].RPM
}
