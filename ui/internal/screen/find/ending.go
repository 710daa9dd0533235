package find

import (
	"image"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/qr"
	"pitchline/ui/internal/panel/qrpanel"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// ending is where a machine's questions lead: one belt, and the ways to take it home.
type ending struct {
	lines          []canvas.Line
	scroll, hidden int // lines above the panel, and all that do not fit it

	code    qrpanel.Code
	encoded encoded
}

// encoded is what a QR code was made of, as one takes too long to make for every key.
type encoded struct {
	drive    *model.Result
	room     int
	language string
}

// offer is a way on from the ending. It is a key, and a row to click.
type offer struct {
	key   keys.Key
	help  text.Phrase
	label text.Text
	run   func()
}

func (f *finder) isAtEnding() bool {
	return f.machine != nil && f.onResults && !f.showsOthers && !f.isChoosing
}

// recommended is nil while the list is for the job as it was.
func (f *finder) recommended() *model.Result {
	if f.isDue || f.running != nil {
		return nil
	}
	return f.Highlighted()
}

func (f *finder) offersAtEnding() []offer {
	if f.recommended() == nil {
		return nil
	}
	offers := []offer{{keys.Enter, "QR code", text.New("Show the QR code"), f.Opener(screen.QRCode)}}
	if f.runner.InKiosk {
		offers = append(offers, offer{keys.Char('n'), "enquiry", text.New("Ask us for a quote"), f.Opener(screen.Enquiry)})
	}
	others := text.Plural(len(f.answer.drives)-1, "{count} other belt", "{count} other belts")
	if len(f.answer.drives) == 1 || f.opened != "" {
		others = text.New("Other sizes")
	}
	return append(offers,
		offer{keys.Named(canvas.Plain("↓"), "down"), "belts", others, func() { f.showsOthers = true }},
		offer{keys.Char('e'), "engineer's view", text.New("Engineer's view"), f.take})
}

func (f *finder) endingKeys() (bindings []keys.Binding) {
	for _, o := range f.offersAtEnding() {
		bindings = append(bindings, keys.Bind(o.key, o.help, o.run))
	}
	if f.ending.hidden > 0 {
		bindings = append(bindings, keys.BindPair(keys.Pages, "scroll", func(by int) { f.ending.scroll += 5 * by }))
	}
	if f.recommended() == nil { // the commands would act on an earlier answer
		bindings = append(bindings, keys.Bind(keys.Letters, "", func() {}).Unlisted())
	} else if !f.runner.InKiosk { // the common command would go by way of the workbench
		bindings = append(bindings, keys.Bind(keys.Char('k'), "share code and QR code", f.Opener(screen.Share)).Unlisted())
	}
	toJob := func() { f.onResults = false }
	return append(bindings, keys.Bind(keys.Esc, "my answers", toJob).Ranked(keys.Always), keys.Bind(keys.Tab, "job", toJob).Unlisted())
}

// endingPlaces leaves the ways on to the footer in a narrow window.
func (f *finder) endingPlaces(area canvas.Area) (answer, home canvas.Area) {
	const leastForBoth, tall, forCode, mostForHome = 72, 30, 54, 72
	if area.W < leastForBoth {
		return area, canvas.Area{}
	}
	width := area.W * 2 / 5
	if area.H >= tall && area.W >= leastForBoth+forCode/2 {
		width = min(max(area.W/2, forCode), mostForHome)
	}
	return area.Sub(0, 0, area.W-width, area.H), area.Sub(area.W-width, 0, width, area.H)
}

func (f *finder) layEnding(area canvas.Area) {
	// A smaller code than that of a whole window of 80×24 would leave the design out.
	const leastRoom, captionRows = 48, 3
	e, r := &f.ending, f.recommended()
	if r == nil {
		*e = ending{}
		return
	}
	answer, home := f.endingPlaces(area)
	e.lines = f.recommendation(answer.Inner(), r)
	e.hidden = max(len(e.lines)-answer.Inner().H, 0)
	e.scroll = max(min(e.scroll, e.hidden), 0)

	room := min(home.Inner().W, 2*(home.Inner().H-captionRows-len(f.offersAtEnding())))
	if now := (encoded{r, room, f.Language().Code()}); now != e.encoded {
		e.encoded, e.code = now, qrpanel.Code{}
		if drive, _ := qrpanel.Drive(f.Env); room >= leastRoom {
			e.code = qrpanel.New(qr.Encode, area.Theme(), drive, f.Stand.Mailbox(), room)
		}
	}
}

func (f *finder) drawEnding(area canvas.Area) {
	if f.recommended() == nil {
		area.Panel(f.resultsTitle(), nil)
		return
	}
	answer, home := f.endingPlaces(area)
	e, title := &f.ending, text.New("We recommend")
	if f.list.Cursor > 0 || f.opened != "" {
		title = text.New("Your choice")
	}
	var more text.Text
	if e.scroll < e.hidden {
		more = text.New("PgDn: more")
	}
	inner := answer.Panel(title, more)
	inner.Sub(0, -e.scroll, inner.W, len(e.lines)).WriteLines(e.lines)
	if home.W > 0 {
		f.drawHome(home.Panel(text.New("Take it home"), nil))
	}
}

func (f *finder) drawHome(area canvas.Area) {
	y, gap := 1, 1
	write := func(lines []canvas.Line) canvas.Area {
		rows := area.Rows(y, len(lines))
		rows.WriteLines(lines)
		y += len(lines) + gap
		return rows
	}
	if area.H < 14 {
		y, gap = 0, 0
	}
	if code := f.ending.code; code.Size > 0 {
		code.Draw(area.Sub((area.W-code.Size)/2, 0, code.Size, code.Rows()))
		y, gap = code.Rows(), 0
		write(area.Paragraph(canvas.Normal, code.Caption))
	}
	for _, o := range f.offersAtEnding() {
		key := canvas.Run{Text: area.Padded(o.key.Label, area.Measure(keys.Enter.Label)+2), Style: canvas.Accent}
		write(area.Wrap(key, canvas.Normal, o.label)).OnClick(func(image.Point) { o.run() })
	}
	if f.Stand == nil {
		return
	}
	var contacts []canvas.Line
	for _, contact := range append([]string{f.Stand.Name}, f.Stand.Contacts()...) {
		contacts = append(contacts, area.Paragraph(canvas.Quiet, canvas.Plain(contact))...)
	}
	if y+len(contacts) <= area.H {
		area.Rows(area.H-len(contacts), len(contacts)).WriteLines(contacts)
	}
}
