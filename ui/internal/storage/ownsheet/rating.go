package ownsheet

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pitchline/model/text"
)

var (
	toothUnit = regexp.MustCompile(`(?:^|[^A-Za-z])(Ncm/cm|Nm/cm|k?[NW]/[cm]m)`)
	tableUnit = regexp.MustCompile(`(?:^|[^A-Za-z])(kW|W|hp|HP|Nm|lb-in|oz-in)\b`)
)

// unitsIn lists the units of a heading once each, as groups of columns repeat them.
func unitsIn(heading string, pattern *regexp.Regexp) (units []string) {
	for _, found := range pattern.FindAllStringSubmatch(strings.ReplaceAll(heading, " / ", "/"), -1) {
		if unit := strings.Replace(found[1], "HP", "hp", 1); !slices.Contains(units, unit) {
			units = append(units, unit)
		}
	}
	return units
}

func (r *reader) rating() error {
	if unitsIn(wordsOf(r.lines), toothUnit) == nil {
		for i := range r.lines {
			if r.headsPowerTable(i) {
				return r.powerTable(i)
			}
		}
	}
	return r.toothTable()
}

// toothTable reads the rating of one tooth, in one group of columns or in several side by side.
func (r *reader) toothTable() error {
	heading, rows, err := r.body(r.lines)
	if err != nil {
		return err
	}
	units := unitsIn(wordsOf(heading), toothUnit)
	if units == nil {
		forms := []string{"rpm N/cm", "rpm Ncm/cm W/cm", "rpm N/cm Ncm/cm W/cm", "rpm W/mm"}
		at, err := r.choose(text.New("The heading gives no unit."), forms...)
		if err != nil {
			return err
		}
		units = strings.Fields(forms[at])[1:]
	}
	words := make([][]string, len(units)+1)
	for _, row := range rows {
		for cells := row.cells; len(cells) > 0; {
			if isBlank(cells[0]) { // between two groups, or after the end of one
				cells = cells[1:]
				continue
			}
			if len(cells) < len(words) || slices.ContainsFunc(cells[:len(words)], isBlank) {
				return row.refuse(text.Error("each speed needs a figure for {units}, and no space inside a figure", text.Verbatim(strings.Join(units, ", "))))
			}
			for i := range words {
				words[i] = append(words[i], cells[i])
			}
			cells = cells[len(words):]
		}
	}
	return r.takeToothColumns(units, words)
}

// takeToothColumns prefers the force, as makers work the other columns out from it.
func (r *reader) takeToothColumns(units []string, words [][]string) error {
	forms := [][]string{{"N/cm"}, {"N/mm"}, {"Ncm/cm", "W/cm"}, {"W/mm"}}
	at := slices.IndexFunc(forms, func(form []string) bool {
		return !slices.ContainsFunc(form, func(unit string) bool { return !slices.Contains(units, unit) })
	})
	if at < 0 {
		return text.Error("A tooth's rating must be in N/cm, N/mm or W/mm, or in both Ncm/cm and W/cm.")
	}
	speeds, err := r.column(words[0], Large, "")
	if err != nil {
		return err
	}
	columns, rows := []string{"rpm"}, slices.Collect(slices.Chunk(speeds, 1))
	for _, unit := range forms[at] {
		figures, err := r.column(words[1+slices.Index(units, unit)], Small, "")
		if err != nil {
			return err
		}
		for i, figure := range figures {
			if unit == "N/mm" {
				figure = times(figure, 10)
			}
			rows[i] = append(rows[i], figure)
		}
		columns = append(columns, strings.Replace(unit, "N/mm", "N/cm", 1))
	}
	for _, unit := range units {
		if !slices.Contains(forms[at], unit) {
			r.passOver(unit)
		}
	}
	slices.SortStableFunc(rows, func(a, b []float64) int { return cmp.Compare(a[0], b[0]) })
	r.Draft.drop("power_table", "tension", "cord.least_tension", "cord.working_tension")
	r.Draft.put("rating.columns", columns)
	if r.set(KeyRating, rows) {
		r.Draft.forgetOldRating()
	}
	return nil
}

// forgetOldRating drops what was said of a table that has been replaced.
func (d *Draft) forgetOldRating() {
	notes := slices.DeleteFunc(d.sheet.list("note"), func(note any) bool { return note.(tree)["text"] == string(carriedMisprint) })
	if d.drop("note", "checked"); len(notes) > 0 {
		d.put("note", notes)
	}
}

// headsPowerTable reports whether a line holds rising numbers of teeth, and a later one a speed and a cell for each.
func (r *reader) headsPowerTable(at int) bool {
	teeth, previous := r.lines[at].figures(), 5
	for _, word := range teeth {
		count, err := strconv.Atoi(word)
		if err != nil || count <= previous {
			return false
		}
		previous = count
	}
	return len(teeth) > 1 && r.firstFullRow(at) > 0
}

// firstFullRow gives 0 if there is none. The pulleys' diameters may stand between it and the teeth.
func (r *reader) firstFullRow(teeth int) int {
	const mostBetween = 8
	for at := teeth + 1; at < min(len(r.lines), teeth+mostBetween); at++ {
		if r.lines[at].isRow() && len(r.lines[at].cells) == len(r.lines[teeth].figures())+1 {
			return at
		}
	}
	return 0
}

func (r *reader) powerTable(teethAt int) error {
	teeth, first := r.lines[teethAt].figures(), r.firstFullRow(teethAt)
	_, rows, err := r.body(r.lines[first:])
	if err != nil {
		return err
	}
	for i, l := range r.lines[:first] {
		if i != teethAt && len(l.figures()) > 1 {
			r.passOver(strings.Join(l.cells, " "))
		}
	}
	units, at := unitsIn(wordsOf(r.lines[:first]), tableUnit), 0
	if len(units) != 1 {
		units = []string{"kW", "W", "hp", "Nm", "lb-in", "oz-in"}
		if at, err = r.choose(text.New("The heading gives no unit."), units...); err != nil {
			return err
		}
	}
	cells := "rpm " + strings.Join(teeth, " ") + "\n"
	for _, row := range rows {
		if len(row.cells) > len(teeth)+1 || len(row.cells) <= len(teeth) && !row.hasCells { // spaces do not show which cells are blank
			return row.refuseCount(len(teeth) + 1)
		}
		written, err := r.powerRow(row.cells, len(teeth))
		if err != nil {
			return row.refuse(err)
		}
		cells += written
	}
	r.takePowers(units[at], cells)
	return nil
}

func (r *reader) powerRow(cells []string, columns int) (string, error) {
	speed, err := r.column(cells[:1], Large, "")
	if err != nil {
		return "", err
	}
	row := written(speed[0])
	for _, cell := range cells[1:] {
		if isBlank(cell) {
			row += " -"
			continue
		}
		digits := strings.TrimSuffix(cell, "*")
		power, err := r.column([]string{digits}, AnySize, r.decimal)
		if err != nil {
			return "", err
		}
		row += " " + strings.TrimSpace(lineOf(power)) + cell[len(digits):]
	}
	return row + strings.Repeat(" -", columns+1-len(cells)) + "\n", nil
}

func (r *reader) takePowers(unit, cells string) {
	d := r.Draft
	if r.IsEdited && slices.Equal(strings.Fields(r.Text), strings.Fields(d.Table(KeyPowers))) {
		return
	}
	if d.Get("power_table.wider") != nil {
		r.remark(text.New("The old tables of the wider belts are dropped. Give width factors in their place."))
	}
	d.drop("rating", "max_teeth_in_mesh", "power_table.wider")
	d.put("power_table.unit", unit)
	d.Set(KeyPowers, cells)
	d.forgetOldRating()
}

func (d *Draft) ratingColumns() (columns []string) {
	for _, column := range d.sheet.list("rating.columns") {
		columns = append(columns, column.(string))
	}
	return columns
}

// Rating gives the rating table as it is printed: the unit of its first column after the speed, and rows in which a blank is 0.
// teeth head the columns of a power table.
func (d *Draft) Rating() (unit string, teeth []string, rows [][]float64) {
	if d.Get(KeyPowers) == nil {
		return d.ratingColumns()[1], nil, d.sheet.rows(KeyRating)
	}
	for l := range strings.Lines(d.Words(KeyPowers)) {
		switch words := strings.Fields(l); {
		case len(words) == 0:
		case teeth == nil:
			teeth = words[1:]
		default:
			row := make([]float64, len(words))
			for i, word := range words {
				row[i] = plain(strings.TrimSuffix(word, "*"))
			}
			rows = append(rows, row)
		}
	}
	return d.Words("power_table.unit"), teeth, rows
}
