package batch

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/output/workbook"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/textfile"
)

// Format is the form of the output.
type Format int

// The formats.
const (
	CSV Format = iota
	JSON
	Workbook
)

type rowWriter interface {
	write(*entry) error
	close() error
}

func newWriter(target io.Writer, l *list, options Options) (rowWriter, error) {
	const buffer = 64 << 10
	switch options.Format {
	case Workbook:
		return newWorkbookWriter(target, l, options.Language)
	case JSON:
		return jsonWriter{bufio.NewWriterSize(target, buffer)}, nil
	}
	return newCSVWriter(bufio.NewWriterSize(target, buffer), l, options.Language), nil
}

type jsonWriter struct{ out *bufio.Writer }

func (w jsonWriter) write(e *entry) error {
	if e.role != driveRow {
		return nil
	}
	origin := struct {
		Error   string            `json:"error,omitempty"`
		Line    int               `json:"line"`
		Columns map[string]string `json:"columns"`
	}{Line: e.line, Columns: map[string]string{}}
	for _, i := range e.header.kept {
		// Scripts find the synonyms and Length here, from when these were not read.
		if c := &e.header.columns[i]; (c.input == nil || c.is(model.KeyLength)) && c.title != "" && i < len(e.cells) {
			origin.Columns[c.title] = e.cells[i]
		}
	}
	if e.problem != nil {
		origin.Error = e.problem.Error()
	}
	line, _ := json.Marshal(origin) // texts and a number always encode
	if e.problem == nil {
		line = append(append(line[:len(line)-1], ','), report.JSON(e.result)[1:]...)
	}
	_, err := w.out.Write(append(line, '\n'))
	return err
}

func (w jsonWriter) close() error { return w.out.Flush() }

// table lays out each row with its results behind it. Headers and units further down stay, as the rows below depend on them.
type table struct {
	width    int  // of the list's own columns
	point    byte // the decimal mark of the results
	language *language.Language
	cells    []workbook.Cell
}

func newTable(first *header, lang *language.Language) table {
	return table{width: len(first.kept), point: '.', language: lang}
}

// titles keeps every title distinct, so that a result is never read back as an input.
func (t *table) titles(h *header) []string {
	titles := make([]string, max(t.width, len(h.kept)))
	for at, i := range h.kept {
		titles[at] = h.columns[i].title
	}
	taken := map[string]bool{}
	for _, title := range titles {
		taken[bare(title)] = true
	}
	for _, c := range resultColumns {
		title := c.title
		for taken[bare(title)] {
			title = resultPrefix + title
		}
		titles = append(titles, title)
	}
	return titles
}

// row's cells hold until the next call.
func (t *table) row(e *entry) (cells []workbook.Cell, verdictAt int) {
	verdictAt = max(t.width, len(e.header.kept))
	t.cells = slices.Grow(t.cells[:0], verdictAt+len(resultColumns))[:verdictAt+len(resultColumns)]
	clear(t.cells)
	for at, i := range e.header.kept {
		if i < len(e.cells) {
			t.cells[at] = workbook.Cell{Text: e.cells[i], IsNumber: e.isNumber(i)}
		}
	}
	switch results := t.cells[verdictAt:]; {
	case e.role == headerRow:
		for i, title := range t.titles(e.header) {
			t.cells[i] = workbook.Cell{Text: title}
		}
	case e.problem != nil:
		results[0].Text, results[2].Text = "error", text.Printer{Language: t.language}.Say(text.Of(e.problem))
	case e.result != nil:
		for i, c := range resultColumns {
			results[i] = c.cell(e.result, t.point, t.language)
		}
	}
	return t.cells, verdictAt
}

func (c resultColumn) cell(r *model.Result, mark byte, lang *language.Language) workbook.Cell {
	if c.words != nil {
		return workbook.Cell{Text: text.Printer{Language: lang, System: r.Design.Units}.Say(c.words(r))}
	}
	if c.number == nil {
		return workbook.Cell{Text: c.text(r)}
	}
	n := c.number(r)
	if !n.Known {
		return workbook.Cell{}
	}
	return workbook.Cell{Text: sixDecimals(n.Value, mark), IsNumber: true}
}

// sixDecimals is finer than any figure is known. It goes by whole millionths, as printing floats
// would take a third of a run.
func sixDecimals(value float64, mark byte) string {
	const million, exactUpTo = 1_000_000, 1e15
	millionths := math.Round(value * million)
	if !(millionths >= 0 && millionths < exactUpTo) {
		return strings.Replace(strconv.FormatFloat(millionths/million, 'f', -1, 64), ".", string(mark), 1)
	}
	var buffer [24]byte
	digits := strconv.AppendInt(buffer[:0], int64(millionths)/million, 10)
	if fraction := int64(millionths) % million; fraction > 0 {
		point := len(digits)
		digits = bytes.TrimRight(strconv.AppendInt(digits, million+fraction, 10), "0")
		digits[point] = mark // in place of the million's 1
	}
	return string(digits)
}

// csvWriter writes in the input's own dialect.
type csvWriter struct {
	table
	dialect
	out   *csv.Writer
	texts []string
}

func newCSVWriter(out *bufio.Writer, l *list, lang *language.Language) *csvWriter {
	if l.marked {
		_, _ = out.WriteString(textfile.Mark) // out keeps an error until it is flushed
	}
	if l.declared {
		_, _ = out.WriteString("sep=" + string(l.separator) + "\n")
	}
	w := &csvWriter{table: newTable(l.header, lang), dialect: l.dialect, out: csv.NewWriter(out)} // which uses out as its own buffer
	if l.decimalComma {
		w.point = ','
	}
	w.out.Comma = rune(l.separator)
	for _, title := range w.titles(l.header) {
		w.texts = append(w.texts, plaintext.SpreadsheetCell(title))
	}
	_ = w.out.Write(w.texts)
	return w
}

func (w *csvWriter) write(e *entry) error {
	cells, verdictAt := w.row(e)
	w.texts = w.texts[:0]
	for i, cell := range cells {
		text := cell.Text
		switch {
		case cell.IsNumber && w.decimalComma && i < verdictAt:
			text = strings.Replace(text, ".", ",", 1)
		case cell.IsNumber || text == "":
		case w.ascii && i >= verdictAt: // a spreadsheet would garble °C in a file without a mark
			text = plaintext.SpreadsheetCell(plaintext.ASCII(text))
		default:
			text = plaintext.SpreadsheetCell(text)
		}
		w.texts = append(w.texts, text)
	}
	return w.out.Write(w.texts)
}

func (w *csvWriter) close() error {
	w.out.Flush()
	return w.out.Error()
}
