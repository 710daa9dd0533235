package ui

import (
	"regexp"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/storage/store"
)

func (d *driver) matches(pattern string) *driver {
	d.t.Helper()
	if !regexp.MustCompile(pattern).MatchString(d.screen()) {
		d.t.Fatalf("no %q on\n%s", pattern, d.screen())
	}
	return d
}

func TestNothingPassesBeforeThereIsALoad(t *testing.T) {
	for kind := range model.Kinds() {
		d := start(t, "").keys(strings.Repeat("Right ", kind)).shows("Pitchline works out").lacks("PASS", "safety", "Capacity", "no load")
		for range 4 {
			d.keys("Enter").isWhole().shows("no load").lacks("PASS", "afety")
		}
		d.keys("Enter").shows("PASS", "Load: an example").matches(`(kW|kg) +example`).keys("Esc").shows("no load").lacks("PASS")
	}
}

func TestEnterAloneLeavesAMarginForEveryKindAndMaker(t *testing.T) {
	makers := map[string]bool{}
	for _, belt := range catalog.Builtin().Belts() {
		makers[belt.Maker] = true
	}
	for at, kind := range model.Kinds() {
		for maker := range makers {
			d := start(t, "").keys(strings.Repeat("Right ", at)).goTo(maker).keys(strings.Repeat("Enter ", 6)).shows("[Design]", "still the example")
			if r := d.result(); r.Design.Kind != kind || r.Belt.Maker != maker || r.Verdict() != model.Pass || r.Safety.Value < 1.5 {
				t.Errorf("%s, %s:\n%s", kind, maker, d.screen())
			}
		}
	}
}

func TestAProfilesRowSpansItsWidths(t *testing.T) {
	// The sheet lists iSync T5 from 10 to 100 mm and from 10 teeth. Tooth shear goes with the width.
	start(t, "").keys("Enter Enter").shows("at 1450 rpm", "0.422 kW").matches(`T5 +5 +10-100 mm +0\.42-4\.2 +10`)
}

func TestAGivenLoadRatesEveryRowAndIsNoExample(t *testing.T) {
	d := start(t, "rpm=1450 power=1.1").shows("rated at your load").matches(`optibelt .* safety`).keys("Enter Enter")
	for range 5 {
		d.keys("Down")
		if d.design().Power != model.Known(1.1) {
			t.Fatal(d.screen())
		}
	}
	d.keys("Enter Enter Enter").lacks("example")
}

func TestAVisitorStartsFromTheJob(t *testing.T) {
	d := start(t, "", asKiosk(func(store.Enquiry) error { return nil })).keys("Space").matches(`(?s)> Find the belt for a job.*ELATECH`)
	d.keys("Right").shows("> Find the belt").goTo("Mulco").keys("Enter Esc").shows("> Mulco")
}

func TestAWidthKeepsItsMakersUnitInInches(t *testing.T) {
	start(t, "belt=isync-t5 width=16 z1=20 z2=40 center=150 rpm=900").keys("i").shows("iSync T5, 16 mm").lacks("0.6299").keys("t").shows(">16 mm")
	start(t, "belt=isync-xl width=12.7 z1=20 z2=40 center=150 rpm=900").keys("i").shows("iSync XL, 0.5 in")
}

func TestAMakerIsRatedOnABeltThatCarriesTheLoad(t *testing.T) {
	start(t, "rpm=1450 power=3").shows("PASS").lacks("FAIL", "WARN")
}
