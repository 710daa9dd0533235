package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"hash/crc32"
	"html"
	"io"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func textCell(s string) Cell { return Cell{Text: s} }
func number(s string) Cell   { return Cell{Text: s, IsNumber: true} }
func date(s string) Cell     { return Cell{Text: s, IsDate: true} }

// rowsOf leaves out how the cells are stored.
func rowsOf(content []byte, sheet string) (rows []Row, err error) {
	r, err := Open(bytes.NewReader(content), sheet)
	if err != nil {
		return nil, err
	}
	for row, ok := r.Next(); ok; row, ok = r.Next() {
		for i := range row.Cells {
			row.Cells[i].stored = stored{}
		}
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
			{Number: 1, Cells: []Cell{textCell("Motor"), textCell("Motor"), textCell("Zähne & <Riemen>")}},
			{
				Number: 3, Cells: []Cell{
					textCell("Pump"), number("1450"), number("0.37"), textCell("050"), textCell("1.1250 kW"),
					textCell("95 %"), date("2024-03-01"), number("0.0000001"),
				},
			},
			{Number: 4, Cells: formulas},
		}
		if got := must(rowsOf(must(os.ReadFile("testdata/"+file+".xlsx")), "")); !reflect.DeepEqual(got, want) {
			t.Errorf("%s:\n got %v\nwant %v", file, got, want)
		}
	}
}

func TestANumberIsReadAsItsFormatShowsIt(t *testing.T) {
	for _, c := range []struct {
		code, value string
		want        Cell
	}{
		{`General`, "1.1000000000000001", number("1.1")},
		{`General`, "4.711000012345678E+15", number("4711000012345678")},
		{`0`, "12345678901234567891", number("12345678901234567891")},
		{`0.00E+00`, "1500", number("1500")},
		{`#,##0.00\ "€"`, "1500", number("1500")},
		{`#,##0\ [$€-407]`, "1500", number("1500")},
		{`# ?/?`, "1.5", number("1.5")},
		{`@`, "1500", number("1500")},
		{`0.0_);[Red]\(0.0\)`, "-15", number("-15")},
		{`General" mm"`, "1500", textCell("1500 mm")},
		{`0\ \h\p`, "1500", textCell("1500 hp")},
		{`#,##0" 1/min"`, "1500", textCell("1500 1/min")},
		{`0\"`, "15", textCell(`15 "`)},
		{`0.0\ [$hp-409]`, "3", textCell("3 hp")},
		{`"hp "0.0`, "3", textCell("3 hp")},
		{`"a="0`, "230", number("230")},
		{`"Ø "0`, "64", textCell("Ø 64")},
		{`0.0,"kW"`, "1500", textCell("1.5 kW")},
		{`0.0,`, "1500", number("1.5")},
		{`0,.0`, "1500", number("1.5")},
		{`#,##0.0,,`, "1500000", number("1.5")},
		{`[>=1000]0.0," kW";0" W"`, "1500", textCell("1.5 kW")},
		{`[>=1000]0.0," kW";0" W"`, "750", textCell("750 W")},
		{`0.0%`, "0.15", textCell("15 %")},
		{`%0`, "0.15", textCell("15 %")},
		{`0" %"`, "15", textCell("15 %")},
		{`00000000`, "4711", number("00004711")},
		{`000\-000`, "4711", textCell("004-711")},
		{`"M-"000`, "7", textCell("M-007")},
		{`[h]:mm`, "0.6666666666666666", textCell("16 h")},
		{`[mm]:ss`, "0.0625", textCell("1.5 h")},
		{`h:mm`, "0.75", date("18:00:00")},
		{`[$-407]d/\ mmm`, "1500", date("1904-02-08")},
		{`d.m.yy`, "1", date("1900-01-01")},
	} {
		value, _ := finite(c.value)
		if got := numberCell(value, c.value, newFormat(firstCustomFormat, c.code, false)); got != c.want {
			t.Errorf("%s as %s: got %+v, want %+v", c.value, c.code, got, c.want)
		}
	}
}

// strictBook has the namespaces of a strict workbook, and no part in its usual place. Its sheet may claim a size.
func strictBook(sheet, code string, size uint64) []byte {
	const strict = "http://purl.oclc.org/ooxml/officeDocument/relationships"
	link := func(kind, target string) string {
		return `<Relationship Id="` + kind + `" Type="` + strict + "/" + kind + `" Target="` + target + `"/>`
	}
	var out bytes.Buffer
	w := Writer{files: zip.NewWriter(&out)}
	for _, part := range [][2]string{
		{"_rels/.rels", openLinks + link("officeDocument", "/a/book.xml") + "</Relationships>"},
		{"a/_rels/book.xml.rels", openLinks + link("worksheet", "../my%20sheet.xml") + link("styles", "s.xml") + link("sharedStrings", "t.xml") + "</Relationships>"},
		{"a/book.xml", `<workbook xmlns:r="` + strict + `"><workbookPr date1904="1"/><sheets><sheet name="S" r:id="worksheet"/></sheets></workbook>`},
		{"a/t.xml", `<sst><si/><si><t>shared</t></si></sst>`},
		{"a/s.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="` + html.EscapeString(code) + `"/></numFmts>` +
			`<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="46"/><xf numFmtId="9"/></cellXfs></styleSheet>`},
	} {
		must(0, w.addPart(part[0], part[1]))
	}
	header := &zip.FileHeader{
		Name: "my sheet.xml", CRC32: crc32.ChecksumIEEE([]byte(sheet)),
		CompressedSize64: uint64(len(sheet)), UncompressedSize64: cmp.Or(size, uint64(len(sheet))),
	}
	must(io.WriteString(must(w.files.CreateRaw(header)), sheet))
	must(0, w.files.Close())
	return out.Bytes()
}

func withSheet(content string) []byte { return strictBook("<worksheet>"+content+"</worksheet>", "", 0) }

func inRow(cells string) string { return "<sheetData><row>" + cells + "</row></sheetData>" }

var kindsOfCell = map[string]Cell{
	`<c t="s"><v> 1 </v></c>`:                            textCell("shared"),
	`<c t="inlineStr"><is><t>2</t></is><v>2</v></c>`:     textCell("2"),
	`<c><v>1<!-- <v>7</v> -->5</v></c>`:                  number("15"),
	`<x:c xmlns:x="x" x:t="s" a='>'><x:v>1</x:v></x:c>`:  number("1"),
	`<c t="b"><v>1</v></c>`:                              textCell("true"),
	`<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`:              textCell("#DIV/0!"),
	`<c t="d" s="2"><v>2024-03-01T00:00:00Z</v></c>`:     date("2024-03-01"),
	`<c t="d" s="3"><v>16:30:00</v></c>`:                 textCell("16.5 h"),
	`<c s="2"><v>366</v></c>`:                            date("1905-01-01"),
	`<c s="3"><v>1</v></c>`:                              textCell("24 h"),
	`<c s="4"><v>0.15</v></c>`:                           textCell("15 %"),
	`<c t="str"><v>_xD83D__xDE00_ _x005F_x0041_</v></c>`: textCell("😀 _x0041_"),
	// Japanese Excel stores how a word is read in rPh elements, which the cell does not show.
	`<c t="inlineStr"><is><r><t>搬送</t></r><r><t>機 3</t></r><rPh sb="0" eb="2"><t>ハンソウ</t></rPh></is></c>`: textCell("搬送機 3"),
}

// copyOf writes the rows of a workbook again, below empty titles.
func copyOf(content []byte) ([]byte, error) {
	r, err := Open(bytes.NewReader(content), "")
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	w := must(NewWriter(&out, "S", nil))
	for row, ok := r.Next(); ok; row, ok = r.Next() {
		err = cmp.Or(err, w.AddRow(row, Plain, 0))
	}
	err = cmp.Or(err, r.Err(), w.Close())
	return out.Bytes(), err
}

func TestEveryKindOfCellIsReadAndWrittenAgain(t *testing.T) {
	for cell, want := range kindsOfCell {
		book := withSheet(inRow(cell))
		for _, content := range [][]byte{book, must(copyOf(book))} {
			if got := must(rowsOf(content, "")); len(got) != 1 || !slices.Equal(got[0].Cells, []Cell{want}) {
				t.Errorf("%s: got %+v, want %+v", cell, got, want)
			}
		}
	}
}

func TestASheetMayBeInUTF16(t *testing.T) {
	sheet := `<?xml version="1.0" encoding="UTF-16"?><worksheet>` + inRow(`<c t="str"><v>Zähne</v></c>`) +
		`<mergeCells><mergeCell ref="A1:B1"/></mergeCells></worksheet>`
	wide := must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sheet))
	if got := must(rowsOf(strictBook(wide, "", 0), "")); !slices.Equal(got[0].Cells, []Cell{textCell("Zähne"), textCell("Zähne")}) {
		t.Errorf("got %v", got)
	}
}

const hiddenParts = `<sheetFormatPr defaultColWidth="0"/><cols><col min="1" max="1" width="9"/><col min="2" max="3" width="9" hidden="true"/>` +
	`<col min="4" max="4" width="0"/><col min="5" max="5" hidden="0"/></cols><sheetData>` +
	`<row ht="15" hidden="false"><c><v>1</v></c></row><row hidden="1"><c><v>1</v></c></row><row ht="0"><c><v>1</v></c></row></sheetData>`

func TestWhatHasNoSizeIsHiddenToo(t *testing.T) {
	r := must(Open(bytes.NewReader(withSheet(hiddenParts)), ""))
	for i, want := range []bool{false, true, true} {
		if row, _ := r.Next(); row.IsHidden != want {
			t.Errorf("row %d is hidden: %t", i+1, row.IsHidden)
		}
	}
	for i, want := range []bool{false, true, true, true, false, true} {
		if r.IsHidden(i) != want {
			t.Errorf("column %d is hidden: %t", i+1, !want)
		}
	}
}

// FuzzWorkbook varies a sheet and a format inside a sound archive, since few changed archives pass their checksums.
func FuzzWorkbook(f *testing.F) {
	f.Add(hiddenParts+`<mergeCells><mergeCell ref="A1:B2"/></mergeCells>`, "")
	for _, code := range []string{`[>=1000]0.0," kW";0\ [$W-407]`, `"M-"000\-00`, `[h]:mm`, `d.m.yy`, `0%`} {
		f.Add(inRow(`<c s="1" r="B1"><v>4711</v></c>`), code)
	}
	for cell := range kindsOfCell {
		f.Add(inRow(cell), "")
	}
	f.Fuzz(func(t *testing.T, sheet, code string) {
		book := strictBook("<worksheet>"+sheet+"</worksheet>", code, 0)
		written, err := copyOf(book)
		if err != nil {
			return
		}
		first, second := must(rowsOf(book, "")), must(rowsOf(written, ""))
		if !slices.EqualFunc(first, second, func(a, b Row) bool { return a.IsHidden == b.IsHidden && slices.Equal(a.Cells, b.Cells) }) {
			t.Errorf("read %+v, and from its copy %+v", first, second)
		}
	})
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
		{strictBook("<worksheet/>", "", 1<<30), "", "more than 600 MB"},
		{withSheet("<sheetData><row><c><v>1</v></c></row>"), "", "damaged"},
		{withSheet(`<sheetData><row><c t="s"><v>7</v></c></row></sheetData>`), "", "text is missing"},
		{withSheet(inRow("<c><v>" + strings.Repeat("1", 2<<20) + "</v></c>")), "", "too long"},
		{withSheet(inRow("<c><is>" + strings.Repeat("<t>"+strings.Repeat("a", 1<<10)+"</t>", 2<<10) + "</is></c>")), "", "too long"},
		{withSheet(strings.Repeat("<a>", 1000)), "", "nested too deeply"},
		{withSheet(inRow(`<c r="XFD1"><v>1</v></c>`)), "", "columns"},
	} {
		if _, err := rowsOf(c.content, c.sheet); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func TestWrittenCellsReadBackAndTextIsNoFormula(t *testing.T) {
	cells := []Cell{textCell("=1+1"), number("0.37"), {}, textCell(" a<&>\r\n\x1b _x0041_ _x0041\x1b 株"), textCell("050")}
	var out bytes.Buffer
	w := must(NewWriter(&out, "Rated list", []string{"a", "b", "c", "d", "e"}))
	if err := cmp.Or(w.Add(cells, Bad, 4), w.Close()); err != nil {
		t.Fatal(err)
	}
	if got := must(rowsOf(out.Bytes(), "rated list")); len(got) != 2 || !reflect.DeepEqual(got[1], Row{Number: 2, Cells: cells}) {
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
