package load

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/motion"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// Moving is a mass on the move, which Carriage and Goods have in common. Masses are in kg.
type Moving struct {
	Mass, Counterweight     float64
	HeldMass, HeldFriction  float64 // of goods that are held back while the belt slides under them
	Speed, Accel            float64 // m/s, m/s²
	Incline, Friction       float64 // degrees; μ
	Force                   float64 // from outside, against the motion
	Belts                   float64 // that share the load
	WheelMass               number.Number
	StartTorque, PeakTorque number.Number
	Service                 Service
	// Moves are those of a list. The figures above are then the greatest of any move.
	Moves []Move
}

// during is the load in one move.
func (m *Moving) during(move Move) *Moving {
	in := *m
	in.Mass, in.Force, in.Speed, in.Accel, in.Moves = move.Mass, move.Resistance.Value, move.Speed, move.Accel, nil
	return &in
}

// MovedMass is the load with its counterweight.
func (m *Moving) MovedMass() float64 { return m.Mass + m.Counterweight }

// HasPayload reports whether there is anything to move or to push against.
func (m *Moving) HasPayload() bool { return m.MovedMass() > 0 || m.Force > 0 }

// CanRunBack reports whether the slope is steep enough for the load to overcome its friction.
func (m *Moving) CanRunBack() bool {
	sin, cos := math.Sincos(number.Radians(math.Abs(m.Incline)))
	return number.Exceeds(sin, m.Friction*cos)
}

func (m *Moving) massForce() float64 {
	return formula.CounterweightedForce(m.Mass, m.Counterweight, m.Accel, m.Incline, m.Friction)
}

func (m *Moving) heldForce() float64 { return formula.HeldForce(m.HeldMass, m.Incline, m.HeldFriction) }

// PayloadForce is what one belt needs for the load, without its own mass and that of its wheels.
func (m *Moving) PayloadForce() float64 { return (m.massForce() + m.heldForce() + m.Force) / m.Belts }

// MassOfWheels is that of one belt's wheels: as given, or else of solid aluminium.
func (m *Moving) MassOfWheels(a *arrange.Arrangement, width catalog.Width) (mass float64) {
	if m.WheelMass.Known {
		return m.WheelMass.Value
	}
	for i := range a.Wheels {
		mass += formula.WheelMass(a.Wheels[i].PitchDiameter, width.MM)
	}
	return mass
}

// InertMass is all that speeds up with the load, as a mass on the pitch line.
func (m *Moving) InertMass(a *arrange.Arrangement, width catalog.Width) float64 {
	return m.MovedMass() + m.Belts*formula.InertiaForce(beltMass(a, width), m.MassOfWheels(a, width), 1)
}

// Along is a move of all the belts together, for the motor. A conveyor's belts drag on their bed too.
func (m *Moving) Along(move Move, a *arrange.Arrangement, width catalog.Width, isOnBed bool) motion.Move {
	in := m.during(move)
	sin, cos := math.Sincos(number.Radians(m.Incline))
	drag := in.MovedMass()*formula.Gravity*m.Friction*cos + in.heldForce() + in.Force
	if isOnBed {
		drag += m.Belts * formula.BeltDrag(width.Weight, a.Center.Value, 0, 0, m.Incline, m.Friction)
	}
	return motion.Move{
		Distance: move.Way, IsBackward: move.IsBackward, Speed: move.Speed, Accel: move.Accel, Dwell: move.Dwell,
		Mass: in.InertMass(a, width), Weight: (in.Mass - m.Counterweight) * formula.Gravity * sin, Drag: drag,
	}
}

func beltMass(a *arrange.Arrangement, width catalog.Width) float64 {
	return formula.BeltMass(width.Weight, a.BeltLength.Value)
}

// set has the start-up torque at top speed too, where an emergency stop brings it [ours].
func (m *Moving) set(l *Load, on Pulleys, contact Contact) {
	rpm, speed := number.Known(formula.PulleyRPM(on.Driver, on.Belt.Pitch, m.Speed)), number.Known(m.Speed)
	inOneBelt := func(torque number.Number) number.Number {
		return Effort{Torque: torque}.force(0, on.Belt.PitchDiameter(on.Driver)).Times(1 / m.Belts)
	}
	l.Contact, l.Reverses = contact, m.PeakTorque.Value > 0
	l.Cases = append(slices.Grow(l.Cases[:0], int(InMove)+len(m.Moves)),
		Case{Phase: Running, Force: number.NonZero(m.PayloadForce()), Factor: m.Service.Factor(on), RPM: rpm, BeltSpeed: speed},
		Case{Phase: Starting, Force: inOneBelt(m.StartTorque), Factor: 1, RPM: rpm, BeltSpeed: speed},
		Case{Phase: Peaking, Force: inOneBelt(m.PeakTorque), Factor: 1, RPM: rpm, BeltSpeed: speed})
	for _, move := range m.Moves {
		l.addMove(on, m.during(move).PayloadForce(), move.Speed)
	}
	l.envelop()
}

// on rates the driver alone, as the other wheels only turn the belt round. ownForce moves the belt itself.
func (m *Moving) on(a *arrange.Arrangement, demand Demand, ownForce func(accel float64) float64) Load {
	l := Load{Shares: make([]Share, len(a.Wheels))}
	l.Shares[arrange.Driver] = Share{Passed: 1, IsRated: true}
	demand.Least(&l, PulleysOf(a, l.Shares))
	if running := &l.Cases[Running]; m.HasPayload() {
		running.Force = number.NonZero(running.Force.Value + ownForce(m.Accel))
		for i, move := range m.Moves {
			force := &l.Cases.Moves()[i].Force
			*force = number.NonZero(force.Value + ownForce(move.Accel))
		}
		l.envelop()
	}
	return l
}

// hardest is the load in the move that pulls hardest, and a line that says so.
func (m *Moving) hardest(l Load) (*Moving, text.Text) {
	at := max(slices.IndexFunc(l.Cases.Moves(), func(c Case) bool { return c.Force == l.Cases[Running].Force }), 0)
	return m.during(m.Moves[at]), hardestMove(at, m.Moves[at].Speed, m.Moves[at].Accel)
}

func hardestMove(at int, speed, accel float64) text.Text {
	return text.New("Move {number} pulls hardest, at {speed} m/s and {accel} m/s²",
		text.Terms{"number": text.Count(at + 1), "speed": show.Num(speed), "accel": show.Num(accel)})
}

func (m *Moving) payloadWorking() []text.Text {
	angle, gravity, accel, friction := show.Num(math.Abs(m.Incline)), show.Num(formula.Gravity), show.Num(m.Accel), show.Num(m.Friction)
	lines := []text.Text{text.New(
		"m·(acc + g·(sin α + μ·cos α)) = {mass} × ({accel} + {gravity} × (sin {incline}° + {friction} × cos {incline}°)) = {force} N [ELATECH]", text.Terms{
			"mass": show.Num(m.Mass), "accel": accel, "gravity": gravity, "incline": angle, "friction": friction, "force": show.Num(m.massForce()),
		})}
	if m.Counterweight > 0 {
		lines[0] = text.New(
			"(m + mc)·(acc + g·μ·cos α) + |m − mc|·g·sin α = {moved_mass} × ({accel} + {gravity} × {friction} × cos {incline}°) + {unbalanced} × {gravity} × sin {incline}° = {force} N", text.Terms{
				"moved_mass": show.Num(m.MovedMass()), "accel": accel, "gravity": gravity, "friction": friction, "incline": angle,
				"unbalanced": show.Num(math.Abs(m.Mass - m.Counterweight)), "force": show.Num(m.massForce()),
			})
	}
	if m.HeldMass > 0 {
		lines = append(lines, text.New("Held-back goods add mh·g·μh·cos α = {held_mass} × {gravity} × {friction} × cos {incline}° = {force} N", text.Terms{
			"held_mass": show.Num(m.HeldMass), "gravity": gravity, "friction": show.Num(m.HeldFriction), "incline": angle,
			"force": show.Num(m.heldForce()),
		}))
	}
	if m.Force > 0 {
		lines = append(lines, text.New("The outside force adds {force} N", show.Num(m.Force)))
	}
	if m.Belts > 1 {
		lines = append(lines, text.New("Shared evenly by {belts} belts: {force} N each", text.Terms{
			"belts": text.Count(m.Belts), "force": show.Num(m.PayloadForce()),
		}))
	}
	return lines
}

// Carriage is the load of a linear axis.
type Carriage struct{ Moving }

// Least leaves out the belt and its wheels.
func (c *Carriage) Least(l *Load, on Pulleys) {
	c.set(l, on, AtCarriage)
	l.Balanced = formula.BalancedForce(c.Mass, c.Counterweight, c.Accel, c.Incline) / c.Belts
}

// ownForce speeds up the belt and its wheels.
func (c *Carriage) ownForce(a *arrange.Arrangement, width catalog.Width, accel float64) float64 {
	return formula.InertiaForce(beltMass(a, width), c.MassOfWheels(a, width), accel)
}

// On adds the force that speeds up the belt and its wheels.
func (c *Carriage) On(a *arrange.Arrangement, width catalog.Width) Load {
	return c.on(a, c, func(accel float64) float64 { return c.ownForce(a, width, accel) })
}

// Working leads from the masses to the force.
func (c *Carriage) Working(a *arrange.Arrangement, width catalog.Width) []text.Text {
	if c.Moves != nil {
		in, which := c.hardest(c.On(a, width))
		return append([]text.Text{which}, (&Carriage{*in}).Working(a, width)...)
	}
	own := c.ownForce(a, width, c.Accel)
	lines := append(c.payloadWorking(), text.New("(belt + wheels/2)·acc adds ({belt_mass} + {wheel_mass}/2) × {accel} = {force} N", text.Terms{
		"belt_mass": show.Num(beltMass(a, width)), "wheel_mass": show.Num(c.MassOfWheels(a, width)), "accel": show.Num(c.Accel),
		"force": show.Num(own),
	}))
	if !c.WheelMass.Known {
		lines = append(lines, text.New("The wheels count as solid aluminium, {overhang} mm wider than the belt [ours]", text.Count(formula.WheelOverhang)))
	}
	if width.Weight == 0 {
		lines = append(lines, text.Phrase("The belt's weight is not published and is left out."))
	}
	return append(lines, text.New("Fu = {force} N", show.Num(c.PayloadForce()+own)))
}

// Goods is the load of a conveyor.
type Goods struct {
	Moving
	IsPushed bool // the drive is at the tail, or the belt runs both ways
}

// Least leaves out the belt.
func (g *Goods) Least(l *Load, on Pulleys) {
	g.set(l, on, OnBed)
	l.Reverses = l.Reverses || g.IsPushed || slices.ContainsFunc(g.Moves, func(m Move) bool { return m.IsBackward })
	l.Braking = max(g.brakingForce(), 0) * l.Cases[Running].Factor
}

// brakingForce leaves out the outside force and the held-back goods, which help but may be absent.
func (g *Goods) brakingForce() float64 {
	return formula.BrakingForce(g.Mass, g.Accel, g.Incline, g.Friction) / g.Belts
}

// ownForce slides the belt over its bed and speeds it up.
func (g *Goods) ownForce(a *arrange.Arrangement, width catalog.Width, accel float64) float64 {
	return formula.BeltDrag(width.Weight, a.Center.Value, a.BeltLength.Value, accel, g.Incline, g.Friction)
}

// On adds the force that moves the belt itself. In braking, the belt's own mass is spread round the
// loop, and so takes half as much from the slack span as goods do.
func (g *Goods) On(a *arrange.Arrangement, width catalog.Width) Load {
	l := g.on(a, g, func(accel float64) float64 { return g.ownForce(a, width, accel) })
	l.Braking = max(g.brakingForce()+beltMass(a, width)*g.Accel/2, 0) * l.Cases[Running].Factor
	return l
}

// Working leads from the masses to the force.
func (g *Goods) Working(a *arrange.Arrangement, width catalog.Width) []text.Text {
	if g.Moves != nil {
		in, which := g.hardest(g.On(a, width))
		return append([]text.Text{which}, (&Goods{Moving: *in}).Working(a, width)...)
	}
	own := g.ownForce(a, width, g.Accel)
	return append(g.payloadWorking(),
		text.New(
			"The belt adds μ·m′·a·g·cos α + m′·L·acc = {friction} × {weight} × {centres} × {gravity} × cos {incline}° + {belt_mass} × {accel} = {force} N", text.Terms{
				"friction": show.Num(g.Friction), "weight": show.Num(width.Weight), "centres": show.Num(a.Center.Value / 1000),
				"gravity": show.Num(formula.Gravity), "incline": show.Num(math.Abs(g.Incline)), "belt_mass": show.Num(beltMass(a, width)),
				"accel": show.Num(g.Accel), "force": show.Num(own),
			}),
		text.New("Fu = {force} N", show.Num(g.PayloadForce()+own)))
}
