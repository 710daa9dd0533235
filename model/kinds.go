package model

import "pitchline/catalog"

// Kind is the sort of machine that a belt runs in.
type Kind int

// The kinds of drive.
const (
	PowerDrive Kind = iota // two pulleys, with or without an idler
)

var (
	kindNames = []string{"power"}

	twoPulleyKinds = []Kind{PowerDrive}
	idlerKinds     = []Kind{PowerDrive}
	turningKinds   = []Kind{PowerDrive} // the load is a speed with a power or a torque
)

func (k Kind) String() string { return nameOf(kindNames, k) }

// Title names the kind for a reader.
func (k Kind) Title() string { return nameOf([]string{"Two-pulley drive"}, k) }

// method is what differs between the kinds. Capacity, rules and fixes are common to all.
type method struct {
	// arrange checks the kind's own inputs, places the wheels and finds the belt.
	arrange func(*Result) error
	// load sets the working force for the belt's width, and the wheels' shares of it.
	load func(*Result)
	// tension gives the pretension of a span and the force on the cords, as multiples of the peak force.
	tension func(beltTeeth int) (pretension, cords float64)
	// pretensionRule and cordRule put tension into words, with their sources.
	pretensionRule, cordRule string
}

func (k Kind) method() method {
	return method{arrangePowerDrive, loadAtDriver, twoPulleyTension,
		"Fp/3 under 60 belt teeth, Fp/2 up to 150, 2Fp/3 above [Mulco]", "The greater of Fp [Mulco] and Fv + Fp/2 [ours]"}
}

// Suits reports whether a belt's construction can serve in this design.
func (d *Design) Suits(belt *catalog.Belt) bool { return belt.Construction != catalog.OpenEnd }
