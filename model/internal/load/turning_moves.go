package load

import (
	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/motion"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// drivenRadius is in m.
func drivenRadius(on Pulleys) float64 { return on.Belt.PitchDiameter(on.Driven) / 2000 }

// drivenPulleyMass is what a solid aluminium disc counts as on its pitch line: half of its mass [ours].
func drivenPulleyMass(a *arrange.Arrangement, width catalog.Width) float64 {
	return formula.WheelMass(a.Wheels[arrange.Driven].PitchDiameter, width.MM) / 2
}

// topSpeed is the belt's, in m/s.
func (t *Turning) topSpeed(on Pulleys) float64 {
	speed := formula.BeltSpeed(on.Driver, on.Belt.Pitch, t.RPM.Value)
	for _, move := range t.Moves {
		speed = max(speed, move.Speed*drivenRadius(on))
	}
	return speed
}

// resistance is the force of a move's own torque, or else of the drive's torque or power.
func (t *Turning) resistance(move Move, on Pulleys) float64 {
	effort := t.Effort
	if move.Resistance.Known {
		effort = Effort{Torque: move.Resistance}
	}
	return effort.force(t.topSpeed(on), on.Belt.PitchDiameter(on.Driver)).Value
}

// pull is (J/r2² + the driven pulley's mass)·α·r2 + the resistance, in N. Source: mechanics.
func (t *Turning) pull(move Move, on Pulleys, pulleyMass float64) float64 {
	radius := drivenRadius(on)
	return (move.Mass/(radius*radius)+pulleyMass)*move.Accel*radius + t.resistance(move, on)
}

func (t *Turning) setMoves(l *Load, on Pulleys, pulleyMass float64) {
	atTop, greatest := *t, 0.0
	atTop.RPM = number.Known(formula.PulleyRPM(on.Driver, on.Belt.Pitch, t.topSpeed(on)))
	for _, move := range t.Moves {
		greatest = max(greatest, t.pull(move, on, pulleyMass))
	}
	atTop.set(l, on, number.NonZero(greatest))
	if len(t.Moves) == 1 {
		return
	}
	for _, move := range t.Moves {
		l.addMove(on, t.pull(move, on, pulleyMass), move.Speed*drivenRadius(on))
	}
	l.envelop()
}

// SwungMass is the greatest inertia of the driven shaft, with its pulley, as a mass on the pitch line.
func (t *Turning) SwungMass(a *arrange.Arrangement, width catalog.Width) (mass float64) {
	radius := a.Wheels[arrange.Driven].PitchDiameter / 2000
	for _, move := range t.Moves {
		mass = max(mass, move.Mass/(radius*radius)+drivenPulleyMass(a, width))
	}
	return mass
}

// Along lists the moves for the motor, or else steady running. Nobody knows whether a torque is
// friction or a weight, so it counts against each move, and is held at rest too [ours].
func (t *Turning) Along(a *arrange.Arrangement, width catalog.Width) (moves []motion.Move) {
	on := PulleysOf(a, nil)
	radius, own := drivenRadius(on), beltMass(a, width)
	for i := range a.Wheels {
		own += formula.WheelMass(a.Wheels[i].PitchDiameter, width.MM) / 2
	}
	if t.Moves == nil {
		return []motion.Move{{Speed: t.topSpeed(on), Mass: own, Drag: t.resistance(Move{}, on)}}
	}
	for _, move := range t.Moves {
		weight := t.resistance(move, on)
		if move.IsBackward {
			weight = -weight
		}
		moves = append(moves, motion.Move{
			Distance: move.Way * radius, IsBackward: move.IsBackward, Speed: move.Speed * radius, Accel: move.Accel * radius, Dwell: move.Dwell,
			Mass: move.Mass/(radius*radius) + own, Weight: weight,
		})
	}
	return moves
}

func (t *Turning) movesWorking(a *arrange.Arrangement, width catalog.Width) []text.Text {
	on, pulley, at := PulleysOf(a, nil), drivenPulleyMass(a, width), 0
	for i, move := range t.Moves {
		if t.pull(move, on, pulley) > t.pull(t.Moves[at], on, pulley) {
			at = i
		}
	}
	move, radius := t.Moves[at], drivenRadius(on)
	return []text.Text{
		hardestMove(at, move.Speed*radius, move.Accel*radius),
		text.New("Fu = (J + the driven pulley's)·α/r2 + the typed load = ({inertia} + {pulley}) × {accel}/{radius} + {typed} = {force} N", text.Terms{
			"inertia": show.Num(move.Mass), "pulley": show.Num(pulley * radius * radius), "accel": show.Num(move.Accel), "radius": show.Num(radius),
			"typed": show.Num(t.resistance(move, on)), "force": show.Num(t.pull(move, on, pulley)),
		}),
		text.New("The wheels count as solid aluminium, {overhang} mm wider than the belt [ours]", text.Count(formula.WheelOverhang)),
	}
}
