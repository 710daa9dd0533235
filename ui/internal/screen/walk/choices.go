package walk

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog/picker"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// likeliest picks the belt of a group that is most like the one on show, or at first a 5 mm one.
// One that carries the given load comes first, so that a maker is not judged by too small a belt.
func (w *walk) likeliest(belts []*catalog.Belt, like *catalog.Belt) *catalog.Belt {
	unlike := func(b *catalog.Belt) float64 {
		score := 0.0
		if !w.Given.Suits(b) {
			score = 100
		} else if like == nil && b.Construction != w.Given.Kind.Construction() {
			score = 50
		}
		if len(belts) > 1 && !w.reachOf(b).isSound {
			score += 25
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

// designOn is the given inputs on a belt, with suggestions for all the rest but the load.
func (w *walk) designOn(belt *catalog.Belt) model.Design {
	kind, hasOwnLoad := w.Given.Kind, w.Given.Power.Known || w.Given.Torque.Known || w.Given.Motor.Power > 0
	if belt.Construction == catalog.OpenEnd || kind == kindFor(catalog.Endless) && !hasOwnLoad {
		kind = kindFor(belt.Construction)
	}
	d := w.Given.OfKind(kind)
	if d.Belt != "" && d.Belt != belt.ID && !belt.Lengths.Has(d.BeltTeeth) {
		d.BeltTeeth = 0
	}
	return withoutExampleLoad(model.Suggest(w.Doc.Catalog, d.On(belt)), d)
}

// group is the belts behind one row.
type group struct {
	name  string
	isOwn bool
}

// variants gives the choices of a step before the width, and the belts behind each.
func (w *walk) variants() (variants []picker.Variant, behind [][]*catalog.Belt) {
	current := w.Doc.Result().Belt
	var asListed []group
	groups := map[group][]*catalog.Belt{}
	for _, belt := range w.Doc.Catalog.Belts() {
		if w.step > makerStep && belt.Maker != current.Maker || w.step > rangeStep && belt.Range != current.Range {
			continue
		}
		g := group{[...]string{belt.Maker, belt.Range, strings.TrimSpace(belt.Profile + " " + belt.Variant)}[w.step-makerStep], belt.Own}
		if w.step == profileStep && groups[g] != nil {
			g.name += " " + belt.ID
		}
		if groups[g] == nil {
			asListed = append(asListed, g)
		}
		groups[g] = append(groups[g], belt)
	}
	variants = make([]picker.Variant, len(asListed))
	for i, g := range asListed {
		behind = append(behind, groups[g])
		belt := w.likeliest(groups[g], current)
		variants[i] = picker.Variant{Name: canvas.Plain(g.name), Design: w.designOn(belt), IsCurrent: belt == current}
		if g.isOwn {
			variants[i].Name = text.New("{belt} (own)", variants[i].Name)
		}
	}
	return variants, behind
}

// kinds are the choices of the first step.
func (w *walk) kinds() (c choices) {
	for i, kind := range model.Kinds() {
		c.names = append(c.names, kind.PlainName())
		c.rows = append(c.rows, list.Row{Text: kind.PlainName(), Choose: w.next, Preview: func() { w.setKind(kind) }})
		if kind == w.Given.Kind {
			c.current = i
		}
	}
	return c
}

// choices are those of the step, under their titles if they have any.
func (w *walk) choices(area canvas.Area) (c choices) {
	var variants []picker.Variant
	var behind [][]*catalog.Belt
	switch w.step {
	case kindStep:
		return w.kinds()
	case widthStep:
		variants = picker.Widths(w.Doc)
	default:
		variants, behind = w.variants()
	}
	if w.comparesReach() {
		c.titles, c.rows = w.reachRows(area, variants, behind)
	} else {
		c.rows, _ = picker.Rows(area, w.Doc, w.namedInFull(slices.Clone(variants)))
	}
	for i, v := range variants {
		c.names = append(c.names, v.Name)
		c.rows[i].Choose, c.rows[i].Preview = w.next, func() {
			w.Then(w.Doc.Show(v.Design), func() {
				if w.step == widthStep {
					w.Given.Width = v.Design.Width
				}
			})
		}
	}
	c.current = picker.Current(variants)
	return c
}

// namedInFull adds the belt that a row is rated on, as the load may need another width in each.
func (w *walk) namedInFull(variants []picker.Variant) []picker.Variant {
	for i, v := range variants {
		switch r := w.Doc.Rate(v.Design); {
		case r == nil || w.step == widthStep:
		case w.step == profileStep:
			variants[i].Name = text.Join(" ", v.Name, wording.Width(r))
		default:
			variants[i].Name = text.Join(" ", v.Name, canvas.Plain(r.Belt.Profile), wording.Width(r))
		}
	}
	return variants
}

// basis says what the rows' figures hold for.
func (w *walk) basis() text.Text {
	r := w.Doc.Result()
	switch {
	case w.step == kindStep:
		return nil
	case w.comparesReach():
		return w.reachBasis()
	case r.Force.Known:
		return text.New("Every row is rated at your load.")
	}
	return text.New("Carried at {speed} on {teeth} teeth. The load comes last.", text.Terms{"speed": speedOf(r.Design), "teeth": wording.Teeth(r)})
}

func (w *walk) remark() text.Text {
	r := w.Doc.Result()
	switch isOtherKind := r.Design.Kind != w.Given.Kind; {
	case w.step == kindStep:
		return w.Given.Kind.Purpose()
	case w.step < widthStep && isOtherKind && r.Belt.Construction == catalog.Joined:
		return text.New("A joined belt is not made to transmit power, so this is shown as a conveyor.")
	case w.step < widthStep && isOtherKind:
		return text.New("An open-end belt cannot form a loop, so this is shown as a linear axis.")
	case w.step < widthStep:
		return wording.FromSheet(r.Belt, r.Belt.About)
	case len(r.Belt.Cords) > 1:
		return text.New("Cord: {cord} (←→ changes it)", wording.Cord(r.Design.Cord))
	}
	return text.New("Auto takes the narrowest that holds.")
}
