package whatif

import (
	"image"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// A row has its labels above its figures.
const rowHeight = 2

// places divides the screen.
type places struct {
	shared       []canvas.Line
	rows, reason canvas.Area
	nameWidth    int
	pitch        int // from one row to the next
}

func (w *whatIf) place(area canvas.Area) (at places) {
	inner := area.Inner()
	at.shared = w.sharedLines(inner)
	rest := inner.Rows(len(at.shared), inner.H-len(at.shared))
	reasonHeight := min(max(rest.H-rowHeight*len(w.rows), 4), rest.H-rowHeight, 7)
	at.rows = rest.Rows(0, rest.H-reasonHeight)
	at.pitch = min(max(at.rows.H/len(w.rows), rowHeight), rowHeight+1)
	at.rows = rest.Rows(0, min(at.rows.H, at.pitch*len(w.rows)))
	at.reason = rest.Rows(at.rows.H, rest.H-at.rows.H)
	for _, r := range w.rows {
		at.nameWidth = min(max(at.nameWidth, inner.Measure(r.name)+1), inner.W/3)
	}
	return at
}

func (at places) rowsInView() int { return max(at.rows.H/at.pitch, 1) }

// cellsOf gives the width of a row's cells, and how many fit between its two arrows.
func (at places) cellsOf(r row) (width, count int) {
	const marks, least = 2, 9
	room := max(at.rows.W-at.nameWidth-2, 1)
	width = least
	for _, c := range r.cells {
		width = max(width, at.rows.Measure(c.label)+marks, at.rows.MeasureLine(c.figureLine())+marks)
	}
	width = min(width, room)
	return width, room / width
}

// scroll keeps each row's cursor in its middle.
func (w *whatIf) scroll(at places) {
	w.first = max(min(w.first, w.cursor, len(w.rows)-at.rowsInView()), w.cursor-at.rowsInView()+1, 0)
	for i := range w.rows {
		r := &w.rows[i]
		if _, count := at.cellsOf(*r); r.cursor <= r.first || r.cursor >= r.first+count-1 || r.first+count > len(r.cells) {
			r.first = max(min(r.cursor-count/2, len(r.cells)-count), 0)
		}
	}
}

func (w *whatIf) View(area canvas.Area) {
	at := w.place(area)
	title := text.New("Safety, needs {factor}", model.FigureFor("service_factor").Shown(w.of))
	if !w.of.Force.Known {
		title = text.New("Capacity")
	}
	area.Panel(title, canvas.More(w.first+at.rowsInView() < len(w.rows))).WriteLines(at.shared)
	area.Hint(text.New("= in hand  * stock pulley  ! fails  ? warns"))
	for y := range min(at.rowsInView(), len(w.rows)-w.first) {
		w.drawRow(at, at.rows.Rows(y*at.pitch, rowHeight), w.first+y)
	}
	lines := w.reasonLines(at.reason)
	if len(lines) < at.reason.H {
		lines = slices.Insert(lines, 0, nil)
	}
	at.reason.WriteLines(lines[:min(len(lines), at.reason.H)])
}

func (w *whatIf) drawRow(at places, area canvas.Area, index int) {
	r := &w.rows[index]
	area.Sub(0, 0, at.nameWidth, 1).Write(0, 0, canvas.Strong, r.name)
	area = area.Sub(at.nameWidth, 0, area.W-at.nameWidth, area.H)
	if r.cells == nil {
		area.Write(2, 0, canvas.Quiet, text.New("no such belt"))
	}
	width, count := at.cellsOf(*r)
	arrow := func(x int, sign canvas.Plain, to int) {
		if to >= 0 && to < len(r.cells) {
			area.Write(x, 0, canvas.Quiet, sign)
			area.Sub(x, 0, 1, area.H).OnClick(func(image.Point) { w.cursor, r.cursor = index, to })
		}
	}
	arrow(0, "←", r.first-1)
	arrow(area.W-1, "→", r.first+count)
	for i := r.first; i < min(r.first+count, len(r.cells)); i++ {
		isSelected := index == w.cursor && i == r.cursor
		box := area.Sub(1+(i-r.first)*width, 0, width, area.H)
		w.drawCell(box, r.cells[i], isSelected)
		box.OnClick(func(image.Point) {
			if w.cursor, r.cursor = index, i; isSelected {
				w.take()
			}
		})
	}
}

func (w *whatIf) drawCell(area canvas.Area, c cell, isSelected bool) {
	mark, style := canvas.Plain(" "), canvas.Quiet
	if c.drive == w.of {
		mark, style = "=", canvas.Strong
	}
	if isSelected {
		mark, style = ">", canvas.Selected
	}
	area.WriteLine(0, 0, canvas.Text(style, mark).Add(style, c.label))
	area.WriteLine(1, 1, c.figureLine())
}

func findingLines(area canvas.Area, findings []model.Finding) (lines []canvas.Line) {
	for _, f := range findings {
		lines = append(lines, area.Wrap(canvas.Run{Text: sketch.MarkOf(f.Level) + " ", Style: sketch.StyleOf(f.Level)}, canvas.Normal, f.Message)...)
	}
	return lines
}

// sharedLines state once what the figures in brackets leave out: in full, or else by the rules' names.
func (w *whatIf) sharedLines(area canvas.Area) []canvas.Line {
	if len(w.shared) == 0 {
		return nil
	}
	style, heading := sketch.StyleOf(w.shared[0].Level), text.New("Figures in ( ) still share a fault of the drive in hand:")
	if lines := append(area.Paragraph(style, heading), findingLines(area, w.shared)...); len(lines) <= area.H/4 {
		if area.H > len(lines)+rowHeight*len(w.rows)+4 {
			lines = append(lines, nil)
		}
		return lines
	}
	return area.Paragraph(style, text.Join(" ", heading, ruleNames(w.shared)))
}

func ruleNames(findings []model.Finding) text.Text {
	var names []text.Text
	for _, f := range findings {
		names = append(names, f.Heading())
	}
	return text.Join(", ", slices.Compact(names)...)
}

// reasonLines give the verdict on the whole drive under the cursor, and what its cell is marked for.
func (w *whatIf) reasonLines(area canvas.Area) []canvas.Line {
	c := w.selected()
	r := c.drive
	facts := []canvas.Line{canvas.Text(sketch.VerdictStyle(r), wording.Verdict(r))}
	if r.Capacity.Known && r.LoadChecked() {
		facts = append(facts, canvas.Text(canvas.Normal, text.New("carries {capacity}", wording.Capacity(r))))
	}
	if r.Center.Known && area.Say(units.Length.Of(r.Center.Value)) != area.Say(wording.Amount(units.Length, w.of.Center)) {
		facts = append(facts, canvas.Text(canvas.Normal, text.New("centres move to {centres}", units.Length.Of(r.Center.Value))))
	}
	if !r.Belt.SharesPulleys(w.of.Belt) {
		facts = append(facts, canvas.Text(canvas.Normal, text.New("needs other pulleys")))
	}
	if r.Verdict() < model.Fail && r.OrderCode() != "" {
		facts = append(facts, canvas.Text(canvas.Strong, r.OrderText()))
	}
	lines := append(area.Flow(facts...), findingLines(area, c.own)...)
	// Another belt may break a shared rule by another margin.
	differing := slices.DeleteFunc(slices.Clone(c.shared), func(f model.Finding) bool {
		return slices.ContainsFunc(w.shared, func(stated model.Finding) bool { return area.Say(stated.Message) == area.Say(f.Message) })
	})
	if lines = append(lines, findingLines(area, differing)...); r.Capacity.Known && c.own == nil && c.shared != nil && len(differing) == 0 {
		lines = append(lines, area.Paragraph(canvas.Normal, text.New("Sound in what it varies, but still breaks: {rules}", ruleNames(c.shared)))...)
	}
	return lines
}
