package walk

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/wording"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/picker"
)

// likeliest picks the belt of a group that is most like the one on show, or at first a 5 mm one.
func (w *walk) likeliest(belts []*catalog.Belt, like *catalog.Belt) *catalog.Belt {
	unlike := func(b *catalog.Belt) float64 {
		score := 0.0
		if !w.Given.Suits(b) {
			score = 100
		} else if like == nil && b.Construction != w.Given.Kind.Construction() {
			score = 50
		}
		switch {
		case like == nil:
			return score + math.Abs(b.Pitch-5)
		case b == like:
			return -2
		case b.Profile == like.Profile:
			return score - 1
		}
		return score + math.Abs(b.Pitch-like.Pitch)
	}
	return slices.MinFunc(belts, func(a, b *catalog.Belt) int { return cmp.Compare(unlike(a), unlike(b)) })
}

// kindFor is the first kind that a sort of belt is made for.
func kindFor(c catalog.Construction) model.Kind {
	kinds := model.Kinds()
	return kinds[slices.IndexFunc(kinds, func(k model.Kind) bool { return k.Construction() == c })]
}

// designOn is the given inputs on a belt, with suggestions for the rest.
func (w *walk) designOn(belt *catalog.Belt) model.Design {
	kind, hasOwnLoad := w.Given.Kind, w.Given.Power.Known || w.Given.Torque.Known || w.Given.Motor.Power > 0
	if belt.Construction == catalog.OpenEnd || kind == kindFor(catalog.Endless) && !hasOwnLoad {
		kind = kindFor(belt.Construction)
	}
	d := w.Given.OfKind(kind)
	if d.Belt != "" && d.Belt != belt.ID && !belt.Lengths.Has(d.BeltTeeth) {
		d.BeltTeeth = 0
	}
	return model.Suggest(w.Doc.Catalog, d.On(belt))
}

// group is the belts behind one row.
type group struct {
	name  string
	isOwn bool
}

// variants gives the choices of a list step.
func (w *walk) variants() []picker.Variant {
	if w.step == widthStep {
		return picker.Widths(w.Doc)
	}
	current := w.Doc.Result().Belt
	var order []group
	groups := map[group][]*catalog.Belt{}
	for _, belt := range w.Doc.Catalog.Belts() {
		if w.step > makerStep && belt.Maker != current.Maker || w.step > rangeStep && belt.Range != current.Range {
			continue
		}
		g := group{[...]string{belt.Maker, belt.Range, strings.TrimSpace(belt.Profile + " " + belt.Variant)}[w.step], belt.Own}
		if w.step == profileStep && groups[g] != nil {
			g.name += " " + belt.ID
		}
		if groups[g] == nil {
			order = append(order, g)
		}
		groups[g] = append(groups[g], belt)
	}
	variants := make([]picker.Variant, len(order))
	for i, g := range order {
		belt := w.likeliest(groups[g], current)
		variants[i] = picker.Variant{Name: canvas.Plain(g.name), Design: w.designOn(belt), IsCurrent: belt == current}
		if g.isOwn {
			variants[i].Name = text.New("{belt} (own)", variants[i].Name)
		}
	}
	return variants
}

func (w *walk) rows(area canvas.Area) []list.Row {
	variants := w.variants()
	rows, _ := picker.Rows(area, w.Doc, variants)
	for i, v := range variants {
		rows[i].Choose, rows[i].Preview = w.next, func() {
			w.Then(w.Doc.Show(v.Design), func() {
				if w.step == widthStep {
					w.Given.Width = v.Design.Width
				}
			})
		}
	}
	if w.step == makerStep {
		kind := list.Row{
			Lead: canvas.Run{Text: text.Join("", canvas.Plain("  "), canvas.Spaced(text.New("Kind:")))}, Text: w.Given.Kind.Heading(), Style: canvas.Strong,
			Tail: canvas.Run{Text: canvas.Plain("  ←→"), Style: canvas.Accent},
		}
		rows = append(append(rows, kind, list.Row{}), w.otherStarts()...)
	}
	return append(rows, list.Row{}, list.Row{Text: w.remark(), Style: canvas.Quiet})
}

// otherStarts are the ways in that the first screen offers beside the walk.
func (w *walk) otherStarts() []list.Row {
	rows := []list.Row{
		{Text: text.New("Find the belt for a job"), Choose: w.Opener(screen.Find)},
		{Text: text.New("Replace a belt"), Choose: w.Opener(screen.Identify)},
		{Text: text.New("Open a design or an example"), Choose: w.Opener(screen.Designs)},
	}
	if draft := w.Doc.Offered(); draft != nil {
		rows = append(rows, list.Row{
			Text: text.New("Resume your draft: {design}", w.Doc.TitleOf(draft.Design)), Style: canvas.Accent, Choose: func() { w.Opened(w.Doc.Resume(*draft)) }})
	}
	for i := range rows { // passing over the makers on the way here is no choice of one
		rows[i].Preview = func() { w.Report(w.Doc.Show(w.designOn(w.first))) }
	}
	return rows
}

func (w *walk) remark() text.Text {
	r := w.Doc.Result()
	switch isOtherKind := r.Design.Kind != w.Given.Kind; {
	case w.step == makerStep:
		return text.New("Enter alone leads to a sound drive.")
	case w.step < widthStep && isOtherKind && r.Belt.Construction == catalog.Joined:
		return text.New("A joined belt is not made to transmit power, so this is shown as a conveyor.")
	case w.step < widthStep && isOtherKind:
		return text.New("An open-end belt cannot form a loop, so this is shown as a linear axis.")
	case w.step < widthStep:
		return wording.FromSheet(r.Belt, r.Belt.About)
	case len(r.Belt.Cords) > 1:
		return text.New("Cord: {cord} (←→ changes it)", wording.Cord(r.Design.Cord))
	}
	return text.New("Auto follows the load.")
}
