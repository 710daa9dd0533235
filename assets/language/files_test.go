package language_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"

	"pitchline/assets/language"
)

// eachFile runs a test on the phrases of each language's file.
func eachFile(t *testing.T, test func(t *testing.T, translations map[language.Phrase]string)) {
	for _, code := range language.Codes()[1:] {
		t.Run(code, func(t *testing.T) {
			var file struct {
				Phrases map[string]map[language.Phrase]string
			}
			content, err := os.ReadFile(code + ".toml")
			if err == nil {
				err = toml.Unmarshal(content, &file)
			}
			if err != nil {
				t.Fatal(err)
			}
			translations := map[language.Phrase]string{}
			for _, group := range file.Phrases {
				for phrase, words := range group {
					if _, isTwice := translations[phrase]; isTwice {
						t.Errorf("%q stands twice", phrase)
					}
					if l, _ := language.Named(code); l.Say(phrase) != words {
						t.Errorf("%q is read as %q", phrase, l.Say(phrase))
					}
					translations[phrase] = words
				}
			}
			test(t, translations)
		})
	}
}

func TestNoPhraseIsMissingOrUnused(t *testing.T) {
	uses := program(t).phrases()
	eachFile(t, func(t *testing.T, translations map[language.Phrase]string) {
		used := map[language.Phrase]bool{}
		for _, u := range uses {
			if !used[u.phrase] && strings.TrimSpace(translations[u.phrase]) == "" {
				t.Errorf("missing: %v", u)
			}
			used[u.phrase] = true
		}
		for phrase := range translations {
			if !used[phrase] {
				t.Errorf("unused: %q", phrase)
			}
		}
	})
}

var (
	flagName = regexp.MustCompile(`--[a-z][a-z0-9-]*[a-z0-9]`)
	digits   = regexp.MustCompile(`\d+`)
)

func sorted(words []string) []string { return slices.Sorted(slices.Values(words)) }

// A figure that changes in translation would be a wrong instruction.
func TestATranslationKeepsTermsFlagsAndFigures(t *testing.T) {
	eachFile(t, func(t *testing.T, translations map[language.Phrase]string) {
		for phrase, words := range translations {
			english := string(phrase)
			for what, pair := range map[string][2][]string{
				"terms":   {phrase.AppendTerms(nil), language.Phrase(words).AppendTerms(nil)},
				"flags":   {flagName.FindAllString(english, -1), flagName.FindAllString(words, -1)},
				"figures": {digits.FindAllString(english, -1), digits.FindAllString(words, -1)},
			} {
				if !slices.Equal(sorted(pair[0]), sorted(pair[1])) {
					t.Errorf("the %s differ: %q and %q", what, phrase, words)
				}
			}
		}
	})
}

func TestALanguageIsNamedByItsCodeOrALocale(t *testing.T) {
	for name, want := range map[string]string{"de": "Deutsch", "DE": "Deutsch", "de_AT.UTF-8@euro": "Deutsch", "it-CH": "Italiano", "en_GB": "English"} {
		if l, err := language.Named(name); err != nil || l.Title() != want {
			t.Errorf("%s: %s, %v", name, l.Title(), err)
		}
	}
	for _, name := range []string{"", "C.UTF-8", "fr_FR", "deutsch"} {
		if _, err := language.Named(name); err == nil || !strings.Contains(err.Error(), "en, de, it") {
			t.Errorf("%q: %v", name, err)
		}
	}
}
