package model

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// shortestJoined is our guide in mm, after optibelt's shortest welded 8M and 14M belts.
const shortestJoined = 1000

// strainsJoint reports whether a joined belt is put to work that a weld is not made for (our guide).
func (d *Design) strainsJoint(belt *catalog.Belt) bool {
	return belt.Construction == catalog.Joined && (!d.Kind.MovesMass() || d.moving().MovedMass() > 0 && d.moving().CanRunBack())
}

func checkJoined(d *Design, belt *catalog.Belt, f *findings) {
	switch {
	case !d.strainsJoint(belt):
	case d.Kind.MovesMass():
		f.add(Warn, KeyBelt, text.New("{belt} is a welded loop, and the load falls if the weld parts (our guide).", text.Verbatim(belt.Name())))
	default:
		f.add(Warn, KeyBelt, text.New("{belt} is a welded loop, made for conveyors; to transmit power use an endless belt (our guide).",
			text.Verbatim(belt.Name())))
	}
}

func checkWeldLength(r *Result, f *findings) {
	if r.Belt.Construction == catalog.Joined && r.BeltLength.Known && number.Exceeds(shortestJoined, r.BeltLength.Value) {
		f.add(Warn, r.Design.lengthField(), text.New("The belt is {length} long; under {least} (our guide) it may be too short to weld.", text.Terms{
			"length": show.MM(r.BeltLength.Value), "least": show.MM(shortestJoined),
		}))
	}
}

func checkAdjustment(r *Result, f *findings) {
	if !r.PathLength.Known {
		return
	}
	a, leastSlack := r.arrangement, limit.LeastSlack(r.Belt, r.BeltLength.Value)
	switch tensioner := r.Design.Tensioner(); {
	case a.IsLayout() && tensioner < 0:
		f.add(Warn, KeyWheel, text.Phrase("No wheel slides, so nothing can tension the belt."))
	case tensioner >= 0 && !a.CanGive(leastSlack):
		f.add(Warn, WheelKey(tensioner, KeySlide), text.New(
			"{wheel} has less slack to take up than the belt's length tolerance of {tolerance}, so it may not set the tension.", text.Terms{
				"wheel": r.Wheels[tensioner].Title(), "tolerance": show.MM(leastSlack),
			}), tensioner)
	case a.IdlerSlack.Known && number.Exceeds(leastSlack, a.IdlerSlack.Value):
		has, needs := units.Apart(show.MM(a.IdlerSlack.Value), show.MM(leastSlack))
		f.add(Warn, KeyIdler, text.New(
			"The idler has {slack} of slack to take up, less than the belt's length tolerance of {tolerance}, so it may not set the tension.", text.Terms{
				"slack": has, "tolerance": needs,
			}), idlerWheel)
	}
}

func checkWidthRatio(r *Result, f *findings) {
	switch width, diameter := r.Width.MM, r.smallestPulley().PitchDiameter; {
	case limit.FarTooWide(width, diameter):
		f.add(Warn, KeyWidth, text.New(
			"The belt is {width} wide, over {factor} times (our guide) the smallest pulley's {diameter}; it will not bear evenly.", text.Terms{
				"width": widthShown(r.Belt, width), "factor": show.Num(limit.MostWidthRatio), "diameter": show.MM(diameter),
			}))
	case number.Exceeds(width, diameter):
		f.add(Note, KeyWidth, text.New("The belt is wider than the smallest pulley's pitch diameter of {diameter}; keep the shafts stiff and parallel.",
			show.MM(diameter)))
	}
}

// mostSag is our guide, as a share of the span.
const mostSag = 0.01

func checkSag(r *Result, f *findings) {
	if !r.Pretension.Known {
		return
	}
	span := r.arrangement.LongestSpan()
	across := math.Cos(number.Radians(r.Design.Incline.Value)) // only the weight across a span bends it
	if sag := across * formula.Sag(r.Width.Weight, span.Length, r.Pretension.Value); number.Exceeds(sag, mostSag) {
		f.add(Note, r.Design.lengthField(), text.New("Span {span} sags by {sag}, over 1 % (our guide) of its length; support it.", text.Terms{
			"span": span.Title(), "sag": show.MM(sag * span.Length),
		}))
	}
}

func checkFallingLoad(d *Design, _ *catalog.Belt, f *findings) {
	if d.Incline.Known && d.moving().CanRunBack() {
		f.add(Note, KeyIncline, text.Phrase("A belt is no safety device against a falling load: fit a brake or a catch that holds the load if the belt fails."))
	}
}

func checkStroke(r *Result, f *findings) {
	needed, free := r.Design.travelNeeded(), r.arrangement.FreeTravel()
	if !free.Known || !number.Exceeds(needed.Value, free.Value) {
		return
	}
	needs, has := units.Apart(show.MM(needed.Value), show.MM(free.Value))
	if r.Design.stroke().Known {
		f.add(Fail, r.Design.lengthField(), text.New("The stroke is {needed}; the axis has {travel} of free travel.", text.Terms{
			"needed": needs, "travel": has,
		}))
	} else {
		f.add(Warn, KeySpeed, text.New("Reaching this speed and stopping again takes {needed}; the axis has {travel} of free travel.", text.Terms{
			"needed": needs, "travel": has,
		}))
	}
}

// checkMove holds a typed speed and acceleration against the stroke and its time.
func checkMove(d *Design, _ *catalog.Belt, f *findings) {
	if len(d.Moves) > 0 || d.Kind == PowerDrive {
		return
	}
	if d.Stroke.Known && d.runUpAndStop().Exceeds(d.Stroke.Value) {
		needs, has := units.Apart(show.MM(d.runUpAndStop().Value), show.MM(d.Stroke.Value))
		f.add(Warn, KeySpeed, text.New("Reaching this speed and stopping again takes {needed}, more than the stroke of {stroke}.", text.Terms{
			"needed": needs, "stroke": has,
		}))
	}
	if d.hasMove() && number.Exceeds(formula.MoveTime(d.Stroke.Value, d.speed().Value, d.accel().Value), d.MoveTime.Value) {
		f.add(Warn, KeyMoveTime, text.New("The typed speed or acceleration is too low for this stroke in {time}; the belt is rated for the slower move.",
			units.Time.Of(d.MoveTime.Value)))
	}
}

func strokeMargin(r *Result) text.Text {
	return atMost(units.Length, r.Design.travelNeeded(), r.arrangement.FreeTravel())
}

// Our limits on a typed tension, as multiples of the pretension for all that the teeth carry. The second
// stands in for cords whose allowable load is not published.
const (
	mostOverTension  = 1.5
	utterOverTension = 3
)

func checkTension(r *Result, f *findings) {
	typed := r.Design.Tension
	if !typed.Known {
		return
	}
	if least := r.tuning().Least(); least.Exceeds(typed.Value) {
		has, needs := units.Apart(show.Newtons(typed.Value), show.Newtons(least.Value))
		f.add(Warn, KeyTension, text.New("The tension is {tension}; under {least} the belt may jump teeth.", text.Terms{"tension": has, "least": needs}))
	}
	byTeeth := r.teeth.Capacity
	if !byTeeth.Known {
		byTeeth = r.teeth.LeastIn(load.Starting)
	}
	full, level, factor := r.tension.Rule.For(byTeeth.Value), Warn, mostOverTension
	if !r.tension.Allowable.Known && typed.Exceeds(utterOverTension*full) {
		level, factor = Fail, utterOverTension
	}
	if byTeeth.Known && !r.tension.OverloadsCords() && typed.Exceeds(factor*full) {
		f.add(level, KeyTension, text.New("The tension is {tension}, over {factor} times (our guide) the {pretension} for all that this belt carries.",
			text.Terms{
				"tension": show.Newtons(typed.Value), "factor": show.Num(factor), "pretension": show.Newtons(full),
			}))
	}
}

func tensionMargin(r *Result) text.Text {
	if least := r.tuning().Least(); r.Design.Tension.Known && least.Known {
		return text.New("{value}, at least {limit}", text.Terms{"value": show.Newtons(r.Design.Tension.Value), "limit": show.Newtons(least.Value)})
	}
	return nil
}

func temperatureLevel(belt *catalog.Belt, temperature Number) Level {
	switch _, highest := limit.Temperatures(belt); {
	case !temperature.Known:
		return Pass
	case limit.NeedsCompound(belt, temperature):
		return Warn
	case limit.TooHotOrCold(belt, temperature.Value, limit.UtterLowest, limit.UtterHighest):
		return Fail
	case limit.TooHotOrCold(belt, temperature.Value, limit.UsualLowest, limit.UsualHighest):
		return Warn
	case !highest.Known:
		return Note
	}
	return Pass
}

func celsius(value float64) units.Amount { return units.Temperature.Of(value).Finer(2) }

func checkTemperature(d *Design, belt *catalog.Belt, f *findings) {
	level := temperatureLevel(belt, d.Temperature)
	if level == Pass {
		return
	}
	lowest, highest := limit.Temperatures(belt)
	limits, t, name := &belt.Limits, celsius(d.Temperature.Value), text.Verbatim(belt.Name())
	var message text.Text
	switch {
	case level == Note:
		message = text.New("A temperature range is not published for {belt}; confirm {temperature} with the maker.", text.Terms{"belt": name, "temperature": t})
	case limit.NeedsCompound(belt, d.Temperature):
		message = text.New("{temperature} is above {highest}: order compound {compound}, which stands {limit}.", text.Terms{
			"temperature": t, "highest": celsius(highest.Value), "compound": text.Verbatim(limits.Compound),
			"limit": celsius(limits.CompoundTemperature),
		})
	case limit.RestsOnOurTemperatures(belt, d.Temperature) && level == Warn:
		message = text.New("{temperature} is outside {lowest} to {highest} (our guide), and {belt} has no published limit there; ask the maker.", text.Terms{
			"temperature": t, "lowest": celsius(limit.UsualLowest), "highest": celsius(limit.UsualHighest), "belt": name,
		})
	case limit.RestsOnOurTemperatures(belt, d.Temperature):
		message = text.New("{temperature} is outside {lowest} to {highest}, our limit where none is published, as for {belt}.", text.Terms{
			"temperature": t, "lowest": celsius(limit.UtterLowest), "highest": celsius(limit.UtterHighest), "belt": name,
		})
	case !lowest.Known:
		message = text.New("{temperature} is too hot for {belt}, which stands at most {highest}.", text.Terms{
			"temperature": t, "belt": name, "highest": celsius(highest.Value),
		})
	default:
		message = text.New("{temperature} is outside the range of {belt}, {lowest} to {highest}.", text.Terms{
			"temperature": t, "belt": name, "lowest": celsius(lowest.Value), "highest": celsius(highest.Value),
		})
	}
	f.add(level, KeyTemperature, message)
}

func temperatureMargin(r *Result) text.Text {
	lowest, highest := limit.Temperatures(r.Belt)
	switch t := r.Design.Temperature; {
	case !t.Known:
		return nil
	case !lowest.Known:
		return text.New("{temperature}, at least {lowest} (our guide) and at most {highest}", text.Terms{
			"temperature": celsius(t.Value), "lowest": celsius(limit.UsualLowest), "highest": celsius(highest.Value),
		})
	default:
		return text.New("{temperature}, within {lowest} to {highest}", text.Terms{
			"temperature": celsius(t.Value), "lowest": celsius(lowest.Value), "highest": celsius(highest.Value),
		})
	}
}
