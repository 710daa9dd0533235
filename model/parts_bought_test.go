package model

import (
	"fmt"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model/units"
)

// TB 40-8M-20 takes bush 1610: 14 to 42 mm, and 486 Nm.
const taperDrive = "belt=omega-8m-hp width=20 z1=40 z2=40 length=1200 "

func beltOn(t *testing.T, pulleyProfile string) string {
	t.Helper()
	for _, belt := range catalog.Builtin().Belts() {
		if belt.PulleyProfile() == pulleyProfile && belt.Construction == catalog.Endless {
			return "belt=" + belt.ID + " "
		}
	}
	t.Fatal("no belt runs on", pulleyProfile)
	return ""
}

// driverAndBush leaves out the bush's "taper bush".
func driverAndBush(r *Result) string {
	list := r.Parts()
	names := list[1].Designation.In(units.Metric)
	if list[1].HasBush {
		names += " +" + strings.TrimPrefix(list[len(r.Wheels)+1].Designation.In(units.Metric), "taper bush")
	}
	if !list[1].IsStock {
		return "to order: " + names
	}
	return names
}

func TestWhichPulleyAndBushAreTaken(t *testing.T) {
	const special = "to order: 8M pulley, 40 teeth, for 20 mm belts"
	gt5, chain := beltOn(t, "5MGT")+"z2=60 center=300 ", beltOn(t, "14MX")+"width=20 z2=60 center=600 "
	for inputs, want := range map[string]string{
		taperDrive + "shaft1=28":                "40-8M-20",
		taperDrive + "hub=taper":                "TB 40-8M-20 + 1610",
		taperDrive + "hub=taper shaft1=42":      "TB 40-8M-20 + 1610, bore 42 mm",
		taperDrive + "hub=taper shaft1=1.125in": "TB 40-8M-20 + 1610, bore 1-1/8 in",
		taperDrive + "hub=taper shaft1=45":      "TB 40-8M-50 + 2012, bore 45 mm",
		taperDrive + "hub=taper shaft1=41":      special + ", for a taper bush",
		taperDrive + "hub=taper shaft1=13":      special + ", for a taper bush",
		taperDrive + "shaft1=50":                "TB 40-8M-50 + 2012, bore 50 mm",
		taperDrive + "shaft1=50 hub=plain":      special,
		// 42 mm carry 42³ × 25π/16000 = 363.7 Nm.
		taperDrive + "hub=taper rpm=10 service_factor=1 torque=363": "TB 40-8M-20 + 1610",
		taperDrive + "hub=taper rpm=10 service_factor=1 torque=364": "TB 40-8M-50 + 2012",
		"belt=brecoflex-xh width=101.6 z1=72 z2=72 center=900":      "to order: 72 XH 400",
		gt5 + "width=9 z1=20":          "P20-5MGT-15-MPB",
		gt5 + "width=9 z1=17":          "P17-5MGT-09AL",
		chain + "z1=36 shaft1=1.875in": "14MX-36S-20 + 2517, bore 1-7/8 in",
	} {
		if got := driverAndBush(resultOf(t, inputs)); got != want {
			t.Errorf("%s: %s", inputs, got)
		}
	}
	wantMessage(t, resultOf(t, taperDrive+"hub=taper shaft1=41"), "taper bush 1610 is not stocked with that bore")
	wantMessage(t, resultOf(t, taperDrive+"hub=taper shaft1=1in"), "British keyway")
	wantMessage(t, resultOf(t, gt5+"width=9 z1=17"), "prototypes")
}

func TestABushWarnsOverItsTorque(t *testing.T) {
	for inputs, want := range map[string]Level{
		"start_torque=486": Pass, "start_torque=486.1": Warn, "start_torque=486.1 hub=plain": Pass,
		// TB 48-8M-20 has bush 2012, of 808 Nm, and TB 24-8M-20 bush 1108, of 147 Nm.
		"z1=48 z2=24 start_torque=294": Pass, "z1=48 z2=24 start_torque=294.1": Warn,
	} {
		if got := resultOf(t, taperDrive+"hub=taper rpm=100 torque=10 "+inputs).worst(RuleBore); max(got, Note) != max(want, Note) {
			t.Errorf("%s: %s", inputs, got)
		}
	}
}

// 36 teeth of 5 mm run at rpm × 0.003 m/s, and 50 of 8 mm at rpm/150.
func TestStockSprocketsHaveTheirTopSpeeds(t *testing.T) {
	steel, iron := beltOn(t, "5MGT")+"width=15 z1=36 z2=36 center=300 rpm=", beltOn(t, "8MGT")+"width=20 z1=50 z2=50 center=500 rpm="
	for inputs, isStock := range map[string]bool{steel + "11000": true, steel + "11001": false, iron + "4500": true, iron + "4501": false} {
		if got := resultOf(t, inputs).Wheels[0].Stock; (got != nil) != isStock {
			t.Errorf("%s: %+v", inputs, got)
		}
	}
}

// The plates of T10 are 80 mm long, which is 8 teeth.
func TestAnAxisGetsAListedClampPlateIfOneHoldsEnoughTeeth(t *testing.T) {
	for inputs, want := range map[string]string{
		"belt=elaflex-t10 width=25": "1 25 T10 CP true", "belt=elaflex-t10 width=26": "1 32 T10 CP true",
		"belt=elaflex-t10 width=100":   "1 100 T10 CP false",
		"belt=elaflex-t10 width=101":   "1 T10 clamp plate",
		"belt=elatech-m-at20 width=50": "2 50 AT20 CP true",
	} {
		list := resultOf(t, "kind=linear z1=30 center=1500 mass=20 speed=1 accel=1 "+inputs).Parts()
		clamp := list[len(list)-1]
		if got := fmt.Sprint(clamp.Quantity, " ", clamp.Designation.In(units.Metric), " ", clamp.IsStock); !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s", inputs, got)
		}
	}
	r := resultOf(t, "kind=linear belt=elaflex-t10 width=25 z1=30 center=1500 mass=20 speed=1 accel=1")
	for teeth, isListed := range map[int]bool{8: true, 9: false} {
		if r.arrangement.ClampTeeth = teeth; r.Parts()[3].IsStock != isListed {
			t.Errorf("%d teeth: %+v", teeth, r.Parts()[3])
		}
	}
}

// Two plates of 41.8 mm leave 916.4 mm of 1000.
func TestNoClampPlateIsNamedThatWouldCutTheStrokeShort(t *testing.T) {
	for stroke, maker := range map[string]string{"916": "optibelt", "917": ""} {
		parts := resultOf(t, "kind=linear belt=elatech-m-at5 z1=24 center=1000 width=16 stroke="+stroke).Parts()
		if clamp := parts[len(parts)-1]; clamp.Role != "clamp" || clamp.Maker != maker {
			t.Errorf("%s mm: %+v", stroke, clamp)
		}
	}
}
