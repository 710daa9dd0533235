package arrange

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Place is a wheel of a layout, where the user put it.
type Place struct {
	Center   Point
	Teeth    int     // of a pulley
	Diameter float64 // of a flat idler
	Side     Side
	Slide    number.Number // makes it the tensioner, and gives its direction
}

// Layout takes the belt round two or more wheels in their order. With no beltTeeth it takes the belt that fits.
func Layout(belt *catalog.Belt, places []Place, beltTeeth int) *Arrangement {
	a := &Arrangement{Belt: belt, Wheels: make([]Wheel, len(places)), tensioner: -1}
	for i, place := range places {
		name := Name{LayoutWheel, i + 1}
		if place.Teeth > 0 {
			a.Wheels[i] = pulley(belt, name, place.Teeth, place.Side)
		} else {
			a.Wheels[i] = flatIdler(belt, name, Idler{place.Side, place.Diameter})
		}
		a.Wheels[i].Center = place.Center
		if place.Slide.Known {
			a.tensioner, a.slide = i, place.Slide.Value
		}
	}
	if beltTeeth > 0 {
		a.setBelt(beltTeeth)
	}
	switch best, other := a.routes(); {
	case best.faults != nil:
		a.rejectRoutes(best, other)
	case a.tensioner >= 0:
		a.slideTensioner(best)
	default:
		a.adopt(best.path)
		if beltTeeth == 0 {
			a.setBelt(a.nearestLength(best.path.Length))
		}
	}
	return a
}

// route is the belt taken one way round the wheels.
type route struct {
	path   *beltpath.Path
	faults []beltpath.Fault
	travel float64 // that the tensioner needed to reach the belt
}

// trouble is low for the route that the user most likely meant. A missed wheel counts least, as
// the rest of such a path is in order.
func (rt route) trouble() (sum int) {
	for _, fault := range rt.faults {
		if fault.Kind == beltpath.Missed {
			sum += 2
		} else {
			sum += 3
		}
	}
	return sum
}

// routes gives both ways round, first the one that gives a possible belt. Of two such it prefers
// the one that the tensioner tightens, and else the shorter.
func (a *Arrangement) routes() (best, other route) {
	left, right := a.route(beltpath.Anticlockwise), a.route(beltpath.Clockwise)
	isRightBetter := number.Exceeds(left.path.Length, right.path.Length)
	switch {
	case right.trouble() != left.trouble():
		isRightBetter = right.trouble() < left.trouble()
	case left.faults == nil && a.tightens(left.path) != a.tightens(right.path):
		isRightBetter = a.tightens(right.path)
	}
	if isRightBetter {
		return right, left
	}
	return left, right
}

func (a *Arrangement) route(turn beltpath.Turn) route {
	path := a.pathRound(len(a.Wheels), turn)
	typed := route{path: path, faults: path.Faults(RubDistance(a.Belt))}
	if typed.faults == nil || a.tensioner < 0 || len(a.Wheels) < 3 {
		return typed
	}
	// A tensioner may be typed where it is drawn back, clear of the belt.
	slide := Direction(a.slide)
	gap, toward, ok := path.Gap(a.tensioner)
	if !ok || gap <= 0 || toward.Dot(slide) < 0.01 {
		return typed
	}
	reached := route{path: a.pathRound(len(a.Wheels), turn), travel: gap/toward.Dot(slide) + 1e-6}
	reached.path.Wheels[a.tensioner].Center = a.Wheels[a.tensioner].Center.Plus(reached.travel, slide)
	reached.faults = reached.path.Faults(RubDistance(a.Belt))
	if reached.trouble() < typed.trouble() {
		return reached
	}
	return typed
}

// nearestLength gives the teeth of the orderable belt that comes nearest to a length.
func (a *Arrangement) nearestLength(length float64) int {
	exact := length / a.Belt.Pitch
	shorter, hasShorter := a.Belt.Lengths.AtMost(number.FloorCount(exact))
	longer, hasLonger := a.Belt.Lengths.AtLeast(number.CeilCount(exact))
	if !hasLonger || hasShorter && exact-float64(shorter) < float64(longer)-exact {
		return shorter
	}
	return longer
}

// tightens reports whether there is a tensioner whose sliding does not shorten a traced path.
func (a *Arrangement) tightens(path *beltpath.Path) bool {
	return a.tensioner >= 0 && path.Pull(a.tensioner).Dot(Direction(a.slide)) < number.Rounding
}

// slideTensioner moves it on to the first orderable belt, or either way to a given one.
func (a *Arrangement) slideTensioner(rt route) {
	path, wheel := rt.path, a.tensioner
	start, length, tightens := path.Wheels[wheel].Center, path.Length, a.tightens(path)
	if a.BeltTeeth == 0 {
		a.setBelt(a.nextLength(length, tightens))
	}
	way := 1.0
	if tightens != (a.BeltLength.Value >= length) {
		way = -1
	}
	moved, fits := path.Fit(wheel, Point{}.Plus(way, Direction(a.slide)), a.BeltLength.Value)
	faults := path.Faults(RubDistance(a.Belt))
	if fits && faults == nil {
		a.Travel = number.Known(rt.travel + way*moved)
		a.adopt(path)
		return
	}
	a.place(path)
	var inTheWay []int
	var why text.Text = text.New("Along {angle} it cannot change the path by the {length} needed.", text.Terms{
		"angle": units.Angle.Of(a.slide), "length": show.MM(math.Abs(a.BeltLength.Value - length)),
	})
	if fits {
		inTheWay, why = a.describe(faults[0])
	}
	path.Wheels[wheel].Center = start
	path.Trace()
	a.place(path)
	stuck := text.New("{wheel} cannot slide to fit the {length} belt.", text.Terms{"wheel": a.subject(wheel), "length": show.MM(a.BeltLength.Value)})
	a.addFault(BadSlide, text.Join(" ", stuck, why), append([]int{wheel}, inTheWay...)...)
}

// nextLength gives the teeth of the first orderable belt that a growing or a shrinking path meets.
// Where none is made it is the belt that would be needed.
func (a *Arrangement) nextLength(length float64, growing bool) int {
	const typingLeeway = 0.05 // mm: a solved position, typed to two decimals, still takes its belt
	needed := number.FloorCount((length + typingLeeway) / a.Belt.Pitch)
	teeth, made := a.Belt.Lengths.AtMost(needed)
	if growing {
		needed = number.CeilCount((length - typingLeeway) / a.Belt.Pitch)
		teeth, made = a.Belt.Lengths.AtLeast(needed)
	}
	if !made {
		return max(needed, 1)
	}
	return teeth
}

// CanGive reports whether drawing a layout's tensioner back can shorten the path by so much.
func (a *Arrangement) CanGive(slack float64) bool {
	back := Direction(a.slide)
	if a.tightens(a.path) {
		back = Point{}.Minus(back)
	}
	path := beltpath.New(slices.Clone(a.path.Wheels), a.path.Turn)
	_, fits := path.Fit(a.tensioner, back, a.PathLength.Value-slack)
	return fits && path.Faults(0) == nil
}
