package ui

import (
	"fmt"
	"strings"
	"testing"
)

const (
	toMoves = "Tab Tab Tab Tab Up Enter"
	shuttle = "kind=linear belt=elatech-m-std8 z1=30 mass=20 stroke=2000 move_time=2"
)

func TestMovesAreEditedAsATable(t *testing.T) {
	d := start(t, shuttle).keys(toMoves + " Down Right 3 Enter + Left Left 500 Enter C").isWhole()
	if m := d.design().Moves; len(m) != 4 || m[1].Time.Value != 3 || m[1].Distance.Value != -2000 || m[3].Distance.Value != 500 {
		t.Fatalf("%+v\n%s", m, d.screen())
	}
	d.keys("X X X X").shows("Motion")
	if got := d.design(); got.Moves != nil || got.Stroke.Value != 2000 || got.MoveTime.Value != 2 {
		t.Error(got.Settings())
	}
}

func TestPastedMovesReplaceTheList(t *testing.T) {
	d := start(t, shuttle).keys(toMoves).paste("Move\tDistance (m)\tTime\tMass\n1\t1\t1\t45\n2\t0.5\t1\n3\t-1.5\t2\n").shows("Rows pasted: 3")
	if m := d.design().Moves; len(m) != 3 || m[0].Mass.Value != 45 || m[2].Distance.Value != -1500 {
		t.Errorf("%+v", m)
	}
	d.keys("Esc").shows("3 moves").lacks("Move time")
}

func TestALongCurveIsPastedWhole(t *testing.T) {
	var pasted strings.Builder
	for i := range 30 {
		fmt.Fprintf(&pasted, "%d\t0.%d\r\n", 100*i, 90-i)
	}
	start(t, shuttle).keys(": Curve Enter").paste(pasted.String()).keys("Enter").shows("30 points")
}

func TestTheArrowsStepAGearAndATinyInertia(t *testing.T) {
	d := start(t, shuttle+" gear_ratio=6").keys(": Rotor Enter 54g.cm2 Enter Right : Efficiency Enter Right Up Right Right")
	if got := d.design(); got.ServoInertia.Value <= 5.41e-6 || got.ServoInertia.Value > 6e-6 || got.GearEfficiency.Value != 0.91 || got.GearRatio.Value != 8 {
		t.Error(got.Settings())
	}
}

func TestAnAutomaticWidthFollowsARequirement(t *testing.T) {
	d := start(t, shuttle)
	if before := d.result().Width.MM; d.keys(": stretch Space (field Enter 0.05 Enter").design().Width.Known || d.result().Width.MM <= before {
		t.Error(d.screen())
	}
}

func TestATurningMoveGivesTheSpeed(t *testing.T) {
	// 90° in 1 s peaks at 135°/s, which is 22.5 rpm at the driven pulley and 45 rpm at the driver.
	d := start(t, unloaded).keys(": Angle Enter 90 Down 1 Enter").goTo("Power").keys("Up").shows("(45")
	if d.design().RPM.Known {
		t.Error(d.screen())
	}
}
