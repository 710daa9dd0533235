package units

import (
	"strings"
	"testing"

	"pitchline/assets/language"
)

func TestEachRefusalIsTranslatedAsOneSentence(t *testing.T) {
	bracketed := &language.Language{Translate: func(phrase language.Phrase) string { return "«" + string(phrase) + "»" }}
	for _, q := range []Quantity{Plain, Torque} {
		for _, typed := range []string{"", "much", "3 apples", "1/0", "3 MNm", "1e999", "1,450", "1.2.3", strings.Repeat("9", 101)} {
			_, err := Parse(typed, q, Metric)
			if err == nil {
				t.Fatalf("%q was read", typed)
			}
			if got, want := bracketed.Tell(err), "«"+err.Error()+"»"; got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
}
