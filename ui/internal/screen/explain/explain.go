// Package explain shows the working of the figure under the cursor.
package explain

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

type explain struct {
	env       screen.Env
	list      list.Model
	figures   []*model.Figure
	listWidth int
	filter    list.Filter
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

func (e *explain) IsTyping() bool { return true }

func (e *explain) Keys() []keys.Binding {
	sheet := keys.Bind(keys.Tab, "data sheet", e.env.Opener(screen.Sheet))
	if e.filter.IsEmpty() {
		return slices.Concat(e.list.Keys(""), []keys.Binding{sheet}, e.filter.Keys(e.env.Back))
	}
	return slices.Concat([]keys.Binding{
		keys.Bind(keys.Enter, "done", e.endFilter), keys.Bind(keys.Esc, "show all", e.endFilter).Ranked(keys.Always), sheet,
	}, e.list.Keys(""), e.filter.Corrections())
}

// endFilter shows all figures again, and stays on the one that was found.
func (e *explain) endFilter() {
	if len(e.figures) > 0 {
		e.list.Cursor = slices.IndexFunc(figuresOf(e.env.Viewed()), func(f *model.Figure) bool { return f.Key == e.figures[e.list.Cursor].Key })
	}
	e.filter.Clear()
}

func (e *explain) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if e.filter.Type(msg) {
			e.list.Cursor = 0
		}
	case screen.Refresh:
		e.refresh(msg.Area)
	}
	return nil
}

func (e *explain) refresh(area canvas.Area) {
	r := e.env.Viewed()
	all := figuresOf(r)
	cells := make([][]text.Text, len(all))
	for i, figure := range all {
		cells[i] = []text.Text{figure.Title(), figure.Shown(r)}
	}
	var rows []list.Row
	e.figures, e.listWidth = nil, 38
	for i, line := range area.Table(cells, 2) {
		e.listWidth = max(e.listWidth, area.Measure(line)+6)
		if e.filter.Keeps(string(line)) {
			e.figures, rows = append(e.figures, all[i]), append(rows, list.Row{Text: line, Choose: func() {}})
		}
	}
	figures, _ := e.place(area)
	e.list.Lay(figures.Inner(), list.OrNoMatch(rows))
}

// listTitle shows the filter, which so stays in view when the list is down to one line.
func (e *explain) listTitle() text.Text {
	if e.filter.IsEmpty() {
		return text.New("Type to filter")
	}
	return text.New("Filter: {typed}_", canvas.Plain(e.filter.Typed()))
}

func (e *explain) place(area canvas.Area) (figures, working canvas.Area) {
	if area.W < 80 {
		return area.Rows(0, area.H/3+1), area.Rows(area.H/3, area.H-area.H/3)
	}
	return area.Sub(0, 0, e.listWidth, area.H), area.Sub(e.listWidth-1, 0, area.W-e.listWidth+1, area.H)
}

func (e *explain) View(area canvas.Area) {
	figures, working := e.place(area)
	if len(e.figures) == 0 {
		working.Frame()
		e.list.View(figures.Panel(e.listTitle(), nil))
		return
	}
	r, figure := e.env.Viewed(), e.figures[e.list.Cursor]
	if len(workingLines(working.Inner(), r, figure)) > working.Inner().H { // it needs the whole width
		figures, working = area.Rows(0, 3), area.Rows(2, area.H-2)
		figures.Panel(e.listTitle(), canvas.More(e.list.Cursor < len(e.figures)-1)).
			WriteLine(0, 0, canvas.Text(canvas.Normal, canvas.Plain("> ")).Add(canvas.Selected, text.Join("  ", figure.Title(), figure.Shown(r))))
	} else {
		e.list.View(figures.Panel(e.listTitle(), canvas.More(e.list.HasMore())))
	}
	inner := working.Panel(figure.Title(), nil)
	lines := workingLines(inner, r, figure)
	source := inner.Paragraph(canvas.Quiet, text.New("Sheet of {belt}: {source}", text.Terms{
		"belt": wording.BeltName(r.Belt), "source": wording.FromSheet(r.Belt, r.Belt.Source),
	}))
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
