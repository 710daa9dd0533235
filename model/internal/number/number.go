// Package number holds figures that may be missing, and compares and rounds them as every rule does.
package number

import "math"

// Number is a figure that may be missing: an input left out, or a result that cannot be worked out.
type Number struct {
	Value float64
	Known bool
}

// Known wraps a figure that is there.
func Known(value float64) Number { return Number{value, true} }

// If is a figure that is there only under a condition.
func If(known bool, value float64) Number { return Number{value, known} }

// NonZero reads a figure or a count for which zero means that there is none.
func NonZero[T int | float64](value T) Number { return Number{float64(value), value != 0} }

// Or gives the value, or the fallback when it is missing.
func (n Number) Or(fallback float64) float64 {
	if n.Known {
		return n.Value
	}
	return fallback
}

// Times multiplies the number, which stays missing if it was.
func (n Number) Times(factor float64) Number { return Number{n.Value * factor, n.Known} }

// Exceeds reports whether the number is known and above a limit by more than rounding, as the rules judge it.
func (n Number) Exceeds(limit float64) bool { return n.Known && Exceeds(n.Value, limit) }

// Quotient is missing if either number is, or if the divisor is zero.
func Quotient(above, below Number) Number {
	if !above.Known || !below.Known || below.Value == 0 {
		return Number{}
	}
	return Known(above.Value / below.Value)
}

const (
	// Rounding keeps binary arithmetic from tipping a value that is exactly at its limit.
	Rounding = 1e-9
	// Tiny keeps quotients finite: nothing real is this small and not zero.
	Tiny = 1e-6
)

// Exceeds reports whether a value is above a limit by more than Rounding.
func Exceeds(value, limit float64) bool { return value > limit+Rounding*math.Abs(limit) }

// FloorCount rounds down, and takes 11.9999999999 for 12.
func FloorCount(value float64) int { return int(math.Floor(value + Rounding)) }

// CeilCount rounds up, and takes 12.0000000001 for 12.
func CeilCount(value float64) int { return int(math.Ceil(value - Rounding)) }

// RoundDown keeps three significant digits.
func RoundDown(value float64) float64 {
	decimals := 2 - int(math.Floor(math.Log10(value)))
	if decimals <= 0 {
		return math.Floor(value)
	}
	return math.Floor(value*math.Pow10(decimals)) / math.Pow10(decimals)
}

// Hundredths rounds a figure that becomes an input. Adding zero turns −0 into 0.
func Hundredths(value float64) float64 { return math.Round(value*100)/100 + 0 }

// Degrees converts an angle from radians.
func Degrees(radians float64) float64 { return radians * 180 / math.Pi }

// Radians converts an angle from degrees.
func Radians(degrees float64) float64 { return degrees * math.Pi / 180 }

// Weighed adds up the signs that hold, each of which outweighs all after it together.
func Weighed(signs ...bool) (sum int) {
	for _, holds := range signs {
		sum *= 2
		if holds {
			sum++
		}
	}
	return sum
}
