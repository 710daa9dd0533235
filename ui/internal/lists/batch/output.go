package batch

import (
	"bufio"
	"encoding/json"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/lists/workbook"
	"pitchline/ui/internal/output/report"
)

// Format is the form of the output.
type Format int

// The formats.
const (
	CSV Format = iota
	JSON
	Workbook
)

// rowWriter takes encoded rows in their order.
type rowWriter interface {
	newEncoder() encoder
	write(*entry) error
	close() error
}

// encoder leaves a row's output in its entry, where it holds until reset. Several work at once.
type encoder interface {
	encode(*entry)
	reset()
}

func newWriter(target io.Writer, l *list, options Options) (rowWriter, error) {
	const buffer = 64 << 10
	switch options.Format {
	case Workbook:
		return newWorkbookWriter(target, l, options.Language)
	case JSON:
		return lineWriter{bufio.NewWriterSize(target, buffer), func() encoder { return &jsonEncoder{} }}, nil
	}
	return newCSVWriter(bufio.NewWriterSize(target, buffer), l, options.Language), nil
}

// lineWriter writes a format that is text.
type lineWriter struct {
	out     *bufio.Writer
	encoder func() encoder
}

func (w lineWriter) newEncoder() encoder { return w.encoder() }

func (w lineWriter) write(e *entry) error {
	_, err := w.out.Write(e.encoded)
	return err
}

func (w lineWriter) close() error { return w.out.Flush() }

// lines holds the text of a chunk's rows.
type lines struct{ buffer []byte }

func (l *lines) reset() { l.buffer = l.buffer[:0] }

// keep gives an entry what was appended to the buffer.
func (l *lines) keep(e *entry, longer []byte) { e.encoded, l.buffer = longer[len(l.buffer):], longer }

type jsonEncoder struct{ lines }

func (j *jsonEncoder) encode(e *entry) {
	if e.role != driveRow {
		return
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
	start, _ := json.Marshal(origin) // texts and a number always encode
	line := j.buffer
	line = append(line, start...)
	if e.problem == nil {
		line = append(append(line[:len(line)-1], ','), report.JSON(e.result)[1:]...)
	}
	j.keep(e, append(line, '\n'))
}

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

// wordsOf gives a row with the figures of its result left empty. The cells hold until the next call.
func (t *table) wordsOf(e *entry) (cells []workbook.Cell, verdictAt int) {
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
			switch {
			case c.prose != nil:
				results[i].Text = text.Printer{Language: t.language, System: e.result.Design.Units}.Say(c.prose(e.result))
			case c.text != nil:
				results[i].Text = c.text(e.result)
			}
		}
	}
	return t.cells, verdictAt
}

func sixDecimals(value float64, mark byte) string {
	var buffer [24]byte
	return string(appendSixDecimals(buffer[:0], value, mark))
}

// appendSixDecimals is finer than any figure is known. It goes by whole millionths, as printing
// floats would take a third of a run.
func appendSixDecimals(digits []byte, value float64, mark byte) []byte {
	const million, exactUpTo = 1_000_000, 1e15
	millionths := math.Round(value * million)
	if !(millionths >= 0 && millionths < exactUpTo) {
		return append(digits, strings.Replace(strconv.FormatFloat(millionths/million, 'f', -1, 64), ".", string(mark), 1)...)
	}
	digits = strconv.AppendInt(digits, int64(millionths)/million, 10)
	if fraction := uint32(int64(millionths) % million); fraction > 0 {
		digit := func(place uint32) byte { return '0' + byte(fraction/place%10) }
		digits = append(digits, mark, digit(1e5), digit(1e4), digit(1e3), digit(100), digit(10), digit(1))
		for digits[len(digits)-1] == '0' {
			digits = digits[:len(digits)-1]
		}
	}
	return digits
}
