// Package plot draws a chart in terminal cells.
package plot

import (
	"math"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/widget/canvas"
)

// scale puts an axis's ticks a whole number of cells apart, so that they look even.
type scale struct {
	chart.Axis
	apart, steps int
	below        int // the steps below zero
}

func scaleOf(axis chart.Axis, cells, leastApart int) scale {
	for {
		below, above := int(math.Ceil(-axis.Min/axis.Step-1e-9)), int(math.Ceil(axis.Max/axis.Step-1e-9))
		if apart := (cells - 1) / (below + above); apart >= leastApart || max(below, above) == 1 {
			return scale{axis, apart, below + above, below}
		}
		axis.Step *= 2
	}
}

// cell is how far a value lies from the start of the axis.
func (s scale) cell(value float64) float64 {
	return (value/s.Step + float64(s.below)) * float64(s.apart)
}

// plot is the area between a chart's axes.
type plot struct {
	canvas.Area
	x, y scale
}

// Draw fills an area with a chart.
func Draw(area canvas.Area, c chart.Chart) {
	if c.Series == nil {
		area.WriteLines(area.Paragraph(canvas.Normal, text.New("No chart until the belt fits.")))
		return
	}
	margin := area.Widest(c.Y.Tick(2*c.Y.Max), c.Y.Tick(2*c.Y.Min)) + 1
	width, height := area.W-margin-1, area.H-4
	if width < 2 || height < 2 {
		return
	}
	x, y := scaleOf(c.X, width, area.Measure(c.X.Tick(c.X.Max))+3), scaleOf(c.Y, height, 1)
	if y.apart == 0 {
		return
	}
	p := plot{area.Sub(margin+1, 1, width, height), x, y}
	p.drawAxes(area, margin)
	for _, series := range c.Series {
		p.drawSeries(series)
	}
	p.label(c.Series)
	p.drawZero()
}

// drawZero dots the level of zero, where values have signs, in the cells that are left free.
func (p plot) drawZero() {
	y := p.H - 1 - p.y.below*p.y.apart
	for x := 1; x < p.W && p.y.below > 0; x += 2 {
		if p.IsBlank(x-1, y, 3) {
			p.Put(x, y, canvas.Quiet, p.sign('·', '.'))
		}
	}
}

// place is where a point lies, in cells from the top left.
func (p plot) place(at model.Point) (x, y float64) {
	return p.x.cell(at.X), float64(p.H-1) - p.y.cell(at.Y)
}

func (p plot) drawAxes(area canvas.Area, margin int) {
	area.Write(0, 0, canvas.Strong, p.y.Label)
	area.Right(area.H-1, canvas.Strong, p.x.Label)
	for y := range p.H {
		area.Write(margin, y+1, canvas.Quiet, canvas.Plain("│"))
	}
	for x := range p.W + 1 {
		area.Write(margin+x, p.H+1, canvas.Quiet, canvas.Plain("─"))
	}
	for i := 0; i*p.y.apart < p.H; i++ {
		y := p.H - i*p.y.apart
		area.Sub(0, y, margin-1, 1).Right(0, canvas.Normal, p.y.Tick(float64(i-p.y.below)*p.y.Step))
		area.Put(margin, y, canvas.Quiet, p.sign('┤', '+'))
	}
	area.Put(margin, p.H+1, canvas.Quiet, p.sign('└', '+'))
	for i := range p.x.steps + 1 {
		label, x := p.x.Tick(float64(i)*p.x.Step), margin+1+i*p.x.apart
		area.Put(x, p.H+1, canvas.Quiet, p.sign('┬', '+'))
		width := area.Measure(label)
		area.Write(min(x-width/2, area.W-width), p.H+2, canvas.Normal, label)
	}
}
