// Package grid edits a design's wheels or moves as a table.
package grid

import (
	"errors"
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

// List says what the rows are.
type List[T any] struct {
	Title, Noun text.Text // of the table, and of one row
	Inputs      []*model.Input[T]
	Whole       []model.Key // a paste with all these titles replaces the list
	In          func(*model.Design) *[]T
	Key         func(row int, input model.Key) model.Key
	Inherited   func(input model.Key) text.Text // what an empty cell takes from the design; it may be or give nil
	Hint        text.Text                       // names the actions for which the footer has no room
	Actions     func() []keys.Binding
}

// Table is a screen that edits all the rows at once.
type Table[T any] struct {
	screen.Env
	list   List[T]
	row    *int
	column int
	cell   form.Model // of one field: the cell under the cursor
}

// New shares the cursor's row with its caller.
func New[T any](env screen.Env, list List[T], row *int) *Table[T] {
	return &Table[T]{Env: env, list: list, row: row, cell: form.Model{Host: env.Doc}}
}

func (t *Table[T]) rows() []T { return *t.list.In(new(t.Doc.Design())) }

func (t *Table[T]) change(change func(*T) error) error {
	return t.Doc.Edit(func(d *model.Design) error {
		rows := t.list.In(d)
		*rows = slices.Clone(*rows) // designs share them
		err := change(&(*rows)[*t.row])
		if input, isOfInput := errors.AsType[*model.InputError](err); isOfInput {
			return model.NewInputError(t.list.Key(*t.row, input.Key), input.Reason())
		}
		return err
	})
}

// Title is the list's.
func (t *Table[T]) Title() text.Text { return t.list.Title }

// IsTyping reports whether a cell is being typed.
func (t *Table[T]) IsTyping() bool { return t.cell.IsTyping() }

// Update takes typing and pastes, and closes the table when its list is gone.
func (t *Table[T]) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if IsBlock(msg) && !t.IsTyping() {
			t.Paste(string(msg.Runes))
		} else {
			t.cell.Type(msg)
		}
	case screen.Refresh:
		if len(t.rows()) == 0 { // an undo has taken the list away
			t.Back()
			return nil
		}
		*t.row = min(*t.row, len(t.rows())-1)
		_, bar, _ := placeTable(msg.Area)
		t.cell.Fill(bar, []form.Field{t.field()})
		t.cell.Fit(bar)
	}
	return nil
}

func (t *Table[T]) field() form.Field {
	in, row := t.list.Inputs[t.column], t.rows()[*t.row]
	f := form.InputField(in, &row, t.Doc.Design().Units, t.change)
	f.Key = t.list.Key(*t.row, in.Key)
	if step := f.Step; in.Form == model.ChoiceForm {
		f.Flip = func() error { return step(1) }
	}
	f.Step = nil // the arrows go from cell to cell
	return f
}

// goTo moves the cursor, unless a half-typed value must be mended first.
func (t *Table[T]) goTo(row, column int) {
	if t.cell.Accept(); !t.IsTyping() {
		*t.row, t.column = max(min(row, len(t.rows())-1), 0), max(min(column, len(t.list.Inputs)-1), 0)
		t.cell.ForgetProblem()
	}
}

// advance goes through the cells as they are read.
func (t *Table[T]) advance(by int) {
	columns := len(t.list.Inputs)
	at := keys.Cycle(*t.row*columns+t.column, by, columns*len(t.rows()))
	t.goTo(at/columns, at%columns)
}

// Keys go from cell to cell.
func (t *Table[T]) Keys() []keys.Binding {
	down := func(by int) { t.goTo(*t.row+by, t.column) }
	bindings := slices.Concat([]keys.Binding{
		keys.Bind(keys.Enter, "next", func() { t.advance(1) }),
		keys.BindPair(keys.Tab, "field", t.advance).Unlisted(),
		keys.BindPair(keys.UpDown, "move", down),
	}, Without(t.cell.Keys(), keys.Enter, keys.Tab, keys.UpDown, keys.Pages, keys.Named(nil, "home")))
	if t.IsTyping() {
		return bindings
	}
	across := keys.BindPair(keys.LeftRight, "field", func(by int) { t.goTo(*t.row, t.column+by) })
	return slices.Concat(bindings, []keys.Binding{keys.BindEnds(down), across}, t.list.Actions())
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

// View draws the cells above the checks.
func (t *Table[T]) View(area canvas.Area) {
	panel, bar, checks := placeTable(area)
	inner := panel.Panel(t.Title(), text.New("paste rows from a spreadsheet"))
	t.drawCells(inner.Rows(0, inner.H-bar.H))
	t.cell.View(bar, true)
	if help := bar.Wrap(canvas.Run{Text: canvas.Plain("  ")}, canvas.Quiet, t.cell.Current().Help); !t.cell.HasProblem() && len(help) < bar.H {
		bar.Rows(1, len(help)).WriteLines(help)
	}
	area.Hint(t.list.Hint)
	if checks.W > 0 {
		bench.DrawChecks(checks, t.Env, t.IsTyping())
	}
}

// columns are the titles over the values of the rows in view, each with a cell's width to spare for a mark.
func (t *Table[T]) columns(area canvas.Area, rows []T) (columns [][]text.Text, widths []int) {
	for _, in := range t.list.Inputs {
		column := []text.Text{in.Title()}
		for i := range rows {
			value := in.Shown(&rows[i])
			if value == nil && t.list.Inherited != nil {
				value = t.list.Inherited(in.Key)
			}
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
func (t *Table[T]) drawCells(area canvas.Area) {
	const numberWidth = 2
	rows, selected := t.rows(), *t.row
	shown := min(area.H-1, len(rows))
	top := max(min(selected-shown/2, len(rows)-shown), 0)
	columns, widths := t.columns(area, rows[top:top+shown])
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

func (t *Table[T]) drawCell(cell canvas.Area, row, column int, value text.Text) {
	style := canvas.Normal
	if level := fields.LevelAt(t.Doc.Result(), t.list.Key(row, t.list.Inputs[column].Key)); level >= model.Warn {
		style = sketch.StyleOf(level)
		cell.Right(0, style, sketch.MarkOf(level))
	}
	if row == *t.row && column == t.column {
		style = canvas.Selected
		cell.Put(cell.W-2-cell.Measure(value), 0, canvas.Accent, '>')
	}
	cell.Sub(0, 0, cell.W-1, 1).Right(0, style, value)
	cell.OnClick(func(image.Point) { t.goTo(row, column) })
}

// Without leaves out the bindings of some keys.
func Without(bindings []keys.Binding, unwanted ...keys.Key) []keys.Binding {
	return slices.DeleteFunc(bindings, func(b keys.Binding) bool {
		return slices.ContainsFunc(unwanted, func(k keys.Key) bool { return keys.Takes([]keys.Binding{b}, k) })
	})
}
