package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func writeFile(t testing.TB, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestAFileACodeAndFlagsGiveTheSameResult(t *testing.T) {
	t.Chdir(t.TempDir())
	want := run(t, "check --json"+brokenAT5).want(t, exitFails).out
	run(t, "export -o a.toml"+brokenAT5).want(t, exitFails)
	code := strings.TrimSpace(run(t, "export a.toml --format code -o -").out)
	for _, source := range []string{"a.toml", code} {
		run(t, "check --json", source).want(t, exitFails, want)
		run(t, "check --z1 20 --z2 60 --idler back:60", source).want(t, exitOK)
	}
	run(t, "check", code[:len(code)-1]).want(t, exitUnusable, "checksum")
	run(t, "chekc").want(t, exitUnusable, `the command "check"`)
	run(t, "export a.toml -o a.doc").want(t, exitUnusable, "pdf, dxf")
	run(t, "export a.toml -o absent/a.pdf").want(t, exitUnusable, "cannot write absent/a.pdf")
}

func TestAFlagForTheCentresOverridesTheFilesBelt(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "a.toml", "belt = 'elaflex-at10'\nz1 = 25\nz2 = 25\nbelt_teeth = 100")
	run(t, "check a.toml --center 625 --json").want(t, exitOK, `"belt_length_mm":1500`)
}

func TestTheExitCodeOfABatchIsTheWorstRows(t *testing.T) {
	t.Chdir(t.TempDir())
	list := "belt,z1,z2,center\n"
	for code, z1 := range []string{"20", "8", "x"} {
		list += "isync-t5," + z1 + ",40,150\n"
		writeFile(t, "a.csv", list)
		run(t, "batch a.csv -o b.csv").want(t, code)
	}
	if rated, _ := os.ReadFile("b.csv"); strings.Count(string(rated), "\n") != 4 {
		t.Errorf("%s", rated)
	}
	run(t, "batch a.csv -o a.csv").want(t, exitUnusable, "the list itself")
}

func TestAnExportedSheetLoadsOnceItsIDIsChanged(t *testing.T) {
	home := t.TempDir()
	path, sheet := filepath.Join(home, "config/pitchline/catalog/mine.toml"), run(t, "catalog export isync-t5").want(t, exitOK).out
	writeFile(t, path, sheet)
	runIn(home, "catalog", "list").want(t, exitOK, "mine.toml takes the place of the built-in sheet", "(own)")
	runIn(home, "catalog", "check", path).want(t, exitOK, "takes the place of the built-in")

	sheet = strings.Replace(sheet, `"isync-t5"`, `"mine"`, 1)
	writeFile(t, path, "\ufeff"+strings.ReplaceAll(sheet, "\n", "\r\n"))
	runIn(home, append(strings.Fields("find --power 1 --rpm 1450 --ratio 2 --center 200 --catalog"), path)...).want(t, exitOK, "mine", "(own)")
	run(t, "check --belt mine --z1 20 --z2 40 --center 150").want(t, exitUnusable, `no belt "mine"`)

	writeFile(t, path, strings.Replace(sheet, "min_idler_back", "# min_idler_back", 1))
	runIn(home, "catalog", "check", path).want(t, exitUnusable, "line ", "min_idler_back")
}
