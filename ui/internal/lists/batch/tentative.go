package batch

import (
	"regexp"
	"slices"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/typed"
)

// tentativeKeys are the inputs under whose names plants keep labels, part numbers and running hours.
// A cell of theirs is read only if it plainly is the input. The hours come after the machine, which they need.
var tentativeKeys = []model.Key{model.KeyMotor, model.KeyMachine, model.KeyHours, model.KeyShaft1, model.KeyShaft2, model.KeyTension,
	model.KeyStroke, model.KeyMoveTime, model.KeyCounterweight, model.KeyStarts, model.KeyDriveEnd, model.KeyCarriage, model.KeyHub,
	model.KeyAngle, model.KeyRampTime, model.KeyDwell, model.KeyLoadInertia, model.KeyGearRatio, model.KeyGearEfficiency, model.KeyGearInertia,
	model.KeyServoTorque, model.KeyServoPeak, model.KeyServoRPM, model.KeyServoInertia, model.KeyServoCurve,
	model.KeyMaxStretch, model.KeyMinFrequency, model.KeyMaxShaftLoad, model.KeyCleatPitch, model.KeyCleatThickness}

func isTentative(in *model.Input[model.Design]) bool { return slices.Contains(tentativeKeys, in.Key) }

// thickestShaft is our choice, in mm: more is a part's number.
const thickestShaft = 500

const powerUnit = `\d\s*(?:k?W|watts?|b?hp|PS|CV)`

var (
	powerInCell = regexp.MustCompile(`(?i)` + powerUnit + `\b`)
	endsInUnit  = regexp.MustCompile(`\pL\s*$`)
	polesInCell = regexp.MustCompile(`(?i)` + powerUnit + `\s*/\s*\d`)
)

// columnOf sets a tentative meaning apart, so that it has no say in finding the header or the decimal mark.
func columnOf(title string) column {
	c := namedColumn(title)
	c.synonyms = slices.DeleteFunc(c.synonyms, func(m meaning) bool {
		if isTentative(m.input) {
			c.tentative = m
		}
		return isTentative(m.input)
	})
	name, unit := nameAndUnit(title)
	for _, s := range builtinGlossary().Input {
		if in := model.InputFor(s.Key); s.Tentative != nil && slices.Contains(s.Tentative, folded(name)) && isRemark(in, unit) {
			c.tentative = meaning{input: in}
		}
	}
	if !c.isKnown() && c.tentative.input == nil && len(title) <= longestTitle {
		c.diameterOf = diameterColumn(title)
	}
	return c
}

// isWholeMotor finds 2.2kW/4 under "Motor [kW]", where other cells are a power.
func (e *entry) isWholeMotor(i int) bool {
	return e.header.columns[i].tentative.is(model.KeyMotor) && polesInCell.MatchString(e.cell(i))
}

// tentativeColumns lists them in the order in which they are read.
func tentativeColumns(columns []column) (places []int) {
	for _, key := range slices.Concat(tentativeKeys, []model.Key{model.KeyDuty, model.KeyCord}) {
		for i, c := range columns {
			if c.tentative.is(key) {
				places = append(places, i)
			}
		}
	}
	return places
}

// readTentative adds to a design whose other inputs are read.
func (e *entry) readTentative(file dialect) {
	for _, i := range e.header.tentative {
		isPower := e.header.meanings[e.design.Kind][i].input != nil && !e.isWholeMotor(i)
		if !isBlank(e.cell(i)) && !isPower && !e.stored(i).IsDate && e.tryCell(i, file) {
			e.read = append(e.read, i)
		}
	}
	e.read = slices.DeleteFunc(e.read, func(i int) bool {
		in := e.tentativeAt(i).input
		return in != nil && lacksItsMove(&e.design, in.Key) && in.Set(&e.design, "none", units.Metric) == nil
	})
}

// lacksItsMove holds for a part of a move in a row that has no whole one. There an angle may be the wrap, and a ramp a soft starter's.
func lacksItsMove(d *model.Design, key model.Key) bool {
	if d.Kind == model.LinearAxis || d.MoveTime.Known && (d.Angle.Known || d.Stroke.Known) {
		return false
	}
	return slices.Contains([]model.Key{model.KeyStroke, model.KeyAngle, model.KeyMoveTime, model.KeyDwell}, key) ||
		!d.Kind.MovesMass() && (key == model.KeyRampTime || key == model.KeyLoadInertia)
}

// tentativeAt goes by the cell under the title "hub", which is also German for a stroke.
func (e *entry) tentativeAt(i int) meaning {
	c, hub := &e.header.columns[i], model.InputFor(model.KeyHub)
	if c.tentative.is(model.KeyStroke) && folded(c.title) == string(hub.Key) && choicesIn(hub, e.cell(i)) != nil {
		return meaning{input: hub}
	}
	return c.tentative
}

func (e *entry) tryCell(i int, file dialect) bool {
	m, cell, d := e.tentativeAt(i), e.cell(i), &e.design
	cell = typed.InAnyLanguage(m.input, cell)
	isGiven := m.input.Get(d) != ""
	if m.input.Form == model.ChoiceForm {
		isGiven = m.input.Value(d).Value != 0
	}
	switch {
	case !m.input.AppliesTo(d.Kind), isGiven,
		m.is(model.KeyDuty) && d.Machine != "",
		m.is(model.KeyMotor) && !powerInCell.MatchString(cell),
		m.is(model.KeyTension) && !endsInUnit.MatchString(withUnit(cell, m.unit)), // plants also note it in Hz, and French ones in volts
		m.is(model.KeyMachine) && d.Duty != model.Steady,
		m.is(model.KeyHours) && (d.Machine == "" || grouped.MatchString(cell)):
		return false
	}
	value, err := file.mark.resolve(withUnit(cell, m.unit), m.input, e.isNumber(i))
	if m.is(model.KeyMotor) {
		value, err = file.mark.resolve(cell, m.input, false) // it has its own unit, and ends in its poles
	}
	before := *d
	if err != nil || m.input.Set(d, value, units.Metric) != nil || (m.is(model.KeyShaft1) || m.is(model.KeyShaft2)) && m.input.Value(d).Value > thickestShaft {
		*d = before
		return false
	}
	return true
}
