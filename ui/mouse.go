package ui

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"
)

type mouse struct {
	pointer  image.Point       // of the last click
	dragTo   func(image.Point) // set while a drag lasts
	mouseOff bool
}

func (a *app) receiveMouse(msg tea.MouseMsg) {
	switch at := image.Pt(msg.X, msg.Y); {
	case msg.Button == tea.MouseButtonWheelUp:
		a.press(tea.KeyMsg{Type: tea.KeyUp})
	case msg.Button == tea.MouseButtonWheelDown:
		a.press(tea.KeyMsg{Type: tea.KeyDown})
	case msg.Action == tea.MouseActionMotion && a.dragTo != nil:
		a.notice, a.idle = notice{}, 0
		a.dragTo(at)
	case msg.Action == tea.MouseActionRelease:
		a.endDrag()
	case msg.Button == tea.MouseButtonLeft && msg.Action == tea.MouseActionPress:
		a.endDrag()
		a.notice, a.idle, a.pointer = notice{}, 0, at
		a.canvas.Click(msg.X, msg.Y)
	}
}

// beginDrag treats a drag like a typed value: each move starts from the design as it was, and
// the whole is one step to undo.
func (a *app) beginDrag(dragTo func(image.Point)) {
	a.beginTyping()
	a.dragTo = dragTo
}

func (a *app) endDrag() {
	if a.dragTo != nil {
		a.dragTo = nil
		a.endTyping(true)
	}
}

// lendMouse leaves the mouse to the terminal while there is text to select.
func (a *app) lendMouse() {
	_, copying := a.top().(*handout)
	switch {
	case copying && !a.mouseOff:
		a.do(tea.DisableMouse)
	case !copying && a.mouseOff:
		a.do(tea.EnableMouseCellMotion)
	}
	a.mouseOff = copying
}
