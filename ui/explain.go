package ui

import (
	"slices"

	"pitchline/model"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
)

// explain shows the working of the figure under the cursor.
type explain struct {
	app     *app
	list    list
	figures []*model.Figure
}

func (a *app) openExplain() {
	e := &explain{app: a}
	e.refresh()
	e.list.cursor = max(slices.IndexFunc(e.figures, func(f *model.Figure) bool { return f.Key == model.FigureToothForce }), 0)
	a.push(e)
}

func (e *explain) refresh() {
	r := e.app.viewed()
	e.figures = slices.DeleteFunc(model.Figures(), func(f *model.Figure) bool { return !f.Of(r).Known })
	cells := make([][]string, len(e.figures))
	for i, figure := range e.figures {
		cells[i] = []string{figure.Label, figure.Show(r, r.Design.Units)}
	}
	var rows []row
	for _, line := range e.app.theme.Charset.Table(cells) {
		rows = append(rows, row{text: line, choose: func() {}})
	}
	e.list.fill(rows)
}

func (e *explain) title() string { return "Explain" }

func (e *explain) keys() []binding {
	return append(e.list.keys(""), bind("d", "data sheet", e.app.openSheet))
}

func (e *explain) draw(area canvas.Area) {
	e.refresh()
	const listWidth = 38
	figures, working := area.Sub(0, 0, listWidth, area.H), area.Sub(listWidth-1, 0, area.W-listWidth+1, area.H)
	if area.W < 80 {
		figures, working = area.Rows(0, area.H/3+1), area.Rows(area.H/3, area.H-area.H/3)
	}
	inner := figures.Frame()
	figures.Panel("Figure", moreHint(e.list.draw(inner, true) > e.list.top+inner.H))

	figure, belt := e.figures[e.list.cursor], e.app.viewed().Belt
	inner = working.Panel(figure.Label, "")
	var lines []canvas.Line
	for _, step := range figure.Working(e.app.viewed()) {
		lines = append(lines, inner.Wrap(canvas.Run{Text: "- ", Style: canvas.Quiet}, canvas.Normal, step)...)
	}
	if source := inner.Paragraph(canvas.Quiet, "Sheet of "+report.BeltName(belt)+": "+belt.Source); len(lines)+len(source) < inner.H {
		lines = append(append(lines, nil), source...)
	}
	inner.WriteLines(lines)
}
