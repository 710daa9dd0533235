package ui

import (
	"strings"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
)

func (a *app) kindField(f *field) {
	f.clear, f.open = nil, a.pickKind
	f.step = func(by int) error {
		return a.replace(a.result.As(itemAfter(model.Kinds(), a.design.Kind, by)))
	}
}

// wheelsField stands for all the wheels of a layout, and leads to their editor.
func (a *app) wheelsField() field {
	f := field{
		key: model.KeyWheel, label: "Wheels", value: report.Plural(len(a.design.Wheels), "wheel"), note: "l edits",
		help: "press l to add, move and change the wheels on the drawing", open: a.openEditor, opens: "edit",
	}
	for _, finding := range a.result.Findings {
		if finding.Field == model.KeyWheel || strings.HasPrefix(string(finding.Field), string(model.KeyWheel)+".") {
			f.level = max(f.level, finding.Level)
		}
	}
	return f
}

func (a *app) omegaField(f *field) {
	least, set := a.result.MinIdler(model.Back), f.set
	f.help = "diameter of the two idlers of an omega drive; Del goes back to two pulleys"
	if a.design.Omega.Known {
		f.note = "min " + units.Length.Of(least).Number(a.design.Units)
		return
	}
	f.step = func(int) error { return set(units.Length.Exact(least) + " mm") }
}

func (a *app) frictionField(f *field) {
	a.derive(f, model.Known(a.design.FrictionInUse()))
	if a.design.Kind == model.Conveyor {
		f.open, f.help = a.pickFriction, "μ between the belt and its bed: 0.7 on steel, 0.35 with fabric or on PE"
	}
}

func (a *app) travelSpeedField(f *field) { f.note = a.figure(model.FigureMotorRPM) }

func (a *app) pickKind() {
	a.pick("Kind", func() (variants []variant) {
		for _, kind := range model.Kinds() {
			variants = append(variants, variant{kind.Title(), a.result.As(kind), kind == a.design.Kind})
		}
		return variants
	})
}

func (a *app) pickFriction() {
	a.pick("Friction", func() (variants []variant) {
		for _, preset := range model.FrictionPresets() {
			d := a.design
			d.Friction = model.Known(preset.Value)
			variants = append(variants, variant{units.Plain.Of(preset.Value).In(d.Units) + " " + preset.About, d, preset.Value == a.design.FrictionInUse()})
		}
		return variants
	})
}
