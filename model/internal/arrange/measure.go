package arrange

import (
	"math"
	"slices"

	"pitchline/model/internal/number"
)

// Pulleys counts the toothed wheels.
func (a *Arrangement) Pulleys() (count int) {
	for i := range a.Wheels {
		if a.Wheels[i].Teeth > 0 {
			count++
		}
	}
	return count
}

// SmallestPulley indexes the toothed wheel that turns fastest; of equals, the first.
func (a *Arrangement) SmallestPulley() int {
	smallest := Driver
	for i := range a.Wheels {
		if teeth := a.Wheels[i].Teeth; teeth > 0 && teeth < a.Wheels[smallest].Teeth {
			smallest = i
		}
	}
	return smallest
}

// OtherPulley indexes the second of just two toothed wheels.
func (a *Arrangement) OtherPulley() (wheel int, hasTwo bool) {
	return 1 + slices.IndexFunc(a.Wheels[1:], func(w Wheel) bool { return w.Teeth > 0 }), a.Pulleys() == 2
}

// BendsBackward reports whether any wheel runs on the belt's back.
func (a *Arrangement) BendsBackward() bool {
	for i := range a.Wheels {
		if a.Wheels[i].Side == Back {
			return true
		}
	}
	return false
}

// HasBackIdler reports whether a flat wheel runs on the belt's back.
func (a *Arrangement) HasBackIdler() bool {
	for i := range a.Wheels {
		if a.Wheels[i].Side == Back && a.Wheels[i].Teeth == 0 {
			return true
		}
	}
	return false
}

// LongestSpan is zero when the path is impossible; of equals, the first.
func (a *Arrangement) LongestSpan() Span { return longestOf(a.Spans) }

func longestOf(spans []Span) (longest Span) {
	for i := range spans {
		if number.Exceeds(spans[i].Length, longest.Length) {
			longest = spans[i]
		}
	}
	return longest
}

// SpanShares gives each span's share of a loop's length, counted from the middle of one arc to that of the next.
func (a *Arrangement) SpanShares() []float64 {
	path := a.path
	shares := make([]float64, len(path.Spans))
	for i := range shares {
		next := path.Next(i)
		shares[i] = (path.Spans[i].Length + (path.Wraps[i]*path.Wheels[i].Radius+path.Wraps[next]*path.Wheels[next].Radius)/2) / path.Length
	}
	return shares
}

// Pull is the force on a wheel for a tension of one in both its spans. Its size is 2·sin(wrap/2).
func (a *Arrangement) Pull(wheel int) Point { return a.path.Pull(a.pathIndex(wheel)) }

// RunsAnticlockwise reports whether following the spans in their order turns the driver anticlockwise.
func (a *Arrangement) RunsAnticlockwise() bool { return a.path.Bend(Driver) > 0 }

// Bounds is the box round the pitch circles and the clamps.
func (a *Arrangement) Bounds() (low, high Point) {
	low, high = Point{X: math.Inf(1), Y: math.Inf(1)}, Point{X: math.Inf(-1), Y: math.Inf(-1)}
	include := func(center Point, radius float64) {
		low = Point{X: min(low.X, center.X-radius), Y: min(low.Y, center.Y-radius)}
		high = Point{X: max(high.X, center.X+radius), Y: max(high.Y, center.Y+radius)}
	}
	for i := range a.Wheels {
		include(a.Wheels[i].Center, a.Wheels[i].PitchDiameter/2)
	}
	for _, clamp := range a.Clamps() {
		include(clamp, 0)
	}
	return low, high
}

// Size is the volume in cm³ of that box, as deep as the belt is wide.
func (a *Arrangement) Size(beltWidth float64) number.Number {
	low, high := a.Bounds()
	return number.If(a.PathLength.Known, (high.X-low.X)*(high.Y-low.Y)*beltWidth/1000)
}

// TightestGap finds the two pitch circles that are closest without meeting.
func (a *Arrangement) TightestGap() (gap float64, one, other int) {
	gap = math.Inf(1)
	for i := range min(len(a.Wheels), len(a.path.Wheels)) {
		for j := range i {
			if between := a.path.Clearance(a.pathIndex(i), a.pathIndex(j)); between > number.Rounding && between < gap {
				gap, one, other = between, j, i
			}
		}
	}
	return gap, one, other
}

// Gap is how far a layout's wheel stands off the belt that would run without it, with the direction
// that closes the gap. It is negative for a wheel that presses on the belt, and zero if that is not known.
func (a *Arrangement) Gap(wheel int) (gap float64, toward Point) {
	gap, toward, _ = a.path.Gap(wheel)
	return gap, toward
}

// Outward is the direction, in whole degrees, in which a wheel tightens the belt fastest.
func (a *Arrangement) Outward(wheel int) float64 {
	if !a.PathLength.Known {
		return 0
	}
	push := Point{}.Minus(a.path.Pull(wheel))
	if push.Norm() < 1e-6 {
		_, push = a.Gap(wheel)
	}
	return math.Mod(math.Round(number.Degrees(math.Atan2(push.Y, push.X)))+360, 360)
}

// PlaceAfter is the centre of a new wheel of a pitch radius that presses on the middle of the span that leaves a wheel.
func (a *Arrangement) PlaceAfter(wheel int, radius float64, side Side) Point {
	from, to := a.Wheels[wheel].Center, a.Wheels[a.path.Next(wheel)].Center
	if a.PathLength.Known {
		from, to = a.path.Spans[wheel].From, a.path.Spans[wheel].To
	}
	along := to.Minus(from)
	length := max(along.Norm(), 1)
	out := Point{}.Plus(float64(a.path.Turn)/length, Point{X: along.Y, Y: -along.X})
	offset := max(length/8, radius) - radius
	if side == Back {
		offset = radius - min(length/16, a.Wheels[Driver].PitchDiameter/4)
	}
	return from.Plus(0.5, along).Plus(offset, out)
}
