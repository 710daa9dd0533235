package ui

import (
	"errors"
	"image"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	qrcode "github.com/piglig/go-qr"

	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/ui/internal/output/qr"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
)

func asKiosk(keep func(store.Enquiry) error) func(*Options) {
	return func(o *Options) { o.Kiosk = &Kiosk{Reset: time.Minute, Keep: keep} }
}

func TestAVisitorCanNeitherQuitNorReachFiles(t *testing.T) {
	d := start(t, "", asKiosk(nil)).keys("Space q Ctrl+C Esc s S x").shows("What do you want to do?").keys("?").lacks("quit", "save", "export")
	if d.keys("Esc o Enter /etc/hostname Enter").shows("no share code").keys("Ctrl+X quit Enter"); d.quits {
		t.Fatal("it quit")
	}
	d.keys("Ctrl+U exit Enter")
	if !d.quits {
		t.Error("the staff's way out is shut")
	}
}

func TestIdlingWarnsAndThenLeavesNothingOfTheVisitor(t *testing.T) {
	d := start(t, "", asKiosk(nil)).keys("Space " + toMakers).goTo("ELATECH").keys("Enter Enter Enter Enter Enter Enter").goTo("Driver").keys("77 Enter p i n Secret")
	d.wait(45 * time.Second)
	d.shows("Still there?").keys("x").lacks("Still there?", "Secretx").shows("Secret").wait(time.Minute)
	d.shows("Press any key").lacks("Secret").keys("Space u").shows("Nothing to undo").lacks("77").keys("c").shows("Nothing is pinned")
}

func TestAnEnquiryThatCannotBeSavedStaysOnScreen(t *testing.T) {
	full := asKiosk(func(store.Enquiry) error { return errors.New("disk full") })
	start(t, "", full).keys("Space n Enter Enter Enter Enter").shows("give a name").keys("Up Works Enter Enter Down Enter").
		shows("not saved: disk full", "Works")
}

func TestOneMakersKioskNamesNoOther(t *testing.T) {
	d := start(t, "", asKiosk(nil), func(o *Options) { o.Catalog, _ = o.Catalog.OfMaker("optibelt") })
	for _, key := range []string{"", "Space", "/", "Esc o", "a"} {
		d.keys(key).lacks("ELA", "iSync")
	}
}

func scanned(t *testing.T, modules [][]bool) string {
	const border, scale = 4, 4
	size := scale * (len(modules) + 2*border)
	picture := image.NewGray(image.Rect(0, 0, size, size))
	for i := range picture.Pix {
		if x, y := i%size/scale-border, i/size/scale-border; min(x, y) < 0 || max(x, y) >= len(modules) || !modules[y][x] {
			picture.Pix[i] = 0xff
		}
	}
	read, err := qrcode.Decode(picture)
	if err != nil {
		t.Fatal(err)
	}
	return read
}

func TestTheQRCodeOfEveryExampleFitsAndIsDrawnModuleForModule(t *testing.T) {
	d := start(t, "")
	for _, example := range store.Examples(d.Catalog) {
		example.Name, example.Notes = "", ""
		d.env.Adopt(example)
		d.settle()
		content, remark := d.result().OrderCode()+"\n"+designfile.Code(example), "whole"
		if len(example.Wheels) > 3 || example.ServoTorque.Known {
			content, remark = d.result().OrderCode(), "alone,"
		}
		modules, _ := qr.Encode(d.result(), text.Printer{}, "", 42)
		if read := scanned(t, modules); strings.TrimPrefix(read, "Pitchline belt drive: ") != content {
			t.Errorf("%s is read as %q", content, read)
		}
		var drawn []string
		for _, line := range strings.Split(d.keys("k Tab").isWhole().shows(remark, "Esc back").screen(), "\n") {
			var upper, lower []byte
			for _, cell := range []rune(line + strings.Repeat(" ", 50))[:len(modules)+7] {
				halves := slices.Index([]rune(" ▀▄█"), cell)
				upper, lower = append(upper, " #"[halves&1]), append(lower, " #"[halves>>1&1])
			}
			drawn = append(drawn, string(upper), string(lower))
		}
		top := slices.IndexFunc(drawn, func(row string) bool { return strings.Contains(row, "#") })
		left := strings.Index(drawn[top], "#")
		for y, row := range modules {
			for x, dark := range row {
				if dark != (drawn[top+y][left+x] == '#') || min(top, left, len(drawn)-top-len(row)) < 3 {
					t.Fatalf("module %d,%d on\n%s", x, y, d.screen())
				}
			}
		}
	}
}

// 10 kW at 3.33 m/s is 3000 N, and half of it with Fc = 6.3 N the pretension. The frequency goes with its root.
func TestTheFittersCardJudgesAMeasurement(t *testing.T) {
	d := start(t, "belt=elaflex-at10 width=100 z1=25 z2=25 center=625 rpm=800 power=10").keys("m").
		shows("100 mm wide,", "1500 mm", "centre distance 625 mm", "1506 N", "██")
	span := d.result().TuningSpan()
	for share, want := range map[float64]string{0.5: "377 N: the belt is too slack", 1: "Right", 2: "6025 N: the belt is too tight"} {
		d.keys(strconv.FormatFloat(share*span.Frequency.Value, 'f', 4, 64)).shows(want).isWhole().keys("Enter")
	}
	d.keys("1,2,3").shows("not a number")
	start(t, brokenAT5, inASCII).keys("m").shows("Do not fit", "idler (40 mm,", "back) at").isWhole()
}

func TestAVisitorsLanguageLastsUntilTheReset(t *testing.T) {
	var kept store.Enquiry
	d := start(t, "", asKiosk(func(e store.Enquiry) error { kept = e; return nil }), speaking(language.All()[2]))
	d.shows("[Italiano]").keys("Left").shows("[Deutsch]", "Zahnriemen").wait(time.Minute)
	d.shows("[Italiano]").clickOn("Deutsch").shows("Hersteller").keys("n 1 Up Enter Down Enter").wait(time.Minute)
	d.shows("[Italiano]")
	if kept.Language != "de" || !strings.Contains(kept.Consent.Wording, "Anfrage") {
		t.Errorf("%+v", kept)
	}
}

func TestAVisitorWithNoDriveGetsNoQRCode(t *testing.T) {
	start(t, "", asKiosk(nil)).keys("Space k").shows("Choose a drive first").lacks("Scan this")
}
