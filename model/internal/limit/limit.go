// Package limit holds the limits on a drive's sizes and speeds. The rules word them for a reader, and
// the search bounds its candidates by them, so that neither has a figure of its own. Lengths are in mm.
package limit

import (
	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
)

// MinTeeth is the least pulley. One wheel on the belt's back raises it for all.
func MinTeeth(cord *catalog.CordData, bendsBackward bool) int {
	if bendsBackward {
		return cord.MinTeethReverse
	}
	return cord.MinTeeth
}

// MinTeethAt is the least pulley that a width is rated on: the first column of its table. It is zero for a belt with none.
func MinTeethAt(belt *catalog.Belt, width float64) int {
	if table := belt.TableFor(width); table != nil {
		return table.Teeth[0]
	}
	return 0
}

// MinIdler is the least diameter of a flat idler on one side of the belt.
func MinIdler(cord *catalog.CordData, side arrange.Side) float64 {
	if side == arrange.Back {
		return cord.MinIdlerBack
	}
	return cord.MinIdlerInside
}

// IdlerTooSmall is false for no idler.
func IdlerTooSmall(cord *catalog.CordData, idler arrange.Idler) bool {
	return idler.Diameter > 0 && number.Exceeds(MinIdler(cord, idler.Side), idler.Diameter)
}

// LeastMesh is our guide: with fewer teeth in mesh a belt jumps easily.
const LeastMesh = 6

// LeastClearance is our guide for the room that two flanges take: twice the belt's thickness.
func LeastClearance(belt *catalog.Belt) float64 { return 2 * belt.Section.Thickness }

// TooClose reports whether a gap between two pitch circles is less than that.
func TooClose(belt *catalog.Belt, gap float64) bool { return number.Exceeds(LeastClearance(belt), gap) }

// MostWidthRatio is our limit for width over pitch diameter. Mulco's own example stands at 1.26.
const MostWidthRatio = 1.5

// FarTooWide reports whether a belt will not bear evenly on a pulley of that pitch diameter.
func FarTooWide(width, diameter float64) bool { return number.Exceeds(width, MostWidthRatio*diameter) }

// ShaftTooThick reports whether a shaft leaves too little hub in a pulley of that pitch diameter.
func ShaftTooThick(shaft number.Number, diameter float64) bool {
	return shaft.Exceeds(formula.LargestShaft(diameter))
}

// StrainsMotor reports whether a driver's pitch diameter is under the least for its motor's bearings [NEMA].
func StrainsMotor(least, diameter float64) bool { return least > 0 && number.Exceeds(least, diameter) }

// TurnsTooFast reports whether a pulley is beyond the speed that the sheet states. Its table may end sooner.
func TurnsTooFast(belt *catalog.Belt, rpm float64) bool {
	return belt.Limits.RPM > 0 && number.Exceeds(rpm, belt.Limits.RPM)
}

// MostRimSpeed is the belt speed in m/s above which pulleys must be balanced, and not of cast iron [OMEGA].
const MostRimSpeed = 30

// NeedsBalancing reports whether a belt speed in m/s is above that.
func NeedsBalancing(speed float64) bool { return number.Exceeds(speed, MostRimSpeed) }

// RunsTooFast reports whether a belt speed in m/s is beyond the sheet's limit.
func RunsTooFast(belt *catalog.Belt, speed float64) bool {
	return belt.Limits.BeltSpeed > 0 && number.Exceeds(speed, belt.Limits.BeltSpeed)
}

// SpeedGuide is the belt speed in m/s above which a drive needs a special design, by pitch [Mulco].
func SpeedGuide(belt *catalog.Belt) float64 {
	switch {
	case belt.Pitch <= 5.08:
		return 80
	case belt.Pitch <= 10:
		return 60
	}
	return 40
}

// LengthLeeway is the share by which a path may differ from its belt where nothing adjusts it [ours].
const LengthLeeway = 0.0005

// LengthTolerance is the maker's plus-or-minus figure for a belt's length.
func LengthTolerance(belt *catalog.Belt, length float64) number.Number {
	tolerance, given := belt.Tolerances.OfLength(length)
	if belt.Tolerances.LengthAsCenter {
		tolerance *= 2 // measured on two equal pulleys, where L = 2a + z·t
	}
	return number.If(given, tolerance)
}

// LeastSlack is what an idler must be able to give for a belt at the short end of its tolerance.
func LeastSlack(belt *catalog.Belt, length float64) float64 {
	return LengthTolerance(belt, length).Or(LengthLeeway * length)
}
