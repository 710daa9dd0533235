package catalog

import (
	"math"
	"slices"
)

// RatingForm is the way a maker prints the strength of a tooth.
type RatingForm int

// Each form is for one tooth in mesh.
const (
	TorqueAndPower RatingForm = iota // Ncm/cm and W/cm, for each pulley tooth
	ForceOnly                        // N/cm
	PowerOnly                        // W/mm, for each pulley tooth
)

var ratingColumns = [][]string{
	TorqueAndPower: {"rpm", "Ncm/cm", "W/cm"},
	ForceOnly:      {"rpm", "N/cm"},
	PowerOnly:      {"rpm", "W/mm"},
}

// Rating is the table of specific tooth strength against pulley speed. It starts at 0 rpm.
type Rating struct {
	Form RatingForm
	Rows []RatingRow
}

// RatingRow is one row in the printed units. Only the columns of the table's form are set.
type RatingRow struct{ RPM, Torque, Power, Force float64 }

// Columns names the table's columns by their units.
func (r *Rating) Columns() []string { return slices.Clone(ratingColumns[r.Form]) }

// Cells gives a row's figures in the order of Columns.
func (r *Rating) Cells(row RatingRow) []float64 {
	switch r.Form {
	case ForceOnly:
		return []float64{row.RPM, row.Force}
	case PowerOnly:
		return []float64{row.RPM, row.Power}
	default:
		return []float64{row.RPM, row.Torque, row.Power}
	}
}

// Between gives the rows on either side of a speed: the same row twice when it is printed.
// Beyond the table ok is false, as a rating is never extrapolated.
func (r *Rating) Between(rpm float64) (below, above RatingRow, ok bool) {
	const rounding = 1e-9
	low, high := 0, len(r.Rows)-1
	if high < 0 || !(rpm >= 0 && rpm <= r.Rows[high].RPM*(1+rounding)) {
		return below, above, false
	}
	for high-low > 1 {
		if middle := (low + high) / 2; r.Rows[middle].RPM <= rpm {
			low = middle
		} else {
			high = middle
		}
	}
	switch {
	case rpm >= r.Rows[high].RPM:
		low = high
	case rpm == r.Rows[low].RPM:
		high = low
	}
	return r.Rows[low], r.Rows[high], true
}

// At interpolates each column linearly.
func (r *Rating) At(rpm float64) (RatingRow, bool) {
	below, above, ok := r.Between(rpm)
	if !ok || below.RPM == above.RPM {
		return below, ok
	}
	share := (rpm - below.RPM) / (above.RPM - below.RPM)
	return RatingRow{
		RPM:    rpm,
		Torque: below.Torque + share*(above.Torque-below.Torque),
		Power:  below.Power + share*(above.Power-below.Power),
		Force:  below.Force + share*(above.Force-below.Force),
	}, true
}

// ToothStrength is the force in N that one tooth in mesh carries for each mm of width, on a
// pulley turning at rpm. It is the sheet's formula with the pulley's size cancelled out:
// F = 1000·P/v and F = 2000·M/d. Of two printed columns the lower counts (our choice).
func (b *Belt) ToothStrength(rpm float64) (float64, bool) {
	if b.Rating.Form == PowerOnly {
		rpm = max(rpm, b.Rating.Rows[1].RPM) // P/v is 0/0 at standstill
	}
	row, ok := b.Rating.At(rpm)
	if !ok {
		return 0, false
	}
	switch b.Rating.Form {
	case ForceOnly:
		return row.Force / 10, true
	case PowerOnly:
		return row.Power * 60000 / (b.Pitch * rpm), true
	}
	strength := row.Torque * 2 * math.Pi / b.Pitch
	if rpm > 0 {
		strength = min(strength, row.Power*6000/(b.Pitch*rpm))
	}
	return strength, true
}
