package cli

import (
	"math"
	"testing"
)

const robotSpan = "tension --span 184 --width 6 --weight 2.5 "

type tensionJSON struct {
	Frequency float64 `json:"frequency_hz"`
	Low       float64 `json:"frequency_min_hz"`
	High      float64 `json:"frequency_max_hz"`
	Tension   float64 `json:"tension_n"`
}

// The belt has 0.015 kg/m, so f = √(F/0.015)/0.368, and 120 Hz is 0.015 × (0.368 × 120)² = 29.25 N.
func TestAnyBeltIsTensionedByItsManualsFigures(t *testing.T) {
	run(t, robotSpan+"--tension 23..36").want(t, exitOK, "106 to 133 Hz")
	for flags, want := range map[string]tensionJSON{
		"--tension 23..36":  {120.51, 106.41, 133.12, 29.5},
		"--tension 30":      {121.53, 115.45, 127.60, 30},
		"--tension 5..8lbf": {119.31, 104.64, 132.36, 28.91},
		"--measured 120":    {120, 0, 0, 29.25},
	} {
		got := decode[tensionJSON](t, run(t, robotSpan+flags+" --json").want(t, exitOK).out)
		if max(math.Abs(got.Frequency-want.Frequency), math.Abs(got.Low-want.Low), math.Abs(got.High-want.High), math.Abs(got.Tension-want.Tension)) > 0.01 {
			t.Errorf("%s: %+v", flags, got)
		}
	}
	run(t, robotSpan+"--measured 120 --units imperial").want(t, exitOK, "6.58 lbf", "7.244 in")
}

func TestAMeasurementIsJudgedByTheManualsTension(t *testing.T) {
	run(t, robotSpan+"--tension 23..36 --measured 106").want(t, exitOK, "Right")
	run(t, robotSpan+"--tension 23..36 --measured 105").want(t, exitFails, "too slack")
	run(t, robotSpan+"--tension 23..36 --measured 134 --json").want(t, exitFails, `"measured_judgement":"tight"`)
}

// The sheet gives 0.034 kg/m at 10 mm, and 0.034 × (0.6 × 70)² = 60 N.
func TestABeltStandsInForTheWeight(t *testing.T) {
	const span = "tension --span 300 --width 10 --belt isync-at5 "
	run(t, span+"--measured 70").want(t, exitOK, "60 N", "The weight is that of")
	run(t, span+"--measured 70 --weight 1.7").want(t, exitOK, "30 N")
	run(t, span+"--tension 5000").want(t, exitOK, "that this belt allows")
	run(t, "tension --span 300 --width 6 --belt ll-2gt --tension 20").want(t, exitOK, "our estimate")
}

func TestASpanThatCannotBeTunedNamesTheField(t *testing.T) {
	for command, cause := range map[string]string{
		"tension":                      "span: is missing",
		"tension --span 184":           "width: is missing",
		"tension --span 184 --width 6": "weight: is missing",
		robotSpan:                      "tension: is missing",
		robotSpan + "--tension 36..23": "lower figure first",
		robotSpan + "--tension 23..":   "tension: is empty",
		robotSpan + "--tension 120Hz":  "is a force",
		robotSpan + "--measured 0":     "measured: ",
		robotSpan + "--weight 0.015":   "weight: 0.015 is out of range",
		robotSpan + "--width 050":      "inch code",
		robotSpan + "30":               "is no flag",

		"tension --span 184 --belt isync-at5 --tension 30":     "width: is missing",
		"tension --span 184 --belt T5 --width 16 --tension 30": "different weights",
	} {
		run(t, command).want(t, exitUnusable, cause)
	}
}

func TestAnyBeltIsTensionedOverSSH(t *testing.T) {
	srv, key, _ := serverWithKeys(t, t.TempDir())
	srv.connect("fitter", key).run(robotSpan+"--tension 23..36").want(t, exitOK, "106 to 133 Hz")
}
