package cli

import (
	"embed"
	"os"
	"strings"
	"testing"

	"pitchline/ui/internal/lists/workbook"
)

func TestBatchReadsTheColumnsThatPeopleKeep(t *testing.T) {
	t.Chdir(t.TempDir())
	const titles, drive = "belt;z1;z2;center;rpm;", "\nisync-t5;20;40;150;1450;"
	for list, want := range map[string]string{
		titles + "kW" + drive + "15":                       `"verdict":"fail"`,
		titles + "Belt width;power" + drive + "10;0,9":     `"width_mm":10,`,
		titles + "Temp [°C];power" + drive + "120;0,1":     `"rule":"temperature"`,
		titles + "Length;power" + drive + "500;0,1":        `"belt_length_mm":500,`,
		titles + "Nameplate [kW];duty" + drive + "15;none": `--column`,
		// 20 × 5 mm × 1450 rpm is 2.4167 m/s.
		"Maschine;Riemen;Zähne 1;Zähne 2;Achsabstand;Drehzahl [1/min];kW\nPumpe;16 T5/455;20;40;150;1.450;0,37": `"belt_speed_m_s":2.41`,
	} {
		writeFile(t, "a.csv", list)
		if o := run(t, "batch a.csv --json"); !strings.Contains(o.out, want) {
			t.Errorf("%s: no %s in\n%s%s", list, want, o.out, o.err)
		}
	}
}

//go:embed testdata/lists
var releasedLists embed.FS

func TestARatedListIsEditedAndRatedAgain(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "fresh.csv", "belt,width,z1,z2,center,rpm,power,duty\nisync-t5,16,20,40,150,1450,0.4,heavy\n")
	want := run(t, "batch fresh.csv").want(t, exitFails).out
	for _, name := range []string{"rated-once.csv", "rated-twice.csv"} { // by the first release
		rated, err := releasedLists.ReadFile("testdata/lists/" + name)
		must(t, err)
		writeFile(t, name, strings.Replace(string(rated), ",steady,pass,", ",heavy,pass,", 1))
		if got := run(t, "batch", name).want(t, exitFails, "Replaced").out; got != want {
			t.Errorf("%s:\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestBatchWritesAndReadsWorkbooks(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "a.csv", "name;belt;z1;z2;center;rpm;kW\n=1+1;elaflex-at10;25;25;625;1.200;1,125\nb;elaflex-at10;25;25;625;1200;1,5\n")
	run(t, "batch a.csv -o a.xlsx").want(t, exitOK)
	file, err := os.Open("a.xlsx")
	must(t, err)
	defer func() { _ = file.Close() }()
	sheet, err := workbook.Open(file, "")
	must(t, err)
	sheet.Next()
	if row, _ := sheet.Next(); row.Cells[0].Text != "=1+1" || row.Cells[5] != (workbook.Cell{Text: "1200", IsNumber: true}) || row.Cells[7].Text != "pass" {
		t.Error(row)
	}
	run(t, "batch a.xlsx --sheet Drives --json").want(t, exitOK, `"force_n":225,`) // 1.125 kW at 5 m/s
	run(t, "batch a.xlsx --sheet Other").want(t, exitUnusable, "Drives")
	run(t, "batch a.csv --sheet Drives").want(t, exitUnusable, "not a workbook")
	run(t, "batch a.xlsx -o ./a.xlsx").want(t, exitUnusable, "the list itself")
	run(t, "batch a.csv -o a.xls").want(t, exitUnusable, ".xlsx")
	run(t, "batch a.csv -o b.xlsx --json").want(t, exitUnusable, "--json")
	writeFile(t, "old.xls", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")
	run(t, "batch old.xls").want(t, exitUnusable, ".xlsx")
}
