package model

import (
	"math"
	"slices"

	"pitchline/model/internal/beltpath"
	"pitchline/model/units"
)

// idlerTrack is the line that a two-pulley drive's idler moves along: from the middle of the
// slack span, square to it.
type idlerTrack struct {
	path             *beltpath.Path
	touch, direction Point
	rub              float64
}

func (r *Result) newIdlerTrack(p pair) idlerTrack {
	slack := p.path.Spans[drivenWheel]
	push := Point{X: slack.Direction.Y, Y: -slack.Direction.X} // out of the loop
	if r.Wheels[idlerWheel].Side == Back {
		push = Point{}.Minus(push)
	}
	r.place(p.path)
	touch := slack.From.Plus(slack.Length/2, slack.Direction).Plus(-r.Wheels[idlerWheel].PitchDiameter/2, push)
	return idlerTrack{r.pathRound(3, beltpath.Anticlockwise), touch, push, rubDistanceOf(r.Belt)}
}

func (t idlerTrack) faultsAt(travel float64) []beltpath.Fault {
	t.path.Wheels[idlerWheel].Center = t.touch.Plus(travel, t.direction)
	return t.path.Faults(t.rub)
}

// firstClear is the least travel at which the idler is free of the pulleys and the other span.
// Only an inside idler gets freer as it moves.
func (t idlerTrack) firstClear() float64 {
	if t.path.Wheels[idlerWheel].Back || t.faultsAt(0) == nil {
		return 0
	}
	low, high := 0.0, t.path.Wheels[idlerWheel].Radius
	for ; t.faultsAt(high) != nil; low, high = high, 2*high {
		if high > mostApartMM {
			return 0
		}
	}
	for high-low > 1e-3 {
		if middle := (low + high) / 2; t.faultsAt(middle) == nil {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}

// fitIdler holds the centre distance, takes the shortest belt that the idler can tension
// unless one is typed, and solves the idler's position.
func (r *Result) fitIdler(p pair, center float64) {
	r.Center = Known(center)
	least := p.lengthAt(center)
	track := r.newIdlerTrack(p)
	travel := track.firstClear()
	faults := track.faultsAt(travel)
	if faults == nil {
		least = track.path.Length
	}
	if r.BeltTeeth == 0 {
		needed := floorCount(least/r.Belt.Pitch) + 1
		if teeth, orderable := r.Belt.Lengths.AtLeast(needed); orderable {
			needed = teeth
		}
		r.setBelt(needed)
	}
	atIdler := func(int) Key { return KeyIdler }
	switch {
	case faults != nil:
		r.adoptIfPossible(track.path, faults, atIdler)
		return
	case exceeds(least, r.BeltLength.Value):
		r.place(track.path)
		has, needs := units.Apart(mm(r.BeltLength.Value), mm(least))
		r.fault(KeyBeltTeeth, say("The belt is too short: it is {length} long, and these centres and the idler need {least}.", has, needs), idlerWheel)
		return
	}
	further, fits := track.path.Fit(idlerWheel, track.direction, max(r.BeltLength.Value, least))
	if faults = track.path.Faults(track.rub); fits && faults == nil {
		r.Travel, r.idlerSlack = Known(travel+further), Known(max(r.BeltLength.Value-least, 0))
		r.adopt(track.path)
		return
	}
	r.place(track.path)
	message := word("The idler cannot tension the {length} belt: it meets the other span before it has taken up {slack} of slack.")
	if !fits || slices.ContainsFunc(faults, func(f beltpath.Fault) bool { return f.Kind == beltpath.Overlap }) {
		message = "The idler cannot tension the {length} belt: it meets a pulley before it has taken up {slack} of slack."
	}
	r.fault(KeyIdler, say(message, mm(r.BeltLength.Value), mm(r.BeltLength.Value-least)), idlerWheel)
}

// centerWithSlack is our choice of centre distance for a typed belt with an idler and no
// centres: whole millimetres that leave the idler at least one tooth to take up.
func (r *Result) centerWithSlack(p pair) float64 {
	plain, _ := p.centerFor(r.BeltLength.Value)
	center, _ := p.centerFor(r.BeltLength.Value - max(r.Belt.Pitch, r.takeUp().Value))
	if center = math.Floor(center); center <= p.touching {
		return (plain + p.touching) / 2
	}
	return center
}
