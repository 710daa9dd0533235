package ui

import (
	"fmt"
	"math"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/ui/internal/plaintext"
)

const (
	soundAT10 = "belt=elaflex-at10 width=32 z1=25 z2=50 center=500 rpm=1450 power=3"
	gantry    = "kind=linear belt=elatech-m-std8 width=30 z1=30 center=3000 mass=80 speed=2 accel=5 friction=0.05"
)

func (d *driver) wantDriverAt(x, y float64) *driver {
	d.t.Helper()
	if w := d.design().Wheels[0]; w.X.Value != x || w.Y.Value != y {
		d.t.Fatalf("the driver is at %v, %v, want %v, %v", w.X.Value, w.Y.Value, x, y)
	}
	return d
}

func TestADriveBecomesALayoutAndUndoClosesTheEditor(t *testing.T) {
	start(t, soundAT10).keys("l Down Enter").shows("Wheel 1 of 2", "PASS", "Path 1380 mm").keys("z").isWhole().
		keys("u").shows("[Design]", "Two-pulley drive", "Driven")
}

func TestArrowsMoveAWheelInFineAndCoarseSteps(t *testing.T) {
	start(t, soundAT10).keys("l Down Enter Up Left").wantDriverAt(-1, 1).keys("Shift+Up").wantDriverAt(-1, 11).
		keys("z Right").wantDriverAt(9, 11).keys("z Down").wantDriverAt(9, 10.9).shows("PASS", "step 0.1 mm")
}

func TestWheelsAreAddedChangedFlippedReorderedAndRemoved(t *testing.T) {
	d := start(t, soundAT10).keys("l Down Enter Tab + Down Enter").shows("Wheel 3 of 3", "back", "PASS", "ccw")
	d.keys("T").shows("Wheel 3 slides", "PASS").isWhole()
	d.keys("Enter").goTo("Flat").keys("50 Enter Esc").shows("Wheel 3 is 50 mm; on the back", "[3]!").keys("f Enter").shows("PASS")
	d.keys("Space").shows("inside").keys("Space <").shows("Wheel 2 of 3").keys("<").shows("the first wheel drives")
	d.keys("v").shows("wheel 1 to wheel 2", "Frequency").keys("Esc -").shows("of 2").keys("-").shows("needs two wheels")
}

func TestAnAddedPulleyTakesNoLoadUntilItIsGivenOne(t *testing.T) {
	d := start(t, soundAT10).keys("l Down Enter Tab + Enter").shows("PASS").keys("Enter").goTo("Power").keys("0.5 Enter Esc Esc")
	d.goTo("Power").shows("[Design]", "(3.5 kW)")
}

func TestADragMovesAWheelAndIsOneStepToUndo(t *testing.T) {
	d := start(t, soundAT10).keys("l Down Enter z")
	for y, line := range strings.Split(d.screen(), "\n") {
		if before, _, found := strings.Cut(line, "[1]"); found {
			at := tea.MouseMsg{X: plaintext.Width(before) + 1, Y: y, Button: tea.MouseButtonLeft}
			d.send(at)
			for at.Action = tea.MouseActionMotion; at.X < plaintext.Width(before)+5; d.send(at) {
				at.X++
			}
			at.Action = tea.MouseActionRelease
			d.send(at)
		}
	}
	if w := d.design().Wheels[0]; w.X.Value < 30 || math.Mod(w.X.Value, 10) != 0 || w.Y.Value != 0 {
		t.Fatalf("dragged to %v, %v", w.X.Value, w.Y.Value)
	}
	d.shows("PASS").keys("u").wantDriverAt(0, 0).shows("Wheel 1 of 2")
}

func TestEnterAloneReachesASoundDriveOfEveryKind(t *testing.T) {
	for steps, kind := range model.Kinds() {
		d := start(t, "").keys(strings.Repeat("Right ", steps) + toMakers)
		for range 6 {
			d.isWhole().keys("Enter")
		}
		d.shows("[Design]", kind.Title(), "PASS", "% used")
	}
}

func TestAnOpenEndBeltIsOfferedAsALinearAxis(t *testing.T) {
	d := start(t, "").keys(toMakers+"Enter").goTo("ELATECH M").shows("linear axis", "no load").keys("Enter Enter Enter Enter 12 Enter").shows("Mass", "12 kg")
	d.keys("Esc Esc Esc Esc Up").lacks("linear axis").keys("Down Enter Enter Enter Enter Enter").shows("[Design]", "Linear axis",
		"12 kg").goTo("Accel").shows("2 m/s²")
}

func TestAnAxisOnTheWorkbench(t *testing.T) {
	d := start(t, gantry).resizeTo(120, 36).shows("747 N/mm", "17.1 Nm").isWhole().resizeTo(80, 24).goTo("Top speed").shows("500 rpm")
	d.keys("g").shows("Stiffness over the stroke").keys("Right").shows("Position error").keys("Esc")
	d.goTo("Omega").keys("100 Enter").shows("omega idlers are 100 mm").lacks("Driven").keys("f Enter").shows("PASS", "120 mm")
	d.goTo("Drive ").keys("Right").shows("Conveyor", "open-end").keys("f Enter").shows("PASS").goTo("Friction").keys("Enter Down Enter").shows("0.35")
}

// ring is a layout of pulleys round a circle, with every fourth wheel a back idler and the last a tensioner.
func ring(wheels int) (inputs string) {
	inputs = "kind=layout belt=elaflex-at10 rpm=900 wheel.2.power=1"
	for i := range wheels {
		reach, wheel := 60.0*float64(wheels), fmt.Sprintf(" wheel.%d.", i+1)
		if i%4 == 2 {
			reach, inputs = reach*0.85, inputs+wheel+"diameter=120"+wheel+"side=back"
		} else {
			inputs += wheel + "teeth=40"
		}
		y, x := math.Sincos(2 * math.Pi * float64(i) / float64(wheels))
		inputs += fmt.Sprintf("%sx=%.0f%sy=%.0f", wheel, reach*x, wheel, reach*y)
	}
	return inputs + fmt.Sprintf(" wheel.%d.slide=0", wheels)
}

func TestSixtyFourWheelsAreEditedButNoMore(t *testing.T) {
	start(t, ring(64)).keys("l Up").shows("Wheel 1 of 64", "Wheel 64 slides").isWhole().keys("+ Enter").shows("at most 64 wheels")
}

// BenchmarkEditorKey has a warning on screen, so each key also works out its fixes.
func BenchmarkEditorKey(b *testing.B) {
	d := start(b, ring(20)).keys("l Tab").shows("Wheel 20 slides")
	keys := []tea.KeyType{tea.KeyRight, tea.KeyLeft}
	for i := 0; b.Loop(); i++ {
		d.send(tea.KeyMsg{Type: keys[i%2]})
	}
}

func TestTheFootersNameWhatTheirKeysDo(t *testing.T) {
	d := start(t, ring(4)).goTo("Wheels").shows("Space edit").lacks("Space list")
	d.keys("Enter Enter").shows("Esc drawing", "Tab next wheel").lacks("Esc back")
}
