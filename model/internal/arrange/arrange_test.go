package arrange_test

import (
	"math"
	"slices"
	"testing"

	"pitchline/model/internal/arrange"
	"pitchline/model/internal/enginetest"
	"pitchline/model/internal/number"
)

var near, known = enginetest.Near, number.Known

var cut = arrange.Holding{ClampTeeth: 7, IsCut: true}

// optibelt's worked example: 36 and 56 teeth of 8 mm take a 1200 mm belt at 415.22 mm.
func TestALoopSetsTheCentres(t *testing.T) {
	for _, plan := range []arrange.PairPlan{{Z1: 36, Z2: 56, BeltTeeth: 150}, {Z1: 36, Z2: 56, Center: known(418)}} {
		a := enginetest.Pair(t, "omega-8m-hp", plan)
		near(t, "centres", a.Center, 415.22)
		near(t, "path", a.PathLength, 1200)
		near(t, "wrap", a.Wheels[arrange.Driver].Wrap, 2*math.Acos(80/math.Pi/415.22)*180/math.Pi)
	}
}

// By hand: 2 × 1001 + 30 × 8 = 2242 mm, which is 280.25 teeth.
func TestACutBeltKeepsTheCentresAndIsRoundedUp(t *testing.T) {
	a := enginetest.Pair(t, "elatech-m-std8", arrange.PairPlan{Z1: 30, Z2: 30, Center: known(1001), Holding: cut})
	near(t, "centres", a.Center, 1001)
	near(t, "belt", a.BeltLength, 281*8)
	near(t, "free travel", a.FreeTravel(), 1001-2*7*8)
}

func TestAnIdlerHoldsTheCentresAndTakesUpTheRest(t *testing.T) {
	a := enginetest.Pair(t, "elaflex-t10", arrange.PairPlan{Z1: 20, Z2: 20, Center: known(502), Idler: arrange.Idler{Side: arrange.Back, Diameter: 60}})
	near(t, "centres", a.Center, 502)
	near(t, "path", a.PathLength, 1210) // the bare path is 2 × 502 + 200 = 1204 mm
	near(t, "slack", a.IdlerSlack, 6)
	if !a.BendsBackward() || !a.HasBackIdler() || a.Pulleys() != 2 {
		t.Errorf("%+v", a.Wheels)
	}
}

// By hand: round equal pulleys the path is the triangle and one whole pulley.
func TestALayoutsPath(t *testing.T) {
	a := enginetest.Triangle("elaflex-t10", 20, 20, 20)
	near(t, "path", a.PathLength, 1200+200)
	near(t, "longest span", known(a.LongestSpan().Length), 500)
	near(t, "wrap at the right angle", a.Wheels[1].Wrap, 90)
	if a.BeltTeeth != 140 || !a.NeedsFlanges(0) || a.NeedsFlanges(1) {
		t.Errorf("%d teeth, flanges %s", a.BeltTeeth, a.Flanges())
	}
}

func TestAnOmegaDriversWrapIsHalfATurn(t *testing.T) {
	a, err := arrange.Omega(enginetest.Belt("elatech-m-std8"), arrange.OmegaPlan{Teeth: 30, IdlerDiameter: 120, BeltWidth: 30, Apart: 2000, Holding: cut})
	if err != nil || len(a.Clamps()) != 2 {
		t.Fatal(err, a.Clamps())
	}
	for i, want := range []float64{180, 90, 90} {
		near(t, "wrap", a.Wheels[i].Wrap, want)
	}
}

func TestAnImpossiblePairNamesItsCause(t *testing.T) {
	for cause, plan := range map[arrange.Cause]arrange.PairPlan{
		arrange.BadCenter:     {Z1: 40, Z2: 40, Center: known(127)}, // the pitch circles meet at 127.32 mm
		arrange.BadBeltLength: {Z1: 40, Z2: 40, BeltTeeth: 65},      // and then take 65.46 teeth
		arrange.BadIdler:      {Z1: 40, Z2: 40, Center: known(200), BeltTeeth: 200, Idler: arrange.Idler{Side: arrange.Back, Diameter: 60}},
	} {
		a := enginetest.Pair(t, "elaflex-t10", plan)
		if a.PathLength.Known || !slices.ContainsFunc(a.Faults, func(f arrange.Fault) bool { return f.Cause == cause }) {
			t.Errorf("%+v: %v", plan, a.Faults)
		}
	}
}

func TestTheSmallerOfTwoClosePulleysIsFlanged(t *testing.T) {
	if a := enginetest.Pair(t, "elaflex-t10", arrange.PairPlan{Z1: 40, Z2: 20, Center: known(400)}); a.NeedsFlanges(0) || !a.NeedsFlanges(1) {
		t.Error(a.Flanges())
	}
}

func TestAPulleyOnTheBackIsNoBackIdler(t *testing.T) {
	a := arrange.Layout(enginetest.Belt("isync-dt10"), []arrange.Place{
		{Teeth: 20}, {Center: arrange.Point{X: 400}, Teeth: 20}, {Center: arrange.Point{X: 200, Y: 50}, Teeth: 20, Side: arrange.Back},
	}, 0)
	if !a.BendsBackward() || a.HasBackIdler() {
		t.Errorf("%+v", a.Wheels)
	}
}

// Both clamps take 2 × 7 × 8 = 112 mm.
func TestACutBeltsSpanMustHoldBothClamps(t *testing.T) {
	for center, faults := range map[float64]int{112.01: 0, 111.99: 1} {
		if a := enginetest.Pair(t, "elatech-m-std8", arrange.PairPlan{Z1: 20, Z2: 20, Center: known(center), Holding: cut}); len(a.Faults) != faults {
			t.Errorf("at %g mm: %v", center, a.Faults)
		}
	}
}

// A back idler on the line of the centres could press on either span.
func TestALayoutGoesTheWayRoundThatItsTensionerTightens(t *testing.T) {
	for _, slide := range []float64{90, 270} {
		a := arrange.Layout(enginetest.Belt("elaflex-t10"), []arrange.Place{
			{Teeth: 60}, {Center: arrange.Point{X: 900}, Teeth: 60}, {Center: arrange.Point{X: 450}, Diameter: 60, Side: arrange.Back, Slide: known(slide)},
		}, 0)
		near(t, "the direction that tightens", known(a.Outward(2)), slide)
	}
}
