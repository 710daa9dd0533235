package stand

import (
	"image/color"
	"math"
)

// Between these luminances a colour has a contrast of at least 3:1 on white, on black and on the
// dark grey #1e1e1e. Contrast is (lighter + 0.05) / (darker + 0.05), after WCAG 2.
const darkest, lightest = 0.145, 0.26

// luminance is WCAG 2's relative luminance of an sRGB colour, from 0 to 1.
func luminance(c color.RGBA) float64 {
	linear := func(channel uint8) float64 {
		share := float64(channel) / 255
		if share <= 0.04045 {
			return share / 12.92
		}
		return math.Pow((share+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}

// MiddleTone mixes white or black into a colour until it reads on both.
func MiddleTone(c color.RGBA) color.RGBA {
	towards := 0
	if luminance(c) < darkest {
		towards = 255
	}
	tone := c
	for share := 1; share <= 255 && !isMiddleTone(tone); share++ {
		mix := func(channel uint8) uint8 { return uint8(int(channel) + (towards-int(channel))*share/255) }
		tone = color.RGBA{mix(c.R), mix(c.G), mix(c.B), 0xff}
	}
	return tone
}

func isMiddleTone(c color.RGBA) bool { return luminance(c) >= darkest && luminance(c) <= lightest }

// MiddleToneOf256 is the number of the nearest middle tone in the colour cube of a terminal with 256 colours.
func MiddleToneOf256(c color.RGBA) (number int) {
	const firstOfCube = 16
	levels, want, least := [6]uint8{0, 95, 135, 175, 215, 255}, MiddleTone(c), math.Inf(1)
	for i := range 6 * 6 * 6 {
		tone := color.RGBA{levels[i/36], levels[i/6%6], levels[i%6], 0xff}
		off := math.Hypot(math.Hypot(float64(tone.R)-float64(want.R), float64(tone.G)-float64(want.G)), float64(tone.B)-float64(want.B))
		if off < least && isMiddleTone(tone) {
			number, least = firstOfCube+i, off
		}
	}
	return number
}
