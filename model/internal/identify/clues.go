// Package identify finds the belts and sizes that fit what someone has read off a belt or measured
// at the machine. It rates nothing. Lengths are in mm.
package identify

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/units"
)

// How far a measurement may be off [ours].
const (
	LengthError     = 0.01 // as a share; also of the centres
	WidthError      = 1.0  // mm
	diameterError   = 0.3  // mm
	pitchError      = 0.02 // as a share, and at least leastPitchError
	leastPitchError = 0.1  // mm
	idlerDetour     = 0.15 // the most that an idler adds to the length, as a share
)

// Clues are what is known of a belt. A zero or a missing number is no clue.
type Clues struct {
	Marking              catalog.Marking
	Cord                 catalog.Cord
	Pitch, Width, Length number.Number
	IsWidthCode          bool // the width was written like 050, which on an inch belt is 0.50 in
	BeltTeeth, Z1, Z2    int
	Diameter1            number.Number // over the driver's teeth
	Center               number.Number // only if both pulleys are known; with no Z2 they are alike
	HasIdler             bool
	Usual                catalog.Construction // for this kind of drive
}

// fitsProfile takes open-end belts if the marking names any, and closed ones likewise.
func (c *Clues) fitsProfile(belt *catalog.Belt) bool {
	return c.Marking.Belts == nil || slices.ContainsFunc(c.Marking.Belts, func(named *catalog.Belt) bool {
		return belt.SharesPulleys(named) && belt.DoubleSided == named.DoubleSided && isOpenEnd(belt) == isOpenEnd(named)
	})
}

func isOpenEnd(belt *catalog.Belt) bool { return belt.Construction == catalog.OpenEnd }

func (c *Clues) fitsPitch(belt *catalog.Belt) bool {
	return !c.Pitch.Known || !number.Exceeds(math.Abs(c.Pitch.Value-belt.Pitch), max(pitchError*belt.Pitch, leastPitchError))
}

// driverOf gives the driver's teeth, or zero, and reports whether its diameter suits the belt.
func (c *Clues) driverOf(belt *catalog.Belt) (teeth int, fits bool) {
	teeth = c.Z1
	if !c.Diameter1.Known {
		return teeth, true
	}
	if teeth == 0 {
		teeth = int(math.Round((c.Diameter1.Value + 2*belt.Section.PitchOffset) * math.Pi / belt.Pitch))
	}
	return teeth, teeth > 0 && teeth <= arrange.MostTeeth && !number.Exceeds(math.Abs(belt.OutsideDiameter(teeth)-c.Diameter1.Value), diameterError)
}

// teethRange is where a belt's count of teeth must lie. Without a clue to it, it is not known.
type teethRange struct {
	least, most float64
	known       bool
}

func (r *teethRange) narrow(least, most float64) {
	if r.known {
		least, most = max(least, r.least), min(most, r.most)
	}
	*r = teethRange{least, most, true}
}

func (r teethRange) isEmpty() bool   { return number.Exceeds(r.least, r.most) }
func (r teethRange) middle() float64 { return (r.least + r.most) / 2 }

// teethOf is what all the clues to the length have in common.
func (c *Clues) teethOf(belt *catalog.Belt, z1 int) (r teethRange) {
	if c.Marking.Length > 0 {
		exact := c.Marking.Length / belt.Pitch
		if teeth, whole := belt.TeethIn(c.Marking.Length); whole {
			exact = float64(teeth)
		}
		r.narrow(exact, exact)
	}
	if c.BeltTeeth > 0 {
		r.narrow(float64(c.BeltTeeth), float64(c.BeltTeeth))
	}
	if c.Length.Known {
		r.narrow(c.Length.Value/(1+LengthError)/belt.Pitch, c.Length.Value/(1-LengthError)/belt.Pitch)
	}
	if c.Center.Known {
		d1, d2 := belt.PitchDiameter(z1), belt.PitchDiameter(cmp.Or(c.Z2, z1))
		nearest, farthest := max(c.Center.Value/(1+LengthError), (d1+d2)/2), c.Center.Value/(1-LengthError)
		if farthest <= nearest { // such pulleys would overlap
			return teethRange{1, 0, true}
		}
		longest := formula.TwoPulleyLength(farthest, d1, d2)
		if c.HasIdler {
			longest *= 1 + idlerDetour
		}
		r.narrow(formula.TwoPulleyLength(nearest, d1, d2)/belt.Pitch, longest/belt.Pitch)
	}
	return r
}

// widthsOf gives the listed widths that fit the clues. If there is none, it gives the width
// that could be cut on request, if any.
func (c *Clues) widthsOf(belt *catalog.Belt, cord *catalog.CordData) (widths []number.Number, listed bool) {
	width := c.Width
	if c.IsWidthCode && belt.InchSizes {
		width = number.Known(units.Length.Metric(width.Value/100, units.Imperial))
	}
	isNear := func(mm float64) bool { return !width.Known || !number.Exceeds(math.Abs(mm-width.Value), WidthError) }
	switch {
	case c.Marking.Width > 0 && !isNear(c.Marking.Width):
		return nil, false
	case c.Marking.Width > 0:
		width = number.Known(c.Marking.Width)
	case !width.Known:
		return []number.Number{{}}, true
	default:
		for _, each := range cord.Widths {
			if isNear(each.MM) {
				widths = append(widths, number.Known(each.MM))
			}
		}
		if widths != nil {
			return widths, true
		}
	}
	found, listed, inRange := cord.At(width.Value)
	if !inRange {
		return nil, false
	}
	return []number.Number{number.Known(found.MM)}, listed
}
