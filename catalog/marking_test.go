package catalog

import (
	"math"
	"slices"
	"strings"
	"testing"
)

var markings = []struct {
	text, means   string // one of the belts, or with "only" the one
	width, length float64
}{
	{"16 T5/455", "isync-t5", 16, 455}, {"25AT10-1500", "elaflex-at10", 25, 1500}, {"6 T2,5 / 200", "isync-t2.5", 6, 200},
	{"t5 455 16", "isync-t5", 16, 455}, {"16T5x455", "isync-t5", 16, 455}, {"T5-455", "isync-t5", 0, 455}, {"16 T5", "isync-t5", 16, 0},
	{"T5 455mm 16mm", "isync-t5", 16, 455}, {"T5, 91 teeth", "isync-t5", 0, 455}, {"T2.5/177,5", "isync-t2.5", 0, 177.5},
	{"U 455 T5 / 16", "only isync-t5", 16, 455}, {"ELATECH: u455t5/16", "only isync-t5", 16, 455}, {"U 600 AT5 / 32, compound PU 53", "only isync-at5", 32, 600},
	{"240 XL 037", "isync-xl", 9.398, 609.6}, {"210L075", "isync-l", 19.05, 533.4}, {"130XL", "isync-xl", 0, 330.2}, {"124 L 200", "isync-l", 50.8, 314.96},
	{"XL 037", "isync-xl", 9.398, 0}, {"L100", "isync-l", 25.4, 0}, {"XL-130", "isync-xl", 0, 330.2},
	{"S8M-1200", "elatech-v-std8", 0, 1200}, {"1200 STD 8M 30", "elatech-m-std8", 30, 1200}, {"STD 1200-S8M-30", "elatech-m-std8", 30, 1200},
	{"iSync AT10", "only isync-at10", 0, 0}, {"AT 10", "elaflex-at10", 0, 0}, {"ela-flex t5", "only elaflex-t5", 0, 0}, {" ISYNC-DT5", "only isync-dt5", 0, 0},
	{"1200 8M 30", "only omega-8m", 30, 1200}, {"HTD 600-5M-15", "omega-5m", 15, 600}, {"8M-1200", "only omega-8m", 0, 1200},
	{"1200 8M HP 20", "only omega-8m-hp", 20, 1200}, {"optibelt OMEGA HL 1400-14M-40", "only omega-14m-hl", 40, 1400}, {"OMEGA 8M", "only omega-8m", 0, 0},
	{"50 AT5 / 450GEN III", "only synchroflex-at5-gen3", 50, 450}, {"SYNCHROFLEX 10 AT5 / 450", "only synchroflex-at5", 10, 450},
	{"32 ATP10 / 780", "synchroflex-atp10", 32, 780}, {"32 ATP10 / 780 GEN III", "only synchroflex-atp10-gen3", 32, 780},
	{"16 AT5 / 720-E", "only brecoflex-at5-e", 16, 720}, {"700 XH 200", "only brecoflex-xh", 50.8, 1778}, {"6 T2 / 240", "only synchroflex-t2", 6, 240},
	{"6 M / 182", "only synchroflex-mxl", 6, 182}, {"SYNCHROFLEX 8 M / 182", "only synchroflex-mxl", 8, 182}, {"6 MXL / 182", "synchroflex-mxl", 6, 182},
	{"80 MXL 025", "synchroflex-mxl", 6.35, 203.2}, {"80MXL", "synchroflex-mxl", 0, 203.2},
	{"ELATECH V STD 5M", "only elatech-v-std5", 0, 0},
}

func TestMarkingsAreReadAsTheyAreWritten(t *testing.T) {
	for _, c := range markings {
		m, err := Builtin().Read(c.text)
		id, only := strings.CutPrefix(c.means, "only ")
		if err != nil || !slices.Contains(m.Belts, belt(t, id)) || only && len(m.Belts) > 1 || math.Abs(m.Width-c.width)+math.Abs(m.Length-c.length) > 1e-6 {
			t.Errorf("%q: %+v, %v", c.text, m, err)
			continue
		}
		if slices.ContainsFunc(m.Belts, func(b *Belt) bool { return !b.SharesPulleys(belt(t, id)) }) {
			t.Errorf("%q matches another profile", c.text)
		}
	}
}

func TestAMarkingThatCannotBeMatchedSaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		"25 AT10 Meterware": "no open-end belt of profile AT10", "S3M-300": "profile S3M (pitch 3 mm)", "800 XXH 200": "XXH (pitch 31.75 mm)",
		"25 AT15/900": "AT15 (pitch 15 mm)", "16 T5/455 DL": "a version of T5 that the catalog lacks", "16 T5 455 3": "more numbers",
		"2000 20M 115": "profile 20M (pitch 20 mm)", "1200 5M HL 15": "a version of 5M", "16 T5/455 GEN III": "a version of T5",
		"T5, 400 mm (91 teeth)": "disagree", "0 T5/455": "0 is no size", "isync-at6": "did you mean isync-at5", "rubber": "no belt",
		"acme-at10": "no belt \"acme-at10\" in the catalog",
	} {
		if _, err := Builtin().Read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", text, err, want)
		}
	}
}

func TestHTDIsNeverTakenForSTD(t *testing.T) {
	for _, text := range []string{"1200 8M 30", "HTD 600-5M-15", "HTD 14M"} {
		m, _ := Builtin().Read(text)
		if slices.ContainsFunc(m.Belts, func(b *Belt) bool { return strings.HasPrefix(b.Profile, "STD") }) {
			t.Errorf("%q means %s", text, m.Name)
		}
	}
}

func TestAVariantIsMeantOnlyWhereItIsNamed(t *testing.T) {
	for text, variants := range map[string]int{"1200 8M 30": 2, "25 AT10/1500": 1, "AT5": 2, "S8M": 0} {
		m, err := Builtin().Read(text)
		if err != nil || len(m.Variants) != variants || slices.ContainsFunc(m.Belts, func(b *Belt) bool { return b.Variant != "" }) {
			t.Errorf("%q: %+v, %v", text, m, err)
		}
	}
}

func TestTheOrderCodeOfEverySizeReadsBack(t *testing.T) {
	for _, b := range Builtin().Belts() {
		for teeth, made := b.Lengths.AtLeast(1); made && b.HasOrderPattern() && teeth < 1200; teeth, made = b.Lengths.AtLeast(teeth + 1 + teeth/200*7) {
			for _, width := range b.Cords[0].Widths {
				code := b.OrderCode(Steel, width.MM, teeth)
				m, err := Builtin().Read(code)
				back, whole := b.TeethIn(m.Length)
				if err != nil || !slices.Equal(m.Belts, []*Belt{b}) || back != teeth || !whole || math.Abs(m.Width-width.MM) > 0.15 {
					t.Errorf("%q reads as %s, %g by %g mm, %v", code, m.Name, m.Width, m.Length, err)
				}
			}
		}
	}
}

func FuzzMarking(f *testing.F) {
	for _, c := range markings {
		f.Add(c.text)
	}
	for line := range strings.Lines(tradeMarkings) {
		text, _, _ := strings.Cut(line, " = ")
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		m, err := Builtin().Read(text)
		if err != nil {
			return
		}
		again, err := Builtin().Read(m.Name)
		if len(m.Belts) == 0 || !(m.Width >= 0 && m.Length >= 0) || err != nil || !slices.Contains(again.Belts, m.Belts[0]) || again.Width+again.Length > 0 {
			t.Errorf("%q: %+v, and its name %+v, %v", text, m, again, err)
		}
	})
}
