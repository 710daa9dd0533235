package ui

import (
	"slices"

	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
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
	a.drawNotice(window.Rows(1, window.H-2))
	return frame
}

func (a *app) drawHeader(row canvas.Area) {
	choices, verdict := a.header()
	end := row.W - row.MeasureLine(verdict) - 1
	row.WriteLine(end, 0, verdict)
	left := row.Sub(1, 0, end-2, 1)
	x := left.Write(0, 0, canvas.Strong, canvas.Plain("Pitchline  "))
	for _, title := range choices {
		if title != nil && x+left.MeasureLine(title) <= left.W {
			left.WriteLine(x, 0, title)
			return
		}
	}
}

// header gives the header's middle, from the fullest wording to the shortest, and its verdict.
func (a *app) header() (choices []canvas.Line, verdict canvas.Line) {
	doc, drive, title := a.env.Doc, a.viewed(), canvas.Text(canvas.Accent, a.top().Title())
	titled := func(subject text.Text) canvas.Line {
		return slices.Clone(title).Add(canvas.Normal, canvas.Plain("  ")).Add(canvas.Normal, subject)
	}
	if a.screens.isHelpOnNoDrive() {
		return []canvas.Line{title}, nil
	}
	if _, isWhole := a.screens.fromWork()[0].Screen.(screen.WholeWindow); isWhole { // the welcome shows another drive than that in hand
		return []canvas.Line{title}, nil
	}
	choices = []canvas.Line{nil, titled(wording.BeltAndWidth(drive)), title}
	isTrail := false
	if headed, is := a.headed(); is {
		choices[1], drive = headed.Header()
		isTrail = choices[1] != nil
	} else if name := doc.Design().Name; name != "" && drive == doc.Result() {
		choices[0] = titled(wording.OfDesign(name))
	}
	switch {
	case doc.IsStale():
		verdict = canvas.Text(canvas.Caution, text.New("STALE"))
	case drive != nil && isTrail && wording.OutcomeOf(drive) == wording.Unloaded: // the trail needs the room
		verdict = canvas.Text(sketch.VerdictStyle(drive), wording.ShortVerdict(drive))
	case drive != nil:
		verdict = canvas.Text(sketch.VerdictStyle(drive), wording.Verdict(drive))
	}
	return choices, verdict
}

// headed is the screen that fills the header. A dialog leaves that to the work, so that no other drive's verdict stands over it.
func (a *app) headed() (screen.Headed, bool) {
	for _, open := range slices.Backward(a.screens.fromWork()) {
		if headed, is := open.Screen.(screen.Headed); is {
			return headed, true
		}
	}
	return nil, false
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

// drawNotice covers the foot of the screen, so that a long message is never cut.
func (a *app) drawNotice(area canvas.Area) {
	if area.Say(a.notice.Text) == "" {
		return
	}
	lines := area.Sub(0, 0, area.W-2, 1).Paragraph(a.notice.Style, a.notice.Text)
	band := area.Rows(max(area.H-len(lines), 0), len(lines)).Clear()
	band.Sub(1, 0, band.W-2, band.H).WriteLines(lines)
}
