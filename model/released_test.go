package model_test

import (
	"testing"

	"pitchline/model"
	"pitchline/model/text"
)

// The released types that are aliases of internal ones. apidiff cannot look into them, so these lines,
// which compile only while their fields and methods stay as they were released, do.
var (
	_ = struct {
		Value float64
		Known bool
	}(model.Number{})
	_ = struct {
		Side     model.Side
		Diameter float64
	}(model.Idler{})
	_ = struct {
		Teeth          int
		Length, Center float64
	}(model.Neighbour{})
	_ = struct {
		From, To, Center model.Point
		Radius, Sweep    float64
	}(model.Segment{})
	_ = struct{ X, Y float64 }(model.Point{})
	_ = struct {
		model.Motor
		Frame                 int
		RPM, Shaft, PeakRatio float64
	}(model.TypicalMotor{})
	_ = model.Motor{Power: float64(0), Poles: int(0)} == model.Motor{}
	_ = model.Machine{Name: string(""), Examples: text.Text(nil)}

	_ interface {
		Or(float64) float64
		Exceeds(float64) bool
	} = model.Number{}
	_ interface {
		String() string
		Other() model.Side
		Title() text.Text
	} = model.Inside
	_ interface {
		String() string
		Typical() *model.TypicalMotor
	} = model.Motor{}
	_ interface{ Title() text.Text }       = model.ByTeeth
	_ interface{ StartAngle() float64 }    = model.Segment{}
	_ interface{ Factor(float64) float64 } = &model.Machine{}
)

func TestReleasedConstantsKeepTheirValues(t *testing.T) {
	if [...]model.Side{model.Inside, model.Back} != [...]model.Side{0, 1} ||
		[...]model.Limit{model.ByTeeth, model.ByCords, model.ByPower} != [...]model.Limit{"teeth", "cords", "power"} ||
		[...]model.Order{model.BySize, model.ByWidth, model.BySafety, model.ByRatio, model.Recommended} != [...]model.Order{0, 1, 2, 3, 4} {
		t.Error("a side, a limit or an order has another value")
	}
}
