package fitter

import (
	"image"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// In rows.
const (
	largeHeight                           = canvas.LargeHeight + 1 // with its label
	smallSketch, usefulSketch, fullSketch = 4, 7, 8
)

// card is a drive's card as it is laid out for one size. Its lines leave room for the pictures.
type card struct {
	result          *model.Result
	lines           []canvas.Line
	drawing, digits image.Rectangle
}

// layOut gives the words their room first, then the drawing, then the large figures.
func layOut(area canvas.Area, r *model.Result) card {
	const leastBeside, roomy = 60, 30
	mostAlerts := 1
	if area.H >= roomy {
		mostAlerts = 4
	}
	setupRows, tuningRows := wording.CardSetup(r), wording.CardTuning(r)
	labels := []text.Text{wording.LevelWord(model.Fail), wording.LevelWord(model.Warn)}
	for _, row := range slices.Concat(setupRows, tuningRows) {
		labels = append(labels, row[0])
	}
	indent := area.Widest(labels...) + 2
	alerts, setup, tuning := alertLines(area, r, indent, mostAlerts), rowLines(area, setupRows, indent), rowLines(area, tuningRows, indent)

	c := card{result: r, lines: slices.Concat(alerts, setup, tuning)}
	if area.H-len(c.lines) >= largeHeight+fullSketch+2 || area.W < leastBeside {
		c.addDigits(area)
		c.drawing = c.addRoom(area, max(area.H-len(c.lines)-2, smallSketch))
		return c
	}
	width := area.W * 3 / 10
	beside := rowLines(area.Sub(0, 0, area.W-width-2, area.H), setupRows, indent)
	spare := area.H - len(alerts) - len(tuning)
	if spare < max(len(beside), smallSketch) && len(c.lines) <= area.H {
		return c // the words alone fit, and they name the span
	}
	if len(wording.Headliners(r)) > 0 && spare-largeHeight >= max(len(beside), smallSketch) {
		spare -= largeHeight
	}
	height := max(len(beside), smallSketch, min(spare, usefulSketch))
	c.lines = slices.Concat(alerts, beside, make([]canvas.Line, height-len(beside)), tuning)
	c.drawing = image.Rect(area.W-width, len(alerts), area.W, len(alerts)+height)
	c.addDigits(area)
	return c
}

func (c *card) addDigits(area canvas.Area) {
	if len(wording.Headliners(c.result)) > 0 && len(c.lines)+largeHeight <= area.H {
		c.digits = c.addRoom(area, largeHeight)
	}
}

// addRoom adds empty lines for a picture, after a gap if that fits too.
func (c *card) addRoom(area canvas.Area, height int) image.Rectangle {
	if len(c.lines)+height < area.H {
		c.lines = append(c.lines, nil)
	}
	c.lines = append(c.lines, make([]canvas.Line, height)...)
	return image.Rect(0, len(c.lines)-height, area.W, len(c.lines))
}

func alertLines(area canvas.Area, r *model.Result, indent, most int) (lines []canvas.Line) {
	alerts, more := wording.CardAlerts(r, most)
	for i, alert := range alerts {
		prefix, style := canvas.Run{Text: area.Padded(alert.Word, indent), Style: sketch.StyleOf(alert.Level)}, canvas.Normal
		if alert.Level == model.Fail {
			style = canvas.Bad
		}
		if i == len(alerts)-1 && more > 0 {
			alert.Text = text.Join(" ", alert.Text, text.New("F shows {number} more.", text.Count(more)))
		}
		lines = append(lines, wrap(area, prefix, style, alert.Text)...)
	}
	return lines
}

func rowLines(area canvas.Area, rows [][]text.Text, indent int) (lines []canvas.Line) {
	for _, row := range rows {
		lines = append(lines, wrap(area, canvas.Run{Text: area.Padded(row[0], indent), Style: canvas.Strong}, canvas.Normal, row[1])...)
	}
	return lines
}

// wrap hangs a text under the end of its prefix, and keeps each number with its unit.
func wrap(area canvas.Area, prefix canvas.Run, style canvas.Style, t text.Text) (lines []canvas.Line) {
	indent := area.Measure(prefix.Text)
	for _, part := range plaintext.WrapAmounts(area.Say(t), func(line string) bool { return indent+plaintext.Width(line) <= area.W }) {
		lines = append(lines, canvas.Line{prefix}.Add(style, canvas.Plain(part)))
		prefix.Text = area.Padded(nil, indent)
	}
	return lines
}

func (c card) draw(window canvas.Area, scroll int) {
	page := window.Sub(0, -scroll, window.W, len(c.lines))
	within := func(box image.Rectangle) canvas.Area { return page.Sub(box.Min.X, box.Min.Y, box.Dx(), box.Dy()) }
	page.WriteLines(c.lines)
	if !c.drawing.Empty() {
		view := sketch.Whole(c.result)
		view.Marked = c.result.TuningSpan()
		sketch.Draw(within(c.drawing), c.result, view)
	}
	if !c.digits.Empty() {
		drawDigits(within(c.digits), wording.Headliners(c.result))
	}
}

func drawDigits(area canvas.Area, figures []wording.Headliner) {
	const gap = 3
	first := area.W * 2 / 5
	boxes := []canvas.Area{area.Sub(0, 0, first, area.H), area.Sub(first+gap, 0, area.W-first-gap, area.H)}
	for i, figure := range figures {
		if fits := boxes[i].Rows(1, canvas.LargeHeight).Large(canvas.Accent, figure.Quantity.Of(figure.Value.Value).Bare()); fits {
			boxes[i].Write(0, 0, canvas.Strong, text.Join(", ", figure.Label, text.Unit(figure.Quantity)))
		}
	}
}
