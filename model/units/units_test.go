package units

import (
	"math"
	"strings"
	"testing"
)

var readable = []struct {
	text     string
	quantity Quantity
	want     float64
}{
	{"1,5", Power, 1.5}, {"1.5kW", Power, 1.5}, {"750 W", Power, 0.75}, {"2hp", Power, 1.4914},
	{"1.450", Power, 1.45}, {"0,450", Power, 0.45}, {",5", Power, 0.5}, {"1e3", Length, 1000},
	{"1/2in", Length, 12.7}, {`0.5"`, Length, 12.7}, {"1 1/2 in", Length, 38.1}, {"1½″", Length, 38.1},
	{"1,450.5", Length, 1450.5}, {"1.450,5", Length, 1450.5}, {"0.2 m", Length, 200},
	{"30 lbf·in", Torque, 3.38954}, {"30 N·m", Torque, 30}, {"1 450", RPM, 1450}, {"1\u202f450rpm", RPM, 1450},
	{"1450 1/min", RPM, 1450}, {"1450/min", RPM, 1450}, {"1'450", RPM, 1450},
	{"−10", Temperature, -10}, {"212 °F", Temperature, 100}, {"120 m/min", Speed, 2},
	{"1200 mm/min", Speed, 0.02}, {"40 ipm", Speed, 0.0169333}, {"2 m/sec", Speed, 2}, {"500 mm/sec^2", Acceleration, 0.5},
	{"3 kg.cm", Torque, 0.2941995}, {"400 mNm", Torque, 0.4}, {"2 kNm", Torque, 2000}, {"50 daN", Force, 500}, {"1/3 hp", Power, 0.248567}, {"3/2", Plain, 1.5},
}

func TestValuesAreReadAsPeopleTypeThem(t *testing.T) {
	for _, c := range readable {
		got, err := Parse(c.text, c.quantity, Metric)
		if err != nil || math.Abs(got-c.want) > 1e-5*math.Abs(c.want) {
			t.Errorf("%q: got %v, %v; want %v", c.text, got, err, c.want)
		}
	}
	if got, _ := Parse("2", Length, Imperial); got != 50.8 {
		t.Errorf("a bare 2 in inch display is %v mm", got)
	}
}

func TestUnusableValuesNameTheCause(t *testing.T) {
	for _, c := range []struct {
		text     string
		quantity Quantity
		want     string
	}{
		{"20\t100", RPM, "is not a number"},
		{"1,450", Power, "1450 or 1.45"}, {"1.450", RPM, "1450 or 1.45"}, {"1.100 W", Power, "1100 or 1.1"},
		{"", Length, "empty"}, {"NaN", Length, "not a number"}, {"inf", Length, "not a number"},
		{"1e999", Length, "finite"}, {"1/0in", Length, "zero"}, {"1450/2900", RPM, "not one number"}, {"16/25", Length, "not one number"}, {"4 MNm", Torque, "milli or mega"},
		{"5 kg", Length, "mm, in"},
		{"1 45", RPM, "cannot read"}, {"1 4500", RPM, "cannot read"}, {"1.2.3", Length, "not a number"}, {"0x10", Length, "cannot read"},
	} {
		if got, err := Parse(c.text, c.quantity, Metric); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, %v; want an error with %q", c.text, got, err, c.want)
		}
	}
}

func TestAmountsPrintWithSensibleDigits(t *testing.T) {
	low, high := Apart(Force.Of(923.6), Force.Of(923.9))
	for _, c := range [][2]string{
		{Power.Of(2.0088).In(Metric), "2.01 kW"}, {Force.Of(6443.1).In(Metric), "6443 N"},
		{Length.Of(227.772).In(Metric), "227.8 mm"}, {Length.Of(25.4).In(Imperial), "1 in"},
		{Temperature.Of(80).In(Imperial), "176 °F"}, {Plain.Of(1.399).Down().In(Metric), "1.39"},
		{Plain.Of(1.4).Down().In(Metric), "1.40"}, {low.Number(Metric) + " " + high.Number(Metric), "923.6 923.9"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func FuzzValue(f *testing.F) {
	for _, c := range readable {
		f.Add(c.text, uint8(c.quantity))
	}
	f.Add("1.1250", uint8(RPM))
	f.Fuzz(func(t *testing.T, text string, index uint8) {
		quantity := Quantity(int(index) % len(quantities))
		value, err := Parse(text, quantity, Metric)
		if err != nil {
			return
		}
		if math.IsNaN(value) || math.IsInf(value, 0) {
			t.Fatalf("%q gave %v", text, value)
		}
		exact := quantity.Exact(value)
		if len(exact) > longestValue || quantity == Count && value != math.Trunc(value) {
			return
		}
		if again, err := Parse(exact, quantity, Metric); err != nil || again != value {
			t.Fatalf("%q gave %v, written %q, read back as %v, %v", text, value, exact, again, err)
		}
	})
}
