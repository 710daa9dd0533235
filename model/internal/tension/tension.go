// Package tension is the fourth stage of the calculation: how tight the belt must be for its load,
// and what its cords, its spans and the shafts then carry. Forces are in N.
package tension

import (
	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
)

// Tension is that of one belt.
type Tension struct {
	Rule              Rule
	Peak, Centrifugal number.Number // Fp and Fc
	Needed            number.Number // Fv for the load, whatever tension is typed
	Pretension        number.Number // the typed tension, or else the one needed
	CordForce         number.Number
	Allowable         number.Number // on the cords
	Working           number.Number // in its place: the most that the load may pull with, beside the pretension
	CordCapacity      number.Number // the peak force at which they reach either

	hasRule bool // false where the rule goes by the belt's length, and there is no belt
	isTyped bool
	width   catalog.Width
	cases   load.Cases
	braking float64
}

// Set tensions a belt of some width for a load, or to a typed tension if there is one. With a
// counterweight, a tension is that with both weights propped.
func Set(a *arrange.Arrangement, l *load.Load, width catalog.Width, typed number.Number) Tension {
	shape := ShapeOf(a, l)
	t := Tension{
		Rule: RuleFor(a.Belt, width, l, shape), Peak: l.Cases.Peak(), Allowable: number.If(HasCordLoad(a.Belt), width.Allowable),
		Working: WorkingTension(width, l),
		hasRule: a.BeltTeeth > 0 || shape.Pulleys != 2, isTyped: typed.Known, width: width, cases: l.Cases, braking: l.Braking,
	}
	rule := &t.Rule
	t.Centrifugal = number.If(width.Weight > 0 && l.Cases[load.Running].BeltSpeed.Known, rule.centrifugal)
	if (t.Peak.Known || l.Balanced > 0) && t.hasRule {
		t.Needed = number.Known(rule.ForCases(t.cases))
	}
	t.Pretension = t.Needed
	if typed.Known {
		t.Pretension = typed
	}
	if t.Pretension.Known {
		t.CordForce = number.Known(rule.CordForce(t.Peak.Value, rule.lowerHalf(t.Pretension.Value), rule.centrifugal) + l.Balanced)
	}
	switch {
	case t.Working.Known:
		t.CordCapacity = number.Known(max(t.Working.Value-l.Balanced, 0))
	case !t.Allowable.Known:
	case typed.Known:
		t.CordCapacity = number.Known(rule.CordCapacityAt(width.Allowable-l.Balanced, rule.lowerHalf(typed.Value), rule.centrifugal))
	default:
		t.CordCapacity = number.Known(rule.CordsCarry(width.Allowable))
	}
	return t
}

// IsSetByStart reports whether the belt would be slacker without its start-up force.
func (t *Tension) IsSetByStart() bool {
	if !t.Needed.Known || t.isTyped || !t.cases[load.Starting].Force.Known {
		return false
	}
	return number.Exceeds(t.Needed.Value, t.Rule.ForCases(t.cases.Without(load.Starting)))
}

// CordLoad gives the force that the sheet limits, and that limit. Without a CordForce it is what the cords
// carry whatever the belt's length, and with no load.
func (t *Tension) CordLoad() (taken float64, allowed number.Number) {
	if t.Working.Known {
		return t.Peak.Value + t.Rule.balanced, t.Working
	}
	return t.CordForce.Or(t.Peak.Value + t.Centrifugal.Value + t.Rule.balanced), t.Allowable
}

// OverloadsCords reports whether they carry more than they allow.
func (t *Tension) OverloadsCords() bool {
	taken, allowed := t.CordLoad()
	return allowed.Known && number.Exceeds(taken, allowed.Value)
}

// MostPull is the greatest force that the belt stands as it is tensioned: what its cords have left, or
// that at which a span goes slack, (Fv − Fc − Wb/2)/k [ours].
func (t *Tension) MostPull() number.Number {
	rule := &t.Rule
	left, share := rule.lowerHalf(t.Pretension.Value), rule.Preload
	if rule.isByTable {
		share = rule.longerSide
	}
	pull := max(left-rule.centrifugal, 0) / share
	if t.Working.Known {
		pull = min(pull, t.CordCapacity.Value)
	} else if t.Allowable.Known {
		pull = min(pull, rule.CordCapacityAt(t.Allowable.Value-rule.balanced, left, rule.centrifugal))
	}
	return number.If(t.Pretension.Known, pull)
}

// SpringRate is Cspez in N: the sheet's, or for steel cords our estimate from their allowable load.
func SpringRate(belt *catalog.Belt, cord catalog.Cord, width catalog.Width) (rate number.Number, isEstimated bool) {
	if width.SpringRate > 0 {
		return number.Known(width.SpringRate), belt.Origins[catalog.FiguresSpringRate] != catalog.Published
	}
	isSteel := cord == catalog.Steel && HasCordLoad(belt)
	return number.If(isSteel, springRatePerAllowable*width.Allowable), isSteel
}
