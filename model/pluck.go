package model

import (
	"cmp"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/internal/tension"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Plucked is what follows from a Pluck. Frequencies are in Hz, and forces in N.
type Plucked struct {
	Pluck         Pluck
	Width, Weight float64 // in use: mm; g per m and mm
	// Frequency and Tension are those to aim at, in the middle of a range; or with no tension given, the measured ones.
	Frequency, Tension float64
	Low, High          Number // the band of frequencies: a range's ends, or our guide round a single tension
	MeasuredTension    Number
	Notes, Warnings    []text.Text
}

// Tuning judges the measured frequency. That needs a tension too.
func (p *Plucked) Tuning() (tuning Tuning, isJudged bool) {
	return tuningOf(p.Pluck.Measured.Value, p.Low.Value, p.High.Value), p.Pluck.Measured.Known && p.High.Known
}

// Tune turns a span's tension into its frequency, and a measured frequency into a tension. An error is an *InputError.
func Tune(cat *catalog.Catalog, pluck Pluck) (*Plucked, error) {
	if err := pluck.check(); err != nil {
		return nil, err
	}
	p := &Plucked{Pluck: pluck, Width: pluck.Design.Width.Value, Weight: pluck.Weight.Value}
	var allowable float64
	if pluck.Design.Belt != "" {
		var err error
		if allowable, err = p.takeBelt(cat); err != nil {
			return nil, err
		}
	}
	if !pluck.TensionLow.Known && !pluck.Measured.Known {
		return nil, refuse(KeyTension, "is missing; give the manual's tension, such as 30 or 23..36, or a measured frequency")
	}
	p.tune()
	if most := max(p.Tension, pluck.TensionHigh.Value, p.MeasuredTension.Value); allowable > 0 && number.Exceeds(most, allowable) {
		has, limit := units.Apart(units.Force.Of(most), units.Force.Of(allowable))
		p.Warnings = append(p.Warnings, text.New("{tension} is more than the {limit} that this belt allows.", text.Terms{"tension": has, "limit": limit}))
	}
	return p, nil
}

func (p *Pluck) check() error {
	switch err := validate(pluckInputs, p, p.Design.Kind); {
	case err != nil:
		return err
	case p.TensionHigh.Known && !(p.TensionLow.Known && p.TensionHigh.Value >= p.TensionLow.Value):
		return blame(KeyTension, errFallingRange)
	case !p.Span.Known:
		return refuse(KeySpan, "is missing; give the free length between the two pulleys")
	case p.Design.Belt != "":
		return nil
	case !p.Design.Width.Known:
		return errNoWidth
	case p.Design.hasWidthCode():
		return refuse(KeyWidth, "looks like an inch code; give the width with its unit, such as 1/2in")
	case !p.Weight.Known:
		return refuse(KeyWeight, "is missing; give it in g per m and mm of width, or name the belt")
	}
	return nil
}

var errNoWidth = refuse(KeyWidth, "is missing; give the belt's width")

func (p *Plucked) tune() {
	in, perMetre := &p.Pluck, p.Weight*p.Width/1000
	frequency := func(force float64) float64 { return formula.SpanFrequency(force, perMetre, in.Span.Value) }
	p.MeasuredTension = number.If(in.Measured.Known, formula.TensionFromFrequency(in.Measured.Value, perMetre, in.Span.Value))
	if !in.TensionLow.Known {
		p.Frequency, p.Tension = in.Measured.Value, p.MeasuredTension.Value
		return
	}
	p.Tension = (in.TensionLow.Value + in.TensionHigh.Or(in.TensionLow.Value)) / 2
	p.Frequency = frequency(p.Tension)
	if in.TensionHigh.Known {
		p.Low, p.High = Known(frequency(in.TensionLow.Value)), Known(frequency(in.TensionHigh.Value))
	} else {
		p.Low, p.High = Known(p.Frequency*(1-tension.TuningLeeway)), Known(p.Frequency*(1+tension.TuningLeeway))
	}
}

// weighed is a belt at the width in hand.
type weighed struct {
	belt  *catalog.Belt
	width catalog.Width
}

// weight is in g per m and mm.
func (w weighed) weight() float64 { return 1000 * w.width.Weight / w.width.MM }

// takeBelt takes the width from the marking, and the weight from the sheet unless one is typed. It gives the allowable load, or 0.
func (p *Plucked) takeBelt(cat *catalog.Catalog) (allowable float64, err error) {
	m, err := p.Pluck.Design.marking(cat)
	if err != nil {
		return 0, err
	}
	belts, err := weighEach(p.Pluck.Design, m)
	if err != nil {
		return 0, err
	}
	if m.OtherMake == "" {
		allowable = slices.MinFunc(belts, func(a, b weighed) int { return cmp.Compare(a.width.Allowable, b.width.Allowable) }).width.Allowable
	}
	if p.Width = belts[0].width.MM; p.Pluck.Weight.Known {
		return allowable, nil
	}
	taken, err := oneWeightOf(belts)
	if err != nil {
		return 0, err
	}
	p.Weight = taken.weight()
	name := text.Verbatim(taken.belt.Name())
	switch origin := taken.belt.Origins[catalog.FiguresWeight]; {
	case origin == catalog.Estimated:
		p.Warnings = append(p.Warnings, text.New("The weight of {belt} is not published; this is our estimate. Give the manual's if it has one.", name))
	case origin != catalog.Published:
		p.Warnings = append(p.Warnings, text.New("The weight of {belt} is taken from another belt. Give the manual's if it has one.", name))
	default:
		p.Notes = append(p.Notes, text.New("The weight is that of {belt}.", name))
	}
	if m.OtherMake != "" {
		p.Warnings = append(p.Warnings, text.New("The catalog lacks {name}, whose weight may differ.", text.Quoted(m.OtherMake, show.MostQuoted)))
	}
	return allowable, nil
}

// weighEach lists the belts of a marking that are made in the width.
func weighEach(design Design, m catalog.Marking) (belts []weighed, firstErr error) {
	m.Length = 0 // the span stands for it
	for _, belt := range m.Belts {
		width, err := design.widthOn(m, belt)
		if err == nil {
			belts = append(belts, weighed{belt, width})
		}
		firstErr = cmp.Or(firstErr, err)
	}
	if belts == nil {
		return nil, firstErr
	}
	return belts, nil
}

func (d Design) widthOn(m catalog.Marking, belt *catalog.Belt) (catalog.Width, error) {
	d, err := d.spelledOut(m, belt)
	cord := belt.Cord(d.Cord)
	switch {
	case err != nil:
		return catalog.Width{}, err
	case cord == nil:
		return catalog.Width{}, errNoCord(belt, d.Cord)
	case !d.Width.Known:
		return catalog.Width{}, errNoWidth
	}
	widths, _, err := d.widthsToTry(belt, cord)
	if err != nil {
		return catalog.Width{}, err
	}
	return widths[0], nil
}

// oneWeightOf refuses belts that differ in weight, since neither a heavier nor a lighter one is on the safe side.
func oneWeightOf(belts []weighed) (weighed, error) {
	const alike = 1.05 // which is 2.5 % of the frequency, half of our band
	name := belts[0].belt.Name()
	belts = slices.DeleteFunc(slices.Clone(belts), func(w weighed) bool { return w.width.Weight == 0 })
	if len(belts) == 0 {
		return weighed{}, refuse(KeyWeight, "is not published for {belt}; give it in g per m and mm of width", text.Verbatim(name))
	}
	slices.SortStableFunc(belts, func(a, b weighed) int { return cmp.Compare(a.weight(), b.weight()) })
	if belts[len(belts)-1].weight() <= alike*belts[0].weight() {
		return belts[len(belts)/2], nil
	}
	var each []text.Text
	for _, w := range belts {
		each = append(each, text.Join(" ", text.Verbatim(w.belt.ID), show.Plain(w.weight())))
	}
	return weighed{}, refuse(KeyBelt, "matches belts of different weights; name one, or give the weight: {belts}", text.Join("; ", each...))
}
