package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/units"
)

// Suggest fills in the inputs that a design lacks, so that it can be rated. Given a belt alone
// it makes a sound drive with an example load. Every value it adds is our choice.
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

// examplePair is a 2:1 drive at a four-pole motor's speed, loaded so that a middle width carries it.
func examplePair(cat *catalog.Catalog, belt *catalog.Belt, cord catalog.Cord) Design {
	data := belt.Cord(cord)
	teeth := min(max(data.MinTeeth, 20), mostTeeth/2)
	d := Design{
		Belt: belt.ID, Cord: cord, Width: middleWidth(data),
		Z1: teeth, Z2: 2 * teeth, RPM: Known(min(1450, belt.MaxRPM())),
	}
	d.Center = roomyCenter(cat, belt, d)
	if r, err := Evaluate(cat, d); err == nil && r.PowerOf(r.Capacity).Value > 10*tiny {
		d.Power = Known(roundDown(units.RoundStep(r.PowerOf(r.Capacity).Value / 4)))
	}
	return d
}

func middleWidth(cord *catalog.CordData) Number { return Known(cord.Widths[(len(cord.Widths)-1)/2].MM) }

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
