package limit

import (
	"pitchline/catalog"
	"pitchline/model/internal/number"
)

// Our limits in °C for a side that the sheet leaves open: the usual range of polyurethane
// belts, and the range beyond which no belt of the catalog's sort is made.
const (
	UsualLowest  = -10
	UsualHighest = 80
	UtterLowest  = -40
	UtterHighest = 125
)

// Temperatures gives the sheet's own limits in °C. Either may be missing.
func Temperatures(belt *catalog.Belt) (lowest, highest number.Number) {
	if span := belt.Limits.Temperature; len(span) == 2 {
		return number.Known(span[0]), number.Known(span[1])
	}
	return number.Number{}, number.NonZero(belt.Limits.MaxTemperature)
}

// NeedsCompound reports whether it is too hot for the standard belt, and not for its other compound.
func NeedsCompound(belt *catalog.Belt, temperature number.Number) bool {
	_, highest := Temperatures(belt)
	return highest.Known && belt.Limits.CompoundTemperature > 0 && temperature.Exceeds(highest.Value) && !temperature.Exceeds(belt.Limits.CompoundTemperature)
}

// TooHotOrCold holds a temperature against the sheet's limits, or against those given where it has none.
func TooHotOrCold(belt *catalog.Belt, temperature, otherLowest, otherHighest float64) bool {
	lowest, highest := Temperatures(belt)
	return number.Exceeds(lowest.Or(otherLowest), temperature) || number.Exceeds(temperature, highest.Or(otherHighest))
}

// RestsOnOurTemperatures reports whether the sheet is silent on the side that the temperature strays to.
func RestsOnOurTemperatures(belt *catalog.Belt, temperature number.Number) bool {
	lowest, highest := Temperatures(belt)
	return !highest.Known || !lowest.Known && temperature.Value < UsualLowest
}
