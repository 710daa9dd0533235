package ui

import "testing"

func TestSpaceOpensAFieldsListOnEveryScreen(t *testing.T) {
	for name, d := range map[string]*driver{
		"workbench": start(t, soundAT5).keys(": motor Enter"),
		"walk":      start(t, "").keys("Enter Enter Enter Enter Enter Enter Enter"),
		"find":      start(t, "").keys("/ Enter"),
	} {
		t.Log(name)
		d.shows("Space list").lacks("Enter list").keys("Space").shows("Type to filter")
	}
}

func TestOtherMakersStartsOnAnotherMakersBelt(t *testing.T) {
	d := start(t, soundAT5).keys("a").shows("[What if]").keys("Enter")
	if maker := d.result().Belt.Maker; maker != "Mulco" {
		t.Errorf("took a belt by %s", maker)
	}
}

func TestTypingFiltersFixesChecksAndNewWheels(t *testing.T) {
	for _, open := range []string{"f", "F", "l +"} {
		inputs := smallIdler
		if open == "l +" {
			inputs = ring(4)
		}
		d := start(t, inputs).keys(open+" quux").shows("Filter: quux", "Nothing matches.").isWhole().keys("Enter Esc").shows("Type to filter")
		if d.quits || !d.design().Equal(designOf(t, inputs)) {
			t.Errorf("after %s, a letter was a command", open)
		}
	}
}

func TestAFilteredFixIsTheOneThatIsTaken(t *testing.T) {
	for _, open := range []string{"f", "F"} {
		if idler := start(t, smallIdler).keys(open + " inside Enter").design().Idler; idler.Side.String() != "inside" {
			t.Errorf("after %s the idler is %v", open, idler)
		}
	}
}

func TestTheFooterNamesTheKeysOfTheViews(t *testing.T) {
	d := start(t, smallIdler).shows("f fix")
	for range tabs {
		d.shows("< > view").keys(">")
	}
	d.keys("d").lacks("< > view")
}

func TestANarrowTrailNamesTheStepAndItsNeighbours(t *testing.T) {
	start(t, "").keys("Enter Enter Enter").shows("Step 3 of 7  ELATECH > [Range] > Profile").resizeTo(40, 12).shows("3/7  [Range]")
}
