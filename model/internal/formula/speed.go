package formula

import "math"

// BeltSpeed is v = z·t·n/60000 in m/s, from a pulley's teeth, the pitch in mm and its rpm.
// Source: [Mulco].
func BeltSpeed(teeth int, pitch, rpm float64) float64 { return float64(teeth) * pitch * rpm / 60000 }

// PulleyRPM is n = 60000·v/(z·t), from a pulley's teeth, the pitch in mm and the belt's speed in
// m/s. Teeth and pitch are above 0. Source: BeltSpeed, solved for n.
func PulleyRPM(teeth int, pitch, speed float64) float64 { return speed / BeltSpeed(teeth, pitch, 1) }

// DrivenRPM is n2 = n1·z1/z2, from the driver's rpm and the teeth of both, above 0. Source: [Mulco].
func DrivenRPM(rpm float64, driverTeeth, drivenTeeth int) float64 {
	return rpm * float64(driverTeeth) / float64(drivenTeeth)
}

// IdlerRPM is n = 60000·v/(π·d), from the belt's speed in m/s and a flat idler's pitch diameter in
// mm, above 0. It holds while the belt does not slip. Source: mechanics.
func IdlerRPM(speed, diameter float64) float64 { return speed * 60000 / (math.Pi * diameter) }

// RunUpAndStop is 1000·v²/acc in mm: the travel that it takes to reach a speed in m/s and to stop
// again, both at a steady acceleration in m/s², above 0. Source: mechanics.
func RunUpAndStop(speed, accel float64) float64 { return 1000 * speed * speed / accel }
