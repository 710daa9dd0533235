package batch

import (
	"bufio"
	"errors"
	"io"
	"strings"
)

// record is a row of cells, or the cause why a line is none.
type record struct {
	line  int
	cells []string
	err   error
}

func (r record) isEmpty() bool {
	for _, cell := range r.cells {
		if strings.TrimSpace(cell) != "" {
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
}

const longestLine, mostLinesInCell = 1 << 20, 100

var errOpenQuote = errors.New("a cell starts with a quote that is never closed")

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
		cells, state := s.split(text)
		for ; state == open && used < mostLinesInCell && len(text) < longestLine && s.peek(used); used++ {
			text += "\n" + s.ahead[used]
			cells, state = s.split(text)
		}
		if r.cells = cells; state == open || state == stray && used > 1 {
			r.cells, r.err, used = strings.Split(s.ahead[0], string(s.separator)), errOpenQuote, 1
		}
		s.ahead, s.line = s.ahead[:copy(s.ahead, s.ahead[used:])], s.line+used
		if !r.isEmpty() {
			return r, true
		}
	}
	return record{}, false
}

func (s *splitter) err() error {
	if errors.Is(s.lines.Err(), bufio.ErrTooLong) {
		return errors.New("a line is longer than 1 MB, so this is not a list of drives")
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
func (s *splitter) split(text string) (cells []string, state quoting) {
	cells = make([]string, 0, strings.Count(text, string(s.separator))+1)
	for more := true; more; {
		inner, isQuoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
		cell := ""
		if isQuoted {
			end := closingQuote(inner)
			if end < 0 {
				return nil, open
			}
			cell, text = strings.ReplaceAll(inner[:end], `""`, `"`), inner[end+1:]
		}
		var rest string
		if rest, text, more = strings.Cut(text, string(s.separator)); !isQuoted {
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
		if i++; i == len(text) || text[i] != '"' {
			return i - 1
		}
	}
	return -1
}
