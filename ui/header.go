package ui

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

const brand canvas.Plain = "Pitchline  "

func (a *app) drawHeader(row canvas.Area) {
	if at, has := a.screens.tab(); has {
		a.drawTabbedHeader(row, at)
		return
	}
	choices, drive, isTrail := a.titles()
	left, x := a.drawVerdict(row, drive, isTrail), 0
	if left.Measure(brand) <= left.W {
		x = left.Write(0, 0, canvas.Strong, brand)
	}
	writeFirstThatFits(left, x, choices...)
}

// drawTabbedHeader judges the design in hand, whatever variant a view has under its cursor.
func (a *app) drawTabbedHeader(row canvas.Area, at int) {
	const margins, leastName = 5, 8
	drive := a.env.Doc.Result()
	left, x := a.drawVerdict(row, drive, row.Measure(brand)+tabsWidth(row)+row.Measure(wording.Verdict(drive))+margins > row.W), 0
	if row.Measure(brand)+tabsWidth(row) <= left.W {
		x = left.Write(0, 0, canvas.Strong, brand)
	}
	x = a.drawTabs(left, x, at) + 1
	if drive.Design.Name == "" {
		writeFirstThatFits(left, x, canvas.Text(canvas.Quiet, wording.BeltAndWidth(drive)))
	} else if room := left.W - x; room >= leastName {
		left.Write(x, 0, canvas.Quiet, left.Shortened(wording.OfDesign(drive.Design.Name), room))
	}
}

func writeFirstThatFits(row canvas.Area, x int, choices ...canvas.Line) {
	if at := slices.IndexFunc(choices, func(line canvas.Line) bool { return line != nil && x+row.MeasureLine(line) <= row.W }); at >= 0 {
		row.WriteLine(x, 0, choices[at])
	}
}

// drawVerdict sets the badge at the right, and gives the room that it leaves.
func (a *app) drawVerdict(row canvas.Area, drive *model.Result, isTight bool) canvas.Area {
	var badge canvas.Line
	switch {
	case a.env.Doc.IsStale():
		badge = row.Badge(canvas.Caution, text.New("STALE"))
	case drive == nil:
	case isTight && wording.OutcomeOf(drive) == wording.Unloaded,
		row.Measure(wording.Verdict(drive)) > row.W/2 && wording.OutcomeOf(drive) != wording.Warned:
		badge = row.Badge(sketch.VerdictStyle(drive), wording.ShortVerdict(drive))
	default:
		badge = row.Badge(sketch.VerdictStyle(drive), wording.Verdict(drive))
	}
	end := row.W - row.MeasureLine(badge)
	row.WriteLine(end, 0, badge)
	return row.Sub(1, 0, end-2, 1)
}

// stepped is a screen whose trail of steps has shorter forms, longest first.
type stepped interface{ ShortTrails() []canvas.Line }

// titles gives the header's middle, from the fullest wording to the shortest, and the drive to judge, if any.
func (a *app) titles() (choices []canvas.Line, drive *model.Result, isTrail bool) {
	doc, title := a.env.Doc, canvas.Text(canvas.Accent, a.top().Title())
	titled := func(subject text.Text) canvas.Line {
		return slices.Clone(title).Add(canvas.Normal, canvas.Plain("  ")).Add(canvas.Normal, subject)
	}
	_, isWhole := a.screens.fromWork()[0].Screen.(screen.WholeWindow) // the welcome shows another drive than that in hand
	if isWhole || a.screens.isHelpOnNoDrive() {
		return []canvas.Line{title}, nil, false
	}
	drive = a.viewed()
	choices = []canvas.Line{nil, titled(wording.BeltAndWidth(drive)), title}
	if headed, is := a.headed(); is {
		choices[1], drive = headed.Header()
		if steps, is := headed.(stepped); is {
			choices = slices.Insert(choices, 2, steps.ShortTrails()...)
		}
		return choices, drive, choices[1] != nil
	}
	if name := doc.Design().Name; name != "" && drive == doc.Result() {
		choices[0] = titled(wording.OfDesign(name))
	}
	return choices, drive, false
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
