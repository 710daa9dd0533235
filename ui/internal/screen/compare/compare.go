// Package compare sets the drive in hand and the pinned ones side by side.
package compare

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog/reader"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

type compare struct {
	reader.Model
	env    screen.Env
	cursor int
}

// New starts on the first pin.
func New(env screen.Env) screen.Screen {
	c := &compare{env: env}
	c.Name, c.Lines = text.New("Compare"), c.lines
	c.cursor = len(c.drives()) - len(env.Doc.Pins())
	return c
}

// drives are the pins, after the drive in hand unless that is one of them.
func (c *compare) drives() []*model.Result {
	doc := c.env.Doc
	if !doc.HasWork() || doc.PinOf(doc.Result()) >= 0 {
		return doc.Pins()
	}
	return slices.Insert(doc.Pins(), 0, doc.Result())
}

func (c *compare) selected() int { return min(c.cursor, len(c.drives())-1) }

func (c *compare) Highlighted() *model.Result {
	if at := c.selected(); at >= 0 {
		return c.drives()[at]
	}
	return nil
}

func (c *compare) Keys() []keys.Binding {
	r := c.Highlighted()
	if r == nil {
		return []keys.Binding{keys.Bind(keys.Char('p'), "pin the workbench's drive", c.env.TogglePin)}
	}
	pin := keys.Bind(keys.Char('p'), "unpin", c.env.TogglePin)
	if c.env.Doc.PinOf(r) < 0 {
		pin.Help = "pin"
	}
	return append([]keys.Binding{
		keys.BindPair(keys.LeftRight, "drive", func(by int) { c.cursor = keys.Cycle(c.selected(), by, len(c.drives())) }),
		keys.Bind(keys.Enter, "take", func() { c.take(r) }), pin, keys.Bind(keys.Char('g'), "chart", c.env.Opener(screen.Chart)),
	}, c.Model.Keys()...)
}

func (c *compare) take(r *model.Result) {
	if r == c.env.Doc.Result() {
		c.env.Adopt(r.Design)
	} else {
		c.env.Adopt(r.ByCenters())
	}
}

// name has a pin's number, and = for the drive in hand.
func (c *compare) name(r *model.Result) text.Text {
	doc := c.env.Doc
	switch pin := doc.PinOf(r); {
	case pin < 0:
		return text.Join(" ", canvas.Plain("="), wording.BeltName(r.Belt))
	case pin == doc.PinOf(doc.Result()):
		return text.Join(" ", text.Join("", canvas.Plain("="), text.Count(pin+1)), wording.BeltName(r.Belt))
	default:
		return text.Join(" ", text.Count(pin+1), wording.BeltName(r.Belt))
	}
}

func broken(r *model.Result) []model.Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f model.Finding) bool { return f.Level < model.Warn })
}

// verdict names the rules that a drive breaks.
func verdict(r *model.Result) text.Text {
	var rules []text.Text
	for _, finding := range broken(r) {
		rules = append(rules, finding.Heading())
	}
	if rules == nil {
		return wording.Verdict(r)
	}
	return text.Join(" ", wording.ShortVerdict(r), text.Join(", ", slices.Compact(rules)...))
}

// column is one drive's cells.
func (c *compare) column(area canvas.Area, drives []*model.Result, at int) []canvas.Run {
	drive := drives[at]
	name := canvas.Run{Text: c.name(drive), Style: canvas.Strong}
	if at == c.selected() {
		name = canvas.Run{Text: text.Join(" ", canvas.Plain(">"), name.Text), Style: canvas.Selected}
	}
	cells := []canvas.Run{name, {Text: verdict(drive), Style: sketch.VerdictStyle(drive)}}
	for _, r := range figureRows() {
		switch shown := canvas.Plain(area.Say(r.show(drive))); {
		case shown == "":
			cells = append(cells, canvas.Run{Text: canvas.Plain("-")})
		case r.isBest(area, drive, drives):
			cells = append(cells, canvas.Run{Text: shown + " *", Style: canvas.Good})
		default:
			cells = append(cells, canvas.Run{Text: shown})
		}
	}
	return cells
}

func (c *compare) lines(area canvas.Area) (lines []canvas.Line) {
	if len(c.env.Doc.Pins()) == 0 {
		lines = area.Paragraph(canvas.Normal, text.New("Nothing is pinned. Press p on the workbench or on a search result to pin up to four drives."))
	}
	r := c.Highlighted()
	if r == nil {
		return lines
	}
	lines = append(lines, c.table(area)...)
	for _, f := range broken(r) {
		lines = append(lines, area.Wrap(canvas.Run{Text: sketch.MarkOf(f.Level) + " ", Style: sketch.StyleOf(f.Level)}, canvas.Normal, f.Message)...)
	}
	return lines
}

// table has as many drives as fit, with the selected one among them.
func (c *compare) table(area canvas.Area) (lines []canvas.Line) {
	const leastWidth, mostWidth = 12, 36
	labels, drives := wording.Titles("Belt", "Verdict"), c.drives()
	for _, r := range figureRows() {
		labels = append(labels, r.label)
	}
	labelWidth := area.Widest(labels...) + 1
	shown := min(max((area.W-labelWidth)/leastWidth, 1), len(drives))
	first, width := max(c.selected()-shown+1, 0), min((area.W-labelWidth)/shown, mostWidth)
	gap := 1
	if width > leastWidth+2 { // else two order codes read as one
		gap = 3
	}
	var columns [][]canvas.Run
	for at := first; at < first+shown; at++ {
		columns = append(columns, c.column(area, drives, at))
	}
	for y, label := range labels {
		row := []canvas.Line{canvas.Text(canvas.Quiet, label)}
		for x, column := range columns {
			for i, part := range area.Sub(0, 0, width-gap, 1).Paragraph(column[y].Style, column[y].Text) {
				if i == len(row) {
					row = append(row, nil)
				}
				row[i] = append(row[i].Add(canvas.Normal, area.Padded(nil, labelWidth+x*width-area.MeasureLine(row[i]))), part...)
			}
		}
		lines = append(lines, row...)
	}
	legend := []canvas.Line{canvas.Text(canvas.Quiet, text.New("= in hand")), canvas.Text(canvas.Quiet, text.New("* best in its row"))}
	if shown < len(drives) {
		legend = append(legend, canvas.Text(canvas.Quiet, text.New("←→ more drives")))
	}
	return append(lines, area.Flow(legend...)...)
}
