package model

import (
	"fmt"
	"slices"
	"strings"

	"pitchline/model/units"
)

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
