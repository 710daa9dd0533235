package ui

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

const mostPins = 4

func (a *app) pinKeys() []binding {
	return []binding{bind("p", "pin", a.togglePin), bind("c", "compare", a.openCompare)}
}

func (a *app) pinOf(r *model.Result) int {
	return slices.IndexFunc(a.pins, func(pin *model.Result) bool { return pin.ByCenters().Equal(r.ByCenters()) })
}

func (a *app) togglePin() {
	r := a.viewed()
	switch at := a.pinOf(r); {
	case at >= 0:
		a.pins = slices.Delete(a.pins, at, at+1)
		a.say("Unpinned " + report.BeltName(r.Belt) + ".")
	case len(a.pins) == mostPins:
		a.say("Four drives are pinned already. Press c, then p on one to unpin it.")
	default:
		a.pins = append(a.pins, r)
		a.say(fmt.Sprintf("Pinned %s (%d of %d). Press c to compare.", report.BeltName(r.Belt), len(a.pins), mostPins))
	}
}

// compare sets the pinned drives side by side.
type compare struct {
	reader
	app    *app
	cursor int
}

func (a *app) openCompare() {
	c := &compare{app: a}
	c.reader = reader{name: "Compare", lines: c.table}
	a.push(c)
}

func (c *compare) highlighted() *model.Result {
	if len(c.app.pins) == 0 {
		return nil
	}
	c.cursor = min(c.cursor, len(c.app.pins)-1)
	return c.app.pins[c.cursor]
}

func (c *compare) keys() []binding {
	a, r := c.app, c.highlighted()
	if r == nil {
		return []binding{bind("p", "pin the workbench's drive", a.togglePin)}
	}
	return append([]binding{
		bindPair("←→", "drive", func(by int) { c.cursor = cycle(c.cursor, by, len(a.pins)) }, "left", "right"),
		bind("Enter", "take", func() { a.complain(a.openWorkbench(r.ByCenters())) }),
		bind("p", "unpin", a.togglePin), bind("g", "chart", a.openChart),
	}, c.reader.keys()...)
}

// comparison is a row of the table. better is +1 where more is better, −1 where less is, else 0.
type comparison struct {
	label  string
	show   func(*model.Result) string
	value  func(*model.Result) model.Number
	better float64
}

func comparedFigure(key model.FigureKey, better float64) comparison {
	figure := model.FigureFor(key)
	return comparison{figure.Label, func(r *model.Result) string { return figure.Show(r, r.Design.Units) }, figure.Of, better}
}

func comparisons() []comparison {
	centers := comparedFigure(model.FigureCenter, 0)
	shaft := comparedFigure(model.FigureShaftLoadMax, -1)
	centers.label, shaft.label = "Centres", "Shaft max"
	return []comparison{
		{label: "Verdict", show: report.Verdict},
		{"Width", report.Width, func(r *model.Result) model.Number { return model.Known(r.Width.MM) }, -1},
		{label: "Teeth", show: report.Teeth},
		centers,
		comparedFigure(model.FigureSize, -1),
		comparedFigure(model.FigureCapacity, +1),
		{"  as power", func(r *model.Result) string { return report.Amount(units.Power, r.PowerOf(r.Capacity), r.Design.Units) },
			func(r *model.Result) model.Number { return r.PowerOf(r.Capacity) }, +1},
		comparedFigure(model.FigureSafety, +1),
		shaft,
		comparedFigure(model.FigureBeltMass, -1),
		{label: "Order code", show: (*model.Result).OrderCode},
	}
}

func (c comparison) isBest(r *model.Result, among []*model.Result) bool {
	if c.better == 0 || len(among) < 2 || !c.value(r).Known {
		return false
	}
	return !slices.ContainsFunc(among, func(other *model.Result) bool {
		return c.value(other).Known && c.show(other) != c.show(r) && c.better*c.value(other).Value > c.better*c.value(r).Value
	})
}

func (c *compare) table(area canvas.Area) []canvas.Line {
	pins := c.app.pins
	if c.highlighted() == nil {
		return area.Paragraph(canvas.Normal, "Nothing is pinned. Press p on the workbench or on a search result to pin up to four drives.")
	}
	const labelWidth, leastWidth = 11, 14
	shown := min(max((area.W-labelWidth)/leastWidth, 1), len(pins))
	first := max(c.cursor-shown+1, 0)
	width := min((area.W-labelWidth)/shown, 36)
	var lines []canvas.Line
	add := func(label string, cell func(i int) canvas.Run) {
		columns := [][]canvas.Line{{canvas.Text(canvas.Normal, label)}}
		for i := first; i < first+shown; i++ {
			run := cell(i)
			columns = append(columns, area.Sub(0, 0, width-1, 1).Paragraph(run.Style, run.Text))
		}
		lines = append(lines, area.SideBySide(labelWidth, width, columns)...)
	}
	add("Belt", func(i int) canvas.Run {
		name := strconv.Itoa(i+1) + " " + report.BeltName(pins[i].Belt)
		if i == c.cursor {
			return canvas.Run{Text: ">" + name, Style: canvas.Selected}
		}
		return canvas.Run{Text: name, Style: canvas.Strong}
	})
	for n, row := range comparisons() {
		add(row.label, func(i int) canvas.Run {
			switch text := cmp.Or(row.show(pins[i]), "-"); {
			case n == 0:
				return canvas.Run{Text: text, Style: sketch.VerdictStyle(pins[i])}
			case row.isBest(pins[i], pins):
				return canvas.Run{Text: text + " *", Style: canvas.Good}
			default:
				return canvas.Run{Text: text}
			}
		})
	}
	return append(lines, nil, canvas.Text(canvas.Quiet, "* best in its row"))
}
