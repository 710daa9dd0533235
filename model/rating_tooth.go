package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// byTooth rates a belt by what one tooth in mesh carries. Its strength is in N for each mm of width.
type byTooth struct{ *catalog.Belt }

func (b byTooth) strength(rpm float64, _ int) (float64, bool) { return b.ToothStrength(rpm) }
func (byTooth) bestLength(shortest, _ float64) float64        { return shortest }
func (byTooth) lengthSteps() []catalog.Factor                 { return nil }
func (byTooth) checkReading(*Result)                          {}

func (byTooth) toothForce(strength, teethInMesh, width, _ float64) float64 {
	return formula.ToothForce(strength, teethInMesh, width)
}

func (byTooth) tensioningForce(r *Result) float64 { return r.peakForce().Value }

func (byTooth) pretension(r *Result, force float64) float64 {
	return r.tensionRule().Pretension(force, r.Width.Weight, r.BeltSpeed.Value)
}

func (byTooth) unlistedWidth() word {
	return "{width} is not a listed width and is made on request; its cords are rated as the next narrower one."
}

// sheetRating takes each figure from its own column where two are printed, so that both match a
// calculation by hand.
func (b byTooth) sheetRating(r *Result) (power, torque Number) {
	if b.Rating.Form != catalog.TorqueAndPower {
		return r.ratingFromForce()
	}
	wheel := r.rated()
	row, _ := b.Rating.At(wheel.RPM.Value)
	mesh := wheel.TeethInMesh.Value
	return Known(formula.RatedPower(row.Power, mesh, wheel.Teeth, r.Width.MM)), Known(formula.RatedTorque(row.Torque, mesh, wheel.Teeth, r.Width.MM))
}

func (byTooth) explainPretension(r *Result) []units.Text {
	rule, peak, centrifugal := r.tensionRule(), r.peakForce().Value, r.centrifugalForce().Value
	return append(steps(
		say("Peak force Fp = the greater of design force {design_force} N and start-up force {start_force} N", num(r.DesignForce().Value), num(r.StartForce.Value)),
		say("k·Fp + Fc = {k} × {peak} + {centrifugal} = {pretension} N; {rule_for_k}", num(rule.Preload), num(peak), num(centrifugal), num(rule.Preload*peak+centrifugal), rule.preloadRule)),
		r.explainLeastPretension()...)
}

// tableReading shows the rows that the rating was read from, and the value read.
func (r *Result) tableReading() (catalog.RatingRow, []units.Text) {
	rating, rpm := &r.Belt.Rating, r.rated().RPM.Value
	if rating.Form == catalog.PowerOnly {
		rpm = max(rpm, rating.Rows[1].RPM)
	}
	below, above, _ := rating.Between(rpm)
	read, _ := rating.At(rpm)
	if below.RPM == above.RPM {
		return read, steps(say("Table row: {row}", ratingRow(rating.Form, read)))
	}
	return read, steps(
		say("Row below: {row}", ratingRow(rating.Form, below)),
		say("Row above: {row}", ratingRow(rating.Form, above)),
		say("Interpolated: {row}", ratingRow(rating.Form, read)))
}

// ratingRow lists a row's figures with their units.
func ratingRow(form catalog.RatingForm, row catalog.RatingRow) units.Text {
	switch form {
	case catalog.ForceOnly:
		return say("{rpm} rpm, {force} N/cm", num(row.RPM), num(row.Force))
	case catalog.PowerOnly:
		return say("{rpm} rpm, {power} W/mm", num(row.RPM), num(row.Power))
	}
	return say("{rpm} rpm, {torque} Ncm/cm, {power} W/cm", num(row.RPM), num(row.Torque), num(row.Power))
}

func (byTooth) explainRatedPower(r *Result) []units.Text {
	wheel := r.rated()
	power, _ := r.sheetRating()
	if r.Belt.Rating.Form != catalog.TorqueAndPower {
		return r.explainPowerFromForce()
	}
	row, lines := r.tableReading()
	return append(lines, say("P = Pspez·ze·zk·b[cm]/1000 = {specific_power} × {mesh} × {teeth} × {width}/1000 = {power} kW [sheet]",
		num(row.Power), num(wheel.TeethInMesh.Value), count(wheel.Teeth), num(r.Width.MM/10), num(power.Value)))
}

func (byTooth) explainRatedTorque(r *Result) []units.Text {
	wheel := r.rated()
	_, torque := r.sheetRating()
	if r.Belt.Rating.Form != catalog.TorqueAndPower {
		return r.explainTorqueFromForce()
	}
	row, lines := r.tableReading()
	return append(lines, say("M = Mspez·ze·zk·b[cm]/100 = {specific_torque} × {mesh} × {teeth} × {width}/100 = {torque} Nm [sheet]",
		num(row.Torque), num(wheel.TeethInMesh.Value), count(wheel.Teeth), num(r.Width.MM/10), num(torque.Value)))
}

func (byTooth) explainToothForce(r *Result) []units.Text {
	wheel := r.rated()
	row, lines := r.tableReading()
	mesh, force := num(wheel.TeethInMesh.Value), num(wheel.ToothForce.Value)
	switch r.Belt.Rating.Form {
	case catalog.ForceOnly:
		return append(lines, say("F = FUspez·ze·b[cm] = {specific_force} × {mesh} × {width} = {force} N [sheet]", num(row.Force), mesh, num(r.Width.MM/10), force))
	case catalog.PowerOnly:
		return append(lines, say("F = PNspez·ze·b·60000/(t·n) = {specific_power} × {mesh} × {width} × 60000/({pitch} × {rpm}) = {force} N [sheet]",
			num(row.Power), mesh, num(r.Width.MM), num(r.Belt.Pitch), num(row.RPM), force))
	}
	power, torque := r.sheetRating()
	lines = append(lines, say("From the rated torque: 2000·M/dk = 2000 × {torque}/{diameter} = {force} N",
		num(torque.Value), num(wheel.PitchDiameter), num(2000*torque.Value/wheel.PitchDiameter)))
	if r.BeltSpeed.Value == 0 {
		return lines
	}
	return append(lines,
		say("From the rated power: 1000·P/v = 1000 × {power}/{speed} = {force} N", num(power.Value), num(r.BeltSpeed.Value), num(1000*power.Value/r.BeltSpeed.Value)),
		say("The lower counts [ours]: {force} N", force))
}
