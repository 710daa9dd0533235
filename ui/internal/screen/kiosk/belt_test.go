package kiosk

import (
	"math"
	"testing"
)

func TestTheBeltIsClosedWithWholeTeethAndThePulleysKeepTheirRatio(t *testing.T) {
	for height := 16.0; height <= 44; height += 2 {
		d, fits := fitDrive(3*height, height)
		if teeth := d.length() / pitch; !fits || math.Abs(teeth-math.Round(teeth)) > 0.02 {
			t.Errorf("height %g: %g teeth", height, teeth)
		}
		for along := 0.0; along < d.length(); along += 0.5 {
			x1, y1 := d.at(along, 0)
			x2, y2 := d.at(math.Mod(along+0.5, d.length()), 0)
			if step := math.Hypot(x2-x1, y2-y1); math.Abs(step-0.5) > 0.01 {
				t.Fatalf("height %g: a step of %g at %g", height, step, along)
			}
		}
	}
	// 20 half cells hold 8 and 12 teeth. Eight pitches turn the small pulley once, and the large one by 240°.
	d, _ := fitDrive(60, 20)
	if small, large := d.turned(8 * pitch); math.Abs(small-2*math.Pi) > 1e-9 || math.Abs(large-4*math.Pi/3) > 1e-9 {
		t.Errorf("turned by %g and %g", small, large)
	}
}
