package ownsheet

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"pitchline/model/text"
)

// Size is what is known of a figure beforehand. It settles whether 1.200 is 1200 or 1.2.
type Size int

// The sizes.
const (
	AnySize Size = iota
	Small        // never reaches a thousand
	Large        // is not printed with three decimals
)

var (
	numberPattern = regexp.MustCompile(`^(\d{1,12}([.,]\d{1,12})?|[.,]\d{1,12}|[1-9]\d?/[1-9]\d?)$`)
	twoReadings   = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	// grouped has the mark between the thousands as its only part.
	grouped = regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:(\.)\d{3}){1,3}(?:,\d+)?|(?:(,)\d{3}){1,3}(?:\.\d+)?|(?:([ '’\x{a0}\x{2009}\x{202f}])\d{3}){1,3}(?:[.,]\d+)?)$`)
	// lostThousands is what is left of 10 000 or 1 050 once it has been split at the space.
	lostThousands = regexp.MustCompile(`^0\d\d([.,]\d+)?$`)
)

func isNumber(word string) bool { return numberPattern.MatchString(word) || grouped.MatchString(word) }

// thousandsMark gives the mark of a word that can only be read with one, or "".
func thousandsMark(word string) string {
	if found := grouped.FindStringSubmatch(word); found != nil && !twoReadings.MatchString(word) {
		return strings.Join(found[1:], "")
	}
	return ""
}

// decimalMark gives the mark that the words prove to be the decimal one, or "" if they prove none or both.
func decimalMark(words []string) string {
	proved := map[string]bool{}
	for _, word := range words {
		word = strings.TrimSuffix(word, "*")
		if mark := thousandsMark(word); mark == "." || mark == "," {
			proved[map[string]string{".": ",", ",": "."}[mark]] = true
		} else if at := strings.IndexAny(word, ".,"); at >= 0 && isNumber(word) && !twoReadings.MatchString(word) {
			proved[word[at:at+1]] = true
		}
	}
	switch {
	case proved["."] == proved[","]:
		return ""
	case proved["."]:
		return "."
	}
	return ","
}

// number reads a word. decimal is the mark that its neighbours use, if they show one.
func number(word string, size Size, decimal string) (float64, error) {
	if !isNumber(word) || lostThousands.MatchString(word) {
		return 0, text.Error("{word} is not a figure", text.Quoted(word, 20))
	}
	if above, below, isFraction := strings.Cut(word, "/"); isFraction {
		return plain(above) / plain(below), nil
	}
	if mark := thousandsMark(word); mark != "" {
		return plain(strings.ReplaceAll(word, mark, "")), nil
	}
	if !twoReadings.MatchString(word) {
		return plain(word), nil
	}
	switch mark := word[len(word)-4 : len(word)-3]; {
	case size == Small || mark == decimal:
		return plain(word), nil
	case size == Large || decimal != "":
		return plain(strings.Replace(word, mark, "", 1)), nil
	default:
		return 0, text.Error("{word} can be read in two ways; write {decimal} or {whole}", text.Terms{
			"word": text.Verbatim(word), "decimal": text.Verbatim(word + "0"), "whole": text.Verbatim(strings.Replace(word, mark, "", 1)),
		})
	}
}

func plain(digits string) float64 {
	figure, _ := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64) // 0 for a blank
	return figure
}

// Number reads one typed figure, which may have a minus.
func Number(typed string, size Size) (float64, error) {
	digits, isNegative := strings.CutPrefix(strings.TrimSpace(typed), "-")
	figure, err := number(strings.TrimRight(digits, ".,"), size, "")
	if isNegative {
		figure = -figure
	}
	return figure, err
}

// times converts a unit, and leaves no noise of the binary fraction in the sheet.
func times(figure, factor float64) float64 { return math.Round(figure*factor*1e6) / 1e6 }

// lineOf writes figures so that each has one reading.
func lineOf(figures []float64) string {
	words := make([]string, len(figures))
	for i, figure := range figures {
		if words[i] = written(figure); twoReadings.MatchString(words[i]) {
			words[i] += "0"
		}
	}
	return strings.Join(words, " ") + "\n"
}

func linesOf(rows [][]float64) string {
	var lines strings.Builder
	for _, row := range rows {
		lines.WriteString(lineOf(row))
	}
	return lines.String()
}
