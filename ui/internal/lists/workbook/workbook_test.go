package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io"
	"os"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func textCell(s string) Cell { return Cell{Text: s} }
func number(s string) Cell   { return Cell{Text: s, IsNumber: true} }

func rowsOf(content []byte, sheet string) (rows []Row, err error) {
	r, err := Open(bytes.NewReader(content), sheet)
	if err != nil {
		return nil, err
	}
	for row, ok := r.Next(); ok; row, ok = r.Next() {
		rows = append(rows, row)
	}
	return rows, cmp.Or(r.Err(), r.Close())
}

func TestReadsWhatOtherProgramsWrite(t *testing.T) {
	none := textCell(Uncalculated)
	for file, formulas := range map[string][]Cell{
		"openpyxl":    {textCell("Pump"), none, none, none, none},
		"libreoffice": {textCell("Pump"), number("2900"), textCell("#DIV/0!"), {}, textCell("T5")},
	} {
		want := []Row{
			{1, []Cell{textCell("Motor"), textCell("Motor"), textCell("Zähne & <Riemen>")}},
			{
				3, []Cell{
					textCell("Pump"), number("1450"), number("0.37"), textCell("050"), textCell("1.1250 kW"),
					textCell("95 %"), textCell("2024-03-01"), number("0.0000001"),
				},
			},
			{4, formulas},
		}
		if got := must(rowsOf(must(os.ReadFile("testdata/"+file+".xlsx")), "")); !reflect.DeepEqual(got, want) {
			t.Errorf("%s:\n got %v\nwant %v", file, got, want)
		}
	}
}

func TestUnitsInNumberFormats(t *testing.T) {
	for code, want := range map[string]string{
		`General`: "1500", `0.00E+00`: "1500", `#,##0.00\ "€"`: "1500", `# ?/?`: "1500", `@`: "1500", `0.0_);[Red]\(0.0\)`: "1500",
		`General" mm"`: "1500 mm", `0\ \h\p`: "1500 hp", `0.0,"kW"`: "1.5 kW", `#,##0" 1/min"`: "1500 1/min", `0\"`: `1500 "`,
		`[$-407]d/\ mmm`: "1904-02-08",
	} {
		if got := formatOf(code).cell("1500", false).Text; got != want {
			t.Errorf("%s: got %q, want %q", code, got, want)
		}
	}
}

// withSheet is a workbook with a hand-written sheet that claims to have a size.
func withSheet(sheet string, size uint64) []byte {
	var out bytes.Buffer
	w := Writer{files: zip.NewWriter(&out)}
	err := cmp.Or(w.addPart("_rels/.rels", packageLinks), w.addPart("xl/_rels/workbook.xml.rels", indexLinks), w.addPart(indexPart, indexOfSheet("S", 1, 1)),
		w.addPart("xl/styles.xml", styleSheet()))
	header := &zip.FileHeader{Name: sheetPart, CompressedSize64: uint64(len(sheet)), UncompressedSize64: cmp.Or(size, uint64(len(sheet)))}
	must(io.WriteString(must(w.files.CreateRaw(header)), sheet))
	err = cmp.Or(err, w.files.Close())
	return must(out.Bytes(), err)
}

// Japanese Excel stores how a word is read in rPh elements, which the cell does not show.
func TestPhoneticGuidesAreNoPartOfACellsText(t *testing.T) {
	const sheet = `<sheetData><row r="1">` +
		`<c t="inlineStr"><is><r><t>搬送</t></r><r><t>機 3</t></r><rPh sb="0" eb="2"><t>ハンソウ</t></rPh><rPh sb="2" eb="3"><t>キ</t></rPh></is></c>` +
		`<c t="inlineStr"><is><t>T5</t></is></c></row></sheetData>`
	want := []Row{{1, []Cell{textCell("搬送機 3"), textCell("T5")}}}
	if got := must(rowsOf(withSheet(sheet, 0), "")); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	good := must(os.ReadFile("testdata/openpyxl.xlsx"))
	for _, c := range []struct {
		content     []byte
		sheet, want string
	}{
		{good, "Pumps", `it has "Old", "Drives"`},
		{good[:len(good)/2], "", "damaged"},
		{[]byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), "", ".xls workbook, or one encrypted"},
		{[]byte(zipMark + strings.Repeat("\x00", 26) + openDocumentMark), "", ".ods"},
		{[]byte("belt;z1"), "", "not a workbook"},
		{append([]byte(zipMark), make([]byte, largestFile)...), "", "larger than 50 MB"},
		{withSheet("<worksheet/>", 1<<30), "", "more than 600 MB"},
		{withSheet("<sheetData><row><c><v>1</v></c></row>", 0), "", "damaged"},
		{withSheet(`<sheetData><row><c t="s"><v>7</v></c></row></sheetData>`, 0), "", "text is missing"},
	} {
		if _, err := rowsOf(c.content, c.sheet); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestWrittenCellsReadBackAndTextIsNoFormula(t *testing.T) {
	cells := []Cell{textCell("=1+1"), number("0.37"), {}, textCell(" a<&>\r\n\x1b _x0041_ 株"), textCell("050")}
	var out bytes.Buffer
	w := must(NewWriter(&out, "Rated list", []string{"a", "b", "c", "d", "e"}))
	if err := cmp.Or(w.Add(cells, Bad, 4), w.Close()); err != nil {
		t.Fatal(err)
	}
	if got := must(rowsOf(out.Bytes(), "rated list")); len(got) != 2 || !reflect.DeepEqual(got[1], Row{2, cells}) {
		t.Errorf("got %v", got)
	}
	book := must(excelize.OpenReader(&out))
	if formula := must(book.GetCellFormula("Rated list", "A2")); formula != "" {
		t.Errorf("text became the formula %s", formula)
	}
	if panes := must(book.GetPanes("Rated list")); !panes.Freeze || panes.YSplit != 1 {
		t.Errorf("the header is not frozen: %v", panes)
	}
	if filter := book.GetDefinedName(); len(filter) != 1 || !strings.HasSuffix(filter[0].RefersTo, "$A$1:$E$2") {
		t.Errorf("the filter is %v", filter)
	}
	style := book.Styles.CellXfs.Xf[must(book.GetCellStyle("Rated list", "E2"))]
	if fill := book.Styles.Fills.Fill[*style.FillID].PatternFill.FgColor.RGB; fill != "FFFFC7CE" {
		t.Errorf("the verdict's colour is %v", fill)
	}
}

func BenchmarkHundredThousandRowsOutAndIn(b *testing.B) {
	for b.Loop() {
		var out bytes.Buffer
		w := must(NewWriter(&out, "S", make([]string, 60)))
		cells := make([]Cell, 60)
		for row := range 100_000 {
			for i := range cells {
				cells[i] = Cell{Text: strconv.Itoa(row * (i + 1) % 9973), IsNumber: i%4 != 0}
			}
			must(0, w.Add(cells, Good, 3))
		}
		must(0, w.Close())
		r, rows := must(Open(&out, "")), 0
		for _, ok := r.Next(); ok; _, ok = r.Next() {
			rows++
		}
		if rows != 100_000 {
			b.Fatal(rows, r.Err())
		}
	}
}
