package model

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
)

// identified reads clues as settingsOf does, with _ for a space in the marking.
func identified(t failer, inputs string) Identification {
	t.Helper()
	var clues Clues
	settings := settingsOf(inputs)
	for i := range settings {
		settings[i].Value = strings.ReplaceAll(settings[i].Value, "_", " ")
	}
	if err := clues.Apply(settings); err != nil {
		t.Fatal(err)
	}
	found, err := Identify(catalog.Builtin(), clues)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func idsOf(matches []Match) (ids []string) {
	for _, m := range matches {
		ids = append(ids, m.Belt.ID)
	}
	return ids
}

func TestCluesLeadToTheBelt(t *testing.T) {
	// Two 20-tooth T5 pulleys 177.5 mm apart take 2 × 177.5 + 100 = 455 mm, and measure 31.00 mm over the teeth.
	for inputs, hasOtherProfiles := range map[string]bool{
		"belt=16_T5/455": false, "belt_teeth=91 length=456 width=16": true, "z1=20 z2=20 center=178 width=16": true,
		"diameter1=31.1 z2=20 center=177 pitch=5": true,
	} {
		found := identified(t, inputs)
		ids := idsOf(found.Matches)
		if !slices.Contains(ids, "isync-t5") || !slices.Contains(ids, "synchroflex-t5") || !hasOtherProfiles && len(found.Profiles()) != 1 {
			t.Errorf("%s: got %v", inputs, ids)
		}
	}
}

func TestNothingFitsSaysWhy(t *testing.T) {
	for inputs, want := range map[string]string{
		"belt=16_T5/456": "in this length", "belt=16_T5/455 belt_teeth=80": "do not agree", "pitch=6.5": "this pitch",
		"belt=16_T5/455 width=25": "says 16 mm wide", "belt=16_T5/455 z1=20 z2=20 center=190": "centres of 177.5 mm",
		"belt=T5 z1=20 diameter1=35": "diameter", "belt=T5/455 width=400": "this width", "belt=16_T5/455 maker=optibelt": "This maker",
	} {
		if found := identified(t, inputs); len(found.Matches) > 0 || !strings.Contains(found.Why.In(units.Metric), want) {
			t.Errorf("%s: got %v, %v", inputs, idsOf(found.Matches), found.Why)
		}
	}
	if nearest := identified(t, "belt=16_T5/456").Nearest; nearest[0].Design.BeltTeeth != 91 {
		t.Errorf("the nearest is %s", nearest[0].OrderCode())
	}
	if identified(t, "z1=20 center=100 width=16").Unused == nil {
		t.Error("centres with one pulley are dropped in silence")
	}
}

func TestMeasurementsWithinTheirErrorNeverLoseTheBelt(t *testing.T) {
	cat := catalog.Builtin()
	for _, belt := range cat.Belts() {
		t.Run(belt.ID, rapid.MakeCheck(func(t *rapid.T) {
			off := func(name string, most float64) float64 { return rapid.Float64Range(-most, most).Draw(t, name) }
			cord := rapid.SampledFrom(belt.Cords).Draw(t, "cord")
			width := rapid.SampledFrom(cord.Widths).Draw(t, "width").MM
			teeth, exists := belt.Lengths.AtLeast(rapid.IntRange(40, 400).Draw(t, "teeth"))
			if !exists {
				teeth, _ = belt.Lengths.AtMost(400)
			}
			d := Design{Belt: belt.ID, Cord: cord.Cord, Width: Known(width), BeltTeeth: teeth, Z1: teeth / 5, Z2: teeth / 4}
			if belt.Construction == catalog.OpenEnd {
				d.Kind, d.Z2 = LinearAxis, d.Z1
			}
			r := rated(t, d)
			if r.OrderCode() == "" {
				return // not made in this width
			}
			clues := Clues{Design: Design{Cord: cord.Cord, Width: Known(width + off("width", 1))}, Pitch: Known(belt.Pitch + off("pitch", 0.1))}
			if rapid.Bool().Draw(t, "has the belt") {
				clues.Design.Length = r.BeltLength.Times(1 + off("length", 0.01))
				clues.Design.BeltTeeth = teeth * rapid.IntRange(0, 1).Draw(t, "counted")
			} else {
				clues.Design.Z1, clues.Design.Z2, clues.Design.Center = d.Z1, d.Z2, r.Center.Times(1+off("centres", 0.01))
				clues.Diameter1 = Known(belt.OutsideDiameter(d.Z1) + off("diameter", 0.3))
			}
			found, err := Identify(cat, clues)
			if !slices.ContainsFunc(found.Matches, func(m Match) bool {
				return m.Belt == belt && m.Design.BeltTeeth == teeth && m.Design.Width.Value == width
			}) {
				t.Errorf("%s is lost: %v", r.OrderCode(), err)
			}
		}))
	}
}

func TestProfilesOfOnePitchAreToldApart(t *testing.T) {
	want := map[string]Profile{"T5": {"T5", NarrowTeeth, 5, 1.2, 2.2, 2.2, nil}, "AT5": {"AT5", BroadTeeth, 5, 1.2, 2.7, 2.7, nil},
		"5M": {"5M", RoundTeeth, 5, 1.9, 3.4, 3.4, nil}, "XL": {"XL", NarrowTeeth, 5.08, 1.27, 2.29, 2.3, nil}, "STD 5M": {"STD 5M", FlatRoundTeeth, 5, 1.85,
			3.35, 3.35, nil}}
	want["5MGT"], want["5M"] = Profile{"5MGT", RoundTeeth, 5, 1.93, 3.81, 3.81, nil}, Profile{"5M", RoundTeeth, 5, 2.08, 3.4, 3.81, nil}
	profiles := identified(t, "pitch=5").Profiles()
	for _, p := range profiles {
		if p.belt = nil; p != want[p.Name] || len(profiles) != len(want) {
			t.Errorf("got %v of %d", p, len(profiles))
		}
	}
}

// toothOf tells GT, HTD, STD and Poly Chain apart by their names alone.
func toothOf(b *catalog.Belt) string {
	if strings.HasPrefix(b.Range, "Poly Chain") {
		return "Poly Chain " + b.Profile
	}
	return strings.NewReplacer("DT", "T", "HTD ", "", "MR", "MGT").Replace(b.Profile)
}

func TestAReplacementRunsOnTheSamePulleys(t *testing.T) {
	for _, belt := range catalog.Builtin().Belts() {
		teeth, _ := belt.Lengths.AtMost(400)
		present := Match{Belt: belt, Design: Design{Belt: belt.ID, Width: Known(belt.Cords[0].Widths[1].MM), BeltTeeth: teeth}}
		if belt.Construction == catalog.OpenEnd {
			present.Design.Kind = LinearAxis
		}
		found, _, err := Replacements(catalog.Builtin(), present, "")
		if err != nil {
			t.Fatal(belt.ID, err)
		}
		for _, r := range found {
			isPlain := r.Design.BeltTeeth == teeth && r.Share.Value > 0.99
			isOpenEnd := r.Belt.Construction == catalog.OpenEnd
			if toothOf(r.Belt) != toothOf(belt) || belt.Construction == catalog.OpenEnd && !isOpenEnd || r.Design.Width.Value > present.Design.Width.Value+0.15 ||
				!isPlain && r.Remarks == nil {
				t.Errorf("%s is offered for %s: %v", r.OrderCode(), present.OrderCode(), r.Remarks)
			}
		}
	}
}

func TestAReplacementSaysWhatDiffers(t *testing.T) {
	remarks := func(inputs, id string) string {
		found, _, err := Replacements(catalog.Builtin(), *identified(t, inputs).Present, "")
		if err != nil {
			t.Fatal(err)
		}
		at := slices.IndexFunc(found, func(r Replacement) bool { return r.Belt.ID == id })
		if at < 0 {
			return "not offered"
		}
		return text.Printer{}.Say(text.Join("; ", found[at].Remarks...))
	}
	for _, c := range [][3]string{
		{"belt=1200_8M_HP_30", "omega-8m", "weaker"},
		{"belt=1200_8M_HP_30 z1=36 z2=56 rpm=2850 power=18.5 service_factor=1.6", "omega-8m", "FAILS"},
		{"belt=1200_8M_30", "elatech-v-std8", "not offered"},
		{"belt=elaflex-t10 width=25 belt_teeth=171", "isync-t10", "needs the shafts about"},
		{"belt=isync-dt5 width=10 length=750", "isync-t5", "not offered"},
	} {
		if got := remarks(c[0], c[1]); !strings.Contains(got, c[2]) {
			t.Errorf("%s by %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
	if got := remarks("belt=1200_8M_30", "omega-8m-hp"); got != "" {
		t.Errorf("a stronger belt of the same size: %s", got)
	}
}

func TestAPlainBeltDoesNotPassForTheMarkedStrongerOne(t *testing.T) {
	cautions := map[string]string{}
	for _, m := range identified(t, "belt=1200_8M_HP_30").Matches {
		cautions[m.Belt.ID] = text.Printer{}.Say(text.Join("; ", m.Cautions()...))
	}
	if cautions["omega-8m"] != "weaker than the marked belt" || cautions["omega-8m-hp"] != "" {
		t.Error(cautions)
	}
}

func TestOneMakersCatalogReadsAnothersMarking(t *testing.T) {
	cat, _ := catalog.Builtin().OfMaker("elatech")
	found, err := Identify(cat, Clues{Design: Design{Belt: "SYNCHROFLEX 16 T5/455"}})
	if err != nil || !slices.Equal(idsOf(found.Matches), []string{"isync-t5"}) || found.Present.Belt.ID != "synchroflex-t5" {
		t.Fatal(idsOf(found.Matches), err)
	}
	replacements, _, err := Replacements(cat, *found.Present, "")
	if err != nil || slices.ContainsFunc(replacements, func(r Replacement) bool { return r.Belt.Maker != "ELATECH" }) ||
		replacements[0].Belt.ID != "isync-t5" || !replacements[0].Share.Known {
		t.Error(replacements, err)
	}
}

func TestALoadThatCannotBeCheckedIsNamed(t *testing.T) {
	if identified(t, "belt=16_T5/455 rpm=1450 power=5").Unused == nil {
		t.Error("a load without pulleys is dropped in silence")
	}
	if unused := identified(t, "belt=16_T5/455 rpm=1450 power=5 z1=20 z2=40").Unused; unused != nil {
		t.Error(unused)
	}
}

func TestNeighboursFoldIntoTheNearest(t *testing.T) {
	// 3000 mm, 1 % off, is 2970.3 to 3030.3 mm: 298 to 303 teeth of 10 mm.
	folds := identified(t, "belt=elaflex-t10 width=25 length=3000").Folded()
	if f := folds[0]; f.Design.BeltTeeth != 300 || f.Lengths != 6 || f.LeastTeeth != 298 || f.MostTeeth != 303 {
		t.Error(f.OrderCode(), f.Lengths, f.LeastTeeth, f.MostTeeth)
	}
}

func TestAMarkingIsBelievedInALengthThatItsSheetLacks(t *testing.T) {
	found := identified(t, "belt=BRECOFLEX_25_AT5/620_E")
	if p := found.Present; p.Belt.ID != "brecoflex-at5-e" || p.OrderCode() != "" || slices.Contains(idsOf(found.Matches), p.Belt.ID) {
		t.Fatal(p.Belt.ID, p.OrderCode(), idsOf(found.Matches))
	}
	if replacements, _, err := Replacements(catalog.Builtin(), *found.Present, ""); err != nil || !replacements[0].Share.Known {
		t.Error(err)
	}
}

func TestAMakeThatIsNotListedOrNamedIsNoDeadEnd(t *testing.T) {
	found := identified(t, "belt=Otherbelt_16_T5/455")
	if !slices.Contains(idsOf(found.Matches), "isync-t5") || !strings.Contains(found.Unused.In(units.Metric), "strength is not known") {
		t.Errorf("got %v, %v", idsOf(found.Matches), found.Unused)
	}
	matches := identified(t, "belt=25_AT10/1000").Matches
	if plain := matches[slices.Index(idsOf(matches), "synchroflex-at10")]; !slices.Contains(plain.Cautions(),
		text.Text(text.Phrase("may be weaker than the old belt"))) {
		t.Error(plain.Cautions())
	}
}
