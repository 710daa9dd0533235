package export

import (
	"math"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

// smallChange is the share by which centres or a pulley's teeth may change to save a spare part [ours].
const smallChange = 0.05

// Sharing says where a drive could take another's belt or pulley, and pass with no warning. It gives one change for
// each drive, and leaves alone a drive that another is to follow.
func (o Order) Sharing() (hints []text.Text) {
	isChanged, isFollowed := make([]bool, len(o.Drives)), make([]bool, len(o.Drives))
	for i := len(o.Drives) - 1; i >= 0; i-- {
		for j, other := range o.Drives {
			if i == j || isChanged[i] || isFollowed[i] || isChanged[j] || !mayShare(o.Drives[i].Result, other.Result) {
				continue
			}
			hint := o.beltOf(other, o.Drives[i])
			if hint == nil {
				hint = o.pulleyOf(other, o.Drives[i])
			}
			if hint != nil {
				hints, isChanged[i], isFollowed[j] = append(hints, hint), true, true
			}
		}
	}
	slices.Reverse(hints)
	return hints
}

func mayShare(a, b *model.Result) bool {
	isSound := func(r *model.Result) bool {
		return r.Verdict() != model.Fail && r.Center.Known && r.Design.Kind != model.Layout
	}
	return a.Belt == b.Belt && a.Cord == b.Cord && isSound(a) && isSound(b)
}

// changed rates a drive's other design, and is nil if that has a warning or moves the shafts too far.
func (o Order) changed(d Drive, design model.Design) *model.Result {
	r, err := model.Evaluate(o.Catalog, design)
	if err != nil || r.Verdict() >= model.Warn || !r.LoadChecked() || math.Abs(r.Center.Value/d.Center.Value-1) > smallChange {
		return nil
	}
	return r
}

func (o Order) beltOf(other, d Drive) text.Text {
	if d.OrderCode() == other.OrderCode() || other.Width.MM > 2*d.Width.MM || o.usersOfBelt(d) > o.usersOfBelt(other) {
		return nil
	}
	design := d.Design
	design.Width, design.BeltTeeth, design.Length = model.Known(other.Width.MM), other.BeltTeeth, model.Number{}
	if design.Idler.Diameter == 0 {
		design.Center = model.Number{}
	}
	r := o.changed(d, design)
	if r == nil || likenessOf(wording.Parts(r)[0], r) != likenessOf(wording.Parts(other.Result)[0], other.Result) {
		return nil
	}
	return text.New("{drive} could take the belt of {other}, {belt}, at centres of {centres}. Change its design, and export again.", text.Terms{
		"drive": d.Name, "other": other.Name, "belt": r.OrderText(), "centres": wording.Amount(units.Length, r.Center),
	})
}

func (o Order) usersOfBelt(of Drive) (users int) {
	for _, d := range o.Drives {
		if d.Belt == of.Belt && d.Width.MM == of.Width.MM && d.BeltTeeth == of.BeltTeeth {
			users++
		}
	}
	return users
}

func (o Order) pulleyOf(other, d Drive) text.Text {
	if d.Design.Kind != model.PowerDrive || d.Width.MM != other.Width.MM {
		return nil
	}
	for mine, wheel := range d.Wheels[:2] {
		for theirs, like := range other.Wheels {
			if like.Teeth == wheel.Teeth || math.Abs(float64(like.Teeth-wheel.Teeth)) > smallChange*float64(wheel.Teeth) {
				continue
			}
			design := d.Design
			if mine == 0 {
				design.Z1 = like.Teeth
			} else {
				design.Z2 = like.Teeth
			}
			design.BeltTeeth, design.Length, design.Width = d.BeltTeeth, model.Number{}, model.Known(d.Width.MM)
			if r := o.changed(d, design); r != nil && isSamePulley(r.Parts()[1+mine], other.Parts()[1+theirs]) {
				return text.New("{drive} could share a pulley with {other}, on {z1} and {z2} teeth at centres of {centres}. That changes its ratio.", text.Terms{
					"drive": d.Name, "other": other.Name, "z1": text.Count(design.Z1), "z2": text.Count(design.Z2),
					"centres": wording.Amount(units.Length, r.Center),
				})
			}
		}
	}
	return nil
}

// isSamePulley passes over bores that a bush gives, or that nobody has chosen yet.
func isSamePulley(a, b model.Part) bool {
	isBoreFree := a.HasBush || a.IsBoreAssumed || b.IsBoreAssumed
	return a.Designation.In(units.Metric) == b.Designation.In(units.Metric) && (isBoreFree || a.Bore == b.Bore)
}
