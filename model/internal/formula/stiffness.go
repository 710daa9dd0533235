package formula

import "math"

// Stiffness is C = Cspez·L/(L1·L2) in N/mm for one belt, from its spring rate in N, its length L in
// mm and the part L1 of it that lies on one side of the drive, with 0 < L1 < L. It is least,
// 4·Cspez/L, where L1 = L2. Source: [ELATECH].
func Stiffness(springRate, length, oneSide float64) float64 {
	return springRate * length / (oneSide * (length - oneSide))
}

// PositionError is Fu/C in mm, from N and a stiffness in N/mm, above 0. It is the belt's stretch
// alone, without backlash. Source: [ELATECH].
func PositionError(force, stiffness float64) float64 { return force / stiffness }

// NaturalFrequency is √(1000·C/m)/2π in Hz, from N/mm and a mass in kg, above 0. It holds while
// the belt is light beside that mass. Source: [ELATECH].
func NaturalFrequency(stiffness, mass float64) float64 {
	return math.Sqrt(1000*stiffness/mass) / (2 * math.Pi)
}

// ClampTravel is Fv·L/Cspez in mm: the belt's stretch, and so how far a clamp at its end moves to
// tension it, from N, mm and a spring rate in N, above 0. Source: [ELATECH].
func ClampTravel(pretension, length, springRate float64) float64 {
	return pretension * length / springRate
}

// PulleyTravel is Fv·L/(2·Cspez) in mm: how far an end pulley moves to tension the belt, as it
// stretches both runs. The units are those of ClampTravel. Source: [ELATECH].
func PulleyTravel(pretension, length, springRate float64) float64 {
	return ClampTravel(pretension, length, springRate) / 2
}
