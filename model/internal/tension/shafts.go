package tension

import (
	"math"

	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
)

// Forces are those in each span and on each shaft of an arrangement.
type Forces struct {
	Spans  []SpanForce
	Shafts []ShaftForce
}

// SpanForce is the greatest tension under the peak force, with the driver turning either way.
type SpanForce struct{ Clockwise, Anticlockwise number.Number }

// ShaftForce is what the belt puts on one wheel's shaft.
type ShaftForce struct {
	AtRest, Angle number.Number // the angle is in degrees, anticlockwise from the x axis
	Greatest      number.Number // at rest or under the peak force, turning either way
}

func raise(n *number.Number, to float64) { *n = number.Known(max(n.Value, to)) }

// Forces has none without a pretension or a path, and only those at rest without a load.
func (t *Tension) Forces(a *arrange.Arrangement, l *load.Load) Forces {
	f := Forces{make([]SpanForce, len(a.Spans)), make([]ShaftForce, len(a.Wheels))}
	if !t.Pretension.Known || !a.PathLength.Known {
		return f
	}
	for i := range f.Shafts {
		shaft, pull := &f.Shafts[i], a.Pull(i)
		shaft.AtRest = t.Pretension.Times(pull.Norm())
		shaft.Angle = number.Known(math.Mod(number.Degrees(math.Atan2(pull.Y, pull.X))+360, 360))
		if t.Peak.Known {
			shaft.Greatest = shaft.AtRest
		}
	}
	switch {
	case !t.Peak.Known:
	case l.Contact == load.AtPulleys:
		t.loadRoundLoop(f, a, l)
	default:
		t.loadAlongTravel(f, a)
	}
	return f
}

// loadRoundLoop tries the force that no wheel claims at each pulley that could take it, and the worst counts.
func (t *Tension) loadRoundLoop(f Forces, a *arrange.Arrangement, l *load.Load) {
	tried := false
	for i, share := range l.Shares {
		if share.TakesUnclaimed {
			t.stepBothWays(f, a, l, i)
			tried = true
		}
	}
	if !tried {
		t.stepBothWays(f, a, l, arrange.Driver)
	}
}

// stepBothWays goes round the belt in both directions, as the direction of turning is no input. It
// starts from the tight span, which carries the force on the cords, and each pulley lowers the
// tension by what it takes off. The shafts feel the tension less the centrifugal force.
func (t *Tension) stepBothWays(f Forces, a *arrange.Arrangement, l *load.Load, unclaimedAt int) {
	centrifugal, count := t.Centrifugal.Value, len(a.Wheels)
	takenOff := func(wheel int) float64 {
		if wheel == unclaimedAt {
			return t.Peak.Value * (l.Shares[wheel].Claimed + l.Unclaimed)
		}
		return t.Peak.Value * l.Shares[wheel].Claimed
	}
	for _, firstSpanTight := range [...]bool{true, false} {
		tension := t.CordForce.Value
		for step := range count {
			span, wheel := step, (step+1)%count
			if !firstSpanTight {
				span, wheel = count-1-step, count-1-step
			}
			if firstSpanTight == a.RunsAnticlockwise() {
				raise(&f.Spans[span].Clockwise, tension)
			} else {
				raise(&f.Spans[span].Anticlockwise, tension)
			}
			next := t.CordForce.Value // past the driver the belt is tight again
			if wheel != arrange.Driver {
				next = max(tension-takenOff(wheel), centrifugal)
			}
			raise(&f.Shafts[wheel].Greatest, formula.ShaftLoad(tension-centrifugal, next-centrifugal, a.Wheels[wheel].Wrap.Value))
			tension = next
		}
	}
}

// loadAlongTravel is for a load that moves along the belt, so that any span can be the tight one.
// A pulley then takes up to 2·Fv + Fp, and a flat idler the tight span on both sides.
func (t *Tension) loadAlongTravel(f Forces, a *arrange.Arrangement) {
	for i := range f.Spans {
		f.Spans[i] = SpanForce{t.CordForce, t.CordForce}
	}
	for i := range a.Wheels {
		if wheel := &a.Wheels[i]; wheel.Teeth > 0 {
			raise(&f.Shafts[i].Greatest, formula.TravelShaftLoad(t.Pretension.Value+t.balanced, t.Peak.Value))
		} else {
			raise(&f.Shafts[i].Greatest, formula.ShaftLoad(t.CordForce.Value, t.CordForce.Value, wheel.Wrap.Value))
		}
	}
}
