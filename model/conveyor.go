package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"pitchline/model/units"
)

func arrangeConveyor(r *Result) error {
	if err := cmp.Or(r.Design.checkHeldMass(), r.placeMovingPair()); err != nil {
		return err
	}
	return r.closeLoop()
}

func (d *Design) checkHeldMass() error {
	if d.HeldMass.Value > d.Mass.Value {
		return &InputError{KeyHeldMass, "is the part of the mass that is held back, so it cannot be more than the mass"}
	}
	return nil
}

// beltDrag is what it takes to move a conveyor's own belt, in N: μ·m′·a·g·cos α for the upper
// run on its bed, and m′·L·acc.
func (r *Result) beltDrag() float64 {
	d := &r.Design
	_, cos := d.slope()
	return d.FrictionInUse()*r.Width.Weight*r.Center.Value/1000*gravity*cos + r.beltMass().Value*d.Accel.Value
}

func loadConveyor(r *Result) {
	if r.Design.hasPayload() {
		r.Force = published(r.Design.payloadForce() + r.beltDrag())
	}
}

// onSteel is μ for polyurethane on steel (ELATECH).
const onSteel = 0.7

// FrictionPreset is a published friction coefficient. Its name can be typed in place of a number.
type FrictionPreset struct {
	Name, About string
	Value       float64
}

// FrictionPresets lists them.
func FrictionPresets() []FrictionPreset {
	return []FrictionPreset{
		{"steel", "polyurethane on steel [ELATECH]", onSteel},
		{"fabric", "tooth fabric on steel [ELATECH]", 0.35},
		{"polyethylene", "on polyethylene [Mulco: 0.3 to 0.4]", 0.35},
	}
}

// FrictionInUse is the typed μ, or else that of steel on a conveyor and none on an axis.
func (d *Design) FrictionInUse() float64 {
	if d.Kind == Conveyor {
		return d.Friction.Or(onSteel)
	}
	return d.Friction.Value
}

func frictionInput(key Key, label, help string, field func(*Design) *Number) *Input[Design] {
	in, presets := numberInput(key, label, help, units.Plain, bounds{0, 10}, field), FrictionPresets()
	for _, preset := range presets {
		in.Choices = append(in.Choices, preset.Name)
	}
	in.read = func(d *Design, text string, system units.System) error {
		if at := slices.Index(in.Choices, strings.ToLower(text)); at >= 0 {
			in.store(d, Known(presets[at].Value))
			return nil
		}
		value, err := in.bounds.parse(text, in.Quantity, system)
		if err != nil {
			return fmt.Errorf("%w; or name one of %s", err, strings.Join(in.Choices, ", "))
		}
		in.store(d, Known(value))
		return nil
	}
	return in
}
