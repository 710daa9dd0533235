package ui

import (
	"regexp"
	"strings"
	"testing"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
)

// toMakers leads from the first screen past the kind of drive.
const toMakers = "1 Enter "

func (d *driver) matches(pattern string) *driver {
	d.t.Helper()
	if !regexp.MustCompile(pattern).MatchString(d.screen()) {
		d.t.Fatalf("no %q on\n%s", pattern, d.screen())
	}
	return d
}

func TestNothingPassesBeforeThereIsALoad(t *testing.T) {
	for kind := range model.Kinds() {
		d := start(t, "").lacks("PASS", "safety", "Capacity", "no load").keys("Enter " + strings.Repeat("Down ", kind)).isWhole()
		for range 5 {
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
			d := start(t, "").keys("Enter " + strings.Repeat("Down ", at) + "Enter " + maker).keys(strings.Repeat("Enter ", 6)).shows("still the example")
			if r := d.result(); r.Design.Kind != kind || r.Belt.Maker != maker || r.Verdict() != model.Pass || r.Safety.Value < 1.5 {
				t.Errorf("%s, %s:\n%s", kind, maker, d.screen())
			}
		}
	}
}

func TestAProfilesRowSpansItsWidths(t *testing.T) {
	// The sheet lists iSync T5 from 10 to 100 mm and from 10 teeth. Tooth shear goes with the width.
	start(t, "").keys(toMakers+"Enter Enter").shows("at 1450 rpm", "0.422 kW").matches(`T5 +5 +10-100 mm +0\.42-4\.2 +10`)
}

func TestAGivenLoadRatesEveryRowAndIsNoExample(t *testing.T) {
	d := start(t, "rpm=1450 power=1.1").keys(toMakers).shows("rated at your load").matches(`optibelt .* safety`).keys("Enter Enter")
	for range 5 {
		d.keys("Down")
		if d.design().Power != model.Known(1.1) {
			t.Fatal(d.screen())
		}
	}
	d.keys("Enter Enter Enter").lacks("example")
}

func TestEachUserStartsOnTheirOwnRow(t *testing.T) {
	start(t, "").shows("What do you want to do?", "Belts by ELATECH, Gates, Mulco").lacks("Continue").isWhole().keys("Enter").shows("[Kind]")
	start(t, "", asKiosk(nil), atExampleStand(t)).keys("Space").shows("Example Drives", "plain questions").keys("Enter").shows("What is the belt for?")
	start(t, "", overSSH).shows("16 T5/455").keys("Enter").shows("Marking").keys("Esc 1 Esc Down").shows("plain questions")
}

func TestTheFirstScreenIsWholeInEveryLanguageAndSize(t *testing.T) {
	home := atHome(t)
	drafted := start(t, brokenAT5, home)
	drafted.did(drafted.env.Doc.Edit(func(d *model.Design) error { d.Z1 = 19; return nil }))
	drafted.finish(false)
	for _, l := range language.All() {
		for _, size := range [][2]int{{40, 12}, {60, 16}, {80, 24}, {170, 50}} {
			d := start(t, "", home, speaking(l)).resizeTo(size[0], size[1])
			for range 4 {
				d.isWhole().keys("Down")
			}
			if d.isWhole().keys("Enter").design().Z1 != 19 {
				t.Fatal(d.screen())
			}
		}
	}
}

func TestTheFirstScreenAnswersTheMouse(t *testing.T) {
	start(t, "").clickOn("Replace a").shows("16 T5/455").clickOn("Deutsch").shows("[Deutsch]", "Was möchten Sie tun?")
}

func TestTheWalksListsFilterAsYouType(t *testing.T) {
	d := start(t, "").keys(toMakers+"opti").lacks("Mulco").keys("q Enter").shows("Nothing matches", "[Maker]").keys("Esc").shows("Mulco")
	d.keys("ela Enter isync Enter t10 Enter 25 Enter").shows("[Pulleys]")
	if r := d.result(); r.Belt.ID != "isync-t10" || r.Width.MM != 25 || d.quits {
		t.Error(d.screen())
	}
}

func TestTheWalkListsAMetricBeltInMillimetres(t *testing.T) {
	start(t, "units=imperial").keys(toMakers + "Enter Enter").matches(`T5 +5 +10-100 mm`).keys("Enter").shows("16 mm").lacks("0.63")
}

func TestAWidthKeepsItsMakersUnitInInches(t *testing.T) {
	start(t, "belt=isync-t5 width=16 z1=20 z2=40 center=150 rpm=900").keys("i").shows("iSync T5, 16 mm").lacks("0.6299").keys("t").shows(">16 mm")
	start(t, "belt=isync-xl width=12.7 z1=20 z2=40 center=150 rpm=900").keys("i").shows("iSync XL, 0.5 in")
}

func TestAMakerIsRatedOnABeltThatCarriesTheLoad(t *testing.T) {
	start(t, "rpm=1450 power=3").keys(toMakers).shows("PASS").lacks("FAIL", "WARN")
}

func TestEnterAfterAValueGoesToTheNextField(t *testing.T) {
	if d := start(t, "").keys(toMakers + "Enter Enter Enter Enter 14 Enter 32 Enter").design(); d.Z1 != 14 || d.Z2 != 32 {
		t.Errorf("%d and %d teeth", d.Z1, d.Z2)
	}
}
