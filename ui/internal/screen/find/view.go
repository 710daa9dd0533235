package find

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/widget/table"
	"pitchline/ui/internal/wording"
)

// places are those of the panels, and of the parts within the job and the results.
type places struct {
	job, picture, form, prompt     canvas.Area
	results, list, remarks, detail canvas.Area
}

// roomForBoth is the width from which all columns of the results fit beside the job.
const roomForBoth = 110

func (f *finder) place(area canvas.Area) (at places) {
	const leastForResults = 39 // a belt's name and its safety
	jobWidth := min(min(30+max(area.W-80, 0)/4, 36)+f.form.Excess(), area.W-leastForResults)
	at.job, at.results = area.Sub(0, 0, jobWidth, area.H), area.Sub(jobWidth-1, 0, area.W-jobWidth+1, area.H)
	if area.W < 80 {
		jobHeight := area.H/2 + 1
		if f.onResults {
			jobHeight = 3
		}
		at.job, at.results = area.Rows(0, jobHeight), area.Rows(jobHeight-1, area.H-jobHeight+1)
	} else if f.onResults && area.W < roomForBoth {
		at.job, at.results = canvas.Area{}, area
	}
	if at.job.W > 0 {
		f.placeInJob(&at)
	}
	if r := f.Highlighted(); r != nil && at.results.H >= 16 {
		height := max(6, len(detailLines(at.results.Inner(), r))+2) + min(max(at.results.H-28, 0), 14)
		at.detail, at.results = at.results.Rows(at.results.H-height, height), at.results.Rows(0, at.results.H-height+1)
	}
	inner := at.results.Inner()
	at.list = inner.Rows(1, inner.H-1)
	if lines := len(f.remarkLines(inner)); lines > 0 && inner.H > lines+3 {
		at.list, at.remarks = inner.Rows(1, inner.H-1-lines), inner.Rows(inner.H-lines, lines)
	}
	return at
}

// placeInJob gives up the picture first, and then rows of the form, which scrolls.
func (f *finder) placeInJob(at *places) {
	at.form = at.job.Inner()
	if f.machine == nil {
		return
	}
	promptHeight := 0 // the same for every field, so that the rows stay where they are
	for _, topic := range f.machine.Topics() {
		promptHeight = max(promptHeight, len(f.prompt(at.form, topic.Key)))
	}
	rows := len(f.front) + 2
	if height := pictureHeight(at.form.H-rows-promptHeight, 9); !f.showsMore && height > 0 {
		at.picture, at.form = at.form.Rows(0, height), at.form.Rows(height, at.form.H-height)
	}
	if at.form.H >= promptHeight+4 {
		formHeight := at.form.H - promptHeight
		if !f.showsMore {
			formHeight = min(formHeight, rows+3) // with room for a problem
		}
		at.form, at.prompt = at.form.Rows(0, formHeight), at.form.Rows(formHeight, promptHeight)
	}
}

func (f *finder) lay(area canvas.Area) {
	f.bringForward()
	f.form.Fill(area, f.fields())
	if f.focus != "" {
		f.form.GoTo(f.focus)
		f.focus = ""
	}
	at := f.place(area)
	if at.job.W > 0 {
		f.form.Fit(at.form)
	}
	f.list.Blurred = !f.onResults
	var rows []list.Row
	f.titles, rows = f.rows(at.list)
	f.list.Lay(at.list, rows)
}

// remarkLines say why the first drive is first, and what the ratings assume.
func (f *finder) remarkLines(area canvas.Area) []canvas.Line {
	if len(f.answer.drives) == 0 {
		return nil
	}
	first := f.answer.drives[0]
	lines := area.Paragraph(canvas.Accent, model.WhyFirst(f.answer.job, first))
	if ours := f.assumed(); ours != nil && f.onResults {
		lines = append(lines, area.Paragraph(canvas.Normal, ours)...)
	}
	if first.Assumptions() != nil {
		lines = append(lines, area.Paragraph(canvas.Normal, wording.Assumptions(first))...)
	}
	return lines
}

func (f *finder) rows(area canvas.Area) (titles text.Text, rows []list.Row) {
	const cursorAndMarks = 6
	drives := f.answer.drives
	outputTitle, output := wording.OutputTitle(f.answer.job), func(r *model.Result) text.Text { return wording.Output(f.answer.job, r) }
	if job := f.answer.job; job.Design.Kind.MovesMass() {
		outputTitle, output = text.New("Motor"), func(r *model.Result) text.Text { return model.FigureFor(motorSpeed(r)).Shown(r) }
	} else if job.OutRPM.Known {
		outputTitle, output = text.New("Speed"), model.FigureFor(model.FigureOutRPM).Shown
	}
	strength := text.New("Safety")
	if len(drives) > 0 && !drives[0].Force.Known {
		strength = text.New("Carries")
	}
	place := table.Of(text.New("Centres"), drives, func(r *model.Result) text.Text { return units.Length.Of(r.Center.Value) }).Numbers().Spared(5)
	if f.showsStretch() && f.answer.job.Design.Kind == model.LinearAxis { // its centres are much the same for every belt
		place = table.Of(text.New("Stretch"), drives, model.FigureFor(model.FigurePositionError).Shown).Numbers().Spared(2)
	}
	lines := table.Lines(area, area.W-cursorAndMarks,
		table.Of(text.New("Belt"), drives, func(r *model.Result) text.Text { return wording.BeltName(r.Belt) }),
		table.Of(text.New("Width"), drives, wording.Width).Numbers().Spared(1),
		table.Of(text.New("Teeth"), drives, wording.Teeth).Numbers().Spared(4),
		table.Of(outputTitle, drives, output).Numbers().Spared(3),
		place,
		table.Of(strength, drives, wording.SafetyOrCapacity).Numbers(),
		table.Of(text.New("Stock"), drives, wording.StockParts).Spared(2))
	for i, r := range f.answer.drives {
		marks := sketch.MarkOf(r.Verdict())
		if r.Verdict() >= model.Warn {
			marks = " " + marks // "none?" would read as a doubt about the stock
		}
		if f.Doc.PinOf(r) >= 0 {
			marks += " p"
		}
		rows = append(rows, list.Row{Text: lines[i+1], Suffix: canvas.Run{Text: marks, Style: sketch.VerdictStyle(r)}, Choose: f.pick, Preview: f.toList})
	}
	return lines[0], rows
}

func (f *finder) View(area canvas.Area) {
	if f.isChoosing {
		f.drawChoices(area)
		return
	}
	if f.isAtEnding() {
		f.drawEnding(area)
		return
	}
	at := f.place(area)
	if at.detail.H > 0 {
		drawDetail(at.detail.Frame(), f.Highlighted())
	}
	if at.job.W > 0 {
		f.drawJob(at)
	}
	f.drawResults(at)
	if f.onResults {
		area.Hint(text.New("Stock: what need not be made to order; ? has a warning; p is pinned"))
	} else {
		area.Hint(f.form.Current().Help)
	}
}

func (f *finder) drawJob(at places) {
	at.job.Panel(text.New("Job"), canvas.More(f.form.HasMore()))
	if at.picture.H > 0 {
		drawPicture(at.picture, f.machine)
	}
	f.form.View(at.form, !f.onResults)
	if at.prompt.H > 0 && !f.onResults {
		at.prompt.WriteLines(f.prompt(at.prompt, f.form.Current().Key))
	}
}

func (f *finder) drawResults(at places) {
	inner := at.results.Panel(f.resultsTitle(), canvas.More(f.list.HasMore()))
	switch found := f.answer; {
	case len(f.unanswered()) > 0:
		inner.WriteLines(inner.Paragraph(canvas.Normal, f.stillOpen()))
	case found.err != nil:
		inner.WriteLines(inner.Paragraph(canvas.Bad, text.Of(found.err)))
	case found.advice.Message != nil:
		inner.WriteLines(inner.Paragraph(canvas.Normal, found.advice.Message))
	case len(found.drives) > 0:
		inner.Write(2, 0, canvas.Quiet, f.titles)
		f.list.View(at.list)
		if at.remarks.H > 0 {
			at.remarks.WriteLines(f.remarkLines(at.remarks))
		}
	}
}

func (f *finder) resultsTitle() text.Text {
	switch count := len(f.answer.drives); {
	case len(f.unanswered()) > 0:
		return text.New("No answer yet")
	case f.isStale:
		return text.New("Stale")
	case f.running != nil && f.running.waits:
		return text.New("Waiting for other searches…")
	case f.running != nil:
		return text.New("Searching…")
	case count == 0:
		return text.New("No drive")
	case f.opened != "":
		return text.Plural(count, "{count} drive on this belt", "{count} drives on this belt")
	default:
		return text.Plural(count, "Best drive of {count} belt", "Best drive of {count} belts")
	}
}

func detailLines(area canvas.Area, r *model.Result) []canvas.Line {
	lines := append(area.Paragraph(canvas.Strong, r.OrderText()),
		area.Flow(canvas.Labelled("Carries", wording.Capacity(r)),
			bench.Figure(r, "size", model.FigureSize), bench.Figure(r, "shaft load", model.FigureShaftLoadMax))...)
	if has(r, model.FigureServoRMS) {
		lines = append(lines, area.Wrap(canvas.Run{Text: canvas.Spaced(text.New("Motor")), Style: canvas.Quiet}, canvas.Normal, motorNeeds(r))...)
		lines = append(lines, area.Flow(bench.Figure(r, "Stretch", model.FigurePositionError), bench.Figure(r, "load inertia", "servo_load_inertia_kg_m2"))...)
	} else if r.Design.Kind.MovesMass() {
		lines = append(lines, area.Flow(bench.Figure(r, "Motor", model.FigureMotorRPM),
			bench.Figure(r, "torque", model.FigureMotorTorque), bench.Figure(r, "inertia", model.FigureInertia))...)
	}
	if d := &r.Design; d.MoveTime.Known && d.Kind.MovesMass() {
		lines = append(lines, area.Flow(canvas.Labelled("Top speed", wording.Amount(units.Speed, d.InUse(model.KeySpeed))),
			canvas.Labelled("acceleration", wording.Amount(units.Acceleration, d.InUse(model.KeyAccel))))...)
	}
	if r.Verdict() == model.Warn {
		lines = append(lines, canvas.Text(canvas.Caution, text.Join(" ", wording.LevelWord(model.Warn), canvas.Plain(r.Findings[0].Rule))))
	}
	return lines
}

func drawDetail(area canvas.Area, r *model.Result) {
	lines := detailLines(area, r)
	area.WriteLines(lines)
	if area.H > len(lines)+4 {
		sketch.Draw(area.Rows(len(lines), area.H-len(lines)), r, sketch.Whole(r))
	}
}
