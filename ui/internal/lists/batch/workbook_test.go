package batch

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"pitchline/ui/internal/lists/workbook"
)

// orPanic is for setting a test up, and for excelize, which reads what is written here.
func orPanic[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func bookFile(name string) string { return string(orPanic(os.ReadFile("testdata/" + name + ".xlsx"))) }

func ratedBook(book string, format Format) string {
	out, _, _, _, err := rateAs(book, Options{Format: format})
	return orPanic(out, err)
}

// ratedColumn gives the cells under a title of the CSV output.
func ratedColumn(book, title string) (cells []string) {
	rows := orPanic(csv.NewReader(strings.NewReader(strings.TrimPrefix(ratedBook(book, CSV), "\ufeff"))).ReadAll())
	for _, row := range rows[1:] {
		cells = append(cells, row[slices.Index(rows[0], title)])
	}
	return cells
}

func TestAWorkbooksCellsAreReadAsTheyAreSeen(t *testing.T) {
	for _, c := range []struct{ file, title, want string }{
		{"inline-with-value", "Power", "2|2|2|2"},
		{"inline-with-value", "z2", "60|60|6|60"},
		{"workbook2", "Belt", "isync-at10"},
		{"cdata", "Belt", "isync-at10"},
		{"no-shared-strings-part", "Belt", "isync-at10"},
		{"chart-first", "Belt", "isync-at10"},
		{"hours", "hours", "16|16 h|24 h"},
		{"hours", "Run time", "12012 h|24 h|0 h"},
		{"formats", "Power", "2.2 kW|2.2 hp|2.2 kW|2.2 hp|2.2|2.2 kW|2|2|2|2|3 PS|3 PS|2200 W"},
		{"zero-padded", "Material", "00004711"},
		{"long-number", "Part no", "4711000012345678|0004711"},
		{"long-number", "Date", "2024-03-01|"},
		{"long-number", "Share", "95 %|"},
	} {
		if got := strings.Join(ratedColumn(bookFile(c.file), c.title), "|"); got != c.want {
			t.Errorf("%s, %s: got %q, want %q", c.file, c.title, got, c.want)
		}
	}
}

func TestEscapedLettersComeOutAsThemselves(t *testing.T) {
	book := orPanic(excelize.OpenReader(strings.NewReader(ratedBook(bookFile("surrogates"), Workbook))))
	if got := orPanic(book.GetCellValue("Drives", "G2")); got != "ok 😀 \u0096 \u0085" {
		t.Errorf("got %q", got)
	}
}

func TestAChartIsNotNamedAsASheet(t *testing.T) {
	if _, _, _, remarks, err := rateAs(bookFile("chart-first"), Options{}); err != nil || strings.Contains(remarks, "Chart1") {
		t.Error(err, remarks)
	}
}

func TestDatesAndWhatIsHiddenAreKnown(t *testing.T) {
	rowsOf := func(file string) ([]record, *workbook.Reader) {
		sheet := orPanic(workbook.Open(strings.NewReader(bookFile(file)), ""))
		return take(&sheetRows{sheet: sheet}, 4), sheet
	}
	if rows, _ := rowsOf("date-under-power"); !rows[1].stored(7).IsDate || rows[1].cell(7) != "2026-05-01" || rows[3].stored(7).IsDate {
		t.Errorf("the powers are %+v and %+v", rows[1].stored(7), rows[3].stored(7))
	}
	if rows, _ := rowsOf("hidden-row"); rows[1].sheet.IsHidden || !rows[2].sheet.IsHidden || rows[3].sheet.IsHidden {
		t.Error("row 3 alone is hidden")
	}
	if _, sheet := rowsOf("hidden-column"); sheet.IsHidden(6) || !sheet.IsHidden(7) || sheet.IsHidden(8) {
		t.Error("column H alone is hidden")
	}
}

// cellFacts is what excelize knows of a cell of the first sheet. Shared and inline text are the same to a user.
func cellFacts(book *excelize.File, column, row int) string {
	sheet, name := book.GetSheetName(0), orPanic(excelize.CoordinatesToCellName(column, row))
	facts := fmt.Sprintf("%s: row visible %t, column visible %t", name,
		orPanic(book.GetRowVisible(sheet, row)), orPanic(book.GetColVisible(sheet, orPanic(excelize.ColumnNumberToName(column)))))
	value := orPanic(book.GetCellValue(sheet, name, excelize.Options{RawCellValue: true}))
	if value == "" {
		return facts
	}
	kind := orPanic(book.GetCellType(sheet, name))
	switch kind {
	case excelize.CellTypeUnset:
		kind = excelize.CellTypeNumber
	case excelize.CellTypeSharedString:
		kind = excelize.CellTypeInlineString
	}
	style := orPanic(book.GetStyle(orPanic(book.GetCellStyle(sheet, name))))
	format := strconv.Itoa(style.NumFmt)
	if style.CustomNumFmt != nil {
		format = *style.CustomNumFmt
	}
	return fmt.Sprintf("%s, type %d, value %q, format %s, shown %q", facts, kind, value, format, orPanic(book.GetCellValue(sheet, name)))
}

func changedCells(list string) (changes []string) {
	before := orPanic(excelize.OpenReader(strings.NewReader(list)))
	after := orPanic(excelize.OpenReader(strings.NewReader(ratedBook(list, Workbook))))
	rows := orPanic(before.GetRows(before.GetSheetName(0)))
	for row := range rows {
		for column := range rows[0] {
			if was, is := cellFacts(before, column+1, row+1), cellFacts(after, column+1, row+1); was != is {
				changes = append(changes, "\nwas "+was+"\n is "+is)
			}
		}
	}
	return changes
}

func TestCellsKeepTheirTypeAndLook(t *testing.T) {
	for _, file := range strings.Fields("zero-padded long-number hidden-row hidden-column hours formats date-under-power") {
		if changes := changedCells(bookFile(file)); changes != nil {
			t.Error(file, changes)
		}
	}
}

func randomBook(t *rapid.T) string {
	const sheet = "Sheet1"
	book := excelize.NewFile()
	orPanic(0, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(rapid.Bool().Draw(t, "1904"))}))
	styles := []int{0}
	for _, id := range []int{2, 9, 14, 20, 46, 49} {
		styles = append(styles, orPanic(book.NewStyle(&excelize.Style{NumFmt: id})))
	}
	for _, code := range []string{`00000000`, `0.0\ [$PS]`, `dd.mm.yyyy`, `[h]:mm`, `0.0,`, `"<&>"0;[Red]-0`, `0.00" kW"`} {
		styles = append(styles, orPanic(book.NewStyle(&excelize.Style{CustomNumFmt: &code})))
	}
	anyValue := rapid.OneOf(rapid.Int64Range(-9, 1e16).AsAny(), rapid.Float64Range(0, 1e5).AsAny(), rapid.Bool().AsAny(),
		rapid.StringMatching(`[ 0-9=<&.,ä株😀\n]{0,8}`).AsAny())
	rows := [][]any{{"belt", "z1", "z2", "center", "rpm", "power", "Asset", "Remark", 2024}}
	for range rapid.IntRange(1, 4).Draw(t, "drives") {
		power := rapid.SampledFrom([]any{2, 1.125, "2", "1,5", "2 kW", true}).Draw(t, "power")
		rows = append(rows, []any{"isync-at10", 20, "60", 230, 1450, power, anyValue.Draw(t, "asset"), anyValue.Draw(t, "remark"), anyValue.Draw(t, "year")})
	}
	isVisible := rapid.SampledFrom([]bool{true, true, true, false})
	for i, row := range rows {
		orPanic(0, book.SetSheetRow(sheet, fmt.Sprint("A", i+1), &row))
		orPanic(0, book.SetRowVisible(sheet, i+1, isVisible.Draw(t, "row visible")))
		for _, column := range "FGHI" {
			name := fmt.Sprintf("%c%d", column, i+1)
			orPanic(0, book.SetCellStyle(sheet, name, name, rapid.SampledFrom(styles).Draw(t, name)))
		}
	}
	for _, column := range "FGHI" {
		orPanic(0, book.SetColVisible(sheet, string(column), isVisible.Draw(t, "column visible")))
	}
	return orPanic(book.WriteToBuffer()).String()
}

func TestRatingLeavesEveryCellOfTheUsersOwnAsItWas(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		if changes := changedCells(randomBook(t)); changes != nil {
			t.Fatal(changes)
		}
	})
}

// The target is 15 s. BenchmarkBatchWorkbook in package cli measures the memory, whose target is 200 MB.
func BenchmarkHundredThousandRowWorkbook(b *testing.B) {
	const drives = 100_000
	var list bytes.Buffer
	book := orPanic(workbook.NewWriter(&list, "Plant", strings.Fields("name belt z1 z2 center rpm power")))
	for i := range drives {
		cells := []workbook.Cell{{Text: fmt.Sprint("M", i)}, {Text: []string{"isync-t5", "isync-at10", "elaflex-at10"}[i%3]}}
		for _, number := range []int{16 + i%15, 30 + i%41, 200 + i%301, 1450, 1 + i%4} {
			cells = append(cells, workbook.Cell{Text: strconv.Itoa(number), IsNumber: true})
		}
		orPanic(0, book.Add(cells, workbook.Plain, 0))
	}
	orPanic(0, book.Close())
	options := quietOptions()
	options.Format = Workbook
	b.ReportAllocs()
	for b.Loop() {
		if tally := orPanic(Rate(b.Context(), bytes.NewReader(list.Bytes()), io.Discard, options)); tally.Rows != drives {
			b.Fatal(tally)
		}
	}
}
