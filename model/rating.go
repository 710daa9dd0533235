package model

import (
	"pitchline/catalog"
	"pitchline/model/units"
)

// rating is a way in which makers say what a belt's teeth carry.
type rating interface {
	// strength is what follows from a pulley's speed and size, and is false beyond the table.
	strength(rpm float64, teeth int) (float64, bool)
	// toothForce is in N. It never falls as the mesh or the width rises.
	toothForce(strength, teethInMesh, width, beltLength float64) float64
	// bestLength is the belt length in a range that carries most, and lengthSteps those past which
	// the force changes.
	bestLength(shortest, longest float64) float64
	lengthSteps() []catalog.Factor
	// sheetRating is the maker's own formula at the rated pulley, in kW and Nm.
	sheetRating(*Result) (power, torque Number)
	// pretension is in N, for a belt that is tensioned for a force; tensioningForce is that of the drive's load.
	pretension(r *Result, force float64) float64
	tensioningForce(*Result) float64
	// checkReading flags a result that rests on a choice of ours in reading the table.
	checkReading(*Result)

	explainRatedPower(*Result) []units.Text
	explainRatedTorque(*Result) []units.Text
	explainToothForce(*Result) []units.Text
	explainPretension(*Result) []units.Text
	// unlistedWidth says how a {width} that the sheet does not list is rated.
	unlistedWidth() word
}

func ratingOf(belt *catalog.Belt) rating {
	if belt.PowerTable != nil {
		return byPowerTable{belt}
	}
	return byTooth{belt}
}

func (r *Result) rating() rating { return ratingOf(r.Belt) }

// hasCordLoad reports whether the sheet publishes what the cords allow. A power table covers them.
func hasCordLoad(belt *catalog.Belt) bool { return belt.PowerTable == nil }

// ratedLength is the belt's length, or else that of its path.
func (r *Result) ratedLength() float64 { return r.BeltLength.Or(r.PathLength.Value) }
