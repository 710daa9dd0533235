package tension_test

import (
	"math"
	"testing"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/enginetest"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/tension"
)

var near, known = enginetest.Near, number.Known

// At 10 m/s this width has Fc = 10 N, and a least pretension of 100 N.
var width = catalog.Width{MM: 20, Weight: 0.1, Allowable: 3010}

// loadOf is 600 N with a factor of 1.5, so Fp = 900 N.
func loadOf(contact load.Contact) *load.Load {
	return &load.Load{
		Contact: contact, Shares: []load.Share{{Passed: 1, IsRated: true}, {Passed: 1, Claimed: 1}},
		Cases: load.Cases{{Force: known(600), Factor: 1.5, BeltSpeed: known(10)}, {Phase: load.Starting, Factor: 1}, {Phase: load.Peaking, Factor: 1}},
	}
}

func pairOf(t *testing.T, belt string, beltTeeth int) *arrange.Arrangement {
	return enginetest.Pair(t, belt, arrange.PairPlan{Z1: 24, Z2: 24, BeltTeeth: beltTeeth})
}

func TestEachContactHasItsRule(t *testing.T) {
	for _, c := range []struct {
		contact                     load.Contact
		beltTeeth                   int
		pretension, cords, capacity float64
	}{
		{load.AtPulleys, 59, 310, 910, 3000},
		{load.AtPulleys, 150, 460, 910, 3000},
		{load.AtPulleys, 151, 610, 1060, 3000 * 6 / 7.0},
		{load.AtCarriage, 100, 910, 1810, 1500},
		{load.OnBed, 100, 460, 1360, 2000},
	} {
		set := tension.Set(pairOf(t, "elaflex-t10", c.beltTeeth), loadOf(c.contact), width, number.Number{})
		near(t, "pretension", set.Pretension, c.pretension)
		near(t, "cords", set.CordForce, c.cords)
		near(t, "capacity", set.CordCapacity, c.capacity)
	}
}

// optibelt's rule is 0.55 × the force without its factor.
func TestAPowerTableBeltFollowsItsMakersRule(t *testing.T) {
	set := tension.Set(pairOf(t, "omega-8m", 100), loadOf(load.AtPulleys), width, number.Number{})
	near(t, "pretension", set.Pretension, 330)
	if set.CordCapacity.Known || set.OverloadsCords() {
		t.Errorf("%+v", set)
	}
}

func TestATypedTensionCountsAndLeavesTheCordsTheRest(t *testing.T) {
	set := tension.Set(pairOf(t, "elaflex-t10", 100), loadOf(load.AtCarriage), width, known(2111))
	near(t, "needed", set.Needed, 910)
	near(t, "capacity", set.CordCapacity, 899)
	if !set.OverloadsCords() {
		t.Error("3011 N do not overload the cords")
	}
}

// With k = 2/3 the spans carry 1060 and 160 N.
func TestSpansAndShaftsOfAPair(t *testing.T) {
	a, l := pairOf(t, "elaflex-t10", 200), loadOf(load.AtPulleys)
	set := tension.Set(a, l, width, number.Number{})
	f := set.Forces(a, l)
	near(t, "the lower span, turning clockwise", f.Spans[0].Clockwise, 1060)
	near(t, "the upper one", f.Spans[1].Clockwise, 160)
	near(t, "the upper one, turning back", f.Spans[1].Anticlockwise, 1060)
	near(t, "at rest", f.Shafts[1].AtRest, 1220)
	near(t, "its direction", f.Shafts[1].Angle, 180)
	near(t, "the greatest", f.Shafts[1].Greatest, 1220)
}

// The spans are (2000 − 240)/2 = 880 mm long.
func TestTheBandIsRoundThePretensionOrUpToTheCapacity(t *testing.T) {
	a, l := pairOf(t, "elaflex-t10", 200), loadOf(load.AtCarriage)
	set := tension.Set(a, l, width, number.Number{})
	near(t, "top", set.Tuning(a, known(1500)).High, 910*1.05*1.05)
	near(t, "frequency", set.Frequency(set.Pretension, 880), math.Sqrt(9100)/1.76)
	l.Cases[load.Running].Force = number.Number{}
	set = tension.Set(a, l, width, number.Number{})
	tuning := set.Tuning(a, known(1500))
	near(t, "bottom with no load", tuning.Low, 100)
	near(t, "aim with no load", tuning.Aim, (100+1510)/2)
}

func TestAPowerTableBeltIsTensionedForItsStart(t *testing.T) {
	l := loadOf(load.AtPulleys)
	l.Cases[load.Starting].Force = known(2000)
	set := tension.Set(pairOf(t, "omega-8m", 100), l, width, number.Number{})
	near(t, "pretension", set.Pretension, 1100)
}

func TestACounterweightTakesItsPartOfWhatATypedTensionLeaves(t *testing.T) {
	l := loadOf(load.AtCarriage)
	l.Balanced = 400
	set := tension.Set(pairOf(t, "elaflex-t10", 100), l, width, known(1500))
	near(t, "capacity", set.CordCapacity, 3010-1500-400/2)
}
