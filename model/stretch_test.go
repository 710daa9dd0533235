package model

import (
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model/units"
)

// The figures here come from the makers' publications, or from the balance of the belt's stretch by hand.

const (
	balancedLift = "kind=linear belt=elatech-m-std8 width=50 z1=30 center=3m mass=500 counterweight=500 incline=90 speed=0.5 accel=0.5 "
	omegaExample = "belt=omega-8m-hp width=30 z1=36 z2=56 length=1200 motor=18.5kW/2 service_factor=1.7 "
	omegaPair    = "belt=omega-8m z1=30 z2=60 center=400 rpm=1450 "
	longConveyor = "kind=conveyor belt=T20 mass=900 belts=2 center=10m z1=32 speed=0.3 accel=1 incline=15 friction=0.3"
)

func partsOf(r *Result) (list string) {
	for _, part := range r.Parts() {
		list += part.Title().In(units.Metric) + ": " + part.Designation.In(r.Design.Units) + "\n"
	}
	return list
}

func wantWords(t *testing.T, got string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(got, word) {
			t.Errorf("no %q in %q", word, got)
		}
	}
}

func TestABalancedLiftIsTunedWithBothWeightsPropped(t *testing.T) {
	r := resultOf(t, balancedLift)
	wantNear(t, "pretension", r.Pretension, 3079, 1)
	wantNear(t, "cords", r.CordForce, 6158, 1)
	wantWords(t, r.BeforeTuning().In(units.Metric), "Prop", "only then release", "both", "after each tightening")
	wantWords(t, partsOf(r), "Weight clamp")
	wantRules(t, resultOf(t, balancedLift+"tension=3100"), Warn)

	if tuning, _ := r.Measured(32.8); tuning != InTune { // the card's figure, rounded down
		t.Error(tuning)
	}
	low, _ := r.TensionBand()
	for _, knots := range ringsUnder(r, r.Force.Value, true) {
		if least := slices.Min(knots.settle(low.Value)); least < 0 {
			t.Errorf("at the low end of the band a span lacks %v N", -least)
		}
	}
}

func TestALongSideNeedsMoreTensionAndLoadsTheCords(t *testing.T) {
	r := rated(t, layoutOf(t, "belt=brecoflex-t10 width=25 rpm=60 torque=95", "x=0 y=0 teeth=44", "x=250 y=0 teeth=44",
		"x=125 y=700 diameter=120 side=inside slide=90"))
	wantNear(t, "pretension", r.Pretension, 1357, 1)
	wantNear(t, "cords", r.CordForce, 2472, 2)
	wantRules(t, r, Fail, RuleCordLoad)
}

func TestAConveyorThatIsPushedOrRunsDownhillIsTighter(t *testing.T) {
	const level = "kind=conveyor belt=brecoflex-at10 width=50 z1=30 center=4000 mass=300 speed=0.5 "
	for inputs, want := range map[string]float64{
		level: 1034, level + "drive_end=tail": 2068, level + "drive_end=both": 2068,
		"kind=conveyor belt=elatech-v-std8 width=30 z1=30 center=3000 mass=100 speed=0.5 friction=0.1 incline=-30": 405,
	} {
		wantNear(t, inputs, resultOf(t, inputs).Pretension, want, 1)
	}
}

func TestAPeakMeetsTheTeethAtSpeed(t *testing.T) {
	const servo = "belt=isync-at5 width=16 z1=22 z2=110 center=135 rpm=3000 torque=1.3 "
	r := resultOf(t, servo+"peak_torque=7")
	wantRules(t, r, Fail, RulePeakTorque)
	wantMessage(t, r, "400 N", "285 N")
	wantRules(t, resultOf(t, servo+"start_torque=7"), Fail)
}

func TestEachMakersOwnLimitsHold(t *testing.T) {
	for inputs, want := range map[string][]Rule{
		"belt=brecoflex-t5 z1=48 z2=48 center=400 rpm=2900 power=12":         {RuleMaxPower},
		"belt=omega-14m-hl z1=32 z2=64 center=700 motor=30kW/4 machine=pump": nil,
		omegaExample:                          nil,
		omegaExample + "starts=frequent":      {RuleStartTorque, RuleToothShear},
		omegaPair + "power=2 idler=inside:60": {RuleMinIdler},
		"kind=linear belt=isync-at10 z1=22 mass=45 stroke=3m move_time=1.4":                     {RuleStroke},
		"kind=linear belt=brecoflex-at10 z1=30 center=2000 stroke=2000 mass=20 speed=1 accel=5": {RuleStroke},
	} {
		wantRules(t, resultOf(t, inputs), Fail, want...)
	}
	wantNear(t, "the maker's example", resultOf(t, omegaExample).Pretension, 719, 1)
	r := resultOf(t, "belt=omega-14m-hl width=40 z1=40 z2=40 length=2100 rpm=1200")
	wantNear(t, "14M HL", r.PowerOf(r.Capacity), 57.82, 0.005)
	if r = resultOf(t, omegaPair+"power=5.5"); r.ServiceFactor != 1.3 || r.Width.MM != 50 {
		t.Errorf("a factor of %v, and %v mm", r.ServiceFactor, r.Width.MM)
	}
}

func TestAFlatIdlerThatIsTooSmallCanBecomeAToothedOne(t *testing.T) {
	r := resultOf(t, omegaPair+"power=2 idler=inside:60")
	wantMessage(t, r, "101.9 mm")
	if !slices.ContainsFunc(r.Fixes(r.Findings[0]), func(fix Fix) bool { return strings.Contains(fix.Label.In(units.Metric), "toothed") }) {
		t.Error("no toothed idler is offered")
	}
}

func TestThePartsSuitTheSpeedAndTheAxis(t *testing.T) {
	fast := resultOf(t, "belt=omega-8m-hp z1=112 z2=112 center=800 rpm=2950 power=10")
	if fast.worst(RuleRimSpeed) != Warn || fast.SpecialPulleys() != 2 {
		t.Errorf("%d pulleys are made to order: %v", fast.SpecialPulleys(), rulesAt(fast, Warn))
	}
	wantWords(t, partsOf(fast), "steel")
	wantWords(t, partsOf(resultOf(t, "kind=linear belt=brecoflex-at10 z1=30 center=2000 mass=20 speed=1 accel=5")), "Clamp")
}

func TestAConveyorKeepsItsLengthOrSaysSo(t *testing.T) {
	isHeld := func(r *Result) bool { return r.Center.Value >= 9800 && r.Center.Value <= 10200 }
	if r := resultOf(t, longConveyor); !isHeld(r) && r.worst(RuleCenterDistance) != Warn {
		t.Errorf("%v mm, and no warning", r.Center.Value)
	}
	if first := found(t, jobOf(t, strings.Replace(longConveyor, "belt=T20", "", 1)))[0]; !isHeld(first) {
		t.Errorf("first is %s at %v mm", first.Belt.ID, first.Center.Value)
	}
}

func TestTheBandEndsWhereTheCordsDo(t *testing.T) {
	d := designOf(t, "belt=isync-t2.5 z1=47 z2=78 center=140 rpm=10 torque=1.483 duty=light")
	r := rated(t, d)
	_, d.Tension = r.TensionBand()
	d.Width = Known(r.Width.MM)
	wantNear(t, "the cords at the top of the band", rated(t, d).CordForce, r.Width.Allowable, 1e-6)
}

func TestALengthThatNoSheetListsFailsOnlyWithItsMakersName(t *testing.T) {
	for belt, want := range map[string]Level{"5M": Warn, "omega-5m": Fail} {
		if got := resultOf(t, "z1=18 z2=18 belt_teeth=50 belt="+belt).worst(RuleBeltLength); got != want {
			t.Errorf("%s: %s", belt, got)
		}
	}
}

// A 55 kW motor has a 250 frame.
func TestASearchLeavesRoomForTheMotor(t *testing.T) {
	for _, r := range found(t, jobOf(t, "motor=55kW/2 machine=fan ratio=1")) {
		if r.Center.Value < 250+r.Wheels[drivenWheel].PitchDiameter/2-1e-6 {
			t.Errorf("%s at %v mm", r.Belt.ID, r.Center.Value)
		}
	}
}

func TestEveryPrintedCellOfAPowerTableIsGivenBackAndEveryBlankRefused(t *testing.T) {
	printed, err := os.ReadFile("../catalog/testdata/power-tables.txt")
	if err != nil {
		t.Fatal(err)
	}
	columns, cells := map[string][]float64{}, 0
	for _, line := range strings.Split(strings.TrimSpace(string(printed)), "\n")[2:] {
		id, rest, _ := strings.Cut(line, " ")
		var row []float64
		for _, field := range strings.Fields(rest) {
			figure, _ := strconv.ParseFloat(field, 64)
			row = append(row, figure)
		}
		if columns[id] == nil {
			columns[id] = row
			continue
		}
		for i, power := range row[1:] {
			wantCell(t, id, row[0], int(columns[id][i]), power)
			cells++
		}
	}
	if len(columns) != 11 || cells < 4000 {
		t.Errorf("%d cells of %d tables", cells, len(columns))
	}
}

// wantCell rates the table's own width, in a length whose factor is 1. Under 6 teeth in mesh the maker takes a share off.
func wantCell(t *testing.T, id string, rpm float64, teeth int, power float64) {
	t.Helper()
	belts := catalog.Builtin().Belts()
	belt := belts[slices.IndexFunc(belts, func(b *catalog.Belt) bool { return b.ID == id })]
	table := belt.PowerTable
	plain := table.LengthFactors[slices.IndexFunc(table.LengthFactors, func(f catalog.Factor) bool { return f.Value == 1 })]
	r := rated(t, Design{Belt: id, Width: Known(table.Width), Z1: teeth, Z2: teeth, RPM: Known(rpm), BeltTeeth: int(plain.Bound / belt.Pitch)})
	if table.InWatts {
		power /= 1000
	}
	if teeth == 10 {
		power *= 0.8
	}
	if power > 0 {
		wantNear(t, nameOfDrive(r), r.PowerOf(r.limits().Teeth), power, 1e-9)
	} else if r.worst(RuleMaxSpeed) != Fail || r.Capacity.Known {
		t.Errorf("%s with %d teeth is rated at %v rpm", id, teeth, rpm)
	}
}
