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

// Menu is one list, in a box over the work.
type Menu struct {
	Name text.Text
	Verb text.Phrase // for Enter
	Rows func(canvas.Area) []list.Row
	List list.Model
	// Filter takes the letters, and Rows heeds it. Only a yes or no goes without one, and ignores them.
	Filter *list.Filter
	Leave  func() // for Esc in such a menu
	// FillsScreen is for a list that is the work itself, and no question about it.
	FillsScreen bool

	mostLines int // that it has had, so that the box keeps still while a filter narrows the list
}

// Choice is a menu of rows that do not change, but for the filter.
func Choice(env screen.Env, name text.Text, rows []list.Row, verb text.Phrase) *Menu {
	m := &Menu{Name: name, Verb: verb, Filter: &list.Filter{}, Leave: env.Back}
	m.Rows = func(area canvas.Area) []list.Row { return list.OrNoMatch(m.Filter.Narrow(area, rows...)) }
	return m
}

func fixed(rows ...list.Row) func(canvas.Area) []list.Row {
	return func(canvas.Area) []list.Row { return rows }
}

// Title implements screen.Screen.
func (m *Menu) Title() text.Text { return m.Name }

// Keys implements screen.Screen.
func (m *Menu) Keys() []keys.Binding {
	if m.Filter == nil {
		return append(m.List.Keys(m.Verb), keys.Bind(keys.Letters, "", func() {}).Unlisted())
	}
	return append(m.List.Keys(m.Verb), m.Filter.Keys(m.Leave)...)
}

// IsTyping implements screen.Typist.
func (m *Menu) IsTyping() bool { return m.Filter != nil }

// IsOverlay implements screen.Overlay.
func (m *Menu) IsOverlay() bool { return !m.FillsScreen }

func (m *Menu) filterRows() int {
	if m.Filter != nil {
		return 1
	}
	return 0
}

func (m *Menu) listArea(panel canvas.Area) canvas.Area {
	inner := panel.Inner()
	return inner.Rows(m.filterRows(), inner.H-m.filterRows())
}

func (m *Menu) lay(area canvas.Area) {
	if m.FillsScreen {
		m.List.Lay(m.listArea(area), m.Rows(m.listArea(area)))
		return
	}
	tallest := m.listArea(boxIn(area, area.H))
	rows := m.Rows(tallest)
	m.mostLines = max(m.mostLines, list.Height(tallest, rows)+m.filterRows())
	m.List.Lay(m.listArea(boxIn(area, m.mostLines)), rows)
}

// Update implements screen.Screen.
func (m *Menu) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if m.Filter != nil && m.Filter.Type(msg) {
			m.List.Cursor = 0
			m.List.Rewind()
		}
	case screen.Refresh:
		m.lay(msg.Area)
	}
	return nil
}

// View implements screen.Screen.
func (m *Menu) View(area canvas.Area) {
	if !m.FillsScreen {
		area = clearedBox(area, m.mostLines)
	}
	inner := area.Panel(m.Name, canvas.More(m.List.HasMore()))
	if m.Filter != nil {
		m.Filter.View(inner.Rows(0, 1))
	}
	m.List.View(m.listArea(area))
}

// Confirm asks before something is lost. The cursor starts on the harmless answer.
func Confirm(env screen.Env, question text.Text, yes text.Phrase, run func()) {
	env.Post(screen.Push{As: screen.Confirm, Screen: &Menu{Name: text.New("Please confirm"), Verb: "choose", Rows: fixed(
		list.Row{Text: question}, list.Row{},
		list.Row{Text: text.New("No, go back"), Choose: env.Back},
		list.Row{Text: yes, Choose: func() {
			env.Back()
			run()
		}})}})
}
