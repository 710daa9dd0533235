package model

import (
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

func (d *Design) hasMove() bool { return d.Stroke.Known && d.MoveTime.Known }

// speed is the typed top speed in m/s, or else that of the move.
func (d *Design) speed() Number {
	if d.Speed.Known || !d.hasMove() {
		return d.Speed
	}
	return Known(formula.MoveSpeed(d.Stroke.Value, d.MoveTime.Value))
}

// accel is the typed acceleration in m/s², or else that of the move.
func (d *Design) accel() Number {
	if d.Accel.Known || !d.hasMove() {
		return d.Accel
	}
	return Known(formula.MoveAccel(d.Stroke.Value, d.MoveTime.Value))
}

// center is the typed centre distance, or else the one for the stroke. A typed belt sets its own.
func (d *Design) center() Number {
	if d.Center.Known || !d.Stroke.Known || d.BeltTeeth > 0 || d.Length.Known {
		return d.Center
	}
	return Known(hundredths(formula.CentersForStroke(d.Stroke.Value)))
}

// checkMove refuses a move that no input of a speed or an acceleration could hold.
func (d *Design) checkMove() error {
	if d.speed().Exceeds(InputFor(KeySpeed).bounds.most) || d.accel().Exceeds(InputFor(KeyAccel).bounds.most) {
		return refuse(KeyMoveTime, "is far too short for this stroke; give it in seconds")
	}
	return nil
}

func (d *Design) explainMove() (lines []units.Text) {
	stroke, time := num(d.Stroke.Value/1000), num(d.MoveTime.Value)
	if d.hasMove() && !d.Speed.Known {
		lines = append(lines, say("A third of the time each to speed up, run and brake [ours]: v = 1.5·s/T = 1.5 × {stroke}/{time} = {speed} m/s", stroke, time, num(d.speed().Value)))
	}
	if d.hasMove() && !d.Accel.Known {
		lines = append(lines, say("acc = 4.5·s/T² = 4.5 × {stroke}/{time}² = {accel} m/s² [ours]", stroke, time, num(d.accel().Value)))
	}
	return lines
}

// isLate reports whether a typed speed or acceleration is too low for the move.
func (d *Design) isLate() bool {
	return d.hasMove() && exceeds(formula.MoveTime(d.Stroke.Value, d.speed().Value, d.accel().Value), d.MoveTime.Value)
}

// outrunsStroke reports whether the stroke is too short to reach the speed and stop.
func (d *Design) outrunsStroke() bool {
	return d.Stroke.Known && d.runUpAndStop().Exceeds(d.Stroke.Value)
}

// travelNeeded is the free travel in mm that the axis must have.
func (d *Design) travelNeeded() Number {
	if d.Stroke.Known {
		return d.Stroke
	}
	return d.runUpAndStop()
}

func byMoveTime(r *Result, try attempt) {
	if d := r.Design; d.hasMove() && (d.Speed.Known || d.Accel.Known) {
		d.YieldTo(KeyMoveTime)
		try(d, word("take the speed and the acceleration from the move time"))
	}
}

// movedMass is the load with its counterweight, in kg.
func (d *Design) movedMass() float64 { return d.Mass.Value + d.Counterweight.Value }

// balancedForce is what the counterweight takes off the teeth, and each run of one belt still carries.
func (d *Design) balancedForce() float64 {
	if d.Counterweight.Value == 0 {
		return 0
	}
	return formula.BalancedForce(d.Mass.Value, d.Counterweight.Value, d.accel().Value, d.Incline.Value) / d.belts()
}
