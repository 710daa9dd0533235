package batch

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"

	"pitchline/model"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/report"
	"pitchline/ui/internal/textfile"
)

// rowWriter gets a result, or the problem that kept the row from having one.
type rowWriter func(row record, result *model.Result, problem error) error

func jsonRows(out *bufio.Writer, l *list) rowWriter {
	return func(row record, result *model.Result, problem error) error {
		origin := struct {
			Error   string            `json:"error,omitempty"`
			Line    int               `json:"line"`
			Columns map[string]string `json:"columns"`
		}{Line: row.line, Columns: map[string]string{}}
		for i, cell := range row.cells[:min(len(row.cells), len(l.columns))] {
			if c := l.columns[i]; c.input == nil && c.title != "" {
				origin.Columns[c.title] = cell
			}
		}
		if problem != nil {
			origin.Error = problem.Error()
		}
		line, _ := json.Marshal(origin) // texts and a number always encode
		if problem == nil {
			line = append(append(line[:len(line)-1], ','), report.JSON(result)[1:]...)
		}
		_, err := out.Write(append(line, '\n'))
		return err
	}
}

// csvRows repeats each row with its results behind it, in the input's own dialect.
func csvRows(out *bufio.Writer, l *list) rowWriter {
	if l.marked {
		_, _ = out.WriteString(textfile.Mark) // out keeps an error until it is flushed
	}
	writer := csv.NewWriter(out) // which uses out as its own buffer
	writer.Comma = rune(l.separator)
	cells := l.titles()
	_ = writer.Write(cells)
	return func(row record, r *model.Result, problem error) error {
		clear(cells)
		for i, cell := range row.cells[:min(len(row.cells), len(l.columns))] {
			cells[i] = plaintext.SpreadsheetCell(cell)
		}
		results := cells[len(l.columns):][:0]
		if problem != nil {
			_ = append(results, "error", "", plaintext.SpreadsheetCell(problem.Error()))
			return writer.Write(cells)
		}
		for _, c := range resultColumns {
			if c.number != nil {
				results = append(results, l.number(c.number(r)))
			} else {
				results = append(results, plaintext.SpreadsheetCell(c.text(r)))
			}
		}
		return writer.Write(cells)
	}
}

// titles keeps every title distinct, so that a result is never read back as an input.
func (l *list) titles() (titles []string) {
	for _, c := range l.columns {
		titles = append(titles, plaintext.SpreadsheetCell(c.title))
	}
	for _, c := range resultColumns {
		title := c.title
		for slices.ContainsFunc(titles, func(taken string) bool { return bare(taken) == bare(title) }) {
			title = "result_" + title
		}
		titles = append(titles, title)
	}
	return titles
}

// number keeps six decimals, which is finer than any figure is known.
func (l *list) number(n model.Number) string {
	if !n.Known {
		return ""
	}
	text := strconv.FormatFloat(math.Round(n.Value*1e6)/1e6, 'f', -1, 64)
	if l.decimalComma {
		return strings.Replace(text, ".", ",", 1)
	}
	return text
}
