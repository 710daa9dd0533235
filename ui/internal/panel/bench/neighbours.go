package bench

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// neighboursOf rates the drive with the next narrower, shorter, longer and wider belts, in that
// order. The drive itself stands in the middle.
func neighboursOf(doc *document.Document) []*model.Result {
	const widthsEachWay = 3
	r := doc.Result()
	inWidth := func(mm float64) *model.Result {
		d := r.Design
		d.Width = model.Known(mm)
		return doc.Rate(d)
	}
	inLength := func(belt model.Neighbour) *model.Result {
		if belt.Teeth == 0 {
			return nil
		}
		d := r.Design
		d.YieldTo(model.KeyLength)
		d.Width, d.BeltTeeth = model.Known(r.Width.MM), belt.Teeth
		return doc.Rate(d)
	}
	var narrower, wider []float64
	for _, width := range r.Cord.Widths {
		if width.MM < r.Width.MM {
			narrower = append(narrower, width.MM)
		} else if width.MM > r.Width.MM {
			wider = append(wider, width.MM)
		}
	}
	var drives []*model.Result
	for _, mm := range narrower[max(len(narrower)-widthsEachWay, 0):] {
		drives = append(drives, inWidth(mm))
	}
	shorter, longer := r.Neighbours()
	drives = append(drives, inLength(shorter), r, inLength(longer))
	for _, mm := range wider[:min(len(wider), widthsEachWay)] {
		drives = append(drives, inWidth(mm))
	}
	return slices.DeleteFunc(drives, func(drive *model.Result) bool { return drive == nil })
}

// neighbourLines is a table of as many drives round the one in hand as fit.
func neighbourLines(area canvas.Area, drives []*model.Result, inHand *model.Result) []canvas.Line {
	room := min(area.H-1, len(drives))
	first := max(min(slices.Index(drives, inHand)-room/2, len(drives)-room), 0)
	drives = drives[first : first+room]

	cells, verdictWidth := [][]text.Text{wording.Titles("Width", "Length", "Safety", "Centres")}, 0
	for _, r := range drives {
		var safety text.Text = canvas.Plain("-")
		if r.Safety.Known {
			safety = r.SafetyShown(r.Safety)
		}
		cells = append(cells, []text.Text{wording.Width(r), wording.Amount(units.Length, r.BeltLength), safety, model.FigureFor(model.FigureCenter).Shown(r)})
		verdictWidth = max(verdictWidth, area.Measure(wording.ShortVerdict(r))+2)
	}
	if !model.FigureFor(model.FigureCenter).Of(inHand).Known {
		cells[0] = cells[0][:len(cells[0])-1]
	}
	const mark = "= "
	table := area.Sub(0, 0, area.W-len(mark)-verdictWidth, 1).FittedTable(cells)
	lines := []canvas.Line{canvas.Text(canvas.Quiet, area.Padded(nil, len(mark)+verdictWidth)).Add(canvas.Quiet, table[0])}
	for i, r := range drives {
		prefix, style := canvas.Plain("  "), canvas.Normal
		if r == inHand {
			prefix, style = mark, canvas.Strong
		}
		lines = append(lines, canvas.Text(style, prefix).Add(sketch.VerdictStyle(r), area.Padded(wording.ShortVerdict(r), verdictWidth)).Add(style, table[i+1]))
	}
	return lines
}
