package model

import (
	"cmp"
	"pitchline/model/units"
	"slices"
	"strings"
)

// Setting gives one input a value, written as a user would type it in metric units.
type Setting struct {
	Key   Key
	Value string
}

// rivals are inputs that say the same thing in two ways, so that one source may give only one.
var rivals = [][2]Key{{KeyPower, KeyTorque}, {KeyRatio, KeyOutRPM}, {KeyTeeth, KeyDiameter}}

func errRivals(first, second Key) error {
	return refuse(second, "give {first} or {second}, not both", verbatim(first), verbatim(second))
}

func applied[T any](target T, settings []Setting, set func(*T, Setting) error) (T, error) {
	for _, setting := range settings {
		if err := set(&target, setting); err != nil {
			return target, err
		}
		for _, pair := range rivals {
			prefix, isFirst := strings.CutSuffix(string(setting.Key), string(pair[0]))
			isFirst = isFirst && (prefix == "" || strings.HasSuffix(prefix, ".")) // of the design, or of one wheel
			given := func(s Setting) bool { return s.Key == Key(prefix)+pair[1] && !isUnset(s.Value) }
			if isFirst && !isUnset(setting.Value) && slices.ContainsFunc(settings, given) {
				return target, errRivals(setting.Key, Key(prefix)+pair[1])
			}
		}
	}
	return target, nil
}

func isUnset(text string) bool {
	text = strings.TrimSpace(text)
	return strings.EqualFold(text, unset) || strings.EqualFold(text, "auto")
}

// changes lists the settings that turn one target into the other.
func changes[T any](inputs []*Input[T], from, to *T) (settings []Setting) {
	for _, input := range inputs {
		text := input.Get(to)
		switch {
		case text == input.Get(from):
			continue
		case text == "" && input.Form == ChoiceForm:
			text = input.Choices[0]
		case text == "" && input.Form != ProseForm:
			text = unset
		}
		settings = append(settings, Setting{input.Key, text})
	}
	return settings
}

// applyTo reads all of the settings, or on an error none.
func applyTo[T any](target *T, inputs []*Input[T], settings []Setting) error {
	changed, err := applied(*target, settings, func(t *T, s Setting) error {
		input := lookUp(inputs, s.Key)
		if input == nil {
			return unknownKey(s.Key, inputs)
		}
		return input.Set(t, s.Value, units.Metric)
	})
	if err == nil {
		*target = changed
	}
	return err
}

// lifted makes inputs of a design serve for the design within a T, some with another help.
func lifted[T any](design func(*T) *Design, helps map[Key]word, keys ...Key) (inputs []*Input[T]) {
	for _, key := range keys {
		in := InputFor(key)
		outer := &Input[T]{
			Key: key, Label: in.Label, Help: in.Help, Form: in.Form, Quantity: in.Quantity, Choices: in.Choices, kinds: in.kinds, hint: in.hint, bounds: in.bounds,
			value: func(t *T) Number { return in.Value(design(t)) },
			write: func(t *T) string { return in.Get(design(t)) },
			read: func(t *T, text string, system units.System) error {
				return in.set(design(t), cmp.Or(text, unset), system)
			},
		}
		if in.shown != nil {
			outer.shown = func(t *T) units.Text { return in.shown(design(t)) }
		}
		if help, differs := helps[key]; differs {
			outer.Help, outer.hint = string(help), help
		}
		inputs = append(inputs, outer)
	}
	return inputs
}
