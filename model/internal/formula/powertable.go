package formula

// TablePower is P = PN × width factor × mesh factor × length factor, in the unit of PN, which is
// read from the maker's table at the small pulley's speed and teeth. Source: [OMEGA].
func TablePower(nominal, widthFactor, meshFactor, lengthFactor float64) float64 {
	return nominal * widthFactor * meshFactor * lengthFactor
}

// TablePretension is Fv in N in each span of a belt that is rated by a power table: the greatest
// of 0.55·F [OMEGA], F/2 + Fc and the least pretension [ours], from N, kg/m and m/s. F is the
// working force without a service factor, or the start-up force if that is more.
func TablePretension(force, massPerMetre, speed float64) float64 {
	return max(0.55*force, force/2+CentrifugalForce(massPerMetre, speed), LeastPretension(massPerMetre))
}

// Interpolate is the value at x on the straight line through two points with different x.
func Interpolate(x, x1, y1, x2, y2 float64) float64 { return y1 + (y2-y1)*(x-x1)/(x2-x1) }
