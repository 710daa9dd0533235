package model

import (
	"encoding"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
)

func TestEveryKindListsRealInputsAndRatesItsOwnExample(t *testing.T) {
	for _, kind := range Kinds() {
		for _, key := range kind.kind().inputs {
			if InputFor(key) == nil {
				t.Errorf("%s lists %s, which is no input", kind, key)
			}
		}
		for _, key := range kind.kind().jobInputs {
			if lookUp(jobInputs, key) == nil {
				t.Errorf("%s lists %s, which is no input of a job", kind, key)
			}
		}
		d := Suggest(catalog.Builtin(), designOf(t, "belt=AT10 kind="+kind.String()))
		if r := rated(t, d); d.Kind != kind || !r.LoadChecked() || r.Verdict() == Fail {
			t.Errorf("%s: %v gives %v", kind, d.Settings(), r.Findings)
		}
	}
}

func TestAKindWithoutALineIsRefused(t *testing.T) {
	for _, kind := range []Kind{-1, Kind(len(kinds))} {
		d := designOf(t, brokenAT5)
		d.Kind = kind
		if _, err := Evaluate(catalog.Builtin(), d); err == nil {
			t.Errorf("kind %d was rated", kind)
		}
	}
}

func TestEveryCordHasItsTitle(t *testing.T) {
	if got := InputFor(KeyCord).Choices; !slices.Equal(got, catalog.CordNames()) {
		t.Errorf("got %v, want %v", got, catalog.CordNames())
	}
}

func TestMessagesPrintAndMarshalAsEnglish(t *testing.T) {
	for _, inputs := range []string{brokenAT5, "belt=isync-t5 width=11 z1=20 z2=40 center=150",
		"belt=AT10 kind=linear z1=24 center=900 omega=20 mass=900 incline=90"} {
		r := resultOf(t, inputs)
		messages := slices.Concat(r.Setup(), r.Assumptions())
		for _, finding := range r.Findings {
			messages = append(messages, finding.Message)
			for _, fix := range r.Fixes(finding) {
				messages = append(messages, fix.Label)
			}
		}
		for _, check := range r.Passed() {
			messages = append(messages, check.Margin)
		}
		for _, part := range r.Parts() {
			messages = append(messages, part.Title(), part.Description)
		}
		for _, figure := range Figures() {
			messages = append(messages, figure.Steps(r)...)
		}
		for _, message := range messages {
			want := message.In(units.Metric)
			marshaler, marshals := message.(encoding.TextMarshaler)
			if !marshals {
				t.Fatalf("%q is a %T, which does not marshal", want, message)
			}
			if got, err := marshaler.MarshalText(); err != nil || string(got) != want || fmt.Sprint(message) != want {
				t.Errorf("%q prints as %v and marshals as %q, %v", want, message, got, err)
			}
		}
	}
}

func TestErrorsAndNamesFollowTheLanguage(t *testing.T) {
	marked := text.Printer{Language: &language.Language{DecimalComma: true, Translate: func(p language.Phrase) string { return "<" + string(p) + ">" }}}
	var d Design
	var refused *InputError
	if !errors.As(d.Set(KeyZ1, "2.5", units.Metric), &refused) || !strings.HasPrefix(refused.Cause, "2.5 is not a whole number") {
		t.Fatalf("got %v", refused)
	}
	r := resultOf(t, "belt=AT10 kind=linear z1=24 center=900 omega=120")
	for want, got := range map[string]text.Text{
		"z1: <2,5 is not a whole number; give one from 1 to 1000>": refused,
		"<Idler 2>":               r.Wheels[2].Title(),
		"<<driver> to <idler 1>>": r.Spans[0].Title(),
		"<steady>":                InputFor(KeyDuty).Shown(&d),
	} {
		if words := marked.Say(got); words != want {
			t.Errorf("got %q, want %q", words, want)
		}
	}
}
