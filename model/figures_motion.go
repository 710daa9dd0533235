package model

import (
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

func (d *Design) explainMove() (lines []text.Text) {
	stroke, time := show.Num(d.Stroke.Value/1000), show.Num(d.MoveTime.Value)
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

func explainStiffness(r *Result) []text.Text {
	return steps(text.Phrase("C = Cspez·L/(L1·L2) is least where L1 = L2 [ELATECH]"),
		text.New("belts·4·Cspez/L = {belts} × 4 × {spring_rate}/{path_length} = {stiffness} N/mm", text.Terms{
			"belts": show.Num(r.Design.belts()), "spring_rate": show.Num(r.Width.SpringRate), "path_length": show.Num(r.PathLength.Value),
			"stiffness": show.Num(r.softest().Stiffness.Value),
		}))
}

func explainPositionError(r *Result) []text.Text {
	at := r.softest()
	return steps(text.New("belts·Fu/C = {belts} × {force}/{stiffness} = {position_error} mm, from the belt's stretch alone", text.Terms{
		"belts": show.Num(r.Design.belts()), "force": show.Num(r.Force.Value), "stiffness": show.Num(at.Stiffness.Value),
		"position_error": show.Num(at.PositionError.Value),
	}))
}

func explainResonance(r *Result) []text.Text {
	at := r.softest()
	return steps(text.New("√(C/m)/2π = √({stiffness} N/m/{mass} kg)/2π = {frequency} Hz", text.Terms{
		"stiffness": show.Num(1000 * at.Stiffness.Value), "mass": show.Num(r.Design.moving().MovedMass()),
		"frequency": show.Num(at.NaturalFrequency.Value),
	}))
}
