package load_test

import (
	"math"
	"testing"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/enginetest"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
)

var near, known = enginetest.Near, number.Known

func kW(power float64) load.Effort { return load.Effort{Power: known(power)} }

// Mulco's roller table: 10 kW at 800 rpm on 25 teeth of 10 mm is 3000 N, and 300 Nm is 7540 N.
func TestATurningLoadRunsAtSpeedAndStartsAtRest(t *testing.T) {
	demand := load.Turning{Effort: kW(10), RPM: known(800), StartTorque: known(300), Service: load.Service{Duty: 1.4}}
	l := demand.On(enginetest.Pair(t, "elaflex-at10", arrange.PairPlan{Z1: 25, Z2: 25, BeltTeeth: 150}), catalog.Width{})
	near(t, "design force", l.Cases[load.Running].DesignForce(), 4200)
	near(t, "start-up", l.Cases[load.Starting].DesignForce(), 7539.8)
	near(t, "speed at the start", l.Cases[load.Starting].RPM, 0)
	near(t, "peak", l.Cases.Peak(), 7539.8)
}

func TestTheSmallerPulleyOfAPairIsRatedAndBringsItsSpeedUp(t *testing.T) {
	a := enginetest.Pair(t, "elaflex-at10", arrange.PairPlan{Z1: 50, Z2: 25, BeltTeeth: 150})
	demand := load.Turning{Effort: kW(1), RPM: known(800), Service: load.Service{Duty: 1}}
	l := demand.On(a, catalog.Width{})
	near(t, "factor", known(l.Cases[load.Running].Factor), 1.2)
	near(t, "driven speed", l.Cases[load.Running].WheelRPM(a, arrange.Driven), 1600)
	if l.Shares[arrange.Driver].IsRated || !l.Shares[arrange.Driven].IsRated {
		t.Errorf("%+v", l.Shares)
	}
}

// By hand, at 1 m/s: the driver puts in 4000 N, and wheel 2 claims 1000 N of it.
func TestForceThatNoWheelClaimsGoesToThoseWithNoLoad(t *testing.T) {
	demand := load.Shared{Turning: load.Turning{Effort: kW(4), RPM: known(300), StartTorque: known(200), Service: load.Service{Duty: 1}},
		Efforts: []load.Effort{{}, kW(1), {}}}
	l := demand.On(enginetest.Triangle("elaflex-t10", 20, 20, 20), catalog.Width{})
	for wheel, want := range []float64{4000, 1000, 3000} {
		near(t, "running", known(l.ForceOn(wheel, &l.Cases[load.Running])), want)
		near(t, "starting", known(l.ForceOn(wheel, &l.Cases[load.Starting])), 2000*math.Pi)
	}
}

// By hand, with a belt of 0.1 kg/m × 4.24 m.
func TestAMovingLoadAddsItsOwnBelt(t *testing.T) {
	a, width := enginetest.Pair(t, "elatech-v-std8", arrange.PairPlan{Z1: 30, Z2: 30, BeltTeeth: 530}), catalog.Width{MM: 15, Weight: 0.1}
	moving := load.Moving{Mass: 100, Speed: 2, Accel: 3, Friction: 0.5, Belts: 2, WheelMass: known(1), StartTorque: known(12), Service: load.Service{Duty: 1}}
	payload := 100 * (3 + 0.5*9.81) / 2
	axis, conveyor := (&load.Carriage{Moving: moving}).On(a, width), (&load.Goods{Moving: moving}).On(a, width)
	near(t, "axis", axis.Cases[load.Running].Force, payload+(0.424+0.5)*3)
	near(t, "conveyor", conveyor.Cases[load.Running].Force, payload+0.5*0.1*2*9.81+0.424*3)
	near(t, "start-up of one belt", axis.Cases[load.Starting].Force, 50*math.Pi)
	near(t, "speed of an emergency stop", axis.Cases[load.Starting].RPM, 500)
	(&load.Carriage{Moving: moving}).Least(&axis, load.Pulleys{Belt: a.Belt, Driver: 30, Smallest: 30})
	near(t, "least force", axis.Cases[load.Running].Force, payload)
}

// By hand: two belts share 50 × 10.81 N.
func TestACounterweightIsBalancedInEachBelt(t *testing.T) {
	lift := load.Carriage{Moving: load.Moving{Mass: 60, Counterweight: 50, Accel: 1, Incline: 90, Belts: 2}}
	l := lift.On(enginetest.Pair(t, "elatech-v-std8", arrange.PairPlan{Z1: 30, Z2: 30, BeltTeeth: 530}), catalog.Width{})
	near(t, "balanced", known(l.Balanced), 270.25)
}

func TestASmallPulleyWithNoLoadBringsNoSpeedUp(t *testing.T) {
	demand := load.Shared{Turning: load.Turning{RPM: known(300), Service: load.Service{Duty: 1}}, Efforts: []load.Effort{{}, kW(1), {}}}
	l := demand.On(enginetest.Triangle("elaflex-t10", 40, 40, 15), catalog.Width{})
	near(t, "factor", known(l.Cases[load.Running].Factor), 1)
}
