package batch

import (
	"math"
	"regexp"
	"strconv"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

var diameterWord = regexp.MustCompile(`(?i)[Ø⌀∅Φ]|\bdia\b\.?|diamet(?:er|ro)|n?durchmesser`)

// diameterColumn is for a title that names a pulley, with a sign for its diameter or a unit of length.
func diameterColumn(title string) (pulley meaning) {
	rest := diameterWord.ReplaceAllString(title, " ")
	name, unit := nameAndUnit(rest)
	for _, split := range append([][2]string{{name, unit}}, looseUnits(name)...) {
		if isLength := measures(split[1], units.Length); !isLength && (split[1] != "" || rest == title) {
			continue
		}
		for _, m := range synonymsOf(split[0], "") {
			if m.is(model.KeyZ1) || m.is(model.KeyZ2) {
				return meaning{m.input, split[1]}
			}
		}
	}
	return meaning{}
}

// readDiameters gives teeth to a pulley that has none yet.
func (e *entry) readDiameters(belts *catalog.Catalog, file dialect) error {
	for _, i := range e.header.diameters {
		m := e.header.columns[i].diameterOf
		if isBlank(e.cell(i)) || m.input.Get(&e.design) != "" {
			continue
		}
		marking, err := belts.Read(e.design.Belt)
		if err != nil {
			return model.NewInputError(model.KeyBelt, text.Of(err))
		}
		value, err := file.mark.resolve(withUnit(e.cell(i), m.unit), model.InputFor(model.KeyCenter), e.isNumber(i))
		if err != nil {
			return err
		}
		diameter, _ := units.Parse(value, units.Length, units.Metric) // no pulley fits the zero of an error
		teeth, isExact := teethFor(marking.Belts[0], diameter)
		terms := text.Terms{"cell": e.cellNamed(i), "belt": text.Verbatim(marking.Belts[0].Profile)}
		if teeth == 0 {
			return model.NewInputError(m.input.Key, text.New("{cell} is the diameter of no {belt} pulley; give its teeth", terms))
		}
		if err := m.input.Set(&e.design, strconv.Itoa(teeth), units.Metric); err != nil {
			return err
		}
		if e.read = append(e.read, i); !isExact {
			e.remark(ruleUnread, model.Warn, m.input.Key, text.New("The rating takes {teeth} teeth for {cell}, which is only near their pitch diameter.",
				text.Terms{"teeth": text.Count(teeth), "cell": e.cellNamed(i)}))
		}
	}
	return nil
}

// teethFor takes a pitch or an outside diameter to 0.1 mm, or else one within a quarter of a tooth of a pitch diameter (ours).
func teethFor(belt *catalog.Belt, diameter float64) (teeth int, isExact bool) {
	const exact = 0.1
	step := belt.PitchDiameter(1)
	nearest := int(math.Round(min(diameter/step, 1e6)))
	off := math.Abs(belt.PitchDiameter(nearest) - diameter)
	if off <= exact {
		return nearest, true
	}
	for teeth := max(nearest, 1); teeth <= nearest+2; teeth++ {
		if math.Abs(belt.OutsideDiameter(teeth)-diameter) <= exact {
			return teeth, true
		}
	}
	if off <= step/4 {
		return max(nearest, 0), false
	}
	return 0, false
}
