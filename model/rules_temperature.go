package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/number"
	"pitchline/model/text"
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
	return Number{}, number.NonZero(belt.Limits.MaxTemperature)
}

// suitsCompound reports whether it is too hot for the standard belt, and not for its other compound.
func suitsCompound(belt *catalog.Belt, temperature Number) bool {
	_, highest := temperatureLimits(belt)
	return temperature.Known && highest.Known && belt.Limits.CompoundTemperature > 0 &&
		number.Exceeds(temperature.Value, highest.Value) && !number.Exceeds(temperature.Value, belt.Limits.CompoundTemperature)
}

func temperatureLevel(belt *catalog.Belt, temperature Number) Level {
	lowest, highest := temperatureLimits(belt)
	isOutside := func(from, to float64) bool {
		return number.Exceeds(lowest.Or(from), temperature.Value) || number.Exceeds(temperature.Value, highest.Or(to))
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
func restsOnOurTemperatures(belt *catalog.Belt, temperature Number) bool {
	lowest, highest := temperatureLimits(belt)
	return !highest.Known || !lowest.Known && temperature.Value < usualLowest
}

func celsius(value float64) units.Amount { return units.Temperature.Of(value).Finer(2) }

func checkTemperature(d *Design, belt *catalog.Belt, f *findings) {
	level := temperatureLevel(belt, d.Temperature)
	if level == Pass {
		return
	}
	lowest, highest := temperatureLimits(belt)
	limits, t, name := &belt.Limits, celsius(d.Temperature.Value), text.Verbatim(belt.Name())
	var message text.Text
	switch {
	case level == Note:
		message = text.New("A temperature range is not published for {belt}; confirm {temperature} with the maker.", text.Terms{"belt": name, "temperature": t})
	case suitsCompound(belt, d.Temperature):
		message = text.New("{temperature} is above {highest}: order compound {compound}, which stands {limit}.", text.Terms{
			"temperature": t, "highest": celsius(highest.Value), "compound": text.Verbatim(limits.Compound),
			"limit": celsius(limits.CompoundTemperature),
		})
	case restsOnOurTemperatures(belt, d.Temperature) && level == Warn:
		message = text.New("{temperature} is outside {lowest} to {highest} (our guide), and {belt} has no published limit there; ask the maker.", text.Terms{
			"temperature": t, "lowest": celsius(usualLowest), "highest": celsius(usualHighest), "belt": name,
		})
	case restsOnOurTemperatures(belt, d.Temperature):
		message = text.New("{temperature} is outside {lowest} to {highest}, our limit where none is published, as for {belt}.", text.Terms{
			"temperature": t, "lowest": celsius(utterLowest), "highest": celsius(utterHighest), "belt": name,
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
	lowest, highest := temperatureLimits(r.Belt)
	switch t := r.Design.Temperature; {
	case !t.Known:
		return nil
	case !lowest.Known:
		return text.New("{temperature}, at least {lowest} (ours) and at most {highest}", text.Terms{
			"temperature": celsius(t.Value), "lowest": celsius(usualLowest), "highest": celsius(highest.Value),
		})
	default:
		return text.New("{temperature}, within {lowest} to {highest}", text.Terms{
			"temperature": celsius(t.Value), "lowest": celsius(lowest.Value), "highest": celsius(highest.Value),
		})
	}
}
