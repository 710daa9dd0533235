package model

import (
	"cmp"

	"pitchline/model/internal/load"
)

// loading is a sort of load, and the step from a design to the second stage.
type loading struct {
	contact load.Contact
	demand  func(*Design) load.Demand
}

var (
	turningLoad  = loading{load.AtPulleys, func(d *Design) load.Demand { return new(d.turning()) }}
	sharedLoad   = loading{load.AtPulleys, func(d *Design) load.Demand { return d.shared() }}
	carriageLoad = loading{load.AtCarriage, func(d *Design) load.Demand { return &load.Carriage{Moving: *d.moving()} }}
	goodsLoad    = loading{load.OnBed, func(d *Design) load.Demand { return &load.Goods{Moving: *d.moving()} }}
)

func (d *Design) shared() *load.Shared {
	shared := &load.Shared{Turning: d.turning(), Efforts: make([]load.Effort, len(d.Wheels))}
	for i := range d.Wheels {
		shared.Efforts[i] = d.Wheels[i].effort()
	}
	return shared
}

func checkTurning(d *Design) error {
	t := d.turning()
	err := checkEffort(t.Effort, t.RPM)
	for i := range d.Wheels {
		err = cmp.Or(err, checkEffort(d.Wheels[i].effort(), t.RPM))
	}
	return err
}

func checkEffort(effort load.Effort, rpm Number) error {
	switch {
	case effort.Power.Known && effort.Torque.Known:
		return errRivals(KeyPower, KeyTorque)
	case effort.IsGiven() && !rpm.Known:
		return refuse(KeyRPM, "is missing; give the driver's speed, which a load is rated at")
	case effort.Power.Known && rpm.Value == 0:
		return refuse(KeyRPM, "0 rpm cannot carry a power; give a speed above 0, or a torque in place of the power")
	}
	return nil
}

func checkMoving(d *Design) error {
	switch {
	case d.speed().Exceeds(speedBounds.most) || d.accel().Exceeds(accelBounds.most):
		return refuse(KeyMoveTime, "is far too short for this stroke; give it in seconds")
	case d.isOmega() && d.Counterweight.Value > 0:
		return refuse(KeyCounterweight, "cannot hang on an omega drive's belt, which stands still; leave out one of the two")
	case d.HeldMass.Value > d.Mass.Value:
		return refuse(KeyHeldMass, "is the part of the mass that is held back, so it cannot be more than the mass")
	}
	return nil
}

// loadField is the input that the load is given by.
func (d *Design) loadField() Key {
	switch {
	case d.Kind.MovesMass() && d.Mass.Value == 0:
		return KeyForce
	case d.Kind.MovesMass():
		return KeyMass
	case d.Torque.Known:
		return KeyTorque
	}
	return KeyPower
}

// speedField is the input that the speed is given by.
func (d *Design) speedField() Key {
	if d.Kind.MovesMass() {
		return KeySpeed
	}
	return KeyRPM
}

// lengthField is the input that decides the belt's length.
func (d *Design) lengthField() Key {
	if d.BeltTeeth == 0 && d.center().Known {
		return KeyCenter
	}
	return KeyBeltTeeth
}
