package parts

import (
	"slices"
	"testing"
)

var shelf = Shelf{
	{Designation: "narrow", Teeth: 20, BeltWidth: 10, PilotBore: 8, MaxBore: 20},
	{Designation: "wide", Teeth: 20, BeltWidth: 25, PilotBore: 10, MaxBore: 24},
	{Designation: "large", Teeth: 30, BeltWidth: 25, PilotBore: 12, MaxBore: 40},
}

func TestThePulleyPickedIsTheNarrowestThatTakesBeltAndShaft(t *testing.T) {
	for _, c := range []struct {
		width      float64
		shaft      Shaft
		want       string
		isOutgrown bool
	}{
		{10, Shaft{Diameter: 20, IsGiven: true}, "narrow", false}, {10, Shaft{Diameter: 20.1, IsGiven: true}, "wide", false}, {16, Shaft{}, "wide", false},
		{10, Shaft{Diameter: 24.1, IsGiven: true}, "", true}, {10, Shaft{Diameter: 24.1}, "", false}, {32, Shaft{Diameter: 30, IsGiven: true}, "", false},
		{10, Shaft{Diameter: 7, IsGiven: true}, "", false}, {10, Shaft{Diameter: 7}, "narrow", false},
	} {
		got, sizes := "", shelf.Between(20, 20)
		if pulley := sizes.Pick(c.width, c.shaft); pulley != nil {
			got = pulley.Designation
		}
		if got != c.want || sizes.IsOutgrown(c.width, c.shaft) != c.isOutgrown {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestSizesStartAtTheLeastPulley(t *testing.T) {
	for least, want := range map[int][]int{20: {20, 30}, 21: {30}} {
		if got := shelf.Sizes(10, Shaft{}, least); !slices.Equal(got, want) {
			t.Errorf("from %d: %v", least, got)
		}
	}
}
