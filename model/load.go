package model

func (r *Result) forceOf(wheel *WheelResult, power, torque Number) Number {
	return forceFrom(power, torque, r.BeltSpeed.Value, wheel.PitchDiameter)
}

// forceFrom is Fu = 1000·P/v = 2000·M/d in N, from kW and m/s or from Nm and mm.
func forceFrom(power, torque Number, beltSpeed, diameter float64) Number {
	if power.Known {
		return power.times(1000 / beltSpeed)
	}
	return torque.times(2000 / diameter)
}

// PowerOf is the power in kW that a belt force carries in this drive.
func (r *Result) PowerOf(force Number) Number {
	return Number{force.Value * r.BeltSpeed.Value / 1000, force.Known && r.BeltSpeed.Known}
}

// TorqueOf is the torque in Nm that a belt force makes at the driver.
func (r *Result) TorqueOf(force Number) Number {
	return force.times(r.Wheels[driverWheel].PitchDiameter / 2000)
}

// DesignForce is the working force times the service factor.
func (r *Result) DesignForce() Number { return r.Force.times(r.ServiceFactor) }

// peakForce is the greater of the design force and the start-up force.
func (r *Result) peakForce() Number {
	peak := max(r.DesignForce().Value, r.StartForce.Value)
	return Number{peak, peak > 0}
}

// speedUp is our surcharge for a drive that turns a loaded pulley faster than the driver.
func (r *Result) speedUp() float64 {
	smallest := r.Wheels[driverWheel].Teeth
	for i := range r.Wheels {
		if r.Wheels[i].share > 0 {
			smallest = min(smallest, r.Wheels[i].Teeth)
		}
	}
	return speedUpFactor(r.Wheels[driverWheel].Teeth, smallest)
}

func speedUpFactor(z1, z2 int) float64 {
	switch {
	case 100*z2 < 40*z1:
		return 1.3
	case 100*z2 < 66*z1:
		return 1.2
	case z2 < z1:
		return 1.1
	}
	return 1
}
