package model

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// involved gives the first few wheels of a layout that a broken rule points at.
func (r *Result) involved(rules ...Rule) (wheels []int) {
	const most = 3
	for _, finding := range r.Findings {
		for _, wheel := range finding.Wheels {
			if r.arrangement.IsLayout() && slices.Contains(rules, finding.Rule) && len(wheels) < most && !slices.Contains(wheels, wheel) {
				wheels = append(wheels, wheel)
			}
		}
	}
	return wheels
}

// enoughTeeth enlarges only the pulleys that are too small, and so may change a ratio.
func enoughTeeth(r *Result, try attempt) {
	d := r.ByCenters()
	if !r.arrangement.IsLayout() {
		if d.Z1, d.Z2 = max(d.Z1, r.MinTeeth()), max(r.DrivenTeeth(), r.MinTeeth()); d.kind().hasRatio() && d.Z1 != d.Z2 {
			label := text.New("{change} (ratio {ratio})", text.Terms{"change": usePulleys(d), "ratio": show.Plain(float64(d.Z2) / float64(d.Z1))})
			try(r.withRoom(d, r.Belt, label))
		}
		return
	}
	var changed []int
	for i, w := range d.Wheels {
		if w.Teeth > 0 && w.Teeth < r.MinTeeth() {
			w.Teeth = r.MinTeeth()
			d, changed = d.WithWheel(i, w), append(changed, i)
		}
	}
	label := text.New("use {teeth} teeth on every smaller pulley", text.Count(r.MinTeeth()))
	if len(changed) == 1 {
		label = text.New("use {teeth} teeth on {wheel}", text.Terms{"teeth": text.Count(r.MinTeeth()), "wheel": r.Wheels[changed[0]].Object()})
	}
	try(d, label)
}

// addTensioner tries the flat idlers first, as moving one shifts no shaft.
func addTensioner(r *Result, try attempt) {
	if !r.arrangement.IsLayout() || !r.PathLength.Known || r.Design.Tensioner() >= 0 {
		return
	}
	for _, flat := range []bool{true, false} {
		for i := len(r.Wheels) - 1; i > driverWheel; i-- {
			if r.Wheels[i].Teeth == 0 == flat && !try(r.WithTensioner(i), text.New("let {wheel} slide as the tensioner", r.Wheels[i].Object())) {
				return
			}
		}
	}
}

func anyBelt(r *Result, try attempt) {
	if d := r.Design; r.arrangement.IsLayout() && d.BeltTeeth > 0 {
		d.BeltTeeth = 0
		try(d, text.Phrase("take the belt that fits"))
	}
}

// turnTensioner tries the four main directions.
func turnTensioner(r *Result, try attempt) {
	at := r.Design.Tensioner()
	for angle := 0; at >= 0 && angle < 360; angle += 90 {
		w := r.Design.Wheels[at]
		w.Slide = Known(float64(angle))
		if !try(r.Design.WithWheel(at, w), text.New("slide {wheel} along {angle}°", text.Terms{"wheel": r.Wheels[at].Object(), "angle": text.Count(angle)})) {
			return
		}
	}
}

func (r *Result) tryMoved(wheel int, to Point, try attempt) bool {
	w := r.Design.Wheels[wheel].At(Point{X: math.Round(to.X), Y: math.Round(to.Y)})
	return try(r.Design.WithWheel(wheel, w), text.New("move {wheel} to x {x}, y {y}", text.Terms{
		"wheel": r.Wheels[wheel].Object(), "x": show.MM(w.X.Value), "y": show.MM(w.Y.Value),
	}))
}

// moveWheel puts a missed wheel on the belt, or else looks for a better place near the one that is in the way.
func moveWheel(r *Result, try attempt) {
	wheels := r.involved(RuleGeometry, RuleClearance)
	if wheels == nil {
		return
	}
	wheel := wheels[0]
	center, radius := r.Design.Wheels[wheel].center(), r.Wheels[wheel].PitchDiameter/2
	if gap, toward := r.arrangement.Gap(wheel); gap > 0 && !r.tryMoved(wheel, center.Plus(gap+1+radius/4, toward), try) {
		return
	}
	for reach := radius / 4; reach <= 4*radius; reach *= 2 {
		for angle := 0.0; angle < 360; angle += 45 {
			if !r.tryMoved(wheel, center.Plus(reach, arrange.Direction(angle)), try) {
				return
			}
		}
	}
}

// moreWrap pushes a pulley that the belt barely touches further into it.
func moreWrap(r *Result, try attempt) {
	for _, wheel := range r.involved(RuleMesh) {
		outward, diameter := arrange.Direction(r.arrangement.Outward(wheel)), r.Wheels[wheel].PitchDiameter
		for reach := diameter / 4; reach <= 8*diameter; reach *= 1.25 {
			if !r.tryMoved(wheel, r.Wheels[wheel].Center.Plus(reach, outward), try) {
				return
			}
		}
	}
}

func wheelOnOtherSide(r *Result, try attempt) {
	for _, i := range r.involved(RuleGeometry, RuleMinIdler, RuleConstruction) {
		w := r.Design.Wheels[i]
		w.Side = w.Side.Other()
		if !try(r.Design.WithWheel(i, w), text.New(bySide(w.Side, "run {wheel} inside", "run {wheel} on the back"), r.Wheels[i].Object())) {
			return
		}
	}
}

// reorderWheel tries a wheel on the spans nearest to it in the list.
func reorderWheel(r *Result, try attempt) {
	for _, i := range r.involved(RuleGeometry) {
		for to := max(i-2, 1); i != driverWheel && to <= min(i+2, len(r.Wheels)-1); to++ {
			d := r.Design.WithoutWheel(i)
			d.Wheels = slices.Insert(d.Wheels, to, r.Design.Wheels[i])
			if to != i && !try(d, text.New("make {wheel} number {number} in the belt's order", text.Terms{
				"wheel": r.Wheels[i].Object(), "number": text.Count(to + 1),
			})) {
				return
			}
		}
	}
}

// withoutWheel removes only a flat idler, which does no work.
func withoutWheel(r *Result, try attempt) {
	for _, i := range r.involved(RuleGeometry, RuleMinIdler, RuleClearance) {
		if r.Wheels[i].Teeth == 0 && !try(r.Design.WithoutWheel(i), text.New("leave {wheel} out", r.Wheels[i].Object())) {
			return
		}
	}
}

// flatOnBack swaps toothed pulleys on a smooth back for flat idlers.
func flatOnBack(r *Result, try attempt) {
	d := r.Design
	for i, w := range d.Wheels {
		if w.Teeth > 0 && w.Side == Back {
			w.Teeth, w.Diameter = 0, Known(max(math.Round(r.Wheels[i].Diameter), r.MinIdler(Back)))
			d = d.WithWheel(i, w)
		}
	}
	try(d, text.Phrase("use flat idlers on the back"))
}

// lowerEveryLoad lowers all of a layout's loads alike.
func lowerEveryLoad(r *Result, share float64, try attempt) {
	share = math.Floor(100*share) / 100
	if share <= 0 {
		return
	}
	lower := func(loads ...*Number) {
		for _, load := range loads {
			if load.Known {
				*load = Known(number.RoundDown(load.Value * share))
			}
		}
	}
	d := r.Design
	d.Wheels = slices.Clone(d.Wheels)
	d.Power = d.InUse(KeyPower)
	lower(&d.Power, &d.Torque)
	for i := range d.Wheels {
		lower(&d.Wheels[i].Power, &d.Wheels[i].Torque)
	}
	try(d, text.New("lower every load to {percent} %", show.Num(100*share)))
}

// withLargeWheels is withLargeIdlers for a layout.
func withLargeWheels(d Design, cord *catalog.CordData, change text.Text) (Design, text.Text) {
	enlarged, last := 0, 0
	for i, w := range d.Wheels {
		if least := limit.MinIdler(cord, w.Side); w.Diameter.Or(least) < least {
			w.Diameter = Known(least)
			d, enlarged, last = d.WithWheel(i, w), enlarged+1, i
		}
	}
	switch {
	case enlarged == 0:
		return d, nil
	case enlarged > 1 && change == nil:
		return d, text.Phrase("use idlers of the least size")
	case enlarged > 1:
		return d, text.New("{change} and idlers of the least size", change)
	case change == nil:
		return d, text.New("use {diameter} for wheel {number}", text.Terms{"diameter": show.MM(d.Wheels[last].Diameter.Value), "number": text.Count(last + 1)})
	}
	return d, text.New("{change} and {diameter} for wheel {number}", text.Terms{
		"change": change, "diameter": show.MM(d.Wheels[last].Diameter.Value), "number": text.Count(last + 1),
	})
}
