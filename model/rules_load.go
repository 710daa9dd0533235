package model

import (
	"slices"

	"pitchline/model/text"

	"pitchline/catalog"
	"pitchline/model/units"
)

func atMost(q units.Quantity, value, limit Number) units.Text {
	if !value.Known || !limit.Known {
		return nil
	}
	return say("{value}, at most {limit}", q.Of(value.Value), q.Of(limit.Value))
}

func checkToothShear(r *Result) {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; r.shears(wheel) {
			force, limit := units.Apart(newtons(r.DesignForce().Value*wheel.share), newtons(wheel.ToothForce.Value))
			r.flag(Fail, KeyWidth, say("Design force is {force}; the teeth on {wheel} carry at most {limit}.", force, r.object(i), limit), i)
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
			message := say("Start-up force is {force}; at rest the teeth on {wheel} carry at most {limit}.", force, r.object(i), limit)
			if r.Design.Kind.MovesMass() {
				message = say("The peak torque pulls with {force}; in a stop from top speed the teeth on {wheel} carry at most {limit}.", force, r.object(i), limit)
			}
			r.flag(Fail, KeyStartTorque, message, i)
		}
	}
}

// startLimit is the least force that a loaded pulley's teeth carry when the peak torque comes.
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
		r.flag(Fail, KeyWidth, say("The cords take {force}; at {width} wide they allow at most {limit}.", force, r.widthNamed(r.Width.MM), limit))
	}
}

func cordLoadMargin(r *Result) units.Text {
	return atMost(units.Force, r.CordForce, r.allowable())
}

func (r *Result) loadField() Key  { return r.drive().loadField(&r.Design) }
func (r *Result) speedField() Key { return r.drive().speedField() }

func checkMaxPower(r *Result) {
	if power, most := r.PowerOf(r.DesignForce()), r.Belt.Limits.Power; power.Known && most > 0 && exceeds(power.Value, most) {
		has, limit := units.Apart(units.Power.Of(power.Value), units.Power.Of(most))
		r.flag(Fail, r.loadField(), say("Design power is {power}; {belt} transmits at most {limit}.", has, verbatim(r.Belt.Name()), limit))
	}
}

func maxPowerMargin(r *Result) units.Text {
	return atMost(units.Power, r.PowerOf(r.DesignForce()), published(r.Belt.Limits.Power))
}

func checkMaxSpeed(r *Result) {
	if fastest := r.smallestPulley(); exceeds(fastest.RPM.Value, r.Belt.MaxRPM()) {
		has, limit := units.Apart(units.RPM.Of(fastest.RPM.Value), units.RPM.Of(r.Belt.MaxRPM()))
		wheel := slices.IndexFunc(r.Wheels, func(w WheelResult) bool { return w.Teeth == fastest.Teeth })
		r.flag(Fail, r.speedField(), say("{wheel} turns at {speed}; {belt} is rated to {limit}.", fastest.Title(), has, verbatim(r.Belt.Name()), limit), wheel)
	}
	if most := r.Belt.Limits.BeltSpeed; most > 0 && exceeds(r.BeltSpeed.Value, most) {
		has, limit := units.Apart(units.Speed.Of(r.BeltSpeed.Value), units.Speed.Of(most))
		r.flag(Fail, r.speedField(), say("The belt runs at {speed}; {belt} allows {limit}.", has, verbatim(r.Belt.Name()), limit))
	}
}

func maxSpeedMargin(r *Result) units.Text {
	return atMost(units.RPM, r.smallestPulley().RPM, Known(r.Belt.MaxRPM()))
}

// speedGuide is the belt speed in m/s above which a drive needs a special design, by pitch (Mulco).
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
		r.flag(Warn, r.speedField(), say("The belt runs at {speed}; above {limit} (Mulco's guide) ask the maker.", has, limit))
	}
}

func beltSpeedMargin(r *Result) units.Text {
	if !r.BeltSpeed.Known {
		return nil
	}
	return say("{speed}, at most {limit} (Mulco)", units.Speed.Of(r.BeltSpeed.Value), units.Speed.Of(speedGuide(r.Belt)))
}

func checkSheetNotes(r *Result) {
	for _, doubt := range r.Belt.Doubts {
		r.flag(Warn, KeyBelt, say("Check this belt's sheet, {doubt}", text.Of(doubt)))
	}
	if r.Width.Weight == 0 {
		r.flag(Note, KeyBelt, word("The belt's weight is not published, so centrifugal force, the least pretension and the belt's own mass are left out."))
	}
	r.rating().checkReading(r)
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
		return r.Cord.Cord.IsSpecial()
	case catalog.AtSpeed:
		from, to := note.RPM[0], note.RPM[1]
		for i := range r.Wheels {
			if rpm := r.Wheels[i].RPM; r.Wheels[i].share > 0 && rpm.Known && (rpm.Value > from || from == 0) && rpm.Value < to {
				return true
			}
		}
		return from == 0 && r.StartForce.Known && !r.Design.Kind.MovesMass()
	}
	return false
}
