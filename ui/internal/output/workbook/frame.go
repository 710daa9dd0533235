package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io/fs"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"pitchline/model/text"
)

const sheetPart = "xl/worksheets/sheet1.xml"

// Tone is the colour of a verdict.
type Tone int

// The tones: none, green, amber, red and grey.
const (
	Plain Tone = iota
	Good
	Caution
	Bad
	Neutral
)

var toneColours = map[Tone]struct{ text, fill string }{
	Good: {"006100", "C6EFCE"}, Caution: {"7F4F00", "FFEB9C"}, Bad: {"9C0006", "FFC7CE"}, Neutral: {"404040", "E7E6E6"},
}

// frame is a workbook but for its rows.
type frame struct {
	parts                 *zip.Reader
	beforeRows, afterRows []byte
	headerStyle           int
	toneStyles            [Neutral + 1]int
}

func newFrame(sheet string, widths []int, rows int) (f frame, err error) {
	book := excelize.NewFile()
	defer func() { err = cmp.Or(err, book.Close()) }()
	if err := cmp.Or(layOut(book, sheet, widths, rows), f.addStyles(book)); err != nil {
		return f, err
	}
	packed, err := book.WriteToBuffer()
	if err != nil {
		return f, err
	}
	f.parts, err = zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
	if err != nil {
		return f, err
	}
	empty, err := fs.ReadFile(f.parts, sheetPart)
	before, _, opens := bytes.Cut(empty, []byte("<sheetData>"))
	_, after, closes := bytes.Cut(empty, []byte("</sheetData>"))
	if !opens || !closes {
		return f, cmp.Or(err, text.Error("the workbook has no place for rows"))
	}
	// The size is not known before the rows are written, and some readers trust a wrong one.
	f.beforeRows, f.afterRows = bytes.Replace(before, []byte(`<dimension ref="A1"></dimension>`), nil, 1), after
	return f, nil
}

// columnWidths are in letters.
func columnWidths(titles []string, rows [][]Cell) []int {
	const narrowest, widestTitle, widestCell, filterButton = 14, 40, 80, 4
	widths := make([]int, len(titles))
	for i, title := range titles {
		widths[i] = min(max(utf8.RuneCountInString(title)+filterButton, narrowest), widestTitle)
		for _, row := range rows {
			widths[i] = max(widths[i], min(utf8.RuneCountInString(row[i].Text)+2, widestCell))
		}
	}
	return widths
}

func layOut(book *excelize.File, sheet string, widths []int, rows int) error {
	corner, err := excelize.CoordinatesToCellName(max(len(widths), 1), rows)
	err = cmp.Or(err,
		book.SetDocProps(&excelize.DocProperties{Creator: "Pitchline"}),
		book.SetSheetName("Sheet1", sheet),
		book.SetPanes(sheet, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}),
		book.AutoFilter(sheet, "A1:"+corner, nil))
	for i, width := range widths {
		column, errName := excelize.ColumnNumberToName(i + 1)
		err = cmp.Or(err, errName, book.SetColWidth(sheet, column, column, float64(width)))
	}
	return err
}

func (f *frame) addStyles(book *excelize.File) (err error) {
	f.headerStyle, err = book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11}})
	for tone := Good; tone <= Neutral && err == nil; tone++ {
		f.toneStyles[tone], err = book.NewStyle(&excelize.Style{
			Font: &excelize.Font{Color: toneColours[tone].text, Family: "Calibri", Size: 11},
			Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{toneColours[tone].fill}},
		})
	}
	return err
}
