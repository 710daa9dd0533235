package layout

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/panel/fields"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
)

// table edits all the wheels at once. Its row is the editor's wheel.
type table struct {
	screen.Env
	editor *editor
	column int
	cell   form.Model // of one field: the cell under the cursor
}

func (e *editor) openTable() *table {
	t := &table{Env: e.Env, editor: e, cell: form.Model{Host: e.Doc}}
	e.Post(screen.Push{Screen: t})
	return t
}

func (t *table) Title() text.Text { return text.New("Wheels") }
func (t *table) IsTyping() bool   { return t.cell.IsTyping() }

func (t *table) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if isBlock(msg) && !t.IsTyping() {
			t.paste(string(msg.Runes))
		} else {
			t.cell.Type(msg)
		}
	case screen.Refresh:
		if len(t.editor.wheels()) == 0 { // an undo has taken the layout away
			t.Back()
			return nil
		}
		t.editor.wheel = min(t.editor.wheel, len(t.editor.wheels())-1)
		_, bar, _ := placeTable(msg.Area)
		t.cell.Fill(bar, []form.Field{t.field()})
		t.cell.Fit(bar)
	}
	return nil
}

func (t *table) field() form.Field {
	in, wheel := model.WheelInputs()[t.column], t.editor.wheels()[t.editor.wheel]
	f := form.InputField(in, &wheel, t.Doc.Design().Units, t.editor.change)
	f.Key = model.WheelKey(t.editor.wheel, in.Key)
	if step := f.Step; in.Form == model.ChoiceForm {
		f.Flip = func() error { return step(1) }
	}
	f.Step = nil // the arrows go from cell to cell
	return f
}

// goTo moves the cursor, unless a half-typed value must be mended first.
func (t *table) goTo(wheel, column int) {
	if t.cell.Accept(); !t.IsTyping() {
		t.editor.wheel, t.column = max(min(wheel, len(t.editor.wheels())-1), 0), max(min(column, len(model.WheelInputs())-1), 0)
		t.cell.ForgetProblem()
	}
}

// advance goes through the cells as they are read.
func (t *table) advance(by int) {
	columns := len(model.WheelInputs())
	at := keys.Cycle(t.editor.wheel*columns+t.column, by, columns*len(t.editor.wheels()))
	t.goTo(at/columns, at%columns)
}

func (t *table) Keys() []keys.Binding {
	down := func(by int) { t.goTo(t.editor.wheel+by, t.column) }
	bindings := slices.Concat([]keys.Binding{
		keys.Bind(keys.Enter, "next", func() { t.advance(1) }),
		keys.BindPair(keys.Tab, "field", t.advance).Unlisted(),
		keys.BindPair(keys.UpDown, "move", down),
	}, without(t.cell.Keys(), keys.Enter, keys.Tab, keys.UpDown, keys.Pages, keys.Named(nil, "home")))
	if t.IsTyping() {
		return bindings
	}
	return append(bindings, keys.BindEnds(down),
		keys.BindPair(keys.LeftRight, "field", func(by int) { t.goTo(t.editor.wheel, t.column+by) }),
		keys.Bind(keys.Char('+'), "add", t.editor.offerWheels),
		keys.Bind(keys.Char('X'), "remove the wheel", t.editor.remove)) // a minus starts a number here
}

// placeTable gives the panel, the rows at its foot in which a cell is typed, and the checks.
func placeTable(area canvas.Area) (panel, bar, checks canvas.Area) {
	const barHeight, checksHeight = 3, 6
	panel = area
	if area.H >= 18 {
		panel, checks = area.Rows(0, area.H-checksHeight), area.Rows(area.H-checksHeight, checksHeight)
	}
	inner := panel.Inner()
	return panel, inner.Rows(inner.H-barHeight, barHeight), checks
}

func (t *table) View(area canvas.Area) {
	panel, bar, checks := placeTable(area)
	inner := panel.Panel(t.Title(), text.New("paste rows from a spreadsheet"))
	t.drawCells(inner.Rows(0, inner.H-bar.H))
	t.cell.View(bar, true)
	if help := bar.Wrap(canvas.Run{Text: canvas.Plain("  ")}, canvas.Quiet, t.cell.Current().Help); !t.cell.HasProblem() && len(help) < bar.H {
		bar.Rows(1, len(help)).WriteLines(help)
	}
	if checks.W > 0 {
		bench.DrawChecks(checks, t.Env, t.IsTyping())
	}
}

// columns are the titles over the values of the wheels in view, each with a cell's width to spare for a mark.
func (t *table) columns(area canvas.Area, wheels []model.Wheel) (columns [][]text.Text, widths []int) {
	for _, in := range model.WheelInputs() {
		column := []text.Text{in.Title()}
		for i := range wheels {
			value := in.Shown(&wheels[i])
			if value == nil {
				value = form.Blank
			}
			column = append(column, value)
		}
		columns, widths = append(columns, column), append(widths, area.Widest(column...)+2)
	}
	return columns, widths
}

// drawCells scrolls both ways, so that the cursor is in view.
func (t *table) drawCells(area canvas.Area) {
	const numberWidth = 2
	wheels, selected := t.editor.wheels(), t.editor.wheel
	shown := min(area.H-1, len(wheels))
	top := max(min(selected-shown/2, len(wheels)-shown), 0)
	columns, widths := t.columns(area, wheels[top:top+shown])
	first := t.column
	for used := numberWidth + widths[first]; first > 0 && used+widths[first-1] <= area.W; used += widths[first] {
		first--
	}
	for y := range shown {
		area.Sub(0, y+1, numberWidth, 1).Right(0, canvas.Quiet, text.Count(top+y+1))
	}
	for c, x := first, numberWidth; c < len(columns) && x+widths[c] <= area.W; c, x = c+1, x+widths[c] {
		area.Sub(x, 0, widths[c]-1, 1).Right(0, canvas.Quiet, columns[c][0])
		for y, value := range columns[c][1:] {
			t.drawCell(area.Sub(x, y+1, widths[c], 1), top+y, c, value)
		}
	}
}

func (t *table) drawCell(cell canvas.Area, wheel, column int, value text.Text) {
	style := canvas.Normal
	if level := fields.LevelAt(t.Doc.Result(), model.WheelKey(wheel, model.WheelInputs()[column].Key)); level >= model.Warn {
		style = sketch.StyleOf(level)
		cell.Right(0, style, sketch.MarkOf(level))
	}
	if wheel == t.editor.wheel && column == t.column {
		style = canvas.Selected
		cell.Put(cell.W-2-cell.Measure(value), 0, canvas.Accent, '>')
	}
	cell.Sub(0, 0, cell.W-1, 1).Right(0, style, value)
	cell.OnClick(func(image.Point) { t.goTo(wheel, column) })
}
