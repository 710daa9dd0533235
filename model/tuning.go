package model

import (
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// Tuning is how a measured span frequency compares with the one to tune to.
type Tuning int

// The outcomes of a measurement.
const (
	TooSlack Tuning = iota - 1
	InTune
	TooTight
)

// tuningLeeway is our choice. It comes to about 10 % of the tension.
const tuningLeeway = 0.05

// TuningRange is the band of frequencies in Hz that counts as in tune on the TuningSpan.
func (r *Result) TuningRange() (low, high Number) {
	span := r.TuningSpan()
	return span.Frequency.times(1 - tuningLeeway), span.Frequency.times(1 + tuningLeeway)
}

// Measured judges a frequency in Hz on the TuningSpan, and gives the tension that it means in N.
// Without a frequency to tune to there is no tension.
func (r *Result) Measured(hz float64) (Tuning, Number) {
	span := r.TuningSpan()
	tension := Number{formula.TensionFromFrequency(hz, r.Width.Weight, span.Length), span.Frequency.Known}
	switch low, high := r.TuningRange(); {
	case exceeds(low.Value, hz):
		return TooSlack, tension
	case exceeds(hz, high.Value):
		return TooTight, tension
	}
	return InTune, tension
}

// BeforeTuning says what must be done for the span to ring at the pretension alone, or is nil.
func (r *Result) BeforeTuning() units.Text {
	if r.Design.Mass.Value > 0 && r.Design.canRunBack() {
		return word("Prop the load first, so that none of its weight hangs on the belt.")
	}
	return nil
}
