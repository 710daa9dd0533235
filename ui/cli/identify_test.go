package cli

import (
	"math"
	"slices"
	"strings"
	"testing"
)

type matchJSON struct {
	Belt      string
	Width     *float64 `json:"width_mm"`
	BeltTeeth *int     `json:"belt_teeth"`
	OrderCode *string  `json:"order_code"`
	Capacity  *float64 `json:"capacity_force_n"`
	Weaker    bool
	Shift     float64 `json:"center_shift_mm"`
}

type identifiedJSON struct{ Matches, Nearest, Replacements []matchJSON }

func identified(t *testing.T, code int, args string) identifiedJSON {
	t.Helper()
	return decode[identifiedJSON](t, run(t, "identify --json "+args).want(t, code).out)
}

func TestIdentifyReadsAMarkingWithOrWithoutQuotes(t *testing.T) {
	quoted := run(t, "identify", "16 T5/455").want(t, exitOK, "U 455 T5 / 16", "SYNCHROFLEX 16 T5 / 455",
		"Replacements for", "Compared on", "make is not known")
	if strings.Contains(quoted.out, "AT5") || run(t, "identify 16 T5/455") != quoted {
		t.Error(quoted.out)
	}
}

func TestIdentifyTellsApartWhatFitsAMeasuredBelt(t *testing.T) {
	run(t, "identify --belt-teeth 91 --length 456 --width 16").
		want(t, exitOK, "U 455 T5 / 16", "SYNCHROFLEX 16 T5 / 455", "U 455 AT5 / 16", "Thickness", "narrow tip", "broad tip")
}

func TestIdentifyRatesAsCheckDoes(t *testing.T) {
	const drive = " --z1 20 --z2 40 --rpm 1450"
	checked := decode[matchJSON](t, run(t, "check --json --belt isync-t5 --width 16 --belt-teeth 91"+drive).out)
	first := identified(t, exitOK, "16 T5/455"+drive).Matches[0]
	if first.Belt != "isync-t5" || *first.Width != 16 || *first.BeltTeeth != 91 || *first.OrderCode != "U 455 T5 / 16" || *first.Capacity != *checked.Capacity {
		t.Errorf("%+v", first)
	}
	run(t, "identify 16 T5/455"+drive).want(t, exitOK, "carries")
	run(t, "identify 16 T5/455 --power 5"+drive).want(t, exitFails, "FAILS")
	run(t, "identify 16 T5/455 --z1 8 --z2 40").want(t, exitFails, "FAILS", "8 teeth")
	run(t, "identify 1200 8M 30 --z1 36 --z2 56 --rpm 2850 --power 18.5 --service-factor 1.6").want(t, exitFails, "FAILS", "8M HP")
}

func TestIdentifySaysWhatItLacks(t *testing.T) {
	run(t, "identify T5/455").want(t, exitOK, "To measure next", "--width")
	if m := identified(t, exitOK, "T5").Matches[0]; m.Width != nil || m.BeltTeeth != nil || m.OrderCode != nil || m.Capacity != nil {
		t.Errorf("%+v", m)
	}
	run(t, "identify 16 T5/455 --z1 20 --center 150 --rpm 1450 --power 5").want(t, exitOK, "centres are not used", "no load is checked")
	run(t, "identify").want(t, exitUnusable, "marking", "--belt-teeth", "--center")
	run(t, "identify T5 --belt AT5").want(t, exitUnusable, "belt", "twice")
	run(t, "identify T5 --maker nobody").want(t, exitUnusable, "maker", "ELATECH")
}

func TestIdentifyFoldsNeighboursOnlyInText(t *testing.T) {
	const clues = "ELA-flex T10 --length 3000 --width 25 --maker elatech" // 1 % either way holds 298 to 303 teeth
	if printed := run(t, "identify "+clues).want(t, exitOK, "6 lengths", "298 to 303").out; strings.Count(printed, "elaflex-t10") != 1 {
		t.Error(printed)
	}
	if matches := identified(t, exitOK, clues).Matches; len(matches) != 6 {
		t.Error(len(matches))
	}
}

func TestIdentifyNamesTheNearestAndTheMakersOtherLengths(t *testing.T) {
	run(t, "identify 16 T5/456").want(t, exitFails, "in this length", "U 455 T5 / 16", "U 460 T5 / 16")
	const clues = "SYNCHROFLEX 25 T10/1010 --maker optibelt"
	run(t, "identify "+clues).want(t, exitFails, "No other belt on offer")

	// ELATECH has no AT5 of 124 teeth, and half of the difference in length goes to the centres.
	found := identified(t, exitFails, "BRECOFLEX 25 AT5/620 E --maker elatech")
	if len(found.Matches) > 0 || !slices.ContainsFunc(found.Replacements, func(r matchJSON) bool {
		return r.Belt == "isync-at5" && r.Shift != 0 && math.Abs(r.Shift-float64(*r.BeltTeeth*5-620)/2) < 1e-9
	}) {
		t.Errorf("%+v", found)
	}
}

func TestIdentifyIsACrossReference(t *testing.T) {
	// The sheets give iSync AT10 about a third more tooth strength than SYNCHROFLEX AT10.
	if r := identified(t, exitOK, "SYNCHROFLEX 25 AT10/1000 --maker elatech").Replacements[0]; r.Belt != "isync-at10" || r.Weaker {
		t.Errorf("%+v", r)
	}
	run(t, "identify iSync 25 AT10/1000 --maker mulco").want(t, exitOK, "weaker than the marked belt", " % ", "SYNCHROFLEX 25 AT10 / 1000")
}

func TestIdentifyLeavesNoEnglish(t *testing.T) {
	for _, clues := range []string{"16 T5/455 --z1 20 --z2 40 --rpm 1450 --power 5", "--pitch 10 --maker mulco", "T5/456 --maker mulco"} {
		wantTranslated(t, clues, inCyrillic(t, strings.Fields("identify "+clues)...), "--belt-teeth", "--width")
	}
}
