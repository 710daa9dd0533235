package plaintext

import (
	"strings"
	"unicode/utf8"

	"pitchline/model/units"
)

// WrapAmounts breaks a safe line into lines that fit, and never between a number and its unit.
func WrapAmounts(line string, fits func(string) bool) []string {
	var lines []string
	current := ""
	for _, word := range wordsAndAmounts(line) {
		if longer := strings.TrimLeft(current+" "+word, " "); fits(longer) {
			current = longer
			continue
		}
		if current != "" {
			lines = append(lines, current)
		}
		current = ""
		for _, char := range word { // one that is longer than a line is broken where it must be
			if current != "" && !fits(current+string(char)) {
				lines, current = append(lines, current), ""
			}
			current += string(char)
		}
	}
	return append(lines, current)
}

func wordsAndAmounts(line string) (words []string) {
	for word := range strings.FieldsSeq(line) {
		if last := len(words) - 1; last >= 0 && isOneAmount(words[last], word) {
			words[last] += " " + word
		} else {
			words = append(words, word)
		}
	}
	return words
}

// lastBreak finds the last space up to the limit, and one within an amount only if there is no other.
func lastBreak(line string, limit int) int {
	last := strings.LastIndexByte(line[:limit+1], ' ')
	for space := last; space > 0; space = strings.LastIndexByte(line[:space], ' ') {
		if next, _, _ := strings.Cut(line[space+1:], " "); !isOneAmount(line[:space], next) {
			return space
		}
	}
	return last
}

func isOneAmount(before, word string) bool {
	return strings.HasSuffix(before, "Ø") || endsInDigit(before) && isUnit(strings.TrimRight(word, ".,;:)"))
}

func endsInDigit(word string) bool {
	last, _ := utf8.DecodeLastRuneInString(word)
	return last >= '0' && last <= '9'
}

func isUnit(word string) bool {
	for q := units.Length; q <= units.Hours; q++ {
		for _, system := range []units.System{units.Metric, units.Imperial} {
			if symbol := q.Symbol(system); word == symbol || word == ASCII(symbol) {
				return true
			}
		}
	}
	return strings.HasSuffix(word, "/min") // rpm in other languages
}
