package ui

import (
	"strings"
	"testing"

	"pitchline/ui/internal/output/qr"
	"pitchline/ui/internal/storage/store"
)

func TestNoScreenShowsADriveWithNoLoadAsAPass(t *testing.T) {
	const green = "\x1b[32;40m"
	for _, keys := range []string{"", "e", "m", "g", "t", "p c", "a", "/", "k Tab", "Down Enter"} {
		d := start(t, "belt=isync-t5 z1=20 z2=40 center=150 rpm=900 power=0.1").goTo("Power").keys("Del").goTo("Belt").keys(keys)
		header, _, _ := strings.Cut(d.View(), "\n")
		if d.shows("no load").lacks("PASS").isWhole(); strings.Contains(header, green) {
			t.Errorf("after %q the header is green", keys)
		}
	}
}

func TestAnEnquiryWithNoLoadIsNotKeptAsAPass(t *testing.T) {
	var kept store.Enquiry
	d := start(t, "", asKiosk(func(e store.Enquiry) error { kept = e; return nil })).keys("Space " + toMakers).goTo("ELATECH").keys("Enter Enter Enter Enter Enter Enter")
	if d.goTo("Power").keys("Del n Ada Enter Enter Enter Enter Down Enter"); kept.Verdict != "no load" {
		t.Errorf("%+v", kept)
	}
	if heading := qr.Heading(d.result()).In(0); !strings.HasPrefix(heading, "no load: U ") {
		t.Error(heading)
	}
}

func TestTheWorkbenchStatesItsAssumptionsEvenBesideAWarning(t *testing.T) {
	start(t, "belt=isync-t5 z1=20 z2=40 center=150 rpm=900 power=0.1").shows("PASS", "Assumes steady duty, no start-up torque").isWhole()
	start(t, "kind=linear belt=elatech-m-std8 z1=24 center=3000 mass=500 speed=2 friction=0.01").goTo("Accel").
		shows("WARN", "?Acceleration", "No acceleration is given", "Assumes no acceleration").isWhole().keys("f").shows("or 0 if there is none")
}

func TestTheFittersCardOfALiftSaysToPropTheLoad(t *testing.T) {
	start(t, "").keys("o").goTo("Lift").keys("Enter m").shows("Prop the load first").isWhole()
	start(t, gantry).keys("m").lacks("Prop")
}
