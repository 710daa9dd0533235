package model

import (
	"cmp"
	"math"

	"pitchline/model/internal/number"
	"pitchline/model/internal/search"
)

// Job is what a drive must do, and the room that it has.
type Job struct {
	// Design gives the load and its conditions. A belt, a width or a tooth count in it narrows the search.
	Design Design

	Ratio, OutRPM, RatioTolerance Number // z2/z1 or the driven speed; percent
	CenterLow, CenterHigh         Number // CenterLow alone stands for ±5 %, and neither for what suits the pulleys
	MaxDiameter, MaxWidth         Number // pitch diameter of a pulley; belt width
	MaxTeeth                      int
	Maker                         string
	Sort                          Order
	Supply                        Supply
}

// Order is what makes one drive better than another.
type Order = search.Sort

// The orders. Ties go to a drive without warnings, then to the smaller one.
const (
	BySize      = search.BySize
	ByWidth     = search.ByWidth
	BySafety    = search.BySafety
	ByRatio     = search.ByRatio
	Recommended = search.Recommended // what a buyer would pick; the commands and the designer start from it
)

// Supply is where a drive's parts may come from.
type Supply int

// The two choices.
const (
	AnyParts Supply = iota
	StockOnly
)

const (
	usualTolerance = 2 // percent
	mostTolerance  = 100
	usualMaxTeeth  = 120
	mostStockTeeth = 220
	centerLeeway   = 0.05
)

// Apply reads settings from one source, as Design.Apply does.
func (j *Job) Apply(settings []Setting) error { return applyTo(j, jobInputs, settings) }

// JobOf is the job that a drive does, for finding other drives that do it too. It frees the belt and
// the pulleys, and keeps the load, the centres and the ratio. Of a layout it is the job of the driver and
// the next pulley, as only a pair can be searched for.
func JobOf(r *Result) Job {
	if r.arrangement.IsLayout() {
		pair, err := Evaluate(r.catalog, r.asPair())
		if err != nil {
			return Job{Design: r.Design}.OfKind(PowerDrive)
		}
		r = pair
	}
	d := r.Design
	d.Belt, d.Cord, d.Width, d.Z1, d.Z2, d.Center, d.BeltTeeth = "", 0, Number{}, 0, 0, Number{}, 0
	d.Tension = Number{} // a manual's figure is for the belt that it names
	job := Job{Design: d, CenterLow: r.Design.Center}
	if !job.CenterLow.Known && r.Center.Known {
		job.CenterLow = Known(math.Ceil(r.Center.Value))
	}
	if exact := ratio(r); exact.Known {
		job.Ratio = Known(math.Round(exact.Value*1e4) / 1e4)
	}
	return job
}

// OfKind makes it an example job of another kind, within the same conditions and limits. A mass on
// the move keeps its load.
func (j Job) OfKind(kind Kind) Job {
	was, d := j.Design.Kind, &j.Design
	*d = d.OfKind(kind)
	if was == kind {
		return j
	}
	j.Ratio, j.OutRPM, j.RatioTolerance, j.CenterHigh = Number{}, Number{}, Number{}, Number{}
	if example := kind.kind().example; kind.MovesMass() {
		j.CenterLow, d.Friction, d.Mass = example.Center, example.Friction, cmp.Or(d.Mass, example.Mass)
		d.takeMotionFrom(example)
		return j
	}
	d.RPM, d.Power, d.Torque, d.Motor = Known(1450), Known(1), Number{}, Motor{}
	j.Ratio, j.CenterLow, j.CenterHigh = Known(2), Known(150), Known(300)
	return j
}

// check refuses a job that cannot be searched. hasLength says that it names a belt's length.
func (j *Job) check(hasLength bool) error {
	d, rpm := &j.Design, j.Design.turning().RPM
	switch {
	case d.kind().hasTypedWheels:
		return refuse(KeyKind, "a layout is not searched for; use power, linear or conveyor")
	case d.Kind.MovesMass():
		return cmp.Or(j.checkInputs(hasLength || d.stroke().Known), checkMoving(d))
	}
	switch err := j.checkInputs(true); { // the pulleys' size gives a range of centres
	case err != nil:
		return err
	case !j.Ratio.Known && !j.OutRPM.Known && (d.Z1 == 0 || d.Z2 == 0):
		return refuse(KeyRatio, "is missing; give z2/z1, such as 3, or out_rpm, or both pulleys")
	case j.OutRPM.Known && !rpm.Known:
		return refuse(KeyRPM, "is missing; give the driver's speed")
	case j.OutRPM.Known && rpm.Value == 0:
		return refuse(KeyOutRPM, "gives no ratio at 0 rpm; give a ratio")
	}
	return checkTurning(d)
}

// mostTeeth shuts out no stock pulley of a job that asks for stock, unless a limit is typed.
func (j *Job) mostTeeth() int {
	if j.Supply == StockOnly {
		return cmp.Or(j.MaxTeeth, mostStockTeeth)
	}
	return cmp.Or(j.MaxTeeth, usualMaxTeeth)
}

func (j *Job) centerRange() (low, high float64) {
	switch {
	case j.CenterHigh.Known:
		return j.CenterLow.Value, j.CenterHigh.Value
	case !j.CenterLow.Known && j.Design.Length.Known: // the belt sets them
		return number.Tiny, min(j.Design.Length.Value, mostApartMM)
	case !j.CenterLow.Known:
		return number.Tiny, mostApartMM
	}
	return j.CenterLow.Value * (1 - centerLeeway), min(j.CenterLow.Value*(1+centerLeeway), mostApartMM)
}

func (j *Job) ratio() float64 {
	switch d := &j.Design; {
	case j.OutRPM.Known:
		return d.turning().RPM.Value / j.OutRPM.Value
	case !j.Ratio.Known && d.Z1 > 0 && d.Z2 > 0:
		return float64(d.Z2) / float64(d.Z1)
	}
	return j.Ratio.Or(1)
}

// checkInputs is the part of check that is the same for every kind.
func (j *Job) checkInputs(needsNoCenters bool) error {
	d := &j.Design
	if err := cmp.Or(validate(designInputs, d, d.Kind), validate(jobInputs, j, d.Kind), d.checkParts(), d.checkCycle()); err != nil {
		return err
	}
	if d.Tension.Known {
		return refuse(KeyTension, "belongs to one belt, so a search cannot take it; leave it out")
	}
	if low, high := j.centerRange(); !j.CenterLow.Known && !needsNoCenters || !(low > 0 && low <= high && high <= mostApartMM) {
		return refuse(KeyCenter, "is missing; give the centre distance in mm, or a range such as 200..260")
	}
	return nil
}
