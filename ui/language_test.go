package ui

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/store"
)

var termOrLetter = regexp.MustCompile(`\{\w+\}|[A-Za-z]`)

// pseudo is a third longer than English, and in Cyrillic letters, so that any Latin word on a
// screen has bypassed translation.
var pseudo = &language.Language{DecimalComma: true, Translate: func(phrase language.Phrase) string {
	words := strings.Split(string(phrase), " ")
	owed := 0.0
	for i, word := range words {
		words[i] = termOrLetter.ReplaceAllStringFunc(word, func(match string) string {
			if len(match) > 1 {
				return match
			}
			return string('а' + rune(match[0]%26))
		})
		if !strings.Contains(word, "{") {
			owed += float64(utf8.RuneCountInString(word)+min(i, 1)) / 3
			words[i] += strings.Repeat("ж", int(owed+0.5))
			owed -= float64(int(owed + 0.5))
		}
	}
	return strings.Join(words, " ")
}}

var latinWord = regexp.MustCompile(`[A-Za-z]{3,}`)

// sameInEveryLanguage are the words of names, codes, units and what is typed.
func sameInEveryLanguage(d *driver) []string {
	same := []string{"Pitchline rpm lbf ssh host export format drive pdf card dxf svg csv xlsx txt toml code", d.result().OrderCode(), d.result().Order().In(0)}
	for _, belt := range catalog.Builtin().Belts() {
		same = append(same, belt.Maker, belt.Name(), belt.ID, belt.Source, belt.OrderCode(catalog.Steel, 10, 100))
	}
	for _, example := range store.Examples(d.Catalog) {
		same = append(same, example.Name)
	}
	for _, machine := range model.Machines() {
		same = append(same, machine.Name)
	}
	for _, in := range model.Inputs() {
		same = append(same, strings.Join(in.Choices, " "))
	}
	for _, finding := range d.viewed().Findings {
		same = append(same, string(finding.Rule))
	}
	return latinWord.FindAllString(strings.Join(same, " "), -1)
}

var shareCode = regexp.MustCompile(`PL1-\S+(\n\S+)*`)

func TestEveryScreenIsTranslatedAndWholeInALongerLanguage(t *testing.T) {
	for _, s := range tour() {
		t.Run(s.name, func(t *testing.T) {
			d := s.reach(t, func(o *Options) { o.Language = pseudo }).isWhole()
			same := sameInEveryLanguage(d)
			for _, word := range latinWord.FindAllString(shareCode.ReplaceAllString(d.screen(), ""), -1) {
				if isOverlay(d.top()) && strings.Contains(strings.Join(same, " "), word) {
					continue // the box covers the rest of it
				}
				if isCurve := strings.Trim(word, "cpO") == ""; !isCurve && !slices.Contains(same, word) {
					t.Fatalf("%q is not translated on\n%s", word, d.screen())
				}
			}
		})
	}
}

func TestEveryWorkingIsWholeInALongerLanguage(t *testing.T) {
	for _, design := range []string{brokenAT5, gantry, conveyor, ring(4)} {
		d := start(t, design, func(o *Options) { o.Language = pseudo }).keys("e Home")
		for range model.Figures() {
			d.isWhole().keys("Down")
		}
	}
}
