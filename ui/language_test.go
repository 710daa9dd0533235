package ui

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/store"
)

var termOrLetter = regexp.MustCompile(`\{\w+\}|[A-Za-z]`)

// pseudo is a third longer than English, and in Cyrillic letters, so that any Latin word on a
// screen has bypassed translation.
var pseudo = &language.Language{
	DecimalComma: true, Names: map[string][]string{"inside": {"внутрижж"}, "back": {"спинка"}},
	Translate: func(phrase language.Phrase) string {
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
	},
}

var latinWord = regexp.MustCompile(`[A-Za-z]{3,}`)

// sameInEveryLanguage are the words of names, codes, units and what is typed.
func sameInEveryLanguage(d *driver) []string {
	same := []string{
		"Pitchline English Deutsch Italiano lang lbf ssh host export format drive pdf card dxf svg csv xlsx txt toml code",
		text.Printer{Language: pseudo}.Say(d.result().Order()),
	}
	for _, belt := range catalog.Builtin().Belts() {
		same = append(same, belt.Maker, belt.Name(), belt.ID)
		if belt.HasOrderPattern() {
			same = append(same, belt.OrderCode(catalog.Steel, 10, 100))
		}
	}
	for _, example := range store.Examples(d.Catalog) {
		same = append(same, example.Name)
	}
	for _, machine := range model.Machines() {
		same = append(same, machine.Name)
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

func TestEveryWorkingIsWholeInALongerLanguage(t *testing.T) { readEveryWorking(t, pseudo) }

func readEveryWorking(t *testing.T, l *language.Language) {
	for _, design := range []string{brokenAT5, gantry, conveyor, ring(4)} {
		d := start(t, design, speaking(l)).keys("e Home")
		for range model.Figures() {
			d.isWhole().keys("Down")
		}
	}
}

func speaking(l *language.Language) func(*Options) { return func(o *Options) { o.Language = l } }

func eachTranslation(t *testing.T, test func(*testing.T, *language.Language)) {
	skipIfShort(t, "runs in every language; the pseudo-language stands in for them")
	for _, l := range language.All()[1:] {
		t.Run(l.Code(), func(t *testing.T) { test(t, l) })
	}
}

// plainEnglish has words that neither German nor Italian uses. The pseudo-language finds the rest.
var plainEnglish = regexp.MustCompile(`(?i)\b(the|and|with|teeth|belt|pulley|width|speed|load|inside|back|rpm|pump|is|not|of)\b`)

func TestEveryScreenIsWholeInEachLanguage(t *testing.T) {
	eachTranslation(t, func(t *testing.T, l *language.Language) {
		for _, s := range tour() {
			t.Run(s.name, func(t *testing.T) {
				d := s.reach(t, speaking(l)).isWhole()
				shown := d.screen()
				for _, belt := range catalog.Builtin().Belts() { // a publication keeps its title
					for word := range strings.FieldsSeq(l.Say(language.Phrase(belt.Source))) {
						shown = strings.ReplaceAll(shown, " "+word, " ")
					}
				}
				for _, finding := range d.viewed().Findings {
					shown = strings.ReplaceAll(shown, string(finding.Rule), "")
				}
				if word := plainEnglish.FindString(shown); word != "" {
					t.Errorf("%q is English on\n%s", word, d.screen())
				}
				spelt := s.reach(t, speaking(l), inASCII).isWhole().screen()
				if strings.ContainsFunc(spelt, func(r rune) bool { return r > unicode.MaxASCII }) {
					t.Errorf("not in ASCII:\n%s", spelt)
				}
			})
		}
	})
}

func TestEveryWorkingIsWholeInEachLanguage(t *testing.T) {
	eachTranslation(t, func(t *testing.T, l *language.Language) { readEveryWorking(t, l) })
}

// A hint that does not fit its border is left out, so no other test sees that it is too long.
func TestAHintThatShowsInEnglishShowsInEachLanguage(t *testing.T) {
	hint := func(d *driver) string {
		lines := strings.Split(d.screen(), "\n")
		return strings.TrimFunc(lines[len(lines)-2], func(r rune) bool { return !unicode.IsLetter(r) })
	}
	eachTranslation(t, func(t *testing.T, l *language.Language) {
		for _, s := range tour() {
			english, translated, steps := s.reach(t), s.reach(t, speaking(l)), 1
			if slices.Contains([]string{"workbench", "find", "clues", "form", "answered", "load", "job"}, s.name[strings.LastIndex(s.name, " ")+1:]) {
				steps = 30
			}
			for range steps {
				if hint(english) != "" && hint(translated.isWhole()) == "" {
					t.Errorf("%s: no room for %q", s.name, hint(english))
				}
				english.keys("Down")
				translated.keys("Down")
			}
		}
	})
}

func TestSwitchingLeavesNothingOfTheOldLanguage(t *testing.T) {
	german := language.All()[1]
	for _, s := range sampleIfShort(tour()) {
		switched := s.reach(t)
		switched.grant(screen.Speak{Language: german})
		switched.settle()
		if word := plainEnglish.FindString(switched.screen()); word != "" && !plainEnglish.MatchString(s.reach(t, speaking(german)).screen()) {
			t.Errorf("%s: %q is left on\n%s", s.name, word, switched.screen())
		}
	}
}
