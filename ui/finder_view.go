package ui

import (
	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// rows starts with the titles.
func (f *finder) rows() []row {
	system := f.app.design.Units
	length := units.Length.Symbol(system)
	cells := [][]string{{"Belt", "b " + length, "Teeth", "a " + length, "Safety"}}
	for _, r := range f.answer.drives {
		if !r.Force.Known {
			cells[0][4] = "Carries"
		}
		cells = append(cells, []string{f.app.theme.Charset.Line(report.BeltName(r.Belt)), report.Number(units.Length, model.Known(r.Width.MM), system),
			report.Teeth(r), units.Length.Of(r.Center.Value).Number(system), report.SafetyOrCapacity(r)})
	}
	lines := plaintext.SpacedTable(cells, 1)
	rows := []row{{text: lines[0]}}
	for i, r := range f.answer.drives {
		marks := canvas.Run{Text: sketch.MarkOf(r.Verdict()), Style: sketch.VerdictStyle(r)}
		if f.app.pinOf(r) >= 0 {
			marks.Text += " p"
		}
		rows = append(rows, row{text: lines[i+1], tail: marks, choose: f.take, preview: func() { f.onResults = true }})
	}
	return rows
}

func (f *finder) draw(area canvas.Area) {
	jobWidth := min(30+max(area.W-80, 0)/4, 40)
	job, results := area.Sub(0, 0, jobWidth, area.H), area.Sub(jobWidth-1, 0, area.W-jobWidth+1, area.H)
	if area.W < 80 {
		jobHeight := area.H/2 + 1
		if f.onResults {
			jobHeight = 3
		}
		job, results = area.Rows(0, jobHeight), area.Rows(jobHeight-1, area.H-jobHeight+1)
	}
	if r := f.highlighted(); r != nil && results.H >= 16 {
		height := 6 + min(max(results.H-28, 0), 14)
		f.drawDetail(results.Rows(results.H-height, height), r)
		results = results.Rows(0, results.H-height+1)
	}
	job.Panel("Job", moreHint(f.form.draw(job.Frame(), !f.onResults)))
	f.drawResults(results)
	if f.onResults {
		drawHint(area, "b belt width, a centres; ? has a warning; p is pinned")
	} else {
		drawHint(area, f.form.current().help)
	}
}

func (f *finder) drawResults(area canvas.Area) {
	inner, found, more := area.Frame(), f.answer, false
	title := "Best drive of " + report.Plural(len(found.drives), "belt")
	switch rows := f.rows(); {
	case found.err != nil:
		inner.WriteLines(inner.Paragraph(canvas.Bad, found.err.Error()))
	case found.advice.Message != nil:
		inner.WriteLines(inner.Paragraph(canvas.Normal, found.advice.Message.In(f.app.design.Units)))
	case len(found.drives) > 0:
		if assumed := inner.Paragraph(canvas.Normal, report.Assumptions(found.drives[0])); found.drives[0].Assumptions() != nil && inner.H > len(assumed)+3 {
			inner.Rows(inner.H-len(assumed), len(assumed)).WriteLines(assumed)
			inner = inner.Rows(0, inner.H-len(assumed))
		}
		inner.Write(2, 0, canvas.Quiet, plaintext.Cut(rows[0].text, inner.W-2))
		f.list.fill(rows[1:])
		more = f.list.draw(inner.Rows(1, inner.H-1), f.onResults) > f.list.top+inner.H-1
	}
	switch {
	case f.stale:
		title = "Stale"
	case f.cancel != nil && f.waits:
		title = "Waiting for other searches…"
	case f.cancel != nil:
		title = "Searching…"
	case len(found.drives) == 0:
		title = "No drive"
	case f.opened != "":
		title = report.Plural(len(found.drives), "drive") + " on this belt"
	}
	area.Panel(title, moreHint(more))
}

func (f *finder) drawDetail(area canvas.Area, r *model.Result) {
	inner := area.Frame()
	show := func(key model.FigureKey) string { return model.FigureFor(key).Show(r, r.Design.Units) }
	lines := append(inner.Paragraph(canvas.Strong, r.OrderCode()),
		inner.Flow(labelled("Carries", report.Capacity(r)), labelled("size", show(model.FigureSize)), labelled("shaft max", show(model.FigureShaftLoadMax)))...)
	if r.Verdict() == model.Warn {
		lines = append(lines, canvas.Text(canvas.Caution, "WARN "+string(r.Findings[0].Rule)))
	}
	inner.WriteLines(lines)
	if inner.H > len(lines)+4 {
		sketch.Draw(inner.Rows(len(lines), inner.H-len(lines)), r, sketch.Whole(r))
	}
}
