package model

import (
	"slices"

	"pitchline/model/internal/beltpath"
	"pitchline/model/units"
)

// namesItsCause reports whether a route's faults point at a wheel that is really to blame. A wheel
// that is far out of place makes the belt seem to miss others, or to cross itself elsewhere.
func (r *Result) namesItsCause(rt route) bool {
	switch fault := rt.faults[0]; fault.Kind {
	case beltpath.Overlap:
		return true
	case beltpath.Missed:
		return rt.path.IsSoundWithout(fault.A, rubDistanceOf(r.Belt))
	case beltpath.Through, beltpath.Rubbing:
		return rt.path.IsSoundWithout(fault.B, rubDistanceOf(r.Belt))
	default:
		return false
	}
}

// blameOneWheel looks for the wheel without which one of the routes would be possible, and reports
// whether it has named one. Idlers are suspected before pulleys, and later wheels before earlier.
func (r *Result) blameOneWheel(routes ...route) bool {
	for _, flat := range []bool{true, false} {
		for wheel := range slices.Backward(r.Wheels) {
			for _, rt := range routes {
				if (r.Wheels[wheel].Teeth == 0) == flat && rt.path.IsSoundWithout(wheel, rubDistanceOf(r.Belt)) {
					r.place(rt.path)
					r.fault(WheelKey(wheel, KeyX), r.describeCulprit(wheel), wheel)
					return true
				}
			}
		}
	}
	return false
}

func (r *Result) describeCulprit(wheel int) units.Text {
	if gap, _, ok := r.path.Gap(wheel); ok && gap > 0 && r.Wheels[wheel].Side == Back {
		return say("{wheel} misses the belt.", r.subject(wheel))
	}
	traced := r.path.Trace()
	span, meets := r.path.SpanMet(wheel)
	switch {
	case traced && meets && r.Wheels[wheel].Side == Back:
		return say("{wheel} pushes the belt through the other span, {span}.", r.subject(wheel), r.spanTitle(span))
	case traced && meets:
		return say("{wheel} is out of place or out of order: on the way to it the belt crosses itself, at span {span}.", r.subject(wheel), r.spanTitle(span))
	}
	return say("{wheel} is out of place or out of order: the belt goes round the others, but not round it too.", r.subject(wheel))
}
