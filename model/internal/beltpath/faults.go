package beltpath

import (
	"math"
	"slices"
)

// FaultKind is a way in which a path cannot be a belt.
type FaultKind int

// What A and B of a Fault stand for depends on its kind.
const (
	Overlap  FaultKind = iota // wheels A and B
	Missed                    // wheel A
	Crossing                  // spans A and B
	Through                   // span A and wheel B
	Rubbing                   // span A and the belt on wheel B
	Tangled                   // the loop does not close, for no reason above
)

// Fault is one reason why a path is impossible.
type Fault struct {
	Kind FaultKind
	A, B int
}

// Clearance is the distance between the pitch circles of two wheels.
func (p *Path) Clearance(i, j int) float64 {
	a, b := &p.Wheels[i], &p.Wheels[j]
	return a.Center.Minus(b.Center).Norm() - a.Radius - b.Radius
}

// Faults traces a closed path and lists what makes it impossible. Pitch lines closer than rub touch.
// Faults that only follow from an overlap or a missed wheel are left out.
func (p *Path) Faults(rub float64) []Fault {
	var faults []Fault
	for i := range p.Wheels {
		for j := range i {
			if p.Clearance(i, j) <= 0 {
				faults = append(faults, Fault{Overlap, j, i})
			}
		}
	}
	if faults != nil {
		return faults
	}
	if !p.Trace() {
		return []Fault{{Kind: Tangled}}
	}
	for i := range p.Wheels {
		if p.misses(i) {
			faults = append(faults, Fault{Kind: Missed, A: i})
		}
	}
	missed := faults
	if len(missed) == 1 {
		return missed
	}
	faults = nil
	for i := range p.Spans {
		faults = p.appendSpanFaults(faults, i, rub)
	}
	if missed != nil { // a figure of eight seems to miss all the wheels of one half
		if faults = slices.DeleteFunc(faults, func(f Fault) bool { return f.Kind != Crossing }); len(faults) == 0 {
			return missed
		}
	}
	if faults == nil && !p.Closes() {
		return []Fault{{Kind: Tangled}}
	}
	return faults
}

// misses spots a wheel that the belt could reach only by looping over itself.
func (p *Path) misses(i int) bool {
	if p.Wraps[i] <= math.Pi {
		return false
	}
	toCrossing := p.Wheels[i].Radius * math.Tan(math.Pi-p.Wraps[i]/2)
	return toCrossing < min(p.Spans[i].Length, p.Spans[p.Previous(i)].Length)
}

func (p *Path) appendSpanFaults(faults []Fault, i int, rub float64) []Fault {
	span, next := &p.Spans[i], p.Next(i)
	for j := range p.Wheels {
		wheel := &p.Wheels[j]
		if j == i || j == next {
			continue
		}
		if j < i && p.Next(j) != i && cross(span, &p.Spans[j]) {
			faults = append(faults, Fault{Crossing, j, i})
		}
		toCenter := wheel.Center.Minus(span.From)
		along := toCenter.Dot(span.Direction)
		if along < 0 || along > span.Length {
			continue // the span's ends lie on wheels, which do not overlap this one
		}
		switch gap := math.Abs(span.Direction.cross(toCenter)) - wheel.Radius; {
		case gap < 0:
			faults = append(faults, Fault{Through, i, j})
		case gap < rub:
			faults = append(faults, Fault{Rubbing, i, j})
		}
	}
	return faults
}

func cross(a, b *Span) bool { return straddles(a, b) && straddles(b, a) }

// straddles reports whether the ends of the other span lie on opposite sides of a span's line.
func straddles(line, other *Span) bool {
	const off = 1e-9
	from, to := line.Direction.cross(other.From.Minus(line.From)), line.Direction.cross(other.To.Minus(line.From))
	return from < -off && to > off || to < -off && from > off
}

// IsSoundWithout reports whether the other wheels alone give a possible belt.
func (p *Path) IsSoundWithout(i int, rub float64) bool {
	return len(p.Wheels) > 2 && p.Without(i).Faults(rub) == nil
}

// SpanMet finds a span of a traced path that wheel i touches, or that the belt crosses on its way
// round that wheel.
func (p *Path) SpanMet(i int) (span int, found bool) {
	arriving, leaving, wheel := p.Previous(i), i, p.Wheels[i]
	for j, other := range p.Spans {
		if j == arriving || j == leaving {
			continue
		}
		along := min(max(wheel.Center.Minus(other.From).Dot(other.Direction), 0), other.Length)
		touches := wheel.Center.Minus(other.From.Plus(along, other.Direction)).Norm() < wheel.Radius
		if touches || cross(&other, &p.Spans[arriving]) || cross(&other, &p.Spans[leaving]) {
			return j, true
		}
	}
	return 0, false
}
