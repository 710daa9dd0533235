package library

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Index is entries in the order of their paths. It is shared, and must not be changed.
type Index []*Entry

// Broken are the entries that cannot be opened.
func (index Index) Broken() Index {
	return index.where(func(e *Entry) bool { return e.Problem != nil })
}

func (index Index) where(holds func(*Entry) bool) (kept Index) {
	for _, entry := range index {
		if holds(entry) {
			kept = append(kept, entry)
		}
	}
	return kept
}

// Search gives the entries that hold every word: first those that are called just so, then
// those with the words together in their name or path, then those with them together elsewhere.
func (index Index) Search(typed string) Index {
	phrase := fold(withoutEnding(typed))
	words := strings.Fields(phrase)
	if len(words) == 0 {
		return index
	}
	var called, named, together, scattered Index
	for _, e := range index {
		switch {
		case slices.ContainsFunc(words, func(word string) bool { return !holds(e.searched, word) }):
		case slices.Contains(e.labels, phrase):
			called = append(called, e)
		case holds(e.place, phrase), slices.ContainsFunc(e.labels, func(label string) bool { return holds(label, phrase) }):
			named = append(named, e)
		case holds(e.searched, phrase):
			together = append(together, e)
		default:
			scattered = append(scattered, e)
		}
	}
	return slices.Concat(called, named, together, scattered)
}

// holds finds a number only from its first digit, or the 3 of "Pump 3" would be found in most belts' lengths.
func holds(folded, word string) bool {
	isDigit := func(char byte) bool { return '0' <= char && char <= '9' }
	for from := 0; ; {
		at := strings.Index(folded[from:], word)
		if at < 0 {
			return false
		}
		at += from
		if at == 0 || !isDigit(word[0]) || !isDigit(folded[at-1]) {
			return true
		}
		from = at + 1
	}
}

var umlauts = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss")

// fold makes case, accents, the decimal mark and the signs between words count for nothing.
func fold(words string) string { return plain(umlauts.Replace(lowered(words))) }

// foldBothWays lets Förderer be found as Foerderer and as Forderer, on a keyboard without umlauts.
func foldBothWays(words string) string {
	if !strings.ContainsFunc(words, func(r rune) bool { return r > unicode.MaxASCII }) {
		return fold(words)
	}
	folded := []string{fold(words)}
	for word := range strings.FieldsSeq(lowered(words)) {
		if strings.ContainsAny(word, "äöü") {
			folded = append(folded, fold(plain(word)))
		}
	}
	return strings.Join(folded, " ")
}

func lowered(words string) string { return strings.ToLower(norm.NFC.String(words)) }

func plain(words string) string {
	return singleSpaced(strings.Map(func(r rune) rune {
		switch {
		case r == ',':
			return '.'
		case r == '/', r == '\\', r == '-', r == '_':
			return ' '
		case r > unicode.MaxASCII && unicode.Is(unicode.Mn, r):
			return -1
		}
		return r
	}, norm.NFD.String(words)))
}

func singleSpaced(words string) string { return strings.Join(strings.Fields(words), " ") }
