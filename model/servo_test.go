package model

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/motion"
	"pitchline/model/internal/number"
	"pitchline/model/text"
	"pitchline/model/units"
)

const servoGantry = "kind=linear belt=elatech-m-at5 z1=32 center=3400 mass=45 wheel_mass=0 friction=0.02 stroke=3m move_time=2 ramp_time=0.4 dwell=0.5 " +
	"gear_ratio=3 servo_inertia=1.5kg.cm2 servo_torque=2.4 servo_peak=7.1 servo_rpm=3000 "

func fixesOf(t *testing.T, r *Result, rule Rule) []Fix {
	t.Helper()
	at := slices.IndexFunc(r.Findings, func(f Finding) bool { return f.Rule == rule && f.Level >= Warn })
	if at < 0 {
		t.Fatalf("%s holds: %v", rule, r.Findings)
	}
	return r.Fixes(r.Findings[at])
}

// v = 3/1.6 and a = v/0.4; with the belt's 0.63 kg the ramps take 2.183 and −1.823 Nm, and the run 0.083.
func TestAGantrysMotorIsSized(t *testing.T) {
	r := resultOf(t, servoGantry+"width=25")
	wantNear(t, "speed", servoSpeed(r), 2109, 0.5)
	wantNear(t, "peak", servoPeak(r), 2.183, 0.0005)
	wantNear(t, "RMS", servoRMS(r), 1.139, 0.0005)
	wantNear(t, "inertia ratio", inertiaRatio(r), 21.9, 0.05)
	wantNear(t, "cycle", cycleTime(r), 5, 1e-9)
	wantRules(t, r, Warn, RuleInertiaRatio)
	fixes := fixesOf(t, r, RuleInertiaRatio)
	if !slices.ContainsFunc(fixes, func(f Fix) bool { return f.Design.GearRatio.Value > 3 }) ||
		!slices.ContainsFunc(fixes, func(f Fix) bool { return f.Design.Z1 < 32 }) {
		t.Error(fixes)
	}
	wantMessage(t, r, "4:1 suits this motor best") // 5:1 would turn it at 3516 rpm
}

func TestTheAutomaticWidthKeepsToTheStretch(t *testing.T) {
	r := resultOf(t, servoGantry+"max_stretch=0.5")
	if wantNear(t, "stretch", r.softest().PositionError, 0.448, 0.0005); r.Width.MM != 50 {
		t.Error(r.Width.MM)
	}
}

// Weihong's WISE manual, on a belt whose pulleys are 50 mm across and whose own mass is nothing.
func TestWeihongsPublishedCase(t *testing.T) {
	train := motion.Train{Radius: 0.025, Ratio: 1, Efficiency: 0.8}
	speed, accel := formula.Trapezoid(1, 1, 0.1)
	move := motion.Move{Distance: 1, Speed: speed, Accel: accel, Dwell: 1, Mass: 2 + 2*0.5/2, Drag: 0.1 * 2 * 9.8}
	c := motion.CycleOf([]motion.Move{move}, train)
	wantNear(t, "speed", Known(speed), 1.111, 0.0005)
	wantNear(t, "rpm", Known(c.TopRPM), 424.4, 0.05)
	wantNear(t, "inertia", Known(train.AtMotor(move.Mass)), 15.625e-4, 1e-9)
	wantNear(t, "ratio", Known(train.AtMotor(move.Mass)/0.87e-4), 17.96, 0.005)
	wantNear(t, "steady torque", Known(c.Phases[1].Torque), 0.0613, 0.0001)
	train.Efficiency, train.Inertia = 1, 0.87e-4
	c = motion.CycleOf([]motion.Move{move}, train)
	wantNear(t, "the inertia's torque", Known(c.Phases[0].Torque-c.Phases[1].Torque), 0.733, 0.0005)
}

// Yaskawa's Junma catalogue. 40 teeth of 5 mm are 63.66 mm across, and so 0.5 % less than its pulleys.
func TestYaskawasPublishedCase(t *testing.T) {
	train := motion.Train{Radius: 0.032, Ratio: 5, Efficiency: 0.9}
	c := motion.CycleOf([]motion.Move{{Speed: 0.5, Mass: 4, Drag: 0.2*4*9.8 + 0.05/0.032}}, train)
	wantNear(t, "rpm", Known(c.TopRPM), 746, 0.5)
	wantNear(t, "steady torque", Known(c.Peak()), 0.0669, 0.0001)
	wantNear(t, "inertia", Known(train.AtMotor(4)), 1.638e-4, 1e-7)
	r := resultOf(t, "kind=linear belt=elatech-m-t5 z1=40 center=500 mass=4 speed=0.5 accel=0 friction=0.2 force=1.5625 gear_ratio=5")
	wantNear(t, "rpm of the design", servoSpeed(r), 746*1.005, 1)
	wantNear(t, "torque of the design", servoPeak(r), 0.0669/1.005, 0.0002)
}

func TestEachLimitOfAMotorOrAMachineHoldsAtItsFigureAndNoFurther(t *testing.T) {
	const axis = servoGantry + "width=25 "
	for _, c := range []struct {
		inputs string
		rule   Rule
		want   Level
	}{
		{"servo_torque=2 servo_peak=2.184", RuleServoPeak, Warn}, {"servo_torque=2 servo_peak=2.182", RuleServoPeak, Fail},
		{"servo_peak=2.73", RuleServoPeak, Note}, {"servo_peak=2.728", RuleServoPeak, Warn},
		{"servo_torque=1.14", RuleServoRMS, Warn}, {"servo_torque=1.138", RuleServoRMS, Fail},
		{"servo_torque=1.425", RuleServoRMS, Pass}, {"servo_torque=1.422", RuleServoRMS, Warn},
		{"servo_rpm=2110", RuleServoSpeed, Pass}, {"servo_rpm=2109", RuleServoSpeed, Fail}, {"servo_curve=0:5;2109:5", RuleServoSpeed, Fail},
		{"servo_curve=0:6.552;4219:0", RuleServoPeak, Note}, {"servo_curve=0:6.54;4219:0", RuleServoPeak, Warn}, {"servo_curve=0:4.36;4219:0", RuleServoPeak, Fail},
		{"servo_curve=0:5;500:2;1000:5;3000:5", RuleServoPeak, Fail}, // a ramp passes through the dip
		{"servo_inertia=3.29kg.cm2", RuleInertiaRatio, Pass}, {"servo_inertia=3.28kg.cm2", RuleInertiaRatio, Warn},
		{"servo_inertia=1.5", RuleUnlikelyInertia, Warn}, {"servo_inertia=1.5g.cm2", RuleUnlikelyInertia, Warn}, {"gear_inertia=0.2", RuleUnlikelyInertia, Warn},
		{"gear_inertia=0.2kg.cm2", RuleUnlikelyInertia, Pass},
		// 222.7 N on 4 × 437500/6960 N/mm, with 45 kg.
		{"max_stretch=0.886", RuleStiffness, Note}, {"max_stretch=0.885", RuleStiffness, Fail},
		{"max_stretch=1.5", RuleStiffness, Pass}, {"max_stretch=1.49", RuleStiffness, Note}, // the pitch may be off by 0.5 mm/m over 3 m
		{"servo_curve=0:43;3000:43", RuleServoPeak, Note}, {"servo_curve=0:44;3000:44", RuleServoPeak, Warn}, // 20 × 2.183 Nm, as if in Ncm
		{"min_frequency=11.89", RuleStiffness, Pass}, {"min_frequency=11.9", RuleStiffness, Fail},
		{"cord=steel max_shaft_load=668.8", RuleShaftLoad, Pass}, {"max_shaft_load=668.7", RuleShaftLoad, Fail}, // 2 × (222.7 + 0.32) + 222.7
	} {
		if got := resultOf(t, axis+c.inputs).worst(c.rule); got != c.want {
			t.Errorf("%s: %s is %s, want %s", c.inputs, c.rule, got, c.want)
		}
	}
}

func TestWhatCannotBeCheckedNeverPasses(t *testing.T) {
	const pair, axis = "belt=isync-at5 z1=20 z2=60 center=200 ", "kind=linear belt=elatech-m-at5 z1=32 center=1000 "
	for _, inputs := range []string{
		pair + "rpm=100 torque=1 load_inertia=0.5", pair + "angle=90 move_time=1", pair + "rpm=100 torque=1 min_frequency=20", pair + "servo_peak=3",
		pair + "rpm=100 max_stretch=1", pair + "rpm=100 max_shaft_load=100", pair + "rpm=100 torque=1 ramp_time=0.1",
		"belt=omega-5m z1=20 z2=60 center=200 rpm=100 torque=1 max_stretch=5", axis + "mass=5 move.1.distance=500 move.1.time=1",
		axis + "move.1.distance=500 move.1.time=1 move.2.distance=-500 move.2.time=1",
		"kind=conveyor belt=elaflex-t10 z1=30 center=1000 mass=5 speed=0.2 cleat_pitch=100", "kind=conveyor belt=elaflex-t10 z1=30 center=1000 mass=5 speed=0.2 stroke=100",
	} {
		if r := resultOf(t, inputs); r.Verdict() == Pass {
			t.Errorf("%s passes", inputs)
		}
	}
}

func TestAnUnusableCycleNamesItsField(t *testing.T) {
	const axis, there = "kind=linear belt=elatech-m-at5 z1=32 center=2000 ", "mass=5 move.1.distance=600 move.1.time=1 "
	for inputs, want := range map[string]Key{
		"stroke=1m move_time=1 ramp_time=0.51": KeyRampTime, "servo_curve=0:1;500:1;400:1": KeyServoCurve, "servo_curve=0:1;500": KeyServoCurve,
		there + "stroke=1000 move.2.distance=401 move.2.time=1": "move.2.distance", there + "move.1.ramp_time=0.6": "move.1.ramp_time",
		there + "move.2.distance=-600": "move.2.time", there + "move.2.time=1": "move.2.distance", there + "speed=1": KeySpeed,
		there + "move.1.angle=90": "move.1.angle", there + "mass=none move.2.distance=-600 move.2.time=1 move.2.mass=3": "move.1.mass",
		"servo_torque=3 servo_peak=2": KeyServoPeak, "gear_efficiency=95": KeyGearEfficiency,
	} {
		var d Design
		err := d.Apply(settingsOf(axis + inputs))
		if err == nil {
			_, err = Evaluate(catalog.Builtin(), d)
		}
		if refused, is := errors.AsType[*InputError](err); !is || refused.Key != want {
			t.Errorf("%s: %v, want an error in %s", inputs, err, want)
		}
	}
	resultOf(t, axis+"stroke=1m move_time=1 ramp_time=0.5 gear_efficiency=95% gear_ratio=5:1")
}

// The slow move pulls with 80 × 0.045 + 400 N, and the fast one with 5 × 36 N.
func TestTheTeethAreRatedForEachMoveAtItsOwnSpeed(t *testing.T) {
	const axis = "kind=linear belt=elatech-m-at5 width=16 z1=20 center=2500 wheel_mass=0 "
	const slow, fast = "stroke=2000 move_time=14.1 mass=80 force=400", "stroke=2000 move_time=0.5 mass=5"
	r := resultOf(t, axis+"move.1.distance=2000 move.1.time=14.1 move.1.mass=80 move.1.force=400 move.2.distance=-2000 move.2.time=0.5 move.2.mass=5")
	bySlow, byFast := resultOf(t, axis+slow), resultOf(t, axis+fast)
	wantRules(t, r, Fail)
	wantNear(t, "force", r.Force, 403.6, 0.1)
	wantNear(t, "safety", r.Safety, min(bySlow.Safety.Value, byFast.Safety.Value), 0.01)
	wantNear(t, "top speed", r.BeltSpeed, 6, 1e-9)
	if !number.Exceeds(r.Force.Value, byFast.Capacity.Value) {
		t.Error("the slow move's force at the fast one's speed should be too much")
	}
}

// 90° in 0.6 s are 3.927 rad/s and 19.63 rad/s². The driven pulley, 143.2 mm by 35 of aluminium, has 0.0039 kg·m².
func TestATwoPulleyDriveTurnsALoadThroughAnAngle(t *testing.T) {
	r := resultOf(t, "belt=isync-at5 width=25 z1=18 z2=90 belt_teeth=120 load_inertia=0.5 angle=90 move_time=0.6 torque=0.4")
	wantNear(t, "driver's speed", r.Wheels[0].RPM, 187.5, 1e-6)
	wantNear(t, "driver's torque", r.TorqueOf(r.Force), 0.5039*19.635/5+0.4, 0.001)
	wantNear(t, "torsional stiffness", torsionalStiffness(r), 250*r.Width.Allowable*4/600*71.62*71.62/1000, 1)
	wantNear(t, "wind-up", windUp(r), 5*2.379/torsionalStiffness(r).Value*180/math.Pi, 1e-4)
	if wantNear(t, "holding", holdingTorque(r), 0.4, 1e-9); !r.IsStiffnessEstimated() {
		t.Error("the stiffness is called published")
	}
}

func TestAPumpDriveHasNoneOfThis(t *testing.T) {
	r := resultOf(t, "belt=isync-at5 z1=20 z2=60 center=200 rpm=1450 power=1")
	for _, figure := range Figures() {
		if (figure.Topic == TopicServo || figure.Topic == TopicMotion) && figure.Of(r).Known {
			t.Error(figure.Key)
		}
	}
}

func TestABeltSizedForTheNotedPeakStandsACrash(t *testing.T) {
	r := resultOf(t, servoGantry) // 7.1 × 3/0.9 Nm
	wantMessage(t, r, "peak torque of 23.7 Nm")
	if sized := resultOf(t, servoGantry+"peak_torque=23.7"); sized.worst(RuleServoPeak) != Pass || sized.Verdict() == Fail {
		t.Error(sized.Findings)
	}
}

func TestCleatsNeedAPulleyAndALengthThatSuitThem(t *testing.T) {
	const conveyor = "kind=conveyor belt=elaflex-t10 center=1517 mass=10 speed=0.2 cleat_thickness=10 "
	for inputs, want := range map[string]Level{
		"cleat_pitch=100 z1=29": Fail, "cleat_pitch=100 z1=30": Pass, "cleat_pitch=95 z1=59": Fail, "cleat_pitch=95 z1=60": Pass,
		"cleat_pitch=100 z1=30 belt_teeth=333": Fail, "cleat_pitch=100 z1=100 cleat_thickness=21": Fail, "cleat_pitch=100 z1=19 cleat_thickness=1": Fail,
		"cleat_pitch=100 z1=60 belt=powergrip-htd-5m": Fail,
	} {
		if got := resultOf(t, conveyor+inputs).worst(RuleCleats); got != want {
			t.Errorf("%s: %s", inputs, got)
		}
	}
	r := resultOf(t, conveyor+"cleat_pitch=100 z1=20")
	wantMessage(t, r, "need at least 30")
	wantNear(t, "length", r.BeltLength, 3200, 0)
	wantNear(t, "cleats", cleats(r), 32, 0)
}

func TestOnlyALargeCurveIsDoubtedForItsUnit(t *testing.T) {
	const printer = "kind=linear belt=ll-2gt z1=20 mass=0.3 stroke=200 move_time=1 " // needs some 0.002 Nm
	for curve, want := range map[string]bool{"0:8;3000:8": false, "0:8.01;3000:8.01": true} {
		if got := resultOf(t, printer+"servo_curve="+curve).worst(RuleServoPeak); (got == Warn) != want {
			t.Errorf("%s: %s", curve, got)
		}
	}
}

func TestABeltWithCleatsIsOrderedWithThem(t *testing.T) {
	const conveyor = "kind=conveyor belt=brecoflex-t5 z1=60 center=1975 mass=10 speed=0.2 "
	plain, cleated := resultOf(t, conveyor).Parts()[0], resultOf(t, conveyor+"cleat_pitch=250 cleat_thickness=10").Parts()[0]
	order := cleated.Designation.In(units.Metric)
	if !plain.IsStock || cleated.IsStock || !strings.HasSuffix(order, "4250, with cleats: 17 at a pitch of 250 mm, foot 10 mm") {
		t.Errorf("%s; from stock: %t, and without cleats %t", order, cleated.IsStock, plain.IsStock)
	}
}

func TestATurningMoveSaysThatItLeavesOutGravity(t *testing.T) {
	const joint = "belt=isync-at5 z1=20 z2=100 center=200 load_inertia=0.3 angle=90 move_time=0.6 "
	for inputs, want := range map[string]bool{"": true, "torque=1": false} {
		said := text.Join(", ", resultOf(t, joint+inputs).Assumptions()...).In(units.Metric)
		if strings.Contains(said, "no torque from friction or gravity") != want {
			t.Errorf("with %q it assumes %s", inputs, said)
		}
	}
}

func TestAListOfMovesSurvivesItsSettings(t *testing.T) {
	d := designOf(t, servoGantry+"servo_curve=0:0.45;300:0.4").WithMovesListed()
	var again Design
	if err := again.Apply(d.Settings()); err != nil || !again.Equal(d) || len(d.Moves) != 2 {
		t.Fatal(again.Settings(), err)
	}
	wantNear(t, "RMS", servoRMS(rated(t, d)), servoRMS(resultOf(t, servoGantry)).Value, 1e-9)
}
