package cli

import (
	"encoding/csv"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const orderedDrive = "--belt isync-at10 --width 25 --rpm 1450 --power 1.5 --z1 20 --z2 60 --center 230 "

// designFiles saves a drive for each change to orderedDrive, named A, B and so on.
func designFiles(t *testing.T, changes ...string) (files []string) {
	for i, change := range changes {
		name := string(rune('A' + i))
		files = append(files, filepath.Join(t.TempDir(), name+".toml"))
		run(t, "export "+orderedDrive+change, "--name", name, "-o", files[i])
	}
	return files
}

// wantRows takes each row as its quantity, designation and designs.
func wantRows(t *testing.T, order outcome, want ...string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(order.out)).ReadAll()
	must(t, err)
	var got []string
	for _, row := range rows[1:] {
		got = append(got, strings.TrimSpace(row[1]+" × "+row[3]+": "+row[10]))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	return rows[1:]
}

func TestAnOrderSumsLikePartsAndKeepsAFailingDrivesApart(t *testing.T) {
	files := designFiles(t, "", "--power 1", "--shaft1 19", "--temperature 150")
	order := run(t, "export --format csv -o -", files...).want(t, exitFails, "D: This drive FAILS")
	rows := wantRows(t, order, "3 × U 880 AT10 / 25: A, B, C", "1 × U 880 AT10 / 25: D",
		"2 × 40 AT10 / 20-2: A, B", "3 × 40 AT10 / 60-0: A, B, C", "1 × 40 AT10 / 20-2: C", "1 × 40 AT10 / 20-2: D", "1 × 40 AT10 / 60-0: D")
	for _, row := range rows {
		if strings.Contains(row[5], "do not order") != (row[10] == "D") {
			t.Error(row)
		}
	}
}

func TestADriveWithNoLoadIsNamedAndOrderedApart(t *testing.T) {
	order := run(t, "export --format csv -o -", designFiles(t, "", "--power none")...).want(t, 0, "B: no load")
	wantRows(t, order, "1 × U 880 AT10 / 25: A", "1 × U 880 AT10 / 25: B",
		"1 × 40 AT10 / 20-2: A", "1 × 40 AT10 / 60-0: A", "1 × 40 AT10 / 20-2: B", "1 × 40 AT10 / 60-0: B")
}

func TestTheBeltThatMoreDrivesUseIsTheOneToShare(t *testing.T) {
	said := run(t, "export --format csv -o -", designFiles(t, "", "--center 238", "--power 1")...).err
	if strings.Count(said, "could") != 1 || !strings.Contains(said, "B could take the belt of A") {
		t.Error(said)
	}
}

func TestLikePulleysOfOneDriveShareARow(t *testing.T) {
	layout := "export --format csv -o - --kind layout --belt elaflex-at10 --width 25 --rpm 500 --power 1"
	var wheels []string
	for _, place := range []string{"x=0 y=0", "x=400 y=0", "x=400 y=300", "x=0 y=300"} {
		wheels = append(wheels, "--wheel", place+" teeth=30")
	}
	rows := wantRows(t, run(t, layout, wheels...).want(t, 0), "1 × ELA-flex SD AT10, 25 mm wide, 1700 mm (170 teeth), steel cord:", "4 × 40 AT10 / 30-2:")
	if pulleys := rows[1]; pulleys[0] != "Wheel 1, Wheel 2, Wheel 3, Wheel 4" || strings.Contains(pulleys[9], "at x") {
		t.Error(pulleys)
	}
}

func TestAnOrderSaysWhereASmallChangeSavesASparePart(t *testing.T) {
	for change, want := range map[string]string{
		"--center 238":                 "B could take the belt of A, U 880 AT10 / 25",
		"--z1 21 --z2 40 --center 400": "B could share a pulley with A, on 20 and 40 teeth",
		"":                             "", "--center 300": "", "--z1 22 --z2 40 --center 400": "", "--center 238 --temperature 150": "",
	} {
		said := run(t, "export --format csv -o -", designFiles(t, "", change)...).err
		if !strings.Contains(said, want) || want == "" && strings.Contains(said, "could") {
			t.Errorf("%s: %s", change, said)
		}
	}
}

func TestAnOrderIsAPDFOrAListAndNeedsEveryFile(t *testing.T) {
	files := designFiles(t, "", "")
	pages := func(files ...string) int {
		return strings.Count(run(t, "export --format pdf -o -", files...).out, "<</Type /Page\n")
	}
	if sheet, order := pages(files[0]), pages(files...); sheet == 0 || order != 1+2*sheet {
		t.Errorf("the order has %d pages, and each drive's sheet %d", order, sheet)
	}
	run(t, "export --format pdf -o - --customer 工場", files...).want(t, 0, "B: the PDF's font lacks")
	run(t, "export --format xlsx -o -", files...).want(t, 0, "xl/worksheets/sheet1.xml")
	run(t, "export --format dxf -o -", files...).want(t, exitUnusable, "dxf holds one drive")
	run(t, "export --format csv -o -", files[0], "lost.toml").want(t, exitUnusable, "lost.toml")
	run(t, "export --format csv -o - --cord aramid --width 0", files...).want(t, exitUnusable, "A.toml", "width")
	run(t, "export --format csv -o -", slices.Repeat(files[:1], 200)...).want(t, 0, "Belt,200,")
	run(t, "export --format csv -o -", slices.Repeat(files[:1], 201)...).want(t, exitUnusable, "up to 200")
}
