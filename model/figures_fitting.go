package model

import (
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

func explainPretension(r *Result) []text.Text { return r.tension.PretensionWorking() }

// hardestShaft indexes the wheel whose shaft takes most.
func hardestShaft(r *Result) int {
	hardest := r.Rated
	for i := range r.Wheels {
		if number.Exceeds(r.Wheels[i].ShaftLoadMax.Value, r.Wheels[hardest].ShaftLoadMax.Value) {
			hardest = i
		}
	}
	return hardest
}

func greatestShaftLoad(r *Result) Number { return r.Wheels[hardestShaft(r)].ShaftLoadMax }

func explainGreatestShaftLoad(r *Result) []text.Text {
	at := hardestShaft(r)
	return append(r.tension.ShaftWorking(r.arrangement, &r.load, at),
		text.New("The greatest, at rest or running, is {shaft_load} N on {wheel}. Choose the bearings by it.", text.Terms{
			"shaft_load": show.Num(r.Wheels[at].ShaftLoadMax.Value), "wheel": r.Wheels[at].Object(),
		}))
}

func explainShaftLoad(r *Result) []text.Text {
	wheel := r.rated()
	return steps(text.New("At rest, on {wheel}: 2·Fv·sin(β/2) = 2 × {pretension} × sin({wrap}°/2) = {shaft_load} N", text.Terms{
		"wheel": wheel.Object(), "pretension": show.Num(r.Pretension.Value), "wrap": show.Num(wheel.Wrap.Value),
		"shaft_load": show.Num(wheel.ShaftLoad.Value),
	}))
}

func explainFrequency(r *Result) []text.Text {
	span := r.TuningSpan()
	return steps(text.New("Span {span}: √(Fv/m′)/(2·span) = √({pretension}/{weight})/(2 × {length} m) = {frequency} Hz", text.Terms{
		"span": span.Title(), "pretension": show.Num(r.Pretension.Value), "weight": show.Num(r.Width.Weight), "length": show.Num(span.Length / 1000),
		"frequency": show.Num(span.Frequency.Value),
	}))
}

func explainTensionBand(r *Result) []text.Text { return r.tuning().BandWorking() }
func deflection(r *Result) Number              { return r.tuning().Deflection() }

func explainDeflection(r *Result) []text.Text {
	span := r.TuningSpan()
	return steps(text.New("Span {span}: span/64 = {length}/64 = {deflection} mm [SDP/SI]", text.Terms{
		"span": span.Title(), "length": show.Num(span.Length), "deflection": show.Num(deflection(r).Value),
	}))
}

func explainDeflectionForce(r *Result) []text.Text { return r.tuning().PushWorking() }

func deflectionForce(r *Result) Number {
	tuning := r.tuning()
	return tuning.Push(tuning.Aim)
}

func misalignment(r *Result) Number { return Known(formula.Misalignment(r.Width.MM)) }

func explainMisalignment(*Result) []text.Text {
	return steps(text.Phrase("1° up to 25 mm of width, 0.5° to 50 mm, 0.25° to 100 mm, and 0.15° above [OMEGA]"))
}

func explainTravel(r *Result) []text.Text {
	if at := r.Design.Tensioner(); at >= 0 {
		from, to := r.Design.Wheels[at], r.Wheels[at].Center
		return steps(text.New(
			"{wheel} slides {travel} along {direction}, from x = {from_x}, y = {from_y} to x = {to_x}, y = {to_y}. There the path is as long as the belt.", text.Terms{
				"wheel": r.Wheels[at].Title(), "travel": show.MM(r.Travel.Value).Finer(1), "direction": units.Angle.Of(from.Slide.Value),
				"from_x": show.ExactMM(from.X.Value), "from_y": show.ExactMM(from.Y.Value), "to_x": show.MM(to.X).Finer(1),
				"to_y": show.MM(to.Y).Finer(1),
			}))
	}
	idler := r.Wheels[idlerWheel].Center
	return steps(
		text.New("From touching the middle of the slack span, the idler moves {travel} square to it.", show.ExactMM(r.Travel.Value)),
		text.New("Its centre is then at x = {x}, y = {y} from the driver. This rests on a nominal belt thickness.", text.Terms{
			"x": show.MM(idler.X), "y": show.MM(idler.Y),
		}))
}

func takeUp(r *Result) Number {
	return number.If(r.BeltLength.Known, formula.TakeUp(r.BeltLength.Value))
}

func explainTakeUp(r *Result) []text.Text {
	return steps(text.New("Room to tension: {share}·L = {share} × {length} = {take_up} [ours]", text.Terms{
		"share": show.Num(formula.TakeUpShare), "length": show.Num(r.BeltLength.Value), "take_up": show.MM(takeUp(r).Value),
	}))
}

func mountingSlack(r *Result) Number {
	return number.If(r.BeltLength.Known && !r.arrangement.IsCut, formula.MountingSlack(r.Belt.Pitch, r.arrangement.FlangesSeveral()))
}

func explainMountingSlack(r *Result) []text.Text {
	return steps(
		text.New("Room to get a belt of {pitch} mm pitch on, with flanges {flanges}: {slack}", text.Terms{
			"pitch": show.Num(r.Belt.Pitch), "flanges": r.FlangesShown(), "slack": show.MM(mountingSlack(r).Value),
		}),
		text.Phrase("From the table for pitches of 2 to 14 mm [OMEGA], interpolated or scaled [ours]"))
}

func lengthTolerance(r *Result) Number {
	if !r.BeltLength.Known {
		return Number{}
	}
	return limit.LengthTolerance(r.Belt, r.BeltLength.Value)
}

func explainTolerance(r *Result) []text.Text {
	tolerances, length := r.Belt.Tolerances, lengthTolerance(r).Value
	switch {
	case tolerances.LengthPerMetre > 0:
		return steps(text.New("±{per_metre} mm/m [sheet] × {length} m = ±{tolerance}", text.Terms{
			"per_metre": show.Num(tolerances.LengthPerMetre), "length": show.Num(r.BeltLength.Value / 1000), "tolerance": show.MM(length),
		}))
	case tolerances.LengthAsCenter:
		return steps(text.New("±{centre_tolerance} on the centre distance [sheet, next longer row], so ±{length_tolerance} on the length", text.Terms{
			"centre_tolerance": show.MM(length / 2), "length_tolerance": show.MM(length),
		}))
	}
	return steps(text.New("±{tolerance} [sheet, next longer row]", show.MM(length)))
}

func cutLength(r *Result) Number {
	return number.If(r.arrangement.IsCut && r.PathLength.Known, r.BeltLength.Value)
}

func explainCutLength(r *Result) []text.Text {
	path, clamped := show.Num(r.PathLength.Value), text.Count(r.arrangement.ClampTeeth)
	if r.arrangement.IsOmega {
		return steps(text.New("Path + clamps = {path_length} + 2 × {clamp_teeth} × {pitch}, rounded up to {belt_teeth} teeth: {length} mm", text.Terms{
			"path_length": path, "clamp_teeth": clamped, "pitch": show.Num(r.Belt.Pitch), "belt_teeth": text.Count(r.BeltTeeth),
			"length": show.Num(r.BeltLength.Value),
		}))
	}
	return steps(
		text.New("The path, {path_length} mm, rounded up to {belt_teeth} teeth: {length} mm", text.Terms{
			"path_length": path, "belt_teeth": text.Count(r.BeltTeeth), "length": show.Num(r.BeltLength.Value),
		}),
		text.New("The ends meet on the carriage, so this includes the 2 × {clamp_teeth} clamped teeth. Trim it by any gap between the clamps.", clamped))
}

func clampTeeth(r *Result) Number { return number.NonZero(r.arrangement.ClampTeeth) }

func explainClampTeeth(r *Result) []text.Text {
	return steps(text.New("At least {clamp_teeth} teeth in each clamp, with {cords} [ELATECH]", text.Terms{
		"clamp_teeth": show.Num(clampTeeth(r).Value), "cords": cordsInWorking[r.Cord.Cord],
	}))
}

// tensioningTravel is how far the belt's stretch moves the part that tensions it, in mm.
func tensioningTravel(r *Result) Number {
	switch {
	case !r.Design.Kind.MovesMass() || !r.PathLength.Known || r.Design.Idler.Diameter > 0 || !r.Pretension.Known || r.Width.SpringRate == 0:
		return Number{}
	case r.arrangement.IsOmega:
		return Known(formula.ClampTravel(r.Pretension.Value, r.PathLength.Value, r.Width.SpringRate))
	}
	return Known(formula.PulleyTravel(r.Pretension.Value, r.PathLength.Value, r.Width.SpringRate))
}

func explainTensioningTravel(r *Result) []text.Text {
	phrase := text.Phrase("Of an end pulley: Fv·L/(2·Cspez) = {pretension} × {length}/(2 × {spring_rate}) = {travel} mm [ELATECH]")
	if r.arrangement.IsOmega {
		phrase = "Of an end clamp: Fv·L/Cspez = {pretension} × {length}/{spring_rate} = {travel} mm [ELATECH]"
	}
	return steps(text.New(phrase, text.Terms{
		"pretension": show.Num(r.Pretension.Value), "length": show.Num(r.PathLength.Value), "spring_rate": show.Num(r.Width.SpringRate),
		"travel": show.Num(tensioningTravel(r).Value),
	}))
}
