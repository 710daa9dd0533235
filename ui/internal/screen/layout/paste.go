package layout

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/typed"
	"pitchline/ui/internal/widget/form"
)

// isBlock reports whether a message is a paste of several cells.
func isBlock(msg tea.KeyMsg) bool {
	return msg.Paste && strings.ContainsAny(strings.Trim(string(msg.Runes), "\r\n"), "\t\r\n")
}

// column is where pasted cells go. Without an input they are passed over.
type column struct {
	input *model.Input[model.Wheel]
	unit  string // from its title
}

// paste is one step to undo, and changes nothing if a cell is refused.
func (t *table) paste(pasted string) {
	var rows [][]string
	for line := range strings.SplitSeq(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimRight(pasted, "\r\n")), "\n") {
		rows = append(rows, strings.Split(line, "\t"))
	}
	d := t.Doc.Design()
	d.Wheels = slices.Clone(d.Wheels)
	first := t.editor.wheel
	columns, err := t.titled(rows[0])
	if columns != nil {
		first, rows = 0, rows[1:]
		if hasColumn(columns, model.KeyX) && hasColumn(columns, model.KeyY) && hasColumn(columns, model.KeyTeeth) {
			d.Wheels = nil // whole wheels, which replace the layout
		}
	} else {
		for _, in := range model.WheelInputs()[t.column:] {
			columns = append(columns, column{input: in})
		}
	}
	for i := 0; i < len(rows) && err == nil; i++ {
		if first+i == len(d.Wheels) {
			d.Wheels = append(d.Wheels, model.Wheel{})
		}
		if err = t.fill(&d.Wheels[first+i], columns, rows[i]); err != nil {
			err = text.Error("wheel {number}: {cause}", text.Terms{"number": text.Count(first + i + 1), "cause": text.Of(err)})
		}
	}
	if err == nil {
		err = t.Doc.Replace(d)
	}
	if err != nil {
		t.Report(text.Error("nothing was pasted: {cause}", text.Of(err)))
		return
	}
	t.Say(text.New("Rows pasted: {count}. Press u to undo that.", text.Count(len(rows))))
}

func hasColumn(columns []column, key model.Key) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return c.input != nil && c.input.Key == key })
}

// titleAndUnit reads "x", "x (mm)" and "x [mm]".
var titleAndUnit = regexp.MustCompile(`^\s*(.*?)\s*(?:[(\[](.*)[)\]])?\s*$`)

// titled gives the columns that a row of titles names, or nil if it names none.
func (t *table) titled(cells []string) (columns []column, err error) {
	inputs, namesAny := model.WheelInputs(), false
	for _, cell := range cells {
		parts := titleAndUnit.FindStringSubmatch(cell)
		at := slices.IndexFunc(inputs, func(in *model.Input[model.Wheel]) bool {
			return strings.EqualFold(parts[1], string(in.Key)) || t.reads(parts[1], in.Title())
		})
		c := column{unit: parts[2]}
		switch {
		case at >= 0 && !hasColumn(columns, inputs[at].Key):
			c.input, namesAny = inputs[at], true
		case parts[1] != "" && parts[1] != "#" && !t.reads(parts[1], text.New("Wheel")):
			err = text.Error("the column {title} is unknown, or comes twice", text.Quoted(cell, 40))
		}
		columns = append(columns, c)
	}
	if !namesAny {
		return nil, nil
	}
	return columns, err
}

// reads reports whether a cell holds a text, in English or in the language of the screens.
func (t *table) reads(cell string, words text.Text) bool {
	return strings.EqualFold(cell, text.Printer{}.Say(words)) || strings.EqualFold(cell, text.Printer{Language: t.Language()}.Say(words))
}

// fill sets a wheel from a row. An empty cell leaves its value out.
func (t *table) fill(wheel *model.Wheel, columns []column, cells []string) error {
	var given []*model.Input[model.Wheel]
	for i, cell := range cells {
		cell = strings.TrimSpace(cell)
		isEmpty := cell == "" || cell == string(form.Blank)
		switch {
		case i >= len(columns) && !isEmpty:
			return text.Error("{cell} lies beyond the last column", text.Quoted(cell, 40))
		case i >= len(columns) || columns[i].input == nil:
			continue
		case isEmpty:
			cell = "none"
		case columns[i].input.Form != model.ChoiceForm:
			given = append(given, columns[i].input)
		}
		if err := t.set(wheel, columns[i], cell); err != nil {
			return err
		}
	}
	for _, in := range given { // teeth and a diameter replace each other, as do power and torque
		if !in.Value(wheel).Known {
			return text.Error("give teeth or a diameter, and power or torque, not both")
		}
	}
	return nil
}

func (t *table) set(wheel *model.Wheel, c column, cell string) error {
	in, system := c.input, t.Doc.Design().Units
	for _, choice := range in.Choices {
		var chosen model.Wheel
		if in.Set(&chosen, choice, units.Metric) == nil && t.reads(cell, in.Shown(&chosen)) {
			cell = choice
		}
	}
	if c.unit != "" && in.Key != model.KeyTeeth && !strings.ContainsFunc(cell, unicode.IsLetter) {
		cell += " " + c.unit
	}
	cell = typed.InEnglish(t.Language(), in.Key, cell)
	if err := typed.RefuseTwoReadings(in, cell, system); err != nil {
		return err
	}
	return in.Set(wheel, cell, system)
}
