package report

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

// Plucked gives a span's frequency or tension first, and then what that rests on.
func (p *Page) Plucked(plucked *model.Plucked) {
	in := &plucked.Pluck
	p.System = in.Design.Units
	p.heading(text.Join(" ", wording.PluckedJudgement(plucked), wording.PluckedAim(plucked)))
	rows := [][]text.Text{
		{text.New("Span"), units.Length.Of(in.Span.Value).Finer(1)},
		{text.New("Width"), units.Length.Of(plucked.Width).Finer(1)},
		{text.New("Weight"), wording.PluckedWeight(plucked)},
	}
	if in.TensionHigh.Known {
		rows = append(rows, []text.Text{text.New("Tension"), wording.Band(units.Force, in.TensionLow, in.TensionHigh)})
	} else if in.TensionLow.Known {
		rows = append(rows, []text.Text{text.New("Tension"), wording.Amount(units.Force, in.TensionLow)})
	}
	p.pairs(rows)
	for _, remark := range slices.Concat(plucked.Warnings, plucked.Notes) {
		p.paragraph(remark)
	}
}

// PluckedJSON is Plucked for a program.
func PluckedJSON(p *model.Plucked) []byte {
	judgement := ""
	if tuning, isJudged := p.Tuning(); isJudged {
		judgement = tuning.String()
	}
	sentence := func(t text.Text) []byte { return quoted(text.Printer{}.Say(t)) }
	return object{}.number("frequency_hz", model.Known(p.Frequency)).number("frequency_min_hz", p.Low).number("frequency_max_hz", p.High).
		number("tension_n", model.Known(p.Tension)).number("span_mm", p.Pluck.Span).number("width_mm", model.Known(p.Width)).
		number("weight_g_m_mm", model.Known(p.Weight)).number("measured_hz", p.Pluck.Measured).number("measured_tension_n", p.MeasuredTension).
		text("measured_judgement", judgement).raw("warnings", list(p.Warnings, sentence)).raw("notes", list(p.Notes, sentence)).end()
}
