package form

import (
	"math"
	"strconv"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/typed"
	"pitchline/ui/internal/widget/keys"
)

// Blank is the value of a field whose input is left out.
const Blank text.Verbatim = "-"

// InputField builds the field for any input of any target. edit applies a change to the target.
func InputField[T any](in *model.Input[T], target *T, system units.System, edit func(func(*T) error) error) Field {
	f := Field{Key: in.Key, Label: in.Title(), Help: in.FieldHint(), Value: in.Shown(target)}
	if f.Value == nil {
		f.Value = Blank
	}
	set := func(value string) error {
		if err := typed.RefuseTwoReadings(in, value, system); err != nil {
			return err
		}
		return edit(func(t *T) error { return in.Set(t, value, system) })
	}
	f.Clear = func() error { return set("none") }
	value := in.Value(target)
	if in.Form == model.ChoiceForm {
		f.Step = func(by int) error { return set(in.Choices[keys.Cycle(int(value.Value), by, len(in.Choices))]) }
		return f
	}
	f.Set = set
	if in.Form == model.NumberForm {
		f.Step = func(by int) error { return set(Stepped(in.Quantity, value, by, system)) }
	}
	return f
}

// Stepped is a value some round steps away, as it would be typed in the unit on display.
func Stepped(q units.Quantity, value model.Number, by int, system units.System) string {
	shown := 0.0
	if value.Known {
		shown = q.Shown(value.Value, system)
	}
	for range max(by, -by) {
		size := 1.0
		switch {
		case q == units.Temperature, q == units.Angle:
			size = 5
		case q == units.Inertia: // a small rotor has a millionth of a kg·m²
			size = units.RoundStep(max(shown, 1e-8) / 30)
		case q == units.Plain && math.Abs(shown) < 1:
			size = 0.05
		case q != units.Count && math.Abs(shown) > 1e-3:
			size = units.RoundStep(math.Abs(shown) / 30)
		}
		if by > 0 {
			shown = (math.Floor(shown/size+1e-6) + 1) * size
		} else {
			shown = (math.Ceil(shown/size-1e-6) - 1) * size
		}
	}
	if q == units.Inertia {
		return strconv.FormatFloat(shown, 'g', 6, 64)
	}
	return strconv.FormatFloat(shown, 'f', 8, 64)
}
