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
}

// Fixed gives a menu rows that do not change.
func Fixed(rows ...list.Row) func(canvas.Area) []list.Row {
	return func(canvas.Area) []list.Row { return rows }
}

// Title implements screen.Screen.
func (m *Menu) Title() text.Text { return m.Name }

// Keys implements screen.Screen.
func (m *Menu) Keys() []keys.Binding { return append(m.List.Keys(m.Verb), m.Extra...) }

// Update implements screen.Screen.
func (m *Menu) Update(msg tea.Msg) tea.Cmd {
	if refresh, is := msg.(screen.Refresh); is {
		m.List.Lay(refresh.Area.Inner(), m.Rows(refresh.Area.Inner()))
	}
	return nil
}

// View implements screen.Screen.
func (m *Menu) View(area canvas.Area) { m.List.View(area.Panel(m.Name, canvas.More(m.List.HasMore()))) }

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
