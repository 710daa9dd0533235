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

func (t *Tension) ruleWorking() (lines []text.Text) {
	rule, running, start := &t.Rule, &t.cases[load.Running], &t.cases[load.Starting]
	force, isUneven := t.Peak.Value, number.Exceeds(rule.longerSide, 0.5)
	forces := text.Terms{
		"running": show.Num(running.DesignForce().Value), "start": show.Num(start.Force.Value), "peak": show.Num(t.cases[load.Peaking].Force.Value),
	}
	if rule.isByTable {
		force = t.cases.Greatest()
		forces["running"] = show.Num(running.Force.Value)
		if start.IsCovered {
			forces["start"] = show.Num(0)
			lines = append(lines, text.Phrase("The service factor covers a rare start, so the motor's typical start-up force does not count [OMEGA]"))
		}
		lines = append(lines, text.New("F = the greatest of working force {running} N, start-up force {start} N and peak {peak} N", forces))
		if isUneven {
			force *= 2 * rule.longerSide
			lines = append(lines, text.New("The belt's longer side is λ = {share} of its length, so F becomes 2·λ·F = {force} N [ours]",
				text.Terms{"share": show.Num(rule.longerSide), "force": show.Num(force)}))
		}
		if rule.makers.Share > 0 {
			return append(lines, t.makersWorking(force)...)
		}
		return append(lines, text.New("0.55·F = {maker} N [OMEGA], and F/2 + Fc = {running} N [ours]",
			text.Terms{"maker": show.Num(0.55 * force), "running": show.Num(force/2 + rule.centrifugal)}))
	}
	lines = append(lines,
		text.New("Peak force Fp = the greatest of design force {running} N, start-up force {start} N and peak {peak} N", forces),
		text.New("k·Fp + Fc = {k} × {peak} + {centrifugal} = {pretension} N; {rule_for_k}", text.Terms{
			"k": show.Num(rule.Preload), "peak": show.Num(force), "centrifugal": show.Num(rule.centrifugal),
			"pretension": show.Num(rule.Preload*force + rule.centrifugal), "rule_for_k": rule.preloadSource,
		}))
	if isUneven && rule.Rise < 1 {
		lines = append(lines, text.New("The belt's longer side is λ = {share} of its length, so k counts 2·λ times, up to 1 [ours]", show.Num(rule.longerSide)))
	}
	if t.braking > 0 {
		lines = append(lines, text.New("Braking or downhill: factor × (m·(acc − g·sin α − μ·g·cos α) + m′·L·acc/2) + Fc = {pretension} N [ours]",
			show.Num(t.braking+rule.centrifugal)))
	}
	return lines
}

// makersWorking starts from F, with any 2·λ in it.
func (t *Tension) makersWorking(force float64) (lines []text.Text) {
	rule, byMaker := &t.Rule, force
	if design := 2 * rule.longerSide * t.cases[load.Running].DesignForce().Value; rule.makers.WithFactor && design > force {
		byMaker, lines = design, append(lines, text.New("The maker takes the working force with its service factor: {force} N", show.Num(design)))
	}
	lines = append(lines, text.New("{share} × {force} + Fc = {maker} N [sheet], and F/2 + Fc = {running} N [ours]", text.Terms{
		"share": show.Num(rule.makers.Share), "force": show.Num(byMaker), "maker": show.Num(rule.makers.Share*byMaker + rule.centrifugal),
		"running": show.Num(force/2 + rule.centrifugal),
	}))
	if rule.makers.NewBelt > 1 {
		lines = append(lines, text.New("A new belt gets {factor} times the maker's figure, and of the least [sheet]", show.Num(rule.makers.NewBelt)))
	}
	return lines
}

func (t *Tension) floorWorking() (lines []text.Text) {
	switch weight := t.width.Weight; {
	case t.Rule.hasMakersLeast:
		lines = append(lines, text.New("At least {least_pretension} N [sheet]", show.Num(t.width.LeastTension)),
			text.New("The greatest counts: {pretension} N", show.Num(t.Rule.lowerHalf(t.Needed.Value))))
	case weight == 0:
		lines = append(lines, text.Phrase("The belt's weight is not published, so Fc and the least pretension are left out."))
	default:
		lines = append(lines,
			text.New("At least 1000·m′ = 1000 × {weight} = {least_pretension} N [ours]", text.Terms{
				"weight": show.Num(weight), "least_pretension": show.Num(formula.LeastPretension(weight)),
			}),
			text.New("The greatest counts: {pretension} N", show.Num(t.Rule.lowerHalf(t.Needed.Value))))
	}
	if t.Rule.balanced > 0 {
		lines = append(lines, text.New("When the props come out, the lower half loses Wb/2 = {balanced}/2, so Fv = {pretension} N [ours]",
			text.Terms{"balanced": show.Num(t.Rule.balanced), "pretension": show.Num(t.Needed.Value)}))
	}
	return lines
}

// CordForceWorking leads to CordForce.
func (t *Tension) CordForceWorking() []text.Text {
	rule := &t.Rule
	if rule.balanced > 0 {
		return []text.Text{
			text.New("The balanced part Wb, the lesser of m and mc times (g·sin α + acc), is {balanced} N", show.Num(rule.balanced)),
			text.New("The greater of Fv + Fp + Wb/2 and Fp + Fc + Wb [ours]: with Fv = {pretension} and Fp = {peak} it is {cord_force} N", text.Terms{
				"pretension": show.Num(t.Pretension.Value), "peak": show.Num(t.Peak.Value), "cord_force": show.Num(t.CordForce.Value),
			}),
		}
	}
	lines := []text.Text{text.New("{cord_rule}: with Fv = {pretension}, Fp = {peak} and Fc = {centrifugal} it is {cord_force} N", text.Terms{
		"cord_rule": rule.cordSource, "pretension": show.Num(t.Pretension.Value), "peak": show.Num(t.Peak.Value),
		"centrifugal": show.Num(rule.centrifugal), "cord_force": show.Num(t.CordForce.Value),
	})}
	if rule.Rise < 1 {
		lines = append(lines, text.New("λ = {share} is the longer side's share of the belt's length", show.Num(rule.Rise)))
	}
	return lines
}

// CordCapacityWorking leads to CordCapacity.
func (t *Tension) CordCapacityWorking() text.Text {
	rule := &t.Rule
	left, centrifugal, capacity := t.width.Allowable-rule.balanced, show.Num(rule.centrifugal), show.Num(t.CordCapacity.Value)
	multiple := max(1, rule.Preload+rule.Rise)
	switch {
	case t.Working.Known:
		return text.New("Cords: the rated working tension of {working} N [sheet], less any balanced weight, leaves {capacity} N",
			text.Terms{"working": show.Num(t.Working.Value), "capacity": capacity})
	case !t.CordCapacity.Known:
		return text.Phrase("Cords: no allowable load is published; the power table covers them")
	case t.isTyped:
		return text.New(
			"Cords: the lesser of allowable − Fc = {allowable} − {centrifugal} and (allowable − tension)/load multiple = ({allowable} − {tension})/{multiple}, which leaves {capacity} N",
			text.Terms{
				"allowable": show.Num(left), "centrifugal": centrifugal, "tension": show.Num(rule.lowerHalf(t.Pretension.Value)),
				"multiple": show.Num(rule.Rise), "capacity": capacity,
			})
	case number.Exceeds((left-rule.centrifugal)/multiple, t.CordCapacity.Value):
		return text.New("Cords: (allowable − least pretension)/load multiple = ({allowable} − {least_pretension})/{multiple}, which leaves {capacity} N",
			text.Terms{
				"allowable": show.Num(left), "least_pretension": show.Num(rule.least), "multiple": show.Num(rule.Rise), "capacity": capacity,
			})
	}
	return text.New("Cords: (allowable − Fc)/load multiple = ({allowable} − {centrifugal})/{multiple}, which leaves {capacity} N", text.Terms{
		"allowable": show.Num(left), "centrifugal": centrifugal, "multiple": show.Num(multiple), "capacity": capacity,
	})
}

// ShaftWorking leads to the running load on one wheel's shaft.
func (t *Tension) ShaftWorking(a *arrange.Arrangement, l *load.Load, i int) []text.Text {
	wheel, peak := &a.Wheels[i], t.Peak.Value
	switch {
	case l.Contact == load.AtPulleys:
		return []text.Text{
			text.New("Each pulley lowers the tension by its part of Fp = {peak} N, and the spans' mean, weighted by length, stays Fv = {pretension} N [ours]",
				text.Terms{"peak": show.Num(peak), "pretension": show.Num(t.Pretension.Value)}),
			text.Phrase("A wheel between spans that pull with F1 and F2 takes √(F1² + F2² − 2·F1·F2·cos β). Both directions of turning count [ours]"),
		}
	case wheel.Teeth == 0:
		return []text.Text{text.New("With the tight span on both sides: 2·(Fv + Fp)·sin(β/2) = 2 × {cord_force} × sin({wrap}°/2)", text.Terms{
			"cord_force": show.Num(t.CordForce.Value), "wrap": show.Num(wheel.Wrap.Value),
		})}
	case number.Exceeds(peak/2, t.Rule.lowerHalf(t.Pretension.Value)):
		return []text.Text{text.New("One span goes slack, and the tight one pulls on both sides: 2·(Fp + Wb) = {shaft_load} N", show.Num(t.travelShaftLoad()))}
	case l.Balanced > 0:
		return []text.Text{text.New("2·Fv + Fp + Wb = 2 × {pretension} + {peak} + {balanced}, on whichever shaft is the upper one", text.Terms{
			"pretension": show.Num(t.Pretension.Value), "peak": show.Num(peak), "balanced": show.Num(l.Balanced),
		})}
	}
	return []text.Text{text.New("2·Fv + Fp = 2 × {pretension} + {peak} = {shaft_load} N", text.Terms{
		"pretension": show.Num(t.Pretension.Value), "peak": show.Num(peak), "shaft_load": show.Num(t.travelShaftLoad()),
	})}
}

// BandWorking leads to Low and High.
func (t Tuning) BandWorking() (lines []text.Text) {
	set, low, high := t.tension, show.Num(t.Low.Value), show.Num(t.High.Value)
	if !set.Pretension.Known {
		lines = append(lines, text.New("No load is given. At most the pretension for all that the belt carries, {capacity} N: {highest} N [ours]",
			text.Terms{"capacity": show.Num(t.capacity.Value), "highest": high}))
		if t.Low.Known {
			lines = append(lines, text.New("At least the greater of 1000·m′ = 1000 × {weight} and Fc: {lowest} N [ours]",
				text.Terms{"weight": show.Num(set.width.Weight), "lowest": low}))
		}
		return lines
	}
	lines = append(lines, text.New("5 % either side of the span's frequency [ours]: 0.95² to 1.05² × {pretension} = {lowest} to {highest} N",
		text.Terms{"pretension": show.Num(set.Pretension.Value), "lowest": show.Num(set.usualLow()), "highest": show.Num(set.usualHigh())}))
	if t.Low.Value > set.usualLow() {
		lines = append(lines, text.New("Under {lowest} N a span would go slack once the props are out, so the band starts there", low))
	}
	if t.High.Value < set.usualHigh() {
		lines = append(lines, text.New("Over {highest} N the cords would carry more than they allow, so the band ends there", high))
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
