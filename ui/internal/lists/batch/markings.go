package batch

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/lists/workbook"
)

var markingTitles = []string{"status", "line", "read", "same_belt", "same_size", "matches", "replacements", "message"}

var markingTones = map[markingStatus]workbook.Tone{matched: workbook.Good, unmatched: workbook.Caution, unread: workbook.Bad}

// MarkingTally counts the rows of a list of markings.
type MarkingTally struct{ Matched, Unmatched, Unread, Others int }

// Summary gives the counts in one line.
func (t MarkingTally) Summary() text.Message {
	return text.New("Rows matched: {matched}, unmatched: {unmatched}, unread: {unread}, no belt: {others}", text.Terms{
		"matched": text.Count(t.Matched), "unmatched": text.Count(t.Unmatched), "unread": text.Count(t.Unread), "others": text.Count(t.Others),
	})
}

// markingList is a bill of materials or a store's list, with a marking in one of its columns.
type markingList struct {
	*wholeList
	Options
	maker  string
	header record // it has no cells in a list without one
	column int
	cells  map[string]*markedCell // by their text
}

// Identify writes each row with the belts that its marking means. A maker limits those, and may be "".
func Identify(source io.Reader, target io.Writer, options Options, maker string) (tally MarkingTally, err error) {
	whole, err := readWhole(source, options)
	if err != nil {
		return tally, err
	}
	l, width := &markingList{wholeList: whole, Options: options, maker: maker, cells: map[string]*markedCell{}}, whole.width()
	if err := l.findColumn(width); err != nil {
		return tally, err
	}
	rows, tally, err := l.identified()
	if err != nil {
		return tally, err
	}
	if options.Format == Workbook {
		return tally, l.writeWorkbook(target, "Belts", width, rows)
	}
	return tally, l.writeCSV(target, width, rows)
}

func (l *markingList) read(row record, column int) *markedCell {
	cell := row.cell(column)
	if l.cells[cell] == nil {
		l.cells[cell] = readMarkedCell(l.Catalog, cell, l.maker)
	}
	return l.cells[cell]
}

// findColumn takes the one that is named, or else that with the most markings. It takes the header out of the rows.
func (l *markingList) findColumn(width int) error {
	const sampled = 1000
	if len(l.Columns) > 0 {
		return l.findNamedColumn()
	}
	counts, first := make([]int, width+1), len(l.rows)
	for at, row := range l.rows {
		if at >= sampled && first < at {
			break
		}
		for i := range row.cells {
			if l.read(row, i).isRead() {
				counts[i], first = counts[i]+1, min(first, at)
			}
		}
	}
	if first == len(l.rows) {
		return text.Error(`has no belt's marking in any column; a cell should hold one such as "16 T5/455"`)
	}
	l.column = slices.Index(counts, slices.Max(counts))
	if at := slices.IndexFunc(l.rows[:first], func(r record) bool { return 2*r.filled() > width && r.cell(l.column) != "" }); at >= 0 {
		l.takeHeader(at)
	}
	l.Tell(text.New("The markings are read from column {column}.", l.columnName(l.column)))
	for i, count := range counts {
		if count > 0 && i != l.column {
			l.Tell(text.New(`Column {column} has markings too, which are not read. Choose it with --column "Header=belt".`, l.columnName(i)))
		}
	}
	return nil
}

func (l *markingList) findNamedColumn() error {
	named := l.Columns[0]
	if len(l.Columns) > 1 || named.input == nil || named.input.Key != model.KeyBelt {
		return text.Error(`--column: a list of markings takes one, as "Header=belt"`)
	}
	for at, row := range l.rows[:min(len(l.rows), mostTitleRows+1)] {
		if l.column = slices.IndexFunc(row.cells, named.matches); l.column >= 0 {
			l.takeHeader(at)
			return nil
		}
	}
	return text.Error("--column names {title}, but no column has that header", quoted(named.title))
}

func (l *markingList) takeHeader(at int) {
	l.header = l.rows[at]
	l.rows = slices.Delete(l.rows, at, at+1)
}

func (l *markingList) columnName(i int) text.Text {
	if title := l.header.cell(i); title != "" {
		return quoted(title)
	}
	return text.Count(i + 1)
}

// titles are distinct from the list's own.
func (l *markingList) titles() outputRow {
	row := outputRow{record: l.header}
	for _, title := range markingTitles {
		for slices.ContainsFunc(l.header.cells, func(own string) bool { return bare(own) == bare(title) }) {
			title = resultPrefix + title
		}
		row.added = append(row.added, workbook.Cell{Text: title})
	}
	return row
}

func (l *markingList) identified() (rows []outputRow, tally MarkingTally, err error) {
	rows = []outputRow{l.titles()}
	likeness, said := l.likeness(), map[*markedCell][]workbook.Cell{}
	for _, row := range l.rows {
		c := l.read(row, l.column)
		out := outputRow{record: row, tone: markingTones[c.status], added: make([]workbook.Cell, len(markingTitles))}
		out.added[1] = workbook.Cell{Text: strconv.Itoa(row.line), IsNumber: true}
		tally.count(c.status)
		if c.status != noBelt {
			if said[c] == nil {
				if said[c], err = l.say(c); err != nil {
					return nil, tally, onLine(row.line, err)
				}
			}
			sameBelt, sameSize := likeness.of(c, row.line)
			out.added = append([]workbook.Cell{{Text: string(c.status)}, out.added[1], said[c][0], {Text: sameBelt}, {Text: sameSize}}, said[c][1:]...)
		}
		rows = append(rows, out)
	}
	return rows, tally, nil
}

// say gives what was read, the matches, their replacements and the message.
func (l *markingList) say(c *markedCell) (cells []workbook.Cell, err error) {
	replacements, err := c.replacementsText(l.Catalog, l.maker)
	for _, said := range (text.Printer{Language: l.Language}).SayAll([]text.Text{c.ReadAs(), c.matchesText(), replacements, c.message()}) {
		cells = append(cells, workbook.Cell{Text: said})
	}
	return cells, err
}

func (t *MarkingTally) count(status markingStatus) {
	switch status {
	case matched:
		t.Matched++
	case unmatched:
		t.Unmatched++
	case unread:
		t.Unread++
	case noBelt:
		t.Others++
	}
}

// likeness has the lines of each size, by version.
type likeness map[beltSize]map[string][]int

func (l *markingList) likeness() likeness {
	lines := likeness{}
	for _, row := range l.rows {
		c := l.read(row, l.column)
		if size, isKnown := c.size(); isKnown {
			if lines[size] == nil {
				lines[size] = map[string][]int{}
			}
			version := c.version()
			lines[size][version] = append(lines[size][version], row.line)
		}
	}
	return lines
}

// mostLikeLines keeps a cell short in a list that has one belt a thousand times.
const mostLikeLines = 20

// of lists the other lines with the same belt, and those with its size in another make or version.
func (l likeness) of(c *markedCell, line int) (sameBelt, sameSize string) {
	size, isKnown := c.size()
	if !isKnown {
		return "", ""
	}
	var same, others []int
	own := c.version()
	for version, lines := range l[size] {
		lines = lines[:min(len(lines), mostLikeLines+2)]
		if version == own {
			same = slices.DeleteFunc(slices.Clone(lines), func(other int) bool { return other == line })
		} else {
			others = append(others, lines...)
		}
	}
	slices.Sort(others)
	return lineList(same), lineList(others)
}

// lineList has a space after each comma, so that no spreadsheet takes it for a number.
func lineList(lines []int) string {
	var words []string
	for _, line := range lines[:min(len(lines), mostLikeLines)] {
		words = append(words, strconv.Itoa(line))
	}
	if len(lines) > mostLikeLines {
		words = append(words, "…")
	}
	return strings.Join(words, ", ")
}
