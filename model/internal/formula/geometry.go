package formula

import "math"

// PitchDiameter is d = z·t/π in mm, from the teeth and the pitch in mm. Source: [Mulco].
func PitchDiameter(teeth int, pitch float64) float64 { return float64(teeth) * pitch / math.Pi }

// IdlerPitchDiameter is D + 2·depth in mm: the circle that the pitch line follows on a flat idler,
// from its diameter and the depth from the pitch line to the face that touches it, both in mm.
// Source: geometry.
func IdlerPitchDiameter(diameter, faceDepth float64) float64 { return diameter + 2*faceDepth }

// TeethInWrap is z·β/360°, from the pulley's teeth and its wrap of 0 to 360°. Source: [sheet].
func TeethInWrap(teeth int, wrap float64) float64 { return float64(teeth) * wrap / 360 }

// TeethInMesh is ze, the teeth that count as carrying: those in the wrap, rounded down [optibelt],
// and no more than the most that the maker allows [sheet].
func TeethInMesh(teethInWrap float64, most int) int {
	const rounding = 1e-9 // half of 20 teeth is 10, even where the wrap comes out a hair under 180°
	return min(int(math.Floor(teethInWrap+rounding)), most)
}

// BeltMass is m′·L in kg, from kg/m and mm. Source: m′ is from the [sheet].
func BeltMass(massPerMetre, length float64) float64 { return massPerMetre * length / 1000 }

// TakeUpShare is the room for tensioning, as a share of the belt's length. Source: [ours].
const TakeUpShare = 0.005

// TakeUp is 0.005·L in mm: how far the centres must be able to open, from the belt's length in mm.
// Source: [ours].
func TakeUp(length float64) float64 { return TakeUpShare * length }

// BothFlangedBeyond is 8·dk in mm: the centre distance above which both pulleys need flanges, from
// the small pulley's pitch diameter in mm. Source: [optibelt].
func BothFlangedBeyond(smallDiameter float64) float64 { return 8 * smallDiameter }

// TwoPulleyLength is L = 2·√(a² − Δr²) + π·(dk + dg)/2 + 2·Δr·asin(Δr/a) in mm, from the centre
// distance and the two pitch diameters in mm, with Δr half their difference. It is exact while the
// pulleys do not overlap. Source: geometry.
func TwoPulleyLength(center, small, large float64) float64 {
	offset := (large - small) / 2
	return 2*math.Sqrt(center*center-offset*offset) + math.Pi*(small+large)/2 + 2*offset*math.Asin(offset/center)
}

// TwoPulleyCenter solves TwoPulleyLength for the centre distance, all in mm. The belt must be longer
// than the path with the pulleys touching. Source: Newton's method, from the usual quadratic.
func TwoPulleyCenter(length, diameter1, diameter2 float64) float64 {
	offset, half := math.Abs(diameter2-diameter1)/2, (length-math.Pi*(diameter1+diameter2)/2)/2
	center := max((half+math.Sqrt(max(half*half-2*offset*offset, 0)))/2, (diameter1+diameter2)/2)
	for range 50 {
		span := math.Sqrt(center*center - offset*offset)
		step := (span + offset*math.Asin(offset/center) - half) * center / span
		if center -= step; math.Abs(step) < 1e-8*center { // the next would be its square
			break
		}
	}
	return center
}

// UsualCenters is 0.5·(d1 + d2) + 15 to 2·(d1 + d2) in mm, from the pitch diameters in mm. Source: [OMEGA].
// A motor of some radius in mm needs that and d2/2 beside it, and the range then reaches at least
// a quarter beyond [ours].
func UsualCenters(diameter1, diameter2, motorRadius float64) (least, most float64) {
	besideMotor := motorRadius + diameter2/2
	return max((diameter1+diameter2)/2+15, besideMotor), max(2*(diameter1+diameter2), 1.25*besideMotor)
}
