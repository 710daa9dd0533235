package batch

import (
	"regexp"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/typed"
)

// tentativeKeys are the inputs under whose names plants keep labels, part numbers and running hours.
// A cell of theirs is read only if it plainly is the input. The hours come after the machine, which they need.
var tentativeKeys = []model.Key{model.KeyMotor, model.KeyMachine, model.KeyHours, model.KeyShaft1, model.KeyShaft2, model.KeyTension,
	model.KeyStroke, model.KeyMoveTime, model.KeyCounterweight, model.KeyStarts, model.KeyDriveEnd, model.KeyCarriage}

func isTentative(in *model.Input[model.Design]) bool { return slices.Contains(tentativeKeys, in.Key) }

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
	if in := listedFor(title, func(s synonyms) []string { return s.Tentative }); in != nil {
		c.tentative = meaning{input: in}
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

// readTentative adds to a design whose other inputs are read, and notes the cells that it leaves.
func (e *entry) readTentative(file dialect) {
	for _, i := range e.header.tentative {
		isPower := e.header.meanings[e.design.Kind][i].input != nil && !e.isWholeMotor(i)
		if !isBlank(e.cell(i)) && !isPower && !e.tryCell(i, file) {
			e.unread = append(e.unread, i)
		}
	}
}

func (e *entry) tryCell(i int, file dialect) bool {
	const thickestShaft = 500 // mm, and ours: more is a part's number
	m, cell, d := e.header.columns[i].tentative, e.cell(i), &e.design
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

// mayBeMotor holds for a cell that is not read, but is more than a label such as M12.
func (c *column) mayBeMotor(cell string, kind model.Kind) bool {
	return c.tentative.is(model.KeyMotor) && c.tentative.input.AppliesTo(kind) && (startsAsNumber(cell) || cell[0] == '.' || powerInCell.MatchString(cell))
}

// unreadNotice says what a cell must be to be read.
func (e *entry) unreadNotice(i int) text.Text {
	c := &e.header.columns[i]
	var rule text.Phrase
	switch key := c.tentative.input.Key; {
	case !c.tentative.input.AppliesTo(e.design.Kind):
		rule = "this kind of drive has no such input"
	case key == model.KeyMotor:
		rule = "a motor is a standard power with its unit, such as 2.2kW/4"
	case key == model.KeyMachine:
		rule = "a machine is a listed name alone, such as pump, in a row with no duty"
	case key == model.KeyHours:
		rule = "hours are those of a day, beside a machine that is read"
	case key == model.KeyTension:
		rule = "a tension is a force with its unit, in the cell or the title, such as 300 N"
	case key == model.KeyShaft1, key == model.KeyShaft2:
		rule = "a shaft is one diameter, such as 28"
	case key == model.KeyDuty:
		rule = "a duty is steady, light, medium or heavy, in a row with no machine"
	case key == model.KeyStarts:
		rule = "starts are rare or frequent"
	case key == model.KeyDriveEnd:
		rule = "a drive end is head, tail or both"
	case key == model.KeyCord:
		rule = "a cord is a material alone, such as aramid"
	default:
		rule = "it must be one number, with or without its unit"
	}
	return text.New("{value} under {title} is not read and passes through, as do others like it: {rule}", text.Terms{
		"value": text.Quoted(e.cell(i), 40), "title": quoted(c.title), "rule": rule,
	})
}
