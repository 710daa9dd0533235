package catalog

import (
	"os"
	"strings"
	"testing"
)

func TestNoBuiltinSheetHasAnUnlikelyFigure(t *testing.T) {
	for _, b := range Builtin().Belts() {
		if own, _ := Parse(b.Sheet()); own.Doubts != nil {
			t.Errorf("%s: %v", b.ID, own.Doubts)
		}
	}
}

func TestAWrongUnitOrPowerOfTenIsNamedAndTheSheetStillLoads(t *testing.T) {
	sheet, err := os.ReadFile("testdata/format1.toml")
	if err != nil {
		t.Fatal(err)
	}
	const weights, loads = "0.184,  0.236,  0.368,  0.552, 0.736, 1.095", "3500,   4500,   7000,  10500, 14000, 20000"
	for _, c := range []struct{ key, was, is string }{
		{"cord.steel.weight", weights, "184, 236, 368, 552, 736, 1095"},
		{"cord.steel.weight", weights, "0.0184, 0.236, 0.368, 0.552, 0.736, 1.095"},
		{"cord.steel.weight", "pitch = 20", "pitch = 20\nweight_unit = \"g/m\""},
		{"cord.steel.spring_rate", "0.87e6, 1.13e6, 1.75e6, 2.63e6, 3.5e6, 5.0e6", "87, 113, 175, 263, 350, 500"},
		{"cord.steel.allowable", loads, "3.5, 4.5, 7, 10.5, 14, 20"},
		{"cord.steel.allowable", "20000]", "200000]"},
		{"cord.steel.widths", "25,     32,     50,     75,   100,   150", "1, 1.25, 2, 3, 4, 6"},
		{"cord.steel.min_idler_back", "min_idler_back = 120", "min_idler_back = 4.7"},
		{"rating.rows", `"N/cm"]`, `"N/cm"]` + "\nrows = [[0, 1015], [100, 887]]\n[pulleys]\n#"},
		{"limits.power", "[rating]", "[limits]\npower = 100000\n[rating]"},
		{"limits.temperature", "[rating]", "[limits]\ntemperature = [14, 176]\n[rating]"},
	} {
		text, _, _ := strings.Cut(strings.Replace(string(sheet), c.was, c.is, 1), "[pulleys]")
		belt, mistakes := Parse(text)
		if mistakes != nil || len(belt.Doubts) != 1 || belt.Doubts[0].Key != c.key {
			t.Errorf("%s as %s: mistakes %v, belt %v", c.key, c.is, mistakes, belt)
		}
	}
}
