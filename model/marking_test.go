package model

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
)

func marked(t failer, belt, inputs string) Design {
	d := designOf(t, inputs)
	if err := d.Set(KeyBelt, belt, units.Metric); err != nil {
		t.Fatal(err)
	}
	return d
}

func TestEveryOrderCodeReadsBackToTheSameBelt(t *testing.T) {
	for _, belt := range catalog.Builtin().Belts() {
		rapid.Check(t, func(t *rapid.T) {
			cord := rapid.SampledFrom(belt.Cords).Draw(t, "cord")
			teeth, made := belt.Lengths.AtLeast(rapid.IntRange(1, 900).Draw(t, "teeth"))
			if !made {
				teeth, _ = belt.Lengths.AtMost(900)
			}
			d := Design{Z1: 20, Z2: 20, Temperature: drawWhole(t, "temperature", 70, 90)}
			plain := d
			plain.Belt, plain.Cord, plain.BeltTeeth, plain.Width = belt.ID, cord.Cord, teeth, Known(rapid.SampledFrom(cord.Widths).Draw(t, "width").MM)
			r := rated(t, plain)
			if r.OrderCode() == "" && belt.Lengths.ByWidth != nil {
				t.Skip("the width is not made in that length")
			}
			if shown := (text.Printer{}).Say(r.OrderText()); shown != r.OrderCode() {
				t.Fatalf("%q is shown as %q", r.OrderCode(), shown)
			}
			written := []string{r.OrderCode()}
			for _, l := range language.All() {
				shown := text.Printer{Language: l}.Say(r.Order())
				written = append(written, shown, strings.ReplaceAll(shown, "ä", "ae"))
			}
			for _, d.Belt = range written {
				if back := rated(t, d); back.Belt != belt || back.Cord != r.Cord || back.Width != r.Width || back.BeltTeeth != teeth {
					t.Fatalf("%q reads as %q", d.Belt, back.OrderCode())
				}
			}
		})
	}
}

const t5Pulleys = "z1=20 z2=40 rpm=1450 power=0.37 "

// At 1450 rpm the ELA-flex SD T5 table is about a fifth below iSync's.
func TestOfSeveralBeltsTheWeakestIsRatedAndTheOthersAreNamed(t *testing.T) {
	r := rated(t, marked(t, "16 T5/1000", t5Pulleys))
	if wantMessage(t, r, "The others: ", "isync-t5"); r.worst(RuleAssumedBelt) != Note {
		t.Error(r.Findings)
	}
	for _, id := range []string{"isync-t5", "elaflex-t5"} {
		if other := resultOf(t, t5Pulleys+"width=16 length=1000 belt="+id); other.Capacity.Value < r.Capacity.Value {
			t.Errorf("%s is weaker than %s", id, r.Belt.ID)
		}
	}
	if again := rated(t, r.Design); again.Belt != r.Belt || again.worst(RuleAssumedBelt) != Note || r.Design.BeltTeeth != 200 {
		t.Errorf("spelled out as %v", r.Design.Settings())
	}
}

func TestABeltThatIsNotMadeInTheMarkedLengthIsNotTheOneMeant(t *testing.T) {
	if r := rated(t, marked(t, "16 T5/455", t5Pulleys)); r.Belt.ID == "elaflex-t5" || r.BeltTeeth != 91 || r.Width.MM != 16 || r.Verdict() != Pass {
		t.Error(r.OrderCode(), r.Verdict())
	}
}

func TestALengthIsReadInEitherUnitByEitherInput(t *testing.T) {
	for _, length := range []string{"length=455", "length=91teeth", "belt_teeth=455mm", "length=17.91in", "length=455 belt_teeth=91"} {
		if r := resultOf(t, t5Pulleys+"belt=isync-t5 "+length); r.BeltTeeth != 91 {
			t.Errorf("%s: %d teeth", length, r.BeltTeeth)
		}
	}
}

func TestAnInputThatContradictsTheMarkingIsRefused(t *testing.T) {
	for inputs, want := range map[string]string{
		"width=25": "width: 25 mm contradicts", "length=460": "length: 460 mm contradicts", "belt_teeth=90": "belt_teeth: 450 mm contradicts",
		"length=457": "length: a length of 457 mm is no whole number of T5 teeth; the nearest are 455 mm and 460 mm", "length=455 belt_teeth=90": "length: 455 mm is 91 teeth",
	} {
		if _, err := Evaluate(catalog.Builtin(), marked(t, "16 T5/455", t5Pulleys+inputs)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: %v", inputs, err)
		}
	}
}

func TestAFixOfAMarkedBeltCanBeAppliedToWhatWasWritten(t *testing.T) {
	written := marked(t, "10 T5/455", t5Pulleys+"power=0.9")
	r := rated(t, written)
	for _, fix := range r.Fixes(r.Findings[0]) {
		d := written
		if err := d.Apply(fix.Set); err != nil || rated(t, d).worst(RuleToothShear) == Fail {
			t.Error(fix.Set, err)
		}
	}
}

func TestANewMarkingOrSizeOverridesAStoredOne(t *testing.T) {
	d := marked(t, "U 455 T5 / 16", t5Pulleys)
	for _, c := range []struct {
		setting Setting
		want    string
	}{{Setting{KeyWidth, "25"}, "U 455 T5 / 25"}, {Setting{KeyBelt, "U 500 T5 / 32"}, "U 500 T5 / 32"}, {Setting{KeyLength, "600"}, "U 600 T5 / 32"}} {
		if err := d.OverrideIn(catalog.Builtin(), []Setting{c.setting}); err != nil || rated(t, d).OrderCode() != c.want {
			t.Errorf("%v: %v, %v", c.setting, d.Settings(), err)
		}
	}
}

func TestAnInchCodeIsAWidthOnlyOnAnInchBelt(t *testing.T) {
	const drive = "z1=20 z2=20 center=200 "
	for inputs, want := range map[string]float64{"belt=isync-l width=050": 12.7, "belt=isync-xl width=037": 9.398, "belt=isync-t5 width=050": 50,
		"belt=isync-l width=050mm": 50} {
		if got := resultOf(t, drive+inputs).Width.MM; math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: %g mm", inputs, got)
		}
	}
	wantMessage(t, resultOf(t, drive+"belt=isync-l width=50"), "code 050 is meant, that is 12.7 mm")
	wantMessage(t, resultOf(t, drive+"belt=isync-l width=100"), "code 100 is meant, that is 25.4 mm")
}

func TestFindKeepsToAMarkingOrALength(t *testing.T) {
	for belt, inputs := range map[string]string{"16 T5/455": "", "T5": "length=455 width=16", "none": "length=455 width=16 center=100..200"} {
		job := jobOf(t, "power=0.1 rpm=1450 ratio=2 "+inputs)
		if err := job.Apply([]Setting{{KeyBelt, belt}}); err != nil {
			t.Fatal(err)
		}
		results := found(t, job)
		for _, r := range results {
			if r.BeltLength.Value != 455 || r.Width.MM != 16 {
				t.Errorf("%s %s: %s", belt, inputs, r.OrderCode())
			}
		}
		if len(results) == 0 {
			t.Errorf("%s %s: nothing", belt, inputs)
		}
	}
}

func TestFindTriesTheVariantsOfAProfileButNotOfAnID(t *testing.T) {
	for belt, want := range map[string]bool{"8M": true, "omega-8m": false, "1200 8M 30": false} {
		job := jobOf(t, "power=2 rpm=1450 ratio=2 center=300..500")
		if err := job.Apply([]Setting{{KeyBelt, belt}}); err != nil {
			t.Fatal(err)
		}
		results := found(t, job)
		if has := slices.ContainsFunc(results, func(r *Result) bool { return r.Belt.Variant != "" }); has != want || len(results) == 0 {
			t.Errorf("%s: %d drives, variants %v", belt, len(results), has)
		}
	}
}

func TestRangesAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string][2]float64{
		"91-106": {91, 106}, "91 to 106": {91, 106}, "91 – 106 mm": {91, 106}, "91 bis 106": {91, 106}, "von 91 bis 106": {91, 106}, "da 91 a 106": {91,
			106}, "8-1/2in..10in": {215.9, 254}, "8-9in": {203.2, 228.6},
	} {
		var job Job
		if err := job.Apply([]Setting{{KeyCenter, text}}); err != nil || job.CenterLow.Value != want[0] || job.CenterHigh.Value != want[1] {
			t.Errorf("%q: %v to %v, %v", text, job.CenterLow, job.CenterHigh, err)
		}
	}
}

func TestAPointThatMayMarkThousandsHasTwoReadings(t *testing.T) {
	for _, c := range []struct {
		key        Key
		text, want string
	}{
		{KeyMass, "1.200", "1.2 or 1200"}, {KeyMass, "1.125 kg", "1.1250 kg or 1125 kg"}, {KeyCenter, "2.000", "2 or 2000"}, {KeyPower, "1.250",
			"1.25 or 1250"},
		{KeyMass, "0.200", ""}, {KeyMass, "1.2", ""}, {KeyWidth, "1.125in", ""}, {KeyIncline, "1.125", ""}, {KeyFriction, "1.125", ""}, {KeyBelt, "1.200", ""},
	} {
		decimal, thousands, ambiguous := InputFor(c.key).Readings(c.text, units.Metric)
		if ambiguous != (c.want != "") || ambiguous && decimal+" or "+thousands != c.want {
			t.Errorf("%s %s: %s or %s", c.key, c.text, decimal, thousands)
		}
	}
}

func TestAJapaneseMarkingHasItsWidthInTenths(t *testing.T) {
	r := rated(t, marked(t, "100-S5M-1000", "z1=20 z2=40 power=2 rpm=1450"))
	if wantMessage(t, r, "no endless belt of profile S5M"); r.Width.MM != 10 || r.Verdict() != Fail {
		t.Error(r.Width, r.Verdict())
	}
}

func TestBothLengthsThatAMarkingMayMeanAreNamed(t *testing.T) {
	found, err := Identify(catalog.Builtin(), Clues{Design: Design{Belt: "360-MXL-025"}})
	if read := (text.Printer{}).Say(found.ReadAs()); err != nil || !strings.Contains(read, "914.4 mm or 91.44 mm") {
		t.Error(read, err)
	}
	r := rated(t, marked(t, "360-MXL-025", "z1=12 z2=12"))
	if wantMessage(t, r, "may mean", "914.4 mm", "91.44 mm"); r.worst(RuleAssumedBelt) != Warn {
		t.Error(r.Findings)
	}
}

func TestAnUnknownMakeWarnsAndStaysInTheDesign(t *testing.T) {
	r := rated(t, marked(t, "Bando 1200 8M 30", "z1=30 z2=60 rpm=1450 power=1"))
	if again := rated(t, r.Design); r.worst(RuleAssumedBelt) != Warn || again.worst(RuleAssumedBelt) != Warn || again.Belt.ID != "omega-8m" {
		t.Error(r.Findings, again.Findings)
	}
}

func TestAnOpenEndMarkingMatchesOnlyOpenEndBelts(t *testing.T) {
	for marking, inputs := range map[string]string{"Zahnriemen 25 AT5 Meterware": "", "LL-3GT-9": "", "XL 037": "length=1500 kind=linear"} {
		found, err := Identify(catalog.Builtin(), Clues{Design: marked(t, marking, inputs)})
		if err != nil || len(found.Matches) == 0 || slices.ContainsFunc(found.Matches, func(m Match) bool { return m.Belt.Construction != catalog.OpenEnd }) {
			t.Error(marking, idsOf(found.Matches), err)
		}
	}
}

func TestAWidthOfThreeEighthsIsOneWidthOnEverySheet(t *testing.T) {
	found, _ := Identify(catalog.Builtin(), Clues{Design: Design{Belt: "240 XL 037"}})
	if found.Present == nil {
		t.Fatal(idsOf(found.Matches))
	}
	if others, _, err := Replacements(catalog.Builtin(), *found.Present, ""); err != nil || len(others) < 2 {
		t.Error(len(others), err)
	}
}

func TestAPrintersAxisIsRatedOnGT2FromTheRoll(t *testing.T) {
	r := resultOf(t, "kind=linear belt=GT2 width=6 z1=20 stroke=350 mass=0.6 speed=300mm/s accel=3000mm/s2")
	if wantNear(t, "travel a turn", travelPerTurn(r), 40, 1e-9); r.Verdict() != Pass || r.Belt.ID != "ll-2gt" {
		t.Error(r.Belt.ID, r.Findings)
	}
}

func TestAMissingBeltIsRefusedWithWhatWasRead(t *testing.T) {
	_, err := Evaluate(catalog.Builtin(), marked(t, "25 AT10 Meterware", "kind=linear z1=20 center=1000"))
	for _, want := range []string{"no open-end belt of profile AT10", "Read as AT10, 25 mm wide", "add a belt"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
}
