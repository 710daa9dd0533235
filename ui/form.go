package ui

import (
	"cmp"
	"errors"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// field is one row of a form. An action that is nil is not offered.
type field struct {
	key         model.Key
	label, help string
	value, note string
	derived     bool // the value was not typed but follows from the others
	level       model.Level

	set         func(text string) error
	step        func(by int) error
	clear, flip func() error
	open        func()
	opens       string // the footer's word for open, if it is not "list"
}

// typingHost is told when typing starts and ends, so that it can take a value back.
type typingHost interface {
	beginTyping()
	endTyping(keep bool)
	markStale(stale bool)
}

func (a *app) markStale(stale bool) { a.stale = stale }

// form is a list of fields that change in place, by arrows or by typing.
type form struct {
	fields func() []field
	host   typingHost
	enter  func() // what Enter does after accepting a value, if the screen has a next step

	cursor, top int
	page        int
	line        *textinput.Model // while typing
	problem     string
}

func newTextLine(text string, longest int) *textinput.Model {
	line := textinput.New()
	line.CharLimit = longest
	line.KeyMap.Paste.SetEnabled(false) // it would read the clipboard of the machine the program runs on
	line.Cursor.SetMode(cursor.CursorStatic)
	line.Focus()
	line.SetValue(text)
	return &line
}

// drawTextLine scrolls the text so that the cursor stays in view.
func drawTextLine(area canvas.Area, line *textinput.Model, focused bool) {
	runes := []rune(line.Value())
	before, after := []rune(area.Safe(string(runes[:line.Position()]))), area.Safe(string(runes[line.Position():]))
	for width := plaintext.Width(string(before)); width >= area.W && len(before) > 0; before = before[1:] {
		width -= plaintext.RuneWidth(before[0])
	}
	x := area.Write(0, 0, canvas.Strong, string(before))
	if focused {
		area.Put(x, 0, canvas.Selected, '_')
		x++
	}
	area.Write(x, 0, canvas.Strong, plaintext.Cut(after, area.W-x))
}

func (f *form) current() field {
	fields := f.fields()
	f.cursor = min(f.cursor, len(fields)-1)
	return fields[f.cursor]
}

func (f *form) typing() bool { return f.line != nil }

func (f *form) keys() []binding {
	move := bindPair("↑↓", "field", f.move, "up", "down")
	if f.typing() {
		return []binding{
			bind("Enter", "accept", func() { f.accept() }).ranked(alwaysShown),
			bind("Esc", "cancel", func() { f.stop(false) }).ranked(alwaysShown),
			move, bindPair("", "", f.move, "shift+tab", "tab").ranked(helpOnly),
		}
	}
	current := f.current()
	keys := []binding{move, bindEnds(f.jump),
		bindPair("PgUp PgDn", "move by a page", func(by int) { f.jump(by * max(f.page, 1)) }, "pgup", "pgdown").ranked(helpOnly)}
	if current.step != nil {
		step := func(by int) { f.report(current.step(by)) }
		keys = append(keys, bindPair("←→", "change", step, "left", "right"),
			bindPair("Shift+←→", "change by ten steps", func(by int) { step(10 * by) }, "shift+left", "shift+right").ranked(helpOnly))
	}
	if current.set != nil {
		keys = append(keys, bindKeys("0-9", "type", func(pressed string) { f.start(pressed) }, strings.Split("0123456789.,-", "")...))
	}
	switch {
	case f.enter != nil:
		keys = append([]binding{bind("Enter", "next", f.enter)}, keys...)
	case current.open != nil:
		keys = append(keys, bind("Enter", cmp.Or(current.opens, "list"), current.open))
	case current.set != nil:
		keys = append(keys, bind("Enter", "type a value", func() { f.start("") }).ranked(helpOnly))
	}
	if current.flip != nil {
		keys = append(keys, bind("Space", "side", func() { f.report(current.flip()) }))
	}
	if current.clear != nil {
		keys = append(keys, bind("Del", "leave the value out", func() { f.report(current.clear()) }).ranked(helpOnly))
	}
	return keys
}

// report shows an error at the field, without its key when that is the field's own.
func (f *form) report(err error) {
	var input *model.InputError
	switch {
	case err == nil:
		f.problem = ""
	case errors.As(err, &input) && input.Key == f.current().key:
		f.problem = input.Cause
	default:
		f.problem = err.Error()
	}
}

func (f *form) move(by int) {
	if f.accept() {
		f.cursor, f.problem = cycle(f.cursor, by, len(f.fields())), ""
	}
}

// jump moves without wrapping round.
func (f *form) jump(by int) { f.cursor, f.problem = max(min(f.cursor+by, len(f.fields())-1), 0), "" }

func (f *form) start(text string) {
	f.host.beginTyping()
	f.line, f.problem = newTextLine(text, 60), ""
	if text != "" {
		f.apply()
	}
}

func (f *form) typed(msg tea.KeyMsg) {
	if !f.typing() {
		if !msg.Paste || f.current().set == nil {
			return
		}
		f.start("")
	}
	*f.line, _ = f.line.Update(msg)
	f.apply()
}

func (f *form) apply() {
	f.report(f.current().set(f.line.Value()))
	f.host.markStale(f.problem != "")
}

// accept ends typing and reports whether it could: a value with a problem stays to be mended.
func (f *form) accept() bool {
	if f.typing() && (f.problem == "" || f.line.Value() == "") {
		f.stop(f.problem == "")
	}
	return !f.typing()
}

func (f *form) stop(keep bool) {
	f.line, f.problem = nil, ""
	f.host.endTyping(keep)
}

const labelWidth = 11 // with the cursor and the mark

// draw reports whether fields lie below the area.
func (f *form) draw(area canvas.Area, focused bool) (more bool) {
	fields := f.fields()
	f.cursor = min(f.cursor, len(fields)-1)
	var problem []canvas.Line
	if f.problem != "" {
		problem = area.Wrap(canvas.Run{Text: "  "}, canvas.Bad, f.problem)
	}
	rows := max(area.H-len(problem), 1)
	f.page = rows - 1
	f.top = max(min(f.top, f.cursor, len(fields)-rows), f.cursor-rows+1, 0)
	y := 0
	for i := f.top; i < min(len(fields), f.top+rows); i++ {
		row := area.Rows(y, 1)
		f.drawField(row, fields[i], focused && i == f.cursor)
		row.OnClick(func() { f.click(i) })
		if y++; i == f.cursor {
			area.Rows(y, len(problem)).WriteLines(problem)
			y += len(problem)
		}
	}
	return f.top+rows < len(fields)
}

func (f *form) click(i int) {
	if !f.typing() && i == f.cursor && f.current().open != nil {
		f.current().open()
	} else if f.accept() {
		f.cursor, f.problem = i, ""
	}
}

func (f *form) drawField(row canvas.Area, field field, selected bool) {
	labelStyle, valueStyle, noteStyle := canvas.Normal, canvas.Strong, canvas.Quiet
	if field.derived {
		valueStyle = canvas.Quiet
	}
	if field.level >= model.Warn {
		labelStyle, noteStyle = sketch.StyleOf(field.level), sketch.StyleOf(field.level)
		row.Write(1, 0, labelStyle, sketch.MarkOf(field.level))
	}
	if selected {
		row.Write(0, 0, canvas.Accent, ">")
		valueStyle = canvas.Selected
	}
	row.Write(2, 0, labelStyle, field.label)
	if selected && f.typing() {
		drawTextLine(row.Sub(labelWidth, 0, row.W-labelWidth, 1), f.line, true)
		return
	}
	end := row.Write(labelWidth, 0, valueStyle, field.value)
	if x := row.W - row.Measure(field.note); x > end {
		row.Write(x, 0, noteStyle, field.note)
	}
}

func moreHint(more bool) string {
	if more {
		return "↓ more"
	}
	return ""
}
