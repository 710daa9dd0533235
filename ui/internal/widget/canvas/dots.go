package canvas

import (
	"math"

	"pitchline/ui/internal/plaintext"
)

// Dots plots on an area at more than one dot a cell. The dots are about square, with y down.
type Dots struct {
	W, H           int // in dots
	Across, Upward int // dots in one cell

	area Area
}

// Dots starts a plot: in half blocks, in braille if the theme asks for it, or in ASCII.
func (a Area) Dots() Dots {
	across, upward := 1, 2
	if theme := a.Theme(); theme.Braille && theme.Charset == plaintext.Unicode {
		across, upward = 2, 4
	}
	return Dots{a.W * across, a.H * upward, across, upward, a}
}

const brailleBlank = 0x2800

var brailleBits = [4][2]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// Set marks the dot nearest to a point.
func (d Dots) Set(x, y float64, style Style) {
	if !(x > -0.5 && y > -0.5 && x < float64(d.W)-0.5 && y < float64(d.H)-0.5) {
		return
	}
	column, row := int(x+0.5), int(y+0.5)
	c := d.area.at(column/d.Across, row/d.Upward)
	if c == nil {
		return
	}
	if d.Across == 2 {
		if c.char&^0xFF != brailleBlank {
			c.char = brailleBlank
		}
		c.char, c.style = c.char|brailleBits[row%4][column%2], style
		return
	}
	halves, both := [2]rune{'▀', '▄'}, '█'
	if d.area.Theme().Charset == plaintext.SevenBit {
		halves, both = [2]rune{'\'', '.'}, ':'
	}
	char := halves[row%2]
	if c.char == halves[1-row%2] || c.char == both {
		char = both
	}
	c.char, c.style = char, style
}

// Line marks the dots between two points.
func (d Dots) Line(x1, y1, x2, y2 float64, style Style) {
	steps := min(math.Ceil(max(math.Abs(x2-x1), math.Abs(y2-y1), 1)), float64(4*(d.W+d.H)))
	for i := 0.0; i <= steps; i++ {
		d.Set(x1+(x2-x1)*i/steps, y1+(y2-y1)*i/steps, style)
	}
}

// Circle marks the dots round a centre.
func (d Dots) Circle(x, y, radius float64, style Style) {
	const turn = 2 * math.Pi
	steps := min(math.Ceil(max(turn*radius*1.2, 4)), float64(8*(d.W+d.H)))
	for i := 0.0; i <= steps; i++ {
		sin, cos := math.Sincos(turn * i / steps)
		d.Set(x+radius*cos, y-radius*sin, style)
	}
}
