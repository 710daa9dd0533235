package model

import (
	"math"

	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// tryInput lowers one number of the design to a share of what it is.
func tryInput(d Design, key Key, share float64, label text.Phrase, try attempt) {
	input := InputFor(key)
	if value := d.InUse(key).Value * share; value >= number.Tiny {
		input.store(&d, Known(number.RoundDown(value)))
		try(d, text.New(label, input.Quantity.Of(number.RoundDown(value))))
	}
}

func lessLoad(r *Result, try attempt) {
	d, share := &r.Design, r.Safety.Value/r.ServiceFactor
	switch {
	case !r.Safety.Known:
	case d.kind().hasTypedWheels:
		lowerEveryLoad(r, share, try)
	case d.Kind.MovesMass(): // only a part of the force goes with the mass
		without := *d
		InputFor(d.loadField()).leaveOut(&without)
		if part := (d.moving().PayloadForce() - without.moving().PayloadForce()) / r.Force.Value; part > 0 {
			tryInput(r.Design, d.loadField(), 1-(1-share)/part, "lower the load to {load}", try)
		}
	default:
		tryInput(r.Design, d.loadField(), share, "lower the load to {load}", try)
	}
}

// lowerTorque offers the most of a start-up or a peak torque that teeth and cords carry.
func lowerTorque(r *Result, phase load.Phase, key Key, label text.Phrase, try attempt) {
	if force := r.load.Cases[phase].Force.Value; force > 0 {
		tryInput(r.Design, key, min(r.teeth.LeastIn(phase).Or(force), r.tension.CordCapacity.Or(force))/force, label, try)
	}
}

func softerStart(r *Result, try attempt) {
	lowerTorque(r, load.Starting, KeyStartTorque, "limit the start-up to {torque}", try)
}
func lowerPeak(r *Result, try attempt) {
	lowerTorque(r, load.Peaking, KeyPeakTorque, "limit the peak to {torque}", try)
}

func moreBelts(r *Result, try attempt) {
	d := r.Design
	for belts := int(d.belts()) + 1; r.load.Contact == load.OnBed && belts <= 2*int(r.Design.belts())+2; belts++ {
		d.Belts = belts
		if !try(d, text.New("use {belts} belts", text.Count(belts))) {
			return
		}
	}
}

func slower(r *Result, try attempt) {
	share := min(r.TopRPM()/r.Wheels[driverWheel].RPM.Value, limit.SpeedGuide(r.Belt)/r.BeltSpeed.Value)
	tryInput(r.Design, r.Design.speedField(), share, "slow down to {speed}", try)
}

func slowerRim(r *Result, try attempt) {
	tryInput(r.Design, r.Design.speedField(), limit.MostRimSpeed/r.BeltSpeed.Value, "slow down to {speed}", try)
}

func leastServiceFactor(r *Result, try attempt) {
	d := r.Design
	d.ServiceFactor = Known(r.pulleys().LeastFactor())
	try(d, text.New("use a service factor of {factor}", show.Plain(d.ServiceFactor.Value)))
}

func shorterStroke(r *Result, try attempt) {
	if d := r.Design; d.Stroke.Known && d.Kind == LinearAxis {
		d.Center = r.Center
		tryInput(d, KeyStroke, r.arrangement.FreeTravel().Value/d.Stroke.Value, "shorten the stroke to {stroke}", try)
	}
}

func milderTemperature(r *Result, try attempt) {
	d := r.Design
	lowest, highest := limit.Temperatures(r.Belt)
	d.Temperature = Known(min(max(d.Temperature.Value, lowest.Or(limit.UsualLowest)), highest.Or(limit.UsualHighest)))
	try(d, text.New("keep the belt at {temperature}", celsius(d.Temperature.Value)))
}

func withoutTension(r *Result, try attempt) {
	if d := r.Design; d.Tension.Known {
		d.Tension = Number{}
		try(d, text.Phrase("leave out the typed tension"))
	}
}

func byMoveTime(r *Result, try attempt) {
	if d := r.Design; d.Stroke.Known && d.MoveTime.Known && (d.Speed.Known || d.Accel.Known) {
		d.YieldTo(KeyMoveTime)
		try(d, text.Phrase("take the speed and the acceleration from the move time"))
	}
}

func reachableSpeed(r *Result, try attempt) {
	if !r.Design.runUpAndStop().Known {
		return
	}
	tryInput(r.Design, KeySpeed, math.Sqrt(r.Design.Stroke.Or(r.arrangement.FreeTravel().Value)/r.Design.runUpAndStop().Value),
		"lower the top speed to {speed}", try)
}
