package ui

import (
	"strings"
	"testing"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/storage/store"
)

func atJob(t failer, title string, changes ...func(*Options)) *driver {
	return start(t, "", changes...).keys("2").shows("What is the belt for?").lacks("PASS").goTo(title).keys("Enter")
}

func TestThreeFiguresOfADoorGiveAnOpenEndBeltWithNoWarning(t *testing.T) {
	d := atJob(t, "A sliding door", inASCII).shows("? kg", "? m", "? s", "assumed").lacks("Most teeth").isWhole()
	d.keys("40 Enter 1.2 Enter").shows("No answer yet", "Time to open.").lacks("PASS")
	// In thirds of the time: 1.5 × 1.2/2 m/s, reached in 2/3 s.
	d.keys("2 Enter Down").shows("PASS", "Top speed 0.9 m/s", "acceleration 1.35", "rpm", "torque", "inertia", "We assumed: Friction 0.05").isWhole()
	r := d.keys("Enter e").lacks("We recommend").shows("PASS").result()
	if got := r.Design; r.Belt.Construction != catalog.OpenEnd || r.Verdict() >= model.Warn ||
		got.Mass.Value != 40 || got.Stroke.Value != 1200 || got.MoveTime.Value != 2 || got.Speed.Known || got.Accel.Known {
		t.Errorf("%s, %v for %+v", r.OrderCode(), r.Findings, got)
	}
	d.keys("P").shows("Clamp", "2 x").keys("Esc")
	d.keys("/").shows("Door weight", "1.2 m", "Best drive of")
}

func TestAMachinesSpeedMayBeGivenAsARatio(t *testing.T) {
	d := atJob(t, "A motor driving a machine").keys("2.2 Enter 3:1 Enter 300 Enter pump Enter").shows("We recommend", "3.00:1", "apart").isWhole()
	if got := d.keys("e").result().Design; got.Z2 != 3*got.Z1 {
		t.Errorf("%d/%d teeth", got.Z1, got.Z2)
	}
}

func TestAnOpeningInMillimetresNeedsItsUnit(t *testing.T) {
	d := atJob(t, "A sliding door").keys("40 Enter 1200 Enter").shows("is asked in metres", "1200_").isWhole()
	d.keys("mm Enter").shows("1.2 m", "> Time to open")
}

func TestAnAnswerThatIsTakenBackTakesTheBeltsAway(t *testing.T) {
	d := atJob(t, "A lift").keys("100 Enter 1.5 Enter 3 Enter").shows("Still open: Counterweight").keys("0 Enter").shows("PASS")
	d.keys("Up Backspace").shows("No answer yet").lacks("PASS").keys("Tab Enter").lacks("We recommend")
}

func TestAnAssumptionCanBeChangedAndComesBack(t *testing.T) {
	d := atJob(t, "A conveyor").keys("60 Enter 3 Enter 0.5 Enter Tab").shows("3 m ±5 %").goTo("Friction").shows("steel bed")
	if got := d.keys("0.35 Enter").lacks("steel bed").viewed().Design.Friction.Value; got != 0.35 {
		t.Errorf("friction %v", got)
	}
	d.keys("Backspace").shows("0.7", "steel bed")
}

func TestALimitThatIsSetStaysInViewWhenTheRestIsClosed(t *testing.T) {
	d := start(t, threeToOne).keys("/").shows("this drive", "2.2 kW", "Best drive of").lacks("Widest belt")
	d.goTo("More").keys("Enter").goTo("Widest belt").keys("16 Enter").goTo("More").keys("Enter").shows("Widest belt").lacks("Most teeth")
	d.keys("Home Enter").shows("> This drive", "A lift").keys("Esc").shows("Widest belt")
}

func TestAnAnswerTooSmallForItsMachineIsAskedAgain(t *testing.T) {
	d := start(t, "").keys("i / lift Enter 100 Enter 0.8 Enter").shows("seems too small", "0.8_").isWhole()
	d.keys("m Enter 3 Enter 0 Enter Enter").shows("We recommend", "31.496 in").keys("Down").shows(" mm ")
}

func TestTypingFiltersTheJobs(t *testing.T) {
	d := start(t, "").keys("/ door").shows("A sliding door").lacks("A lift").keys("q").shows("Nothing matches").keys("Enter Esc").shows("A lift")
	if d.keys("pump Enter").shows("Motor power"); d.quits {
		t.Error("a letter was a command")
	}
}

func TestAVisitorGetsFromDoorToTheQRCode(t *testing.T) {
	var kept store.Enquiry
	d := start(t, "", atExampleStand(t), asKiosk(func(e store.Enquiry) error { kept = e; return nil }))
	d.keys("Space / door Enter 80 Enter 1.2 Enter 2 Enter").isWhole().
		shows("We recommend", "This belt holds", "% used", "Door weight", "80 kg", "1.2 m", "We assumed", "other belts", "sales@example.com")
	d.keys("Down Down Enter").shows("Your choice")
	chosen := d.viewed()
	d.clickOn("Show the QR code").shows("Scan this", chosen.Belt.Name(), "█ ███ █").isWhole()
	d.keys("Esc n Works Enter Enter Enter Enter Down Enter").shows("is saved", "Your choice")
	if kept.OrderCode != chosen.OrderCode() {
		t.Errorf("the enquiry is for %q, not %q", kept.OrderCode, chosen.OrderCode())
	}
	d.keys("k Esc").resizeTo(120, 36).shows("Your choice", "Scan this", "█ ███ █").isWhole()
	d.resizeTo(40, 12).isWhole().keys("PgDn PgDn PgDn").shows("Duty").keys("Esc").shows("Time to open").lacks("Your choice")
}

func TestTheEndingWaitsForTheLastAnswersSearch(t *testing.T) {
	d := atJob(t, "A sliding door").keys("80 Enter 1.2 Enter 1")
	d.holding = true
	d.keys("2 Enter Enter k").shows("Searching").lacks("PASS", "We recommend", "Scan this")
	d.holding = false
	for _, search := range d.held {
		d.runCmd(search)
	}
	d.shows("We recommend", "12 s")
}

func TestEveryEndingFitsInEveryLanguage(t *testing.T) {
	answers := []string{
		"2.2 Enter 700 Enter 400 Enter pump", "40 Enter 2 Enter 2", "100 Enter 2 Enter 3 Enter 0 Enter", "25 Enter 2 Enter 2 Enter 1", "60 Enter 3 Enter 1",
		"20 Enter 2 Enter 250 Enter 1", "1 Enter 90 Enter 1 Enter 4",
	}
	for _, l := range language.All() {
		for i, typed := range answers {
			d := start(t, "", atExampleStand(t), asKiosk(nil), speaking(l)).keys("Space /" + strings.Repeat(" Down", i) + " Enter " + typed + " Enter")
			for _, size := range [][2]int{{80, 24}, {40, 12}, {72, 12}, {120, 36}, {100, 40}} {
				d.resizeTo(size[0], size[1]).isWhole()
			}
			d.shows("█ ███ █")
		}
	}
}

func TestAGantryIsAskedForItsAccuracyAndNeedNotHaveOne(t *testing.T) {
	for typed, most := range map[string]model.Number{"": {}, "±0.3 ": model.Known(0.3), "0.3 ": model.Known(0.3)} {
		d := atJob(t, "A gantry").keys("45 Enter 3 Enter 2 Enter").shows("> Accuracy", "Stretch").lacks("We recommend").isWhole()
		r := d.keys(typed+"Enter").shows("We recommend", "Stretch", "peak", "RMS").isWhole().viewed()
		stretch := model.FigureFor(model.FigurePositionError).Of(r).Value
		if r.Design.MaxStretch != most || (stretch <= 0.3) != most.Known {
			t.Errorf("%q: %v mm, at most %v", typed, stretch, r.Design.MaxStretch)
		}
	}
}

func TestAnIndexingConveyorsBeltSuitsItsCleats(t *testing.T) {
	d := atJob(t, "An indexing conveyor").keys("20 Enter 2 Enter 250 Enter 0.8 Enter").shows("This belt holds", "RMS", "none").keys("Esc")
	r := d.goTo("Cleat pitch").keys("250 Enter").goTo("Cleat foot").keys("5 Enter Tab").shows("This belt holds").viewed()
	if int(r.BeltLength.Value)%250 != 0 {
		t.Errorf("%v mm", r.BeltLength.Value)
	}
}

func TestAPumpsSearchKeepsTheServoBehindTwoRows(t *testing.T) {
	d := start(t, threeToOne).resizeTo(120, 70).keys("/").lacks("Motion", "Gear ratio", "Dwell", "RMS", "Stretch")
	d.goTo("More").keys("Enter").shows("Motion").lacks("Gear ratio", "Dwell", "Move time", "Load inertia")
	d.goTo("Motion").keys("Enter").shows("Gear ratio", "Dwell", "Load inertia").lacks("Cleat")
}
