package ui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
)

// atHome gives designers a store and a current folder of the test's own.
func atHome(t *testing.T) func(*Options) {
	home := t.TempDir()
	t.Chdir(home)
	return func(o *Options) {
		o.Store = store.Local(store.Folders{Home: home, State: filepath.Join(home, "state")})
	}
}

func contentOf(t *testing.T, name string) string {
	text, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestADesignIsNamedSavedAndOpenedFromTheRecentOnes(t *testing.T) {
	home := atHome(t)
	saved := start(t, brokenAT5, home).keys("n Big Space pump Enter Müller Esc s").shows("big-pump").isWhole().keys("Enter").shows("Saved")
	saved.keys("f Enter s").lacks("exists")
	opened := start(t, "", home).keys("4").shows("big-pump.toml").isWhole().keys("Enter").shows("Big pump", "PASS")
	if !opened.design().Equal(saved.design()) || opened.design().Customer != "Müller" {
		t.Error(opened.design().Settings())
	}
}

func TestAFileIsReplacedOnlyAfterAsking(t *testing.T) {
	d := start(t, brokenAT5, atHome(t))
	for file, keys := range map[string]string{"drive.toml": "S Enter", "drive.pdf": "x Enter Enter"} {
		if err := os.WriteFile(file, []byte("precious"), 0o600); err != nil {
			t.Fatal(err)
		}
		if d.keys(keys).shows("exists").isWhole().keys("Enter"); contentOf(t, file) != "precious" {
			t.Errorf("%s was replaced", file)
		}
		if d.keys("Enter Down Enter").shows("[Design]"); contentOf(t, file) == "precious" {
			t.Errorf("%s was not replaced", file)
		}
	}
}

func TestAFailedSaveSaysWhyAndKeepsTheWork(t *testing.T) {
	start(t, brokenAT5, atHome(t)).keys("s Ctrl+U absent/x Enter").shows("not saved", "absent/x", "still here").keys("Esc").shows("18 teeth")
}

func TestADraftIsOnDiskWithinASecondAndOfferedBack(t *testing.T) {
	home := atHome(t)
	killed := start(t, brokenAT5, home).goTo("Driver").keys("27")
	killed.wait(time.Second - escapeWait)
	start(t, "", home).isWhole().keys("5").shows("27 teeth")
	if drafts := killed.Store.Drafts(); len(drafts) != 1 {
		t.Errorf("%d drafts after one was taken over", len(drafts))
	}
}

func TestAShareCodeOpensTheSameDesignWithoutAddingALoad(t *testing.T) {
	unloaded := start(t, "belt=isync-t5 z1=20 z2=40 center=150 rpm=900").keys("k").shows("PL1-").isWhole()
	d := start(t, "").keys("o Enter")
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Paste: true, Runes: []rune(designfile.Code(unloaded.design()) + "\n")})
	if d.keys("Enter").shows("no load"); !d.design().Equal(unloaded.design()) {
		t.Error(d.design().Settings())
	}
}

func TestADesignWithAMissingBeltSaysWhich(t *testing.T) {
	d := start(t, "", atHome(t))
	if err := os.WriteFile("x.toml", []byte(`belt = "acme-h"`), 0o600); err != nil {
		t.Fatal(err)
	}
	d.keys("o Enter x Enter").shows(`no belt "acme-h"`)
}

func TestEveryExampleOpensAndEveryScreenOfItIsWhole(t *testing.T) {
	d := start(t, "", atHome(t))
	for _, example := range sampleIfShort(store.Examples(d.Catalog)) {
		d.keys("o").goTo(example.Name).keys("Enter").shows("[Design]", "PASS")
		for _, size := range [][2]int{{140, 40}, {80, 24}} {
			d.resizeTo(size[0], size[1]).isWhole()
			for _, key := range strings.Fields("e g t a F d ? k n x s c m v") {
				d.keys(key).isWhole().keys("Esc").shows("[Design]")
			}
		}
	}
}
