// Package tokens cuts a belt's marking into words and numbers, whatever stands between them.
package tokens

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Token is a run of letters in upper case, or a number with a decimal point.
type Token string

// IsNumber tells a number from a word.
func (t Token) IsNumber() bool { return t != "" && isDigit(rune(t[0])) }

// Value is a number's value, or zero.
func (t Token) Value() float64 {
	value, _ := strconv.ParseFloat(string(t), 64)
	if !t.IsNumber() {
		return 0
	}
	return value
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// List is a marking's tokens. One that has been understood is blanked, so the others keep their places.
type List []Token

// Of cuts a text. A comma or a point between two digits is a decimal mark, once in a number.
func Of(text string) (list List) {
	runes := []rune(strings.ToUpper(text))
	for start := 0; start < len(runes); {
		end := start + 1
		switch {
		case isDigit(runes[start]):
			end = endOfDigits(runes, start)
			if end+1 < len(runes) && strings.ContainsRune(".,", runes[end]) && isDigit(runes[end+1]) {
				runes[end] = '.'
				end = endOfDigits(runes, end+1)
			}
			list = append(list, Token(runes[start:end]))
		case unicode.IsLetter(runes[start]):
			for end < len(runes) && unicode.IsLetter(runes[end]) {
				end++
			}
			list = append(list, Token(runes[start:end]))
		}
		start = end
	}
	return list
}

func endOfDigits(runes []rune, at int) int {
	for at < len(runes) && isDigit(runes[at]) {
		at++
	}
	return at
}

// Phrase is a name without its spaces and signs: "STD 8M" is STD8M.
type Phrase string

// PhraseOf squeezes a name.
func PhraseOf(name string) Phrase {
	var phrase Phrase
	for _, token := range Of(name) {
		phrase += Phrase(token)
	}
	return phrase
}

// Find gives the first run of whole tokens that spells a phrase. Two numbers never join into one.
func (l List) Find(phrase Phrase) (from, to int, found bool) {
	for from = range l {
		rest := string(phrase)
		for to = from; to < len(l) && l[to] != "" && rest != ""; to++ {
			after, goesOn := strings.CutPrefix(rest, string(l[to]))
			if !goesOn || to > from && l[to].IsNumber() && l[to-1].IsNumber() {
				break
			}
			rest = after
		}
		if rest == "" && to > from {
			return from, to, true
		}
	}
	return 0, 0, false
}

// Strike blanks the first run that spells a phrase, and reports whether there was one.
func (l List) Strike(phrase Phrase) bool {
	from, to, found := l.Find(phrase)
	clear(l[from:to])
	return found
}

// HasWords reports whether a word is left.
func (l List) HasWords() bool {
	return slices.ContainsFunc(l, func(t Token) bool { return t != "" && !t.IsNumber() })
}
