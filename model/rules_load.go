package model

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/units"
)

func atMost(q units.Quantity, value, limit Number) units.Text {
	if !value.Known || !limit.Known {
		return nil
	}
	return say("%s, at most %s", q.Of(value.Value), q.Of(limit.Value))
}

func checkToothShear(r *Result) {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; r.shears(wheel) {
			force, limit := units.Apart(newtons(r.DesignForce().Value*wheel.share), newtons(wheel.ToothForce.Value))
			r.flag(Fail, KeyWidth, say("Design force is %s; the teeth on %s carry at most %s.", force, r.object(i), limit), i)
		}
	}
}

func toothShearMargin(r *Result) units.Text {
	wheel := &r.Wheels[r.Rated]
	return atMost(units.Force, r.DesignForce().times(wheel.share), wheel.ToothForce)
}

func checkStartTorque(r *Result) {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; r.shearsAtStart(wheel) {
			force, limit := units.Apart(newtons(r.StartForce.Value), newtons(wheel.startForce.Value))
			r.flag(Fail, KeyStartTorque, say("Start-up force is %s; at rest the teeth on %s carry at most %s.", force, r.object(i), limit), i)
		}
	}
}

// startLimit is the least force that a loaded pulley's teeth carry at standstill.
func (r *Result) startLimit() (limit Number) {
	for _, wheel := range r.Wheels {
		if wheel.share > 0 && (!limit.Known || wheel.startForce.Value < limit.Value) {
			limit = wheel.startForce
		}
	}
	return limit
}

func startTorqueMargin(r *Result) units.Text {
	return atMost(units.Force, r.StartForce, r.startLimit())
}

func checkCordLoad(r *Result) {
	if r.overloadsCords() {
		force, limit := units.Apart(newtons(r.leastCordForce()), newtons(r.Width.Allowable))
		r.flag(Fail, KeyWidth, say("The cords take %s; at %s wide they allow at most %s.", force, typedMM(r.Width.MM), limit))
	}
}

func cordLoadMargin(r *Result) units.Text {
	return atMost(units.Force, r.CordForce, Known(r.Width.Allowable))
}

// loadField and speedField are the inputs that the load and the speed were given by.
func (r *Result) loadField() Key {
	switch d := &r.Design; {
	case d.Kind.MovesMass() && d.Mass.Value == 0:
		return KeyForce
	case d.Kind.MovesMass():
		return KeyMass
	case d.Torque.Known:
		return KeyTorque
	}
	return KeyPower
}

func (r *Result) speedField() Key {
	if r.Design.Kind.MovesMass() {
		return KeySpeed
	}
	return KeyRPM
}

func checkMaxPower(r *Result) {
	if power, most := r.PowerOf(r.DesignForce()), r.Belt.Limits.Power; power.Known && most > 0 && exceeds(power.Value, most) {
		has, limit := units.Apart(units.Power.Of(power.Value), units.Power.Of(most))
		r.flag(Fail, r.loadField(), say("Design power is %s; %s transmits at most %s.", has, word(r.Belt.Name()), limit))
	}
}

func maxPowerMargin(r *Result) units.Text {
	return atMost(units.Power, r.PowerOf(r.DesignForce()), published(r.Belt.Limits.Power))
}

func checkMaxSpeed(r *Result) {
	if fastest := r.smallestPulley(); exceeds(fastest.RPM.Value, r.Belt.MaxRPM()) {
		has, limit := units.Apart(units.RPM.Of(fastest.RPM.Value), units.RPM.Of(r.Belt.MaxRPM()))
		wheel := slices.IndexFunc(r.Wheels, func(w WheelResult) bool { return w.Teeth == fastest.Teeth })
		r.flag(Fail, r.speedField(), say("%s turns at %s; %s is rated to %s.", word(fastest.Name), has, word(r.Belt.Name()), limit), wheel)
	}
	if most := r.Belt.Limits.BeltSpeed; most > 0 && exceeds(r.BeltSpeed.Value, most) {
		has, limit := units.Apart(units.Speed.Of(r.BeltSpeed.Value), units.Speed.Of(most))
		r.flag(Fail, r.speedField(), say("The belt runs at %s; %s allows %s.", has, word(r.Belt.Name()), limit))
	}
}

func maxSpeedMargin(r *Result) units.Text {
	return atMost(units.RPM, r.smallestPulley().RPM, Known(r.Belt.MaxRPM()))
}

// speedGuide is our limit for the belt speed in m/s, by pitch.
func speedGuide(belt *catalog.Belt) float64 {
	switch {
	case belt.Pitch <= 5.08:
		return 80
	case belt.Pitch <= 10:
		return 60
	}
	return 40
}

func checkBeltSpeed(r *Result) {
	if exceeds(r.BeltSpeed.Value, speedGuide(r.Belt)) {
		has, limit := units.Apart(units.Speed.Of(r.BeltSpeed.Value), units.Speed.Of(speedGuide(r.Belt)))
		r.flag(Warn, r.speedField(), say("The belt runs at %s; above %s (our guide) ask the maker.", has, limit))
	}
}

func beltSpeedMargin(r *Result) units.Text {
	if !r.BeltSpeed.Known {
		return nil
	}
	return say("%s (ours)", atMost(units.Speed, r.BeltSpeed, Known(speedGuide(r.Belt))))
}

func temperatureLevel(belt *catalog.Belt, temperature Number) Level {
	limits, t := &belt.Limits, temperature.Value
	switch {
	case !temperature.Known:
		return Pass
	case len(limits.Temperature) == 0:
		return Note
	case exceeds(limits.Temperature[0], t):
		return Fail
	case !exceeds(t, limits.Temperature[1]):
		return Pass
	case limits.CompoundTemperature > 0 && !exceeds(t, limits.CompoundTemperature):
		return Warn
	}
	return Fail
}

func celsius(value float64) units.Amount { return units.Temperature.Of(value).Finer(2) }

func checkTemperature(r *Result) {
	limits, t := &r.Belt.Limits, celsius(r.Design.Temperature.Value)
	switch level := temperatureLevel(r.Belt, r.Design.Temperature); level {
	case Note:
		r.flag(level, KeyTemperature, say("A temperature range is not published for %s; confirm %s with the maker.", word(r.Belt.Name()), t))
	case Warn:
		r.flag(level, KeyTemperature, say("%s is above %s: order compound %s, which stands %s.",
			t, celsius(limits.Temperature[1]), word(limits.Compound), celsius(limits.CompoundTemperature)))
	case Fail:
		r.flag(level, KeyTemperature, say("%s is outside the range of %s, %s to %s.", t, word(r.Belt.Name()), celsius(limits.Temperature[0]), celsius(limits.Temperature[1])))
	case Pass:
	}
}

func temperatureMargin(r *Result) units.Text {
	if !r.Design.Temperature.Known {
		return nil
	}
	span := r.Belt.Limits.Temperature
	return say("%s, within %s to %s", celsius(r.Design.Temperature.Value), celsius(span[0]), celsius(span[1]))
}

func checkSheetNotes(r *Result) {
	for i := range r.Belt.Notes {
		if note := &r.Belt.Notes[i]; r.restsOn(note) {
			r.flag(Note, KeyBelt, word(note.Text))
		}
	}
}

func (r *Result) restsOn(note *catalog.Note) bool {
	switch note.When {
	case catalog.Always:
		return true
	case catalog.AtLength:
		return slices.Contains(note.BeltTeeth, r.BeltTeeth)
	case catalog.InReverseBending:
		return r.bendsBackward()
	case catalog.WithSpecialCord:
		return r.Cord.Cord != catalog.Steel
	case catalog.AtSpeed:
		from, to := note.RPM[0], note.RPM[1]
		for i := range r.Wheels {
			if rpm := r.Wheels[i].RPM; r.Wheels[i].share > 0 && rpm.Known && (rpm.Value > from || from == 0) && rpm.Value < to {
				return true
			}
		}
		return from == 0 && r.StartForce.Known
	}
	return false
}
