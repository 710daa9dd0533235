package wording

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// CardAlerts are the failures and warnings for a fitter: the worst so many, any that a typed
// tension may have caused, and the number of those left out.
func CardAlerts(r *model.Result, most int) (alerts []CheckLine, more int) {
	for i, finding := range r.Findings {
		isOfTension := r.Design.Tension.Known && (finding.Rule == model.RuleTension || finding.Rule == model.RuleCordLoad)
		switch {
		case finding.Level < model.Warn:
		case i == 0 && finding.Level == model.Fail:
			alerts = append(alerts, CheckLine{model.Fail, LevelWord(model.Fail), text.Join(" ", text.New("Do not fit this drive."), finding.Message)})
		case i < most || isOfTension:
			alerts = append(alerts, CheckLine{finding.Level, LevelWord(finding.Level), finding.Message})
		default:
			more++
		}
	}
	return alerts, more
}

// CardSetup says what to fetch and where to put it, as label and text.
func CardSetup(r *model.Result) [][]text.Text {
	order := r.Order()
	if r.Design.Belts > 1 {
		order = text.Join(" × ", text.Count(r.Design.Belts), order)
	}
	rows := [][]text.Text{{text.New("Fetch"), order}}
	if steps := r.Setup(); len(steps) > 0 {
		rows = append(rows, []text.Text{text.New("Set"), text.Join("; ", steps...)})
	}
	rows = append(rows, []text.Text{text.New("Align"), alignment(r)})
	if before := r.BeforeTuning(); before != nil {
		rows = append(rows, []text.Text{text.New("First"), before})
	}
	return rows
}

func alignment(r *model.Result) text.Text {
	straightedge := 100.0
	if r.Design.Units == units.Imperial {
		straightedge = units.Length.Metric(10, units.Imperial)
	}
	return text.New("shafts parallel within {angle}: {gap} on {length} of straightedge", text.Terms{
		"angle": model.FigureFor(model.FigureMisalignment).Shown(r), "gap": units.Length.Of(r.MisalignmentOver(straightedge)).Down(),
		"length": units.Length.Of(straightedge),
	})
}

// CardTuning gives the tension and both ways to set it, as label and text.
func CardTuning(r *model.Result) [][]text.Text {
	tension := []text.Text{text.New("Tension"), text.Join(" ", tensionBasis(r), unchecked(r), Assumptions(r), BeltDoubts(r))}
	if !CanTension(r) {
		return [][]text.Text{tension}
	}
	return [][]text.Text{tension, {text.New("Pluck"), plucking(r)}, {text.New("No meter"), pressing(r)}}
}

// CanTension reports whether there is a span, and a tension to give it.
func CanTension(r *model.Result) bool {
	_, most := r.DeflectionRange()
	return most.Known
}

// Band is a range of a quantity. Without a weight and a load, a belt's has no lower end.
func Band(q units.Quantity, low, high model.Number) text.Text {
	if !low.Known {
		return text.New("at most {highest}", Amount(q, high))
	}
	return text.New("{lowest} to {highest}", text.Terms{"lowest": Number(q, low), "highest": Amount(q, high)})
}

func tensionBasis(r *model.Result) text.Text {
	low, high := r.TensionBand()
	switch {
	case !CanTension(r):
		return whyNoTension(r)
	case r.Design.Tension.Known:
		return text.New("{tension} a span, as typed.", Amount(units.Force, r.Pretension))
	case r.Pretension.Known:
		return text.New("{tension} a span, for the load.", Amount(units.Force, r.Pretension))
	case !r.BeltSpeed.Known:
		return text.New("{band} a span (our guide); the most only when slow and fully loaded.", Band(units.Force, low, high))
	}
	return text.New("{band} a span (our guide); a full load needs the most.", Band(units.Force, low, high))
}

// unchecked says that the belt's strength was not held against a load, or is nil.
func unchecked(r *model.Result) text.Text {
	switch {
	case r.LoadChecked():
		return nil
	case r.Force.Known:
		return text.New("No strength was checked.")
	}
	return text.New("The load is unknown, so no strength was checked.")
}

// BeltDoubts says what Pitchline chose of the belt, on whose weight every frequency rests, or is nil.
func BeltDoubts(r *model.Result) text.Text {
	var doubts []text.Text
	if !r.Design.Width.Known {
		doubts = append(doubts, text.New("The width is our choice: this holds only for {width}.", Width(r)))
	}
	if slices.ContainsFunc(r.Findings, func(f model.Finding) bool { return f.Rule == model.RuleAssumedBelt }) {
		doubts = append(doubts, text.New("The make is our choice: this holds only for {belt}.", BeltName(r.Belt)))
	}
	if doubts == nil {
		return nil
	}
	return text.Join(" ", doubts...)
}

// whyNoTension is for a drive that has no TuningRange.
func whyNoTension(r *model.Result) text.Text {
	switch {
	case !r.PathLength.Known:
		return text.New("The belt's path is impossible, so there is no span to tension.")
	case !CanTension(r):
		return text.New("This belt has no rating here, so there is no tension to aim at.")
	}
	return text.New("The belt's weight is not published, so a frequency tells nothing.")
}

func plucking(r *model.Result) text.Text {
	span := r.TuningSpan()
	switch low, high := r.TuningRange(); {
	case !high.Known:
		return whyNoTension(r)
	case span.Frequency.Known:
		return text.New("span * ({span}, {length}): {frequency}; {band} will do (our guide)", text.Terms{
			"span": span.Title(), "length": units.Length.Of(span.Length), "frequency": Amount(units.Frequency, span.Frequency),
			"band": Band(units.Frequency, low, high),
		})
	default:
		return text.New("span * ({span}, {length}): aim at {frequency} ({band})", text.Terms{
			"span": span.Title(), "length": units.Length.Of(span.Length), "frequency": Amount(units.Frequency, r.TuningAim()),
			"band": Band(units.Frequency, low, high),
		})
	}
}

func pressing(r *model.Result) text.Text {
	low, high := r.DeflectionRange()
	var press text.Text = text.New("Press the middle of span * by {deflection}; that should take {band}.", text.Terms{
		"deflection": model.FigureFor(model.FigureDeflection).Shown(r), "band": Band(units.Force, low, high),
	})
	if !r.Pretension.Known { // the band is wide
		press = text.Join(" ", press, text.New("Aim at {force}.", model.FigureFor(model.FigureDeflectionForce).Shown(r)))
	}
	switch {
	case r.Design.Units == units.Imperial: // a scale shows lbf as they are
		return press
	case !low.Known:
		return text.Join(" ", press, text.New("On a spring scale: at most {highest}.", units.OnScale(high.Value)))
	}
	return text.Join(" ", press, text.New("On a spring scale: {lowest} to {highest}.", text.Terms{
		"lowest": units.OnScale(low.Value).Bare(), "highest": units.OnScale(high.Value),
	}))
}

// Headliner is a figure to be read from across the machine.
type Headliner struct {
	Label    text.Phrase
	Quantity units.Quantity
	Value    model.Number
}

// Headliners are the two figures that the belt is set by. A drive that fails is not to be set.
func Headliners(r *model.Result) []Headliner {
	_, high := r.TuningRange()
	var figures []Headliner
	switch {
	case r.Verdict() == model.Fail:
	case !high.Known:
		figures = []Headliner{
			{"Press by", units.Length, model.FigureFor(model.FigureDeflection).Of(r)},
			{"With a force of", units.Force, model.FigureFor(model.FigureDeflectionForce).Of(r)},
		}
	case len(r.Clamps()) > 0:
		figures = []Headliner{{"Tune to", units.Frequency, r.TuningAim()}, {"Clamps apart", units.Length, r.Center}}
	default:
		figures = []Headliner{{"Tune to", units.Frequency, r.TuningAim()}, {"Centres", units.Length, r.Center}}
	}
	return slices.DeleteFunc(figures, func(f Headliner) bool { return !f.Value.Known })
}

// Judgement says what a measured frequency in Hz means, or why it means nothing.
func Judgement(r *model.Result, hz float64) text.Text {
	tuning, tension := r.Measured(hz)
	force := Amount(units.Force, tension)
	switch low, high := r.TuningRange(); {
	case !tension.Known:
		return whyNoTension(r)
	case r.Verdict() == model.Fail: // the band itself may be what breaks the belt
		return text.New("That is {tension}. The drive fails: mend that before you tension the belt.", force)
	case slices.ContainsFunc(r.Findings, func(f model.Finding) bool { return f.Rule == model.RuleTension }):
		return text.New("That is {tension}. The typed tension does not suit this drive: check it before you go by it.", force)
	case tuning != model.InTune:
		return outOfTune(tuning, force, hz, low, high)
	case !r.Pretension.Known && !r.BeltSpeed.Known:
		return text.New("Within the band for an unknown load and speed: that is a tension of {tension}.", force)
	case !r.Pretension.Known:
		return text.New("Right for an unknown load: that is a tension of {tension}.", force)
	}
	return text.New("Right: that is a tension of {tension}.", force)
}
