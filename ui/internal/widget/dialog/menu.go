// Package dialog has the small screens that ask one thing: a choice, some texts, or a yes.
package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

// Menu is a screen that is one list.
type Menu struct {
	Name  text.Text
	Verb  text.Phrase // for Enter
	Rows  func(canvas.Area) []list.Row
	Extra []keys.Binding
	List  list.Model
	// A menu with a Filter takes letters as text, and Rows heeds it.
	Filter *list.Filter
	Leave  func() // for Esc in such a menu
}

// Fixed gives a menu rows that do not change.
func Fixed(rows ...list.Row) func(canvas.Area) []list.Row {
	return func(canvas.Area) []list.Row { return rows }
}

// Title implements screen.Screen.
func (m *Menu) Title() text.Text { return m.Name }

// Keys implements screen.Screen.
func (m *Menu) Keys() []keys.Binding {
	bindings := append(m.List.Keys(m.Verb), m.Extra...)
	if m.Filter != nil {
		bindings = append(bindings, m.Filter.Keys(m.Leave)...)
	}
	return bindings
}

// IsTyping implements screen.Typist.
func (m *Menu) IsTyping() bool { return m.Filter != nil }

func (m *Menu) listArea(area canvas.Area) canvas.Area {
	if inner := area.Inner(); m.Filter != nil {
		return inner.Rows(1, inner.H-1)
	}
	return area.Inner()
}

// Update implements screen.Screen.
func (m *Menu) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if m.Filter != nil {
			m.Filter.Type(msg)
			m.List.Cursor = 0
			m.List.Rewind()
		}
	case screen.Refresh:
		m.List.Lay(m.listArea(msg.Area), m.Rows(m.listArea(msg.Area)))
	}
	return nil
}

// View implements screen.Screen.
func (m *Menu) View(area canvas.Area) {
	inner := area.Panel(m.Name, canvas.More(m.List.HasMore()))
	if m.Filter != nil {
		m.Filter.View(inner.Rows(0, 1))
	}
	m.List.View(m.listArea(area))
}

// Confirm asks before something is lost. The cursor starts on the harmless answer.
func Confirm(env screen.Env, question text.Text, yes text.Phrase, run func()) {
	env.Post(screen.Push{As: screen.Confirm, Screen: &Menu{Name: text.New("Please confirm"), Verb: "choose", Rows: Fixed(
		list.Row{Text: question}, list.Row{},
		list.Row{Text: text.New("No, go back"), Choose: env.Back},
		list.Row{Text: yes, Choose: func() {
			env.Back()
			run()
		}})}})
}
