package model

import (
	"math"

	"pitchline/model/internal/beltpath"
)

// idlerRig is the bare geometry of a pair with its idler, at a fraction of an evaluation's cost.
// The idler's place is its distance from the middle of the centres, square to the slack span and
// outward. The path grows as the idler presses further into the belt, and with the centres unless
// the idler overhangs.
type idlerRig struct {
	path                 *beltpath.Path
	small, large, radius float64
}

func (p *pairBounds) rig() idlerRig {
	s, idler := p.search, p.search.job.Design.Idler
	if s.rigPath == nil {
		s.rigPath = beltpath.New(make([]beltpath.Wheel, 3), beltpath.Anticlockwise)
	}
	g := idlerRig{s.rigPath, p.small, p.large, idler.Diameter/2 + faceDepth(s.belt, idler.Side)}
	g.path.Wheels[driverWheel].Radius, g.path.Wheels[drivenWheel].Radius = g.small, g.large
	g.path.Wheels[idlerWheel] = beltpath.Wheel{Radius: g.radius, Back: idler.Side == Back}
	return g
}

func (g idlerRig) mean() float64 { return (g.small + g.large) / 2 }

func (g idlerRig) outward(center float64) Point {
	sine := (g.large - g.small) / center
	return Point{X: -sine, Y: math.Sqrt(1 - sine*sine)}
}

// overhangs reports whether the idler reaches out past the far side of the small pulley.
func (g idlerRig) overhangs(center, place float64) bool {
	return g.radius-place*g.outward(center).X > center/2+g.small
}

// lengthAt leaves the path traced. It reports false where the belt would not close round all three.
func (g idlerRig) lengthAt(center, place float64) (float64, bool) {
	g.path.Wheels[drivenWheel].Center.X = center
	g.path.Wheels[idlerWheel].Center = Point{X: center / 2}.Plus(place, g.outward(center))
	closes := g.path.Trace() && g.path.Closes()
	return g.path.Length, closes
}

func (g idlerRig) needsMoreThan(length, center, place float64) bool {
	needed, closes := g.lengthAt(center, place)
	return closes && length < needed/slack
}

// onOtherSpan is the place at which the idler is a gap away from the line of the other span.
// Beyond reach either way it would pass that span's end.
func (g idlerRig) onOtherSpan(center, gap float64) (place, reach float64) {
	sine := (g.large - g.small) / center
	return (g.radius + gap - g.mean()) / max(1-2*sine*sine, tiny), center / (4 * sine)
}

// nearPulleys gives, for each pulley, the places at which the idler is less than a gap away from it.
func (g idlerRig) nearPulleys(center, gap float64) (near [2]struct{ from, to float64 }) {
	offset := g.large - g.small
	for i, pulley := range [...]struct{ radius, abreast float64 }{{g.large, -offset / 2}, {g.small, offset / 2}} {
		apart := pulley.radius + g.radius + gap
		half := math.Sqrt(max(apart*apart-(center*center-offset*offset)/4, 0))
		near[i].from, near[i].to = pulley.abreast-half, pulley.abreast+half
	}
	return near
}

// clearOfPulleys is the first place, from one outward, that keeps a gap to both pulleys.
func (g idlerRig) clearOfPulleys(center, place, gap float64) float64 {
	near := g.nearPulleys(center, gap-1e-6)
	for _, i := range [...]int{0, 1, 0} {
		if place > near[i].from && place < near[i].to {
			place = near[i].to
		}
	}
	return place
}
