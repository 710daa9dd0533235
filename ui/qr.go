package ui

import (
	"cmp"

	"github.com/skip2/go-qrcode"

	"pitchline/model"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// qrScreen shows the design as a QR code. The code needs every row, so there is no header or footer.
type qrScreen struct {
	app      *app
	inverted bool
}

func (a *app) openQR() { a.push(&qrScreen{app: a}) }

func (q *qrScreen) title() string { return "QR code" }
func (q *qrScreen) fillsWindow()  {}

func (q *qrScreen) keys() []binding {
	keys := []binding{bind("Tab", "share code as text", q.app.openShare)}
	if !q.app.theme.Styled() {
		keys = append(keys, bind("Space", "invert, on a light screen", func() { q.inverted = !q.inverted }))
	}
	if q.app.Kiosk != nil {
		keys = append(keys, bind("n", "enquiry", q.app.openEnquiry))
	}
	return append(keys, bind("Esc", "back", q.app.back))
}

// quietZone is the least light border, in modules, that phones read reliably.
const quietZone = 3

// qrHeading is the order code, after the verdict unless that is a pass.
func qrHeading(r *model.Result) string {
	order := cmp.Or(r.OrderCode(), r.Belt.Name())
	if report.OutcomeOf(r) == report.Passed {
		return order
	}
	return report.ShortVerdict(r) + ": " + order
}

// qrOf encodes the most of a design that fits a square of so many modules.
func qrOf(r *model.Result, room int) (modules [][]bool, holds string) {
	order, unnamed := qrHeading(r), r.Design
	unnamed.Name, unnamed.Customer, unnamed.Notes = "", "", ""
	for _, choice := range [][2]string{
		{order + "\n" + designfile.Code(r.Design), "It holds the order code and the whole design."},
		{order + "\n" + designfile.Code(unnamed), "It holds the order code and the design, without its name and notes."},
		{order, "It holds the order code alone, as the design is too large for this window."},
	} {
		code, err := qrcode.New(choice[0], qrcode.Low)
		if err == nil && 17+4*code.VersionNumber+2*quietZone <= room {
			code.DisableBorder = true
			return code.Bitmap(), choice[1]
		}
	}
	return nil, "This window is too small for a QR code."
}

func (q *qrScreen) draw(area canvas.Area) {
	const textWidth = 30
	r := q.app.result
	modules, holds := qrOf(r, min(2*area.H, area.W-textWidth))
	if area.Theme().Charset == plaintext.SevenBit {
		modules, holds = nil, "A QR code needs block characters, which this terminal is set not to show."
	}
	text := area.Sub(1, 1, area.W-2, area.H-1)
	if modules != nil {
		size := min(len(modules)+2*(quietZone+1), 2*area.H)
		q.drawCode(area.Sub(0, 0, size, (size+1)/2), modules)
		text, holds = area.Sub(size+2, 1, area.W-size-3, area.H-1), "Scan this to take the drive with you. "+holds
	}
	lines := append(text.Paragraph(sketch.VerdictStyle(r), report.Verdict(r)), text.Paragraph(canvas.Strong, r.OrderCode())...)
	if assumed := report.Assumptions(r); assumed != "" {
		lines = append(lines, text.Paragraph(canvas.Normal, assumed)...)
	}
	lines = append(append(append(lines, nil), text.Paragraph(canvas.Normal, holds)...), nil)
	for _, b := range q.keys() {
		lines = append(lines, text.Wrap(canvas.Run{Text: b.Help().Key + " ", Style: canvas.Accent}, canvas.Normal, b.Help().Desc)...)
	}
	text.WriteLines(lines)
}

// drawCode paints black on white. Without colour, blocks stand for light modules, which suits a dark screen.
func (q *qrScreen) drawCode(area canvas.Area, modules [][]bool) {
	left, top := (area.W-len(modules))/2, (2*area.H-len(modules))/2
	inked := func(x, y int) int {
		x, y = x-left, y-top
		dark := min(x, y) >= 0 && max(x, y) < len(modules) && modules[y][x]
		if dark == (area.Theme().Styled() || q.inverted) {
			return 1
		}
		return 0
	}
	for y := range area.H {
		for x := range area.W {
			area.Put(x, y, canvas.Paper, [...]rune{' ', '▀', '▄', '█'}[inked(x, 2*y)+2*inked(x, 2*y+1)])
		}
	}
}
