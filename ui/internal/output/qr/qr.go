// Package qr puts a drive into a QR code.
package qr

import (
	"errors"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	qrcode "github.com/piglig/go-qr"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/wording"
)

// Heading is a QR code's first line: the order code, after the verdict unless that is a pass.
func Heading(r *model.Result) text.Text {
	order := r.OrderText()
	if order == nil {
		order = text.Verbatim(r.Belt.Name())
	}
	if wording.OutcomeOf(r) == wording.Passed {
		return order
	}
	return text.Join(": ", wording.ShortVerdict(r), order)
}

// Encode takes the most of a design that fits a square of so many modules, and says what that is.
// With a mailbox it is a message to that address. The modules have no border, and are nil if nothing fits.
func Encode(r *model.Result, printer text.Printer, mailbox string, room int) (modules [][]bool, holds text.Text) {
	for _, choice := range choices(r, printer, mailbox) {
		if code, err := symbol(choice.content); err == nil && code.Size() <= room {
			return modulesOf(code), choice.holds
		}
	}
	return nil, nil
}

// packable finds runs long enough to take less room in the alphanumeric mode, such as a share code.
// The library's MakeSegmentsOptimally can loop for ever on a long text.
var packable = regexp.MustCompile(`[0-9A-Z $%*+./:-]{11,}`)

// symbol declares text beyond ASCII as UTF-8, or else scanners guess at its character set.
func symbol(content string) (*qrcode.QrCode, error) {
	const utf8Designator = 26
	var segments []*qrcode.QrSegment
	var failed error
	add := func(segment *qrcode.QrSegment, err error) {
		segments, failed = append(segments, segment), errors.Join(failed, err)
	}
	if utf8.RuneCountInString(content) < len(content) {
		add(qrcode.MakeEci(utf8Designator))
	}
	runs := packable.FindAllString(content, -1)
	for i, between := range packable.Split(content, -1) {
		if between != "" {
			add(qrcode.MakeBytes([]byte(between)))
		}
		if i < len(runs) {
			add(qrcode.MakeAlphanumeric(runs[i]))
		}
	}
	if failed != nil {
		return nil, failed
	}
	return qrcode.EncodeStandardSegments(segments, qrcode.Low)
}

func modulesOf(code *qrcode.QrCode) [][]bool {
	modules := make([][]bool, code.Size())
	for y := range modules {
		for x := range modules {
			modules[y] = append(modules[y], code.Module(x, y))
		}
	}
	return modules
}

type choice struct {
	content string
	holds   text.Text
}

// choices lists what a code may hold, the best first. The design counts for more than the message.
func choices(r *model.Result, printer text.Printer, mailbox string) []choice {
	short := r.Design
	short.Name, short.Customer, short.Notes = "", "", ""
	whole, unnamed := designfile.Code(r.Design), designfile.Code(short)
	order, captioned := printer.Say(Heading(r)), printer.Say(text.New("Pitchline belt drive: {order}", Heading(r)))
	holdsUnnamed := text.New("It holds the order code and the design, without its name and notes.")
	to := text.Verbatim(mailbox)
	holdsWhole, sendsWhole := text.New("It holds the order code and the whole design."), text.New("It opens an e-mail to {address} with the whole design.", to)
	sendsUnnamed := text.New("It opens an e-mail to {address} with the design, without its name and notes.", to)
	if unnamed == whole {
		holdsUnnamed, sendsUnnamed = holdsWhole, sendsWhole
	}
	holdsOrder := text.New("It holds the order code alone, as the design is too large to fit here.")
	withDesign := []choice{
		{captioned + "\n" + whole, holdsWhole},
		{captioned + "\n" + unnamed, holdsUnnamed},
		{order + "\n" + unnamed, holdsUnnamed},
	}
	withOrder := []choice{{captioned, holdsOrder}, {order, holdsOrder}}
	if mailbox == "" {
		return slices.Concat(withDesign, withOrder)
	}
	return slices.Concat([]choice{
		{mailto(mailbox, order, whole), sendsWhole},
		{mailto(mailbox, order, unnamed), sendsUnnamed},
		{mailto(mailbox, "Pitchline", unnamed), sendsUnnamed},
	}, withDesign, []choice{
		{mailto(mailbox, order, ""), text.New("It opens an e-mail to {address} with the order code alone, as the design is too large to fit here.", to)},
	}, withOrder)
}

// mailto makes a link after RFC 6068, in which a plus is no space.
func mailto(mailbox, subject, body string) string {
	escape := func(part string) string { return strings.ReplaceAll(url.QueryEscape(part), "+", "%20") }
	user, domain, _ := strings.Cut(mailbox, "@")
	link := "mailto:" + escape(user) + "@" + escape(domain) + "?subject=" + escape(subject)
	if body != "" {
		link += "&body=" + escape(body)
	}
	return link
}
