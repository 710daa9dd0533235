package ui

import (
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/storage/store"
)

func (d *driver) paste(pasted string) *driver {
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(pasted), Paste: true})
	return d
}

func TestNoPartOfARefusedValueIsKept(t *testing.T) {
	for way, leave := range map[string]func(*driver){
		"Ctrl+C": func(d *driver) { d.keys("Enter Ctrl+C") }, "Ctrl+Z": func(d *driver) { d.keys("Ctrl+Z") },
		"a kill": func(d *driver) { d.wait(time.Second) }, "a dropped line": func(d *driver) { d.finish(false) },
	} {
		for _, rest := range []string{"00", "x", ",5"} {
			d := start(t, brokenAT5, atHome(t)).goTo("Driver").keys("21 Enter").goTo("Power").keys("1,5")
			d.wait(time.Second)
			leave(d.keys(rest).shows("STALE"))
			if drafts := d.Store.Drafts(); len(drafts) != 1 || drafts[0].Design.Power.Value != 1.1 || drafts[0].Design.Z1 != 21 {
				t.Errorf("1,5%s and %s: %+v", rest, way, drafts)
			}
		}
	}
}

func TestFindSearchesWithNoPartOfARefusedValue(t *testing.T) {
	d := start(t, brokenAT5).keys("/").goTo("Power").keys("1,500").shows("could mean")
	if power := d.viewed().Design.Power.Value; power != 1.1 {
		t.Error(power)
	}
}

func TestPastedCellsDoNotRunTogether(t *testing.T) {
	for _, gap := range []string{"\t", "\n", "\r\n", "\v", "\x1f", "\u0085", "\u2028", " \t ", "\t\t"} {
		if d := start(t, brokenAT5).goTo("Speed").paste("20" + gap + "100").keys("Enter").shows("STALE"); d.design().RPM.Value != 1450 {
			t.Errorf("%q gives %v", gap, d.design().RPM)
		}
	}
	for _, pasted := range []string{"2 100", "\t2100\r\n", "2100\trpm"} {
		if d := start(t, brokenAT5).goTo("Speed").paste(pasted).keys("Enter"); d.design().RPM.Value != 2100 {
			t.Errorf("%q gives %v", pasted, d.design().RPM)
		}
	}
	start(t, brokenAT5).goTo("Speed").keys("20").paste("\t100").shows("STALE")
	start(t, brokenAT5).keys("m T").paste("1\t100").keys("Enter").shows("Tension from the manual", "1 | 100")
	start(t, "").keys("3").goTo("Length").paste("1\t100").keys("Down").shows("1 | 100", "?Length")
}

func TestABareCtrlOnWindowsIsNoKey(t *testing.T) {
	for _, script := range []string{"", "e", ":", "2", "n", "o Enter"} {
		d := start(t, brokenAT5).goTo("Driver").keys(script)
		before := d.screen()
		d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{0}})
		if d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{0}, Alt: true}); d.screen() != before {
			t.Errorf("after %q:\n%s", script, d.screen())
		}
	}
}

func TestAnEnquiryHoldsOnlyADriveThatTheVisitorSaw(t *testing.T) {
	for script, hasDrive := range map[string]bool{"Space": false, "Space / door Enter": false, "Space o End Enter": true} {
		var kept store.Enquiry
		start(t, "", asKiosk(func(e store.Enquiry) error { kept = e; return nil })).keys(script + " n Ann Up Enter Down Enter")
		if kept.Name != "Ann" || (kept.Verdict+kept.OrderCode+kept.ShareCode != "") != hasDrive {
			t.Errorf("%s: %+v", script, kept)
		}
	}
}
