package ui

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"pitchline/ui/internal/widget/canvas"
)

type rgb [3]float64

func hex(colour int) rgb {
	return rgb{float64(colour >> 16), float64(colour >> 8 & 0xff), float64(colour & 0xff)}
}

// contrast is the ratio of WCAG 2.
func contrast(a, b rgb) float64 {
	luminance := func(colour rgb) (sum float64) {
		for i, weight := range [...]float64{0.2126, 0.7152, 0.0722} {
			if c := colour[i] / 255; c <= 0.04045 {
				sum += weight * c / 12.92
			} else {
				sum += weight * math.Pow((c+0.055)/1.055, 2.4)
			}
		}
		return sum + 0.05
	}
	return max(luminance(a), luminance(b)) / min(luminance(a), luminance(b))
}

type palette [16]int

var palettes = map[string]palette{
	"xterm": {
		0, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
	},
	"PuTTY": {
		0, 0xbb0000, 0x00bb00, 0xbbbb00, 0x0000bb, 0xbb00bb, 0x00bbbb, 0xbbbbbb, 0x555555, 0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
	},
}

// show gives the colours of text after an escape code. Many terminals brighten what is bold.
func (p palette) show(codes []int, ink, ground rgb, brightens bool) (rgb, rgb) {
	cube, bright := [...]float64{0, 95, 135, 175, 215, 255}, 0
	for i := 0; i < len(codes); i++ {
		code, target := codes[i], &ink
		if code/10 == 4 || code/10 == 10 {
			target = &ground
		}
		switch {
		case code == 1 && brightens:
			bright = 8
		case code == 2:
			ink = rgb{ink[0] * 2 / 3, ink[1] * 2 / 3, ink[2] * 2 / 3}
		case code%10 == 8 && codes[i+1] == 5 && codes[i+2] >= 232:
			grey := float64(8 + 10*(codes[i+2]-232))
			*target, i = rgb{grey, grey, grey}, i+2
		case code%10 == 8 && codes[i+1] == 5:
			n := codes[i+2] - 16
			*target, i = rgb{cube[n/36], cube[n/6%6], cube[n%6]}, i+2
		case code%10 == 8:
			*target, i = rgb{float64(codes[i+2]), float64(codes[i+3]), float64(codes[i+4])}, i+4
		case code >= 90:
			*target = hex(p[8+code%10])
		case code >= 40:
			ground = hex(p[code%10])
		case code >= 30:
			ink = hex(p[bright+code%10])
		}
	}
	return ink, ground
}

func codesOf(theme *canvas.Theme, role canvas.Style) (codes []int) {
	frame, area := canvas.New(theme, 1, 1)
	area.Put(0, 0, role, '@')
	before, _, _ := strings.Cut(frame.String(), "@")
	for field := range strings.SplitSeq(strings.Trim(before, "\x1b[m"), ";") {
		code, _ := strconv.Atoi(field)
		codes = append(codes, code)
	}
	return codes
}

func TestEveryRoleIsLegibleOnLightAndDark(t *testing.T) {
	const least = 3 // what WCAG asks of graphics and large text; no one colour reaches 4.6 on both black and white
	for _, term := range []string{"xterm-direct", "xterm-256color", "xterm", "linux"} {
		var options Options
		withEnv(map[string]string{"TERM": term})(&options)
		for role := canvas.Normal; role <= canvas.Paper; role++ {
			codes := codesOf(options.Terminal.theme(), role)
			if term == "linux" && codes[len(codes)-1] > 47 {
				t.Errorf("role %d needs more than eight colours: %v", role, codes)
			}
			for name, p := range palettes {
				for _, own := range [][2]int{{0, 0xffffff}, {p[7], 0}} {
					for _, brightens := range []bool{false, true} {
						if got := contrast(p.show(codes, hex(own[0]), hex(own[1]), brightens)); got < least {
							t.Errorf("TERM=%s in %s on %06x: role %d (%v) has a contrast of %.1f", term, name, own[1], role, codes, got)
						}
					}
				}
			}
		}
	}
}

func TestTheCanvasKeepsWhatLipGlossDrawsButNoOtherCode(t *testing.T) {
	var options Options
	withEnv(map[string]string{"TERM": "xterm-256color"})(&options)
	theme := options.Terminal.theme()
	styled := theme.Style(canvas.Good).Italic(true).Render("one") + " two"
	frame, area := canvas.New(theme, 20, 2)
	area.WriteLines(area.Read(styled + "\n\x1b[2J"))
	if first, second, _ := strings.Cut(frame.String(), "\n"); first != styled || strings.Contains(second, "\x1b") {
		t.Errorf("%q", frame.String())
	}
}

func TestEachTerminalGetsItsColours(t *testing.T) {
	for want, environments := range map[termenv.Profile][]string{
		termenv.TrueColor: {
			"TERM=alacritty", "TERM=wezterm", "TERM=xterm-kitty", "TERM=xterm-ghostty", "TERM=foot", "TERM=foot-extra",
			"OS=Windows_NT", "OS=Windows_NT WT_SESSION=1 TERM=xterm",
		},
		termenv.ANSI256: {"TERM=tmux-256color", "TERM=vte-256color"},
		termenv.ANSI:    {"", "TERM=xterm", "OS=Windows_NT TERM=linux"},
		termenv.Ascii:   {"TERM=vt220", "TERM=foot NO_COLOR=1", "OS=Windows_NT NO_COLOR=1"},
	} {
		for _, environment := range environments {
			env := map[string]string{}
			for variable := range strings.FieldsSeq(environment) {
				name, value, _ := strings.Cut(variable, "=")
				env[name] = value
			}
			var options Options
			withEnv(env)(&options)
			if got := options.Terminal.colours(); got != want {
				t.Errorf("%s: %s, want %s", environment, got.Name(), want.Name())
			}
		}
	}
}
