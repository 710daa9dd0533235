package ui

import (
	"runtime"
	"testing"
	"time"

	"pitchline/assets/language"
	"pitchline/model/units"
	"pitchline/ui/internal/storage/store"
)

func TestBrailleIsTheDefaultOnlyWhereItIsKnownToWork(t *testing.T) {
	with := func(name, value string) func(*Options) {
		env := map[string]string{"TERM": "xterm-256color", "LANG": "de_DE.UTF-8"}
		env[name] = value
		return withEnv(env)
	}
	desktop := with("", "")
	if got := start(t, brokenAT5, desktop).theme.Braille; got != (runtime.GOOS != "windows") {
		t.Errorf("on a desktop braille is %v", got)
	}
	for name, change := range map[string]func(*Options){
		"the Linux console": with("TERM", "linux"), "PuTTY": with("TERM", "putty-256color"), "WSL": with("WSL_DISTRO_NAME", "Debian"),
		"a remote shell": with("SSH_TTY", "/dev/pts/1"), "Latin-1": with("LC_ALL", "de_DE"), "the server": overSSH, "--ascii": inASCII,
	} {
		if start(t, brokenAT5, desktop, change).theme.Braille {
			t.Errorf("%s starts in braille", name)
		}
	}
}

func TestDrawingAndUnitsAreRemembered(t *testing.T) {
	kept := store.Confined(t.TempDir(), 5)
	own := func(o *Options) { o.Store = kept }
	start(t, brokenAT5, own).keys("b i")
	for _, inputs := range []string{"", brokenAT5} {
		if d := start(t, inputs, own); !d.theme.Braille || d.env.Doc.Design().Units != units.Imperial {
			t.Errorf("a start with %q forgot the choices", inputs)
		}
	}
	if start(t, brokenAT5, own, func(o *Options) { o.HasUnits = true }).env.Doc.Design().Units != units.Metric {
		t.Error("the remembered units beat the design's own")
	}

	kiosk := start(t, "", own, func(o *Options) { o.Kiosk = &Kiosk{Reset: time.Minute} })
	if kiosk.theme.Braille || kiosk.env.Doc.Design().Units != units.Metric {
		t.Error("a kiosk took up the choices")
	}
	kiosk.remember(func(s *store.Settings) { s.Drawing = store.Blocks })
	if kept.Settings().Drawing != store.Braille {
		t.Error("a kiosk kept a visitor's choice")
	}

	start(t, brokenAT5, own).keys("b i")
	if got := kept.Settings(); got != (store.Settings{Drawing: store.Blocks, Units: store.Metric}) {
		t.Errorf("switching back left %v", got)
	}
}

func TestTheLanguageIsRememberedUnlessAFlagNamesOne(t *testing.T) {
	kept := store.Confined(t.TempDir(), 5)
	own := func(o *Options) { o.Store = kept }
	start(t, brokenAT5, own).keys("L").shows("Deutsch", "Achsabstand").keys("L").shows("Italiano", "Interasse")
	start(t, brokenAT5, own).shows("Interasse")
	start(t, brokenAT5, own, func(o *Options) { o.HasLanguage = true }).shows("Centres")
	start(t, brokenAT5, own).keys("L")
	start(t, brokenAT5, own, speaking(language.All()[1])).shows("Centres")
}
