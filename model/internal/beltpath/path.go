// Package beltpath traces a taut belt round any number of wheels. Lengths are in mm, angles
// in radians, and y points up. The geometry is exact: tangents and arcs, with no series.
package beltpath

import "math"

// Point is a position or a direction.
type Point struct{ X, Y float64 }

// Plus adds a multiple of a direction.
func (p Point) Plus(scale float64, d Point) Point { return Point{p.X + scale*d.X, p.Y + scale*d.Y} }

// Minus is the vector from q to p.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Dot is the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Norm is the vector's length.
func (p Point) Norm() float64 { return math.Sqrt(p.Dot(p)) }

func (p Point) cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }
func (p Point) left() Point           { return Point{-p.Y, p.X} }

// Wheel is a circle that the pitch line bends round.
type Wheel struct {
	Center Point
	Radius float64
	Back   bool // runs on the belt's back, so the belt bends the other way
	Clamp  bool // a belt end; there is no belt between two clamps
}

// Turn is the way the listed wheels go round the loop.
type Turn float64

// The two ways round.
const (
	Anticlockwise Turn = 1
	Clockwise     Turn = -1
)

// Span is the straight run from one wheel to the next.
type Span struct {
	From, To, Direction Point
	Length              float64
}

// Path is a belt round its wheels. Spans[i] leaves Wheels[i], and Wraps[i] is the angle on it.
// They and Length hold what the last successful Trace found.
type Path struct {
	Wheels []Wheel
	Turn   Turn
	Spans  []Span
	Wraps  []float64
	Length float64
}

// New makes a path that is yet to be traced. It keeps the slice, and Fit moves a wheel in it.
func New(wheels []Wheel, turn Turn) *Path {
	return &Path{Wheels: wheels, Turn: turn, Spans: make([]Span, len(wheels)), Wraps: make([]float64, len(wheels))}
}

// Bend is +1 where the belt turns left round wheel i, and −1 where it turns right.
func (p *Path) Bend(i int) float64 {
	if p.Wheels[i].Back {
		return -float64(p.Turn)
	}
	return float64(p.Turn)
}

// Next is the wheel after wheel i.
func (p *Path) Next(i int) int { return (i + 1) % len(p.Wheels) }

// Previous is the wheel before wheel i, and so the span that arrives at it.
func (p *Path) Previous(i int) int { return (i + len(p.Wheels) - 1) % len(p.Wheels) }

// Trace works out spans, wraps and length. It fails where two neighbours have no common tangent.
func (p *Path) Trace() bool {
	length := 0.0
	for i, from := range p.Wheels {
		j := p.Next(i)
		to := p.Wheels[j]
		if from.Clamp && to.Clamp {
			continue
		}
		// With signed radii s, the line of centres is span·direction + (s₂ − s₁)·left.
		s1, s2 := p.Bend(i)*from.Radius, p.Bend(j)*to.Radius
		centers, offset := to.Center.Minus(from.Center), s2-s1
		squared := centers.Dot(centers)
		if squared <= offset*offset {
			return false
		}
		span := math.Sqrt(squared - offset*offset)
		direction := Point{}.Plus(span/squared, centers).Plus(-offset/squared, centers.left())
		p.Spans[i] = Span{from.Center.Plus(-s1, direction.left()), to.Center.Plus(-s2, direction.left()), direction, span}
		length += span
	}
	for i, wheel := range p.Wheels {
		if wheel.Clamp {
			continue
		}
		in, out := p.Spans[p.Previous(i)].Direction, p.Spans[i].Direction
		wrap := p.Bend(i) * math.Atan2(in.cross(out), in.Dot(out))
		if wrap < -1e-9 {
			wrap += 2 * math.Pi
		}
		p.Wraps[i] = max(wrap, 0)
		length += p.Wraps[i] * wheel.Radius
	}
	p.Length = length
	return true
}

// Pull is the force on wheel i for a belt tension of one. Its size is 2·sin(wrap/2).
func (p *Path) Pull(i int) Point {
	return p.Spans[i].Direction.Minus(p.Spans[p.Previous(i)].Direction)
}

// Closes reports whether the signed wraps add up to one turn, as they do on a real loop.
func (p *Path) Closes() bool {
	sum := 0.0
	for i, wrap := range p.Wraps {
		sum += p.Bend(i) * wrap
	}
	return math.Abs(sum*float64(p.Turn)-2*math.Pi) < 1e-6
}
