package catalog

import (
	"os"
	"strings"
	"testing"
)

func format3Sheet(t *testing.T) string {
	t.Helper()
	text, err := os.ReadFile("testdata/format3.toml")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestFormat3HasBlankCellsAndLeastServiceFactors(t *testing.T) {
	b := parsed(t, format3Sheet(t))
	if last := b.PowerTable.Rows[3].Power; last[2] != 0 || last[1] == 0 || b.Doubts != nil || b.Limits.ServiceFactor != 1.3 ||
		b.Limits.IdlerServiceFactor != 1.5 {
		t.Errorf("%v, %+v, doubts %v", last, b.Limits, b.Doubts)
	}
}

func TestMistakesInFormat3AreNamedWithTheirLine(t *testing.T) {
	for _, c := range []struct{ old, replacement, want string }{
		{"format = 3", "format = 2", "line 15: limits.service_factor: needs a sheet that starts with format = 3"},
		{"format = 3", "format = 2", "line 37: power_table.rows: row 4 holds a 0; for blank cells"},
		{"= 1.5", "= 15", "line 16: limits.idler_service_factor: must be a service factor from 1 to 5"},
		{"= 1.3", "= nan", "line 15: limits.service_factor: must be"},
		{"0.82", "0", "line 34: power_table.rows: row 1 holds a 0; leave out"},
	} {
		if _, mistakes := Parse(strings.Replace(format3Sheet(t), c.old, c.replacement, 1)); !names(mistakes, c.want) {
			t.Errorf("want %q, got %v", c.want, mistakes)
		}
	}
}

func TestAMarkingSaysWhetherItNamesAMake(t *testing.T) {
	for marking, want := range map[string]bool{
		"5M": false, "HTD 450 5M 15": false, "16 T5/455": false, "S8M": false, "omega-5m": true, "OMEGA 5M": true, "5M HP": true, "Mulco T5": true,
	} {
		if m, err := Builtin().Read(marking); err != nil || m.NamesMake != want {
			t.Errorf("%s: %v, %v", marking, m.NamesMake, err)
		}
	}
}
