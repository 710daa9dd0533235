package workbook

import (
	"cmp"
	"encoding/xml"
	"io"
	"strings"

	"pitchline/model/text"
)

const mostColumns = 1024

// Reader gives the rows of one sheet.
type Reader struct {
	index   index
	formats []*numberFormat // by style
	shared  []string
	merges  merges
	columns []Column
	sheet   *elements // inside sheetData, or nil after the last row
	number  int       // of the last row
	width   int       // of the last row
	buffer  []byte
	err     error
}

// Open reads a workbook of up to 50 MB. A sheet of "" is the first visible one.
func Open(source io.Reader, sheet string) (*Reader, error) {
	files, err := openArchive(source)
	if err != nil {
		return nil, err
	}
	r := &Reader{columns: make([]Column, mostColumns)}
	if r.index, err = files.readIndex(); err != nil {
		return nil, err
	}
	name, err := r.index.partOf(sheet)
	if err != nil {
		return nil, err
	}
	if r.formats, err = files.readFormats(r.index); err != nil {
		return nil, err
	}
	if r.shared, err = files.readSharedText(r.index); err != nil {
		return nil, err
	}
	if r.merges, err = files.readMerges(name); err != nil {
		return nil, err
	}
	part, err := files.part(name, largestSheet)
	if err != nil {
		return nil, err
	}
	if err := r.readUpToRows(openRoot(part)); err != nil {
		return nil, damaged(err)
	}
	return r, nil
}

// readSharedText does without a part that is missing, as only a cell that needs it is at fault.
func (a archive) readSharedText(x index) (all []string, err error) {
	name := x.links.target("sharedStrings")
	if name == "" || a.find(name) == nil {
		return nil, nil
	}
	part, err := a.part(name, largestStrings)
	if err != nil {
		return nil, err
	}
	table := openRoot(part)
	for child := range table.children {
		if child.Name.Local == "si" {
			all = append(all, unescape(string(table.appendRichText(nil))))
		}
	}
	if table.err != nil {
		return nil, damaged(table.err)
	}
	return all, nil
}

func (r *Reader) readUpToRows(sheet *elements) error {
	for child := range sheet.children {
		switch child.Name.Local {
		case "sheetFormatPr":
			for i := range r.columns {
				r.columns[i].IsHidden = hides(child, "defaultColWidth")
			}
		case "cols":
			for col := range sheet.children {
				width, _ := finite(attribute(col, "width"))
				column := Column{width: width, IsHidden: hides(col, "width")}
				last := min(whole(attribute(col, "max")), mostColumns)
				for i := max(whole(attribute(col, "min")), 1); i <= last; i++ {
					r.columns[i-1] = column
				}
			}
		case "sheetData":
			r.sheet = sheet
			return nil
		}
	}
	return sheet.err
}

// hides reports whether a row or a column is hidden, or has no size.
func hides(element xml.StartElement, sizeAttribute string) bool {
	size, hasSize := finite(attribute(element, sizeAttribute))
	return hasSize && size <= 0 || isTrue(attribute(element, "hidden"))
}

// SheetNames lists the workbook's visible worksheets.
func (r *Reader) SheetNames() (names []string) {
	for _, sheet := range r.index.Sheets {
		if sheet.isVisible() {
			names = append(names, sheet.Name)
		}
	}
	return names
}

// Column gives the look of a column, counted from 0.
func (r *Reader) Column(column int) Column {
	if column < 0 || column >= len(r.columns) {
		return Column{}
	}
	return r.columns[column]
}

// IsHidden reports whether a column, counted from 0, is hidden.
func (r *Reader) IsHidden(column int) bool { return r.Column(column).IsHidden }

// Next gives the next row that has a value, hidden or not. When there is none, ask Err.
func (r *Reader) Next() (Row, bool) {
	const sheetDataDepth = 2
	for r.sheet != nil && r.err == nil {
		start, more := r.sheet.child(sheetDataDepth)
		switch {
		case r.sheet.err != nil:
			r.err = damaged(r.sheet.err)
		case !more:
			r.sheet = nil
		case start.Name.Local == "row":
			var row Row
			if row, r.err = r.readRow(start); r.err == nil && len(row.Cells) > 0 {
				return row, true
			}
		}
	}
	return Row{}, false
}

// Err says why Next stopped before the end of the sheet.
func (r *Reader) Err() error { return r.err }

// Close lets go of the workbook's memory.
func (r *Reader) Close() error {
	*r = Reader{err: r.err}
	return nil
}

func (r *Reader) readRow(start xml.StartElement) (Row, error) {
	r.number = cmp.Or(whole(attribute(start, "r")), r.number+1)
	row, column := Row{Number: r.number, Cells: make([]Cell, 0, r.width), IsHidden: hides(start, "ht")}, 0
	for child := range r.sheet.children {
		if child.Name.Local != "c" {
			continue
		}
		column = cmp.Or(columnOf(attribute(child, "r")), column+1)
		switch cell, err := r.readCell(child); {
		case err != nil:
			return row, damaged(text.Error("row {row}: {cause}", text.Terms{"row": text.Count(r.number), "cause": text.Of(err)}))
		case cell.Text == "":
		case column > mostColumns:
			return row, text.Error("row {row} has more than {count} columns", text.Terms{"row": text.Count(r.number), "count": text.Count(mostColumns)})
		default:
			row.set(column, cell)
		}
	}
	if r.sheet.err != nil {
		return row, damaged(r.sheet.err)
	}
	r.width = len(row.Cells)
	return r.merges.fill(row), nil
}

func (row *Row) set(column int, cell Cell) {
	for len(row.Cells) < column {
		row.Cells = append(row.Cells, Cell{})
	}
	row.Cells[column-1] = cell
}

// columnOf gives 28 for AB7, and 0 for no reference.
func columnOf(reference string) (column int) {
	for _, letter := range strings.ToUpper(reference[:min(len(reference), 4)]) {
		if letter >= 'A' && letter <= 'Z' {
			column = column*26 + int(letter-'A') + 1
		}
	}
	return column
}
