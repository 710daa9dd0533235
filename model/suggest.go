package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
)

// Suggest fills in the inputs that a design lacks, so that it can be rated. Given a belt alone
// it makes a sound drive with an example load that leaves a margin. Every value it adds is our choice.
func Suggest(cat *catalog.Catalog, d Design) Design {
	m, err := d.marking(cat)
	if err != nil {
		return d
	}
	belt := m.Belts[max(slices.IndexFunc(m.Belts, d.Suits), 0)]
	spelled, err := d.spelledOut(m, belt)
	if err != nil || belt.Cord(spelled.Cord) == nil {
		return d
	}
	return d.drive().suggest(cat, belt, spelled)
}

// exampleSafety is the least that an example load leaves, beyond the service factor.
const exampleSafety = 1.5

// examplePair is a 2:1 drive at a four-pole motor's speed, with no load.
func examplePair(cat *catalog.Catalog, belt *catalog.Belt, cord catalog.Cord) Design {
	teeth := min(max(belt.Cord(cord).MinTeeth, 20), mostTeeth/2)
	d := Design{Belt: belt.ID, Cord: cord, Z1: teeth, Z2: 2 * teeth, RPM: Known(min(1450, belt.MaxRPM()))}
	d.Center = roomyCenter(cat, belt, d)
	return d
}

// examplePower is a round power that a drive carries with a margin, or none if it has no rating.
func examplePower(cat *catalog.Catalog, belt *catalog.Belt, d Design) Number {
	r, err := Evaluate(cat, atLeastWidth(belt, d))
	if err != nil || r.PowerOf(r.Capacity).Value <= 10*tiny {
		return Number{}
	}
	return Known(roundBelow(r.PowerOf(r.Capacity).Value / r.ServiceFactor / exampleSafety))
}

// atLeastWidth sizes an example. A width that follows the load would use any margin up, unless
// the narrowest has it.
func atLeastWidth(belt *catalog.Belt, d Design) Design {
	if !d.Width.Known {
		d.Width = Known(belt.Cord(d.Cord).Widths[0].MM)
	}
	return d
}

// roundBelow keeps a value's first digit.
func roundBelow(value float64) float64 {
	decimals := -int(math.Floor(math.Log10(value)))
	if decimals <= 0 {
		return math.Floor(value/math.Pow10(-decimals)) * math.Pow10(-decimals)
	}
	return math.Floor(value*math.Pow10(decimals)) / math.Pow10(decimals)
}

// roomyCenter is a round centre distance, near that of an orderable belt, that gives a good wrap.
func roomyCenter(cat *catalog.Catalog, belt *catalog.Belt, d Design) Number {
	wish := min(1.5*(belt.PitchDiameter(d.Z1)+belt.PitchDiameter(cmp.Or(d.Z2, d.Z1))), mostApartMM/2)
	r, err := Evaluate(cat, Design{Belt: belt.ID, Cord: d.Cord, Z1: d.Z1, Z2: cmp.Or(d.Z2, d.Z1), Center: Known(wish)})
	if err != nil {
		return Known(math.Ceil(wish))
	}
	if d.Idler.Diameter > 0 {
		return Known(r.centerWithSlack(r.newPair()))
	}
	return Known(math.Max(math.Round(r.Center.Or(wish)), 1))
}

// WithBelt moves a design to another belt and keeps every input that still applies.
func (r *Result) WithBelt(belt *catalog.Belt) Design {
	d := r.Design
	if belt.Pitch != r.Belt.Pitch || !belt.Lengths.Has(d.BeltTeeth) {
		d = r.ByCenters()
	}
	return d.On(belt)
}

// On puts a design on a belt, and drops a cord or a width that the belt does not come in.
func (d Design) On(belt *catalog.Belt) Design {
	if belt.Cord(d.Cord) == nil {
		d.Cord = catalog.Steel
	}
	if belt.Cord(d.Cord) == nil {
		d.Cord = belt.Cords[0].Cord
	}
	if _, listed, inRange := belt.Cord(d.Cord).At(d.Width.Value); !inRange || !listed && d.Belt != belt.ID {
		d.Width = Number{}
	}
	d.Belt = belt.ID
	return d
}

// WithChanges makes in d the changes that lead from one design to another.
func (d Design) WithChanges(from, to Design) Design {
	_ = d.Apply(changes(designInputs, &from, &to)) // Apply reads whatever a design writes
	if !slices.Equal(from.Wheels, to.Wheels) {
		d.Wheels = to.Wheels
	}
	return d
}

// WithCord changes the cord, and lets the width go if that cord is not made in it.
func (r *Result) WithCord(cord *catalog.CordData) Design {
	d := r.Design
	d.Cord = cord.Cord
	if _, _, inRange := cord.At(d.Width.Value); !inRange {
		d.Width = Number{}
	}
	return d
}
