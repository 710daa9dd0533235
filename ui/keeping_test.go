package ui

import (
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"pgregory.net/rapid"

	"pitchline/model"
	"pitchline/ui/internal/output/qr"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
)

const handWritten = "# by hand\r\nbelt = 'isync-at5'\r\nz1 = 20 # motor\r\nz2 = 40\r\ncenter = 200\r\nrpm = 1450\r\npower = \"3 hp\"\r\n"

func writeFile(t failer, name, text string) {
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func (d *driver) open(name string) *driver {
	return d.keys("o").goTo("Type a").keys("Enter " + name + " Enter")
}

func overSSH(o *Options) { o.SSH = "ssh example" }

func TestUndoBringsTheFileBackAndSavingKeepsItsLines(t *testing.T) {
	d := start(t, "", atHome(t))
	gantry := strings.Replace(handWritten, "z2 = 40", "z2 = 60", 1)
	writeFile(t, "pump.toml", handWritten)
	writeFile(t, "gantry.toml", gantry)
	d.open("pump").goTo("Driven").keys("41 Enter").open("gantry").keys("u s")
	if got := contentOf(t, "pump.toml"); got != strings.Replace(handWritten, "z2 = 40", "z2 = 41", 1) || contentOf(t, "gantry.toml") != gantry {
		t.Errorf("%q", got)
	}
}

func TestAMarkingCountsAsSavedAndIsNeverContradicted(t *testing.T) {
	d := start(t, "", atHome(t))
	for _, belt := range []string{"belt = '16 T5/455'\n", "belt = 'isync-t5'\nlength = 455\n"} {
		writeFile(t, "m.toml", belt+"z1 = 20\nz2 = 40\nrpm = 900\n")
		if d.open("m").wait(time.Second); !d.env.Doc.IsSaved() || len(d.Store.Drafts()) > 0 {
			t.Fatal(d.screen())
		}
		if d.goTo("Driver").keys("21 Enter s"); !strings.HasPrefix(contentOf(t, "m.toml"), belt+"z1 = 21") {
			t.Error(contentOf(t, "m.toml"))
		}
		d.did(d.env.Doc.Edit(func(design *model.Design) error { design.BeltTeeth = 100; return nil }))
		if d.keys("s").open("m"); d.design().BeltTeeth != 100 {
			t.Error(contentOf(t, "m.toml"))
		}
	}
}

func TestLookingMakesNoDraftAndANewerDraftIsNamed(t *testing.T) {
	home := atHome(t)
	writeFile(t, "pump.toml", handWritten)
	d := start(t, "", home).open("pump").goTo("Driver").keys("27 Enter")
	for _, example := range store.Examples(d.Catalog) {
		d.keys("o").goTo(example.Name).keys("Enter").wait(time.Second)
	}
	if drafts := d.Store.Drafts(); len(drafts) != 1 {
		t.Fatal(len(drafts))
	}
	start(t, "", home).open("pump").shows("newer draft")
	start(t, "", home).keys("5 s")
	if !strings.Contains(contentOf(t, "pump.toml"), "z1 = 27 # motor") {
		t.Error(contentOf(t, "pump.toml"))
	}
}

func TestTheLastEditedDraftIsResumed(t *testing.T) {
	home := atHome(t)
	older := start(t, brokenAT5, home, overSSH).goTo("Driver").keys("21 Enter")
	older.wait(time.Second)
	start(t, "", home, overSSH).goTo("Driver").keys("27 Enter").finish(false)
	older.finish(false)
	start(t, "", home, overSSH).shows("27 teeth")
}

func TestAltIsNotEscAndAltGrTypes(t *testing.T) {
	d := start(t, brokenAT5).goTo("Power").keys("n big Space pump")
	d.send(tea.KeyMsg{Type: tea.KeyBackspace, Alt: true})
	for _, char := range "@€[" {
		d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{char}, Alt: true})
	}
	d.keys("mm] Esc").send(tea.KeyMsg{Type: tea.KeyBackspace, Alt: true})
	if d.design().Name != "big @€[mm]" || !d.design().Power.Known {
		t.Error(d.design().Settings())
	}
}

func TestTypedWorkSurvivesAStrayKey(t *testing.T) {
	start(t, "", asKiosk(nil)).keys("Space n Ada Esc").shows("not saved").keys("Enter").shows("Ada")
	d := start(t, "").keys(toMakers + "Enter Enter Enter Enter 27 Enter Esc Esc Esc Esc Esc Esc o").goTo("Start a new").keys("Enter u")
	if d.design().Z1 != 27 {
		t.Error(d.design().Settings())
	}
}

func TestCtrlCShowsAVisitorTheCodeFirst(t *testing.T) {
	if d := start(t, brokenAT5, overSSH).keys("Ctrl+C").shows("PL1-"); d.quits || !d.keys("Ctrl+C").quits {
		t.Error("it did not quit at the second press")
	}
}

func TestCtrlZSuspendsOnlyLocally(t *testing.T) {
	suspends := func(changes ...func(*Options)) bool { return start(t, "", changes...).keys("Enter Ctrl+Z").suspends }
	if !suspends() || suspends(overSSH) || suspends(asKiosk(nil)) {
		t.Error("wrong place")
	}
}

func TestHomeEndAndPageKeysMove(t *testing.T) {
	d := start(t, brokenAT5).keys("End").shows("> Units").keys("Home").shows("> Belt").keys("PgDn").shows("> Move time")
	d.keys("o End").lacks("> Type a").keys("Home").shows("> Type a")
}

func TestTheQRTextOpens(t *testing.T) {
	from := start(t, brokenAT5)
	for _, gap := range []string{"\n", " ", ""} {
		d := start(t, "").keys("o Enter")
		d.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune(qr.Heading(from.result()).In(0) + gap + designfile.Code(from.design()))})
		if !d.keys("Enter").design().Equal(from.design()) {
			t.Error(d.screen())
		}
	}
}

// Each design carries its origin in z2, which no edit changes.
func TestNoSequenceChangesAnotherFileOrDropsTheLastEdit(t *testing.T) {
	home := atHome(t)
	rapid.Check(t, func(r *rapid.T) {
		t.Chdir(t.TempDir())
		owner := map[string]int{"a": 40, "b": 50}
		for name, z2 := range owner {
			writeFile(r, name+".toml", strings.Replace(handWritten, "40", strconv.Itoa(z2), 1))
		}
		d := start(r, "", home)
		d.openNamed("a")
		for i, action := range rapid.SliceOfN(rapid.SampledFrom(strings.Fields("a b edit edit u u r s S")), 8, 20).Draw(r, "actions") {
			switch name := "copy" + strconv.Itoa(i); action {
			case "a", "b":
				d.openNamed(action)
			case "edit":
				d.did(d.env.Doc.Edit(func(design *model.Design) error { design.Z1++; return nil }))
			case "S":
				owner[name] = d.keys("S Ctrl+U " + name + " Enter").design().Z2
			default:
				d.keys(action).env.Back() // a question is answered with no
				d.settle()
			}
			for name, z2 := range owner {
				if file, err := d.Store.Open(name); err != nil || file.Design.Z2 != z2 {
					r.Fatal(name, err, file)
				}
			}
		}
		d.keys("q").finish(true)
		file, _ := d.Store.Open(d.env.Doc.FileName())
		isKept := file.Design.Equal(d.design())
		for _, draft := range d.Store.Drafts() {
			isKept = isKept || draft.Design.Equal(d.design())
		}
		if !isKept {
			r.Fatal("the last edit is lost")
		}
	})
}
