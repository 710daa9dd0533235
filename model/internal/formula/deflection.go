package formula

// Deflection is how far the middle of a span is pressed to test its tension: span/64, in the
// span's unit. Source: [SDP/SI].
func Deflection(span float64) float64 { return span / 64 }

// DeflectionForce is (Fv + Cspez/2048 · span/L)/16 in N: the push that gives that Deflection, from
// N, the spring rate in N and two lengths in one unit. The second term is the tension that the
// push itself adds. Source: [SDP/SI]; working its constant from the spring rate is [ours].
func DeflectionForce(tension, springRate, span, beltLength float64) float64 {
	return (tension + springRate/2048*span/beltLength) / 16
}

// Misalignment is how far in degrees the shafts may be from parallel, for a belt's width in mm.
// Source: [OMEGA].
func Misalignment(width float64) float64 {
	switch {
	case width <= 25:
		return 1
	case width <= 50:
		return 0.5
	case width <= 100:
		return 0.25
	}
	return 0.15
}
