package model

import (
	"math"

	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

func (d *Design) explainPayload() []units.Text {
	angle := num(math.Abs(d.Incline.Value))
	moving, held := d.massForces()
	lines := steps(say("m·(acc + g·(sin α + μ·cos α)) = {mass} × ({accel} + {gravity} × (sin {incline}° + {friction} × cos {incline}°)) = {force} N [ELATECH]",
		num(d.Mass.Value), num(d.accel().Value), num(formula.Gravity), angle, num(d.FrictionInUse()), num(moving)))
	if d.Counterweight.Value > 0 {
		lines = steps(say("(m + mc)·(acc + g·μ·cos α) + |m − mc|·g·sin α = {moved_mass} × ({accel} + {gravity} × {friction} × cos {incline}°) + {unbalanced} × {gravity} × sin {incline}° = {force} N",
			num(d.movedMass()), num(d.accel().Value), num(formula.Gravity), num(d.FrictionInUse()), angle, num(math.Abs(d.Mass.Value-d.Counterweight.Value)), num(moving)))
	}
	if d.HeldMass.Value > 0 {
		lines = append(lines, say("Held-back goods add mh·g·μh·cos α = {held_mass} × {gravity} × {friction} × cos {incline}° = {force} N",
			num(d.HeldMass.Value), num(formula.Gravity), num(d.HeldFriction.Or(onSteel)), angle, num(held)))
	}
	if d.Force.Value > 0 {
		lines = append(lines, say("The outside force adds {force} N", num(d.Force.Value)))
	}
	if d.Belts > 1 {
		lines = append(lines, say("Shared evenly by {belts} belts: {force} N each", count(d.Belts), num(d.payloadForce())))
	}
	return lines
}

func explainMotorRPM(r *Result) []units.Text {
	return steps(say("n = 60000·v/(z1·t) = 60000 × {speed}/({teeth} × {pitch}) = {rpm} rpm, at the driver's shaft",
		num(r.BeltSpeed.Value), count(r.Design.Z1), num(r.Belt.Pitch), num(r.motorRPM().Value)))
}

func explainMotorTorque(r *Result) []units.Text {
	return steps(say("M = belts·Fu·d1/2000 = {belts} × {force} × {diameter}/2000 = {torque} Nm, without the motor's own inertia or a gear's losses",
		num(r.Design.belts()), num(r.Force.Value), num(r.Wheels[driverWheel].PitchDiameter), num(r.motorTorque().Value)))
}

func explainMotorPower(r *Result) []units.Text {
	return steps(say("P = belts·Fu·v/1000 = {belts} × {force} × {speed}/1000 = {power} kW",
		num(r.Design.belts()), num(r.Force.Value), num(r.BeltSpeed.Value), num(r.motorPower().Value)))
}

func explainInertia(r *Result) []units.Text {
	d := &r.Design
	return steps(say("J = (moved mass + belts·(belt + wheels/2))·(d1/2)² = ({moved_mass} + {belts} × ({belt_mass} + {wheel_mass}/2)) × ({radius} m)² = {inertia} kg·m², without the motor's own",
		num(d.movedMass()), num(d.belts()), num(r.beltMass().Value), num(r.wheelMass()), num(r.Wheels[driverWheel].PitchDiameter/2000), num(r.inertia().Value)))
}

func explainTravelPerTurn(r *Result) []units.Text {
	return steps(say("z1·t = {teeth} × {pitch} = {travel} mm", count(r.Design.Z1), num(r.Belt.Pitch), num(r.travelPerTurn().Value)))
}

func explainBreakingSafety(r *Result) []units.Text {
	return steps(say("Breaking load [sheet]/force on the cords = {breaking_load}/{cord_force} = {safety}", num(r.Width.Breaking), num(r.CordForce.Value), num(r.breakingSafety().Value)))
}

func explainClampTeeth(r *Result) []units.Text {
	return steps(say("At least {clamp_teeth} teeth in the clamp at each end, with {cords} [ELATECH]", num(r.clampTeeth().Value), cordsInWorking[r.Cord.Cord]))
}

func explainCutLength(r *Result) []units.Text { return r.drive().explainCutLength(r) }

func (closedLoop) explainCutLength(r *Result) []units.Text {
	return steps(
		say("The path, {path_length} mm, rounded up to {belt_teeth} teeth: {length} mm", num(r.PathLength.Value), count(r.BeltTeeth), num(r.BeltLength.Value)),
		say("The ends meet on the carriage, so this includes the 2 × {clamp_teeth} clamped teeth. Trim it by any gap between the clamps.", num(r.clampTeeth().Value)))
}

func explainStiffness(r *Result) []units.Text {
	return steps(word("C = Cspez·L/(L1·L2) is least where L1 = L2 [ELATECH]"),
		say("belts·4·Cspez/L = {belts} × 4 × {spring_rate}/{path_length} = {stiffness} N/mm", num(r.Design.belts()), num(r.Width.SpringRate), num(r.PathLength.Value), num(r.softest().Stiffness.Value)))
}

func explainPositionError(r *Result) []units.Text {
	at := r.softest()
	return steps(say("belts·Fu/C = {belts} × {force}/{stiffness} = {position_error} mm, from the belt's stretch alone",
		num(r.Design.belts()), num(r.Force.Value), num(at.Stiffness.Value), num(at.PositionError.Value)))
}

func explainResonance(r *Result) []units.Text {
	at := r.softest()
	return steps(say("√(C/m)/2π = √({stiffness} N/m/{mass} kg)/2π = {frequency} Hz", num(1000*at.Stiffness.Value), num(r.Design.movedMass()), num(at.NaturalFrequency.Value)))
}

func explainTensioningTravel(r *Result) []units.Text {
	phrase := r.drive().tensioningWorking()
	return steps(say(phrase, num(r.Pretension.Value), num(r.PathLength.Value), num(r.Width.SpringRate), num(r.tensioningTravel().Value)))
}
