package model

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"pitchline/model/text"
	"pitchline/model/units"
)

// Setting gives one input a value, written as a user would type it in metric units.
type Setting struct {
	Key   Key
	Value string
}

// rivals are inputs that say the same thing in two ways, so that one source may give only one.
var rivals = [][2]Key{{KeyPower, KeyTorque}, {KeyRatio, KeyOutRPM}, {KeyTeeth, KeyDiameter}}

func errRivals(first, second Key) error {
	return refuse(second, "give {first} or {second}, not both", text.Terms{"first": text.Verbatim(first), "second": text.Verbatim(second)})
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

func isUnset(typed string) bool {
	typed = strings.TrimSpace(typed)
	return strings.EqualFold(typed, unset) || strings.EqualFold(typed, "auto")
}

// changes lists the settings that turn one target into the other.
func changes[T any](inputs []*Input[T], from, to *T) (settings []Setting) {
	for _, input := range inputs {
		typed := input.Get(to)
		switch {
		case typed == input.Get(from):
			continue
		case typed == "" && input.Form == ChoiceForm:
			typed = input.Choices[0]
		case typed == "" && input.Form != ProseForm:
			typed = unset
		}
		settings = append(settings, Setting{input.Key, typed})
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
func lifted[T any](design func(*T) *Design, helps map[Key]text.Phrase, keys ...Key) (inputs []*Input[T]) {
	for _, key := range keys {
		in := InputFor(key)
		outer := &Input[T]{
			Key: key, Label: in.Label, Help: in.Help, Form: in.Form, Quantity: in.Quantity, Choices: in.Choices, kinds: in.kinds, hint: in.hint, bounds: in.bounds,
			value: func(t *T) Number { return in.Value(design(t)) },
			write: func(t *T) string { return in.Get(design(t)) },
			read: func(t *T, typed string, system units.System) error {
				return in.set(design(t), cmp.Or(typed, unset), system)
			},
		}
		if in.shown != nil {
			outer.shown = func(t *T) text.Text { return in.shown(design(t)) }
		}
		if help, differs := helps[key]; differs {
			outer.Help, outer.hint = string(help), help
		}
		inputs = append(inputs, outer)
	}
	return inputs
}

// pointOfThousands finds 1.200, which is 1200 to a German and 1.2 to an American.
var pointOfThousands = regexp.MustCompile(`(^|[^\d.,]|\.\.)([1-9]\d{0,2})\.(\d{3})($|[^\d.,]|\.\.)`)

// Readings spells out both meanings of a text such as 1.200, which Set takes for a decimal. It
// reports false if only one of them can be meant: the other is out of range, or the unit is inches.
func (in *Input[T]) Readings(typed string, system units.System) (decimal, thousands string, ambiguous bool) {
	inInches := in.Quantity == units.Length && strings.ContainsAny(strings.TrimPrefix(typed, Inside.String()), `iI"″`)
	if in.Quantity == units.Plain || system == units.Imperial || inInches || !pointOfThousands.MatchString(typed) {
		return "", "", false
	}
	decimal, thousands = typed, typed
	for range 2 { // both ends of a range, which share the dots between them
		decimal, thousands = pointOfThousands.ReplaceAllString(decimal, "$1$2.${3}0$4"), pointOfThousands.ReplaceAllString(thousands, "$1$2$3$4")
	}
	decimal = needlessZeros.ReplaceAllString(decimal, "$1$2$3")
	var scratch T
	return decimal, thousands, in.set(&scratch, decimal, system) == nil && in.set(&scratch, thousands, system) == nil
}

// needlessZeros shortens 1.2000 to 1.2 and 1.0000 to 1, and leaves 1.1250 unmistakable.
var needlessZeros = regexp.MustCompile(`(?:(\d)\.0000|(\.\d?[1-9])0{2,3})(\D|$)`)
