package cli

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestStockPulleysAreListed(t *testing.T) {
	if all := decode[[]struct{ Teeth int }](t, run(t, "catalog pulleys --json").want(t, exitOK).out); len(all) != 638+141+356+653 {
		t.Errorf("%d pulleys", len(all))
	}
	run(t, "catalog pulleys isync-dt5").want(t, exitOK, "21 T5 / 10-2")
	run(t, "catalog pulleys omega-8m").want(t, exitOK, "8M for taper bushes: stock pulleys", "TB 72-8M-20")
	run(t, "catalog pulleys brecoflex-xh").want(t, exitOK, "XH: pulleys made to order", "72 XH 400")
	run(t, "catalog pulleys elaflex-at20").want(t, exitOK, "made to order")
	run(t, "catalog show elaflex-at20").want(t, exitOK, "made to order")
	run(t, "catalog show isync-at10").want(t, exitOK, "For belts up to 16 mm: 15, 16,")
	path := filepath.Join(t.TempDir(), "mine.csv")
	writeFile(t, path, run(t, "catalog pulleys AT10 --csv").want(t, exitOK).out)
	run(t, "catalog check", path).want(t, exitOK, "no mistakes in 68 pulleys")
}

func TestOwnPulleyListsLoadAndABrokenOneIsSkipped(t *testing.T) {
	home := t.TempDir()
	folder := filepath.Join(home, "config/pitchline/catalog")
	const head = "designation;profile;teeth;belt_width;max_bore\n"
	writeFile(t, filepath.Join(folder, "mine.CSV"), head+"Big one;AT20;18;50;60,5\n")
	writeFile(t, filepath.Join(folder, "drives.csv"), "belt,z1,z2\nisync-t5,20,40\n")
	if got := runIn(home, "catalog", "pulleys", "elaflex-at20").want(t, exitOK, "Big one (own)", "60.5"); strings.Contains(got.out+got.err, "drives.csv") {
		t.Error(got)
	}
	broken := filepath.Join(folder, "broken.tsv")
	writeFile(t, broken, head+"Hollow;AT20;18;50;160\n")
	runIn(home, "catalog", "show", "elaflex-at20").want(t, exitOK, "a pulley list is skipped", "50 mm: 18 teeth")
	runIn(home, "catalog", "check", broken).want(t, exitUnusable, "line 2, column max_bore")
	run(t, "catalog list --catalog", broken).want(t, exitUnusable, "line 2, column max_bore")
	runIn(home, "catalog", "check", filepath.Join(folder, "drives.csv")).want(t, exitUnusable, "is no pulley list")
}
