package model

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/units"
)

// involved gives the first few wheels of a layout that a broken rule points at.
func (r *Result) involved(rules ...Rule) (wheels []int) {
	const most = 3
	for _, finding := range r.Findings {
		for _, wheel := range finding.Wheels {
			if r.Design.Kind == Layout && slices.Contains(rules, finding.Rule) && len(wheels) < most && !slices.Contains(wheels, wheel) {
				wheels = append(wheels, wheel)
			}
		}
	}
	return wheels
}

// enoughTeeth enlarges only the pulleys that are too small, and so may change a ratio.
func enoughTeeth(r *Result, try attempt) {
	if r.Design.Kind != Layout {
		return
	}
	d := r.ByCenters()
	var changed []int
	for i, w := range d.Wheels {
		if w.Teeth > 0 && w.Teeth < r.MinTeeth() {
			w.Teeth = r.MinTeeth()
			d, changed = d.WithWheel(i, w), append(changed, i)
		}
	}
	label := say("use {teeth} teeth on every smaller pulley", count(r.MinTeeth()))
	if len(changed) == 1 {
		label = say("use {teeth} teeth on {wheel}", count(r.MinTeeth()), r.object(changed[0]))
	}
	try(d, label)
}

// addTensioner tries the flat idlers first, as moving one shifts no shaft.
func addTensioner(r *Result, try attempt) {
	if r.Design.Kind != Layout || !r.PathLength.Known || r.Design.Tensioner() >= 0 {
		return
	}
	for _, flat := range []bool{true, false} {
		for i := len(r.Wheels) - 1; i > driverWheel; i-- {
			if r.Wheels[i].Teeth == 0 == flat && !try(r.WithTensioner(i), say("let {wheel} slide as the tensioner", r.object(i))) {
				return
			}
		}
	}
}

func anyBelt(r *Result, try attempt) {
	if d := r.Design; d.Kind == Layout && d.BeltTeeth > 0 {
		d.BeltTeeth = 0
		try(d, word("take the belt that fits"))
	}
}

// turnTensioner tries the four main directions.
func turnTensioner(r *Result, try attempt) {
	at := r.Design.Tensioner()
	for angle := 0; at >= 0 && angle < 360; angle += 90 {
		w := r.Design.Wheels[at]
		if w.Slide = Known(float64(angle)); !try(r.Design.WithWheel(at, w), say("slide {wheel} along {angle}°", r.object(at), count(angle))) {
			return
		}
	}
}

func (r *Result) tryMoved(wheel int, to Point, try attempt) bool {
	w := r.Design.Wheels[wheel].At(Point{X: math.Round(to.X), Y: math.Round(to.Y)})
	return try(r.Design.WithWheel(wheel, w), say("move {wheel} to x {x}, y {y}", r.object(wheel), mm(w.X.Value), mm(w.Y.Value)))
}

// moveWheel puts a missed wheel on the belt, or else looks for a better place near the one that is in the way.
func moveWheel(r *Result, try attempt) {
	wheels := r.involved(RuleGeometry, RuleClearance)
	if wheels == nil {
		return
	}
	wheel := wheels[0]
	center, radius := r.Design.Wheels[wheel].center(), r.Wheels[wheel].PitchDiameter/2
	if gap, toward, ok := r.path.Gap(wheel); ok && gap > 0 && !r.tryMoved(wheel, center.Plus(gap+1+radius/4, toward), try) {
		return
	}
	for reach := radius / 4; reach <= 4*radius; reach *= 2 {
		for angle := 0.0; angle < 360; angle += 45 {
			if !r.tryMoved(wheel, center.Plus(reach, direction(angle)), try) {
				return
			}
		}
	}
}

// moreWrap pushes a pulley that the belt barely touches further into it.
func moreWrap(r *Result, try attempt) {
	for _, wheel := range r.involved(RuleMesh) {
		outward, diameter := direction(r.outward(wheel).Value), r.Wheels[wheel].PitchDiameter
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
		if w.Side = w.Side.Other(); !try(r.Design.WithWheel(i, w), say(w.Side.either("run {wheel} inside", "run {wheel} on the back"), r.object(i))) {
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
			if to != i && !try(d, say("make {wheel} number {number} in the belt's order", r.object(i), count(to+1))) {
				return
			}
		}
	}
}

// withoutWheel removes only a flat idler, which does no work.
func withoutWheel(r *Result, try attempt) {
	for _, i := range r.involved(RuleGeometry, RuleMinIdler, RuleClearance) {
		if r.Wheels[i].Teeth == 0 && !try(r.Design.WithoutWheel(i), say("leave {wheel} out", r.object(i))) {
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
	try(d, word("use flat idlers on the back"))
}

// lowerLoad lowers all of a layout's loads alike.
func (layoutDrive) lowerLoad(r *Result, share float64, try attempt) {
	if share = math.Floor(100*share) / 100; share <= 0 {
		return
	}
	lower := func(loads ...*Number) {
		for _, load := range loads {
			if load.Known {
				*load = Known(roundDown(load.Value * share))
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
	try(d, say("lower every load to {percent} %", num(100*share)))
}

func (layoutDrive) withLargeIdlers(d Design, cord *catalog.CordData, change units.Text) (Design, units.Text) {
	enlarged, last := 0, 0
	for i, w := range d.Wheels {
		if least := minIdler(cord, w.Side); w.Diameter.Or(least) < least {
			w.Diameter = Known(least)
			d, enlarged, last = d.WithWheel(i, w), enlarged+1, i
		}
	}
	switch {
	case enlarged == 0:
		return d, nil
	case enlarged > 1 && change == nil:
		return d, word("use idlers of the least size")
	case enlarged > 1:
		return d, say("{change} and idlers of the least size", change)
	case change == nil:
		return d, say("use {diameter} for wheel {number}", mm(d.Wheels[last].Diameter.Value), count(last+1))
	}
	return d, say("{change} and {diameter} for wheel {number}", change, mm(d.Wheels[last].Diameter.Value), count(last+1))
}
