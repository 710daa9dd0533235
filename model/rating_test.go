package model

import (
	"testing"
)

// Mulco's calculation guide sizes this roller table.
func TestMulcosWorkedExample(t *testing.T) {
	r := resultOf(t, "belt=brecoflex-at10 z1=25 z2=25 center=625 rpm=800 power=10 start_torque=300")
	wantNear(t, "width", Known(r.Width.MM), 100, 0)
	wantNear(t, "length", r.BeltLength, 1500, 0)
	wantNear(t, "start-up force", r.StartForce, 7540, 0.5)
	wantRules(t, r, Fail)
}

const optibeltsExample = "belt=omega-8m-hp width=30 z1=36 z2=56 belt_teeth=150 rpm=2850 power=18.5 service_factor=1.6 "

// From optibelt's Technical Manual, Rubber Timing Belt Drives.
func TestOptibeltsWorkedExample(t *testing.T) {
	r := resultOf(t, optibeltsExample)
	wantNear(t, "centres", r.Center, 415.22, 0.005)
	wantNear(t, "working force", r.Force, 1352, 0.5)
	wantNear(t, "pretension", r.Pretension, 743.8, 0.05)
	wantNear(t, "frequency", r.TuningSpan().Frequency, 78.9, 0.05)
	wantNear(t, "power by the table", r.PowerOf(r.Capacity), 36.21, 0.005)
	if r.Verdict() != Pass || FigureFor("cord_allowable_n").Of(r).Known {
		t.Errorf("%s, or a cord load that is not published", r.Verdict())
	}
}

// The 5M table is for 9 mm. Its columns are 24 and 28 teeth; 15 mm counts 1.87 times and 600 mm once.
func TestAPowerTableIsReadAsPrintedAndBetween(t *testing.T) {
	const drive = "belt=omega-5m width=15 belt_teeth=120 z1=26 z2=26 "
	for inputs, watts := range map[string]float64{
		"rpm=1500":                            (423.5 + (456-423.5)/3) * 1.87, // 812 W
		"rpm=1450 z1=24 z2=24":                384 * 1.87,
		"rpm=1450 z1=24 z2=24 width=13":       384 * 1.44, // the factor of 12 mm
		"rpm=1450 z1=24 z2=24 belt_teeth=80":  384 * 1.87 * 0.8,
		"rpm=1450 z1=24 z2=24 belt_teeth=160": 384 * 1.87,
		"rpm=1450 z1=24 z2=24 belt_teeth=180": 384 * 1.87 * 1.1,
		"rpm=50 z1=24 z2=24":                  (17.9 + 25.9) / 2 * 1.87,
		"rpm=10 z1=24 z2=24":                  44.1 / 10 * 1.87, // under the first row, the force at 100 rpm
		"rpm=1450 z1=90 z2=90 belt_teeth=160": 1515 * 1.87,
		"rpm=6000 z1=88 z2=88 belt_teeth=160": (2358 - 76) * 1.87,     // it falls by 76 W from 72 teeth to 80
		"rpm=1450 z1=14 z2=80 belt_teeth=90":  205 * 1.87 * 0.9 * 0.6, // four teeth in mesh
	} {
		r := resultOf(t, drive+inputs)
		wantNear(t, inputs, r.PowerOf(r.Capacity), watts/1000, 1e-6)
	}
}

func TestATableBeltIsForPowerOnlyAndNeverExtrapolated(t *testing.T) {
	wantRules(t, resultOf(t, "kind=linear belt=omega-5m z1=24 center=500 mass=1 speed=0.5 accel=1"), Fail, RuleConstruction)
	wantRules(t, resultOf(t, "belt=omega-5m z1=24 z2=24 belt_teeth=120 rpm=14001 power=0.1"), Fail, RuleMaxSpeed)
	// At 100 rpm 9 mm carry 44.1 W at 0.2 m/s, so 220.5 N, or 4.211 Nm on 38.2 mm.
	const starting = "belt=omega-5m width=9 z1=24 z2=24 belt_teeth=120 rpm=1450 power=0.1 start_torque="
	wantRules(t, resultOf(t, starting+"4.21"), Fail)
	wantRules(t, resultOf(t, starting+"4.22"), Fail, RuleStartTorque)
}

func TestAWidthThatIsMadeOnlyInSomeLengths(t *testing.T) {
	const drive = "belt=brecoflex-at10 z1=50 z2=50 rpm=800 power=1 "
	wantRules(t, resultOf(t, drive+"width=150 length=1400"), Fail, RuleBeltLength)
	wantRules(t, resultOf(t, drive+"width=150 length=1500"), Fail)
	wantRules(t, resultOf(t, drive+"width=100 length=1400"), Fail)
}

// At 10 rpm the 8M table gives 22 teeth 0.015 kW, and a belt of 1392 mm 1.1 times that.
func TestASlowRowCountsAsItIsPrinted(t *testing.T) {
	const drive = "belt=omega-8m width=20 z1=22 z2=22 length=1392 rpm=10 service_factor=1.5 power="
	wantRules(t, resultOf(t, drive+"0.011"), Fail)
	wantRules(t, resultOf(t, drive+"0.0111"), Fail, RuleToothShear)
	wantRules(t, resultOf(t, drive+"0.00999 rpm=9"), Fail, RuleToothShear)
}
