// Package qr puts a drive into a QR code.
package qr

import (
	"cmp"

	"github.com/skip2/go-qrcode"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/wording"
)

// Heading is a QR code's first line: the order code, after the verdict unless that is a pass.
func Heading(r *model.Result) text.Text {
	order := text.Verbatim(cmp.Or(r.OrderCode(), r.Belt.Name()))
	if wording.OutcomeOf(r) == wording.Passed {
		return order
	}
	return text.Join(": ", wording.ShortVerdict(r), order)
}

// Encode takes the most of a design that fits a square of so many modules, and says what that is.
// The modules have no border, and are nil if nothing fits.
func Encode(r *model.Result, printer text.Printer, room int) (modules [][]bool, holds text.Text) {
	order, unnamed := printer.Say(Heading(r)), r.Design
	unnamed.Name, unnamed.Customer, unnamed.Notes = "", "", ""
	for _, choice := range []struct {
		content string
		holds   text.Phrase
	}{
		{order + "\n" + designfile.Code(r.Design), "It holds the order code and the whole design."},
		{order + "\n" + designfile.Code(unnamed), "It holds the order code and the design, without its name and notes."},
		{order, "It holds the order code alone, as the design is too large to fit here."},
	} {
		code, err := qrcode.New(choice.content, qrcode.Low)
		if err == nil && 17+4*code.VersionNumber <= room {
			code.DisableBorder = true
			return code.Bitmap(), choice.holds
		}
	}
	return nil, nil
}
