package model

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/internal/tension"
	"pitchline/model/text"

	"pitchline/catalog"
	"pitchline/model/units"
)

// withRoom moves the pulleys apart if the design's would be too close on that belt.
func (r *Result) withRoom(d Design, belt *catalog.Belt, label text.Text) (Design, text.Text) {
	if !r.arrangement.IsPair {
		return d, label
	}
	least := math.Ceil((belt.PitchDiameter(d.Z1)+belt.PitchDiameter(cmp.Or(d.Z2, d.Z1)))/2 + limit.LeastClearance(belt) + belt.Pitch)
	if d.center().Value < least {
		d.Center = Known(least)
		label = text.New("{change} at {centres} centres", text.Terms{"change": label, "centres": show.MM(least)})
	}
	return d, label
}

func (r *Result) tryWidth(width float64, try attempt) bool {
	d := r.Design
	d.Width = Known(width)
	return try(d, text.New("use a {width} wide belt", widthShown(r.Belt, width)))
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
		if cord.Cord != r.Cord.Cord && !try(r.WithCord(&cord), text.New("use {cord} cords", cordTitle(cord.Cord))) {
			return
		}
	}
}

// useBelt proposes another belt, with whatever makes it a different sort of belt from this one.
func (r *Result) useBelt(other *catalog.Belt) text.Text {
	var differences []text.Text
	name := text.Verbatim(other.Name())
	if other.Construction != r.Belt.Construction {
		differences = append(differences, constructionTitles[other.Construction])
	}
	switch {
	case other.DoubleSided && !r.Belt.DoubleSided:
		differences = append(differences, text.Phrase("double-sided"))
	case !other.DoubleSided && r.Belt.DoubleSided:
		differences = append(differences, text.Phrase("single-sided"))
	}
	if other.Maker != r.Belt.Maker && !strings.HasPrefix(other.Name(), other.Maker) {
		name = text.Verbatim(other.Maker + " " + other.Name())
	}
	if other.Cord(r.Design.Cord) == nil {
		differences = append(differences, text.New("{cord}-cord", cordTitle(other.Cords[0].Cord)))
	}
	if differences == nil {
		return text.New("use {belt}", name)
	}
	return text.New("use the {properties} belt {belt}", text.Terms{"properties": text.Join(", ", differences...), "belt": name})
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
		if tension.HasCordLoad(b) != tension.HasCordLoad(r.Belt) { // another material, on other pulleys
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
		cord := belt.Cord(d.Cord)
		least := limit.MinTeeth(cord, r.arrangement.BendsBackward())
		if small := r.smallestPulley().Teeth; small < least {
			step := ratioStep(d)
			d = d.scaled((least+step-1)/step*step, small)
			label = onPulleys(label, d)
		}
		if larger, both := withLargeIdlers(d, cord, label); both != nil {
			d, label = larger, both
		}
		if !try(r.withRoom(d, belt, label)) {
			return
		}
	}
}

// tryBelt sets the centres that suit a belt. An idler is left a little of it to take up.
func (r *Result) tryBelt(teeth int, try attempt) bool {
	center, fits := r.arrangement.CenterFor(teeth)
	if !fits {
		return true
	}
	d := r.Design
	if d.Idler.Diameter > 0 {
		center = r.arrangement.CenterWithSlack(teeth)
	}
	if d.BeltTeeth > 0 {
		d.BeltTeeth = teeth
	}
	if d.center().Known {
		d.Center = Known(number.Hundredths(center))
	}
	return try(d, text.New("use the {length} belt at {centres} centres", text.Terms{
		"length": show.MM(r.arrangement.LengthOf(teeth)), "centres": show.MM(center),
	}))
}

// tryLongerBelts goes up from the shortest belt that fits, in growing steps.
func (r *Result) tryLongerBelts(tries int, try attempt) {
	_, longer := r.arrangement.Neighbours()
	for teeth, ok, i := longer.Teeth, longer.Teeth > 0, 0; ok && i < tries && r.tryBelt(teeth, try); i++ {
		teeth, ok = r.Belt.Lengths.AtLeast(teeth + 1 + teeth*i/100)
	}
}

func longerBelt(r *Result, try attempt)   { r.tryLongerBelts(8, try) }
func widerCenters(r *Result, try attempt) { r.tryLongerBelts(24, try) }

func shorterBelt(r *Result, try attempt) {
	if shorter, _ := r.arrangement.Neighbours(); shorter.Teeth > 0 {
		r.tryBelt(shorter.Teeth, try)
	}
}

// fittedBelt mends a drive whose idler and typed belt do not go together.
func fittedBelt(r *Result, try attempt) {
	if r.Design.Idler.Diameter == 0 || r.BeltTeeth == 0 {
		return
	}
	if r.Design.BeltTeeth == 0 || try(r.ByCenters(), text.Phrase("keep the centres")) {
		r.tryBelt(r.BeltTeeth, try)
	}
}

// moreSlack keeps the wheels, and gives the idler or the tensioner a longer belt to take up.
func moreSlack(r *Result, try attempt) {
	const tries = 8
	d := r.Design
	if !d.kind().hasTypedWheels {
		d.Center = r.Center
	}
	teeth, made := r.Belt.Lengths.AtLeast(r.BeltTeeth + 1)
	for i := 0; made && i < tries && r.Travel.Known; i++ {
		d.BeltTeeth = teeth
		if !try(d, text.New("use the longer {length} belt", show.MM(r.arrangement.LengthOf(teeth)))) {
			return
		}
		teeth, made = r.Belt.Lengths.AtLeast(teeth + 1)
	}
}

func longerJoinedBelt(r *Result, try attempt) {
	if teeth, made := r.Belt.Lengths.AtLeast(number.CeilCount(shortestJoined / r.Belt.Pitch)); made && r.arrangement.IsPair && teeth > r.BeltTeeth {
		r.tryBelt(teeth, try)
	}
}

func trueCenters(r *Result, try attempt) {
	d := r.Design
	d.Center = Known(number.Hundredths(r.Center.Value))
	try(d, text.New("build it with {centres} centres", show.MM(r.Center.Value)))
}

func longerStroke(r *Result, try attempt) {
	d := r.ByCenters()
	d.Center = Known(math.Ceil(d.travelNeeded().Value + r.arrangement.DeadLength))
	if !r.arrangement.IsCut { // the nearest loop may be a little shorter
		d.Center.Value += math.Ceil(r.Belt.Pitch)
	}
	try(d, text.New("make the axis {centres} long", show.MM(d.Center.Value)))
}

// longerOtherBelt is otherBelt for an axis whose own belt is not made long enough.
func longerOtherBelt(r *Result, try attempt) {
	otherBelt(r, func(d Design, label text.Text) bool {
		d.Center = r.Design.Center
		return try(d, label)
	})
}

// longerAxis makes room for the clamps, or for an omega drive between them.
func longerAxis(r *Result, try attempt) {
	if d := r.Design; r.arrangement.IsCut {
		d.Center, d.BeltTeeth = Known(units.RoundStep(r.Wheels[0].PitchDiameter+2*r.Wheels[1].PitchDiameter+r.arrangement.ClampLength(r.Belt))), 0
		try(d, text.New("use {centres} centres", show.MM(d.Center.Value)))
	}
}
