package walk

import (
	"cmp"
	"slices"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/dialog/picker"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// span is the least and the most of some figures.
type span struct{ least, most model.Number }

func (s *span) include(n model.Number) {
	if n.Known {
		s.least, s.most = model.Known(min(s.least.Or(n.Value), n.Value)), model.Known(max(s.most.Or(n.Value), n.Value))
	}
}

func (s span) shown(number func(float64) text.Text) text.Text {
	switch {
	case !s.least.Known:
		return canvas.Plain("-")
	case s.least == s.most:
		return number(s.least.Value)
	}
	return text.Join("-", number(s.least.Value), number(s.most.Value))
}

// reach is what a belt carries, from its narrowest width to its widest.
type reach struct {
	design  model.Design
	carried span
	isSound bool // under the given load
}

// reaches keeps them for as long as the same inputs are given.
type reaches struct {
	given  model.Design
	byBelt map[*catalog.Belt]reach
}

// comparesReach holds until there is a load to rate the rows at.
func (w *walk) comparesReach() bool { return w.step < widthStep && !w.hasLoad() }

// statedRPM is the one speed at which all belts are compared.
func (w *walk) statedRPM() model.Number { return cmp.Or(w.Given.RPM, model.Known(1450)) }

func (w *walk) reachOf(belt *catalog.Belt) reach {
	if w.reaches.byBelt == nil || !w.reaches.given.Equal(w.Given) {
		w.reaches = reaches{w.Given, map[*catalog.Belt]reach{}}
	}
	if known, is := w.reaches.byBelt[belt]; is {
		return known
	}
	d, carried := w.designOn(belt), span{}
	loaded := w.Doc.Rate(d)
	isSound := loaded != nil && wording.OutcomeOf(loaded) == wording.Passed
	if !d.Kind.MovesMass() {
		d.RPM = w.statedRPM()
	}
	widths := belt.Cord(d.Cord).Widths
	for _, width := range []catalog.Width{widths[0], widths[len(widths)-1]} { // the rest lie between
		d.Width = model.Known(width.MM)
		switch r := w.Doc.Rate(d); {
		case r == nil || !d.Suits(belt):
		case d.Kind.MovesMass():
			carried.include(r.Capacity)
		default:
			carried.include(r.PowerOf(r.Capacity))
		}
	}
	w.reaches.byBelt[belt] = reach{d, carried, isSound}
	return w.reaches.byBelt[belt]
}

// comparedKind is the kind that was asked for, until a range is chosen that is made for another.
func (w *walk) comparedKind() model.Kind {
	if w.step == profileStep {
		return w.Doc.Design().Kind
	}
	return w.Given.Kind
}

// isCompared leaves out a belt that is shown in another kind of drive, whose figure would be unlike the rest.
func (w *walk) isCompared(belt *catalog.Belt) bool {
	return w.reachOf(belt).design.Kind == w.comparedKind()
}

func speedOf(d model.Design) text.Text {
	if d.Kind.MovesMass() {
		return wording.Amount(units.Speed, d.Speed)
	}
	return wording.Amount(units.RPM, d.RPM)
}

func (w *walk) reachBasis() text.Text {
	belts := w.Doc.Catalog.Belts()
	at := slices.IndexFunc(belts, w.isCompared)
	if at < 0 {
		return nil
	}
	return text.New("Narrowest to widest belt at {speed}, on example pulleys.", speedOf(w.reachOf(belts[at]).design))
}

// reachRows is a table of what each choice is and can carry. The last columns go if there is no room.
func (w *walk) reachRows(area canvas.Area, variants []picker.Variant, behind [][]*catalog.Belt) (titles, rows []list.Row) {
	carries, q := text.New("Power"), units.Power
	if w.comparedKind().MovesMass() {
		carries, q = text.New("Force"), units.Force
	}
	cells := [][]text.Text{
		{stepNames[w.step], text.New("Pitch"), text.New("Widths"), carries, text.New("Least")},
		{nil, canvas.Plain(units.Length.Symbol(units.Metric)), nil, text.Unit(q), text.New("teeth")},
	}
	for i, v := range variants {
		cells = append(cells, append([]text.Text{v.Name}, w.reachCells(behind[i], q)...))
	}
	for i, line := range fitted(area, cells) {
		if i < 2 {
			titles = append(titles, list.Row{Prefix: canvas.Run{Text: canvas.Plain("  ")}, Text: line, Style: canvas.Quiet})
		} else {
			rows = append(rows, list.Row{Text: line})
		}
	}
	return titles, rows
}

func (w *walk) reachCells(belts []*catalog.Belt, q units.Quantity) []text.Text {
	var pitch, widths, carried, teeth span
	if compared := slices.DeleteFunc(slices.Clone(belts), func(b *catalog.Belt) bool { return !w.isCompared(b) }); len(compared) > 0 {
		belts = compared
	}
	naming := belts[0] // widths are in inches only if those of all these belts are
	for _, belt := range belts {
		reach := w.reachOf(belt)
		cord := belt.Cord(reach.design.Cord)
		pitch.include(model.Known(belt.Pitch))
		teeth.include(model.Known(float64(cord.MinTeeth)))
		widths.include(model.Known(cord.Widths[0].MM))
		widths.include(model.Known(cord.Widths[len(cord.Widths)-1].MM))
		carried.include(reach.carried.least)
		carried.include(reach.carried.most)
		if !belt.InchSizes {
			naming = belt
		}
	}
	length := func(mm float64) text.Text { return units.Length.Of(mm).Bare() }
	carries := carried.shown(func(value float64) text.Text { return roughly(q, value) })
	if !w.isCompared(belts[0]) {
		carries = w.reachOf(belts[0]).design.Kind.Heading()
	}
	return []text.Text{
		pitch.shown(func(mm float64) text.Text { return text.Number(units.Length.Of(mm).Number(units.Metric)) }),
		model.InMakersUnits(naming, text.Join(" ", widths.shown(length), text.Unit(units.Length))),
		carries, text.Count(teeth.least.Value),
	}
}

// roughly has two digits, rounded down so that it promises no more than the belt carries.
func roughly(q units.Quantity, value float64) text.Text {
	return text.Func(func(p text.Printer) string {
		amount := q.Of(value).Bare().Down()
		if q.Shown(value, p.System) < 100 {
			amount = amount.Finer(-1)
		}
		return p.Say(amount)
	})
}

// fitted lines a table up beside the list's cursor. It gives up its gaps and then the least teeth,
// the widths and the pitch, before a row has to wrap.
func fitted(area canvas.Area, cells [][]text.Text) (lines []canvas.Plain) {
	for _, dropped := range []int{4, 2, 1, 0} {
		for _, gap := range []int{3, 2, 1} {
			lines = area.Table(cells, gap)
			if !slices.ContainsFunc(lines, func(line canvas.Plain) bool { return area.Measure(line) > area.W-2 }) {
				return lines
			}
		}
		for i := range cells {
			cells[i] = slices.Delete(cells[i], dropped, dropped+1)
		}
	}
	return lines
}
