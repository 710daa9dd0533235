package find

import (
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/jobs"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
)

func (f *finder) question(key model.Key) (jobs.Question, bool) {
	if f.machine != nil {
		questions := f.machine.Asks(&f.job)
		if at := slices.IndexFunc(questions, func(q jobs.Question) bool { return q.Key == key }); at >= 0 {
			return questions[at], true
		}
	}
	return jobs.Question{}, false
}

// inMachinesWords makes a field one of the machine's questions or assumptions, if it is one.
func (f *finder) inMachinesWords(field *form.Field) {
	if q, is := f.question(field.Key); is {
		f.ask(field, q)
	}
	for _, a := range f.machine.Assumptions {
		if a.Key != field.Key {
			continue
		}
		field.Label, field.Help, field.Note = a.Label, text.New("your own value, in place of our assumption"), nil
		if f.isAssumed(a.Key) {
			field.Note, field.Help = text.New("assumed"), text.New("our assumption; change it if you know better")
			if a.Value == "none" {
				field.Value = text.New("none")
			} else if a.Key == model.KeyCenter {
				field.Value = text.New("any")
			}
		}
		if a.Value != "" { // to leave it out would be to assume nothing, unseen
			field.Clear = func() error {
				return f.edit(func(j *model.Job) error { return jobs.Input(a.Key).Set(j, a.Value, units.Metric) })
			}
		}
	}
}

func (f *finder) isAssumed(key model.Key) bool {
	in := jobs.Input(key)
	return in.Get(&f.job) == in.Get(new(f.machine.Start()))
}

func (f *finder) ask(field *form.Field, q jobs.Question) {
	in, system, set := jobs.Input(q.Key), f.job.Design.Units, field.Set
	field.Label, field.Help = q.Label, nil
	field.Set = func(typed string) error {
		if q.Key == model.KeyOutRPM && strings.Contains(typed, ":") {
			return f.setRatio(typed)
		}
		typed, err := q.WithUnit(typed, system)
		if err != nil {
			return err
		}
		return set(typed)
	}
	switch example := q.ExampleValue(); {
	case !q.IsAnswered(&f.job):
		field.Value = text.Join(" ", text.Verbatim("?"), q.Unit(system))
		if q.Optional {
			field.Value = text.New("any")
		}
		if example.Known && field.Step != nil {
			field.Step = func(int) error { return set(form.Stepped(in.Quantity, example, 0, system)) }
		}
	case q.Key == model.KeyOutRPM && f.job.Ratio.Known:
		field.Value = text.Join(":", units.Plain.Of(f.job.Ratio.Value), text.Verbatim("1"))
		field.Clear = func() error { return f.setRatio("") }
	case q.Key == model.KeyMaxStretch:
		field.Value = text.Join("", text.Verbatim("±"), field.Value)
	case q.Key == model.KeyMotor: // its poles show in the speed below
		field.Value = units.Power.Of(f.job.Design.Motor.Power).Finer(1)
	case q.InMetres(system) && q.Key == model.KeyCenter:
		field.Value = f.centers(jobs.Metres)
	case q.InMetres(system):
		field.Value = jobs.Metres(in.Value(&f.job).Value)
	}
}

func (f *finder) frequencyField() form.Field {
	set := func(typed string) error {
		return f.editDesign(func(d *model.Design) error { return d.SetMotorFrequency(typed) })
	}
	field := form.Field{Key: jobs.Frequency.Key, Label: jobs.Frequency.Label, Value: text.Verbatim("? Hz"), Help: text.New("type 50 or 60"), Set: set}
	hz, _ := f.job.Design.MotorFrequency()
	if hz != 0 {
		field.Value = units.Frequency.Of(float64(hz))
	}
	field.Step = func(int) error {
		if hz == 60 {
			return set("50")
		}
		return set("60")
	}
	return field
}

func (f *finder) setRatio(typed string) error {
	return f.edit(func(j *model.Job) error { return jobs.Input(model.KeyRatio).Set(j, typed, j.Design.Units) })
}

// prompt is the question or the assumption under the cursor, in full.
func (f *finder) prompt(area canvas.Area, key model.Key) []canvas.Line {
	if q, is := f.question(key); is {
		lines := area.Paragraph(canvas.Strong, q.Text)
		if example := q.ExampleValue(); example.Known {
			system := f.job.Design.Units
			shown := jobs.Input(key).Quantity.Of(example.Value).Bare()
			if q.InMetres(system) {
				shown = units.Plain.Of(example.Value / 1000)
			}
			hint := text.New("In {unit}, such as {example}.", text.Terms{"unit": q.Unit(system), "example": shown})
			if key == model.KeyRatio {
				hint = text.New("Such as {example}:1.", text.Verbatim(q.Example))
			}
			lines = append(lines, area.Paragraph(canvas.Normal, hint)...)
		}
		return lines
	}
	for _, a := range f.machine.Assumptions {
		if a.Key == key && f.isAssumed(key) {
			return area.Paragraph(canvas.Normal, a.Text)
		}
	}
	return nil
}

// assumed lists our values, for when their fields are out of sight.
func (f *finder) assumed() text.Text {
	var values []text.Text
	for _, field := range f.fields() {
		isOurs := func(a jobs.Assumption) bool { return a.Key == field.Key && f.isAssumed(a.Key) }
		if f.machine != nil && slices.ContainsFunc(f.machine.Assumptions, isOurs) {
			values = append(values, text.Join(" ", field.Label, field.Value))
		}
	}
	if values == nil {
		return nil
	}
	return text.New("We assumed: {values}.", text.Join(", ", values...))
}

func (f *finder) stillOpen() text.Text {
	var labels []text.Text
	for _, q := range f.unanswered() {
		labels = append(labels, q.Label)
	}
	return text.New("The belts appear here once every question has its answer. Still open: {questions}.", text.Join(", ", labels...))
}

// next goes to the next open question, and to the results when there is none.
func (f *finder) next() {
	f.form.Accept()
	if f.IsTyping() {
		return
	}
	open := append(f.unanswered(), f.optionalNext()...)
	if len(open) == 0 {
		f.toResults()
		return
	}
	f.focus = open[0].Key
}

// optionalNext is the optional question right below the cursor, if that has no answer. Enter stops at it once, and then goes on.
func (f *finder) optionalNext() []jobs.Question {
	if f.machine == nil {
		return nil
	}
	for i, q := range f.machine.Questions[1:] {
		if q.Optional && !q.IsAnswered(&f.job) && f.machine.Questions[i].Key == f.form.Current().Key {
			return []jobs.Question{q}
		}
	}
	return nil
}

// showsStretch reports whether accuracy was asked about or is required.
func (f *finder) showsStretch() bool {
	_, isAsked := f.question(model.KeyMaxStretch)
	return isAsked || f.answer.job.Design.MaxStretch.Known
}
