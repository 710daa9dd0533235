package model

import (
	"slices"
	"strings"

	"pitchline/model/text"

	"pitchline/model/units"
)

// onSteel is μ for polyurethane on steel (ELATECH).
const onSteel = 0.7

// FrictionPreset is a published friction coefficient. Its name can be typed in place of a number.
type FrictionPreset struct {
	Name, About string
	Value       float64
}

// Title is the preset's About, to be translated.
func (p FrictionPreset) Title() units.Text { return word(p.About) }

// FrictionPresets lists them.
func FrictionPresets() []FrictionPreset {
	preset := func(name string, about word, value float64) FrictionPreset {
		return FrictionPreset{name, string(about), value}
	}
	return []FrictionPreset{
		preset("steel", "polyurethane on steel [ELATECH]", onSteel),
		preset("fabric", "tooth fabric on steel [ELATECH]", 0.35),
		preset("polyethylene", "on polyethylene [Mulco: 0.3 to 0.4]", 0.35),
	}
}

func frictionInput(key Key, label, help word, field func(*Design) *Number) *Input[Design] {
	in, presets := numberInput(key, label, help, units.Plain, bounds{0, 10}, field), FrictionPresets()
	for _, preset := range presets {
		in.Choices = append(in.Choices, preset.Name)
	}
	in.read = func(d *Design, typed string, system units.System) error {
		if at := slices.Index(in.Choices, strings.ToLower(typed)); at >= 0 {
			in.store(d, Known(presets[at].Value))
			return nil
		}
		value, err := in.bounds.parse(typed, in.Quantity, system)
		if err != nil {
			return problem("{problem}; or name one of {names}", text.Of(err), typedList(in.Choices))
		}
		in.store(d, Known(value))
		return nil
	}
	return in
}
