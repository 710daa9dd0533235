package model

import (
	"math"
	"slices"

	"pitchline/model/internal/arrange"
	"pitchline/model/internal/number"
)

// asLayout makes the idler the tensioner, or else the driven pulley.
func (r *Result) asLayout() Design {
	d := r.Design.OfKind(Layout)
	for i, w := range r.Wheels {
		wheel := Wheel{Teeth: w.Teeth, Side: w.Side, Shaft: r.Design.typedShaft(i)}.At(w.Center)
		if w.Teeth == 0 {
			wheel.Diameter = Known(w.Diameter)
		}
		d.Wheels = append(d.Wheels, wheel)
	}
	last := len(d.Wheels) - 1
	d.Wheels[last].Slide = Known(r.arrangement.Outward(last))
	return d
}

// withLoadAtDriven hands the driver's load to the only other pulley, so that it stays there when
// a third is added.
func (d Design) withLoadAtDriven() Design {
	if len(d.teeth()) != 2 || d.Motor.Power > 0 || slices.ContainsFunc(d.Wheels, func(w Wheel) bool { return w.isLoaded() }) {
		return d
	}
	at := 1 + slices.IndexFunc(d.Wheels[1:], func(w Wheel) bool { return w.Teeth > 0 })
	driven := d.Wheels[at]
	driven.Power, driven.Torque = d.Power, d.Torque.Times(float64(driven.Teeth)/float64(d.Wheels[driverWheel].Teeth))
	d.Power, d.Torque = Number{}, Number{}
	return d.WithWheel(at, driven)
}

// asPair keeps the driver and the next pulley.
func (r *Result) asPair() Design {
	d := r.Design.OfKind(PowerDrive)
	d.Z1, d.BeltTeeth, d.Shaft1 = r.Wheels[driverWheel].Teeth, 0, r.Design.typedShaft(driverWheel)
	if next := slices.IndexFunc(r.Wheels[1:], func(w WheelResult) bool { return w.Teeth > 0 }); next >= 0 {
		driven := r.Wheels[1+next]
		d.Shaft2 = driven.Shaft
		d.Z2, d.Center = driven.Teeth, number.NonZero(number.Hundredths(driven.Center.Minus(r.Wheels[driverWheel].Center).Norm()))
	}
	if torque := r.TorqueOf(r.Force); d.Torque.Known && number.Exceeds(torque.Value, d.Torque.Value) { // the wheels take off more
		d.Torque = Known(max(number.Hundredths(torque.Value), d.Torque.Value))
	} else if r.Force.Known && !d.Torque.Known && (d.Motor.Power == 0 || r.PowerOf(r.Force).Exceeds(d.turning().Power.Value)) {
		d.Power = number.NonZero(number.Hundredths(1000*r.PowerOf(r.Force).Value) / 1000)
		if !d.Power.Known {
			d.Torque = number.NonZero(number.Hundredths(r.TorqueOf(r.Force).Value))
		}
	}
	return Suggest(r.catalog, d)
}

// WithTensioner makes one wheel of a layout the sliding one, in the direction that tightens the belt.
func (r *Result) WithTensioner(wheel int) Design {
	d := r.ByCenters()
	d.Wheels, d.BeltTeeth = slices.Clone(d.Wheels), r.Design.BeltTeeth
	for i := range d.Wheels {
		d.Wheels[i].Slide = Number{}
	}
	d.Wheels[wheel].Slide = Known(r.arrangement.Outward(wheel))
	return d
}

// WithWheelAfter adds the smallest allowed pulley or flat idler to a layout, pressing on the
// middle of the span that leaves a wheel.
func (r *Result) WithWheelAfter(wheel int, toothed bool, side Side) Design {
	added := Wheel{Side: side, Diameter: Known(r.MinIdler(side))}
	radius := added.Diameter.Value/2 + arrange.FaceDepth(r.Belt, side)
	if toothed {
		added = Wheel{Side: side, Teeth: r.Cord.MinTeethReverse}
		radius = r.Belt.PitchDiameter(added.Teeth) / 2
	}
	center := r.arrangement.PlaceAfter(wheel, radius, side)
	d := r.Design
	if toothed {
		d = d.withLoadAtDriven()
	}
	d.Wheels = slices.Insert(slices.Clone(d.Wheels), wheel+1, added.At(Point{X: math.Round(center.X), Y: math.Round(center.Y)}))
	return d
}
