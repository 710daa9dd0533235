package wording

import (
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// PluckedAim says what to tune a span to. It is nil if no tension was given.
func PluckedAim(p *model.Plucked) text.Text {
	terms := text.Terms{"band": Band(units.Frequency, p.Low, p.High), "frequency": units.Frequency.Of(p.Frequency)}
	switch {
	case !p.High.Known:
		return nil
	case p.Pluck.TensionHigh.Known:
		return text.New("Tune to {band}; aim at {frequency}.", terms)
	}
	return text.New("Tune to {frequency}; {band} will do (our guide).", terms)
}

// PluckedJudgement says what a measured frequency means. It is nil if there is none.
func PluckedJudgement(p *model.Plucked) text.Text {
	force, measured := Amount(units.Force, p.MeasuredTension), units.Frequency.Of(p.Pluck.Measured.Value)
	switch tuning, isJudged := p.Tuning(); {
	case !p.MeasuredTension.Known:
		return nil
	case !isJudged:
		return text.New("{frequency} is a tension of {tension}.", text.Terms{"frequency": measured.Finer(2), "tension": force})
	case tuning != model.InTune:
		return outOfTune(tuning, force, p.Pluck.Measured.Value, p.Low, p.High)
	}
	return text.New("Right: that is a tension of {tension}.", force)
}

func outOfTune(tuning model.Tuning, force text.Text, hz float64, low, high model.Number) text.Text {
	if tuning == model.TooSlack {
		_, limit := units.Apart(units.Frequency.Of(hz), units.Frequency.Of(low.Value))
		return text.New("That is {tension}: the belt is too slack. Tighten it to over {frequency}.", text.Terms{"tension": force, "frequency": limit})
	}
	_, limit := units.Apart(units.Frequency.Of(hz), units.Frequency.Of(high.Value))
	return text.New("That is {tension}: the belt is too tight. Slacken it to under {frequency}.", text.Terms{"tension": force, "frequency": limit})
}

// PluckedWeight is the weight in use, in the unit that tension meters take everywhere.
func PluckedWeight(p *model.Plucked) text.Text {
	return text.New("{weight} g per m and mm of width", units.Plain.Of(p.Weight))
}
