// Package explain shows the working of the figure under the cursor.
package explain

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/output/wording"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

type explain struct {
	env       screen.Env
	list      list.Model
	figures   []*model.Figure
	listWidth int
}

// New starts on the tooth force, which most figures follow from.
func New(env screen.Env) screen.Screen {
	e := &explain{env: env}
	e.list.Cursor = max(slices.IndexFunc(figuresOf(env.Viewed()), func(f *model.Figure) bool { return f.Key == model.FigureToothForce }), 0)
	return e
}

func figuresOf(r *model.Result) []*model.Figure {
	return slices.DeleteFunc(model.Figures(), func(f *model.Figure) bool { return !f.Of(r).Known })
}

func (e *explain) Title() text.Text { return text.New("Explain") }

func (e *explain) Keys() []keys.Binding {
	return append(e.list.Keys(""), keys.Bind(keys.Char('d'), "data sheet", e.env.Opener(screen.Sheet)))
}

func (e *explain) Update(msg tea.Msg) tea.Cmd {
	refresh, is := msg.(screen.Refresh)
	if !is {
		return nil
	}
	r := e.env.Viewed()
	e.figures, e.listWidth = figuresOf(r), 38
	cells, rows := make([][]text.Text, len(e.figures)), make([]list.Row, len(e.figures))
	for i, figure := range e.figures {
		cells[i] = []text.Text{figure.Title(), figure.Shown(r)}
	}
	for i, line := range refresh.Area.Table(cells, 2) {
		rows[i], e.listWidth = list.Row{Text: line, Choose: func() {}}, max(e.listWidth, refresh.Area.Measure(line)+6)
	}
	figures, _ := e.place(refresh.Area)
	e.list.Lay(figures.Inner(), rows)
	return nil
}

func (e *explain) place(area canvas.Area) (figures, working canvas.Area) {
	if area.W < 80 {
		return area.Rows(0, area.H/3+1), area.Rows(area.H/3, area.H-area.H/3)
	}
	return area.Sub(0, 0, e.listWidth, area.H), area.Sub(e.listWidth-1, 0, area.W-e.listWidth+1, area.H)
}

func (e *explain) View(area canvas.Area) {
	r, figure := e.env.Viewed(), e.figures[e.list.Cursor]
	figures, working := e.place(area)
	if len(workingLines(working.Inner(), r, figure)) > working.Inner().H { // it needs the whole width
		figures, working = area.Rows(0, 3), area.Rows(2, area.H-2)
		figures.Panel(text.New("Figure"), canvas.More(e.list.Cursor < len(e.figures)-1)).
			WriteLine(0, 0, canvas.Text(canvas.Normal, canvas.Plain("> ")).Add(canvas.Selected, text.Join("  ", figure.Title(), figure.Shown(r))))
	} else {
		e.list.View(figures.Panel(text.New("Figure"), canvas.More(e.list.HasMore())))
	}
	inner := working.Panel(figure.Title(), nil)
	lines := workingLines(inner, r, figure)
	source := inner.Paragraph(canvas.Quiet, text.New("Sheet of {belt}: {source}", wording.BeltName(r.Belt), canvas.Plain(r.Belt.Source)))
	if len(lines)+len(source) < inner.H {
		lines = append(append(lines, nil), source...)
	}
	inner.WriteLines(lines)
}

// workingLines are metric, as the makers' formulas are.
func workingLines(area canvas.Area, r *model.Result, figure *model.Figure) (lines []canvas.Line) {
	metric := text.Printer{Language: area.Theme().Printer.Language, System: units.Metric}
	for _, step := range metric.SayAll(figure.Steps(r)) {
		lines = append(lines, area.Wrap(canvas.Run{Text: canvas.Plain("- "), Style: canvas.Quiet}, canvas.Normal, canvas.Plain(step))...)
	}
	return lines
}
