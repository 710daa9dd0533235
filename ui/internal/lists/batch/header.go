package batch

import (
	"cmp"
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Mapping says by hand what a column gives.
type Mapping struct {
	title string
	meaning
	prose model.Key // the text of a library's design that the column gives
}

// ParseMapping reads "Header=input", "Header=input [unit]" or "Header=none".
func ParseMapping(typed string) (Mapping, error) {
	at := strings.LastIndexByte(typed, '=')
	if at < 1 {
		return Mapping{}, text.Error(`--column {mapping}: write it as "Header=input", such as "Rating=power"`, quoted(typed))
	}
	m, target := Mapping{title: strings.TrimSpace(typed[:at])}, strings.TrimSpace(typed[at+1:])
	if target == "" || strings.EqualFold(target, "none") {
		return m, nil
	}
	if in := model.InputFor(model.Key(target)); in != nil && in.Form == model.ProseForm {
		m.prose = in.Key
		return m, nil // no figure depends on it, so it passes through
	}
	named := columnOf(target)
	m.meaning = cmp.Or(named.tentative, named.meaning)
	if target == string(model.KeyHub) { // "Hub" is German for a stroke
		m.meaning = meaning{input: model.InputFor(model.KeyHub)}
	}
	if m.input == nil {
		return m, text.Error("--column {mapping}: {name} is not an input; give one such as belt, center, rpm or power, or none", text.Terms{
			"mapping": quoted(typed), "name": quoted(target),
		})
	}
	return m, nil
}

func (m Mapping) matches(title string) bool {
	name, _ := nameAndUnit(title)
	squeezed := func(text string) string { return strings.Join(strings.Fields(text), "") }
	return strings.EqualFold(squeezed(title), squeezed(m.title)) || strings.EqualFold(squeezed(name), squeezed(m.title))
}

// column keeps a unit that the title gives: "Rating [W]=power" reads watts.
func (m Mapping) column(title string) column {
	c := column{title: title, meaning: m.meaning, prose: m.prose, byHand: true}
	if c.input == nil || c.unit != "" {
		return c
	}
	name, unit := nameAndUnit(title)
	if isAnyUnit(unit) {
		c.unit = unit
		return c
	}
	for _, word := range append(strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(" \n_[]()", r) }), name) {
		isSymbol := len(word) == 1 && word != "W" || word == "in"
		if !isSymbol && takesUnit(c.input, word) {
			c.unit = word
		}
	}
	return c
}

// header says how the rows below it are read. It does not change once it is settled.
type header struct {
	line       int
	columns    []column
	meanings   map[model.Kind][]meaning // of each column
	kept       []int                    // the columns that are written again
	tentative  []int                    // the columns whose cells may be labels
	isRepeated bool                     // and no row of units has followed
	diameters  []int
	isHidden   func(column int) bool
	belt, kind int // their columns, or -1
	problem    error
}

func columnsOf(titles []string, mappings []Mapping) []column {
	const mostColumns = 16384
	columns := make([]column, min(len(titles), mostColumns))
	for i := range columns {
		columns[i] = mapped(titles[i], mappings)
	}
	for _, i := range earlierResults(columns) {
		columns[i] = column{title: titles[i], isResult: true}
	}
	hasVerdict := slices.Contains(titles, "verdict")
	for i, c := range columns {
		if c.title == string(model.FigureForce) && hasVerdict && !c.byHand && !c.isResult && !slices.Contains(titles, resultPrefix+c.title) {
			columns[i] = column{title: c.title} // the working force of an earlier run, and no outside force
		}
	}
	return columns
}

func mapped(title string, mappings []Mapping) column {
	if i := slices.IndexFunc(mappings, func(m Mapping) bool { return m.matches(title) }); i >= 0 {
		return mappings[i].column(title)
	}
	return columnOf(title)
}

// countInputs counts each input once, as a merged title fills many cells.
func countInputs(columns []column) int {
	inputs := map[*model.Input[model.Design]]bool{}
	for _, c := range columns {
		if c.isKnown() {
			inputs[c.likeliest().input] = true
		}
	}
	return len(inputs)
}

func namesBelt(columns []column) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return c.likeliest().is(model.KeyBelt) })
}

func newHeader(line int, columns []column, isHidden func(column int) bool) *header {
	hide(columns, isHidden)
	h := &header{line: line, columns: columns, meanings: map[model.Kind][]meaning{}, tentative: tentativeColumns(columns), isHidden: isHidden}
	if err := settle(columns); err != nil {
		h.problem = onLine(line, err)
	}
	for i := range columns {
		if c := &columns[i]; !c.isResult {
			c.suspects, c.isQuiet = suspectsOf(c)
			c.isUnknown = !c.isQuiet && c.suspects == nil && !isAnyUnit(c.unit) && !c.isLabel()
			h.kept = append(h.kept, i)
		}
		if columns[i].diameterOf.input != nil {
			h.diameters = append(h.diameters, i)
		}
	}
	for _, kind := range model.Kinds() {
		h.meanings[kind] = meaningsFor(kind, columns)
	}
	h.belt, h.kind = h.indexOf(model.KeyBelt), h.indexOf(model.KeyKind)
	return h
}

// hide keeps a hidden column from being read where one in sight may say the same.
func hide(columns []column, isHidden func(column int) bool) {
	var inSight []model.Key
	keysOf := func(c *column) (keys []model.Key) {
		for _, m := range slices.Concat(c.synonyms, []meaning{c.meaning, c.tentative, c.diameterOf}) {
			if m.input != nil {
				keys = append(keys, m.input.Key, sameThing[m.input.Key])
			}
		}
		return slices.DeleteFunc(keys, func(key model.Key) bool { return key == "" })
	}
	for i := range columns {
		if columns[i].isHidden = isHidden(i); !columns[i].isHidden {
			inSight = append(inSight, keysOf(&columns[i])...)
		}
	}
	for i := range columns {
		c := &columns[i]
		if c.isHidden && !c.byHand && slices.ContainsFunc(keysOf(c), func(key model.Key) bool { return slices.Contains(inSight, key) }) {
			*c = column{title: c.title, meaning: meaning{unit: c.unit}, isHidden: true}
		}
	}
}

func (h *header) indexOf(key model.Key) int {
	return slices.IndexFunc(h.meanings[model.PowerDrive], func(m meaning) bool { return m.is(key) })
}

// rank decides between two columns that name one input.
func (c *column) rank() int {
	switch {
	case c.byHand:
		return 2
	case c.loose:
		return 0
	}
	return 1
}

// settle refuses a header that could be misread.
func settle(columns []column) error {
	for i := range columns {
		c := &columns[i]
		if c.input == nil {
			continue
		}
		if slices.ContainsFunc(columns, func(other column) bool { return other.input == c.input && other.rank() > c.rank() }) {
			c.input = nil
			continue
		}
		if !hasUnits(c.input) {
			c.unit = "" // a remark, as in "Belt (id)"
		}
		if _, err := units.Parse("1 "+c.unit, c.input.Quantity, units.Metric); err != nil {
			return text.Error("column {title}: {cause}", text.Terms{"title": quoted(c.title), "cause": text.Of(err)})
		}
		if j := slices.IndexFunc(columns[:i], func(other column) bool { return other.input == c.input }); j >= 0 {
			return bothGive(&columns[j], c, c.input)
		}
	}
	if !namesBelt(columns) {
		return text.Error(`no column is named "belt"; name the columns as the inputs, such as belt, z1, z2, center, rpm, power, or map them with --column "Header=input"`)
	}
	return nil
}

// meaningsFor lets a synonym count only where the kind has the input and no column has its own name.
func meaningsFor(kind model.Kind, columns []column) []meaning {
	meanings := make([]meaning, len(columns))
	open := make([][]meaning, len(columns))
	for i, c := range columns {
		meanings[i] = c.meaning
		if c.input == nil || !c.input.AppliesTo(kind) {
			open[i] = slices.DeleteFunc(slices.Clone(c.synonyms), func(m meaning) bool { return !m.input.AppliesTo(kind) || has(columns, m.input) })
		}
		if len(open[i]) == 1 {
			meanings[i] = open[i][0]
		}
	}
	for i, choices := range open {
		if len(choices) > 1 {
			isFree := func(m meaning) bool {
				return !slices.ContainsFunc(meanings, func(taken meaning) bool { return taken.input == m.input })
			}
			meanings[i] = choices[max(slices.IndexFunc(choices, isFree), 0)]
		}
	}
	return meanings
}

// report says which column is read as what, and which pass through.
func (h *header) report(kind model.Kind) []text.Text {
	var read, tried, passed, hidden []text.Text
	for _, i := range h.kept {
		if h.columns[i].isHidden {
			hidden = append(hidden, text.Quoted(h.columns[i].title, 60))
		}
		switch title, m := strings.TrimSpace(h.columns[i].title), h.meanings[kind][i]; {
		case m.input == nil && title == "":
		case m.input == nil && h.columns[i].tentative.input != nil:
			tried = append(tried, text.New("{title} as {input}", text.Terms{"title": quoted(title), "input": text.Verbatim(h.columns[i].tentative.input.Key)}))
		case h.columns[i].diameterOf.input != nil:
			read = append(read, text.New("{title} as the diameter for {input}", text.Terms{
				"title": quoted(title), "input": text.Verbatim(h.columns[i].diameterOf.input.Key),
			}))
		case m.input == nil:
			passed = append(passed, text.Quoted(title, 60))
		case m.unit != "":
			read = append(read, text.New("{title} as {input} in {unit}", text.Terms{
				"title": quoted(title), "input": text.Verbatim(m.input.Key), "unit": text.Verbatim(m.unit),
			}))
		case title == string(m.input.Key):
			read = append(read, text.Verbatim(title))
		default:
			read = append(read, text.New("{title} as {input}", text.Terms{"title": quoted(title), "input": text.Verbatim(m.input.Key)}))
		}
	}
	passedLine := text.New("Passed through: nothing")
	if passed != nil {
		passedLine = text.New("Passed through: {columns}", text.Join(", ", passed...))
	}
	lines := []text.Text{text.New("Read: {columns}", text.Join(", ", read...)), passedLine}
	if tried != nil {
		lines = append(lines, text.New("Read where a cell is no label: {columns}", text.Join(", ", tried...)))
	}
	if hidden != nil {
		lines = append(lines, text.New("Hidden: {columns}", text.Join(", ", hidden...)))
	}
	if replaced := len(h.columns) - len(h.kept); replaced > 0 {
		lines = append(lines,
			text.New("Replaced: the {count} result columns of an earlier run. Edits from verdict rightward are not read; put a new input left of it",
				text.Count(replaced)))
	}
	return lines
}

func bothGive(first, second *column, in *model.Input[model.Design]) error {
	return text.Error("columns {first} and {second} both give {input}; rename or remove one", text.Terms{
		"first": quoted(first.title), "second": quoted(second.title), "input": text.Verbatim(in.Key),
	})
}
