package ui

import (
	"slices"
	"strings"
	"testing"

	"pitchline/model"
)

const (
	soundAT5   = "belt=isync-at5 width=25 z1=20 z2=60 center=200 rpm=1450 power=1"
	smallIdler = "belt=isync-at5 width=32 z1=20 z2=60 center=200 idler=back:40 rpm=1450 power=1.1 duty=light"
)

func TestWhatIfHasARowForEachThingToVaryAndEachMaker(t *testing.T) {
	start(t, soundAT5).keys("t").shows("Width", "Teeth", "Length", "ELATECH", "Mulco", "optibelt", ">25 mm", "=iSync AT5").lacks("( )").isWhole()
}

func TestWhatIfGivesTheReasonOfTheCellUnderTheCursor(t *testing.T) {
	start(t, soundAT5).keys("t").lacks("carry at most").keys("Left").shows("FAIL", "carry at most").isWhole()
}

func TestEnterTakesACellAndChangesOneThing(t *testing.T) {
	for keys, want := range map[string]struct {
		belt  string
		width float64
		teeth int
	}{
		"Right": {"isync-at5", 32, 20}, "Down Right Right": {"isync-at5", 25, 22}, "Down PgDn": {"isync-at5", 25, 30},
		"Down Down Down Down": {"brecoflex-at5-e", 25, 20},
	} {
		d := start(t, soundAT5).keys("t " + keys + " Enter").lacks("what to vary")
		if r := d.result(); r.Belt.ID != want.belt || r.Width.MM != want.width || r.Design.Z1 != want.teeth {
			t.Errorf("%s leads to %s, %v mm, %d teeth", keys, r.Belt.ID, r.Width.MM, r.Design.Z1)
		}
		if !d.keys("u").design().Equal(designOf(t, soundAT5)) {
			t.Errorf("%s is not one step to undo", keys)
		}
	}
}

func TestALongerBeltMovesTheCentresWithoutAWarning(t *testing.T) {
	for _, inputs := range []string{soundAT5, gantry} {
		d := start(t, inputs)
		before := d.result().BeltTeeth
		d.keys("t Down Down Right Right").shows("PASS", "centres move to").keys("Enter")
		if r := d.result(); r.BeltTeeth <= before || r.Verdict() != model.Pass {
			t.Errorf("%s: %d teeth, %v", inputs, r.BeltTeeth, r.Findings)
		}
	}
}

func TestWhatIfMovesPulleysThatWouldOverlap(t *testing.T) {
	d := start(t, "belt=isync-at5 z1=20 z2=60 center=80 rpm=1450 power=1").keys("t Down PgDn").shows("centres move to").keys("Enter")
	if r := d.result(); r.Design.Z2 != 90 || r.Verdict() != model.Pass {
		t.Errorf("%d teeth, %v", r.Design.Z2, r.Findings)
	}
}

func TestASmallIdlerIsStatedOnceAndNoCellThatSharesItPasses(t *testing.T) {
	d := start(t, smallIdler).keys("t").shows("FAIL", "(2.03) ", "still breaks").lacks("PASS", " 2.03").isWhole()
	if times := strings.Count(d.screen(), "needs at least 60 mm"); times != 1 {
		t.Errorf("the idler is named %d times on\n%s", times, d.screen())
	}
	d.keys("Home").shows(")!", "carry at most").lacks("still breaks")
}

func TestTheTeethRowIsJudgedOnTeeth(t *testing.T) {
	start(t, brokenAT5).keys("t Down").shows("(1.83)!").lacks("still breaks").keys("Right Right").shows("(2.03) ", "still breaks")
}

func TestACellIsChosenAndTakenByMouse(t *testing.T) {
	if d := start(t, soundAT5).keys("t").clickOn("32 mm").shows(">32 mm").clickOn(">32 mm"); d.result().Width.MM != 32 {
		t.Error(d.result().Width)
	}
}

func TestWhatIfFitsEveryWindow(t *testing.T) {
	for _, inputs := range []string{brokenAT5, unloaded, gantry, conveyor, ring(4), ring(20)} {
		for _, ascii := range []func(*Options){func(*Options) {}, inASCII} {
			for languages := range 3 {
				d := start(t, inputs, ascii).keys("t" + strings.Repeat(" L", languages))
				for _, key := range slices.Repeat([]string{"Home", "End", "Down"}, 6) {
					d.keys(key).resizeTo(80, 24).isWhole().resizeTo(40, 12).fits()
				}
			}
		}
	}
}

func TestCompareHasTheDriveInHandWithItsIdlerAndBrokenRules(t *testing.T) {
	d := start(t, smallIdler).keys("t Left p").shows("Pinned").keys("c").
		shows("= iSync AT5", "> 1 iSync AT5", "32 mm", "25 mm", "40 mm on the back", "needs at least 60 mm").lacks("mm *").isWhole()
	d.keys("Left p").shows("=2 iSync AT5").lacks("= iSync")
}

func TestAChartStartsRoundTheOperatingPointAndNamesItsLines(t *testing.T) {
	d := start(t, soundAT5, inASCII).keys("t Right p Esc g").shows("4000", "operating point", "design load", "capacity", "1 iSync AT5 32 mm").lacks("10000")
	d.isWhole().keys("Down Down Down Down").shows("10000").isWhole().keys("Up").lacks("10000")
}

func TestWhatIfNamesTheSafetyThatIsNeeded(t *testing.T) {
	start(t, brokenAT5).keys("t").shows("Safety, needs 1.40")
}

func TestWhatIfCallsNothingSoundThatHasNoRating(t *testing.T) {
	start(t, ring(4)).keys("t").shows("Wheel 3 misses the belt").lacks("Sound in")
}

func TestTheOperatingPointLiesOnTheDesignLoad(t *testing.T) {
	for _, design := range []string{brokenAT5, soundAT5} {
		start(t, design, inASCII).keys("g").shows("--O--")
	}
}
