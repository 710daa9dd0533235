// Package chart turns results into curves on round axes, for the screen and for paper.
package chart

import (
	"math"
	"strconv"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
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
	Operating // a single point
)

// Series is a line through points, which are in the units of the axes.
type Series struct {
	Name   string
	Role   Role
	Pin    int // counted from 1
	Points []model.Point
}

// Axis runs from zero to a round number.
type Axis struct {
	Label     string
	Max, Step float64
}

// Chart has no series when the drive has nothing to show.
type Chart struct {
	Title  string
	X, Y   Axis
	Series []Series
}

func newAxis(name string, q units.Quantity, system units.System, most float64) Axis {
	most = max(most, 1e-9)
	step := units.RoundStep(most / 6)
	return Axis{name + ", " + q.Symbol(system), math.Ceil(most/step-1e-9) * step, step}
}

// Ticks gives the round values along the axis.
func (a Axis) Ticks() (ticks []float64) {
	for i := range int(math.Round(a.Max/a.Step)) + 1 {
		ticks = append(ticks, float64(i)*a.Step)
	}
	return ticks
}

// Tick words a value of Ticks.
func (a Axis) Tick(value float64) string {
	return strconv.FormatFloat(value, 'f', max(-int(math.Floor(math.Log10(a.Step)+1e-9)), 0), 64)
}

// Of gives the charts of a drive, the most telling first. zoom is the share of the speed range to show.
func Of(r *model.Result, pinned []*model.Result, zoom float64) []Chart {
	if r.Design.Kind.MovesMass() {
		return append(overStroke(r), capacity(r, pinned, zoom, units.Force))
	}
	return []Chart{capacity(r, pinned, zoom, units.Power), capacity(r, pinned, zoom, units.Torque)}
}

func driveName(r *model.Result) string { return report.BeltName(r.Belt) + " " + report.Width(r) }

// capacity plots what a drive carries against its driver's speed, as a power, a torque or a force.
func capacity(r *model.Result, pinned []*model.Result, zoom float64, q units.Quantity) Chart {
	system := r.Design.Units
	name := map[units.Quantity]string{units.Power: "Power", units.Torque: "Torque", units.Force: "Belt force"}[q]
	c := Chart{Title: name + " against speed"}
	if !r.PathLength.Known {
		return c
	}
	rpm := r.Wheels[0].RPM
	c.X = newAxis("Driver speed", units.RPM, system, zoom*max(r.TopRPM(), rpm.Value))
	shown := func(r *model.Result, force, beltSpeed float64) float64 {
		switch q {
		case units.Power:
			force *= beltSpeed / 1000
		case units.Torque:
			force = r.TorqueOf(model.Known(force)).Value
		}
		return q.Shown(force, system)
	}
	line := func(r *model.Result, force func(model.Sample) model.Number) (points []model.Point) {
		for _, sample := range r.CapacityCurve(c.X.Max) {
			if f := force(sample); f.Known {
				points = append(points, model.Point{X: sample.RPM, Y: shown(r, f.Value, sample.BeltSpeed)})
			}
		}
		return points
	}
	carried := func(s model.Sample) model.Number { return model.Known(s.Capacity) }
	var series []Series
	design := shown(r, r.DesignForce().Value, r.BeltSpeed.Value)
	if r.Force.Known {
		series = append(series, Series{Name: "design load " + q.Of(q.Metric(design, system)).In(system), Role: DesignLoad, Points: []model.Point{{Y: design}, {X: c.X.Max, Y: design}}})
	}
	for i, pin := range pinned {
		if pin != r {
			series = append(series, Series{driveName(pin), Pinned, i + 1, line(pin, carried)})
		}
	}
	series = append(series, Series{Name: "capacity, " + driveName(r), Role: Curve, Points: line(r, carried)})
	if r.Force.Known && rpm.Value <= c.X.Max {
		series = append(series, Series{Name: "operating point", Role: Operating, Points: []model.Point{{X: rpm.Value, Y: shown(r, r.Force.Value, r.BeltSpeed.Value)}}})
	}
	c.Y = newAxis(name, q, system, 1.05*highest(series))
	for _, limit := range []Series{
		{Name: "speed limit " + units.RPM.Of(r.TopRPM()).In(system), Role: SpeedLimit, Points: []model.Point{{X: r.TopRPM()}, {X: r.TopRPM(), Y: c.Y.Max}}},
		{Name: "cord limit", Role: CordLimit, Points: line(r, func(s model.Sample) model.Number { return s.ByCords })},
		{Name: "power limit", Role: PowerLimit, Points: line(r, func(s model.Sample) model.Number { return s.ByPower })},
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
