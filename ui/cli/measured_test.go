package cli

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const onTheMachine = "check --belt isync-at5 --z1 30 --z2 18 --belt-teeth 68 "

type measuredJSON struct {
	Verdict   string
	Tension   *float64 `json:"measured_tension_n"`
	Judgement *string  `json:"measured_judgement"`
	Note      *string  `json:"measured_note"`
}

// The centres are 109.58 mm and the pitch radii differ by 9.549 mm, so the span is 109.165 mm.
// The sheet gives 0.034 kg/m, and 4 × 0.034 × 0.109165² × 150² = 36.47 N.
func TestAMeasuredFrequencyGivesTheTensionWithNoLoad(t *testing.T) {
	run(t, onTheMachine+"--width 10 --measured 150").want(t, exitOK, "Measured 150 Hz: within the band", "unknown load", "36.5 N", "145 to 344 Hz")
	got := decode[measuredJSON](t, run(t, onTheMachine+"--width 10 --measured 150Hz --json").want(t, exitOK).out)
	if math.Abs(*got.Tension-36.47) > 0.01 || *got.Judgement != "right" || got.Note != nil {
		t.Errorf("%v N, %s, %v", *got.Tension, *got.Judgement, got.Note)
	}
}

func TestAMeasurementOutOfBandFollowsTheVerdictAndLeavesItAlone(t *testing.T) {
	for hz, want := range map[string]string{"50": "slack", "900": "tight"} {
		command := onTheMachine + "--width 10 --rpm 1450 --power 0.3 --measured " + hz
		top, _, _ := strings.Cut(run(t, command).want(t, exitOK).out, "Checks")
		if !strings.HasPrefix(top, "PASS") || !strings.Contains(top, "Hz: TOO "+strings.ToUpper(want)) {
			t.Errorf("%s Hz:\n%s", hz, top)
		}
		if got := decode[measuredJSON](t, run(t, command+" --json").out); got.Verdict != "pass" || *got.Judgement != want {
			t.Errorf("%s Hz: %s, %s", hz, got.Verdict, *got.Judgement)
		}
	}
}

func TestAMeasurementSaysWhatWasChosenOfTheBelt(t *testing.T) {
	run(t, onTheMachine+"--measured 150").want(t, exitOK, "holds only for 6 mm")
	run(t, onTheMachine+"--measured 150 --json").want(t, exitOK, `"measured_note":"The width is our choice`)
	run(t, "check --belt 10AT5/340 --z1 30 --z2 18 --measured 150").want(t, exitOK, "The make is our choice")
}

func TestAMeasurementThatGivesNoTensionSaysWhy(t *testing.T) {
	const overlapping = "check --belt isync-at5 --width 10 --z1 60 --z2 60 --center 20 --measured 150"
	run(t, overlapping).want(t, 1, "NOT JUDGED", "path is impossible")
	if got := decode[measuredJSON](t, run(t, overlapping+" --json").out); got.Tension != nil || got.Judgement != nil || got.Note == nil {
		t.Errorf("%+v", got)
	}
}

func TestABadMeasurementIsRefused(t *testing.T) {
	for value, cause := range map[string]string{"0": "above 0", "-5": "above 0", "1e9": "at most", "abc": "not a number", "5mm": "mm", "": "empty"} {
		run(t, onTheMachine+"--measured="+value).want(t, exitUnusable, "measured: ", cause)
	}
}

func TestTheCardIsExportedAsAPDF(t *testing.T) {
	path := filepath.Join(t.TempDir(), "card.pdf")
	run(t, "export "+gantry+" --format card -o", path).want(t, exitOK)
	if pdf, _ := os.ReadFile(path); strings.Count(string(pdf), "/Type /Page\n") != 1 {
		t.Errorf("no PDF of one page: %.20q", pdf)
	}
}

func TestTheCardIsExportedOverSSH(t *testing.T) {
	srv, key, _ := serverWithKeys(t, t.TempDir())
	srv.connect("fitter", key).run("export "+gantry+" --format card -o -").want(t, exitOK, "%PDF-", "%%EOF")
}
