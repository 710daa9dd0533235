package model

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"pitchline/catalog"
)

func TestWorkedDrives(t *testing.T) {
	text, err := os.ReadFile("testdata/drives.json")
	if err != nil {
		t.Fatal(err)
	}
	var cases []struct {
		Name   string
		Inputs map[string]json.RawMessage
		Fails  []Rule
		Expect map[FigureKey]float64
	}
	if err := json.Unmarshal(text, &cases); err != nil || len(cases) == 0 {
		t.Fatal(err)
	}
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			inputs := ""
			for key, value := range c.Inputs {
				inputs += " " + key + "=" + strings.Trim(string(value), `"`)
			}
			r := resultOf(t, inputs)
			wantRules(t, r, Fail, c.Fails...)
			for key, want := range c.Expect {
				wantNear(t, string(key), FigureFor(key).Of(r), want, 0.0005*want)
			}
		})
	}
}

func TestPublishedCentreDistances(t *testing.T) {
	file, err := os.ReadFile("testdata/centers.csv")
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(string(file))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		want, _ := strconv.ParseFloat(row[5], 64)
		tolerance, _ := strconv.ParseFloat(row[6], 64)
		r := resultOf(t, fmt.Sprintf("belt=%s z1=%s z2=%s belt_teeth=%s", row[1], row[2], row[3], row[4]))
		wantNear(t, strings.Join(row, ","), r.Center, want, tolerance)
	}
}

func TestTheRollerTableGetsA100By1500Belt(t *testing.T) {
	r := resultOf(t, "belt=elaflex-at10 z1=25 z2=25 center=625 rpm=800 power=10 start_torque=300")
	if r.Width.MM != 100 || r.BeltLength.Value != 1500 || r.Verdict() != Pass {
		t.Errorf("%s: %s", r.OrderCode(), r.Verdict())
	}
}

func TestABackIdlerDriveWithTwoFailures(t *testing.T) {
	r := resultOf(t, brokenAT5)
	wantRules(t, r, Fail, RuleMinTeeth, RuleMinIdler)
	wantNear(t, "power", r.PowerOf(r.Capacity), 2.01, 0.005)
	wantNear(t, "torque", r.TorqueOf(r.Capacity), 13.2, 0.05)
	wantNear(t, "force", r.Capacity, 924, 0.5)
	wantNear(t, "safety", r.Safety, 1.83, 0.005)
	wantNear(t, "mesh", r.Wheels[0].Mesh, 9.3, 0.05)
	wantNear(t, "pretension", r.Pretension, 359.5, 0.2) // the idler's side has 50.7 % of the belt
	wantNear(t, "path", r.PathLength, 600, 1e-6)
	if r.OrderCode() != "U 600 AT5 / 32" {
		t.Error(r.OrderCode())
	}
}

func TestOverlapFailsWhetherBeltOrDistanceIsTyped(t *testing.T) {
	for _, given := range []string{"belt_teeth=36", "center=26"} {
		r := resultOf(t, "belt=isync-t5 z1=20 z2=30 rpm=1000 power=0.1 "+given)
		wantRules(t, r, Fail, RuleGeometry)
		if r.Capacity.Known || r.Safety.Known || r.Center.Known || !r.Force.Known {
			t.Errorf("%s: capacity %v, centres %v, force %v", given, r.Capacity, r.Center, r.Force)
		}
	}
}

func TestRulesThatNeedNoGeometryOutliveIt(t *testing.T) {
	r := resultOf(t, "belt=isync-xl width=12.7 z1=8 z2=30 center=10 rpm=11000 power=30 temperature=130 idler=back:10")
	wantRules(t, r, Fail, RuleGeometry, RuleMinTeeth, RuleMinIdler, RuleMaxSpeed, RuleMaxPower, RuleCordLoad, RuleTemperature)
}

func TestASteepRatioHasFewTeethInMesh(t *testing.T) {
	r := resultOf(t, "belt=isync-t5 z1=10 z2=60 belt_teeth=65 rpm=1000")
	wantNear(t, "mesh", r.Wheels[0].Mesh, 2.77, 0.005)
	wantRules(t, r, Warn, RuleMesh)
}

func TestFiguresComeFromTheTrueDistance(t *testing.T) {
	for typed, want := range map[string]float64{"109": 109.897, "111": 109.897, "111.3": 112.456} {
		r := resultOf(t, "belt=elatech-v-std5 z1=14 z2=44 center="+typed)
		wantNear(t, "centres for "+typed, r.Center, want, 0.002)
		same := resultOf(t, fmt.Sprint("belt=elatech-v-std5 z1=14 z2=44 belt_teeth=", r.BeltTeeth))
		wantNear(t, "wrap", r.Wheels[0].Wrap, same.Wheels[0].Wrap.Value, 1e-9)
	}
}

func TestAWishFarFromAnyBeltWarns(t *testing.T) {
	wantRules(t, resultOf(t, "belt=elaflex-t10 z1=20 z2=20 center=150"), Warn, RuleCenterDistance)
}

func TestAnInsideIdlerTakesWrapAwayAndABackIdlerAddsIt(t *testing.T) {
	const drive = "belt=isync-t5 z1=20 z2=20 center=150 idler="
	inside, back := resultOf(t, drive+"inside:30"), resultOf(t, drive+"back:30")
	if !(inside.Wheels[0].Wrap.Value < 180 && back.Wheels[0].Wrap.Value > 180) || inside.Center.Value != 150 {
		t.Errorf("wraps %v and %v at %v", inside.Wheels[0].Wrap, back.Wheels[0].Wrap, inside.Center)
	}
	// D + 2(u + h) and D + 2(H − u − h), with u = 0.425, h = 1.2 and H = 2.2.
	wantNear(t, "inside", Known(inside.Wheels[2].PitchDiameter), 33.25, 1e-9)
	wantNear(t, "back", Known(back.Wheels[2].PitchDiameter), 31.15, 1e-9)
}

func TestAnIdlerThatCannotTakeUpTheSlackFails(t *testing.T) {
	wantRules(t, resultOf(t, "belt=elaflex-t5 z1=20 z2=20 center=150 idler=back:30"), Fail, RuleGeometry)
}

func TestEveryMinimumPassesAtItsLimitAndFailsJustUnder(t *testing.T) {
	for _, belt := range catalog.Builtin().Belts() {
		for _, cord := range belt.Cords {
			for _, c := range []struct {
				rule  Rule
				teeth int
				idler Idler
			}{
				{RuleMinTeeth, cord.MinTeeth, Idler{}},
				{RuleMinTeeth, cord.MinTeeth, Idler{Side: Inside, Diameter: 300}},
				{RuleMinTeeth, cord.MinTeethReverse, Idler{Side: Back, Diameter: 300}},
				{RuleMinIdler, 60, Idler{Side: Inside, Diameter: cord.MinIdlerInside}},
				{RuleMinIdler, 60, Idler{Side: Back, Diameter: cord.MinIdlerBack}},
			} {
				at := Design{Belt: belt.ID, Cord: cord.Cord, Z1: 60, Z2: c.teeth, Idler: c.idler, Center: Known(600)}
				under := at
				if c.rule == RuleMinTeeth {
					under.Z2--
				} else {
					under.Idler.Diameter -= 0.01
				}
				if rated(t, at).worst(c.rule) != Pass || rated(t, under).worst(c.rule) != Fail {
					t.Errorf("%s %s: %+v", belt.ID, cord.Cord, c)
				}
			}
		}
	}
}

func TestAWidthBetweenTwoHasTheNarrowerOnesCords(t *testing.T) {
	const drive = "belt=isync-at5 z1=20 z2=20 center=200 rpm=1000 width="
	narrow, between := resultOf(t, drive+"25"), resultOf(t, drive+"30")
	wantNear(t, "cords", Known(between.Width.Allowable), 2200, 0)
	wantNear(t, "teeth", between.Wheels[0].ToothForce, narrow.Wheels[0].ToothForce.Value*30/25, 1e-9)
}

func TestUnusableInputsNameTheirField(t *testing.T) {
	for _, c := range [][2]string{
		{"z1=20.5", "z1: 20.5 is not a whole number"}, {"z1=0", "z1: 0 is out of range"}, {"z2=1001", "z2: 1001 is out"},
		{"width=NaN", "width: \"NaN\" is not a number"}, {"width=", "width: is empty"}, {"width=500", "width: 500 mm is outside"},
		{"center=-5", "center: -5 mm is out"}, {"center=101m", "center: 101000 mm is out"}, {"center=none", "center: is missing"},
		{"power=0", "power: 0 kW is out"}, {"power=1 rpm=0", "rpm: 0 rpm cannot"}, {"power=1 rpm=none", "rpm: is missing"},
		{"power=1 torque=1", "torque: give power or torque"}, {"idler=40", "idler: needs a side"}, {"cord=hpl", "cord: figures for hpl"},
		{"duty=wild", "duty: \"wild\" is not one of"}, {"centre=5", `centre: unknown key; the nearest known one is "center"`},
		{"belt_teeth=50000", "belt_teeth: puts the pulleys more than 100 m"}, {"service_factor=0.5", "service_factor: 0.5 is out"},
	} {
		d := designOf(t, "belt=isync-t5 z1=20 z2=30 center=200 rpm=100")
		err := d.Apply(settingsOf(c[0]))
		if err == nil {
			_, err = Evaluate(catalog.Builtin(), d)
		}
		if err == nil || !strings.HasPrefix(err.Error(), c[1]) {
			t.Errorf("%s: got %v, want %s", c[0], err, c[1])
		}
	}
}

func BenchmarkEvaluate(b *testing.B) {
	for name, inputs := range map[string]string{
		"idler":      brokenAT5,
		"auto width": "belt=elaflex-at10 z1=25 z2=50 center=625 rpm=800 power=10 start_torque=300",
	} {
		b.Run(name, func(b *testing.B) {
			d := designOf(b, inputs)
			for b.Loop() {
				rated(b, d)
			}
		})
	}
}
