package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
)

// InUse gives the value that an input has: as typed, or else as the motor, the machine or the move brings it.
func (d *Design) InUse(key Key) Number {
	switch key {
	case KeyRPM:
		return d.turning().RPM
	case KeyPower:
		return d.turning().Power
	case KeyStartTorque:
		return d.turning().StartTorque
	case KeyShaft1:
		return d.shaft(driverWheel)
	case KeySpeed:
		return d.speed()
	case KeyAccel:
		return d.accel()
	case KeyCenter:
		return d.center()
	case KeyHours:
		return number.If(d.Hours.Known || d.Machine != "", d.Hours.Or(usualHours))
	}
	return InputFor(key).Value(d)
}

// turning is the driver's speed and load: what was typed, and else what the motor brings.
func (d *Design) turning() load.Turning {
	t := load.Turning{
		RPM: d.RPM, Effort: load.Effort{Power: d.Power, Torque: d.Torque},
		StartTorque: d.StartTorque, PeakTorque: d.PeakTorque, StartsOften: d.Starts == Frequent, Service: d.service(),
	}
	if d.Kind == PowerDrive {
		t.Moves, t.MustStayTaut = d.shaftMoves(), d.requiresStiffness()
	}
	motor := d.MotorInUse()
	if motor == nil {
		return t
	}
	if !t.RPM.Known {
		t.RPM = Known(motor.RPM)
	}
	if !t.IsGiven() {
		t.Power = Known(d.Motor.Power)
	}
	if !t.StartTorque.Known {
		// A slower speed may be that of a geared motor, whose torque is so much the greater (our choice).
		rpm := motor.RPM
		if t.RPM.Value > 0 {
			rpm = min(rpm, t.RPM.Value)
		}
		t.StartTorque, t.IsStartTypical = Known(formula.RatedMotorTorque(d.Motor.Power, rpm)*motor.PeakRatio), true
	}
	return t
}

// moving is the load of an axis or a conveyor.
func (d *Design) moving() *load.Moving {
	m := &load.Moving{
		Mass: d.heaviest(), Counterweight: d.Counterweight.Value, HeldMass: d.HeldMass.Value, HeldFriction: d.HeldFriction.Or(onSteel),
		Incline: d.Incline.Value, Friction: d.FrictionInUse(), Moves: d.listedMoves(),
		Belts: d.belts(), WheelMass: d.WheelMass, StartTorque: d.StartTorque, PeakTorque: d.PeakTorque, Service: d.service(),
	}
	if m.Moves == nil {
		m.Speed, m.Accel, m.Force = d.speed().Value, d.accel().Value, d.Force.Value
	}
	for i := range m.Moves {
		move := &m.Moves[i]
		m.Speed, m.Accel, m.Force = max(m.Speed, move.Speed), max(m.Accel, move.Accel), max(m.Force, move.Resistance.Value)
	}
	return m
}

const usualHours = 8

func (d *Design) service() load.Service {
	service := load.Service{Typed: d.ServiceFactor, Duty: d.Duty.factor()}
	if machine := d.MachineInUse(); machine != nil {
		service.Machine = Known(machine.Factor(d.Hours.Or(usualHours)))
	}
	return service
}

// MachineInUse is the group of the design's machine, or nil.
func (d *Design) MachineInUse() *Machine { return parts.MachineNamed(d.Machine) }

// FrictionInUse is the typed μ, or else that of steel on a conveyor and none on an axis.
func (d *Design) FrictionInUse() float64 {
	if d.Kind == Conveyor {
		return d.Friction.Or(onSteel)
	}
	return d.Friction.Or(0)
}

func (d *Design) belts() float64 { return float64(max(d.Belts, 1)) }

// flatIdler is the idler of a two-pulley drive, or one of an omega drive's two.
func (d *Design) flatIdler() Idler {
	if d.isOmega() {
		return Idler{Side: Back, Diameter: d.Omega.Value}
	}
	return d.Idler
}

// leastTeeth is the least pulley of a design that is not a layout.
func (d *Design) leastTeeth(cord *catalog.CordData) int {
	idler := d.flatIdler()
	return limit.MinTeeth(cord, idler.Diameter > 0 && idler.Side == Back)
}

// restsOnTypicalMotor reports whether a figure comes from the table of motors.
func (d *Design) restsOnTypicalMotor() bool {
	return d.Motor.Power > 0 && (!d.RPM.Known || !d.StartTorque.Known || !d.typedShaft(driverWheel).Known)
}

// center is the typed centre distance, or else the one for the stroke. A typed belt sets its own.
func (d *Design) center() Number {
	if d.Center.Known || !d.stroke().Known || d.BeltTeeth > 0 || d.Length.Known {
		return d.Center
	}
	return Known(number.Hundredths(formula.CentersForStroke(d.stroke().Value, d.Carriage.Value)))
}

// centerFollowsStroke reports whether the centres are our choice.
func (d *Design) centerFollowsStroke() bool { return !d.Center.Known && d.center().Known }

// centerOn is center, lengthened if it is our choice and a belt's clamps or wheels would leave too little of it.
func (d *Design) centerOn(belt *catalog.Belt) Number {
	center := d.center()
	if !d.centerFollowsStroke() {
		return center
	}
	if dead := d.deadLength(belt); number.Exceeds(d.stroke().Value+dead, center.Value) {
		return Known(number.Hundredths(formula.CentersForStroke(d.stroke().Value, dead)))
	}
	return center
}

// travelNeeded is the free travel in mm that the axis must have.
func (d *Design) travelNeeded() Number {
	if d.stroke().Known {
		return d.stroke()
	}
	return d.runUpAndStop()
}

// runUpAndStop is the travel in mm that an axis needs to reach its speed and stop again.
func (d *Design) runUpAndStop() Number {
	if !d.kind().hasCarriage() || !d.speed().Known || d.accel().Value == 0 {
		return Number{}
	}
	return Known(formula.RunUpAndStop(d.speed().Value, d.accel().Value))
}

func (d *Design) typedShaft(wheel int) Number {
	switch {
	case wheel < len(d.Wheels):
		return d.Wheels[wheel].Shaft
	case wheel == driverWheel:
		return d.Shaft1
	case wheel == drivenWheel:
		return d.Shaft2
	}
	return Number{}
}

// shaft is the one typed for a wheel, or else the motor's.
func (d *Design) shaft(wheel int) Number {
	typed := d.typedShaft(wheel)
	if wheel != driverWheel || typed.Known {
		return typed
	}
	if motor := d.MotorInUse(); motor != nil {
		return Known(motor.Shaft)
	}
	return typed
}
