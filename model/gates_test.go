package model

import (
	"slices"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model/text"
)

const (
	horsepower = 0.7457 // kW
	poundForce = 4.4482 // N
)

// Gates' manual 17195, the worked example.
func TestGatesExampleOnPowerGrip(t *testing.T) {
	r := resultOf(t, "belt=powergrip-gt3-8mgt width=50 length=2400 z1=72 z2=144 rpm=1160 power=40hp service_factor=1.7")
	wantRules(t, r, Fail)
	wantNear(t, "centres", r.Center, 30.02*25.4, 0.15)
	wantNear(t, "capacity", r.PowerOf(r.Capacity), 100.8*horsepower, 0.05)
	// v = 72 × 8 × 1160/60000 = 11.136 m/s, so Fu = 2678.5 N; Fc = 5.5 g × 50 × 11.136² = 34.1 N.
	wantNear(t, "pretension", r.Pretension, 0.606*2678.5+34.1, 1)
}

// Gates' manual 17595, the worked example, without its addition for the ratio.
func TestGatesExampleOnPolyChain(t *testing.T) {
	r := resultOf(t, "belt=polychain-gt2-14mgt width=20 length=2380 z1=40 z2=80 rpm=1160 power=30hp service_factor=1.7")
	wantRules(t, r, Fail)
	wantNear(t, "centres", r.Center, 30.11*25.4, 0.15)
	wantNear(t, "capacity", r.PowerOf(r.Capacity), 56.16*horsepower, 0.02)
	wantNear(t, "pretension", r.Pretension, 1.4*420.8*poundForce, 3)
}

func TestAMakersTensionRuleKeepsItsFloors(t *testing.T) {
	const small = "belt=powergrip-gt2-3mr width=9 z1=30 z2=30 belt_teeth=100 rpm=10 "
	for inputs, want := range map[string]float64{ // 1 Nm on 30 teeth of 3 mm is 69.81 N
		small + "torque=1":                    0.406 * 1.5 * 69.81,
		small + "torque=1 service_factor=1.2": 0.525 * 1.2 * 69.81,
		small + "torque=1 peak_torque=2":      69.81, // half of the peak
		small + "torque=0.01":                 3.3 * poundForce,
		"belt=polychain-gt2-8mgt width=12 z1=30 z2=30 belt_teeth=100 rpm=10 torque=0.1": 1.4 * 28 * poundForce,
	} {
		wantNear(t, inputs, resultOf(t, inputs).Pretension, want, 0.05)
	}
}

func TestATableOfTorquesIsInterpolatedAsTorques(t *testing.T) {
	for rpm, poundInches := range map[string]float64{"0": 14.02, "5": 14.02, "15": (14.02 + 12.82) / 2, "20": 12.82} {
		r := resultOf(t, "belt=powergrip-gt2-3mr width=6 z1=16 z2=16 belt_teeth=100 rpm="+rpm)
		wantNear(t, rpm+" rpm", r.TorqueOf(r.Capacity), poundInches*0.112985, 1e-4)
	}
}

func TestAWiderBeltNeedsTheFirstColumnOfItsOwnTable(t *testing.T) {
	const drive = "belt=powergrip-gt3-8mgt z2=60 center=500 rpm=1160 "
	for inputs, want := range map[string]Level{
		"width=30 z1=22": Pass, "width=30 z1=21": Fail, "width=50 z1=28": Pass, "width=50 z1=27": Fail, "width=85 z1=34": Pass, "width=85 z1=33": Fail,
	} {
		if got := resultOf(t, drive+inputs).worst(RuleMinTeeth); got != want {
			t.Errorf("%s: %s", inputs, got)
		}
	}
	r := resultOf(t, drive+"z1=24 power=100")
	if wantRules(t, r, Fail, RuleToothShear); r.Width.MM != 30 {
		t.Errorf("the automatic width is %g mm", r.Width.MM)
	}
}

// At 1750 rpm the table of HTD 5M shades up to 22 teeth.
func TestAShadedCellWarnsAndIsMended(t *testing.T) {
	const drive = "belt=powergrip-htd-5m z2=48 center=200 rpm=1750 power=0.1 z1="
	if r := resultOf(t, drive+"24"); r.worst(RuleShortLife) != Pass {
		t.Error(r.Findings)
	}
	for _, teeth := range []string{"18", "22", "23"} {
		r := resultOf(t, drive+teeth)
		at := slices.IndexFunc(r.Findings, func(f Finding) bool { return f.Rule == RuleShortLife && f.Level == Warn && f.Field == KeyZ1 })
		if at < 0 || r.LongLivedTeeth(0) != 24 || !slices.ContainsFunc(r.Fixes(r.Findings[at]), func(f Fix) bool { return f.Design.Z1 == 24 }) {
			t.Errorf("%s teeth: %v, better %d", teeth, r.Findings, r.LongLivedTeeth(0))
		}
	}
}

func TestASmallPulleyThatIsBlankAtSpeedIsMendedByALargerOne(t *testing.T) {
	r := resultOf(t, "belt=powergrip-timing-l z1=10 z2=20 center=200 rpm=2900 power=0.2")
	wantRules(t, r, Fail, RuleMaxSpeed)
	if !slices.ContainsFunc(r.Fixes(r.Findings[0]), func(f Fix) bool { return f.Design.Belt == r.Design.Belt && f.Design.Z1 > 10 }) {
		t.Error("no larger pulley is offered")
	}
}

func TestAnAxisIsHeldToTheWorkingTension(t *testing.T) {
	// 40 teeth carry 60 N, and 6 mm are rated for 26 N.
	const axis = "kind=linear belt=ll-2gt width=6 z1=40 center=500 mass=0 speed=0.01 service_factor=2 force="
	wantRules(t, resultOf(t, axis+"13"), Fail)
	wantRules(t, resultOf(t, axis+"13.2"), Fail, RuleCordLoad)
	r := resultOf(t, axis+"13")
	wantNear(t, "pretension", r.Pretension, 26, 0.01)
	if !slices.Contains(r.Assumptions(), text.Text(text.Phrase("a working tension that leaves out the pretension"))) {
		t.Error(r.Assumptions())
	}
	// 1.63 lb-in on 20 teeth are 28.9 N; the factor of 1.35 for this length does not count.
	wantNear(t, "teeth", resultOf(t, "kind=linear belt=ll-2gt width=6 z1=20 center=500 speed=0").Wheels[0].ToothForce, 28.93, 0.01)
	wantRules(t, resultOf(t, "kind=linear belt=powergrip-gt2-3mr z1=30 center=400 mass=1 speed=1 accel=2"), Fail)
	wantRules(t, resultOf(t, "kind=linear belt=polychain-gt2-8mgt z1=30 center=400 mass=1 speed=1 accel=2"), Fail, RuleConstruction)
}

func TestEveryMinimumHoldsAtItsLimitAndBreaksJustUnderIt(t *testing.T) {
	for _, belt := range catalog.Builtin().Belts() {
		cord := &belt.Cords[0]
		ruleAt := func(rule Rule, teeth int, idler Idler) Level {
			d := Design{Belt: belt.ID, Width: Known(cord.Widths[0].MM), Z1: teeth, Z2: 60, Center: Known(60 * belt.Pitch), Idler: idler}
			return rated(t, d).worst(rule)
		}
		back, inside := Idler{Side: Back, Diameter: cord.MinIdlerBack}, Idler{Side: Inside, Diameter: cord.MinIdlerInside}
		under := func(idler Idler) Idler { return Idler{Side: idler.Side, Diameter: idler.Diameter - 0.05} }
		got := []Level{
			ruleAt(RuleMinTeeth, cord.MinTeeth, Idler{}), ruleAt(RuleMinTeeth, cord.MinTeeth-1, Idler{}),
			ruleAt(RuleMinTeeth, cord.MinTeethReverse, back), ruleAt(RuleMinTeeth, cord.MinTeethReverse-1, back),
			ruleAt(RuleMinIdler, 40, back), ruleAt(RuleMinIdler, 40, under(back)), ruleAt(RuleMinIdler, 40, inside), ruleAt(RuleMinIdler, 40, under(inside)),
		}
		if !slices.Equal(got, []Level{Pass, Fail, Pass, Fail, Pass, Fail, Pass, Fail}) {
			t.Errorf("%s: %v", belt.ID, got)
		}
	}
}

func TestAReturnPulleyNeedsTheLeastToothedIdler(t *testing.T) {
	for z2, want := range map[string]Level{"12": Pass, "11": Fail} {
		if got := resultOf(t, "kind=linear belt=ll-xl z1=10 center=500 z2="+z2).worst(RuleMinTeeth); got != want {
			t.Errorf("%s teeth: %s", z2, got)
		}
	}
}

func TestABorrowedMinimumIsNamedAsSuch(t *testing.T) {
	for _, teeth := range []string{"14", "15"} {
		r := resultOf(t, "kind=linear belt=elatech-m-at5 center=1000 z1="+teeth)
		if first := (text.Printer{}).Say(r.Findings[slices.IndexFunc(r.Findings, func(f Finding) bool {
			return f.Rule == RuleMinTeeth || f.Rule == RuleSheet
		})].Message); !strings.Contains(strings.ToLower(first), "borrowed") {
			t.Errorf("%s teeth: %s", teeth, first)
		}
	}
}
