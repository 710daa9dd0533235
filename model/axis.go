package model

import (
	"cmp"
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
)

func arrangeAxis(r *Result) error {
	d := &r.Design
	if d.Omega.Known {
		return r.arrangeOmega()
	}
	if err := r.placeMovingPair(); err != nil {
		return err
	}
	if pair := r.newPair(); r.isCut() && d.BeltTeeth == 0 && d.Center.Value > pair.touching {
		// Both ends are clamped on the carriage, within the loop, and take up any part of a tooth.
		r.setBelt(ceilCount(pair.lengthAt(d.Center.Value) / r.Belt.Pitch))
		r.adoptPair(pair)
	} else if err := r.closeLoop(); err != nil {
		return err
	}
	if span := r.TuningSpan(); r.isCut() && r.PathLength.Known && span.Length < r.clampLength() {
		r.fault(KeyCenter, say("The spans are {length} long; clamping both ends of the belt takes {clamp_length}.", mm(span.Length), mm(r.clampLength())))
	}
	return nil
}

// placeMovingPair places the pulleys of an axis or a conveyor. The second only turns the belt round.
func (r *Result) placeMovingPair() error {
	if err := r.placePulleys(cmp.Or(r.Design.Z2, r.Design.Z1)); err != nil {
		return err
	}
	r.moveAtSpeed()
	return nil
}

// moveAtSpeed turns the driver at n = 60000·v/(z·t) rpm, from m/s and mm.
func (r *Result) moveAtSpeed() {
	r.turnAt(r.Design.Speed.Value / beltSpeed(r.Belt, r.Design.Z1, 1))
	r.BeltSpeed = Known(r.Design.Speed.Value)
}

// isCut reports whether the belt is cut from the roll and clamped at its ends.
func (r *Result) isCut() bool {
	return r.Design.Kind == LinearAxis && (r.Belt.Construction == catalog.OpenEnd || r.Design.Omega.Known)
}

// clampTeeth is the least number of teeth in each end's clamp (ELATECH).
func (r *Result) clampTeeth() Number {
	if r.Cord.Cord == catalog.HPL {
		return Number{12, r.isCut()}
	}
	return Number{7, r.isCut()}
}

func (r *Result) clampLength() float64 { return 2 * r.clampTeeth().Value * r.Belt.Pitch }

const (
	gravity = formula.Gravity
	// Our wheels: solid aluminium, in kg/mm³, and this many mm wider than the belt.
	aluminium, wheelOverhang = 2.7e-6, 10
)

// wheelMass is that of one belt's turning wheels, in kg.
func (r *Result) wheelMass() float64 {
	if r.Design.WheelMass.Known {
		return r.Design.WheelMass.Value
	}
	area := 0.0
	for i := range r.Wheels {
		area += math.Pi / 4 * r.Wheels[i].PitchDiameter * r.Wheels[i].PitchDiameter
	}
	return area * (r.Width.MM + wheelOverhang) * aluminium
}

// slope gives sin α and cos α. The weight counts against the drive whichever way it runs.
func (d *Design) slope() (sin, cos float64) { return math.Sincos(radians(math.Abs(d.Incline.Value))) }

func (d *Design) belts() float64 { return float64(max(d.Belts, 1)) }

func (d *Design) hasPayload() bool { return d.Mass.Value > 0 || d.Force.Value > 0 }

// canRunBack reports whether the slope is steep enough for the load to overcome its friction.
func (d *Design) canRunBack() bool {
	sin, cos := d.slope()
	return exceeds(sin, d.FrictionInUse()*cos)
}

// massForces are m·(acc + g·(sin α + μ·cos α)) for what moves and μh·mh·g·cos α for what is held
// back, in N from kg and m/s² (ELATECH).
func (d *Design) massForces() (moving, held float64) {
	sin, cos := d.slope()
	return d.Mass.Value * (d.Accel.Value + gravity*(sin+d.FrictionInUse()*cos)), d.HeldMass.Value * gravity * d.HeldFriction.Or(onSteel) * cos
}

// payloadForce is one belt's share of those and of the outside force.
func (d *Design) payloadForce() float64 {
	moving, held := d.massForces()
	return (moving + held + d.Force.Value) / d.belts()
}

// loadAxis adds the force that speeds up the belt and its wheels, a disc counting half its mass (ELATECH).
func loadAxis(r *Result) {
	d := &r.Design
	if d.hasPayload() {
		r.Force = published(d.payloadForce() + (r.beltMass().Value+r.wheelMass()/2)*d.Accel.Value)
	}
}

// ofMotor passes on a figure of a drive whose motor follows from the load.
func (r *Result) ofMotor(n Number) Number {
	return Number{n.Value, n.Known && r.Design.Kind.MovesMass()}
}

func (r *Result) motorRPM() Number      { return r.ofMotor(r.Wheels[driverWheel].RPM) }
func (r *Result) motorTorque() Number   { return r.ofMotor(r.TorqueOf(r.Force).times(r.Design.belts())) }
func (r *Result) motorPower() Number    { return r.ofMotor(r.PowerOf(r.Force).times(r.Design.belts())) }
func (r *Result) travelPerTurn() Number { return r.ofMotor(Known(r.lengthOf(r.Design.Z1))) }

func (r *Result) breakingSafety() Number {
	return r.ofMotor(quotient(published(r.Width.Breaking), r.CordForce))
}
