package model

import (
	"strings"

	"pitchline/catalog"
	"pitchline/model/units"
)

// tableReading shows the rows that the rating was read from, and the value read.
func (r *Result) tableReading() (catalog.RatingRow, []units.Text) {
	rating, rpm := &r.Belt.Rating, r.rated().RPM.Value
	if rating.Form == catalog.PowerOnly {
		rpm = max(rpm, rating.Rows[1].RPM)
	}
	line := func(title string, row catalog.RatingRow) units.Text {
		var cells []string
		for i, cell := range rating.Cells(row) {
			cells = append(cells, num(cell).In(units.Metric)+" "+rating.Columns()[i])
		}
		return word(title + strings.Join(cells, ", "))
	}
	below, above, _ := rating.Between(rpm)
	read, _ := rating.At(rpm)
	if below.RPM == above.RPM {
		return read, steps(line("Table row: ", read))
	}
	return read, steps(line("Row below: ", below), line("Row above: ", above), line("Interpolated: ", read))
}

func explainRatedPower(r *Result) []units.Text {
	wheel := r.rated()
	power, _ := r.sheetRating()
	if r.Belt.Rating.Form != catalog.TorqueAndPower {
		return steps(say("P = tooth force·v/1000 = {tooth_force} × {speed}/1000 = {power} kW", num(wheel.ToothForce.Value), num(r.BeltSpeed.Value), num(power.Value)))
	}
	row, lines := r.tableReading()
	return append(lines, say("P = Pspez·ze·zk·b[cm]/1000 = {power} × {mesh} × {teeth} × {width}/1000 = {power2} kW [sheet]",
		num(row.Power), num(wheel.TeethInMesh.Value), count(wheel.Teeth), num(r.Width.MM/10), num(power.Value)))
}

func explainRatedTorque(r *Result) []units.Text {
	wheel := r.rated()
	_, torque := r.sheetRating()
	if r.Belt.Rating.Form != catalog.TorqueAndPower {
		return steps(say("M = tooth force·dk/2000 = {tooth_force} × {diameter}/2000 = {torque} Nm", num(wheel.ToothForce.Value), num(wheel.PitchDiameter), num(torque.Value)))
	}
	row, lines := r.tableReading()
	return append(lines, say("M = Mspez·ze·zk·b[cm]/100 = {torque} × {mesh} × {teeth} × {width}/100 = {torque2} Nm [sheet]",
		num(row.Torque), num(wheel.TeethInMesh.Value), count(wheel.Teeth), num(r.Width.MM/10), num(torque.Value)))
}

func explainToothForce(r *Result) []units.Text {
	wheel := r.rated()
	row, lines := r.tableReading()
	mesh, force := num(wheel.TeethInMesh.Value), num(wheel.ToothForce.Value)
	switch r.Belt.Rating.Form {
	case catalog.ForceOnly:
		return append(lines, say("F = FUspez·ze·b[cm] = {force} × {mesh} × {width} = {force2} N [sheet]", num(row.Force), mesh, num(r.Width.MM/10), force))
	case catalog.PowerOnly:
		return append(lines, say("F = PNspez·ze·b·60000/(t·n) = {power} × {mesh} × {width} × 60000/({pitch} × {rpm}) = {force} N [sheet]",
			num(row.Power), mesh, num(r.Width.MM), num(r.Belt.Pitch), num(row.RPM), force))
	}
	power, torque := r.sheetRating()
	lines = append(lines, say("From the rated torque: 2000·M/dk = 2000 × {torque}/{diameter} = {torque2} N",
		num(torque.Value), num(wheel.PitchDiameter), num(2000*torque.Value/wheel.PitchDiameter)))
	if r.BeltSpeed.Value == 0 {
		return lines
	}
	return append(lines,
		say("From the rated power: 1000·P/v = 1000 × {power}/{speed} = {power2} N", num(power.Value), num(r.BeltSpeed.Value), num(1000*power.Value/r.BeltSpeed.Value)),
		say("The lower counts [ours]: {force} N", force))
}

func explainAllowable(r *Result) []units.Text {
	if !r.listedWidth {
		return steps(say("{allowable} N: the sheet's figure for the next narrower width [ours]", num(r.Width.Allowable)))
	}
	return steps(say("{allowable} N for {width} with {cord} cords [sheet]", num(r.Width.Allowable), typedMM(r.Width.MM), word(r.Cord.Cord.String())))
}

func explainCapacity(r *Result) []units.Text {
	teeth, cords, power := r.capacities()
	lines := steps(
		say("Teeth: {teeth} N", num(teeth.Value)),
		r.explainCordCapacity(cords.Value))
	if share := r.rated().share; share != 1 {
		lines[0] = say("Teeth of {wheel}, which takes {share} of the force: {tooth_force}/{share2} = {teeth} N", r.object(r.Rated), num(share), num(r.rated().ToothForce.Value), num(share), num(teeth.Value))
	}
	if power.Known {
		lines = append(lines, say("Power limit: 1000 × {power} kW [sheet]/{speed} m/s = {power2} N", num(r.Belt.Limits.Power), num(r.BeltSpeed.Value), num(power.Value)))
	}
	return append(lines, say("The least counts: {capacity} N, limited by {limited_by}", num(r.Capacity.Value), word(r.LimitedBy)))
}

func explainCapacityPower(r *Result) []units.Text {
	return steps(say("Capacity·v/1000 = {capacity} × {speed}/1000 = {power_of} kW", num(r.Capacity.Value), num(r.BeltSpeed.Value), num(r.PowerOf(r.Capacity).Value)))
}

func explainCapacityTorque(r *Result) []units.Text {
	return steps(say("Capacity·d1/2000 = {capacity} × {diameter}/2000 = {torque_of} Nm at the driver",
		num(r.Capacity.Value), num(r.Wheels[driverWheel].PitchDiameter), num(r.TorqueOf(r.Capacity).Value)))
}

func explainBeltSpeed(r *Result) []units.Text {
	driver := &r.Wheels[driverWheel]
	return steps(say("v = z1·t·n/60000 = {teeth} × {pitch} × {rpm}/60000 = {speed} m/s", count(driver.Teeth), num(r.Belt.Pitch), num(driver.RPM.Value), num(r.BeltSpeed.Value)))
}

func explainForce(r *Result) []units.Text { return r.Design.Kind.method().explainLoad(r) }

func explainForceAtDriver(r *Result) []units.Text {
	return steps(say("Fu = {force_working}", r.forceWorking(&r.Wheels[driverWheel], r.Design.Power, r.Design.Torque)))
}

func (r *Result) forceWorking(wheel *WheelResult, power, torque Number) units.Text {
	force := num(r.forceOf(wheel, power, torque).Value)
	if power.Known {
		return say("1000·P/v = 1000 × {power}/{speed} = {force} N", num(power.Value), num(r.BeltSpeed.Value), force)
	}
	return say("2000·M/d = 2000 × {torque}/{diameter} = {force} N", num(torque.Value), num(wheel.PitchDiameter), force)
}

func explainServiceFactor(r *Result) []units.Text {
	if r.Design.ServiceFactor.Known {
		return steps(say("{service_factor}, as typed", num(r.ServiceFactor)))
	}
	return steps(say("Duty ({duty}) × speed-up = {factor} × {speed_up} = {service_factor} [ours]", word(r.Design.Duty.String()), num(r.Design.Duty.factor()), num(r.speedUp()), num(r.ServiceFactor)))
}

func explainStartForce(r *Result) []units.Text {
	lines := steps(say("2000·M/d1 = 2000 × {torque_of}/{diameter} = {start_force} N, with no service factor [Mulco]",
		num(r.TorqueOf(r.StartForce).Value), num(r.Wheels[driverWheel].PitchDiameter), num(r.StartForce.Value)))
	switch limit := r.startLimit(); {
	case limit.Known && r.Design.Kind.MovesMass():
		lines = append(lines, say("It can come at top speed, in an emergency stop [ours]. There the teeth carry {limit} N.", num(limit.Value)))
	case limit.Known:
		lines = append(lines, say("At 0 rpm the teeth carry {limit} N.", num(limit.Value)))
	}
	return lines
}

func explainSafety(r *Result) []units.Text {
	return steps(say("Capacity/Fu = {capacity}/{force} = {safety}; it must reach the service factor, {service_factor}",
		num(r.Capacity.Value), num(r.Force.Value), num(r.Safety.Value), num(r.ServiceFactor)))
}
