package search

import (
	"math"

	"pitchline/model/internal/arrange"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/number"
)

// idlerGeometry is the bare geometry of a pair with its idler, at a fraction of an evaluation's cost.
// The idler's place is its distance from the middle of the centres, square to the slack span and
// outward. The path grows as the idler presses further into the belt, and with the centres unless
// the idler overhangs.
type idlerGeometry struct {
	path                 *beltpath.Path
	small, large, radius float64
}

func (p *pairBounds) idlerGeometry() idlerGeometry {
	idler := p.Idler
	if p.idlerPath == nil {
		p.idlerPath = beltpath.New(make([]beltpath.Wheel, 3), beltpath.Anticlockwise)
	}
	g := idlerGeometry{p.idlerPath, p.small, p.large, idler.Diameter/2 + arrange.FaceDepth(p.Belt, idler.Side)}
	g.path.Wheels[arrange.Driver].Radius, g.path.Wheels[arrange.Driven].Radius = g.small, g.large
	g.path.Wheels[arrange.PairIdler] = beltpath.Wheel{Radius: g.radius, Back: idler.Side == arrange.Back}
	return g
}

// meanRadius is also the distance of both spans from the middle of the centres.
func (g idlerGeometry) meanRadius() float64 { return (g.small + g.large) / 2 }

// outward is the direction in which the idler's place grows.
func (g idlerGeometry) outward(center float64) arrange.Point {
	sine := (g.large - g.small) / center
	return arrange.Point{X: -sine, Y: math.Sqrt(1 - sine*sine)}
}

// overhangs reports whether the idler reaches out past the far side of the small pulley.
func (g idlerGeometry) overhangs(center, place float64) bool {
	return g.radius-place*g.outward(center).X > center/2+g.small
}

// lengthAt leaves the path traced. It reports false where the belt would not close round all three.
func (g idlerGeometry) lengthAt(center, place float64) (float64, bool) {
	g.path.Wheels[arrange.Driven].Center.X = center
	g.path.Wheels[arrange.PairIdler].Center = arrange.Point{X: center / 2}.Plus(place, g.outward(center))
	closes := g.path.Trace() && g.path.Closes()
	return g.path.Length, closes
}

func (g idlerGeometry) needsMoreThan(length, center, place float64) bool {
	needed, closes := g.lengthAt(center, place)
	return closes && length < needed/optimism
}

// onOtherSpan is the place at which the idler is a gap away from the line of the other span.
// Beyond reach either way it would pass that span's end.
func (g idlerGeometry) onOtherSpan(center, gap float64) (place, reach float64) {
	sine := (g.large - g.small) / center
	return (g.radius + gap - g.meanRadius()) / max(1-2*sine*sine, number.Tiny), center / (4 * sine)
}

// nearPulleys gives, for each pulley, the places at which the idler is less than a gap away from it.
func (g idlerGeometry) nearPulleys(center, gap float64) (near [2]struct{ from, to float64 }) {
	offset := g.large - g.small
	for i, pulley := range [...]struct{ radius, abreast float64 }{{g.large, -offset / 2}, {g.small, offset / 2}} {
		apart := pulley.radius + g.radius + gap
		half := math.Sqrt(max(apart*apart-(center*center-offset*offset)/4, 0))
		near[i].from, near[i].to = pulley.abreast-half, pulley.abreast+half
	}
	return near
}

// clearOfPulleys is the first place, from one outward, that keeps a gap to both pulleys.
func (g idlerGeometry) clearOfPulleys(center, place, gap float64) float64 {
	near := g.nearPulleys(center, gap-1e-6)
	for _, i := range [...]int{0, 1, 0} {
		if place > near[i].from && place < near[i].to {
			place = near[i].to
		}
	}
	return place
}
