package ownsheet

import (
	"regexp"
	"slices"
	"strings"

	"pitchline/model/text"
)

// quantity is a column of the table of widths.
type quantity struct {
	key, word string         // word heads it in a Table
	names     *regexp.Regexp // in a maker's heading, in English, German and Italian
	units     []string       // the usual one first
}

var forceUnits = []string{"N", "kN", "daN", "lbf", "lb"}

// quantities are tried in this order, as a load's heading may speak of the width.
var quantities = []quantity{
	{"cord.breaking", "breaking", regexp.MustCompile(`(?i)break|bruch|rottura|ultimate|f_?\{?br`), forceUnits},
	{"cord.spring_rate", "spring_rate", regexp.MustCompile(`(?i)spring|stiffness|feder|steifig|rigidezza|c_?\{?spe[zc]`), forceUnits},
	{"cord.working_tension", "working_tension", regexp.MustCompile(`(?i)working.tension`), forceUnits},
	{"cord.allowable", "allowable", regexp.MustCompile(`(?i)allow|admiss|permiss|ammiss|zul|f_?\{?t?adm`), forceUnits},
	{"cord.weight", "weight", regexp.MustCompile(`(?i)weight|mass|gewicht|peso`), []string{"kg/m", "g/m"}},
	{KeyWidths, "width", regexp.MustCompile(`(?i)width|breite|larghezza|^b\b`), []string{"mm", "inch", "in"}},
}

// WidthKeys are the columns of the table of widths, in the order in which they are shown.
func WidthKeys() []string {
	return []string{KeyWidths, "cord.allowable", "cord.working_tension", "cord.breaking", "cord.spring_rate", "cord.weight"}
}

var (
	newtons   = map[string]float64{"kN": 1000, "daN": 10, "lbf": 4.4482216152605, "lb": 4.4482216152605}
	ofPulley  = regexp.MustCompile(`(?i)pulley|scheibe|puleggia`)
	bracketed = regexp.MustCompile(`\[([^\]]*)\]`)
	bareUnit  = regexp.MustCompile(`(?:^|[ _(])((?:mm|inch|k?g|kN|daN|N|lbf?)(?:/[^ )]+)?)(?:$|[ )])`)
	upToUnit  = regexp.MustCompile(`[^\])]*[\])]`)
)

func quantityOf(label string) *quantity {
	at := slices.IndexFunc(quantities, func(q quantity) bool { return q.names.MatchString(label) })
	if at < 0 || ofPulley.MatchString(label) {
		return nil
	}
	return &quantities[at]
}

func isWidth(label string) bool {
	return quantityOf(label) != nil && quantityOf(label).key == KeyWidths
}

// series is the figures under a label, or beside it.
type series struct {
	label string
	words []string
}

func (r *reader) widths() error {
	find := r.seriesAcross
	if slices.ContainsFunc(r.lines, line.isRow) {
		find = r.seriesDown
	}
	all, err := find()
	if err != nil {
		return err
	}
	byKey := map[string][]series{}
	for _, s := range all {
		if q := quantityOf(s.label); q != nil && slices.ContainsFunc(s.words, isFigure) {
			byKey[q.key] = append(byKey[q.key], s)
		} else {
			r.passOver(s.label)
		}
	}
	if byKey[KeyWidths] == nil {
		return errNoWidthHeading
	}
	before := r.Draft.Figures(KeyWidths)
	for _, key := range WidthKeys() {
		switch found := byKey[key]; {
		case found != nil:
			err = r.takeColumn(found)
		case r.Draft.Get(key) != nil && (r.IsEdited || !slices.Equal(before, r.Draft.Figures(KeyWidths))):
			r.Draft.Set(key, nil)
			r.remark(text.New("Left out, as this table does not give it: {key}", text.Verbatim(strings.TrimPrefix(key, "cord."))))
		}
		if err != nil {
			return err
		}
	}
	if !slices.Equal(before, r.Draft.Figures(KeyWidths)) {
		r.Draft.drop("cord.least_tension")
	}
	return nil
}

var errNoWidthHeading = text.Error("The heading must name each column, the width first, as in: width allowable breaking spring_rate weight. Put skip for any other.")

func (r *reader) takeColumn(found []series) (err error) {
	q, at := quantityOf(found[0].label), 0
	if len(found) > 1 {
		var labels []string
		for _, s := range found {
			labels = append(labels, s.label)
		}
		if at, err = r.choose(text.New("More than one column gives {key}.", text.Verbatim(q.word)), labels...); err != nil {
			return err
		}
	}
	unit, err := r.unitOf(found[at].label, q)
	if err != nil {
		return err
	}
	size := map[string]Size{"N": Large, "daN": Large, "lbf": Large, "lb": Large, "kN": AnySize, "g/m": AnySize, "kg/m": Small, "mm": Small, "inch": Small}[unit]
	figures, err := r.column(found[at].words, size, r.decimal)
	if err != nil {
		return text.At(text.Verbatim(q.word), err)
	}
	if factor := newtons[unit]; factor != 0 {
		for i := range figures {
			figures[i] = times(figures[i], factor)
		}
	}
	switch q.key {
	case KeyWidths:
		r.Draft.setWidthUnit(unit)
	case "cord.weight":
		r.Draft.put("weight_unit", unit)
	}
	r.set(q.key, figures)
	return nil
}

func (r *reader) unitOf(label string, q *quantity) (string, error) {
	found := bracketed.FindStringSubmatch(label)
	if found == nil {
		found = bareUnit.FindStringSubmatch(strings.ReplaceAll(label, "(in)", "inch"))
	}
	if found == nil {
		r.remark(text.New("{key} has no unit, and is read as {unit}.", text.Terms{"key": text.Verbatim(q.word), "unit": text.Verbatim(q.units[0])}))
		return q.units[0], nil
	}
	at := slices.IndexFunc(q.units, func(unit string) bool { return strings.EqualFold(unit, strings.TrimSpace(found[1])) })
	switch {
	case at < 0:
		return "", text.Error("{key} cannot be read in {unit}; use one of {units}", text.Terms{
			"key": text.Verbatim(q.word), "unit": text.Quoted(found[1], 20), "units": text.Verbatim(strings.Join(q.units, ", ")),
		})
	case q.units[at] == "in":
		return "inch", nil
	}
	return q.units[at], nil
}

// seriesAcross reads a table that has a line for each quantity.
func (r *reader) seriesAcross() (all []series, err error) {
	first := slices.IndexFunc(r.lines, func(l line) bool { return len(l.figures()) > 0 && isWidth(l.label()) })
	if first < 0 {
		return nil, errNoWidthHeading
	}
	count := len(r.lines[first].figures())
	for _, l := range r.lines[first:] {
		if quantityOf(l.label()) != nil && slices.ContainsFunc(l.cells, isFigure) && len(l.figures()) != count {
			return nil, l.refuseCount(count)
		}
		all = append(all, series{l.label(), l.figures()})
	}
	return all, nil
}

// seriesDown reads a table that has a line for each width.
func (r *reader) seriesDown() (all []series, err error) {
	heading, rows, err := r.body(r.lines)
	if err != nil {
		return nil, err
	}
	all = make([]series, len(rows[0].cells))
	for _, row := range rows {
		if len(row.cells) != len(all) {
			return nil, row.refuseCount(len(all))
		}
		for i, cell := range row.cells {
			all[i].words = append(all[i].words, cell)
		}
	}
	for from := range slices.Backward(heading[max(len(heading)-40, 0):]) { // a title may stand above
		lines := heading[max(len(heading)-40, 0)+from:]
		for _, labels := range [][]string{stacked(lines), upToUnit.FindAllString(wordsOf(lines), -1), byNames(lines)} {
			if len(labels) == len(all) && isWidth(labels[0]) && !slices.ContainsFunc(labels, namesSeveral) {
				for i, label := range labels {
					all[i].label = strings.TrimSpace(label)
				}
				return all, nil
			}
		}
	}
	return nil, errNoWidthHeading
}

// namesSeveral is true of a label that has run into its neighbours.
func namesSeveral(label string) bool {
	count := 0
	for _, q := range quantities {
		if q.names.MatchString(label) {
			count++
		}
	}
	return count > 1
}

// stacked gives the labels of a heading whose lines have a cell for each column. Between spaces, a label must be one word.
func stacked(lines []line) []string {
	labels := make([]string, len(lines[0].cells))
	for _, l := range lines {
		if len(l.cells) != len(labels) {
			return nil
		}
		for i, cell := range l.cells {
			labels[i] = strings.TrimSpace(labels[i] + " " + cell)
		}
	}
	isStray := func(label string) bool {
		return quantityOf(label) == nil && label != "skip" && !strings.Contains(label, "_")
	}
	if !lines[0].hasCells && slices.ContainsFunc(labels, isStray) {
		return nil
	}
	return labels
}

// byNames starts a label at each word that names another quantity. The units go to the labels in turn, wherever they stand.
func byNames(lines []line) (labels []string) {
	var units []string
	var last *quantity
	for _, word := range strings.Fields(wordsOf(lines)) {
		if q := quantityOf(word); word == "skip" || q != nil && q != last {
			labels, last = append(labels, word), q
		}
		if bracketed.MatchString(word) || bareUnit.MatchString(word) {
			units = append(units, word)
		}
	}
	if units != nil && len(units) != len(labels) {
		return nil
	}
	for i, unit := range units {
		labels[i] += " " + unit
	}
	return labels
}

// Unit is that of a column of the table of widths.
func (d *Draft) Unit(key string) string {
	switch {
	case key == KeyWidths && d.Words("width_unit") == "inch":
		return "inch"
	case key == KeyWidths:
		return "mm"
	case key == "cord.weight" && d.Words("weight_unit") == "g/m":
		return "g/m"
	case key == "cord.weight":
		return "kg/m"
	}
	return "N"
}

// setWidthUnit converts the sheet's other widths.
func (d *Draft) setWidthUnit(unit string) {
	if unit == d.Unit(KeyWidths) {
		return
	}
	factor := map[string]float64{"mm": 25.4, "inch": 1 / 25.4}[unit]
	d.put("width_unit", unit)
	for _, table := range append(slices.Clone(d.sheet.list("power_table.wider")), d.sheet["power_table"]) {
		if table, _ := table.(tree); table["width"] != nil {
			table["width"] = times(table["width"].(float64), factor)
		}
	}
	for _, row := range slices.Concat(d.sheet.list("power_table.width_factors"), d.sheet.list("lengths.by_width")) {
		row.([]any)[0] = times(row.([]any)[0].(float64), factor)
	}
}

func (d *Draft) widthsTable() string {
	var heading []string
	rows := make([][]float64, len(d.Figures(KeyWidths)))
	for _, key := range WidthKeys() {
		if figures := d.Figures(key); len(figures) == len(rows) {
			at := slices.IndexFunc(quantities, func(q quantity) bool { return q.key == key })
			heading = append(heading, quantities[at].word+"["+d.Unit(key)+"]")
			for i, figure := range figures {
				rows[i] = append(rows[i], figure)
			}
		}
	}
	return strings.Join(heading, " ") + "\n" + linesOf(rows)
}
