package cli

import (
	"encoding/csv"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"pitchline/catalog"

	"github.com/xuri/excelize/v2"
)

const spares = `Palletiser spares
Pos;Qty;Description;Bin
1;8;DIN 912 M8x20;A1
2;1;Zahnriemen 16 T5/455;A2
3;2;Pulley HTD 32-8M-20;A3
4;1;T5-455-16;A4
5;1;SYNCHROFLEX 16 T5/455;A5
6;1;Oil 20 L;A6
7;1;HTD 1200-8M-30;A7
8;1;Timing belt as drawing;A8
9;1;16 T5/456;A9
10;1;Motor 90L 4;=1+1
11;1;Timing belt 1200-8M-30 for pulley 3;B2
12;1;Clamp plate AT10 25;B4
13;1;1200-8MGT-30;B5
`

func listFile(t *testing.T, content string) string {
	path := filepath.Join(t.TempDir(), "list.csv")
	writeFile(t, path, content)
	return path
}

// byLine gives each row's cells by their titles.
func byLine(rows [][]string) map[string]map[string]string {
	lines := map[string]map[string]string{}
	for _, row := range rows[1:] {
		cells := map[string]string{}
		for i, cell := range row {
			cells[rows[0][i]] = cell
		}
		lines[cells["line"]] = cells
	}
	return lines
}

func identifiedList(t *testing.T, content string, separator rune, code int, flags ...string) map[string]map[string]string {
	t.Helper()
	out := run(t, "identify --list", append([]string{listFile(t, content)}, flags...)...).want(t, code).out
	reader := csv.NewReader(strings.NewReader(strings.TrimPrefix(out, "\ufeff")))
	reader.Comma = separator
	rows, err := reader.ReadAll()
	must(t, err)
	return byLine(rows)
}

func TestAListOfMarkingsNamesItsBeltsAndPassesTheRestThrough(t *testing.T) {
	lines := identifiedList(t, spares, ';', exitFails)
	for line, want := range map[string]string{ // status, same_belt and same_size
		"1": "//", "3": "//", "4": "matched/6/7", "5": "//", "6": "matched/4/7", "7": "matched//4, 6", "8": "//", "9": "matched/13/",
		"10": "unread//", "11": "unmatched//", "12": "//", "13": "matched/9/", "14": "//", "15": "matched//",
	} {
		if row := lines[line]; row == nil || row["status"]+"/"+row["same_belt"]+"/"+row["same_size"] != want {
			t.Errorf("line %s is %v, want %s", line, row, want)
		}
	}
	for _, c := range [][3]string{
		{"4", "read", "T5, 16 mm wide, 455 mm long"}, {"4", "matches", "U 455 T5 / 16"}, {"4", "Bin", "A2"}, {"12", "Bin", "'=1+1"},
		{"7", "replacements", "100 %: Mulco: BRECOFLEX 16 T5 / 455"}, {"11", "message", "U 460 T5 / 16"}, {"1", "Pos", "Palletiser spares"},
	} {
		if got := lines[c[0]][c[1]]; !strings.Contains(got, c[2]) {
			t.Errorf("line %s, %s: %q lacks %q", c[0], c[1], got, c[2])
		}
	}
}

func TestABeltIsToldFromThePartsAroundIt(t *testing.T) {
	statusOf := func(cell string) map[string]string {
		out := run(t, "identify --list", listFile(t, "Part;Bin\nGates 800-8MGT-30;A\n"+cell+";B\n")).out
		reader := csv.NewReader(strings.NewReader(out))
		reader.Comma = ';'
		rows, err := reader.ReadAll()
		must(t, err)
		return byLine(rows)["3"]
	}
	for _, belt := range []string{
		"Zahnriemen 16 T5/455 ohne Spannrolle", "Timing belt 800-8M-30 (motor pulley side)", "Idler belt 16 T5/455", "Belt for pulley P3, 16 T5/455",
		"Bando 800-8M-30", "AT10 25 mm open end", "Poly Chain GT2 8MGT-1280-21", "Gates Polychain 8M-1600-36", "Etiketten 16 T5/455",
	} {
		if statusOf(belt)["status"] == "" {
			t.Errorf("%q passes unnoticed", belt)
		}
	}
	for _, part := range []string{
		"Timing belt pulley 32-8M-20", "Zahnriemenscheibe 21 T5/20-2", "Puleggia per cinghia 16 T5/455", "Keilriemen SPZ 1000", "V-belt XPZ 1250",
		"3M 300 Tape 9mm", "Chain 08B-1 5m", "Schlauch 3x1,5 5M", "Zahnwelle T5 Z20 L=160", "Poly Chain sprocket 8MGT-25-12",
	} {
		if row := statusOf(part); row["status"] != "" {
			t.Errorf("%q is taken for a belt: %v", part, row)
		}
	}
	for _, same := range []string{"800-8MGT-30", "Timing belt 800-8MGT-30 for tensioner"} {
		if row := statusOf(same); row["same_belt"] != "2" {
			t.Error(row)
		}
	}
}

func TestEveryBeltOfTheCatalogIsNoticedInAList(t *testing.T) {
	list := "Part;Bin\n"
	for _, belt := range catalog.Builtin().Belts() {
		teeth, _ := belt.Lengths.AtLeast(40)
		list += fmt.Sprintf("%s, %g mm wide, %g mm long;A\n", belt.Name(), belt.Cords[0].Widths[0].MM, float64(teeth)*belt.Pitch)
	}
	if said := run(t, "identify --list", listFile(t, list)).err; !strings.HasSuffix(said, "no belt: 0\n") {
		t.Error(said)
	}
}

func TestAListOfOneColumnKeepsItsCommasAndItsFirstBelt(t *testing.T) {
	lines := identifiedList(t, "6 T2,5/200\nT2,5-200-6\n", ',', 0)
	if lines["1"]["same_belt"] != "2" || !strings.Contains(lines["1"]["read"], "T2.5, 6 mm wide, 200 mm long") {
		t.Error(lines)
	}
}

func TestTheColumnOfMarkingsAndTheMakerCanBeNamed(t *testing.T) {
	const list = "Old,New\n16 T5/455,300 L 100\n10 T5/455,\n"
	run(t, "identify --list", listFile(t, list)).want(t, 0, `from column "Old"`, `Column "New" has markings too`)
	lines := identifiedList(t, list, ',', 0, "--column", "New=belt", "--maker", "gates")
	if got := lines["2"]["matches"]; !strings.Contains(got, "300L100") || strings.Contains(got, "ELATECH") || lines["3"]["status"] != "" {
		t.Error(lines)
	}
}

func TestAWorkbookOfMarkingsKeepsItsNumbers(t *testing.T) {
	in, out, book := filepath.Join(t.TempDir(), "in.xlsx"), filepath.Join(t.TempDir(), "out.xlsx"), excelize.NewFile()
	must(t, book.SetSheetRow("Sheet1", "A1", &[]string{"Part", "Price", "Status"}))
	must(t, book.SetSheetRow("Sheet1", "A2", &[]string{"16 T5/455"}))
	must(t, book.SetCellFloat("Sheet1", "B2", 12.5, -1, 64))
	must(t, book.SaveAs(in))
	run(t, "identify --list", in, "-o", out).want(t, 0, "matched: 1")
	book, err := excelize.OpenFile(out)
	must(t, err)
	rows, err := book.GetRows("Belts")
	must(t, err)
	kind, err := book.GetCellType("Belts", "B2")
	must(t, err)
	if row := byLine(rows)["2"]; row["Price"] != "12.5" || row["result_status"] != "matched" || kind == excelize.CellTypeInlineString {
		t.Error(rows, kind)
	}
}

func TestAListOfMarkingsHasAtMost100000Rows(t *testing.T) {
	full := "16 T5/455\n" + strings.Repeat("nut\n", 99_999)
	run(t, "identify --list", listFile(t, full)).want(t, 0, "no belt: 99")
	run(t, "identify --list", listFile(t, full+"nut\n")).want(t, exitUnusable, "more than 100,000 rows")
}

func TestAListOfMarkingsRefusesWhatItCannotUse(t *testing.T) {
	list := listFile(t, spares)
	for flags, want := range map[string]string{
		"--width 16": "does not go with --list", "--json": "leave out --json", "--column Bin=power": `as "Header=belt"`, "--maker nobody": "maker",
		"--column Name=belt": "no column has that header", "-o " + list: "would replace the list itself", "--sheet One": "has no sheets",
	} {
		run(t, "identify --list "+list+" "+flags).want(t, exitUnusable, want)
	}
	run(t, "identify --list", listFile(t, "Part\nBearing 6205\n")).want(t, exitUnusable, "has no belt's marking")
	run(t, "identify --list", listFile(t, "")).want(t, exitUnusable, "has no belt's marking")
	run(t, "identify --list", listFile(t, "Part\n\"16 T5/455\nT5\n")).want(t, exitUnusable, "line 2")
	run(t, "identify T5 -o belts.csv").want(t, exitUnusable, "name one with --list")
}
