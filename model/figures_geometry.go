package model

import (
	"math"

	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

func steps(lines ...text.Text) []text.Text { return lines }

func explainCenter(r *Result) []text.Text {
	if r.arrangement.IsOmega {
		return steps(text.New("{centres} between the clamps. The driver stands more than {widths} belt widths from its idlers [ELATECH].", text.Terms{
			"centres": show.ExactMM(r.Center.Value), "widths": text.Count(arrange.OmegaWidths),
		}))
	}
	if !r.SnapsToBelt() {
		if r.Design.Center.Known {
			return steps(text.New("Held at the {centres} typed.", show.ExactMM(r.Center.Value)))
		}
		if r.Design.center().Known {
			return steps(text.New("Stroke + 10 % + room for the carriage = 1.1 × {stroke} + {room} = {centres} mm [ours]", text.Terms{
				"stroke": show.Num(r.Design.Stroke.Value), "room": show.Num(r.Center.Value - 1.1*r.Design.Stroke.Value), "centres": show.Num(r.Center.Value),
			}))
		}
		return steps(text.New("Our choice for this belt: {centres} leaves the idler some slack to take up.", show.ExactMM(r.Center.Value)))
	}
	zk, zg, beta := r.rated().Teeth, r.Wheels[drivenWheel-r.Rated].Teeth, r.rated().Wrap.Value
	lines := steps(
		text.Phrase("Solved from L = 2a·sin(β/2) + t/2·(zg + zk + (1 − β/180°)·(zg − zk)), exactly:"),
		text.New("{length} mm = 2 × {centres} × sin({wrap}°/2) + {pitch}/2 × ({large_teeth} + {small_teeth} + (1 − {wrap}/180) × {difference})", text.Terms{
			"length": show.Num(r.PathLength.Value), "centres": show.Num(r.Center.Value), "wrap": show.Num(beta), "pitch": show.Num(r.Belt.Pitch),
			"large_teeth": text.Count(zg), "small_teeth": text.Count(zk), "difference": text.Count(zg - zk),
		}))
	if wish := r.Design.Center; wish.Known {
		lines = append(lines, text.New("Asked for: {centres}. Difference: {difference}.", text.Terms{
			"centres": show.ExactMM(wish.Value), "difference": show.ExactMM(math.Round((r.Center.Value-wish.Value)*100) / 100),
		}))
	}
	shorter, longer := r.Neighbours()
	for _, belt := range []Neighbour{shorter, longer} {
		if belt.Teeth > 0 {
			lines = append(lines, text.New("The {length} belt ({teeth} teeth) would give {centres}.", text.Terms{
				"length": show.MM(belt.Length), "teeth": text.Count(belt.Teeth), "centres": show.MM(belt.Center).Finer(1),
			}))
		}
	}
	return lines
}

func explainLength(r *Result) []text.Text {
	why := text.Phrase("The orderable belt that comes nearest to the path.")
	switch {
	case r.Design.BeltTeeth > 0:
		why = "The belt is the one typed."
	case r.arrangement.IsCut:
		why = "Cut from the roll, in whole teeth."
	case r.Travel.Known:
		why = "The first orderable belt that can be tensioned."
	}
	return steps(text.New("L = teeth × t = {belt_teeth} × {pitch} = {length}", text.Terms{
		"belt_teeth": text.Count(r.BeltTeeth), "pitch": show.Num(r.Belt.Pitch), "length": show.ExactMM(r.BeltLength.Value),
	}), why)
}

func explainPath(r *Result) []text.Text {
	spans := 0.0
	for _, span := range r.Spans {
		spans += span.Length
	}
	return steps(text.New("Spans + arcs on the pitch line = {spans} + {arcs} = {length}", text.Terms{
		"spans": show.Num(spans), "arcs": show.Num(r.PathLength.Value - spans), "length": show.ExactMM(r.PathLength.Value),
	}))
}

func ratio(r *Result) Number {
	if !r.Design.kind().hasRatio() {
		return Number{}
	}
	return Known(float64(r.Wheels[drivenWheel].Teeth) / float64(r.Wheels[driverWheel].Teeth))
}

func explainRatio(r *Result) []text.Text {
	driven := &r.Wheels[drivenWheel]
	lines := steps(text.New("i = z2/z1 = {driven_teeth}/{driver_teeth} = {ratio}", text.Terms{
		"driven_teeth": text.Count(driven.Teeth), "driver_teeth": text.Count(r.Design.Z1), "ratio": show.Num(ratio(r).Value),
	}))
	if driven.RPM.Known {
		lines = append(lines, text.New("The driven pulley turns at {rpm} rpm.", show.Num(driven.RPM.Value)))
	}
	return lines
}

func explainWrap(r *Result) []text.Text {
	wheel := r.rated()
	if !r.SnapsToBelt() {
		return steps(text.New("β = {wrap}° on {wheel}: the angle between the spans that arrive and leave.", text.Terms{
			"wrap": show.Num(wheel.Wrap.Value), "wheel": wheel.Object(),
		}))
	}
	return steps(text.New("β = 2·acos(t·(zg − zk)/(2π·a)) = 2·acos({pitch} × {difference}/(2π × {centres})) = {wrap}°", text.Terms{
		"pitch": show.Num(r.Belt.Pitch), "difference": text.Count(r.Wheels[drivenWheel-r.Rated].Teeth - wheel.Teeth),
		"centres": show.Num(r.Center.Value), "wrap": show.Num(wheel.Wrap.Value),
	}))
}

func explainMesh(r *Result) []text.Text {
	wheel := r.rated()
	return steps(
		text.New("ze = z·β/360° = {teeth} × {wrap}/360 = {mesh} on {wheel} [sheet]", text.Terms{
			"teeth": text.Count(wheel.Teeth), "wrap": show.Num(wheel.Wrap.Value), "mesh": show.Num(wheel.Mesh.Value), "wheel": wheel.Object(),
		}),
		text.New("Rounded down [optibelt] and at most {most} [sheet]: {mesh}", text.Terms{
			"most": text.Count(r.Belt.MaxTeethInMesh), "mesh": show.Num(wheel.TeethInMesh.Value),
		}))
}

func boxSize(r *Result) Number { return r.arrangement.Size(r.Width.MM) }

func explainSize(r *Result) []text.Text {
	low, high := r.Bounds()
	return steps(text.New("The box round the pitch circles: {length} × {height} × {width} mm = {size} [ours]", text.Terms{
		"length": show.Num(high.X - low.X), "height": show.Num(high.Y - low.Y), "width": show.Num(r.Width.MM), "size": units.Volume.Of(boxSize(r).Value),
	}))
}

func beltMass(r *Result) Number {
	return number.If(r.Width.Weight > 0 && r.BeltLength.Known, formula.BeltMass(r.Width.Weight, r.BeltLength.Value))
}

func explainBeltMass(r *Result) []text.Text {
	return steps(text.New("m′·L = {weight} kg/m [sheet] × {length} m = {belt_mass}", text.Terms{
		"weight": show.Num(r.Width.Weight), "length": show.Num(r.BeltLength.Value / 1000), "belt_mass": units.Mass.Of(beltMass(r).Value),
	}))
}
