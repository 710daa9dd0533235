package designfile

import (
	"strings"
	"testing"
)

func TestUpdateChangesOnlyWhatChanged(t *testing.T) {
	const head = "# top\nkind = 'layout'\npower = \"3 hp\" # plate\n"
	const tables = head + "\n# motor\n[[wheel]]\nx = '1 in'\ny = 5\nteeth = 20 # stock\n\n[[wheel]]\nx = 90\ny = 5\nteeth = 30\n"
	const inline = head + "wheel = [\n { x = '1 in', y = 5, teeth = 20 }, # motor\n { x = 90, y = 5, teeth = 30 },\n]\n"
	for _, c := range [][3]string{
		{tables, "teeth = 20", "teeth = 21"},
		{tables, `power = "3 hp" `, ""},
		{tables, "# plate\n", "# plate\nrpm = 900\n"},
		{tables, "# stock\n", "# stock\n\n[[wheel]]\nx = 7\ny = 8\nteeth = 12\n"},
		{tables, "[[wheel]]\nx = 90\ny = 5\nteeth = 30\n", ""},
		{inline, "x = 90", "x = 91"},
		{inline, "teeth = 30", "diameter = 30"},
		{inline, "{ x = 90, y = 5, teeth = 30 },", ""},
		{inline, "30 }", "30 }, { x = 7, y = 8, teeth = 12 }"},
	} {
		for _, ending := range []string{"\n", "\r\n"} {
			want := strings.ReplaceAll(strings.Replace(c[0], c[1], c[2], 1), "\n", ending)
			d, err := Parse(want)
			if got := string(Update(strings.ReplaceAll(c[0], "\n", ending), d)); err != nil || got != want {
				t.Errorf("%v\n got %q\nwant %q", err, got, want)
			}
		}
	}
}
