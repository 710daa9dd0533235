package catalog

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"
)

func powerSheet(t testing.TB) string {
	text, err := os.ReadFile("testdata/format2.toml")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func parsed(t *testing.T, sheet string) *Belt {
	t.Helper()
	b, mistakes := Parse(sheet)
	if mistakes != nil {
		t.Fatal(mistakes)
	}
	return b
}

func names(mistakes []Mistake, want string) bool {
	return slices.ContainsFunc(mistakes, func(m Mistake) bool { return strings.HasPrefix(m.Error(), want) })
}

func TestAFormat2SheetIsReadWhole(t *testing.T) {
	b := parsed(t, powerSheet(t))
	if b.Name() != "Rubber 8M HP" || b.MaxTeethInMesh != 6 || b.MaxRPM() != 2000 || b.Doubts != nil {
		t.Errorf("%s: mesh %d, %g rpm, doubts %v", b.Name(), b.MaxTeethInMesh, b.MaxRPM(), b.Doubts)
	}
	table := b.PowerTable
	if table.Width != 20 || !slices.Equal(table.Teeth, []int{22, 30, 40}) || !slices.Equal(table.Rows[2].Power, []float64{4.19, 6.89, 10.21}) ||
		table.WidthFactors[1] != (Factor{30, 1.58}) || table.MeshFactors[0] != (Factor{2, 0.2}) || table.LengthFactors[3] != (Factor{1760, 1.1}) {
		t.Errorf("%+v", table)
	}
	if want := []StockLength{{Teeth: 60}, {Teeth: 78, ToOrder: true}, {Teeth: 100}, {Teeth: 150}}; !slices.Equal(b.Lengths.Stock, want) {
		t.Errorf("listed lengths: %v", b.Lengths.Stock)
	}
	for from, want := range map[int]int{1: 60, 61: 78, 151: 200, 333: 333, 450: 450} {
		if got, ok := b.Lengths.AtLeast(from); !ok || got != want {
			t.Errorf("from %d teeth: %d, want %d", from, got, want)
		}
	}
	if teeth, ok := b.Lengths.AtLeast(451); ok {
		t.Errorf("%d teeth is beyond the range", teeth)
	}
	limit := b.Lengths.LimitAt(&b.Cords[0], 50)
	if limit.Allows(99) || !limit.Allows(100) || !limit.Allows(300) || limit.Allows(301) || b.Lengths.LimitAt(&b.Cords[0], 30) != nil {
		t.Errorf("50 mm is made from 100 to 300 teeth, got %+v", limit)
	}
}

func TestPowersInWattsAreHeldInKilowatts(t *testing.T) {
	// The manual prints 0.39 W for 10 teeth at 20 rpm.
	if got := belt(t, "omega-2m").PowerTable.Rows[0].Power[0]; math.Abs(got-0.00039) > 1e-12 {
		t.Errorf("%g kW", got)
	}
}

func TestMistakesInFormat2AreNamedWithTheirLine(t *testing.T) {
	for _, c := range []struct{ old, replacement, want string }{
		{`"consistency"`, `"yes"`, "line 10: checked: must be"},
		{`"endless"`, `"open-end"`, "line 11: construction: a power table rates a closed belt"},
		{"min_teeth = 22", "min_teeth = 21", "line 15: cord.standard.min_teeth: cannot be less than the power table's first column, 22"},
		{`unit = "kW"`, `unit = "PS"`, `line 23: power_table.unit: must be "W" or "kW"`},
		{"width = 20\n", "", "line 22: power_table.width: missing"},
		{"[[20, 1], ", "[[20, 1.1], ", "line 25: power_table.width_factors: the table is for a width of 20"},
		{"[[20, 1], ", "[", "line 25: power_table.width_factors: has no factor for the width 20"},
		{"[50, 2.73]", "[50, 1.2]", "line 25: power_table.width_factors: factors out of order"},
		{"[6, 1]", "[6, 1.2]", "line 26: power_table.mesh_factors: 1.2 is above 1"},
		{"[5, 0.8]", "[5.5, 0.8]", "line 26: power_table.mesh_factors: 5.5 is not a whole number"},
		{"mesh_factors", "# mesh_factors", "line 22: power_table.mesh_factors: missing"},
		{"[880, 0.9]", "[580, 0.9]", "line 27: power_table.length_factors: lengths out of order: 580 comes after 600"},
		{"[22, 30, 40]", "[22, 40, 30]", "line 28: power_table.teeth: tooth counts out of order: 30 comes after 40"},
		{"[22, 30, 40]", "[]", "line 28: power_table.teeth: needs the pulley's teeth"},
		{"[ 100, ", "[ 200, ", "line 29: power_table.rows: needs at least two rows, and must cover 100 rpm"},
		{"3.65,", "3,65,", "line 31: power_table.rows: row 2 has 5 figures"},
		{"[1000, ", "[400, ", "line 32: power_table.rows: speeds out of order: 400 comes after 500"},
		{"19.27", "0", "line 33: power_table.rows: row 4 holds a 0"},
		{"19.27", "nan", "line 33: power_table.rows: "},
		{"19.27", "-19.27", "line 33: power_table.rows: "},
		{"[lengths]", "[rating]\nrows = [[0, 70]]\n[lengths]", "line 36: rating: give either [rating] or [power_table]"},
		{"[78]", "[100]", "line 38: lengths.to_order_teeth: 100 teeth is also listed as stock"},
		{"min = 1600\n", "", "line 36: lengths: a range beside listed lengths needs both min and max"},
		{"[[50, 800", "[[40, 800", "line 41: lengths.by_width: 40 is not one of the belt's widths"},
	} {
		if _, mistakes := Parse(strings.Replace(powerSheet(t), c.old, c.replacement, 1)); !names(mistakes, c.want) {
			t.Errorf("want %q, got %v", c.want, mistakes)
		}
	}
}

func TestFormat1RefusesTheKeysOfFormat2(t *testing.T) {
	_, mistakes := Parse(strings.Replace(powerSheet(t), "format = 2", "format = 1", 1))
	for _, place := range []string{
		"line 8: variant", "line 10: checked", "line 14: cord.standard", "line 22: power_table",
		"line 37: lengths.stock_teeth", "line 38: lengths.to_order_teeth", "line 41: lengths.by_width",
	} {
		if !names(mistakes, place+": is not part of format 1") {
			t.Errorf("%s is not named in %v", place, mistakes)
		}
	}
}

func TestASlipInAPowerTableIsDoubtedAndTheSheetStillLoads(t *testing.T) {
	for _, c := range []struct{ old, replacement, want string }{
		{`unit = "kW"`, `unit = "W"`, "line 23: power_table.unit: "},
		{"[50, 2.73]", "[50, 27.3]", "line 25: power_table.width_factors: a factor of 27.3"},
		{"[30, 1.58], ", "", "line 25: power_table.width_factors: has no factor for 30 mm"},
		{"[3600, 1.2]", "[3600, 12]", "line 27: power_table.length_factors: a factor of 12"},
		{"6.89", "68.9", "line 32: power_table.rows: 68.9 at 1000 rpm and 30 teeth is out of line"},
		{"19.27", "192.7", "line 33: power_table.rows: 192.7 at 2000 rpm and 40 teeth is out of line"},
	} {
		if b := parsed(t, strings.Replace(powerSheet(t), c.old, c.replacement, 1)); !names(b.Doubts, c.want) {
			t.Errorf("want %q, got %v", c.want, b.Doubts)
		}
	}
}
