package bench

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/plot"
	"pitchline/ui/internal/wording"
)

// extras are the panels that a large window adds. They stand in one strip, as many as fit.
type extras struct {
	of         *model.Result // what the chart and the neighbours were worked out for
	chart      *chart.Chart  // nil until there is room for it
	neighbours []*model.Result

	neighbourLines, partLines []canvas.Line
}

// extraPlaces have no width where there is no room.
type extraPlaces struct{ neighbours, chart, parts canvas.Area }

func placeExtras(strip canvas.Area) (at extraPlaces) {
	const neighbours, leastChart, lowestChart, leastParts = 52, 46, 11, 60
	rest := strip.Sub(neighbours-1, 0, strip.W-neighbours+1, strip.H)
	if rest.W < leastChart || rest.H < lowestChart {
		return extraPlaces{neighbours: strip}
	}
	at.neighbours, at.chart = strip.Sub(0, 0, neighbours, strip.H), rest
	if rest.W >= leastChart+leastParts {
		parts := max(rest.W/2, leastParts)
		at.chart, at.parts = rest.Sub(0, 0, rest.W-parts+1, rest.H), rest.Sub(rest.W-parts, 0, parts, rest.H)
	}
	return at
}

func (e *extras) lay(strip canvas.Area, doc *document.Document) {
	if strip.W == 0 {
		return
	}
	at, r := placeExtras(strip), doc.Result()
	if e.of != r {
		*e = extras{of: r, neighbours: neighboursOf(doc)}
	}
	if e.chart == nil && at.chart.W > 0 {
		e.chart = new(chart.First(r))
	}
	e.neighbourLines = neighbourLines(at.neighbours.Inner(), e.neighbours, r)
	if at.parts.W > 0 {
		e.partLines = partLines(at.parts.Inner(), r)
	}
}

func (e *extras) view(strip canvas.Area) {
	if strip.W == 0 {
		return
	}
	at := placeExtras(strip)
	at.neighbours.Panel(text.New("Neighbouring belts"), nil).WriteLines(e.neighbourLines)
	if at.chart.W > 0 && e.chart != nil {
		plot.Draw(at.chart.Panel(e.chart.Title, text.New("g chart")), *e.chart)
	}
	if at.parts.W > 0 {
		at.parts.Panel(text.New("Parts"), text.New("P all")).WriteLines(e.partLines)
	}
}

// partLines leave the parts' details out where those would push a part out of the panel.
func partLines(area canvas.Area, r *model.Result) []canvas.Line {
	var full, brief []canvas.Line
	if warning := wording.DoNotOrder(r); warning != nil {
		full, brief = area.Paragraph(canvas.Bad, warning), area.Paragraph(canvas.Bad, warning)
	}
	rows, width := wording.PartRows(r), 0
	for _, row := range rows {
		width = max(width, area.Measure(row[0])+2)
	}
	for _, row := range rows {
		prefix := canvas.Run{Text: area.Padded(row[0], width), Style: canvas.Strong}
		if isDetail := row[0] == nil; isDetail {
			full = append(full, area.Wrap(prefix, canvas.Quiet, row[1])...)
			continue
		}
		lines := area.Wrap(prefix, canvas.Normal, row[1])
		full, brief = append(full, lines...), append(brief, lines...)
	}
	if len(full) <= area.H {
		return full
	}
	if len(brief) > area.H {
		return append(brief[:area.H-1], canvas.Text(canvas.Accent, canvas.More(true)))
	}
	return brief
}
