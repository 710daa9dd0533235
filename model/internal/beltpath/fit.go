package beltpath

import (
	"math"
	"slices"
)

// Fit slides wheel i along a unit direction until the path has the given length, and gives
// the distance moved. On failure the wheel is left where it was.
//
// The length is convex in a wheel's position and its slope is known exactly, so Newton's method
// is quick. A bracket keeps it out of places where there is no belt.
func (p *Path) Fit(i int, direction Point, length float64) (travel float64, ok bool) {
	start := p.Wheels[i].Center
	if !p.Trace() || !p.Closes() {
		return 0, false
	}
	sign := math.Copysign(1, length-p.Length)
	low, high := 0.0, max(length, p.Length)
	tolerance := 1e-12 * high
	for traced := true; high-low > tolerance; {
		next := math.NaN()
		if traced {
			short, slope := sign*(length-p.Length), -sign*p.Pull(i).Dot(direction)
			if math.Abs(short) <= tolerance {
				return travel, true
			}
			if short > 0 && slope > -1e-9 {
				low = travel
			} else {
				high = travel
			}
			if slope > 0 {
				next = travel + short/slope
			}
		} else {
			high = travel
		}
		if !(next > low && next < high) {
			next = (low + high) / 2
		}
		travel = next
		p.Wheels[i].Center = start.Plus(travel, direction)
		traced = p.Trace() && p.Closes()
	}
	p.Wheels[i].Center = start
	p.Trace()
	return 0, false
}

// Without is a new path that leaves out wheel i.
func (p *Path) Without(i int) *Path {
	return New(slices.Delete(slices.Clone(p.Wheels), i, i+1), p.Turn)
}

// Gap gives how far wheel i stands off the span that would run between its neighbours without
// it, and the direction that closes the gap. A negative gap is a wheel that presses on the belt.
func (p *Path) Gap(i int) (gap float64, toward Point, ok bool) {
	pair := New([]Wheel{p.Wheels[p.Previous(i)], p.Wheels[p.Next(i)]}, p.Turn)
	if !pair.Trace() {
		return 0, Point{}, false
	}
	span := pair.Spans[0]
	toward = Point{}.Plus(-p.Bend(i), span.Direction.left())
	return span.From.Minus(p.Wheels[i].Center).Dot(toward) - p.Wheels[i].Radius, toward, true
}
