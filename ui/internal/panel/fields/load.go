package fields

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/dialog/picker"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
)

func (m maker) kind(f *form.Field) {
	f.Value, f.Clear = m.d.Kind.PlainName(), nil
	f.Step = func(by int) error { return m.Doc.Replace(m.r.As(keys.ItemAfter(model.Kinds(), m.d.Kind, by))) }
	f.Open = m.picks("Kind of drive", func(r *model.Result) (variants []picker.Variant) {
		for _, kind := range model.Kinds() {
			variants = append(variants, picker.Variant{Name: kind.Heading(), Design: r.As(kind), IsCurrent: kind == r.Design.Kind})
		}
		return variants
	})
}

func (m maker) rpm(f *form.Field) {
	if speed := m.r.BeltSpeed; speed.Known {
		f.Note = units.Speed.Of(speed.Value)
	}
	m.derive(f, m.r.Wheels[0].RPM) // of a turning move
	if !f.IsDerived {
		m.stepFrom(f, model.Known(1400))
	}
}

func (m maker) duty(f *form.Field) {
	if m.d.Machine != "" {
		return
	}
	f.Note, f.IsDerived = text.New("factor {factor}", units.Plain.Of(m.r.ServiceFactor)), m.d.ServiceFactor.Known
}

func (m maker) friction(f *form.Field) {
	m.derive(f, model.Known(m.d.FrictionInUse()))
	if slidesOnABed := (&model.Design{Kind: m.d.Kind}).FrictionInUse() > 0; !slidesOnABed {
		return
	}
	f.Help = text.New("μ between the belt and its bed: 0.7 on steel, 0.35 with fabric or on PE")
	f.Open = m.picks("Friction", func(r *model.Result) (variants []picker.Variant) {
		for _, preset := range model.FrictionPresets() {
			d := r.Design
			d.Friction = model.Known(preset.Value)
			variants = append(variants, picker.Variant{
				Name: text.Join(" ", units.Plain.Of(preset.Value), preset.Title()), Design: d, IsCurrent: preset.Value == r.Design.FrictionInUse()})
		}
		return variants
	})
}
