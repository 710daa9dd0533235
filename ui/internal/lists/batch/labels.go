package batch

import (
	"fmt"
	"slices"
	"strings"

	"pitchline/model"
)

// Drive is a row as a design, with the texts that people will look for it by.
type Drive struct {
	Line     int
	Design   model.Design
	IsUsable bool // else the design has its texts alone
}

// labeller knows which columns of the current header hold texts, the likeliest first.
type labeller struct {
	header                  *header
	names, customers, notes []int
}

func (l *labeller) drive(e *entry) Drive {
	if h := e.header; h != l.header {
		titles := builtinGlossary()
		*l = labeller{h, h.giving(model.KeyName, titles.Labels), h.giving(model.KeyCustomer, titles.Customers), h.giving(model.KeyNotes, titles.Notes)}
	}
	drive := Drive{Line: e.line, IsUsable: e.problem == nil}
	if drive.IsUsable {
		drive.Design = e.design
	}
	name, customer := e.firstText(l.names), e.firstText(l.customers)
	var notes []string
	for _, i := range e.header.kept {
		c := &e.header.columns[i]
		switch title := strings.TrimSpace(c.title); {
		case i == name, i == customer, !e.isText(i), c.byHand && c.prose == "":
		case slices.Contains(e.read, i): // it is an input of the design
		case slices.Contains(l.notes, i), title == "":
			notes = append(notes, e.cell(i))
		default:
			notes = append(notes, title+": "+e.cell(i))
		}
	}
	const longestName, longestNotes = 200, 10_000 // of a design
	cut := func(words string, most int) string { return fmt.Sprintf("%.*s", most, strings.ToValidUTF8(words, "?")) }
	d := &drive.Design
	d.Name, d.Customer = cut(strings.Join(strings.Fields(e.cell(name)), " "), longestName), cut(e.cell(customer), longestName)
	d.Notes = cut(strings.Join(notes, "\n"), longestNotes)
	return drive
}

// giving lists the columns that are mapped to a text by hand, and then those with one of its titles.
func (h *header) giving(key model.Key, titles []string) (places []int) {
	for _, i := range h.kept {
		if h.columns[i].prose == key {
			places = append(places, i)
		}
	}
	for _, title := range titles {
		for _, i := range h.kept {
			if c := &h.columns[i]; c.prose == "" && folded(c.title) == folded(title) {
				places = append(places, i)
			}
		}
	}
	return places
}

// isText holds for a cell that has something in it, under a title that is not sure to be an input.
func (e *entry) isText(i int) bool {
	return !isBlank(e.cell(i)) && e.header.meanings[e.design.Kind][i].input == nil
}

// firstText is the first of the columns with a text in this row, or -1.
func (e *entry) firstText(places []int) int {
	if at := slices.IndexFunc(places, e.isText); at >= 0 {
		return places[at]
	}
	return -1
}

// isLabel holds for a column that names the drive or its customer.
func (c *column) isLabel() bool {
	g := builtinGlossary()
	return slices.ContainsFunc(slices.Concat(g.Labels, g.Customers, g.Notes), func(title string) bool { return folded(title) == folded(c.title) })
}
