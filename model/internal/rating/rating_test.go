package rating_test

import (
	"testing"

	"pitchline/model/internal/arrange"
	"pitchline/model/internal/enginetest"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/rating"
)

var near, known = enginetest.Near, number.Known

// loadOf rates each wheel that has a share, running at the driver's speed and starting at rest.
func loadOf(rpm, running, starting float64, shares ...float64) *load.Load {
	l := &load.Load{Cases: load.Cases{
		{Phase: load.Running, Force: known(running), Factor: 1, RPM: known(rpm)},
		{Phase: load.Starting, Force: known(starting), Factor: 1, RPM: known(0)},
	}}
	for _, share := range shares {
		l.Shares = append(l.Shares, load.Share{Passed: share, IsRated: share > 0})
	}
	return l
}

// The sheet gives 57.08 N/cm at 500 rpm and 74.10 at rest; 12 teeth carry, on 3 cm.
func TestTeethAreRatedAtTheSpeedOfEachCase(t *testing.T) {
	a := enginetest.Pair(t, "elatech-m-std8", arrange.PairPlan{Z1: 30, Z2: 30, BeltTeeth: 300})
	const running, atRest = 57.08 * 36, 74.10 * 36
	for _, c := range []struct {
		running, starting float64
		holds             bool
	}{{running, atRest, true}, {running + 0.01, 0, false}, {0, atRest + 0.01, false}} {
		teeth := rating.Rate(a, loadOf(500, c.running, c.starting, 1, 0), 30)
		near(t, "capacity", teeth.Capacity, running)
		near(t, "at rest", teeth.LeastIn(load.Starting), atRest)
		if teeth.Hold() != c.holds {
			t.Errorf("%+v", c)
		}
	}
}

// The sheet gives 4.8 kW for 40 teeth at 1000 rpm, where the belt runs at 16/3 m/s. 30 mm have a factor of 1.58, and 1600 mm one of 1.1.
func TestAPowerTableTakesItsFactors(t *testing.T) {
	teeth := rating.Rate(enginetest.Pair(t, "omega-8m", arrange.PairPlan{Z1: 40, Z2: 40, BeltTeeth: 200}), loadOf(1000, 0, 0, 1, 0), 30)
	near(t, "capacity", teeth.Capacity, 4800*3/16*1.58*1.1)
}

// Of 30 teeth, the wraps of 126.9°, 90° and 143.1° hold 10, 7 and 11.
func TestTheWeakestPulleyIsThatWithLeastForItsShare(t *testing.T) {
	a := enginetest.Triangle("elatech-m-std8", 30, 30, 30)
	for share, want := range map[float64]struct{ wheel, mesh int }{0.6: {0, 10}, 0.8: {1, 7}} {
		teeth := rating.Rate(a, loadOf(500, 100, 0, 1, share, 1-share), 10)
		near(t, "tooth force", teeth.Pulley.ToothForce, 57.08*float64(want.mesh))
		near(t, "least at rest", teeth.LeastIn(load.Starting), 74.10*7)
		if teeth.Weakest != want.wheel {
			t.Errorf("with a share of %g: wheel %d", share, teeth.Weakest)
		}
	}
}

func TestAPulleyBeyondTheTableLeavesNoCapacity(t *testing.T) {
	a := enginetest.Triangle("elatech-m-std8", 60, 20, 60)
	if teeth := rating.Rate(a, loadOf(a.Belt.MaxRPM()/2, 100, 0, 1, 0.01, 0.99), 10); teeth.Capacity.Known || teeth.Weakest != 1 {
		t.Errorf("%+v", teeth)
	}
}

func TestTheLeastLimitIsTheCapacity(t *testing.T) {
	for want, c := range map[rating.Limit]rating.Capacity{
		rating.ByTeeth: {Teeth: known(1), Cords: known(1)},
		rating.ByCords: {Teeth: known(3), Cords: known(1), Power: known(2)},
		rating.ByPower: {Teeth: known(3), Cords: known(2), Power: known(1)},
		"":             {Cords: known(1)},
	} {
		if least, by := c.Least(); by != want || least != number.If(want != "", least.Value) || least.Or(1) != 1 {
			t.Errorf("%+v: %v by %q", c, least, by)
		}
	}
}
