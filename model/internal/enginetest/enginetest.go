// Package enginetest has what the tests of the stages share. Only tests import it.
package enginetest

import (
	"math"
	"testing"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/number"
)

// Belt is a built-in belt by its id.
func Belt(id string) *catalog.Belt {
	m, err := catalog.Builtin().Read(id)
	if err != nil {
		panic(err)
	}
	return m.Belts[0]
}

// Width is a listed width of a belt with its usual cord.
func Width(belt *catalog.Belt, mm float64) catalog.Width {
	width, _, _ := belt.Cords[0].At(mm)
	return width
}

// Pair arranges two pulleys.
func Pair(t testing.TB, belt string, plan arrange.PairPlan) *arrange.Arrangement {
	t.Helper()
	a, err := arrange.Pair(Belt(belt), plan)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// Triangle is three pulleys of so many teeth, whose centres are 300, 400 and 500 mm apart.
func Triangle(belt string, teeth ...int) *arrange.Arrangement {
	return arrange.Layout(Belt(belt), []arrange.Place{
		{Teeth: teeth[0]}, {Center: arrange.Point{X: 300}, Teeth: teeth[1]}, {Center: arrange.Point{X: 300, Y: 400}, Teeth: teeth[2]},
	}, 0)
}

// Near wants a figure to be known, and within a ten-thousandth of the one expected.
func Near(t testing.TB, name string, got number.Number, want float64) {
	t.Helper()
	if !got.Known || !(math.Abs(got.Value-want) <= 1e-4*math.Abs(want)+1e-9) {
		t.Errorf("%s: got %v, want %v", name, got, want)
	}
}
