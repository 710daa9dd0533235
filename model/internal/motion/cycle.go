// Package motion works out what a motor must deliver over a cycle of moves, through a gear and a belt.
// A move is given along the belt's pitch line, in m, s, kg and N.
package motion

import (
	"math"

	"pitchline/model/internal/number"
)

// Move speeds up, runs and brakes alike, and then rests.
type Move struct {
	Distance     float64 // signed; zero where it is not known
	IsBackward   bool
	Speed, Accel float64
	Dwell        float64
	Mass         float64 // all that speeds up, as a mass on the pitch line
	Weight       float64 // pulls backward, at rest too
	Drag         float64 // opposes the motion
}

// Train is what lies between the belt and the motor's rotor.
type Train struct {
	Radius            float64 // of the driver, m
	Ratio, Efficiency float64 // of the gear
	Inertia           float64 // of rotor and gear, kg·m² at the motor's shaft
}

// RPM is the motor's speed at a belt speed in m/s.
func (t Train) RPM(speed float64) float64 { return speed / t.Radius * t.Ratio * 30 / math.Pi }

// AtMotor is the inertia in kg·m² that the motor feels of a mass on the pitch line: m·r²/R².
func (t Train) AtMotor(mass float64) float64 { return mass * t.Radius * t.Radius / (t.Ratio * t.Ratio) }

// torque is F·r/(R·η) + J·a·R/r in Nm while the motor drives the load. While it brakes or holds the
// load, the gear's losses would help, and are left out. Source: mechanics; the whole pull is divided by η [ours].
func (t Train) torque(pull, accel, direction float64) float64 {
	if pull*direction > 0 {
		pull /= t.Efficiency
	}
	return pull*t.Radius/t.Ratio + t.Inertia*accel*t.Ratio/t.Radius
}

// Phase is a time of one torque, at the motor's shaft. Speeds and torques are signed.
type Phase struct {
	Start, Duration float64 // s
	FromRPM, ToRPM  float64
	Torque          float64 // Nm
}

// TopRPM is the faster of its two speeds, without a sign.
func (p Phase) TopRPM() float64 { return max(math.Abs(p.FromRPM), math.Abs(p.ToRPM)) }

// Cycle is a list of phases that repeats.
type Cycle struct {
	Phases []Phase
	// IsTimed is false where a move's distance is not known. The cycle then has only its ramps, which is the worst
	// that it can be, or with none its steady running.
	IsTimed bool
	TopRPM  float64
	Holding float64 // the greatest torque at rest, Nm
}

// CycleOf takes the moves in turn.
func CycleOf(moves []Move, train Train) Cycle {
	c := Cycle{Phases: make([]Phase, 0, 4*len(moves)), IsTimed: true}
	for _, m := range moves {
		c.add(m, train)
	}
	return c
}

func (c *Cycle) add(m Move, train Train) {
	direction, speed, distance := 1.0, m.Speed, math.Abs(m.Distance)
	if m.IsBackward {
		direction = -1
	}
	isTimed := distance > 0 && speed > 0
	if isTimed && m.Accel > 0 {
		speed = min(speed, math.Sqrt(distance*m.Accel))
	}
	var ramp, run, dwell float64
	if m.Accel > 0 {
		ramp = speed / m.Accel
	}
	if isTimed {
		run, dwell = max(distance/speed-ramp, 0), m.Dwell
	} else if ramp == 0 {
		run = 1
	}
	steady, rpm := m.Weight+direction*m.Drag, direction*train.RPM(speed)
	phase := func(duration, from, to, accel float64) {
		c.Phases = append(c.Phases, Phase{c.Time(), duration, from, to, train.torque(steady+m.Mass*accel, accel, direction)})
	}
	if m.Accel > 0 {
		phase(ramp, 0, rpm, direction*m.Accel)
	}
	phase(run, rpm, rpm, 0)
	if m.Accel > 0 {
		phase(ramp, rpm, 0, -direction*m.Accel)
	}
	holding := train.torque(m.Weight, 0, 0)
	if dwell > 0 {
		c.Phases = append(c.Phases, Phase{Start: c.Time(), Duration: dwell, Torque: holding})
	}
	c.IsTimed, c.TopRPM, c.Holding = c.IsTimed && isTimed, max(c.TopRPM, train.RPM(m.Speed)), max(c.Holding, math.Abs(holding))
}

// Time is that of the whole cycle, in s.
func (c *Cycle) Time() float64 {
	if len(c.Phases) == 0 {
		return 0
	}
	last := &c.Phases[len(c.Phases)-1]
	return last.Start + last.Duration
}

// Peak is the greatest torque of any phase or at rest, in Nm.
func (c *Cycle) Peak() float64 {
	torque := c.Holding
	for _, p := range c.Phases {
		torque = max(torque, math.Abs(p.Torque))
	}
	return torque
}

// RMS is √(Σ M²·t / Σ t) in Nm, the steady torque that would heat the motor as much.
func (c *Cycle) RMS() float64 {
	sum := 0.0
	for _, p := range c.Phases {
		sum += p.Torque * p.Torque * p.Duration
	}
	return math.Sqrt(sum / max(c.Time(), number.Tiny))
}
