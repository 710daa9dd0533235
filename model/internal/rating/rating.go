// Package rating is the third stage of the calculation: what the belt's teeth carry on each pulley,
// in each case of a load. Each way in which makers rate a belt is a Scheme. Forces are in N.
package rating

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// Scheme is a way in which makers say what a belt's teeth carry.
type Scheme interface {
	// Strength is the part of the tooth force that follows from a pulley's speed and teeth, in a
	// unit of the scheme's own. It reports false where the maker's table has no figure.
	Strength(rpm float64, teeth int) (float64, bool)
	// LastRPM is the speed at which the table ends for a pulley.
	LastRPM(teeth int) float64
	// IsShortLived reports whether the maker marks a pulley at a speed as one that shortens the belt's life.
	IsShortLived(rpm float64, teeth int) bool
	// ToothForce never falls as the mesh or the width rises, which the search relies on.
	ToothForce(strength, teethInMesh, width, beltLength float64) float64
	// BestLength is the belt length within a range that carries most, and LengthSteps are the
	// lengths past which the tooth force changes.
	BestLength(shortest, longest float64) float64
	LengthSteps() []catalog.Factor

	// PowerAndTorque are in kW and Nm, by the maker's own formulas.
	PowerAndTorque(Pulley) (power, torque float64)
	PowerWorking(Pulley) []text.Text
	TorqueWorking(Pulley) []text.Text
	ToothForceWorking(Pulley) []text.Text
	// Remark names our choice in reading the table for a pulley, or is nil.
	Remark(teeth int) text.Text
	// UnlistedWidth says how a {width} that the sheet does not list is rated.
	UnlistedWidth() text.Phrase
}

// SchemeOf is the scheme that a belt's sheet has for a width, under a load that meets it so.
func SchemeOf(belt *catalog.Belt, width float64, contact load.Contact) Scheme {
	if belt.PowerTable != nil {
		return byPowerTable{belt, belt.TableFor(width), contact != load.AtPulleys}
	}
	return byTooth{belt}
}

// Pulley is a running pulley with all that its rating depends on.
type Pulley struct {
	Teeth                      int
	PitchDiameter, TeethInMesh float64
	RPM, BeltSpeed             float64
	Width, BeltLength          float64
	ToothForce                 number.Number
}

// Strain is what one case puts on one pulley's teeth, and what they carry then.
type Strain struct {
	IsRated bool
	Force   float64
	Limit   number.Number // missing without a mesh, without a speed, or beyond the table
}

// Shears reports whether the teeth give way.
func (s Strain) Shears() bool {
	return s.IsRated && s.Limit.Known && number.Exceeds(s.Force, s.Limit.Value)
}

// Teeth is the rating of every pulley in every case.
type Teeth struct {
	Scheme Scheme
	// Weakest indexes the wheel whose teeth give out first as the running force rises, and Pulley describes it.
	Weakest int
	Pulley  Pulley
	// Capacity is the running force at the driver at which they do. With a list of moves Pulley is in the
	// tightest one, and all forces are taken to rise alike.
	Capacity number.Number

	strains []Strain // case by case, each for all the wheels
	wheels  int
}

// Rate rates the teeth of a belt of some width.
func Rate(a *arrange.Arrangement, l *load.Load, width float64) Teeth {
	t := Teeth{Scheme: SchemeOf(a.Belt, width, l.Contact), wheels: len(a.Wheels), strains: make([]Strain, len(l.Cases)*len(a.Wheels))}
	length := a.BeltLength.Or(a.PathLength.Value)
	for c := range l.Cases {
		for i := range a.Wheels {
			wheel, strain := &a.Wheels[i], &t.strains[c*t.wheels+i]
			strain.IsRated, strain.Force = l.Shares[i].IsRated, l.ForceOn(i, &l.Cases[c])
			if wheel.TeethInMesh.Known && isNeeded(&l.Cases[c], strain.IsRated) {
				rpm := l.Cases[c].WheelRPM(a, i)
				strength, inTable := t.Scheme.Strength(rpm.Value, wheel.Teeth)
				strain.Limit = number.If(inTable && rpm.Known, t.Scheme.ToothForce(strength, wheel.TeethInMesh.Value, width, length))
			}
		}
	}
	t.Weakest = slices.IndexFunc(l.Shares, func(s load.Share) bool { return s.IsRated })
	if a.PathLength.Known {
		t.Weakest = weakest(t.In(load.Running), l.Shares)
	}
	running, wheel, scale := &l.Cases[load.Running], &a.Wheels[t.Weakest], 1.0
	if running.IsEnvelope && running.Force.Known {
		at := t.tightestMove(l.Cases)
		t.strains[t.Weakest], scale, running = t.strains[at*t.wheels+t.Weakest], running.Force.Value/l.Cases[at].Force.Value, &l.Cases[at]
	}
	t.Pulley = Pulley{
		Teeth: wheel.Teeth, PitchDiameter: wheel.PitchDiameter, TeethInMesh: wheel.TeethInMesh.Value,
		RPM: running.WheelRPM(a, t.Weakest).Value, BeltSpeed: running.BeltSpeed.Value,
		Width: width, BeltLength: length, ToothForce: t.In(load.Running)[t.Weakest].Limit,
	}
	t.Capacity = t.Pulley.ToothForce.Times(scale / l.Shares[t.Weakest].Passed)
	return t
}

// tightestMove indexes the case of the move that leaves the teeth least.
func (t *Teeth) tightestMove(cases load.Cases) (tightest int) {
	least := math.Inf(1)
	for at := int(load.InMove); at < len(cases); at++ {
		if strain := t.strains[at*t.wheels+t.Weakest]; strain.Force > 0 && strain.Limit.Or(-1)/strain.Force < least {
			tightest, least = at, strain.Limit.Or(-1)/strain.Force
		}
	}
	return tightest
}

// isNeeded spares the look-ups that nothing asks for. The running figure of every pulley is shown, and that
// for starting is the capacity at rest.
func isNeeded(c *load.Case, isRated bool) bool {
	return c.Phase == load.Running || isRated && (c.Phase == load.Starting || c.Force.Known)
}

// weakest counts a pulley beyond the table as the weakest, so that no capacity is claimed.
func weakest(running []Strain, shares []load.Share) (wheel int) {
	least := math.Inf(1)
	for i, strain := range running {
		if carries := strain.Limit.Or(-1) / shares[i].Passed; strain.IsRated && number.Exceeds(least, carries) {
			wheel, least = i, carries
		}
	}
	return wheel
}

// In gives the strain on each wheel in one phase.
func (t *Teeth) In(phase load.Phase) []Strain { return t.strains[int(phase)*t.wheels:][:t.wheels] }

// Hold reports whether no case shears any pulley's teeth.
func (t *Teeth) Hold() bool {
	for _, strain := range t.strains {
		if strain.Shears() {
			return false
		}
	}
	return true
}

// LeastIn is the least force that a rated pulley's teeth carry in one phase.
func (t *Teeth) LeastIn(phase load.Phase) (least number.Number) {
	for _, strain := range t.In(phase) {
		if strain.IsRated && (!least.Known || strain.Limit.Value < least.Value) {
			least = strain.Limit
		}
	}
	return least
}

// fromForce gives power and torque where the maker prints no figure of that sort.
func fromForce(p Pulley) (power, torque float64) {
	return formula.Power(p.ToothForce.Value, p.BeltSpeed), formula.Torque(p.ToothForce.Value, p.PitchDiameter)
}

func powerFromForceWorking(p Pulley) []text.Text {
	power, _ := fromForce(p)
	return []text.Text{text.New("P = tooth force·v/1000 = {tooth_force} × {speed}/1000 = {power} kW", text.Terms{
		"tooth_force": show.Num(p.ToothForce.Value), "speed": show.Num(p.BeltSpeed), "power": show.Num(power),
	})}
}

func torqueFromForceWorking(p Pulley) []text.Text {
	_, torque := fromForce(p)
	return []text.Text{text.New("M = tooth force·dk/2000 = {tooth_force} × {diameter}/2000 = {torque} Nm", text.Terms{
		"tooth_force": show.Num(p.ToothForce.Value), "diameter": show.Num(p.PitchDiameter), "torque": show.Num(torque),
	})}
}
