package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// The names that a working gives to cords and duties. What a user types for them stays English.
var (
	cordsInWorking = [...]text.Phrase{
		catalog.Steel: "steel cords", catalog.Aramid: "aramid cords", catalog.Stainless: "stainless cords",
		catalog.HFE: "hfe cords", catalog.HPL: "hpl cords", catalog.Standard: "standard cords",
	}
	dutyInWorking = [...]text.Phrase{"steady", "light", "medium", "heavy"}
)

func ratedPower(r *Result) Number {
	power, _ := r.teeth.Scheme.PowerAndTorque(r.teeth.Pulley)
	return number.If(r.teeth.Capacity.Known, power)
}

func ratedTorque(r *Result) Number {
	_, torque := r.teeth.Scheme.PowerAndTorque(r.teeth.Pulley)
	return number.If(r.teeth.Capacity.Known, torque)
}

func explainRatedPower(r *Result) []text.Text  { return r.teeth.Scheme.PowerWorking(r.teeth.Pulley) }
func explainRatedTorque(r *Result) []text.Text { return r.teeth.Scheme.TorqueWorking(r.teeth.Pulley) }

func explainToothForce(r *Result) []text.Text {
	return r.teeth.Scheme.ToothForceWorking(r.teeth.Pulley)
}

func explainAllowable(r *Result) []text.Text {
	if !r.isListedWidth {
		return steps(text.New("{allowable} N: the sheet's figure for the next narrower width [ours]", show.Num(r.Width.Allowable)))
	}
	return steps(text.New("{allowable} N for {width} with {cords} [sheet]", text.Terms{
		"allowable": show.Num(r.Width.Allowable), "width": widthShown(r.Belt, r.Width.MM), "cords": cordsInWorking[r.Cord.Cord],
	}))
}

func explainCapacity(r *Result) []text.Text {
	limits := r.limits()
	lines := steps(text.New("Teeth: {capacity} N", show.Num(limits.Teeth.Value)), r.tension.CordCapacityWorking())
	if share := r.load.Shares[r.Rated].Passed; share != 1 {
		lines[0] = text.New("Teeth of {wheel}, which takes {share} of the force: {tooth_force}/{share} = {capacity} N", text.Terms{
			"wheel": r.rated().Object(), "share": show.Num(share), "tooth_force": show.Num(r.rated().ToothForce.Value),
			"capacity": show.Num(limits.Teeth.Value),
		})
	}
	if limits.Power.Known {
		lines = append(lines, text.New("Power limit: 1000 × {power} kW [sheet]/{speed} m/s = {force} N", text.Terms{
			"power": show.Num(r.Belt.Limits.Power), "speed": show.Num(r.BeltSpeed.Value), "force": show.Num(limits.Power.Value),
		}))
	}
	return append(lines, text.New("The least counts: {capacity} N, limited by {limit}", text.Terms{
		"capacity": show.Num(r.Capacity.Value), "limit": r.LimitedBy.Title(),
	}))
}

func explainCapacityPower(r *Result) []text.Text {
	return steps(text.New("Capacity·v/1000 = {capacity} × {speed}/1000 = {power} kW", text.Terms{
		"capacity": show.Num(r.Capacity.Value), "speed": show.Num(r.BeltSpeed.Value), "power": show.Num(r.PowerOf(r.Capacity).Value),
	}))
}

func explainCapacityTorque(r *Result) []text.Text {
	return steps(text.New("Capacity·d1/2000 = {capacity} × {diameter}/2000 = {torque} Nm at the driver", text.Terms{
		"capacity": show.Num(r.Capacity.Value), "diameter": show.Num(r.Wheels[driverWheel].PitchDiameter),
		"torque": show.Num(r.TorqueOf(r.Capacity).Value),
	}))
}

func explainBeltSpeed(r *Result) []text.Text {
	driver := &r.Wheels[driverWheel]
	return steps(text.New("v = z1·t·n/60000 = {teeth} × {pitch} × {rpm}/60000 = {speed} m/s", text.Terms{
		"teeth": text.Count(driver.Teeth), "pitch": show.Num(r.Belt.Pitch), "rpm": show.Num(driver.RPM.Value), "speed": show.Num(r.BeltSpeed.Value),
	}))
}

// outRPM is the speed of the driven pulley of a drive with a ratio.
func outRPM(r *Result) Number {
	if !r.Design.kind().hasRatio() {
		return Number{}
	}
	return r.Wheels[drivenWheel].RPM
}

func explainOutRPM(r *Result) []text.Text {
	driver, driven := &r.Wheels[driverWheel], &r.Wheels[drivenWheel]
	return steps(text.New("n2 = n1·z1/z2 = {rpm} × {driver_teeth}/{driven_teeth} = {out_rpm} rpm", text.Terms{
		"rpm": show.Num(driver.RPM.Value), "driver_teeth": text.Count(driver.Teeth), "driven_teeth": text.Count(driven.Teeth),
		"out_rpm": show.Num(driven.RPM.Value),
	}))
}

func explainForce(r *Result) []text.Text {
	d := &r.Design
	return append(d.explainMove(), d.kind().demand(d).Working(r.arrangement, r.Width)...)
}

func explainServiceFactor(r *Result) (lines []text.Text) {
	d, pulleys := &r.Design, r.pulleys()
	service := d.service()
	asked := show.Num(service.Asked(pulleys))
	switch machine := d.MachineInUse(); {
	case d.ServiceFactor.Known:
		lines = steps(text.New("{service_factor}, as typed", asked))
	case machine != nil:
		lines = steps(
			text.New("{factor} for {hours} hours a day in {machines} [GB/T 11362]", text.Terms{
				"factor": show.Num(service.Machine.Value), "hours": show.Num(d.Hours.Or(usualHours)), "machines": machine.Examples,
			}),
			text.New("Add 0.1, 0.2, 0.3 or 0.4 from a speed-up of 1.25, 1.75, 2.5 or 3.5, and 0.1 for a back idler: {service_factor}", asked))
	default:
		lines = steps(text.New("Duty ({duty}) × speed-up = {duty_factor} × {speed_up} = {service_factor} [ours]", text.Terms{
			"duty": dutyInWorking[d.Duty], "duty_factor": show.Num(service.Duty),
			"speed_up": show.Num(formula.SpeedUp(pulleys.Driver, pulleys.Smallest)), "service_factor": asked,
		}))
	}
	if service.Factor(pulleys) > service.Asked(pulleys) {
		lines = append(lines, text.New("Raised to the least that the maker gives for such a drive: {service_factor} [sheet]",
			show.Num(service.Factor(pulleys))))
	}
	if r.ServiceFactor > service.Factor(pulleys) {
		lines = append(lines, text.New("With frequent starts, at least the start-up over the running torque: {service_factor} [OMEGA]",
			show.Num(r.ServiceFactor)))
	}
	return lines
}

func explainStartForce(r *Result) []text.Text {
	lines := steps(text.New("2000·M/d1 = 2000 × {torque}/{diameter} = {start_force} N, with no service factor [Mulco]", text.Terms{
		"torque": show.Num(r.TorqueOf(r.StartForce).Value), "diameter": show.Num(r.Wheels[driverWheel].PitchDiameter),
		"start_force": show.Num(r.StartForce.Value),
	}))
	if motor := r.Design.MotorInUse(); motor != nil && !r.Design.StartTorque.Known {
		lines = append(lines, text.New("M is {ratio} times the rated torque, which is typical of such a motor [Motive]", show.Num(motor.PeakRatio)))
	}
	switch carried := r.teeth.LeastIn(load.Starting); {
	case r.load.Cases[load.Starting].IsCovered:
		lines = append(lines, text.Phrase("The service factor covers a rare start, so the motor's typical start-up force does not count [OMEGA]"))
	case carried.Known && r.Design.Kind.MovesMass():
		lines = append(lines, text.New("It can come at top speed, in an emergency stop [ours]. There the teeth carry {force} N.", show.Num(carried.Value)))
	case carried.Known:
		lines = append(lines, text.New("At 0 rpm the teeth carry {force} N.", show.Num(carried.Value)))
	}
	return lines
}

func peakForce(r *Result) Number { return r.load.Cases[load.Peaking].Force }

func explainPeakForce(r *Result) []text.Text {
	lines := steps(text.New("2000·M/d1 = 2000 × {torque}/{diameter} = {force} N in each belt, with no service factor [ours]", text.Terms{
		"torque": show.Num(r.TorqueOf(peakForce(r)).Value), "diameter": show.Num(r.Wheels[driverWheel].PitchDiameter), "force": show.Num(peakForce(r).Value),
	}))
	if carried := r.teeth.LeastIn(load.Peaking); carried.Known {
		lines = append(lines, text.New("At running speed the teeth carry {force} N.", show.Num(carried.Value)))
	}
	return lines
}

func explainSafety(r *Result) []text.Text {
	return steps(text.New("Capacity/Fu = {capacity}/{force} = {safety}; it must reach the service factor, {service_factor}", text.Terms{
		"capacity": show.Num(r.Capacity.Value), "force": show.Num(r.Force.Value), "safety": show.Num(r.Safety.Value),
		"service_factor": show.Num(r.ServiceFactor),
	}))
}

func explainCentrifugal(r *Result) []text.Text {
	return steps(text.New("Fc = m′·v² = {weight} kg/m × ({speed} m/s)² = {centrifugal} N", text.Terms{
		"weight": show.Num(r.Width.Weight), "speed": show.Num(r.BeltSpeed.Value), "centrifugal": show.Num(r.tension.Centrifugal.Value),
	}))
}

func explainCordForce(r *Result) []text.Text { return r.tension.CordForceWorking() }

func (d *Design) explainMove() (lines []text.Text) {
	if !d.Stroke.Known {
		return nil
	}
	stroke, time := show.Num(d.Stroke.Value/1000), show.Num(d.MoveTime.Value)
	if d.hasMove() && d.RampTime.Known {
		return steps(text.New("v = s/(T − ta) = {stroke}/({time} − {ramp}) and acc = v/ta, unless they are typed: {speed} m/s and {accel} m/s²", text.Terms{
			"stroke": stroke, "time": time, "ramp": show.Num(d.RampTime.Value), "speed": show.Num(d.speed().Value), "accel": show.Num(d.accel().Value),
		}))
	}
	if d.hasMove() && !d.Speed.Known {
		lines = append(lines, text.New(
			"A third of the time each to speed up, run and brake [ours]: v = 1.5·s/T = 1.5 × {stroke}/{time} = {speed} m/s", text.Terms{
				"stroke": stroke, "time": time, "speed": show.Num(d.speed().Value),
			}))
	}
	if d.hasMove() && !d.Accel.Known {
		lines = append(lines, text.New("acc = 4.5·s/T² = 4.5 × {stroke}/{time}² = {accel} m/s² [ours]", text.Terms{
			"stroke": stroke, "time": time, "accel": show.Num(d.accel().Value),
		}))
	}
	return lines
}

// ofMotor passes on a figure of a drive whose motor follows from the load.
func ofMotor(r *Result, n Number) Number {
	return number.If(n.Known && r.Design.Kind.MovesMass(), n.Value)
}

func motorRPM(r *Result) Number      { return ofMotor(r, r.Wheels[driverWheel].RPM) }
func motorTorque(r *Result) Number   { return ofMotor(r, r.TorqueOf(r.Force).Times(r.Design.belts())) }
func motorPower(r *Result) Number    { return ofMotor(r, r.PowerOf(r.Force).Times(r.Design.belts())) }
func travelPerTurn(r *Result) Number { return ofMotor(r, Known(r.arrangement.LengthOf(r.Design.Z1))) }

// inertia is what the driver's shaft feels, in kg·m².
func inertia(r *Result) Number {
	moving := r.Design.moving()
	return number.If(moving.MovedMass() > 0, formula.Inertia(moving.InertMass(r.arrangement, r.Width), r.Wheels[driverWheel].PitchDiameter))
}

func breakingSafety(r *Result) Number {
	return ofMotor(r, number.Quotient(number.NonZero(r.Width.Breaking), r.CordForce))
}

func explainMotorRPM(r *Result) []text.Text {
	return steps(text.New("n = 60000·v/(z1·t) = 60000 × {speed}/({teeth} × {pitch}) = {rpm} rpm, at the driver's shaft", text.Terms{
		"speed": show.Num(r.BeltSpeed.Value), "teeth": text.Count(r.Design.Z1), "pitch": show.Num(r.Belt.Pitch), "rpm": show.Num(motorRPM(r).Value),
	}))
}

func explainMotorTorque(r *Result) []text.Text {
	return steps(text.New(
		"M = belts·Fu·d1/2000 = {belts} × {force} × {diameter}/2000 = {torque} Nm, without the motor's own inertia or a gear's losses", text.Terms{
			"belts": show.Num(r.Design.belts()), "force": show.Num(r.Force.Value), "diameter": show.Num(r.Wheels[driverWheel].PitchDiameter),
			"torque": show.Num(motorTorque(r).Value),
		}))
}

func explainMotorPower(r *Result) []text.Text {
	return steps(text.New("P = belts·Fu·v/1000 = {belts} × {force} × {speed}/1000 = {power} kW", text.Terms{
		"belts": show.Num(r.Design.belts()), "force": show.Num(r.Force.Value), "speed": show.Num(r.BeltSpeed.Value),
		"power": show.Num(motorPower(r).Value),
	}))
}

func explainInertia(r *Result) []text.Text {
	d := &r.Design
	return steps(text.New(
		"J = (moved mass + belts·(belt + wheels/2))·(d1/2)² = ({moved_mass} + {belts} × ({belt_mass} + {wheel_mass}/2)) × ({radius} m)² = {inertia} kg·m², without the motor's own", text.Terms{
			"moved_mass": show.Num(d.moving().MovedMass()), "belts": show.Num(d.belts()), "belt_mass": show.Num(beltMass(r).Value),
			"wheel_mass": show.Num(d.moving().MassOfWheels(r.arrangement, r.Width)), "radius": show.Num(r.Wheels[driverWheel].PitchDiameter / 2000),
			"inertia": show.Num(inertia(r).Value),
		}))
}

func explainTravelPerTurn(r *Result) []text.Text {
	return steps(text.New("z1·t = {teeth} × {pitch} = {travel} mm", text.Terms{
		"teeth": text.Count(r.Design.Z1), "pitch": show.Num(r.Belt.Pitch), "travel": show.Num(travelPerTurn(r).Value),
	}))
}

func explainBreakingSafety(r *Result) []text.Text {
	return steps(text.New("Breaking load [sheet]/force on the cords = {breaking_load}/{cord_force} = {safety}", text.Terms{
		"breaking_load": show.Num(r.Width.Breaking), "cord_force": show.Num(r.CordForce.Value), "safety": show.Num(breakingSafety(r).Value),
	}))
}
