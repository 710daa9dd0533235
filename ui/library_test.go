package ui

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/ui/internal/storage/library"
	"pitchline/ui/internal/storage/store"
)

const shelved = "belt = \"isync-t5\"\nwidth = 16\nz1 = 20\nz2 = 40\nbelt_teeth = 91\nrpm = 900\n"

func withLibrary(t failer, folder string) func(*Options) {
	plant, err := library.At(folder, catalog.Builtin())
	if err != nil {
		t.Fatal(err)
	}
	return func(o *Options) { o.Library = plant }
}

func TestTheLibraryNarrowsAsOneTypesAndNamesBrokenFiles(t *testing.T) {
	folder := t.TempDir()
	writeFile(t, filepath.Join(folder, "pump.toml"), shelved+`notes = "by the oven"`)
	writeFile(t, filepath.Join(folder, "fan.toml"), shelved)
	writeFile(t, filepath.Join(folder, "typo.toml"), shelved+"powr = 1")
	d := start(t, "", withLibrary(t, folder)).keys("4 Enter").shows("pump", "fan", "3 of 3; broken files: 1")
	d.keys("Tab").shows("typo.toml", "line 7").lacks("pump").keys("Enter").shows("library:typo.toml: line 7")
	d.keys("Tab oven").shows("pump", "1 of 3").lacks("fan").keys("Enter").shows("Opened pump.toml from the library.")
	writeFile(t, filepath.Join(folder, "mixer.toml"), shelved)
	d.keys("o Enter").shows("mixer")
	for _, size := range [][2]int{{40, 12}, {40, 16}, {400, 150}} {
		d.resizeTo(size[0], size[1]).fits()
	}
}

func TestTheLibraryIsTranslatedAndWholeInALongerLanguage(t *testing.T) {
	folder := t.TempDir()
	writeFile(t, filepath.Join(folder, "1.toml"), shelved)
	writeFile(t, filepath.Join(folder, "2.toml"), "")
	d := start(t, "", withLibrary(t, folder), func(o *Options) { o.Language = pseudo }).keys("o").isWhole()
	d.keys("Enter").isWhole().keys("Tab").isWhole()
	for _, word := range latinWord.FindAllString(d.screen(), -1) {
		if !slices.Contains([]string{"Pitchline", "toml", "belt", "isync"}, word) {
			t.Errorf("%q is not translated on\n%s", word, d.screen())
		}
	}
}

func TestTheLibraryNamesAMachineInTheReadersLanguage(t *testing.T) {
	folder := t.TempDir()
	writeFile(t, filepath.Join(folder, "1.toml"), shelved+`machine = "fan"`)
	start(t, "", withLibrary(t, folder), speaking(language.All()[1])).keys("o Enter").shows("Lüfter").lacks("fan")
}

func TestAKioskShowsNoLibrary(t *testing.T) {
	d := start(t, "", withLibrary(t, t.TempDir()), asKiosk(func(store.Enquiry) error { return nil }))
	d.keys("Space o").shows("Examples").lacks("ibrary")
}

// BenchmarkLibrary has 10,000 designs in 100 folders. Each time includes the frame.
func BenchmarkLibrary(b *testing.B) {
	folder := b.TempDir()
	belts := []string{"isync-t5", "isync-at5", "AT10", "16 T5/455"}
	for i := range 10_000 {
		hall := filepath.Join(folder, fmt.Sprint("Halle ", i/100))
		if err := os.MkdirAll(hall, 0o700); err != nil {
			b.Fatal(err)
		}
		writeFile(b, filepath.Join(hall, fmt.Sprintf("Pumpe %d.toml", i)), fmt.Sprintf(
			"format = 1\nbelt = %q\nz1 = 20\nz2 = %d\ncenter = 200\nrpm = 1450\npower = 0.5\n"+
				"name = \"Pumpe %d\"\ncustomer = \"Werk Süd\"\nnotes = \"Inventar: %d\\nhinter dem Förderer\"\n",
			belts[i%len(belts)], 30+i%20, i, 470000+i))
	}
	open := func(b *testing.B) *driver {
		return start(b, brokenAT5, withLibrary(b, folder)).keys("o Enter").shows("10000 of 10000").lacks("broken")
	}
	b.Run("Open", func(b *testing.B) {
		for b.Loop() {
			open(b)
		}
	})
	b.Run("Filter", func(b *testing.B) {
		d := open(b).keys("pumpe Space süd Space") // words that every design holds cost the most
		keys := []tea.KeyMsg{runeKey('4'), {Type: tea.KeyBackspace}}
		for i := 0; b.Loop(); i++ {
			d.send(keys[i%2])
		}
	})
}
