// Package fitter is the card for the person at the machine.
package fitter

import (
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/output/wording"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

type fitter struct {
	env       screen.Env
	measured  string
	isSettled bool // the next digit starts a new measurement
}

// New shows the viewed drive's card.
func New(env screen.Env) screen.Screen { return &fitter{env: env} }

func (f *fitter) Title() text.Text       { return text.New("Fitter's card") }
func (f *fitter) Update(tea.Msg) tea.Cmd { return nil }

func (f *fitter) Keys() []keys.Binding {
	return []keys.Binding{
		keys.BindEach(keys.Digits(".,"), "type the measured frequency", f.typeDigit),
		keys.Bind(keys.Enter, "measure again", func() { f.isSettled = true }),
		keys.Bind(keys.Delete, "correct the measurement", func() { f.measured, f.isSettled = f.measured[:max(len(f.measured)-1, 0)], false }).Ranked(keys.HelpOnly),
	}
}

func (f *fitter) typeDigit(digit string) {
	const longest = 7
	if f.isSettled {
		f.measured, f.isSettled = "", false
	}
	if len(f.measured) < longest {
		f.measured += digit
	}
}

func (f *fitter) View(area canvas.Area) {
	inner, r := area.Panel(f.Title(), nil), f.env.Viewed()
	above, span := instructions(inner, r), r.TuningSpan()
	var below []canvas.Line
	if low, _ := r.TuningRange(); low.Known {
		below = f.reading(inner, r)
	}
	if room := canvas.LargeHeight + 3; len(above)+room+len(below) <= inner.H && span.Frequency.Known {
		drawLarge(inner.Rows(len(above)+1, room-2), r, span)
		above = append(above, make([]canvas.Line, room)...)
	}
	inner.WriteLines(append(above[:max(min(len(above), inner.H-len(below)), 0)], below...))
}

func instructions(area canvas.Area, r *model.Result) (lines []canvas.Line) {
	fetch, set, tune, warn := text.New("Fetch"), text.New("Set"), text.New("Tune"), wording.LevelWord(model.Warn)
	width := area.Widest(fetch, set, tune, warn) + 2
	add := func(label text.Text, labelStyle, style canvas.Style, t text.Text) {
		lines = append(lines, area.Wrap(canvas.Run{Text: area.Padded(label, width), Style: labelStyle}, style, t)...)
	}
	if r.Verdict() == model.Fail {
		lines = area.Paragraph(canvas.Bad, text.Join(" ", text.New("FAIL: do not fit this drive."), r.Findings[0].Message))
	} else if r.Verdict() == model.Warn {
		add(warn, canvas.Caution, canvas.Normal, r.Findings[0].Message)
	}
	add(fetch, canvas.Normal, canvas.Strong, r.Order())
	for _, step := range r.Setup() {
		add(set, canvas.Normal, canvas.Strong, step)
	}
	if before := r.BeforeTuning(); before != nil {
		add(set, canvas.Normal, canvas.Strong, before)
	}
	add(tune, canvas.Normal, canvas.Normal, tuning(r))
	if assumed := wording.Assumptions(r); assumed != nil {
		add(nil, canvas.Normal, canvas.Quiet, assumed)
	}
	return lines
}

func tuning(r *model.Result) text.Text {
	span, pretension := r.TuningSpan(), wording.Amount(units.Force, r.Pretension)
	if low, high := r.TuningRange(); low.Known && span.Frequency.Known {
		return text.New("Pluck span {span} ({length}) and tune it to {frequency}. {lowest} to {highest} will do (our guide). Pretension {pretension}.",
			span.Title(), units.Length.Of(span.Length), wording.Amount(units.Frequency, span.Frequency), wording.Number(units.Frequency, low), wording.Amount(units.Frequency, high), pretension)
	}
	if r.Pretension.Known && r.PathLength.Known {
		return text.New("The belt's weight is not published, so there is no frequency. Pretension {pretension}.", pretension)
	}
	return text.New("There is no frequency to tune to until the belt fits and has a load.")
}

func drawLarge(area canvas.Area, r *model.Result, span model.Span) {
	figure := func(area canvas.Area, label text.Phrase, q units.Quantity, value model.Number) {
		if !value.Known {
			return
		}
		if fits := area.Rows(1, canvas.LargeHeight).Large(canvas.Accent, q.Of(value.Value).Bare()); fits {
			area.Write(0, 0, canvas.Strong, text.Join(", ", label, text.Unit(q)))
		}
	}
	figure(area.Sub(0, 0, area.W*2/5, area.H), "Tune to", units.Frequency, span.Frequency)
	figure(area.Sub(area.W*2/5+3, 0, area.W*3/5-3, area.H), "Centres", units.Length, r.Center)
}

func (f *fitter) reading(area canvas.Area, r *model.Result) []canvas.Line {
	typed := canvas.Plain(f.measured)
	entry := canvas.Text(canvas.Normal, text.New("Measured")).Add(canvas.Normal, canvas.Plain("  "))
	if f.isSettled {
		entry = entry.Add(canvas.Normal, canvas.Spaced(text.New("{frequency} Hz; next:", typed))).Add(canvas.Selected, canvas.Plain("_"))
	} else {
		entry = entry.Add(canvas.Selected, typed+"_").Add(canvas.Normal, canvas.Plain(" Hz"))
	}
	return append([]canvas.Line{entry}, area.Paragraph(judge(f.measured, r))...)
}

func judge(measured string, r *model.Result) (canvas.Style, text.Text) {
	hz, err := units.Parse(measured, units.Frequency, units.Metric)
	tuning, tension := r.Measured(hz)
	switch force := wording.Amount(units.Force, tension); {
	case measured == "":
		return canvas.Quiet, text.New("Type what the meter shows.")
	case err != nil:
		return canvas.Bad, text.New("frequency: {cause}", text.Of(err))
	case tuning == model.InTune:
		return canvas.Good, text.New("Right: that is a tension of {tension}.", force)
	case tuning == model.TooSlack:
		return canvas.Bad, text.New("That is {tension}: the belt is too slack. Tighten it.", force)
	default:
		return canvas.Bad, text.New("That is {tension}: the belt is too tight. Slacken it.", force)
	}
}
