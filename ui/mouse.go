package ui

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/screen"
)

func (a *app) receiveMouse(msg tea.MouseMsg) {
	switch {
	case msg.Button == tea.MouseButtonWheelUp:
		a.press(tea.KeyMsg{Type: tea.KeyUp})
	case msg.Button == tea.MouseButtonWheelDown:
		a.press(tea.KeyMsg{Type: tea.KeyDown})
	case msg.Action == tea.MouseActionMotion:
		a.notice, a.idle = screen.Notice{}, 0
		a.tell(screen.Drag{To: image.Pt(msg.X, msg.Y)})
	case msg.Action == tea.MouseActionRelease:
		a.tell(screen.Drop{})
	case msg.Button == tea.MouseButtonLeft && msg.Action == tea.MouseActionPress:
		a.tell(screen.Drop{})
		a.notice, a.idle = screen.Notice{}, 0
		a.frame().Click(msg.X, msg.Y)
	}
}

// shareMouse leaves the mouse to the terminal while there is text to select.
func (a *app) shareMouse() {
	_, isCopying := a.top().(screen.ForCopying)
	switch {
	case isCopying && !a.isMouseOff:
		a.do(tea.DisableMouse)
	case !isCopying && a.isMouseOff:
		a.do(tea.EnableMouseCellMotion)
	}
	a.isMouseOff = isCopying
}
