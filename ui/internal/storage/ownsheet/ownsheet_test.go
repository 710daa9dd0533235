package ownsheet

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"pitchline/catalog"
)

func startFrom(t testing.TB, id string) *Draft {
	t.Helper()
	belt, err := catalog.Builtin().Belt(id)
	if err != nil {
		t.Fatal(err)
	}
	return Start(belt)
}

func TestEveryBuiltinBeltStartsASoundSheetThatClaimsNothing(t *testing.T) {
	for _, from := range catalog.Builtin().Belts() {
		d := Start(from)
		for _, key := range []string{KeyWidths, KeyRating, KeyPowers, "lengths.stock_teeth", "power_table.length_factors", "power_table.width_factors"} {
			if d.Get(key) == nil {
				continue
			}
			if read := d.Read(key, Paste{Text: d.Table(key), IsEdited: true}); read.Refusal != nil || !reflect.DeepEqual(read.Draft.Get(key), d.Get(key)) || !read.Draft.IsCarried(key) {
				t.Errorf("%s: %s does not read back: %v", from.ID, key, read.Refusal)
			}
		}
		belt, mistakes := catalog.Parse(d.Text())
		if mistakes != nil {
			t.Errorf("%s: %v", from.ID, mistakes)
			continue
		}
		if belt.Source != "" || belt.HasOrderPattern() || belt.Checked != catalog.CheckedForConsistency || belt.Doubts != nil {
			t.Errorf("%s: claims too much, or is doubted: %v", from.ID, belt.Doubts)
		}
		if !reflect.DeepEqual(belt.Rating, from.Rating) || belt.PowerTable != nil && !reflect.DeepEqual(belt.PowerTable.Rows, from.PowerTable.Rows) {
			t.Errorf("%s: the rating has changed", from.ID)
		}
		for _, group := range []catalog.Figures{catalog.FiguresRating, catalog.FiguresLoads, catalog.FiguresMinimums} {
			if belt.Origins[group] != catalog.Unconfirmed {
				t.Errorf("%s: %s is %q", from.ID, group, belt.Origins[group])
			}
		}
		if again := Reopen(belt).Text(); again != d.Text() {
			t.Errorf("%s: reopening changes the sheet", from.ID)
		}
	}
}

func TestAGroupIsUnconfirmedUntilItsLastFigureIs(t *testing.T) {
	d := startFrom(t, "elatech-m-at5")
	d.Set("cord.min_teeth", 16.0)
	d.Confirm("cord.min_teeth_reverse")
	d.Confirm("cord.min_idler_inside")
	if got := d.Origins()[catalog.FiguresMinimums]; got != catalog.Unconfirmed {
		t.Errorf("with one figure left: %q", got)
	}
	if d.Confirm("cord.min_idler_back"); d.Origins()[catalog.FiguresMinimums] != catalog.Published {
		t.Error("still marked")
	}
}

func TestAnotherProfileNeverKeepsTheOldPitch(t *testing.T) {
	for profile, want := range map[string]any{"at10": 10.0, "RPP9": nil} {
		d := startFrom(t, "elatech-m-at5")
		if d.SetProfile(profile, catalog.Builtin()); d.Get("pitch") != want {
			t.Errorf("%s: %v", profile, d.Get("pitch"))
		}
	}
}

const twoTypes = "Belt width b [mm] Allowable tensile load Type M [N] Allowable tensile load Type V [N] Weight [kg/m]\n10 920 460 0,05\n15 1.500 750 0,07"

// The wanted text is the table as read, with / for a line's end, or else a part of the refusal.
var pastes = []struct {
	key, text string
	choice    int
	want      string
}{
	{KeyWidths, "Technical Data\n\nBelt width [mm]\t10\t16\nAllowable tensile load [N]\t890\t1.520\nWeight [g/m]\t50\t70\nOther widths on request.", 0,
		"width[mm] allowable[N] weight[g/m]/10 890 50/16 1520 70/"},
	{KeyWidths, twoTypes, 0, "More than one column gives allowable"},
	{KeyWidths, twoTypes, 1, "width[mm] allowable[N] weight[kg/m]/10 920 0.05/15 1500 0.07/"},
	{KeyWidths, twoTypes, 2, "width[mm] allowable[N] weight[kg/m]/10 460 0.05/15 750 0.07/"},
	{KeyWidths, "Technical data\nWidth Allowable load Spring rate Weight\n[mm] [kN] [N] [g/m]\n25 3,5 870.000 184\n150 20 5.000.000 1.095", 0,
		"width[mm] allowable[N] spring_rate[N] weight[g/m]/25 3500 870000 184/150 20000 5000000 1095/"},
	{KeyWidths, "width_mm Fadm_N weight_kg/m pulley_width_mm\n150 20000 1,095 160", 0, "width[mm] allowable[N] weight[kg/m]/150 20000 1.0950/"},
	{KeyWidths, "Breite\tzul. Seilzugkraft\n[mm]\t[N]\n25\t3 500", 0, "width[mm] allowable[N]/25 3500/"},
	{KeyWidths, "width [in] 1/4 0.375\nallowable [lbf] 100 200", 0, "width[inch] allowable[N]/0.25 444.822162/0.375 889.644323/"},
	{KeyWidths, "width allowable\n25 3 500", 0, "The heading must name"},
	{KeyWidths, "width 10 16\nallowable 890 1 520", 0, "line 2: has 3 figures for 2"},
	{KeyWidths, "width 10 16\nallowable [N/mm] 89 95", 0, "cannot be read in"},
	{KeyWidths, "width 100\nweight [g/m] 1.200", 0, "two ways"},
	{KeyRating, "Tooth shear strength\nrpm\tF_{Uspez} [N/cm]\trpm\tF_{Uspez} [N/cm]\n0\t36,90\t800\t27,71\n20\t36,35\t10.000\t11,03\n40\t35,85\t\t", 0,
		"rpm N/cm/0 36.9/20 36.35/40 35.85/800 27.71/10000 11.03/"},
	{KeyRating, "rpm [min ⁻¹] M [Ncm/cm] P [W/cm] rpm M [Ncm/cm] P [W/cm]\n0 1,966 0,000 1200 1,252 1,573", 0, "rpm Ncm/cm W/cm/0 1.9660 0/1200 1.2520 1.5730/"},
	{KeyRating, "0 36.9\n20 36.35", 0, "gives no unit"},
	{KeyRating, "0 36.9\n20 36.35", 1, "rpm N/cm/0 36.9/20 36.35/"},
	{KeyRating, "rpm N/cm\n0 36,9\nl00 34,6", 0, `line 3: "l00" is not a figure`},
	{KeyRating, "rpm N/cm\n0 36,9\n10 000 11,0", 0, "line 3: each speed needs"},
	{KeyRating, "Power [kW]\nTeeth\t22\t30\t40\nmm\t56,02\t76,39\t101,86\n100\t0,51\t0,82\t1,200\n2.000\t\t12,95*", 0, "kW/rpm 22 30 40/100 0.51 0.82 1.2/2000 - 12.95* -/"},
	{KeyRating, "kW\n22 30 40\n100 0,51 0,82 1,2\n2000 7,78 12,95", 0, "line 4: has 3 figures for 4"},
	{"lengths.stock_teeth", "mm\n455, 500, 1.200", 0, "teeth/91 100 240/"},
	{"lengths.stock_teeth", "mm\n456", 0, "not a whole number of teeth"},
	{"power_table.width_factors", "Width 20 30 50\nFactor 1,00 1,58 2,73", 0, "20 1/30 1.58/50 2.73/"},
}

func TestPastedTablesAreReadOrRefused(t *testing.T) {
	for _, c := range pastes {
		read, key := startFrom(t, "elatech-m-at5").Read(c.key, Paste{Text: c.text, Choice: c.choice}), c.key
		got := fmt.Sprint(read.Refusal)
		if read.Draft != nil {
			if key == KeyRating && read.Draft.Get(key) == nil {
				key = KeyPowers
			}
			got = strings.ReplaceAll(read.Draft.Table(key), "\n", "/")
		}
		if read.Draft != nil && got != c.want || !strings.Contains(got, c.want) {
			t.Errorf("%q:\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func FuzzPaste(f *testing.F) {
	for _, c := range pastes {
		f.Add(c.text, uint8(c.choice))
	}
	d := startFrom(f, "ll-xl")
	f.Fuzz(func(_ *testing.T, text string, choice uint8) {
		for _, key := range []string{KeyWidths, KeyRating, "lengths.stock_teeth", "power_table.width_factors"} {
			if read := d.Read(key, Paste{Text: text, Choice: int(choice)}); read.Draft != nil {
				read.Draft.Rating()
				catalog.Parse(read.Draft.Text())
			}
		}
	})
}
