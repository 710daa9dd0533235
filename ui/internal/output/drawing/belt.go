package drawing

import (
	"math"
	"slices"

	"pitchline/model"
)

// outline is a closed run of lines and arcs, each starting where the last one ends.
type outline []model.Segment

// beltOutlines gives the belt's tooth tips and its back: two loops, or one outline round a belt
// that ends at fixed clamps. An impossible path has none.
func beltOutlines(r *model.Result) []outline {
	track := slices.DeleteFunc(r.Track(), func(s model.Segment) bool { return s.Radius == 0 && s.From == s.To })
	if !r.PathLength.Known || len(track) == 0 {
		return nil
	}
	left := teethSide(r, track)
	toTips, toBack := r.Belt.Faces()
	if len(r.Clamps()) == 0 {
		return []outline{offset(track, left*toTips), offset(track, -left*toBack)}
	}
	track = fromClamp(track)
	tips, back := offset(track, left*toTips), reversed(offset(track, -left*toBack))
	across := func(from, to outline) outline { return outline{{From: from[len(from)-1].To, To: to[0].From}} }
	return []outline{slices.Concat(tips, across(tips, back), back, across(back, tips))}
}

// teethSide is 1 if the teeth are on the left of the track, and -1 if on its right.
func teethSide(r *model.Result, track []model.Segment) float64 {
	for _, arc := range track {
		for _, wheel := range r.Wheels {
			if arc.Radius > 0 && arc.Center == wheel.Center {
				if wheel.Side == model.Back {
					return -math.Copysign(1, arc.Sweep)
				}
				return math.Copysign(1, arc.Sweep)
			}
		}
	}
	return 1
}

// fromClamp starts an open track after its gap.
func fromClamp(track []model.Segment) []model.Segment {
	const joined = 1e-6 // mm
	for i := 1; i < len(track); i++ {
		if track[i].From.Minus(track[i-1].To).Norm() > joined {
			return slices.Concat(track[i:], track[:i])
		}
	}
	return track
}

// offset moves a track so many mm to its left.
func offset(track []model.Segment, left float64) outline {
	moved := make(outline, len(track))
	for i, s := range track {
		if s.Radius == 0 {
			along := s.To.Minus(s.From)
			normal, scale := model.Point{X: -along.Y, Y: along.X}, left/along.Norm()
			moved[i] = model.Segment{From: s.From.Plus(scale, normal), To: s.To.Plus(scale, normal)}
			continue
		}
		radius := max(s.Radius-left*math.Copysign(1, s.Sweep), 0)
		at := func(p model.Point) model.Point { return s.Center.Plus(radius/s.Radius, p.Minus(s.Center)) }
		moved[i] = model.Segment{From: at(s.From), To: at(s.To), Center: s.Center, Radius: radius, Sweep: s.Sweep}
	}
	return moved
}

func reversed(run outline) (back outline) {
	for _, s := range slices.Backward(run) {
		s.From, s.To, s.Sweep = s.To, s.From, -s.Sweep
		back = append(back, s)
	}
	return back
}
