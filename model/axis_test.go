package model

import (
	"context"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model/internal/number"
	"pitchline/model/internal/search"
	"pitchline/model/units"
)

const gantry = "kind=linear belt=elatech-m-std8 width=30 z1=30 center=3000 mass=80 speed=2 accel=5 friction=0.05"

func wantFigures(t *testing.T, r *Result, want map[FigureKey]float64) {
	t.Helper()
	for key, value := range want {
		wantNear(t, string(key), FigureFor(key).Of(r), value, value*2e-4)
	}
}

// By hand, from the sheet's 57.08 N/cm, 0.2 kg/m, 1165000 N and 18050 N. L = 2·3000 + 240 mm, and
// each pulley weighs 0.495 kg: Fu = (80 + 1.248 + 0.495)·5 + 80·9.81·0.05, and Fc = 0.2·2² = 0.8 N.
func TestAGantryAxis(t *testing.T) {
	r := resultOf(t, gantry)
	wantRules(t, r, Fail)
	wantFigures(t, r, map[FigureKey]float64{
		"motor_rpm": 500, "tooth_force_n": 2054.88, "force_n": 447.95, "motor_torque_nm": 17.110, "motor_power_kw": 0.8959,
		"pretension_n": 448.75, "cord_force_n": 896.7, "breaking_safety": 20.129, "shaft_load_n": 897.5, "shaft_load_max_n": 1345.45, "cut_length_mm": 6240, "clamp_teeth": 7,
		"travel_per_turn_mm": 240, "tensioning_travel_mm": 1.2018, "stiffness_n_mm": 746.79, "position_error_mm": 0.5998, "natural_frequency_hz": 15.377,
	})
	for _, point := range r.Stroke() {
		l1 := point.Position + 60
		wantNear(t, "stiffness on the way", point.Stiffness, 1165000*6240/(l1*(6240-l1)), 1e-6)
	}
}

func TestSpecialCordsAndGivenWheelsChangeAnAxis(t *testing.T) {
	wantFigures(t, resultOf(t, gantry+" cord=hpl wheel_mass=4 force=100"), map[FigureKey]float64{"clamp_teeth": 12, "cord_allowable_n": 8160})
	wantFigures(t, resultOf(t, gantry+" wheel_mass=4 force=100 belts=2"), map[FigureKey]float64{
		"force_n": (439.24+100)/2 + (1.248+2)*5, "stiffness_n_mm": 2 * 746.79,
	})
}

func TestAVerticalAxisCarriesItsWeightAndNotesTheFallingLoad(t *testing.T) {
	for _, incline := range []string{"90", "-90"} {
		r := resultOf(t, gantry+" incline="+incline)
		wantFigures(t, r, map[FigureKey]float64{"force_n": 447.95 - 39.24 + 784.8})
		wantMessage(t, r, "no safety device against a falling load")
	}
	wantRules(t, resultOf(t, gantry), Note, RuleSpecialPart)
}

func TestAnOmegaDriveBendsTheBeltBackwards(t *testing.T) {
	r := resultOf(t, gantry+" z1=24 omega=100")
	wantRules(t, r, Fail, RuleMinTeeth, RuleMinIdler)
	wantMessage(t, r, "at least 30.", "at least 120 mm")
	wantFixesThatClear(t, r)

	r = resultOf(t, gantry+" omega=120")
	wantRules(t, r, Fail)
	wantNear(t, "wrap", r.Wheels[0].Wrap, 180, 1e-9)
	wantNear(t, "idler's wrap", r.Wheels[2].Wrap, 90, 1e-9)
	gap := r.Wheels[0].Center.Minus(r.Wheels[1].Center).Norm() - (r.Wheels[0].PitchDiameter+r.Wheels[1].PitchDiameter)/2
	if spare := r.BeltLength.Value - r.PathLength.Value - 2*7*8; gap <= 3*30 || spare < 0 || spare >= 8 {
		t.Errorf("gap %v mm, %v mm of belt beyond the clamps", gap, spare)
	}
	wantRules(t, resultOf(t, gantry+" omega=120 belt=elatech-v-std8"), Fail, RuleConstruction)
	wantRules(t, resultOf(t, gantry+" omega=120 center=300"), Fail, RuleGeometry)
}

// By hand: 120·(0.5 + 9.81·(sin 10° + 0.35·cos 10°)) + 40·9.81·0.7·cos 10° = 940.69 N on two belts.
// Each belt adds 0.35·0.2·2.5·9.81·cos 10° + 0.2·5.24·0.5 = 2.215 N, and Fc = 0.8 N.
func TestATwinBeltConveyorOnASlopeWithHeldGoods(t *testing.T) {
	const conveyor = "kind=conveyor belt=elatech-v-std8 width=30 z1=30 center=2500 mass=120 speed=2"
	wantFigures(t, resultOf(t, conveyor+" accel=0.5 incline=10 friction=fabric belts=2 held_mass=40"), map[FigureKey]float64{
		"force_n": 472.56, "tooth_force_n": 57.08 * 6 * 3, "pretension_n": 237.08, "cord_force_n": 709.64, "motor_power_kw": 1.8902,
	})
	wantFigures(t, resultOf(t, conveyor), map[FigureKey]float64{"force_n": (120 + 0.2*2.5) * 9.81 * 0.7})
	wantRules(t, resultOf(t, conveyor+" belt=elatech-m-std8"), Fail, RuleConstruction)
}

func TestAnInputOfAnotherKindIsRefused(t *testing.T) {
	for inputs, want := range map[string]string{
		gantry + " power=1":     "power: does not apply to kind linear",
		brokenAT5 + " mass=3":   "mass: does not apply to kind power",
		gantry + " wheel.1.x=0": "wheel: does not apply to kind linear",
		"kind=conveyor belt=isync-t5 z1=20 center=200 mass=1 held_mass=2": "held_mass",
	} {
		if _, err := Evaluate(catalog.Builtin(), designOf(t, inputs)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func drawMotion(t *rapid.T) string {
	pick := func(name string, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, name) + " " }
	return pick("kind", "kind=linear", "kind=linear omega=130", "kind=linear belts=2", "kind=linear stroke=200 move_time=0.8", "kind=linear counterweight=35",
		"kind=conveyor", "kind=conveyor drive_end=tail", "kind=conveyor belts=3", "kind=conveyor idler=back:120") +
		pick("mass", "mass=40", "mass=0.5", "mass=700", "force=900", "") + pick("speed", "speed=1", "speed=12", "") +
		pick("accel", "accel=3", "accel=40", "") + pick("incline", "", "incline=30", "incline=90", "incline=-40") + pick("start", "", "start_torque=40",
		"peak_torque=30", "duty=heavy",
		"shaft1=20", "shaft2=12", "hub=taper") +
		pick("center", "center=2000", "center=400", "center=130")
}

func TestAnyAxisOrConveyorGivesFiniteFiguresAndFixesThatClear(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := designOf(t, drawMotion(t))
		d.Belt, d.Z1, d.Z2 = drawBelt(t).ID, rapid.IntRange(5, 70).Draw(t, "z1"), rapid.SampledFrom([]int{0, 0, 18, 50}).Draw(t, "z2")
		d.BeltTeeth = rapid.SampledFrom([]int{0, 0, 30, 400}).Draw(t, "belt teeth")
		r := rated(t, d)
		wantFiniteWords(t, r)
		wantFixesThatClear(t, r)
		if r.Verdict() != Fail && number.Exceeds(r.ServiceFactor, r.Safety.Or(9)) {
			t.Errorf("passes at safety %v", r.Safety)
		}
		if again := rated(t, r.ByCenters()); r.Verdict() != Fail && d.Idler.Diameter == 0 && again.BeltTeeth != r.BeltTeeth {
			t.Errorf("its own centres take %d teeth, not %d", again.BeltTeeth, r.BeltTeeth)
		}
	})
}

func wantMovingSearchEqualsBruteForce(t failer, inputs, order string) {
	job := jobOf(t, inputs+"max_teeth=34 "+order)
	var want, got []string
	for _, belt := range catalog.Builtin().Belts() {
		var best search.Drive[*Result]
		d := designOf(t, inputs+"belt="+belt.ID)
		for d.Z1 = 10; d.Z1 <= 34 && d.Suits(belt); d.Z1++ {
			for _, width := range belt.Cords[0].Widths {
				d.Width = Known(width.MM)
				r := rated(t, d)
				if failsAtAnyWidth(r) {
					break
				}
				if off := r.Center.Value/d.Center.Value - 1; r.Verdict() != Fail && off*off <= 0.05*0.05+1e-12 {
					if drive := job.scored(r); best.Result == nil || drive.Compare(&best, job.Sort) < 0 {
						best = drive
					}
				}
			}
		}
		if best.Result != nil {
			want = append(want, nameOfDrive(best.Result))
		}
	}
	for _, r := range found(t, job) {
		got = append(got, nameOfDrive(r))
	}
	slices.Sort(want)
	if slices.Sort(got); !slices.Equal(got, want) {
		t.Errorf("found %v\nwant  %v", got, want)
	}
}

func TestTheSearchForAnAxisOrAConveyorAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		wantMovingSearchEqualsBruteForce(t, drawMotion(t), rapid.SampledFrom([]string{"", "sort=width", "sort=safety", "sort=recommended"}).Draw(t, "sort"))
	})
}

func TestTheSearchForATimedMoveAgreesWithBruteForce(t *testing.T) {
	for _, speed := range []string{"", "speed=0.5 "} { // on time, and late
		wantMovingSearchEqualsBruteForce(t, "kind=linear mass=40 stroke=1200 move_time=2 center=1520 "+speed, "sort=recommended")
	}
}

func TestAdviceForALoadThatNoBeltLifts(t *testing.T) {
	job := jobOf(t, "kind=linear mass=20000 speed=1 incline=90 center=3000")
	advice, err := Advise(context.Background(), catalog.Builtin(), job)
	if err != nil || advice.Field != KeyMass || job.Apply(advice.Set) != nil || len(found(t, job)) == 0 {
		t.Errorf("%v: %s", err, advice.Message.In(units.Metric))
	}
}

func TestEveryKindHasASoundSuggestionOnEveryBeltThatSuitsIt(t *testing.T) {
	for _, kind := range Kinds() {
		for _, belt := range catalog.Builtin().Belts() {
			if d := (Design{Kind: kind, Belt: belt.ID}); d.Suits(belt) {
				r := rated(t, Suggest(catalog.Builtin(), d))
				if wantRules(t, r, Fail); !r.Safety.Known {
					t.Errorf("%s on %s has no load", kind, belt.ID)
				}
				for _, other := range Kinds() {
					rated(t, r.As(other))
				}
			}
		}
	}
}

// By hand: two belts of 900 N each on a radius of 38.197 mm are 68.75 Nm, and ∛(16000 × 68.75/(25π)) = 24.105 mm.
func TestTheDriversShaftTurnsAllBelts(t *testing.T) {
	r := resultOf(t, "kind=linear belt=elatech-m-std8 width=30 z1=30 center=3000 force=1800 speed=1 belts=2")
	wantNear(t, "bore", r.Parts()[1].Bore, 24.105, 0.0005)
}

func TestAnAxisOfAutomaticWidthMovesTheMassOfThatWidth(t *testing.T) {
	chosen := resultOf(t, gantry+" width=none mass=300")
	typed := resultOf(t, gantry+" mass=300 width="+units.Length.Exact(chosen.Width.MM))
	if chosen.Width == chosen.Cord.Widths[0] || chosen.Force != typed.Force {
		t.Errorf("%g mm: %v, typed %v", chosen.Width.MM, chosen.Force, typed.Force)
	}
}

func TestTheSearchForSeveralBeltsOnStockPulleysAgreesWithBruteForce(t *testing.T) {
	wantMovingSearchEqualsBruteForce(t, "kind=conveyor belts=4 mass=200 speed=1 center=400 ", "sort=recommended")
}
