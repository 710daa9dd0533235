package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"pitchline/model/units"
)

// Key names an input: the key in a design file, the column in a batch file and, with hyphens
// for underscores, the flag.
type Key string

// InputError says which input cannot be used, and why.
type InputError struct {
	Key   Key
	Cause string
}

func (e *InputError) Error() string { return string(e.Key) + ": " + e.Cause }

// Form is the sort of value that an input takes.
type Form int

// The forms of input.
const (
	NumberForm Form = iota
	ChoiceForm      // one of Choices
	CodedForm       // a short text with its own syntax, such as back:60
	ProseForm       // free text that no figure depends on
)

// Input describes one input of a T. Every face builds its flags, keys, columns and fields from these.
type Input[T any] struct {
	Key         Key
	Label, Help string
	Form        Form
	Quantity    units.Quantity
	Choices     []string // of a choice the first is the default; of a number they are named values

	kinds  []Kind // nil: every kind
	bounds bounds
	value  func(*T) Number // for a choice, its index
	store  func(*T, Number)
	read   func(*T, string, units.System) error // "" leaves the input out
	write  func(*T) string
}

// unset is the word that leaves an input out.
const unset = "none"

// bounds are the values that a number may take.
type bounds struct{ least, most float64 }

// tiny keeps quotients finite: nothing real is this small and not zero.
const tiny = 1e-6

func positive(most float64) bounds { return bounds{tiny, most} }

func (b bounds) check(value float64, q units.Quantity, system units.System) error {
	whole := q != units.Count || value == math.Trunc(value)
	// Nothing is divided by a signed value, and a CAD system may well write 6e-15 for 0.
	if whole && value >= b.least && value <= b.most && (value == 0 || value >= tiny || b.least < 0) {
		return nil
	}
	got := q.Of(value).Finer(4).In(system)
	if !(math.Abs(value) < 1e15) || value != 0 && math.Abs(value) < tiny {
		got = fmt.Sprintf("%g", value)
	}
	span := "from " + q.Of(b.least).Finer(1).Number(system) + " to "
	if b.least == tiny {
		span = "above 0 and at most "
	}
	span += q.Of(b.most).Finer(1).In(system)
	switch {
	case !whole:
		return fmt.Errorf("%s is not a whole number; give one %s", got, span)
	case value >= b.least && value <= b.most:
		return fmt.Errorf("%s is too close to 0; give 0 or at least %g", got, tiny)
	}
	return fmt.Errorf("%s is out of range; give a value %s", got, span)
}

func (b bounds) parse(text string, q units.Quantity, system units.System) (float64, error) {
	value, err := units.Parse(text, q, system)
	if err != nil {
		return 0, err
	}
	if b.least < 0 && math.Abs(value) < tiny {
		value = 0
	}
	return value, b.check(value, q, system)
}

// AppliesTo reports whether a kind of drive has this input.
func (in *Input[T]) AppliesTo(kind Kind) bool {
	return in.kinds == nil || slices.Contains(in.kinds, kind)
}

// Set reads a value into the target, or gives an *InputError and leaves the target alone.
func (in *Input[T]) Set(target *T, text string, system units.System) error {
	if err := in.set(target, text, system); err != nil {
		return &InputError{in.Key, err.Error()}
	}
	return nil
}

func (in *Input[T]) set(target *T, text string, system units.System) error {
	if in.Form == ProseForm {
		return in.read(target, text, system)
	}
	text = strings.TrimSpace(text)
	switch {
	case text == "":
		return errors.New(`is empty; give a value, or "none" to leave it out`)
	case isUnset(text):
		in.leaveOut(target)
	case in.read != nil:
		return in.read(target, text, system)
	case in.Form == ChoiceForm:
		index := slices.Index(in.Choices, strings.ToLower(text))
		if index < 0 {
			return fmt.Errorf("%.40q is not one of %s", text, strings.Join(in.Choices, ", "))
		}
		in.store(target, published(index))
	default:
		value, err := in.bounds.parse(text, in.Quantity, system)
		if err != nil {
			return err
		}
		in.store(target, Known(value))
	}
	return nil
}

func (in *Input[T]) leaveOut(target *T) {
	if in.store != nil {
		in.store(target, Number{})
		return
	}
	_ = in.read(target, "", units.Metric) // no input refuses to be left out
}

// Get gives the metric text that Set reads back exactly, or "" for an input left out or at its default.
func (in *Input[T]) Get(target *T) string {
	if in.write != nil {
		return in.write(target)
	}
	switch value := in.value(target); {
	case !value.Known:
		return ""
	case in.Form == ChoiceForm:
		return nameOf(in.Choices, int(value.Value))
	default:
		return in.Quantity.Exact(value.Value)
	}
}

// Value gives a numeric input's metric value, or the index of a choice.
func (in *Input[T]) Value(target *T) Number {
	if in.value == nil {
		return Number{}
	}
	return in.value(target)
}

// Show words the input for a reader. It is "" for a number or a text that is left out.
func (in *Input[T]) Show(target *T, system units.System) string {
	value := in.Value(target)
	switch {
	case in.Form == ChoiceForm:
		return nameOf(in.Choices, int(value.Value))
	case !value.Known:
		return in.Get(target)
	}
	amount := in.Quantity.Of(value.Value).Finer(1).In(system)
	if prefix, _, coded := strings.Cut(in.Get(target), ":"); coded {
		return prefix + " " + amount
	}
	return amount
}

// check guards against a value that a Go caller stored directly.
func (in *Input[T]) check(target *T) error {
	if value := in.Value(target); value.Known {
		return in.bounds.check(value.Value, in.Quantity, units.Metric)
	}
	return nil
}

func validate[T any](inputs []*Input[T], target *T, kind Kind) error {
	for _, in := range inputs {
		if err := in.check(target); err != nil {
			return &InputError{in.Key, err.Error()}
		}
		if !in.AppliesTo(kind) && in.Value(target).Known {
			return &InputError{in.Key, fmt.Sprintf("does not apply to kind %s; leave it out, or use kind %s", kind, in.kinds[0])}
		}
	}
	return nil
}

func numberInput[T any](key Key, label, help string, q units.Quantity, b bounds, field func(*T) *Number) *Input[T] {
	return &Input[T]{
		Key: key, Label: label, Help: help, Quantity: q, bounds: b,
		value: func(t *T) Number { return *field(t) },
		store: func(t *T, n Number) { *field(t) = n },
	}
}

func countInput[T any, E ~int](key Key, label, help string, b bounds, field func(*T) *E) *Input[T] {
	return &Input[T]{
		Key: key, Label: label, Help: help, Quantity: units.Count, bounds: b,
		value: func(t *T) Number { return published(int(*field(t))) },
		store: func(t *T, n Number) { *field(t) = E(n.Value) },
	}
}

func choiceInput[T any, E ~int](key Key, label, help string, names []string, field func(*T) *E) *Input[T] {
	in := countInput(key, label, help+": "+strings.Join(names, ", "), bounds{0, float64(len(names) - 1)}, field)
	in.Form, in.Choices = ChoiceForm, names
	return in
}

func textInput[T any](key Key, label, help string, form Form, longest int, field func(*T) *string) *Input[T] {
	return &Input[T]{
		Key: key, Label: label, Help: help, Form: form,
		write: func(t *T) string { return *field(t) },
		read: func(t *T, text string, _ units.System) error {
			if !utf8.ValidString(text) {
				return errors.New("is not valid UTF-8 text")
			}
			if length := utf8.RuneCountInString(text); length > longest {
				return fmt.Errorf("has %d characters; at most %d fit", length, longest)
			}
			if form == CodedForm {
				text = strings.ToLower(text)
			}
			*field(t) = text
			return nil
		},
	}
}

// replaces makes the input clear another that says the same thing differently.
func (in *Input[T]) replaces(other func(*T) *Number) *Input[T] {
	store := in.store
	in.store = func(t *T, n Number) {
		store(t, n)
		if n.Known {
			*other(t) = Number{}
		}
	}
	return in
}

func lookUp[T any](inputs []*Input[T], key Key) *Input[T] {
	for _, in := range inputs {
		if in.Key == key {
			return in
		}
	}
	return nil
}

func unknownKey[T any](key Key, inputs []*Input[T]) *InputError {
	typed := fmt.Sprintf("%.40s", key)
	distance := func(in *Input[T]) int {
		return min(levenshtein.ComputeDistance(strings.ToLower(typed), string(in.Key)),
			levenshtein.ComputeDistance(strings.ToLower(typed), strings.ToLower(in.Label))+1)
	}
	nearest := slices.MinFunc(inputs, func(a, b *Input[T]) int { return distance(a) - distance(b) })
	return &InputError{Key(typed), fmt.Sprintf("unknown key; the nearest known one is %q", nearest.Key)}
}
