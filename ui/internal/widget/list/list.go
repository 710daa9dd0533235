// Package list is a scrolling list whose rows wrap, and may be headings or remarks.
package list

import (
	"image"
	"slices"

	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// Row is an entry of a list. One without Choose is a heading or a remark, and is skipped.
type Row struct {
	Prefix  canvas.Run
	Text    text.Text  // wrapped under the prefix
	Suffix  canvas.Run // after the text, such as a verdict
	Style   canvas.Style
	Choose  func()
	Preview func() // runs when the cursor arrives
}

func (r Row) isChoice() bool { return r.Choose != nil }

// Model is a list with a cursor.
type Model struct {
	Cursor  int
	Blurred bool // the keys go elsewhere, so the cursor is not shown

	rows        []Row
	lines       []line
	top, height int
}

type line struct {
	canvas.Line
	row int
}

// Lay replaces the rows, keeps the cursor on one that can be chosen, and scrolls it into view.
func (l *Model) Lay(area canvas.Area, rows []Row) {
	l.rows, l.lines, l.height, l.Cursor = rows, nil, area.H, max(min(l.Cursor, len(rows)-1), 0)
	if first := slices.IndexFunc(rows, Row.isChoice); first >= 0 && !l.hasChoice() {
		l.Cursor = first
	}
	first, last := 0, 0
	for i := range rows {
		wrapped := l.wrap(area, i)
		if i == l.Cursor {
			first, last = len(l.lines), len(l.lines)+len(wrapped)-1
		}
		for _, each := range wrapped {
			l.lines = append(l.lines, line{each, i})
		}
	}
	l.top = max(min(l.top, len(l.lines)-area.H), 0)
	if !l.hasChoice() {
		return
	}
	l.top = max(l.top, last-area.H+1)
	if slices.ContainsFunc(rows[l.Cursor+1:], Row.isChoice) {
		l.top = min(l.top, first)
	}
	if isUnderHeading := first > 0 && first == l.top && !rows[l.Cursor-1].isChoice(); isUnderHeading && last-first+2 <= area.H {
		l.top--
	}
}

func (l *Model) wrap(area canvas.Area, i int) []canvas.Line {
	row := l.rows[i]
	switch {
	case row.isChoice() && i == l.Cursor && !l.Blurred:
		row.Prefix.Text, row.Style = canvas.Plain("> "+area.Say(row.Prefix.Text)), canvas.Selected
	case row.isChoice():
		row.Prefix.Text = canvas.Plain("  " + area.Say(row.Prefix.Text))
	}
	wrapped := area.Sub(0, 0, area.W-area.Measure(row.Suffix.Text), 1).Wrap(row.Prefix, row.Style, row.Text)
	wrapped[len(wrapped)-1] = append(wrapped[len(wrapped)-1], row.Suffix)
	return wrapped
}

// Height is the number of lines that rows take at an area's width.
func Height(area canvas.Area, rows []Row) int {
	var trial Model
	trial.Lay(area, rows)
	return len(trial.lines)
}

// Rewind scrolls to the top, as far as the cursor allows.
func (l *Model) Rewind() { l.top = 0 }

// HasMore reports whether lines lie below the area.
func (l *Model) HasMore() bool { return l.top+l.height < len(l.lines) }

func (l *Model) hasChoice() bool { return l.Cursor < len(l.rows) && l.rows[l.Cursor].isChoice() }

func (l *Model) move(by int) {
	direction, target := min(max(by, -1), 1), l.Cursor
	for i, left := l.Cursor+direction, max(by, -by); left > 0 && i >= 0 && i < len(l.rows); i += direction {
		if l.rows[i].isChoice() {
			target, left = i, left-1
		}
	}
	if target == l.Cursor { // at the last choice, remarks beyond it scroll into view
		l.top = max(l.top+by, 0)
		return
	}
	l.goTo(target)
	if by < -len(l.rows) {
		l.Rewind()
	}
}

func (l *Model) goTo(i int) {
	l.Cursor = i
	if preview := l.rows[i].Preview; preview != nil {
		preview()
	}
}

// Keys move the cursor. With a verb, Enter chooses.
func (l *Model) Keys(verb text.Phrase) []keys.Binding {
	bindings := []keys.Binding{
		keys.BindPair(keys.UpDown, "move", l.move),
		keys.BindPair(keys.Pages, "move by a page", func(by int) { l.move(by * max(l.height-1, 1)) }).Ranked(keys.HelpOnly),
		keys.BindEnds(l.move),
	}
	if l.hasChoice() && verb != "" {
		bindings = slices.Insert(bindings, 0, keys.Bind(keys.Enter, verb, l.rows[l.Cursor].Choose))
	}
	return bindings
}

// View draws the lines that are in view.
func (l *Model) View(area canvas.Area) {
	for y, at := range l.lines[l.top:min(l.top+area.H, len(l.lines))] {
		area.WriteLine(0, y, at.Line)
		if l.rows[at.row].isChoice() {
			area.Rows(y, 1).OnClick(func(image.Point) { l.click(at.row) })
		}
	}
}

func (l *Model) click(i int) {
	if i == l.Cursor {
		l.rows[i].Choose()
	} else {
		l.goTo(i)
	}
}
