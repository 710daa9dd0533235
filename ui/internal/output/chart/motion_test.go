package chart

import (
	"math"
	"slices"
	"testing"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
)

func axis(t *testing.T, more ...model.Setting) *model.Result {
	t.Helper()
	var d model.Design
	err := d.Apply(append([]model.Setting{
		{Key: model.KeyKind, Value: "linear"}, {Key: model.KeyBelt, Value: "elatech-m-at5"}, {Key: model.KeyWidth, Value: "25"}, {Key: model.KeyZ1, Value: "32"},
		{Key: model.KeyCenter, Value: "3400"}, {Key: model.KeyMass, Value: "45"}, {Key: model.KeyFriction, Value: "0.02"}, {Key: model.KeyStroke, Value: "3000"},
		{Key: model.KeyMoveTime, Value: "2"}, {Key: model.KeyRampTime, Value: "0.4"}, {Key: model.KeyDwell, Value: "0.5"}, {Key: model.KeyGearRatio, Value: "3"},
	}, more...))
	if err != nil {
		t.Fatal(err)
	}
	r, err := model.Evaluate(catalog.Builtin(), d)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// 3 m/1.6 s is 1.875 m/s; on 160 mm a turn and through 3:1 that is 2109.375 rpm.
func TestTheSpeedRunsOutAndBackOnASignedAxis(t *testing.T) {
	const top = 2109.375
	speed := OfMotor(axis(t))[1]
	for _, want := range []model.Point{{X: 0.4, Y: top}, {X: 1.6, Y: top}, {X: 2}, {X: 2.5}, {X: 2.9, Y: -top}, {X: 4.1, Y: -top}, {X: 5}} {
		if !slices.ContainsFunc(speed.Series[0].Points, func(p model.Point) bool { return math.Abs(p.X-want.X) < 1e-6 && math.Abs(p.Y-want.Y) < 0.01 }) {
			t.Errorf("no %v in %v", want, speed.Series[0].Points)
		}
	}
	if ticks := speed.Y.Ticks(); ticks[0] > -top || ticks[len(ticks)-1] < top || !slices.Contains(ticks, 0) {
		t.Errorf("ticks %v", ticks)
	}
}

func TestAServosLimitsComeFirstAndACycleBeyondThemStaysInView(t *testing.T) {
	c := Of(axis(t, model.Setting{Key: model.KeyServoCurve, Value: "0:0.45 300:0.40 900:0.2"}), nil, 1)[0]
	if title := (text.Printer{}).Say(c.Title); title != "The cycle against the motor's limits" {
		t.Fatal(title)
	}
	// The mass alone needs 45 kg × 4.6875 m/s² × 0.02546 m/(3 × 0.9) = 1.99 Nm.
	if limit := c.Series[0]; limit.Role != SpeedLimit || limit.Points[0].X != 900 || c.X.Max < 2109 || c.Y.Max < 1.99 {
		t.Errorf("%v within %v by %v", limit.Points, c.X.Max, c.Y.Max)
	}
}
