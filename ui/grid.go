package ui

import (
	"cmp"
	"slices"
	"strconv"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// grid shows the safety of the current belt for each width and each size of the rated pulley.
type grid struct {
	app                    *app
	teeth, column          int // the cursor
	firstTeeth, leftColumn int
}

func (a *app) openGrid() {
	r := a.result
	teeth := r.Wheels[r.Rated].Teeth
	column := slices.IndexFunc(r.Cord.Widths, func(w catalog.Width) bool { return w.MM >= r.Width.MM })
	a.push(&grid{app: a, teeth: teeth, column: column, firstTeeth: max(teeth-6, min(r.MinTeeth()-1, teeth), 1)})
}

func (g *grid) cell(teeth, column int) *model.Result {
	r := g.app.result
	d := r.WithRatedTeeth(teeth)
	d.Width = model.Known(r.Cord.Widths[min(column, len(r.Cord.Widths)-1)].MM)
	return g.app.rate(d)
}

func (g *grid) highlighted() *model.Result { return g.cell(g.teeth, g.column) }
func (g *grid) title() string              { return "Grid" }

func (g *grid) take() {
	if r := g.highlighted(); r != nil {
		g.app.take(r.Design)
	}
}

func (g *grid) keys() []binding {
	return append([]binding{
		bind("Enter", "take", g.take),
		bindPair("↑↓", "teeth", func(by int) { g.teeth = max(g.teeth+by, 1) }, "up", "down"),
		bindPair("←→", "width", func(by int) { g.column = max(g.column+by, 0) }, "left", "right"),
		bindPair("PgUp PgDn", "ten teeth", func(by int) { g.teeth = max(g.teeth+10*by, 1) }, "pgup", "pgdown").ranked(helpOnly),
	}, g.app.pinKeys()...)
}

func (g *grid) draw(area canvas.Area) {
	r, system := g.app.result, g.app.design.Units
	title, cellWidth := "Safety", 7
	if !r.Force.Known {
		title, cellWidth = "Capacity", 11
	}
	inner := area.Panel(title+" by teeth and width", "! fails  ? warns")
	const labelWidth, remarkHeight = 6, 3
	widths := r.Cord.Widths
	rows, columns := max(inner.H-1-remarkHeight, 1), min((inner.W-labelWidth)/cellWidth, len(widths))
	cellWidth = min((inner.W-labelWidth)/columns, 12)
	g.column = min(g.column, len(widths)-1)
	g.firstTeeth = max(min(g.firstTeeth, g.teeth), g.teeth-rows+1)
	g.leftColumn = max(min(g.leftColumn, g.column, len(widths)-columns), g.column-columns+1)
	inner.Write(0, 0, canvas.Quiet, "z \\ "+units.Length.Symbol(system))
	for x := range columns {
		column := inner.Sub(labelWidth+x*cellWidth, 0, cellWidth, inner.H)
		width := units.Length.Of(widths[g.leftColumn+x].MM).Number(system)
		column.Write(cellWidth-1-len(width), 0, canvas.Strong, width)
		for y := range rows {
			inner.Write(0, y+1, canvas.Strong, strconv.Itoa(g.firstTeeth+y))
			g.drawCell(column.Rows(y+1, 1), g.firstTeeth+y, g.leftColumn+x)
		}
	}
	if chosen := g.highlighted(); chosen != nil {
		remark := report.Teeth(chosen) + " teeth: " + cmp.Or(chosen.OrderCode(), "no belt")
		if chosen.Verdict() >= model.Warn {
			remark = report.Teeth(chosen) + " teeth. " + chosen.Findings[0].Message.In(system)
		}
		inner.Rows(rows+2, remarkHeight-1).WriteLines(inner.Paragraph(canvas.Normal, remark))
	}
}

func (g *grid) drawCell(area canvas.Area, teeth, column int) {
	text, mark, style := "-", "", canvas.Quiet
	if r := g.cell(teeth, column); r != nil {
		text, mark, style = report.SafetyOrCapacity(r), sketch.MarkOf(r.Verdict()), sketch.VerdictStyle(r)
	}
	if len(text) > area.W-2 {
		text = "high"
	}
	selected := teeth == g.teeth && column == g.column
	if selected {
		text, style = ">"+text, canvas.Selected
	}
	area.Write(area.W-1-len(text), 0, style, text+mark)
	area.OnClick(func() {
		if g.teeth, g.column = teeth, column; selected {
			g.take()
		}
	})
}
