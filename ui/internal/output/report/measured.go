package report

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

// MeasuredResult is Result with a frequency in Hz that was measured on the tuning span. That
// follows the verdict at once, as the verdict is the design's and says nothing of the belt as fitted.
func (p *Page) MeasuredResult(r *model.Result, hz float64) {
	p.headline(r)
	p.heading(measuredHeading(r, hz))
	p.paragraph(wording.Judgement(r, hz))
	if low, high := r.TuningRange(); high.Known {
		least, most := r.TensionBand()
		span := r.TuningSpan()
		p.pairs([][]text.Text{
			{text.New("Span"), text.Join(", ", span.Title(), units.Length.Of(span.Length))},
			{text.New("Band (our guide)"), text.Join(", ", wording.Band(units.Frequency, low, high), wording.Band(units.Force, least, most))},
		})
		if remarks := text.Join(" ", wording.BeltDoubts(r), r.BeforeTuning()); p.line(remarks) != "" {
			p.paragraph(remarks)
		}
	}
	p.details(r)
}

func measuredHeading(r *model.Result, hz float64) text.Text {
	measured := units.Frequency.Of(hz).Finer(2)
	switch tuning, tension := r.Measured(hz); {
	case !tension.Known:
		return text.New("Measured {frequency}: NOT JUDGED", measured)
	case tuning == model.TooSlack:
		return text.New("Measured {frequency}: TOO SLACK", measured)
	case tuning == model.TooTight:
		return text.New("Measured {frequency}: TOO TIGHT", measured)
	}
	return text.New("Measured {frequency}: within the band", measured)
}

// MeasuredJSON is JSON with a frequency in Hz that was measured on the tuning span.
func MeasuredJSON(r *model.Result, hz float64) []byte {
	tuning, tension := r.Measured(hz)
	judgement, note := tuning.String(), wording.BeltDoubts(r)
	if !tension.Known {
		judgement, note = "", wording.Judgement(r, hz)
	}
	low, high := r.TuningRange()
	return resultObject(r).number("measured_hz", model.Known(hz)).number("measured_tension_n", tension).
		text("measured_judgement", judgement).text("measured_note", text.Printer{}.Say(note)).
		number("frequency_min_hz", low).number("frequency_max_hz", high).end()
}
