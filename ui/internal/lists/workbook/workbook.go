// Package workbook reads and writes one sheet of an Excel workbook, row by row.
//
// Excelize only reads back what the tests write. Its row reader tells neither a number from text
// nor an uncalculated formula from an empty cell, its streams go through temporary files, which
// an interrupt would leave behind, and linking it adds a quarter to the time of every command.
package workbook

import "bytes"

// Cell is a value. A number's Text has a decimal point, all its decimals and no grouping. It has the
// scale and the leading zeros that its format shows. A date is text such as 2024-03-01, and so are
// a duration and a number whose format shows a unit: "16 h", "1.5 kW", "15 %".
//
// A cell that was read is written with the type, value and format that it had, whatever its Text.
type Cell struct {
	Text     string
	IsNumber bool
	IsDate   bool // or a time of day
	stored   stored
}

// Column is the look of a column.
type Column struct {
	IsHidden bool
	width    float64 // in letters
}

// Row holds the cells from column A to the last one with a value. Number counts from 1.
type Row struct {
	Number   int
	Cells    []Cell
	IsHidden bool
}

// Uncalculated is the text of a formula whose value the file does not hold.
const Uncalculated = "#UNCALCULATED (recalculate and save the workbook)"

// Kind is what a file's first bytes say about it.
type Kind int

// The kinds of file. Unsupported is a spreadsheet that Open refuses with advice.
const (
	NotWorkbook Kind = iota
	XLSX
	Unsupported
)

const (
	zipMark          = "PK\x03\x04"
	compoundMark     = "\xd0\xcf\x11\xe0" // .xls, and any workbook with a password
	openDocumentMark = "mimetypeapplication/vnd.oasis.opendocument"
)

// Sniff needs 4 bytes to know a workbook from text, and 128 to tell all kinds apart.
func Sniff(head []byte) Kind {
	switch {
	case bytes.HasPrefix(head, []byte(compoundMark)):
		return Unsupported
	case !bytes.HasPrefix(head, []byte(zipMark)):
		return NotWorkbook
	case bytes.Contains(head[:min(len(head), 128)], []byte(openDocumentMark)):
		return Unsupported
	}
	return XLSX
}
