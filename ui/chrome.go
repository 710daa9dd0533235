package ui

import (
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// A smaller window gets a message, and a larger one a margin.
const (
	leastColumns, leastRows = 40, 12
	mostColumns, mostRows   = 400, 150
)

func (a *app) columns() int { return min(max(a.width, leastColumns), mostColumns) }
func (a *app) rows() int    { return min(max(a.height, leastRows), mostRows) }

func (a *app) View() string {
	if a.isLeaving {
		return ""
	}
	return a.frame().String()
}

// bodyOf is the part of the window that a screen has.
func bodyOf(s screen.Screen, window canvas.Area) canvas.Area {
	if _, isWhole := s.(screen.WholeWindow); isWhole {
		return window
	}
	return window.Rows(1, window.H-2)
}

func (a *app) frame() *canvas.Canvas {
	frame, window := canvas.New(a.theme, min(a.width, mostColumns), min(a.height, mostRows))
	if window.W < leastColumns || window.H < leastRows {
		window.WriteLines(window.Paragraph(canvas.Normal, text.New("Pitchline needs at least {columns}x{rows}; this window is {width}x{height}.", text.Terms{
			"columns": text.Count(leastColumns), "rows": text.Count(leastRows), "width": text.Count(a.width), "height": text.Count(a.height),
		})))
		return frame
	}
	if inView := a.screens.fromWork(); len(inView) > 1 {
		work := inView[0].Screen
		work.View(bodyOf(work, window))
		frame.Recede()
		window.Rows(0, 1).Clear() // the work may fill the window
		window.Rows(window.H-1, 1).Clear()
	}
	body := bodyOf(a.top(), window)
	a.top().View(body)
	if body.H < window.H {
		a.drawHeader(window.Rows(0, 1))
		a.drawFooter(window.Rows(window.H-1, 1))
	}
	a.drawNotice(frame, window.Rows(1, window.H-2))
	return frame
}

// rankOfMainKey keeps a key in the footer, unless that is so narrow that the ways out fill it.
func (a *app) rankOfMainKey() keys.Rank {
	if a.columns() < 80 {
		return keys.IfRoom
	}
	return keys.Always
}

// drawFooter names as many of the screen's keys as fit, and always the ways out.
func (a *app) drawFooter(row canvas.Area) {
	entry := func(b keys.Binding) canvas.Line {
		return canvas.Text(canvas.Accent, canvas.Plain(" "+row.Say(b.Label))).Add(canvas.Normal, canvas.Plain(" "+row.Say(b.Help)+" "))
	}
	var always canvas.Line
	bindings := a.bindings()
	for _, b := range bindings {
		if b.Rank == keys.Always {
			always = append(always, entry(b)...)
		}
	}
	x, room := 0, row.W-row.MeasureLine(always)
	for _, b := range bindings {
		if b.Rank != keys.IfRoom {
			continue
		}
		if line := entry(b); x+row.MeasureLine(line) <= room {
			x = row.WriteLine(x, 0, line)
		}
	}
	row.WriteLine(x, 0, always)
}

// drawNotice takes the rows above the footer, as many as it needs, so that a long message is never cut.
func (a *app) drawNotice(frame *canvas.Canvas, body canvas.Area) {
	if body.Say(a.notice.Text) == "" {
		return
	}
	lines := body.Sub(0, 0, body.W-2, 1).Paragraph(a.notice.Style, a.notice.Text)
	rows := min(len(lines), body.H)
	frame.FreeRows(body.Origin().Y+body.H, rows)
	body.Sub(1, body.H-rows, body.W-2, rows).WriteLines(lines)
}
