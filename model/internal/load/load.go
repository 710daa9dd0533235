// Package load is the second stage of the calculation. It turns what a machine asks of its drive
// into a list of cases, each a force at a speed, and says which pulleys take them. Forces are in N
// and for one belt. Turning, Shared, Carriage and Goods are the sorts of Demand.
package load

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/text"
)

// Demand is what a machine asks of its drive.
type Demand interface {
	// On is the load on a belt of some width in an arrangement.
	On(a *arrange.Arrangement, width catalog.Width) Load
	// Least sets a load, without its Shares, to what follows from the pulleys alone. No belt on them has
	// a lighter one, as its own mass only adds to the force. It reuses the load's list of cases.
	Least(l *Load, on Pulleys)
	// Working leads to the running force of the Load that On gives.
	Working(a *arrange.Arrangement, width catalog.Width) []text.Text
}

// Pulleys is as much of an arrangement as the cases depend on.
type Pulleys struct {
	Belt             *catalog.Belt
	Driver, Smallest int  // teeth; Smallest is of the pulleys under load
	Driven           int  // of a pair
	HasIdler         bool // a wheel, flat or toothed, that is not said to take any load
	HasBackIdler     bool
}

// LeastFactor is the least service factor that the belt's maker gives, or zero.
func (on Pulleys) LeastFactor() float64 {
	if on.HasIdler {
		return max(on.Belt.Limits.ServiceFactor, on.Belt.Limits.IdlerServiceFactor)
	}
	return on.Belt.Limits.ServiceFactor
}

// Contact is where a load meets the belt.
type Contact int

// The contacts.
const (
	AtPulleys  Contact = iota // a power goes from shaft to shaft
	AtCarriage                // a mass is clamped to the belt
	OnBed                     // goods ride on a belt that slides over a bed
)

// Load is all that the later stages know of a Demand.
type Load struct {
	Contact Contact
	Cases   Cases
	Shares  []Share // one for each wheel
	// Unclaimed is the part of the driver's force that no wheel is said to take off.
	Unclaimed float64
	// Balanced is what a counterweight keeps off the teeth, and each run of belt still carries.
	Balanced float64
	// Reverses says that the full force can also pull the other way round the belt.
	Reverses bool
	// Braking is the design force that a conveyor's drive holds back as it brakes or runs downhill.
	Braking float64
}

// Share is a wheel's part in the driver's force.
type Share struct {
	Passed         float64 // that it puts in or may take off
	Claimed        float64 // that it is said to take off
	TakesUnclaimed bool    // the force that no wheel claims may leave here
	IsRated        bool    // its teeth are checked
}

// Phase is the state that a drive is in.
type Phase int

// The phases. Each Load has a case of each, at these indexes, with or without a force.
const (
	Running Phase = iota
	Starting
	Peaking // at running speed, as from a servo, a brake or a reversal
	InMove  // one of a list of moves; these cases follow the three
)

// Case is a state in which the belt must hold.
type Case struct {
	Phase          Phase
	Force          number.Number // at the driver
	Factor         float64       // the service factor that the force takes
	RPM, BeltSpeed number.Number // of the driver; m/s
	// IsCovered says that the service factor stands for this case, so that it neither shears the teeth nor
	// sets the tension. The cords and the shafts still carry it.
	IsCovered bool
	// IsEnvelope says that it has the greatest force and the top speed of a list of moves, which need
	// not come together. The teeth are rated for each move instead.
	IsEnvelope bool
}

// DesignForce is the force times its factor.
func (c *Case) DesignForce() number.Number { return c.Force.Times(c.Factor) }

// WheelRPM is the speed of one wheel of an arrangement.
func (c *Case) WheelRPM(a *arrange.Arrangement, i int) number.Number {
	if !c.RPM.Known {
		return number.Number{}
	}
	if wheel := &a.Wheels[i]; wheel.Teeth == 0 {
		return number.Known(formula.IdlerRPM(c.BeltSpeed.Value, wheel.PitchDiameter))
	}
	return number.Known(formula.DrivenRPM(c.RPM.Value, a.Wheels[arrange.Driver].Teeth, a.Wheels[i].Teeth))
}

// Cases are those of one drive.
type Cases []Case

// Peak is Fp, the greatest design force [Mulco]. It is missing if there is no load.
func (cases Cases) Peak() number.Number {
	peak := 0.0
	for i := range cases {
		peak = max(peak, cases[i].DesignForce().Value)
	}
	return number.NonZero(peak)
}

// PeakBesideRunning is Peak of the other cases alone, or zero.
func (cases Cases) PeakBesideRunning() (peak float64) {
	for i := range cases {
		if cases[i].Phase != Running {
			peak = max(peak, cases[i].DesignForce().Value)
		}
	}
	return peak
}

// Greatest is the greatest force without its factor, of the cases that are not covered.
func (cases Cases) Greatest() (force float64) {
	for i := range cases {
		if !cases[i].IsCovered {
			force = max(force, cases[i].Force.Value)
		}
	}
	return force
}

// Without gives a copy in which one phase has no force.
func (cases Cases) Without(phase Phase) Cases {
	cases = slices.Clone(cases)
	cases[phase].Force = number.Number{}
	return cases
}

// ForceOn is the design force that a case puts on a rated pulley's teeth. Nobody knows where any but
// the running force is taken off, so each pulley meets it in full [ours].
func (l *Load) ForceOn(wheel int, c *Case) float64 {
	switch {
	case c.IsCovered:
		return 0
	case c.Phase == Running:
		return c.DesignForce().Value * l.Shares[wheel].Passed
	}
	return c.DesignForce().Value
}

// PulleysOf picks out what the cases depend on.
func PulleysOf(a *arrange.Arrangement, shares []Share) Pulleys {
	driver := a.Wheels[arrange.Driver].Teeth
	on := Pulleys{Belt: a.Belt, Driver: driver, Driven: a.Wheels[arrange.Driven].Teeth, Smallest: driver, HasBackIdler: a.HasBackIdler()}
	for i := range shares {
		if shares[i].IsRated {
			on.Smallest = min(on.Smallest, a.Wheels[i].Teeth)
		}
		mayIdle := i != arrange.Driver && shares[i].Claimed == 0 && a.Pulleys() > 2
		on.HasIdler = on.HasIdler || a.Wheels[i].Teeth == 0 || mayIdle
	}
	return on
}

// Service is what the service factor comes from.
type Service struct {
	Typed   number.Number
	Machine number.Number // the driven machine's factor for its hours
	Duty    float64
}

// Factor is that one, raised to the maker's least unless it is typed.
func (s Service) Factor(on Pulleys) float64 {
	if s.Typed.Known {
		return s.Typed.Value
	}
	return max(s.Asked(on), on.LeastFactor())
}

// IsGiven reports whether the user has said anything of how rough the load is.
func (s Service) IsGiven() bool { return s.Typed.Known || s.Machine.Known || s.Duty > 1 }

// Asked is the typed factor, or else the machine's or the duty's with their surcharges.
func (s Service) Asked(on Pulleys) float64 {
	switch {
	case s.Typed.Known:
		return s.Typed.Value
	case s.Machine.Known:
		return formula.MachineFactor(s.Machine.Value, float64(on.Driver)/float64(on.Smallest), on.HasBackIdler)
	}
	return formula.ServiceFactor(s.Duty, formula.SpeedUp(on.Driver, on.Smallest))
}
