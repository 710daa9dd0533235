package model

import (
	"math"
	"strconv"

	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/internal/tension"
	"pitchline/model/text"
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

func (t Tuning) String() string { return nameOf([]string{"slack", "right", "tight"}, t-TooSlack) }

// frequencyBounds end above what can be heard, and any meter's range.
var frequencyBounds = positive(20_000)

// ParseFrequency reads what a meter shows, in Hz.
func ParseFrequency(typed string) (float64, error) {
	return frequencyBounds.parse(typed, units.Frequency, units.Metric)
}

// tuning is for the capacity at the drive's speed, or at standstill if it has none.
func (r *Result) tuning() tension.Tuning {
	if r.BeltSpeed.Known {
		return r.tension.Tuning(r.arrangement, r.Capacity)
	}
	return r.tension.Tuning(r.arrangement, r.standstillCapacity())
}

// TensionBand is the tension in N that a span may be set to. With no load and no typed tension it
// runs from the least pretension to that for all that the belt carries.
func (r *Result) TensionBand() (low, high Number) {
	tuning := r.tuning()
	return tuning.Low, tuning.High
}

// TuningRange is the TensionBand as frequencies in Hz on the TuningSpan.
func (r *Result) TuningRange() (low, high Number) {
	tuning, span := r.tuning(), r.TuningSpan().Length
	return r.tension.Frequency(tuning.Low, span), r.tension.Frequency(tuning.High, span)
}

// TuningAim is the frequency in Hz to tune the TuningSpan to: that of the pretension, or else of the middle of the TensionBand.
func (r *Result) TuningAim() Number {
	return r.tension.Frequency(r.tuning().Aim, r.TuningSpan().Length)
}

// Measured judges a frequency in Hz on the TuningSpan, and gives the tension that it means in N.
// Without a TuningRange there is no tension.
func (r *Result) Measured(hz float64) (Tuning, Number) {
	low, high := r.TuningRange()
	tension := number.If(high.Known, formula.TensionFromFrequency(hz, r.Width.Weight, r.TuningSpan().Length))
	return tuningOf(hz, low.Value, high.Value), tension
}

// tuningOf judges a frequency by a band, all in Hz.
func tuningOf(hz, low, high float64) Tuning {
	printed, _ := strconv.ParseFloat(strconv.FormatFloat(low, 'g', 3, 64), 64) // the card's own figure must do
	switch {
	case number.Exceeds(min(low, printed), hz):
		return TooSlack
	case number.Exceeds(hz, high):
		return TooTight
	}
	return InTune
}

// DeflectionRange is the TensionBand as the push in N that deflects the TuningSpan by FigureDeflection.
func (r *Result) DeflectionRange() (low, high Number) {
	tuning := r.tuning()
	return tuning.Push(tuning.Low), tuning.Push(tuning.High)
}

// MisalignmentOver is FigureMisalignment as the gap at the end of a straightedge: length · tan(angle), in mm.
func (r *Result) MisalignmentOver(straightedge float64) float64 {
	return straightedge * math.Tan(number.Radians(formula.Misalignment(r.Width.MM)))
}

// BeforeTuning says what must be done for the span to ring at the pretension alone, or is nil.
func (r *Result) BeforeTuning() text.Text {
	place := r.Design.kind().tuningPlace
	switch {
	case place == "":
		return nil
	case r.arrangement.HasCounterweight:
		return text.Join(" ",
			text.Phrase("Prop the load and the counterweight side by side, halfway (they are taken to hang mirrored), and only then release any brake."),
			text.New("Pluck the counterweight's run on both sides of its clamp, each {length} free, and shift its prop until both ring alike.",
				show.MM(r.TuningSpan().Length)),
			text.Phrase("A shorter length must ring higher in proportion."), text.Phrase("Check that again after each tightening. Apply the brake before the props come out."))
	case r.Design.moving().CanRunBack():
		return text.Join(" ", text.Phrase("Prop the load first, so that none of its weight hangs on the belt."), place)
	}
	return place
}

// Setup says where the shafts go.
func (r *Result) Setup() []text.Text { return r.arrangement.Setup() }

// FlangesShown says which pulleys need flanges.
func (r *Result) FlangesShown() text.Text { return r.arrangement.Flanges() }

// Flanges is FlangesShown in English.
//
// Deprecated: use FlangesShown, which can be translated.
func (r *Result) Flanges() string { return string(r.arrangement.Flanges()) }
