package share

import (
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/qr"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// qrScreen needs every row, so there is no header or footer.
type qrScreen struct {
	env                  screen.Env
	inKiosk              bool
	isStyled, isInverted bool
	modules              [][]bool
	holds                text.Text
}

// QR shows the design as a QR code.
func QR(env screen.Env, inKiosk bool) screen.Screen { return &qrScreen{env: env, inKiosk: inKiosk} }

func (q *qrScreen) Title() text.Text { return text.New("QR code") }
func (q *qrScreen) FillsWindow()     {}

func (q *qrScreen) Keys() []keys.Binding {
	bindings := []keys.Binding{keys.Bind(keys.Tab, "share code as text", q.env.Opener(screen.Share))}
	if !q.isStyled {
		bindings = append(bindings, keys.Bind(keys.Space, "invert, on a light screen", func() { q.isInverted = !q.isInverted }))
	}
	if q.inKiosk {
		bindings = append(bindings, keys.Bind(keys.Char('n'), "enquiry", q.env.Opener(screen.Enquiry)))
	}
	return append(bindings, keys.Bind(keys.Esc, "back", q.env.Back))
}

func (q *qrScreen) Update(msg tea.Msg) tea.Cmd {
	const textWidth = 30
	if refresh, is := msg.(screen.Refresh); is {
		area := refresh.Area
		q.isStyled = area.Theme().Styled()
		q.modules, q.holds = encode(q.env.Doc.Result(), area.Theme().Printer, q.env.Stand.Mailbox(), min(2*area.H, area.W-textWidth))
		if area.Theme().Charset == plaintext.SevenBit {
			q.modules, q.holds = nil, text.New("A QR code needs block characters, which this terminal is set not to show.")
		}
	}
	return nil
}

// quietZone is the least light border, in modules, that phones read reliably.
const quietZone = 3

func encode(r *model.Result, printer text.Printer, mailbox string, room int) (modules [][]bool, holds text.Text) {
	if modules, holds = qr.Encode(r, printer, mailbox, room-2*quietZone); modules == nil {
		return nil, text.New("This window is too small for a QR code.")
	}
	return modules, text.Join(" ", text.New("Scan this to take the drive with you."), holds)
}

func (q *qrScreen) View(area canvas.Area) {
	r, beside := q.env.Doc.Result(), area.Sub(1, 1, area.W-2, area.H-1)
	if q.modules != nil {
		size := min(len(q.modules)+2*(quietZone+1), 2*area.H)
		q.drawCode(area.Sub(0, 0, size, (size+1)/2))
		beside = area.Sub(size+2, 1, area.W-size-3, area.H-1)
	}
	lines := append(beside.Paragraph(sketch.VerdictStyle(r), wording.Verdict(r)), beside.Paragraph(canvas.Strong, r.OrderText())...)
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
func (q *qrScreen) drawCode(area canvas.Area) {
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
