package ui

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/ui/internal/storage/store"
)

const (
	onTheMachine = "belt=isync-at5 z1=30 z2=18 belt_teeth=68 "
	lift         = "kind=linear belt=elatech-m-std8 width=50 z1=32 center=2000 omega=120 mass=150 speed=1 accel=2 incline=90"
)

// The span is 109.165 mm. The least tension, 1000 × 0.034 kg/m, rings at √1000/(2 × 0.109165) = 144.8 Hz.
// The deflection is 109.165/64, and 100 mm × tan 1° = 1.745 mm. The middle of 34 and 192 N rings at 264 Hz.
func TestTheCardNeedsNoLoad(t *testing.T) {
	d := start(t, onTheMachine+"width=10").shows("Tension 34 to 192 N", "tuning 145 to 344 Hz").lacks("Tension  -")
	d.keys("m").shows("load is unknown", "no strength was checked", "aim at 264 Hz", "145 to 344 Hz", "1.71 mm", "1°: 1.74 mm", "1.42 kg", "*****").isWhole()
	d.keys("150").shows("Within the band for an unknown load and speed", "36.5 N").keys("Enter 144.8").shows("too slack", "over 144.84 Hz")
	d.keys("i").shows("0.174 in", "10 in of straightedge").lacks("kg")
}

func TestTheCardTakesAManualsTension(t *testing.T) {
	d := start(t, onTheMachine+"width=10").keys("m T 100 Enter").shows("100 N a span, as typed", "248 Hz") // √(100/0.034)/(2 × 0.109165)
	d.keys("T 20 Enter").shows("WARN", "may jump teeth").isWhole()
	d.keys("T 5kN Enter 150").shows("Do not fit", "at most 790 N", "The drive fails").lacks("Tighten", "Tune to,").isWhole()
	d.keys("u").shows("20 N a span")
	d.keys("T -3 Enter").shows("tension: ", "out of range").keys("Ctrl+U Enter").shows("34 to 192 N")
}

func TestAManualsTensionDoesNotWidenTheBeltOnTheMachine(t *testing.T) {
	start(t, onTheMachine).keys("m").shows("holds only for 6 mm").keys("T 600 Enter").shows("FAIL", "at most 430 N")
}

func TestTheCardOfAFoundDriveTakesThatDriveInHand(t *testing.T) {
	d := start(t, threeToOne).keys("/ Tab Down Down")
	found := d.viewed().OrderCode()
	if d.keys("m T 300 Enter").shows("300 N a span"); d.result().OrderCode() != found {
		t.Errorf("%s is in hand, not %s", d.result().OrderCode(), found)
	}
}

var splitAmount = regexp.MustCompile(`\d +[^a-zA-Z\n]*\n│ +(mm|N|Hz|kg|lbf)\b`)

func TestTheCardOfEveryKindFitsWithItsDrawing(t *testing.T) {
	for _, design := range []string{soundAT10, brokenAT5, unloaded, ring(12), gantry, lift, conveyor} {
		for _, more := range []string{"", " tension=5", " tension=90kN", " units=imperial"} {
			d := start(t, design+more).keys("m 50").isWhole().shows("Fetch", "Align", "Pluck", "No meter", "Measured", "**").lacks("↓ more")
			if more == " tension=90kN" && !strings.HasPrefix(strings.Split(d.screen(), "\n")[2], "│ FAIL") || splitAmount.MatchString(d.screen()) {
				t.Errorf("a FAIL is not first, or a unit has lost its number, on\n%s", d.screen())
			}
			d.resizeTo(132, 50).isWhole().shows("**")
			d.resizeTo(40, 12).shows("↓ more", "Measured").keys(strings.Repeat("PgDn ", 12)).lacks("↓ more")
		}
	}
}

func TestABeltWithNoWeightIsSetByDeflection(t *testing.T) {
	weightless := func(o *Options) {
		builtin, _ := catalog.Builtin().Belt("isync-at5")
		belt, cord := *builtin, builtin.Cords[0]
		cord.Widths = append([]catalog.Width(nil), cord.Widths...)
		for i := range cord.Widths {
			cord.Widths[i].Weight = 0
		}
		belt.Cords = []catalog.CordData{cord}
		o.Catalog = o.Catalog.Replacing(&belt)
	}
	d := start(t, onTheMachine+"width=10", weightless).keys("m").shows("weight is not published", "1.71 mm", "at most 192 N", "Press by").lacks("Hz").isWhole()
	d.keys("T 100 Enter").shows("take 7.58 to", "8.83 N.") // (100 × 0.95² or 1.05² + 250 × 790/2048 × 109.165/340)/16
}

func TestOneKeyExportsTheCard(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	local := func(o *Options) { o.Store = store.Local(store.FoldersOf(func(string) string { return folder })) }
	start(t, gantry, local).keys("m X").shows("-card.pdf").keys("Ctrl+U wall Enter").shows("Wrote")
	if pdf, _ := os.ReadFile(filepath.Join(folder, "wall.pdf")); !strings.HasPrefix(string(pdf), "%PDF-") {
		t.Errorf("no PDF: %.20q", pdf)
	}
	start(t, onTheMachine, func(o *Options) { o.SSH, o.Store = "ssh host", nil }).keys("m X").shows("--format card", "> card.pdf")
	start(t, gantry, asKiosk(nil)).keys("Space m X").shows("Pluck").lacks("PDF")
}

func TestTheCardOfAnImpossiblePathSaysWhyItHasNoFigures(t *testing.T) {
	start(t, ring(4)).keys("m").shows("Do not fit", "no span to tension").lacks("Hz", "Press").isWhole()
}
