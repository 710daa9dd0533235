package model

import (
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

func explainCentrifugal(r *Result) []units.Text {
	return steps(say("Fc = m′·v² = {weight} kg/m × ({speed} m/s)² = {centrifugal} N", num(r.Width.Weight), num(r.BeltSpeed.Value), num(r.centrifugalForce().Value)))
}

func (r *Result) explainCordCapacity(capacity float64) units.Text {
	rule, centrifugal := r.tensionRule(), r.centrifugalForce().Value
	if typed := r.Design.Tension; typed.Known {
		return say("Cords: the lesser of allowable − Fc = {allowable} − {centrifugal} and (allowable − tension)/load multiple = ({allowable} − {tension})/{multiple}, which leaves {capacity} N",
			num(r.cordsLeft()), num(centrifugal), num(typed.Value), num(rule.Rise), num(capacity))
	}
	multiple := max(1, rule.Preload+rule.Rise)
	if exceeds((r.cordsLeft()-centrifugal)/multiple, capacity) {
		return say("Cords: (allowable − least pretension)/load multiple = ({allowable} − {least_pretension})/{multiple}, which leaves {capacity} N",
			num(r.cordsLeft()), num(formula.LeastPretension(r.Width.Weight)), num(rule.Rise), num(capacity))
	}
	return say("Cords: (allowable − Fc)/load multiple = ({allowable} − {centrifugal})/{multiple}, which leaves {capacity} N", num(r.cordsLeft()), num(centrifugal), num(multiple), num(capacity))
}

func explainPretension(r *Result) (lines []units.Text) {
	if r.neededPretension().Known {
		lines = r.rating().explainPretension(r)
	}
	if typed := r.Design.Tension; typed.Known {
		lines = append(lines, say("The tension that is typed counts: {tension} N", num(typed.Value)))
	}
	return lines
}

func (r *Result) explainLeastPretension() []units.Text {
	if r.Width.Weight == 0 {
		return steps(word("The belt's weight is not published, so Fc and the least pretension are left out."))
	}
	return steps(
		say("At least 1000·m′ = 1000 × {weight} = {least_pretension} N [ours]", num(r.Width.Weight), num(formula.LeastPretension(r.Width.Weight))),
		say("The greater counts: Fv = {pretension} N", num(r.neededPretension().Value)))
}

func explainCordForce(r *Result) []units.Text {
	balanced := r.Design.balancedForce()
	lines := steps(say("{cord_rule}: with Fv = {pretension}, Fp = {peak} and Fc = {centrifugal} it is {cord_force} N",
		r.tensionRule().cordRule, num(r.Pretension.Value), num(r.peakForce().Value), num(r.centrifugalForce().Value), num(r.CordForce.Value-balanced)))
	if balanced > 0 {
		lines = append(lines, say("The balanced part, the lesser of m and mc times (g·sin α + acc), adds {balanced} N: {cord_force} N", num(balanced), num(r.CordForce.Value)))
	}
	return lines
}

func explainGreatestShaftLoad(r *Result) []units.Text {
	at := r.hardestShaft()
	wheel, peak := &r.Wheels[at], r.peakForce().Value
	tight := r.CordForce.Value - r.centrifugalForce().Value
	outcome := say("The greatest, at rest or running, is {shaft_load} N on {wheel}. Choose the bearings by it.", num(wheel.ShaftLoadMax.Value), wheel.Object())
	switch balanced := r.Design.balancedForce(); {
	case balanced > 0:
		return steps(say("2·(Fv + balanced part) + Fp = 2 × ({pretension} + {balanced}) + {peak}, on whichever shaft is the upper one", num(r.Pretension.Value), num(balanced), num(peak)), outcome)
	case r.Design.Kind.MovesMass() && wheel.Teeth > 0:
		return steps(say("2·Fv + Fp = 2 × {pretension} + {peak} = {shaft_load} N", num(r.Pretension.Value), num(peak), num(2*r.Pretension.Value+peak)), outcome)
	case r.Design.Kind.MovesMass():
		return steps(say("With the tight span on both sides: 2·(Fv + Fp)·sin(β/2) = 2 × {cord_force} × sin({wrap}°/2)", num(r.CordForce.Value), num(wheel.Wrap.Value)), outcome)
	case len(r.Wheels) == 2:
		slack := max(tight-peak, 0)
		return steps(
			say("Running, the tight span pulls with F1 = force on the cords − Fc = {tight} N, and the slack one with F2 = F1 − Fp = {slack} N", num(tight), num(slack)),
			say("√(F1² + F2² − 2·F1·F2·cos {wrap}°) = {shaft_load} N", num(wheel.Wrap.Value), num(formula.ShaftLoad(tight, slack, wheel.Wrap.Value))), outcome)
	}
	return steps(
		say("Running, the tight span pulls with the force on the cords − Fc = {tight} N. Each pulley lowers that by its part of Fp = {peak} N", num(tight), num(peak)),
		word("A wheel between spans that pull with F1 and F2 takes √(F1² + F2² − 2·F1·F2·cos β). Both directions of turning count [ours]"), outcome)
}

func explainShaftLoad(r *Result) []units.Text {
	wheel := r.rated()
	return steps(say("At rest, on {wheel}: 2·Fv·sin(β/2) = 2 × {pretension} × sin({wrap}°/2) = {shaft_load} N",
		wheel.Object(), num(r.Pretension.Value), num(wheel.Wrap.Value), num(wheel.ShaftLoad.Value)))
}

func explainFrequency(r *Result) []units.Text {
	span := r.TuningSpan()
	return steps(say("Span {span}: √(Fv/m′)/(2·span) = √({pretension}/{weight})/(2 × {length} m) = {frequency} Hz",
		span.Title(), num(r.Pretension.Value), num(r.Width.Weight), num(span.Length/1000), num(span.Frequency.Value)))
}

func explainTensionBand(r *Result) []units.Text {
	low, high := r.TensionBand()
	if r.Pretension.Known {
		return steps(say("5 % either side of the span's frequency [ours]: 0.95² to 1.05² × {pretension} = {lowest} to {highest} N", num(r.Pretension.Value), num(low.Value), num(high.Value)))
	}
	lines := steps(say("No load is given. At most the pretension for all that the belt carries, {capacity} N: {highest} N [ours]", num(r.fullCapacity().Value), num(high.Value)))
	if low.Known {
		lines = append(lines, say("At least the greater of 1000·m′ = 1000 × {weight} and Fc: {lowest} N [ours]", num(r.Width.Weight), num(low.Value)))
	}
	return lines
}

func explainDeflection(r *Result) []units.Text {
	span := r.TuningSpan()
	return steps(say("Span {span}: span/64 = {length}/64 = {deflection} mm [SDP/SI]", span.Title(), num(span.Length), num(r.deflection().Value)))
}

func explainDeflectionForce(r *Result) []units.Text {
	lines := steps(say("(Fv + Cspez/2048·span/L)/16 = ({pretension} + {spring_rate}/2048 × {span}/{length})/16 = {force} N [SDP/SI, ours]",
		num(r.tensionAimedAt().Value), num(r.springRateForDeflection()), num(r.TuningSpan().Length), num(r.PathLength.Value), num(r.deflectionForce().Value)))
	if !r.Pretension.Known {
		lines = append(lines, word("With no load, Fv is the middle of the band [ours]"))
	}
	switch {
	case r.Width.SpringRate > 0:
	case hasCordLoad(r.Belt):
		lines = append(lines, say("No spring rate is published; Cspez is taken as {multiple} times the allowable load [ours]", count(springRatePerAllowable)))
	default:
		lines = append(lines, word("No spring rate is published, so that term is left out."))
	}
	return lines
}

func explainMisalignment(*Result) []units.Text {
	return steps(word("1° up to 25 mm of width, 0.5° to 50 mm, 0.25° to 100 mm, and 0.15° above [OMEGA]"))
}
