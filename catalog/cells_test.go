package catalog

import (
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func printedSheet(t testing.TB) string {
	t.Helper()
	text, err := os.ReadFile("testdata/printed.toml")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestASheetHoldsATableForEachWidthAsItIsPrinted(t *testing.T) {
	b := parsed(t, printedSheet(t))
	narrow, wide := b.TableFor(15).Rows[1], b.TableFor(20).Rows[1]
	if math.Abs(narrow.Power[0]-1.86425) > 1e-5 || !slices.Equal(narrow.Shaded, []bool{true, false}) || wide.Power[1] != 0 || wide.Shaded != nil {
		t.Errorf("%+v, %+v", narrow, wide)
	}
	if width := b.Cords[0].Widths[0]; math.Abs(width.LeastTension-44.482) > 1e-3 || width.WorkingTension != 500 || b.Doubts != nil {
		t.Errorf("%+v, doubts %v", width, b.Doubts)
	}
}

func TestMistakesAndDoubtsInAPrintedTableAreNamedWithTheirLine(t *testing.T) {
	for _, c := range []struct{ old, replacement, want string }{
		{"format = 3", "format = 2", "line 7: pulley_profile: needs a sheet that starts with format = 3"},
		{"format = 3", "format = 2", "line 34: power_table.cells: needs a sheet"},
		{`weight = "`, `mass = "`, "line 13: origin.mass: unknown group"},
		{`"estimated"`, `"guessed"`, "line 13: origin.weight: must be"},
		{"share = 0.6", "share = 60", "line 16: tension.share: must be a number from 0.2 to 2"},
		{`"lbf"`, `"kg"`, "line 18: tension.least_unit: must be"},
		{"[10, 20]", "[10]", "line 27: cord.standard.least_tension: has 1 figures for 2 widths"},
		{"rpm  22", "22", "line 35: power_table.cells: the first line"},
		{"22   30", "22   20", "line 35: power_table.cells: tooth counts out of order"},
		{"2.5*", "2,5", `line 38: power_table.cells: "2,5" is not a figure`},
		{"2.5*", "NaN", "line 38: power_table.cells: row 2 holds a figure that is negative or out of all range"},
		{"6.6  -", "6.6", "line 46: power_table.wider.0.cells: row 2 has 2 figures, not 3"},
		{"width = 20", "width = 8", "line 42: power_table.wider.0.width: widths out of order"},
		{"width = 9", "width = 12", "line 32: power_table.width: has no factor for the width 9"},
		{`"hp"`, `"oz-in"`, "line 31: power_table.unit: "},
		{"6.6", "66", "line 46: power_table.wider.0.cells: 66 at 1000 rpm and 24 teeth is out of line"},
		{"[500, 1200]", "[5, 12]", "line 28: cord.standard.working_tension: 5 N at 9 mm wide is unlikely"},
	} {
		b, mistakes := Parse(strings.Replace(printedSheet(t), c.old, c.replacement, 1))
		if b != nil {
			mistakes = b.Doubts
		}
		if !names(mistakes, c.want) {
			t.Errorf("want %q, got %v", c.want, mistakes)
		}
	}
}

func TestCellsOfGatesTablesAgreeWithTheirSource(t *testing.T) {
	const hp, lbIn = 0.7457, 0.112985 * math.Pi / 30000 // in kW; and for each rpm
	for _, c := range []struct {
		id         string
		width, rpm float64
		teeth      int
		kW         float64
		shaded     bool
	}{
		{"polychain-gt2-14mgt", 125, 10, 28, 3.11 * hp, false},
		{"polychain-gt2-8mgt", 62, 10, 22, 0.40 * hp, true},
		{"powergrip-gt3-14mgt", 170, 10, 36, 4.34 * hp, false},
		{"powergrip-timing-h", 76.2, 100, 16, 0.95 * hp, false},
		{"powergrip-gt2-3mr", 6, 10, 16, 14.02 * 10 * lbIn, true},
		{"powergrip-timing-xl", 6.35, 5000, 12, 2.75 * 5000 * lbIn, true},
		{"ll-mxl", 3.175, 10, 10, 4.61 / 16 * 10 * lbIn, false},
	} {
		table := belt(t, c.id).TableFor(c.width)
		row, column := table.Rows[slices.IndexFunc(table.Rows, func(r PowerRow) bool { return r.RPM == c.rpm })], slices.Index(table.Teeth, c.teeth)
		if math.Abs(row.Power[column]/c.kW-1) > 1e-5 || (row.Shaded != nil && row.Shaded[column]) != c.shaded {
			t.Errorf("%+v: got %+v", c, row)
		}
	}
}

func TestOrderCodesPadTheWidthAsGatesDoes(t *testing.T) {
	for want, got := range map[string]string{
		"300-5MGT-09":        belt(t, "powergrip-gt3-5mgt").OrderCode(Standard, 9, 60),
		"8MGT-640-12":        belt(t, "polychain-gt2-8mgt").OrderCode(Standard, 12, 80),
		"PowerGrip 330XL037": belt(t, "powergrip-timing-xl").OrderCode(Standard, 9.525, 165),
		"PowerGrip 36MXL012": belt(t, "powergrip-timing-mxl").OrderCode(Standard, 3.175, 45),
		"PowerGrip 367L050":  belt(t, "powergrip-timing-l").OrderCode(Standard, 12.7, 98),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTheQuickReadingOfABuiltinSheetEqualsTheFullOne(t *testing.T) {
	for _, b := range Builtin().Belts() {
		full, _ := decodeSheet(b.Sheet())
		if quick, _ := decodeBuiltin(b.Sheet()); !reflect.DeepEqual(quick, full) {
			t.Errorf("%s differs", b.ID)
		}
	}
}
