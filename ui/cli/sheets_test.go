package cli

import (
	"os"
	"strings"
	"testing"
)

func TestASheetThatCannotBeUsedStopsOnlyItsOwnBelt(t *testing.T) {
	sheet, err := os.ReadFile("../../docs/breco-t20.toml")
	must(t, err)
	sound, broken := string(sheet), strings.Replace(string(sheet), "pitch = 20", "pitch = twenty", 1)
	for name, c := range map[string]struct {
		files        []string
		notice, belt string
		code         int
	}{
		"broken":                 {[]string{broken}, "a sheet is skipped", "breco-t20", exitUnusable},
		"broken, id of built-in": {[]string{strings.Replace(broken, "breco-t20", "isync-t10", 1)}, "a sheet is skipped", "isync-t10", exitUnusable},
		"copied":                 {[]string{sound, sound}, "is a copy of", "breco-t20", exitOK},
		"copied and changed":     {[]string{sound, strings.Replace(sound, "3500", "3600", 1)}, "have the same id", "breco-t20", exitUnusable},
		"copied and broken":      {[]string{broken, sound}, "a sheet is skipped", "breco-t20", exitOK},
	} {
		t.Run(name, func(t *testing.T) {
			home := t.TempDir()
			for i, text := range c.files {
				writeFile(t, home+"/config/pitchline/catalog/"+string(rune('a'+i))+".toml", text)
			}
			runIn(home, strings.Fields("check"+unloadedT5)...).want(t, exitOK, c.notice)
			runIn(home, "catalog", "show", c.belt).want(t, c.code)
		})
	}
}

func TestAFlagKeepsItsReadingOfAPointAndNamesTheOther(t *testing.T) {
	o := run(t, "check --kind conveyor --belt elatech-v-std8 --z1 30 --center 2500 --speed 1 --mass 1.200").want(t, exitOK, "1.2 kg")
	if !strings.Contains(o.err, "--mass 1.200 is read as 1.2; if you mean 1200") {
		t.Error(o.err)
	}
}

func TestADesignFileKeepsItsReadingOfAPointAndNamesTheOther(t *testing.T) {
	path := t.TempDir() + "/belt.toml"
	writeFile(t, path, "kind = 'conveyor'\nbelt = 'elatech-v-std8'\nz1 = 30\ncenter = 2500\nspeed = 1\nmass = 1.125\n")
	run(t, "check", path).want(t, exitOK, "line 6: mass 1.125 is read as 1.1250; if you mean 1125")
	run(t, "export", path, "-o", path).want(t, exitOK)
	if o := run(t, "check", path).want(t, exitOK, "1.125 kg"); o.err != "" {
		t.Errorf("a file that Pitchline wrote is doubted: %s", o.err)
	}
}
