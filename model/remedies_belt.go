package model

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"pitchline/model/text"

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
	if !d.drive().hasTypedWheels() {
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
	if d.center().Value < least {
		d.Center = Known(least)
		label = say("{change} at {centres} centres", label, mm(least))
	}
	return d, label
}

func (r *Result) tryWidth(width float64, try attempt) bool {
	d := r.Design
	d.Width = Known(width)
	return try(d, say("use a {width} wide belt", r.widthNamed(width)))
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
		if width.MM < r.Width.MM && !r.tryWidth(width.MM, try) {
			return
		}
	}
}

func otherCord(r *Result, try attempt) {
	for _, cord := range r.Belt.Cords {
		if cord.Cord != r.Cord.Cord && !try(r.WithCord(&cord), say("use {cord} cords", cordTitle(cord.Cord))) {
			return
		}
	}
}

// useBelt proposes another belt, with whatever makes it a different sort of belt from this one.
func (r *Result) useBelt(other *catalog.Belt) units.Text {
	var differences []units.Text
	name := verbatim(other.Name())
	if other.Construction != r.Belt.Construction {
		differences = append(differences, constructionTitles[other.Construction])
	}
	switch {
	case other.DoubleSided && !r.Belt.DoubleSided:
		differences = append(differences, word("double-sided"))
	case !other.DoubleSided && r.Belt.DoubleSided:
		differences = append(differences, word("single-sided"))
	}
	if other.Maker != r.Belt.Maker && !strings.HasPrefix(other.Name(), other.Maker) {
		name = verbatim(other.Maker + " " + other.Name())
	}
	if other.Cord(r.Design.Cord) == nil {
		differences = append(differences, say("{cord}-cord", cordTitle(other.Cords[0].Cord)))
	}
	if differences == nil {
		return say("use {belt}", name)
	}
	return say("use the {properties} belt {belt}", text.Join(", ", differences...), name)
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
		if b.Maker != r.Belt.Maker {
			unlike += 0.06
		}
		if hasCordLoad(b) != hasCordLoad(r.Belt) { // another material, on other pulleys
			unlike += 0.5
		}
		if b.DoubleSided != r.Belt.DoubleSided {
			unlike++
		}
		if b.Construction != r.Belt.Construction && b.Construction != r.Design.Kind.Construction() {
			unlike += 2
		}
		return unlike
	}
	belts := slices.DeleteFunc(r.catalog.Belts(), func(b *catalog.Belt) bool { return b == r.Belt || !r.Design.Suits(b) })
	slices.SortStableFunc(belts, func(a, b *catalog.Belt) int { return cmp.Compare(unlikeness(a), unlikeness(b)) })
	for _, belt := range belts {
		d, label := r.ByCenters().On(belt), r.useBelt(belt)
		d.Width = Number{}
		other := Result{Cord: belt.Cord(d.Cord), Wheels: r.Wheels}
		if small := r.smallestPulley().Teeth; small < other.MinTeeth() {
			step := ratioStep(d)
			d = d.scaled((other.MinTeeth()+step-1)/step*step, small)
			label = onPulleys(label, d)
		}
		if larger, both := d.drive().withLargeIdlers(d, other.Cord, label); both != nil {
			d, label = larger, both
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
	if d.center().Known {
		d.Center = Known(hundredths(center))
	}
	return try(d, say("use the {length} belt at {centres} centres", mm(r.lengthOf(teeth)), mm(center)))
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

// moreSlack keeps the wheels, and gives the idler or the tensioner a longer belt to take up.
func moreSlack(r *Result, try attempt) {
	const tries = 8
	d := r.Design
	if !d.drive().hasTypedWheels() {
		d.Center = r.Center
	}
	teeth, made := r.Belt.Lengths.AtLeast(r.BeltTeeth + 1)
	for i := 0; made && i < tries && r.Travel.Known; i++ {
		d.BeltTeeth = teeth
		if !try(d, say("use the longer {length} belt", mm(r.lengthOf(teeth)))) {
			return
		}
		teeth, made = r.Belt.Lengths.AtLeast(teeth + 1)
	}
}

func longerJoinedBelt(r *Result, try attempt) {
	if teeth, made := r.Belt.Lengths.AtLeast(ceilCount(shortestJoined / r.Belt.Pitch)); made && r.hasPair() && teeth > r.BeltTeeth {
		r.tryBelt(teeth, try)
	}
}

func trueCenters(r *Result, try attempt) {
	d := r.Design
	d.Center = Known(hundredths(r.Center.Value))
	try(d, say("build it with {centres} centres", mm(r.Center.Value)))
}
