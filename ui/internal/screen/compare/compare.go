// Package compare sets the pinned drives side by side.
package compare

import (
	"slices"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/lipgloss/table"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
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

// New shows the pins.
func New(env screen.Env) screen.Screen {
	c := &compare{env: env}
	c.Name, c.Lines = text.New("Compare"), c.lines
	return c
}

func (c *compare) selected() int { return min(c.cursor, len(c.env.Doc.Pins())-1) }

func (c *compare) Highlighted() *model.Result {
	if at := c.selected(); at >= 0 {
		return c.env.Doc.Pins()[at]
	}
	return nil
}

func (c *compare) Keys() []keys.Binding {
	r := c.Highlighted()
	if r == nil {
		return []keys.Binding{keys.Bind(keys.Char('p'), "pin the workbench's drive", c.env.TogglePin)}
	}
	return append([]keys.Binding{
		keys.BindPair(keys.LeftRight, "drive", func(by int) { c.cursor = keys.Cycle(c.selected(), by, len(c.env.Doc.Pins())) }),
		keys.Bind(keys.Enter, "take", func() { c.env.Adopt(r.ByCenters()) }),
		keys.Bind(keys.Char('p'), "unpin", c.env.TogglePin), keys.Bind(keys.Char('g'), "chart", c.env.Opener(screen.Chart)),
	}, c.Model.Keys()...)
}

// better says which way a figure is better, if any.
type better float64

const lessIsBetter, neither, moreIsBetter better = -1, 0, 1

// row is a row of the table.
type row struct {
	label  text.Text
	show   func(*model.Result) text.Text
	value  func(*model.Result) model.Number
	better better
}

func figureRow(key model.FigureKey, b better) row {
	figure := model.FigureFor(key)
	return row{figure.Title(), figure.Shown, figure.Of, b}
}

func (r row) labelled(label text.Phrase) row {
	r.label = label
	return r
}

func figureRows() []row {
	power := func(r *model.Result) model.Number { return r.PowerOf(r.Capacity) }
	return []row{
		{text.New("Width"), wording.Width, func(r *model.Result) model.Number { return model.Known(r.Width.MM) }, lessIsBetter},
		{label: text.New("Teeth"), show: wording.Teeth},
		figureRow(model.FigureCenter, neither).labelled("Centres"),
		figureRow(model.FigureSize, lessIsBetter),
		figureRow(model.FigureCapacity, moreIsBetter),
		{
			text.Join("", canvas.Plain("  "), text.New("as power")),
			func(r *model.Result) text.Text { return wording.Amount(units.Power, power(r)) }, power, moreIsBetter,
		},
		figureRow(model.FigureSafety, moreIsBetter),
		figureRow(model.FigureShaftLoadMax, lessIsBetter).labelled("Max shaft load"),
		figureRow(model.FigureBeltMass, lessIsBetter),
		{label: text.New("Order code"), show: func(r *model.Result) text.Text { return r.OrderText() }},
	}
}

// isBest counts figures that look the same as equal.
func (r row) isBest(area canvas.Area, pin *model.Result, among []*model.Result) bool {
	if r.better == neither || len(among) < 2 || !r.value(pin).Known {
		return false
	}
	return !slices.ContainsFunc(among, func(other *model.Result) bool {
		return r.value(other).Known && area.Say(r.show(other)) != area.Say(r.show(pin)) && float64(r.better)*(r.value(other).Value-r.value(pin).Value) > 0
	})
}

// column is one drive's cells.
func (c *compare) column(area canvas.Area, at int) []canvas.Run {
	pins := c.env.Doc.Pins()
	pin := pins[at]
	name := canvas.Run{Text: text.Join(" ", text.Count(at+1), wording.BeltName(pin.Belt)), Style: canvas.Strong}
	if at == c.selected() {
		name = canvas.Run{Text: text.Join("", canvas.Plain(">"), name.Text), Style: canvas.Selected}
	}
	cells := []canvas.Run{name, {Text: wording.Verdict(pin), Style: sketch.VerdictStyle(pin)}}
	for _, r := range figureRows() {
		switch shown := canvas.Plain(area.Say(r.show(pin))); {
		case shown == "":
			cells = append(cells, canvas.Run{Text: canvas.Plain("-")})
		case r.isBest(area, pin, pins):
			cells = append(cells, canvas.Run{Text: shown + " *", Style: canvas.Good})
		default:
			cells = append(cells, canvas.Run{Text: shown})
		}
	}
	return cells
}

func (c *compare) lines(area canvas.Area) []canvas.Line {
	count := len(c.env.Doc.Pins())
	if count == 0 {
		return area.Paragraph(canvas.Normal, text.New("Nothing is pinned. Press p on the workbench or on a search result to pin up to four drives."))
	}
	labels := wording.Titles("Belt", "Verdict")
	for _, r := range figureRows() {
		labels = append(labels, r.label)
	}
	const leastWidth, mostWidth = 14, 36
	labelWidth := area.Widest(labels...) + 1
	shown := min(max((area.W-labelWidth)/leastWidth, 1), count)
	first, width := max(c.selected()-shown+1, 0), min((area.W-labelWidth)/shown, mostWidth)
	rows := make([][]string, len(labels))
	for y, label := range labels {
		rows[y] = []string{area.Say(label)}
	}
	for at := first; at < first+shown; at++ {
		for y, cell := range c.column(area, at) {
			rows[y] = append(rows[y], area.Render(area.Sub(0, 0, width-1, 1).Paragraph(cell.Style, cell.Text)...))
		}
	}
	grid := table.New().Rows(rows...).BorderTop(false).BorderLeft(false).BorderRight(false).BorderColumn(false).Border(lipgloss.HiddenBorder()).
		StyleFunc(func(_, column int) lipgloss.Style {
			if column == 0 {
				return area.Theme().Style(canvas.Normal).Width(labelWidth)
			}
			return area.Theme().Style(canvas.Normal).Width(width)
		})
	return append(area.Read(grid.Render()), canvas.Text(canvas.Quiet, text.New("* best in its row")))
}
