package formula

import (
	"math"
	"testing"
)

func TestMountingSlackOnBetweenAndBeyondThePublishedPitches(t *testing.T) {
	for pitch, want := range map[float64][2]float64{
		2: {6, 12}, 3: {8, 14}, 5: {14, 19}, 8: {22, 33}, 14: {36, 58}, 1: {3, 6}, 2.5: {7, 13}, 11: {29, 45.5}, 21: {54, 87},
	} {
		if one, both := MountingSlack(pitch, false), MountingSlack(pitch, true); math.Abs(one-want[0])+math.Abs(both-want[1]) > 1e-9 {
			t.Errorf("pitch %g: %g and %g, want %v", pitch, one, both, want)
		}
	}
}
