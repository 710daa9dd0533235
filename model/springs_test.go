package model

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// This file checks the tension against a model that shares no formula with it: a ring of springs
// that cannot push, on fixed shafts. The driver holds the first knot still.

// knot is a wheel, or a point where a load holds the belt.
type knot struct {
	wheel  int     // or −1
	pull   float64 // from outside, along the belt, N
	toNext float64 // mm
}

type ring []knot

// ringOf gives each span half of the arcs at its ends.
func ringOf(r *Result) (knots ring) {
	arc := func(i int) float64 { return r.Wheels[i].Wrap.Value / 360 * math.Pi * r.Wheels[i].PitchDiameter }
	if r.Design.isOmega() { // the two clamps move as one
		return ring{{toNext: r.PathLength.Value}}
	}
	for i, span := range r.Spans {
		knots = append(knots, knot{wheel: i, toNext: span.Length + (arc(i)+arc((i+1)%len(r.Wheels)))/2})
	}
	return knots
}

// loaded adds a load at some share of the way along one spring.
func (knots ring) loaded(spring int, share, pull float64) ring {
	whole := knots[spring].toNext
	knots = slices.Insert(slices.Clone(knots), spring+1, knot{-1, pull, whole * (1 - share)})
	knots[spring].toNext = whole * share
	return knots
}

// settle moves each knot in turn until it rests. It gives each spring's pull, which is below zero where it is slack.
func (knots ring) settle(preload float64) []float64 {
	moved, pulls := make([]float64, len(knots)+1), make([]float64, len(knots))
	pullOf := func(i int) float64 { return preload + (moved[i+1]-moved[i])/knots[i].toNext }
	for sweep, unrest := 0, math.Inf(1); unrest > 1e-7*preload+1e-9 && sweep < 1e5; sweep++ {
		unrest = 0
		for i := 1; i < len(knots); i++ {
			rest := max(pullOf(i), 0) - max(pullOf(i-1), 0) + knots[i].pull
			moved[i] += 1.6 * rest / (1/knots[i].toNext + 1/knots[i-1].toNext)
			unrest = max(unrest, math.Abs(rest))
		}
	}
	for i := range pulls {
		pulls[i] = pullOf(i)
	}
	return pulls
}

// ringsUnder gives the ways in which a force may load the belt. A running one leaves a layout by its wheels' powers.
func ringsUnder(r *Result, force float64, isRunning bool) (rings []ring) {
	d, bare := &r.Design, ringOf(r)
	for _, way := range []float64{1, -1} {
		if !d.Kind.MovesMass() {
			rings = append(rings, roundTheLoop(r, way*force, isRunning)...)
			continue
		}
		if pushes := d.DriveEnd != AtHead || d.PeakTorque.Known; d.Kind == Conveyor && way < 0 && !pushes {
			continue
		}
		for _, share := range []float64{0.02, 0.3, 0.5, 0.98} {
			if d.Kind == Conveyor { // goods ride on the span, and not on the arcs
				share = 0.5 + (share-0.5)*r.Spans[0].Length/bare[0].toNext
			}
			if d.Counterweight.Value == 0 {
				rings = append(rings, bare.loaded(0, share, way*force))
				continue
			}
			for _, down := range []float64{1, -1} { // the driver is at the top, or at the bottom
				weight := down * min(d.Mass.Value, d.Counterweight.Value) * 9.81 * math.Sin(d.Incline.Value*math.Pi/180) / d.belts()
				rings = append(rings, bare.loaded(1, share, -weight).loaded(0, share, weight+way*force),
					bare.loaded(1, share, way*force-weight).loaded(0, share, weight))
			}
		}
	}
	return rings
}

func roundTheLoop(r *Result, force float64, isRunning bool) (rings []ring) {
	byPower, total := ringOf(r), 0.0
	for _, wheel := range r.Design.Wheels {
		total += wheel.Power.Value
	}
	for i := 1; i < len(r.Wheels); i++ {
		if total > 0 {
			byPower[i].pull = force * r.Design.Wheels[i].Power.Value / total
		}
		if whole := ringOf(r); r.Wheels[i].Force.Value > 0 && r.Wheels[i].Teeth > 0 {
			whole[i].pull = force
			rings = append(rings, whole)
		}
	}
	if isRunning && total > 0 {
		return []ring{byPower}
	}
	return rings
}

func drawLoaded(t *rapid.T) Design {
	d := drawAnyKind(t)
	if rapid.IntRange(0, 3).Draw(t, "has a peak") == 0 {
		d.PeakTorque = drawWhole(t, "peak", 1, 200)
	}
	if d.Kind == Conveyor {
		d.DriveEnd, d.Incline = DriveEnd(rapid.IntRange(0, 2).Draw(t, "drive end")), drawWhole(t, "incline", -40, 40)
		d.Friction = drawWhole(t, "friction", 0, 7).Times(0.1)
	}
	if d.Kind == LinearAxis && !d.isOmega() && rapid.Bool().Draw(t, "is a lift") {
		d.Counterweight, d.Incline = drawWhole(t, "counterweight", 1, 400), drawWhole(t, "incline", 10, 90)
	}
	if d.isOmega() {
		d.Counterweight = Number{}
	}
	return d
}

func TestNoSpringGoesSlackOrPullsHarderThanReported(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := rated(t, drawLoaded(t))
		if !r.PathLength.Known || !r.Force.Known || !r.Pretension.Known || r.worst(RuleConstruction) == Fail {
			t.Skip()
		}
		d, thrown := &r.Design, r.Width.Weight*r.BeltSpeed.Value*r.BeltSpeed.Value
		working := ringsUnder(r, r.Force.Value, true)
		if sin, cos := math.Sincos(d.Incline.Value * math.Pi / 180); d.Kind == Conveyor {
			braking := d.Mass.Value * (d.InUse(KeyAccel).Value - 9.81*(sin+d.Friction.Value*cos)) / d.belts()
			working = append(working, ringOf(r).loaded(0, 0.02, -max(braking, 0)))
		}
		for _, knots := range working {
			isShort := r.BeltTeeth < 60 && !d.Kind.MovesMass() // Mulco tensions these to a third of the force
			if least := slices.Min(knots.settle(r.Pretension.Value - thrown)); least < -1e-4*r.Pretension.Value && !isShort {
				t.Errorf("%v: a span lacks %v N under %v", d.Settings(), -least, knots)
			}
		}
		wantWithin(t, r, working, thrown)
		wantWithin(t, r, ringsUnder(r, r.DesignForce().Value, true), thrown)
		wantWithin(t, r, ringsUnder(r, 2000*d.PeakTorque.Value/r.Wheels[0].PitchDiameter/d.belts(), false), thrown)
		if !d.Kind.MovesMass() {
			thrown = 0 // a motor starts from rest
		}
		wantWithin(t, r, ringsUnder(r, 2000*d.StartTorque.Value/r.Wheels[0].PitchDiameter/d.belts(), false), thrown)
	})
}

// wantWithin takes the centrifugal force, which the cords carry and the shafts do not.
func wantWithin(t failer, r *Result, rings []ring, thrown float64) {
	t.Helper()
	for _, knots := range rings {
		pulls := knots.settle(r.Pretension.Value - thrown)
		if most := slices.Max(pulls) + thrown; most > r.CordForce.Value*1.0001 {
			t.Errorf("%v: %v N on the cords, reported %v, under %v", r.Design.Settings(), most, r.CordForce.Value, knots)
		}
		for i, at := range knots {
			if at.wheel < 0 {
				continue
			}
			wheel, in, out := r.Wheels[at.wheel], max(pulls[(i+len(knots)-1)%len(knots)], 0), max(pulls[i], 0)
			sin, cos := math.Sincos(wheel.Wrap.Value * math.Pi / 180)
			if load := math.Hypot(out*cos-in, out*sin); load > wheel.ShaftLoadMax.Value*1.0001+1e-3 {
				t.Errorf("%v: %v N on %s, reported %v, under %v", r.Design.Settings(), load, wheel.Name, wheel.ShaftLoadMax.Value, knots)
			}
		}
	}
}
