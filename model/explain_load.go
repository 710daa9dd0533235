package model

import (
	"pitchline/catalog"
	"pitchline/model/units"
)

// The names that a working gives to cords and duties. What a user types for them stays English.
var (
	cordsInWorking = [...]word{
		catalog.Steel: "steel cords", catalog.Aramid: "aramid cords", catalog.Stainless: "stainless cords",
		catalog.HFE: "hfe cords", catalog.HPL: "hpl cords", catalog.Standard: "standard cords",
	}
	dutyInWorking = [...]word{"steady", "light", "medium", "heavy"}
)

func explainRatedPower(r *Result) []units.Text  { return r.rating().explainRatedPower(r) }
func explainRatedTorque(r *Result) []units.Text { return r.rating().explainRatedTorque(r) }
func explainToothForce(r *Result) []units.Text  { return r.rating().explainToothForce(r) }

func (r *Result) explainPowerFromForce() []units.Text {
	power, _ := r.sheetRating()
	return steps(say("P = tooth force·v/1000 = {tooth_force} × {speed}/1000 = {power} kW", num(r.rated().ToothForce.Value), num(r.BeltSpeed.Value), num(power.Value)))
}

func (r *Result) explainTorqueFromForce() []units.Text {
	_, torque := r.sheetRating()
	return steps(say("M = tooth force·dk/2000 = {tooth_force} × {diameter}/2000 = {torque} Nm", num(r.rated().ToothForce.Value), num(r.rated().PitchDiameter), num(torque.Value)))
}

func explainAllowable(r *Result) []units.Text {
	if !r.listedWidth {
		return steps(say("{allowable} N: the sheet's figure for the next narrower width [ours]", num(r.Width.Allowable)))
	}
	return steps(say("{allowable} N for {width} with {cords} [sheet]", num(r.Width.Allowable), r.widthNamed(r.Width.MM), cordsInWorking[r.Cord.Cord]))
}

func explainCapacity(r *Result) []units.Text {
	teeth, cords, power := r.capacities()
	lines := steps(say("Teeth: {capacity} N", num(teeth.Value)), word("Cords: no allowable load is published; the power table covers them"))
	if cords.Known {
		lines[1] = r.explainCordCapacity(cords.Value)
	}
	if share := r.rated().share; share != 1 {
		lines[0] = say("Teeth of {wheel}, which takes {share} of the force: {tooth_force}/{share} = {capacity} N",
			r.rated().Object(), num(share), num(r.rated().ToothForce.Value), num(teeth.Value))
	}
	if power.Known {
		lines = append(lines, say("Power limit: 1000 × {power} kW [sheet]/{speed} m/s = {force} N", num(r.Belt.Limits.Power), num(r.BeltSpeed.Value), num(power.Value)))
	}
	return append(lines, say("The least counts: {capacity} N, limited by {limit}", num(r.Capacity.Value), r.LimitedBy.Title()))
}

func explainCapacityPower(r *Result) []units.Text {
	return steps(say("Capacity·v/1000 = {capacity} × {speed}/1000 = {power} kW", num(r.Capacity.Value), num(r.BeltSpeed.Value), num(r.PowerOf(r.Capacity).Value)))
}

func explainCapacityTorque(r *Result) []units.Text {
	return steps(say("Capacity·d1/2000 = {capacity} × {diameter}/2000 = {torque} Nm at the driver",
		num(r.Capacity.Value), num(r.Wheels[driverWheel].PitchDiameter), num(r.TorqueOf(r.Capacity).Value)))
}

func explainBeltSpeed(r *Result) []units.Text {
	driver := &r.Wheels[driverWheel]
	return steps(say("v = z1·t·n/60000 = {teeth} × {pitch} × {rpm}/60000 = {speed} m/s", count(driver.Teeth), num(r.Belt.Pitch), num(driver.RPM.Value), num(r.BeltSpeed.Value)))
}

func explainOutRPM(r *Result) []units.Text {
	driver, driven := &r.Wheels[driverWheel], &r.Wheels[drivenWheel]
	return steps(say("n2 = n1·z1/z2 = {rpm} × {driver_teeth}/{driven_teeth} = {out_rpm} rpm", num(driver.RPM.Value), count(driver.Teeth), count(driven.Teeth), num(driven.RPM.Value)))
}

func explainForce(r *Result) []units.Text { return r.drive().explainLoad(r) }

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
	if machine := r.Design.MachineInUse(); machine != nil {
		hours := r.Design.Hours.Or(usualHours)
		return steps(
			say("{factor} for {hours} hours a day in {machines} [GB/T 11362]", num(machine.Factor(hours)), num(hours), machine.Examples),
			say("Add 0.1, 0.2, 0.3 or 0.4 from a speed-up of 1.25, 1.75, 2.5 or 3.5, and 0.1 for a back idler: {service_factor}", num(r.ServiceFactor)))
	}
	return steps(say("Duty ({duty}) × speed-up = {duty_factor} × {speed_up} = {service_factor} [ours]",
		dutyInWorking[r.Design.Duty], num(r.Design.Duty.factor()), num(r.speedUp()), num(r.ServiceFactor)))
}

func explainStartForce(r *Result) []units.Text {
	lines := steps(say("2000·M/d1 = 2000 × {torque}/{diameter} = {start_force} N, with no service factor [Mulco]",
		num(r.TorqueOf(r.StartForce).Value), num(r.Wheels[driverWheel].PitchDiameter), num(r.StartForce.Value)))
	if motor := r.Design.Motor.Typical(); motor != nil && !r.Design.StartTorque.Known {
		lines = append(lines, say("M is {ratio} times the rated torque, which is typical of such a motor [Motive]", num(motor.PeakRatio)))
	}
	switch limit := r.startLimit(); {
	case limit.Known && r.Design.Kind.MovesMass():
		lines = append(lines, say("It can come at top speed, in an emergency stop [ours]. There the teeth carry {force} N.", num(limit.Value)))
	case limit.Known:
		lines = append(lines, say("At 0 rpm the teeth carry {force} N.", num(limit.Value)))
	}
	return lines
}

func explainSafety(r *Result) []units.Text {
	return steps(say("Capacity/Fu = {capacity}/{force} = {safety}; it must reach the service factor, {service_factor}",
		num(r.Capacity.Value), num(r.Force.Value), num(r.Safety.Value), num(r.ServiceFactor)))
}
