package model

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/model/internal/number"
	"pitchline/model/units"
)

// The figures of this file are worked by hand from docs/method.md and the sheets.

func TestALightLoadGetsTheLeastPretension(t *testing.T) {
	r := resultOf(t, "belt=isync-at10 width=50 z1=25 z2=50 center=400 rpm=1450 power=0.05")
	wantNear(t, "pretension", r.Pretension, 316, 1e-9)
	wantNear(t, "frequency", r.TuningSpan().Frequency, 38.7, 0.05)
}

// v = 58 m/s, Fu = 344.83 N and Fc = 0.09·58² = 302.76 N.
func TestAFastBeltIsTensionedForItsCentrifugalForce(t *testing.T) {
	r := resultOf(t, "belt=elaflex-at10 width=16 z1=60 z2=60 center=500 rpm=5800 power=20")
	wantFigures(t, r, map[FigureKey]float64{"centrifugal_force_n": 302.76, "pretension_n": 532.65, "cord_force_n": 705.06})
	wantNear(t, "what the cords allow", r.limits().Cords, (2430-302.76)/(2.0/3+0.5), 0.01)
}

// 0.09·v² passes 2430 N at 164 m/s.
func TestCentrifugalForceAloneCanOverloadTheCords(t *testing.T) {
	const drive = "belt=elaflex-at10 width=16 z1=120 z2=120 center=800 "
	wantRules(t, resultOf(t, drive+"rpm=8200"), Fail)
	wantRules(t, resultOf(t, drive+"rpm=8230"), Fail, RuleCordLoad)
}

func TestTheGreatestShaftLoadIsNeverBelowTheBeltsPull(t *testing.T) {
	r := resultOf(t, "belt=isync-t5 width=100 z1=12 z2=12 center=100 rpm=1450 power=1")
	wantFigures(t, r, map[FigureKey]float64{"shaft_load_n": 480, "shaft_load_max_n": 689.66})
	wantRules(t, r, Warn, RuleWidthRatio)
}

// A square of 30-tooth pulleys at 5 m/s: 600, 300 and 100 N are taken off, Fc = 4.5 N, and the
// mean of the four spans stays Fv = 1004.5 N. Every wrap is 90°.
func TestTensionStepsRoundALayoutBothWays(t *testing.T) {
	r := rated(t, layoutOf(t, "belt=elaflex-at10 width=32 rpm=1000",
		"x=0 y=0 teeth=30", "x=500 y=0 teeth=30 power=3", "x=500 y=500 teeth=30 power=1.5", "x=0 y=500 teeth=30 power=0.5"))
	for i, want := range [][3]float64{{1629.5, 379.5, math.Hypot(1625, 625)}, {1029.5, 979.5, math.Hypot(1625, 1025)},
		{729.5, 1279.5, math.Hypot(975, 1275)}, {629.5, 1379.5, math.Hypot(1275, 1375)}} {
		wantNear(t, "clockwise", r.Spans[i].Tension, want[0], 1e-6)
		wantNear(t, "reversed", r.Spans[i].TensionReversed, want[1], 1e-6)
		wantNear(t, "shaft", r.Wheels[i].ShaftLoadMax, want[2], 1e-6)
	}
	wantFigures(t, r, map[FigureKey]float64{"shaft_load_max_n": math.Hypot(1625, 1025)})
}

func TestAnIdlerIsRatedForTheTightSpanToo(t *testing.T) {
	r := resultOf(t, "belt=elaflex-at10 width=32 z1=30 z2=30 center=500 belt_teeth=132 idler=back:120 rpm=1000 power=5")
	// The sides are 650 and 670 mm long, so Fv is 1000 × 670/1320 N. The longer gains 1000 × 650/1320 N when it is the tight one.
	wantNear(t, "idler", r.Wheels[2].ShaftLoadMax, 2*1000*math.Sin(r.Wheels[2].Wrap.Value*math.Pi/360), 5)
	omega := resultOf(t, gantry+" omega=120")
	wantNear(t, "omega idler", omega.Wheels[1].ShaftLoadMax, math.Sqrt2*omega.CordForce.Value, 1e-6)
}

func TestAnEmergencyStopMeetsTheTeethAtTopSpeed(t *testing.T) {
	r := resultOf(t, "kind=linear belt=elatech-m-std8 width=15 z1=24 center=3000 mass=50 speed=5 accel=2 start_torque=26")
	wantRules(t, r, Fail, RuleStartTorque)
	wantRules(t, r, Warn, RuleStroke)
	wantMessage(t, r, "851 N", "766 N")
}

// The goods take 157.34 N, the upper run 0.7·1.48·20·9.81 = 203.25 N, and speeding the belt up 59.86 N.
func TestAConveyorAlsoMovesItsBelt(t *testing.T) {
	r := resultOf(t, "kind=conveyor belt=elatech-v-std14 width=115 z1=32 center=20000 mass=20 speed=1 accel=1")
	wantNear(t, "force", r.Force, 420.45, 0.05)
	// At 60° the goods take 258.58 N, and the upper run presses on its bed with half its weight.
	r.Design.Incline = Known(60)
	wantNear(t, "force on a slope", rated(t, r.Design).Force, 420.07, 0.05)
}

func TestAPairTurnedIntoALayoutKeepsItsCordForce(t *testing.T) {
	r := rated(t, resultOf(t, "belt=elaflex-t10 width=16 z1=60 z2=60 center=400 rpm=100 torque=75").As(Layout))
	wantNear(t, "cords", r.CordForce, 785.47, 0.01)
	wantRules(t, r, Fail)
}

func TestLoadThatNoWheelClaimsIsRatedEvenWhenEachHasSomeOfItsOwn(t *testing.T) {
	r := rated(t, layoutOf(t, "belt=elaflex-at10 width=16 rpm=500 power=4", "x=0 y=0 teeth=60", "x=600 y=0 teeth=15 power=0.1 slide=0"))
	wantNear(t, "force", r.Wheels[1].Force, 800, 1e-9)
	wantRules(t, r, Fail, RuleToothShear)
}

func TestAPushedThroughBeltNamesTheIdler(t *testing.T) {
	for _, wheels := range [][]string{
		{"x=50 y=0 teeth=16", "x=-100 y=0 teeth=16", "x=-100 y=100 teeth=16", "x=0 y=0 diameter=15 side=back"},
		{"x=50 y=0 teeth=16", "x=-100 y=0 teeth=16", "x=-100 y=100 teeth=16", "x=-20 y=-60 diameter=15 side=back"},
	} {
		r := rated(t, layoutOf(t, "belt=isync-t2.5", wheels...))
		wantMessage(t, r, "Wheel 4 pushes the belt through the other span, wheel 1 to wheel 2")
		if at := slices.IndexFunc(r.Findings, func(f Finding) bool { return f.Rule == RuleGeometry }); r.Findings[at].Field != "wheel.4.x" {
			t.Errorf("it marks %s", r.Findings[at].Field)
		}
	}
}

func TestAWeakPowerDriveIsNotOfferedAWeldedBeltFirst(t *testing.T) {
	r := resultOf(t, "belt=isync-t5 width=100 z1=20 z2=40 center=300 rpm=1450 power=8")
	for _, fix := range r.Fixes(r.Findings[0])[:1] {
		if !fix.isClean() || strings.Contains(fix.Design.Belt, "-v-") {
			t.Errorf("%s, warning of %v", fix.Label.In(units.Metric), fix.Warns)
		}
	}
}

func TestDefaultsThatFavourTheBeltAreListed(t *testing.T) {
	const axis = "kind=linear belt=elatech-m-std8 z1=24 center=3000 mass=50 force=10 speed=1 carriage=200 "
	for inputs, want := range map[string]string{
		axis: "no acceleration, no friction, no incline, steady duty, no start-up torque, no peak torque, room temperature",
		axis + "accel=1 friction=0.1 incline=0 duty=light start_torque=9 temperature=20":                            "",
		axis + "accel=1 friction=0.1 incline=0 service_factor=1 start_torque=0.1 temperature=20 belts=2":            "a start-up torque below the running one, evenly loaded belts",
		axis + "accel=1 friction=0.1 incline=0 duty=heavy service_factor=1.9 start_torque=9 temperature=20 speed=0": "standstill, a factor below that for the duty",
		axis + "accel=1 friction=0.1 incline=0 duty=light start_torque=9 temperature=20 carriage=none":              "a carriage no longer than its clamps",
		"belt=isync-t5 z1=20 z2=20 center=200 rpm=100":                                                              "",
	} {
		var got []string
		for _, assumed := range resultOf(t, inputs).Assumptions() {
			got = append(got, assumed.In(units.Metric))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: %q", inputs, got)
		}
	}
}

func drawAnyKind(t *rapid.T) Design {
	switch rapid.IntRange(0, 2).Draw(t, "sort of drive") {
	case 0:
		return drawDrive(t)
	case 1:
		return drawLayout(t)
	}
	d := designOf(t, drawMotion(t))
	d.Belt, d.Z1 = drawBelt(t).ID, rapid.IntRange(15, 70).Draw(t, "z1")
	return d
}

func TestNoForceIsNegativeAndNoGreatestShaftLoadIsBelowThatAtRest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := rated(t, drawAnyKind(t))
		var forces []Number
		for _, figure := range Figures() {
			if value := figure.Of(r); figure.Quantity == units.Force {
				forces = append(forces, value)
			} else if value.Known && math.IsNaN(value.Value) {
				t.Errorf("%s is NaN", figure.Key)
			}
		}
		for _, span := range r.Spans {
			forces = append(forces, span.Tension, span.TensionReversed)
		}
		for _, w := range r.Wheels {
			forces = append(forces, w.Force, w.ToothForce, w.ShaftLoad, w.ShaftLoadMax)
			if w.ShaftLoadMax.Known != w.ShaftLoad.Known || w.ShaftLoadMax.Value < w.ShaftLoad.Value {
				t.Errorf("%s: %v at most, %v at rest", w.Name, w.ShaftLoadMax, w.ShaftLoad)
			}
		}
		if slices.ContainsFunc(forces, func(n Number) bool { return n.Known && !(n.Value >= 0) }) {
			t.Errorf("forces %v", forces)
		}
	})
}

func TestPretensionNeverFallsAsTheLoadRises(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := drawAnyKind(t)
		d.Counterweight = Number{} // against which more mass can be less load
		light, factor := rated(t, d), rapid.Float64Range(1, 20).Draw(t, "factor")
		d.Torque, d.Mass, d.Force, d.Wheels = d.Torque.Times(factor), d.Mass.Times(factor), d.Force.Times(factor), slices.Clone(d.Wheels)
		for i := range d.Wheels {
			d.Wheels[i].Power = d.Wheels[i].Power.Times(factor)
		}
		if heavy := rated(t, d); heavy.Pretension.Known && number.Exceeds(light.Pretension.Value, heavy.Pretension.Value) {
			t.Errorf("%v then %v", light.Pretension, heavy.Pretension)
		}
	})
}

func TestATwoPulleyDriveAndTheSameDriveAsALayoutAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pair := rated(t, drawDrive(t))
		if !pair.Capacity.Known || pair.OrderCode() == "" || pair.worst(RuleClearance) != Pass {
			return
		}
		layout := rated(t, pair.As(Layout))
		wantNear(t, "path", layout.PathLength, pair.PathLength.Value, 1e-6)
		for _, key := range []FigureKey{FigureForce, "pretension_n", "cord_force_n", FigureCapacity, FigureSafety, FigureShaftLoadMax, "mounting_slack_mm"} {
			if want := FigureFor(key).Of(pair); want.Known {
				wantNear(t, string(key), FigureFor(key).Of(layout), want.Value, want.Value*1e-3)
			}
		}
		for i, w := range pair.Wheels {
			wantNear(t, "wrap", layout.Wheels[i].Wrap, w.Wrap.Value, 0.1) // the places are rounded to 0.01 mm
			wantNear(t, "shaft", layout.Wheels[i].ShaftLoadMax, w.ShaftLoadMax.Value, pair.CordForce.Value*2e-3)
		}
		wantRules(t, layout, Fail, rulesAt(pair, Fail)...)
		wantRules(t, layout, Warn, slices.DeleteFunc(rulesAt(pair, Warn), func(rule Rule) bool { return rule == RuleCenterDistance })...)
	})
}

func TestAPulleyThatTheBeltBarelyTouchesIsMovedIntoIt(t *testing.T) {
	r := rated(t, layoutOf(t, "belt=elaflex-at10 rpm=960 power=3", "x=0 y=0 teeth=25", "x=600 y=0 teeth=40", "x=300 y=20 teeth=25 slide=90"))
	if fixes := r.Fixes(Finding{Rule: RuleMesh, Level: Warn}); fixes == nil || !strings.HasPrefix(fixes[0].Label.In(units.Metric), "move wheel 3") {
		t.Error(fixes)
	}
}

func TestAWarningIsNotMendedByWeakeningABeltThatIsTooWeak(t *testing.T) {
	r := resultOf(t, "belt=isync-at10 z1=20 z2=60 center=230 rpm=0 torque=500")
	for _, fix := range r.Fixes(Finding{Rule: RuleWidthRatio, Level: Warn}) {
		if rated(t, fix.Design).Safety.Value < r.Safety.Value {
			t.Error(fix.Label.In(units.Metric))
		}
	}
}
