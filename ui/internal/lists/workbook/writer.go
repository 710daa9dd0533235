package workbook

import (
	"archive/zip"
	"cmp"
	"compress/flate"
	"fmt"
	"io"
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
	widths    []int
	rows      int
	pending   []byte
}

// NewWriter starts a sheet whose first row, the titles, is frozen and has filters. Its columns
// are wide enough for the titles, and for any rows that are known beforehand; Add writes those.
func NewWriter(w io.Writer, sheetName string, titles []string, known ...[]Cell) (*Writer, error) {
	widths := columnWidths(titles, known)
	writer := &Writer{files: zip.NewWriter(w), sheetName: sheetName, widths: widths}
	writer.files.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, 2) })
	// Programs know a workbook by its first parts, so the sheet must not come first.
	err := cmp.Or(writer.addPart("[Content_Types].xml", contentTypes), writer.addPart("_rels/.rels", packageLinks),
		writer.addPart("xl/_rels/workbook.xml.rels", indexLinks), writer.addPart("xl/styles.xml", styleSheet()))
	if err != nil {
		return nil, err
	}
	if writer.sheet, err = writer.files.Create(sheetPart); err != nil {
		return nil, err
	}
	writer.pending = beforeRows(widths)
	header := make([]Cell, len(titles))
	for i, title := range titles {
		header[i].Text = title
	}
	return writer, writer.addRow(header, func(int) int { return headerStyle })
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
	return w.addRow(cells, func(at int) int {
		if at != toneAt {
			return 0
		}
		return int(tone)
	})
}

func (w *Writer) addRow(cells []Cell, styleAt func(int) int) error {
	if w.rows == sheetRows || len(cells) > sheetColumns {
		return text.Error("a workbook holds {rows} rows of {columns} columns at most; write CSV instead", text.Terms{
			"rows": text.Count(sheetRows), "columns": text.Count(sheetColumns),
		})
	}
	w.rows++
	row := fmt.Appendf(w.pending, `<row r="%d">`, w.rows)
	for at, cell := range cells {
		if len(cell.Text) > cellLetters && utf8.RuneCountInString(cell.Text) > cellLetters {
			return text.Error("row {row}: a workbook's cell holds {count} letters at most; write CSV instead", text.Terms{
				"row": text.Count(w.rows), "count": text.Count(cellLetters),
			})
		}
		row = appendCell(row, cell, styleAt(at))
	}
	row = append(row, "</row>"...)
	w.pending = row[:0]
	_, err := w.sheet.Write(row)
	return err
}

// Close completes the workbook. It leaves the underlying writer open.
func (w *Writer) Close() error {
	_, err := io.WriteString(w.sheet, afterRows(len(w.widths), w.rows))
	return cmp.Or(err, w.addPart(indexPart, indexOfSheet(w.sheetName, len(w.widths), w.rows)), w.files.Close())
}

func appendCell(row []byte, cell Cell, style int) []byte {
	row = append(row, "<c"...)
	if style != 0 {
		row = append(strconv.AppendInt(append(row, ` s="`...), int64(style), 10), '"')
	}
	switch {
	case cell.Text == "":
		return append(row, "/>"...)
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
	return ok && !strings.ContainsAny(text, "xX_")
}

func appendEscaped(row []byte, text string) []byte {
	for at, letter := range text {
		switch {
		case letter == '<' || letter == '>' || letter == '&' || letter == '\r':
			row = fmt.Appendf(row, "&#%d;", letter)
		case letter < ' ' && letter != '\n' && letter != '\t', letter == 0xFFFE, letter == 0xFFFF,
			letter == '_' && escapedLetter.MatchString(text[at:min(at+7, len(text))]):
			row = fmt.Appendf(row, "_x%04X_", letter)
		default:
			row = utf8.AppendRune(row, letter)
		}
	}
	return row
}
