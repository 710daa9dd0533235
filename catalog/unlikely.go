package catalog

import (
	"maps"
	"slices"
	"strconv"

	"pitchline/assets/language"
)

// likely is a range that holds every belt of the built-in sheets, with room to spare. The ranges
// are ours, and narrow enough to catch a wrong unit and most slips of a power of ten.
type likely struct{ least, most float64 }

var (
	// For each mm of width and mm of pitch.
	likelyWeight         = likely{1.2e-4, 3e-3} // kg/m
	likelyAllowable      = likely{2, 60}        // N
	likelyToothStrength  = likely{0.15, 2.5}    // N at standstill, for each tooth in mesh
	likelyLeastTension   = likely{0.1, 3}       // N
	likelyWorkingTension = likely{0.5, 15}      // N
	// As multiples of the allowable load.
	likelyBreaking   = likely{1.5, 15}
	likelySpringRate = likely{60, 1200}
	// In pitches.
	likelyWidth     = likely{0.4, 120}
	likelyIdler     = likely{2, 40}
	likelyThickness = likely{0.2, 1.5}
	likelyLength    = likely{15, 50_000}
	likelyRoll      = likely{15, 250_000}

	likelyMinTeeth    = likely{8, 70}
	likelyTeethInMesh = likely{3, 20}
	likelyPower       = likely{0.05, 1000} // kW
	likelyBeltSpeed   = likely{5, 150}     // m/s
	likelyHottest     = likely{40, 160}    // °C
)

func (l likely) times(scale float64) likely { return likely{l.least * scale, l.most * scale} }

type doubter struct {
	sheetChecker
	belt *Belt
}

// unlikelyFigures names the figures of a sound sheet that no belt of its pitch and width would have.
func unlikelyFigures(file *sheetFile, belt *Belt, lines lineIndex) []Mistake {
	d := doubter{sheetChecker{file: file, lines: lines}, belt}
	for _, cord := range belt.Cords {
		d.cord(cord)
	}
	if belt.PowerTable != nil {
		d.powerTable()
	} else {
		atRest, _ := belt.ToothStrength(0)
		d.expect("rating.rows", atRest, likelyToothStrength.times(belt.Pitch), perToothAndWidth, "check the columns' units")
		d.expect("max_teeth_in_mesh", float64(belt.MaxTeethInMesh), likelyTeethInMesh, inTeeth, "most makers count 12")
	}
	d.expect("section.thickness", belt.Section.Thickness, likelyThickness.times(belt.Pitch), measuredIn("mm"), inMillimetres)
	longest := likelyLength
	if belt.Construction == OpenEnd {
		longest = likelyRoll
	}
	d.expect("lengths.max", file.Lengths.Max, longest.times(belt.Pitch), measuredIn("mm"), inMillimetres)
	d.expect("limits.power", belt.Limits.Power, likelyPower, measuredIn("kW"), "is it in W?")
	d.expect("limits.belt_speed", belt.Limits.BeltSpeed, likelyBeltSpeed, measuredIn("m/s"), "is it in m/min or ft/min?")
	d.expect("limits.max_temperature", belt.Limits.MaxTemperature, likelyHottest, measuredIn("°C"), inFahrenheit)
	if span := belt.Limits.Temperature; span != nil {
		d.expect("limits.temperature", span[1], likelyHottest, measuredIn("°C"), inFahrenheit)
	}
	slices.SortStableFunc(d.mistakes, func(a, b Mistake) int { return a.Line - b.Line })
	return d.mistakes
}

const (
	inMillimetres language.Phrase = "is it in another unit than mm?"
	inFahrenheit  language.Phrase = "is it in °F?"
	inNewtons     language.Phrase = "is it in kN or daN, or is a power of ten missing?"
)

func (d *doubter) cord(cord CordData) {
	key, pitch := "cord."+cord.Cord.String()+".", d.belt.Pitch
	d.expect(key+"min_teeth", float64(cord.MinTeeth), likelyMinTeeth, inTeeth, "check it")
	d.expect(key+"min_idler_inside", cord.MinIdlerInside, likelyIdler.times(pitch), measuredIn("mm"), inMillimetres)
	d.expect(key+"min_idler_back", cord.MinIdlerBack, likelyIdler.times(pitch), measuredIn("mm"), inMillimetres)
	for _, width := range cord.Widths {
		if !d.expect(key+"widths", width.MM, likelyWidth.times(pitch), measuredIn("mm"), `widths in inches need width_unit = "inch"`) {
			return // all else is judged by the width
		}
	}
	for _, width := range cord.Widths {
		if len(d.file.Cords[cord.Cord.String()].Weight) > 0 {
			d.expect(key+"weight", width.Weight, likelyWeight.times(width.MM*pitch), atWidth("kg/m", width),
				`weights in g/m need weight_unit = "g/m", and only they`)
		}
		d.expect(key+"least_tension", width.LeastTension, likelyLeastTension.times(width.MM*pitch), atWidth("N", width), "check it and tension.least_unit")
		d.expect(key+"working_tension", width.WorkingTension, likelyWorkingTension.times(width.MM*pitch), atWidth("N", width), inNewtons)
		if width.Allowable > 0 && d.expect(key+"allowable", width.Allowable, likelyAllowable.times(width.MM*pitch), atWidth("N", width), inNewtons) {
			d.expect(key+"breaking", width.Breaking, likelyBreaking.times(width.Allowable), atWidth("N", width), inNewtons)
			d.expect(key+"spring_rate", width.SpringRate, likelySpringRate.times(width.Allowable), atWidth("N", width), inNewtons)
		}
	}
}

// doubt is the sentence for an unlikely figure. Its own terms come after the figure and before the range.
type doubt struct {
	phrase language.Phrase
	terms  language.Terms
}

var (
	inTeeth          = doubt{phrase: "{figure} teeth is unlikely, as such belts have {least} to {most}; {hint}"}
	perToothAndWidth = doubt{phrase: "{figure} N for each tooth and mm of width is unlikely, as such belts have {least} to {most}; {hint}"}
)

func measuredIn(unit string) doubt {
	return doubt{"{figure} {unit} is unlikely, as such belts have {least} to {most}; {hint}", language.Terms{"unit": unit}}
}

func atWidth(unit string, width Width) doubt {
	return doubt{"{figure} {unit} at {width} mm wide is unlikely, as such belts have {least} to {most}; {hint}", language.Terms{
		"unit": unit, "width": trimmed(width.MM),
	}}
}

// expect reports whether a figure is likely or not published. It names each key once.
func (d *doubter) expect(key string, value float64, within likely, says doubt, hint language.Phrase) bool {
	if value == 0 || value >= within.least && value <= within.most {
		return true
	}
	if !slices.ContainsFunc(d.mistakes, func(m Mistake) bool { return m.Key == key }) {
		terms := language.Terms{"figure": rounded(value, 4), "least": rounded(within.least, 2), "most": rounded(within.most, 2)}
		maps.Copy(terms, says.terms)
		d.mistakes = append(d.mistakes, newMistake(d.lines.of(key), key, language.Wrap(language.Error(hint), says.phrase).With(terms)))
	}
	return false
}

func rounded(value float64, digits int) string {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64) // it reads what it wrote
	return strconv.FormatFloat(short, 'f', -1, 64)
}
