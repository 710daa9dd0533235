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

// BrakingForce is m·(acc − g·sin α − μ·g·cos α) in N: what a conveyor's drive must hold back as it brakes
// or runs downhill, from kg, m/s², an incline of −90 to 90° that is negative downhill, and μ. It is
// negative where the goods would stop by themselves. Source: mechanics.
func BrakingForce(mass, accel, incline, friction float64) float64 {
	sin, cos := math.Sincos(incline * math.Pi / 180)
	return mass * (accel - Gravity*(sin+friction*cos))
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

// Trapezoid gives v = s/(T − ta) and acc = v/ta of a move that speeds up and brakes in ta each, with
// 0 < ta ≤ T/2. Times are in s, and the way in m or radians. Source: mechanics.
func Trapezoid(way, time, ramp float64) (speed, accel float64) {
	speed = way / (time - ramp)
	return speed, speed / ramp
}

// Thirds is Trapezoid with ramps of T/3: v = 1.5·s/T and acc = 4.5·s/T², from a way in mm or mrad. Source: [ours].
func Thirds(way, time float64) (speed, accel float64) {
	return 1.5 * way / 1000 / time, 4.5 * way / 1000 / (time * time)
}

// MoveTime is the shortest time in s for a stroke in mm, at a top speed in m/s and an acceleration
// in m/s²: s/v + v/acc, with v no more than the stroke lets it reach. It is infinite if either is 0.
// Source: mechanics.
func MoveTime(stroke, speed, accel float64) float64 {
	if speed == 0 || accel == 0 {
		return math.Inf(1)
	}
	reached := min(speed, math.Sqrt(stroke/1000*accel))
	return stroke/1000/reached + reached/accel
}

// CentersForStroke is s + 10 % + the carriage's length or 200, whichever is more, all in mm. The tenth is
// for the overrun. Source: [ours].
func CentersForStroke(stroke, carriage float64) float64 { return 1.1*stroke + max(carriage, 200) }

// CounterweightedForce is MassForce with a counterweight mc on the other run, from kg:
// (m + mc)·(acc + g·μ·cos α) + |m − mc|·g·sin α. Source: mechanics.
func CounterweightedForce(mass, counterweight, accel, incline, friction float64) float64 {
	sin, _ := slope(incline)
	return MassForce(mass+counterweight, accel, incline, friction) - 2*min(mass, counterweight)*Gravity*sin
}

// BalancedForce is the lesser of m and mc times (g·sin α + acc), in N: the pull in each run that
// the drive does not feel, from kg, m/s² and an incline of −90 to 90°. Source: mechanics.
func BalancedForce(mass, counterweight, accel, incline float64) float64 {
	return MassForce(min(mass, counterweight), accel, incline, 0)
}

// Inertia is J = m·(d/2)² in kg·m², of a mass in kg that moves with a pulley's pitch circle in mm.
// Source: mechanics.
func Inertia(mass, diameter float64) float64 { return mass * diameter * diameter / 4e6 }
