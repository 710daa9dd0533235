package ui

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/storage/store"
)

const pumpDrive = "belt=isync-at10 width=25 z1=20 z2=60 center=230 rpm=1450 power=2.2"

func TestTheCommandListFiltersAndRuns(t *testing.T) {
	d := start(t, brokenAT5).shows(": commands").keys(":").shows("Commands", "explain", "save as").isWhole()
	d.keys("parts").lacks("save as").shows("P ", "parts list").keys("Enter").shows("Parts list")
	d.keys("Esc").shows("[Design]", "FAIL").keys("Ctrl+P f Enter Enter").shows("Done:", "PASS")
	d.keys(": zzz").shows("Nothing matches.").keys("Enter Esc Esc").shows("[Design]")
	d.keys("e Ctrl+P sheet Enter").shows("Data sheet").keys("Esc").shows("Explain")
}

func TestTheCommandListWorksWhereLettersStartAName(t *testing.T) {
	start(t, brokenAT5).goTo("Machine").keys(": parts Enter").shows("Parts list")
}

func TestNothingThatIsSwitchedOffIsOfferedOrRun(t *testing.T) {
	for _, word := range []string{"save", "export", "quit"} {
		start(t, "", asKiosk(nil)).keys("Space : " + word).shows("Nothing matches.")
	}
	start(t, "", asKiosk(nil)).keys("Space : enquiry Enter").shows("Only the staff")

	d := start(t, "").keys("R 16T5/455 Enter :").shows("replacements").lacks("undo", "export")
	d.keys("Esc ? x s g").shows("Pitchline  Help").keys(":").lacks("undo", "export")
}

func TestTheHelpIsHeadedOnlyByADriveThatWasInView(t *testing.T) {
	for _, keys := range []string{"?", "R 16T5/455 Enter ?"} {
		d := start(t, "").keys(keys).shows("Pitchline  Help")
		if header, _, _ := strings.Cut(d.screen(), "\n"); strings.TrimSpace(header) != "Pitchline  Help" {
			t.Errorf("%s: %s", keys, header)
		}
	}
	start(t, brokenAT5).keys("?").shows("Help", "FAIL")
}

func TestLongListsFilter(t *testing.T) {
	d := start(t, brokenAT5)
	examples := store.Examples(d.Catalog)
	last := examples[len(examples)-1].Name
	d.keys("o "+strings.ReplaceAll(last, " ", " Space ")).lacks(examples[0].Name).keys("Enter").shows("[Design]", last[:8]).resizeTo(120, 36).shows(last)

	d = start(t, brokenAT5).keys("e wrap").lacks("Belt teeth").shows("Filter: wrap").isWhole()
	d.keys("Enter").shows("> Wrap", "Belt teeth").keys("/ zzz").shows("Nothing matches.").keys("Esc Esc").shows("[Design]")
}

func TestADialogLiesOverTheWorkWhichTakesNoClick(t *testing.T) {
	d := start(t, brokenAT5, atHome(t)).keys("S").shows("Type a name", "Broken rules").isWhole()
	d.clickOn("FAIL").shows("Pitchline  Save as") // on the workbench, this click lists the checks
	d.resizeTo(140, 40).shows("Type a name", "Capacity").isWhole().resizeTo(40, 12).shows("Type a name").fits()
	d.resizeTo(80, 24).keys("Esc").clickOn("FAIL").shows("Pitchline  Checks")
}

func TestTheFilePickerWalksFoldersAndOpensADesign(t *testing.T) {
	home := atHome(t)
	if err := os.Mkdir("hall", 0o700); err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join("hall", "mixer.toml"), "name = \"Mixer 7\"\nbelt = \"isync-t5\"\n")
	writeFile(t, filepath.Join("hall", "broken.toml"), `belt = "acme-h"`)
	writeFile(t, filepath.Join("hall", "photo.jpg"), "")
	d := start(t, brokenAT5, home).keys("o browse Enter").shows("hall", "holds no design").isWhole()
	d.keys("hall Enter").shows("mixer.toml").lacks("photo").keys("Left").lacks("mixer.toml")
	d.keys("Tab absent Enter").shows("absent", "File").keys("Ctrl+U hall Enter").shows("mixer.toml")
	d.keys("brok Enter").shows(`no belt "acme-h"`).keys("Esc mix Enter").shows("[Design]", "Mixer 7")
	d.keys("o browse Enter").shows("broken.toml")
}

func TestNoFolderIsShownOverSSHOrInAKiosk(t *testing.T) {
	home := atHome(t)
	start(t, brokenAT5, home).keys("o").shows("Browse")
	start(t, brokenAT5, home, func(o *Options) { o.SSH = "ssh host" }).keys("o").shows("Examples").lacks("Browse")
	start(t, "", home, asKiosk(nil)).keys("Space o").shows("Examples").lacks("Browse")
	if folder, err := store.Confined(t.TempDir(), 5).Browse("."); err == nil {
		t.Errorf("a server's store lists %v", folder)
	}
}

func TestALargerWindowOpensMoreGroupsAndCapsTheBar(t *testing.T) {
	d := start(t, pumpDrive).lacks("Torque", "Temperature")
	d.resizeTo(120, 36).shows("Torque").isWhole().resizeTo(200, 55).shows("Torque", "Temperature", "Units").isWhole()
	if bar := regexp.MustCompile(`━[━╸─]*`).FindString(d.screen()); bar == "" || len([]rune(bar)) > 60 {
		t.Errorf("the bar is %q", bar)
	}
	d.shows("U 880 AT10").goTo("Power").keys("50").lacks("U 880 AT10")
}

func TestEveryKindIsWholeInLargeWindows(t *testing.T) {
	for _, design := range []string{brokenAT5, unloaded, gantry, conveyor, ring(4), ring(20)} {
		d := start(t, design)
		for _, size := range [][2]int{{120, 36}, {120, 48}, {170, 42}, {160, 48}, {200, 55}, {400, 150}} {
			d.resizeTo(size[0], size[1]).shows("Capacity", "Service").isWhole()
		}
	}
}

func BenchmarkKeyInALargeWindow(b *testing.B) {
	d := start(b, brokenAT5).resizeTo(200, 55).goTo("Power").shows("Temperature")
	keys := []tea.KeyType{tea.KeyRight, tea.KeyLeft}
	for i := 0; b.Loop(); i++ {
		d.send(tea.KeyMsg{Type: keys[i%2]})
	}
}

func TestTabsAreSteppedThroughAndClicked(t *testing.T) {
	d := start(t, brokenAT5).shows("[Design] What if  Chart  Order  Fitting")
	for _, name := range []string{"[What if]", "[Chart]", "[Order]", "[Fitting]", "[Design]"} {
		d.keys(">").shows(name, "FAIL").isWhole()
	}
	d.keys("< <").shows("Parts list").keys("Esc").shows("[Design]")
	d.send(tea.MouseMsg{X: strings.Index(d.screen(), "Chart"), Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
	d.shows("[Chart]").resizeTo(40, 12).shows("[Chart]", "FAIL").lacks("Fitting")
	start(t, brokenAT5).keys("d >").shows("Pitchline  Data sheet").lacks("What if")
	start(t, "").lacks("What if")
}

func TestTheVerdictIsABadge(t *testing.T) {
	if header, _, _ := strings.Cut(start(t, brokenAT5).View(), "\n"); !strings.Contains(header, "[1;7;31m FAIL") {
		t.Errorf("%q", header)
	}
	start(t, brokenAT5, withEnv(map[string]string{"NO_COLOR": "1"})).shows("[FAIL")
}

func TestAMessageLeavesTheBorderWhole(t *testing.T) {
	lines := strings.Split(start(t, brokenAT5).keys("d u").isWhole().screen(), "\n")
	if lines[21] != "╰"+strings.Repeat("─", 78)+"╯" || lines[22] != " Nothing to undo." {
		t.Error(strings.Join(lines, "\n"))
	}
}

func TestOnlyFramesStandBesideADialog(t *testing.T) {
	for line := range strings.Lines(start(t, brokenAT5, atHome(t)).keys("S").screen()) {
		if before, after, is := strings.Cut(line, "Type a name to save the design under."); is && strings.Trim(before+after, " │├┤─╭╮╰╯\n") != "" {
			t.Error(line)
		}
	}
}

func TestTypingReplacesASuggestedName(t *testing.T) {
	start(t, brokenAT5, atHome(t)).keys("S pump Enter").shows("pump.toml").lacks("at5pump", "drivepump").keys("S End 2 Enter").shows("pump2.toml")
}

func TestLettersFilterShortListsToo(t *testing.T) {
	start(t, brokenAT5, atHome(t)).keys("x dxf").shows("Filter: dxf").lacks("pdf").keys("Enter").shows("Export dxf")
}

func TestTheBeltListIsFilteredByTyping(t *testing.T) {
	d := start(t, brokenAT5).keys("Enter omega Space 14m Space hp").shows("OMEGA 14M HP").lacks("OMEGA 8M", "iSync T5").isWhole()
	d.keys("Enter").shows("[Design]", "OMEGA 14M HP")
}
