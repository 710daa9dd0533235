package model

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// way is how far a design's one move goes: in m, or for a shaft in radians.
func (d *Design) way() Number {
	if d.Angle.Known {
		return Known(number.Radians(d.Angle.Value))
	}
	return d.Stroke.Times(0.001)
}

func (d *Design) hasMove() bool { return d.way().Known && d.MoveTime.Known }

// hasCycle reports whether the design has one move or a list of them.
func (d *Design) hasCycle() bool { return d.hasMove() || len(d.Moves) > 0 }

// resolved is a move with all that it takes from the design.
func (d *Design) resolved(m *Move) load.Move {
	move := load.Move{Way: m.Distance.Value / 1000, Dwell: m.Dwell.Or(d.Dwell.Value), Mass: d.massOf(m), Resistance: cmp.Or(m.Force, d.Force)}
	if d.Kind == PowerDrive {
		move.Way, move.Resistance = number.Radians(m.Angle.Value), m.Torque
	}
	move.IsBackward = move.Way < 0
	if ramp := cmp.Or(m.RampTime, d.RampTime); ramp.Known {
		move.Speed, move.Accel = formula.Trapezoid(math.Abs(move.Way), m.Time.Value, ramp.Value)
	} else {
		move.Speed, move.Accel = formula.Thirds(math.Abs(m.Distance.Or(1000*move.Way)), m.Time.Value)
	}
	return move
}

func (d *Design) oneMove() load.Move {
	return d.resolved(&Move{Distance: d.Stroke, Angle: d.Angle, Time: d.MoveTime})
}

func (d *Design) listedMoves() (moves []load.Move) {
	moves = slices.Grow(moves, len(d.Moves))
	for i := range d.Moves {
		moves = append(moves, d.resolved(&d.Moves[i]))
	}
	return moves
}

// shaftMoves are those of a two-pulley drive's driven shaft, or nil.
func (d *Design) shaftMoves() []load.Move {
	if d.hasMove() {
		return []load.Move{d.oneMove()}
	}
	return d.listedMoves()
}

// repeatedMoves are the cycle of an axis or a conveyor that lists none: out and back, or one step forward.
func (d *Design) repeatedMoves() []load.Move {
	out := load.Move{Way: d.way().Value, Speed: d.speed().Value, Accel: d.accel().Value, Dwell: d.Dwell.Value, Mass: d.Mass.Value, Resistance: d.Force}
	back := out
	back.Way, back.IsBackward = -out.Way, true
	if d.Kind == LinearAxis || d.DriveEnd == BothWays {
		return []load.Move{out, back}
	}
	return []load.Move{out}
}

// greatest is the most of a figure in any listed move.
func (d *Design) greatest(of func(load.Move) float64) (most float64) {
	for i := range d.Moves {
		most = max(most, of(d.resolved(&d.Moves[i])))
	}
	return most
}

// heaviest is the greatest mass that is moved.
func (d *Design) heaviest() (most float64) {
	if len(d.Moves) == 0 {
		return d.Mass.Value
	}
	for i := range d.Moves {
		most = max(most, d.massOf(&d.Moves[i]))
	}
	return most
}

// massOf is in kg, or for a shaft an inertia in kg·m².
func (d *Design) massOf(m *Move) float64 {
	if d.Kind == PowerDrive {
		return m.LoadInertia.Or(d.LoadInertia.Value)
	}
	return m.Mass.Or(d.Mass.Value)
}

// speed is the typed top speed in m/s, or else that of the cycle.
func (d *Design) speed() Number {
	switch {
	case d.Kind == PowerDrive || d.Speed.Known || !d.hasCycle():
		return d.Speed
	case d.hasMove():
		return Known(d.oneMove().Speed)
	}
	return Known(d.greatest(func(m load.Move) float64 { return m.Speed }))
}

// accel is the typed acceleration in m/s², or else that of the cycle, or of a ramp to the typed speed.
func (d *Design) accel() Number {
	switch {
	case d.Kind == PowerDrive || d.Accel.Known:
		return d.Accel
	case d.hasMove() && d.RampTime.Known:
		return Known(max(d.oneMove().Accel, d.Speed.Value/d.RampTime.Value))
	case d.hasMove():
		return Known(d.oneMove().Accel)
	case len(d.Moves) > 0:
		return Known(d.greatest(func(m load.Move) float64 { return m.Accel }))
	}
	return number.Quotient(d.Speed, d.RampTime)
}

// reach follows the listed moves. It gives the length in mm that they range over, where they end, and the first that leaves a stroke, or −1.
func (d *Design) reach() (length, end float64, leaving int) {
	low, high, leaving := 0.0, 0.0, -1
	for i := range d.Moves {
		end += d.Moves[i].Distance.Value
		if low, high = min(low, end), max(high, end); leaving < 0 && d.Stroke.Known && number.Exceeds(high-low, d.Stroke.Value) {
			leaving = i
		}
	}
	return high - low, end, leaving
}

// stroke is how far an axis's carriage travels: as typed, or else what its moves need. A conveyor's step is none.
func (d *Design) stroke() Number {
	switch {
	case d.Kind != LinearAxis:
		return Number{}
	case d.Stroke.Known || len(d.Moves) == 0:
		return d.Stroke
	}
	length, _, _ := d.reach()
	return Known(length)
}

func checkRamp(ramp, time Number) *InputError {
	if !time.Known || !ramp.Exceeds(time.Value/2) {
		return nil
	}
	return refuse(KeyRampTime, "{ramp} is more than half of the move's {time}, and the move must brake as long as it speeds up", text.Terms{
		"ramp": units.Time.Of(ramp.Value), "time": units.Time.Of(time.Value),
	})
}

// checkCycle refuses moves and motors that cannot be.
func (d *Design) checkCycle() error {
	if err := checkRamp(d.RampTime, d.MoveTime); err != nil {
		return err
	}
	if err := checkCurve(d.ServoCurve); err != nil {
		return blame(KeyServoCurve, err)
	}
	switch {
	case d.ServoPeak.Known && d.ServoTorque.Exceeds(d.ServoPeak.Value):
		return refuse(KeyServoPeak, "is less than the rated torque; the peak is usually about three times that")
	case d.Kind == PowerDrive && d.hasMove() && d.oneMove().Accel > mostShaftAccel:
		return errTooShort(KeyMoveTime)
	case len(d.Moves) == 0:
		return nil
	case len(d.Moves) > mostMoves:
		return errTooManyMoves
	case d.Kind == Layout:
		return refuse(KeyMove, "does not apply to a layout; leave the moves out")
	}
	rivals := []Key{KeySpeed, KeyAccel, KeyMoveTime, KeyAngle}
	if d.Kind == Conveyor {
		rivals = append(rivals, KeyStroke)
	}
	for _, key := range rivals {
		if InputFor(key).Value(d).Known {
			return refuse(key, "is given by the list of moves; leave out one of the two")
		}
	}
	for i := range d.Moves {
		if err := d.checkListedMove(&d.Moves[i]); err != nil {
			return NewInputError(MoveKey(i, err.Key), err.Reason())
		}
	}
	if length, _, leaving := d.reach(); leaving >= 0 {
		return NewInputError(MoveKey(leaving, KeyDistance), inUnits(d.Units, text.New("leaves the stroke of {stroke}; the moves range over {length}",
			text.Terms{"stroke": show.MM(d.Stroke.Value), "length": show.MM(length)})))
	} else if d.Kind == LinearAxis && length > mostStrokeMM {
		return refuse(KeyMove, "the moves range over more than 90 m; give distances in mm, and the way back below 0")
	}
	return nil
}

const mostShaftAccel = 1e7 // rad/s², which keeps the arithmetic finite

func errTooShort(key Key) *InputError {
	return refuse(key, "is far too short for this move; give it in seconds")
}

func (d *Design) checkListedMove(m *Move) *InputError {
	if err, isBad := errors.AsType[*InputError](validate(moveInputs, m, d.Kind)); isBad {
		return err
	}
	way, weight, weighs := KeyDistance, KeyMass, func(m Move) bool { return m.Mass.Known }
	if d.Kind == PowerDrive {
		way, weight, weighs = KeyAngle, KeyLoadInertia, func(m Move) bool { return m.LoadInertia.Known }
	}
	switch {
	case m.Distance.Value == 0 && m.Angle.Value == 0:
		return refuse(way, "is missing or 0; say how far the move goes, and give a pause as the dwell of the move before")
	case !m.Time.Known:
		return refuse(KeyTime, "is missing; give the seconds for this move")
	case !weighs(*m) && !d.Mass.Known && !d.LoadInertia.Known && slices.ContainsFunc(d.Moves, weighs):
		return refuse(weight, "is missing; give it for this move, or for the whole drive")
	}
	if err := checkRamp(cmp.Or(m.RampTime, d.RampTime), m.Time); err != nil {
		return err
	}
	if move := d.resolved(m); move.Accel > mostShaftAccel || d.Kind != PowerDrive && (move.Speed > speedBounds.most || move.Accel > accelBounds.most) {
		return errTooShort(KeyTime)
	}
	return nil
}
