package model

import (
	"cmp"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/motion"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// usualEfficiency is that of a gear that has none given [ours].
const usualEfficiency = 0.9

func (d *Design) servo() *motion.Motor {
	return &motion.Motor{Rated: d.ServoTorque, Peak: d.ServoPeak, RPM: d.ServoRPM, Inertia: d.ServoInertia, Curve: d.ServoCurve}
}

// HasServo reports whether any figure of a servo or a stepper is given.
func (d *Design) HasServo() bool { return d.servo().IsGiven() }

func (d *Design) hasGear() bool { return d.GearRatio.Or(1) != 1 }

func (d *Design) efficiency() float64 {
	if d.hasGear() {
		return d.GearEfficiency.Or(usualEfficiency)
	}
	return d.GearEfficiency.Or(1)
}

// sizesMotor reports whether anyone would ask what the motor must deliver. For a pump the motor is given.
func (d *Design) sizesMotor() bool {
	return d.Kind == LinearAxis || d.hasCycle() || d.GearRatio.Known || d.GearEfficiency.Known || d.GearInertia.Known || d.HasServo()
}

// servoDemand is what a drive asks of its motor.
type servoDemand struct {
	motion.Cycle
	moves       []motion.Move // at the belt, and so the same behind any gear
	train       motion.Train
	loadInertia float64 // at the motor's shaft, with the gear's
}

// servoDemand is nil for a drive with no load or no speed.
func (r *Result) servoDemand() *servoDemand {
	d := &r.Design
	if !d.sizesMotor() || !r.Force.Known && d.heaviest() == 0 || !r.BeltSpeed.Known {
		return nil
	}
	return d.servoDemandOn(r.arrangement, r.Width, r.BeltSpeed.Value)
}

// servoDemandOn is for a belt whose top speed is given in m/s.
func (d *Design) servoDemandOn(a *arrange.Arrangement, width catalog.Width, topSpeed float64) *servoDemand {
	var moves []motion.Move
	switch {
	case !d.Kind.MovesMass():
		moves = new(d.turning()).Along(a, width)
	case len(d.Moves) == 0 && !d.speed().Known:
		return nil
	default:
		moving := d.moving()
		cycle := moving.Moves
		if cycle == nil {
			cycle = d.repeatedMoves()
		}
		moves = make([]motion.Move, len(cycle))
		for i, move := range cycle {
			moves[i] = moving.Along(move, a, width, d.Kind == Conveyor)
		}
	}
	return d.throughGear(moves, a.Wheels[driverWheel].PitchDiameter/2000, topSpeed)
}

// throughGear brings the belt's moves to the motor, from a driver whose pitch radius is given in m.
func (d *Design) throughGear(moves []motion.Move, radius, topSpeed float64) *servoDemand {
	train := motion.Train{Radius: radius, Ratio: d.GearRatio.Or(1), Efficiency: d.efficiency(), Inertia: d.ServoInertia.Value + d.GearInertia.Value}
	heaviest := slices.MaxFunc(moves, func(a, b motion.Move) int { return cmp.Compare(a.Mass, b.Mass) })
	demand := &servoDemand{motion.CycleOf(moves, train), moves, train, train.AtMotor(heaviest.Mass) + d.GearInertia.Value}
	demand.TopRPM = max(demand.TopRPM, train.RPM(topSpeed))
	return demand
}

// CyclePhase is a time of one torque at the motor's shaft: its Start and Duration in s, its FromRPM
// and ToRPM, and its Torque in Nm. Speeds and torques are signed.
type CyclePhase = motion.Phase

// Cycle lists the phases of a drive's moves, or is nil if their times are not known.
func (r *Result) Cycle() []CyclePhase {
	if r.demand != nil && r.demand.IsTimed {
		return r.demand.Phases
	}
	return nil
}

// ofServo makes a figure of what the motor must deliver.
func ofServo(value func(*servoDemand) Number) func(*Result) Number {
	return func(r *Result) Number {
		if r.demand != nil {
			return value(r.demand)
		}
		return Number{}
	}
}

var (
	cycleTime     = ofServo(func(s *servoDemand) Number { return number.If(s.IsTimed, s.Time()) })
	servoSpeed    = ofServo(func(s *servoDemand) Number { return Known(s.TopRPM) })
	servoPeak     = ofServo(func(s *servoDemand) Number { return Known(s.Peak()) })
	servoRMS      = ofServo(func(s *servoDemand) Number { return Known(s.RMS()) })
	holdingTorque = ofServo(func(s *servoDemand) Number { return number.If(s.Holding > number.Rounding, s.Holding) })
	loadInertia   = ofServo(func(s *servoDemand) Number { return Known(s.loadInertia) })
)

func inertiaRatio(r *Result) Number { return number.Quotient(loadInertia(r), r.Design.ServoInertia) }

// mostPull is what one belt stands at top speed, as it is tensioned.
func (r *Result) mostPull() Number {
	pulley, scheme := r.rated(), r.teeth.Scheme
	strength, isRated := scheme.Strength(pulley.RPM.Value, pulley.Teeth)
	byTeeth, byTension := scheme.ToothForce(strength, pulley.TeethInMesh.Value, r.Width.MM, r.BeltLength.Value), r.tension.MostPull()
	return number.If(isRated && pulley.TeethInMesh.Known && byTension.Known, min(byTeeth, byTension.Value))
}

// torqueLimit is η·r/R times that, for all the belts. η counts as in a crash, when the load drives the gear [ours].
func torqueLimit(r *Result) Number {
	demand := r.demand
	if demand == nil {
		return Number{}
	}
	return r.mostPull().Times(r.Design.belts() * demand.train.Efficiency * demand.train.Radius / demand.train.Ratio)
}

func explainCycleTime(r *Result) (lines []text.Text) {
	const mostListed = 16
	phases := r.demand.Phases
	for _, p := range phases[:min(len(phases), mostListed)] {
		lines = append(lines, text.New("{duration} s from {from} to {to} rpm: {torque} Nm", text.Terms{
			"duration": show.Num(p.Duration), "from": show.Num(p.FromRPM + 0), "to": show.Num(p.ToRPM + 0), "torque": show.Num(p.Torque),
		}))
	}
	if len(phases) > mostListed {
		lines = append(lines, text.Verbatim("…"))
	}
	return lines
}

func explainServoSpeed(r *Result) []text.Text {
	return steps(text.New("n·R = {rpm} × {ratio} = {servo_rpm} rpm", text.Terms{
		"rpm": show.Num(r.Wheels[driverWheel].RPM.Value), "ratio": show.Num(r.Design.GearRatio.Or(1)), "servo_rpm": show.Num(servoSpeed(r).Value),
	}))
}

func explainServoPeak(r *Result) []text.Text {
	train := r.demand.train
	return slices.Concat(steps(
		text.Phrase("M = F·r/(R·η) + J·a·R/r; η counts only while the motor drives the load [ours]"),
		text.New("r = {radius} m, R = {ratio}, η = {efficiency}, and J of rotor and gear = {inertia} kg·m²", text.Terms{
			"radius": show.Num(train.Radius), "ratio": show.Num(train.Ratio), "efficiency": show.Num(train.Efficiency), "inertia": show.Num(train.Inertia),
		})), explainCycleTime(r), steps(text.New("The greatest counts: {torque} Nm", show.Num(servoPeak(r).Value))))
}

func explainServoRMS(r *Result) []text.Text {
	lines := append(explainCycleTime(r), text.New("√(Σ M²·t/Σ t) = {torque} Nm", show.Num(servoRMS(r).Value)))
	if !cycleTime(r).Known {
		lines = append(lines, text.Phrase("No distance is given, so the motor is taken never to rest, and to be always on any ramp [ours]"))
	}
	return lines
}

func explainHoldingTorque(r *Result) []text.Text {
	return steps(text.New("The pull at rest × r/R = {torque} Nm, which a brake on the motor must hold", show.Num(holdingTorque(r).Value)))
}

func explainLoadInertia(r *Result) []text.Text {
	return steps(text.New("All that moves × r²/R² + the gear's inertia = {inertia} kg·m²", show.Num(loadInertia(r).Value)))
}

func explainInertiaRatio(r *Result) []text.Text {
	return append(explainLoadInertia(r), text.New("Over the rotor's {inertia} kg·m²: {ratio}", text.Terms{
		"inertia": show.Num(r.Design.ServoInertia.Value), "ratio": show.Num(inertiaRatio(r).Value),
	}))
}

func explainTorqueLimit(r *Result) []text.Text {
	return steps(
		text.New("The least of the teeth at top speed, what the cords have left, and the pull at which a span goes slack: {force} N", show.Num(r.mostPull().Value)),
		text.New("× belts·η·r/R = {torque} Nm [ours]", show.Num(torqueLimit(r).Value)))
}
