package ui

import (
	"math"
	"slices"

	"pitchline/model"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

// charts pages through the charts of the viewed drive, with the pinned ones overlaid.
type charts struct {
	app            *app
	page, halvings int
}

func (a *app) openChart() { a.push(&charts{app: a}) }

func (c *charts) title() string { return "Chart" }

func (c *charts) keys() []binding {
	return append([]binding{
		bindPair("←→", "other chart", func(by int) { c.page += by }, "left", "right"),
		bindPair("↑↓", "zoom", func(by int) { c.halvings = min(max(c.halvings-by, 0), 8) }, "up", "down"),
	}, c.app.pinKeys()...)
}

func (c *charts) draw(area canvas.Area) {
	r := c.app.viewed()
	pins := slices.Clone(c.app.pins)
	if at := c.app.pinOf(r); at >= 0 {
		pins[at] = r
	}
	all := chart.Of(r, pins, math.Pow(0.5, float64(c.halvings)))
	shown := all[cycle(0, c.page, len(all))]
	inner := area.Panel(shown.Title.In(0), "")
	if shown.Series == nil {
		inner.WriteLines(inner.Paragraph(canvas.Normal, "No chart until the belt fits."))
		return
	}
	var entries []canvas.Line
	for _, series := range slices.Backward(shown.Series) {
		mark, style := lookOf(series, area.Theme().Charset)
		entries = append(entries, canvas.Text(style, string(mark)).Add(canvas.Normal, " "+series.Name.In(r.Design.Units)))
	}
	legend := inner.Flow(entries...)
	legend = legend[:min(len(legend), inner.H/3)]
	inner.Rows(inner.H-len(legend), len(legend)).WriteLines(legend)
	drawChart(inner.Rows(0, inner.H-len(legend)), shown)
}

func lookOf(series chart.Series, charset plaintext.Charset) (rune, canvas.Style) {
	switch {
	case series.Role == chart.Pinned:
		return '0' + rune(series.Pin), canvas.Normal
	case series.Role == chart.Curve && charset == plaintext.Unicode:
		return '▀', canvas.Accent
	}
	marks := [...]rune{chart.SpeedLimit: '|', chart.CordLimit: 'c', chart.PowerLimit: 'p', chart.DesignLoad: '-', chart.Curve: '*', chart.Operating: 'O'}
	styles := [...]canvas.Style{canvas.Quiet, canvas.Quiet, canvas.Quiet, chart.DesignLoad: canvas.Caution, chart.Curve: canvas.Accent, chart.Operating: canvas.Strong}
	return marks[series.Role], styles[series.Role]
}

func drawChart(area canvas.Area, c chart.Chart) {
	margin := len(c.Y.Tick(c.Y.Max).In(0)) + 1
	plot := area.Sub(margin+1, 1, area.W-margin-1, area.H-4)
	if plot.W < 2 || plot.H < 2 {
		return
	}
	column := func(x float64) int { return int(math.Round(x / c.X.Max * float64(plot.W-1))) }
	line := func(y float64) int { return int(math.Round((1 - y/c.Y.Max) * float64(plot.H-1))) }
	area.Write(0, 0, canvas.Strong, c.Y.Label.In(0))
	area.Write(area.W-area.Measure(c.X.Label.In(0)), area.H-1, canvas.Strong, c.X.Label.In(0))
	for y := range plot.H {
		area.Write(margin, y+1, canvas.Quiet, "│")
	}
	for x := range plot.W + 1 {
		area.Write(margin+x, plot.H+1, canvas.Quiet, "─")
	}
	for _, tick := range c.Y.Ticks() {
		if text := c.Y.Tick(tick).In(0); area.IsBlank(0, line(tick)+1, margin) {
			area.Write(margin-1-len(text), line(tick)+1, canvas.Normal, text)
			area.Put(margin, line(tick)+1, canvas.Quiet, '+')
		}
	}
	for _, tick := range c.X.Ticks() {
		text, x := c.X.Tick(tick).In(0), margin+1+column(tick)
		area.Put(x, plot.H+1, canvas.Quiet, '+')
		if x = min(x-len(text)/2, area.W-len(text)); area.IsBlank(x-1, plot.H+2, len(text)+1) {
			area.Write(x, plot.H+2, canvas.Normal, text)
		}
	}
	dots := plot.Dots()
	for _, series := range c.Series {
		mark, style := lookOf(series, area.Theme().Charset)
		for i, to := range series.Points {
			from := series.Points[max(i-1, 0)]
			for step, steps := 0, max(column(to.X)-column(from.X), line(from.Y)-line(to.Y), line(to.Y)-line(from.Y), 1)*dots.Upward; step <= steps; step++ {
				if p := from.Plus(float64(step)/float64(steps), to.Minus(from)); mark == '▀' {
					dots.Set(dotOf(p, c, dots, style))
				} else {
					plot.Put(column(p.X), line(p.Y), style, mark)
				}
			}
		}
	}
}

// dotOf places a point so that it falls in the same cell as a mark for it would.
func dotOf(p model.Point, c chart.Chart, dots canvas.Dots, style canvas.Style) (float64, float64, canvas.Style) {
	across, upward := float64(dots.Across), float64(dots.Upward)
	return p.X/c.X.Max*(float64(dots.W)-across) + (across-1)/2, (1-p.Y/c.Y.Max)*(float64(dots.H)-upward) + (upward-1)/2, style
}
