package model

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pitchline/catalog"
)

// This file holds each number of docs/method.md at its limit and just past it.

const (
	t5Drive  = "belt=isync-t5 width=25 z1=30 z2=30 center=200 rpm=1000 "
	m8Axis   = "kind=linear belt=elatech-m-std8 width=30 z1=30 center=3000 "
	v8Loop   = "kind=conveyor belt=elatech-v-std8 width=30 z1=30 center=3000 mass=20 speed=1 "
	at10Pair = "kind=layout belt=elaflex-at10 rpm=1000 wheel.1.x=0 wheel.1.y=0 wheel.1.teeth=30 wheel.2.x=600 wheel.2.y=0 wheel.2.teeth=30 "
)

func TestEachRuleAtItsLimitAndJustPastIt(t *testing.T) {
	for _, c := range []struct {
		rule      Rule
		drive, at string
		within    Level
		past      string
		beyond    Level
	}{
		{RuleTemperature, t5Drive, "temperature=80", Pass, "temperature=80.1", Warn},
		{RuleTemperature, t5Drive, "temperature=125", Warn, "temperature=125.1", Fail},
		{RuleTemperature, t5Drive, "temperature=-10", Pass, "temperature=-10.1", Fail},
		{RuleTemperature, t5Drive + "belt=elaflex-at10", "temperature=80", Pass, "temperature=80.1", Fail},
		{RuleTemperature, m8Axis, "temperature=80", Pass, "temperature=80.1", Fail},
		{RuleTemperature, v8Loop, "temperature=80", Pass, "temperature=80.1", Fail},
		{RuleTemperature, v8Loop, "temperature=-10", Pass, "temperature=-10.1", Warn},
		{RuleTemperature, v8Loop, "temperature=-40", Warn, "temperature=-40.1", Fail},
		{RuleTemperature, t5Drive + "belt=alpha-torque-t2.5", "temperature=80", Note, "temperature=80.1", Warn},
		{RuleTemperature, t5Drive + "belt=alpha-torque-t2.5", "temperature=125", Warn, "temperature=125.1", Fail},
		{RuleTemperature, t5Drive + "belt=alpha-torque-t2.5", "temperature=-10", Note, "temperature=-10.1", Warn},

		{RuleMaxSpeed, t5Drive, "rpm=10000", Pass, "rpm=10001", Fail},
		{RuleMaxSpeed, t5Drive + "z2=15", "rpm=5000", Pass, "rpm=5001", Fail},
		{RuleMaxSpeed, t5Drive + "belt=alpha-torque-t2.5 z1=160 z2=160", "rpm=12000", Pass, "rpm=12001", Fail}, // 80 m/s
		{RuleMaxPower, t5Drive + "belt=elaflex-t5 service_factor=2", "power=2.5", Pass, "power=2.501", Fail},
		{RuleBeltSpeed, t5Drive + "z1=120 z2=120", "rpm=8000", Pass, "rpm=8001", Warn},
		{RuleBeltSpeed, t5Drive + "belt=isync-xl width=12.7 z1=100 z2=100", "rpm=9448", Pass, "rpm=9449", Warn},
		{RuleBeltSpeed, m8Axis, "speed=60", Pass, "speed=60.01", Warn},
		{RuleBeltSpeed, t5Drive + "belt=isync-t10 z1=60 z2=60", "rpm=6000", Pass, "rpm=6001", Warn},
		{RuleBeltSpeed, m8Axis + "belt=elatech-m-std14 width=40", "speed=40", Pass, "speed=40.01", Warn},

		// At 1000 rpm 12 teeth carry 1.745 W/cm × 12 × 30 × 2.5 = 1.5705 kW, and at rest 2.523 Ncm/cm × 900 = 22.707 Nm.
		{RuleToothShear, t5Drive, "power=1.5705", Pass, "power=1.571", Fail},
		{RuleStartTorque, t5Drive, "start_torque=22.707", Pass, "start_torque=22.71", Fail},
		// At rest, 80 teeth of belt put Fp on the cords: 1090 N on 30 teeth is 26.022 Nm.
		{RuleCordLoad, t5Drive + "rpm=0 belt_teeth=80", "torque=26.02", Pass, "torque=26.03", Fail},
		// The teeth carry 1.5705 kW at 2.5 m/s, or 628.2 N, which asks for 314.1 N and an Fc of 0.375 N: 1.5 × 314.475 = 471.7125 N.
		{RuleTension, t5Drive + "power=1", "tension=471.7125", Pass, "tension=471.72", Warn},

		// At 1000 rpm the 1.5705 kW are 14.997 Nm.
		{RulePeakTorque, t5Drive, "peak_torque=14.99", Pass, "peak_torque=15", Fail},
		{RuleMaxPower, "belt=brecoflex-t5 width=100 z1=48 z2=48 center=400 rpm=2900 service_factor=1", "power=5", Pass, "power=5.001", Fail},
		// For 36 teeth the 5M table ends at 12000 rpm.
		{RuleMaxSpeed, "belt=omega-5m z1=36 z2=36 belt_teeth=120", "rpm=12000", Pass, "rpm=12001", Fail},
		{RuleMinIdler, omegaPair, "idler=inside:101.9", Pass, "idler=inside:101.8", Fail},
		{RuleServiceFactor, omegaPair + "power=1", "service_factor=1.3", Pass, "service_factor=1.29", Warn},
		{RuleServiceFactor, omegaPair + "power=1 idler=back:120", "service_factor=1.5", Pass, "service_factor=1.49", Warn},
		{RuleRimSpeed, t5Drive + "z1=120 z2=120", "rpm=3000", Pass, "rpm=3001", Warn},
		// 9 mm of 5M carry 44.1 W at 100 rpm on 24 teeth, or 220.5 N, and are tensioned to 0.55 of that: 3 × 121.3 = 363.8 N.
		{RuleTension, "belt=omega-5m width=9 z1=24 z2=24 belt_teeth=120 rpm=100", "tension=363", Warn, "tension=364", Fail},
		{RuleStroke, m8Axis + "speed=1 accel=3", "stroke=2888", Pass, "stroke=2889", Fail},
		{RuleStroke, m8Axis + "speed=1 accel=3 carriage=400", "stroke=2600", Pass, "stroke=2601", Fail},
		{RuleCenterDistance, v8Loop + "belt_teeth=765", "center=3000", Pass, "center=3001", Warn}, // 2940 mm

		{RuleMesh, t5Drive, "z1=12 z2=12", Pass, "z1=12 z2=13", Warn},
		// Pitch circles of 47.746 mm clear each other by 2·H = 4.4 mm at 52.146 mm.
		{RuleClearance, at10Pair + "belt=isync-t5", "wheel.2.x=52.147", Pass, "wheel.2.x=52.145", Warn},
		{RuleWidth, t5Drive, "width=25.15", Pass, "width=25.16", Warn},
		{RuleCenterDistance, t5Drive + "belt_teeth=118", "center=200", Note, "center=199.9", Warn}, // 220 mm
		{RuleCenterDistance, t5Drive + "belt_teeth=102", "center=200", Note, "center=200.1", Warn}, // 180 mm
		{RuleWidthRatio, t5Drive, "width=47.74", Pass, "width=47.75", Note},
		{RuleWidthRatio, t5Drive, "width=71.61", Note, "width=71.63", Warn},

		{RuleJoined, v8Loop, "belt_teeth=125", Pass, "belt_teeth=124", Warn},
		{RuleJoined, v8Loop + "friction=1", "incline=45", Pass, "incline=45.1", Warn},
		{RuleJoined, t5Drive + "width=30 center=900", "belt=elaflex-t10", Pass, "belt=elatech-v-std8", Warn},
		{RuleJoined, at10Pair, "", Pass, "belt=elatech-v-std8", Warn},
		{RuleFallingLoad, v8Loop + "friction=1", "incline=45", Pass, "incline=45.1", Note},

		// The 1500 mm belt has a tolerance of 1.04 mm. iSync publishes none: 0.05 % of 550 mm is 0.275 mm.
		{RuleAdjustment, "belt=elaflex-at10 z1=25 z2=25 idler=inside:60", "center=624.48", Pass, "center=624.49", Warn},
		{RuleAdjustment, t5Drive + "idler=back:30", "center=199.8625", Pass, "center=199.864", Warn},
		{RuleAdjustment, at10Pair + "wheel.3.x=300 wheel.3.y=200 wheel.3.diameter=120 wheel.3.side=back wheel.3.slide=270",
			"wheel.2.x=599.47", Pass, "wheel.2.x=599.49", Warn},
		{RuleAdjustment, at10Pair + "belt=elatech-v-std8 wheel.2.x=999.5", "wheel.2.slide=0", Pass, "", Warn},

		// The clamps take 2 × 7 × 8 = 112 mm, and an omega drive 76.4 + 2 × 123.1 = 322.7 mm.
		{RuleStroke, m8Axis + "speed=3 accel=3", "center=3112", Pass, "center=3111", Warn},
		{RuleStroke, m8Axis + "speed=3 accel=3 omega=120", "center=3323", Pass, "center=3322", Warn},
		{RuleIncompleteLoad, m8Axis + "force=500 speed=1 incline=90", "mass=0", Pass, "", Warn},
		{RuleStroke, v8Loop + "speed=3", "accel=0.1", Pass, "accel=0", Pass},
		// At the least pretension a span sags by 1 % at 80/9.81 = 8.155 m.
		{RuleSag, m8Axis + "mass=1 speed=1 accel=1", "center=8154", Pass, "center=8156", Note},
		{RuleSag, m8Axis + "mass=1 speed=1 accel=1 center=20000", "incline=90", Pass, "incline=0", Note},

		{RuleIncompleteLoad, m8Axis + "mass=500 speed=2 friction=0.01", "accel=0", Pass, "", Warn},
		{RuleIncompleteLoad, m8Axis + "mass=500 accel=1", "speed=0", Pass, "", Warn},
		{RuleIncompleteLoad, m8Axis + "force=500", "speed=1", Pass, "", Warn},
		{RuleIncompleteLoad, v8Loop, "", Pass, "speed=none", Warn},
		{RuleNoLoad, t5Drive, "torque=0.001", Pass, "start_torque=1", Note},
		{RuleNoLoad, m8Axis + "mass=500 speed=1 accel=0", "friction=0.01", Pass, "", Note},
		{RuleStartUp, t5Drive + "power=1", "start_torque=0", Pass, "", Note},
		{RuleStartUp, t5Drive + "power=1", "duty=light", Pass, "duty=steady", Note},
		{RuleStartUp, t5Drive + "power=1", "service_factor=1", Pass, "", Note},
		{RuleTakeOff, at10Pair + "wheel.2.power=2", "power=2.009", Pass, "power=2.011", Note},
		{RuleTakeOff, at10Pair + "power=2", "wheel.2.power=2.009", Pass, "wheel.2.power=2.011", Note},
		{RuleTakeOff, at10Pair + "power=2", "", Pass, "wheel.2.teeth=none wheel.2.diameter=100", Warn},
		{RuleSheet, t5Drive, "rpm=2800", Pass, "rpm=2801", Note},
		{RuleSheet, t5Drive, "rpm=3400", Pass, "rpm=3399", Note},

		// A 120 mm idler's pitch circle is 122.14 mm, and two runs rub within 2·(u + h) = 6.86 mm.
		{RuleGeometry, at10Pair + "wheel.3.x=300 wheel.3.diameter=120 wheel.3.side=back", "wheel.3.y=20.19", Pass, "wheel.3.y=20.18", Fail},
	} {
		for change, want := range map[string]Level{c.at: c.within, c.past: c.beyond} {
			d := designOf(t, c.drive)
			for _, setting := range settingsOf(change) {
				if err := d.Apply([]Setting{setting}); err != nil {
					t.Fatal(err)
				}
			}
			if got := rated(t, d).worst(c.rule); got != want {
				t.Errorf("%s %s: %s is %s, want %s", c.drive, change, c.rule, got, want)
			}
		}
	}
}

func TestEachFigureOnBothSidesOfItsSteps(t *testing.T) {
	const atRest = t5Drive + "rpm=0 torque=14.3239449 " // 600 N
	for inputs, want := range map[string]map[FigureKey]float64{
		atRest + "belt_teeth=59":  {"pretension_n": 200, "cord_force_n": 600},
		atRest + "belt_teeth=60":  {"pretension_n": 300, "cord_force_n": 600},
		atRest + "belt_teeth=150": {"pretension_n": 300, "take_up_mm": 3.75},
		atRest + "belt_teeth=151": {"pretension_n": 400, "cord_force_n": 700},
		// The least pretension of 60 N takes over below Fp = 120 N.
		atRest + "torque=2.88": {"pretension_n": 60.319}, atRest + "torque=2.85": {"pretension_n": 60, "cord_force_n": 119.69},

		t5Drive: {"service_factor": 1}, t5Drive + "duty=light": {"service_factor": 1.4},
		t5Drive + "duty=medium": {"service_factor": 1.7}, t5Drive + "duty=heavy": {"service_factor": 2},
		t5Drive + "duty=heavy z1=100 z2=99": {"service_factor": 2.2}, t5Drive + "z1=100 z2=66": {"service_factor": 1.1},
		t5Drive + "z1=100 z2=65": {"service_factor": 1.2}, t5Drive + "z1=100 z2=40": {"service_factor": 1.2}, t5Drive + "z1=100 z2=39": {"service_factor": 1.3},

		t5Drive + "z1=23 z2=23": {"teeth_in_mesh": 11}, t5Drive + "z1=24 z2=24": {"teeth_in_mesh": 12}, t5Drive + "z1=26 z2=26": {"teeth_in_mesh": 12},
		// 0.0006 W/mm at 20 rpm is 0.72 N for each tooth and mm; at 40 rpm the same; at 60 rpm 0.68 N.
		t5Drive + "belt=alpha-torque-t2.5 rpm=19": {"tooth_force_n": 216}, t5Drive + "belt=alpha-torque-t2.5 rpm=60": {"tooth_force_n": 204},

		t5Drive + "belt=alpha-torque-t2.5 belt_teeth=122": {"length_tolerance_mm": 0.28}, t5Drive + "belt=alpha-torque-t2.5 belt_teeth=123": {"length_tolerance_mm": 0.32},
		m8Axis: {"length_tolerance_mm": 3.12},

		// Both pulleys get flanges beyond 8 × 47.746 = 381.97 mm.
		at10Pair + "belt=isync-t5 wheel.2.x=381.9": {"mounting_slack_mm": 14}, at10Pair + "belt=isync-t5 wheel.2.x=382": {"mounting_slack_mm": 19},

		// With no spacing given, the idler gets one tooth or 0.5 % of the belt, and the centres are rounded down.
		"belt=elaflex-t10 z1=30 z2=30 idler=back:60 belt_teeth=150": {"center_mm": 595},
		"belt=elaflex-t10 z1=30 z2=30 idler=back:60 belt_teeth=800": {"center_mm": 3830},

		v8Loop + "mass=99.4 friction=polyethylene": {"force_n": 343.35},
		v8Loop + "mass=99.4 friction=steel":        {"force_n": 686.7},
	} {
		t.Run(inputs, func(t *testing.T) { wantFigures(t, resultOf(t, inputs), want) })
	}
}

func TestTheFittersBandIsFivePercentEitherWay(t *testing.T) {
	r := resultOf(t, t5Drive+"power=1")
	for share, want := range map[float64]Tuning{0.945: TooSlack, 0.95: InTune, 1.05: InTune, 1.051: TooTight} {
		if got, _ := r.Measured(share * r.TuningSpan().Frequency.Value); got != want {
			t.Errorf("%g of the frequency gives %d", share, got)
		}
	}
}

func TestAnOmegaDriverStandsJustOverThreeWidthsFromItsIdlers(t *testing.T) {
	r := resultOf(t, m8Axis+"omega=120")
	gap := r.Wheels[0].Center.Minus(r.Wheels[1].Center).Norm() - (r.Wheels[0].PitchDiameter+r.Wheels[1].PitchDiameter)/2
	wantNear(t, "gap", Known(gap), 3*30+0.5, 0.5)
}

func TestEachClueAtItsErrorAndJustPastIt(t *testing.T) {
	const belt = "belt=isync-t5 width=16 belt_teeth=91 z1=20 "
	for clues, want := range map[string]bool{
		// 20 teeth measure 100/π − 2 × 0.425 = 30.981 mm over the tips, and 0.3 mm either way is allowed.
		"diameter1=31.28": true, "diameter1=31.282": false,
		"diameter1=30.682": true, "diameter1=30.68": false,
		// With the centres 1 % off and 15 % for the idler, (2·a/0.99 + 100) × 1.15 reaches 455 mm at a = 146.348 mm.
		"z2=20 idler=back:30 center=146.35": true, "z2=20 idler=back:30 center=146.34": false,
	} {
		if got := slices.Contains(idsOf(identified(t, belt+clues).Matches), "isync-t5"); got != want {
			t.Errorf("%s: matches is %v, want %v", clues, got, want)
		}
	}
}

func TestAReplacementIsWithinTenPercentOfTheLength(t *testing.T) {
	// The longest iSync T5 has 288 teeth, which is 10 % short of 320.
	for teeth, want := range map[int]bool{320: true, 321: false} {
		found, _, err := Replacements(catalog.Builtin(), *identified(t, fmt.Sprint("belt=elaflex-t5 width=25 belt_teeth=", teeth)).Present, "")
		if err != nil {
			t.Fatal(err)
		}
		if got := slices.ContainsFunc(found, func(r Replacement) bool { return r.Belt.ID == "isync-t5" }); got != want {
			t.Errorf("for %d teeth: offered is %v, want %v", teeth, got, want)
		}
	}
}

func TestAReplacementMayBeExactlyTenPercentLonger(t *testing.T) {
	found, _, err := Replacements(catalog.Builtin(), *identified(t, "belt=synchroflex-t5 width=10 belt_teeth=30").Present, "")
	if err != nil || !slices.ContainsFunc(found, func(r Replacement) bool { return r.Belt.ID == "isync-t5" && r.Design.BeltTeeth == 33 }) {
		t.Error(len(found), err)
	}
}

func TestARecommendedBeltCoversSeventyPercentOfItsStockDriver(t *testing.T) {
	// Over 16 mm the stock pulley is the one for 25 mm, and 70 % of that is 17.5 mm.
	job := jobOf(t, "sort=recommended power=0.5 rpm=1000 ratio=1")
	for width, want := range map[string]bool{"17.5": false, "17.49": true} {
		if got := job.scored(resultOf(t, t5Drive+"power=0.5 width="+width)).Score.IsNarrow; got != want {
			t.Errorf("at %s mm: narrow is %v, want %v", width, got, want)
		}
	}
}

func TestANeededCompoundIsPartOfTheOrderCode(t *testing.T) {
	for temperature, want := range map[int]string{80: "U 550 T5 / 25", 81: "U 550 T5 / 25, compound PU 53"} {
		if got := resultOf(t, fmt.Sprint(t5Drive, "temperature=", temperature)).OrderCode(); got != want {
			t.Errorf("at %d °C: %s", temperature, got)
		}
	}
}

func TestNothingIsFoundFor200Degrees(t *testing.T) {
	if results := found(t, jobOf(t, "power=3 rpm=1450 ratio=2 center=100..900 temperature=200")); len(results) > 0 {
		t.Error(nameOfDrive(results[0]))
	}
}

func TestASheetWithNoWeightSaysWhatIsLeftOut(t *testing.T) {
	sheet := resultOf(t, t5Drive).Belt.Sheet()
	own, _ := catalog.Parse(strings.NewReplacer("isync-t5", "own", "\nweight  ", "\n# weight").Replace(sheet))
	cat, _ := catalog.Builtin().With(own)
	r, err := Evaluate(cat, designOf(t, t5Drive+"belt=own power=1"))
	if err != nil {
		t.Fatal(err)
	}
	wantMessage(t, r, "weight is not published, so centrifugal force")
}

func TestABeltWithNoCordLimitIsNoFixWhileItsTeethGiveWay(t *testing.T) {
	r := resultOf(t, "belt=isync-at5 width=6 z1=18 z2=40 center=150 rpm=1.1 power=1.1")
	at := slices.IndexFunc(r.Findings, func(f Finding) bool { return f.Rule == RuleCordLoad })
	for _, fix := range r.Fixes(r.Findings[at]) {
		if after := rated(t, fix.Design); after.Belt.PowerTable != nil && after.Verdict() == Fail {
			t.Errorf("%s is offered, and fails", after.Belt.ID)
		}
	}
}
