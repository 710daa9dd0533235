package ui

import (
	"slices"

	"pitchline/model"
	"pitchline/ui/internal/widget/canvas"
)

// row is an entry of a list. One without choose is a heading or a remark, and is skipped.
type row struct {
	lead    canvas.Run
	text    string     // wrapped under the lead
	tail    canvas.Run // after the text, such as a verdict
	style   canvas.Style
	choose  func()
	preview func() // runs when the cursor arrives
}

// list is a scrolling list with a cursor.
type list struct {
	rows        []row
	cursor, top int
	page        int
}

// fill replaces the rows and keeps the cursor on one that can be chosen.
func (l *list) fill(rows []row) {
	l.rows, l.cursor = rows, max(min(l.cursor, len(rows)-1), 0)
	if first := slices.IndexFunc(rows, func(r row) bool { return r.choose != nil }); first >= 0 && rows[l.cursor].choose == nil {
		l.cursor = first
	}
}

func (l *list) hasChoice() bool { return l.cursor < len(l.rows) && l.rows[l.cursor].choose != nil }

func (l *list) move(by int) {
	direction, target := min(max(by, -1), 1), l.cursor
	for i, left := l.cursor+direction, max(by, -by); left > 0 && i >= 0 && i < len(l.rows); i += direction {
		if l.rows[i].choose != nil {
			target, left = i, left-1
		}
	}
	if target == l.cursor { // at the last choice, remarks beyond it scroll into view
		l.top = max(l.top+by, 0)
		return
	}
	if l.goTo(target); by < -len(l.rows) {
		l.top = 0
	}
}

func (l *list) goTo(i int) {
	if l.cursor = i; l.rows[i].preview != nil {
		l.rows[i].preview()
	}
}

func (l *list) keys(verb string) []binding {
	keys := []binding{
		bindPair("↑↓", "move", l.move, "up", "down"),
		bindPair("PgUp PgDn", "move by a page", func(by int) { l.move(by * max(l.page, 1)) }, "pgup", "pgdown").ranked(helpOnly),
		bindEnds(l.move),
	}
	if l.hasChoice() && verb != "" {
		keys = append([]binding{bind("Enter", verb, l.rows[l.cursor].choose)}, keys...)
	}
	return keys
}

// draw gives the number of lines in all.
func (l *list) draw(area canvas.Area, focused bool) int {
	type placed struct {
		line canvas.Line
		row  int
	}
	var lines []placed
	first, last := 0, 0
	for i, r := range l.rows {
		selected := i == l.cursor && r.choose != nil
		lead, style := r.lead, r.style
		switch {
		case selected && focused:
			lead.Text, style = "> "+lead.Text, canvas.Selected
		case r.choose != nil:
			lead.Text = "  " + lead.Text
		}
		wrapped := area.Sub(0, 0, area.W-area.Measure(r.tail.Text), 1).Wrap(lead, style, r.text)
		wrapped[len(wrapped)-1] = append(wrapped[len(wrapped)-1], r.tail)
		if selected {
			first, last = len(lines), len(lines)+len(wrapped)-1
		}
		for _, line := range wrapped {
			lines = append(lines, placed{line, i})
		}
	}
	l.page = area.H - 1
	l.top = max(min(l.top, len(lines)-area.H), 0)
	if isLast := !slices.ContainsFunc(l.rows[min(l.cursor+1, len(l.rows)):], func(r row) bool { return r.choose != nil }); l.hasChoice() {
		if l.top = max(l.top, last-area.H+1); !isLast {
			l.top = min(l.top, first)
		}
	}
	for y := 0; y < area.H && l.top+y < len(lines); y++ {
		at := lines[l.top+y]
		area.WriteLine(0, y, at.line)
		if choose := l.rows[at.row].choose; choose != nil {
			area.Rows(y, 1).OnClick(func() { l.click(at.row, choose) })
		}
	}
	return len(lines)
}

func (l *list) click(i int, choose func()) {
	switch {
	case i >= len(l.rows):
	case i == l.cursor:
		choose()
	default:
		l.goTo(i)
	}
}

// option is a choice with the drive that it would give.
type option struct {
	name   string
	result *model.Result // nil if it cannot be rated
	choose func()
}

// optionRows lines options up with their capacity, safety and verdict.
func (a *app) optionRows(options []option) []row {
	cells, rows := make([][]string, len(options)), make([]row, len(options))
	for i, o := range options {
		capacity, safety, verdict := outcome(o.result)
		cells[i], rows[i] = []string{o.name, capacity, safety, "|"}, row{tail: verdict, choose: o.choose}
	}
	for i, line := range a.theme.Charset.Table(cells) {
		rows[i].text, rows[i].tail.Text = line[:len(line)-len("  |")], " "+rows[i].tail.Text
	}
	return rows
}

// menu is a screen that is one list.
type menu struct {
	list
	name, verb string
	build      func() []row
	extra      []binding
}

func (m *menu) title() string { return m.name }

func (m *menu) keys() []binding {
	m.fill(m.build())
	return append(m.list.keys(m.verb), m.extra...)
}

func (m *menu) draw(area canvas.Area) {
	m.fill(m.build())
	inner := area.Frame()
	lines := m.list.draw(inner, true)
	area.Panel(m.name, moreHint(m.top+inner.H < lines))
}
