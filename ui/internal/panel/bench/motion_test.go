package bench

import (
	"testing"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/canvas"
)

func TestAGaugeIsFullAtItsLimitFromEitherSide(t *testing.T) {
	for _, c := range []struct {
		gauge gauge
		used  float64
		style canvas.Style
	}{
		{atMost(nil, units.Torque, model.Demand{Needs: model.Known(3), Limit: model.Known(4)}), 0.75, canvas.Good},
		{atMost(nil, units.Torque, model.Demand{Needs: model.Known(5), Limit: model.Known(4)}), 1.25, canvas.Bad},
		{atMost(nil, units.Torque, model.Demand{Needs: model.Known(5)}), 0, canvas.Strong},
		{atLeast(nil, units.Frequency, model.Known(40), model.Known(20)), 0.5, canvas.Good},
		{atLeast(nil, units.Frequency, model.Known(10), model.Known(20)), 2, canvas.Bad},
	} {
		if c.gauge.used.Value != c.used || c.gauge.style != c.style {
			t.Errorf("%+v, want %v in style %v", c.gauge, c.used, c.style)
		}
	}
}

func TestAWeakMotorLeavesTheBeltsRatingValid(t *testing.T) {
	if voidsRating(model.Finding{Level: model.Fail, Rule: model.RuleServoPeak}) || !voidsRating(model.Finding{Level: model.Fail, Rule: model.RuleMinTeeth}) {
		t.Error("only a rule of the belt voids its rating")
	}
}
