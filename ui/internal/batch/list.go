package batch

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"pitchline/model"
	"pitchline/ui/internal/textfile"
)

// list is a file of drives, opened at its first row.
type list struct {
	*splitter
	columns      []column
	decimalComma bool
	marked       bool // the output needs a byte-order mark to open as the input did
}

var (
	separatorLine = regexp.MustCompile(`(?i)^\s*"?sep=([,;:|^~\t])`)
	// Three digits after the mark could be thousands, and so prove nothing.
	decimals  = regexp.MustCompile(`\d([.,])(?:\d{1,2}|\d{4,})(?:\D|$)|(?:^|\D)0([.,])\d`)
	thousands = regexp.MustCompile(`(?:^|[^\d.,])([1-9]\d{0,2})\.(\d{3})(?:[^\d.,]|$)`)
)

// openList works out the file's dialect from its start, and streams the rest.
func openList(source io.Reader) (*list, error) {
	const sniffed = 256 << 10
	text, plain, err := textfile.NewReader(source)
	if err != nil {
		return nil, err
	}
	buffered := bufio.NewReaderSize(text, sniffed)
	head, _ := buffered.Peek(sniffed) // a read error comes again with the rows
	separators := []byte(",;\t|")
	if declared := separatorLine.FindSubmatch(head); declared != nil {
		separators = declared[1]
	}
	var header record
	l, most := &list{marked: !plain}, 1
	for _, separator := range separators {
		rows := newSplitter(bytes.NewReader(head), separator)
		if candidate, columns, inputs := findHeader(rows); inputs > most {
			header, most, l.columns, l.splitter = candidate, inputs, columns, rows
		}
	}
	if l.splitter == nil {
		return nil, errors.New("has no header row; name the columns as the inputs, such as belt, z1, z2, center, rpm, power")
	}
	if err := settle(l.columns); err != nil {
		return nil, fmt.Errorf("line %d: %w", header.line, err)
	}
	l.decimalComma = l.sniffDecimalComma()
	l.splitter = newSplitter(buffered, l.separator)
	for row, more := l.next(); more && row.line < header.line; {
		row, more = l.next()
	}
	return l, nil
}

// findHeader takes the row near the top that names the most inputs, and leaves rows after it.
func findHeader(rows *splitter) (header record, columns []column, inputs int) {
	const mostTitleRows, plainlyAHeader, mostColumns = 50, 4, 16384
	for range mostTitleRows {
		row, more := rows.next()
		if !more {
			break
		}
		if found, count := columnsOf(row.cells[:min(len(row.cells), mostColumns)]); count > inputs {
			if header, columns, inputs = row, found, count; count >= plainlyAHeader {
				break
			}
		}
	}
	return header, columns, inputs
}

// sniffDecimalComma goes by the numbers, or else by the separator: spreadsheets save with
// semicolons where the comma is the decimal mark.
func (l *list) sniffDecimalComma() bool {
	marks := map[string]int{}
	for row, more := l.next(); more && marks[","]+marks["."] < 100; row, more = l.next() {
		for i, cell := range row.cells[:min(len(row.cells), len(l.columns))] {
			if in := l.columns[i].input; in != nil && in.Key != model.KeyBelt && strings.ContainsAny(cell, ".,") {
				if found := decimals.FindStringSubmatch(cell); found != nil {
					marks[found[1]+found[2]]++
				}
			}
		}
	}
	return marks[","] > marks["."] || marks[","] == marks["."] && l.separator == ';'
}

// design reads a row. An empty cell or a dash leaves its input out.
func (l *list) design(row record) (d model.Design, err error) {
	if row.err != nil {
		return d, row.err
	}
	settings := make([]model.Setting, 0, len(l.columns))
	for i, cell := range row.cells {
		if cell = strings.TrimSpace(cell); cell == "" || cell == "-" {
			continue
		}
		if i >= len(l.columns) {
			return d, fmt.Errorf("has %d cells but the header has %d; put quotes round a cell that holds %q", len(row.cells), len(l.columns), l.separator)
		}
		c := &l.columns[i]
		if c.input == nil {
			continue
		}
		if l.decimalComma && c.input.Key != model.KeyBelt && strings.Contains(cell, ".") {
			if parts := thousands.FindStringSubmatch(cell); parts != nil {
				return d, &model.InputError{Key: c.input.Key, Cause: fmt.Sprintf("%q could mean %s%s or %[2]s,%[4]s; write one of these", cell, parts[1], parts[2], unmistakable(parts[2]))}
			}
		}
		if last := cell[len(cell)-1]; c.unit != "" && (last >= '0' && last <= '9' || strings.ContainsAny(cell, "½¼¾⅛⅜⅝⅞") && last >= 0x80 || last == '.' || last == ',') {
			cell += " " + c.unit
		}
		settings = append(settings, model.Setting{Key: c.input.Key, Value: cell})
	}
	err = d.Apply(settings)
	return d, err
}

// unmistakable writes three decimals so that they cannot be read as thousands.
func unmistakable(decimals string) string {
	if short, cut := strings.CutSuffix(decimals, "0"); cut {
		return strings.TrimSuffix(short, "0")
	}
	return decimals + "0"
}
