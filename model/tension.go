package model

import (
	"math"

	"pitchline/model/internal/formula"
)

// tensionRule is how a drive is tensioned, with the words and sources for its working.
type tensionRule struct {
	formula.Tensioning
	preloadRule, cordRule word
}

func twoPulleyTension(beltTeeth int) tensionRule {
	return tensionRule{formula.TwoPulleyTensioning(beltTeeth),
		"k is 1/3 under 60 belt teeth, 1/2 up to 150 and 2/3 above [Mulco]", "The greater of Fp + Fc [Mulco] and Fv + Fp/2 [ours]"}
}

func (r *Result) tensionRule() tensionRule {
	return r.drive().tension(&r.Design, r.BeltTeeth)
}

// hasTwoPulleys reports whether a layout has just two toothed wheels.
func (d *Design) hasTwoPulleys() bool {
	pulleys := 0
	for i := range d.Wheels {
		if d.Wheels[i].Teeth > 0 {
			pulleys++
		}
	}
	return pulleys == 2
}

func (r *Result) centrifugalForce() Number {
	return Number{formula.CentrifugalForce(r.Width.Weight, r.BeltSpeed.Value), r.Width.Weight > 0 && r.BeltSpeed.Known}
}

// hasTensionRule is false where the rule goes by the belt's length, and there is no belt.
func (r *Result) hasTensionRule() bool {
	return r.BeltTeeth > 0 || !r.hasPair() && !r.Design.hasTwoPulleys()
}

// neededPretension is Fv for the load, whatever tension is typed.
func (r *Result) neededPretension() Number {
	if !r.peakForce().Known || !r.hasTensionRule() {
		return Number{}
	}
	rating := r.rating()
	return Known(rating.pretension(r, rating.tensioningForce(r)))
}

func (r *Result) tension() {
	if r.Pretension = r.Design.Tension; !r.Pretension.Known {
		r.Pretension = r.neededPretension()
	}
	if !r.Pretension.Known {
		return
	}
	r.CordForce = Known(r.tensionRule().CordForce(r.peakForce().Value, r.Pretension.Value, r.centrifugalForce().Value) + r.Design.balancedForce())
	for i := range r.Spans {
		r.Spans[i].Frequency = r.spanFrequency(r.Pretension, r.Spans[i].Length)
	}
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Wrap.Known {
			pull := r.path.Pull(r.onPath(i)) // 2·sin(wrap/2), along the bisector of the spans
			wheel.ShaftLoad = r.Pretension.times(pull.Norm())
			wheel.ShaftAngle = Known(math.Mod(degrees(math.Atan2(pull.Y, pull.X))+360, 360))
		}
	}
}

// spanFrequency is in Hz.
func (r *Result) spanFrequency(tension Number, spanMM float64) Number {
	if r.Width.Weight == 0 || !tension.Known || spanMM == 0 {
		return Number{}
	}
	return Known(formula.SpanFrequency(tension.Value, r.Width.Weight, spanMM))
}

// cordsLeft is the allowable load less what a counterweight hangs on the cords.
func (r *Result) cordsLeft() float64 { return r.Width.Allowable - r.Design.balancedForce() }

// cordCapacity is the peak force at which the cords reach their allowable load.
func (r *Result) cordCapacity() float64 {
	if typed := r.Design.Tension; typed.Known {
		return r.tensionRule().CordCapacityAt(r.cordsLeft(), typed.Value, r.centrifugalForce().Value)
	}
	return r.tensionRule().CordCapacity(r.cordsLeft(), r.Width.Weight, r.BeltSpeed.Value)
}

// leastCordForce falls back on what the cords carry whatever the belt's length, and with no load.
func (r *Result) leastCordForce() float64 {
	return r.CordForce.Or(r.peakForce().Value + r.centrifugalForce().Value + r.Design.balancedForce())
}

func (r *Result) overloadsCords() bool {
	return hasCordLoad(r.Belt) && exceeds(r.leastCordForce(), r.Width.Allowable)
}
