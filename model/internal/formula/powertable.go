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

// MakersPretension is Fv in N in each span by a maker's own rule: the greater of share·F + Fc and a least
// tension, all in N, times the allowance for a new belt, which settles. Source: [Gates], [SDP/SI].
func MakersPretension(share, force, centrifugal, least, newBelt float64) float64 {
	return newBelt * max(share*force+centrifugal, least)
}

// Interpolate is the value at x on the straight line through two points with different x.
func Interpolate(x, x1, y1, x2, y2 float64) float64 { return y1 + (y2-y1)*(x-x1)/(x2-x1) }
