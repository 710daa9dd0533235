package load

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// Moving is a mass on the move, which Carriage and Goods have in common. Masses are in kg.
type Moving struct {
	Mass, Counterweight    float64
	HeldMass, HeldFriction float64 // of goods that are held back while the belt slides under them
	Speed, Accel           float64 // m/s, m/s²
	Incline, Friction      float64 // degrees; μ
	Force                  float64 // from outside, against the motion
	Belts                  float64 // that share the load
	WheelMass              number.Number
	StartTorque            number.Number
	Service                Service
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

func beltMass(a *arrange.Arrangement, width catalog.Width) float64 {
	return formula.BeltMass(width.Weight, a.BeltLength.Value)
}

// AppendCases has the start-up torque at top speed, where an emergency stop brings it [ours].
func (m *Moving) AppendCases(cases Cases, on Pulleys) Cases {
	rpm, speed := number.Known(formula.PulleyRPM(on.Driver, on.Pitch, m.Speed)), number.Known(m.Speed)
	start := Effort{Torque: m.StartTorque}.force(0, formula.PitchDiameter(on.Driver, on.Pitch)).Times(1 / m.Belts)
	return append(cases,
		Case{Running, number.NonZero(m.PayloadForce()), m.Service.Factor(on), rpm, speed},
		Case{Starting, start, 1, rpm, speed})
}

// on rates the driver alone, as the other wheels only turn the belt round. ownForce moves the belt itself.
func (m *Moving) on(a *arrange.Arrangement, contact Contact, ownForce float64) Load {
	l := Load{Contact: contact, Shares: make([]Share, len(a.Wheels))}
	l.Shares[arrange.Driver] = Share{Passed: 1, IsRated: true}
	l.Cases = m.AppendCases(nil, PulleysOf(a, l.Shares))
	if running := &l.Cases[Running]; m.HasPayload() {
		running.Force = number.NonZero(running.Force.Value + ownForce)
	}
	if m.Counterweight > 0 {
		l.Balanced = formula.BalancedForce(m.Mass, m.Counterweight, m.Accel, m.Incline) / m.Belts
	}
	return l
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

// Contact is AtCarriage.
func (*Carriage) Contact() Contact { return AtCarriage }

// ownForce speeds up the belt and its wheels.
func (c *Carriage) ownForce(a *arrange.Arrangement, width catalog.Width) float64 {
	return formula.InertiaForce(beltMass(a, width), c.MassOfWheels(a, width), c.Accel)
}

// On adds the force that speeds up the belt and its wheels.
func (c *Carriage) On(a *arrange.Arrangement, width catalog.Width) Load {
	return c.on(a, AtCarriage, c.ownForce(a, width))
}

// Working leads from the masses to the force.
func (c *Carriage) Working(a *arrange.Arrangement, width catalog.Width) []text.Text {
	own := c.ownForce(a, width)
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
type Goods struct{ Moving }

// Contact is OnBed.
func (*Goods) Contact() Contact { return OnBed }

// ownForce slides the belt over its bed and speeds it up.
func (g *Goods) ownForce(a *arrange.Arrangement, width catalog.Width) float64 {
	return formula.BeltDrag(width.Weight, a.Center.Value, a.BeltLength.Value, g.Accel, g.Incline, g.Friction)
}

// On adds the force that moves the belt itself.
func (g *Goods) On(a *arrange.Arrangement, width catalog.Width) Load {
	return g.on(a, OnBed, g.ownForce(a, width))
}

// Working leads from the masses to the force.
func (g *Goods) Working(a *arrange.Arrangement, width catalog.Width) []text.Text {
	own := g.ownForce(a, width)
	return append(g.payloadWorking(),
		text.New(
			"The belt adds μ·m′·a·g·cos α + m′·L·acc = {friction} × {weight} × {centres} × {gravity} × cos {incline}° + {belt_mass} × {accel} = {force} N", text.Terms{
				"friction": show.Num(g.Friction), "weight": show.Num(width.Weight), "centres": show.Num(a.Center.Value / 1000),
				"gravity": show.Num(formula.Gravity), "incline": show.Num(math.Abs(g.Incline)), "belt_mass": show.Num(beltMass(a, width)),
				"accel": show.Num(g.Accel), "force": show.Num(own),
			}),
		text.New("Fu = {force} N", show.Num(g.PayloadForce()+own)))
}
