package model

import (
	"math"

	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

func steps(lines ...units.Text) []units.Text { return lines }

// num is a number within a formula, with enough digits to follow it on a calculator.
func num(value float64) units.Amount { return units.Count.Of(value).Finer(2) }

func (r *Result) rated() *WheelResult { return &r.Wheels[r.Rated] }

func (r *Result) largeTeeth() int { return r.Wheels[drivenWheel-r.Rated].Teeth }

func explainCenter(r *Result) []units.Text { return r.drive().explainCenter(r) }

func (closedLoop) explainCenter(r *Result) []units.Text {
	if !r.SnapsToBelt() {
		if r.Design.Center.Known {
			return steps(say("Held at the {centres} typed.", typedMM(r.Center.Value)))
		}
		if r.Design.center().Known {
			return steps(say("Stroke + 10 % + 200 mm = 1.1 × {stroke} + 200 = {centres} mm [ours]", num(r.Design.Stroke.Value), num(r.Center.Value)))
		}
		return steps(say("Our choice for this belt: {centres} leaves the idler some slack to take up.", typedMM(r.Center.Value)))
	}
	zk, zg, beta := r.rated().Teeth, r.largeTeeth(), r.rated().Wrap.Value
	lines := steps(
		word("Solved from L = 2a·sin(β/2) + t/2·(zg + zk + (1 − β/180°)·(zg − zk)), exactly:"),
		say("{length} mm = 2 × {centres} × sin({wrap}°/2) + {pitch}/2 × ({large_teeth} + {small_teeth} + (1 − {wrap}/180) × {difference})",
			num(r.PathLength.Value), num(r.Center.Value), num(beta), num(r.Belt.Pitch), count(zg), count(zk), count(zg-zk)))
	if wish := r.Design.Center; wish.Known {
		lines = append(lines, say("Asked for: {centres}. Difference: {difference}.", typedMM(wish.Value), typedMM(math.Round((r.Center.Value-wish.Value)*100)/100)))
	}
	shorter, longer := r.Neighbours()
	for _, belt := range []Neighbour{shorter, longer} {
		if belt.Teeth > 0 {
			lines = append(lines, say("The {length} belt ({teeth} teeth) would give {centres}.", mm(belt.Length), count(belt.Teeth), mm(belt.Center).Finer(1)))
		}
	}
	return lines
}

func explainLength(r *Result) []units.Text {
	why := word("The orderable belt that comes nearest to the path.")
	switch {
	case r.Design.BeltTeeth > 0:
		why = "The belt is the one typed."
	case r.isCut():
		why = "Cut from the roll, in whole teeth."
	case r.Travel.Known:
		why = "The first orderable belt that can be tensioned."
	}
	return steps(say("L = teeth × t = {belt_teeth} × {pitch} = {length}", count(r.BeltTeeth), num(r.Belt.Pitch), typedMM(r.BeltLength.Value)), why)
}

func explainPath(r *Result) []units.Text {
	spans := 0.0
	for _, span := range r.Spans {
		spans += span.Length
	}
	return steps(say("Spans + arcs on the pitch line = {spans} + {arcs} = {length}", num(spans), num(r.PathLength.Value-spans), typedMM(r.PathLength.Value)))
}

func explainRatio(r *Result) []units.Text {
	driven := &r.Wheels[drivenWheel]
	lines := steps(say("i = z2/z1 = {driven_teeth}/{driver_teeth} = {ratio}", count(driven.Teeth), count(r.Design.Z1), num(r.ratio().Value)))
	if driven.RPM.Known {
		lines = append(lines, say("The driven pulley turns at {rpm} rpm.", num(driven.RPM.Value)))
	}
	return lines
}

func explainWrap(r *Result) []units.Text {
	wheel := r.rated()
	if !r.SnapsToBelt() {
		return steps(say("β = {wrap}° on {wheel}: the angle between the spans that arrive and leave.", num(wheel.Wrap.Value), wheel.Object()))
	}
	return steps(say("β = 2·acos(t·(zg − zk)/(2π·a)) = 2·acos({pitch} × {difference}/(2π × {centres})) = {wrap}°",
		num(r.Belt.Pitch), count(r.largeTeeth()-wheel.Teeth), num(r.Center.Value), num(wheel.Wrap.Value)))
}

func explainMesh(r *Result) []units.Text {
	wheel := r.rated()
	return steps(
		say("ze = z·β/360° = {teeth} × {wrap}/360 = {mesh} on {wheel} [sheet]", count(wheel.Teeth), num(wheel.Wrap.Value), num(wheel.Mesh.Value), wheel.Object()),
		say("Rounded down [optibelt] and at most {most} [sheet]: {mesh}", count(r.Belt.MaxTeethInMesh), num(wheel.TeethInMesh.Value)))
}

func explainSize(r *Result) []units.Text {
	low, high := r.Bounds()
	return steps(say("The box round the pitch circles: {length} × {height} × {width} mm = {size} [ours]",
		num(high.X-low.X), num(high.Y-low.Y), num(r.Width.MM), units.Volume.Of(r.size().Value)))
}

func explainBeltMass(r *Result) []units.Text {
	return steps(say("m′·L = {weight} kg/m [sheet] × {length} m = {belt_mass}", num(r.Width.Weight), num(r.BeltLength.Value/1000), units.Mass.Of(r.beltMass().Value)))
}

func explainTravel(r *Result) []units.Text {
	if at := r.Design.Tensioner(); at >= 0 {
		from, to := r.Design.Wheels[at], r.Wheels[at].Center
		return steps(say("{wheel} slides {travel} along {direction}, from x = {from_x}, y = {from_y} to x = {to_x}, y = {to_y}. There the path is as long as the belt.",
			r.Wheels[at].Title(), mm(r.Travel.Value).Finer(1), units.Angle.Of(from.Slide.Value), typedMM(from.X.Value), typedMM(from.Y.Value), mm(to.X).Finer(1), mm(to.Y).Finer(1)))
	}
	idler := r.Wheels[idlerWheel].Center
	return steps(
		say("From touching the middle of the slack span, the idler moves {travel} square to it.", typedMM(r.Travel.Value)),
		say("Its centre is then at x = {x}, y = {y} from the driver. This rests on a nominal belt thickness.", mm(idler.X), mm(idler.Y)))
}

func explainTakeUp(r *Result) []units.Text {
	return steps(say("Room to tension: {share}·L = {share} × {length} = {take_up} [ours]", num(formula.TakeUpShare), num(r.BeltLength.Value), mm(r.takeUp().Value)))
}

func explainMountingSlack(r *Result) []units.Text {
	return steps(
		say("Room to get a belt of {pitch} mm pitch on, with flanges {flanges}: {slack}", num(r.Belt.Pitch), r.FlangesShown(), mm(r.mountingSlack().Value)),
		word("From the table for pitches of 2 to 14 mm [OMEGA], interpolated or scaled [ours]"))
}

func explainTolerance(r *Result) []units.Text {
	tolerances, length := r.Belt.Tolerances, r.lengthTolerance().Value
	switch {
	case tolerances.LengthPerMetre > 0:
		return steps(say("±{per_metre} mm/m [sheet] × {length} m = ±{tolerance}", num(tolerances.LengthPerMetre), num(r.BeltLength.Value/1000), mm(length)))
	case tolerances.LengthAsCenter:
		return steps(say("±{centre_tolerance} on the centre distance [sheet, next longer row], so ±{length_tolerance} on the length", mm(length/2), mm(length)))
	}
	return steps(say("±{tolerance} [sheet, next longer row]", mm(length)))
}
