// Package arrange is the first stage of the calculation: it places the wheels, finds the belt that
// goes round them, and traces its path. It knows nothing of loads. Lengths are in mm and angles in
// degrees. Pair, Layout and Omega each make an Arrangement.
package arrange

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// The largest drive that is arranged.
const (
	MostApart = 100_000 // between two wheels
	MostTeeth = 1000    // on a pulley
)

// Point is a position, with y pointing up.
type Point = beltpath.Point

// Direction is the unit vector at an angle, anticlockwise from the x axis.
func Direction(angle float64) Point {
	y, x := math.Sincos(number.Radians(angle))
	return Point{X: x, Y: y}
}

// Arrangement is a belt on its wheels. One that is impossible has Faults, no PathLength and no
// Spans, and its wheels still stand where a drawing can show them.
type Arrangement struct {
	Belt   *catalog.Belt
	Wheels []Wheel // the driver first
	Spans  []Span
	Faults []Fault

	BeltTeeth                      int // zero when no belt can be named
	BeltLength, PathLength, Center number.Number

	Travel     number.Number // of the idler or the tensioner, to make the belt taut
	IdlerSlack number.Number // the length of belt that a pair's idler takes up
	Holding
	DeadLength float64 // of an axis's centres, that its carriage cannot use

	IsPair  bool // the belt loops round a driver and one more pulley, which both stand on the x axis
	IsOmega bool // the belt's ends are clamped to the frame, and the wheels ride along it

	path      *beltpath.Path // traced even when impossible, as far as that can be done
	tensioner int            // the sliding wheel of a layout, or −1
	slide     float64        // its direction
}

// Span is a free run of belt.
type Span struct {
	From, To   Name
	Start, End Point // on the pitch line
	Length     float64
}

// Title names the span by its ends.
func (s Span) Title() text.Text {
	return text.New("{from_wheel} to {to_wheel}", text.Terms{"from_wheel": s.From.Object(), "to_wheel": s.To.Object()})
}

// Fault is a reason why no belt can follow the path.
type Fault struct {
	Cause   Cause
	Wheels  []int // those involved, the one to blame first
	Message text.Text
}

// Cause is what to change first to clear a Fault.
type Cause int

// The causes.
const (
	BadCenter Cause = iota
	BadBeltLength
	BadIdler
	BadPosition // of the fault's first wheel
	BadSlide    // of the fault's first wheel
)

// LengthOf is the pitch length of so many teeth.
func (a *Arrangement) LengthOf(teeth int) float64 { return float64(teeth) * a.Belt.Pitch }

func (a *Arrangement) setBelt(teeth int) {
	a.BeltTeeth, a.BeltLength = teeth, number.Known(a.LengthOf(teeth))
}

// pathRound makes an untraced path round the first n wheels.
func (a *Arrangement) pathRound(n int, turn beltpath.Turn) *beltpath.Path {
	wheels := make([]beltpath.Wheel, n)
	for i := range wheels {
		wheel := &a.Wheels[i]
		wheels[i] = beltpath.Wheel{Center: wheel.Center, Radius: wheel.PitchDiameter / 2, Back: wheel.Side == Back}
	}
	return beltpath.New(wheels, turn)
}

// pathIndex is a wheel's place on the path. An omega drive's path also lists its two clamps, between the idlers.
func (a *Arrangement) pathIndex(wheel int) int {
	if a.IsOmega && wheel == 2 {
		return 4
	}
	return wheel
}

// place moves the wheels to where a path has them, and keeps the path for drawing.
func (a *Arrangement) place(path *beltpath.Path) {
	a.path = path
	for i := range min(len(a.Wheels), len(path.Wheels)) {
		a.Wheels[i].Center = path.Wheels[a.pathIndex(i)].Center
	}
}

// adopt takes wraps and spans from a path that is traced and possible.
func (a *Arrangement) adopt(path *beltpath.Path) {
	a.place(path)
	a.PathLength = number.Known(path.Length)
	a.Spans = make([]Span, 0, len(path.Spans))
	for i := range path.Spans {
		if path.Spans[i].Length > 0 {
			a.Spans = append(a.Spans, a.spanFrom(i))
		}
	}
	for i := range a.Wheels {
		wheel := &a.Wheels[i]
		wheel.Wrap = number.Known(number.Degrees(path.Wraps[a.pathIndex(i)]))
		if wheel.Teeth > 0 {
			wheel.Mesh = number.Known(formula.TeethInWrap(wheel.Teeth, wheel.Wrap.Value))
			wheel.TeethInMesh = number.Known(float64(formula.TeethInMesh(wheel.Mesh.Value, a.Belt.MaxTeethInMesh)))
		}
	}
}

// spanFrom is the span that leaves a place on the path.
func (a *Arrangement) spanFrom(i int) Span {
	name := func(at int) Name {
		if a.path.Wheels[at].Clamp {
			return Name{Role: Clamp}
		}
		return a.Wheels[min(at, len(a.Wheels)-1)].Name
	}
	span := &a.path.Spans[i]
	return Span{From: name(i), To: name(a.path.Next(i)), Start: span.From, End: span.To, Length: span.Length}
}

// reject keeps an impossible path for drawing, and records the first few of its faults.
func (a *Arrangement) reject(path *beltpath.Path, faults []beltpath.Fault, cause Cause) {
	const mostShown = 6
	a.place(path)
	for _, fault := range faults[:min(len(faults), mostShown)] {
		wheels, message := a.describe(fault)
		a.addFault(cause, message, wheels...)
	}
}

func (a *Arrangement) addFault(cause Cause, message text.Text, wheels ...int) {
	a.Faults = append(a.Faults, Fault{cause, wheels, message})
}

func (a *Arrangement) subject(wheel int) text.Text { return a.Wheels[wheel].Name.Subject() }
func (a *Arrangement) object(wheel int) text.Text  { return a.Wheels[wheel].Name.Object() }

// describe gives the wheels that a fault involves, and says what it is.
func (a *Arrangement) describe(fault beltpath.Fault) ([]int, text.Text) {
	i, j := fault.A, fault.B
	switch fault.Kind {
	case beltpath.Overlap:
		one, other := &a.Wheels[i], &a.Wheels[j]
		apart, needed := units.Apart(show.MM(one.Center.Minus(other.Center).Norm()), show.MM((one.PitchDiameter+other.PitchDiameter)/2))
		return []int{j, i}, text.New("{wheel} and {other_wheel} overlap: their centres are {distance} apart and need more than {needed}.", text.Terms{
			"wheel": a.subject(i), "other_wheel": a.object(j), "distance": apart, "needed": needed,
		})
	case beltpath.Missed:
		return []int{i}, text.New("{wheel} misses the belt.", a.subject(i))
	case beltpath.Crossing:
		return []int{j, a.path.Next(j), i, a.path.Next(i)}, text.New("The belt crosses itself: span {span} and span {other_span}.", text.Terms{
			"span": a.spanFrom(i).Title(), "other_span": a.spanFrom(j).Title(),
		})
	case beltpath.Through:
		return []int{j, i, a.path.Next(i)}, text.New("Span {span} runs through {wheel}.", text.Terms{"span": a.spanFrom(i).Title(), "wheel": a.object(j)})
	case beltpath.Rubbing:
		return []int{j, i, a.path.Next(i)}, text.New("Span {span} rubs on the belt at {wheel}: less than {distance} apart.", text.Terms{
			"span": a.spanFrom(i).Title(), "wheel": a.object(j), "distance": show.MM(RubDistance(a.Belt)),
		})
	}
	return []int{Driver}, text.Phrase("The belt cannot go round the wheels in this order.")
}
