package model

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"pitchline/model/units"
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
type Order int

// The orders. Ties go to a drive without warnings, then to the smaller one.
const (
	BySize Order = iota
	ByWidth
	BySafety
	ByRatio
	Recommended // what a buyer would pick; the commands and the designer start from it
)

// Supply is where a drive's parts may come from.
type Supply int

// The two choices.
const (
	AnyParts Supply = iota
	StockOnly
)

// The inputs that only a job has.
const (
	KeyRatio          Key = "ratio"
	KeyOutRPM         Key = "out_rpm"
	KeyRatioTolerance Key = "ratio_tolerance"
	KeyMaxDiameter    Key = "max_diameter"
	KeyMaxWidth       Key = "max_width"
	KeyMaxTeeth       Key = "max_teeth"
	KeyMaker          Key = "maker"
	KeySort           Key = "sort"
	KeyStock          Key = "stock"
)

const (
	usualTolerance = 2 // percent
	mostTolerance  = 100
	usualMaxTeeth  = 120
	mostStockTeeth = 220
	centerLeeway   = 0.05
)

var jobInputs = keptToKinds(drive.jobInputs, slices.Concat(
	ofDesign(KeyKind, KeyMotor, KeyPower, KeyTorque, KeyRPM, KeyMass, KeyStroke, KeyMoveTime, KeySpeed, KeyAccel, KeyIncline, KeyCounterweight, KeyFriction, KeyForce),
	[]*Input[Job]{
		numberInput(KeyRatio, "Ratio", "driven teeth over driving teeth; 3 turns the output at a third", units.Plain, bounds{0.001, 1000},
			func(j *Job) *Number { return &j.Ratio }).replaces(func(j *Job) *Number { return &j.OutRPM }).alsoAsQuotient(),
		numberInput(KeyOutRPM, "Driven speed", "speed of the driven pulley, rpm, in place of a ratio", units.RPM, positive(1e6),
			func(j *Job) *Number { return &j.OutRPM }).replaces(func(j *Job) *Number { return &j.Ratio }),
		centerRangeInput(),
		numberInput(KeyRatioTolerance, "Ratio leeway", "how far the ratio may be off, in percent; 2 if left out", units.Percent, bounds{0, mostTolerance},
			func(j *Job) *Number { return &j.RatioTolerance }),
	},
	ofDesign(KeyOmega, KeyBelts, KeyHeldMass, KeyHeldFriction, KeyWheelMass, KeyMachine, KeyHours, KeyDuty, KeyServiceFactor, KeyStartTorque, KeyShaft1, KeyShaft2, KeyTemperature, KeyIdler, KeyCord),
	[]*Input[Job]{
		numberInput(KeyMaxDiameter, "Largest pulley", "largest pitch diameter of a pulley, mm", units.Length, distanceBounds, func(j *Job) *Number { return &j.MaxDiameter }),
		numberInput(KeyMaxWidth, "Widest belt", "widest belt, mm", units.Length, distanceBounds, func(j *Job) *Number { return &j.MaxWidth }),
		countInput(KeyMaxTeeth, "Most teeth", "most teeth on a pulley; 120 if left out, and 220 with stock only", teethBounds, func(j *Job) *int { return &j.MaxTeeth }),
		textInput(KeyMaker, "Maker", "only this maker's belts", CodedForm, 100, func(j *Job) *string { return &j.Maker }),
		choiceInput(KeySort, "Sort", "what makes a drive the best, if not the recommended order", []word{"size", "width", "safety", "ratio", "recommended"},
			func(j *Job) *Order { return &j.Sort }),
		choiceInput(KeyStock, "Stock", "whether every part must be from stock", []word{"any", "only"}, func(j *Job) *Supply { return &j.Supply }),
	},
	ofDesign(KeyBelt, KeyWidth, KeyLength, KeyZ1, KeyZ2, KeyUnits),
))

// JobInputs lists the inputs of a search.
func JobInputs() []*Input[Job] { return slices.Clone(jobInputs) }

// narrowing is the help of those inputs of a design that only narrow a search.
var narrowing = map[Key]word{
	KeyBelt: "search only this belt", KeyWidth: "search only this width", KeyLength: "search only this belt length",
	KeyZ1: "search only this driving pulley", KeyZ2: "search only this driven pulley",
}

// ofDesign makes inputs of a design serve for the design within a job.
func ofDesign(keys ...Key) []*Input[Job] {
	return lifted(func(j *Job) *Design { return &j.Design }, narrowing, keys...)
}

// alsoAsQuotient lets a number be written as 3:1.
func (in *Input[T]) alsoAsQuotient() *Input[T] {
	in.read = func(target *T, text string, system units.System) error {
		above, below, isQuotient := strings.Cut(text, ":")
		value, err := units.Parse(above, in.Quantity, system)
		if err == nil && isQuotient {
			var divisor float64
			divisor, err = positive(1e6).parse(below, in.Quantity, system)
			value /= divisor
		}
		if err == nil {
			err = in.bounds.check(value, in.Quantity, system)
		}
		if err == nil {
			in.store(target, Known(value))
		}
		return err
	}
	return in
}

// Apply reads settings from one source, as Design.Apply does.
func (j *Job) Apply(settings []Setting) error { return applyTo(j, jobInputs, settings) }

// JobOf is the job that a drive does, for finding other drives that do it too.
func JobOf(r *Result) Job { return r.drive().jobOf(r) }

// jobBetweenCenters frees the belt and the pulleys, and keeps the load, the centres and the ratio.
func (r *Result) jobBetweenCenters() Job {
	d := r.Design
	d.Belt, d.Cord, d.Width, d.Z1, d.Z2, d.Center, d.BeltTeeth = "", 0, Number{}, 0, 0, Number{}, 0
	d.Tension = Number{} // a manual's figure is for the belt that it names
	job := Job{Design: d, CenterLow: r.Design.Center}
	if !job.CenterLow.Known && r.Center.Known {
		job.CenterLow = Known(math.Ceil(r.Center.Value))
	}
	if ratio := r.ratio(); ratio.Known {
		job.Ratio = Known(math.Round(ratio.Value*1e4) / 1e4)
	}
	return job
}

// OfKind makes it an example job of another kind, within the same conditions and limits.
func (j Job) OfKind(kind Kind) Job {
	was := j.Design.Kind
	if j.Design = j.Design.OfKind(kind); was == kind {
		return j
	}
	j.Ratio, j.OutRPM, j.RatioTolerance, j.CenterHigh = Number{}, Number{}, Number{}, Number{}
	return kind.drive().exampleJob(j)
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
		return tiny, min(j.Design.Length.Value, mostApartMM)
	case !j.CenterLow.Known:
		return tiny, mostApartMM
	}
	return j.CenterLow.Value * (1 - centerLeeway), min(j.CenterLow.Value*(1+centerLeeway), mostApartMM)
}

func (j *Job) ratio() float64 {
	switch d := &j.Design; {
	case j.OutRPM.Known:
		return d.turning().rpm.Value / j.OutRPM.Value
	case !j.Ratio.Known && d.Z1 > 0 && d.Z2 > 0:
		return float64(d.Z2) / float64(d.Z1)
	}
	return j.Ratio.Or(1)
}

// ratioError is in percent.
func (j *Job) ratioError(z1, z2 int) float64 {
	return math.Abs(float64(z2)/float64(z1)/j.ratio()-1) * 100
}

// checkInputs is the part of checkJob that is the same for every kind.
func (j *Job) checkInputs(needsNoCenters bool) error {
	d := &j.Design
	if err := cmp.Or(validate(designInputs, d, d.Kind), validate(jobInputs, j, d.Kind), d.checkParts()); err != nil {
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
