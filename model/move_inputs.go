package model

import (
	"slices"
	"strconv"
	"strings"

	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Move is one of a cycle's list, as typed. What it leaves out is taken from the design.
type Move struct {
	Distance, Angle       Number // signed: of an axis or a conveyor; of a driven shaft
	Time, RampTime, Dwell Number
	Mass, Force           Number
	LoadInertia, Torque   Number // of a two-pulley drive
}

// The inputs of a move, beside those that it shares with a design. MoveKey makes a design's key from one.
const (
	KeyMove     Key = "move"
	KeyDistance Key = "distance"
	KeyTime     Key = "time"
)

const mostMoves = 100

var moveInputs = func() []*Input[Move] {
	only := func(in *Input[Move], kinds ...Kind) *Input[Move] {
		in.kinds = kinds
		return in
	}
	return []*Input[Move]{
		only(numberInput(KeyDistance, "Distance", "how far it goes, mm; below 0 it goes back", units.Length, bounds{-mostStrokeMM, mostStrokeMM},
			func(m *Move) *Number { return &m.Distance }), LinearAxis, Conveyor),
		only(numberInput(KeyAngle, "Angle", "how far the driven shaft turns, degrees; below 0 it turns back", units.Angle, bounds{-mostDegrees, mostDegrees},
			func(m *Move) *Number { return &m.Angle }), PowerDrive),
		numberInput(KeyTime, "Time", "seconds for this move", units.Time, timeBounds, func(m *Move) *Number { return &m.Time }),
		numberInput(KeyRampTime, "Ramp", "seconds to speed up, and again to brake", units.Time, rampBounds, func(m *Move) *Number { return &m.RampTime }),
		numberInput(KeyDwell, "Dwell", "seconds of rest after this move", units.Time, dwellBounds, func(m *Move) *Number { return &m.Dwell }),
		only(numberInput(KeyMass, "Mass", "the mass that is moved, kg", units.Mass, massBounds, func(m *Move) *Number { return &m.Mass }), LinearAxis, Conveyor),
		only(numberInput(KeyForce, "Force", "outside force against the motion, N", units.Force, bounds{0, 1e9},
			func(m *Move) *Number { return &m.Force }), LinearAxis, Conveyor),
		only(numberInput(KeyLoadInertia, "Load inertia", "inertia on the driven shaft, kg·m²; kg.cm2 may be typed", units.Inertia, inertiaBounds,
			func(m *Move) *Number { return &m.LoadInertia }), PowerDrive),
		only(numberInput(KeyTorque, "Torque", "torque at the driver against this move, Nm", units.Torque, bounds{0, torqueBounds.most},
			func(m *Move) *Number { return &m.Torque }), PowerDrive),
	}
}()

// MoveInputs lists the inputs of a move. Some apply to only some kinds.
func MoveInputs() []*Input[Move] { return slices.Clone(moveInputs) }

// MoveKey names an input of the move at an index. Keys count from 1: move.3.time.
func MoveKey(move int, input Key) Key { return KeyMove + "." + Key(strconv.Itoa(move+1)) + "." + input }

var errTooManyMoves = refuse(KeyMove, "a cycle has at most {most} moves", text.Count(mostMoves))

// setMove reads move.N.input, and adds moves up to the N-th if there are fewer. "none" for move.N takes
// that one out, and for move all. Designs share their moves, so none is changed in place.
func (d *Design) setMove(key Key, typed string, system units.System) error {
	number, name, _ := strings.Cut(strings.TrimPrefix(string(key), string(KeyMove)+"."), ".")
	n, err := strconv.Atoi(number)
	switch {
	case key == KeyMove && isUnset(typed):
		d.Moves = nil
		return nil
	case err != nil || n < 1:
		return refuse(KeyMove, "{key} names no move; count them from 1, as in move.2.time", text.Quoted(string(key), show.MostQuoted))
	case n > mostMoves:
		return errTooManyMoves
	case name == "" && isUnset(typed) && n <= len(d.Moves):
		d.Moves = slices.Concat(d.Moves[:n-1], d.Moves[n:])
		return nil
	}
	input := lookUp(moveInputs, Key(name))
	if input == nil {
		unknown := unknownKey(Key(name), moveInputs)
		if InputFor(Key(name)) != nil {
			unknown = refuse(unknown.Key, "belongs to the whole drive; in a file, put it above the first [[move]]")
		}
		return NewInputError(MoveKey(n-1, unknown.Key), unknown.Reason())
	}
	moves := make([]Move, max(len(d.Moves), n))
	copy(moves, d.Moves)
	if err := input.set(&moves[n-1], typed, system); err != nil {
		return blame(key, err)
	}
	d.Moves = moves
	return nil
}

// moveChanges lists the settings that turn one list of moves into the other.
func moveChanges(from, to []Move) (settings []Setting) {
	for i := len(from); i > len(to); i-- {
		settings = append(settings, Setting{KeyMove + "." + Key(strconv.Itoa(i)), unset})
	}
	for i := range to {
		var was Move
		if i < len(from) {
			was = from[i]
		} else if to[i] == was { // a move with nothing typed must still take its place in the list
			settings = append(settings, Setting{MoveKey(i, KeyTime), unset})
		}
		for _, change := range changes(moveInputs, &was, &to[i]) {
			settings = append(settings, Setting{MoveKey(i, change.Key), change.Value})
		}
	}
	return settings
}

// WithMovesListed turns the design's one move into the list that it stands for, or starts a list with an example.
func (d Design) WithMovesListed() Design {
	if len(d.Moves) > 0 {
		return d
	}
	first := Move{Distance: Known(d.Stroke.Or(min(d.Center.Or(1000)/2, 1000))), Time: Known(d.MoveTime.Or(2))}
	if speed, accel := d.speed().Value, d.accel().Value; (d.Speed.Known || d.Accel.Known) && speed > 0 && accel > 0 {
		time := formula.MoveTime(first.Distance.Value, speed, accel)
		first.Time, first.RampTime = Known(number.RoundDown(time)), Known(number.RoundDown(min(speed/accel, number.RoundDown(time)/2)))
	}
	if !d.Kind.MovesMass() {
		if t := d.turning(); t.Power.Known && t.RPM.Value > 0 && !d.hasMove() { // the same power at a move's speed would be another load
			d.Power, d.Torque = Number{}, Known(number.RoundDown(formula.RatedMotorTorque(t.Power.Value, t.RPM.Value)))
		}
		first.Distance, first.Angle, d.RPM = Number{}, Known(d.Angle.Or(90)), Number{}
	}
	d.Moves, d.Speed, d.Accel, d.MoveTime, d.Angle = []Move{first}, Number{}, Number{}, Number{}, Number{}
	switch d.Kind {
	case LinearAxis:
		first.Distance.Value *= -1
		d.Moves = append(d.Moves, first)
	case Conveyor:
		d.Stroke = Number{}
	default:
	}
	return d
}
