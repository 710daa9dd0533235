// Package screen says what a screen of the designer is, and what it can ask for. The screens stand
// in the folders below. None imports another: they name each other by a Tool.
package screen

import (
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// Screen is a Bubble Tea sub-model.
type Screen interface {
	Title() text.Text
	// Keys are the screen's own bindings as things stand. Of two for one key, the first counts.
	Keys() []keys.Binding
	// Update gets the messages below, keys that no binding took, and what its own commands give.
	Update(tea.Msg) tea.Cmd
	// View changes nothing.
	View(canvas.Area)
}

// The messages that the screen on top is sent.
type (
	// Refresh follows every change, and comes before any Keys or View. The screen reads the
	// document, and fits its scrolling to an area of the size that View will get.
	Refresh struct{ Area canvas.Area }
	// Drag is the mouse on the move with its button down.
	Drag struct{ To image.Point }
	// Drop ends a drag, if there is one.
	Drop struct{}
	// Interrupt comes before the program ends on Ctrl+C.
	Interrupt struct{}
)

// Typist is a screen that takes text. While it is typing, letters are no commands.
type Typist interface{ IsTyping() bool }

// Commander is a screen that adds to the list of commands what has no key.
type Commander interface{ Commands() []keys.Command }

// Browser is a screen whose cursor stands on another drive than the one being worked on.
type Browser interface {
	Highlighted() *model.Result // nil if on none
}

// Headed is a screen that fills the header itself. Its title stands in for a trail that is nil or
// too long, and the verdict is that of the drive, if there is one.
type Headed interface {
	Header() (trail canvas.Line, drive *model.Result)
}

// WholeWindow is a screen with no header and no footer.
type WholeWindow interface{ FillsWindow() }

// Overlay is a screen that may draw only a box. The work below it then stays in view, and gets each Refresh too.
type Overlay interface{ IsOverlay() bool }

// ForCopying is a screen that leaves the mouse to the terminal, so that its text can be selected.
type ForCopying interface{ IsForCopying() }

// Tool names a screen. One that is opened again closes its earlier self, and all above that.
type Tool int

// The tools.
const (
	Unnamed Tool = iota
	AddBelt
	Chart
	Checks
	Commands
	Compare
	Confirm
	Enquiry
	Explain
	Export
	Find
	Fitter
	Fixes
	Help
	Identify
	Layout
	Moves
	Notes
	Designs
	Parts
	QRCode
	SaveAs
	Save
	Share
	Sheet
	Staff
	Tension
	Welcome
	WhatIf
	Wheels
)
