package model

import (
	"math"
	"slices"

	"pitchline/catalog"
)

func (layoutDrive) suggest(cat *catalog.Catalog, belt *catalog.Belt, d Design) Design {
	example := examplePair(cat, belt, d.Cord)
	if !d.turning().rpm.Known {
		d.RPM = example.RPM
	}
	if r, err := Evaluate(cat, example); err == nil && d.Wheels == nil {
		d.Wheels = r.asLayout().Wheels
		if !d.Power.Known && !d.Torque.Known && d.RPM.Value > 0 && d.Motor.Power == 0 {
			d.Power = examplePower(cat, belt, d)
		}
	}
	return d
}

func (layoutDrive) convert(r *Result) Design {
	if r.Design.Kind == PowerDrive {
		return r.asLayout()
	}
	return Suggest(r.catalog, r.Design.OfKind(Layout))
}

// jobOf is that of the driver and the next pulley, as only a pair can be searched for.
func (layoutDrive) jobOf(r *Result) Job {
	pair, err := Evaluate(r.catalog, r.asPair())
	if err != nil {
		return Job{Design: r.Design}.OfKind(PowerDrive)
	}
	return JobOf(pair)
}

func (layoutDrive) exampleJob(j Job) Job { return powerDrive{}.exampleJob(j) }

func (layoutDrive) checkJob(*Job, bool) error {
	return refuse(KeyKind, "a layout is not searched for; use power, linear or conveyor")
}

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
	d.Wheels[last].Slide = r.outward(last)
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
	driven.Power, driven.Torque = d.Power, d.Torque.times(float64(driven.Teeth)/float64(d.Wheels[driverWheel].Teeth))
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
		d.Z2, d.Center = driven.Teeth, published(hundredths(driven.Center.Minus(r.Wheels[driverWheel].Center).Norm()))
	}
	if torque := r.TorqueOf(r.Force); d.Torque.Known && exceeds(torque.Value, d.Torque.Value) { // the wheels take off more
		d.Torque = Known(max(hundredths(torque.Value), d.Torque.Value))
	} else if r.Force.Known && !d.Torque.Known && (d.Motor.Power == 0 || r.PowerOf(r.Force).Exceeds(d.turning().power.Value)) {
		if d.Power = published(hundredths(1000*r.PowerOf(r.Force).Value) / 1000); !d.Power.Known {
			d.Torque = published(hundredths(r.TorqueOf(r.Force).Value))
		}
	}
	return Suggest(r.catalog, d)
}

// outward is the direction, in whole degrees, in which a wheel tightens the belt fastest.
func (r *Result) outward(wheel int) Number {
	if !r.PathLength.Known {
		return Known(0)
	}
	push := Point{}.Minus(r.path.Pull(wheel))
	if push.Norm() < 1e-6 {
		_, push, _ = r.path.Gap(wheel)
	}
	return Known(math.Mod(math.Round(degrees(math.Atan2(push.Y, push.X)))+360, 360))
}

// WithTensioner makes one wheel of a layout the sliding one, in the direction that tightens the belt.
func (r *Result) WithTensioner(wheel int) Design {
	d := r.ByCenters()
	d.Wheels, d.BeltTeeth = slices.Clone(d.Wheels), r.Design.BeltTeeth
	for i := range d.Wheels {
		d.Wheels[i].Slide = Number{}
	}
	d.Wheels[wheel].Slide = r.outward(wheel)
	return d
}

// WithWheelAfter adds the smallest allowed pulley or flat idler to a layout, pressing on the
// middle of the span that leaves a wheel.
func (r *Result) WithWheelAfter(wheel int, toothed bool, side Side) Design {
	added := Wheel{Side: side, Diameter: Known(r.MinIdler(side))}
	radius := added.Diameter.Value/2 + faceDepth(r.Belt, side)
	if toothed {
		added = Wheel{Side: side, Teeth: r.Cord.MinTeethReverse}
		radius = r.Belt.PitchDiameter(added.Teeth) / 2
	}
	from, to := r.Wheels[wheel].Center, r.Wheels[r.path.Next(wheel)].Center
	if r.PathLength.Known {
		from, to = r.path.Spans[wheel].From, r.path.Spans[wheel].To
	}
	along := to.Minus(from)
	length := max(along.Norm(), 1)
	out := Point{}.Plus(float64(r.path.Turn)/length, Point{X: along.Y, Y: -along.X})
	offset := max(length/8, radius) - radius
	if side == Back {
		offset = radius - min(length/16, r.Wheels[driverWheel].PitchDiameter/4)
	}
	center := from.Plus(0.5, along).Plus(offset, out)
	d := r.Design
	if toothed {
		d = d.withLoadAtDriven()
	}
	d.Wheels = slices.Insert(slices.Clone(d.Wheels), wheel+1, added.At(Point{X: math.Round(center.X), Y: math.Round(center.Y)}))
	return d
}
