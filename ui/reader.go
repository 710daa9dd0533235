package ui

import (
	"strings"

	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
)

// reader is a screen of text that scrolls.
type reader struct {
	name      string
	lines     func(canvas.Area) []canvas.Line
	top, page int
	more      bool
}

func (r *reader) title() string { return r.name }

func (r *reader) keys() []binding {
	return []binding{
		bindPair("↑↓", "scroll", func(by int) { r.top = max(r.top+by, 0) }, "up", "down"),
		bindPair("PgUp PgDn", "page", func(by int) { r.top = max(r.top+by*r.page, 0) }, "pgup", "pgdown"),
		bindEnds(func(by int) { r.top = max(r.top+by, 0) }),
	}
}

func (r *reader) draw(area canvas.Area) {
	lines := r.visible(area.Frame())
	area.Panel(r.name, moreHint(r.more)).WriteLines(lines)
}

func (r *reader) visible(area canvas.Area) []canvas.Line {
	lines := r.lines(area)
	r.page, r.top = area.H-1, max(min(r.top, len(lines)-area.H), 0)
	end := min(r.top+area.H, len(lines))
	r.more = end < len(lines)
	return lines[r.top:end]
}

// pageLines lays out part of a report for an area, with its headings in bold.
func pageLines(area canvas.Area, write func(*report.Page)) []canvas.Line {
	page := report.Page{Width: area.W, Charset: area.Theme().Charset}
	write(&page)
	lines := make([]canvas.Line, len(page.Lines))
	for i, line := range page.Lines {
		lines[i] = canvas.Text(canvas.Strong, line)
		if strings.HasPrefix(line, " ") {
			lines[i][0].Style = canvas.Normal
		}
	}
	return lines
}

func (a *app) openSheet() {
	a.push(&reader{name: "Data sheet", lines: func(area canvas.Area) []canvas.Line {
		return pageLines(area, func(page *report.Page) { page.Sheet(a.viewed().Belt) })
	}})
}
