package canvas

import (
	"fmt"
	"image"
	"image/color"
	"strconv"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
	"golang.org/x/image/draw"

	"pitchline/ui/internal/plaintext"
)

const plainStyle = termenv.CSI + termenv.ResetSeq + "m"

// hasFixedColours is false with 16 colours or fewer, whose look each terminal chooses for itself.
func (t *Theme) hasFixedColours() bool {
	return t.profile == termenv.TrueColor || t.profile == termenv.ANSI256
}

// SetAccent gives the accent another colour, where the terminal can show it.
func (t *Theme) SetAccent(full color.RGBA, of256 int) {
	if !t.hasFixedColours() {
		return
	}
	hex := fmt.Sprintf("#%02x%02x%02x", full.R, full.G, full.B)
	t.set(Accent, t.styles[Accent].Foreground(lipgloss.CompleteColor{TrueColor: hex, ANSI256: strconv.Itoa(of256)}))
}

// Picture is an image in half blocks.
type Picture struct {
	W, H int // in cells
	inks []string
}

// Fit scales an image to the area. The picture is empty where colours, blocks or room are lacking.
func (a Area) Fit(source image.Image) Picture {
	const leastPixels = 6
	theme, size := a.Theme(), source.Bounds().Size()
	scale := min(float64(a.W)/float64(size.X), float64(2*a.H)/float64(size.Y))
	p := Picture{W: int(scale*float64(size.X) + 0.5), H: int(scale*float64(size.Y)/2 + 0.5)}
	if !theme.hasFixedColours() || theme.Charset == plaintext.SevenBit || min(p.W, 2*p.H) < leastPixels {
		return Picture{}
	}
	small := image.NewRGBA(image.Rect(0, 0, p.W, 2*p.H))
	draw.BiLinear.Scale(small, small.Rect, source, source.Bounds(), draw.Src, nil)
	for y := range p.H {
		for x := range p.W {
			upper, lower := theme.profile.FromColor(small.At(x, 2*y)), theme.profile.FromColor(small.At(x, 2*y+1))
			p.inks = append(p.inks, termenv.CSI+upper.Sequence(false)+";"+lower.Sequence(true)+"m▀"+plainStyle)
		}
	}
	return p
}

// Paint draws a picture in the top left corner.
func (a Area) Paint(p Picture) {
	for i, ink := range p.inks {
		a.Put(i%p.W, i/p.W, Normal, '▀')
		if c := a.at(i%p.W, i/p.W); c != nil {
			a.canvas.inks = append(a.canvas.inks, ink)
			c.ink = uint16(len(a.canvas.inks))
		}
	}
}
