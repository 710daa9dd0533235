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
func (powerDrive) construction() catalog.Construction { return catalog.Endless }
func (powerDrive) hasRatio() bool                     { return true }
func (powerDrive) hasCarriage() bool                  { return false }
func (powerDrive) usualFriction() float64             { return 0 }

func (powerDrive) inputs() []Key {
	return []Key{KeyZ1, KeyZ2, KeyCenter, KeyIdler, KeyRPM, KeyPower, KeyTorque}
}

func (powerDrive) jobInputs() []Key { return []Key{KeyRatio, KeyOutRPM, KeyRatioTolerance, KeyZ2} }

func (powerDrive) arrange(r *Result) error {
	d := &r.Design
	if err := r.placePulleys(d.Z2); err != nil {
		return err
	}
	if err := checkTurningLoad(d.RPM, d.Power, d.Torque); err != nil {
		return err
	}
	if d.RPM.Known {
		r.turnAt(d.RPM.Value)
	}
	return r.closeLoop()
}

func (powerDrive) load(r *Result) {
	r.Force = r.forceOf(&r.Wheels[driverWheel], r.Design.Power, r.Design.Torque)
}

func (powerDrive) explainLoad(r *Result) []units.Text {
	return steps(say("Fu = {equation}", r.forceWorking(&r.Wheels[driverWheel], r.Design.Power, r.Design.Torque)))
}

func (powerDrive) tension(_ *Design, beltTeeth int) tensionRule { return twoPulleyTension(beltTeeth) }

func (powerDrive) suggest(cat *catalog.Catalog, belt *catalog.Belt, d Design) Design {
	example := examplePair(cat, belt, d.Cord)
	d.Z1 = cmp.Or(d.Z1, example.Z1)
	d.Z2 = cmp.Or(d.Z2, example.Z2)
	if !d.Center.Known && d.BeltTeeth == 0 {
		d.Center = roomyCenter(cat, belt, d)
	}
	if !d.RPM.Known {
		d.RPM = example.RPM
	}
	if !d.Power.Known && !d.Torque.Known && d.RPM.Value > 0 {
		d.Power = example.Power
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
	j.Design.RPM, j.Design.Power, j.Design.Torque = Known(1450), Known(1), Number{}
	j.Ratio, j.CenterLow, j.CenterHigh = Known(2), Known(150), Known(300)
	return j
}

func (powerDrive) checkJob(j *Job, hasLength bool) error {
	if err := j.checkInputs(hasLength); err != nil {
		return err
	}
	d := &j.Design
	switch {
	case !d.RPM.Known:
		return refuse(KeyRPM, "is missing; give the driver's speed")
	case !j.Ratio.Known && !j.OutRPM.Known && (d.Z1 == 0 || d.Z2 == 0):
		return refuse(KeyRatio, "is missing; give z2/z1, such as 3, or out_rpm")
	case j.OutRPM.Known && d.RPM.Value == 0:
		return refuse(KeyOutRPM, "gives no ratio at 0 rpm; give a ratio")
	}
	return checkTurningLoad(d.RPM, d.Power, d.Torque)
}
