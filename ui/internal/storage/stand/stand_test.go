package stand

import (
	"image/color"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"pitchline/catalog"
)

func TestFormatOneOpens(t *testing.T) {
	got, err := Load("testdata/format1.toml", catalog.Builtin())
	if err != nil {
		t.Fatal(err)
	}
	want := &Stand{Name: "Müller & Söhne", Address: "1 Example Road", Phone: "+44 20 7946 0000", Email: "sales+fair@example.com", Web: "example.com",
		Logo: got.Logo, Colour: &color.RGBA{255, 204, 0, 255}, Makers: []string{"ELATECH"}}
	if !reflect.DeepEqual(got, want) || got.Logo.Image.Bounds().Dx() != 32 {
		t.Errorf("%+v", got)
	}
}

func TestABadFileIsRefusedWithItsLine(t *testing.T) {
	folder := t.TempDir()
	write := func(name, content string) string {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return filepath.Join(folder, name)
	}
	logo, err := os.ReadFile("../../../../docs/stand-logo.png")
	if err != nil {
		t.Fatal(err)
	}
	write("half.png", string(logo[:len(logo)/2]))
	const good = "format = 1\nname = \"A\"\n"
	for content, want := range map[string]string{
		"":                                    "line 1: format: is missing",
		"format = 1":                          "line 1: name: is missing",
		"#\nformat = 2":                       "line 2: format: this Pitchline reads format = 1",
		"format = 1\nname = \" \"":            "line 2: name: is empty",
		good + `name = "B"`:                   "line 3: not valid TOML",
		good + `web = example.com`:            "line 3: not valid TOML",
		good + `color = "#000000"`:            `line 3: "color" is not a key`,
		good + `[contact]`:                    "line 3: a stand file has no tables",
		good + `phone = 12`:                   "line 3: phone: must be text",
		good + `web = "\u001b[2J"`:            "line 3: web: must be one line",
		good + `colour = "red"`:               `line 3: colour: "red" is not a colour`,
		good + `email = "A <a@example.com>"`:  "line 3: email:",
		good + `makers = "Elatech"`:           "line 3: makers: must be a list",
		good + `makers = []`:                  "line 3: makers: must be a list",
		good + `makers = ["Elatech", "Acme"]`: `line 3: makers: no maker "Acme"`,
		good + `logo = "none.png"`:            "line 3: logo: ",
		good + `logo = "stand.toml"`:          "is not a PNG or JPEG",
		good + `logo = "half.png"`:            "is damaged",
		good + "a = 1\nb = 2":                 `line 4: "b"`,
	} {
		if _, err := Load(write("stand.toml", content), catalog.Builtin()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %s", content, err, want)
		}
	}
}

func TestEveryColourBecomesLegibleOnLightAndDark(t *testing.T) {
	if grey := luminance(color.RGBA{0x76, 0x76, 0x76, 0xff}); grey < 0.180 || grey > 0.182 { // 4.54:1 on white
		t.Fatal(grey)
	}
	for i := range 16 * 16 * 16 {
		c := color.RGBA{uint8(i >> 8 * 17), uint8(i >> 4 & 15 * 17), uint8(i & 15 * 17), 0xff}
		if l := luminance(MiddleTone(c)) + 0.05; 1.05/l < 3 || l/0.063 < 3 {
			t.Fatalf("%v becomes %v", c, MiddleTone(c))
		}
	}
	if got := MiddleToneOf256(color.RGBA{0, 0x87, 0xd7, 0xff}); got != 32 {
		t.Errorf("xterm's colour 32 becomes %d", got)
	}
}
