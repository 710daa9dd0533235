package designfile

import (
	"flag"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/units"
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
	if d, err := Parse(fixture(t, "format1.toml")); err != nil || !d.Equal(formatOne) {
		t.Errorf("file: %v, %v", d.Settings(), err)
	}
	if d, err := ParseCode(fixture(t, "format1.code")); err != nil || !d.Equal(formatOne) {
		t.Errorf("code: %v, %v", d.Settings(), err)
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
	f.Fuzz(func(t *testing.T, text string) {
		if d, err := Parse(text); err == nil {
			_, _ = model.Evaluate(catalog.Builtin(), d)
			wantRoundTrip(t, d)
		}
	})
}

// The payload is sealed here, or the checksum would keep the fuzzer out of the unpacker.
func FuzzShareCode(f *testing.F) {
	payload, _ := codeEncoding.DecodeString(Code(formatOne)[len(codePrefix):])
	f.Add(payload[:len(payload)-4])
	f.Add([]byte{nextWheel, asText | spelledKey, 200})
	f.Fuzz(func(t *testing.T, payload []byte) {
		if _, err := ParseCode(codePrefix + string(payload)); err == nil && len(payload) < 7 {
			t.Errorf("%q has no room for a checksum", payload)
		}
		if d, err := ParseCode(seal(payload)); err == nil {
			wantRoundTrip(t, d)
		}
	})
}
