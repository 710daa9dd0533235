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

func TestRemovingAWheelKeepsEveryComment(t *testing.T) {
	const head = "kind = \"layout\"\nname = \"no # comment\"\nwheel = [\n  { x = 0, y = 0, teeth = 25 }, # motor\n  { x = 300, y = 0, teeth = 30 }"
	for _, c := range [][2]string{
		{head + ", # pump\n  { x = 150, y = 200, teeth = 25, # fan {old}\n  }\n]\n", head + ", # pump\n  # fan {old}\n\n]\n"},
		{head + ", # pump\n  { x = 150, # fan {old}\n y = 200, teeth = 25 },\n]\n", head + ", # pump\n  # fan {old}\n\n]\n"},
		{head + ", { x = 150, y = 200, teeth = 25 } # pump\n, # fan\n]\n", "# motor\n# pump\n# fan\nformat = 1\n"}, // written afresh
	} {
		d, err := Parse(c[0])
		if err != nil {
			t.Fatal(err)
		}
		d.Wheels = d.Wheels[:2]
		if got := string(Update(c[0], d)); !strings.HasPrefix(got, c[1]) {
			t.Errorf("got %q\nwant %q", got, c[1])
		}
	}
}

func TestEveryTOMLNumberIsRead(t *testing.T) {
	for _, twenty := range []string{"0x14", "0x1_4", "0o24", "0b10100", "+20", "2_0", "20.0", "+2e1", "2E+1", "2.000e1", "200e-1"} {
		if d, err := Parse("z1 = " + twenty + "\nrpm = " + twenty); err != nil || d.Z1 != 20 || d.RPM.Value != 20 {
			t.Error(twenty, err, d.Z1, d.RPM)
		}
	}
	for _, none := range []string{"inf", "+inf", "nan", "-0x14", "020"} {
		if _, err := Parse("rpm = " + none); err == nil {
			t.Error(none, "was read")
		}
	}
}
