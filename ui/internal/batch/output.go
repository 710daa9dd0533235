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
	figures := model.Figures()
	cells := l.titles(figures)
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
		rules, message := findings(r)
		results = append(results, r.Verdict().String(), rules, plaintext.SpreadsheetCell(message),
			plaintext.SpreadsheetCell(r.OrderCode()), string(r.LimitedBy), l.number(model.Known(r.Width.MM)))
		for _, figure := range figures {
			results = append(results, l.number(figure.Of(r)))
		}
		return writer.Write(cells)
	}
}

// titles keeps every title distinct, so that a result is never read back as an input.
func (l *list) titles(figures []*model.Figure) (titles []string) {
	for _, c := range l.columns {
		titles = append(titles, plaintext.SpreadsheetCell(c.title))
	}
	results := []string{"verdict", "rules", "message", "order_code", "limited_by", "width_mm"}
	for _, figure := range figures {
		results = append(results, string(figure.Key))
	}
	for _, title := range results {
		for slices.ContainsFunc(titles, func(taken string) bool { return bare(taken) == bare(title) }) {
			title = "result_" + title
		}
		titles = append(titles, title)
	}
	return titles
}

func findings(r *model.Result) (rules, message string) {
	var broken, messages []string
	if !r.Force.Known {
		messages = append(messages, "No load given.")
	}
	for _, finding := range r.Findings {
		if messages = append(messages, finding.Message.In(r.Design.Units)); finding.Level >= model.Warn {
			broken = append(broken, string(finding.Rule))
		}
	}
	return strings.Join(slices.Compact(broken), " "), strings.Join(messages, " ")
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
