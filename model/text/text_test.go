package text

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"testing"

	"pitchline/assets/language"
)

var german = Printer{Language: &language.Language{DecimalComma: true, Translate: func(ph language.Phrase) string {
	return map[language.Phrase]string{
		"{wheel} needs {size} mm": "{size} mm braucht {wheel}", "Driver": "Antrieb",
		"one rule of {belt}": "{belt}: eine Regel", "{count} rules of {belt}": "{belt}: {count} Regeln",
		"not saved: {cause}": "nicht gespeichert: {cause}",
	}[ph]
}}}

func TestATranslationReordersItsTerms(t *testing.T) {
	m := New("{wheel} needs {size} mm", Phrase("Driver"), Number("1.5"))
	if english, got := fmt.Sprint(m), german.Say(m); english != "Driver needs 1.5 mm" || got != "1,5 mm braucht Antrieb" {
		t.Errorf("%q and %q", english, got)
	}
	if got, _ := json.Marshal(m); string(got) != `"Driver needs 1.5 mm"` {
		t.Errorf("%s", got)
	}
}

func TestAPluralNeedNotNameItsCount(t *testing.T) {
	for n, want := range map[int]string{1: "T5: eine Regel", 0: "T5: 0 Regeln", 2: "T5: 2 Regeln"} {
		if got := german.Say(Plural(n, "one rule of {belt}", "{count} rules of {belt}", Verbatim("T5"))); got != want {
			t.Errorf("%d: %q", n, got)
		}
	}
}

func TestATermIsNeverReadAsAPhrase(t *testing.T) {
	if got := New("{a}, {b}, {a}", Verbatim("{b}"), Count(2)).String(); got != "{b}, 2, {b}" {
		t.Error(got)
	}
}

func TestAnErrorIsTranslatedAndKeepsItsCause(t *testing.T) {
	err := At(Verbatim("a.toml"), Error("not saved: {cause}", Of(fs.ErrPermission)))
	if got := german.Say(Of(err)); got != "a.toml: nicht gespeichert: permission denied" || !errors.Is(err, fs.ErrPermission) {
		t.Error(got)
	}
}

func TestAnErrorStaysTranslatedInsideALanguagesError(t *testing.T) {
	err := language.Wrap(Reworded(Phrase("Driver"), fs.ErrPermission), "not saved: {cause}")
	if got := german.Language.Tell(err); got != "nicht gespeichert: Antrieb" || !errors.Is(err, fs.ErrPermission) {
		t.Error(got)
	}
}

func TestTermsBindByNameWhereverThePhraseHasThem(t *testing.T) {
	terms := Terms{"wheel": Verbatim("Driver"), "teeth": Count(18)}
	for want, message := range map[string]Message{
		"Driver has 18":       New("{wheel} has {teeth}", terms),
		"18 on Driver":        New("{teeth} on {wheel}", terms),
		"2 of 18 on Driver":   Plural(2, "one of {teeth} on {wheel}", "{count} of {teeth} on {wheel}", terms),
		"Driver, as released": New("{first}, {second}", Verbatim("Driver"), Verbatim("as released")),
	} {
		if got := message.String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if err := Error("{wheel}: {cause}", Terms{"wheel": Verbatim("Driver"), "cause": Of(fs.ErrPermission)}); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("%v does not wrap its cause", err)
	}
}
