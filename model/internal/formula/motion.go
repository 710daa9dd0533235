package formula

import "math"

// slope gives sin α and cos α of an incline of −90 to 90°. Its sign is dropped, as the weight
// counts against the drive whichever way it runs.
func slope(incline float64) (sin, cos float64) {
	return math.Sincos(math.Abs(incline) * math.Pi / 180)
}

// MassForce is m·(acc + g·(sin α + μ·cos α)) in N: what it takes to speed up, lift and slide a
// mass, from kg, m/s², an incline of −90 to 90° and μ. Source: [ELATECH].
func MassForce(mass, accel, incline, friction float64) float64 {
	sin, cos := slope(incline)
	return mass * (accel + Gravity*(sin+friction*cos))
}

// HeldForce is mh·g·μh·cos α in N: the drag of goods that are held back while the belt slides under
// them, from kg, an incline of −90 to 90° and μ between goods and belt. Source: [ELATECH].
func HeldForce(heldMass, incline, friction float64) float64 {
	_, cos := slope(incline)
	return heldMass * Gravity * friction * cos
}

// BeltDrag is μ·m′·a·g·cos α + m′·L·acc in N: what it takes to slide a conveyor's upper run on its
// bed and to speed up the whole belt. It is from kg/m, the centre distance and the belt's length in
// mm, m/s², an incline of −90 to 90° and μ. Source: mechanics.
func BeltDrag(massPerMetre, centres, length, accel, incline, friction float64) float64 {
	_, cos := slope(incline)
	return friction*massPerMetre*centres/1000*Gravity*cos + BeltMass(massPerMetre, length)*accel
}

// InertiaForce is (belt mass + wheel mass/2)·acc in N, from kg and m/s². The half holds for wheels
// that are solid discs. Source: [ELATECH].
func InertiaForce(beltMass, wheelMass, accel float64) float64 {
	return (beltMass + wheelMass/2) * accel
}

// WheelOverhang is how much wider than its belt a wheel is taken to be, in mm. Source: [ours].
const WheelOverhang = 10

// WheelMass is π/4·d²·(b + 10)·ρ in kg, from the pitch diameter and the belt's width in mm. It
// stands in for a mass that is not known. Source: the solid disc of aluminium is [ours].
func WheelMass(diameter, beltWidth float64) float64 {
	const aluminium = 2.7e-6 // ρ in kg/mm³
	return math.Pi / 4 * diameter * diameter * (beltWidth + WheelOverhang) * aluminium
}

// TravelShaftLoad is 2·Fv + Fp in N: the most that a pulley of an axis or a conveyor takes, with
// half a turn of wrap, from the pretension and the peak force in N. Source: mechanics.
func TravelShaftLoad(pretension, peak float64) float64 { return 2*pretension + peak }
