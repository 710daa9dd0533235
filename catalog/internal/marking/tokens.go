// Package marking reads a belt's profile and size from a text, as shops, parts lists and makers
// write them. It knows the trade's ways of writing, and no catalog. Sizes are in mm.
package marking

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Token is a run of letters in upper case, or a number with a decimal point. One that has been
// understood has no Text, so the others keep their places.
type Token struct {
	Text string
	sign rune // the last before it, or a space; zero if it touches the token before
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func (t Token) isNumber() bool { return t.Text != "" && isDigit(rune(t.Text[0])) }
func (t Token) isWord() bool   { return t.Text != "" && !t.isNumber() }

func (t Token) is(words ...string) bool { return slices.Contains(words, t.Text) }

// value is a number's value, or zero.
func (t Token) value() float64 {
	if !t.isNumber() {
		return 0
	}
	value, _ := strconv.ParseFloat(t.Text, 64)
	return value
}

func (t Token) isOneOf(values ...float64) bool { return slices.Contains(values, t.value()) }

// Tokens are those of one text.
type Tokens []Token

// at is empty beyond either end.
func (l Tokens) at(i int) Token {
	if i < 0 || i >= len(l) {
		return Token{sign: ' '}
	}
	return l[i]
}

func (l Tokens) has(words ...string) bool {
	return slices.ContainsFunc(l, func(t Token) bool { return t.is(words...) })
}

func (l Tokens) blank(from, to int) {
	for i := from; i < to; i++ {
		l[i].Text = ""
	}
}

var (
	respellings = strings.NewReplacer(`"`, " IN ", "″", " IN ", "”", " IN ", "''", " IN ", "×", " X ", "*", " X ", "#", " NO ", "GEN3", "GEN III", "GEN 3", "GEN III")
	// A fraction is in inches. It needs a word after it, as T2/4 is none.
	fraction = regexp.MustCompile(`(?:\b([1-6])[- ]|^|([^\d.,/]))(\d{1,2})/(2|4|5|8|16)\s*(?:IN\b|INCH(?:ES)?\b|ZOLL\b|POLLICI\b|(W\b|WIDE|WIDTH|PITCH))`)
)

func inDecimals(written string) string {
	parts := fraction.FindStringSubmatch(written)
	whole, above, below := Token{Text: parts[1]}.value(), Token{Text: parts[3]}.value(), Token{Text: parts[4]}.value()
	if above >= below {
		return written
	}
	return parts[2] + " " + strconv.FormatFloat(whole+above/below, 'f', -1, 64) + " IN " + parts[5]
}

// Cut makes tokens of a text. A comma or a point between two digits is a decimal mark, once in a number.
func Cut(text string) (list Tokens) {
	text = respellings.Replace(strings.ToUpper(text))
	if strings.Contains(text, "/") {
		text = fraction.ReplaceAllStringFunc(text, inDecimals)
	}
	runes, sign := []rune(text), ' '
	for start, end := 0, 1; start < len(runes); start, end = end, end+1 {
		switch first := runes[start]; {
		case isDigit(first):
			end = endOf(runes, start, isDigit)
			if end+1 < len(runes) && strings.ContainsRune(".,", runes[end]) && isDigit(runes[end+1]) {
				runes[end] = '.'
				end = endOf(runes, end+1, isDigit)
			}
			number := string(runes[start:end])
			if start > 0 && runes[start-1] == '.' && (start == 1 || runes[start-2] == ' ') && !strings.Contains(number, ".") {
				number = "0." + number
			}
			list, sign = append(list, Token{number, sign}), 0
		case unicode.IsLetter(first):
			end = endOf(runes, start, unicode.IsLetter)
			list, sign = append(list, Token{string(runes[start:end]), sign}), 0
		case sign == 0 || !unicode.IsSpace(first):
			sign = first
		}
	}
	return list
}

func endOf(runes []rune, at int, goesOn func(rune) bool) int {
	for at < len(runes) && goesOn(runes[at]) {
		at++
	}
	return at
}

// Phrase is a name without its spaces and signs: "STD 8M" is STD8M.
type Phrase string

// PhraseOf squeezes a name.
func PhraseOf(name string) (phrase Phrase) {
	for _, token := range Cut(name) {
		phrase += Phrase(token.Text)
	}
	return phrase
}

// find gives the first run of whole tokens that spells a phrase. Two numbers never join into one.
func (l Tokens) find(phrase Phrase) (from, to int, found bool) {
	for from = range l {
		rest := string(phrase)
		for to = from; to < len(l) && l[to].Text != "" && rest != ""; to++ {
			after, goesOn := strings.CutPrefix(rest, l[to].Text)
			if !goesOn || to > from && l[to].isNumber() && l[to-1].isNumber() {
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

// Spells reports whether some run spells a phrase.
func (l Tokens) Spells(phrase Phrase) bool {
	_, _, found := l.find(phrase)
	return found
}

// Strike blanks the first run that spells a phrase, and reports whether there was one.
func (l Tokens) Strike(phrase Phrase) bool {
	from, to, found := l.find(phrase)
	l.blank(from, to)
	return found
}
