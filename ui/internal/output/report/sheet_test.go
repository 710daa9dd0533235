package report

import (
	"encoding/json"
	"strings"
	"testing"

	"pitchline/catalog"
)

func TestEverySheetAndTheListFit80Columns(t *testing.T) {
	page := Page{Width: 80}
	page.Catalog(catalog.Builtin().Belts())
	for _, b := range catalog.Builtin().Belts() {
		page.Sheet(b, nil)
	}
	for _, line := range page.Lines {
		if widest([]string{line}) > 80 {
			t.Errorf("too wide: %s", line)
		}
	}
	if !json.Valid(CatalogJSON(catalog.Builtin().Belts())) {
		t.Error("the catalog's JSON is not valid")
	}
}

func TestASheetShowsThePublishedFigures(t *testing.T) {
	for id, wanted := range map[string][]string{
		"omega-8m-hp": {
			"Power in kW at 20 mm wide", "1450 5.88 6.85 7.82", "1450 14.46 16.32", "Factor 1 1.58 2.73 4.76", "1760 longer",
			"Allowable cord load: not published", "Variant HP", "36* 288", "Weight kg/m 0.116", "not against the printed pages",
		},
		"polychain-gt2-8mgt": {"Power in hp at 62 mm wide", "10 0.40* 0.46", "0.527 × the working force × the service factor", "Weight: estimated", "Pulleys 8MX"},
		"ll-3gt":             {"Torque in lb-in at 6 mm wide", "10 14.02*", "Working tension N 120 180 240", "At 9 mm wide, up to 117000 mm"},
		"elatech-m-t5":       {"on the back Least pulleys and idlers: borrowed"},
		"omega-2m":           {"Power in W at 9 mm wide", "20 0.39 0.48"},
		"brecoflex-at10":     {"40 400", "from 1080 mm to 20000 mm", "At 150 mm wide, only from 1500 to 15000 mm", "checked against each other"},
	} {
		b, err := catalog.Builtin().Belt(id)
		if err != nil {
			t.Fatal(err)
		}
		page := Page{Width: 80}
		page.Sheet(b, nil)
		shown := strings.Join(strings.Fields(page.String()), " ")
		for _, want := range wanted {
			if !strings.Contains(shown, want) {
				t.Errorf("%s lacks %q", id, want)
			}
		}
	}
}
