package chart

import (
	"cmp"
	"math"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

// OfMotor gives the charts at the motor's shaft: the cycle against a servo's limits, and torque and speed over the cycle.
func OfMotor(r *model.Result) (charts []Chart) {
	if !wording.ShowsMotion(&r.Design) {
		return nil
	}
	use, system := r.ServoUse(), r.Design.Units
	phases := r.Cycle()
	if r.Design.HasServo() && use.Peak.Needs.Known {
		charts = append(charts, againstMotor(r, use, phases))
	}
	if phases == nil {
		return charts
	}
	torque, speed := Series{Name: text.New("motor torque"), Role: Curve}, Series{Name: text.New("motor speed"), Role: Curve}
	var end float64
	for _, p := range phases {
		end = p.Start + p.Duration
		y := units.Torque.Shown(p.Torque, system)
		torque.Points = append(torque.Points, model.Point{X: p.Start, Y: y}, model.Point{X: end, Y: y})
		speed.Points = append(speed.Points, model.Point{X: p.Start, Y: p.FromRPM}, model.Point{X: end, Y: p.ToRPM})
	}
	time, torques := newAxis("Time", units.Time, system, end), []Series{torqueLine("RMS {torque}", DesignLoad, use.RMS.Needs.Value, end, system), torque}
	return append(charts,
		Chart{text.New("Torque over the cycle"), time, signedAxis("Torque", units.Torque, system, torques), torques},
		Chart{text.New("Speed over the cycle"), time, signedAxis("Motor speed", units.RPM, system, []Series{speed}), []Series{speed}})
}

func torqueLine(name text.Phrase, role Role, torque, end float64, system units.System) Series {
	y := units.Torque.Shown(torque, system)
	return Series{Name: text.New(name, units.Torque.Of(torque)), Role: role, Points: []model.Point{{Y: y}, {X: end, Y: y}}}
}

// againstMotor has a point for each phase at its greatest speed, without signs. A cycle with no times has only its peak.
func againstMotor(r *model.Result, use model.ServoUse, phases []model.CyclePhase) Chart {
	d, system := &r.Design, r.Design.Units
	at := func(rpm, torque float64) model.Point {
		return model.Point{X: rpm, Y: units.Torque.Shown(math.Abs(torque), system)}
	}
	top, curve := use.Speed.Limit, Series{Name: text.New("motor's curve"), Role: Curve}
	for _, point := range d.ServoCurve {
		curve.Points = append(curve.Points, at(point.RPM, point.Torque))
	}
	fastest := max(top.Value, use.Speed.Needs.Value)
	var series []Series
	if curve.Points != nil {
		fastest = max(fastest, curve.Points[len(curve.Points)-1].X)
		curve.Points = slices.Insert(curve.Points, 0, model.Point{Y: curve.Points[0].Y})
		series = append(series, curve)
	}
	c := Chart{Title: text.New("The cycle against the motor's limits"), X: newAxis("Motor speed", units.RPM, system, 1.05*fastest)}
	end := top.Or(c.X.Max)
	if d.ServoTorque.Known {
		series = append(series, torqueLine("rated {torque}", PowerLimit, d.ServoTorque.Value, end, system),
			torqueLine("RMS {torque}", DesignLoad, use.RMS.Needs.Value, use.Speed.Needs.Value, system))
	}
	if d.ServoPeak.Known {
		series = append(series, torqueLine("motor's peak {torque}", Curve, d.ServoPeak.Value, end, system))
	}
	cycle := Series{Name: text.New("the cycle"), Role: Operating}
	for _, p := range phases {
		cycle.Points = append(cycle.Points, at(p.TopRPM(), p.Torque))
	}
	if phases == nil {
		cycle.Points = []model.Point{at(use.Speed.Needs.Value, model.FigureFor(model.FigureServoPeak).Of(r).Value)}
	}
	slices.SortFunc(cycle.Points, func(a, b model.Point) int { return cmp.Compare(a.Y, b.Y) }) // the name goes beside the last
	series = append(series, cycle)
	c.Y = newAxis("Torque", units.Torque, system, 1.05*highest(series))
	if top.Known {
		c.Series = []Series{{
			Name: text.New("speed limit {speed}", units.RPM.Of(top.Value)), Role: SpeedLimit, Points: []model.Point{{X: top.Value}, {X: top.Value, Y: c.Y.Max}},
		}}
	}
	c.Series = append(c.Series, series...)
	return c
}

// signedAxis reaches as far below zero as the series do.
func signedAxis(name text.Phrase, q units.Quantity, system units.System, series []Series) Axis {
	var lowest float64
	for _, s := range series {
		for _, p := range s.Points {
			lowest = min(lowest, p.Y)
		}
	}
	top := highest(series)
	axis := newAxis(name, q, system, top-lowest)
	axis.Min, axis.Max = math.Floor(1.05*lowest/axis.Step+1e-9)*axis.Step, max(math.Ceil(1.05*top/axis.Step), 1)*axis.Step
	return axis
}
