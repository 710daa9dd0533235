package batch

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/lists/workbook"
	"pitchline/ui/internal/wording"
)

// role is what a row is to the list.
type role int

const (
	driveRow role = iota
	headerRow
	unitsRow
	totalsRow
)

// entry is a row with all that the rows above it have to say about it, so that it can be rated on its own.
type entry struct {
	record
	role   role
	header *header
	notice text.Text

	design  model.Design
	result  *model.Result // until it is encoded
	outcome wording.Outcome
	problem error
	read    []int // the columns that were read, though their titles alone do not settle it
	doubts  []model.Finding

	encoded    []byte          // for CSV and JSON
	sheetCells []workbook.Cell // for a workbook
}

// nextEntry reads a row, and follows the headers and units that it meets.
func (l *list) nextEntry() (entry, bool) {
	row, more := l.next()
	if !more {
		return entry{}, false
	}
	e := entry{record: row}
	if row.err == nil && !l.header.hasNumbers(row) {
		e.role, l.header = l.subheading(row)
	}
	e.header = l.header
	if e.role == driveRow && l.header.isTotals(row) {
		e.role = totalsRow
	}
	switch e.role {
	case headerRow:
		e.notice, l.above = text.New("another header; it applies to the rows below"), record{}
	case unitsRow:
		e.notice, l.above = text.New("a row of units; they apply to the rows below"), record{}
	case totalsRow:
		e.notice = text.New("a row of totals; skipped")
	case driveRow:
		e.fillDittos(l.above)
		l.above = e.record
	}
	return e, true
}

func startsAsNumber(cell string) bool {
	cell = strings.TrimSpace(cell)
	return cell != "" && isDigit(cell[0]) && !strings.HasPrefix(strings.ToLower(cell), "1/min")
}

func (h *header) hasNumbers(row record) bool {
	for i, cell := range row.cells[:min(len(row.cells), len(h.columns))] {
		if h.columns[i].isKnown() && startsAsNumber(cell) {
			return true
		}
	}
	return false
}

// subheading tells a row of units or a second header from a drive, and gives the header for the rows below.
func (l *list) subheading(row record) (role, *header) {
	h := l.header
	columns := columnsOf(row.cells, l.mappings)
	repeats := !slices.ContainsFunc(h.kept, func(i int) bool { return row.cell(i) != strings.TrimSpace(h.columns[i].title) })
	// Titles that are merged downward fill the row of units too.
	isRightBelow := row.line == h.line+1
	inputs := countInputs(columns)
	switch withUnits := h.withUnits(row, l.mappings); {
	case repeats && h.isRepeated:
		return headerRow, h
	case repeats:
		again := *h
		again.isRepeated = true
		return headerRow, &again
	case withUnits != nil && (isRightBelow || !namesBelt(columns)):
		return unitsRow, withUnits
	case inputs > 2, inputs == 2 && namesBelt(columns):
		return headerRow, newHeader(row.line, columns, h.isHidden)
	}
	return driveRow, h
}

// unitIn takes the unit out of "[kW]", "in kW" or "P [kW]".
func unitIn(cell string) string {
	name, unit := nameAndUnit(cell)
	if unit != "" {
		return unit
	}
	return strings.TrimPrefix(strings.Trim(name, "-–— "), "in ")
}

// withUnits is nil unless the row gives the units of the columns.
func (h *header) withUnits(row record, mappings []Mapping) *header {
	columns, applied := slices.Clone(h.columns), 0
	var conflict error
	for _, i := range h.kept {
		title, unit := columns[i].title, unitIn(row.cell(i))
		titled := mapped(title, mappings)
		old := titled.likeliest()
		if unit == "" || row.cell(i) == strings.TrimSpace(title) ||
			old.input != nil && (!hasUnits(old.input) || old.input.Quantity == units.Count && !isAnyUnit(unit)) {
			continue
		}
		name, _ := nameAndUnit(title)
		c := mapped(name+" ["+unit+"]", mappings)
		if old.input != nil && (!c.isKnown() || titled.byHand || titled.loose) {
			c = column{meaning: meaning{old.input, unit}, byHand: titled.byHand, loose: titled.input == nil || titled.loose}
		}
		if m := c.likeliest(); m.input != nil && takesUnit(m.input, unit) && !isDitto(row.cell(i)) {
			applied++
		}
		if old.input != nil && old.unit != "" && !sameUnit(old.input.Quantity, old.unit, unit) {
			conflict = text.Error("line {line}: column {title} is in {unit}, but this row says {other}; keep one of them", text.Terms{
				"line": text.Count(row.line), "title": quoted(title), "unit": text.Verbatim(old.unit), "other": text.Verbatim(unit),
			})
		}
		c.title, c.unit = title, unit
		columns[i] = c
	}
	if applied == 0 && !h.givesOnlyLoadUnits(row) || strings.ContainsAny(row.cell(h.belt), "0123456789") {
		return nil
	}
	changed := newHeader(row.line, columns, h.isHidden)
	if conflict != nil {
		changed.problem = conflict
	}
	return changed
}

// givesOnlyLoadUnits finds a row of units whose one unit stands under a title that is not understood.
func (h *header) givesOnlyLoadUnits(row record) bool {
	return row.cell(h.belt) == "" && slices.ContainsFunc(row.cells, func(cell string) bool { return len(unitIn(cell)) > 1 && isLoadUnit(unitIn(cell)) })
}

func isLoadUnit(unit string) bool {
	return measures(unit, units.Power, units.Torque, units.Mass, units.Force)
}

func sameUnit(q units.Quantity, first, second string) bool {
	a, errFirst := units.Parse("1 "+first, q, units.Metric)
	b, errSecond := units.Parse("1 "+second, q, units.Metric)
	return errFirst == nil && errSecond == nil && a == b
}

func isTotalsLabel(cell string) bool {
	label := strings.FieldsFunc(strings.ToLower(cell), func(r rune) bool { return unicode.IsSpace(r) || r == ':' || r == '.' })
	return len(label) > 0 && slices.Contains(builtinGlossary().Totals, label[0])
}

func (h *header) isTotals(row record) bool {
	if belt := row.cell(h.belt); belt != "" && belt != "-" {
		return !strings.ContainsAny(belt, "-/") && isTotalsLabel(belt)
	}
	// A machine called "Total press 2" that lacks its belt is still a drive.
	hasPulley := row.cell(h.indexOf(model.KeyZ1)) != ""
	return slices.ContainsFunc(row.cells, func(cell string) bool { return isTotalsLabel(cell) && (!hasPulley || len(strings.Fields(cell)) == 1) })
}

func isDitto(cell string) bool {
	const longestDitto = 10
	return cell != "" && len(cell) <= longestDitto && !isDigit(cell[0]) && dittos()[strings.ToLower(cell)]
}

// dittos is a set, as every cell of every row is looked up.
var dittos = sync.OnceValue(func() map[string]bool {
	set := map[string]bool{}
	for _, ditto := range builtinGlossary().Dittos {
		set[ditto] = true
	}
	return set
})

// fillDittos writes the value out, so that the row still holds after the output is sorted.
func (e *entry) fillDittos(above record) {
	var filled []text.Text
	for _, i := range e.header.kept {
		c := &e.header.columns[i]
		switch {
		case e.err != nil || !isDitto(e.cell(i)):
		case above.err == nil && above.cell(i) != "" && !isDitto(above.cell(i)):
			e.cells[i] = above.cells[i]
			if e.sheet != nil {
				e.sheet.Cells[i] = above.stored(i)
			}
			filled = append(filled, text.New("{value} under {title}", text.Terms{"value": text.Quoted(above.cell(i), 40), "title": quoted(c.title)}))
		case c.isKnown():
			e.problem = text.Error("column {title} has a ditto mark, but no value stands above it; write the value", quoted(c.title))
		}
	}
	if filled != nil {
		e.notice = text.New("a ditto mark is read as above: {values}", text.Join(", ", filled...))
	}
}
