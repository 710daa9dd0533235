package sketch

import (
	"image"
	"math"

	"pitchline/model"
	"pitchline/ui/internal/widget/canvas"
)

// drawnSpan is a straight piece of the belt, with its dots.
type drawnSpan struct {
	model.Segment
	dots []image.Point
}

// drawBelt runs each span from the last dot on one wheel to the first on the next, so that
// rounding never opens the line.
func (s Sketch) drawBelt() (spans []drawnSpan) {
	style := canvas.Accent
	if !s.result.PathLength.Known {
		style = canvas.Bad
	}
	track := s.result.Track()
	onWheel := map[model.Point]image.Point{}
	for _, segment := range track {
		if segment.Radius > 0 {
			dots := s.ringOf(segment.Center, segment.Radius).arc(segment.StartAngle()+s.pose.angle, segment.Sweep)
			onWheel[segment.From], onWheel[segment.To] = dots[0], dots[len(dots)-1]
			s.strokeBelt(dots, style)
		}
	}
	end := func(p model.Point) image.Point {
		if dot, is := onWheel[p]; is {
			return dot
		}
		return s.nearestDot(s.pose.place(p))
	}
	for i, segment := range track {
		if segment.Radius == 0 {
			spans = append(spans, drawnSpan{segment, line(end(segment.From), end(segment.To))})
			s.strokeBelt(spans[len(spans)-1].dots, style)
		}
		// The belt may pass from wheel to wheel, or by a wheel, with no piece of its own.
		if next := track[(i+1)%len(track)]; len(s.result.Clamps()) == 0 {
			s.strokeBelt(line(end(segment.To), end(next.From)), style)
		}
	}
	return spans
}

// isBold reports whether there are dots enough for a belt that is heavier than the wheels.
func isBold(dots canvas.Dots) bool { return dots.Across > 1 && dots.H >= 36 }

func (s Sketch) strokeBelt(dots []image.Point, style canvas.Style) {
	s.stroke(dots, style)
	if !isBold(s.dots) {
		return
	}
	for _, dot := range dots {
		s.stroke([]image.Point{{dot.X + 1, dot.Y}, {dot.X - 1, dot.Y}, {dot.X, dot.Y + 1}, {dot.X, dot.Y - 1}}, style)
	}
}

func (s Sketch) drawClamps() {
	for _, clamp := range s.result.Clamps() {
		at := s.cell(clamp)
		s.area.Put(at.X, at.Y, canvas.Strong, '#')
	}
}

// mark leaves out the span's ends, where the wheels and clamps are.
func (s Sketch) mark(marked model.Span, spans []drawnSpan) {
	if marked.Length == 0 || len(spans) == 0 {
		return
	}
	middle := marked.Start.Plus(0.5, marked.End.Minus(marked.Start))
	var dots []image.Point
	least := math.Inf(1)
	for _, span := range spans {
		if off := span.From.Plus(0.5, span.To.Minus(span.From)).Minus(middle).Norm(); off < least {
			dots, least = span.dots, off
		}
	}
	for _, dot := range dots[len(dots)/10 : len(dots)-len(dots)/10] {
		at := s.cellOf(dot)
		s.area.Put(at.X, at.Y, canvas.Caution, '*')
		if isBold(s.dots) && !s.pose.isSteep() { // else the belt's edges are left as scraps
			for _, edge := range []image.Point{s.cellOf(dot.Add(image.Pt(0, -1))), s.cellOf(dot.Add(image.Pt(0, 1)))} {
				s.area.Put(edge.X, edge.Y, canvas.Caution, '*')
			}
		}
		if s.pose.isSteep() { // an upright span has few cells, and one star in each is easily missed
			s.area.Put(at.X-1, at.Y, canvas.Caution, '*')
		}
	}
}
