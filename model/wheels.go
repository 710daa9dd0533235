package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

func (r *Result) pulley(name wheelName, field Key, teeth int, side Side) WheelResult {
	return WheelResult{
		Name: name.english(name.subject), name: name, Field: field, Teeth: teeth, Side: side,
		Diameter: max(r.Belt.OutsideDiameter(teeth), 0), PitchDiameter: formula.PitchDiameter(teeth, r.Belt.Pitch),
	}
}

func (r *Result) flatIdler(name wheelName, field Key, diameter float64, side Side) WheelResult {
	return WheelResult{Name: name.english(name.subject), name: name, Field: field, Side: side, Diameter: diameter, PitchDiameter: formula.IdlerPitchDiameter(diameter, faceDepth(r.Belt, side))}
}

func faceDepth(belt *catalog.Belt, side Side) float64 {
	toTips, toBack := belt.Faces()
	if side == Inside {
		return toTips
	}
	return toBack
}

// rubDistanceOf is how close two pitch lines come when the belt touches itself.
func rubDistanceOf(belt *catalog.Belt) float64 {
	return 2 * max(faceDepth(belt, Inside), faceDepth(belt, Back))
}

// pathRound makes an untraced path round the first n wheels.
func (r *Result) pathRound(n int, turn beltpath.Turn) *beltpath.Path {
	wheels := make([]beltpath.Wheel, n)
	for i := range wheels {
		wheel := &r.Wheels[i]
		wheels[i] = beltpath.Wheel{Center: wheel.Center, Radius: wheel.PitchDiameter / 2, Back: wheel.Side == Back}
	}
	return beltpath.New(wheels, turn)
}

func (r *Result) setBelt(teeth int) {
	r.BeltTeeth, r.BeltLength = teeth, Known(r.lengthOf(teeth))
}

func (r *Result) lengthOf(teeth int) float64 { return float64(teeth) * r.Belt.Pitch }

// place moves the wheels to where a path has them, and keeps the path for drawing.
func (r *Result) place(path *beltpath.Path) {
	r.path = path
	for i := range min(len(r.Wheels), len(path.Wheels)) {
		r.Wheels[i].Center = path.Wheels[r.onPath(i)].Center
	}
}

// adopt takes wraps and spans from a path that is traced and possible.
func (r *Result) adopt(path *beltpath.Path) {
	r.place(path)
	r.PathLength = Known(path.Length)
	r.Spans = make([]Span, 0, len(path.Spans))
	for i, span := range path.Spans {
		if span.Length > 0 {
			r.Spans = append(r.Spans, r.namedSpan(i, span.Length))
		}
	}
	for i := range r.Wheels {
		wheel := &r.Wheels[i]
		wheel.Wrap = Known(degrees(path.Wraps[r.onPath(i)]))
		if wheel.Teeth > 0 {
			mesh := formula.TeethInWrap(wheel.Teeth, wheel.Wrap.Value)
			wheel.Mesh, wheel.TeethInMesh = Known(mesh), Known(float64(formula.TeethInMesh(mesh, r.Belt.MaxTeethInMesh)))
		}
	}
}

// adoptIfPossible adopts the path, or records why no belt can follow it.
func (r *Result) adoptIfPossible(path *beltpath.Path, faults []beltpath.Fault, field func(wheel int) Key) {
	if len(faults) == 0 {
		r.adopt(path)
		return
	}
	r.place(path)
	const mostShown = 6
	for _, fault := range faults[:min(len(faults), mostShown)] {
		wheels, message := r.describe(fault)
		r.fault(field(wheels[0]), message, wheels...)
	}
}

func (r *Result) fault(field Key, message units.Text, wheels ...int) {
	r.faults = append(r.faults, Finding{RuleGeometry, Fail, field, wheels, message})
}

func (r *Result) describe(fault beltpath.Fault) ([]int, units.Text) {
	a, b := fault.A, fault.B
	span := r.spanTitle
	switch fault.Kind {
	case beltpath.Overlap:
		apart, needed := units.Apart(mm(r.Wheels[a].Center.Minus(r.Wheels[b].Center).Norm()), mm((r.Wheels[a].PitchDiameter+r.Wheels[b].PitchDiameter)/2))
		return []int{b, a}, say("{wheel} and {other_wheel} overlap: their centres are {distance} apart and need more than {needed}.", r.subject(a), r.object(b), apart, needed)
	case beltpath.Missed:
		return []int{a}, say("{wheel} misses the belt.", r.subject(a))
	case beltpath.Crossing:
		return []int{b, r.path.Next(b), a, r.path.Next(a)}, say("The belt crosses itself: span {span} and span {other_span}.", span(a), span(b))
	case beltpath.Through:
		return []int{b, a, r.path.Next(a)}, say("Span {span} runs through {wheel}.", span(a), r.object(b))
	case beltpath.Rubbing:
		return []int{b, a, r.path.Next(a)}, say("Span {span} rubs on the belt at {wheel}: less than {distance} apart.", span(a), r.object(b), mm(rubDistanceOf(r.Belt)))
	}
	return []int{0}, word("The belt cannot go round the wheels in this order.")
}

// turnAt sets the belt's speed and every wheel's from the driver's.
func (r *Result) turnAt(rpm float64) {
	driver := &r.Wheels[0]
	r.BeltSpeed = Known(formula.BeltSpeed(driver.Teeth, r.Belt.Pitch, rpm))
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 {
			wheel.RPM = Known(formula.DrivenRPM(rpm, driver.Teeth, wheel.Teeth))
		} else {
			wheel.RPM = Known(formula.IdlerRPM(r.BeltSpeed.Value, wheel.PitchDiameter))
		}
	}
}

func (r *Result) onPath(wheel int) int { return r.drive().onPath(wheel) }
