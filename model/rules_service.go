package model

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// shortestJoined is our guide in mm, after optibelt's shortest welded 8M and 14M belts.
const shortestJoined = 1000

// strainsJoint reports whether a joined belt is put to work that a weld is not made for (our guide).
func (d *Design) strainsJoint(belt *catalog.Belt) bool {
	return belt.Construction == catalog.Joined && (!d.Kind.MovesMass() || d.movedMass() > 0 && d.canRunBack())
}

func checkJoined(r *Result) {
	switch d, name := &r.Design, verbatim(r.Belt.Name()); {
	case d.strainsJoint(r.Belt) && d.Kind.MovesMass():
		r.flag(Warn, KeyBelt, say("{belt} is a welded loop, and the load falls if the weld parts (our guide).", name))
	case d.strainsJoint(r.Belt):
		r.flag(Warn, KeyBelt, say("{belt} is a welded loop, made for conveyors; to transmit power use an endless belt (our guide).", name))
	}
	if r.Belt.Construction == catalog.Joined && r.BeltLength.Known && exceeds(shortestJoined, r.BeltLength.Value) {
		r.flag(Warn, r.lengthField(), say("The belt is {length} long; under {least} (our guide) it may be too short to weld.", mm(r.BeltLength.Value), mm(shortestJoined)))
	}
}

// leastSlack is what an idler must be able to give for a belt at the short end of its tolerance.
func (r *Result) leastSlack() float64 { return leastSlackOf(r.Belt, r.BeltLength.Value) }

func leastSlackOf(belt *catalog.Belt, length float64) float64 {
	return lengthToleranceOf(belt, length).Or(lengthLeeway * length)
}

func checkAdjustment(r *Result) {
	if !r.PathLength.Known {
		return
	}
	switch tensioner := r.Design.Tensioner(); {
	case r.drive().hasTypedWheels() && tensioner < 0:
		r.flag(Warn, KeyWheel, word("No wheel slides, so nothing can tension the belt."))
	case tensioner >= 0 && !r.canGive(tensioner, r.leastSlack()):
		r.flag(Warn, WheelKey(tensioner, KeySlide), say("{wheel} has less slack to take up than the belt's length tolerance of {tolerance}, so it may not set the tension.",
			r.subject(tensioner), mm(r.leastSlack())), tensioner)
	case r.idlerSlack.Known && exceeds(r.leastSlack(), r.idlerSlack.Value):
		has, needs := units.Apart(mm(r.idlerSlack.Value), mm(r.leastSlack()))
		r.flag(Warn, KeyIdler, say("The idler has {slack} of slack to take up, less than the belt's length tolerance of {tolerance}, so it may not set the tension.", has, needs), idlerWheel)
	}
}

// canGive reports whether drawing the tensioner back can shorten the path by so much.
func (r *Result) canGive(tensioner int, slack float64) bool {
	back := direction(r.Design.Wheels[tensioner].Slide.Value)
	if r.tightens(r.path) {
		back = Point{}.Minus(back)
	}
	path := beltpath.New(slices.Clone(r.path.Wheels), r.path.Turn)
	_, fits := path.Fit(tensioner, back, r.PathLength.Value-slack)
	return fits && path.Faults(0) == nil
}

// mostWidthRatio is our limit for width over pitch diameter. Mulco's own example stands at 1.26.
const mostWidthRatio = 1.5

func isFarTooWide(width, diameter float64) bool { return exceeds(width, mostWidthRatio*diameter) }

func checkWidthRatio(r *Result) {
	switch width, diameter := r.Width.MM, r.smallestPulley().PitchDiameter; {
	case isFarTooWide(width, diameter):
		r.flag(Warn, KeyWidth, say("The belt is {width} wide, over {factor} times (our guide) the smallest pulley's {diameter}; it will not bear evenly.", r.widthNamed(width), num(mostWidthRatio), mm(diameter)))
	case exceeds(width, diameter):
		r.flag(Note, KeyWidth, say("The belt is wider than the smallest pulley's pitch diameter of {diameter}; keep the shafts stiff and parallel.", mm(diameter)))
	}
}

// mostSag is our guide, as a share of the span.
const mostSag = 0.01

func checkSag(r *Result) {
	if !r.Pretension.Known {
		return
	}
	span := r.TuningSpan()
	_, across := r.Design.slope() // only the weight across a span bends it
	if sag := across * formula.Sag(r.Width.Weight, span.Length, r.Pretension.Value); exceeds(sag, mostSag) {
		r.flag(Note, r.lengthField(), say("Span {span} sags by {sag}, over 1 % (our guide) of its length; support it.", span.Title(), mm(sag*span.Length)))
	}
}

func checkFallingLoad(r *Result) {
	if r.Design.canRunBack() {
		r.flag(Note, KeyIncline, word("A belt is no safety device against a falling load: fit a brake or a catch that holds the load if the belt fails."))
	}
}
