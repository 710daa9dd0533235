package text

import (
	"pitchline/assets/language"
	"pitchline/model/units"
)

// Phrase is a whole sentence or label in English, and the key to its translations. Its terms have
// names in braces, so that a translation can put them in any order: "{wheel} has {teeth} teeth."
type Phrase string

// In gives the English.
func (ph Phrase) In(units.System) string { return string(ph) }

// Words gives the translation.
func (ph Phrase) Words(p Printer) string { return p.Language.Say(language.Phrase(ph)) }

// Terms gives each name in a phrase its text. A phrase with several names takes one Terms as its only
// term, so that rewording it cannot swap two values.
type Terms map[string]Text

// In is empty: Terms is a Text only so that it can stand where a term does.
func (Terms) In(units.System) string { return "" }

// countTerm is the name that Plural gives its number.
const countTerm = "count"

// Message is a phrase with its terms. It prints with %v, and marshals, as metric English.
type Message struct {
	phrase   Phrase
	terms    []Text
	isPlural bool // the first term is the count, whether the phrase names it or not
}

// New makes a message, from the text for the phrase's one name or from Terms. Several texts are
// taken in the order in which the English first names them; prefer Terms.
func New(phrase Phrase, terms ...Text) Message { return Message{phrase: phrase, terms: terms} }

// Plural chooses a phrase by a number, which either may name as {count}. The other terms are as for New.
func Plural(n int, one, other Phrase, terms ...Text) Message {
	m := Message{other, append([]Text{Count(n)}, terms...), true}
	if n == 1 {
		m.phrase = one
	}
	return m
}

// In gives the English.
func (m Message) In(system units.System) string { return m.Words(Printer{System: system}) }

func (m Message) String() string { return m.In(units.Metric) }

// MarshalText gives the English, in metric units.
func (m Message) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// Words translates the phrase and fills in its terms.
func (m Message) Words(p Printer) string {
	if len(m.terms) == 0 {
		return m.phrase.Words(p)
	}
	names := m.appendNames(make([]string, 0, 12))
	return p.Language.Fill(language.Phrase(m.phrase), names, func(at int) string { return p.Say(m.term(at, names[at])) })
}

// appendNames adds the phrase's names in the order of the terms.
func (m Message) appendNames(names []string) []string {
	if m.isPlural {
		names = append(names, countTerm)
	}
	return language.Phrase(m.phrase).AppendTerms(names)
}

// term is the text for a name, which has a place among the names, or nil.
func (m Message) term(at int, name string) Text {
	last := len(m.terms) - 1
	if last < 0 {
		return nil
	}
	if named, is := m.terms[last].(Terms); is && at >= last {
		return named[name]
	}
	if at > last {
		return nil
	}
	return m.terms[at]
}
