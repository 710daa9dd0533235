package model

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/rating"
	"pitchline/model/text"
)

// Result is everything that follows from a design. Forces are for one belt.
type Result struct {
	Design Design
	Belt   *catalog.Belt
	Cord   *catalog.CordData
	Width  catalog.Width

	Wheels []WheelResult // the driver first
	Spans  []Span        // empty when the path is impossible
	// Rated indexes the pulley whose teeth carry least; the headline figures are its figures.
	Rated int

	BeltTeeth                      int // zero when no belt can be named
	BeltLength, PathLength, Center Number
	Travel                         Number // of the idler or tensioner, to make the belt taut

	BeltSpeed, Force, StartForce Number
	ServiceFactor                float64

	Capacity  Number // as a working force
	LimitedBy Limit
	Safety    Number

	Pretension, CordForce Number

	Findings []Finding // failures first

	stages
	demand        *servoDemand // nil for a drive that sizes no motor
	catalog       *catalog.Catalog
	isListedWidth bool
	marking       catalog.Marking // what the design says of its belt
	hasTwoLengths bool            // both of which the design allows
	written       *Design         // as it came, if Design spells it out
	isAssumed     bool            // the design names several belts
	alsoMeant     []*catalog.Belt // those of them that fit as well as Belt
}

// Limit names what bounds a drive's capacity. Its method Title gives the name to be translated.
type Limit = rating.Limit

// The three limits.
const (
	ByTeeth = rating.ByTeeth
	ByCords = rating.ByCords
	ByPower = rating.ByPower
)

// Where the wheels stand in Result.Wheels. Only a two-pulley drive has the last two.
const (
	driverWheel = arrange.Driver
	drivenWheel = arrange.Driven
	idlerWheel  = arrange.PairIdler
)

// Point is a position in mm, with y pointing up.
type Point = arrange.Point

// WheelResult is a pulley or an idler in its place.
type WheelResult struct {
	Name  string
	Field Key // the input that sizes it
	Teeth int // zero for a flat idler
	Side  Side

	Center        Point
	Diameter      float64 // of the metal: over the teeth, or of a flat idler
	PitchDiameter float64

	Wrap, Mesh, TeethInMesh Number // Mesh is neither rounded nor capped
	RPM                     Number
	Force                   Number // put in or taken off
	ToothForce, Safety      Number
	ShaftLoad, ShaftAngle   Number // at rest; anticlockwise from the x axis
	ShaftLoadMax            Number // at rest or under the peak force, turning either way

	Shaft Number               // its diameter, as typed or as the motor has it
	Stock *catalog.StockPulley // nil for an idler, and for a pulley that is made to order

	name arrange.Name
}

// Title is the wheel's Name, to be translated.
func (w WheelResult) Title() text.Text {
	if w.name.Role == 0 {
		return text.Verbatim(w.Name)
	}
	return w.name.Subject()
}

// Object is the wheel's name within a sentence.
func (w WheelResult) Object() text.Text {
	if w.name.Role == 0 {
		return text.Verbatim(w.Name)
	}
	return w.name.Object()
}

// Span is a free run of belt.
type Span struct {
	Name      string
	Length    float64
	Frequency Number // when plucked at the pretension
	// The greatest under the peak force, with the driver turning clockwise and the other way.
	Tension, TensionReversed Number

	Start, End Point // on the pitch line

	from, to arrange.Name
}

// Title is the span's Name, to be translated.
func (s Span) Title() text.Text {
	if s.from.Role == 0 {
		return text.Verbatim(s.Name)
	}
	return arrange.Span{From: s.from, To: s.to}.Title()
}

// Level is how much a finding matters.
type Level int

// The levels, in rising order.
const (
	Pass Level = iota
	Note
	Warn
	Fail
)

func (l Level) String() string { return nameOf([]string{"pass", "note", "warn", "fail"}, l) }

// Finding is a broken rule, or a note on the result.
type Finding struct {
	Rule    Rule
	Level   Level
	Field   Key   // the input to look at first
	Wheels  []int // those involved, as indexes of Result.Wheels
	Message text.Text
}

// Verdict is Pass, Warn or Fail. Notes do not count.
func (r *Result) Verdict() Level {
	if len(r.Findings) == 0 || r.Findings[0].Level == Note {
		return Pass
	}
	return r.Findings[0].Level
}

// LoadChecked reports whether the belt's strength was held against a running load. Without
// that, a Pass says only that the parts fit together.
func (r *Result) LoadChecked() bool { return r.Safety.Known }

// Count is the number of findings at a level.
func (r *Result) Count(level Level) int {
	n := 0
	for _, finding := range r.Findings {
		if finding.Level == level {
			n++
		}
	}
	return n
}

// TuningSpan is the span to pluck when setting the pretension: the longest one, or with a counterweight
// the part of its run that BeforeTuning leaves free. It is zero when the path is impossible.
func (r *Result) TuningSpan() Span {
	if !r.PathLength.Known {
		return Span{}
	}
	span := r.arrangement.TuningSpan()
	whole := r.Spans[slices.IndexFunc(r.Spans, func(s Span) bool { return s.Start == span.Start })]
	whole.Name, whole.to, whole.End, whole.Length = span.English(), span.To, span.End, span.Length
	whole.Frequency = r.tension.Frequency(r.Pretension, span.Length)
	return whole
}

// isAnyMakersLength reports whether a belt is named with no make, in a length that its sheet lacks.
// Someone else may make it.
func (r *Result) isAnyMakersLength() bool {
	return !r.marking.NamesMake && r.Design.BeltTeeth > 0 && !r.Belt.Lengths.Has(r.BeltTeeth)
}

// MinTeeth is the least number of teeth that a pulley of this drive may have.
func (r *Result) MinTeeth() int {
	return max(limit.MinTeeth(r.Cord, r.arrangement.BendsBackward()), limit.MinTeethAt(r.Belt, r.Width.MM))
}

// MinIdler is the least diameter of a flat idler on one side of this belt.
func (r *Result) MinIdler(side Side) float64 { return limit.MinIdler(r.Cord, side) }

func (r *Result) rated() *WheelResult          { return &r.Wheels[r.Rated] }
func (r *Result) smallestPulley() *WheelResult { return &r.Wheels[r.arrangement.SmallestPulley()] }
func (r *Result) pulleys() load.Pulleys        { return load.PulleysOf(r.arrangement, r.load.Shares) }

// Use gives the share of each limit that the load takes up; above 1 the limit is broken.
// Teeth covers running, start-up and a peak.
func (r *Result) Use() (teeth, cords, power Number) {
	limits := r.limits()
	teeth = number.Quotient(r.DesignForce(), limits.Teeth)
	for _, strain := range slices.Concat(r.teeth.In(load.Starting), r.teeth.In(load.Peaking)) {
		if share := number.Quotient(Known(strain.Force), strain.Limit); share.Value > teeth.Value {
			teeth = share
		}
	}
	taken, allowed := r.tension.CordLoad()
	return teeth, number.Quotient(number.If(r.CordForce.Known, taken), allowed), number.Quotient(r.DesignForce(), limits.Power)
}

// Neighbour is another orderable belt on the same pulleys: its Teeth and Length, and the Center that it gives without an idler.
type Neighbour = arrange.Neighbour

// Neighbours gives the next shorter and the next longer orderable belt. Teeth is zero where
// there is none that goes round the pulleys.
func (r *Result) Neighbours() (shorter, longer Neighbour) {
	if r.arrangement.IsCut { // any length can be had
		return shorter, longer
	}
	return r.arrangement.Neighbours()
}

// SnapsToBelt reports whether the centre distance follows from the belt, and is not held as typed.
func (r *Result) SnapsToBelt() bool {
	return r.arrangement.IsPair && len(r.Wheels) == 2 && (!r.arrangement.IsCut || r.Design.BeltTeeth > 0)
}

// Segment is a piece of the pitch line: a straight span From one point To another, or with a Radius
// an arc round a Center. Its Sweep is in radians, and anticlockwise is positive.
type Segment = arrange.Segment

// Track gives the pitch line for a drawing. An impossible path is given as far as it can be
// traced, without the wheels that the belt misses or that overlap.
func (r *Result) Track() []Segment { return r.arrangement.Track() }

// Clamps gives the points where the belt's ends are held, if they stand still.
func (r *Result) Clamps() []Point { return r.arrangement.Clamps() }

// Bounds is the box round the pitch circles.
func (r *Result) Bounds() (low, high Point) { return r.arrangement.Bounds() }

func (r *Result) worst(rule Rule) Level {
	for _, finding := range r.Findings {
		if finding.Rule == rule {
			return finding.Level
		}
	}
	return Pass
}

// DrivenTeeth is the teeth of the driven pulley, or zero for a drive that has no single one.
func (r *Result) DrivenTeeth() int {
	if !r.arrangement.IsPair {
		return 0
	}
	return r.Wheels[drivenWheel].Teeth
}

// PowerOf is the power in kW that a belt force carries in this drive.
func (r *Result) PowerOf(force Number) Number {
	return number.If(force.Known && r.BeltSpeed.Known, formula.Power(force.Value, r.BeltSpeed.Value))
}

// TorqueOf is the torque in Nm that a belt force makes at the driver.
func (r *Result) TorqueOf(force Number) Number {
	return number.If(force.Known, formula.Torque(force.Value, r.Wheels[driverWheel].PitchDiameter))
}

// DesignForce is the working force times the service factor.
func (r *Result) DesignForce() Number { return r.Force.Times(r.ServiceFactor) }
