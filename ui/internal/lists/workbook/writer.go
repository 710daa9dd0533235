package workbook

import (
	"archive/zip"
	"cmp"
	"compress/flate"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"pitchline/model/text"
)

// The most that Excel holds.
const (
	sheetRows    = 1 << 20
	sheetColumns = 1 << 14
	cellLetters  = 1<<15 - 1
)

// Writer streams rows into a workbook of one sheet. It holds no file, so it may be abandoned.
type Writer struct {
	files     *zip.Writer
	sheet     io.Writer
	sheetName string
	columns   int
	rows      int
	pending   []byte
	formatted []style
	styleIDs  map[style]int
	date1904  bool // as in the workbook that the cells are from
}

// NewWriter starts a sheet whose first row, the titles, is frozen and has filters. Its columns
// are wide enough for the titles, and for any rows that are known beforehand; Add writes those.
func NewWriter(w io.Writer, sheetName string, titles []string, known ...[]Cell) (*Writer, error) {
	const widestCell = 80
	header, columns := Row{Cells: make([]Cell, len(titles))}, make([]Column, len(titles))
	for i, title := range titles {
		header.Cells[i].Text = title
		for _, row := range known {
			columns[i].width = max(columns[i].width, float64(min(utf8.RuneCountInString(row[i].Text)+2, widestCell)))
		}
	}
	return NewWriterLike(w, sheetName, header, columns)
}

// NewWriterLike is NewWriter for titles and columns that were read, and that keep their look. The columns may be fewer.
func NewWriterLike(w io.Writer, sheetName string, titles Row, like []Column) (*Writer, error) {
	columns := make([]Column, len(titles.Cells))
	copy(columns, like)
	for i, title := range titles.Cells {
		columns[i].width = max(columns[i].width, widthFor(title.Text))
	}
	writer := &Writer{files: zip.NewWriter(w), sheetName: sheetName, columns: len(columns), styleIDs: map[style]int{}}
	writer.files.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, 2) })
	// Programs know a workbook by its first parts, so the sheet must not come first.
	err := cmp.Or(writer.addPart("[Content_Types].xml", contentTypes), writer.addPart("_rels/.rels", packageLinks),
		writer.addPart("xl/_rels/workbook.xml.rels", indexLinks))
	if err != nil {
		return nil, err
	}
	if writer.sheet, err = writer.files.Create(sheetPart); err != nil {
		return nil, err
	}
	writer.pending = beforeRows(columns)
	return writer, writer.addRow(titles, func(int) int { return headerStyle })
}

func (w *Writer) addPart(name, xml string) error {
	part, err := w.files.Create(name)
	if err == nil {
		_, err = io.WriteString(part, declaration+xml)
	}
	return err
}

// Add writes a row and colours its cell at toneAt, counted from 0. Text never becomes a formula.
func (w *Writer) Add(cells []Cell, tone Tone, toneAt int) error {
	return w.AddRow(Row{Cells: cells}, tone, toneAt)
}

// AddRow is Add for a row that may be hidden. Its Number does not count.
func (w *Writer) AddRow(row Row, tone Tone, toneAt int) error {
	return w.addRow(row, func(at int) int {
		if at != toneAt {
			return 0
		}
		return int(tone)
	})
}

func (w *Writer) addRow(r Row, styleAt func(int) int) error {
	if w.rows == sheetRows || len(r.Cells) > sheetColumns {
		return text.Error("a workbook holds {rows} rows of {columns} columns at most; write CSV instead", text.Terms{
			"rows": text.Count(sheetRows), "columns": text.Count(sheetColumns),
		})
	}
	w.rows++
	row := fmt.Appendf(w.pending, `<row r="%d"`, w.rows)
	if r.IsHidden {
		row = append(row, ` hidden="1"`...)
	}
	row = append(row, '>')
	for at, cell := range r.Cells {
		if len(cell.Text) > cellLetters && utf8.RuneCountInString(cell.Text) > cellLetters {
			return text.Error("row {row}: a workbook's cell holds {count} letters at most; write CSV instead", text.Terms{
				"row": text.Count(w.rows), "count": text.Count(cellLetters),
			})
		}
		row = appendCell(row, cell, w.styleID(style{styleAt(at), cell.stored.format}))
	}
	row = append(row, "</row>"...)
	w.pending = row[:0]
	_, err := w.sheet.Write(row)
	return err
}

func (w *Writer) styleID(s style) int {
	if s.format == nil {
		return s.base
	}
	if w.styleIDs[s] == 0 {
		w.formatted, w.date1904 = append(w.formatted, s), s.format.date1904
		w.styleIDs[s] = headerStyle + len(w.formatted)
	}
	return w.styleIDs[s]
}

// Close completes the workbook. It leaves the underlying writer open.
func (w *Writer) Close() error {
	_, err := io.WriteString(w.sheet, afterRows(w.columns, w.rows))
	return cmp.Or(err, w.addPart("xl/styles.xml", styleSheet(w.formatted)),
		w.addPart(indexPart, indexOfSheet(w.sheetName, w.columns, w.rows, w.date1904)), w.files.Close())
}

func appendCell(row []byte, cell Cell, style int) []byte {
	row = append(row, "<c"...)
	if style != 0 {
		row = append(strconv.AppendInt(append(row, ` s="`...), int64(style), 10), '"')
	}
	switch {
	case cell.Text == "":
		return append(row, "/>"...)
	case cell.stored.value != "":
		row = append(append(append(row, ` t="`...), cell.stored.kind...), `"><v>`...)
		return append(appendEscaped(row, cell.stored.value), "</v></c>"...)
	case cell.IsNumber && isDecimal(cell.Text):
		return append(append(append(row, "><v>"...), cell.Text...), "</v></c>"...)
	case strings.TrimSpace(cell.Text) != cell.Text || strings.Contains(cell.Text, "\n"):
		row = append(row, ` t="inlineStr"><is><t xml:space="preserve">`...)
	default:
		row = append(row, ` t="inlineStr"><is><t>`...)
	}
	return append(appendEscaped(row, cell.Text), "</t></is></c>"...)
}

func isDecimal(text string) bool {
	_, ok := finite(text)
	return ok
}

// escapeStart lacks the closing underscore, which the next letter's own escape could supply.
var escapeStart = regexp.MustCompile(`^_x[0-9A-Fa-f]{4}`)

func appendEscaped(row []byte, text string) []byte {
	for at, letter := range text {
		switch {
		case letter == '<' || letter == '>' || letter == '&' || letter == '\r':
			row = fmt.Appendf(row, "&#%d;", letter)
		case letter < ' ' && letter != '\n' && letter != '\t', letter == 0xFFFE, letter == 0xFFFF,
			letter == '_' && escapeStart.MatchString(text[at:]):
			row = fmt.Appendf(row, "_x%04X_", letter)
		default:
			row = utf8.AppendRune(row, letter)
		}
	}
	return row
}
