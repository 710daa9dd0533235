package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/number"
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
	switch {
	case d.Kind.MovesMass():
		return suggestMoving(cat, belt, spelled)
	case d.kind().hasTypedWheels:
		return suggestLayout(cat, belt, spelled)
	}
	return suggestPair(cat, belt, spelled)
}

func suggestPair(cat *catalog.Catalog, belt *catalog.Belt, d Design) Design {
	example := examplePair(cat, belt, d.Cord)
	d.Z1 = cmp.Or(d.Z1, example.Z1)
	d.Z2 = cmp.Or(d.Z2, example.Z2)
	if !d.Center.Known && d.BeltTeeth == 0 {
		d.Center = roomyCenter(cat, belt, d)
	}
	if d.Motor.Power > 0 || d.hasCycle() {
		return d
	}
	if !d.RPM.Known {
		d.RPM = example.RPM
	}
	if !d.Power.Known && !d.Torque.Known && d.RPM.Value > 0 {
		d.Power = examplePower(cat, belt, d)
	}
	return d
}

func suggestLayout(cat *catalog.Catalog, belt *catalog.Belt, d Design) Design {
	example := examplePair(cat, belt, d.Cord)
	if !d.turning().RPM.Known {
		d.RPM = example.RPM
	}
	if r, err := Evaluate(cat, example); err == nil && d.Wheels == nil {
		d.Wheels = r.asLayout().Wheels
		if !d.Power.Known && !d.Torque.Known && d.RPM.Value > 0 && d.Motor.Power == 0 {
			d.Power = examplePower(cat, belt, d)
		}
	}
	return d
}

// suggestMoving adds a load only where none is given, and then one that a middle width carries.
func suggestMoving(cat *catalog.Catalog, belt *catalog.Belt, d Design) Design {
	example := d.kind().example
	d.Z1 = cmp.Or(d.Z1, min(max(d.leastTeeth(belt.Cord(d.Cord)), 24), mostTeeth))
	if !d.center().Known && d.BeltTeeth == 0 {
		d.Center = example.Center
		if r, err := Evaluate(cat, d); err == nil && r.SnapsToBelt() && r.Center.Known {
			d.Center = Known(math.Round(r.Center.Value))
		}
	}
	if d.Mass.Known || d.Force.Known || len(d.Moves) > 0 {
		return d
	}
	d.takeMotionFrom(example)
	d.Friction = cmp.Or(d.Friction, example.Friction)
	d.Mass = example.Mass
	for range 4 { // the belt's and the wheels' own inertia does not shrink with the mass
		r, err := Evaluate(cat, atLeastWidth(belt, d))
		if err != nil || r.Safety.Value <= 1e-3 || r.Safety.Value >= exampleSafety*r.ServiceFactor {
			break
		}
		d.Mass = Known(roundBelow(d.Mass.Value * r.Safety.Value / r.ServiceFactor / exampleSafety))
	}
	return d
}

// takeMotionFrom leaves a move time in charge, as a speed or an acceleration would win over it.
func (d *Design) takeMotionFrom(example Design) {
	if !d.MoveTime.Known && len(d.Moves) == 0 {
		d.Speed, d.Accel = cmp.Or(d.Speed, example.Speed), cmp.Or(d.Accel, example.Accel)
	}
}

// exampleSafety is the least that an example load leaves, beyond the service factor.
const exampleSafety = 1.5

// examplePair is a 2:1 drive at a four-pole motor's speed, with no load.
func examplePair(cat *catalog.Catalog, belt *catalog.Belt, cord catalog.Cord) Design {
	teeth := min(max(belt.Cord(cord).MinTeeth, 20), mostTeeth/2)
	d := Design{Belt: belt.ID, Cord: cord, Z1: teeth, Z2: 2 * teeth, RPM: Known(min(1450, belt.MaxRPM()))}
	d.Center = roomyCenter(cat, belt, d)
	if r, err := Evaluate(cat, d); err == nil && r.LongLivedTeeth(driverWheel) > 0 {
		d.Z1, d.Z2 = r.LongLivedTeeth(driverWheel), 2*r.LongLivedTeeth(driverWheel)
		d.Center = roomyCenter(cat, belt, d)
	}
	return d
}

// examplePower is a round power that a drive carries with a margin, or none if it has no rating.
func examplePower(cat *catalog.Catalog, belt *catalog.Belt, d Design) Number {
	r, err := Evaluate(cat, atLeastWidth(belt, d))
	if err != nil || r.PowerOf(r.Capacity).Value <= 10*number.Tiny {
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
		return Known(r.arrangement.CenterWithSlack(r.BeltTeeth))
	}
	return Known(math.Max(math.Round(r.Center.Or(wish)), 1))
}
