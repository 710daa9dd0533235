// Package report lays results and data sheets out as plain text and JSON. It works nothing out.
package report

import (
	"strings"

	"pitchline/ui/internal/plaintext"
)

// Page is plain text being laid out to a width. Headings start in the first column and
// everything else is indented.
type Page struct {
	Width   int
	Charset plaintext.Charset
	Lines   []string
}

const indent = "  "

func (p *Page) heading(text string) {
	if len(p.Lines) > 0 {
		p.Lines = append(p.Lines, "")
	}
	p.Lines = append(p.Lines, plaintext.Wrap(p.Charset.Line(text), p.Width)...)
}

// item wraps a text so that it hangs under the end of its lead.
func (p *Page) item(lead, text string) {
	lead = indent + p.Charset.Line(lead)
	for _, line := range plaintext.Wrap(p.Charset.Line(text), p.Width-plaintext.Width(lead)) {
		p.Lines = append(p.Lines, strings.TrimRight(lead+line, " "))
		lead = plaintext.Pad("", plaintext.Width(lead))
	}
}

func (p *Page) pairs(rows [][]string) {
	for _, row := range rows {
		p.item(plaintext.Pad(p.Charset.Line(row[0]), 20)+" ", row[1])
	}
}

// Table lines up rows. One too wide for the page is cut into several that repeat its first column.
func (p *Page) Table(rows [][]string) {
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
func (p *Page) columns(titles []string, rows [][]string) {
	lines := p.Charset.Table(append([][]string{titles}, rows...))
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
