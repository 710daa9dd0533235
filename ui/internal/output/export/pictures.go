package export

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/output/drawing"
)

// drawing gives the place on the page of each point of the drive.
func (p *paper) drawing(r *model.Result, mostHeight float64) (at func(model.Point) (x, y float64)) {
	const mostPoints = 8.5
	d := drawing.Of(r, p.printer.Language)
	size := d.High.Minus(d.Low)
	scale := min(p.textWidth/size.X, mostHeight/size.Y)
	left, top := margin+(p.textWidth-scale*size.X)/2, p.y
	at = func(q model.Point) (x, y float64) { return left + scale*(q.X-d.Low.X), top + scale*(d.High.Y-q.Y) }
	for _, s := range d.Strokes {
		p.pen(s.Colour, 2.6*s.Weight)
		if x, y := at(s.Center); s.Radius > 0 {
			from, to := s.Angles()
			p.Arc(x, y, scale*s.Radius, scale*s.Radius, 0, from, to, "D")
			continue
		}
		x1, y1 := at(s.From)
		x2, y2 := at(s.To)
		p.Line(x1, y1, x2, y2)
	}
	p.font(regular, min(scale*d.TextHeight/mmPerPoint, mostPoints), ink)
	for _, label := range d.Labels {
		x, y := at(label.At)
		p.write(x, y, centred, text.Verbatim(label.Text))
	}
	p.y += scale*size.Y + 3
	return at
}

// chart tells its lines apart by their dashes too, for a printer without colour.
func (p *paper) chart(c chart.Chart) {
	if c.Series == nil {
		return
	}
	const plotHeight, axisWidth = 36.0, 9.0
	p.heading(c.Title, plotHeight+14+float64(len(c.Series)+1)/2*p.lineHeight())
	left, bottom, width := p.x+axisWidth, p.y+5+plotHeight, p.columnWidth-axisWidth-3
	at := func(q model.Point) (x, y float64) {
		return left + q.X/c.X.Max*width, bottom - (q.Y-c.Y.Min)/(c.Y.Max-c.Y.Min)*plotHeight
	}
	p.font(regular, 7, grey)
	p.pen(rule, 0.15)
	p.write(p.x, p.y+2.8, leftAligned, c.Y.Label)
	p.write(left+width, bottom+6.5, rightAligned, c.X.Label)
	for _, tick := range c.X.Ticks() {
		x, _ := at(model.Point{X: tick})
		p.Line(x, bottom, x, bottom-plotHeight)
		p.write(x, bottom+3.2, centred, c.X.Tick(tick))
	}
	for _, tick := range c.Y.Ticks() {
		_, y := at(model.Point{Y: tick})
		p.Line(left, y, left+width, y)
		p.write(left-1, y+0.8, rightAligned, c.Y.Tick(tick))
	}
	p.y = bottom + 7
	for _, series := range c.Series {
		p.series(series, at)
	}
	end := p.x + p.columnWidth
	for _, series := range slices.Backward(c.Series) {
		x, width := end+4, 7+p.width(series.Name)
		if x+width > p.x+p.columnWidth {
			x, p.y = p.x, p.y+p.lineHeight()
		}
		end = x + width
		if series.Points = []model.Point{{}, {X: 6}}; series.Role == chart.Operating {
			series.Points = []model.Point{{X: 3}}
		}
		p.series(series, func(q model.Point) (float64, float64) { return x + q.X, p.y - 0.8 })
		p.write(x+7, p.y, leftAligned, series.Name)
	}
}

func (p *paper) series(s chart.Series, at func(model.Point) (x, y float64)) {
	switch s.Role {
	case chart.Curve:
		p.pen(blue, 0.55)
	case chart.DesignLoad:
		p.pen(amber, 0.35, 1.6, 0.8)
	case chart.Operating:
		p.pen(ink, 0.2)
		for _, point := range s.Points {
			x, y := at(point)
			p.Circle(x, y, 0.9, "F")
		}
		return
	case chart.SpeedLimit:
		p.pen(red, 0.3)
	case chart.PowerLimit:
		p.pen(grey, 0.3, 2, 0.6, 0.4, 0.6)
	default:
		p.pen(grey, 0.3, 0.4, 0.6)
	}
	p.MoveTo(at(s.Points[0]))
	for _, point := range s.Points[1:] {
		p.LineTo(at(point))
	}
	p.DrawPath("D")
}
