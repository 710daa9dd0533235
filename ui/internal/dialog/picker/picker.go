// Package picker lists variants of the design in hand, each with the drive that it would give.
package picker

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// Variant is the design with one thing changed.
type Variant struct {
	Name      text.Text
	Design    model.Design
	IsCurrent bool
	Group     string // variants of one group stand together under its name
}

// Current is the place of the variant that is in hand, or 0.
func Current(variants []Variant) int {
	return max(slices.IndexFunc(variants, func(v Variant) bool { return v.IsCurrent }), 0)
}

// Rows lines variants up with their capacity, safety and verdict. A result is nil if there is none.
func Rows(area canvas.Area, doc *document.Document, variants []Variant) (rows []list.Row, results []*model.Result) {
	const end = "|" // keeps the table's lines at one length
	var cells [][]text.Text
	for _, v := range variants {
		r := doc.Rate(v.Design)
		capacity, safety, verdict := outcome(r)
		verdict.Text = canvas.Plain(" " + area.Say(verdict.Text))
		cells = append(cells, []text.Text{v.Name, capacity, safety, canvas.Plain(end)})
		rows = append(rows, list.Row{Suffix: verdict})
		results = append(results, r)
	}
	for i, line := range area.Table(cells, 2) {
		rows[i].Text = line[:len(line)-len("  "+end)]
	}
	return rows, results
}

func outcome(r *model.Result) (capacity, safety text.Text, verdict canvas.Run) {
	if r == nil {
		return canvas.Plain("-"), nil, canvas.Run{Text: text.New("n/a"), Style: canvas.Quiet}
	}
	if r.Safety.Known {
		safety = text.New("safety {safety}", r.SafetyShown(r.Safety))
	}
	return wording.Capacity(r), safety, canvas.Run{Text: wording.ShortVerdict(r), Style: sketch.VerdictStyle(r)}
}

// Widths are the belt's widths, after the one that follows the load.
func Widths(doc *document.Document) []Variant {
	r := doc.Result()
	d := r.Design
	d.Width = model.Number{}
	variants := []Variant{{Name: text.New("auto"), Design: d, IsCurrent: !r.Design.Width.Known}}
	if auto := doc.Rate(d); auto != nil {
		variants[0].Name = text.New("auto {width}", wording.Width(auto))
	}
	for _, width := range r.Cord.Widths {
		d.Width = model.Known(width.MM)
		variants = append(variants, Variant{Name: wording.WidthOf(r.Belt, width.MM), Design: d, IsCurrent: r.Design.Width.Known && width.MM == r.Width.MM})
	}
	return variants
}
