package model

import (
	"cmp"
	"math"
	"strings"

	"pitchline/model/internal/formula"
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

// ParseFrequency reads what a meter shows, in Hz.
func ParseFrequency(typed string) (float64, error) {
	const highest = 20_000 // above what can be heard, and any meter's range
	return positive(highest).parse(typed, units.Frequency, units.Metric)
}

// tuningLeeway is our choice. It comes to about 10 % of the tension.
const tuningLeeway = 0.05

// TensionBand is the tension in N that a span may be set to. With no load and no typed tension it
// runs from the least pretension to that for all that the belt carries.
func (r *Result) TensionBand() (low, high Number) {
	if r.Pretension.Known {
		return r.Pretension.times((1 - tuningLeeway) * (1 - tuningLeeway)), r.Pretension.times((1 + tuningLeeway) * (1 + tuningLeeway))
	}
	return r.unloadedBand()
}

func (r *Result) unloadedBand() (low, high Number) {
	capacity := r.fullCapacity()
	if !capacity.Known || !r.hasTensionRule() {
		return low, high
	}
	return published(r.rating().pretension(r, 0)), Known(r.rating().pretension(r, capacity.Value))
}

// fullCapacity is the capacity at the drive's speed, or at standstill if it has none.
func (r *Result) fullCapacity() Number {
	if r.BeltSpeed.Known {
		return r.Capacity
	}
	return r.standstillCapacity()
}

// tensionAimedAt is the pretension, or else the middle of the band.
func (r *Result) tensionAimedAt() Number {
	low, high := r.TensionBand()
	return cmp.Or(r.Pretension, Number{(low.Value + high.Value) / 2, high.Known})
}

// TuningRange is the TensionBand as frequencies in Hz on the TuningSpan.
func (r *Result) TuningRange() (low, high Number) {
	least, most := r.TensionBand()
	span := r.TuningSpan().Length
	return r.spanFrequency(least, span), r.spanFrequency(most, span)
}

// Measured judges a frequency in Hz on the TuningSpan, and gives the tension that it means in N.
// Without a TuningRange there is no tension.
func (r *Result) Measured(hz float64) (Tuning, Number) {
	low, high := r.TuningRange()
	tension := Number{formula.TensionFromFrequency(hz, r.Width.Weight, r.TuningSpan().Length), high.Known}
	switch {
	case exceeds(low.Value, hz):
		return TooSlack, tension
	case exceeds(hz, high.Value):
		return TooTight, tension
	}
	return InTune, tension
}

// springRatePerAllowable is our choice for a sheet with no spring rate. The open-end sheets have it.
const springRatePerAllowable = 250

func (r *Result) springRateForDeflection() float64 {
	return cmp.Or(r.Width.SpringRate, springRatePerAllowable*r.Width.Allowable)
}

func (r *Result) deflection() Number {
	return Number{formula.Deflection(r.TuningSpan().Length), r.deflectionForce().Known}
}

func (r *Result) deflectionForce() Number { return r.deflectionForceAt(r.tensionAimedAt()) }

func (r *Result) deflectionForceAt(tension Number) Number {
	if !tension.Known || !r.PathLength.Known {
		return Number{}
	}
	return Known(formula.DeflectionForce(tension.Value, r.springRateForDeflection(), r.TuningSpan().Length, r.PathLength.Value))
}

// DeflectionRange is the TensionBand as the push in N that deflects the TuningSpan by FigureDeflection.
func (r *Result) DeflectionRange() (low, high Number) {
	least, most := r.TensionBand()
	return r.deflectionForceAt(least), r.deflectionForceAt(most)
}

func (r *Result) misalignment() Number { return Known(formula.Misalignment(r.Width.MM)) }

// MisalignmentOver is FigureMisalignment as the gap at the end of a straightedge: length · tan(angle), in mm.
func (r *Result) MisalignmentOver(straightedge float64) float64 {
	return straightedge * math.Tan(radians(r.misalignment().Value))
}

// BeforeTuning says what must be done for the span to ring at the pretension alone, or is nil.
func (r *Result) BeforeTuning() units.Text {
	var prop units.Text
	if d := &r.Design; d.Kind.MovesMass() && d.canRunBack() {
		prop = word("Prop the load first, so that none of its weight hangs on the belt.")
	}
	place := r.drive().tuningPlace()
	switch {
	case place == "":
		return prop
	case prop == nil:
		return place
	}
	return text.Join(" ", prop, place)
}

// mostOverTension is our limit, as a multiple of the pretension for all that the teeth carry.
const mostOverTension = 1.5

// leastTension is what the load needs, or the belt alone if there is no load.
func (r *Result) leastTension() Number {
	least, _ := r.unloadedBand()
	return cmp.Or(r.neededPretension(), least)
}

func checkTension(r *Result) {
	typed := r.Design.Tension
	if !typed.Known {
		return
	}
	if least := r.leastTension(); least.Exceeds(typed.Value) {
		has, needs := units.Apart(newtons(typed.Value), newtons(least.Value))
		r.flag(Warn, KeyTension, say("The tension is {tension}; under {least} the belt may jump teeth.", has, needs))
	}
	byTeeth, _, _ := r.capacities()
	if !byTeeth.Known {
		byTeeth = r.startLimit()
	}
	if full := r.rating().pretension(r, byTeeth.Value); byTeeth.Known && !r.overloadsCords() && exceeds(typed.Value, mostOverTension*full) {
		r.flag(Warn, KeyTension, say("The tension is {tension}, over {factor} times (our guide) the {pretension} for all that this belt carries.",
			newtons(typed.Value), num(mostOverTension), newtons(full)))
	}
}

func tensionMargin(r *Result) units.Text {
	if least := r.leastTension(); r.Design.Tension.Known && least.Known {
		return say("{value}, at least {limit}", newtons(r.Design.Tension.Value), newtons(least.Value))
	}
	return nil
}

func withoutTension(r *Result, try attempt) {
	if d := r.Design; d.Tension.Known {
		d.Tension = Number{}
		try(d, word("leave out the typed tension"))
	}
}

func tensionInput() *Input[Design] {
	in := numberInput(KeyTension, "Tension", "tension of each span from the machine's manual, N; left out: worked out from the load", units.Force, positive(1e7),
		func(d *Design) *Number { return &d.Tension })
	in.read = func(d *Design, typed string, system units.System) error {
		if strings.HasSuffix(strings.ToLower(typed), "hz") {
			return problem("is a force; the fitter's card takes a manual's frequency, and check --measured gives the force that it means")
		}
		tension, err := in.bounds.parse(typed, in.Quantity, system)
		if err == nil {
			d.Tension = Known(tension)
		}
		return err
	}
	return in
}
