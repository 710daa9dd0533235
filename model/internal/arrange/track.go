package arrange

import (
	"math"
	"slices"

	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/number"
)

// Segment is a piece of the pitch line: a straight span, or with a Radius an arc.
type Segment struct {
	From, To, Center Point
	Radius           float64
	Sweep            float64 // radians from From to To; anticlockwise is positive
}

// StartAngle is the direction from an arc's centre to its start, in radians.
func (s Segment) StartAngle() float64 { return math.Atan2(s.From.Y-s.Center.Y, s.From.X-s.Center.X) }

// Track gives the pitch line for a drawing. An impossible path is given as far as it can be
// traced, without the wheels that the belt misses or that overlap.
func (a *Arrangement) Track() []Segment {
	path := a.path
	if !a.PathLength.Known {
		path = a.drawablePath()
	}
	if path == nil {
		return nil
	}
	var track []Segment
	for i, wheel := range path.Wheels {
		span := path.Spans[i]
		if path.Wraps[i] > number.Rounding {
			track = append(track, Segment{path.Spans[path.Previous(i)].To, span.From, wheel.Center, wheel.Radius, path.Bend(i) * path.Wraps[i]})
		}
		if span.Length > 0 {
			track = append(track, Segment{From: span.From, To: span.To})
		}
	}
	return track
}

func (a *Arrangement) drawablePath() *beltpath.Path {
	path := beltpath.New(slices.Clone(a.path.Wheels), a.path.Turn)
	for len(path.Wheels) >= 2 {
		faults, traced := path.Faults(0), path.Trace()
		astray := slices.IndexFunc(faults, func(f beltpath.Fault) bool {
			return f.Kind == beltpath.Missed || f.Kind == beltpath.Overlap && !traced
		})
		if astray < 0 && traced {
			return path
		}
		if astray < 0 {
			break
		}
		path = path.Without(max(faults[astray].A, faults[astray].B))
	}
	return nil
}

// Clamps gives the points where the belt's ends are held, if they stand still.
func (a *Arrangement) Clamps() []Point {
	var clamps []Point
	for _, wheel := range a.path.Wheels {
		if wheel.Clamp {
			clamps = append(clamps, wheel.Center)
		}
	}
	return clamps
}
