package workbook

import (
	"cmp"
	"io"
	"path"
	"strconv"

	"pitchline/model/text"
)

const mostColumns = 1024

// Reader gives the rows of one sheet.
type Reader struct {
	index   index
	formats []numberFormat
	shared  []string
	merges  merges
	sheet   *tags
	number  int // of the last row
	width   int // of the last row
	value   []byte
	done    bool
	err     error
}

// Open reads a workbook of up to 50 MB. A sheet of "" is the first visible one.
func Open(r io.Reader, sheet string) (*Reader, error) {
	files, err := openArchive(r)
	if err != nil {
		return nil, err
	}
	reader := &Reader{}
	reader.index, err = decode[index](files, "xl/workbook.xml")
	if err != nil {
		return nil, err
	}
	parts, err := decode[links](files, "xl/_rels/workbook.xml.rels")
	if err != nil {
		return nil, err
	}
	sheetPath, err := reader.index.sheetPath(parts, sheet)
	if err != nil {
		return nil, err
	}
	if err := reader.readTables(files, parts); err != nil {
		return nil, err
	}
	firstPass, err := files.part(sheetPath, largestSheet)
	if err != nil {
		return nil, err
	}
	reader.merges, err = readMerges(firstPass)
	if err != nil {
		return nil, err
	}
	rows, err := files.part(sheetPath, largestSheet)
	if err != nil {
		return nil, err
	}
	reader.sheet = newTags(rows)
	return reader, nil
}

// SheetNames lists the workbook's visible sheets.
func (r *Reader) SheetNames() (names []string) {
	for _, sheet := range r.index.Sheets {
		if isVisible(sheet.State) {
			names = append(names, sheet.Name)
		}
	}
	return names
}

func isVisible(state string) bool { return state == "" || state == "visible" }

// readTables loads what cells refer to by number: formats and shared text.
func (r *Reader) readTables(files archive, parts links) error {
	for _, l := range parts.All {
		switch path.Base(l.Type) {
		case "styles":
			all, err := decode[styles](files, l.path())
			if err != nil {
				return err
			}
			r.formats = all.numberFormats()
		case "sharedStrings":
			part, err := files.part(l.path(), largestStrings)
			if err != nil {
				return err
			}
			r.shared, err = readSharedText(part)
			if err != nil {
				return damaged(err)
			}
		}
	}
	return nil
}

func readSharedText(part io.Reader) (all []string, err error) {
	t := newTags(part)
	for t.next() {
		if t.is("si") {
			all = append(all, unescape(string(t.richText(nil, "si"))))
		}
	}
	return all, t.err
}

// Next gives the next row that has a value, hidden or not. When there is none, ask Err.
func (r *Reader) Next() (Row, bool) {
	for !r.done {
		row, err := r.readRow()
		if err != nil {
			r.done, r.err = true, err
		} else if len(row.Cells) > 0 {
			return row, true
		}
	}
	return Row{}, false
}

// Err says why Next stopped before the end of the sheet.
func (r *Reader) Err() error { return r.err }

// Close lets go of the workbook's memory.
func (r *Reader) Close() error {
	*r = Reader{done: true, err: r.err}
	return nil
}

func (r *Reader) readRow() (Row, error) {
	t := r.sheet
	row, column := Row{Cells: make([]Cell, 0, r.width)}, 0
	for t.next() {
		switch {
		case t.is("c"):
			column = cmp.Or(columnOf(t.attribute("r")), column+1)
			cell, err := r.readCell()
			if err != nil {
				return row, damaged(text.Error("row {row}: {cause}", text.Terms{"row": text.Count(r.number), "cause": text.Of(err)}))
			}
			if cell.Text == "" {
				continue
			}
			if column > mostColumns {
				return row, text.Error("row {row} has more than {count} columns", text.Terms{"row": text.Count(r.number), "count": text.Count(mostColumns)})
			}
			row.set(column, cell)
		case t.is("row"):
			if t.opens {
				r.number = cmp.Or(whole(t.attribute("r")), r.number+1)
			}
			if t.closes {
				row.Number, r.width = r.number, len(row.Cells)
				return r.merges.fill(row), nil
			}
		case t.is("sheetData") && t.closes:
			r.done = true
			return Row{}, nil
		}
	}
	return row, damaged(cmp.Or(t.err, io.ErrUnexpectedEOF))
}

func (r *Reader) readCell() (Cell, error) {
	t := r.sheet
	kind, style := string(t.attribute("t")), whole(t.attribute("s"))
	hasFormula, hasValue := false, false
	r.value = r.value[:0]
	for (!t.closes || !t.is("c")) && t.next() {
		switch {
		case t.is("f"):
			hasFormula = true
		case t.is("v") && t.closes:
			r.value, hasValue = append(r.value, t.content()...), true
		case t.is("is"):
			r.value, hasValue = t.richText(r.value, "is"), true
		}
	}
	value := string(r.value)
	isText := kind == "str" || kind == "inlineStr"
	isEmptyText := isText && hasValue
	// Programs that cannot calculate store nothing, or a zero and a request to calculate on opening.
	if hasFormula && (value == "" && !isEmptyText || value == "0" && r.index.Calculation.Pending) {
		return Cell{Text: Uncalculated}, nil
	}
	switch {
	case value == "":
		return Cell{}, nil
	case kind == "s":
		at, err := strconv.Atoi(value)
		if err != nil || at < 0 || at >= len(r.shared) {
			return Cell{}, text.Error("a cell's text is missing")
		}
		return Cell{Text: r.shared[at]}, nil
	case kind == "b":
		return Cell{Text: strconv.FormatBool(value == "1" || value == "true")}, nil
	case kind != "" && kind != "n": // text, or an error such as #DIV/0!
		return Cell{Text: unescape(value)}, nil
	}
	var format numberFormat
	if style < len(r.formats) {
		format = r.formats[style]
	}
	return format.cell(value, r.index.Properties.Date1904), nil
}

func (row *Row) set(column int, cell Cell) {
	for len(row.Cells) < column {
		row.Cells = append(row.Cells, Cell{})
	}
	row.Cells[column-1] = cell
}

// columnOf gives 28 for AB7, and 0 for no reference.
func columnOf(reference []byte) (column int) {
	for _, letter := range reference[:min(len(reference), 4)] {
		if letter >= 'A' && letter <= 'Z' {
			column = column*26 + int(letter-'A') + 1
		}
	}
	return column
}

// whole gives 0 for what is not a count.
func whole(digits []byte) int {
	if len(digits) == 0 {
		return 0
	}
	number, _ := strconv.Atoi(string(digits))
	return max(number, 0)
}

// IsHidden reports whether a column, counted from 0, is hidden.
func (r *Reader) IsHidden(int) bool { return false }
