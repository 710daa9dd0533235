package batch

import (
	"bufio"
	"errors"
	"io"
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/lists/workbook"
)

// record is a row of cells, or the cause why a line is none.
type record struct {
	line  int
	cells []string
	sheet *workbook.Row // as a workbook holds it; nil in a text list
	err   error
}

// stored is a cell with its type and look, which only a workbook has.
func (r record) stored(i int) workbook.Cell {
	if r.sheet == nil || i >= len(r.sheet.Cells) {
		return workbook.Cell{}
	}
	return r.sheet.Cells[i]
}

func (r record) isNumber(i int) bool { return r.stored(i).IsNumber }

func (r record) cell(i int) string {
	if i < 0 || i >= len(r.cells) {
		return ""
	}
	return strings.TrimSpace(r.cells[i])
}

// records gives the rows of a file that are not empty.
type records interface {
	next() (record, bool)
	err() error
}

// isEmpty also holds for a row of dashes.
func (r record) isEmpty() bool {
	for _, cell := range r.cells {
		if strings.Trim(strings.TrimSpace(cell), "-") != "" {
			return false
		}
	}
	return r.err == nil
}

// splitter cuts text into records. Unlike encoding/csv it gives up on a quote that is never
// closed and carries on with the next line, so that one bad row cannot swallow the others.
type splitter struct {
	lines     *bufio.Scanner
	separator byte
	ahead     []string // read in search of a closing quote
	line      int
	width     int // of the header, once it is known
}

const longestLine, mostLinesInCell = 1 << 20, 100

var errOpenQuote = text.Error("a cell starts with a quote that is never closed")

func newSplitter(text io.Reader, separator byte) *splitter {
	lines := bufio.NewScanner(text)
	lines.Buffer(nil, longestLine)
	return &splitter{lines: lines, separator: separator}
}

func (s *splitter) peek(n int) bool {
	for len(s.ahead) <= n && s.lines.Scan() {
		s.ahead = append(s.ahead, s.lines.Text())
	}
	return len(s.ahead) > n
}

// next gives the next record that is not empty.
func (s *splitter) next() (record, bool) {
	for s.peek(0) {
		r, text, used := record{line: s.line + 1}, s.ahead[0], 1
		cells, state := s.split(text, false)
		for ; state == open && used < mostLinesInCell && len(text) < longestLine && s.peek(used); used++ {
			text += "\n" + s.ahead[used]
			cells, state = s.split(text, false)
		}
		broken := state == open || used > 1 && (state == stray || s.isWholeRow(s.ahead[0]) && s.isWholeRow(s.ahead[used-1]))
		if withDittos := s.dittoReading(cells, text, broken); withDittos != nil {
			cells, broken, used = withDittos, false, 1
		}
		r.cells = cells
		if broken {
			r.cells, r.err, used = strings.Split(s.ahead[0], string(s.separator)), errOpenQuote, 1
		}
		s.ahead, s.line = s.ahead[:copy(s.ahead, s.ahead[used:])], s.line+used
		if !r.isEmpty() {
			return r, true
		}
	}
	return record{}, false
}

func (s *splitter) isWholeRow(line string) bool {
	return s.width > 2 && strings.Count(line, string(s.separator)) == s.width-1
}

// dittoReading gives the line's cells with a lone quote taken for "as above", if taking it for the
// start of a cell, as in quoted, swallows cells or rows.
func (s *splitter) dittoReading(quoted []string, text string, broken bool) []string {
	if !strings.Contains(text, `"`) {
		return nil
	}
	cells, state := s.split(s.ahead[0], true)
	swallowsCells := len(quoted) < len(cells) && len(cells) <= s.width
	swallowsRows := len(text) > len(s.ahead[0]) && 2*strings.Count(text, string(s.separator)) > 3*(s.width-1)
	if state == closed && (broken || swallowsCells || swallowsRows) {
		return cells
	}
	return nil
}

func (s *splitter) err() error {
	if errors.Is(s.lines.Err(), bufio.ErrTooLong) {
		return text.Error("a line is longer than 1 MB, so this is not a list of drives")
	}
	return s.lines.Err()
}

type quoting int

const (
	closed quoting = iota
	open           // the text ends inside quotes
	stray          // text follows a closing quote
)

// split takes a quote within a cell as text, as in 1/2".
func (s *splitter) split(text string, dittos bool) (cells []string, state quoting) {
	cells = make([]string, 0, strings.Count(text, string(s.separator))+1)
	for more := true; more; {
		inner, isQuoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
		if isQuoted && dittos {
			after, _, _ := strings.Cut(inner, string(s.separator))
			isQuoted = strings.TrimSpace(after) != ""
		}
		cell := ""
		if isQuoted {
			end := closingQuote(inner)
			if end < 0 {
				return nil, open
			}
			cell, text = strings.ReplaceAll(inner[:end], `""`, `"`), inner[end+1:]
		}
		var rest string
		rest, text, more = strings.Cut(text, string(s.separator))
		if !isQuoted {
			cell = rest
		} else if strings.TrimSpace(rest) != "" {
			cell, state = cell+rest, stray
		}
		cells = append(cells, cell)
	}
	return cells, state
}

func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		i++
		if i == len(text) || text[i] != '"' {
			return i - 1
		}
	}
	return -1
}
