package model

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/internal/tension"
	"pitchline/model/text"
	"pitchline/model/units"
)

func checkNoLoad(r *Result, f *findings) {
	switch {
	case r.Force.Known:
	case r.Design.PeakTorque.Value > 0:
		f.add(Note, r.Design.loadField(), text.Phrase("No running load is given, so only the peak and any start-up torque were checked."))
	case r.StartForce.Value > 0:
		f.add(Note, r.Design.loadField(), text.Phrase("No running load is given, so only the start-up torque was checked."))
	case r.Design.moving().HasPayload():
		f.add(Note, KeyAccel, text.Phrase("With no acceleration, friction or incline the mass puts no load on the belt, so no strength was checked."))
	case !r.BeltSpeed.Known && r.PathLength.Known:
		f.add(Note, r.Design.speedField(), text.New("No load is given, so no strength was checked. At standstill it could carry {force}; a speed gives its power.",
			show.Newtons(r.standstillCapacity().Value)))
	default:
		f.add(Note, r.Design.loadField(), text.Phrase("No load is given, so no strength was checked."))
	}
}

// checkIncompleteLoad names the inputs that count only with another.
func checkIncompleteLoad(d *Design, _ *catalog.Belt, f *findings) {
	gap := func(holds bool, level Level, field Key, message text.Phrase) {
		if holds {
			f.add(level, field, message)
		}
	}
	lacksMass, isTurning := !d.Mass.Known && d.heaviest() == 0, d.Kind == PowerDrive
	hasMass, hasCounterweight := !isTurning && d.heaviest() > 0 || d.Counterweight.Value > 0, d.Counterweight.Value > 0
	isLoaded := hasMass || d.Force.Value > 0 || d.Kind.MovesMass() && d.PeakTorque.Value > 0
	gap(isLoaded && !d.speed().Known, Warn, KeySpeed,
		"No speed is given, so the teeth are rated at standstill, where they carry most. Give the top speed.")
	gap((d.Force.Value > 0 || !isTurning && len(d.Moves) > 0) && lacksMass && (d.accel().Value > 0 || d.Incline.Value != 0), Warn, KeyMass,
		"No mass is given, so the acceleration and the incline add nothing to the force. Give it, or 0 if the force includes it.")
	gap(d.MoveTime.Known && !d.Stroke.Known && !isTurning, Warn, KeyStroke, "The move time counts only with a stroke. Give one.")
	gap(isTurning && !d.hasCycle() && (d.MoveTime.Known || d.Angle.Known || d.LoadInertia.Known), Warn, KeyAngle,
		"A turning move needs an angle, a move time and the load's inertia. Give all three.")
	gap(isTurning && d.hasCycle() && !d.LoadInertia.Known && d.heaviest() == 0, Warn, KeyLoadInertia,
		"A turning move needs an angle, a move time and the load's inertia. Give all three.")
	gap(d.RampTime.Known && !d.hasCycle() && !d.Speed.Known, Warn, KeyRampTime, "The ramp counts only with a move or a top speed. Give one.")
	gap(d.Kind == Conveyor && d.Stroke.Known && !d.accel().Known, Warn, KeyMoveTime, "A step needs its move time, or an acceleration. Give one.")
	gap(d.Dwell.Known && !d.way().Known && len(d.Moves) == 0, Note, KeyDwell, "The dwell counts only with a move of known length.")
	if _, end, _ := d.reach(); d.Kind == LinearAxis && math.Abs(end) > 0.01 {
		f.add(Warn, KeyMove, text.New("The moves end {distance} from where they start, so the cycle cannot repeat. Add the way back.", show.MM(math.Abs(end))))
	}
	gap(hasCounterweight && !d.Incline.Known, Warn, KeyIncline,
		"There is a counterweight but no incline, so nothing hangs on the belt. Give it: 90 for a lift.")
	gap(hasCounterweight && lacksMass, Warn, KeyMass, "There is a counterweight but no mass. Give the mass that is lifted.")
	gap(d.Starts == Frequent && !d.StartTorque.Known && d.Motor.Power == 0, Warn, KeyStartTorque,
		"Frequent starts count only with a start-up torque. Give it, or the motor.")
	gap(d.Hours.Known && d.Machine == "", Note, KeyMachine, "The hours count only with a machine. Give one, or a duty.")
	gap(hasMass && d.kind().hasCarriage() && !d.accel().Known, Warn, KeyAccel,
		"No acceleration is given, and it is usually most of an axis's load. Give it, or 0 if there is none.")
}

func (d *Design) hasNoMargin() bool { return !d.service().IsGiven() }

func checkStartUp(r *Result, f *findings) {
	if d := &r.Design; !d.Kind.MovesMass() && r.Force.Known && !r.StartForce.Known && !d.PeakTorque.Known && !d.sizesMotor() && d.hasNoMargin() {
		f.add(Note, KeyStartTorque, text.Phrase("A motor started direct gives two to three times its torque. Give its start-up torque, or a duty."))
	}
	if r.Force.Known && r.PathLength.Known && r.tension.IsSetByStart() { // worked out only when it is read
		f.add(Note, KeyStartTorque, text.Func(func(p text.Printer) string { return p.Say(r.tensionWithoutStart()) }))
	}
}

func (s *stages) tensionWithoutStart() text.Text {
	l := s.load
	l.Cases = l.Cases.Without(load.Starting)
	t := tension.Set(s.arrangement, &l, s.width, Number{})
	return text.New("The start-up force sets the tension. Without it a span would need {tension}, and a shaft take at most {shaft_load}.", text.Terms{
		"tension": show.Newtons(t.Pretension.Value), "shaft_load": show.Newtons(t.Forces(s.arrangement, &l).Greatest()),
	})
}

// Assumptions lists what the verdict takes for granted in the belt's favour, such as "steady duty".
// It is empty for a drive with no load.
func (r *Result) Assumptions() (assumed []text.Text) {
	d := &r.Design
	if !r.Force.Known {
		return nil
	}
	assume := func(holds bool, what text.Phrase) {
		if holds {
			assumed = append(assumed, what)
		}
	}
	hasMass, pulleys, service := d.Kind.MovesMass() && d.heaviest() > 0, r.pulleys(), d.service()
	assume(hasMass && d.accel().Value == 0, "no acceleration")
	assume(hasMass && d.FrictionInUse() == 0, "no friction")
	assume(hasMass && !d.Incline.Known, "no incline")
	assume(d.Speed.Known && d.Speed.Value == 0, "standstill")
	assume(d.hasNoMargin(), "steady duty")
	assume(number.Exceeds(load.Service{Duty: service.Duty}.Asked(pulleys), r.ServiceFactor), "a factor below that for the duty")
	assume(d.Machine != "" && d.ServiceFactor.Known && number.Exceeds(load.Service{Machine: service.Machine}.Asked(pulleys), r.ServiceFactor),
		"a factor below that for the machine")
	assume(d.Machine != "" && !d.Hours.Known && !d.ServiceFactor.Known, "8 hours a day")
	assume(d.restsOnTypicalMotor(), "typical motor figures")
	assume(d.Motor.Power > 0 && r.Force.Known && number.Exceeds(d.Motor.Power, r.PowerOf(r.Force).Value), "less than the motor's power")
	hasPeak, isStartTyped := d.PeakTorque.Value > 0, d.StartTorque.Value > 0
	assume(r.StartForce.Value == 0 && !hasPeak, "no start-up torque")
	assume(!hasPeak && !isStartTyped, "no peak torque")
	assume(!hasPeak && isStartTyped && !d.Kind.MovesMass(), "the start-up torque at standstill only")
	assume(r.Belt.PowerTable != nil && !d.Kind.MovesMass() && r.StartForce.Value > 0 && d.Starts == Rare, "that it starts rarely")
	assume(r.tension.Working.Known, "a working tension that leaves out the pretension")
	assume(r.load.Contact == load.OnBed && !r.load.Reverses, "the drive at the head")
	assume(!d.Carriage.Known && d.travelNeeded().Known && !d.isOmega(), "a carriage no longer than its clamps")
	assume(!d.Carriage.Known && d.travelNeeded().Known && d.isOmega(), "a carriage no longer than its wheels")
	assume(r.StartForce.Value > 0 && number.Exceeds(r.Force.Value, r.StartForce.Value), "a start-up torque below the running one")
	// A mass as far below the counterweight as this one is above it is as much out of balance.
	if lightest := min(d.Mass.Value, 2*d.Counterweight.Value-d.Mass.Value); lightest > 0 && len(d.Moves) == 0 {
		assumed = append(assumed, text.New("at least {mass} even when empty", units.Mass.Of(lightest)))
	}
	r.assumedOfServo(assume)
	assume(d.Belts > 1, "evenly loaded belts")
	assume(!d.Temperature.Known, "room temperature")
	return assumed
}
