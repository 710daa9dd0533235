// Package reader is a screen of text that scrolls.
package reader

import (
	"strings"

	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// Model shows lines that are laid out anew after each change.
type Model struct {
	Name     text.Text
	Lines    func(canvas.Area) []canvas.Line
	Unframed bool

	viewport viewport.Model
}

// Report reads part of a report, with its headings in bold.
func Report(name text.Phrase, write func(*report.Page)) *Model {
	return &Model{Name: name, Lines: func(area canvas.Area) []canvas.Line {
		theme := area.Theme()
		page := report.Page{Width: area.W, Charset: theme.Charset, Language: theme.Printer.Language}
		write(&page)
		lines := make([]canvas.Line, len(page.Lines))
		for i, line := range page.Lines {
			lines[i] = canvas.Text(canvas.Strong, canvas.Plain(line))
			if strings.HasPrefix(line, " ") {
				lines[i][0].Style = canvas.Normal
			}
		}
		return lines
	}}
}

// Title implements screen.Screen.
func (m *Model) Title() text.Text { return m.Name }

// Keys implements screen.Screen.
func (m *Model) Keys() []keys.Binding {
	scroll := func(by int) { m.viewport.SetYOffset(m.viewport.YOffset + by) }
	return []keys.Binding{
		keys.BindPair(keys.UpDown, "scroll", scroll),
		keys.BindPair(keys.Pages, "page", func(by int) { scroll(by * (m.viewport.Height - 1)) }),
		keys.BindEnds(scroll),
	}
}

// Update implements screen.Screen.
func (m *Model) Update(msg tea.Msg) tea.Cmd {
	if refresh, is := msg.(screen.Refresh); is {
		area := refresh.Area
		if !m.Unframed {
			area = area.Inner()
		}
		m.viewport.Height = area.H
		m.viewport.SetContent(area.Render(m.Lines(area)...))
		m.viewport.SetYOffset(m.viewport.YOffset)
	}
	return nil
}

// View implements screen.Screen.
func (m *Model) View(area canvas.Area) {
	if !m.Unframed {
		area = area.Panel(m.Name, canvas.More(!m.viewport.AtBottom()))
	}
	area.WriteLines(area.Read(m.viewport.View()))
}
