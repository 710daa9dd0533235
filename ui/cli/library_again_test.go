package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// fillWith runs a list of drives that are given as their name, z2 and centres.
func fillWith(t *testing.T, folder string, drives ...string) outcome {
	list := filepath.Join(t.TempDir(), "plant.csv")
	writeFile(t, list, "Name,z2,center,belt,z1,rpm\n"+strings.Join(drives, ",isync-t5,20,900\n")+",isync-t5,20,900\n")
	return run(t, "batch --library", folder, list)
}

func wantDrives(t *testing.T, folder string, z2ByFile map[string]string) {
	t.Helper()
	contents := contentsOf(t, folder)
	for name, z2 := range z2ByFile {
		if !strings.Contains(contents[name], "z2 = "+z2+"\n") || len(contents) != len(z2ByFile) {
			t.Fatalf("want %v, got %q", z2ByFile, contents)
		}
	}
}

func TestARowPutAboveItsNamesakesIsFiledOnce(t *testing.T) {
	for name, files := range map[string][3]string{
		"Pump": {"Pump.toml", "Pump_2.toml", "Pump_3.toml"}, "P-1": {"P-1.toml", "P-1_2.toml", "P-1_3.toml"},
		"": {"plant-2.toml", "plant-3.toml", "plant-2_2.toml"},
	} {
		folder, a, b, added := t.TempDir(), name+",40,150", name+",44,200", name+",48,250"
		fillWith(t, folder, a, b).want(t, exitOK, "2 written")
		fillWith(t, folder, added, a, b).want(t, exitOK, "1 written, 2 skipped")
		fillWith(t, folder, b, added, a).want(t, exitOK, "0 written, 3 skipped")
		wantDrives(t, folder, map[string]string{files[0]: "40", files[1]: "44", files[2]: "48"})
	}
}

func TestAChangedRowIsToldFromANewOne(t *testing.T) {
	folder := t.TempDir()
	fillWith(t, folder, "Pump,40,150", "Pump,44,200")
	fillWith(t, folder, "Pump,48,250", "Pump,41,150", "Pump,44,200").want(t, exitOK, "Line 3: skipped, as the library has Pump.toml, which differs")
	wantDrives(t, folder, map[string]string{"Pump.toml": "40", "Pump_2.toml": "44", "Pump_3.toml": "48"})
}

func TestTwinsAreBothFiledAndAMovedFileIsKnown(t *testing.T) {
	folder := t.TempDir()
	fillWith(t, folder, "Pump,40,150")
	must(t, os.Mkdir(filepath.Join(folder, "hall"), 0o700))
	must(t, os.Rename(filepath.Join(folder, "Pump.toml"), filepath.Join(folder, "hall", "p.toml")))
	fillWith(t, folder, "Pump,40,150", "Pump,40,150").want(t, exitOK, "1 written, 1 skipped")
	wantDrives(t, folder, map[string]string{"hall/p.toml": "40", "Pump.toml": "40"})
}

func TestWhatAKilledRunLeftIsMadeGood(t *testing.T) {
	folder := t.TempDir()
	stale, yesterday := filepath.Join(folder, ".pitchline-ABCDEFG234.tmp"), time.Now().Add(-24*time.Hour)
	writeFile(t, filepath.Join(folder, "Pump.toml"), "")
	writeFile(t, stale, "format = 1\n")
	must(t, os.Chtimes(stale, yesterday, yesterday))
	fillWith(t, folder, "Pump,40,150").want(t, exitOK, "1 written")
	wantDrives(t, folder, map[string]string{"Pump.toml": "40"})
}
