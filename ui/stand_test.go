package ui

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"pitchline/ui/internal/screen/kiosk"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/storage/store"
)

var inTrueColour = withEnv(map[string]string{"TERM": "xterm-256color", "COLORTERM": "truecolor"})

func atExampleStand(t failer) func(*Options) {
	return func(o *Options) {
		var err error
		if o.Stand, err = stand.Load("../docs/stand.toml", o.Catalog); err != nil {
			t.Fatal(err)
		}
	}
}

func (d *driver) framesDue() (count int) {
	for _, t := range d.timers {
		if t.msg == (kiosk.NextFrame{}) {
			count++
		}
	}
	return count
}

func TestTheBeltRunsOnTheWelcomeAlone(t *testing.T) {
	d := start(t, "", asKiosk(nil), atExampleStand(t)).shows("Example Drives", "sales@example.com", "Press any key")
	before := d.screen()
	d.wait(100 * time.Millisecond)
	if d.screen() == before {
		t.Error("the belt stands still")
	}
	if d.keys("q").lacks("Press any key").wait(time.Second); d.framesDue() != 0 {
		t.Error("the belt runs on behind another screen")
	}
	d.wait(time.Minute)
	if d.shows("Press any key").keys("Ctrl+X Esc").framesDue() != 1 {
		t.Errorf("%d frames are due on the next welcome", d.framesDue())
	}
}

func TestAnyNameFitsTheWelcomeAndLeavesItsFootFree(t *testing.T) {
	for name, isLarge := range map[string]bool{
		"Öl": true, "Müller & Söhne Antriebstechnik GmbH & Co. KG": true, "Großmann Cinghie Società 24": true,
		"同步带公司": false, "Ремни": false, strings.Repeat("W", 78): false,
	} {
		for _, look := range []func(*Options){inTrueColour, inASCII} {
			d := start(t, "", asKiosk(nil), atExampleStand(t), look, func(o *Options) { o.Stand.Name = name })
			for _, size := range [][2]int{{40, 12}, {200, 55}, {80, 24}} {
				if d.resizeTo(size[0], size[1]).isWhole(); !strings.HasSuffix(d.screen(), "\n") {
					t.Errorf("the last line is taken on\n%s", d.screen())
				}
			}
			head, _, isSpelt := strings.Cut(d.screen(), d.theme.Charset.Line(name))
			if !isSpelt || strings.ContainsAny(head, "█#") != isLarge {
				t.Errorf("%s on\n%s", name, d.screen())
			}
		}
	}
}

func TestTheLogoNeedsColours(t *testing.T) {
	const background = "48;2;"
	if !strings.Contains(start(t, "", asKiosk(nil), atExampleStand(t), inTrueColour).View(), background) {
		t.Error("no logo in true colour")
	}
	if view := start(t, "", asKiosk(nil), atExampleStand(t)).View(); strings.Contains(view, "48;") || strings.Contains(view, "38;") {
		t.Errorf("colours that a terminal of 16 lacks: %q", view)
	}
}

func TestNothingIsStoredWithoutConsent(t *testing.T) {
	var kept []store.Enquiry
	d := start(t, "", atExampleStand(t), asKiosk(func(e store.Enquiry) error { kept = append(kept, e); return nil }))
	d.keys("Space n").shows("stored").keys("Works Enter Enter Enter Enter").shows("May Example Drives store").lacks("this drive").isWhole()
	if d.keys("Enter").shows("Works").keys("Enter Esc").shows("Works"); kept != nil {
		t.Fatalf("kept %+v", kept)
	}
	d.keys("Enter Down Enter").shows("is saved")
	if len(kept) != 1 || kept[0].Consent.Time.IsZero() || !strings.HasPrefix(kept[0].Consent.Wording, "May Example Drives store your name") {
		t.Errorf("kept %+v", kept)
	}
}

// BenchmarkWelcome counts bytes as Bubble Tea writes them: each changed row whole, and a line break for each other.
func BenchmarkWelcome(b *testing.B) {
	for _, size := range []struct {
		width, height int
		braille       bool
	}{{80, 24, false}, {200, 55, false}, {80, 24, true}, {200, 55, true}} {
		b.Run(fmt.Sprintf("%dx%d,braille=%t", size.width, size.height, size.braille), func(b *testing.B) {
			const perFrame, perRow = 64, len("\x1b[K\r\n") // the first for moving the cursor, and SSH's packet
			d := start(b, "", asKiosk(nil), atExampleStand(b), inTrueColour).resizeTo(size.width, size.height)
			d.theme.Braille = size.braille
			welcome, last, bytes := d.top().(*kiosk.Welcome), strings.Split(d.View(), "\n"), 0
			for b.Loop() {
				d.timers = nil
				d.Update(kiosk.NextFrame{})
				rows := strings.Split(d.View(), "\n")
				bytes += perFrame + len(rows)
				for i, row := range rows {
					if row != last[i] {
						bytes += len(row) + perRow
					}
				}
				last = rows
			}
			frames := float64(b.N)
			rate, share := float64(bytes)/frames/welcome.FrameTime(true).Seconds()/1000, 100*b.Elapsed().Seconds()/frames/welcome.FrameTime(false).Seconds()
			b.ReportMetric(rate, "kB/s")
			b.ReportMetric(share, "%core")
			b.ReportMetric(1/welcome.FrameTime(true).Seconds(), "frames/s")
			if rate > 20 || share > 5 {
				b.Error("the targets are 20 kB/s and 5 % of a core")
			}
		})
	}
}
