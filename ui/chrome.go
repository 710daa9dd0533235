package ui

import (
	"slices"

	"pitchline/model"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

func (a *app) verdictLine() canvas.Line {
	if a.stale {
		return canvas.Text(canvas.Caution, "STALE")
	}
	if f, finding := a.top().(*finder); finding && f.highlighted() == nil {
		return nil
	}
	r := a.viewed()
	return canvas.Text(sketch.VerdictStyle(r), report.Verdict(r))
}

func (a *app) drawHeader(row canvas.Area) {
	verdict := a.verdictLine()
	end := row.W - row.MeasureLine(verdict) - 1
	row.WriteLine(end, 0, verdict)
	left := row.Sub(1, 0, end-2, 1)
	x := left.Write(0, 0, canvas.Strong, "Pitchline  ")
	for _, title := range a.headerChoices() {
		if x+left.MeasureLine(title) <= left.W {
			left.WriteLine(x, 0, title)
			return
		}
	}
}

// headerChoices gives the header's middle, from the fullest wording to the shortest.
func (a *app) headerChoices() []canvas.Line {
	title := canvas.Text(canvas.Accent, a.top().title())
	if w, walking := a.top().(*walk); walking {
		return []canvas.Line{w.crumbs(), title}
	}
	if _, finding := a.top().(*finder); finding {
		return []canvas.Line{title}
	}
	r := a.viewed()
	belt := report.BeltName(r.Belt) + ", " + report.Width(r)
	choices := []canvas.Line{slices.Clone(title).Add(canvas.Normal, "  "+belt), title}
	if name := a.design.Name; name != "" && r == a.result {
		choices = slices.Insert(choices, 0, slices.Clone(title).Add(canvas.Normal, "  "+name))
	}
	return choices
}

// drawFooter names as many of the screen's keys as fit, and always the ways out.
func (a *app) drawFooter(row canvas.Area) {
	entry := func(b binding) canvas.Line {
		return canvas.Text(canvas.Accent, " "+b.Help().Key).Add(canvas.Normal, " "+b.Help().Desc+" ")
	}
	var always canvas.Line
	bindings := a.bindings()
	for _, b := range bindings {
		if b.rank == alwaysShown {
			always = append(always, entry(b)...)
		}
	}
	x, room := 0, row.W-row.MeasureLine(always)
	for _, b := range bindings {
		if line := entry(b); b.rank == shownIfRoom && x+row.MeasureLine(line) <= room {
			x = row.WriteLine(x, 0, line)
		}
	}
	row.WriteLine(x, 0, always)
}

// drawNotice covers the foot of the screen, so that a long message is never cut.
func (a *app) drawNotice(area canvas.Area) {
	if a.notice.text == "" {
		return
	}
	lines := area.Sub(0, 0, area.W-2, 1).Paragraph(a.notice.style, a.notice.text)
	band := area.Rows(max(area.H-len(lines), 0), len(lines))
	for y := range band.H {
		for x := range band.W {
			band.Put(x, y, canvas.Normal, ' ')
		}
	}
	band.Sub(1, 0, band.W-2, band.H).WriteLines(lines)
}

// outcome is what a list row says of the drive that its choice would give.
func outcome(r *model.Result) (capacity, safety string, verdict canvas.Run) {
	if r == nil {
		return "-", "", canvas.Run{Text: "n/a", Style: canvas.Quiet}
	}
	if r.Safety.Known {
		safety = "safety " + r.ShowSafety(r.Safety)
	}
	return report.Capacity(r), safety, canvas.Run{Text: report.ShortVerdict(r), Style: sketch.VerdictStyle(r)}
}
