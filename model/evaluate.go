package model

import (
	"cmp"
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/internal/rating"
	"pitchline/model/internal/tension"
)

// Evaluate rates a design. A broken rule is a Finding in the result; the error, always an
// *InputError, is for inputs that cannot be used at all. In the result's design a marking is
// spelled out into a belt, a width and a number of teeth.
func Evaluate(cat *catalog.Catalog, design Design) (*Result, error) {
	r := &Result{Design: design, catalog: cat}
	d := &r.Design
	if err := cmp.Or(validate(designInputs, d, d.Kind), d.checkParts(), d.checkCycle()); err != nil {
		return nil, err
	}
	if len(d.Wheels) > 0 && !d.kind().hasTypedWheels {
		return nil, errStrayWheels(d.Kind)
	}
	m, err := d.marking(cat)
	switch {
	case err != nil:
		return nil, err
	case len(m.Belts) > 1 || m.OtherLength > 0:
		return weakestOf(cat, design, m)
	}
	if err := r.evaluateOn(m, m.Belts[0]); err != nil {
		return nil, err
	}
	return r, nil
}

// evaluateOn completes a result that has only its design and its catalog.
func (r *Result) evaluateOn(m catalog.Marking, belt *catalog.Belt) (err error) {
	d := &r.Design
	if !d.isSpelledOut(m) {
		r.written = new(*d)
		if *d, err = d.spelledOut(m, belt); err != nil {
			return err
		}
	}
	r.Belt, r.Cord = belt, belt.Cord(d.Cord)
	if r.Cord == nil {
		return errNoCord(belt, d.Cord)
	}
	widths, listed, err := d.widthsToTry(belt, r.Cord)
	if err != nil {
		return err
	}
	if r.stages, err = calculate(d, belt, widths); err != nil {
		return err
	}
	r.isListedWidth, r.marking = listed, m
	if r.isAnyMakersLength() && len(m.Belts) == 1 && m.OtherMake == "" { // the id would name a make, and so fail
		d.Belt = strings.ToLower(belt.Profile)
	}
	r.publish()
	r.demand = r.servoDemand()
	r.Findings = judge(r)
	return nil
}

// stages holds what each stage of the calculation gives for one width.
type stages struct {
	width       catalog.Width
	arrangement *arrange.Arrangement
	load        load.Load
	teeth       rating.Teeth
	tension     tension.Tension
}

// calculate takes the first of the widths that carries the load and is stiff enough, or else the widest that is rated on these
// pulleys. A stage runs again only if the width changes what it gives.
func calculate(d *Design, belt *catalog.Belt, widths []catalog.Width) (s stages, err error) {
	k := d.kind()
	for _, check := range k.checks {
		if err := check(d); err != nil {
			return s, err
		}
	}
	demand := k.demand(d)
	for i, width := range widths {
		s.width = width
		if i == 0 || k.widthMovesWheels {
			if s.arrangement, err = k.arrange(d, belt, width.MM); err != nil {
				return s, blame(KeyBeltTeeth, err)
			}
		}
		if i == 0 || k.contact != load.AtPulleys || d.hasCycle() { // a mass on the move includes the belt's own
			s.load = demand.On(s.arrangement, width)
		}
		s.teeth = rating.Rate(s.arrangement, &s.load, width.MM)
		isLast := i == len(widths)-1 || s.outgrowsPulleys(widths[i+1])
		if !s.teeth.Hold() && !isLast {
			continue
		}
		s.tension = tension.Set(s.arrangement, &s.load, width, d.Tension)
		if isLast || !s.tension.OverloadsCords() && !s.isTooSoft(d) {
			break
		}
	}
	return s, nil
}

// outgrowsPulleys reports whether a wider belt needs larger pulleys than these, which do for the width in hand.
func (s *stages) outgrowsPulleys(wider catalog.Width) bool {
	a := s.arrangement
	least := limit.MinTeethAt(a.Belt, wider.MM)
	return least > limit.MinTeethAt(a.Belt, s.width.MM) && least > a.Wheels[a.SmallestPulley()].Teeth
}

func (s *stages) running() *load.Case { return &s.load.Cases[load.Running] }

// limits gives the running force at which teeth, cords and power each give out.
func (s *stages) limits() rating.Capacity {
	return rating.Capacity{Teeth: s.teeth.Capacity, Cords: s.tension.CordCapacity, Power: rating.PowerLimit(s.arrangement.Belt, s.running().BeltSpeed.Value)}
}

// standstillCapacity is the working force that teeth and cords carry at rest.
func (s *stages) standstillCapacity() Number {
	teeth := s.teeth.LeastIn(load.Starting)
	return number.If(teeth.Known, min(teeth.Value, s.tension.CordCapacity.Or(teeth.Value)))
}

// publish copies what the stages give into the result's own fields, and picks the stock pulleys.
func (r *Result) publish() {
	a, running, t := r.arrangement, r.running(), &r.tension
	r.Width, r.Rated = r.width, r.teeth.Weakest
	r.BeltTeeth, r.BeltLength, r.PathLength, r.Center, r.Travel = a.BeltTeeth, a.BeltLength, a.PathLength, a.Center, a.Travel
	r.BeltSpeed, r.Force, r.ServiceFactor, r.StartForce = running.BeltSpeed, running.Force, running.Factor, r.load.Cases[load.Starting].Force
	r.Capacity, r.LimitedBy = r.limits().Least()
	r.Safety = number.Quotient(r.Capacity, r.Force)
	r.Pretension, r.CordForce = t.Pretension, t.CordForce

	forces, shelf := t.Forces(a, &r.load), parts.Shelf(r.catalog.StockPulleys(r.Belt))
	r.Wheels = make([]WheelResult, len(a.Wheels))
	for i := range a.Wheels {
		w, wheel, shaft, share := &a.Wheels[i], &r.Wheels[i], &forces.Shafts[i], r.load.Shares[i].Passed
		*wheel = WheelResult{
			Name: w.Name.English(), name: w.Name, Field: sizeField(i, w), Teeth: w.Teeth, Side: w.Side,
			Center: w.Center, Diameter: w.Diameter, PitchDiameter: w.PitchDiameter, Wrap: w.Wrap, Mesh: w.Mesh, TeethInMesh: w.TeethInMesh,
			RPM: running.WheelRPM(a, i), Force: number.If(r.Force.Known && share > 0, r.Force.Value*share), ToothForce: r.teeth.In(load.Running)[i].Limit,
			ShaftLoad: shaft.AtRest, ShaftAngle: shaft.Angle, ShaftLoadMax: shaft.Greatest,
		}
		wheel.Safety = number.Quotient(wheel.ToothForce, wheel.Force)
		if w.Teeth == 0 {
			continue
		}
		wheel.Shaft = r.Design.shaft(i)
		if sizes := shelf.Between(w.Teeth, w.Teeth); len(sizes) > 0 {
			wheel.Stock = sizes.Pick(r.Width.MM, r.shaftOf(i))
		}
	}
	r.Spans = slices.Grow(r.Spans, len(a.Spans))
	for i, span := range a.Spans {
		r.Spans = append(r.Spans, Span{
			Name: span.English(), from: span.From, to: span.To, Length: span.Length, Start: span.Start, End: span.End,
			Frequency: t.Frequency(t.Pretension, span.Length), Tension: forces.Spans[i].Clockwise, TensionReversed: forces.Spans[i].Anticlockwise,
		})
	}
}
