package ui

import (
	"testing"

	"pitchline/model"
	"pitchline/ui/internal/storage/store"
)

func TestFromABrokenBeltToTheFittersCard(t *testing.T) {
	d := start(t, "").keys("3").lacks("PASS")
	d.keys("16 Space T").shows("Keep typing").lacks("no belt", "No belt")
	d.keys("5").shows("BRECOFLEX T5", "Count the belt's teeth")
	d.keys("/455").shows("3 belts fit", "U 455 T5 / 16", "SYNCHROFLEX 16 T5 / 455").lacks("AT5")
	d.keys("Enter Enter").shows("Teeth of the pulleys").lacks("PASS")
	d.keys("20 Enter Enter").shows("Driven: count")
	d.keys("2.5 Enter").shows("Driven: 2.5 is not a whole number")
	// Two pulleys of 20 teeth take up 100 mm of the belt, which leaves two spans of 177.5 mm.
	d.keys("Ctrl+U 20 Enter").shows("Fitter's card", "U 455 T5 / 16", "177.5", "no load").isWhole()
	if want := designOf(t, "belt=isync-t5 width=16 belt_teeth=91 z1=20 z2=20"); !d.design().Equal(want) {
		t.Errorf("something was made up: %v", d.design().Settings())
	}
	d.shows("load is unknown", "aim at", "Tune to,").keys("Esc").lacks("Pluck").shows("Identify", "SYNCHROFLEX").keys("Esc Esc").shows("[Design]", "no load")
}

func TestTheFitterPicksAmongToothShapes(t *testing.T) {
	d := start(t, "", inASCII).keys("R Down 90 Enter 452 Enter").shows("Measure the belt's width")
	d.keys("Tab Enter Enter").shows("> Width") // no width is made up
	d.keys("15").shows("U 450 T5 / 16", "U 450 AT5 / 16", "OMEGA 450 5M 15", `___/ \___`, "__(   )__", "2.2", "2.7", "3.4").isWhole()
	d.keys("Enter Right").shows("[AT5]", "broad tip").lacks("450 T5", "OMEGA")
	if d.keys("Enter Enter 20 Enter 40 Enter").shows("Pluck", "no load"); d.design().Belt != "isync-at5" {
		t.Error(d.design().Belt)
	}
}

func TestPulleysAndCentresStandInForALostBelt(t *testing.T) {
	d := start(t, "").keys("R T5").goTo("Width").keys("16 Down 20 Down Down 178").shows("centres are not used")
	d.keys("Up 20").lacks("centres are not used").keys("Enter Enter").shows("Pluck", "U 455 T5 / 16", "no load")
}

func TestAClueThatCannotBeReadListsNoBelt(t *testing.T) {
	start(t, "").keys("R 16T5/455 Down many").lacks("U 455").keys("Down Tab").shows(">?Teeth", "Teeth:")
	start(t, "").keys("R 300S3M Enter").shows("Marking: no belt", "S3M")
}

func TestCommandsDoNotReachTheExampleBehindTheList(t *testing.T) {
	start(t, "").keys("R 16T5/455 Enter P g x").shows("Identify", "3 belts fit")
}

func TestAnIdentifiedBeltLosesNoWorkAndTakesNoFile(t *testing.T) {
	d := start(t, brokenAT5, func(o *Options) { o.Store = store.Confined(t.TempDir(), 5) })
	d.did(d.env.Doc.Save("pump", false))
	file, before := d.env.Doc.FileName(), d.keys("Down Right").design()
	d.keys("R Tab 16T5/455 Enter Enter 20 Enter 40 Enter").shows("U 455 T5 / 16", "no load")
	if d.env.Doc.FileName() != "" {
		t.Error("s would save another machine over", file)
	}
	d.keys("u")
	if !d.design().Equal(before) || d.env.Doc.FileName() != file {
		t.Error(d.design().Settings(), d.env.Doc.FileName())
	}
}

func TestTheWorkbenchListsItsDrivesReplacements(t *testing.T) {
	d := start(t, "belt=omega-8m-hp width=30 belt_teeth=150 z1=36 z2=56 rpm=2850 power=18.5 service_factor=1.6 name=Saw")
	before := d.design()
	d.keys("R").shows("Replacements for optibelt: OMEGA 1200 8M HP 30", "Compared in this drive", "Capacity", "direct swap", "FAIL").isWhole()
	d.keys("End").shows("weaker", "FAILS").isWhole().keys("Home")
	if got := d.keys("e").design(); got.Belt != "omega-8m-hl" || got.Power != model.Known(18.5) || got.Name != "Saw" {
		t.Error(got.Settings())
	}
	if !d.keys("u").design().Equal(before) {
		t.Error(d.design().Settings())
	}
}

func TestOneMakersDesignerReadsAnothersMarking(t *testing.T) {
	d := start(t, "", func(o *Options) { o.Catalog, _ = o.Catalog.OfMaker("elatech") })
	d.keys("R SYNCHROFLEX Space 25AT10/1000 Enter").shows("U 1000 AT10 / 25").goTo("Compare with").keys("Enter")
	d.shows("Replacements for Mulco: SYNCHROFLEX 25 AT10 / 1000").lacks("BRECOFLEX").keys("Enter 20 Enter 40 Enter").shows("Pluck", "U 1000 AT10")
}

func TestAFitterGetsFromAMarkingThroughTheReplacementsToTheCard(t *testing.T) {
	d := start(t, "").keys("R 16T5/455 Enter R").shows("Capacity", "Move shafts", "This belt").isWhole()
	d.resizeTo(40, 12).isWhole().resizeTo(80, 24)
	d.keys("Enter 20 Enter 20 Enter").shows("Fitter's card", "aim at", "Tune to,").isWhole()
}

func TestTheBeltsAreATableWithTheCautionsBelow(t *testing.T) {
	d := start(t, "").keys("R 16T5/455").shows("Belt   ", "91 see note").isWhole()
	d.keys("Enter Down").shows("may be weaker than the old belt").isWhole()
}
