package fitter

import (
	"errors"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

type anyBelt struct {
	env                 screen.Env
	pluck, beforeTyping model.Pluck
	form                form.Model
	fields              []form.Field

	plucked *model.Plucked // nil while there is a problem
	problem error
}

// AnyBelt tensions a span by the figures in a machine's manual. It leaves the design in hand alone.
func AnyBelt(env screen.Env) screen.Screen {
	a := &anyBelt{env: env}
	a.form.Host, a.form.Enter = a, a.next
	return a
}

func (a *anyBelt) Title() text.Text                     { return text.New("Tension any belt") }
func (a *anyBelt) Header() (canvas.Line, *model.Result) { return nil, nil }
func (a *anyBelt) IsTyping() bool                       { return a.form.IsTyping() }
func (a *anyBelt) BeginTyping()                         { a.beforeTyping = a.pluck }
func (a *anyBelt) MarkStale(isStale bool)               { a.EndTyping(!isStale) }

func (a *anyBelt) EndTyping(keep bool) {
	if !keep {
		a.pluck = a.beforeTyping
	}
}

// next stays on the last field, where one reading follows another.
func (a *anyBelt) next() {
	at := slices.IndexFunc(a.fields, func(f form.Field) bool { return f.Key == a.form.Current().Key })
	a.form.GoTo(a.fields[min(at+1, len(a.fields)-1)].Key)
}

func (a *anyBelt) Keys() []keys.Binding {
	if a.IsTyping() {
		return a.form.Keys()
	}
	// The common commands would act on a design that is out of sight.
	return append(a.form.Keys(), keys.Bind(keys.Letters, "", func() {}).Unlisted())
}

func (a *anyBelt) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		a.form.Type(msg)
	case screen.Refresh:
		a.pluck.Design.Units = a.env.Doc.Design().Units
		a.plucked, a.problem = model.Tune(a.env.Doc.Catalog, a.pluck)
		a.makeFields()
		a.form.Fill(msg.Area, a.fields)
		fields, _ := a.split(msg.Area.Inner())
		a.form.Fit(fields)
	}
	return nil
}

func (a *anyBelt) makeFields() {
	a.fields = nil
	edit := func(change func(*model.Pluck) error) error { return change(&a.pluck) }
	for _, in := range model.PluckInputs() {
		if in.Form == model.ChoiceForm { // the units are the designer's, and a marking names its cord
			continue
		}
		field := form.InputField(in, &a.pluck, a.pluck.Design.Units, edit)
		field.TakesWords = in.Key == model.KeyBelt
		switch {
		case a.plucked == nil || in.Value(&a.pluck).Known:
		case in.Key == model.KeyWidth:
			field.Value, field.IsDerived = text.Join("", text.Verbatim("("), units.Length.Of(a.plucked.Width), text.Verbatim(")")), true
		case in.Key == model.KeyWeight:
			field.Value, field.IsDerived = text.Join("", text.Verbatim("("), units.Plain.Of(a.plucked.Weight), text.Verbatim(")")), true
		}
		a.fields = append(a.fields, field)
	}
}

// split gives the answer its room first, and lets the fields scroll.
func (a *anyBelt) split(inner canvas.Area) (fields, answer canvas.Area) {
	const leastFields = 3
	height := min(len(a.fields)+1, max(inner.H-len(a.answer(inner)), leastFields))
	return inner.Rows(0, height), inner.Rows(height, inner.H-height)
}

// answer is empty while a value is refused, as it would be that of the value before.
func (a *anyBelt) answer(area canvas.Area) (lines []canvas.Line) {
	say := func(style canvas.Style, sentences ...text.Text) {
		for _, sentence := range sentences {
			if sentence != nil {
				lines = append(lines, wrap(area, canvas.Run{}, style, sentence)...)
			}
		}
	}
	switch {
	case a.form.HasProblem():
	case a.plucked == nil:
		say(canvas.Normal, a.problemText())
	default:
		say(styleOf(a.plucked), wording.PluckedJudgement(a.plucked))
		say(canvas.Strong, wording.PluckedAim(a.plucked))
		say(canvas.Caution, a.plucked.Warnings...)
		say(canvas.Quiet, a.plucked.Notes...)
	}
	return lines
}

// problemText names the field as the screen does.
func (a *anyBelt) problemText() text.Text {
	if input, is := errors.AsType[*model.InputError](a.problem); is {
		if at := slices.IndexFunc(a.fields, func(f form.Field) bool { return f.Key == input.Key }); at >= 0 {
			return text.Join(": ", a.fields[at].Label, input.Reason())
		}
	}
	return text.Of(a.problem)
}

func styleOf(p *model.Plucked) canvas.Style {
	switch tuning, isJudged := p.Tuning(); {
	case !isJudged:
		return canvas.Strong
	case tuning == model.InTune:
		return canvas.Good
	}
	return canvas.Bad
}

func (a *anyBelt) View(area canvas.Area) {
	fields, answer := a.split(area.Panel(a.Title(), canvas.More(a.form.HasMore())))
	a.form.View(fields, true)
	lines := a.answer(answer)
	answer.WriteLines(lines)
	if p := a.plucked; p != nil && len(lines) > 0 && len(lines)+1+largeHeight <= answer.H {
		drawDigits(answer.Rows(len(lines)+1, largeHeight), headliners(p))
	}
	area.Hint(a.form.Current().Help)
}

func headliners(p *model.Plucked) (figures []wording.Headliner) {
	if p.High.Known {
		figures = append(figures, wording.Headliner{Label: "Tune to", Quantity: units.Frequency, Value: model.Known(p.Frequency)})
	}
	if p.MeasuredTension.Known {
		figures = append(figures, wording.Headliner{Label: "Measured", Quantity: units.Force, Value: p.MeasuredTension})
	}
	return figures
}
