package model

import (
	"cmp"
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
)

// movingLoad is a mass on the move, from which the motor follows.
type movingLoad struct{}

func (movingLoad) movesMass() bool        { return true }
func (movingLoad) speedField() Key        { return KeySpeed }
func (movingLoad) runningLoads(r *Result) { loadAlongTravel(r) }

func (movingLoad) loadField(d *Design) Key {
	if d.Mass.Value == 0 {
		return KeyForce
	}
	return KeyMass
}

// lowerLoad minds that only a part of the force goes with the mass.
func (movingLoad) lowerLoad(r *Result, share float64, try attempt) {
	key, without := r.loadField(), r.Design
	InputFor(key).leaveOut(&without)
	if part := (r.Design.payloadForce() - without.payloadForce()) / r.Force.Value; part > 0 {
		r.tryInput(key, 1-(1-share)/part, "lower the load to {load}", try)
	}
}

// FrictionInUse is the typed μ, or else that of steel on a conveyor and none on an axis.
func (d *Design) FrictionInUse() float64 { return d.Friction.Or(d.Kind.drive().usualFriction()) }

// placeMovingPair places the pulleys of an axis or a conveyor. The second only turns the belt round.
func (r *Result) placeMovingPair() error {
	if err := r.placePulleys(cmp.Or(r.Design.Z2, r.Design.Z1)); err != nil {
		return err
	}
	r.moveAtSpeed()
	return nil
}

// moveAtSpeed turns the driver so that the belt runs at the load's speed.
func (r *Result) moveAtSpeed() {
	r.turnAt(formula.PulleyRPM(r.Design.Z1, r.Belt.Pitch, r.Design.speed().Value))
	r.BeltSpeed = Known(r.Design.speed().Value)
}

// slope gives sin α and cos α. The weight counts against the drive whichever way it runs.
func (d *Design) slope() (sin, cos float64) { return math.Sincos(radians(math.Abs(d.Incline.Value))) }

func (d *Design) belts() float64 { return float64(max(d.Belts, 1)) }

func (d *Design) hasPayload() bool { return d.movedMass() > 0 || d.Force.Value > 0 }

// canRunBack reports whether the slope is steep enough for the load to overcome its friction.
func (d *Design) canRunBack() bool {
	sin, cos := d.slope()
	return exceeds(sin, d.FrictionInUse()*cos)
}

// massForces are those of what moves and of what is held back, in N.
func (d *Design) massForces() (moving, held float64) {
	return formula.CounterweightedForce(d.Mass.Value, d.Counterweight.Value, d.accel().Value, d.Incline.Value, d.FrictionInUse()),
		formula.HeldForce(d.HeldMass.Value, d.Incline.Value, d.HeldFriction.Or(onSteel))
}

// payloadForce is one belt's share of those and of the outside force.
func (d *Design) payloadForce() float64 {
	moving, held := d.massForces()
	return (moving + held + d.Force.Value) / d.belts()
}

// ofMotor passes on a figure of a drive whose motor follows from the load.
func (r *Result) ofMotor(n Number) Number {
	return Number{n.Value, n.Known && r.Design.Kind.MovesMass()}
}

func (r *Result) motorRPM() Number      { return r.ofMotor(r.Wheels[driverWheel].RPM) }
func (r *Result) motorTorque() Number   { return r.ofMotor(r.TorqueOf(r.Force).times(r.Design.belts())) }
func (r *Result) motorPower() Number    { return r.ofMotor(r.PowerOf(r.Force).times(r.Design.belts())) }
func (r *Result) travelPerTurn() Number { return r.ofMotor(Known(r.lengthOf(r.Design.Z1))) }

// inertia is what the driver's shaft feels, in kg·m².
func (r *Result) inertia() Number {
	return r.ofMotor(Number{formula.Inertia(r.inertMass(), r.Wheels[driverWheel].PitchDiameter), r.Design.movedMass() > 0})
}

// inertMass is all that speeds up with the load, as a mass in kg on the pitch line.
func (r *Result) inertMass() float64 {
	return r.Design.movedMass() + r.Design.belts()*formula.InertiaForce(r.beltMass().Value, r.wheelMass(), 1)
}

func (r *Result) breakingSafety() Number {
	return r.ofMotor(quotient(published(r.Width.Breaking), r.CordForce))
}

// suggestMoving adds a load only where none is given, and then one that a middle width carries.
func suggestMoving(cat *catalog.Catalog, belt *catalog.Belt, d, example Design) Design {
	cord := belt.Cord(d.Cord)
	limits := Result{Cord: cord, Wheels: d.drive().flatIdlers(&d)}
	d.Z1 = cmp.Or(d.Z1, min(max(limits.MinTeeth(), 24), mostTeeth))
	if !d.center().Known && d.BeltTeeth == 0 {
		d.Center = example.Center
		if r, err := Evaluate(cat, d); err == nil && r.SnapsToBelt() && r.Center.Known {
			d.Center = Known(math.Round(r.Center.Value))
		}
	}
	if d.Mass.Known || d.Force.Known {
		return d
	}
	d.takeMotionFrom(example)
	d.Friction = cmp.Or(d.Friction, example.Friction)
	d.Mass = example.Mass
	for range 4 { // the belt's and the wheels' own inertia does not shrink with the mass
		r, err := Evaluate(cat, atLeastWidth(belt, d))
		if err != nil || r.Safety.Value <= 1e-3 || r.Safety.Value >= exampleSafety*r.ServiceFactor {
			break
		}
		d.Mass = Known(roundBelow(d.Mass.Value * r.Safety.Value / r.ServiceFactor / exampleSafety))
	}
	return d
}

// withMotion gives a job an example's length and friction, and its load where the job has none.
func (j Job) withMotion(example Design) Job {
	d := &j.Design
	j.CenterLow, d.Friction = example.Center, example.Friction
	d.Mass = cmp.Or(d.Mass, example.Mass)
	d.takeMotionFrom(example)
	return j
}

// takeMotionFrom leaves a move time in charge, as a speed or an acceleration would win over it.
func (d *Design) takeMotionFrom(example Design) {
	if !d.MoveTime.Known {
		d.Speed, d.Accel = cmp.Or(d.Speed, example.Speed), cmp.Or(d.Accel, example.Accel)
	}
}

// tensioningTravel is how far the belt's stretch moves the part that tensions it, in mm.
func (r *Result) tensioningTravel() Number {
	if !r.Design.Kind.MovesMass() || !r.PathLength.Known || r.Design.Idler.Diameter > 0 || !r.Pretension.Known || r.Width.SpringRate == 0 {
		return Number{}
	}
	return Known(r.drive().tensioningTravel(r.Pretension.Value, r.PathLength.Value, r.Width.SpringRate))
}
