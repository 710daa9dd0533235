package arrange

import (
	"math"
	"slices"

	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// idlerTrack is the line that a pair's idler moves along: from the middle of the slack span, square to it.
type idlerTrack struct {
	path             *beltpath.Path
	touch, direction Point
	rub              float64
}

// trackAcross starts where the idler just touches the slack span of a bare path.
func (a *Arrangement) trackAcross(bare *beltpath.Path) idlerTrack {
	slack, idler := bare.Spans[Driven], &a.Wheels[PairIdler]
	push := Point{X: slack.Direction.Y, Y: -slack.Direction.X} // out of the loop
	if idler.Side == Back {
		push = Point{}.Minus(push)
	}
	touch := slack.From.Plus(slack.Length/2, slack.Direction).Plus(-idler.PitchDiameter/2, push)
	return idlerTrack{a.pathRound(3, beltpath.Anticlockwise), touch, push, RubDistance(a.Belt)}
}

// moveTo puts the idler at a place on its track, and gives the faults there.
func (t idlerTrack) moveTo(travel float64) []beltpath.Fault {
	t.path.Wheels[PairIdler].Center = t.touch.Plus(travel, t.direction)
	return t.path.Faults(t.rub)
}

// firstClear is the least travel at which the idler is free of the pulleys and the other span.
// Only an inside idler gets freer as it moves.
func (t idlerTrack) firstClear() float64 {
	if t.path.Wheels[PairIdler].Back || t.moveTo(0) == nil {
		return 0
	}
	low, high := 0.0, t.path.Wheels[PairIdler].Radius
	for t.moveTo(high) != nil {
		if high > MostApart {
			return 0
		}
		low, high = high, 2*high
	}
	for high-low > 1e-3 {
		if middle := (low + high) / 2; t.moveTo(middle) == nil {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}

// fitIdler holds the centre distance, takes the shortest belt that the idler can tension
// unless one is given, and solves the idler's position.
func (a *Arrangement) fitIdler(center float64) {
	a.Center = number.Known(center)
	bare := a.barePath(center)
	a.place(bare)
	track := a.trackAcross(bare)
	travel := track.firstClear()
	faults, least := track.moveTo(travel), bare.Length
	if faults == nil {
		least = track.path.Length
	}
	if a.BeltTeeth == 0 {
		needed := number.FloorCount(least/a.Belt.Pitch) + 1
		if teeth, orderable := a.Belt.Lengths.AtLeast(needed); orderable {
			needed = teeth
		}
		a.setBelt(needed)
	}
	length := a.BeltLength.Value
	switch {
	case faults != nil:
		a.reject(track.path, faults, BadIdler)
		return
	case number.Exceeds(least, length):
		a.place(track.path)
		has, needs := units.Apart(show.MM(length), show.MM(least))
		a.addFault(BadBeltLength, text.New("The belt is too short: it is {length} long, and these centres and the idler need {least}.", text.Terms{
			"length": has, "least": needs,
		}), PairIdler)
		return
	}
	further, fits := track.path.Fit(PairIdler, track.direction, max(length, least))
	faults = track.path.Faults(track.rub)
	if fits && faults == nil {
		a.Travel, a.IdlerSlack = number.Known(travel+further), number.Known(max(length-least, 0))
		a.adopt(track.path)
		return
	}
	a.place(track.path)
	message := text.Phrase("The idler cannot tension the {length} belt: it meets the other span before it has taken up {slack} of slack.")
	if !fits || slices.ContainsFunc(faults, func(f beltpath.Fault) bool { return f.Kind == beltpath.Overlap }) {
		message = "The idler cannot tension the {length} belt: it meets a pulley before it has taken up {slack} of slack."
	}
	a.addFault(BadIdler, text.New(message, text.Terms{"length": show.MM(length), "slack": show.MM(length - least)}), PairIdler)
}

// CenterWithSlack is our choice of centre distance for a given belt on a pair with an idler:
// whole millimetres that leave the idler at least one tooth to take up.
func (a *Arrangement) CenterWithSlack(beltTeeth int) float64 {
	length := a.LengthOf(beltTeeth)
	center, _ := a.centerForLength(length - max(a.Belt.Pitch, formula.TakeUp(length)))
	if math.Floor(center) > a.touching() {
		return math.Floor(center)
	}
	taut, _ := a.centerForLength(length)
	return (taut + a.touching()) / 2
}
