package share

import (
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/qr"
	"pitchline/ui/internal/panel/qrpanel"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// qrScreen needs every row, so there is no header or footer.
type qrScreen struct {
	env                           screen.Env
	drive                         *model.Result
	code                          qrpanel.Code
	inKiosk, isStyled, isInverted bool
}

// QR shows the viewed drive as a QR code. A kiosk's visitor who has chosen none is told so.
func QR(env screen.Env, inKiosk bool) screen.Screen {
	if _, isChosen := qrpanel.Drive(env); inKiosk && !isChosen {
		env.Say(text.New("Choose a drive first: the QR code is for taking it home."))
		return nil
	}
	return &qrScreen{env: env, inKiosk: inKiosk}
}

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
		q.drive, _ = qrpanel.Drive(q.env)
		q.code = qrpanel.New(qr.Encode, area.Theme(), q.drive, q.env.Stand.Mailbox(), min(2*area.H, area.W-textWidth))
		q.code.IsInverted = q.isInverted
	}
	return nil
}

func (q *qrScreen) View(area canvas.Area) {
	r, beside := q.drive, area.Sub(1, 1, area.W-2, area.H-1)
	if size := q.code.Size; size > 0 {
		const widestText, textRows = 60, 24
		width, height := min(size+widestText, area.W), min(max(q.code.Rows(), textRows), area.H)
		area = area.Sub((area.W-width)/2, (area.H-height)/2, width, height)
		q.code.Draw(area)
		beside = area.Sub(size+2, 1, area.W-size-3, area.H-1)
	}
	lines := append(beside.Paragraph(sketch.VerdictStyle(r), wording.Verdict(r)), beside.Paragraph(canvas.Strong, r.OrderText())...)
	if assumed := wording.Assumptions(r); assumed != nil {
		lines = append(lines, beside.Paragraph(canvas.Normal, assumed)...)
	}
	lines = append(append(append(lines, nil), beside.Paragraph(canvas.Normal, q.code.Caption)...), nil)
	for _, b := range q.Keys() {
		lines = append(lines, beside.Wrap(canvas.Run{Text: canvas.Spaced(b.Label), Style: canvas.Accent}, canvas.Normal, b.Help)...)
	}
	beside.WriteLines(lines)
}
