package model

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
)

// ByCenters is the design with centres in place of a typed belt length, so that a change takes
// the belt that suits it.
func (r *Result) ByCenters() Design {
	d := r.Design
	if d.BeltTeeth == 0 {
		return d
	}
	d.BeltTeeth = 0
	if at := d.Tensioner(); at >= 0 {
		return d.WithWheel(at, d.Wheels[at].At(r.Wheels[at].Center))
	}
	if !d.kind().hasTypedWheels {
		// Rounding down keeps a cut belt from gaining a tooth.
		center := r.Center.Or(d.Center.Or(r.Wheels[drivenWheel].Center.X))
		if r.arrangement.IsCut {
			center -= 0.005
		}
		d.Center = Known(number.Hundredths(center))
	}
	return d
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

// WithCord changes the cord, and lets the width go if that cord is not made in it.
func (r *Result) WithCord(cord *catalog.CordData) Design {
	d := r.Design
	d.Cord = cord.Cord
	if _, _, inRange := cord.At(d.Width.Value); !inRange {
		d.Width = Number{}
	}
	return d
}

// WithChanges makes in d the changes that lead from one design to another.
func (d Design) WithChanges(from, to Design) Design {
	_ = d.Apply(changes(designInputs, &from, &to)) // Apply reads whatever a design writes
	if !slices.Equal(from.Wheels, to.Wheels) {
		d.Wheels = to.Wheels
	}
	if !slices.Equal(from.Moves, to.Moves) {
		d.Moves = to.Moves
	}
	return d
}

// WithMotor lets go of the typed values that would win over the motor's.
func (d Design) WithMotor(motor Motor) Design {
	d.YieldTo(KeyMotor)
	d.Motor, d.plate = motor, parts.Plate{}
	return d
}

// WithRatedTeeth resizes the pulley that limits the drive. A pair keeps its ratio as nearly as
// whole teeth allow, and the belt follows the centres.
func (r *Result) WithRatedTeeth(teeth int) Design {
	if teeth == r.rated().Teeth {
		return r.Design
	}
	d := r.ByCenters()
	if d.kind().hasTypedWheels {
		wheel := d.Wheels[r.Rated]
		wheel.Teeth = teeth
		return d.WithWheel(r.Rated, wheel)
	}
	return d.scaled(teeth, r.rated().Teeth)
}

// scaled resizes every pulley by above/below, which keeps the ratios as nearly as whole teeth allow.
func (d Design) scaled(above, below int) Design {
	scale := func(z int) int { return int(math.Round(float64(z) * float64(above) / float64(below))) }
	d.Z1, d.Z2, d.Wheels = scale(d.Z1), scale(d.Z2), slices.Clone(d.Wheels)
	for i := range d.Wheels {
		d.Wheels[i].Teeth = scale(d.Wheels[i].Teeth)
	}
	return d
}

// OfKind makes the design one of that kind, and drops the inputs that the kind does not have.
func (d Design) OfKind(kind Kind) Design {
	if kind.MovesMass() != d.Kind.MovesMass() {
		d.Z2, d.Center, d.BeltTeeth, d.Length, d.Idler = 0, Number{}, 0, Number{}, Idler{}
		d.StartTorque, d.PeakTorque = Number{}, Number{}
	} else if kind != d.Kind {
		d.Friction = Number{} // a guide's is no measure of a slider bed's
	}
	if kind != d.Kind { // a stroke is no conveyor's step
		d.Moves, d.Stroke, d.MoveTime, d.RampTime, d.Dwell = nil, Number{}, Number{}, Number{}, Number{}
	}
	d.Kind = kind
	for _, in := range designInputs {
		if !in.AppliesTo(kind) {
			in.leaveOut(&d)
		}
	}
	if !kind.kind().hasTypedWheels {
		d.Wheels = nil
	}
	return d
}

// As turns the drive into another kind, and suggests what that kind needs besides. A two-pulley
// drive and a layout keep their pulleys, places and load.
func (r *Result) As(kind Kind) Design {
	switch from := r.Design.Kind; {
	case from == kind:
		return r.Design
	case from == PowerDrive && kind == Layout:
		return r.asLayout()
	case from == Layout && kind == PowerDrive:
		return r.asPair()
	}
	return Suggest(r.catalog, r.Design.OfKind(kind))
}

// asLayout makes the idler the tensioner, or else the driven pulley.
func (r *Result) asLayout() Design {
	d := r.Design.OfKind(Layout)
	for i, w := range r.Wheels {
		wheel := Wheel{Teeth: w.Teeth, Side: w.Side, Shaft: r.Design.typedShaft(i)}.At(w.Center)
		if w.Teeth == 0 {
			wheel.Diameter = Known(w.Diameter)
		}
		d.Wheels = append(d.Wheels, wheel)
	}
	last := len(d.Wheels) - 1
	d.Wheels[last].Slide = Known(r.arrangement.Outward(last))
	return d
}

// withLoadClaimed has the only other pulley of a layout claim the driver's load, so that it stays there
// when a third is added. A motor keeps its own.
func (d Design) withLoadClaimed() Design {
	if len(d.teeth()) != 2 || slices.ContainsFunc(d.Wheels, func(w Wheel) bool { return w.isLoaded() }) {
		return d
	}
	at := 1 + slices.IndexFunc(d.Wheels[1:], func(w Wheel) bool { return w.Teeth > 0 })
	driven, effort := d.Wheels[at], d.turning().Effort
	driven.Power, driven.Torque = effort.Power, effort.Torque.Times(float64(driven.Teeth)/float64(d.Wheels[driverWheel].Teeth))
	if d.Motor.Power == 0 {
		d.Power, d.Torque = Number{}, Number{}
	}
	return d.WithWheel(at, driven)
}

// asPair keeps the driver and the next pulley.
func (r *Result) asPair() Design {
	d := r.Design.OfKind(PowerDrive)
	d.Z1, d.BeltTeeth, d.Shaft1 = r.Wheels[driverWheel].Teeth, 0, r.Design.typedShaft(driverWheel)
	if next := slices.IndexFunc(r.Wheels[1:], func(w WheelResult) bool { return w.Teeth > 0 }); next >= 0 {
		driven := r.Wheels[1+next]
		d.Shaft2 = driven.Shaft
		d.Z2, d.Center = driven.Teeth, number.NonZero(number.Hundredths(driven.Center.Minus(r.Wheels[driverWheel].Center).Norm()))
	}
	if torque := r.TorqueOf(r.Force); d.Torque.Known && number.Exceeds(torque.Value, d.Torque.Value) { // the wheels take off more
		d.Torque = Known(max(number.Hundredths(torque.Value), d.Torque.Value))
	} else if r.Force.Known && !d.Torque.Known && (d.Motor.Power == 0 || r.PowerOf(r.Force).Exceeds(d.turning().Power.Value)) {
		d.Power = number.NonZero(number.Hundredths(1000*r.PowerOf(r.Force).Value) / 1000)
		if !d.Power.Known {
			d.Torque = number.NonZero(number.Hundredths(r.TorqueOf(r.Force).Value))
		}
	}
	return Suggest(r.catalog, d)
}

// WithTensioner makes one wheel of a layout the sliding one, in the direction that tightens the belt.
func (r *Result) WithTensioner(wheel int) Design {
	d := r.ByCenters()
	d.Wheels, d.BeltTeeth = slices.Clone(d.Wheels), r.Design.BeltTeeth
	for i := range d.Wheels {
		d.Wheels[i].Slide = Number{}
	}
	d.Wheels[wheel].Slide = Known(r.arrangement.Outward(wheel))
	return d
}

// WithWheelAfter adds the smallest allowed pulley or flat idler to a layout, pressing on the
// middle of the span that leaves a wheel.
func (r *Result) WithWheelAfter(wheel int, toothed bool, side Side) Design {
	added := Wheel{Side: side, Diameter: Known(r.MinIdler(side))}
	radius := added.Diameter.Value/2 + arrange.FaceDepth(r.Belt, side)
	if toothed {
		added = Wheel{Side: side, Teeth: r.Cord.MinTeethReverse}
		radius = r.Belt.PitchDiameter(added.Teeth) / 2
	}
	center := r.arrangement.PlaceAfter(wheel, radius, side)
	d := r.Design
	if toothed && d.Motor.Power == 0 {
		d = d.withLoadClaimed()
	}
	d.Wheels = slices.Insert(slices.Clone(d.Wheels), wheel+1, added.At(Point{X: math.Round(center.X), Y: math.Round(center.Y)}))
	return d
}
