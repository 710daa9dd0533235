package sketch

import (
	"cmp"
	"image"
	"math"
	"slices"
)

const fullTurn = 2 * math.Pi

// ring is a circle fitted to the grid of dots, so that it mirrors both ways and has flat sides.
type ring struct {
	corner image.Point // top left
	size   int         // dots across
}

// ringAt is never larger than the circle, and so stays in a picture that holds the circle.
func ringAt(x, y, radius float64) ring {
	across := math.Floor(2*radius + 1e-6)
	return ring{nearest(x-across/2, y-across/2), int(across) + 1}
}

// nearest rounds a tie the same way whatever a turn has added to it, so that level spans stay level.
func nearest(x, y float64) image.Point {
	const half = 0.5 - 1e-6
	return image.Pt(int(math.Floor(x+half)), int(math.Floor(y+half)))
}

func (r ring) center() (x, y float64) {
	half := float64(r.size-1) / 2
	return float64(r.corner.X) + half, float64(r.corner.Y) + half
}

// dots are those at the edge of the disc, in no order.
func (r ring) dots() (dots []image.Point) {
	// margin is the number of dots in a row that lie to the left of the disc.
	margin := func(row int) int {
		if row < 0 || row >= r.size {
			return r.size
		}
		radius := float64(r.size) / 2
		rise := float64(row) + 0.5 - radius
		return int(math.Ceil(radius - 0.5 - math.Sqrt(radius*radius-rise*rise)))
	}
	for y := range r.size {
		first := margin(y)
		last := min(max(margin(y-1)-1, margin(y+1)-1, first), (r.size-1)/2)
		for x := first; x <= last; x++ {
			dots = append(dots, r.corner.Add(image.Pt(x, y)), r.corner.Add(image.Pt(r.size-1-x, y)))
		}
	}
	return dots
}

// arc gives in order the dots from the one nearest a direction, through a sweep. Both are in
// radians, anticlockwise. It has at least one dot.
func (r ring) arc(start, sweep float64) []image.Point {
	type passed struct {
		dot   image.Point
		after float64
	}
	x, y := r.center()
	tolerance := 1.5 / float64(r.size) // a little over half the angle between two dots
	var all []passed
	for _, dot := range r.dots() {
		turn := (math.Atan2(y-float64(dot.Y), float64(dot.X)-x) - start) * math.Copysign(1, sweep)
		all = append(all, passed{dot, math.Mod(math.Mod(turn+tolerance, fullTurn)+fullTurn, fullTurn)})
	}
	slices.SortFunc(all, func(a, b passed) int { return cmp.Compare(a.after, b.after) })
	dots := []image.Point{all[0].dot}
	for _, next := range all[1:] {
		if next.after <= math.Abs(sweep)+2*tolerance {
			dots = append(dots, line(dots[len(dots)-1], next.dot)[1:]...)
		}
	}
	return dots
}

// line gives the dots from one to another, each touching the last.
func line(from, to image.Point) []image.Point {
	run := to.Sub(from)
	steps := max(run.X, -run.X, run.Y, -run.Y)
	dots := append(make([]image.Point, 0, steps+1), from)
	for i := 1; i <= steps; i++ {
		share := float64(i) / float64(steps)
		dots = append(dots, from.Add(nearest(share*float64(run.X), share*float64(run.Y))))
	}
	return dots
}
