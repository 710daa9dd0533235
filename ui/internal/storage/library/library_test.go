package library

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/store"
)

const drive = "belt = \"isync-t5\"\nwidth = 16\nz1 = 20\nz2 = 40\nbelt_teeth = 91\nrpm = 900\n"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, folder, name, content string) {
	t.Helper()
	path := filepath.Join(folder, name)
	must(t, os.MkdirAll(filepath.Dir(path), 0o700))
	must(t, os.WriteFile(path, []byte(content), 0o600))
}

func libraryOf(t *testing.T, files map[string]string) *Library {
	folder := filepath.Join(t.TempDir(), "plant")
	for name, content := range files {
		write(t, folder, name, content)
	}
	l, err := At(folder, catalog.Builtin())
	must(t, err)
	return l
}

func scan(t *testing.T, l *Library) Index {
	t.Helper()
	index, err := l.Scan()
	must(t, err)
	return index
}

func wantTitles(t *testing.T, what string, index Index, want ...string) {
	t.Helper()
	var got []string
	for _, e := range index {
		got = append(got, e.Title())
	}
	if !slices.Equal(got, want) {
		t.Errorf("%s gives %q, want %q", what, got, want)
	}
}

func wantRefused(t *testing.T, l *Library, name string, texts ...string) {
	t.Helper()
	_, err := l.Resolve(nil, name)
	if err == nil {
		t.Fatalf("%q was opened", name)
	}
	for _, text := range texts {
		if !strings.Contains(err.Error(), text) {
			t.Errorf("%q: %q is not in %q", name, text, err)
		}
	}
	if strings.Contains(strings.ReplaceAll(err.Error(), name, ""), l.folder) {
		t.Errorf("%q names the server's folder", err)
	}
}

func TestASearchLooksAtEveryText(t *testing.T) {
	const other = "belt = \"isync-at10\"\nz1 = 20\nz2 = 60\ncenter = 230\nrpm = 1450\npower = 2\n"
	index := scan(t, libraryOf(t, map[string]string{
		"hall/a17.toml": drive + "name = \"Förderer West\"\ncustomer = \"Acme\"\nnotes = \"behind the oven\"\nmachine = \"fan\"\n",
		"other.toml":    other,
	}))
	for _, typed := range []string{
		"A17", "a17.toml", "hall/", "förderer", "foerderer", "Forderer", "west acme", "oven", "fan", "isync-t5", "16 T5/455", "16t5/455", "455",
	} {
		wantTitles(t, typed, index.Search(typed), "hall/a17")
	}
	wantTitles(t, "a profile", index.Search("AT 10"), "other")
	wantTitles(t, "the end of a length", index.Search("55"))
	wantTitles(t, "words of two designs", index.Search("oven at10"))
}

func TestTheLikeliestComeFirstAndNumbersCountUp(t *testing.T) {
	index := scan(t, libraryOf(t, map[string]string{
		"Fan 3.toml": drive + `notes = "by the pump"`, "a/Pump 31.toml": drive, "b/Pump 10.toml": drive, "b/Pump 3.toml": drive,
	}))
	wantTitles(t, "no filter", index.Search(" "), "a/Pump 31", "b/Pump 3", "b/Pump 10", "Fan 3")
	wantTitles(t, "pump 3", index.Search("pump 3"), "b/Pump 3", "a/Pump 31", "Fan 3")
}

func TestANameIsNeverGuessed(t *testing.T) {
	l := libraryOf(t, map[string]string{
		"pump.toml": drive, "hall/pump.toml": drive, "x.toml": drive + `name = "Mixer 31"`,
		"fan.toml": drive, "hall/f2.toml": `name = "Fan"`,
	})
	for name, path := range map[string]string{"hall/pump": "hall/pump.toml", "library:pump.toml": "pump.toml", "MIXER  31": "x.toml", "library:x": "x.toml"} {
		file, err := l.Resolve(nil, name)
		must(t, err)
		if note := (text.Printer{}).Say(file.Note); note != "Opened "+path+" from the library." || file.Name != "" || file.Design.Z2 != 40 {
			t.Errorf("%s: %s %+v", name, note, file)
		}
	}
	wantRefused(t, l, "pump", "2 designs", "library:hall/pump.toml", "library:pump.toml")
	wantRefused(t, l, "pump.toml", "2 designs")
	wantRefused(t, l, "fan", "2 designs", "cannot be opened")
	wantRefused(t, l, "Mixer 3", "no design is called", `"library:x.toml" (Mixer 31`)
	wantRefused(t, l, "library:", "no design is called")
}

func TestAnOwnDesignWinsAndSaysSo(t *testing.T) {
	l, folder := libraryOf(t, map[string]string{"pump.toml": drive}), t.TempDir()
	write(t, folder, "designs/pump.toml", drive+"power = 1")
	own := store.Confined(folder, 5)
	file, err := l.Resolve(own, "pump")
	must(t, err)
	if note := (text.Printer{}).Say(file.Note); !file.Design.Power.Known || !strings.Contains(note, "your own pump") ||
		!strings.Contains(note, "library:pump") {
		t.Error(note, file.Design)
	}
	if file, err := l.Resolve(own, "library:pump"); err != nil || file.Design.Power.Known {
		t.Error(err, file.Design)
	}
	must(t, os.RemoveAll(l.folder))
	if _, err := l.Resolve(own, "pump"); err != nil {
		t.Error("a missing library hides an own design:", err)
	}
	wantRefused(t, l, "pump", "the library cannot be read")
}

func TestABrokenFileIsNamedAndHidesNoOther(t *testing.T) {
	l := libraryOf(t, map[string]string{
		"good.TOML": drive, "typo.toml": drive + "powr = 1", "half.toml": `belt = "isync-t5"`, "huge.toml": drive + strings.Repeat("#", 1<<20),
		".git/old.toml": drive, ".hidden.toml": drive, "sheet.pdf": "%PDF",
	})
	wantTitles(t, "all", scan(t, l), "good", "half", "huge", "typo")
	wantTitles(t, "broken", scan(t, l).Broken(), "half", "huge", "typo")
	wantRefused(t, l, "typo", "library:typo.toml: line 7")
	wantRefused(t, l, "huge", "larger than 1 MB")
	wantRefused(t, l, "library:.git/old.toml", "no design is called")
}

func TestChangesShowInTheNextScan(t *testing.T) {
	l := libraryOf(t, map[string]string{"old.toml": drive + `name = "one"`, "gone.toml": drive, "fresh.toml": drive + `name = "six"`})
	yesterday := time.Now().Add(-24 * time.Hour)
	must(t, os.Chtimes(filepath.Join(l.folder, "old.toml"), yesterday, yesterday))
	fresh := filepath.Join(l.folder, "fresh.toml")
	tick := time.Now().Add(time.Hour) // a clock that has not moved on between two changes
	must(t, os.Chtimes(fresh, tick, tick))
	wantTitles(t, "before", scan(t, l).Search("two"))
	write(t, l.folder, "old.toml", drive+`name = "two"`)
	write(t, l.folder, "fresh.toml", drive+`name = "two"`)
	must(t, os.Chtimes(fresh, tick, tick))
	write(t, l.folder, "new/two.toml", drive)
	must(t, os.Remove(filepath.Join(l.folder, "gone.toml")))
	wantTitles(t, "all", scan(t, l), "fresh", "new/two", "old")
	wantTitles(t, "after", scan(t, l).Search("two"), "fresh", "new/two", "old")
}

func TestFileNamesAreSafeAndDistinct(t *testing.T) {
	filler, err := Fill(filepath.Join(t.TempDir(), "new", "plant"), nil)
	must(t, err)
	defer func() { must(t, filler.Close()) }()
	for _, c := range [][2]string{
		{"Pumpe 3", "Pumpe 3"}, {"PUMPE 3", "PUMPE 3_2"}, {"Pumpe 3_2", "Pumpe 3_2_2"}, {"Pumpe 3", "Pumpe 3_3"},
		{"../../etc/x", "etc-x"}, {`C:\a<b>|"?*`, "C -a b"}, {"CON", "_CON"}, {"lpt1.old", "_lpt1.old"}, {"Conveyor", "Conveyor"},
		{"Lüfter. ", "Lüfter"}, {"-rf", "rf"}, {"a\x1b\nb", "a b"}, {"???", "drive"}, {strings.Repeat("ü", 200), strings.Repeat("ü", 60)},
	} {
		if got := filler.NameFor(c[0]); got != c[1]+".toml" {
			t.Errorf("%q gives %q, want %q", c[0], got, c[1])
		}
	}
}
