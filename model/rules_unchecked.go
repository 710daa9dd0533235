package model

import (
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

func checkNoLoad(r *Result) {
	switch {
	case r.Force.Known:
	case r.StartForce.Value > 0:
		r.flag(Note, r.loadField(), word("No running load is given, so only the start-up torque was checked."))
	case r.Design.hasPayload():
		r.flag(Note, KeyAccel, word("With no acceleration, friction or incline the mass puts no load on the belt, so no strength was checked."))
	case !r.BeltSpeed.Known && r.PathLength.Known:
		r.flag(Note, r.speedField(), say("No load is given, so no strength was checked. At standstill it could carry {force}; a speed gives its power.",
			newtons(r.standstillCapacity().Value)))
	default:
		r.flag(Note, r.loadField(), word("No load is given, so no strength was checked."))
	}
}

func (d *Design) lacksSpeed() bool { return d.hasPayload() && !d.speed().Known }

func checkIncompleteLoad(r *Result) {
	if r.Design.lacksSpeed() {
		r.flag(Warn, KeySpeed, word("No speed is given, so the teeth are rated at standstill, where they carry most. Give the top speed."))
	}
	if d := &r.Design; d.Force.Value > 0 && !d.Mass.Known && (d.accel().Value > 0 || d.Incline.Value != 0) {
		r.flag(Warn, KeyMass, word("No mass is given, so the acceleration and the incline add nothing to the force. Give it, or 0 if the force includes it."))
	}
	r.Design.eachGapInTheMove(func(field Key, gap word) { r.flag(Warn, field, gap) })
	if r.Design.Hours.Known && r.Design.Machine == "" {
		r.flag(Note, KeyMachine, word("The hours count only with a machine. Give one, or a duty."))
	}
	if r.Design.lacksAcceleration() {
		r.flag(Warn, KeyAccel, word("No acceleration is given, and it is usually most of an axis's load. Give it, or 0 if there is none."))
	}
}

// eachGapInTheMove names the inputs of an axis that count only with another.
func (d *Design) eachGapInTheMove(name func(Key, word)) {
	if d.MoveTime.Known && !d.Stroke.Known {
		name(KeyStroke, "The move time counts only with a stroke. Give one.")
	}
	if d.Counterweight.Value > 0 && !d.Incline.Known {
		name(KeyIncline, "There is a counterweight but no incline, so nothing hangs on the belt. Give it: 90 for a lift.")
	}
	if d.Counterweight.Value > 0 && !d.Mass.Known {
		name(KeyMass, "There is a counterweight but no mass. Give the mass that is lifted.")
	}
}

func (d *Design) hasNoMargin() bool {
	return d.Duty == Steady && d.Machine == "" && !d.ServiceFactor.Known
}

func checkStartUp(r *Result) {
	if d := &r.Design; !d.Kind.MovesMass() && r.Force.Known && !r.StartForce.Known && d.hasNoMargin() {
		r.flag(Note, KeyStartTorque, word("A motor started direct gives two to three times its torque. Give its start-up torque, or a duty."))
	}
}

// Assumptions lists what the verdict takes for granted in the belt's favour, such as "steady duty".
// It is empty for a drive with no load.
func (r *Result) Assumptions() (assumed []units.Text) {
	d := &r.Design
	if !r.Force.Known {
		return nil
	}
	assume := func(holds bool, what word) {
		if holds {
			assumed = append(assumed, what)
		}
	}
	hasMass := d.Mass.Value > 0
	assume(hasMass && d.accel().Value == 0, "no acceleration")
	assume(hasMass && d.FrictionInUse() == 0, "no friction")
	assume(hasMass && !d.Incline.Known, "no incline")
	assume(d.Speed.Known && d.Speed.Value == 0, "standstill")
	assume(d.hasNoMargin(), "steady duty")
	assume(exceeds(formula.ServiceFactor(d.Duty.factor(), r.speedUp()), r.ServiceFactor), "a factor below that for the duty")
	assume(d.Machine != "" && d.ServiceFactor.Known && exceeds(r.machineFactor(), r.ServiceFactor), "a factor below that for the machine")
	assume(d.Machine != "" && !d.Hours.Known && !d.ServiceFactor.Known, "8 hours a day")
	assume(d.restsOnTypicalMotor(), "typical motor figures")
	assume(d.Motor.Power > 0 && r.Force.Known && exceeds(d.Motor.Power, r.PowerOf(r.Force).Value), "less than the motor's power")
	assume(r.StartForce.Value == 0, "no start-up torque")
	assume(r.StartForce.Value > 0 && exceeds(r.Force.Value, r.StartForce.Value), "a start-up torque below the running one")
	// A mass as far below the counterweight as this one is above it is as much out of balance.
	if lightest := min(d.Mass.Value, 2*d.Counterweight.Value-d.Mass.Value); lightest > 0 {
		assumed = append(assumed, say("at least {mass} even when empty", units.Mass.Of(lightest)))
	}
	assume(d.Belts > 1, "evenly loaded belts")
	assume(!d.Temperature.Known, "room temperature")
	return assumed
}
