package arrange

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// ClampTeeth is the least number of teeth in the clamp at each end of a belt [ELATECH].
func ClampTeeth(cord catalog.Cord) int {
	if cord == catalog.HPL {
		return 12
	}
	return 7
}

// Holding is how an axis's or a conveyor's belt is held. The zero Holding is a free loop.
type Holding struct {
	ClampTeeth       int     // in each clamp
	IsCut            bool    // the belt is cut from the roll, and has a clamp at each end; a loop has one
	Carriage         float64 // its length, if that is known
	HasCounterweight bool    // it has a clamp of its own, on the other run
	HasBed           bool    // the first span lies on it, and cannot ring
}

// LoadClamps counts the clamps that hold the belt to the carriage, or its ends to the frame.
func (h Holding) LoadClamps() int {
	if h.IsCut {
		return 2
	}
	return min(h.ClampTeeth, 1)
}

// ClampLength is the length of belt within those.
func (h Holding) ClampLength(belt *catalog.Belt) float64 {
	return float64(h.LoadClamps()*h.ClampTeeth) * belt.Pitch
}

// TuningSpan is the span to pluck: the longest that is free. A counterweight leaves neither run free, so it is
// then the part of its run up to its clamp, with that midway.
func (a *Arrangement) TuningSpan() Span {
	span := a.LongestSpan()
	if a.HasBed && len(a.Spans) > 1 {
		span = longestOf(a.Spans[1:])
	}
	if free := (span.Length - a.LengthOf(a.ClampTeeth)) / 2; a.HasCounterweight && free > 0 {
		span.To, span.End, span.Length = Name{Role: Clamp}, span.Start.Plus(free/span.Length, span.End.Minus(span.Start)), free
	}
	return span
}

// FreeTravel is how far an axis's carriage can go.
func (a *Arrangement) FreeTravel() number.Number {
	return number.If(a.Center.Known, max(a.Center.Value-a.DeadLength, 0))
}

// TravelWithClampsOf is FreeTravel with clamps so long. An omega drive's are on the frame, and take none of it.
func (a *Arrangement) TravelWithClampsOf(length float64) float64 {
	if a.IsOmega {
		return a.FreeTravel().Value
	}
	return min(a.FreeTravel().Value, a.Center.Value-float64(a.LoadClamps())*length)
}

// FlangesSeveral reports whether flanges on the small pulley are not enough.
func (a *Arrangement) FlangesSeveral() bool {
	other, hasTwo := a.OtherPulley()
	apart := a.Wheels[other].Center.Minus(a.Wheels[Driver].Center).Norm()
	return !hasTwo || number.Exceeds(apart, formula.BothFlangedBeyond(a.Wheels[a.SmallestPulley()].PitchDiameter))
}

// NeedsFlanges reports whether a pulley must have them.
func (a *Arrangement) NeedsFlanges(wheel int) bool {
	if a.Pulleys() != 2 {
		return wheel == Driver
	}
	return a.FlangesSeveral() || a.SmallestPulley() == wheel
}

// Flanges says which pulleys need them.
func (a *Arrangement) Flanges() text.Phrase {
	switch {
	case a.IsOmega:
		return "on the driver (our choice)"
	case a.Pulleys() != 2:
		return "on the driver and on every second pulley (our choice)"
	case a.FlangesSeveral():
		return "on both pulleys"
	case a.SmallestPulley() != Driver:
		return "on the driven pulley"
	}
	return "on the driver"
}

// Setup tells the fitter where the shafts and the clamps go.
func (a *Arrangement) Setup() (steps []text.Text) {
	switch {
	case a.IsOmega && a.Center.Known:
		steps = append(steps, text.New("clamps {distance} apart", show.MM(a.Center.Value).Finer(1)))
	case a.Center.Known:
		steps = append(steps, text.New("centre distance {centres}", show.MM(a.Center.Value).Finer(1)))
	case a.IsLayout() && a.tensioner < 0:
		steps = append(steps, text.Phrase("the wheels at their coordinates; none of them slides"))
	}
	switch {
	case a.Travel.Known && a.IsPair:
		idler := &a.Wheels[PairIdler]
		steps = append(steps, text.New("idler ({diameter}, {side}) at {x} along the centres from the driver and {y} across", text.Terms{
			"diameter": show.ExactMM(idler.Diameter), "side": idler.Side.Title(), "x": show.MM(idler.Center.X), "y": show.MM(idler.Center.Y),
		}))
	case a.Travel.Known:
		at := a.Wheels[a.tensioner].Center
		steps = append(steps, text.New("{wheel}, the tensioner, at x {x}, y {y}, after {travel} of travel", text.Terms{
			"wheel": a.object(a.tensioner), "x": show.MM(at.X), "y": show.MM(at.Y), "travel": show.MM(a.Travel.Value),
		}))
	case a.ClampTeeth > 0:
		steps = append(steps, text.New("at least {teeth} teeth in each clamp", text.Count(a.ClampTeeth)))
	}
	return steps
}

// IsLayout reports whether the wheels stand where the user put them.
func (a *Arrangement) IsLayout() bool { return a.Wheels[Driver].Name.Role == LayoutWheel }
