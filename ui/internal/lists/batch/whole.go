package batch

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"regexp"
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/lists/workbook"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/textfile"
)

// wholeList is a list that is held in memory, as its rows refer to one another.
type wholeList struct {
	dialect
	rows    []record
	columns []workbook.Column // of a workbook
}

const mostWholeRows, mostWholeBytes = 100_000, 50 << 20

var errTooLong = text.Error("has more than 100,000 rows or 50 MB; split it")

func readWhole(source io.Reader, options Options) (*wholeList, error) {
	buffered := bufio.NewReader(source)
	switch {
	case IsWorkbook(buffered):
		return readWholeSheet(buffered, options)
	case options.Sheet != "":
		return nil, errNoSheets
	}
	return readWholeText(buffered)
}

func readWholeSheet(source io.Reader, options Options) (*wholeList, error) {
	sheet, err := workbook.Open(source, options.Sheet)
	if err != nil {
		return nil, err
	}
	defer func() { _ = sheet.Close() }() // it was only read
	if names := sheet.SheetNames(); options.Sheet == "" && len(names) > 1 {
		options.Tell(text.New("Only sheet {name} is read. Name another with --sheet.", quoted(names[0])))
	}
	l := &wholeList{dialect: dialect{separator: ',', marked: true}}
	err = l.fill(&sheetRows{sheet: sheet})
	for i := range l.width() {
		l.columns = append(l.columns, sheet.Column(i))
	}
	return l, err
}

func readWholeText(source io.Reader) (*wholeList, error) {
	decoded, _, err := textfile.NewReader(source)
	if err != nil {
		return nil, err
	}
	content, err := io.ReadAll(io.LimitReader(decoded, mostWholeBytes+1))
	if err != nil {
		return nil, err
	}
	if len(content) > mostWholeBytes {
		return nil, errTooLong
	}
	l := &wholeList{dialect: dialect{separator: separatorOf(content), marked: true}}
	declared := separatorLine.FindSubmatch(content)
	if l.declared = declared != nil; l.declared {
		l.separator = declared[1][0]
	}
	rows := newSplitter(bytes.NewReader(content), cmp.Or(l.separator, '\n'))
	if l.separator = cmp.Or(l.separator, ','); l.declared {
		rows.next()
	}
	return l, l.fill(rows)
}

var commaBetweenCells = regexp.MustCompile(`\D,|,\D`)

// separatorOf takes the one that parts most of the first rows, or 0 for a single column. The comma of T2,5 parts nothing.
func separatorOf(content []byte) (best byte) {
	most := 0
	for _, separator := range []byte(";\t|,") {
		rows, parted := take(newSplitter(bytes.NewReader(content), separator), mostTitleRows), 0
		for _, row := range rows {
			if len(row.cells) > 1 {
				parted++
			}
		}
		if parted > most && 2*parted > len(rows) && (separator != ',' || commaBetweenCells.Match(content)) {
			best, most = separator, parted
		}
	}
	return best
}

func (l *wholeList) fill(rows records) error {
	if l.rows = take(rows, mostWholeRows+1); len(l.rows) > mostWholeRows {
		return errTooLong
	}
	for _, row := range l.rows {
		if row.err != nil {
			return onLine(row.line, row.err)
		}
	}
	return rows.err()
}

func (l *wholeList) width() (width int) {
	for _, row := range l.rows {
		width = max(width, len(row.cells))
	}
	return width
}

// outputRow is a row of the list with the cells that are added behind it.
type outputRow struct {
	record
	added []workbook.Cell
	tone  workbook.Tone // of the first of these
}

func (r *outputRow) laidOut(width int) workbook.Row {
	row := workbook.Row{Cells: make([]workbook.Cell, width, width+len(r.added))}
	for i, cell := range r.cells {
		row.Cells[i].Text = cell
	}
	if r.sheet != nil {
		copy(row.Cells, r.sheet.Cells)
		row.IsHidden = r.sheet.IsHidden
	}
	row.Cells = append(row.Cells, r.added...)
	return row
}

// writeWorkbook takes the first row for the titles.
func (l *wholeList) writeWorkbook(target io.Writer, sheetName string, width int, rows []outputRow) error {
	book, err := workbook.NewWriterLike(target, sheetName, rows[0].laidOut(width), l.columns)
	if err != nil {
		return err
	}
	for _, row := range rows[1:] {
		if err := book.AddRow(row.laidOut(width), row.tone, width); err != nil {
			return err
		}
	}
	return book.Close()
}

func (l *wholeList) writeCSV(target io.Writer, width int, rows []outputRow) error {
	out, encoder := l.top(), csvEncoder{dialect: l.dialect}
	for _, row := range rows {
		for _, cell := range row.laidOut(width).Cells {
			out = encoder.appendField(out, plaintext.SpreadsheetCell(cell.Text))
		}
		out[len(out)-1] = '\n'
	}
	_, err := target.Write(out)
	return err
}

// filled counts the cells that hold anything.
func (r record) filled() (count int) {
	for _, cell := range r.cells {
		if strings.TrimSpace(cell) != "" {
			count++
		}
	}
	return count
}
