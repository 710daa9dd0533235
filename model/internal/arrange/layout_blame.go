package arrange

import (
	"slices"

	"pitchline/model/internal/beltpath"
	"pitchline/model/text"
)

// rejectRoutes says why neither way round gives a belt, and names one wheel where it can.
func (a *Arrangement) rejectRoutes(best, other route) {
	isExplained := a.namesItsCause(best)
	if a.tensioner >= 0 {
		best.path.Wheels[a.tensioner].Center = a.Wheels[a.tensioner].Center
		other.path.Wheels[a.tensioner].Center = a.Wheels[a.tensioner].Center
	}
	if !isExplained {
		if wheel, path := a.culprit(best, other); path != nil {
			a.place(path)
			a.addFault(BadPosition, a.describeCulprit(wheel), wheel)
			return
		}
	}
	a.reject(best.path, best.faults, BadPosition)
}

// namesItsCause reports whether a route's faults point at a wheel that is really to blame. A wheel
// that is far out of place makes the belt seem to miss others, or to cross itself elsewhere.
func (a *Arrangement) namesItsCause(rt route) bool {
	switch fault := rt.faults[0]; fault.Kind {
	case beltpath.Overlap:
		return true
	case beltpath.Missed:
		return rt.path.IsSoundWithout(fault.A, RubDistance(a.Belt))
	case beltpath.Through, beltpath.Rubbing:
		return rt.path.IsSoundWithout(fault.B, RubDistance(a.Belt))
	default:
		return false
	}
}

// culprit looks for the wheel without which one of the routes would be possible, and gives that
// route's path, or nil. Idlers are suspected before pulleys, and later wheels before earlier.
func (a *Arrangement) culprit(routes ...route) (int, *beltpath.Path) {
	for _, flat := range []bool{true, false} {
		for wheel := range slices.Backward(a.Wheels) {
			for _, rt := range routes {
				if (a.Wheels[wheel].Teeth == 0) == flat && rt.path.IsSoundWithout(wheel, RubDistance(a.Belt)) {
					return wheel, rt.path
				}
			}
		}
	}
	return 0, nil
}

func (a *Arrangement) describeCulprit(wheel int) text.Text {
	if gap, _ := a.Gap(wheel); gap > 0 && a.Wheels[wheel].Side == Back {
		return text.New("{wheel} misses the belt.", a.subject(wheel))
	}
	traced := a.path.Trace()
	span, meets := a.path.SpanMet(wheel)
	switch {
	case traced && meets && a.Wheels[wheel].Side == Back:
		return text.New("{wheel} pushes the belt through the other span, {span}.", text.Terms{"wheel": a.subject(wheel), "span": a.spanFrom(span).Title()})
	case traced && meets:
		return text.New("{wheel} is out of place or out of order: on the way to it the belt crosses itself, at span {span}.", text.Terms{
			"wheel": a.subject(wheel), "span": a.spanFrom(span).Title(),
		})
	}
	return text.New("{wheel} is out of place or out of order: the belt goes round the others, but not round it too.", a.subject(wheel))
}
