package screen

import (
	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
)

// Request is a message from a screen to the root. It is not a command, as it must take effect
// before the next key, however fast that comes.
type Request interface{ isRequest() }

// The requests.
type (
	// Open opens a tool.
	Open struct{ Tool Tool }
	// Push opens a screen that the asking one has made, such as a dialog.
	Push struct {
		Screen Screen
		As     Tool
	}
	// Back closes the screen on top.
	Back struct{}
	// Home closes all but the first screen.
	Home struct{}
	// ToWorkbench closes all screens for a new workbench.
	ToWorkbench struct{}
	// OverWorkbench puts a new workbench under the open screens, and closes their dialogs.
	OverWorkbench struct{}
	// ToWalk closes all screens for a new walk.
	ToWalk struct{ Given model.Design }
	// Speak changes the language of the screens.
	Speak struct{ Language *language.Language }
	// Notice is shown until the next key.
	Notice struct {
		Text  text.Text
		Style canvas.Style
	}
	// Quit ends the program at once.
	Quit struct{}
)

func (Open) isRequest()          {}
func (Push) isRequest()          {}
func (Back) isRequest()          {}
func (Home) isRequest()          {}
func (ToWorkbench) isRequest()   {}
func (ToWalk) isRequest()        {}
func (OverWorkbench) isRequest() {}
func (Speak) isRequest()         {}
func (Notice) isRequest()        {}
func (Quit) isRequest()          {}
