package ui

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
)

func TestABrokenRuleShowsAtTheFieldOnTheDrawingAndBelow(t *testing.T) {
	start(t, brokenAT5).isWhole().shows("2 rules", "Carries 2.01 kW, needs 1.54 kW", "77 % used", "Not valid while a rule is broken").
		shows("! 2", "!Driver", "!Idler Ø", "! 18 teeth", "! Ø 40", "needs 20", "needs 60", "with an idler on the back", "needs at least 60 mm",
			"20 and 60 teeth").
		lacks("U 600 AT5", "Pretension")
}

func TestASoundDriveShowsItsOrderAndOffersNoFix(t *testing.T) {
	start(t, brokenAT5+" z1=20 z2=60 idler=back:60").isWhole().shows("Order", "AT5 / 32", "Pretension", "Assumes").lacks("f fix", "Broken")
}

func TestTheFixKeyListsTheFixesAndPreviewsOne(t *testing.T) {
	d := start(t, brokenAT5).keys("f").isWhole().shows("20 and 54 teeth", "20 and 60 teeth", "use a 60 mm idler", "With this fix", "U 600 AT5 / 32")
	if d.design().Idler.Side != model.Back {
		t.Error("the preview changed the design")
	}
	d.keys("Enter").shows("PASS").keys("u").shows("2 rules").keys("r").shows("PASS")
	d.keys("u F").goTo("Fix: use 20 and 60").keys("Enter").shows("20 teeth", "60 teeth", "1 rule")
}

// 20 teeth in place of 18 have 10 in mesh in place of 8, and so carry 20/18 × 10/8 as much.
func TestTheWidthHoldsStillAndEachChangeSaysWhatItDid(t *testing.T) {
	d := start(t, "belt=isync-at5 z1=18 z2=40 center=150 idler=back:60 rpm=1450 power=1.1").shows("25 mm", "auto")
	d.goTo("Driver").keys("20 Enter").shows("Mended: pulley size.", "Carries 1.94 kW, up 39 % from 1.39 kW.", "25 mm").lacks("auto")
	d.keys("Right").shows("A 16 mm belt would do.").keys("Down").lacks("would do")
	d.keys("Up Up Del").shows("The width follows: 16 mm.")
}

func TestAWidthThatHoldsStillSaysWhatAGreaterLoadNeeds(t *testing.T) {
	d := start(t, "belt=isync-at5 z1=18 z2=40 center=150 rpm=1450 power=0.1").shows("6 mm", "auto")
	d.goTo("Power").keys("1.1 Enter").shows("FAIL", "this load needs 25 mm.")
}

func TestGroupsKeepTheirHeadsInViewAndEveryFieldCanBeFoundByName(t *testing.T) {
	d := start(t, brokenAT5).shows("1.1 kW, 1450 rpm").lacks("Torque").keys("Tab").shows("!Driver").keys("Tab").shows("> Speed", "Torque")
	d.keys("End").shows("Belt", "Pulleys", "! 2", "Load", "Motor", "Service").lacks("Motion").keys(": temper Enter").shows("> Temperature")
	d.clickOn("Pulleys").shows(">!Driver").resizeTo(170, 50).isWhole().shows("Width", "Torque", "Peak torque", "Temperature")
}

func TestAnEditAfterAnUndoLeavesNothingToRedo(t *testing.T) {
	d := start(t, brokenAT5).keys("f Enter u").shows("2 rules")
	d.goTo("Driver").keys("19 Enter").shows("19 teeth")
	d.keys("r").shows("Nothing to redo.", "19 teeth")
	d.keys("u").shows("18 teeth").keys("r").shows("19 teeth")
}

func TestEnterAloneReachesASoundDriveOnEveryBelt(t *testing.T) {
	start(t, "").keys(toMakers+"Enter Enter Enter Enter Enter Enter").shows("[Design]", "PASS").isWhole()
	for _, belt := range sampleIfShort(catalog.Builtin().Belts()) {
		d := start(t, "").keys(toMakers).goTo(belt.Maker).isWhole().keys("Enter Home").goTo(belt.Range).isWhole().keys("Enter")
		for range len(catalog.Builtin().Belts()) {
			d.keys("Up")
		}
		d.goTo(strings.TrimSpace(belt.Profile+" "+belt.Variant) + " ")
		for range 4 {
			d.isWhole().keys("Enter")
		}
		if d.isWhole().shows("[Design]"); d.result().Belt != belt || d.result().Verdict() != model.Pass || d.result().Safety.Value < 1.5 {
			t.Errorf("%s:\n%s", belt.ID, d.screen())
		}
	}
}

func TestTheResultFollowsTheHighlightedChoice(t *testing.T) {
	d := start(t, "rpm=1450 power=5").keys(toMakers + "Enter Enter").goTo("AT10").shows("Carries").lacks("AT10 /").keys("Enter Down")
	if !regexp.MustCompile(`> 16 mm +[\d.]+ kW +safety [\d.]+ FAIL`).MatchString(d.shows("1 rule").screen()) {
		t.Error(d.screen())
	}
}

func TestGoingBackKeepsWhatStillApplies(t *testing.T) {
	d := start(t, "").keys(toMakers + "Enter Enter Enter").goTo("25 mm").keys("Enter 24 Enter Enter").goTo("Power").keys("0,3 Enter")
	d.keys("Esc Esc Esc").goTo("AT5").keys("Enter Enter Enter Enter").shows("[Design]", "iSync AT5", "25 mm", "24 teeth", "0.3 kW")
}

func TestAHalfTypedValueShowsItsMessageAndMarksTheResultStale(t *testing.T) {
	d := start(t, brokenAT5).goTo("Driver").keys("20.5").shows("not a whole number", "STALE").isWhole()
	d.keys("Enter Down").shows("STALE").keys("Backspace Backspace").shows("1 rule").lacks("STALE").
		keys("Esc").shows("18 teeth", "2 rules")
	d.goTo("Power").keys("750W Enter").shows("0.75 kW").keys("u").shows("1.1 kW")
}

func TestArrowsStepThroughWhatCanBeOrdered(t *testing.T) {
	d := start(t, "belt=isync-at5 width=25 z1=20 z2=60 center=225 rpm=1450 power=1.1")
	d.goTo("Width").keys("Right").shows("U 660 AT5 / 32").goTo("Centres").keys("Right").shows("U 710 AT5 / 32").keys("Left Left").shows("U 610 AT5 / 32")
	d.goTo("Idler").keys("Right").shows("inside", "Idler Ø", "25 mm").keys("Right Down 60 Enter").shows("back", "60 mm").keys("Del").lacks("Idler Ø")
}

func TestInchDisplayChangesNoFigure(t *testing.T) {
	d := start(t, brokenAT5)
	before := d.result().Capacity
	d.keys("i").shows("7.874 in", "2.69 hp").isWhole().goTo("Centres").keys("8 Enter i").shows("203.2 mm")
	if d.keys("u u").result().Capacity != before {
		t.Error("the capacity changed with the units")
	}
}

func TestExplainAndTheSheetCanBeRead(t *testing.T) {
	d := start(t, brokenAT5).keys("e").shows("Row below: 1440 rpm", "Row above: 1500 rpm", "Sheet of iSync AT5")
	d.keys("PgUp PgUp")
	for range model.Figures() {
		d.isWhole().keys("Down")
	}
	d.keys("Tab").shows("with reverse bending 20", "2950").keys("Esc Esc ?").shows("data sheet", "redo").isWhole()
}

func TestKeysThatArriveOddlyAreUnderstood(t *testing.T) {
	d := start(t, brokenAT5)
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("end")}) // e, n and d: not the End key
	d.shows("Filter: nd")

	d = start(t, brokenAT5).keys("e")
	d.send(tea.KeyMsg{Type: tea.KeyEsc})
	d.keys("[A").shows("> Rated torque").keys("Esc Down Down")

	for _, digit := range "rq" { // keypad 2 and 1 in application mode
		d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{'O'}, Alt: true})
		d.send(runeKey(digit))
	}
	d.keys("Enter").shows("21 teeth")

	d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("22\n"), Paste: true})
	d.keys("Enter e").send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("q"), Paste: true})
	if d.quits || d.design().Z1 != 22 {
		t.Errorf("quit %v, z1 %d", d.quits, d.design().Z1)
	}
}

func TestTheMouseChoosesFieldsAndRows(t *testing.T) {
	start(t, brokenAT5).clickOn("Width").clickOn("Width").clickOn("50 mm").clickOn("50 mm").shows("[Design]", "Width        50 mm")
}

func TestColoursFollowTheTerminal(t *testing.T) {
	for term, want := range map[string]string{"xterm": "[1;31m", "xterm-256color": "38;5;196"} {
		if view := start(t, brokenAT5, withEnv(map[string]string{"TERM": term})).View(); !strings.Contains(view, want) {
			t.Errorf("%s has no %q", term, want)
		}
	}
	if view := start(t, brokenAT5, withEnv(map[string]string{"TERM": "xterm", "NO_COLOR": "1"})).View(); strings.Contains(view, "\x1b") {
		t.Error("NO_COLOR left escape codes")
	}
	start(t, brokenAT5, inASCII).isWhole().shows("! 18 teeth", "=--")
}

func TestOtherWindowSizes(t *testing.T) {
	d := start(t, brokenAT5).resizeTo(140, 45).isWhole().shows("Temperature").lacks("Take-up")
	d.resizeTo(50, 16).isWhole().shows("Belt", "2.01 kW").keys("PgDn").shows("at least 20")
	d.resizeTo(39, 12).shows("needs at least 40x12")
}

func BenchmarkKey(b *testing.B) {
	d := start(b, brokenAT5).goTo("Power")
	keys := []tea.KeyType{tea.KeyRight, tea.KeyLeft}
	for i := 0; b.Loop(); i++ {
		d.send(tea.KeyMsg{Type: keys[i%2]})
	}
}

func TestADesignerMendsBothRulesAndTriesAWiderBeltAndAnotherMaker(t *testing.T) {
	d := start(t, brokenAT5).keys("f").goTo("use 20 and 60").keys("Enter f").goTo("use a 60 mm idler").keys("Enter").shows("PASS")
	if d.keys("t Right Enter").shows("[Design]", "up 56 %", "will not bear evenly"); d.result().Width.MM != 50 {
		t.Errorf("the next width after 32 mm is not %v", d.result().Width.MM)
	}
	for downs := 3; d.result().Belt.Maker == "ELATECH" && downs < 6; downs++ {
		d.keys("t" + strings.Repeat(" Down", downs) + " Enter").shows("[Design]").isWhole()
	}
	if got := d.design(); d.result().Belt.Maker == "ELATECH" || got.Z1 != 20 || got.Idler.Diameter != 60 {
		t.Errorf("%v", got.Settings())
	}
}

func TestTypingNeverSlipsIntoAnotherField(t *testing.T) {
	d := start(t, brokenAT5).goTo("Idler Ø").keys("7 Backspace 70 Enter")
	if got := d.design(); got.Idler != (model.Idler{Side: model.Back, Diameter: 70}) || got.RPM.Value != 1450 {
		t.Errorf("%v", got.Settings())
	}
}

func TestGoingToAFieldByNameEndsTheTypingInAnother(t *testing.T) {
	d := start(t, brokenAT5).goTo("Driver").keys("20 Ctrl+P temper Enter 40 Enter")
	if got := d.design(); got.Z1 != 20 || got.Temperature.Value != 40 {
		t.Errorf("%v", got.Settings())
	}
}

func TestLongAssumptionsLeaveRoomForThePretension(t *testing.T) {
	start(t, conveyor).keys("L L").shows("Pretensione", "temperatura ambiente")
}

func TestNotesAreNotCountedAsFurtherBrokenRules(t *testing.T) {
	start(t, brokenAT5).shows("F all").lacks("more: F")
}

// The motor is too weak, so that each key has fixes to work out too.
func BenchmarkKeyWithTwentyMoves(b *testing.B) {
	inputs := "kind=linear belt=elatech-m-at5 z1=32 center=3400 mass=45 gear_ratio=3 servo_inertia=1.5kg.cm2 servo_torque=1 servo_peak=3 servo_rpm=3000 max_stretch=1"
	for i := 1; i <= 20; i++ {
		inputs += fmt.Sprintf(" move.%d.distance=%d move.%d.time=1", i, (1-2*(i%2))*(500+(i+1)/2*50), i)
	}
	d := start(b, inputs).keys(": mass Enter")
	keys := []tea.KeyType{tea.KeyRight, tea.KeyLeft}
	for i := 0; b.Loop(); i++ {
		d.send(tea.KeyMsg{Type: keys[i%2]})
	}
}

func TestALiftSaysWhatItsBrakeMustHold(t *testing.T) {
	// 20 kg × 9.81 m/s² on the radius of 18 teeth of 5 mm, 14.32 mm.
	start(t, "kind=linear belt=elatech-m-at5 z1=18 mass=20 incline=90 stroke=800 move_time=1").shows("A brake on the motor must hold", "2.81 Nm")
}

func TestTheListOfBeltsFindsOneByItsMarking(t *testing.T) {
	start(t, "kind=linear belt=elatech-m-at5 z1=20 center=300 mass=1").keys(": belt Enter Space GT2").shows("Long Length 2MR").lacks("ELATECH M AT5  ")
}
