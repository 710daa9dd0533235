// Package text holds what a user reads, in a form that is put into words only when it is shown:
// in the reader's language and units. The English stands in the code, where it is used.
package text

import (
	"strconv"
	"strings"

	"pitchline/assets/language"
	"pitchline/model/units"
)

// Text is something that can be worded. In gives its English.
type Text = units.Text //nolint:staticcheck // the one place that names it

// Localised is a Text that also follows a Printer's language.
type Localised interface {
	Text
	Words(Printer) string
}

// Printer puts texts into words for one reader. The zero Printer is English and metric.
type Printer struct {
	Language *language.Language
	System   units.System
}

// Say words a text. Nil is "".
func (p Printer) Say(t Text) string {
	switch t := t.(type) {
	case nil:
		return ""
	case units.Amount:
		return p.withUnit(p.Language.Decimal(t.In(p.System)))
	case Localised:
		return t.Words(p)
	}
	return t.In(p.System)
}

// rpm is the one unit whose symbol is English.
const rpm Phrase = "rpm"

// withUnit translates the symbol at the end of an amount.
func (p Printer) withUnit(amount string) string {
	if number, isSpeed := strings.CutSuffix(amount, string(rpm)); isSpeed && p.Language != nil {
		return number + rpm.Words(p)
	}
	return amount
}

// SayAll words each of the texts.
func (p Printer) SayAll(texts []Text) []string {
	words := make([]string, len(texts))
	for i, t := range texts {
		words[i] = p.Say(t)
	}
	return words
}

// Verbatim is the same in every language: a name, a code, a sign, or what a user typed.
type Verbatim string

// In gives the text as it is.
func (v Verbatim) In(units.System) string { return string(v) }

// Name is a word that is typed and stored in English, such as a machine's, and shown in the reader's language.
type Name string

// In gives the English.
func (n Name) In(units.System) string { return string(n) }

// Words gives the reader's name for it.
func (n Name) Words(p Printer) string { return p.Language.NameOf(string(n)) }

// Count is a whole number.
type Count int

// In gives its digits.
func (c Count) In(units.System) string { return strconv.Itoa(int(c)) }

// Number is a figure that is already written out with a decimal point.
type Number string

// In gives the figure as it was written.
func (n Number) In(units.System) string { return string(n) }

// Words gives the figure with the reader's decimal mark.
func (n Number) Words(p Printer) string { return p.Language.Decimal(string(n)) }

// Unit is a quantity's symbol in the reader's units.
func Unit(q units.Quantity) Text {
	return Func(func(p Printer) string { return p.withUnit(q.Symbol(p.System)) })
}

// Quoted shows what a user typed, in quotes and with no control code. It keeps at most so many characters.
func Quoted(typed string, most int) Verbatim {
	if runes := []rune(typed); len(runes) > most {
		typed = string(runes[:most])
	}
	return Verbatim(strconv.Quote(typed))
}

// Func is a text whose words depend on the reader in a way that no Message covers.
type Func func(Printer) string

// In gives the English.
func (f Func) In(system units.System) string { return f(Printer{System: system}) }

// Words calls the function.
func (f Func) Words(p Printer) string { return f(p) }

func (f Func) String() string { return f.In(units.Metric) }

// MarshalText gives the English, in metric units.
func (f Func) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

// Join sets texts one after another, and leaves out those that are nil or empty. It is for
// lists and whole sentences, never for parts of one.
func Join(separator string, items ...Text) Text {
	return Func(func(p Printer) string {
		var all strings.Builder
		for _, item := range items {
			words := p.Say(item)
			if words != "" && all.Len() > 0 {
				all.WriteString(separator)
			}
			all.WriteString(words)
		}
		return all.String()
	})
}

// And lists things: "a, b and c".
func And(items ...Text) Text {
	if last := len(items) - 1; last > 0 {
		return New("{items} and {last}", Terms{"items": Join(", ", items[:last]...), "last": items[last]})
	}
	return Join("", items...)
}
