package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/units"
)

// ByCenters is the design with centres in place of a typed belt length, so that a change takes
// the belt that suits it.
func (r *Result) ByCenters() Design {
	d := r.Design
	if d.BeltTeeth > 0 && r.hasPair() {
		d.Center = Known(math.Round(r.Center.Or(d.Center.Or(r.Wheels[drivenWheel].Center.X))*100) / 100)
		d.BeltTeeth = 0
	}
	return d
}

// withRoom moves the pulleys apart if the design's would be too close on that belt.
func (r *Result) withRoom(d Design, belt *catalog.Belt, label units.Text) (Design, units.Text) {
	if !r.hasPair() {
		return d, label
	}
	least := math.Ceil((belt.PitchDiameter(d.Z1)+belt.PitchDiameter(cmp.Or(d.Z2, d.Z1)))/2 + leastClearance(belt) + belt.Pitch)
	if d.Center.Value < least {
		d.Center = Known(least)
		label = say("%s at %s centres", label, mm(least))
	}
	return d, label
}

// withSmallPulley resizes both pulleys, keeping the ratio as nearly as whole teeth allow.
func withSmallPulley(d Design, teeth int) Design {
	small := float64(min(d.Z1, cmp.Or(d.Z2, d.Z1)))
	scaled := func(z int) int { return int(math.Round(float64(z) * float64(teeth) / small)) }
	d.Z1, d.Z2 = scaled(d.Z1), scaled(d.Z2)
	return d
}

// ratioStep is the least change of the small pulley that keeps the ratio exactly, or 1 where
// that would take too large a leap.
func ratioStep(d Design) int {
	a, b := d.Z1, cmp.Or(d.Z2, d.Z1)
	small := min(a, b)
	for b != 0 {
		a, b = b, a%b
	}
	if step := small / a; step <= max(5, small/3) {
		return step
	}
	return 1
}

func (r *Result) tryPulleys(teeth int, try attempt) bool {
	d := withSmallPulley(r.ByCenters(), teeth)
	label := say("use %s and %s teeth (same ratio)", count(d.Z1), count(d.Z2))
	switch {
	case d.Z2 == 0:
		label = say("use %s teeth", count(d.Z1))
	case d.Z1*r.Design.Z2 != d.Z2*r.Design.Z1:
		label = say("use %s and %s teeth (ratio %s)", count(d.Z1), count(d.Z2), plain(float64(d.Z2)/float64(d.Z1)))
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

func largerIdler(r *Result, try attempt) {
	if d := r.Design; d.Idler.Diameter > 0 {
		d.Idler.Diameter = r.MinIdler(d.Idler.Side)
		try(d, say("use a %s idler", mm(d.Idler.Diameter)))
	}
}

func idlerOnOtherSide(r *Result, try attempt) {
	d := r.Design
	if d.Idler.Diameter == 0 {
		return
	}
	d.Idler.Side = d.Idler.Side.Other()
	label := [...]word{Inside: "move the idler inside", Back: "move the idler to the back"}[d.Idler.Side]
	if least := r.MinIdler(d.Idler.Side); d.Idler.Diameter < least {
		d.Idler.Diameter = least
		try(d, say("%s, at %s", label, mm(least)))
		return
	}
	try(d, label)
}

func withoutIdler(r *Result, try attempt) {
	if d := r.ByCenters(); d.Idler.Diameter > 0 {
		d.Idler = Idler{}
		try(d, word("leave the idler out"))
	}
}

func (r *Result) tryWidth(width float64, try attempt) bool {
	d := r.Design
	d.Width = Known(width)
	return try(d, say("use a %s wide belt", typedMM(width)))
}

func widerBelt(r *Result, try attempt) {
	for _, width := range r.Cord.Widths {
		if width.MM > r.Width.MM && !r.tryWidth(width.MM, try) {
			return
		}
	}
}

func narrowerBelt(r *Result, try attempt) {
	for _, width := range slices.Backward(r.Cord.Widths) {
		if width.MM < r.Width.MM {
			r.tryWidth(width.MM, try)
			return
		}
	}
}

func otherCord(r *Result, try attempt) {
	for _, cord := range r.Belt.Cords {
		if cord.Cord != r.Cord.Cord && !try(r.WithCord(&cord), say("use %s cords", word(cord.Cord.String()))) {
			return
		}
	}
}

// otherBelt tries the belts most like this one first.
func otherBelt(r *Result, try attempt) {
	unlikeness := func(b *catalog.Belt) float64 {
		unlike := math.Abs(math.Log(b.Pitch / r.Belt.Pitch))
		if b.Profile != r.Belt.Profile {
			unlike += 0.1
		}
		if b.Range != r.Belt.Range {
			unlike += 0.01
		}
		if b.DoubleSided != r.Belt.DoubleSided {
			unlike++
		}
		return unlike
	}
	belts := slices.DeleteFunc(r.catalog.Belts(), func(b *catalog.Belt) bool { return b == r.Belt || !r.Design.Suits(b) })
	slices.SortStableFunc(belts, func(a, b *catalog.Belt) int { return cmp.Compare(unlikeness(a), unlikeness(b)) })
	for _, belt := range belts {
		d, label := r.ByCenters(), say("use %s", word(belt.Name()))
		d.Belt, d.Width = belt.ID, Number{}
		if belt.Cord(d.Cord) == nil {
			d.Cord = belt.Cords[0].Cord
		}
		other := Result{Cord: belt.Cord(d.Cord), Wheels: r.Wheels}
		if d.Z1 > 0 && r.smallestPulley().Teeth < other.MinTeeth() {
			step := ratioStep(d)
			d = withSmallPulley(d, (other.MinTeeth()+step-1)/step*step)
			label = say("%s on %s and %s teeth", label, count(d.Z1), count(cmp.Or(d.Z2, d.Z1)))
		}
		if least := other.MinIdler(d.Idler.Side); d.Idler.Diameter > 0 && d.Idler.Diameter < least {
			d.Idler.Diameter = least
			label = say("%s and a %s idler", label, mm(least))
		}
		if !try(r.withRoom(d, belt, label)) {
			return
		}
	}
}

// tryBelt sets the centres that suit a belt. An idler is left a little of it to take up.
func (r *Result) tryBelt(teeth int, try attempt) bool {
	p := r.newPair()
	center, fits := p.centerFor(r.lengthOf(teeth))
	if !fits {
		return true
	}
	d := r.Design
	if d.Idler.Diameter > 0 {
		with := *r
		with.setBelt(teeth)
		center = with.centerWithSlack(p)
	}
	if d.BeltTeeth > 0 {
		d.BeltTeeth = teeth
	}
	if d.Center.Known {
		d.Center = Known(math.Round(center*100) / 100)
	}
	return try(d, say("use the %s belt at %s centres", mm(r.lengthOf(teeth)), mm(center)))
}

// tryLongerBelts goes up from the shortest belt that fits, in growing steps.
func (r *Result) tryLongerBelts(tries int, try attempt) {
	_, longer := r.Neighbours()
	for teeth, ok, i := longer.Teeth, longer.Teeth > 0, 0; ok && i < tries && r.tryBelt(teeth, try); i++ {
		teeth, ok = r.Belt.Lengths.AtLeast(teeth + 1 + teeth*i/100)
	}
}

func longerBelt(r *Result, try attempt) { r.tryLongerBelts(8, try) }

func widerCenters(r *Result, try attempt) { r.tryLongerBelts(24, try) }

func shorterBelt(r *Result, try attempt) {
	if shorter, _ := r.Neighbours(); shorter.Teeth > 0 {
		r.tryBelt(shorter.Teeth, try)
	}
}

// fittedBelt mends a drive whose idler and typed belt do not go together.
func fittedBelt(r *Result, try attempt) {
	if r.Design.Idler.Diameter == 0 || r.BeltTeeth == 0 {
		return
	}
	if r.Design.BeltTeeth == 0 || try(r.ByCenters(), word("keep the centres")) {
		r.tryBelt(r.BeltTeeth, try)
	}
}

func trueCenters(r *Result, try attempt) {
	d := r.Design
	d.Center = Known(math.Round(r.Center.Value*100) / 100)
	try(d, say("build it with %s centres", mm(r.Center.Value)))
}

// tryInput lowers one number of the design to a share of what it is.
func (r *Result) tryInput(key Key, share float64, verb word, try attempt) {
	d, input := r.Design, InputFor(key)
	if value := input.Value(&d).Value * share; value >= tiny {
		input.store(&d, Known(roundDown(value)))
		try(d, say("%s %s", verb, input.Quantity.Of(roundDown(value))))
	}
}

func lessLoad(r *Result, try attempt) {
	if r.Safety.Known {
		r.tryInput(r.loadField(), r.Safety.Value/r.ServiceFactor, "lower the load to", try)
	}
}

func softerStart(r *Result, try attempt) {
	if _, cords, _ := r.capacities(); r.StartForce.Value > 0 {
		r.tryInput(KeyStartTorque, min(r.startLimit().Or(cords.Value), cords.Value)/r.StartForce.Value, "limit the start-up to", try)
	}
}

func slower(r *Result, try attempt) {
	fastest := min(speedGuide(r.Belt), cmp.Or(r.Belt.Limits.BeltSpeed, math.Inf(1)))
	r.tryInput(r.speedField(), min(r.Belt.MaxRPM()/r.smallestPulley().RPM.Value, fastest/r.BeltSpeed.Value), "slow down to", try)
}

func milderTemperature(r *Result, try attempt) {
	d, span := r.Design, r.Belt.Limits.Temperature
	d.Temperature = Known(min(max(d.Temperature.Value, span[0]), span[1]))
	try(d, say("keep the belt at %s", celsius(d.Temperature.Value)))
}
