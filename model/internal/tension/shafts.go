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

// Greatest is the load on the shaft that takes most.
func (f Forces) Greatest() (force float64) {
	for _, shaft := range f.Shafts {
		force = max(force, shaft.Greatest.Value)
	}
	return force
}

// Forces has none without a pretension or a path, and only those at rest without a load.
func (t *Tension) Forces(a *arrange.Arrangement, l *load.Load) Forces {
	f := Forces{make([]SpanForce, len(a.Spans)), make([]ShaftForce, len(a.Wheels))}
	if !t.Pretension.Known || !a.PathLength.Known {
		return f
	}
	isLoaded := t.Peak.Known || l.Balanced > 0
	for i := range f.Shafts {
		shaft, pull := &f.Shafts[i], a.Pull(i)
		shaft.AtRest = t.Pretension.Times(pull.Norm())
		shaft.Angle = number.Known(math.Mod(number.Degrees(math.Atan2(pull.Y, pull.X))+360, 360))
		if isLoaded {
			shaft.Greatest = shaft.AtRest
		}
	}
	switch {
	case !isLoaded:
	case l.Contact == load.AtPulleys:
		t.loadRoundLoop(f, a, l)
	default:
		t.loadAlongTravel(f, a)
	}
	return f
}

// loadRoundLoop tries each case, and each way in which its force may leave the belt, and the worst counts.
func (t *Tension) loadRoundLoop(f Forces, a *arrange.Arrangement, l *load.Load) {
	pulleys, shares, takenOff := a.Pulleys(), a.SpanShares(), make([]float64, len(a.Wheels))
	for i := range l.Cases {
		c := &l.Cases[i]
		force, centrifugal := c.DesignForce().Value, formula.CentrifugalForce(t.width.Weight, c.BeltSpeed.Value)
		for at := 1; at < len(a.Wheels) && force > 0; at++ {
			share := &l.Shares[at]
			isShort := c.Phase == load.Running && l.Unclaimed > 0 && !share.TakesUnclaimed // it would leave the rest out
			if (share.Passed == 0 || isShort) && pulleys > 1 {                             // with no other pulley, the force can only leave at a flat wheel
				continue
			}
			// Running, each pulley takes what it claims, and one the rest. Any other force may leave whole at one.
			clear(takenOff)
			takenOff[at] = force
			if c.Phase == load.Running && pulleys > 1 {
				for wheel := range takenOff {
					takenOff[wheel] = force * l.Shares[wheel].Claimed
				}
				takenOff[at] += force * l.Unclaimed
			}
			t.balanceBothWays(f, a, shares, takenOff, centrifugal)
		}
	}
}

// balanceBothWays finds the spans' tensions in both directions, as the direction of turning is no input.
// From one span to the next the tension changes by what the wheel between them takes off. The shafts
// are fixed, so the mean of the tensions, weighted by length, stays the pretension, unless a span would
// fall below the centrifugal force and go slack. The shafts feel the tension less that force.
func (t *Tension) balanceBothWays(f Forces, a *arrange.Arrangement, shares, takenOff []float64, centrifugal float64) {
	count, total, meanDrop := len(a.Wheels), 0.0, 0.0
	for span := 1; span < count; span++ {
		total += takenOff[span]
		meanDrop += total * shares[span]
	}
	for _, way := range [...]float64{1, -1} { // the first span is the tight one, or the slack one
		pull := max(t.Pretension.Value+way*meanDrop-centrifugal, way*total, 0)
		before := pull - way*total
		for span := range count {
			if span != arrange.Driver {
				pull -= way * takenOff[span]
			}
			if way > 0 == a.RunsAnticlockwise() {
				raise(&f.Spans[span].Clockwise, max(pull, 0)+centrifugal)
			} else {
				raise(&f.Spans[span].Anticlockwise, max(pull, 0)+centrifugal)
			}
			raise(&f.Shafts[span].Greatest, formula.ShaftLoad(max(before, 0), max(pull, 0), a.Wheels[span].Wrap.Value))
			before = pull
		}
	}
}

// travelShaftLoad is 2·Fv + Fp + Wb, or twice the tight span's tension if the other goes slack.
func (t *Tension) travelShaftLoad() float64 {
	return formula.TravelShaftLoad(max(t.Rule.lowerHalf(t.Pretension.Value), t.Peak.Value/2)+t.Rule.balanced, t.Peak.Value)
}

// loadAlongTravel is for a load that moves along the belt, so that any span can be the tight one.
// A pulley then takes up to 2·Fv + Fp, and a flat idler the tight span on both sides.
func (t *Tension) loadAlongTravel(f Forces, a *arrange.Arrangement) {
	for i := range f.Spans {
		f.Spans[i] = SpanForce{t.CordForce, t.CordForce}
	}
	for i := range a.Wheels {
		if wheel := &a.Wheels[i]; wheel.Teeth > 0 {
			raise(&f.Shafts[i].Greatest, t.travelShaftLoad())
		} else {
			raise(&f.Shafts[i].Greatest, formula.ShaftLoad(t.CordForce.Value, t.CordForce.Value, wheel.Wrap.Value))
		}
	}
}
