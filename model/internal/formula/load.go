package formula

import "math"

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

// MachineFactor is a driven machine's service factor with its surcharges: 0.1, 0.2, 0.3 or 0.4 from
// a speed-up of 1.25, 1.75, 2.5 or 3.5, and 0.1 for an idler on the belt's back. Source: [GB/T 11362].
func MachineFactor(ofMachine, speedUp float64, backIdler bool) float64 {
	tenths := 0.0
	for _, from := range [...]float64{1.25, 1.75, 2.5, 3.5} {
		if speedUp >= from {
			tenths++
		}
	}
	if backIdler {
		tenths++
	}
	return math.Round(ofMachine*100+tenths*10) / 100
}

// RatedMotorTorque is M = 60000·P/(2π·n) in Nm, from kW and rpm above 0. Source: mechanics.
func RatedMotorTorque(power, rpm float64) float64 { return 60_000 * power / (2 * math.Pi * rpm) }

// LeastShaft is ∛(16000·M/(π·τ)) in mm: the solid shaft that carries a torque in Nm. Source: the
// shear stress τ of 25 N/mm², which leaves room for bending and a keyway, is [ours].
func LeastShaft(torque float64) float64 { return math.Cbrt(16_000 * torque / (math.Pi * 25)) }

// LargestShaft is 0.7·d in mm, from the pitch diameter: a wider bore leaves too little hub for a
// keyway. Source: [ours].
func LargestShaft(pitchDiameter float64) float64 { return 0.7 * pitchDiameter }
