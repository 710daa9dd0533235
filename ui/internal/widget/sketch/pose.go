package sketch

import (
	"cmp"
	"math"
	"slices"

	"pitchline/model"
)

// pose is how a drive stands in a sketch: shortened along its x axis, and then turned.
type pose struct {
	angle float64 // radians, anticlockwise
	gaps  []gap
	manner
}

// manner is how a picture differs from a sketch to scale.
type manner struct {
	isPicture bool // no break is drawn, so none hides a load
	look      Look
}

// Look is what a picture shows of a machine that its kind does not tell.
type Look string

// The looks. The empty one is that of the kind.
const (
	Hanging Look = "hanging" // a door or a lift's car in place of a carriage
	Cleats  Look = "cleats"
	Table   Look = "table" // on the driven pulley
)

// gap is a stretch of the x axis that has no wheel in it, and the length that it is drawn at.
type gap struct{ from, to, drawn float64 }

func (g gap) middle() float64 { return (g.from + g.to) / 2 }

func (p pose) place(at model.Point) model.Point {
	x := at.X
	for _, g := range p.gaps {
		x -= (1 - g.drawn/(g.to-g.from)) * (min(max(at.X, g.from), g.to) - g.from)
	}
	return turned(model.Point{X: x, Y: at.Y}, p.angle)
}

func turned(p model.Point, angle float64) model.Point {
	if angle == 0 {
		return p
	}
	sin, cos := math.Sincos(angle)
	return model.Point{X: p.X*cos - p.Y*sin, Y: p.X*sin + p.Y*cos}
}

func (p pose) isSteep() bool { return math.Abs(math.Sin(p.angle)) > math.Sqrt2/2 }

func carriesLoad(r *model.Result) bool { return r.Design.Kind.MovesMass() }

// poseOf stands an axis or a conveyor at its slope, with the driver at the top of a climb. If its
// wheels would be too small, the bare stretches are shortened to what fills the room.
func poseOf(r *model.Result, m manner, scaleOf func(View) float64) pose {
	whole := pose{angle: -r.Design.Incline.Value * math.Pi / 180, manner: m}
	if r.Design.Kind == model.Conveyor {
		whole.angle = math.Pi - whole.angle // the tight span, which carries the goods, is on top
	}
	gaps := gapsOf(r)
	shortened := func(longest float64) pose {
		p := whole
		for _, g := range gaps {
			if g.drawn = longest; g.to-g.from > longest {
				p.gaps = append(p.gaps, g)
			}
		}
		return p
	}
	// Rows are scarcer than columns, so a lift keeps less of its length than a level axis.
	fits := largestDiameter(r) * (1.4 + 1.8*math.Abs(math.Cos(whole.angle)))
	best := scaleOf(shortened(fits).view(r))
	const worthABreak = 0.7
	if scaleOf(whole.view(r)) >= worthABreak*best {
		return whole
	}
	tooLong := Whole(r).size().X
	for range 12 {
		if length := math.Sqrt(fits * tooLong); scaleOf(shortened(length).view(r)) >= 0.999*best {
			fits = length
		} else {
			tooLong = length
		}
	}
	return shortened(fits)
}

func largestDiameter(r *model.Result) (largest float64) {
	for i := range r.Wheels {
		largest = max(largest, r.Wheels[i].PitchDiameter)
	}
	return largest
}

// disc is a wheel, or with no radius a point.
type disc struct {
	center model.Point
	radius float64
}

func discsOf(r *model.Result) (discs []disc) {
	for i := range r.Wheels {
		discs = append(discs, disc{r.Wheels[i].Center, r.Wheels[i].PitchDiameter / 2})
	}
	for _, clamp := range r.Clamps() {
		discs = append(discs, disc{center: clamp})
	}
	return discs
}

func gapsOf(r *model.Result) (gaps []gap) {
	discs := discsOf(r)
	slices.SortFunc(discs, func(a, b disc) int { return cmp.Compare(a.center.X-a.radius, b.center.X-b.radius) })
	reached := discs[0].center.X
	for _, d := range discs {
		if left := d.center.X - d.radius; left > reached {
			gaps = append(gaps, gap{from: reached, to: left})
		}
		reached = max(reached, d.center.X+d.radius)
	}
	return gaps
}

// view is the one that just holds a drive in this pose, with what it carries.
func (p pose) view(r *model.Result) View {
	discs := discsOf(r)
	for i := range discs {
		discs[i].center = p.place(discs[i].center)
	}
	for _, load := range p.loads(r) {
		for _, corner := range load.corners() {
			discs = append(discs, disc{center: corner})
		}
	}
	return around(discs)
}

func around(discs []disc) View {
	v := View{Low: discs[0].center, High: discs[0].center}
	for _, d := range discs {
		v.Low = model.Point{X: min(v.Low.X, d.center.X-d.radius), Y: min(v.Low.Y, d.center.Y-d.radius)}
		v.High = model.Point{X: max(v.High.X, d.center.X+d.radius), Y: max(v.High.Y, d.center.Y+d.radius)}
	}
	return v
}
