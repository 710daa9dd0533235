package whatif

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/wording"
)

// row varies one thing about the drive in hand.
type row struct {
	name   text.Text
	judges []model.Rule // that it bears on, beside those of strength
	cells  []cell

	cursor, first int
}

// variants makes the rows of a drive.
type variants struct {
	doc    *document.Document
	inHand *model.Result
}

func rowsOf(doc *document.Document) []row {
	v := variants{doc, doc.Result()}
	return append([]row{v.widths(), v.teeth(), v.lengths()}, v.makers()...)
}

// add leaves out a drive that cannot be rated, and puts the cursor on the one in hand.
func (v variants) add(to *row, r *model.Result, label func(*model.Result) text.Text) {
	if r == v.inHand {
		to.cursor = len(to.cells)
	}
	if r != nil {
		to.cells = append(to.cells, judged(r, v.inHand, to.judges, label(r)))
	}
}

// held keeps the width still, so that a cell shows the effect of one change.
func (v variants) held(d model.Design) model.Design {
	d.Width = model.Known(v.inHand.Width.MM)
	return d
}

func (v variants) widths() row {
	widths := row{name: text.New("Width"), judges: []model.Rule{model.RuleWidth}}
	sizes := []float64{v.inHand.Width.MM}
	for _, width := range v.inHand.Cord.Widths {
		sizes = append(sizes, width.MM)
	}
	slices.Sort(sizes)
	for _, mm := range slices.Compact(sizes) {
		r, d := v.inHand, v.inHand.Design
		if d.Width = model.Known(mm); mm != r.Width.MM {
			r = v.doc.Rate(d)
		}
		v.add(&widths, r, wording.Width)
	}
	return widths
}

func (v variants) teeth() row {
	const eachWay = 20
	sizes := row{name: text.New("Teeth"), judges: []model.Rule{
		model.RuleMinTeeth, model.RuleShortLife, model.RuleMesh, model.RuleBore, model.RuleBeltSpeed, model.RuleMaxSpeed,
	}}
	rated := v.inHand.Rated
	now, least := v.inHand.Wheels[rated].Teeth, v.inHand.MinTeeth()
	label := func(r *model.Result) text.Text {
		teeth := wording.Teeth(r)
		if r.DrivenTeeth() == 0 {
			teeth = text.Count(r.Wheels[rated].Teeth)
		}
		if r.Wheels[rated].Stock != nil {
			return text.Join("", text.Verbatim("*"), teeth)
		}
		return teeth
	}
	for teeth := max(now-eachWay, min(least, now)-2, 1); teeth <= max(now+eachWay, least); teeth++ {
		r := v.inHand
		if teeth != now {
			r = v.apart(v.held(r.WithRatedTeeth(teeth)))
		}
		v.add(&sizes, r, label)
	}
	return sizes
}

// apart rates a design, on wider centres if its two pulleys would overlap, or leave the idler no room.
func (v variants) apart(d model.Design) *model.Result {
	const tries, growth = 10, 1.06
	asked := v.doc.Rate(d)
	if asked == nil || asked.DrivenTeeth() == 0 || !d.Center.Known {
		return asked
	}
	touching := (asked.Wheels[0].PitchDiameter + asked.Wheels[1].PitchDiameter) / 2
	if d.Center.Value > touching && (!isCramped(asked) || isCramped(v.inHand)) {
		return asked
	}
	center := max(d.Center.Value, touching)
	for range tries {
		center *= growth
		d.Center, d.BeltTeeth = model.Known(math.Ceil(center)), 0
		if moved := v.doc.Rate(d); moved != nil && !isCramped(moved) {
			d.Center = model.Known(math.Round(moved.Center.Or(center))) // where the belt puts them
			return v.doc.Rate(d)
		}
	}
	return asked
}

func isCramped(r *model.Result) bool {
	return slices.ContainsFunc(r.Findings, func(f model.Finding) bool {
		return f.Level >= model.Warn && (f.Rule == model.RuleGeometry || f.Rule == model.RuleClearance)
	})
}

func (v variants) lengths() row {
	const eachWay = 8
	lengths := row{name: text.New("Length"), judges: []model.Rule{model.RuleBeltLength, model.RuleGeometry, model.RuleClearance, model.RuleMesh, model.RuleStroke}}
	label := func(r *model.Result) text.Text { return wording.Amount(units.Length, r.BeltLength) }
	made, now := &v.inHand.Belt.Lengths, v.inHand.BeltTeeth
	step := 1
	if made.HasRange() { // one tooth more would show nothing
		step = max(now/40, 1)
	}
	var shorter []int
	for teeth, is := made.AtMost(now - step); is && len(shorter) < eachWay; teeth, is = made.AtMost(teeth - step) {
		shorter = append(shorter, teeth)
	}
	for _, teeth := range slices.Backward(shorter) {
		if r := v.onBelt(teeth); r != nil && r.PathLength.Known {
			v.add(&lengths, r, label)
		}
	}
	v.add(&lengths, v.inHand, label)
	for teeth, is := made.AtLeast(now + step); is && now > 0 && len(lengths.cells) <= lengths.cursor+eachWay; teeth, is = made.AtLeast(teeth + step) {
		longer := v.onBelt(teeth)
		if longer == nil {
			break
		}
		v.add(&lengths, longer, label)
	}
	return lengths
}

// onBelt lets the centres follow a belt of so many teeth.
func (v variants) onBelt(teeth int) *model.Result {
	r := v.inHand
	d := v.held(r.Design)
	d.YieldTo(model.KeyLength)
	d.BeltTeeth, d.Center = teeth, model.Number{}
	if d.Idler.Diameter > 0 && r.Center.Known { // an idler takes up the same slack as before
		d.Center = model.Known(math.Round(r.Center.Value + float64(teeth-r.BeltTeeth)*r.Belt.Pitch/2))
	}
	return v.doc.Rate(d)
}

// makers has a row for each maker, with its belts of about this pitch. Those for the same pulleys come first.
func (v variants) makers() (rows []row) {
	const nearPitch = 0.07 // which takes in the inch profiles
	belt := v.inHand.Belt
	var same, similar []*catalog.Belt
	for _, other := range v.doc.Catalog.Belts() {
		if !slices.ContainsFunc(rows, func(r row) bool { return r.name == text.Verbatim(other.Maker) }) {
			rows = append(rows, row{name: text.Verbatim(other.Maker), judges: []model.Rule{model.RuleBeltLength, model.RuleConstruction}})
		}
		switch {
		case other != belt && !v.inHand.Design.Suits(other):
		case other.SharesPulleys(belt):
			same = append(same, other)
		case math.Abs(other.Pitch/belt.Pitch-1) < nearPitch:
			similar = append(similar, other)
		}
	}
	for _, other := range append(same, similar...) {
		r := v.inHand
		if other != belt {
			d := r.WithBelt(other)
			d.Width = model.Known(nearestWidth(other.Cord(d.Cord), r.Width.MM))
			r = v.apart(d)
		}
		at := slices.IndexFunc(rows, func(r row) bool { return r.name == text.Verbatim(other.Maker) })
		v.add(&rows[at], r, func(r *model.Result) text.Text { return wording.BeltName(r.Belt) })
	}
	needsOtherPulleys := func(r row) bool { return len(r.cells) == 0 || !r.cells[0].drive.Belt.SharesPulleys(belt) }
	return append(slices.DeleteFunc(slices.Clone(rows), needsOtherPulleys), slices.DeleteFunc(rows, func(r row) bool { return !needsOtherPulleys(r) })...)
}

func nearestWidth(cord *catalog.CordData, mm float64) float64 {
	nearest := cord.Widths[0].MM
	for _, width := range cord.Widths {
		if math.Abs(width.MM-mm) <= math.Abs(nearest-mm) {
			nearest = width.MM
		}
	}
	return nearest
}
