package ui

import (
	"os"
	"path/filepath"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/ui/internal/storage/store"
)

const (
	addBelt  = "Ctrl+P add Space a Space b Enter "
	fromAT5  = addBelt + "elatech Space at5 Space open Enter "
	toWidths = "Down Down Down Down Down Down Down "
	toAdding = toMakers + "Z Enter " // in any language
	toAT10   = fromAT5 + "Down Down at10 Enter "
	offered  = "Add a belt from its data sheet"
)

func (d *driver) pastes(table string) *driver {
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune(table)})
	return d
}

func (d *driver) ctrlS() *driver {
	d.send(tea.KeyMsg{Type: tea.KeyCtrlS})
	return d
}

// withSheetsIn starts with the sheets that a folder of settings holds.
func withSheetsIn(t *testing.T, config string) func(*Options) {
	return func(o *Options) {
		folders := store.Folders{Config: config, State: t.TempDir()}
		o.Store = store.Local(folders)
		o.Catalog, _, _ = store.Catalog(folders, nil)
	}
}

func TestABeltIsAddedTakenAndConfirmedLater(t *testing.T) {
	config := t.TempDir()
	d := start(t, "", withSheetsIn(t, config)).keys(toAT10).shows("10 mm")
	// The figures are made up for the test.
	d.goTo("Widths").pastes("Width [mm]\t25\t50\rAllowable load [N]\t3.500\t7.000\rWeight [kg/m]\t0,15\t0,30\r").shows("3.500 is read as 3500", "Left out").keys("Enter")
	d.goTo("Rating").pastes("rpm N/cm rpm N/cm\n0 73,5 1000 50\n100 68,7 6.000 25").shows("As read", "6000").keys("Enter Down Space")
	d.ctrlS().shows("Saved as").keys("Enter")
	if belt := d.result().Belt; belt.ID != "elatech-m-at10" || belt.Pitch != 10 || belt.Cords[0].Widths[1].Allowable != 7000 ||
		belt.Origins[catalog.FiguresMinimums] != catalog.Unconfirmed || belt.Origins[catalog.FiguresRating] != catalog.Published {
		t.Fatalf("%+v", belt)
	}

	d = start(t, "kind=linear belt=elatech-m-at10", withSheetsIn(t, config)).keys(addBelt).shows("Go on with your own").keys("Enter")
	d.goTo("Least teeth").keys("Space 50 Enter Space 120 Enter").ctrlS().shows("Saved as").keys("Down Enter")
	if belt := d.result().Belt; belt.Origins[catalog.FiguresMinimums] != catalog.Published || belt.Origins[catalog.FiguresSection] != catalog.Unconfirmed {
		t.Fatalf("%+v", belt.Origins)
	}
}

func TestAddingABeltLosesNothingSilently(t *testing.T) {
	config := t.TempDir()
	other := filepath.Join(config, "catalog", "elatech-m-at10.toml")
	d := start(t, "", withSheetsIn(t, config)).keys(fromAT5).ctrlS().shows("Not saved")
	d.did(os.MkdirAll(filepath.Dir(other), 0o700))
	d.did(os.WriteFile(other, []byte(`id = "another"`), 0o600))
	d.keys("Esc " + toAT10 + "Esc").shows("not saved yet").keys("Enter").ctrlS().shows("Saved as").keys("Esc")
	if kept, _ := os.ReadFile(other); string(kept) != `id = "another"` {
		t.Errorf("another sheet now reads %s", kept)
	}
	d.keys(addBelt + "elatech Space t20 Space open Enter Down Down AT10 Enter").ctrlS().shows("Yes, replace it").keys("Enter")
	d.goTo("Widths").keys("Enter q Esc").shows("not taken yet")
}

func TestAddingIsOfferedWhereABeltIsMissingAndCanBeKept(t *testing.T) {
	for _, c := range [][3]string{
		{"", toMakers + "zz", offered}, {brokenAT5, "Enter zz", offered}, {"", "R 16T5/456 Enter", "Ctrl+N"}, {brokenAT5, ": add Space a Space b", "add a belt"},
	} {
		start(t, c[0], withSheetsIn(t, t.TempDir())).keys(c[1]).shows(c[2])
		start(t, c[0], func(o *Options) { o.SSH = "ssh host" }).keys(c[1]).lacks(c[2])
	}
	start(t, brokenAT5, withSheetsIn(t, t.TempDir())).keys("Down Enter zz").lacks(offered)
	start(t, "", withSheetsIn(t, t.TempDir()), asKiosk(nil)).keys("Space Ctrl+P add").lacks("add a belt")
}

func TestARemoteUsersSheetIsTheirsAlone(t *testing.T) {
	folder := t.TempDir()
	d := start(t, "", func(o *Options) { o.SSH, o.Store = "ssh host", store.Confined(folder, 5) }).keys(toAT10).ctrlS()
	d.shows("Saved as elatech-m-at10")
	theirs, _ := store.Confined(folder, 5).WithSheets(catalog.Builtin())
	others, _ := store.Confined(t.TempDir(), 5).WithSheets(catalog.Builtin())
	if id := "elatech-m-at10"; !theirs.Has(id) || others.Has(id) || catalog.Builtin().Has(id) {
		t.Error("the sheet is not in one catalog alone")
	}
}
