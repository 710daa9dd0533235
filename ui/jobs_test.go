package ui

import (
	"testing"

	"pitchline/catalog"
	"pitchline/model"
)

func atJob(t failer, title string, changes ...func(*Options)) *driver {
	return start(t, "", changes...).goTo("Find").keys("Enter").shows("What is the belt for?").lacks("PASS").goTo(title).keys("Enter")
}

func TestThreeFiguresOfADoorGiveAnOpenEndBeltWithNoWarning(t *testing.T) {
	d := atJob(t, "A sliding door", inASCII).shows("? kg", "? m", "? s", "ours", "(o)=====").lacks("Most teeth").isWhole()
	d.keys("40 Enter 1.2 Enter").shows("No answer yet", "Time to open.").lacks("PASS")
	// In thirds of the time: 1.5 × 1.2/2 m/s, reached in 2/3 s.
	d.keys("2 Enter").shows("PASS", "Top speed 0.9 m/s", "acceleration 1.35", "rpm", "torque", "inertia", "Our assumptions: Friction 0.05").isWhole()
	r := d.keys("Enter").shows("[Design]", "PASS").result()
	if got := r.Design; r.Belt.Construction != catalog.OpenEnd || r.Verdict() >= model.Warn ||
		got.Mass.Value != 40 || got.Stroke.Value != 1200 || got.MoveTime.Value != 2 || got.Speed.Known || got.Accel.Known {
		t.Errorf("%s, %v for %+v", r.OrderCode(), r.Findings, got)
	}
	d.keys("P").shows("Clamp", "2 x STD 5M clamp plate, at least 7 teeth").keys("Esc")
	d.keys("/").shows("Door weight", "1.2 m", "Best drive of")
}

func TestAMachinesSpeedMayBeGivenAsARatio(t *testing.T) {
	d := atJob(t, "A motor driving a machine").keys("2.2 Enter 3:1 Enter 300 Enter pump Enter").shows("Best drive of")
	if got := d.keys("Enter").result().Design; got.Z2 != 3*got.Z1 {
		t.Errorf("%d/%d teeth", got.Z1, got.Z2)
	}
}

func TestAnOpeningInMillimetresNeedsItsUnit(t *testing.T) {
	d := atJob(t, "A sliding door").keys("40 Enter 1200 Enter").shows("is asked in metres", "1200_").isWhole()
	d.keys("mm Enter").shows("1.2 m", "> Time to open")
}

func TestAnAnswerThatIsTakenBackTakesTheBeltsAway(t *testing.T) {
	d := atJob(t, "A lift").keys("100 Enter 1.5 Enter 3 Enter").shows("Still open: Counterweight").keys("0 Enter").shows("PASS")
	d.keys("Tab Backspace").shows("No answer yet").lacks("PASS").keys("Tab Enter").lacks("[Design]")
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
