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

func (r *Result) tension() {
	peak := r.peakForce()
	needsLength := r.hasPair() || r.Design.hasTwoPulleys()
	if !peak.Known || r.BeltTeeth == 0 && needsLength {
		return
	}
	r.Pretension = Known(r.rating().pretension(r))
	r.CordForce = Known(r.tensionRule().CordForce(peak.Value, r.Pretension.Value, r.centrifugalForce().Value))
	for i := range r.Spans {
		r.Spans[i].Frequency = r.spanFrequency(r.Spans[i].Length)
	}
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Wrap.Known {
			pull := r.path.Pull(r.onPath(i)) // 2·sin(wrap/2), along the bisector of the spans
			wheel.ShaftLoad = r.Pretension.times(pull.Norm())
			wheel.ShaftAngle = Known(math.Mod(degrees(math.Atan2(pull.Y, pull.X))+360, 360))
		}
	}
}

// spanFrequency is in Hz, at the pretension.
func (r *Result) spanFrequency(spanMM float64) Number {
	if r.Width.Weight == 0 {
		return Number{}
	}
	return Known(formula.SpanFrequency(r.Pretension.Value, r.Width.Weight, spanMM))
}

// leastCordForce falls back on what the cords carry whatever the belt's length, and with no load.
func (r *Result) leastCordForce() float64 {
	return r.CordForce.Or(r.peakForce().Value + r.centrifugalForce().Value)
}

func (r *Result) overloadsCords() bool {
	return hasCordLoad(r.Belt) && exceeds(r.leastCordForce(), r.Width.Allowable)
}
