package model

import (
	"flag"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"pitchline/catalog"
)

func TestMain(m *testing.M) {
	// Property tests are seeded; -rapid.seed on the command line still wins.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "150", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// failer is what testing.T, testing.B and rapid.T have in common.
type failer interface {
	Helper()
	Fatal(...any)
	Errorf(string, ...any)
}

// settingsOf reads "belt=isync-t5 z1=20".
func settingsOf(inputs string) []Setting {
	var settings []Setting
	for _, field := range strings.Fields(inputs) {
		key, value, _ := strings.Cut(field, "=")
		settings = append(settings, Setting{Key(key), value})
	}
	return settings
}

func designOf(t failer, inputs string) Design {
	t.Helper()
	var d Design
	if err := d.Apply(settingsOf(inputs)); err != nil {
		t.Fatal(err)
	}
	return d
}

func rated(t failer, d Design) *Result {
	t.Helper()
	r, err := Evaluate(catalog.Builtin(), d)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func resultOf(t failer, inputs string) *Result {
	t.Helper()
	return rated(t, designOf(t, inputs))
}

func rulesAt(r *Result, level Level) []Rule {
	var rules []Rule
	for _, finding := range r.Findings {
		if finding.Level == level {
			rules = append(rules, finding.Rule)
		}
	}
	slices.Sort(rules)
	return slices.Compact(rules)
}

func wantRules(t failer, r *Result, level Level, want ...Rule) {
	t.Helper()
	slices.Sort(want)
	if got := rulesAt(r, level); !slices.Equal(got, want) {
		t.Errorf("%v: at level %s got %v, want %v", r.Design.Settings(), level, got, want)
	}
}

func wantNear(t failer, name string, got Number, want, tolerance float64) {
	t.Helper()
	if !got.Known || !(math.Abs(got.Value-want) <= tolerance) {
		t.Errorf("%s: got %v, want %v ± %v", name, got, want, tolerance)
	}
}

const brokenAT5 = "belt=isync-at5 width=32 z1=18 z2=54 center=200 idler=back:40 rpm=1450 power=1.1 duty=light"

func lengthOf(s Segment) float64 {
	if s.Radius > 0 {
		return s.Radius * math.Abs(s.Sweep)
	}
	return s.To.Minus(s.From).Norm()
}
