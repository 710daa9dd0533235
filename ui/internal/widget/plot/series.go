package plot

import (
	"image"
	"math"
	"slices"

	"pitchline/model/text"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

// look tells a line from the others, with colour or without.
type look struct {
	style   canvas.Style
	on, off int // the cells of a dash, and of the gap after it
}

func lookOf(series chart.Series) look {
	switch series.Role {
	case chart.Curve:
		return look{canvas.Accent, 1, 0}
	case chart.Operating:
		return look{canvas.Strong, 1, 0}
	case chart.DesignLoad:
		return look{canvas.Caution, 1, 0}
	case chart.Pinned:
		return look{canvas.Normal, 2 + series.Pin, 1}
	}
	return look{canvas.Quiet, 1, 1}
}

func (p plot) sign(unicode, ascii rune) rune {
	if p.Theme().Charset == plaintext.Unicode {
		return unicode
	}
	return ascii
}

func (p plot) drawSeries(series chart.Series) {
	dots, look := p.Dots(), lookOf(series)
	across, upward := float64(dots.Across), float64(dots.Upward)
	p.trace(series, func(x, y float64) {
		column, row := int(math.Round(x)), int(math.Round(y))
		switch {
		case series.Role == chart.Operating:
			p.Put(column, row, look.style, p.sign('●', 'O'))
		case series.Role == chart.SpeedLimit:
			p.Put(column, row, look.style, p.sign('│', '|'))
		case series.Role == chart.DesignLoad: // through the middle of its cells, where the operating point is
			p.Put(column, row, p.Theme().ForLines(look.style), p.sign('─', '-'))
		case column%(look.on+look.off) < look.on:
			dots.Set(x*across+(across-1)/2, y*upward+(upward-1)/2, look.style)
		}
	})
}

// trace follows a line in steps of less than a dot.
func (p plot) trace(series chart.Series, visit func(x, y float64)) {
	const perCell = 4
	for i, point := range series.Points {
		x1, y1 := p.place(series.Points[max(i-1, 0)])
		x2, y2 := p.place(point)
		steps := math.Ceil(perCell * max(math.Abs(x2-x1), math.Abs(y2-y1)))
		for step := 0.0; step < steps && series.Role != chart.Operating; step++ {
			visit(x1+(x2-x1)*step/steps, y1+(y2-y1)*step/steps)
		}
		visit(x2, y2)
	}
}

// label names each line where it runs, the most telling first. A name with no free place beside
// its line is written over the lines, but never over another name or the operating point.
func (p plot) label(all []chart.Series) {
	var taken []image.Rectangle
	for _, series := range slices.Backward(all) {
		name := series.Name
		if series.Role == chart.Pinned {
			name = text.Join(" ", text.Count(series.Pin), name)
		}
		if series.Role == chart.Operating {
			for _, at := range p.cellsOf(series) {
				taken = append(taken, image.Rectangle{at, at.Add(image.Pt(1, 1))})
			}
		}
		places := slices.DeleteFunc(p.placesBeside(series, p.Measure(name)), func(place image.Rectangle) bool {
			return !place.In(image.Rect(0, 0, p.W, p.H)) || slices.ContainsFunc(taken, place.Union(place.Add(image.Pt(1, 0))).Overlaps)
		})
		if len(places) > 0 {
			free := slices.IndexFunc(places, func(place image.Rectangle) bool { return p.IsBlank(place.Min.X-1, place.Min.Y, place.Dx()+1) })
			place := places[max(free, 0)]
			p.Write(place.Min.X, place.Min.Y, lookOf(series).style, name)
			taken = append(taken, place.Union(place.Add(image.Pt(1, 0))))
		}
	}
}

func (p plot) cellsOf(series chart.Series) (cells []image.Point) {
	p.trace(series, func(x, y float64) { cells = append(cells, image.Pt(int(math.Round(x)), int(math.Round(y)))) })
	return slices.Compact(cells)
}

// placesBeside go from a line's end, where the lines are furthest apart, to its start.
func (p plot) placesBeside(series chart.Series, width int) (places []image.Rectangle) {
	offsets := []image.Point{{1 - width, -1}, {0, 1}, {1 - width, 1}, {0, -1}}
	if series.Role == chart.Operating || series.Role == chart.SpeedLimit {
		offsets = append([]image.Point{{2, 0}, {-1 - width, 0}}, offsets...)
	}
	for _, cell := range slices.Backward(p.cellsOf(series)) {
		for _, offset := range offsets {
			at := cell.Add(offset)
			places = append(places, image.Rectangle{at, at.Add(image.Pt(width, 1))})
		}
	}
	return places
}
