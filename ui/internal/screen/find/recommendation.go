package find

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/jobs"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// recommendation tells of a drive in the words of the machine's questions.
func (f *finder) recommendation(area canvas.Area, r *model.Result) []canvas.Line {
	answers, parts := f.answerRows(), f.partRows(r)
	indent := 0
	for _, row := range slices.Concat(answers, parts) {
		indent = max(indent, area.Measure(row[0])+2)
	}
	labelled := func(rows [][2]text.Text) (lines []canvas.Line) {
		for _, row := range rows {
			lines = append(lines, area.Wrap(canvas.Run{Text: area.Padded(row[0], indent), Style: canvas.Quiet}, canvas.Normal, row[1])...)
		}
		return lines
	}
	order := r.Order()
	if order == nil {
		order = wording.BeltAndWidth(r)
	}
	blocks := [][]canvas.Line{area.Paragraph(canvas.Strong, order), verdictLines(area, r), labelled(answers), labelled(parts)}
	if assumed := text.Join(" ", f.assumed(), wording.Assumptions(r)); area.Say(assumed) != "" {
		blocks = append(blocks, area.Paragraph(canvas.Normal, assumed))
	}
	lines := slices.Concat(blocks...)
	if len(lines)+len(blocks)-1 > area.H {
		return lines
	}
	lines = nil
	for _, block := range blocks {
		lines = append(append(lines, block...), nil)
	}
	return lines[:len(lines)-1]
}

// verdictLines say that the belt holds only if nothing speaks against it.
func verdictLines(area canvas.Area, r *model.Result) (lines []canvas.Line) {
	style := sketch.VerdictStyle(r)
	if wording.OutcomeOf(r) == wording.Passed {
		lines = area.Paragraph(style, text.New("This belt holds."))
	}
	if teeth, cords, power := r.Use(); r.LoadChecked() {
		lines = append(lines, bench.LoadBar(area, max(teeth.Value, cords.Value, power.Value), style))
	}
	for _, finding := range r.Findings {
		if finding.Level >= model.Warn {
			word := canvas.Run{Text: canvas.Spaced(wording.LevelWord(finding.Level)), Style: sketch.StyleOf(finding.Level)}
			lines = append(lines, area.Wrap(word, canvas.Normal, finding.Message)...)
		}
	}
	return lines
}

// answerRows are the answers, and the assumptions that the user has changed.
func (f *finder) answerRows() (rows [][2]text.Text) {
	for _, topic := range f.machine.Topics() {
		if _, isQuestion := f.question(topic.Key); isQuestion || !f.isAssumed(topic.Key) {
			rows = append(rows, [2]text.Text{topic.Label, f.field(jobs.Input(topic.Key)).Value})
		}
	}
	return rows
}

// partRows say what the machine needs beside the belt.
func (f *finder) partRows(r *model.Result) [][2]text.Text {
	shown := func(key model.FigureKey) text.Text { return model.FigureFor(key).Shown(r) }
	rows := [][2]text.Text{{text.New("Pulleys"), pulleys(r)}}
	add := func(label, value text.Text) { rows = append(rows, [2]text.Text{label, value}) }
	if f.showsStretch() && has(r, model.FigurePositionError) {
		add(text.New("Stretch"), text.New("{stretch}; other errors add to it", shown(model.FigurePositionError)))
	}
	if pitch := model.FigureFor(model.FigurePitchError).Of(r); r.Design.MaxStretch.Known && pitch.Exceeds(r.Design.MaxStretch.Value) {
		add(text.New("Pitch"), text.New("±{error} over the stroke, unless it is calibrated", shown(model.FigurePitchError)))
	}
	if has(r, model.FigureWindUp) {
		add(text.New("Wind-up"), shown(model.FigureWindUp))
	}
	switch {
	case has(r, model.FigureServoRMS):
		if !r.Design.Kind.MovesMass() {
			add(text.New("Centres"), wording.Amount(units.Length, r.Center))
		}
		add(text.New("Motor"), motorNeeds(r))
		if has(r, model.FigureHoldingTorque) && r.Design.Kind == model.LinearAxis {
			add(text.New("Brake"), text.New("must hold {torque} at the motor", shown(model.FigureHoldingTorque)))
		}
	case r.Design.Kind.MovesMass():
		add(text.New("Motor"), text.New("{power} at {speed}", text.Terms{"power": shown(model.FigureMotorPower), "speed": shown(motorSpeed(r))}))
	default:
		add(text.New("Which gives"), text.New("{speed}, with the shafts {distance} apart", text.Terms{
			"speed": shown(model.FigureOutRPM), "distance": wording.Amount(units.Length, r.Center),
		}))
	}
	return rows
}

func has(r *model.Result, key model.FigureKey) bool { return model.FigureFor(key).Of(r).Known }

// motorSpeed is the figure that counts a gear in, where the drive has it.
func motorSpeed(r *model.Result) model.FigureKey {
	if has(r, model.FigureServoSpeed) {
		return model.FigureServoSpeed
	}
	return model.FigureMotorRPM
}

// motorNeeds is what a motor must give over the cycle.
func motorNeeds(r *model.Result) text.Text {
	shown := func(key model.FigureKey) text.Text { return model.FigureFor(key).Shown(r) }
	return text.New("torque {peak} peak, {rms} RMS, up to {speed}", text.Terms{
		"peak": shown(model.FigureServoPeak), "rms": shown(model.FigureServoRMS), "speed": shown(model.FigureServoSpeed),
	})
}

func pulleys(r *model.Result) text.Text {
	var teeth []int
	var sizes []text.Text
	for _, wheel := range r.Wheels {
		if wheel.Teeth > 0 {
			teeth, sizes = append(teeth, wheel.Teeth), append(sizes, wording.ToothCount(wheel.Teeth))
		}
	}
	size, source := text.And(sizes...), text.New("partly made to order")
	if len(teeth) > 1 && slices.Min(teeth) == slices.Max(teeth) {
		size = text.Join(" × ", text.Count(len(teeth)), sizes[0])
	}
	switch r.SpecialPulleys() {
	case 0:
		source = text.New("from stock")
	case len(teeth):
		source = text.New("made to order")
	}
	return text.Join(", ", size, source)
}
