package tension

import (
	"cmp"
	"math"

	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
)

// TuningLeeway is the share by which a span's frequency may be off [ours]. It comes to about 10 % of the tension.
const TuningLeeway = 0.05

// springRatePerAllowable stands in for a spring rate that is not published [ours]. The open-end sheets have that ratio.
const springRatePerAllowable = 250

// Tuning is what the fitter sets the longest span to.
type Tuning struct {
	Low, High number.Number // the band
	Aim       number.Number // the pretension, or else the middle of the band

	tension  *Tension
	span     arrange.Span
	path     number.Number // its length
	capacity number.Number
}

// Tuning is a band round the pretension. Without one, it runs from the least pretension to that for
// the belt's whole capacity.
func (t *Tension) Tuning(a *arrange.Arrangement, capacity number.Number) Tuning {
	tuning := Tuning{tension: t, span: a.TuningSpan(), path: a.PathLength, capacity: capacity}
	switch {
	case t.Pretension.Known:
		tuning.Low, tuning.High = number.Known(max(t.usualLow(), t.lowest())), number.Known(min(t.usualHigh(), t.highest()))
		tuning.Aim = t.Pretension
	case capacity.Known && t.hasRule:
		tuning.Low, tuning.High = number.NonZero(t.Rule.For(0)), number.Known(t.Rule.For(capacity.Value))
		tuning.Aim = number.Known((tuning.Low.Value + tuning.High.Value) / 2)
	}
	return tuning
}

func (t *Tension) usualLow() float64 {
	return t.Pretension.Value * (1 - TuningLeeway) * (1 - TuningLeeway)
}
func (t *Tension) usualHigh() float64 {
	return t.Pretension.Value * (1 + TuningLeeway) * (1 + TuningLeeway)
}

// lowest keeps a counterweighted axis taut under its working load. Most of its pretension is for the
// weights, so a tenth less could be more than the whole working force.
func (t *Tension) lowest() float64 {
	if t.Rule.balanced == 0 {
		return 0
	}
	return min(t.cases[load.Running].Force.Value+t.Rule.centrifugal+t.Rule.balanced/2, t.Pretension.Value)
}

// highest is the tension at which the cords carry all that they allow, and no less than the pretension.
func (t *Tension) highest() float64 {
	return max(t.Allowable.Or(math.Inf(1))-t.Rule.Rise*t.Peak.Value-t.Rule.balanced/2, t.Pretension.Value)
}

// Least is the pretension that the load needs, or the belt alone if there is no load.
func (t Tuning) Least() number.Number {
	if t.tension.Needed.Known || !t.capacity.Known || !t.tension.hasRule {
		return t.tension.Needed
	}
	return number.NonZero(t.tension.Rule.For(0))
}

// Frequency is that of a span at a tension, in Hz, from its length in mm. It is missing without the belt's weight.
func (t *Tension) Frequency(tension number.Number, span float64) number.Number {
	if t.width.Weight == 0 || !tension.Known || span == 0 {
		return number.Number{}
	}
	return number.Known(formula.SpanFrequency(tension.Value, t.width.Weight, span))
}

func (t *Tension) springRate() float64 {
	return cmp.Or(t.width.SpringRate, springRatePerAllowable*t.width.Allowable)
}

// Deflection is how far in mm the span is pressed to test it.
func (t Tuning) Deflection() number.Number {
	return number.If(t.Push(t.Aim).Known, formula.Deflection(t.span.Length))
}

// Push is the force that presses the span so far at a tension.
func (t Tuning) Push(tension number.Number) number.Number {
	if !tension.Known || !t.path.Known {
		return number.Number{}
	}
	return number.Known(formula.DeflectionForce(tension.Value, t.tension.springRate(), t.span.Length, t.path.Value))
}
