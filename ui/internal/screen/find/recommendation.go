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
	answers, parts := f.answerRows(), partRows(r)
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
func partRows(r *model.Result) [][2]text.Text {
	shown := func(key model.FigureKey) text.Text { return model.FigureFor(key).Shown(r) }
	rows := [][2]text.Text{{text.New("Pulleys"), pulleys(r)}}
	if !r.Design.Kind.MovesMass() {
		return append(rows, [2]text.Text{text.New("Which gives"), text.New("{speed}, with the shafts {distance} apart", text.Terms{
			"speed": shown(model.FigureOutRPM), "distance": wording.Amount(units.Length, r.Center),
		})})
	}
	return append(rows, [2]text.Text{text.New("Motor"), text.New("{power} at {speed}", text.Terms{
		"power": shown(model.FigureMotorPower), "speed": shown(model.FigureMotorRPM),
	})})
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
