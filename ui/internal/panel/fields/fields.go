// Package fields makes a form's fields of the design in hand.
package fields

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/dialog/picker"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/form"
)

// maker makes the fields of one result.
type maker struct {
	screen.Env
	r *model.Result
	d *model.Design
}

// Of gives the fields of the design's inputs that keep lets through.
func Of(env screen.Env, keep func(model.Key) bool) []form.Field {
	m, inputs := maker{env, env.Doc.Result(), new(env.Doc.Design())}, model.Inputs()
	fields := make([]form.Field, 0, len(inputs)*2/3)
	for _, in := range inputs {
		if in.Key == model.KeyZ1 && len(m.d.Wheels) > 0 && keep(in.Key) {
			fields = append(fields, m.wheels()) // in place of the two pulleys
		}
		if in.Key == model.KeyDwell && m.d.Uses(in) && keep(model.KeyMove) {
			fields = append(fields, m.moves())
		}
		if in.Form == model.ProseForm || in.Key == model.KeyBeltTeeth || !m.d.Uses(in) || isListed(m.d, in.Key) || !keep(in.Key) {
			continue
		}
		f := m.field(in)
		if refine := refinements[in.Key]; refine != nil {
			refine(m, &f)
		}
		inPlainWords(&f)
		f.Level = LevelAt(m.r, in.Key)
		if in.Key == model.KeyIdler {
			fields = append(fields, m.sideAndSize(f)...)
			continue
		}
		fields = append(fields, f)
	}
	return fields
}

// field is an input's field before any refinement.
func (m maker) field(in *model.Input[model.Design]) form.Field {
	edit := Editor(m.Doc.Edit)
	switch {
	case slices.Contains(LoadKeys, in.Key):
		return Load(m.Env, in.Key, m.d, edit)
	case in.Key == model.KeyLength:
		return form.InputField(in, m.d, m.d.Units, func(change func(*model.Design) error) error {
			return edit(func(d *model.Design) error {
				d.YieldTo(in.Key) // the field stands for belt_teeth too
				return change(d)
			})
		})
	}
	return form.InputField(in, m.d, m.d.Units, edit.Yielding(in.Key))
}

// LevelAt is that of the worst finding that points to a field.
func LevelAt(r *model.Result, key model.Key) model.Level {
	for _, finding := range r.Findings {
		if finding.Field == key || key == model.KeyLength && finding.Field == model.KeyBeltTeeth {
			return finding.Level
		}
	}
	return model.Pass
}

// refinements add to a field what only the result or the catalog can tell. An input without an
// entry gets a plain field.
var refinements = map[model.Key]func(maker, *form.Field){
	model.KeyBelt: maker.belt, model.KeyWidth: maker.width, model.KeyCord: maker.cord, model.KeyLength: maker.length,
	model.KeyZ1: maker.driver, model.KeyZ2: maker.driven, model.KeyIdler: maker.idler, model.KeyCenter: maker.center, model.KeyOmega: maker.omega,
	model.KeyKind: maker.kind, model.KeyRPM: maker.rpm, model.KeyFriction: maker.friction, model.KeyDuty: maker.duty,
	model.KeySpeed:         maker.speed,
	model.KeyAccel:         func(m maker, f *form.Field) { m.derive(f, m.d.InUse(model.KeyAccel)) },
	model.KeyBelts:         func(m maker, f *form.Field) { m.derive(f, model.Known(1)) },
	model.KeyPower:         func(m maker, f *form.Field) { m.derive(f, m.r.PowerOf(m.r.Force)) },
	model.KeyTorque:        func(m maker, f *form.Field) { m.derive(f, m.r.TorqueOf(m.r.Force)) },
	model.KeyServiceFactor: func(m maker, f *form.Field) { m.derive(f, model.Known(m.r.ServiceFactor)) },
	model.KeyTemperature:   startingAt(20),

	model.KeyGearRatio: maker.gearRatio, model.KeyGearEfficiency: maker.efficiency, model.KeyServoCurve: maker.curve,
	model.KeyLoadInertia: startingAt(0.01), model.KeyGearInertia: startingAt(1e-5), model.KeyServoInertia: startingAt(1e-4),
	model.KeyServoRPM: startingAt(3000), model.KeyAngle: startingAt(90), model.KeyRampTime: startingAt(0.1), model.KeyDwell: startingAt(0.5),
	model.KeyMaxStretch: startingAt(0.5), model.KeyMinFrequency: startingAt(20), model.KeyMaxShaftLoad: startingAt(1000),
	model.KeyCleatPitch: startingAt(100), model.KeyCleatThickness: startingAt(5),
}

func (m maker) speed(f *form.Field) {
	m.derive(f, m.d.InUse(model.KeySpeed))
	f.Note = model.FigureFor(model.FigureMotorRPM).Shown(m.r)
}

// Derive shows what an input that was left out comes to, and lets the arrows step from there.
func Derive(f *form.Field, d *model.Design, value model.Number) {
	if in := model.InputFor(f.Key); value.Known && !in.Value(d).Known {
		ShowDerived(f, in.Quantity, value, d.Units)
	}
}

// ShowDerived is Derive for any field that is known to be left out.
func ShowDerived(f *form.Field, q units.Quantity, value model.Number, system units.System) {
	set := f.Set
	f.Value, f.IsDerived = bracketed(q.Of(value.Value)), true
	f.Step = func(by int) error { return set(form.Stepped(q, value, by, system)) }
}

func (m maker) derive(f *form.Field, value model.Number) { Derive(f, m.d, value) }

func bracketed(t text.Text) text.Text {
	return text.Join("", text.Verbatim("("), t, text.Verbatim(")"))
}

// stepFrom gives the arrows a place to start on an input that was left out.
func (m maker) stepFrom(f *form.Field, start model.Number) {
	if in, set := model.InputFor(f.Key), f.Set; !in.Value(m.d).Known {
		f.Step = func(by int) error { return set(form.Stepped(in.Quantity, start, by, m.d.Units)) }
	}
}

// picks is an action that lists variants of whatever design is then in hand.
func (m maker) picks(title text.Phrase, variants func(*model.Result) []picker.Variant) func() {
	return func() {
		m.Post(screen.Push{Screen: picker.New(m.Env, title, func() []picker.Variant { return variants(m.Doc.Result()) })})
	}
}

// LeastTeeth is the note on a pulley: the least size for a full life if it has not that, or else the least of all.
func LeastTeeth(r *model.Result, wheel int) text.Text {
	if teeth := r.LongLivedTeeth(wheel); teeth > 0 && r.Wheels[wheel].Teeth >= r.MinTeeth() {
		return text.New("better {least}", text.Count(teeth))
	}
	return needs(r, text.Count(r.MinTeeth()))
}

// LeastIdler is the note on an idler.
func LeastIdler(r *model.Result, side model.Side) text.Text {
	return needs(r, units.Length.Of(r.MinIdler(side)))
}

func needs(r *model.Result, least text.Text) text.Text {
	if r.Belt.Origins[catalog.FiguresMinimums] != catalog.Published {
		return text.New("{least}, borrowed", least)
	}
	return text.New("needs {least}", least)
}

// isTooSmall reports whether a pulley's note must say what it needs.
func isTooSmall(r *model.Result, wheel int) bool {
	return r.Wheels[wheel].Teeth < r.MinTeeth() || r.LongLivedTeeth(wheel) > 0
}
