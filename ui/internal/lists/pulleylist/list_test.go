package pulleylist

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pitchline/assets"
	"pitchline/catalog"
	"pitchline/ui/internal/storage/textfile"
)

func TestFormatOneStillOpensAndIsWrittenBack(t *testing.T) {
	content, err := textfile.Read("testdata/format1.csv")
	want := []catalog.StockPulley{
		{Maker: "Müller", Designation: "Z17; blank", Profile: "AT10", BeltWidth: 25, Teeth: 17, Material: "steel", OutsideDiameter: 52.25,
			FlangeDiameter: 57, OverallWidth: 40, HubDiameter: 40, PilotBore: 8, MaxBore: 28.5, Mass: 0.4, Own: true},
		{Designation: "Z20", Profile: "T2,5", BeltWidth: 6, Teeth: 20, MaxBore: 6, Own: true},
	}
	if got, mistakes := Parse(content); err != nil || !slices.Equal(got, want) || !slices.Equal(Unread(content), []string{"Shelf"}) {
		t.Fatal(got, mistakes, err)
	}
	want[1].Designation = "=1+1"
	written := string(CSV(want))
	if got, mistakes := Parse(written); !slices.Equal(got, want) || strings.Contains(written, ",=") {
		t.Error(written, mistakes)
	}
}

func TestTheBuiltInTableIsASoundList(t *testing.T) {
	if pulleys, mistakes := Parse(assets.Pulleys); len(pulleys) != 638 {
		t.Error(len(pulleys), mistakes)
	}
}

func TestEveryStockPulleyIsWrittenAndReadBackWithItsBush(t *testing.T) {
	for _, belt := range catalog.Builtin().Belts() {
		stock := catalog.Builtin().StockPulleys(belt)
		got, mistakes := Parse(string(CSV(stock)))
		if len(stock) > 0 && !slices.EqualFunc(got, stock, func(a, b pulley) bool { return a.Bush == b.Bush && a.MaxBore == b.MaxBore }) {
			t.Errorf("%s: %v", belt.ID, mistakes)
		}
	}
	if _, mistakes := Parse("designation,profile,teeth,belt_width,max_bore,taper_bush\nA,8M,40,20,42,1611"); len(mistakes) != 1 {
		t.Error(mistakes)
	}
}

// 20 teeth of AT10 have a pitch diameter of 200/π = 63.66 mm, and tips at 61.8.
func TestMistakesNameLineAndColumn(t *testing.T) {
	const head = "designation,profile,teeth,belt_width,max_bore,outside_dia,hub_dia,pilot_bore,flange_dia,overall_width\nA,AT10,20,25,30\n"
	for row, want := range map[string]string{
		",AT10,20,25,30":             "line 3, column designation: is empty",
		"B,AT10,20.5,25,30":          "line 3, column teeth",
		"B,AT10,20,wide,30":          "line 3, column belt_width",
		"B,AT10,20,25,-3":            "line 3, column max_bore",
		"B,AT10,20,25,62":            "line 3, column max_bore",
		"B,AT10,21,25,30,61.8":       "line 3, column outside_dia",
		"B,AT10,19,25,30,61.8":       "line 3, column outside_dia",
		"B,AT10,20,25,30,,30":        "line 3, column max_bore",
		"B,AT10,20,25,30,,,31":       "line 3, column pilot_bore",
		"B,AT10,20,25,30,61.8,,,60":  "line 3, column flange_dia",
		"B,AT10,20,25,30,,,,,20":     "line 3, column overall_width",
		"B,AT10,20,25,30,61,8,,,,40": "line 3: has 11 cells",
	} {
		if pulleys, mistakes := Parse(head + row); pulleys != nil || len(mistakes) != 1 || !strings.Contains(mistakes[0].Error(), want) {
			t.Errorf("%s: %v", row, mistakes)
		}
	}
	if _, mistakes := Parse("designation,profile,teeth,belt_width\n"); !strings.Contains(errors.Join(mistakes...).Error(), "line 1, column max_bore") {
		t.Error(mistakes)
	}
	if Is("designation,profile,belt width,z1,z2\n") {
		t.Error("a list of drives is taken for pulleys")
	}
}
