package marking

import (
	"strings"
	"sync"
	"unicode/utf8"

	"pitchline/assets"
)

// meaning is what a word says, as assets/markings.txt names it.
type meaning string

const (
	openEnd meaning = "open"
	closed  meaning = "closed"
	brand   meaning = "make"
	version meaning = "version"
	cord    meaning = "cord"

	millimetres, centimetres, metres, inches, feet meaning = "mm", "cm", "m", "in", "ft"
	// An adjective follows its number, and a noun may stand on either side.
	wide, long, teeth, pieces            meaning = "wide", "long", "teeth", "pieces"
	width, length, pitch, toothCount, id meaning = "width", "length", "pitch", "tooth-count", "number"
)

var meanings = sync.OnceValue(func() map[string]meaning {
	all := map[string]meaning{}
	for line := range strings.Lines(assets.MarkingWords) {
		if says, words, isList := strings.Cut(line, ":"); isList && !strings.HasPrefix(line, "#") {
			for word := range strings.FieldsSeq(strings.ToUpper(words)) {
				all[word] = meaning(says)
			}
		}
	}
	return all
})

func (t Token) meaning() meaning { return meanings()[t.Text] }

// IsPlainWord reports whether a word has a meaning of its own, and so cannot stand for a maker's range.
func IsPlainWord(word Phrase) bool {
	says := meanings()[string(word)]
	return says != "" && says != brand && says != version
}

// Leftovers are the words of a marking that are not understood.
type Leftovers struct {
	Makes    []string // of makers and brands that are known by name only
	Unknown  []string // may be a make, or a version that is at least as strong
	Versions []string // may make it another belt altogether, as a second toothed face does
}

// Count is the number of all of them.
func (l Leftovers) Count() int { return len(l.Makes) + len(l.Unknown) + len(l.Versions) }

// Leftovers takes an unknown word of under four letters for a version, as such codes are short.
func (l Tokens) Leftovers() (left Leftovers) {
	for _, t := range l {
		switch says := t.meaning(); {
		case says == brand:
			left.Makes = append(left.Makes, t.Text)
		case !t.isWord() || says != "" && says != version:
		case says == version || utf8.RuneCountInString(t.Text) < 4:
			left.Versions = append(left.Versions, t.Text)
		default:
			left.Unknown = append(left.Unknown, t.Text)
		}
	}
	return left
}

// cordNames has the English name of each material that a marking may give.
var cordNames = map[string]string{
	"STAHL": "steel", "ACCIAIO": "steel", "EDELSTAHL": "stainless", "INOX": "stainless", "ARAMIDE": "aramid",
	"STAHLZUGTRÄGER": "steel", "STAHLCORD": "steel",
}

// TakeCord strikes the words for the cords' material, and gives its English name in lower case, or "".
func (l Tokens) TakeCord() (name string) {
	for i, t := range l {
		if t.meaning() != cord {
			continue
		}
		if english, isForeign := cordNames[t.Text]; isForeign {
			t.Text = english
		}
		if name == "" || name == "steel" || name == "standard" { // as in "stainless steel"
			name = strings.ToLower(t.Text)
		}
		l.blank(i, i+1)
	}
	return name
}
