package grid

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

// IsBlock reports whether a message is a paste of several cells.
func IsBlock(msg tea.KeyMsg) bool {
	return msg.Paste && strings.ContainsAny(strings.Trim(string(msg.Runes), "\r\n"), "\t\r\n")
}

// column is where pasted cells go. Without an input they are passed over.
type column[T any] struct {
	input *model.Input[T]
	unit  string // from its title
}

// Paste is one step to undo, and changes nothing if a cell is refused.
func (t *Table[T]) Paste(pasted string) {
	var rows [][]string
	for line := range strings.SplitSeq(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimRight(pasted, "\r\n")), "\n") {
		rows = append(rows, strings.Split(line, "\t"))
	}
	d := t.Doc.Design()
	list := t.list.In(&d)
	*list = slices.Clone(*list)
	first := *t.row
	columns, err := t.titled(rows[0])
	if columns != nil {
		first, rows = 0, rows[1:]
		if !slices.ContainsFunc(t.list.Whole, func(key model.Key) bool { return !hasColumn(columns, key) }) {
			*list = nil
		}
	} else {
		for _, in := range t.list.Inputs[t.column:] {
			columns = append(columns, column[T]{input: in})
		}
	}
	for i := 0; i < len(rows) && err == nil; i++ {
		if first+i == len(*list) {
			*list = append(*list, *new(T))
		}
		if err = t.fill(&(*list)[first+i], columns, rows[i]); err != nil {
			err = text.Error("{row} {number}: {cause}", text.Terms{"row": t.list.Noun, "number": text.Count(first + i + 1), "cause": text.Of(err)})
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

func hasColumn[T any](columns []column[T], key model.Key) bool {
	return slices.ContainsFunc(columns, func(c column[T]) bool { return c.input != nil && c.input.Key == key })
}

// titleAndUnit reads "x", "x (mm)" and "x [mm]".
var titleAndUnit = regexp.MustCompile(`^\s*(.*?)\s*(?:[(\[](.*)[)\]])?\s*$`)

// titled gives the columns that a row of titles names, or nil if it names none.
func (t *Table[T]) titled(cells []string) (columns []column[T], err error) {
	inputs, namesAny := t.list.Inputs, false
	for _, cell := range cells {
		parts := titleAndUnit.FindStringSubmatch(cell)
		at := slices.IndexFunc(inputs, func(in *model.Input[T]) bool {
			return strings.EqualFold(parts[1], string(in.Key)) || t.reads(parts[1], in.Title())
		})
		c := column[T]{unit: parts[2]}
		switch {
		case at >= 0 && !hasColumn(columns, inputs[at].Key):
			c.input, namesAny = inputs[at], true
		case parts[1] != "" && parts[1] != "#" && !t.reads(parts[1], t.list.Noun):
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
func (t *Table[T]) reads(cell string, words text.Text) bool {
	return strings.EqualFold(cell, text.Printer{}.Say(words)) || strings.EqualFold(cell, text.Printer{Language: t.Language()}.Say(words))
}

// fill sets a row from a row. An empty cell leaves its value out.
func (t *Table[T]) fill(row *T, columns []column[T], cells []string) error {
	var given []*model.Input[T]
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
		if err := t.set(row, columns[i], cell); err != nil {
			return err
		}
	}
	for _, in := range given { // teeth and a diameter replace each other, as do power and torque
		if !in.Value(row).Known {
			return text.Error("give teeth or a diameter, and power or torque, not both")
		}
	}
	return nil
}

func (t *Table[T]) set(row *T, c column[T], cell string) error {
	in, system := c.input, t.Doc.Design().Units
	for _, choice := range in.Choices {
		var chosen T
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
	return in.Set(row, cell, system)
}
