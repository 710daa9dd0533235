package limit

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/number"
)

// CleatReach is the share by which a belt may be made longer or shorter to hold whole cleats [ours].
const CleatReach = 0.25

// cleatTeeth heads the columns of thickestCleats.
var cleatTeeth = [...]int{20, 25, 30, 40, 50, 60, 100}

// cleatRow has the greatest thickness of a welded cleat in mm: over a tooth, and elsewhere.
type cleatRow [2][len(cleatTeeth)]float64

// thickestCleats goes by the pulley's profile [Transdev].
var thickestCleats = func() map[string]cleatRow {
	small := cleatRow{{5, 6, 6, 8, 9, 10, 12}, {2, 2, 3, 4, 6, 8, 10}}
	middle := cleatRow{{8, 9, 10, 12, 14, 15, 20}, {3, 4, 4, 6, 9, 12, 20}}
	large := cleatRow{{12, 13, 15, 18, 20, 23, 30}, {5, 5, 6, 8, 12, 20, 30}}
	return map[string]cleatRow{
		"T5": small, "AT5": small, "XL": small, "T10": middle, "AT10": middle, "ATP10": middle, "T20": large, "XH": large,
		"AT20": {{12, 13, 15, 18, 20, 23, 30}, {5, 5, 6, 6, 12, 20, 30}},
		"L":    {{6, 7, 8, 10, 12, 13, 16}, {3, 3, 4, 5, 7, 10, 16}},
		"H":    {{8, 9, 10, 12, 14, 15, 20}, {4, 5, 6, 7, 10, 12, 20}},
	}
}()

// TakesCleats reports whether a belt is of polyurethane, as those rated by tooth force are, with a smooth back and in a profile of the table.
func TakesCleats(belt *catalog.Belt) bool {
	_, isListed := thickestCleats[belt.Profile]
	return isListed && belt.PowerTable == nil && !belt.DoubleSided
}

// MinTeethForCleats is the least pulley for a cleat so thick, at a pitch in mm or at an unknown one of zero.
// It is zero if the table has none.
func MinTeethForCleats(belt *catalog.Belt, thickness, pitch float64) int {
	row := thickestCleats[belt.Profile][1]
	if pitch > 0 && isWhole(pitch, belt.Pitch) {
		row = thickestCleats[belt.Profile][0]
	}
	for i, thickest := range row {
		if !number.Exceeds(thickness, thickest) {
			return cleatTeeth[i]
		}
	}
	return 0
}

// isWhole allows a hundredth of a millimetre.
func isWhole(length, step float64) bool {
	count := math.Round(length / step)
	return count >= 1 && math.Abs(length-count*step) <= 0.01
}

// SuitsCleats reports whether a belt of so many teeth is a whole number of their pitch long.
func SuitsCleats(belt *catalog.Belt, teeth int, pitch float64) bool {
	return isWhole(float64(teeth)*belt.Pitch, pitch)
}
