package ui

import (
	"slices"
	"testing"
)

const threeToOne = "belt=isync-at10 z1=20 z2=60 center=230 rpm=1450 power=2.2 service_factor=1.4"

// narrowestFirst opens the search on a job whose answer is known: T10 is the narrowest.
func narrowestFirst(t failer, changes ...func(*Options)) *driver {
	return start(t, threeToOne, changes...).keys("/").goTo("Centres").keys("200..260 Enter").goTo("More").keys("Enter").goTo("Sort").keys("Right Right Tab")
}

func TestFindCarriesTheJobOverAndEnterTakesADriveBack(t *testing.T) {
	d := narrowestFirst(t).shows("Best drive of", "First is the narrowest").isWhole().keys("Tab Home").shows("2.2 kW", "1450 rpm").keys("Tab")
	d.goTo("iSync T10").keys("Enter").shows("[Design]", "iSync T10", "10 mm", "PASS")
	d.keys("/").shows("200..260 mm").keys("Esc u").shows("iSync AT10")
}

func TestARowOpensToItsAlternatives(t *testing.T) {
	d := narrowestFirst(t).goTo("iSync AT10").keys("Right").shows("drives on this belt").lacks("iSync T10").isWhole()
	d.keys("Left").shows("Best drive of", "> iSync AT10")
}

func TestWhenNothingFitsTheFixKeyMakesTheAdvisedChange(t *testing.T) {
	d := start(t, threeToOne).keys("/").goTo("Centres").keys("20..30 Enter").shows("Nothing fits", "centres up to").isWhole()
	d.keys("f").shows("Best drive of")
}

func TestTypingDoesNotWaitAndAStaleAnswerIsDropped(t *testing.T) {
	d := start(t, threeToOne).keys("/").goTo("Power")
	d.holding = true
	d.keys("900 Ctrl+U 2.2").shows("2.2_", "Searching")
	d.holding = false
	for _, search := range slices.Backward(d.held) {
		d.runCmd(search)
		d.shows("Best drive of").lacks("Nothing fits")
	}
}

func TestFourPinnedDrivesFitEightyColumnsWithTheBestMarked(t *testing.T) {
	d := narrowestFirst(t).goTo("iSync T10").keys("p").goTo("iSync AT10").keys("p").goTo("ELATECH V STD 8M").keys("p").goTo("ELA-flex SD T5").keys("p")
	d.keys("Up p").shows("Four drives are pinned").keys("c").
		shows("10 mm *", "Max shaft load", "Belt mass", "Order code", "50 mm").lacks("50 mm *", "↓ more").isWhole()
	d.keys("p").lacks("10 mm *").keys("Enter").shows("[Design]", "iSync AT10")
}

func TestOneKeyListsTheProfileInOtherRanges(t *testing.T) {
	d := start(t, "belt=isync-t2.5 z1=20 z2=40 center=100 rpm=1000 power=0.02").keys("a").shows("iSync T2.5", "optibelt", "ALPHA TORQUE T2.5").isWhole()
	d.keys("Down Down Down Down Down Enter").shows("ALPHA TORQUE T2.5", "40 teeth", "0.02 kW")
}

func TestTheChartNeedsNeitherColourNorUnicode(t *testing.T) {
	d := start(t, brokenAT5, inASCII, withEnv(map[string]string{"NO_COLOR": "1"})).keys("p f Enter g")
	// 1.1 kW × 1.4; at 1450 rpm that is 10.1 Nm.
	d.shows("Power, kW", "Driver speed, rpm", "design load 1.54 kW", ".O.", "operating point", "1 iSync AT5 32 mm", "2000").isWhole()
	d.keys("Right").shows("Torque, Nm", "design load 10.1 Nm").isWhole()
}
