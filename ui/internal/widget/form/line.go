package form

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

// Line is a line of text that is being typed.
type Line struct {
	textinput.Model
	isValue bool
}

// NewLine starts a line with a text. With longest 0 there is no limit.
func NewLine(start string, longest int) *Line {
	line := textinput.New()
	line.CharLimit = longest
	line.KeyMap.Paste.SetEnabled(false) // it would read the clipboard of the machine the program runs on
	line.Cursor.SetMode(cursor.CursorStatic)
	line.Focus()
	line.SetValue(start)
	return &Line{Model: line}
}

// NewValueLine is NewLine for a figure or a marking, in which pasted cells must not run together.
func NewValueLine(start string, longest int) *Line {
	line := NewLine(start, longest)
	line.isValue = true
	return line
}

// cellBreak is a tab, a line break or another control character. A letter after it starts a unit or a word.
var cellBreak = regexp.MustCompile(`\pZ*[\p{Cc}\p{Zl}\p{Zp}][\p{Cc}\pZ]*\pL?`)

// apart marks the breaks in a paste. As spaces they would make 20 and 100 read as 20 100.
func (l *Line) apart(pasted string) string {
	isBreak := func(r rune) bool { return unicode.IsControl(r) || unicode.IsSpace(r) }
	if l.Position() == 0 {
		pasted = strings.TrimLeftFunc(pasted, isBreak)
	}
	if l.Position() == len([]rune(l.Value())) {
		pasted = strings.TrimRightFunc(pasted, isBreak)
	}
	return cellBreak.ReplaceAllStringFunc(pasted, func(found string) string {
		if letter := strings.TrimLeftFunc(found, isBreak); letter != "" {
			return " " + letter
		}
		return " | "
	})
}

// Type passes a key on.
func (l *Line) Type(msg tea.KeyMsg) {
	if msg.Paste && l.isValue {
		msg.Runes = []rune(l.apart(string(msg.Runes)))
	}
	l.Model, _ = l.Update(msg)
}

// Draw scrolls the text so that the cursor stays in view.
func (l *Line) Draw(area canvas.Area, focused bool) {
	runes := []rune(l.Value())
	before, after := []rune(area.Say(canvas.Plain(runes[:l.Position()]))), area.Say(canvas.Plain(runes[l.Position():]))
	for width := plaintext.Width(string(before)); width >= area.W && len(before) > 0; before = before[1:] {
		width -= plaintext.RuneWidth(before[0])
	}
	x := area.Write(0, 0, canvas.Strong, canvas.Plain(before))
	if focused {
		area.Put(x, 0, canvas.Selected, '_')
		x++
	}
	area.Write(x, 0, canvas.Strong, canvas.Plain(plaintext.Cut(after, area.W-x)))
}
