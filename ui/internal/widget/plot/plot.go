// Package plot draws a chart in terminal cells.
package plot

import (
	"math"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

// Draw fills an area with a chart and its legend.
func Draw(area canvas.Area, c chart.Chart) {
	if c.Series == nil {
		area.WriteLines(area.Paragraph(canvas.Normal, text.New("No chart until the belt fits.")))
		return
	}
	var entries []canvas.Line
	for _, series := range slices.Backward(c.Series) {
		mark, style := lookOf(series, area.Theme().Charset)
		entries = append(entries, canvas.Text(style, canvas.Plain(mark)).Add(canvas.Normal, canvas.Plain(" ")).Add(canvas.Normal, series.Name))
	}
	legend := area.Flow(entries...)
	legend = legend[:min(len(legend), area.H/3)]
	area.Rows(area.H-len(legend), len(legend)).WriteLines(legend)
	area = area.Rows(0, area.H-len(legend))
	margin := area.Measure(c.Y.Tick(c.Y.Max)) + 1
	if p := (plot{c, area.Sub(margin+1, 1, area.W-margin-1, area.H-4)}); p.W >= 2 && p.H >= 2 {
		p.drawAxes(area, margin)
		for _, series := range c.Series {
			p.drawSeries(series)
		}
	}
}

// dotted is the mark of a series that is drawn in dots.
const dotted = '▀'

func lookOf(series chart.Series, charset plaintext.Charset) (rune, canvas.Style) {
	switch {
	case series.Role == chart.Pinned:
		return '0' + rune(series.Pin), canvas.Normal
	case series.Role == chart.Curve && charset == plaintext.Unicode:
		return dotted, canvas.Accent
	}
	marks := [...]rune{chart.SpeedLimit: '|', chart.CordLimit: 'c', chart.PowerLimit: 'p', chart.DesignLoad: '-', chart.Curve: '*', chart.Operating: 'O'}
	styles := [...]canvas.Style{
		canvas.Quiet, canvas.Quiet, canvas.Quiet, chart.DesignLoad: canvas.Caution, chart.Curve: canvas.Accent, chart.Operating: canvas.Strong,
	}
	return marks[series.Role], styles[series.Role]
}

// plot is the area between a chart's axes.
type plot struct {
	chart.Chart
	canvas.Area
}

func (p plot) column(x float64) int { return int(math.Round(x / p.X.Max * float64(p.W-1))) }
func (p plot) line(y float64) int   { return int(math.Round((1 - y/p.Y.Max) * float64(p.H-1))) }

func (p plot) drawAxes(area canvas.Area, margin int) {
	area.Write(0, 0, canvas.Strong, p.Y.Label)
	area.Right(area.H-1, canvas.Strong, p.X.Label)
	for y := range p.H {
		area.Write(margin, y+1, canvas.Quiet, canvas.Plain("│"))
	}
	for x := range p.W + 1 {
		area.Write(margin+x, p.H+1, canvas.Quiet, canvas.Plain("─"))
	}
	for _, tick := range p.Y.Ticks() {
		if y := p.line(tick) + 1; area.IsBlank(0, y, margin) {
			area.Sub(0, y, margin-1, 1).Right(0, canvas.Normal, p.Y.Tick(tick))
			area.Put(margin, y, canvas.Quiet, '+')
		}
	}
	for _, tick := range p.X.Ticks() {
		label, x := p.X.Tick(tick), margin+1+p.column(tick)
		area.Put(x, p.H+1, canvas.Quiet, '+')
		width := area.Measure(label)
		if left := min(x-width/2, area.W-width); area.IsBlank(left-1, p.H+2, width+1) {
			area.Write(left, p.H+2, canvas.Normal, label)
		}
	}
}

func (p plot) drawSeries(series chart.Series) {
	dots := p.Dots()
	mark, style := lookOf(series, p.Theme().Charset)
	for i, to := range series.Points {
		from := series.Points[max(i-1, 0)]
		steps := max(p.column(to.X)-p.column(from.X), p.line(from.Y)-p.line(to.Y), p.line(to.Y)-p.line(from.Y), 1) * dots.Upward
		for step := range steps + 1 {
			if at := from.Plus(float64(step)/float64(steps), to.Minus(from)); mark == dotted {
				x, y := p.dotOf(at, dots)
				dots.Set(x, y, style)
			} else {
				p.Put(p.column(at.X), p.line(at.Y), style, mark)
			}
		}
	}
}

// dotOf places a point so that it falls in the same cell as a mark for it would.
func (p plot) dotOf(at model.Point, dots canvas.Dots) (x, y float64) {
	across, upward := float64(dots.Across), float64(dots.Upward)
	return at.X/p.X.Max*(float64(dots.W)-across) + (across-1)/2, (1-at.Y/p.Y.Max)*(float64(dots.H)-upward) + (upward-1)/2
}
