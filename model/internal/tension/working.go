package tension

import (
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// PretensionWorking leads to Pretension.
func (t *Tension) PretensionWorking() (lines []text.Text) {
	if t.Needed.Known {
		lines = append(t.ruleWorking(), t.floorWorking()...)
	}
	if t.isTyped {
		lines = append(lines, text.New("The tension that is typed counts: {tension} N", show.Num(t.Pretension.Value)))
	}
	return lines
}

func (t *Tension) ruleWorking() []text.Text {
	running, start := &t.cases[load.Running], show.Num(t.cases[load.Starting].Force.Value)
	force, centrifugal := t.tensioningForce(), t.Centrifugal.Value
	if !t.Allowable.Known {
		return []text.Text{
			text.New("F = the greater of working force {working_force} N and start-up force {start_force} N", text.Terms{
				"working_force": show.Num(running.Force.Value), "start_force": start,
			}),
			text.New("0.55·F = {maker} N [OMEGA], and F/2 + Fc = {running} N [ours]", text.Terms{
				"maker": show.Num(0.55 * force), "running": show.Num(force/2 + centrifugal),
			}),
		}
	}
	return []text.Text{
		text.New("Peak force Fp = the greater of design force {design_force} N and start-up force {start_force} N", text.Terms{
			"design_force": show.Num(running.DesignForce().Value), "start_force": start,
		}),
		text.New("k·Fp + Fc = {k} × {peak} + {centrifugal} = {pretension} N; {rule_for_k}", text.Terms{
			"k": show.Num(t.rule.Preload), "peak": show.Num(force), "centrifugal": show.Num(centrifugal),
			"pretension": show.Num(t.rule.Preload*force + centrifugal), "rule_for_k": t.rule.preloadSource,
		}),
	}
}

func (t *Tension) floorWorking() []text.Text {
	weight := t.width.Weight
	if weight == 0 {
		return []text.Text{text.Phrase("The belt's weight is not published, so Fc and the least pretension are left out.")}
	}
	return []text.Text{
		text.New("At least 1000·m′ = 1000 × {weight} = {least_pretension} N [ours]", text.Terms{
			"weight": show.Num(weight), "least_pretension": show.Num(formula.LeastPretension(weight)),
		}),
		text.New("The greater counts: Fv = {pretension} N", show.Num(t.Needed.Value)),
	}
}

// CordForceWorking leads to CordForce.
func (t *Tension) CordForceWorking() []text.Text {
	lines := []text.Text{text.New("{cord_rule}: with Fv = {pretension}, Fp = {peak} and Fc = {centrifugal} it is {cord_force} N", text.Terms{
		"cord_rule": t.rule.cordSource, "pretension": show.Num(t.Pretension.Value), "peak": show.Num(t.Peak.Value),
		"centrifugal": show.Num(t.Centrifugal.Value), "cord_force": show.Num(t.CordForce.Value - t.balanced),
	})}
	if t.balanced > 0 {
		lines = append(lines, text.New("The balanced part, the lesser of m and mc times (g·sin α + acc), adds {balanced} N: {cord_force} N", text.Terms{
			"balanced": show.Num(t.balanced), "cord_force": show.Num(t.CordForce.Value),
		}))
	}
	return lines
}

// CordCapacityWorking leads to CordCapacity.
func (t *Tension) CordCapacityWorking() text.Text {
	left, centrifugal, capacity := show.Num(t.cordsLeft()), show.Num(t.Centrifugal.Value), show.Num(t.CordCapacity.Value)
	multiple := max(1, t.rule.Preload+t.rule.Rise)
	switch {
	case !t.CordCapacity.Known:
		return text.Phrase("Cords: no allowable load is published; the power table covers them")
	case t.isTyped:
		return text.New(
			"Cords: the lesser of allowable − Fc = {allowable} − {centrifugal} and (allowable − tension)/load multiple = ({allowable} − {tension})/{multiple}, which leaves {capacity} N", text.Terms{
				"allowable": left, "centrifugal": centrifugal, "tension": show.Num(t.Pretension.Value), "multiple": show.Num(t.rule.Rise),
				"capacity": capacity,
			})
	case number.Exceeds((t.cordsLeft()-t.Centrifugal.Value)/multiple, t.CordCapacity.Value):
		return text.New(
			"Cords: (allowable − least pretension)/load multiple = ({allowable} − {least_pretension})/{multiple}, which leaves {capacity} N", text.Terms{
				"allowable": left, "least_pretension": show.Num(formula.LeastPretension(t.width.Weight)), "multiple": show.Num(t.rule.Rise),
				"capacity": capacity,
			})
	}
	return text.New("Cords: (allowable − Fc)/load multiple = ({allowable} − {centrifugal})/{multiple}, which leaves {capacity} N", text.Terms{
		"allowable": left, "centrifugal": centrifugal, "multiple": show.Num(multiple), "capacity": capacity,
	})
}

// ShaftWorking leads to the running load on one wheel's shaft.
func (t *Tension) ShaftWorking(a *arrange.Arrangement, l *load.Load, i int) []text.Text {
	wheel, pretension, peak := &a.Wheels[i], t.Pretension.Value, t.Peak.Value
	tight := t.CordForce.Value - t.Centrifugal.Value
	switch {
	case t.balanced > 0:
		return []text.Text{text.New("2·(Fv + balanced part) + Fp = 2 × ({pretension} + {balanced}) + {peak}, on whichever shaft is the upper one", text.Terms{
			"pretension": show.Num(pretension), "balanced": show.Num(t.balanced), "peak": show.Num(peak),
		})}
	case l.Contact != load.AtPulleys && wheel.Teeth > 0:
		return []text.Text{text.New("2·Fv + Fp = 2 × {pretension} + {peak} = {shaft_load} N", text.Terms{
			"pretension": show.Num(pretension), "peak": show.Num(peak), "shaft_load": show.Num(2*pretension + peak),
		})}
	case l.Contact != load.AtPulleys:
		return []text.Text{text.New("With the tight span on both sides: 2·(Fv + Fp)·sin(β/2) = 2 × {cord_force} × sin({wrap}°/2)", text.Terms{
			"cord_force": show.Num(t.CordForce.Value), "wrap": show.Num(wheel.Wrap.Value),
		})}
	case len(a.Wheels) == 2:
		slack := max(tight-peak, 0)
		return []text.Text{
			text.New("Running, the tight span pulls with F1 = force on the cords − Fc = {tight} N, and the slack one with F2 = F1 − Fp = {slack} N", text.Terms{
				"tight": show.Num(tight), "slack": show.Num(slack),
			}),
			text.New("√(F1² + F2² − 2·F1·F2·cos {wrap}°) = {shaft_load} N", text.Terms{
				"wrap": show.Num(wheel.Wrap.Value), "shaft_load": show.Num(formula.ShaftLoad(tight, slack, wheel.Wrap.Value)),
			}),
		}
	}
	return []text.Text{
		text.New("Running, the tight span pulls with the force on the cords − Fc = {tight} N. Each pulley lowers that by its part of Fp = {peak} N", text.Terms{
			"tight": show.Num(tight), "peak": show.Num(peak),
		}),
		text.Phrase("A wheel between spans that pull with F1 and F2 takes √(F1² + F2² − 2·F1·F2·cos β). Both directions of turning count [ours]"),
	}
}

// BandWorking leads to Low and High.
func (t Tuning) BandWorking() []text.Text {
	low, high := show.Num(t.Low.Value), show.Num(t.High.Value)
	if pretension := t.tension.Pretension; pretension.Known {
		return []text.Text{text.New("5 % either side of the span's frequency [ours]: 0.95² to 1.05² × {pretension} = {lowest} to {highest} N", text.Terms{
			"pretension": show.Num(pretension.Value), "lowest": low, "highest": high,
		})}
	}
	lines := []text.Text{text.New("No load is given. At most the pretension for all that the belt carries, {capacity} N: {highest} N [ours]", text.Terms{
		"capacity": show.Num(t.capacity.Value), "highest": high,
	})}
	if t.Low.Known {
		lines = append(lines, text.New("At least the greater of 1000·m′ = 1000 × {weight} and Fc: {lowest} N [ours]", text.Terms{
			"weight": show.Num(t.tension.width.Weight), "lowest": low,
		}))
	}
	return lines
}

// PushWorking leads to the Push at Aim.
func (t Tuning) PushWorking() []text.Text {
	lines := []text.Text{text.New(
		"(Fv + Cspez/2048·span/L)/16 = ({pretension} + {spring_rate}/2048 × {span}/{length})/16 = {force} N [SDP/SI, ours]", text.Terms{
			"pretension": show.Num(t.Aim.Value), "spring_rate": show.Num(t.tension.springRate()), "span": show.Num(t.span.Length),
			"length": show.Num(t.path.Value), "force": show.Num(t.Push(t.Aim).Value),
		})}
	if !t.tension.Pretension.Known {
		lines = append(lines, text.Phrase("With no load, Fv is the middle of the band [ours]"))
	}
	switch {
	case t.tension.width.SpringRate > 0:
	case t.tension.Allowable.Known:
		lines = append(lines, text.New("No spring rate is published; Cspez is taken as {multiple} times the allowable load [ours]",
			text.Count(springRatePerAllowable)))
	default:
		lines = append(lines, text.Phrase("No spring rate is published, so that term is left out."))
	}
	return lines
}
