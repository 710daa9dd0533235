package model

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/units"
)

// Kind is the sort of machine that a belt runs in.
type Kind int

// The kinds of drive.
const (
	PowerDrive Kind = iota // two pulleys, with or without an idler
	Layout                 // any number of wheels at typed coordinates
	LinearAxis             // a carriage clamped to the belt
	Conveyor               // goods that ride on the belt
)

// drives has a line for each kind. All else about a kind stands in its kind_*.go file.
var drives = [...]drive{
	PowerDrive: powerDrive{},
	Layout:     layoutDrive{},
	LinearAxis: axisDrive{},
	Conveyor:   conveyorDrive{},
}

// drive is all that differs between the kinds. Capacity, rules and fixes are common to all.
// Nothing has a default, but a kind may embed what it shares: turningLoad, movingLoad, pulleyLoop.
type drive interface {
	name() word // as it is typed and stored
	title() word
	plainName() word
	purpose() word
	construction() catalog.Construction
	// inputs and jobInputs list what it has of a design's inputs and of a search's own, beside
	// those that no kind lists, which all have.
	inputs() []Key
	jobInputs() []Key
	// hasRatio: the second pulley takes the load off. hasCarriage: the load is fixed to the belt.
	hasRatio() bool
	hasCarriage() bool
	usualFriction() float64

	// arrange checks the kind's own inputs, places the wheels and finds the belt.
	arrange(*Result) error
	// load sets the working force for the belt's width, and explainLoad gives its working.
	load(*Result)
	explainLoad(*Result) []units.Text
	tension(d *Design, beltTeeth int) tensionRule
	// tuningPlace says where the load must be while the belt is tuned, or is "".
	tuningPlace() word

	// suggest fills in what a design lacks, and convert makes one from a drive of another kind.
	suggest(*catalog.Catalog, *catalog.Belt, Design) Design
	convert(*Result) Design
	// exampleJob gives a job the kind's load, and jobOf is the job that a drive does.
	exampleJob(Job) Job
	jobOf(*Result) Job
	checkJob(j *Job, hasLength bool) error

	loading
	arrangement
}

// loading is what follows from the sort of load.
type loading interface {
	movesMass() bool
	// loadField and speedField are the inputs that the load and the speed are given by.
	loadField(*Design) Key
	speedField() Key
	// runningLoads gives the spans' tensions and the greatest shaft loads.
	runningLoads(*Result)
	// lowerLoad offers the drive at a share of its force.
	lowerLoad(r *Result, share float64, try attempt)
}

// arrangement is what follows from the way in which the belt runs.
type arrangement interface {
	hasTypedWheels() bool
	widthMovesWheels() bool
	ignores(Key) bool
	// suits reports whether such a belt can serve, and unsuited says why a {belt} cannot.
	suits(catalog.Construction) bool
	unsuited() word
	// isCut reports whether such a belt is cut from the roll and clamped at its ends.
	isCut(catalog.Construction) bool
	// onPath gives a wheel's place on the belt path.
	onPath(wheel int) int
	// flatIdlers gives the idlers as far as the minimums need them.
	flatIdlers(*Design) []WheelResult
	// withLargeIdlers enlarges those that are too small for a cord, and says so, after another change
	// if there is one. If none is too small, its label is nil.
	withLargeIdlers(d Design, cord *catalog.CordData, change units.Text) (Design, units.Text)
	checkIdlers(*Result)
	flanges(*Result) word
	setup(*Result) []units.Text
	// tensioningTravel is that of the part that tensions the belt, and tensioningWorking its formula.
	tensioningTravel(pretension, length, springRate float64) float64
	tensioningWorking() word
	explainCenter(*Result) []units.Text
	explainCutLength(*Result) []units.Text
	// leastLength bounds the length of the drive's box, from its centres and the sum of two radii.
	leastLength(center, radii float64) float64
}

// unknownDrive stands for a number that is no kind. It can be named, and validate refuses it.
type unknownDrive struct{ powerDrive }

func (unknownDrive) name() word  { return "unknown" }
func (unknownDrive) title() word { return "unknown" }

func (k Kind) drive() drive {
	if k < 0 || int(k) >= len(drives) {
		return unknownDrive{}
	}
	return drives[k]
}

// drive tells an omega drive from the axis that it is to users.
func (d *Design) drive() drive {
	if d.isOmega() {
		return omegaDrive{}
	}
	return d.Kind.drive()
}

func (r *Result) drive() drive { return r.Design.drive() }

// PlainName is short enough for a field, and needs no knowledge of the trade.
func (k Kind) PlainName() units.Text { return k.drive().plainName() }

// Purpose says in a sentence what the kind is for.
func (k Kind) Purpose() units.Text { return k.drive().purpose() }

// Kinds lists the kinds of drive.
func Kinds() []Kind {
	kinds := make([]Kind, len(drives))
	for i := range kinds {
		kinds[i] = Kind(i)
	}
	return kinds
}

func kindNames() (names []word) {
	for _, each := range drives {
		names = append(names, each.name())
	}
	return names
}

// keptToKinds confines each input to the kinds that list it, if any does.
func keptToKinds[T any](list func(drive) []Key, inputs []*Input[T]) []*Input[T] {
	for _, in := range inputs {
		if kinds := slices.DeleteFunc(Kinds(), func(k Kind) bool { return !slices.Contains(list(k.drive()), in.Key) }); len(kinds) > 0 {
			in.kinds = kinds
		}
	}
	return inputs
}

func (k Kind) String() string { return string(k.drive().name()) }

// Title names the kind for a reader, in English.
func (k Kind) Title() string { return string(k.drive().title()) }

// Heading is the kind's Title, to be translated.
func (k Kind) Heading() units.Text { return k.drive().title() }

// MovesMass reports whether the load is a mass on the move, and not a power at a shaft.
func (k Kind) MovesMass() bool { return k.drive().movesMass() }

// Construction is the sort of belt that is made for the kind. Others may suit it too.
func (k Kind) Construction() catalog.Construction { return k.drive().construction() }

// Suits reports whether a belt's construction and its rating can serve in this design.
func (d *Design) Suits(belt *catalog.Belt) bool {
	return d.drive().suits(belt.Construction) && (hasCordLoad(belt) || !d.drive().movesMass())
}

// Uses reports whether an input has a bearing on this design.
func (d *Design) Uses(in *Input[Design]) bool {
	lacksMachine := in.Key == KeyHours && d.Machine == "" && !d.Hours.Known
	return in.AppliesTo(d.Kind) && !d.drive().ignores(in.Key) && !lacksMachine
}

// OfKind makes the design one of that kind, and drops the inputs that the kind does not have.
func (d Design) OfKind(kind Kind) Design {
	if kind.MovesMass() != d.Kind.MovesMass() {
		d.Z2, d.Center, d.BeltTeeth, d.Length, d.Idler, d.StartTorque = 0, Number{}, 0, Number{}, Idler{}, Number{}
	} else if kind != d.Kind {
		d.Friction = Number{} // a guide's is no measure of a slider bed's
	}
	d.Kind = kind
	for _, in := range designInputs {
		if !in.AppliesTo(kind) {
			in.leaveOut(&d)
		}
	}
	if !kind.drive().hasTypedWheels() {
		d.Wheels = nil
	}
	return d
}

// As turns the drive into another kind, and suggests what that kind needs besides. A two-pulley
// drive and a layout keep their pulleys, places and load.
func (r *Result) As(kind Kind) Design {
	if r.Design.Kind == kind {
		return r.Design
	}
	return kind.drive().convert(r)
}
