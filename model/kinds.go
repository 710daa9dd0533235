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

var (
	kindNames      = []string{"power", "layout", "linear", "conveyor"}
	kindTitles     = []string{"Two-pulley drive", "Multi-pulley layout", "Linear axis", "Conveyor"}
	twoPulleyKinds = []Kind{PowerDrive, LinearAxis, Conveyor}
	idlerKinds     = []Kind{PowerDrive, Conveyor}
	turningKinds   = []Kind{PowerDrive, Layout}   // the load is a speed with a power or a torque
	movingKinds    = []Kind{LinearAxis, Conveyor} // the load is a mass on the move
)

// Kinds lists the kinds of drive.
func Kinds() []Kind { return []Kind{PowerDrive, Layout, LinearAxis, Conveyor} }

func (k Kind) String() string { return nameOf(kindNames, k) }

// Title names the kind for a reader.
func (k Kind) Title() string { return nameOf(kindTitles, k) }

// MovesMass reports whether the load is a mass on the move, and not a power at a shaft.
func (k Kind) MovesMass() bool { return slices.Contains(movingKinds, k) }

// Construction is the sort of belt that is made for the kind. Others may suit it too.
func (k Kind) Construction() catalog.Construction {
	switch k {
	case LinearAxis:
		return catalog.OpenEnd
	case Conveyor:
		return catalog.Joined
	}
	return catalog.Endless
}

// method is what differs between the kinds. Capacity, rules and fixes are common to all.
type method struct {
	// arrange checks the kind's own inputs, places the wheels and finds the belt.
	arrange func(*Result) error
	// load sets the working force for the belt's width, and explainLoad gives its working.
	load        func(*Result)
	explainLoad func(*Result) []units.Text
	tension     func(d *Design, beltTeeth int) tensionRule
	// runningLoads gives the spans' tensions and the greatest shaft loads.
	runningLoads func(*Result)
}

func (k Kind) method() method {
	switch k {
	case Layout:
		return method{arrangeLayout, loadLayout, explainLayoutForce, layoutTension, stepRoundLoop}
	case LinearAxis:
		return method{arrangeAxis, loadAxis, explainAxisForce, axisTension, loadAlongTravel}
	case Conveyor:
		return method{arrangeConveyor, loadConveyor, explainConveyorForce, conveyorTension, loadAlongTravel}
	}
	return method{arrangePowerDrive, loadAtDriver, explainForceAtDriver, twoPulleyTension, stepRoundLoop}
}

// Suits reports whether a belt's construction can serve in this design.
func (d *Design) Suits(belt *catalog.Belt) bool {
	if belt.Construction == catalog.OpenEnd {
		return d.Kind == LinearAxis
	}
	return !d.Omega.Known
}

// Uses reports whether an input has a bearing on this design.
func (d *Design) Uses(in *Input[Design]) bool {
	return in.AppliesTo(d.Kind) && (in.Key != KeyZ2 || !d.Omega.Known)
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
	if kind != Layout {
		d.Wheels = nil
	}
	return d
}
