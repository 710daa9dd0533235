package model

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
)

const pumpDrive = "belt=omega-8m-hp width=20 z1=24 z2=72 length=824 "

// The table has 2.2 kW with four poles at 1431 rpm, on a 28 mm shaft, with 2.7 times its 14.681 Nm at most.
func TestAMotorBringsWhatIsNotTyped(t *testing.T) {
	for inputs, want := range map[string][4]float64{ // rpm, kW, Nm at start-up, shaft
		"motor=2.2kW/4":                 {1431, 2.2, 39.64, 28},
		"motor=2,2":                     {1431, 2.2, 39.64, 28},
		"motor=2200W/4p":                {1431, 2.2, 39.64, 28},
		"motor=2.2kW/2":                 {2805, 2.2, 22.47, 24},
		"motor=2kW/4":                   {1431, 2, 36.04, 28},
		"motor=3/4hp":                   {1391, 0.5593, 10.37, 19},
		"motor=2.2kW power=1 shaft1=24": {1431, 1, 39.64, 24},
		"motor=2.2kW start_torque=20":   {1431, 2.2, 20, 28},
		"motor=2.2kW rpm=2000":          {2000, 2.2, 39.64, 28},
		"motor=2.2kW rpm=143.1":         {143.1, 2.2, 396.39, 28},
	} {
		r := resultOf(t, pumpDrive+inputs)
		for i, got := range []Number{r.Wheels[0].RPM, r.PowerOf(r.Force), r.TorqueOf(r.StartForce), r.Wheels[0].Shaft} {
			wantNear(t, inputs, got, want[i], 0.006)
		}
		if !slices.Contains(r.Assumptions(), text.Text(text.Phrase("typical motor figures"))) {
			t.Errorf("%s: %v", inputs, r.Assumptions())
		}
	}
}

func TestMotorsAndMachinesThatCannotBeUsed(t *testing.T) {
	for input, want := range map[string]string{
		"motor=2.2kW/3": "3 is no number of poles", "motor=2.2kW/1450": "1450 is no number of poles", "motor=500kW": "no typical figures", "motor=big": "such as 2.2kW/4",
		"machine=conveyor": "light conveyor, bulk conveyor, lifting conveyor, screw conveyor", "machine=rocket": "not a listed machine", "hours=25": "out of range",
		"kind=linear machine=pump": "does not apply", "kind=linear motor=1kW": "does not apply",
	} {
		d := designOf(t, "belt=isync-t5 z1=20 z2=20 center=200")
		err := d.Apply(settingsOf(input))
		if err == nil {
			_, err = Evaluate(catalog.Builtin(), d)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", input, err)
		}
	}
}

// GB/T 11362 gives pumps and fans 1.6, 1.8 and 2.0, and office machines 1.2, 1.4 and 1.6.
func TestAMachineBringsItsFactor(t *testing.T) {
	for inputs, want := range map[string]float64{
		"machine=pump": 1.8, "machine=Fans hours=5": 1.6, "machine=fan hours=5.5": 1.8, "machine=fan hours=10": 1.8, "machine=fan hours=10.5": 2,
		"machine=band-saw": 1.4, "machine=office duty=heavy": 1.4, "machine=pump service_factor=1.1": 1.1, "machine=pump idler=back:60": 1.9, "machine=pump idler=inside:60": 1.8,
		"machine=pump z1=49 z2=40": 1.8, "machine=pump z1=50 z2=40": 1.9, "machine=pump z1=70 z2=40": 2, "machine=pump z1=100 z2=40": 2.1, "machine=pump z1=70 z2=20": 2.2,
	} {
		wantNear(t, inputs, Known(resultOf(t, "belt=isync-t5 z1=20 z2=40 center=200 rpm=1000 power=0.1 "+inputs).ServiceFactor), want, 1e-12)
	}
}

func designations(r *Result) (all []string) {
	for _, part := range r.Parts() {
		if part.IsStock {
			all = append(all, part.Designation.In(units.Metric))
		}
	}
	return all
}

// ELATECH asks for 7 teeth in each clamp.
func TestACutBeltHasAClampForEachEnd(t *testing.T) {
	const axis = "kind=linear z1=24 center=1500 mass=40 speed=1 accel=1 width=10 "
	parts := resultOf(t, axis+"belt=elatech-m-std5 belts=2").Parts()
	if clamp := parts[len(parts)-1]; clamp.Role != "clamp" || clamp.Quantity != 4 || clamp.IsStock ||
		!strings.Contains(clamp.Designation.In(units.Metric), "7 teeth") {
		t.Errorf("%+v", clamp)
	}
	if parts := resultOf(t, "belt=isync-t5 z1=20 z2=40 center=200 rpm=1000").Parts(); len(parts) != 3 {
		t.Errorf("an endless belt needs no clamp: %+v", parts)
	}
}

func TestTheNarrowestPulleyThatTakesBeltAndShaftIsFromStock(t *testing.T) {
	for inputs, want := range map[string]string{
		optibeltsExample:                                "OMEGA 1200 8M HP 30|36-8M-30|56-8M-30",
		optibeltsExample + "width=20 power=5":           "OMEGA 1200 8M HP 20|36-8M-20|56-8M-20",
		optibeltsExample + "width=20 power=5 shaft2=48": "OMEGA 1200 8M HP 20|36-8M-20|56-8M-30", // the 20 mm one ends at 45
		optibeltsExample + "z1=37":                      "OMEGA 1200 8M HP 30|56-8M-30",
		// 150 Nm × 1.6 need a 36.6 mm shaft, and 28 teeth take 35.
		optibeltsExample + "z1=28 power=0.15708 rpm=10 width=85": "OMEGA 1200 8M HP 85|56-8M-85",
		"belt=isync-dt5 width=10 z1=20 z2=60 length=590":         "U 590 DT5 / 10|21 T5 / 20-2|21 T5 / 60-0",
	} {
		if got := strings.Join(designations(resultOf(t, inputs)), "|"); got != want {
			t.Errorf("%s: %s", inputs, got)
		}
	}
	wantMessage(t, resultOf(t, optibeltsExample+"z1=37"), "Made to order: driver (37 teeth).")
	wantMessage(t, resultOf(t, "belt=brecoflex-at10 width=25 z1=20 z2=40 length=1510"), "Made to order: the belt (1510 mm).")
	if r := resultOf(t, optibeltsExample); r.worst(RuleSpecialPart) != Pass {
		t.Error(r.Findings)
	}
}

func TestBores(t *testing.T) {
	wantMessage(t, resultOf(t, "belt=isync-at5 z1=28 z2=56 center=200 motor=15kW/2"), "a 42 mm shaft in a 44.6 mm pulley")
	// 28 teeth of AT5 are 44.56 mm, of which 0.7 is 31.19. The stock pulley goes to 18 mm.
	for shaft, want := range map[string]Level{"18": Pass, "18.1": Warn, "31.19": Warn, "31.2": Fail} {
		if got := resultOf(t, "belt=isync-at5 width=16 z1=28 z2=28 center=200 shaft2="+shaft).worst(RuleBore); got != want {
			t.Errorf("%s mm: %s", shaft, got)
		}
	}
	r := resultOf(t, "belt=isync-at5 width=16 z1=20 z2=20 center=200 motor=0.55kW")
	if fixed := rated(t, r.Fixes(r.Findings[0])[0].Design); fixed.Design.Z1 != 32 || fixed.SpecialPulleys() > 0 {
		t.Errorf("a 19 mm shaft needs the 32-tooth pulley, not %d", fixed.Design.Z1)
	}
}

func TestTheFlangesOfStockPulleysMustClear(t *testing.T) {
	wantMessage(t, resultOf(t, "belt=isync-t5 z1=36 z2=36 center=62.5"), "The flanges touch")
	wantRules(t, resultOf(t, "belt=isync-t5 z1=36 z2=36 center=62.5"), Warn, RuleClearance)
	wantRules(t, resultOf(t, "belt=isync-t5 z1=36 z2=36 center=75"), Warn)
}

func TestAFixPrefersStockPulleys(t *testing.T) {
	// 21 and 42 teeth would carry it, and 22 and 44 are on the shelf.
	const drive = "belt=isync-t5 width=16 center=200 rpm=1450 "
	load := resultOf(t, drive+"z1=21 z2=42")
	d := designOf(t, drive+"z1=20 z2=40")
	d.Power = load.PowerOf(load.Capacity).Times(0.999)
	r := rated(t, d)
	if !slices.ContainsFunc(r.Fixes(r.Findings[0]), func(f Fix) bool { return f.Design.Z1 == 22 && f.Design.Z2 == 44 }) {
		t.Error(r.Fixes(r.Findings[0]))
	}
}

func TestTheFirstRecommendedDriveCanBeOrdered(t *testing.T) {
	for _, load := range []string{"motor=2.2kW/4 machine=pump", "power=2.2 rpm=1450 duty=light"} {
		job := jobOf(t, "sort=recommended ratio=3 center=200..260 "+load)
		r := found(t, job)[0]
		driver := r.Wheels[0]
		if r.Design.Z2 != 3*r.Design.Z1 || r.Verdict() != Pass || r.SpecialParts() > 0 || driver.Stock.MaxBore < driver.Shaft.Value {
			t.Errorf("%s: %s", load, nameOfDrive(r))
		}
		if why := WhyFirst(job, r).In(units.Metric); !strings.Contains(why, "stock parts, the exact ratio") {
			t.Error(why)
		}
	}
	if r := found(t, jobOf(t, "sort=recommended kind=linear mass=40 speed=1 accel=2 center=1500"))[0]; r.Belt.Construction != catalog.OpenEnd {
		t.Error(nameOfDrive(r))
	}
}

func TestFindNeedsNeitherCentresNorASpeed(t *testing.T) {
	for _, inputs := range []string{"power=1 rpm=1450 ratio=2", "z1=20 z2=40", "ratio=2"} {
		results := found(t, jobOf(t, inputs))
		for _, r := range results {
			if sum := r.Wheels[0].PitchDiameter + r.Wheels[1].PitchDiameter; r.Center.Value < sum/2+15 || r.Center.Value > 2*sum {
				t.Errorf("%s: %s", inputs, nameOfDrive(r))
			}
		}
		if len(results) < 10 {
			t.Errorf("%s: %d belts", inputs, len(results))
		}
	}
}

func TestAlternativesAreNoNeighbours(t *testing.T) {
	others, err := Alternatives(t.Context(), catalog.Builtin(), jobOf(t, threeToOne+"sort=recommended"), "isync-at10", 60)
	if err != nil || len(others) < 3 || len(others) > 20 {
		t.Fatal(len(others), err)
	}
	for i, r := range others {
		for _, earlier := range others[:i] {
			isClose := r.Width.MM == earlier.Width.MM && math.Abs(float64(r.Design.Z1-earlier.Design.Z1)) < 3
			if isClose && r.SpecialParts() >= earlier.SpecialParts() && earlier.Design.Z2 == 3*earlier.Design.Z1 {
				t.Errorf("%s beside %s", nameOfDrive(r), nameOfDrive(earlier))
			}
		}
	}
}

func TestABuyerIsToldWhatAStockPulleyLacks(t *testing.T) {
	const pump = "belt=omega-8m-hp width=20 motor=2.2kW/4 machine=pump "
	for inputs, want := range map[string]string{
		"z1=28 z2=112 length=2240":                   "Driven is stocked without flanges",
		"z1=24 z2=72 length=712 shaft2=10":           "the stock pulley comes bored to 15 mm",
		"z1=24 z2=72 length=712 shaft2=20":           "Driven has a 20 mm shaft, where its torque asks for about 25",
		"z1=24 z2=72 length=712 shaft2=55":           "made for 50 mm belts, and a narrower one has a taper bush",
		"z1=24 z2=72 length=712 shaft2=55 hub=plain": "made for 50 mm belts, as no narrower one takes the shaft",
		"z1=25 z2=75 center=900":                     "with flanges",
		"z1=30 z2=90 length=1600 rpm=100 duty=light": "Driver has a 28 mm shaft, where its torque asks for about",
	} {
		r, said := resultOf(t, pump+inputs), ""
		for _, finding := range r.Findings {
			said += finding.Message.In(units.Metric)
		}
		if said += r.Parts()[2].Description.In(units.Metric); !strings.Contains(said, want) {
			t.Errorf("%s: %q lacks %q", inputs, said, want)
		}
	}
}

func TestStockOnlyReachesTheLargestStockPulleys(t *testing.T) {
	var job Job
	if err := job.Apply(settingsOf("motor=2.2kW/4 machine=pump ratio=6 stock=only sort=recommended")); err != nil {
		t.Fatal(err)
	}
	found, err := Find(t.Context(), catalog.Builtin(), job)
	if err != nil || len(found) == 0 || found[0].Design.Z2 <= usualMaxTeeth || found[0].SpecialParts() > 0 {
		t.Errorf("got %d drives, %v", len(found), err)
	}
}
