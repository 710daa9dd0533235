package load

import (
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
)

// Move is one move of a cycle. For a mass it is in m, kg and N. For a shaft that turns it is in
// radians and kg·m² at the driven shaft, and Nm at the driver.
type Move struct {
	Way          float64 // signed; zero where it is not known
	IsBackward   bool
	Speed, Accel float64
	Dwell        float64
	Mass         float64
	Resistance   number.Number // the outside force, or the torque
}

// Moves are the cases of a list of moves, in its order.
func (cases Cases) Moves() Cases { return cases[InMove:] }

// addMove lists the case of a move at a belt speed in m/s. The running case must be there, with its factor.
func (l *Load) addMove(on Pulleys, force, speed float64) {
	l.Cases = append(l.Cases, Case{
		Phase: InMove, Force: number.NonZero(force), Factor: l.Cases[Running].Factor,
		RPM: number.Known(formula.PulleyRPM(on.Driver, on.Belt.Pitch, speed)), BeltSpeed: number.Known(speed),
	})
}

// envelop gives the running case the greatest force of the moves, if there are any.
func (l *Load) envelop() {
	if moves := l.Cases.Moves(); len(moves) > 0 {
		l.Cases[Running].Force, l.Cases[Running].IsEnvelope = number.NonZero(moves.Greatest()), true
	}
}
