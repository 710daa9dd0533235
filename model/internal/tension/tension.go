// Package tension is the fourth stage of the calculation: how tight the belt must be for its load,
// and what its cords, its spans and the shafts then carry. Forces are in N.
package tension

import (
	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
)

// Tension is that of one belt.
type Tension struct {
	Peak, Centrifugal number.Number // Fp and Fc
	Needed            number.Number // Fv for the load, whatever tension is typed
	Pretension        number.Number // the typed tension, or else the one needed
	CordForce         number.Number
	Allowable         number.Number // on the cords
	CordCapacity      number.Number // the peak force at which they reach it

	rule     Rule
	hasRule  bool // false where the rule goes by the belt's length, and there is no belt
	isTyped  bool
	width    catalog.Width
	cases    load.Cases
	balanced float64
}

// Set tensions a belt of some width for a load, or to a typed tension if there is one.
func Set(a *arrange.Arrangement, l *load.Load, width catalog.Width, typed number.Number) Tension {
	pulleys, speed := a.Pulleys(), l.Cases[load.Running].BeltSpeed
	t := Tension{
		Peak:        l.Cases.Peak(),
		Centrifugal: number.If(width.Weight > 0 && speed.Known, formula.CentrifugalForce(width.Weight, speed.Value)),
		Allowable:   number.If(HasCordLoad(a.Belt), width.Allowable),
		rule:        RuleFor(l.Contact, pulleys, a.BeltTeeth), hasRule: a.BeltTeeth > 0 || pulleys != 2,
		isTyped: typed.Known, width: width, cases: l.Cases, balanced: l.Balanced,
	}
	if t.Peak.Known && t.hasRule {
		t.Needed = number.Known(t.For(t.tensioningForce()))
	}
	t.Pretension = t.Needed
	if typed.Known {
		t.Pretension = typed
	}
	if t.Pretension.Known {
		t.CordForce = number.Known(t.rule.CordForce(t.Peak.Value, t.Pretension.Value, t.Centrifugal.Value) + t.balanced)
	}
	switch {
	case !t.Allowable.Known:
	case typed.Known:
		t.CordCapacity = number.Known(t.rule.CordCapacityAt(t.cordsLeft(), typed.Value, t.Centrifugal.Value))
	default:
		t.CordCapacity = number.Known(t.rule.CordCapacity(t.cordsLeft(), width.Weight, speed.Value))
	}
	return t
}

// tensioningForce is what the belt is tensioned for. A power table's rule takes no service factor.
func (t *Tension) tensioningForce() float64 {
	if !t.Allowable.Known {
		return t.cases.Greatest()
	}
	return t.Peak.Value
}

// For is the pretension that a force would need.
func (t *Tension) For(force float64) float64 {
	speed := t.cases[load.Running].BeltSpeed.Value
	if !t.Allowable.Known {
		return formula.TablePretension(force, t.width.Weight, speed)
	}
	return t.rule.Pretension(force, t.width.Weight, speed)
}

// cordsLeft is the allowable load less what a counterweight hangs on the cords.
func (t *Tension) cordsLeft() float64 { return t.width.Allowable - t.balanced }

// LeastCordForce is CordForce, or else what the cords carry whatever the belt's length, and with no load.
func (t *Tension) LeastCordForce() float64 {
	return t.CordForce.Or(t.Peak.Value + t.Centrifugal.Value + t.balanced)
}

// OverloadsCords reports whether they carry more than they allow.
func (t *Tension) OverloadsCords() bool {
	return t.Allowable.Known && number.Exceeds(t.LeastCordForce(), t.Allowable.Value)
}
