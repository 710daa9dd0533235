// Package chart turns results into curves on round axes, for the screen and for paper.
package chart

import (
	"math"
	"strconv"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

// Role is what a series shows. Each face gives it a look that needs no colour.
type Role int

// The roles, in the order of drawing.
const (
	SpeedLimit Role = iota
	CordLimit
	PowerLimit
	DesignLoad
	Pinned
	Curve
	Operating // points with no line between them
)

// Series is a line through points, which are in the units of the axes.
type Series struct {
	Name   text.Text
	Role   Role
	Pin    int // counted from 1
	Points []model.Point
}

// Axis runs from zero, or a round number below it, to a round number, in the design's units whoever prints it.
type Axis struct {
	Label          text.Text
	Min, Max, Step float64
}

// Chart has no series when the drive has nothing to show.
type Chart struct {
	Title  text.Text
	X, Y   Axis
	Series []Series
}

func newAxis(name text.Phrase, q units.Quantity, system units.System, most float64) Axis {
	most = max(most, 1e-9)
	step := units.RoundStep(most / 6)
	return Axis{text.Join(", ", name, text.Func(func(p text.Printer) string {
		return text.Printer{Language: p.Language, System: system}.Say(text.Unit(q))
	})), 0, math.Ceil(most/step-1e-9) * step, step}
}

// Ticks gives the round values along the axis.
func (a Axis) Ticks() (ticks []float64) {
	for i := int(math.Round(a.Min / a.Step)); i <= int(math.Round(a.Max/a.Step)); i++ {
		ticks = append(ticks, float64(i)*a.Step)
	}
	return ticks
}

// Tick is the label for a value of Ticks.
func (a Axis) Tick(value float64) text.Text {
	return text.Number(strconv.FormatFloat(value, 'f', max(-int(math.Floor(math.Log10(a.Step)+1e-9)), 0), 64))
}

// Of gives the charts of a drive, the most telling first. zoom is the share of the speed range to show.
func Of(r *model.Result, pinned []*model.Result, zoom float64) []Chart {
	if r.Design.HasServo() {
		return append(OfMotor(r), OfBelt(r, pinned, zoom)...)
	}
	return append(OfBelt(r, pinned, zoom), OfMotor(r)...)
}

// OfBelt gives those of them that show the belt. There is always one.
func OfBelt(r *model.Result, pinned []*model.Result, zoom float64) []Chart {
	if r.Design.Kind.MovesMass() {
		return append(overStroke(r), capacity(r, pinned, zoom, asForce))
	}
	return []Chart{capacity(r, pinned, zoom, asPower), capacity(r, pinned, zoom, asTorque)}
}

// First is the first chart of a drive, round its operating point. It spares the work of the other.
func First(r *model.Result) Chart {
	if r.Design.Kind.MovesMass() {
		return OfBelt(r, nil, ZoomFor(r))[0]
	}
	return capacity(r, nil, ZoomFor(r), asPower)
}

func driveName(r *model.Result) text.Text {
	return text.Join(" ", wording.BeltName(r.Belt), wording.Width(r))
}

// measure is a way to show a belt force.
type measure struct {
	name, title text.Phrase
	quantity    units.Quantity
	of          func(r *model.Result, at model.Sample, force model.Number) model.Number
}

var (
	asPower = measure{"Power", "Power against speed", units.Power,
		func(_ *model.Result, at model.Sample, force model.Number) model.Number { return at.PowerOf(force) }}
	asTorque = measure{"Torque", "Torque against speed", units.Torque,
		func(r *model.Result, _ model.Sample, force model.Number) model.Number { return r.TorqueOf(force) }}
	asForce = measure{"Belt force", "Belt force against speed", units.Force,
		func(_ *model.Result, _ model.Sample, force model.Number) model.Number { return force }}
)

// capacity plots what a drive carries against its driver's speed.
func capacity(r *model.Result, pinned []*model.Result, zoom float64, m measure) Chart {
	system, q := r.Design.Units, m.quantity
	c := Chart{Title: m.title}
	if !r.PathLength.Known {
		return c
	}
	rpm := r.Wheels[0].RPM
	c.X = newAxis("Driver speed", units.RPM, system, zoom*max(r.TopRPM(), rpm.Value))
	curves := map[*model.Result][]model.Sample{} // a drive's limits share its samples
	line := func(r *model.Result, force func(model.Sample) model.Number) (points []model.Point) {
		if curves[r] == nil {
			curves[r] = r.CapacityCurve(c.X.Max)
		}
		for _, sample := range curves[r] {
			if f := force(sample); f.Known {
				points = append(points, model.Point{X: sample.RPM, Y: q.Shown(m.of(r, sample, f).Value, system)})
			}
		}
		return points
	}
	carried := func(s model.Sample) model.Number { return model.Known(s.Capacity) }
	var series []Series
	load := m.of(r, model.Sample{RPM: rpm.Value, BeltSpeed: r.BeltSpeed.Value}, r.DesignForce()).Value
	y := q.Shown(load, system)
	if r.Force.Known {
		series = append(series, Series{Name: text.New("design load {load}", q.Of(load)), Role: DesignLoad, Points: []model.Point{{Y: y}, {X: c.X.Max, Y: y}}})
	}
	for i, pin := range pinned {
		if pin != r {
			series = append(series, Series{driveName(pin), Pinned, i + 1, line(pin, carried)})
		}
	}
	series = append(series, Series{Name: text.New("capacity, {drive}", driveName(r)), Role: Curve, Points: line(r, carried)})
	if r.Force.Known && rpm.Value <= c.X.Max {
		// It has the service factor in it. Without, a belt that is too weak could show its point under the curve.
		series = append(series, Series{Name: text.New("operating point"), Role: Operating, Points: []model.Point{{X: rpm.Value, Y: y}}})
	}
	c.Y = newAxis(m.name, q, system, 1.05*highest(series))
	for _, limit := range []Series{
		{
			Name: text.New("speed limit {speed}", units.RPM.Of(r.TopRPM())), Role: SpeedLimit,
			Points: []model.Point{{X: r.TopRPM()}, {X: r.TopRPM(), Y: c.Y.Max}},
		},
		{Name: text.New("cord limit"), Role: CordLimit, Points: line(r, func(s model.Sample) model.Number { return s.ByCords })},
		{Name: text.New("power limit"), Role: PowerLimit, Points: line(r, func(s model.Sample) model.Number { return s.ByPower })},
	} {
		if limit.Points = c.inside(limit.Points); len(limit.Points) > 1 {
			c.Series = append(c.Series, limit)
		}
	}
	c.Series = append(c.Series, series...)
	return c
}

func highest(series []Series) (top float64) {
	for _, s := range series {
		for _, p := range s.Points {
			top = max(top, p.Y)
		}
	}
	return top
}

func (c Chart) inside(points []model.Point) (kept []model.Point) {
	for _, p := range points {
		if p.X <= c.X.Max*(1+1e-9) && p.Y <= c.Y.Max {
			kept = append(kept, p)
		}
	}
	return kept
}

// ZoomFor shows the speeds round the operating point, for a chart that cannot be zoomed.
func ZoomFor(r *model.Result) float64 {
	return min(max(2.5*r.Wheels[0].RPM.Value/r.TopRPM(), 0.1), 1)
}
