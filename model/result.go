package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/units"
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

	catalog     *catalog.Catalog
	path        *beltpath.Path // traced even when impossible, as far as that can be done
	faults      []Finding      // of the path, found while arranging
	listedWidth bool
	written     *Design         // as it came, if Design spells it out
	isAssumed   bool            // the design names several belts
	alsoMeant   []*catalog.Belt // those of them that fit as well as Belt
	restShare   float64         // of the driver's force, that no wheel is said to take off
	idlerSlack  Number          // of belt, that a two-pulley drive's idler takes up
}

// Limit names what bounds a drive's capacity.
type Limit string

// The three limits.
const (
	ByTeeth Limit = "teeth"
	ByCords Limit = "cords"
	ByPower Limit = "power"
)

var limitTitles = map[Limit]word{ByTeeth: "teeth", ByCords: "cords", ByPower: "power"}

// Title is the limit's name, to be translated.
func (l Limit) Title() units.Text { return limitTitles[l] }

// Point is a position in mm, with y pointing up.
type Point = beltpath.Point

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

	name       wheelName
	share      float64 // of the driver's force that is rated here; zero for a wheel that is not
	startForce Number  // that the teeth carry when the peak torque comes
	ownShare   float64 // of the driver's force, that it is said to take off
	takesRest  bool    // the force that no wheel is said to take off may leave here
}

// Span is a free run of belt.
type Span struct {
	Name      string
	Length    float64
	Frequency Number // when plucked at the pretension
	// The greatest under the peak force, with the driver turning clockwise and the other way.
	Tension, TensionReversed Number

	Start, End Point // on the pitch line

	from, to wheelName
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
	Message units.Text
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

// TuningSpan is the span to pluck when setting the pretension: the longest one.
// It is zero when the path is impossible.
func (r *Result) TuningSpan() Span {
	var longest Span
	for _, span := range r.Spans {
		if exceeds(span.Length, longest.Length) {
			longest = span
		}
	}
	return longest
}

// MinTeeth is the least number of teeth that a pulley of this drive may have.
func (r *Result) MinTeeth() int {
	if r.bendsBackward() {
		return r.Cord.MinTeethReverse
	}
	return r.Cord.MinTeeth
}

// MinIdler is the least diameter of a flat idler on one side of this belt.
func (r *Result) MinIdler(side Side) float64 { return minIdler(r.Cord, side) }

func minIdler(cord *catalog.CordData, side Side) float64 {
	if side == Back {
		return cord.MinIdlerBack
	}
	return cord.MinIdlerInside
}

func (r *Result) bendsBackward() bool {
	for i := range r.Wheels {
		if r.Wheels[i].Side == Back {
			return true
		}
	}
	return false
}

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
	if !r.hasPair() {
		return 0
	}
	return r.Wheels[drivenWheel].Teeth
}
