package drawing

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model"
)

// drive gives the belt a section of round figures: 2 mm from the pitch line to the tips, 1 mm to the back.
func drive(t *testing.T, inputs string, doubleSided bool) *model.Result {
	t.Helper()
	var settings []model.Setting
	for _, input := range strings.Fields(inputs) {
		key, value, _ := strings.Cut(input, "=")
		settings = append(settings, model.Setting{Key: model.Key(key), Value: value})
	}
	var d model.Design
	if err := d.Apply(settings); err != nil {
		t.Fatal(err)
	}
	r, err := model.Evaluate(catalog.Builtin(), d)
	if err != nil {
		t.Fatal(err)
	}
	round := *r.Belt
	round.Section, round.DoubleSided = catalog.Section{PitchOffset: 0.5, ToothHeight: 1.5, Thickness: 3}, doubleSided
	r.Belt = &round
	return r
}

func TestTheBeltsOutlinesAreClosedAndAsLongAsWorkedByHand(t *testing.T) {
	const pair = "belt=isync-at10 z1=20 z2=60 center=230"
	for _, c := range []struct {
		inputs      string
		doubleSided bool
		paths       float64   // pitch lines in an outline
		more        []float64 // mm on top of that: ± 2π·depth for a loop
	}{
		{pair, false, 1, []float64{-4 * math.Pi, 2 * math.Pi}},
		{pair, true, 1, []float64{-4 * math.Pi, 4 * math.Pi}},
		{pair + " idler=back:120", false, 1, []float64{-4 * math.Pi, 2 * math.Pi}},
		{"kind=linear belt=elatech-m-std5 z1=30 center=1000", false, 1, []float64{-4 * math.Pi, 2 * math.Pi}},
		// An omega's bends cancel, which leaves the two ends of 3 mm.
		{"kind=linear belt=elatech-m-std5 z1=30 center=1000 omega=120", false, 2, []float64{6}},
	} {
		r := drive(t, c.inputs, c.doubleSided)
		outlines, pitch := beltOutlines(r), 0.0
		for _, s := range r.Track() {
			pitch += lengthOf(s)
		}
		if len(outlines) != len(c.more) {
			t.Fatalf("%s: %d outlines", c.inputs, len(outlines))
		}
		for n, run := range outlines {
			length := 0.0
			for i, s := range run {
				length += lengthOf(s)
				if gap := s.To.Minus(run[(i+1)%len(run)].From).Norm(); gap > 1e-6 {
					t.Errorf("%s: a gap of %g mm", c.inputs, gap)
				}
			}
			if want := c.paths*pitch + c.more[n]; math.Abs(length-want) > 1e-6 {
				t.Errorf("%s: outline %d is %g mm, want %g", c.inputs, n, length, want)
			}
		}
		// 2 mm inside the driver's pitch circle, whichever way the track runs.
		tips := r.Wheels[0].PitchDiameter/2 - 2
		if !slices.ContainsFunc(outlines[0], func(s model.Segment) bool { return s.Center == r.Wheels[0].Center && math.Abs(s.Radius-tips) < 1e-9 }) {
			t.Errorf("%s: the teeth do not face the driver", c.inputs)
		}
	}
}

func lengthOf(s model.Segment) float64 {
	if s.Radius > 0 {
		return s.Radius * math.Abs(s.Sweep)
	}
	return s.To.Minus(s.From).Norm()
}
