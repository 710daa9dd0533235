package form

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

// Line is a line of text that is being typed.
type Line struct{ textinput.Model }

// NewLine starts a line with a text. With longest 0 there is no limit.
func NewLine(start string, longest int) *Line {
	line := textinput.New()
	line.CharLimit = longest
	line.KeyMap.Paste.SetEnabled(false) // it would read the clipboard of the machine the program runs on
	line.Cursor.SetMode(cursor.CursorStatic)
	line.Focus()
	line.SetValue(start)
	return &Line{line}
}

// Type passes a key on.
func (l *Line) Type(msg tea.KeyMsg) { l.Model, _ = l.Update(msg) }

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
