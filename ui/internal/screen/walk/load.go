package walk

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/widget/form"
)

// exampleKeys are the inputs that an example load is made of.
var exampleKeys = []model.Key{model.KeyRPM, model.KeyPower, model.KeyMass, model.KeySpeed, model.KeyAccel, model.KeyFriction}

// withoutExampleLoad keeps a suggested speed, which a capacity needs.
func withoutExampleLoad(d, given model.Design) model.Design {
	if !given.Power.Known {
		d.Power = model.Number{}
	}
	if !given.Mass.Known {
		d.Mass = model.Number{}
	}
	return d
}

// withExampleLoad is the design in hand, with a load that suits its width and pulleys if it has none.
func (w *walk) withExampleLoad() model.Design {
	d := w.Doc.Design()
	if w.Doc.Result().Force.Known {
		return d
	}
	if len(d.Wheels) > 0 && len(w.Given.Wheels) == 0 { // only a layout without wheels is given an example
		d.Wheels = nil
	}
	return model.Suggest(w.Doc.Catalog, d)
}

// hasLoad reports whether the user has given one.
func (w *walk) hasLoad() bool {
	g := w.Given
	if g.Power.Known || g.Torque.Known || g.Motor.Power > 0 || g.Mass.Known || g.Force.Known {
		return true
	}
	return len(g.Wheels) > 0 && w.Doc.Result().Force.Known // it is on the wheels
}

func (w *walk) hasExampleLoad() bool {
	d := w.Doc.Design()
	return d.Power.Known && !w.Given.Power.Known || d.Mass.Known && !w.Given.Mass.Known
}

// markExamples labels the values of the load that the user has not given.
func (w *walk) markExamples(fields []form.Field) {
	d := w.Doc.Design()
	for i, f := range fields {
		if in := model.InputFor(f.Key); slices.Contains(exampleKeys, f.Key) && in.Value(&d).Known && !in.Value(&w.Given).Known {
			fields[i].Note = text.New("example")
		}
	}
}
