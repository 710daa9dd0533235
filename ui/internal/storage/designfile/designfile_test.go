package designfile

import (
	"encoding/json"
	"flag"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
)

func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

func fixture(t testing.TB, name string) string {
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

var formatOne = model.Design{
	Name: "Rührwerk <3>", Customer: "Müller & Söhne", Notes: "first line\nsecond line", Units: units.Imperial,
	Belt: "isync-at5", Width: model.Known(25.4), Z1: 20, Z2: 60, Center: model.Known(200.5), BeltTeeth: 126,
	Idler: model.Idler{Side: model.Back, Diameter: 60}, RPM: model.Known(1450), Power: model.Known(0.75), StartTorque: model.Known(7.5),
	Duty: model.Light, ServiceFactor: model.Known(1.5), Temperature: model.Known(-5),
}

func TestFormatOneStillOpens(t *testing.T) {
	n := model.Known
	for name, want := range map[string]model.Design{
		"format1": formatOne,
		"format1-layout": {Kind: model.Layout, Belt: "elaflex-at10", RPM: n(1450), Wheels: []model.Wheel{
			{X: n(0), Y: n(0), Teeth: 25}, {X: n(500), Y: n(-12.5), Teeth: 50, Power: n(3)},
			{X: n(230), Y: n(90), Diameter: n(120), Side: model.Back, Slide: n(270)},
		}},
		"format1-linear": {
			Kind: model.LinearAxis, Belt: "elatech-m-std8", Cord: catalog.HPL, Z1: 32, Center: n(2000), Omega: n(150), Mass: n(150), WheelMass: n(3),
		},
		"format1-conveyor": {
			Kind: model.Conveyor, Belt: "elatech-v-std8", Z1: 30, Center: n(2500), Mass: n(120), Speed: n(0.5), Accel: n(0.25), Incline: n(5),
			Friction: n(0.35), Force: n(30), Belts: 2, HeldMass: n(40), HeldFriction: n(0.5),
		},
	} {
		if d, err := Parse(fixture(t, name+".toml")); err != nil || !d.Equal(want) {
			t.Errorf("%s.toml: %v, %v", name, d.Settings(), err)
		}
		if d, err := ParseCode(fixture(t, name+".code")); err != nil || !d.Equal(want) {
			t.Errorf("%s.code: %v, %v", name, d.Settings(), err)
		}
	}
}

// drawDesign sets any inputs to any values that they accept.
func drawDesign(t *rapid.T) (d model.Design) {
	number := func() string {
		value := rapid.OneOf(rapid.Float64Range(-100, 2000), rapid.SampledFrom([]float64{0, 1, 1.125, 20, 1e-6})).Draw(t, "number")
		return strconv.FormatFloat(value, 'f', rapid.IntRange(-1, 5).Draw(t, "decimals"), 64)
	}
	for _, in := range model.Inputs() {
		value := number()
		switch {
		case rapid.Bool().Draw(t, "left out"):
			continue
		case in.Form == model.ChoiceForm:
			value = rapid.SampledFrom(in.Choices).Draw(t, "choice")
		case in.Form == model.ProseForm:
			value = rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"none", "12", "back", " \r\n\"\\\x1b\ufeff", "back:1.", "-"})).Draw(t, "text")
		case in.Key == model.KeyBelt:
			value = rapid.SampledFrom([]string{rapid.SampledFrom(catalog.Builtin().Belts()).Draw(t, "belt").ID, "own-1", "120"}).Draw(t, "id")
		case in.Key == model.KeyIdler:
			value = rapid.SampledFrom([]string{"back:", "inside:"}).Draw(t, "side") + value
		}
		_ = in.Set(&d, value, units.Metric) // a refused value leaves the input out
	}
	for wheel := range rapid.IntRange(0, 4).Draw(t, "wheels") {
		for _, in := range model.WheelInputs() {
			_ = d.Set(model.WheelKey(wheel, in.Key), rapid.SampledFrom([]string{number(), "none", "back"}).Draw(t, "value"), units.Metric)
		}
	}
	return d
}

func wantRoundTrip(t interface{ Fatalf(string, ...any) }, d model.Design) {
	if back, err := Parse(string(TOML(d))); err != nil || !back.Equal(d) {
		t.Fatalf("%s\ncame back as %v, %v", TOML(d), back.Settings(), err)
	}
	if back, err := ParseCode(Code(d)); err != nil || !back.Equal(d) || !IsCode(Code(d)) {
		t.Fatalf("%v\ncame back as %v, %v", d.Settings(), back.Settings(), err)
	}
}

func TestAFileAndACodeGiveTheSameDesignBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { wantRoundTrip(t, drawDesign(t)) })
}

func TestEveryTypoAndEveryCutInACodeIsNoticed(t *testing.T) {
	code := Code(formatOne)
	for i := len(codePrefix); i < len(code); i++ {
		typo := []byte(code)
		typo[i] = 'A' + (typo[i]+1)%26
		for _, damaged := range []string{code[:i], string(typo)} {
			if _, err := ParseCode(damaged); err == nil && damaged != code {
				t.Errorf("%s was accepted", damaged)
			}
		}
	}
	if d, err := ParseCode(strings.ToLower(code[:20]) + "\n " + code[20:]); err != nil || !d.Equal(formatOne) {
		t.Error(err)
	}
	if _, err := ParseCode("PL2" + code[3:]); err == nil || !strings.Contains(err.Error(), "newer") {
		t.Error(err)
	}
}

func TestAMistakeIsNamedWithItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"format = 2\nnew = {a = 1}": "2 is newer", "z1 = 20\npowr = 1": `line 2: powr: unknown key; the nearest known one is "power"`,
		"z1 = 20\npower = 1,5": `line 2: cannot read`, "rpm = 1.450": "could mean 1450 or 1.45", "z1 = 20.5": "line 1: z1: 20.5 is not a whole",
		"power = nan": "power:", "z1 = [1]": "not a list", "[drive]\nz1 = 1": "unknown table", "# nothing": "no inputs",
		"z1 = 20\nZ1 = 21": "line 2: z1: is given twice", "power = 1\ntorque = 2": "not both", "pitch = 5.0": "--catalog",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func FuzzDesign(f *testing.F) {
	for _, text := range []string{fixture(f, "format1.toml"), "wheel = [{x = 1}]", "[[wheel]]\nteeth = 20\n[[wheel]]", "a.b = 1"} {
		f.Add(text)
	}
	for _, kind := range []string{"layout", "linear", "conveyor"} {
		f.Add(fixture(f, "format1-"+kind+".toml"))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if d, err := Parse(text); err == nil {
			if r, err := model.Evaluate(catalog.Builtin(), d); err == nil && !json.Valid(report.JSON(r)) { // NaN is no JSON
				t.Errorf("%s", report.JSON(r))
			}
			wantRoundTrip(t, d)
		}
	})
}

// The payload is sealed here, or the checksum would keep the fuzzer out of the unpacker.
func FuzzShareCode(f *testing.F) {
	payload, _ := codeEncoding.DecodeString(Code(formatOne)[len(codePrefix):])
	f.Add(payload[:len(payload)-4])
	f.Add([]byte{lists[0].nextTag, asText | spelledKey, 200})
	f.Fuzz(func(t *testing.T, payload []byte) {
		if _, err := ParseCode(codePrefix + string(payload)); err == nil && len(payload) < 7 {
			t.Errorf("%q has no room for a checksum", payload)
		}
		if d, err := ParseCode(seal(payload)); err == nil {
			wantRoundTrip(t, d)
		}
	})
}
