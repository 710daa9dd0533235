package export

import (
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"

	"pitchline/model/text"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/stand"
)

// In mm.
const margin, footerHeight, gutter, mmPerPoint = 14.0, 16.0, 8.0, 25.4 / 72

type colour = [3]int

var (
	ink, grey, rule, white = colour{25, 25, 25}, colour{105, 105, 105}, colour{210, 210, 210}, colour{255, 255, 255}
	blue, green            = colour{20, 100, 180}, colour{25, 125, 65}
	amber, red             = colour{175, 105, 0}, colour{190, 35, 35}
)

type weight string

const regular, bold weight = "", "B"

// paper sets text in two columns that run on from page to page.
type paper struct {
	*fpdf.Fpdf
	printer text.Printer
	from    *stand.Stand // nil without a letterhead
	glyphs  *sfnt.Font
	size    float64 // of body text, in points

	pageWidth, pageBottom, textWidth, columnWidth float64

	x, y, top float64
	missing   []rune // letters that the font lacks
}

func newPaper(pageSize string, size float64, from *stand.Stand, printer text.Printer) (*paper, error) {
	glyphs, err := sfnt.Parse(goregular.TTF)
	p := &paper{Fpdf: fpdf.New("P", "mm", pageSize, ""), printer: printer, from: from, glyphs: glyphs, size: size, x: margin}
	width, height := p.GetPageSize()
	p.pageWidth, p.pageBottom, p.textWidth = width, height-footerHeight, width-2*margin
	p.columnWidth = (p.textWidth - gutter) / 2
	// The library writes into the font's bytes, which connections would share.
	p.AddUTF8FontFromBytes("go", string(regular), append([]byte(nil), goregular.TTF...))
	p.AddUTF8FontFromBytes("go", string(bold), append([]byte(nil), gobold.TTF...))
	p.SetAutoPageBreak(false, 0)
	p.SetCellMargin(0)
	return p, err
}

// printable gives a text as a string, with "?" for a character that the font lacks.
func (p *paper) printable(t text.Text) string {
	var buffer sfnt.Buffer
	return strings.Map(func(char rune) rune {
		if glyph, _ := p.glyphs.GlyphIndex(&buffer, char); glyph == 0 {
			if !slices.Contains(p.missing, char) {
				p.missing = append(p.missing, char)
			}
			return '?'
		}
		return char
	}, plaintext.Line(p.printer.Say(t)))
}

func (p *paper) font(w weight, size float64, c colour) {
	p.SetFont("go", string(w), size)
	p.SetTextColor(c[0], c[1], c[2])
}

func (p *paper) pen(c colour, width float64, dashes ...float64) {
	p.SetDrawColor(c[0], c[1], c[2])
	p.SetFillColor(c[0], c[1], c[2])
	p.SetLineWidth(width)
	p.SetDashPattern(dashes, 0)
}

// How much of a text lies left of its anchor.
const leftAligned, centred, rightAligned = 0, 0.5, 1

func (p *paper) write(x, baseline, alignment float64, t text.Text) {
	words := p.printable(t)
	p.Text(x-alignment*p.GetStringWidth(words), baseline, words)
}

// width measures a text in the current font.
func (p *paper) width(t text.Text) float64 { return p.GetStringWidth(p.printable(t)) }

// fit sets the font, smaller if the text needs that to stay within the width.
func (p *paper) fit(w weight, size float64, c colour, t text.Text, width float64) {
	p.font(w, size, c)
	if needed := p.width(t); needed > width {
		p.font(w, size*width/needed, c)
	}
}

func (p *paper) wrap(t text.Text, width float64) []string {
	return plaintext.WrapAmounts(p.printable(t), func(line string) bool { return p.GetStringWidth(line) <= width })
}

func (p *paper) lineHeight() float64 { return 1.3 * p.size * mmPerPoint }

// need moves to the next column unless this one has room.
func (p *paper) need(height float64) {
	switch {
	case p.y+height <= p.pageBottom:
	case p.x == margin:
		p.x, p.y = margin+p.columnWidth+gutter, p.top
	default:
		p.AddPage()
		p.x, p.y, p.top = margin, margin, margin
	}
}

// heading stays with at least the given height of what follows.
func (p *paper) heading(title text.Text, follows float64) {
	if p.need(2.4*p.lineHeight() + max(follows, 2*p.lineHeight())); p.y > p.top {
		p.y += 0.8 * p.lineHeight()
	}
	p.y += p.lineHeight()
	p.fit(bold, p.size+1.5, blue, title, p.columnWidth)
	p.write(p.x, p.y, leftAligned, title)
	p.pen(rule, 0.2)
	p.Line(p.x, p.y+1.1, p.x+p.columnWidth, p.y+1.1)
	p.y += 1.5
}

// item sets a prefix, and a text that hangs beside it.
func (p *paper) item(prefix text.Text, w weight, c colour, indent float64, body text.Text) {
	p.font(regular, p.size, ink)
	for i, line := range p.wrap(body, p.columnWidth-indent) {
		p.need(p.lineHeight())
		if p.y += p.lineHeight(); i == 0 {
			p.font(w, p.size, c)
			p.write(p.x, p.y, leftAligned, prefix)
		}
		p.font(regular, p.size, ink)
		p.write(p.x+indent, p.y, leftAligned, text.Verbatim(line))
	}
}

func (p *paper) paragraph(body text.Text) { p.item(nil, regular, ink, 0, body) }

// indentFor is the room that a label needs before the text beside it.
func (p *paper) indentFor(label text.Text, w weight) float64 {
	const gap = 1.0
	p.font(w, p.size, ink)
	return p.width(label) + gap
}

// labelled sets each row's text beside its label, in a column that fits the widest label.
func (p *paper) labelled(rows [][]text.Text, leastIndent float64) {
	indent := leastIndent
	for _, row := range rows {
		indent = max(indent, p.indentFor(row[0], regular))
	}
	for _, row := range rows {
		p.item(row[0], regular, grey, indent, row[1])
	}
}

func (p *paper) pairs(title text.Text, rows [][]text.Text) {
	if len(rows) == 0 {
		return
	}
	p.heading(title, float64(len(rows))*p.lineHeight())
	p.labelled(rows, 4.1*p.size)
}

// table spreads its columns over the width, in smaller type if they need it.
func (p *paper) table(rows [][]text.Text, titleRows int) {
	p.font(regular, p.size, ink)
	widths, total := make([]float64, len(rows[0])), 0.0
	for i := range widths {
		for _, row := range rows {
			widths[i] = max(widths[i], p.width(row[i])+1.5)
		}
		total += widths[i]
	}
	scale := p.columnWidth / total
	for n, row := range rows {
		p.need(p.lineHeight())
		p.y += p.lineHeight()
		p.font(regular, p.size*min(scale, 1), ink)
		if n < titleRows {
			p.font(regular, p.size*min(scale, 1), grey)
		}
		p.write(p.x, p.y, leftAligned, row[0])
		for i, x := 1, p.x+widths[0]*scale; i < len(row); i++ {
			x += widths[i] * scale
			p.write(x, p.y, rightAligned, row[i])
		}
	}
}
