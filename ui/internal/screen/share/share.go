// Package share shows the design as a share code or a QR code.
package share

import (
	"pitchline/model/text"
	"pitchline/ui/internal/dialog/reader"
	"pitchline/ui/internal/panel/qrpanel"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/widget/keys"
)

// Code shows the share code for copying.
func Code(env screen.Env) screen.Screen {
	drive, _ := qrpanel.Drive(env)
	page := reader.NewCopy(text.New("Share code"), text.New("This code holds the whole design. Select it with the mouse to copy it."),
		designfile.Code(drive.Design),
		text.New(`To open it, run "pitchline CODE", or press o in the designer. Line breaks in it do no harm.`))
	page.Extra = []keys.Binding{keys.Bind(keys.Tab, "QR code", env.Opener(screen.QRCode))}
	return page
}
