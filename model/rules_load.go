package model

import (
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"

	"pitchline/model/units"
)

func atMost(q units.Quantity, value, limit Number) text.Text {
	if !value.Known || !limit.Known {
		return nil
	}
	return text.New("{value}, at most {limit}", text.Terms{"value": q.Of(value.Value), "limit": q.Of(limit.Value)})
}

// checkTeeth fails each pulley whose teeth one phase shears.
func checkTeeth(r *Result, f *findings, phase load.Phase, field Key, message text.Phrase) {
	for i, strain := range r.teeth.In(phase) {
		if strain.Shears() {
			force, most := units.Apart(show.Newtons(strain.Force), show.Newtons(strain.Limit.Value))
			f.add(Fail, field, text.New(message, text.Terms{"force": force, "wheel": r.Wheels[i].Object(), "limit": most}), i)
		}
	}
}

func checkToothShear(r *Result, f *findings) {
	checkTeeth(r, f, load.Running, KeyWidth, "Design force is {force}; the teeth on {wheel} carry at most {limit}.")
}

func toothShearMargin(r *Result) text.Text {
	strain := r.teeth.In(load.Running)[r.Rated]
	return atMost(units.Force, number.If(r.Force.Known, strain.Force), strain.Limit)
}

func checkStartTorque(r *Result, f *findings) {
	message := text.Phrase("Start-up force is {force}; at rest the teeth on {wheel} carry at most {limit}.")
	if r.Design.Kind.MovesMass() {
		message = "The start-up torque pulls with {force}; in a stop from top speed the teeth on {wheel} carry at most {limit}."
	}
	checkTeeth(r, f, load.Starting, KeyStartTorque, message)
}

func startTorqueMargin(r *Result) text.Text {
	if r.load.Cases[load.Starting].IsCovered {
		return text.Phrase("a rare start is covered by the service factor")
	}
	return atMost(units.Force, r.StartForce, r.teeth.LeastIn(load.Starting))
}

func checkPeakTorque(r *Result, f *findings) {
	checkTeeth(r, f, load.Peaking, KeyPeakTorque, "The peak torque pulls with {force}; at running speed the teeth on {wheel} carry at most {limit}.")
}

func peakTorqueMargin(r *Result) text.Text {
	return atMost(units.Force, peakForce(r), r.teeth.LeastIn(load.Peaking))
}

func checkServiceFactor(r *Result, f *findings) {
	if least := r.pulleys().LeastFactor(); number.Exceeds(least, r.ServiceFactor) {
		has, needs := units.Apart(show.Plain(r.ServiceFactor), show.Plain(least))
		f.add(Warn, KeyServiceFactor, text.New("The service factor is {factor}; for such a drive {maker} gives at least {least}.", text.Terms{
			"factor": has, "maker": text.Verbatim(r.Belt.Maker), "least": needs,
		}))
	}
}

func checkRimSpeed(r *Result, f *findings) {
	if limit.NeedsBalancing(r.BeltSpeed.Value) {
		has, most := units.Apart(units.Speed.Of(r.BeltSpeed.Value), units.Speed.Of(limit.MostRimSpeed))
		f.add(Warn, r.Design.speedField(), text.New("The pulleys' rims run at {speed}; above {limit} (optibelt) they must be balanced, and not of cast iron.",
			text.Terms{"speed": has, "limit": most}))
	}
}

func checkCordLoad(r *Result, f *findings) {
	if !r.tension.OverloadsCords() {
		return
	}
	message := text.Phrase("The cords take {force}; at {width} wide they allow at most {limit}.")
	if r.tension.Working.Known {
		message = "Design force is {force}; at {width} wide the rated working tension is {limit}."
	}
	taken, allowed := r.tension.CordLoad()
	force, limit := units.Apart(show.Newtons(taken), show.Newtons(allowed.Value))
	f.add(Fail, KeyWidth, text.New(message, text.Terms{"force": force, "width": widthShown(r.Belt, r.Width.MM), "limit": limit}))
}

func cordLoadMargin(r *Result) text.Text {
	taken, allowed := r.tension.CordLoad()
	return atMost(units.Force, number.If(r.CordForce.Known, taken), allowed)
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
	for i := range r.Wheels {
		if !r.isSpeedRated(i) {
			continue
		}
		if message := r.tooFast(&r.Wheels[i]); message != nil {
			f.add(Fail, r.Design.speedField(), message, i)
		}
	}
	if limit.RunsTooFast(r.Belt, r.BeltSpeed.Value) {
		has, most := units.Apart(units.Speed.Of(r.BeltSpeed.Value), units.Speed.Of(r.Belt.Limits.BeltSpeed))
		f.add(Fail, r.Design.speedField(), text.New("The belt runs at {speed}; {belt} allows {limit}.", text.Terms{
			"speed": has, "belt": text.Verbatim(r.Belt.Name()), "limit": most,
		}))
	}
}

// tooFast says why a pulley's speed has no rating, or is nil.
func (r *Result) tooFast(wheel *WheelResult) text.Text {
	belt, rpm := r.Belt, wheel.RPM.Value
	if _, inTable := r.teeth.Scheme.Strength(rpm, wheel.Teeth); inTable && !limit.TurnsTooFast(belt, rpm) {
		return nil
	}
	top := r.teeth.TopRPM(belt, wheel.Teeth)
	has, most := units.Apart(units.RPM.Of(rpm), units.RPM.Of(top))
	if top == belt.Limits.RPM {
		return text.New("{wheel} turns at {speed}; {belt} is rated to {limit}.", text.Terms{
			"wheel": wheel.Title(), "speed": has, "belt": text.Verbatim(belt.Name()), "limit": most,
		})
	}
	return text.New("{wheel} turns at {speed}; for {teeth} teeth the maker's table of {belt} ends at {limit}.", text.Terms{
		"wheel": wheel.Title(), "speed": has, "teeth": text.Count(wheel.Teeth), "belt": text.Verbatim(belt.Name()), "limit": most,
	})
}

func maxSpeedMargin(r *Result) text.Text {
	fastest := r.smallestPulley()
	return atMost(units.RPM, fastest.RPM, Known(max(r.teeth.TopRPM(r.Belt, fastest.Teeth), fastest.RPM.Value)))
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
