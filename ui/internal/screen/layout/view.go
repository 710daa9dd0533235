package layout

import (
	"image"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	columns "pitchline/ui/internal/widget/table"
	"pitchline/ui/internal/wording"
)

// places are those of the panels. One for which there is no room has no size.
type places struct{ form, sketch, table, checks canvas.Area }

func (e *editor) place(area canvas.Area) places {
	const formHeight = 13
	none, formWidth, checksHeight := area.Sub(0, 0, 0, 0), 32+e.form.Excess(), min(5+max(area.H-22, 0)/6, area.H/2)
	at, top := places{none, none, none, area.Rows(area.H-checksHeight, checksHeight)}, area.Rows(0, area.H-checksHeight+1)
	if room := top.H - formHeight + 1; area.W >= 80 && room >= 4 {
		height := min(len(e.wheels())+3, room, max(area.H/4, 6))
		at.table, top = top.Rows(top.H-height, height), top.Rows(0, top.H-height+1)
	}
	switch {
	case area.W >= 60:
		at.form, at.sketch = top.Sub(0, 0, formWidth, top.H), top.Sub(formWidth-1, 0, top.W-formWidth+1, top.H)
	case e.inForm:
		at.form = top
	default:
		at.sketch = top
	}
	return at
}

func (e *editor) View(area canvas.Area) {
	at := e.place(area)
	if at.table.W > 0 {
		e.drawTable(at.table)
	}
	if at.form.W > 0 {
		e.drawForm(at.form)
	}
	if at.sketch.W > 0 {
		e.drawSketch(at.sketch)
	}
	bench.DrawChecks(at.checks, e.Env, e.IsTyping())
	if e.inForm {
		area.Hint(e.form.Current().Help)
	} else {
		area.Hint(text.New("- remove  Space side  < > order  T tensioner  z step  v tables  f fix"))
	}
}

func (e *editor) drawForm(area canvas.Area) {
	r := e.Doc.Result()
	inner := area.Panel(text.New("Wheel {number} of {wheels}", text.Terms{
		"number": text.Count(e.wheel + 1), "wheels": text.Count(len(e.wheels())),
	}), canvas.More(e.form.HasMore()))
	e.form.View(inner, e.inForm)
	if !e.inForm {
		inner.OnClick(func(image.Point) { e.inForm = true })
	}
	if r.Travel.Known && !e.form.HasProblem() && inner.H >= len(model.WheelInputs())+2 {
		inner.Write(0, inner.H-2, canvas.Normal, text.New("Wheel {number} slides", text.Count(r.Design.Tensioner()+1)))
		inner.WriteLine(0, inner.H-1, bench.Figure(r, "Travel", model.FigureTravel))
	}
}

func (e *editor) drawSketch(area canvas.Area) {
	r, title := e.Doc.Result(), text.New("No belt")
	if r.PathLength.Known {
		title = text.New("Path {length}", units.Length.Of(r.PathLength.Value))
	}
	inner := area.Panel(title, text.New("step {size}", units.Length.Of(e.stepSize())))
	picture := sketch.Draw(inner, r, e.view)
	inner.OnClick(func(at image.Point) { e.grab(picture, at) })
}

func wheelLines(area canvas.Area, r *model.Result) []canvas.Plain {
	type wheel = model.WheelResult
	figure := func(title text.Text, quantity units.Quantity, of func(wheel) model.Number) columns.Column {
		return columns.Of(title, r.Wheels, func(w wheel) text.Text { return wording.Amount(quantity, of(w)) }).Numbers()
	}
	return columns.Lines(area, area.W-2,
		columns.Of(text.New("Wheel"), r.Wheels, func(w wheel) text.Text { return w.Title() }),
		columns.Of(text.New("Size"), r.Wheels, wording.WheelSize).Numbers(),
		figure(text.New("Wrap"), units.Angle, func(w wheel) model.Number { return w.Wrap }),
		figure(text.New("Teeth in mesh"), units.Count, func(w wheel) model.Number { return w.TeethInMesh }).Spared(2),
		figure(text.New("Speed"), units.RPM, func(w wheel) model.Number { return w.RPM }).Spared(1),
		columns.Of(text.New("Turn"), r.Wheels, func(w wheel) text.Text { return wording.Turning(r, w) }).Spared(4),
		figure(text.New("Load"), units.Force, func(w wheel) model.Number { return w.Force }).Spared(5),
		columns.Of(text.New("Safety"), r.Wheels, func(w wheel) text.Text { return r.SafetyShown(w.Safety) }).Numbers(),
		figure(text.New("Shaft load at rest"), units.Force, func(w wheel) model.Number { return w.ShaftLoad }).Spared(6),
		figure(text.New("Max. shaft load"), units.Force, func(w wheel) model.Number { return w.ShaftLoadMax }).Spared(3))
}

func (e *editor) drawTable(area canvas.Area) {
	inner := area.Panel(text.New("Wheels"), nil)
	lines, shown := wheelLines(inner, e.Doc.Result()), inner.H-1
	first := max(min(e.wheel-shown/2, len(lines)-1-shown), 0)
	inner.Write(2, 0, canvas.Quiet, lines[0])
	for y, line := range lines[1+first : min(1+first+shown, len(lines))] {
		row, style := inner.Rows(y+1, 1), canvas.Normal
		if first+y == e.wheel {
			row.Put(0, 0, canvas.Accent, '>')
			style = canvas.Strong
		}
		row.Write(2, 0, style, line)
		row.OnClick(func(image.Point) { e.pick(first + y) })
	}
}
