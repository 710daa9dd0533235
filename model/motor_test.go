package model

import (
	"slices"
	"strings"
	"testing"

	"pitchline/model/units"
)

// The figures are those of Gates' tables of NEMA frames and least sprockets.
func TestA60HzMotorIsANEMAOne(t *testing.T) {
	for typed, want := range map[string]struct {
		frame                     string
		rpm, shaft, height, least float64 // inches
	}{
		"15hp/4/60Hz":    {"254T", 1750, 1.625, 6.25, 4},
		"15 HP 60 Hz":    {"254T", 1750, 1.625, 6.25, 4},
		"11kW/4/60Hz":    {"254T", 1750, 1.625, 6.25, 4},
		"12hp/60hz":      {"254T", 1750, 1.625, 6.25, 4},
		"7-1/2hp/2/60Hz": {"213T", 3450, 1.375, 5.25, 2.7}, // also made as 184T
		"40hp/6/60Hz":    {"364T", 1160, 2.375, 9, 6.1},
		"1/2hp/8/60Hz":   {"143T", 870, 0.875, 3.5, 2},
		"1/2hp/4/60Hz":   {"143T", 1750, 0.875, 3.5, 0},
	} {
		var d Design
		if err := d.Set(KeyMotor, typed, units.Metric); err != nil {
			t.Fatal(err)
		}
		if got := d.MotorInUse().FrameName(); got != want.frame {
			t.Errorf("%s: frame %s", typed, got)
		}
		wantNear(t, typed+" speed", d.InUse(KeyRPM), want.rpm, 0)
		wantNear(t, typed+" shaft", d.InUse(KeyShaft1), want.shaft*25.4, 1e-9)
		wantNear(t, typed+" height", Known(d.MotorInUse().ShaftHeight), want.height*25.4, 1e-9)
		wantNear(t, typed+" pulley", Known(d.leastMotorPulley()), want.least*25.4, 1e-9)
	}
	// 11.185 kW at 1750 rpm is 61.04 Nm, and the 11 kW IEC motor has a ratio of 3.1.
	wantNear(t, "start-up", new(designOf(t, "motor=15hp/4/60Hz")).InUse(KeyStartTorque), 189.2, 0.1)
}

func TestAMotorIsWrittenSoThatItReadsBack(t *testing.T) {
	for typed, want := range map[string]string{
		"15hp": "15hp/4", "15hp/4/50Hz": "15hp/4/50Hz", "7.5hp/2/60Hz": "7.5hp/2/60Hz", "11kW/60Hz": "11kW/4/60Hz", "2.2": "2.2kW/4",
		"11.18549807373kW/4": "11.18549807373kW/4", "1/3hp/4": "",
	} {
		d := designOf(t, "motor="+typed)
		written := InputFor(KeyMotor).Get(&d)
		if again := designOf(t, "motor="+written); want != "" && written != want || again.Motor != d.Motor || again.plate != d.plate {
			t.Errorf("%s is written %s", typed, written)
		}
	}
}

func TestABadFrequencyOrAnUnlistedNEMAMotorIsRefused(t *testing.T) {
	for typed, cause := range map[string]string{
		"15hp/4/400Hz": "no mains frequency", "300hp/4/60Hz": "no typical figures", "15hp/3/60Hz": "no number of poles",
		"15hp/4/60": "such as", "15hp/4/50/60Hz": "such as", "60Hz": "such as",
	} {
		if err := new(Design).Set(KeyMotor, typed, units.Metric); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: %v", typed, err)
		}
	}
}

const fanDrive = "belt=omega-8m-hp width=50 z2=64 center=600 machine=fan "

func TestAMotorInHPNeedsAFrequencyOrASpeed(t *testing.T) {
	for motor, want := range map[string]Level{"15hp/4": Warn, "15hp/4/50Hz": Pass, "15hp/4/60Hz": Pass, "15hp/4 rpm=1750": Pass, "11kW/4": Pass, "15PS": Pass} {
		if got := resultOf(t, fanDrive+"z1=44 motor="+motor).worst(RuleAssumedMotor); got != want {
			t.Errorf("%s: %v", motor, got)
		}
	}
}

// 4.0 in is 101.6 mm. On 8 mm pitch 40 teeth have 101.86 mm, and 39 have 99.31.
func TestNEMAsLeastPulleyHoldsAtItsLimit(t *testing.T) {
	for inputs, want := range map[string]Level{"z1=40 motor=15hp/4/60Hz": Pass, "z1=39 motor=15hp/4/60Hz": Warn, "z1=39 motor=15hp/4/50Hz": Pass} {
		if got := resultOf(t, fanDrive+inputs).worst(RuleMotorPulley); got != want {
			t.Errorf("%s: %v", inputs, got)
		}
	}
}

func TestFindingADriveForA15HPFan(t *testing.T) {
	const fan = "machine=fan out_rpm=1150 center=20in..26in sort=recommended motor="
	unsaid, at50 := found(t, jobOf(t, fan+"15hp/4")), found(t, jobOf(t, fan+"15hp/4/50Hz"))
	wantRules(t, unsaid[0], Warn, RuleAssumedMotor)
	if !slices.EqualFunc(unsaid, at50, func(a, b *Result) bool { return nameOfDrive(a) == nameOfDrive(b) }) {
		t.Error("the doubt about the motor changes the ranking")
	}
	best := found(t, jobOf(t, fan+"15hp/4/60Hz"))[0]
	wantRules(t, best, Warn)
	driver := best.Wheels[driverWheel]
	wantNear(t, "speed", driver.RPM, 1750, 0)
	wantNear(t, "shaft", driver.Shaft, 41.275, 1e-9)
	wantNear(t, "fan", best.Wheels[drivenWheel].RPM, 1150, 23.5)
	if driver.PitchDiameter < 101.6 {
		t.Errorf("a driver of %v mm", driver.PitchDiameter)
	}
}
