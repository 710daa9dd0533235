package model

import (
	"slices"

	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"

	"pitchline/catalog"
	"pitchline/model/units"
)

func atMost(q units.Quantity, value, limit Number) text.Text {
	if !value.Known || !limit.Known {
		return nil
	}
	return text.New("{value}, at most {limit}", text.Terms{"value": q.Of(value.Value), "limit": q.Of(limit.Value)})
}

func checkToothShear(r *Result, f *findings) {
	for i, strain := range r.teeth.In(load.Running) {
		if strain.Shears() {
			force, most := units.Apart(show.Newtons(strain.Force), show.Newtons(strain.Limit.Value))
			f.add(Fail, KeyWidth, text.New("Design force is {force}; the teeth on {wheel} carry at most {limit}.", text.Terms{
				"force": force, "wheel": r.Wheels[i].Object(), "limit": most,
			}), i)
		}
	}
}

func toothShearMargin(r *Result) text.Text {
	strain := r.teeth.In(load.Running)[r.Rated]
	return atMost(units.Force, number.If(r.Force.Known, strain.Force), strain.Limit)
}

func checkStartTorque(r *Result, f *findings) {
	message := text.Phrase("Start-up force is {force}; at rest the teeth on {wheel} carry at most {limit}.")
	if r.Design.Kind.MovesMass() {
		message = "The peak torque pulls with {force}; in a stop from top speed the teeth on {wheel} carry at most {limit}."
	}
	for i, strain := range r.teeth.In(load.Starting) {
		if strain.Shears() {
			force, most := units.Apart(show.Newtons(strain.Force), show.Newtons(strain.Limit.Value))
			f.add(Fail, KeyStartTorque, text.New(message, text.Terms{"force": force, "wheel": r.Wheels[i].Object(), "limit": most}), i)
		}
	}
}

func startTorqueMargin(r *Result) text.Text {
	return atMost(units.Force, r.StartForce, r.teeth.LeastIn(load.Starting))
}

func checkCordLoad(r *Result, f *findings) {
	if r.tension.OverloadsCords() {
		force, limit := units.Apart(show.Newtons(r.tension.LeastCordForce()), show.Newtons(r.Width.Allowable))
		f.add(Fail, KeyWidth, text.New("The cords take {force}; at {width} wide they allow at most {limit}.", text.Terms{
			"force": force, "width": widthShown(r.Belt, r.Width.MM), "limit": limit,
		}))
	}
}

func cordLoadMargin(r *Result) text.Text {
	return atMost(units.Force, r.CordForce, r.tension.Allowable)
}

func checkMaxPower(r *Result, f *findings) {
	if power, most := r.PowerOf(r.DesignForce()), r.Belt.Limits.Power; power.Known && most > 0 && number.Exceeds(power.Value, most) {
		has, limit := units.Apart(units.Power.Of(power.Value), units.Power.Of(most))
		f.add(Fail, r.Design.loadField(), text.New("Design power is {power}; {belt} transmits at most {limit}.", text.Terms{
			"power": has, "belt": text.Verbatim(r.Belt.Name()), "limit": limit,
		}))
	}
}

func maxPowerMargin(r *Result) text.Text {
	return atMost(units.Power, r.PowerOf(r.DesignForce()), number.NonZero(r.Belt.Limits.Power))
}

func checkMaxSpeed(r *Result, f *findings) {
	if fastest := r.arrangement.SmallestPulley(); limit.TurnsTooFast(r.Belt, r.Wheels[fastest].RPM.Value) {
		has, most := units.Apart(units.RPM.Of(r.Wheels[fastest].RPM.Value), units.RPM.Of(r.Belt.MaxRPM()))
		f.add(Fail, r.Design.speedField(), text.New("{wheel} turns at {speed}; {belt} is rated to {limit}.", text.Terms{
			"wheel": r.Wheels[fastest].Title(), "speed": has, "belt": text.Verbatim(r.Belt.Name()), "limit": most,
		}), fastest)
	}
	if limit.RunsTooFast(r.Belt, r.BeltSpeed.Value) {
		has, most := units.Apart(units.Speed.Of(r.BeltSpeed.Value), units.Speed.Of(r.Belt.Limits.BeltSpeed))
		f.add(Fail, r.Design.speedField(), text.New("The belt runs at {speed}; {belt} allows {limit}.", text.Terms{
			"speed": has, "belt": text.Verbatim(r.Belt.Name()), "limit": most,
		}))
	}
}

func maxSpeedMargin(r *Result) text.Text {
	return atMost(units.RPM, r.smallestPulley().RPM, Known(r.Belt.MaxRPM()))
}

func checkBeltSpeed(r *Result, f *findings) {
	if number.Exceeds(r.BeltSpeed.Value, limit.SpeedGuide(r.Belt)) {
		has, guide := units.Apart(units.Speed.Of(r.BeltSpeed.Value), units.Speed.Of(limit.SpeedGuide(r.Belt)))
		f.add(Warn, r.Design.speedField(), text.New("The belt runs at {speed}; above {limit} (Mulco's guide) ask the maker.", text.Terms{
			"speed": has, "limit": guide,
		}))
	}
}

func beltSpeedMargin(r *Result) text.Text {
	if !r.BeltSpeed.Known {
		return nil
	}
	return text.New("{speed}, at most {limit} (Mulco)", text.Terms{
		"speed": units.Speed.Of(r.BeltSpeed.Value), "limit": units.Speed.Of(limit.SpeedGuide(r.Belt)),
	})
}

func checkTakeOff(r *Result, f *findings) {
	if !r.arrangement.IsLayout() {
		return
	}
	put, taken := r.Design.shared().Forces(r.arrangement)
	switch pulleys := r.arrangement.Pulleys(); {
	case put > 0 && taken > put*(1+load.SameLoad):
		f.add(Note, r.Design.loadField(), text.New(
			"The wheels take off {taken}, more than the {put} typed for the driver, which is rated for their sum.", text.Terms{
				"taken": show.Newtons(taken), "put": show.Newtons(put),
			}))
	case put > 0 && pulleys == 1:
		f.add(Warn, r.Design.loadField(), text.Phrase("Only the driver has teeth, so no wheel can take the load off. Whether a flat wheel slips is not checked."))
	case put > taken*(1+load.SameLoad) && (taken > 0 || pulleys != 2):
		f.add(Note, r.Design.loadField(), text.New("No wheel is said to take off {force} of the load, so each pulley that could is rated for it.",
			show.Newtons(put-taken)))
	}
}

func checkSheetDoubts(_ *Design, belt *catalog.Belt, f *findings) {
	for _, doubt := range belt.Doubts {
		f.add(Warn, KeyBelt, text.New("Check this belt's sheet, {doubt}", text.Of(doubt)))
	}
}

func checkSheetNotes(r *Result, f *findings) {
	if r.Width.Weight == 0 {
		f.add(Note, KeyBelt, text.Phrase("The belt's weight is not published, so centrifugal force, the least pretension and the belt's own mass are left out."))
	}
	remarks := r.teeth.Scheme.Remarks(r.teeth.Pulley, r.teeth.In(load.Running)[r.Rated].Force)
	if remarks.OnLoad != nil {
		f.add(Warn, KeyWidth, remarks.OnLoad)
	}
	if remarks.OnPulley != nil {
		f.add(Note, r.rated().Field, remarks.OnPulley)
	}
	for i := range r.Belt.Notes {
		if note := &r.Belt.Notes[i]; r.restsOn(note) {
			f.add(Note, KeyBelt, text.Phrase(note.Text))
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
		return r.arrangement.BendsBackward()
	case catalog.WithSpecialCord:
		return r.Cord.Cord.IsSpecial()
	case catalog.AtSpeed:
		from, to := note.RPM[0], note.RPM[1]
		for i := range r.Wheels {
			if rpm := r.Wheels[i].RPM; r.load.Shares[i].IsRated && rpm.Known && (rpm.Value > from || from == 0) && rpm.Value < to {
				return true
			}
		}
		return from == 0 && r.StartForce.Known && !r.Design.Kind.MovesMass()
	}
	return false
}
