package load

import (
	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// Effort is a power in kW, or else a torque in Nm, at one pulley.
type Effort struct{ Power, Torque number.Number }

// IsGiven reports whether there is either.
func (e Effort) IsGiven() bool { return e.Power.Known || e.Torque.Known }

// force is at a belt speed in m/s, on a pitch diameter in mm.
func (e Effort) force(beltSpeed, diameter float64) number.Number {
	if e.Power.Known {
		return number.Known(formula.ForceFromPower(e.Power.Value, beltSpeed))
	}
	return number.If(e.Torque.Known, formula.ForceFromTorque(e.Torque.Value, diameter))
}

func (e Effort) working(beltSpeed, diameter float64) text.Text {
	force := show.Num(e.force(beltSpeed, diameter).Value)
	if e.Power.Known {
		return text.New("1000·P/v = 1000 × {power}/{speed} = {force} N", text.Terms{
			"power": show.Num(e.Power.Value), "speed": show.Num(beltSpeed), "force": force,
		})
	}
	return text.New("2000·M/d = 2000 × {torque}/{diameter} = {force} N", text.Terms{
		"torque": show.Num(e.Torque.Value), "diameter": show.Num(diameter), "force": force,
	})
}

// Turning is a power or a torque at the driver, which the other pulley of a pair takes off.
type Turning struct {
	Effort
	RPM, StartTorque, PeakTorque number.Number
	IsStartTypical               bool // the start-up torque is that of such a motor, and was not typed
	StartsOften                  bool
	Service                      Service
	Moves                        []Move // of the driven shaft; they bring the speed, if none is typed that is greater
	MustStayTaut                 bool   // as the stiffness of both spans is counted on
}

// coveringFactor is the least service factor that stands for an ordinary start [OMEGA].
const coveringFactor = 1.3

// Least is exact but for a move, where it leaves out the driven pulley's inertia.
func (t *Turning) Least(l *Load, on Pulleys) {
	if t.Moves != nil {
		t.setMoves(l, on, 0)
		return
	}
	t.set(l, on, t.force(formula.BeltSpeed(on.Driver, on.Belt.Pitch, t.RPM.Value), on.Belt.PitchDiameter(on.Driver)))
}

// set has the start-up at standstill and the peak at speed, with no factor on either [Mulco]. A power
// table is a rating for a service life, whose factor covers a rare start and must reach a frequent one [OMEGA].
func (t *Turning) set(l *Load, on Pulleys, force number.Number) {
	speed, diameter := number.If(t.RPM.Known, formula.BeltSpeed(on.Driver, on.Belt.Pitch, t.RPM.Value)), on.Belt.PitchDiameter(on.Driver)
	start, peak := Effort{Torque: t.StartTorque}.force(0, diameter), Effort{Torque: t.PeakTorque}.force(0, diameter)
	factor, isCovered := t.Service.Factor(on), false
	switch {
	case on.Belt.PowerTable == nil:
	case t.StartsOften:
		factor = max(factor, number.Quotient(start, force).Value)
	default:
		isCovered = t.IsStartTypical && t.Service.IsGiven() && !number.Exceeds(max(coveringFactor, on.LeastFactor()), factor)
	}
	l.Contact, l.Reverses = AtPulleys, peak.Value > 0 || t.Moves != nil || t.MustStayTaut
	l.Cases = append(l.Cases[:0],
		Case{Phase: Running, Force: force, Factor: factor, RPM: t.RPM, BeltSpeed: speed},
		Case{Phase: Starting, Force: start, Factor: 1, RPM: number.Known(0), BeltSpeed: number.Known(0), IsCovered: isCovered},
		Case{Phase: Peaking, Force: peak, Factor: 1, RPM: t.RPM, BeltSpeed: speed})
}

func (t *Turning) beltSpeed(a *arrange.Arrangement) float64 {
	return formula.BeltSpeed(a.Wheels[arrange.Driver].Teeth, a.Belt.Pitch, t.RPM.Value)
}

// On rates the smaller pulley alone, as it has fewer teeth in mesh and turns faster.
func (t *Turning) On(a *arrange.Arrangement, width catalog.Width) Load {
	shares := make([]Share, len(a.Wheels))
	shares[arrange.Driver], shares[arrange.Driven] = Share{Passed: 1}, Share{Passed: 1, Claimed: 1}
	shares[a.SmallestPulley()].IsRated = true
	l := Load{Shares: shares}
	if t.Moves != nil {
		t.setMoves(&l, PulleysOf(a, shares), drivenPulleyMass(a, width))
	} else {
		t.Least(&l, PulleysOf(a, shares))
	}
	return l
}

// Working is one line, but for a move.
func (t *Turning) Working(a *arrange.Arrangement, width catalog.Width) []text.Text {
	if t.Moves != nil {
		return t.movesWorking(a, width)
	}
	return []text.Text{text.New("Fu = {equation}", t.working(t.beltSpeed(a), a.Wheels[arrange.Driver].PitchDiameter))}
}

// Shared is a Turning that several pulleys take off.
type Shared struct {
	Turning
	Efforts []Effort // one for each wheel
}

// SameLoad is the share by which a rounded total may differ from the sum of its parts.
const SameLoad = 0.005

// Forces gives the force that is put in at the driver, and the sum that the other wheels are said to take off.
func (s *Shared) Forces(a *arrange.Arrangement) (put, taken float64) {
	speed := s.beltSpeed(a)
	for i, effort := range s.Efforts {
		diameter := a.Wheels[i].PitchDiameter
		if force := effort.force(speed, diameter).Value; i == arrange.Driver {
			put = max(force, s.force(speed, diameter).Value)
		} else {
			taken += force
		}
	}
	return put, taken
}

// On has the driver carry the sum. Force that is put in and that no wheel is said to take off could
// leave at any pulley without a load of its own, or where each has one, at any pulley. Each of those
// is rated for all of it [ours].
func (s *Shared) On(a *arrange.Arrangement, _ catalog.Width) Load {
	put, taken := s.Forces(a)
	force := number.NonZero(max(put, taken))
	l := Load{Shares: make([]Share, len(a.Wheels))}
	if !force.Known {
		l.Unclaimed = 1
	} else if put > taken*(1+SameLoad) {
		l.Unclaimed = 1 - taken/put
	}
	allLoaded := true
	for i := 1; i < len(a.Wheels); i++ {
		allLoaded = allLoaded && (a.Wheels[i].Teeth == 0 || s.Efforts[i].IsGiven())
	}
	l.Shares[arrange.Driver] = Share{Passed: 1, IsRated: true}
	for i := 1; i < len(a.Wheels); i++ {
		share := &l.Shares[i]
		share.Claimed = number.Quotient(s.Efforts[i].force(s.beltSpeed(a), a.Wheels[i].PitchDiameter), force).Value
		share.TakesUnclaimed = l.Unclaimed > 0 && a.Wheels[i].Teeth > 0 && (allLoaded || !s.Efforts[i].IsGiven())
		share.Passed = share.Claimed
		if share.TakesUnclaimed {
			share.Passed += l.Unclaimed
		}
		share.IsRated = share.Passed > 0
	}
	s.set(&l, PulleysOf(a, l.Shares), force)
	return l
}

// Working has a line for each load.
func (s *Shared) Working(a *arrange.Arrangement, _ catalog.Width) (lines []text.Text) {
	speed := s.beltSpeed(a)
	for i, effort := range s.Efforts {
		if effort.IsGiven() {
			lines = append(lines, text.New("{wheel}: {working}", text.Terms{
				"wheel": a.Wheels[i].Name.Subject(), "working": effort.working(speed, a.Wheels[i].PitchDiameter),
			}))
		}
	}
	if s.IsGiven() {
		lines = append(lines, text.New("Typed for the driver: {working}", s.working(speed, a.Wheels[arrange.Driver].PitchDiameter)))
	}
	return append(lines, text.New("The driver carries the sum taken off, or its own load if that is more: Fu = {force} N", show.Num(max(s.Forces(a)))))
}
