package ui

import "testing"

func TestAnyBeltIsTensionedFromTheFittersStart(t *testing.T) {
	d := start(t, "").keys("R").shows("Ctrl+T").keys("Ctrl+T").shows("Span: is missing")
	d.keys("184 Enter 6 Enter 2.5 Enter Enter 23..36 Enter").shows("106 to 133 Hz", "Tune to, Hz").isWhole()
	d.keys("90 Enter").shows("too slack").keys("120 Enter").shows("Right", "29.3 N")
	d.keys("120x").lacks("Right").keys("Esc").shows("Right").keys("Esc").shows("Marking")
}

func TestTheCommandListOffersTensioningAnyBelt(t *testing.T) {
	start(t, soundAT10).keys(": any Enter 300 Enter 10 Enter Enter isync-at5 Enter Enter 70 Enter").shows("(3.40)", "60 N")
}
