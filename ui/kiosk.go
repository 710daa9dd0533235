package ui

import (
	"time"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/screen/kiosk"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// Kiosk sets the designer up for a stand at a fair.
type Kiosk struct {
	Reset time.Duration // without a key press
	Keep  func(store.Enquiry) error
}

// kioskTick is the message that a second has passed.
type kioskTick struct{}

const longestWarning = 20 * time.Second

// reset forgets the last visitor.
func (a *app) reset() {
	a.takeUp(document.New(a.Catalog, nil, store.File{}, false))
	a.notice, a.idle, a.requests, a.theme.Braille = screen.Notice{}, 0, nil, a.startsInBraille()
	a.theme.Printer.Language = a.Language
	given := model.Design{Units: a.Design.Units}
	a.env.Report(a.startWalk(given)) // so that there is a design behind the staff's dialog
	a.screens = stack{{kiosk.NewWelcome(a.env, given), screen.Welcome}}
}

func (a *app) isWelcoming() bool { return a.screens[len(a.screens)-1].tool == screen.Welcome }

func (a *app) tick() {
	a.later(time.Second, kioskTick{})
	a.idle += time.Second
	switch left := a.Kiosk.Reset - a.idle; {
	case a.isWelcoming() && a.language() == a.Language: // there is nothing to forget
	case left <= 0:
		a.reset()
	case a.isAboutToReset():
		a.notice = screen.Notice{Style: canvas.Caution,
			Text: text.New("Still there? This screen starts afresh in {seconds} s. Press any key to carry on.", text.Count(left.Round(time.Second).Seconds()))}
	}
}

func (a *app) isAboutToReset() bool {
	return a.Kiosk != nil && !a.isWelcoming() && a.Kiosk.Reset-a.idle <= min(longestWarning, a.Kiosk.Reset/2)
}

func (a *app) kioskCommands() []keys.Binding {
	return []keys.Binding{
		command('k', "QR code", a.env.Opener(screen.QRCode)).Ranked(keys.Always),
		command('n', "enquiry", a.env.Opener(screen.Enquiry)).Ranked(keys.Always),
		rare('N', "next visitor", func() {
			dialog.Confirm(a.env, text.New("This clears the drive and all that was typed."), "Yes, start afresh", a.reset)
		}),
	}
}

// runBelt asks for the welcome's next frame, and for none on another screen.
func (a *app) runBelt() {
	if welcome, is := a.top().(*kiosk.Welcome); is && !a.isFrameDue {
		a.isFrameDue = true
		a.later(welcome.FrameTime(a.SSH != ""), kiosk.NextFrame{})
	}
}

func (a *app) wearStandColour() {
	if a.Stand != nil && a.Stand.Colour != nil {
		a.theme.SetAccent(stand.MiddleTone(*a.Stand.Colour), stand.MiddleToneOf256(*a.Stand.Colour))
	}
}
