package model

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/number"
	"pitchline/model/units"
)

// layoutOf takes each wheel as its inputs, such as "x=0 y=0 teeth=20".
func layoutOf(t failer, inputs string, wheels ...string) Design {
	t.Helper()
	for i, wheel := range wheels {
		for _, input := range strings.Fields(wheel) {
			inputs += fmt.Sprintf(" wheel.%d.%s", i+1, input)
		}
	}
	return designOf(t, "kind=layout "+inputs)
}

var (
	triangle      = []string{"x=0 y=0 teeth=20", "x=400 y=0 teeth=30", "x=150 y=300 teeth=40"}
	twoAT10       = []string{"x=0 y=0 teeth=25", "x=500 y=0 teeth=50 power=3"}
	at10AtMotor   = "belt=elaflex-at10 width=32 rpm=1450"
	withTensioner = func(wheel string) []string { return append(twoAT10[:2:2], wheel) }
)

func wantMessage(t failer, r *Result, parts ...string) {
	t.Helper()
	var all string
	for _, finding := range r.Findings {
		all += finding.Message.In(units.Metric) + " "
	}
	for _, part := range parts {
		if !strings.Contains(all, part) {
			t.Errorf("%q is not in %q", part, all)
		}
	}
}

// The figures were worked out by the separate program named in testdata/README.md.
func TestAThreePulleyLayoutListedEitherWayRound(t *testing.T) {
	for _, order := range [][]int{{0, 1, 2}, {0, 2, 1}} {
		r := rated(t, layoutOf(t, "belt=elaflex-at10", triangle[order[0]], triangle[order[1]], triangle[order[2]]))
		wantNear(t, "path", r.PathLength, 1427.260, 0.0005)
		for at, wheel := range order {
			wantNear(t, "wrap", r.Wheels[at].Wrap, []float64{108.84, 129.75, 121.41}[wheel], 0.005)
		}
	}
}

func TestAnIdlerOffTheBeltIsNamedAndTheRestIsDrawn(t *testing.T) {
	r := rated(t, layoutOf(t, "belt=isync-t2.5", "x=0 y=0 teeth=16", "x=100 y=0 teeth=16", "x=50 y=25 diameter=12 side=back"))
	wantMessage(t, r, "Wheel 3 misses the belt")
	drawn := 0.0
	for _, segment := range r.Track() {
		drawn += lengthOf(segment)
	}
	if wantNear(t, "drawn", Known(drawn), 2*100+16*2.5, 1e-9); r.PathLength.Known || r.worst(RuleGeometry) != Fail {
		t.Errorf("path %v, findings %v", r.PathLength, rulesAt(r, Fail))
	}
}

func TestImpossiblePathsAreNamedWithTheirWheels(t *testing.T) {
	square := []string{"x=0 y=0 teeth=30", "x=500 y=0 teeth=30", "x=500 y=500 teeth=30", "x=0 y=500 teeth=30"}
	for message, wheels := range map[string][]string{
		"Wheel 1 and wheel 2 overlap":                   {square[0], "x=50 y=0 teeth=30"},
		"crosses itself":                                {square[0], square[2], square[1], square[3]},
		"Span wheel 1 to wheel 2 runs through wheel 4":  {square[0], square[1], square[2], "x=250 y=0 diameter=120 side=back", square[3]},
		"Span wheel 1 to wheel 2 rubs on the belt at w": {square[0], square[1], square[2], "x=250 y=16 diameter=120 side=back", square[3]},
		"Wheel 3 misses the belt":                       {square[0], square[1], "x=300 y=250 diameter=60", square[2], square[3]},
	} {
		r := rated(t, layoutOf(t, "belt=elaflex-at10", wheels...))
		if wantMessage(t, r, message); r.Track() == nil || r.Capacity.Known {
			t.Errorf("%s: %d segments, capacity %v", message, len(r.Track()), r.Capacity)
		}
	}
}

// By hand: v = 20·10·1000/60000 m/s; 2 kW is 600 N, and 30 Nm on 40 teeth is 471.24 N. The sheet
// gives 8.474 W/cm at 1000 rpm and 4.934 W/cm at 500 rpm. Fc = 0.18·v² = 2 N.
func TestEachLoadedPulleyIsRatedAtItsOwnSpeedAndTheDriverCarriesTheSum(t *testing.T) {
	r := rated(t, layoutOf(t, "belt=elaflex-at10 width=32 rpm=1000", triangle[0], triangle[1]+" power=2", triangle[2]+" torque=30"))
	wantNear(t, "sum", r.Force, 1071.24, 0.01)
	wantNear(t, "driver's teeth", r.Wheels[0].ToothForce, 8.474*6*20*3.2/(10.0/3), 0.01)
	wantNear(t, "third's teeth", r.Wheels[2].ToothForce, 4.934*12*40*3.2/(10.0/3), 0.01)
	wantNear(t, "third's safety", r.Wheels[2].Safety, 2273.59/471.24, 0.001)
	wantNear(t, "pretension", r.Pretension, 1073.24, 0.01)
	wantNear(t, "cords", r.CordForce, 2144.48, 0.02)
	wantNear(t, "shaft load", r.Wheels[1].ShaftLoad, 2*1073.24*math.Sin(129.75/2*math.Pi/180), 0.1)
	wantRules(t, r, Fail, RuleToothShear, RuleBeltLength)
}

func TestALoadAtTheDriverAloneIsRatedOnEveryPulley(t *testing.T) {
	r := rated(t, layoutOf(t, at10AtMotor+" power=5", "x=0 y=0 teeth=40", "x=600 y=0 teeth=40", "x=300 y=60 teeth=40 slide=90"))
	if r.Rated != 2 || r.worst(RuleToothShear) != Fail || r.worst(RuleMesh) != Warn || r.worst(RuleTakeOff) != Note {
		t.Errorf("wheel %d is rated, findings %v", r.Rated+1, r.Findings)
	}
}

func TestTheTensionerSlidesToTheNextOrderableBelt(t *testing.T) {
	for _, y := range []string{"90", "200"} { // pressing on the belt, and drawn back from it
		r := rated(t, layoutOf(t, at10AtMotor, withTensioner("x=230 y="+y+" diameter=120 side=back slide=270")...))
		wantRules(t, r, Fail)
		wantNear(t, "path", r.PathLength, r.BeltLength.Value, 1e-6)
		wantNear(t, "travel", r.Travel, r.Design.Wheels[2].Y.Value-r.Wheels[2].Center.Y, 1e-9)
		// Without the idler the path is 1378.2 mm, and at y = 90 it is a little over 1380 mm.
		if want := map[string]int{"90": 139, "200": 138}[y]; r.BeltTeeth != want || r.Wheels[2].Center.X-230 > 1e-9 {
			t.Errorf("from y = %s: %d teeth at %v, want %d", y, r.BeltTeeth, r.Wheels[2].Center, want)
		}
	}
}

func TestATypedBeltIsKeptOrRefused(t *testing.T) {
	wheels := withTensioner("x=230 y=90 diameter=120 side=back slide=270")
	back := rated(t, layoutOf(t, at10AtMotor+" belt_teeth=138", wheels...))
	if wantNear(t, "path", back.PathLength, 1380, 1e-6); back.Travel.Value >= 0 {
		t.Errorf("travel %v, want it drawn back", back.Travel)
	}
	for _, teeth := range []string{"130", "170"} {
		wantMessage(t, rated(t, layoutOf(t, at10AtMotor+" belt_teeth="+teeth, wheels...)), "Wheel 3 cannot slide to fit")
	}
}

// Two pulleys of 30 teeth 600 mm apart take 1500 mm, and 0.05 % of that is 0.75 mm.
func TestWithoutATensionerThePathMustBeAnOrderableLength(t *testing.T) {
	at := func(x string) *Result {
		return rated(t, layoutOf(t, "belt=elaflex-at10", "x=0 y=0 teeth=30", "y=0 teeth=30 x="+x))
	}
	wantRules(t, at("600.375"), Fail)
	wantRules(t, at("600.38"), Fail, RuleBeltLength)
	if off := at("602"); off.OrderCode() != "" || off.Fixes(off.Findings[0])[0].Set[0] != (Setting{"wheel.2.slide", "0"}) {
		t.Errorf("code %q, fixes %v", off.OrderCode(), off.Fixes(off.Findings[0]))
	}
}

func TestTeethOnTheBackNeedADoubleSidedBelt(t *testing.T) {
	for belt, want := range map[string]Level{"isync-t10": Fail, "isync-dt10": Pass} {
		r := rated(t, layoutOf(t, "belt="+belt, "x=0 y=0 teeth=30", "x=300 y=0 teeth=30", "x=150 y=70 teeth=20 side=back slide=270"))
		if r.worst(RuleConstruction) != want || r.MinTeeth() != r.Cord.MinTeethReverse {
			t.Errorf("%s: %v", belt, rulesAt(r, Fail))
		}
	}
}

func TestUnusableWheelsAreRefusedByName(t *testing.T) {
	for key, wheels := range map[Key][]string{
		"wheel":            triangle[:1],
		"wheel.1.teeth":    {"x=0 y=0 diameter=50", triangle[1]},
		"wheel.2.teeth":    {triangle[0], "x=300 y=0"},
		"wheel.2.y":        {triangle[0], "x=300 teeth=20"},
		"wheel.2.power":    {triangle[0], "x=300 y=0 diameter=50 power=1"},
		"wheel.3.slide":    {triangle[0], triangle[1] + " slide=0", triangle[2] + " slide=90"},
		"wheel.2.x":        {"x=-60000 y=0 teeth=20", "x=60000 y=0 teeth=20"},
		"rpm":              {triangle[0], triangle[1] + " torque=1"},
		"wheel.2.diameter": nil,
	} {
		var d Design
		err := d.Apply(settingsOf("wheel.2.teeth=20 wheel.2.diameter=50"))
		if wheels != nil {
			_, err = Evaluate(catalog.Builtin(), layoutOf(t, "belt=elaflex-at10", wheels...))
		}
		if input := (*InputError)(nil); !errors.As(err, &input) || input.Key != key {
			t.Errorf("got %v, want an error at %s", err, key)
		}
	}
	if err := new(Design).Set("wheel.65.x", "0", units.Metric); err == nil || !strings.Contains(err.Error(), "64") {
		t.Errorf("a 65th wheel: %v", err)
	}
}

// drawLayout scatters wheels round a circle, so that many of the paths are possible.
func drawLayout(t *rapid.T) Design {
	d := designOf(t, "kind=layout belt=elaflex-t10 rpm=900")
	n := rapid.IntRange(2, 8).Draw(t, "wheels")
	for i := range n {
		w, reach := Wheel{Teeth: rapid.IntRange(12, 60).Draw(t, "teeth")}, float64(rapid.IntRange(500, 650).Draw(t, "reach"))
		switch rapid.IntRange(0, 3).Draw(t, "sort") * min(i, 1) {
		case 1:
			w, reach = Wheel{Diameter: drawWhole(t, "diameter", 40, 160), Side: Back}, reach/2
		case 2:
			w.Power = drawWhole(t, "power", 1, 9)
		}
		d.Wheels = append(d.Wheels, w.At(Point{}.Plus(reach, arrange.Direction(float64(i*360/n+rapid.IntRange(0, 15).Draw(t, "turn"))))))
	}
	return d
}

func TestALayoutIsTheSameMovedTurnedMirroredOrListedBackwards(t *testing.T) {
	possible := 0
	rapid.Check(t, func(t *rapid.T) {
		d := drawLayout(t)
		moved, n := d, len(d.Wheels)
		turn, shift := arrange.Direction(rapid.Float64Range(0, 360).Draw(t, "angle")), rapid.Float64Range(-5000, 5000).Draw(t, "shift")
		mirror, order := float64(1-2*rapid.IntRange(0, 1).Draw(t, "mirror")), 1-2*rapid.IntRange(0, 1).Draw(t, "backwards")
		for i, w := range d.Wheels {
			x, y := w.X.Value*mirror, w.Y.Value
			w.X, w.Y = Known(x*turn.X-y*turn.Y+shift), Known(x*turn.Y+y*turn.X-shift)
			moved = moved.WithWheel((n+order*i)%n, w)
		}
		before, after := rated(t, d), rated(t, moved)
		if before.PathLength.Known != after.PathLength.Known {
			t.Fatalf("possible before: %v, after: %v", before.PathLength.Known, after.PathLength.Known)
		}
		if !before.PathLength.Known {
			return
		}
		possible++
		wantNear(t, "length", after.PathLength, before.PathLength.Value, 1e-6)
		signed := 0.0
		for i, w := range before.Wheels {
			wantNear(t, "wrap", after.Wheels[(n+order*i)%n].Wrap, w.Wrap.Value, 1e-6)
			signed += w.Wrap.Value * float64(1-2*w.Side)
		}
		wantNear(t, "signed wraps", Known(signed), 360, 1e-6)
	})
	if possible < 50 && !testing.Short() {
		t.Errorf("only %d of the layouts were possible", possible)
	}
}

func TestAnyLayoutGivesFiniteFiguresAndFixesThatClear(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := drawLayout(t)
		d.Belt = drawBelt(t).ID
		at := rapid.IntRange(0, len(d.Wheels)-1).Draw(t, "changed")
		w := d.Wheels[at]
		if rapid.Bool().Draw(t, "slides") {
			w.Slide = drawWhole(t, "slide", 0, 360)
		}
		if rapid.Bool().Draw(t, "astray") {
			w.X, w.Y = rapid.SampledFrom(d.Wheels).Draw(t, "beside").X, drawWhole(t, "y", -600, 600)
		}
		r := rated(t, d.WithWheel(at, w))
		wantFiniteWords(t, r)
		wantFixesThatClear(t, r)
		if r.Verdict() != Fail && (number.Exceeds(r.ServiceFactor, r.Safety.Or(9)) || math.Abs(r.PathLength.Value/r.BeltLength.Value-1) > 0.0005) {
			t.Errorf("passes at safety %v, path %v, belt %v", r.Safety, r.PathLength, r.BeltLength)
		}
	})
}

func TestTheFirstFixesMendALayout(t *testing.T) {
	for _, wheels := range [][]string{
		withTensioner("x=230 y=200 diameter=40 side=back"),
		{"x=0 y=0 teeth=12", "x=500 y=0 teeth=24 power=9", "x=230 y=50 teeth=30 side=back"},
		{"x=0 y=0 teeth=30", "x=500 y=500 teeth=30 power=1", "x=500 y=0 teeth=30", "x=0 y=500 teeth=30"},
	} {
		r := rated(t, layoutOf(t, at10AtMotor, wheels...))
		for range 6 {
			if at := slices.IndexFunc(r.Findings, func(f Finding) bool { return r.Fixes(f) != nil }); at >= 0 {
				r = rated(t, r.Fixes(r.Findings[at])[0].Design)
			}
		}
		wantRules(t, r, Fail)
	}
}

// By hand: 3 kW at 1450 rpm is 19.76 Nm, far more than the torque typed.
func TestALayoutKeepsItsWholeLoadAsATwoPulleyDrive(t *testing.T) {
	r := rated(t, layoutOf(t, at10AtMotor+" torque=2", twoAT10...))
	pair := rated(t, r.As(PowerDrive))
	wantNear(t, "torque", pair.TorqueOf(pair.Force), 19.76, 0.01)
	wantNear(t, "the job's torque", JobOf(r).Design.Torque, 19.76, 0.01)
}

func TestTheSetupOfAStuckTensionerDoesNotSayThatNoneSlides(t *testing.T) {
	r := rated(t, layoutOf(t, at10AtMotor+" belt_teeth=170", withTensioner("x=230 y=90 diameter=120 side=back slide=270")...))
	if steps := r.Setup(); steps != nil {
		t.Errorf("set up as: %s", steps[0].In(units.Metric))
	}
}
