// Package qrpanel draws the QR code of the drive that the user has chosen.
package qrpanel

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
)

// quietZone is the least light border, in modules, that phones read reliably.
const quietZone = 3

// Drive is the viewed drive as it would be taken in hand, and whether the user has chosen it:
// behind the first screen there is only an example.
func Drive(env screen.Env) (r *model.Result, isChosen bool) {
	if viewed := env.Viewed(); viewed != env.Doc.Result() {
		if taken := env.Doc.Rate(viewed.ByCenters()); taken != nil {
			return taken, true
		}
		return viewed, true
	}
	return env.Doc.Result(), env.Doc.HasWork()
}

// Code is a QR code that fits a square.
type Code struct {
	Caption    text.Text // what it holds, or why there is none
	Size       int       // in columns, and in half rows; 0 if there is none
	IsInverted bool

	modules [][]bool
}

// Encoder gives the modules of a drive within a square, or nil, and says what they hold.
type Encoder func(r *model.Result, printer text.Printer, mailbox string, room int) (modules [][]bool, holds text.Text)

// New puts as much of a drive into a code as fits so many columns, and half as many rows.
func New(encode Encoder, theme *canvas.Theme, r *model.Result, mailbox string, room int) Code {
	if theme.Charset == plaintext.SevenBit {
		return Code{Caption: text.New("A QR code needs block characters, which this terminal is set not to show.")}
	}
	modules, holds := encode(r, theme.Printer, mailbox, room-2*quietZone)
	if modules == nil {
		return Code{Caption: text.New("This window is too small for a QR code.")}
	}
	return Code{
		Caption: text.Join(" ", text.New("Scan this to take the drive with you."), holds),
		Size:    min(len(modules)+2*(quietZone+1), room), modules: modules,
	}
}

// Rows is the code's height.
func (c Code) Rows() int { return (c.Size + 1) / 2 }

// Draw paints black on white. Without colour, blocks stand for light modules, which suits a dark screen.
func (c Code) Draw(area canvas.Area) {
	left, top := (c.Size-len(c.modules))/2, (2*c.Rows()-len(c.modules))/2
	inksDark := area.Theme().Styled() || c.IsInverted
	inked := func(x, y int) int {
		x, y = x-left, y-top
		if dark := min(x, y) >= 0 && max(x, y) < len(c.modules) && c.modules[y][x]; dark == inksDark {
			return 1
		}
		return 0
	}
	for y := range c.Rows() {
		for x := range c.Size {
			area.Put(x, y, canvas.Paper, [...]rune{' ', '▀', '▄', '█'}[inked(x, 2*y)+2*inked(x, 2*y+1)])
		}
	}
}
