package sketch

import (
	"math"
	"slices"

	"pitchline/model"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

// box is a carriage or a piece of goods, as it is posed. It is a sign, and not to scale.
type box struct{ corner, along, up model.Point }

func (b box) corners() [4]model.Point {
	far := b.corner.Plus(1, b.along)
	return [...]model.Point{b.corner, far, far.Plus(1, b.up), b.corner.Plus(1, b.up)}
}

// loads are the carriage of an axis, near its driver, or the goods on a conveyor. An omega drive is
// its own carriage.
func (p pose) loads(r *model.Result) (boxes []box) {
	side, places, length, height := 1.0, []float64{0.25}, 1.0, 0.25
	if r.Design.Kind == model.Conveyor {
		side, places, height = -1, []float64{0.2, 0.5, 0.8}, 0.5
	} else if p.look == Hanging {
		side, places, length, height = -1, []float64{0.4}, 1.8, 1.3
	}
	var span model.Span
	for _, other := range r.Spans {
		if side*(other.Start.Y+other.End.Y) > 0 && other.Length > span.Length {
			span = other
		}
	}
	if !carriesLoad(r) || len(r.Clamps()) > 0 || span.Length == 0 {
		return nil
	}
	if span.Start.X > span.End.X {
		span.Start, span.End = span.End, span.Start
	}
	start, size := p.place(span.Start), largestDiameter(r)
	run := p.place(span.End).Minus(start)
	share := length * min(size/run.Norm(), 0.24)
	up := model.Point{}.Plus(side*height*size/run.Norm(), model.Point{X: -run.Y, Y: run.X})
	if p.look == Cleats { // boxes of no length, on both runs
		down := model.Point{}.Plus(-1, up)
		for _, at := range []float64{0.1, 0.5, 0.9} {
			foot := start.Plus(at, run)
			boxes = append(boxes, box{corner: foot, up: up}, box{corner: foot.Plus(1/height, down), up: down})
		}
		places, up = []float64{0.3, 0.7}, model.Point{}.Plus(0.6, up)
	}
	for _, at := range places {
		isOnBreak := slices.ContainsFunc(p.gaps, func(g gap) bool {
			return math.Abs(p.place(crossing(span.Start, span.End, g.middle())).Minus(start).Norm()/run.Norm()-at) < 0.6*share
		})
		if !isOnBreak || p.isPicture {
			boxes = append(boxes, box{start.Plus(at-share/2, run), model.Point{}.Plus(share, run), up})
		}
	}
	return boxes
}

// crossing is the point of a line that has an x.
func crossing(from, to model.Point, x float64) model.Point {
	return from.Plus((x-from.X)/(to.X-from.X), to.Minus(from))
}

// drawLoads draws goods and what hangs in outline, and a carriage solid.
func (s Sketch) drawLoads() {
	for _, load := range s.pose.loads(s.result) {
		corners := load.corners()
		for i, corner := range corners[1:] {
			s.stroke(line(s.nearestDot(corner), s.nearestDot(corners[(i+2)%4])), canvas.Normal)
		}
		if s.result.Design.Kind == model.Conveyor || s.pose.look == Hanging {
			continue
		}
		steps := math.Ceil(2*load.along.Norm()*s.scale) + 1
		for i := 0.0; i <= steps; i++ {
			foot := load.corner.Plus(i/steps, load.along)
			s.stroke(line(s.nearestDot(foot), s.nearestDot(foot.Plus(1, load.up))), canvas.Normal)
		}
	}
}

// tableOf is a rotary table on the driven pulley, and the parts on it. It is a sign, and not to scale.
func tableOf(r *model.Result) []disc {
	const parts = 4
	hub, radius := r.Wheels[1].Center, r.Wheels[1].PitchDiameter/2
	discs := []disc{{hub, 2.4 * radius}}
	for i := range parts {
		discs = append(discs, disc{hub.Plus(1.7*radius, turned(model.Point{X: 1}, 2*math.Pi*float64(i)/parts)), 0.3 * radius})
	}
	return discs
}

// drawBreaks marks each span where a stretch of it is left out.
func (s Sketch) drawBreaks(spans []drawnSpan) {
	sign := canvas.Plain("//")
	if s.pose.isSteep() {
		sign = map[plaintext.Charset]canvas.Plain{plaintext.Unicode: "≈≈", plaintext.SevenBit: "~~"}[s.area.Theme().Charset]
	}
	for _, g := range s.pose.gaps {
		for _, span := range spans {
			if (span.From.X < g.middle()) == (span.To.X < g.middle()) {
				continue
			}
			from := s.pose.place(span.From)
			share := s.pose.place(crossing(span.From, span.To, g.middle())).Minus(from).Norm() / s.pose.place(span.To).Minus(from).Norm()
			at := s.cellOf(span.dots[int(math.Round(min(share, 1)*float64(len(span.dots)-1)))])
			s.area.Write(at.X, at.Y, canvas.Strong, sign)
		}
	}
}
