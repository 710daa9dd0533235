package ui

import (
	"fmt"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// frame keeps the view still while the drive fits it, so that a wheel is seen to move.
func (e *editor) frame() sketch.View {
	whole := sketch.Whole(e.app.result)
	if e.app.dragTo == nil && !e.view.Frames(whole) {
		e.view = whole.WithMargin()
	}
	e.view.Selected = e.selected() + 1
	return e.view
}

func (e *editor) draw(area canvas.Area) {
	const formWidth, formHeight = 29, 13
	a := e.app
	checksHeight := min(5+max(area.H-22, 0)/6, area.H/2)
	top := area.Rows(0, area.H-checksHeight+1)
	if room := top.H - formHeight + 1; area.W >= 80 && room >= 4 {
		height := min(len(a.design.Wheels)+3, room, max(area.H/4, 6))
		e.drawTable(top.Rows(top.H-height, height))
		top = top.Rows(0, top.H-height+1)
	}
	switch {
	case area.W >= 60:
		e.drawForm(top.Sub(0, 0, formWidth, top.H))
		e.drawSketch(top.Sub(formWidth-1, 0, top.W-formWidth+1, top.H))
	case e.inForm:
		e.drawForm(top)
	default:
		e.drawSketch(top)
	}
	a.drawChecks(area.Rows(area.H-checksHeight, checksHeight))
	if e.inForm {
		drawHint(area, e.form.current().help)
	} else {
		drawHint(area, "- remove  Space side  < > order  T tensioner  z step  v tables  f fix")
	}
}

func (e *editor) drawForm(area canvas.Area) {
	a, inner := e.app, area.Frame()
	more := e.form.draw(inner, e.inForm)
	if !e.inForm {
		inner.OnClick(func() { e.inForm = true })
	}
	if a.result.Travel.Known && e.form.problem == "" && inner.H > len(model.WheelInputs())+2 {
		inner.Write(0, inner.H-2, canvas.Normal, fmt.Sprintf("Wheel %d slides", a.design.Tensioner()+1))
		inner.WriteLine(0, inner.H-1, labelled("Travel", a.figure(model.FigureTravel)))
	}
	area.Panel(fmt.Sprintf("Wheel %d of %d", e.selected()+1, len(a.design.Wheels)), moreHint(more))
}

func (e *editor) drawSketch(area canvas.Area) {
	a, title := e.app, "No belt"
	if a.result.PathLength.Known {
		title = "Path " + a.amount(units.Length, a.result.PathLength)
	}
	inner := area.Panel(title, "step "+a.amount(units.Length, model.Known(e.stepSize())))
	picture := sketch.Draw(inner, a.result, e.frame())
	inner.OnClick(func() { e.grab(picture) })
}

func (e *editor) drawTable(area canvas.Area) {
	system, rows := e.app.design.Units, report.WheelRows(e.app.result)
	inner := area.Panel("Wheels", fmt.Sprintf("%s, °, rpm, %s", units.Length.Symbol(system), units.Force.Symbol(system)))
	shown := inner.H - 1
	first := max(min(e.selected()-shown/2, len(rows)-2-shown), 0)
	lines := area.Theme().Charset.Table(append(rows[:1], rows[2+first:2+first+shown]...))
	inner.Write(2, 0, canvas.Quiet, lines[0])
	for y, line := range lines[1:] {
		row := inner.Rows(y+1, 1)
		if first+y == e.wheel {
			row.Write(row.Write(0, 0, canvas.Accent, "> "), 0, canvas.Strong, line)
		} else {
			row.Write(2, 0, canvas.Normal, line)
		}
		row.OnClick(func() {
			if e.form.accept() {
				e.wheel = first + y
			}
		})
	}
}

func (a *app) openWheels() {
	a.push(&reader{name: "Wheels and spans", lines: func(area canvas.Area) []canvas.Line {
		return pageLines(area, func(page *report.Page) { page.Wheels(a.viewed()) })
	}})
}
