package share

import (
	"cmp"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/skip2/go-qrcode"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/wording"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
)

// qr needs every row, so there is no header or footer.
type qr struct {
	env                  screen.Env
	inKiosk              bool
	isStyled, isInverted bool
	modules              [][]bool
	holds                text.Text
}

// QR shows the design as a QR code.
func QR(env screen.Env, inKiosk bool) screen.Screen { return &qr{env: env, inKiosk: inKiosk} }

func (q *qr) Title() text.Text { return text.New("QR code") }
func (q *qr) FillsWindow()     {}

func (q *qr) Keys() []keys.Binding {
	bindings := []keys.Binding{keys.Bind(keys.Tab, "share code as text", q.env.Opener(screen.Share))}
	if !q.isStyled {
		bindings = append(bindings, keys.Bind(keys.Space, "invert, on a light screen", func() { q.isInverted = !q.isInverted }))
	}
	if q.inKiosk {
		bindings = append(bindings, keys.Bind(keys.Char('n'), "enquiry", q.env.Opener(screen.Enquiry)))
	}
	return append(bindings, keys.Bind(keys.Esc, "back", q.env.Back))
}

func (q *qr) Update(msg tea.Msg) tea.Cmd {
	const textWidth = 30
	if refresh, is := msg.(screen.Refresh); is {
		area := refresh.Area
		q.isStyled = area.Theme().Styled()
		q.modules, q.holds = encode(q.env.Doc.Result(), area.Theme().Printer, min(2*area.H, area.W-textWidth))
		if area.Theme().Charset == plaintext.SevenBit {
			q.modules, q.holds = nil, text.New("A QR code needs block characters, which this terminal is set not to show.")
		}
	}
	return nil
}

// quietZone is the least light border, in modules, that phones read reliably.
const quietZone = 3

// Heading is a QR code's first line: the order code, after the verdict unless that is a pass.
func Heading(r *model.Result) text.Text {
	order := text.Verbatim(cmp.Or(r.OrderCode(), r.Belt.Name()))
	if wording.OutcomeOf(r) == wording.Passed {
		return order
	}
	return text.Join(": ", wording.ShortVerdict(r), order)
}

// encode takes the most of a design that fits a square of so many modules.
func encode(r *model.Result, printer text.Printer, room int) (modules [][]bool, holds text.Text) {
	order, unnamed := printer.Say(Heading(r)), r.Design
	unnamed.Name, unnamed.Customer, unnamed.Notes = "", "", ""
	for _, choice := range []struct {
		content string
		holds   text.Phrase
	}{
		{order + "\n" + designfile.Code(r.Design), "It holds the order code and the whole design."},
		{order + "\n" + designfile.Code(unnamed), "It holds the order code and the design, without its name and notes."},
		{order, "It holds the order code alone, as the design is too large for this window."},
	} {
		code, err := qrcode.New(choice.content, qrcode.Low)
		if err == nil && 17+4*code.VersionNumber+2*quietZone <= room {
			code.DisableBorder = true
			return code.Bitmap(), text.Join(" ", text.New("Scan this to take the drive with you."), choice.holds)
		}
	}
	return nil, text.New("This window is too small for a QR code.")
}

func (q *qr) View(area canvas.Area) {
	r, beside := q.env.Doc.Result(), area.Sub(1, 1, area.W-2, area.H-1)
	if q.modules != nil {
		size := min(len(q.modules)+2*(quietZone+1), 2*area.H)
		q.drawCode(area.Sub(0, 0, size, (size+1)/2))
		beside = area.Sub(size+2, 1, area.W-size-3, area.H-1)
	}
	lines := append(beside.Paragraph(sketch.VerdictStyle(r), wording.Verdict(r)), beside.Paragraph(canvas.Strong, canvas.Plain(r.OrderCode()))...)
	if assumed := wording.Assumptions(r); assumed != nil {
		lines = append(lines, beside.Paragraph(canvas.Normal, assumed)...)
	}
	lines = append(append(append(lines, nil), beside.Paragraph(canvas.Normal, q.holds)...), nil)
	for _, b := range q.Keys() {
		lines = append(lines, beside.Wrap(canvas.Run{Text: canvas.Spaced(b.Label), Style: canvas.Accent}, canvas.Normal, b.Help)...)
	}
	beside.WriteLines(lines)
}

// drawCode paints black on white. Without colour, blocks stand for light modules, which suits a dark screen.
func (q *qr) drawCode(area canvas.Area) {
	left, top := (area.W-len(q.modules))/2, (2*area.H-len(q.modules))/2
	inked := func(x, y int) int {
		x, y = x-left, y-top
		dark := min(x, y) >= 0 && max(x, y) < len(q.modules) && q.modules[y][x]
		if dark == (q.isStyled || q.isInverted) {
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
