//go:build linux

package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"pitchline/ui/internal/termtest"
)

const clearLine, up = "\x15", "\x1b[A"

func downs(n int) string { return strings.Repeat(down, n) }

func wantFile(t *testing.T, path string, texts ...string) {
	t.Helper()
	content, err := os.ReadFile(path)
	for _, text := range texts {
		if !strings.Contains(string(content), text) {
			t.Errorf("%s lacks %q: %v", path, text, err)
		}
	}
}

func TestADesignerGoesFromAJobToAPDFAndADXF(t *testing.T) {
	home := t.TempDir()
	term := onTerminal(t, binary(t, home))
	term.Await("Find a belt for my machine")
	term.Press("2", "What is the belt for?")
	term.Press(enter+"2.2"+enter+"477"+enter+"400..420"+enter+"packaging"+down, "2.2 kW", "400..420 mm", "Best drive of")
	term.Press(downs(5)+enter, "hide")
	term.Press(strings.Repeat(up, 16)+strings.Repeat(termtest.Right, 7), "isync-t10", "Best drive of 1 belt")
	term.Press("\te", "[Design]", "iSync T10", "PASS")

	term.Press(downs(5)+"  30"+enter, "30 mm", "FAIL", "needs at least 60 mm")
	term.Press("f"+enter, "Done:", "PASS")
	term.Press("t", "What if", "ELA-flex SD T10")
	term.Press("p"+downs(3)+termtest.Right+termtest.Right+"p", "(2 of 4)")
	term.Press("c", "1 iSync T10", "2 ELA-flex SD T10", "best in its row")
	term.Press(enter, "[Design]", "PASS")

	term.Press("x"+enter+enter, "Wrote", "drive.pdf")
	term.Press("x"+down+enter, "drive.dxf")
	// A half-drawn frame can show the new file's name beside the PDF's notice.
	term.AwaitThat("the notice to go", func() bool { return !strings.Contains(term.Screen(), "Wrote") })
	term.Press(enter, "Wrote", "drive.dxf")
	wantFile(t, filepath.Join(home, "drive.pdf"), "%PDF-", "%%EOF")
	wantFile(t, filepath.Join(home, "drive.dxf"), "PITCH_LINE", "Idler", "PASS: U ")
}

func TestASalespersonAnswersWhichBeltForADoor(t *testing.T) {
	home := t.TempDir()
	term := onTerminal(t, binary(t, home, "--kiosk", "--maker", "elatech"))
	term.Await("Press any key to start")
	term.Press(" ", "Find a belt for my machine")
	term.Press("/", "What is the belt for?")
	term.Press(down+enter+"40"+enter+"1.2"+enter+"2", "40 kg", "1.2 m", "Best drive of", "Safety")
	term.Press(enter, "We recommend", "ELATECH M AT5")
	term.Press("k", "Scan this", "whole design", "ELATECH M AT5", "█ ███ █")
	term.Press("n", "Enquiry")
	term.Press("A. Visitor"+enter+"=Doors Ltd"+enter+enter+"sliding door"+enter, "Yes, I agree")
	term.Press(down+enter, "The enquiry is saved. Thank you.")

	list, err := binary(t, home, "enquiries").Output()
	must(t, err)
	outcome{out: string(list)}.want(t, exitOK, "A. Visitor,'=Doors Ltd,,sliding door,pass", "ELATECH M AT5")
	code := regexp.MustCompile(`PL1-\w+`).FindString(string(list))
	run(t, "check", code[:20], code[20:]).want(t, exitOK, "Linear axis", "40 kg")
}

// The gantry's span rings at √(447.95 N/0.2 kg/m)/(2 × 3 m) = 7.89 Hz.
func TestAFitterReadsTheFrequencyLosesTheLineAndCarriesOn(t *testing.T) {
	srv, key, _ := serverWithKeys(t, t.TempDir())
	term, session := srv.connect("office", key).designer("xterm", gantry)
	term.Await("q quit")
	term.Press("s"+clearLine+"line-3"+enter, "Saved line-3")
	term.Press("q")
	must(t, session.Wait())
	srv.awaitLog("disconnected")

	line := srv.connect("fitter", key)
	term, _ = line.designer("xterm", "")
	term.Await("q quit")
	term.Press("o", "Saved", "line-3")
	term.Press(enter, "[Design]", "PASS")
	term.Press("m", "ELATECH M STD 8M, 30 mm wide, 6240 mm", "7.89 Hz")
	term.Press("6", "too slack")
	if strings.Contains(term.Raw(), "38;5;") || !strings.Contains(term.Raw(), "\x1b[32;40m") {
		t.Error("the colours are not those of a 16-colour terminal")
	}
	must(t, line.Close())
	srv.awaitLog("disconnected")

	term, _ = srv.connect("fitter", key).designer("xterm", "")
	term.Await("Resumed your draft", "[Design]")
	term.Press("m7.9", "7.89 Hz", "Right: that is a tension of 449 N")
	term.Press("x"+enter, "export line-3 --format pdf")
}
