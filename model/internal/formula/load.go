package formula

// ForceFromPower is Fu = 1000·P/v in N, from kW and a belt speed in m/s, above 0. Source: [Mulco].
func ForceFromPower(power, speed float64) float64 { return power * (1000 / speed) }

// ForceFromTorque is Fu = 2000·M/d in N, from Nm and a pitch diameter in mm, above 0. Source: [Mulco].
func ForceFromTorque(torque, diameter float64) float64 { return torque * (2000 / diameter) }

// Power is P = F·v/1000 in kW, from N and m/s. Source: ForceFromPower, solved for P.
func Power(force, speed float64) float64 { return force * speed / 1000 }

// Torque is M = F·d/2000 in Nm, from N and a pitch diameter in mm. Source: ForceFromTorque, solved for M.
func Torque(force, diameter float64) float64 { return force * (diameter / 2000) }

// SpeedUp is the surcharge for a pulley that turns faster than the driver, from the teeth of both:
// 1.1 for z2/z1 under 1, 1.2 under 0.66 and 1.3 under 0.4. Source: [ours].
func SpeedUp(driverTeeth, drivenTeeth int) float64 {
	switch {
	case 100*drivenTeeth < 40*driverTeeth:
		return 1.3
	case 100*drivenTeeth < 66*driverTeeth:
		return 1.2
	case drivenTeeth < driverTeeth:
		return 1.1
	}
	return 1
}

// ServiceFactor is duty × speed-up. Duty runs from 1.0, steady, to 2.0, heavy. Source: [ours].
func ServiceFactor(duty, speedUp float64) float64 { return duty * speedUp }

// PeakForce is Fp in N: the greater of Fu × service factor and the start-up force, which takes no
// factor. Both forces are in N. Source: [Mulco].
func PeakForce(working, serviceFactor, startUp float64) float64 {
	return max(working*serviceFactor, startUp)
}
