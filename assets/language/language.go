// Package language translates English phrases and fills in their named terms. Most code uses it
// through model/text; the packages that lie below that one use it directly, for their errors.
package language

import (
	"slices"
	"strings"
)

// Phrase is a whole sentence or label in English, and the key to its translations. Its terms have
// names in braces, so that a translation can put them in any order: "{wheel} has {teeth} teeth."
type Phrase string

// Language turns English phrases into another language's. Nil is English.
type Language struct {
	Translate    func(Phrase) string
	DecimalComma bool
	// Names has, for a word that is typed and stored in English, what it is called here. The first is shown.
	Names map[string][]string

	code, title string
}

// Code is the language's two letters, as in a locale.
func (l *Language) Code() string {
	if l == nil {
		return english
	}
	return l.code
}

// Title is what the language calls itself.
func (l *Language) Title() string {
	if l == nil {
		return "English"
	}
	return l.title
}

// NameOf gives the name to show for a word that is stored in English.
func (l *Language) NameOf(word string) string {
	if l == nil || l.Names[word] == nil {
		return word
	}
	return l.Names[word][0]
}

// Say translates a phrase that has no terms.
func (l *Language) Say(phrase Phrase) string {
	if l == nil || phrase == "" {
		return string(phrase)
	}
	return l.Translate(phrase)
}

// Decimal gives a number that is written with a point the language's decimal mark.
func (l *Language) Decimal(number string) string {
	if l == nil || !l.DecimalComma {
		return number
	}
	ends := strings.Split(number, "..") // of a range
	for i, end := range ends {
		ends[i] = strings.Replace(end, ".", ",", 1)
	}
	return strings.Join(ends, "..")
}

// Fill translates a phrase, and puts in each name's place the term at its index among the names.
func (l *Language) Fill(phrase Phrase, names []string, term func(index int) string) string {
	var words strings.Builder
	rest := l.Say(phrase)
	words.Grow(len(rest) + 8*len(names))
	for rest != "" {
		before, name, after := cutTerm(rest)
		words.WriteString(before)
		if at := slices.Index(names, name); at >= 0 {
			words.WriteString(term(at))
		}
		rest = after
	}
	return words.String()
}

// AppendTerms adds the names in braces, each once, in the order in which they first stand.
func (phrase Phrase) AppendTerms(names []string) []string {
	for _, name, rest := cutTerm(string(phrase)); name != ""; _, name, rest = cutTerm(rest) {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func cutTerm(words string) (before, name, after string) {
	before, rest, opens := strings.Cut(words, "{")
	name, after, closes := strings.Cut(rest, "}")
	if !opens || !closes {
		return words, "", ""
	}
	return before, name, after
}
