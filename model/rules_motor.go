package model

import (
	"math"
	"strconv"

	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

func checkAssumedMotor(r *Result, f *findings) {
	d := &r.Design
	if _, isInDoubt := d.MotorFrequency(); isInDoubt && !d.RPM.Known {
		f.add(Warn, KeyMotor, text.New("The motor is taken for a 50 Hz one, at {speed}. At 60 Hz it runs a fifth faster: write {at_60} or {at_50}.", text.Terms{
			"speed": units.RPM.Of(d.MotorInUse().RPM),
			"at_60": text.Verbatim(parts.Written(d.Motor, parts.Plate{Hz: parts.NEMAHz, InHP: true})),
			"at_50": text.Verbatim(parts.Written(d.Motor, parts.Plate{Hz: parts.IECHz, InHP: true})),
		}))
	}
}

func motorAt(hz int) remedy {
	return func(r *Result, try attempt) {
		if d := r.Design; d.SetMotorFrequency(strconv.Itoa(hz)) == nil {
			try(d, text.New("say that it is a {frequency} motor", units.Frequency.Of(float64(hz))))
		}
	}
}

// leastMotorPulley is a pitch diameter in mm, or 0.
func (d *Design) leastMotorPulley() float64 { return parts.LeastPulley(d.Motor, d.plate.Hz) }

func checkMotorPulley(r *Result, f *findings) {
	least := r.Design.leastMotorPulley()
	if driver := &r.Wheels[driverWheel]; limit.StrainsMotor(least, driver.PitchDiameter) {
		has, needs := units.Apart(show.MM(driver.PitchDiameter), show.MM(least))
		f.add(Warn, driver.Field, text.New("The motor's pulley has a pitch diameter of {diameter}; NEMA asks for {least} on frame {frame}, to spare its bearings.",
			text.Terms{"diameter": has, "least": needs, "frame": text.Verbatim(r.Design.MotorInUse().FrameName())}), driverWheel)
	}
}

func motorPulleyMargin(r *Result) text.Text {
	least := r.Design.leastMotorPulley()
	if least == 0 {
		return nil
	}
	return text.New("{diameter}, at least {least} on frame {frame}", text.Terms{
		"diameter": show.MM(r.Wheels[driverWheel].PitchDiameter), "least": show.MM(least), "frame": text.Verbatim(r.Design.MotorInUse().FrameName()),
	})
}

// largerMotorPulley enlarges all pulleys alike, from the least size that NEMA allows the driver.
func largerMotorPulley(r *Result, try attempt) {
	driver := number.CeilCount(r.Design.leastMotorPulley() * math.Pi / r.Belt.Pitch)
	step, small := ratioStep(r.Design), r.smallestPulley().Teeth
	first := number.CeilCount(float64(driver*small)/float64(r.Wheels[driverWheel].Teeth*step)) * step
	for teeth := first; teeth <= first+8*step && r.tryPulleys(teeth, try); {
		teeth += step
	}
}
