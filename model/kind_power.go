package model

import (
	"cmp"

	"pitchline/catalog"
	"pitchline/model/units"
)

// powerDrive is two pulleys, with or without an idler, that pass a power from shaft to shaft.
type powerDrive struct {
	turningLoad
	pulleyLoop
}

func (powerDrive) name() word                         { return "power" }
func (powerDrive) title() word                        { return "Two-pulley drive" }
func (powerDrive) plainName() word                    { return "Two pulleys" }
func (powerDrive) purpose() word                      { return "A motor turns one shaft." }
func (powerDrive) construction() catalog.Construction { return catalog.Endless }
func (powerDrive) hasRatio() bool                     { return true }
func (powerDrive) hasCarriage() bool                  { return false }
func (powerDrive) usualFriction() float64             { return 0 }

func (powerDrive) inputs() []Key {
	return []Key{KeyZ1, KeyZ2, KeyCenter, KeyIdler, KeyRPM, KeyPower, KeyTorque, KeyMotor, KeyMachine, KeyHours, KeyShaft1, KeyShaft2}
}

func (powerDrive) jobInputs() []Key { return []Key{KeyRatio, KeyOutRPM, KeyRatioTolerance, KeyZ2} }

func (powerDrive) arrange(r *Result) error {
	d := &r.Design
	if err := r.placePulleys(d.Z2); err != nil {
		return err
	}
	t := d.turning()
	if err := checkTurningLoad(t.rpm, t.power, t.torque); err != nil {
		return err
	}
	if t.rpm.Known {
		r.turnAt(t.rpm.Value)
	}
	return r.closeLoop()
}

func (powerDrive) load(r *Result) {
	t := r.Design.turning()
	r.Force = r.forceOf(&r.Wheels[driverWheel], t.power, t.torque)
}

func (powerDrive) explainLoad(r *Result) []units.Text {
	t := r.Design.turning()
	return steps(say("Fu = {equation}", r.forceWorking(&r.Wheels[driverWheel], t.power, t.torque)))
}

func (powerDrive) tension(_ *Design, beltTeeth int) tensionRule { return twoPulleyTension(beltTeeth) }

func (powerDrive) suggest(cat *catalog.Catalog, belt *catalog.Belt, d Design) Design {
	example := examplePair(cat, belt, d.Cord)
	d.Z1 = cmp.Or(d.Z1, example.Z1)
	d.Z2 = cmp.Or(d.Z2, example.Z2)
	if !d.Center.Known && d.BeltTeeth == 0 {
		d.Center = roomyCenter(cat, belt, d)
	}
	if d.Motor.Power > 0 {
		return d
	}
	if !d.RPM.Known {
		d.RPM = example.RPM
	}
	if !d.Power.Known && !d.Torque.Known && d.RPM.Value > 0 {
		d.Power = examplePower(cat, belt, d)
	}
	return d
}

func (powerDrive) convert(r *Result) Design {
	if r.Design.Kind == Layout {
		return r.asPair()
	}
	return Suggest(r.catalog, r.Design.OfKind(PowerDrive))
}

func (powerDrive) jobOf(r *Result) Job { return r.jobBetweenCenters() }

func (powerDrive) exampleJob(j Job) Job {
	j.Design.RPM, j.Design.Power, j.Design.Torque, j.Design.Motor = Known(1450), Known(1), Number{}, Motor{}
	j.Ratio, j.CenterLow, j.CenterHigh = Known(2), Known(150), Known(300)
	return j
}

func (powerDrive) checkJob(j *Job, _ bool) error {
	if err := j.checkInputs(true); err != nil { // the pulleys' size gives a range of centres
		return err
	}
	d, t := &j.Design, j.Design.turning()
	switch {
	case !j.Ratio.Known && !j.OutRPM.Known && (d.Z1 == 0 || d.Z2 == 0):
		return refuse(KeyRatio, "is missing; give z2/z1, such as 3, or out_rpm, or both pulleys")
	case j.OutRPM.Known && !t.rpm.Known:
		return refuse(KeyRPM, "is missing; give the driver's speed")
	case j.OutRPM.Known && t.rpm.Value == 0:
		return refuse(KeyOutRPM, "gives no ratio at 0 rpm; give a ratio")
	}
	return checkTurningLoad(t.rpm, t.power, t.torque)
}
