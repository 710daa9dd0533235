package ui

import (
	"testing"

	"pitchline/assets/language"
	"pitchline/model"
)

func TestADriveBecomesALayoutOnlyWhenTheUserAgrees(t *testing.T) {
	d := start(t, soundAT10).keys("l").shows("Yes, make it a layout").isWhole().keys("Enter")
	if d.design().Kind == model.Layout {
		t.Fatal(d.screen())
	}
	d.keys("l Down Enter").shows("Wheel 1 of 2").keys("Esc l").shows("Wheel 1 of 2")
}

func TestEnterMovesOnThroughAWheelsValues(t *testing.T) {
	d := start(t, ring(4)).keys("l Enter 250 Enter 5 Enter 40.5 Enter").shows("is not a whole").keys("Backspace Backspace Enter")
	if w := d.design().Wheels[0]; w.X.Value != 250 || w.Y.Value != 5 || w.Teeth != 40 {
		t.Fatalf("%+v", w)
	}
	d.keys("Enter Enter Enter Enter Enter Enter").shows("Enter values")
}

func TestTheWheelsAreEditedAsATable(t *testing.T) {
	d := start(t, ring(4)).keys("l E Down -5 Enter 250 Tab 44 Down Right Right Space").isWhole()
	if w := d.design().Wheels; w[1].X.Value != -5 || w[1].Y.Value != 250 || w[1].Teeth != 44 || w[2].Side != model.Inside {
		t.Fatalf("%+v", w)
	}
	d.keys("X Esc").shows("Wheel 3 of 3")
	for _, l := range language.All() {
		d := start(t, ring(20), speaking(l)).keys("l E End")
		for range model.WheelInputs() {
			d.resizeTo(80, 24).isWhole().resizeTo(40, 12).keys("Right").shows("20").fits()
		}
	}
}

func TestPastedRowsGoInAtTheCursorAndAreOneStepToUndo(t *testing.T) {
	d := start(t, ring(4))
	before := d.design()
	d.keys("l E End").paste("0\t-240\t\t80\r\n200\t-200\t30\t\r\n").shows("Rows pasted: 2")
	if w := d.design().Wheels; len(w) != 5 || w[3].Teeth != 0 || w[3].Diameter.Value != 80 || w[4].Teeth != 30 {
		t.Fatalf("%+v", w)
	}
	if !d.keys("u").design().Equal(before) {
		t.Error(d.screen())
	}
}

func TestRowsUnderTitlesReplaceTheLayout(t *testing.T) {
	d := start(t, ring(4)).keys("l").paste("Wheel\tTeeth\tx (in)\tY\tdiameter\tSide\r1\t25\t0\t0\r2\t50\t20\t0\r3\t\t10\t-60\t120\tback")
	if w := d.design().Wheels; len(w) != 3 || w[1].X.Value != 508 || w[1].Power.Known || w[2].Side != model.Back {
		t.Fatalf("%+v\n%s", w, d.screen())
	}
}

func TestAPasteWithAFaultChangesNothing(t *testing.T) {
	for pasted, want := range map[string]string{
		"0\t0\t20\n9\t9\tmany": "Wheel 2", "1,200\t0": "could mean", "0\t0\t20\t50": "not both", "x\tcolour\n1\t2": "colour",
		"x\ty\tteeth": "two wheels", "x\ty\n1\t2\t3": "beyond",
	} {
		d := start(t, ring(4)).resizeTo(200, 30)
		if before := d.design(); !d.keys("l").paste(pasted).shows("was pasted", want).design().Equal(before) {
			t.Error(d.screen())
		}
	}
}
