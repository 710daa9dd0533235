package export

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/qr"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/wording"
)

// In mm. The foot holds the log and the QR code.
const cardFoot, qrSize, leastCardDrawing = 52.0, 42.0, 55.0

// typesetCard takes smaller type until the words leave room for the drawing. Every text on the
// card has a bounded length, so the smallest always fits the page.
func typesetCard(r *model.Result, lang *language.Language, from *stand.Stand) (*paper, error) {
	for size := 12.0; ; size-- {
		p, err := paperFor(r, lang, from, size)
		if err != nil {
			return nil, err
		}
		p.cardWords(r)
		footTop := p.pageBottom - cardFoot
		if room := footTop - p.y - 5; room >= leastCardDrawing || size <= 6 {
			p.markSpan(r, p.drawing(r, room))
			p.y = footTop
			p.cardLog()
			p.cardCode(r, footTop)
			return p, nil
		}
	}
}

func (p *paper) cardWords(r *model.Result) {
	const mostAlerts, mostNoteLines = 4, 3
	d, title := r.Design, text.New("Fitter's card")
	name := cmp.Or[text.Text](nonEmpty(d.Name), wording.BeltAndWidth(r))
	p.SetTitle(p.printable(text.Join(": ", title, name)), true)
	p.SetCreator("Pitchline", true)
	p.AddPage()
	p.y = p.letterhead() + 2
	p.font(regular, 9, grey)
	p.write(margin, p.y, leftAligned, text.Join(dot, text.Verbatim("Pitchline"), title, d.Kind.Heading()))
	p.write(p.pageWidth-margin, p.y, rightAligned, text.Verbatim(time.Now().Format(time.DateOnly)))
	p.font(bold, 20, ink)
	p.block(margin, p.textWidth, 2, name)
	p.y += 4
	p.cardVerdict(r)

	alerts, more := wording.CardAlerts(r, mostAlerts)
	rows := slices.Concat(wording.CardSetup(r), wording.CardTuning(r))
	notes := []text.Text{text.New("Notes"), nonEmpty(strings.TrimSpace(d.Notes))}
	indent := p.indentFor(notes[0], bold)
	for _, row := range rows {
		indent = max(indent, p.indentFor(row[0], bold))
	}
	indent += 3
	for i, alert := range alerts {
		if i == len(alerts)-1 && more > 0 {
			alert.Text = text.Join(" ", alert.Text, text.New("The calculation sheet has {number} more.", text.Count(more)))
		}
		p.cardRow(alert.Word, alert.Text, levelColours[alert.Level], indent, math.MaxInt)
	}
	p.headliners(wording.Headliners(r))
	for _, row := range rows {
		p.cardRow(row[0], row[1], ink, indent, math.MaxInt)
	}
	if notes[1] != nil {
		p.cardRow(notes[0], notes[1], grey, indent, mostNoteLines)
	}
	p.y += 5
}

func nonEmpty(typed string) text.Text {
	if typed == "" {
		return nil
	}
	return wording.OfDesign(typed)
}

// block sets at most so many lines in the current font, and ends in an ellipsis if there is more.
func (p *paper) block(x, width float64, mostLines int, body text.Text) {
	const ellipsis = " …"
	_, height := p.GetFontSize()
	lines := plaintext.WrapAmounts(p.printable(body), func(line string) bool { return p.GetStringWidth(line+ellipsis) <= width })
	if len(lines) > mostLines {
		lines = lines[:mostLines]
		lines[mostLines-1] += ellipsis
	}
	for _, line := range lines {
		p.y += 1.3 * height
		p.Text(x, p.y, line)
	}
}

func (p *paper) cardVerdict(r *model.Result) {
	const height, padding = 11, 3
	p.pen(outcomeColours[wording.OutcomeOf(r)], 0)
	p.Rect(margin, p.y, p.textWidth, height, "F")
	p.fit(bold, 16, white, wording.Headline(r), p.textWidth-2*padding)
	p.write(margin+padding, p.y+7.5, leftAligned, wording.Headline(r))
	p.y += height + 1
}

func (p *paper) cardRow(label, body text.Text, c colour, indent float64, mostLines int) {
	p.y += p.lineHeight() / 4
	p.font(bold, p.size, c)
	p.write(margin, p.y+p.lineHeight(), leftAligned, label)
	p.font(regular, p.size, c)
	p.block(margin+indent, p.textWidth-indent, mostLines, body)
}

func (p *paper) headliners(figures []wording.Headliner) {
	if len(figures) == 0 {
		return
	}
	points := 4 * p.size
	labelLine := p.y + 1.5*p.lineHeight()
	p.y = labelLine + points*mmPerPoint
	for i, figure := range figures {
		x, amount := margin+float64(i)*(p.columnWidth+gutter), figure.Quantity.Of(figure.Value.Value)
		p.fit(regular, p.size, grey, figure.Label, p.columnWidth)
		p.write(x, labelLine, leftAligned, figure.Label)
		p.fit(bold, points, blue, amount, p.columnWidth)
		p.write(x, p.y, leftAligned, amount)
	}
	p.y += 3
}

// markSpan draws the span thick, with a star on its middle, so that it shows without colour too.
func (p *paper) markSpan(r *model.Result, at func(model.Point) (x, y float64)) {
	const radius = 3.0
	span := r.TuningSpan()
	if span.Length == 0 {
		return
	}
	x1, y1 := at(span.Start)
	x2, y2 := at(span.End)
	x, y := (x1+x2)/2, (y1+y2)/2
	p.pen(amber, 1.2)
	p.Line(x1, y1, x2, y2)
	p.Circle(x, y, radius, "F")
	p.pen(white, 0.6)
	for arm := range 5 {
		across, up := math.Sincos(2 * math.Pi * float64(arm) / 5)
		p.Line(x, y, x+0.7*radius*across, y-0.7*radius*up)
	}
}

// cardLog is empty lines to fill in at each check of the belt.
func (p *paper) cardLog() {
	const rows, titleHeight = 5, 6.0
	titles := wording.Titles("Date", "Measured value", "Initials")
	width, rowHeight := p.textWidth-qrSize-gutter, (cardFoot-titleHeight)/rows
	column := width / float64(len(titles))
	p.pen(grey, 0.2)
	for i, title := range titles {
		x := margin + float64(i)*column
		p.fit(regular, 10, grey, title, column-2)
		p.write(x+1, p.y+titleHeight-1.5, leftAligned, title)
		for row := range rows {
			p.Rect(x, p.y+titleHeight+float64(row)*rowHeight, column, rowHeight, "D")
		}
	}
}

func (p *paper) cardCode(r *model.Result, top float64) {
	const mostModules = 101 // each is then over 0.4 mm, which an office printer and a phone manage
	modules, holds := qr.Encode(r, p.printer, p.from.Mailbox(), mostModules)
	left, size := p.pageWidth-margin-qrSize, qrSize/float64(max(len(modules), 1))
	p.pen(colour{}, 0)
	for y, row := range modules { // as one path, since separate squares show seams
		for x, isDark := range row {
			if x, y := left+float64(x)*size, top+float64(y)*size; isDark {
				p.MoveTo(x, y)
				p.LineTo(x+size, y)
				p.LineTo(x+size, y+size)
				p.LineTo(x, y+size)
				p.ClosePath()
			}
		}
	}
	if modules != nil {
		p.DrawPath("F")
	}
	p.y = top + qrSize + 4 // the code's quiet zone
	p.font(regular, 7, grey)
	p.block(left, qrSize, 4, holds)
}
