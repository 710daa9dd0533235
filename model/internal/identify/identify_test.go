package identify_test

import (
	"testing"

	"pitchline/catalog"
	"pitchline/model/internal/enginetest"
	"pitchline/model/internal/identify"
	"pitchline/model/internal/number"
)

var known = number.Known

// ELA-flex T10 is made tooth by tooth from 900 mm.
func TestEachClueCanBeTheOneThatRulesABeltOut(t *testing.T) {
	for want, clues := range map[identify.Test]identify.Clues{
		identify.OfProfile:   {Cord: catalog.HPL},
		identify.OfPitch:     {Pitch: known(10.21)},
		identify.OfDiameter:  {Z1: 20, Diameter1: known(70)},
		identify.OfAgreement: {BeltTeeth: 100, Length: known(1011)},
		identify.OfWidth:     {Width: known(2)},
		identify.OfLength:    {BeltTeeth: 89},
		identify.OfMaker:     {BeltTeeth: 100, Length: known(1010), Pitch: known(10.2)},
	} {
		found := identify.Among([]*catalog.Belt{enginetest.Belt("elaflex-t10")}, &clues)
		if found.Furthest != want || len(found.Matches) > 0 != (want == identify.OfMaker) {
			t.Errorf("%+v: reached %d with %d matches, want %d", clues, found.Furthest, len(found.Matches), want)
		}
	}
}

// 2001 mm ± 1 % is 198.1 to 202.1 teeth, with its middle at 200.1.
func TestTheNearestLengthIsTheLikeliest(t *testing.T) {
	found := identify.Among([]*catalog.Belt{enginetest.Belt("elaflex-t10")}, &identify.Clues{Length: known(2001)})
	for i, want := range []int{200, 201, 199, 202} {
		if len(found.Matches) != 4 || found.Matches[i].Teeth != want {
			t.Fatalf("%+v", found.Matches)
		}
	}
}

func TestAStandInIsNearInLengthAndOfTheSameProfile(t *testing.T) {
	for teeth, want := range map[int]int{90: 90, 82: 90, 81: 0} {
		present := identify.Size{Belt: enginetest.Belt("isync-t10"), Width: known(25), Teeth: teeth}
		sizes := identify.StandIns(present, enginetest.Belt("elaflex-t10"), catalog.Steel)
		if len(sizes) != min(want, 1) || want > 0 && sizes[0].Teeth != want {
			t.Errorf("%d teeth: %+v", teeth, sizes)
		}
		if sizes := identify.StandIns(present, enginetest.Belt("elaflex-at10"), catalog.Steel); sizes != nil {
			t.Errorf("AT10 stands in for T10: %+v", sizes)
		}
	}
}
