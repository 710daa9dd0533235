// Package report lays results and data sheets out as plain text and JSON. It works nothing out.
package report

import (
	"strings"

	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/wording"
)

// Page is plain text being laid out to a width. Headings start in the first column and
// everything else is indented.
type Page struct {
	Width    int
	Charset  plaintext.Charset
	Language *language.Language
	System   units.System
	Lines    []string
}

const indent = "  "

// The least widths of the columns of labels, with the space that follows them.
const leastLabelWidth, leastLevelWidth, leastPartWidth = 21, 5, 10

func (p *Page) printer() text.Printer { return text.Printer{Language: p.Language, System: p.System} }

// line gives a text as one line that is safe to print.
func (p *Page) line(t text.Text) string { return p.Charset.Line(p.printer().Say(t)) }

func (p *Page) sayRows(rows [][]text.Text) [][]string { return wording.SayRows(p.printer(), rows) }

func (p *Page) heading(title text.Text) {
	if len(p.Lines) > 0 {
		p.Lines = append(p.Lines, "")
	}
	p.Lines = append(p.Lines, plaintext.Wrap(p.line(title), p.Width)...)
}

// item wraps a text so that it hangs under the end of its prefix.
func (p *Page) item(prefix string, body text.Text) {
	prefix = indent + prefix
	for _, line := range plaintext.Wrap(p.line(body), p.Width-plaintext.Width(prefix)) {
		p.Lines = append(p.Lines, strings.TrimRight(prefix+line, " "))
		prefix = plaintext.Pad("", plaintext.Width(prefix))
	}
}

func (p *Page) paragraph(body text.Text) { p.item("", body) }

func (p *Page) pairs(rows [][]text.Text) { p.labelled(rows, leastLabelWidth) }

// labelled sets each row's text beside its label, in a column that fits the widest label.
func (p *Page) labelled(rows [][]text.Text, leastWidth int) {
	labels := make([]string, len(rows))
	for i, row := range rows {
		labels[i] = p.line(row[0])
	}
	width := max(leastWidth, widest(labels)+1)
	for i, row := range rows {
		p.item(plaintext.Pad(labels[i], width), row[1])
	}
}

// Table lines up rows. One too wide for the page is cut into several that repeat its first column.
func (p *Page) Table(table [][]text.Text) {
	p.writeTable(p.sayRows(table))
}

// figureTable is a Table with all but its first column aligned on the right.
func (p *Page) figureTable(table [][]text.Text) {
	rows := p.sayRows(table)
	for column := 1; column < len(rows[0]); column++ {
		width := 0
		for _, row := range rows {
			row[column] = p.line(text.Verbatim(row[column])) // in ASCII a sign becomes a word
			width = max(width, plaintext.Width(row[column]))
		}
		for _, row := range rows {
			row[column] = strings.Repeat(" ", width-plaintext.Width(row[column])) + row[column]
		}
	}
	p.writeTable(rows)
}

func (p *Page) writeTable(rows [][]string) {
	for first := 1; first < len(rows[0]); {
		var lines []string
		last := len(rows[0])
		for ; ; last-- {
			part := make([][]string, len(rows))
			for i, row := range rows {
				part[i] = append(row[:1:1], row[first:last]...)
			}
			if lines = p.Charset.Table(part); widest(lines) <= p.Width-len(indent) || last == first+1 {
				break
			}
		}
		if first > 1 {
			p.Lines = append(p.Lines, "")
		}
		for _, line := range lines {
			p.Lines = append(p.Lines, indent+line)
		}
		first = last
	}
}

// columns sets a long, narrow table in groups side by side.
func (p *Page) columns(titles []text.Text, rows [][]text.Text) {
	lines := p.Charset.Table(p.sayRows(append([][]text.Text{titles}, rows...)))
	const gap = 4
	width := widest(lines) + gap
	groups := max((p.Width-len(indent)+gap)/width, 1)
	depth := (len(rows) + groups - 1) / groups
	for y := range depth + 1 {
		line := indent
		for first := 0; first < len(rows) && first+y <= len(rows); first += depth {
			if y == 0 {
				line += plaintext.Pad(lines[0], width)
			} else {
				line += plaintext.Pad(lines[first+y], width)
			}
		}
		p.Lines = append(p.Lines, strings.TrimRight(line, " "))
	}
}

func widest(lines []string) (width int) {
	for _, line := range lines {
		width = max(width, plaintext.Width(line))
	}
	return width
}

func (p *Page) String() string { return strings.Join(p.Lines, "\n") + "\n" }
