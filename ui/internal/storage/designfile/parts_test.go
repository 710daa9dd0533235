package designfile

import (
	"strings"
	"testing"

	"pitchline/model"
)

func TestMotorMachineAndShaftsAreKept(t *testing.T) {
	const pair = "# fan\nmotor = '3 hp/2' # plate\nmachine = 'Band saws'\nhours = 16\nshaft1 = '1 in'\nshaft2 = 30\n"
	const layout = "kind = 'layout'\nmotor = \"2.2kW/4\"\n\n[[wheel]]\nx = 1\ny = 5\nteeth = 20\nshaft = 28 # keyed\n"
	d, err := Parse(pair)
	if err != nil || d.Motor.Poles != 2 || d.Machine != "band saw" || d.Hours != model.Known(16) ||
		d.Shaft1 != model.Known(25.4) || d.Shaft2 != model.Known(30) {
		t.Fatal(d.Settings(), err)
	}
	for _, c := range [][3]string{
		{pair, "hours = 16", "hours = 4"},
		{pair, "'3 hp/2'", "'4kW/6'"},
		{pair, "'Band saws'", "'pump'"},
		{pair, "shaft2 = 30\n", ""},
		{layout, "shaft = 28", "shaft = 24"},
	} {
		want := strings.Replace(c[0], c[1], c[2], 1)
		d, err := Parse(want)
		unquoted := strings.NewReplacer(`"`, "'")
		if got := string(Update(c[0], d)); err != nil || unquoted.Replace(got) != unquoted.Replace(want) {
			t.Errorf("%v\n got %q\nwant %q", err, got, want)
		}
		wantRoundTrip(t, d)
	}
}
