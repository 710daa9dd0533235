package catalog

import (
	"errors"
	"strings"
	"testing"

	"pitchline/assets/language"
)

var bracketed = &language.Language{Translate: func(phrase language.Phrase) string { return "«" + string(phrase) + "»" }}

func TestErrorsAreTranslatedWithTheirTerms(t *testing.T) {
	errorOf := func(_ Marking, err error) error { return err }
	_, newer := Parse("format = 9")
	barred := Builtin().Barring("mine", newer[0])
	for want, err := range map[string]error{
		`«the sheet of mine cannot be used: «line 1: format: «format 9 is from a newer Pitchline; this one reads format 3»»»`: errorOf(barred.Read("mine")),
		`«in "1 2 3 T5", «there are more numbers than a width and a length»»`:                                                 errorOf(barred.Read("1 2 3 T5")),
		`«no belt "{typed}" in the catalog; "pitchline catalog list" shows the ids, and --catalog adds your own sheets»`:      errorOf(barred.Read("{typed}")),
		`«no belt "x" in the catalog; did you mean «a or b»? "pitchline catalog list" shows the ids»`: &nearMiss{"x",
			[]string{"a", "b"}},
		`«line 3: pitch: a caller's own»`: Mistake{Line: 3, Key: "pitch", Cause: "a caller's own"},
	} {
		if got := bracketed.Tell(err); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if err := errorOf(barred.Read("mine")); !errors.Is(err, newer[0]) {
		t.Errorf("%v has lost its cause", err)
	}
}

func TestADoubtIsTranslatedWithItsHint(t *testing.T) {
	belt, err := Builtin().Belt("isync-t5")
	if err != nil {
		t.Fatal(err)
	}
	own, mistakes := Parse(strings.Replace(belt.Sheet(), "max_teeth_in_mesh = 12", "max_teeth_in_mesh = 90", 1))
	if mistakes != nil || len(own.Doubts) != 1 {
		t.Fatalf("want one doubt and no mistake, got the mistakes %v", mistakes)
	}
	const want = "max_teeth_in_mesh: «90 teeth is unlikely, as such belts have 3 to 20; «most makers count 12»»»"
	if got := bracketed.Tell(own.Doubts[0]); !strings.HasSuffix(got, want) {
		t.Errorf("got %s, want it to end in %s", got, want)
	}
}
