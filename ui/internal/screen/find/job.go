package find

import (
	"slices"
	"strings"
	"unicode"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/panel/fields"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

func (f *finder) edit(change func(*model.Job) error) error {
	job := f.job
	if f.IsTyping() {
		job = f.beforeTyping
	}
	if err := change(&job); err != nil {
		return err
	}
	f.job, f.opened, f.isDue, f.isEdited = job, "", true, true
	return nil
}

func (f *finder) BeginTyping() { f.beforeTyping = f.job }

func (f *finder) MarkStale(isStale bool) {
	f.EndTyping(!isStale) // no part of a refused value stays in the job
	f.isStale = isStale
}

func (f *finder) EndTyping(keep bool) {
	f.isStale = false
	if !keep {
		f.job, f.isDue = f.beforeTyping, true
	}
}

func (f *finder) editDesign(change func(*model.Design) error) error {
	return f.edit(func(j *model.Job) error { return change(&j.Design) })
}

func (f *finder) offers(in *model.Input[model.Job]) bool {
	d := &f.job.Design
	isIdle := slices.Contains(fields.LoadKeys, in.Key) && !d.Uses(model.InputFor(in.Key))
	return in.Key != model.KeyUnits && in.AppliesTo(d.Kind) && !isIdle
}

func (f *finder) field(in *model.Input[model.Job]) form.Field {
	d := &f.job.Design
	field := form.InputField(in, &f.job, d.Units, f.edit)
	if slices.Contains(fields.LoadKeys, in.Key) {
		field = fields.Load(f.Env, in.Key, d, f.editDesign)
	}
	if label, has := plainLabels[in.Key]; has {
		field.Label = label
	}
	f.refine(&field)
	if f.machine != nil {
		f.inMachinesWords(&field)
	}
	if in.Key == f.answer.advice.Field {
		field.Level = model.Fail
	}
	return field
}

func (f *finder) refine(field *form.Field) {
	switch field.Key {
	case model.KeyKind:
		field.Clear, field.Step = nil, f.stepKind
		field.Help = text.New("←→: power between two shafts, linear (door, lift, gantry) or conveyor")
	case model.KeyCenter:
		field.Value = f.centers(func(mm float64) text.Text { return wording.Amount(units.Length, model.Known(mm)) })
	case model.KeySpeed, model.KeyAccel:
		fields.Derive(field, &f.job.Design, f.job.Design.InUse(field.Key))
	case model.KeyServiceFactor:
		if r := f.Highlighted(); r != nil && f.job.Design.Machine != "" {
			fields.Derive(field, &f.job.Design, model.Known(r.ServiceFactor))
		}
	case model.KeySort:
		field.Clear = func() error {
			return f.edit(func(j *model.Job) error {
				j.Sort = model.Recommended
				return nil
			})
		}
		field.Help = text.New("←→: recommended, size, width, safety or ratio")
	case model.KeyMaker:
		field.Step = stepThrough(f.Doc.Catalog.Makers(), f.job.Maker, field.Set)
	case model.KeyBelt:
		var belts []string
		for _, belt := range f.Doc.Catalog.Belts() {
			belts = append(belts, belt.ID)
		}
		field.Step = stepThrough(belts, f.job.Design.Belt, field.Set)
	}
}

func (f *finder) stepKind(by int) error {
	kinds := slices.DeleteFunc(model.Kinds(), func(k model.Kind) bool { return k == model.Layout }) // its wheels are typed, not searched
	err := f.edit(func(j *model.Job) error {
		*j = j.OfKind(keys.ItemAfter(kinds, j.Design.Kind, by))
		return nil
	})
	f.front, f.focus = f.firstKeys(), model.KeyKind
	return err
}

// stepThrough goes through choices, and through none of them.
func stepThrough(choices []string, current string, set func(string) error) func(int) error {
	choices = append([]string{"none"}, choices...)
	at := max(slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, current) }), 0)
	return func(by int) error { return set(choices[keys.Cycle(at, by, len(choices))]) }
}

func (f *finder) centers(length func(mm float64) text.Text) text.Text {
	low, high := f.job.CenterLow, f.job.CenterHigh
	switch {
	case !low.Known:
		return text.Verbatim("-")
	case !high.Known:
		return text.Join(" ", length(low.Value), text.Verbatim("±5 %"))
	}
	from := text.Func(func(p text.Printer) string { // without its unit
		shown := p.Say(length(low.Value))
		return strings.TrimRightFunc(shown, func(r rune) bool { return !unicode.IsDigit(r) })
	})
	return text.Join("..", from, length(high.Value))
}
