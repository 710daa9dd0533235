package model

import (
	"slices"
	"strings"

	"pitchline/model/text"
	"pitchline/model/units"
)

// Pluck is a span of any belt, as a machine's manual describes it. It needs no drive.
type Pluck struct {
	// Design has the width and the units, and a belt and its cord if they stand in for the weight.
	Design                  Design
	Span, Weight            Number // mm; g per m of length and mm of width
	TensionLow, TensionHigh Number // N; TensionLow alone is a single figure
	Measured                Number // Hz
}

// The inputs that only a Pluck has.
const (
	KeySpan     Key = "span"
	KeyWeight   Key = "weight"
	KeyMeasured Key = "measured"
)

// weightBounds are wide enough for any belt, and shut out most weights that are meant in kg/m [ours].
var weightBounds = bounds{0.3, 50}

var pluckInputs = slices.Concat(
	[]*Input[Pluck]{numberInput(KeySpan, "Span", "free length between the two pulleys, mm", units.Length, positive(mostApartMM),
		func(p *Pluck) *Number { return &p.Span })},
	ofPluck(KeyWidth),
	[]*Input[Pluck]{weightInput()},
	ofPluck(KeyBelt),
	[]*Input[Pluck]{
		tensionRangeInput(),
		numberInput(KeyMeasured, "Measured", "what the meter shows, Hz", units.Frequency, frequencyBounds, func(p *Pluck) *Number { return &p.Measured }),
	},
	ofPluck(KeyCord, KeyUnits),
)

func ofPluck(keys ...Key) []*Input[Pluck] {
	helps := map[Key]text.Phrase{KeyWidth: "the belt's width, mm", KeyBelt: "in place of the weight: a belt's id or marking"}
	return lifted(func(p *Pluck) *Design { return &p.Design }, helps, keys...)
}

// PluckInputs lists the inputs of a Pluck.
func PluckInputs() []*Input[Pluck] { return slices.Clone(pluckInputs) }

// Apply reads settings from one source, as Design.Apply does.
func (p *Pluck) Apply(settings []Setting) error { return applyTo(p, pluckInputs, settings) }

var tensionBounds = positive(1e7)

func tensionRangeInput() *Input[Pluck] {
	in := &Input[Pluck]{
		Key: KeyTension, Form: CodedForm, Quantity: units.Force, bounds: tensionBounds, read: readTensionRange,
		value: func(p *Pluck) Number { return p.TensionLow },
		write: func(p *Pluck) string {
			switch {
			case !p.TensionLow.Known:
				return ""
			case !p.TensionHigh.Known:
				return units.Force.Exact(p.TensionLow.Value)
			}
			return units.Force.Exact(p.TensionLow.Value) + ".." + units.Force.Exact(p.TensionHigh.Value)
		},
		shown: func(p *Pluck) text.Text {
			low := units.Force.Of(p.TensionLow.Value).Finer(1)
			if !p.TensionHigh.Known {
				return low
			}
			return text.Join("..", low.Bare(), units.Force.Of(p.TensionHigh.Value).Finer(1))
		},
	}
	return in.labelled("Tension", "of the span, from the manual, N: 30, or a range such as 23..36")
}

// readTensionRange lets the second figure's unit stand for both, as in 5..8lbf.
func readTensionRange(p *Pluck, typed string, system units.System) error {
	if typed == "" {
		p.TensionLow, p.TensionHigh = Number{}, Number{}
		return nil
	}
	if strings.HasSuffix(strings.ToLower(typed), "hz") {
		return text.Error("is a force; give a frequency as measured, to get the force that it means")
	}
	const figures = "0123456789.,' "
	from, to, isRange := strings.Cut(typed, "..")
	if isRange && strings.HasPrefix(to, ".") { // 23...36 is not from 23 to 0.36
		to = to[1:]
	}
	if isRange && from != "" && strings.Trim(from, figures) == "" {
		from += strings.TrimLeft(to, figures)
	}
	low, err := tensionBounds.parse(from, units.Force, system)
	if err != nil {
		return text.Error("{cause}; write a range as 23..36", text.Of(err))
	}
	var high Number
	if isRange {
		if high.Value, err = tensionBounds.parse(to, units.Force, system); err != nil {
			return text.Error("{cause}; write a range as 23..36", text.Of(err))
		}
		if high.Known = true; high.Value < low {
			return errFallingRange
		}
	}
	p.TensionLow, p.TensionHigh = Known(low), high
	return nil
}

var errFallingRange = text.Error("the range ends below its start; give the lower figure first")

func weightInput() *Input[Pluck] {
	in := numberInput(KeyWeight, "Weight", "g per m of length and mm of width, such as 2.5", units.Plain, weightBounds,
		func(p *Pluck) *Number { return &p.Weight })
	in.read = func(p *Pluck, typed string, system units.System) error {
		weight, err := weightBounds.parse(typed, units.Plain, system)
		if err != nil {
			return text.Error("{problem}. It is for 1 mm of width: divide a whole belt's g/m by its width", text.Of(err))
		}
		p.Weight = Known(weight)
		return nil
	}
	return in
}
