package model

import "math"

// Number is a figure that may be missing: an input left out, or a result that cannot be worked out.
type Number struct {
	Value float64
	Known bool
}

// Known wraps a figure that is there.
func Known(value float64) Number { return Number{value, true} }

// Or gives the value, or the fallback when it is missing.
func (n Number) Or(fallback float64) float64 {
	if n.Known {
		return n.Value
	}
	return fallback
}

func (n Number) times(factor float64) Number { return Number{n.Value * factor, n.Known} }

// published reads a sheet's figure or a count, where zero means that there is none.
func published[T int | float64](value T) Number { return Number{float64(value), value != 0} }

// rounding keeps binary arithmetic from tipping a value that is exactly at its limit.
const rounding = 1e-9

func exceeds(value, limit float64) bool { return value > limit+rounding*math.Abs(limit) }

func floorCount(value float64) int { return int(math.Floor(value + rounding)) }
func ceilCount(value float64) int  { return int(math.Ceil(value - rounding)) }

// roundDown keeps three significant digits.
func roundDown(value float64) float64 {
	decimals := 2 - int(math.Floor(math.Log10(value)))
	if decimals <= 0 {
		return math.Floor(value)
	}
	return math.Floor(value*math.Pow10(decimals)) / math.Pow10(decimals)
}

func degrees(radians float64) float64 { return radians * 180 / math.Pi }

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

// direction is the unit vector at an angle in degrees.
func direction(angle float64) Point {
	y, x := math.Sincos(radians(angle))
	return Point{X: x, Y: y}
}

// hundredths rounds a figure that becomes an input. Adding zero turns −0 into 0.
func hundredths(value float64) float64 { return math.Round(value*100)/100 + 0 }

// Exceeds reports whether the number is known and above a limit by more than rounding, as the rules judge it.
func (n Number) Exceeds(limit float64) bool { return n.Known && exceeds(n.Value, limit) }
