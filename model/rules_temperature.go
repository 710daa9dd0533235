package model

import (
	"pitchline/catalog"
	"pitchline/model/units"
)

// Our limits in °C for a side that the sheet leaves open: the usual range of polyurethane
// belts, and the range beyond which no belt of the catalog's sort is made.
const (
	usualLowest, usualHighest = -10, 80
	utterLowest, utterHighest = -40, 125
)

// temperatureLimits gives the sheet's own limits. Either may be missing.
func temperatureLimits(belt *catalog.Belt) (lowest, highest Number) {
	if span := belt.Limits.Temperature; len(span) == 2 {
		return Known(span[0]), Known(span[1])
	}
	return Number{}, published(belt.Limits.MaxTemperature)
}

// suitsCompound reports whether it is too hot for the standard belt, and not for its other compound.
func suitsCompound(belt *catalog.Belt, temperature Number) bool {
	_, highest := temperatureLimits(belt)
	return temperature.Known && highest.Known && belt.Limits.CompoundTemperature > 0 &&
		exceeds(temperature.Value, highest.Value) && !exceeds(temperature.Value, belt.Limits.CompoundTemperature)
}

func (r *Result) needsCompound() bool { return suitsCompound(r.Belt, r.Design.Temperature) }

func temperatureLevel(belt *catalog.Belt, temperature Number) Level {
	lowest, highest := temperatureLimits(belt)
	isOutside := func(from, to float64) bool {
		return exceeds(lowest.Or(from), temperature.Value) || exceeds(temperature.Value, highest.Or(to))
	}
	switch {
	case !temperature.Known:
		return Pass
	case suitsCompound(belt, temperature):
		return Warn
	case isOutside(utterLowest, utterHighest):
		return Fail
	case isOutside(usualLowest, usualHighest):
		return Warn
	case !highest.Known:
		return Note
	}
	return Pass
}

// restsOnOurTemperatures reports whether the sheet is silent on the side that the temperature strays to.
func (r *Result) restsOnOurTemperatures() bool {
	lowest, highest := temperatureLimits(r.Belt)
	return !highest.Known || !lowest.Known && r.Design.Temperature.Value < usualLowest
}

func celsius(value float64) units.Amount { return units.Temperature.Of(value).Finer(2) }

func checkTemperature(r *Result) {
	level := temperatureLevel(r.Belt, r.Design.Temperature)
	if level == Pass {
		return
	}
	lowest, highest := temperatureLimits(r.Belt)
	limits, t, name := &r.Belt.Limits, celsius(r.Design.Temperature.Value), verbatim(r.Belt.Name())
	var message units.Text
	switch {
	case level == Note:
		message = say("A temperature range is not published for {belt}; confirm {temperature} with the maker.", name, t)
	case r.needsCompound():
		message = say("{temperature} is above {highest}: order compound {compound}, which stands {limit}.", t, celsius(highest.Value), verbatim(limits.Compound), celsius(limits.CompoundTemperature))
	case r.restsOnOurTemperatures() && level == Warn:
		message = say("{temperature} is outside {lowest} to {highest} (our guide), and {belt} has no published limit there; ask the maker.", t, celsius(usualLowest), celsius(usualHighest), name)
	case r.restsOnOurTemperatures():
		message = say("{temperature} is outside {lowest} to {highest}, our limit where none is published, as for {belt}.", t, celsius(utterLowest), celsius(utterHighest), name)
	case !lowest.Known:
		message = say("{temperature} is too hot for {belt}, which stands at most {highest}.", t, name, celsius(highest.Value))
	default:
		message = say("{temperature} is outside the range of {belt}, {lowest} to {highest}.", t, name, celsius(lowest.Value), celsius(highest.Value))
	}
	r.flag(level, KeyTemperature, message)
}

func temperatureMargin(r *Result) units.Text {
	lowest, highest := temperatureLimits(r.Belt)
	switch t := r.Design.Temperature; {
	case !t.Known:
		return nil
	case !lowest.Known:
		return say("{temperature}, at least {lowest} (ours) and at most {highest}", celsius(t.Value), celsius(usualLowest), celsius(highest.Value))
	default:
		return say("{temperature}, within {lowest} to {highest}", celsius(t.Value), celsius(lowest.Value), celsius(highest.Value))
	}
}
