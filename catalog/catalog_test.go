package catalog

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"
)

func belt(t *testing.T, id string) *Belt {
	t.Helper()
	b, err := Builtin().Belt(id)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestEveryBuiltinSheetPassesItsChecks(t *testing.T) {
	if n := len(Builtin().Belts()); n != 95 {
		t.Errorf("%d belts, want 95", n)
	}
	for _, b := range Builtin().Belts() {
		if _, mistakes := Parse(b.Sheet()); mistakes != nil {
			t.Errorf("%s: %v", b.ID, mistakes)
		}
	}
}

func TestOnlyTheKnownMisprintsNeedAnException(t *testing.T) {
	shifted := []string{"at 3000 rpm", "at 3200 rpm"}
	known := map[string][]string{
		"isync-t2.5": shifted, "isync-t5": shifted, "isync-dt5": shifted, "isync-t10": shifted,
		"isync-dt10": shifted, "isync-at5": shifted, "isync-at10": shifted, "isync-xl": {"100 teeth"},
	}
	for _, b := range Builtin().Belts() {
		withoutNotes, _, _ := strings.Cut(b.Sheet(), "[[note]]")
		_, mistakes := Parse(withoutNotes)
		if !slices.EqualFunc(mistakes, known[b.ID], func(m Mistake, want string) bool { return strings.Contains(m.Cause, want) }) {
			t.Errorf("%s: got %v, want %v", b.ID, mistakes, known[b.ID])
		}
	}
}

func TestAJoinedBeltCarriesHalfTheLoadOfTheOpenOne(t *testing.T) {
	for _, profile := range []string{"std5", "std8", "std14"} {
		open := belt(t, "elatech-m-"+profile).Cord(Steel)
		for _, joined := range belt(t, "elatech-v-"+profile).Cord(Steel).Widths {
			if whole, _, _ := open.At(joined.MM); math.Abs(joined.Allowable-whole.Allowable/2) > 5 {
				t.Errorf("%s %g mm: V %g, M %g", profile, joined.MM, joined.Allowable, whole.Allowable)
			}
		}
	}
}

func TestPrintedPitchDiametersAreTeethTimesPitchOverPi(t *testing.T) {
	for _, b := range Builtin().Belts() {
		for _, pulley := range b.Pulleys {
			misprinted := b.Profile == "STD 5M" && pulley.Teeth == 96
			if wrong := math.Abs(pulley.Pitch-b.PitchDiameter(pulley.Teeth)) > 0.03; wrong != misprinted {
				t.Errorf("%s z=%d: printed %g", b.ID, pulley.Teeth, pulley.Pitch)
			}
		}
	}
}

func TestOutsideDiameterComesFromTheTableOrTheOffset(t *testing.T) {
	if got := belt(t, "elatech-m-std8").OutsideDiameter(18); got != 44.46 {
		t.Errorf("8M z=18: %g", got)
	}
	// 115 teeth is missing from the table: 115·14/π − 2.79.
	if got := belt(t, "elatech-m-std14").OutsideDiameter(115); math.Abs(got-509.689) > 0.001 {
		t.Errorf("14M z=115: %g", got)
	}
}

func TestRatingIsInterpolatedAndNeverExtrapolated(t *testing.T) {
	rating := belt(t, "elatech-m-std8").Rating
	if row, ok := rating.At(150); !ok || math.Abs(row.Force-(69.43+65.98)/2) > 1e-9 {
		t.Errorf("150 rpm: %v %v", row, ok)
	}
	last := rating.Rows[len(rating.Rows)-1]
	if row, ok := rating.At(last.RPM); !ok || row != last {
		t.Errorf("last row: %v %v", row, ok)
	}
	if _, ok := rating.At(last.RPM + 0.01); ok {
		t.Error("read beyond the table")
	}
}

func TestOrderCodes(t *testing.T) {
	for _, c := range []struct {
		id    string
		width float64
		teeth int
		want  string
	}{
		{"isync-t5", 16, 84, "U 420 T5 / 16"},
		{"ISYNC-L", 25.4, 60, "U 225 L / 100"},
		{"isync-l", 12.7, 98, "U 367 L / 050"},
		{"elaflex-at10", 100, 150, "ELA-flex SD AT10, 100 mm wide, 1500 mm (150 teeth), steel cord"},
	} {
		if got := belt(t, c.id).OrderCode(Steel, c.width, c.teeth); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAnUnknownIdSuggestsTheNearest(t *testing.T) {
	for typed, want := range map[string]string{"isync-at55": "isync-at5", "AT10": "isync-at10 or elaflex-at10"} {
		if _, err := Builtin().Belt(typed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", typed, err)
		}
	}
}

func ownSheet(t testing.TB) string {
	text, err := os.ReadFile("testdata/format1.toml")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestAFormat1SheetJoinsTheCatalogOnce(t *testing.T) {
	own, mistakes := Parse(ownSheet(t))
	if mistakes != nil {
		t.Fatal(mistakes)
	}
	if strength, _ := own.ToothStrength(500); !own.Own || math.Abs(strength-6.84) > 1e-9 {
		t.Errorf("own %v, strength %g N/mm", own.Own, strength)
	}
	both, err := Builtin().With(own)
	if err != nil || len(both.Belts()) != 96 || len(Builtin().Belts()) != 95 {
		t.Fatal(err)
	}
	if _, err := both.With(own); err == nil {
		t.Error("a clash of ids was accepted")
	}
}

func TestMistakesAreNamedWithTheirLine(t *testing.T) {
	for _, c := range []struct{ old, replacement, want string }{
		{"min_idler_back = 120\n", "", "line 13: cord.steel.min_idler_back: missing"},
		{"[ 300,  75.9]", "[ 190,  75.9]", "line 27: rating.rows: speeds out of order: 190 comes after 200"},
		{"[ 300,  75.9]", "[ 300,  759]", "line 27: rating.rows: 759 at 300 rpm makes a tooth stronger"},
		{"[ 300,  75.9]", "[ 300,  75,9]", "line 27: rating.rows: row 8 has 3 figures"},
		{"pitch = 20", "pich = 20", "line 10: pich: unknown key"},
		{"pitch = 20", `pitch = "20"`, "line 10: pitch: expected a number"},
		{"pitch = 20", "pitch = nan", "line 10: pitch: missing, or not between"},
		{"3500,   4500,", "3500,", "line 19: cord.steel.allowable: has 5 figures for 6 widths"},
		{"format = 1", "format = 4", "line 3: format: format 4 is from a newer Pitchline"},
	} {
		_, mistakes := Parse(strings.Replace(ownSheet(t), c.old, c.replacement, 1))
		if !slices.ContainsFunc(mistakes, func(m Mistake) bool { return strings.HasPrefix(m.Error(), c.want) }) {
			t.Errorf("want %q, got %v", c.want, mistakes)
		}
	}
}

func FuzzSheet(f *testing.F) {
	f.Add(ownSheet(f))
	f.Add(powerSheet(f))
	f.Add(printedSheet(f))
	f.Add(Builtin().Belts()[0].Sheet())
	f.Fuzz(func(t *testing.T, text string) {
		b, mistakes := Parse(text)
		if (b == nil) == (mistakes == nil) {
			t.Fatalf("belt %v, mistakes %v", b, mistakes)
		}
		if b == nil {
			return
		}
		if table := b.PowerTable; table != nil {
			if !(table.Rows[0].Power[0] > 0 && b.MaxRPM() > 0 && b.MaxTeethInMesh > 0) {
				t.Fatalf("power table: %+v", table)
			}
			return
		}
		if strength, ok := b.ToothStrength(0); !ok || !(strength > 0) {
			t.Fatalf("strength at standstill: %g", strength)
		}
	})
}
