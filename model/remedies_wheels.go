package model

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// ratioStep is the least change of the smallest pulley that keeps the ratios exactly, or 1 where
// that would take too large a leap.
func ratioStep(d Design) int {
	divisor := 0
	for _, z := range d.teeth() {
		for z != 0 {
			divisor, z = z, divisor%z
		}
	}
	small := slices.Min(d.teeth())
	if step := small / divisor; step <= max(5, small/3) {
		return step
	}
	return 1
}

// mostListed is how many pulleys a label gives the teeth of.
const mostListed = 4

// usePulleys proposes the pulleys of a design.
func usePulleys(d Design) text.Text {
	teeth := d.teeth()
	if len(teeth) > mostListed {
		return text.New("use pulleys from {teeth} teeth up", text.Count(slices.Min(teeth)))
	}
	return text.New("use {numbers} teeth", listCounts(teeth))
}

// onPulleys adds the pulleys of a design to another change.
func onPulleys(change text.Text, d Design) text.Text {
	teeth := d.teeth()
	if len(teeth) > mostListed {
		return text.New("{change} on pulleys from {teeth} teeth up", text.Terms{"change": change, "teeth": text.Count(slices.Min(teeth))})
	}
	return text.New("{change} on {numbers} teeth", text.Terms{"change": change, "numbers": listCounts(teeth)})
}

func listCounts(numbers []int) text.Text {
	counts := make([]text.Text, len(numbers))
	for i, n := range numbers {
		counts[i] = text.Count(n)
	}
	return text.And(counts...)
}

func (r *Result) tryPulleys(teeth int, try attempt) bool {
	small := r.smallestPulley().Teeth
	d := r.ByCenters().scaled(teeth, small)
	label := usePulleys(d)
	switch exact := !slices.ContainsFunc(r.Design.teeth(), func(z int) bool { return z*teeth%small != 0 }); {
	case d.Kind.MovesMass() || len(d.teeth()) == 1:
	case exact:
		label = text.New("{change} (same ratio)", label)
	case d.kind().hasTypedWheels:
		label = text.New("{change} (nearly the same ratio)", label)
	default:
		label = text.New("{change} (ratio {ratio})", text.Terms{"change": label, "ratio": show.Plain(float64(d.Z2) / float64(d.Z1))})
	}
	return try(r.withRoom(d, r.Belt, label))
}

func moreTeeth(r *Result, try attempt) {
	step, small := ratioStep(r.Design), r.smallestPulley().Teeth
	first := (max(small+1, r.MinTeeth()) + step - 1) / step * step
	for teeth := first; teeth <= 3*first && r.tryPulleys(teeth, try); {
		teeth += step * (1 + (teeth-first)/(8*step))
	}
}

func fewerTeeth(r *Result, try attempt) {
	step := ratioStep(r.Design)
	for teeth := r.smallestPulley().Teeth - step; teeth >= r.MinTeeth() && r.tryPulleys(teeth, try); {
		teeth -= step * (1 + teeth/(20*step))
	}
}

// slowerPulleys are smaller ones behind a motor of a given speed, and larger ones under a given belt speed.
func slowerPulleys(r *Result, try attempt) {
	if r.Design.Kind.MovesMass() {
		moreTeeth(r, try)
	} else {
		fewerTeeth(r, try)
	}
}

// longLivedTeeth takes the least pulley that the maker does not mark, whatever that does to the ratio.
func longLivedTeeth(r *Result, try attempt) {
	if teeth := r.LongLivedTeeth(r.arrangement.SmallestPulley()); teeth > 0 {
		r.tryPulleys(teeth, try)
	}
}

// largerRatedPulleys is for a table that leaves its small pulleys blank at speed.
func largerRatedPulleys(r *Result, try attempt) {
	if teeth := r.smallestPulley().Teeth; r.teeth.TopRPM(r.Belt, 2*teeth) > r.teeth.TopRPM(r.Belt, teeth) {
		moreTeeth(r, try)
	}
}

// withLargeIdlers enlarges those that are too small for a cord, and says so, after another change
// if there is one. If none is too small, its label is nil.
func withLargeIdlers(d Design, cord *catalog.CordData, change text.Text) (Design, text.Text) {
	if d.kind().hasTypedWheels {
		return withLargeWheels(d, cord, change)
	}
	idler := d.flatIdler()
	least := limit.MinIdler(cord, idler.Side)
	if idler.Diameter == 0 || idler.Diameter >= least {
		return d, nil
	}
	alone, besides := text.Phrase("use a {diameter} idler"), text.Phrase("{change} and a {diameter} idler")
	if d.isOmega() {
		d.Omega, alone, besides = Known(least), "use {diameter} idlers", "{change} and {diameter} idlers"
	} else {
		d.Idler.Diameter = least
	}
	if change == nil {
		return d, text.New(alone, show.MM(least))
	}
	return d, text.New(besides, text.Terms{"change": change, "diameter": show.MM(least)})
}

func largerIdler(r *Result, try attempt) {
	if d, label := withLargeIdlers(r.Design, r.Cord, nil); label != nil {
		try(d, label)
	}
}

// toothedIdler puts pulleys in the place of flat idlers on the teeth, for a belt that allows those much smaller.
// Only a layout can have one.
func toothedIdler(r *Result, try attempt) {
	if r.Design.Kind.MovesMass() || r.Belt.PitchDiameter(r.MinTeeth()) > 0.8*r.MinIdler(Inside) {
		return
	}
	d, teeth := r.As(Layout), 0
	if r.arrangement.Pulleys() == 2 {
		d = d.withLoadClaimed()
	}
	for i, w := range d.Wheels {
		if w.Teeth == 0 && w.Side == Inside && w.Diameter.Value < r.MinIdler(Inside) {
			teeth = max(r.MinTeeth(), int(math.Round(r.Wheels[i].PitchDiameter*math.Pi/r.Belt.Pitch)))
			w.Teeth, w.Diameter = teeth, Number{}
			d = d.WithWheel(i, w)
		}
	}
	switch {
	case teeth == 0:
	case r.arrangement.IsLayout():
		try(d, text.New("use a toothed idler of {teeth} teeth", text.Count(teeth)))
	default:
		try(d, text.New("use a toothed idler of {teeth} teeth, in a layout", text.Count(teeth)))
	}
}

func idlerOnOtherSide(r *Result, try attempt) {
	d := r.Design
	if d.Idler.Diameter == 0 {
		return
	}
	d.Idler.Side = d.Idler.Side.Other()
	if least := r.MinIdler(d.Idler.Side); d.Idler.Diameter < least {
		d.Idler.Diameter = least
		try(d, text.New(bySide(d.Idler.Side, "move the idler inside, at {diameter}", "move the idler to the back, at {diameter}"), show.MM(least)))
		return
	}
	try(d, bySide(d.Idler.Side, "move the idler inside", "move the idler to the back"))
}

func withoutIdler(r *Result, try attempt) {
	if d := r.ByCenters(); d.Idler.Diameter > 0 {
		d.Idler = Idler{}
		try(d, text.Phrase("leave the idler out"))
	}
}

// stockPulleys goes up through the sizes in which every pulley is on the shelf for its shaft.
func stockPulleys(r *Result, try attempt) {
	step, small := ratioStep(r.Design), r.smallestPulley().Teeth
	for teeth := small + step; teeth <= 3*small; teeth += step {
		d, isStock := r.Design.scaled(teeth, small), true
		sizes := d.teeth()
		for i := range r.Wheels {
			if r.Wheels[i].Teeth > 0 && len(sizes) > 0 {
				isStock, sizes = isStock && slices.Contains(r.StockTeeth(i), sizes[0]), sizes[1:]
			}
		}
		if isStock && !r.tryPulleys(teeth, try) {
			return
		}
	}
}
