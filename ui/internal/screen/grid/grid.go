// Package grid shows the safety of the current belt for each width and each size of the rated pulley.
package grid

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

type grid struct {
	screen.Env
	teeth, column          int // the cursor
	firstTeeth, leftColumn int
	rows, columns          int // in view
}

const labelWidth, remarkHeight = 8, 3

// New starts on the drive in hand.
func New(env screen.Env) screen.Screen {
	r := env.Doc.Result()
	teeth := r.Wheels[r.Rated].Teeth
	column := slices.IndexFunc(r.Cord.Widths, func(w catalog.Width) bool { return w.MM >= r.Width.MM })
	return &grid{Env: env, teeth: teeth, column: column, firstTeeth: max(teeth-6, min(r.MinTeeth()-1, teeth), 1)}
}

func (g *grid) cell(teeth, column int) *model.Result {
	r := g.Doc.Result()
	d := r.WithRatedTeeth(teeth)
	d.Width = model.Known(r.Cord.Widths[min(column, len(r.Cord.Widths)-1)].MM)
	return g.Doc.Rate(d)
}

func (g *grid) Highlighted() *model.Result { return g.cell(g.teeth, g.column) }
func (g *grid) Title() text.Text           { return text.New("Grid") }

func (g *grid) take() {
	if r := g.Highlighted(); r != nil {
		g.Choose(r.Design)
	}
}

func (g *grid) Keys() []keys.Binding {
	return append([]keys.Binding{
		keys.Bind(keys.Enter, "take", g.take),
		keys.BindPair(keys.UpDown, "teeth", func(by int) { g.teeth = max(g.teeth+by, 1) }),
		keys.BindPair(keys.LeftRight, "width", func(by int) { g.column = max(g.column+by, 0) }),
		keys.BindPair(keys.Pages, "ten teeth", func(by int) { g.teeth = max(g.teeth+10*by, 1) }).Ranked(keys.HelpOnly),
	}, g.PinKeys()...)
}

func (g *grid) Update(msg tea.Msg) tea.Cmd {
	refresh, is := msg.(screen.Refresh)
	if !is {
		return nil
	}
	inner, widths, leastCell := refresh.Area.Inner(), len(g.Doc.Result().Cord.Widths), 8
	if !g.Doc.Result().Force.Known {
		leastCell = 12
	}
	g.rows, g.columns = max(inner.H-1-remarkHeight, 1), min((inner.W-labelWidth)/leastCell, widths)
	g.column = min(g.column, widths-1)
	g.firstTeeth = max(min(g.firstTeeth, g.teeth), g.teeth-g.rows+1)
	g.leftColumn = max(min(g.leftColumn, g.column, widths-g.columns), g.column-g.columns+1)
	return nil
}

func (g *grid) View(area canvas.Area) {
	r := g.Doc.Result()
	unit := model.InMakersUnits(r.Belt, text.Unit(units.Length))
	title := text.New("Safety by teeth and width ({unit})", unit)
	if !r.Force.Known {
		title = text.New("Capacity by teeth and width ({unit})", unit)
	}
	inner := area.Panel(title, g.legend())
	cellWidth := min((inner.W-labelWidth)/g.columns, 12)
	inner.Write(0, 0, canvas.Quiet, text.New("Teeth"))
	for y := range g.rows {
		inner.Write(0, y+1, canvas.Strong, text.Count(g.firstTeeth+y))
	}
	for x := range g.columns {
		column := inner.Sub(labelWidth+x*cellWidth, 0, cellWidth, inner.H)
		column.Sub(0, 0, cellWidth-1, 1).Right(0, canvas.Strong, model.InMakersUnits(r.Belt, units.Length.Of(r.Cord.Widths[g.leftColumn+x].MM).Bare()))
		for y := range g.rows {
			g.drawCell(column.Rows(y+1, 1), g.firstTeeth+y, g.leftColumn+x)
		}
	}
	if chosen := g.Highlighted(); chosen != nil {
		lines := inner.Paragraph(canvas.Normal, remarkOn(chosen))
		top := min(g.rows+2, inner.H-len(lines))
		inner.Rows(top, inner.H-top).Clear().WriteLines(lines)
	}
}

func (g *grid) legend() text.Text {
	if len(g.Doc.Catalog.StockPulleys(g.Doc.Result().Belt)) == 0 {
		return text.New("no stock list  ! fails  ? warns")
	}
	return text.New("* stock pulley  ! fails  ? warns")
}

func remarkOn(r *model.Result) text.Text {
	switch {
	case r.Verdict() >= model.Warn:
		return text.New("{teeth} teeth. {finding}", text.Terms{"teeth": wording.Teeth(r), "finding": r.Findings[0].Message})
	case r.OrderCode() == "":
		return text.New("{teeth} teeth: no belt", wording.Teeth(r))
	}
	return text.New("{teeth} teeth: {order_code}", text.Terms{"teeth": wording.Teeth(r), "order_code": r.OrderText()})
}

func (g *grid) drawCell(area canvas.Area, teeth, column int) {
	var shown, mark canvas.Plain = "-", ""
	isStock := false
	style, isSelected := canvas.Quiet, teeth == g.teeth && column == g.column
	if r := g.cell(teeth, column); r != nil {
		shown, mark, style = canvas.Plain(area.Say(wording.SafetyOrCapacity(r))), sketch.MarkOf(r.Verdict()), sketch.VerdictStyle(r)
		isStock = r.Wheels[g.Doc.Result().Rated].Stock != nil
	}
	if area.Measure(shown) > area.W-3 {
		shown = "+++"
	}
	if isStock {
		shown = "*" + shown
	}
	if isSelected {
		shown, style = ">"+shown, canvas.Selected
	}
	area.Write(area.W-1-area.Measure(shown), 0, style, shown+mark)
	area.OnClick(func(image.Point) {
		g.teeth, g.column = teeth, column
		if isSelected {
			g.take()
		}
	})
}
