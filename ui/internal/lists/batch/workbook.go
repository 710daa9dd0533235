package batch

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/lists/workbook"
	"pitchline/ui/internal/wording"
)

// sheetRows gives the rows that were read ahead, and then the rest of the sheet, if it has one.
type sheetRows struct {
	ahead  []record
	sheet  *workbook.Reader
	titles record // the header's last row
}

func (s *sheetRows) next() (r record, more bool) {
	if len(s.ahead) > 0 {
		r, s.ahead = s.ahead[0], s.ahead[1:]
		return r, true
	}
	for s.sheet != nil {
		row, more := s.sheet.Next()
		if !more {
			break
		}
		r = record{line: row.Number, cells: make([]string, len(row.Cells)), sheet: &row}
		for i, cell := range row.Cells {
			r.cells[i] = cell.Text
		}
		if !r.isEmpty() {
			return r, true
		}
	}
	return record{}, false
}

func (s *sheetRows) err() error { return s.sheet.Err() }

func openWorkbook(source io.Reader, options Options) (*list, error) {
	const sniffedRows = 1000
	sheet, err := workbook.Open(source, options.Sheet)
	if err != nil {
		return nil, err
	}
	if names := sheet.SheetNames(); options.Sheet == "" && len(names) > 1 {
		options.Tell(text.New("Only sheet {name} is rated. Name another with --sheet: {others}", text.Terms{
			"name": quoted(names[0]), "others": text.Verbatim(fmt.Sprintf("%q", names[1:])),
		}))
	}
	rows := &sheetRows{sheet: sheet}
	l := &list{records: rows, isHidden: sheet.IsHidden, mappings: options.Columns, close: func() { _ = sheet.Close() }} // it was only read
	head := take(rows, sniffedRows)
	found := findHeading(head[:min(len(head), mostTitleRows+1)], options.Columns)
	// A sheet's rows end at their last cell, so remarks may stand right of the header.
	for _, row := range head[found.rows:] {
		found.columns = append(found.columns, make([]column, max(len(row.cells)-len(found.columns), 0))...)
	}
	err = sheet.Err()
	if err == nil {
		err = l.start(found)
	}
	if err != nil {
		l.close()
		return nil, err
	}
	rows.titles, rows.ahead = head[found.rows-1], head[found.rows:]
	points, commas := countMarks(&sheetRows{ahead: rows.ahead}, found.columns)
	ascii := !slices.ContainsFunc(head, func(r record) bool { return !isASCII(strings.Join(r.cells, "")) })
	l.dialect = dialect{separator: ',', mark: markOf(points, commas, 0), ascii: ascii, marked: !ascii}
	return l, nil
}

var tones = map[wording.Outcome]workbook.Tone{
	wording.Passed: workbook.Good, wording.Warned: workbook.Caution, wording.Failed: workbook.Bad, wording.Unloaded: workbook.Neutral,
}

type workbookWriter struct {
	book  *workbook.Writer
	blank workbookEncoder
}

func newWorkbookWriter(target io.Writer, l *list, lang *language.Language) (*workbookWriter, error) {
	w := &workbookWriter{blank: workbookEncoder{table: newTable(l.header, lang), mark: l.mark}}
	var header workbook.Row
	for _, title := range w.blank.titles(l.header) {
		header.Cells = append(header.Cells, workbook.Cell{Text: title})
	}
	var columns []workbook.Column
	if rows, ok := l.records.(*sheetRows); ok {
		header.IsHidden = rows.titles.sheet.IsHidden
		keepTitles(header.Cells, rows.titles, l.header)
		for _, i := range l.header.kept {
			columns = append(columns, rows.sheet.Column(i))
		}
	}
	var err error
	w.book, err = workbook.NewWriterLike(target, "Drives", header, columns)
	return w, err
}

// keepTitles gives a title such as a year its type and format back, unless it was joined from two rows.
func keepTitles(titles []workbook.Cell, row record, h *header) {
	for at, i := range h.kept {
		if cell := row.stored(i); cell.Text == titles[at].Text {
			titles[at] = cell
		}
	}
}

func (w *workbookWriter) newEncoder() encoder { return new(w.blank) }

func (w *workbookWriter) write(e *entry) error {
	tone := workbook.Plain
	switch {
	case e.problem != nil:
		tone = workbook.Bad
	case e.role == driveRow:
		tone = tones[e.outcome]
	}
	row := workbook.Row{Cells: e.sheetCells, IsHidden: e.sheet != nil && e.sheet.IsHidden}
	return w.book.AddRow(row, tone, len(e.sheetCells)-len(resultColumns))
}

func (w *workbookWriter) close() error { return w.book.Close() }

type workbookEncoder struct {
	table
	mark decimalMark
	rows []workbook.Cell // of a chunk
}

func (w *workbookEncoder) reset() { w.rows = w.rows[:0] }

func (w *workbookEncoder) encode(e *entry) {
	cells, verdictAt := w.wordsOf(e)
	for i, c := range resultColumns {
		if e.result == nil || c.number == nil {
			continue
		}
		if n := c.number(e.result); n.Known {
			cells[verdictAt+i] = workbook.Cell{Text: sixDecimals(n.Value, w.point), IsNumber: true}
		}
	}
	switch {
	case e.role == headerRow:
		keepTitles(cells, e.record, e.header)
	case e.sheet != nil:
		for at, i := range e.header.kept {
			cells[at] = e.stored(i)
		}
	case e.role == driveRow:
		for at, i := range e.header.kept {
			if m := e.header.meanings[e.design.Kind][i]; m.input != nil {
				cells[at] = w.asNumber(cells[at], m.input)
			}
		}
	}
	w.rows = append(w.rows, cells...)
	e.sheetCells = w.rows[len(w.rows)-len(cells):]
}

// asNumber makes a number of an input in a text list, unless it is a code such as 050 or has two readings.
func (w *workbookEncoder) asNumber(cell workbook.Cell, in *model.Input[model.Design]) workbook.Cell {
	text, err := w.mark.resolve(strings.TrimSpace(cell.Text), in, false)
	text = strings.Replace(text, ",", ".", 1)
	whole, fraction, hasMark := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	isCode := len(whole) > 1 && whole[0] == '0'
	if err != nil || in.Key == model.KeyBelt || isCode || whole == "" || hasMark && fraction == "" || strings.Trim(whole+fraction, "0123456789") != "" {
		return cell
	}
	return workbook.Cell{Text: text, IsNumber: true}
}
