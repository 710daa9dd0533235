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
	if d.BeltTeeth == 0 {
		return d
	}
	d.BeltTeeth = 0
	if at := d.Tensioner(); at >= 0 {
		return d.WithWheel(at, d.Wheels[at].At(r.Wheels[at].Center))
	}
	if d.Kind != Layout {
		// Rounding down keeps a cut belt from gaining a tooth.
		center := r.Center.Or(d.Center.Or(r.Wheels[drivenWheel].Center.X))
		if d.Center = Known(hundredths(center)); r.isCut() {
			d.Center = Known(hundredths(center - 0.005))
		}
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

// scaled resizes every pulley by above/below, which keeps the ratios as nearly as whole teeth allow.
func (d Design) scaled(above, below int) Design {
	scale := func(z int) int { return int(math.Round(float64(z) * float64(above) / float64(below))) }
	d.Z1, d.Z2, d.Wheels = scale(d.Z1), scale(d.Z2), slices.Clone(d.Wheels)
	for i := range d.Wheels {
		d.Wheels[i].Teeth = scale(d.Wheels[i].Teeth)
	}
	return d
}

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

// teethLabel words the pulleys of a design: "20, 40 and 30 teeth".
func teethLabel(d Design) units.Text {
	teeth := d.teeth()
	if len(teeth) > 4 {
		return say("pulleys from %s teeth up", count(slices.Min(teeth)))
	}
	label := units.Text(count(teeth[0]))
	for i, z := range teeth[1:] {
		if i == len(teeth)-2 {
			label = say("%s and %s", label, count(z))
		} else {
			label = say("%s, %s", label, count(z))
		}
	}
	return say("%s teeth", label)
}

func (r *Result) tryPulleys(teeth int, try attempt) bool {
	small := r.smallestPulley().Teeth
	d := r.ByCenters().scaled(teeth, small)
	label := say("use %s", teethLabel(d))
	switch exact := !slices.ContainsFunc(r.Design.teeth(), func(z int) bool { return z*teeth%small != 0 }); {
	case d.Kind.MovesMass() || len(d.teeth()) == 1:
	case exact:
		label = say("%s (same ratio)", label)
	case d.Kind == Layout:
		label = say("%s (nearly the same ratio)", label)
	default:
		label = say("%s (ratio %s)", label, plain(float64(d.Z2)/float64(d.Z1)))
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

// withLargeIdlers enlarges each flat idler that is too small for a cord, and says what it did.
func (d Design) withLargeIdlers(cord *catalog.CordData) (Design, units.Text) {
	var label units.Text
	limits := Result{Cord: cord}
	if least := limits.MinIdler(d.Idler.Side); d.Idler.Diameter > 0 && d.Idler.Diameter < least {
		d.Idler.Diameter, label = least, say("a %s idler", mm(least))
	}
	if least := limits.MinIdler(Back); d.Omega.Or(least) < least {
		d.Omega, label = Known(least), say("%s idlers", mm(least))
	}
	for i, w := range d.Wheels {
		if least := limits.MinIdler(w.Side); w.Diameter.Or(least) < least {
			if w.Diameter = Known(least); label == nil {
				label = say("%s for wheel %s", mm(least), count(i+1))
			} else {
				label = word("idlers of the least size")
			}
			d = d.WithWheel(i, w)
		}
	}
	return d, label
}

func largerIdler(r *Result, try attempt) {
	if d, label := r.Design.withLargeIdlers(r.Cord); label != nil {
		try(d, say("use %s", label))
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
		if small := r.smallestPulley().Teeth; small < other.MinTeeth() {
			step := ratioStep(d)
			d = d.scaled((other.MinTeeth()+step-1)/step*step, small)
			label = say("%s on %s", label, teethLabel(d))
		}
		if larger, idlers := d.withLargeIdlers(other.Cord); idlers != nil {
			d, label = larger, say("%s and %s", label, idlers)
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
		d.Center = Known(hundredths(center))
	}
	return try(d, say("use the %s belt at %s centres", mm(r.lengthOf(teeth)), mm(center)))
}

// tryLongerBelts goes up from the shortest belt that fits, in growing steps.
func (r *Result) tryLongerBelts(tries int, try attempt) {
	_, longer := r.neighbours()
	for teeth, ok, i := longer.Teeth, longer.Teeth > 0, 0; ok && i < tries && r.tryBelt(teeth, try); i++ {
		teeth, ok = r.Belt.Lengths.AtLeast(teeth + 1 + teeth*i/100)
	}
}

func longerBelt(r *Result, try attempt) { r.tryLongerBelts(8, try) }

func widerCenters(r *Result, try attempt) { r.tryLongerBelts(24, try) }

func shorterBelt(r *Result, try attempt) {
	if shorter, _ := r.neighbours(); shorter.Teeth > 0 {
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
	d.Center = Known(hundredths(r.Center.Value))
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
	share := r.Safety.Value / r.ServiceFactor
	switch {
	case !r.Safety.Known:
	case r.Design.Kind == Layout:
		r.lessOnEveryWheel(share, try)
	case r.Design.Kind.MovesMass():
		// Only a part of the force goes with the mass.
		key, without := r.loadField(), r.Design
		InputFor(key).Clear(&without)
		if part := (r.Design.payloadForce() - without.payloadForce()) / r.Force.Value; part > 0 {
			r.tryInput(key, 1-(1-share)/part, "lower the load to", try)
		}
	default:
		r.tryInput(r.loadField(), share, "lower the load to", try)
	}
}

func moreBelts(r *Result, try attempt) {
	d := r.Design
	for d.Belts = max(d.Belts, 1) + 1; d.Kind == Conveyor && d.Belts <= 2*int(r.Design.belts())+2; d.Belts++ {
		if !try(d, say("use %s belts", count(d.Belts))) {
			return
		}
	}
}

// longerAxis makes room for the clamps, or for an omega drive between them.
func longerAxis(r *Result, try attempt) {
	if d := r.Design; r.isCut() {
		room := r.Wheels[driverWheel].PitchDiameter + 2*r.Wheels[1].PitchDiameter + r.clampLength()
		d.Center, d.BeltTeeth = Known(units.RoundStep(room)), 0
		try(d, say("use %s centres", mm(d.Center.Value)))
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
