package model

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pitchline/catalog"
)

const door = "kind=linear belt=elatech-m-std5 z1=24 mass=40 stroke=1200 move_time=2 "

func TestAMoveBringsSpeedAccelerationAndCentres(t *testing.T) {
	r := resultOf(t, door)
	wantRules(t, r, Warn)
	typed := resultOf(t, "kind=linear belt=elatech-m-std5 z1=24 mass=40 speed=0.9 accel=1.35 center=1520")
	wantFigures(t, r, map[FigureKey]float64{"belt_speed_m_s": 0.9, FigureCenter: 1520, FigureMotorRPM: 450, FigureForce: typed.Force.Value})
	// With wheels of no mass, 40 kg and 3160 mm of belt turn on a radius of 60/π mm.
	r = resultOf(t, door+"wheel_mass=0")
	wantNear(t, "inertia", inertia(r), (40+3.16*r.Width.Weight)*0.06*0.06/math.Pi/math.Pi, 1e-12)
}

func TestAMoveThatDoesNotAddUpWarns(t *testing.T) {
	for inputs, want := range map[string]Rule{
		"speed=0.5": RuleStroke, "accel=1": RuleStroke, "speed=2": RuleStroke,
		"stroke=none speed=1 accel=1 center=2000": RuleIncompleteLoad, "counterweight=30": RuleIncompleteLoad,
	} {
		r := resultOf(t, door+inputs)
		wantRules(t, r, Warn, want)
		if want == RuleStroke && len(r.Fixes(r.Findings[0])) == 0 {
			t.Errorf("%s: no fix", inputs)
		}
	}
	wantRules(t, resultOf(t, door+"speed=1.2 accel=3"), Warn)
	wantRules(t, resultOf(t, door+"center=1250"), Fail, RuleStroke)
}

// By hand, at 1 m/s²: 60 × 10.81 = 648.6 N alone, and 110 + 98.1 = 208.1 N with the counterweight,
// which leaves 50 × 10.81 = 540.5 N in each run. The belt adds its mass, and Fv = Fp + Fc.
func TestACounterweightRelievesTheMotorButNotTheCords(t *testing.T) {
	const lift = "kind=linear belt=elatech-m-std8 width=15 z1=24 center=2000 mass=60 incline=90 speed=1 accel=1 wheel_mass=0 "
	alone, balanced := resultOf(t, lift), resultOf(t, lift+"counterweight=50")
	weight := balanced.Width.Weight
	force, radius := 208.1+4.192*weight, 0.096/math.Pi
	wantFigures(t, alone, map[FigureKey]float64{FigureMotorTorque: (648.6 + 4.192*weight) * radius})
	wantFigures(t, balanced, map[FigureKey]float64{FigureMotorTorque: force * radius, "cord_force_n": 2*force + weight + 540.5,
		FigureShaftLoadMax: 3*force + 2*weight + 2*540.5})
	// 40 kg is as far below the counterweight as 60 kg is above it.
	if assumed := fmt.Sprint(balanced.Assumptions()); !strings.Contains(assumed, "at least 40 kg even when empty") {
		t.Error(assumed)
	}
	wantRules(t, resultOf(t, lift+"mass=400 counterweight=400 accel=0.1"), Warn, RuleStroke)
	wantRules(t, resultOf(t, lift+"mass=400 counterweight=400 accel=0.1"), Fail, RuleCordLoad)
}

func TestADoorIsFoundFromItsThreeFigures(t *testing.T) {
	var job Job
	if err := job.Apply(settingsOf("kind=linear mass=40 stroke=1.2m move_time=2 sort=recommended")); err != nil {
		t.Fatal(err)
	}
	found, err := Find(t.Context(), catalog.Builtin(), job)
	if err != nil || found[0].Belt.Construction != catalog.OpenEnd || found[0].Verdict() != Pass || found[0].Center.Value != 1520 {
		t.Errorf("got %d drives, %v", len(found), err)
	}
}

// By hand: the cords carry Fv + Fp + 540.5 N with Fv = Fp + Fc, so Fp may be half of what the
// counterweight and Fc leave of their allowable load.
func TestACounterweightUsesUpAPartOfTheCordsCapacity(t *testing.T) {
	r := resultOf(t, "kind=linear belt=elatech-m-std8 width=15 z1=24 center=2000 mass=60 counterweight=50 incline=90 speed=1 accel=1 wheel_mass=0")
	wantNear(t, "capacity", r.Capacity, (r.Width.Allowable-540.5-r.Width.Weight)/2, 1e-6)
	if r.LimitedBy != ByCords {
		t.Errorf("limited by %s", r.LimitedBy)
	}
}
