package ui

import (
	"fmt"
	"strings"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
)

// fitter is the card for the person at the machine.
type fitter struct {
	app      *app
	measured string
	settled  bool // the next digit starts a new measurement
}

func (a *app) openFitter() { a.push(&fitter{app: a}) }

func (f *fitter) title() string { return "Fitter's card" }

func (f *fitter) keys() []binding {
	const longest = 7
	return []binding{
		bindKeys("0-9", "type the measured frequency", func(digit string) {
			if f.settled {
				f.measured, f.settled = "", false
			}
			if len(f.measured) < longest {
				f.measured += digit
			}
		}, strings.Split("0123456789.,", "")...),
		bind("Enter", "measure again", func() { f.settled = true }),
		bind("Del", "correct the measurement", func() { f.measured, f.settled = f.measured[:max(len(f.measured)-1, 0)], false }).ranked(helpOnly),
	}
}

func (f *fitter) draw(area canvas.Area) {
	inner, r := area.Panel(f.title(), ""), f.app.viewed()
	system := r.Design.Units
	var above []canvas.Line
	if r.Verdict() == model.Fail {
		above = inner.Paragraph(canvas.Bad, "FAIL: do not fit this drive. "+r.Findings[0].Message.In(system))
	} else if r.Verdict() == model.Warn {
		above = inner.Wrap(canvas.Run{Text: "WARN   ", Style: canvas.Caution}, canvas.Normal, r.Findings[0].Message.In(system))
	}
	above = append(above, inner.Wrap(canvas.Run{Text: "Fetch  "}, canvas.Strong, r.MakerAndCode())...)
	for _, step := range r.Setup() {
		above = append(above, inner.Wrap(canvas.Run{Text: "Set    "}, canvas.Strong, step.In(system))...)
	}
	span := r.TuningSpan()
	tune, below := "There is no frequency to tune to until the belt fits and has a load.", []canvas.Line(nil)
	if low, high := r.TuningRange(); low.Known {
		tune = fmt.Sprintf("Pluck span %s (%s) and tune it to %s. %s to %s will do (our guide). Pretension %s.", span.Name,
			units.Length.Of(span.Length).In(system), f.app.amount(units.Frequency, span.Frequency),
			report.Number(units.Frequency, low, system), f.app.amount(units.Frequency, high), f.app.amount(units.Force, r.Pretension))
		if step := r.BeforeTuning(); step != nil {
			tune = step.In(system) + " " + tune
		}
		below = f.reading(inner, r)
	} else if r.Pretension.Known && r.PathLength.Known {
		tune = "The belt's weight is not published, so there is no frequency. Pretension " + f.app.amount(units.Force, r.Pretension) + "."
	}
	above = append(above, inner.Wrap(canvas.Run{Text: "Tune   "}, canvas.Normal, tune)...)
	if assumed := report.Assumptions(r); assumed != "" {
		above = append(above, inner.Wrap(canvas.Run{Text: "       "}, canvas.Quiet, assumed)...)
	}
	if room := canvas.LargeHeight + 3; len(above)+room+len(below) <= inner.H && span.Frequency.Known {
		drawLarge(inner.Rows(len(above)+1, room-2), r, span)
		above = append(above, make([]canvas.Line, room)...)
	}
	inner.WriteLines(append(above[:max(min(len(above), inner.H-len(below)), 0)], below...))
}

func drawLarge(area canvas.Area, r *model.Result, span model.Span) {
	figure := func(area canvas.Area, label string, q units.Quantity, value model.Number) {
		if value.Known && area.Rows(1, canvas.LargeHeight).Large(canvas.Accent, q.Of(value.Value).Number(r.Design.Units)) {
			area.Write(0, 0, canvas.Strong, label+", "+q.Symbol(r.Design.Units))
		}
	}
	figure(area.Sub(0, 0, area.W*2/5, area.H), "Tune to", units.Frequency, span.Frequency)
	figure(area.Sub(area.W*2/5+3, 0, area.W*3/5-3, area.H), "Centres", units.Length, r.Center)
}

func (f *fitter) reading(area canvas.Area, r *model.Result) []canvas.Line {
	lines := []canvas.Line{canvas.Text(canvas.Normal, "Measured  ").Add(canvas.Selected, f.measured+"_").Add(canvas.Normal, " Hz")}
	if f.settled {
		lines[0] = canvas.Text(canvas.Normal, "Measured  "+f.measured+" Hz; next: ").Add(canvas.Selected, "_")
	}
	hz, err := units.Parse(f.measured, units.Frequency, units.Metric)
	switch tuning, tension := r.Measured(hz); {
	case f.measured == "":
		return append(lines, area.Paragraph(canvas.Quiet, "Type what the meter shows.")...)
	case err != nil:
		return append(lines, area.Paragraph(canvas.Bad, "frequency: "+err.Error())...)
	case tuning == model.InTune:
		return append(lines, area.Paragraph(canvas.Good, "Right: that is a tension of "+f.app.amount(units.Force, tension)+".")...)
	default:
		advice := map[model.Tuning]string{model.TooSlack: "too slack. Tighten it.", model.TooTight: "too tight. Slacken it."}[tuning]
		return append(lines, area.Paragraph(canvas.Bad, "That is "+f.app.amount(units.Force, tension)+": the belt is "+advice)...)
	}
}
