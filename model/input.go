package model

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"

	"github.com/agnivade/levenshtein"

	"pitchline/model/units"
)

// Key names an input: the key in a design file, the column in a batch file and, with hyphens
// for underscores, the flag.
type Key string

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

	kinds     []Kind    // nil: every kind
	hint      text.Text // nil: Help is one phrase
	fieldHint text.Text
	bounds    bounds
	value     func(*T) Number // for a choice, its index
	store     func(*T, Number)
	read      func(*T, string, units.System) error // "" leaves the input out
	write     func(*T) string
	shown     func(*T) text.Text // of a value that is more than its amount
}

// unset is the word that leaves an input out.
const unset = "none"

// bounds are the values that a number may take.
type bounds struct{ least, most float64 }

func positive(most float64) bounds { return bounds{number.Tiny, most} }

func (b bounds) check(value float64, q units.Quantity, system units.System) error {
	whole := q != units.Count || value == math.Trunc(value)
	// Nothing is divided by a signed value, and a CAD system may well write 6e-15 for 0.
	if whole && value >= b.least && value <= b.most && (value == 0 || value >= number.Tiny || b.least < 0 || q == units.Inertia) {
		return nil
	}
	got := inUnits(system, q.Of(value).Finer(4))
	if !(math.Abs(value) < 1e15) || value != 0 && math.Abs(value) < number.Tiny {
		got = text.Number(fmt.Sprintf("%g", value))
	}
	least, most := inUnits(system, q.Of(b.least).Finer(1).Bare()), inUnits(system, q.Of(b.most).Finer(1))
	switch {
	case !whole:
		return text.Error("{value} is not a whole number; give one from {least} to {most}", text.Terms{"value": got, "least": least, "most": most})
	case value >= b.least && value <= b.most:
		return text.Error("{value} is too close to 0; give 0 or at least {least}", text.Terms{"value": got, "least": text.Number(fmt.Sprint(number.Tiny))})
	case b.least == number.Tiny:
		return text.Error("{value} is out of range; give a value above 0 and at most {most}", text.Terms{"value": got, "most": most})
	}
	return text.Error("{value} is out of range; give a value from {least} to {most}", text.Terms{"value": got, "least": least, "most": most})
}

func (b bounds) parse(typed string, q units.Quantity, system units.System) (float64, error) {
	value, err := units.Parse(typed, q, system)
	if err != nil {
		return 0, err
	}
	if b.least < 0 && math.Abs(value) < number.Tiny {
		value = 0
	}
	return value, b.check(value, q, system)
}

// AppliesTo reports whether a kind of drive has this input.
func (in *Input[T]) AppliesTo(kind Kind) bool {
	return in.kinds == nil || slices.Contains(in.kinds, kind)
}

// Set reads a value into the target, or gives an *InputError and leaves the target alone.
func (in *Input[T]) Set(target *T, typed string, system units.System) error {
	if err := in.set(target, typed, system); err != nil {
		return blame(in.Key, err)
	}
	return nil
}

func (in *Input[T]) set(target *T, typed string, system units.System) error {
	if in.Form == ProseForm {
		return in.read(target, typed, system)
	}
	typed = strings.TrimSpace(typed)
	switch {
	case typed == "":
		return text.Error(`is empty; give a value, or "none" to leave it out`)
	case isUnset(typed):
		in.leaveOut(target)
	case in.read != nil:
		return in.read(target, typed, system)
	case in.Form == ChoiceForm:
		index := slices.Index(in.Choices, strings.ToLower(typed))
		if index < 0 {
			return text.Error("{value} is not one of {choices}", text.Terms{"value": text.Quoted(typed, show.MostQuoted), "choices": typedList(in.Choices)})
		}
		in.store(target, number.NonZero(index))
	default:
		value, err := in.bounds.parse(typed, in.Quantity, system)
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

// Title is the input's Label, to be translated.
func (in *Input[T]) Title() text.Text { return text.Phrase(in.Label) }

// Hint is the input's Help, to be translated.
func (in *Input[T]) Hint() text.Text {
	if in.hint != nil {
		return in.hint
	}
	return text.Phrase(in.Help)
}

// FieldHint is Hint for a field, where choices are picked and so stand in the reader's language.
func (in *Input[T]) FieldHint() text.Text {
	if in.fieldHint != nil {
		return in.fieldHint
	}
	return in.Hint()
}

// Show is Shown in English. It is "" for a number or a text that is left out.
//
// Deprecated: use Shown, which can be translated.
func (in *Input[T]) Show(target *T, system units.System) string {
	return text.Printer{System: system}.Say(in.Shown(target))
}

// Shown is the input for a reader, or nil for a number or a text that is left out.
func (in *Input[T]) Shown(target *T) text.Text {
	value := in.Value(target)
	written := in.Get(target)
	switch {
	case in.Form == ChoiceForm:
		return shownChoice(in.Key, nameOf(in.Choices, int(value.Value)))
	case in.Key == KeyMachine && written != "":
		return text.Name(written)
	case value.Known && in.shown != nil:
		return in.shown(target)
	case value.Known:
	case written == "":
		return nil
	case in.Quantity == units.Length: // a range
		return text.Func(func(p text.Printer) string {
			from, to, _ := strings.Cut(written, "..")
			return p.Say(text.Join("..", text.Number(from), text.Number(to)))
		})
	default:
		return text.Verbatim(written)
	}
	amount := in.Quantity.Of(value.Value).Finer(1)
	if side, _, isIdler := strings.Cut(written, ":"); isIdler {
		return text.New("{side} {diameter}", text.Terms{"side": text.Name(side), "diameter": amount})
	}
	return amount
}

func shownChoice(key Key, name string) text.Text {
	if key == KeySide {
		return text.Name(name)
	}
	return text.Phrase(name)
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
		value := in.Value(target)
		isGiven := value.Known || in.value == nil && in.kinds != nil && in.Get(target) != ""
		if !isGiven {
			continue
		}
		if err := in.check(target); err != nil {
			return blame(in.Key, err)
		}
		if !in.AppliesTo(kind) {
			return refuse(in.Key, "does not apply to kind {kind}; leave it out, or use kind {other_kind}", text.Terms{
				"kind": text.Verbatim(kind.String()), "other_kind": text.Verbatim(in.kinds[0].String()),
			})
		}
	}
	return nil
}

func numberInput[T any](key Key, label, help text.Phrase, q units.Quantity, b bounds, field func(*T) *Number) *Input[T] {
	return &Input[T]{
		Key: key, Label: string(label), Help: string(help), Quantity: q, bounds: b,
		value: func(t *T) Number { return *field(t) },
		store: func(t *T, n Number) { *field(t) = n },
	}
}

func countInput[T any, E ~int](key Key, label, help text.Phrase, b bounds, field func(*T) *E) *Input[T] {
	return &Input[T]{
		Key: key, Label: string(label), Help: string(help), Quantity: units.Count, bounds: b,
		value: func(t *T) Number { return number.NonZero(int(*field(t))) },
		store: func(t *T, n Number) { *field(t) = E(n.Value) },
	}
}

func choiceInput[T any, E ~int, N ~string](key Key, label, help text.Phrase, names []N, field func(*T) *E) *Input[T] {
	in := countInput(key, label, help, bounds{0, float64(len(names) - 1)}, field)
	in.Form = ChoiceForm
	var shown []text.Text
	for _, name := range names {
		in.Choices, shown = append(in.Choices, string(name)), append(shown, shownChoice(key, string(name)))
	}
	in.fieldHint = text.New("{input}: {choices}", text.Terms{"input": help, "choices": text.Join(", ", shown...)})
	in.hint = text.New("{input}: {choices}", text.Terms{"input": help, "choices": typedList(in.Choices)})
	in.Help = in.hint.In(units.Metric)
	return in
}

func textInput[T any](key Key, label, help text.Phrase, form Form, longest int, field func(*T) *string) *Input[T] {
	return &Input[T]{
		Key: key, Label: string(label), Help: string(help), Form: form,
		write: func(t *T) string { return *field(t) },
		read: func(t *T, typed string, _ units.System) error {
			if !utf8.ValidString(typed) {
				return text.Error("is not valid UTF-8 text")
			}
			if length := utf8.RuneCountInString(typed); length > longest {
				return text.Error("has {length} characters; at most {most} fit", text.Terms{"length": text.Count(length), "most": text.Count(longest)})
			}
			if form == CodedForm {
				typed = strings.ToLower(typed)
			}
			*field(t) = typed
			return nil
		},
	}
}

func (in *Input[T]) labelled(label, help text.Phrase) *Input[T] {
	in.Label, in.Help = string(label), string(help)
	return in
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
	return refuse(Key(typed), "unknown key; the nearest known one is {key}", text.Quoted(string(nearest.Key), show.MostQuoted))
}
