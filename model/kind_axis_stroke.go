package model

import (
	"math"

	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// StrokePoint is how an axis yields with its carriage in one place.
type StrokePoint struct {
	Position                                   float64 // mm from the driver, or from an omega drive's first clamp
	Stiffness, PositionError, NaturalFrequency Number  // N/mm of all belts, mm, Hz
}

// yieldAt has l1 mm of belt on one side of the drive and the rest on the other.
func (r *Result) yieldAt(l1 float64) (point StrokePoint) {
	d, length := &r.Design, r.PathLength.Value
	if !d.drive().hasCarriage() || !r.PathLength.Known || r.Width.SpringRate == 0 {
		return point
	}
	ofOne := formula.Stiffness(r.Width.SpringRate, length, l1)
	point.Stiffness, point.PositionError = Known(ofOne*d.belts()), Number{formula.PositionError(r.Force.Value, ofOne), r.Force.Known}
	if d.movedMass() > 0 {
		point.NaturalFrequency = Known(formula.NaturalFrequency(point.Stiffness.Value, d.movedMass()))
	}
	return point
}

func (r *Result) softest() StrokePoint { return r.yieldAt(r.PathLength.Value / 2) }

// Stroke samples an axis along its travel, short of the very ends where the stiffness has no
// bound. It is empty where the belt's spring rate is not published.
func (r *Result) Stroke() (points []StrokePoint) {
	const steps, margin = 100, 5
	// The belt counts from the middle of the driver's wrap.
	beforeStroke := r.Wheels[driverWheel].PitchDiameter / 4 * radians(r.Wheels[driverWheel].Wrap.Value)
	if r.Design.isOmega() {
		beforeStroke = (r.PathLength.Value - r.Center.Value) / 2
	}
	for i := margin; i <= steps-margin && r.softest().Stiffness.Known; i++ {
		position := r.Center.Value * float64(i) / steps
		point := r.yieldAt(beforeStroke + position)
		point.Position = position
		points = append(points, point)
	}
	return points
}

// runUpAndStop is the travel in mm that an axis needs to reach its speed and stop again.
func (d *Design) runUpAndStop() Number {
	if !d.drive().hasCarriage() || !d.speed().Known || d.accel().Value == 0 {
		return Number{}
	}
	return Known(formula.RunUpAndStop(d.speed().Value, d.accel().Value))
}

// deadLength is the part of an axis in mm that its clamps, or its omega drive, keep the carriage from using.
func (r *Result) deadLength() float64 {
	switch {
	case r.Design.isOmega():
		return r.omegaRoom()
	case r.isCut():
		return r.clampLength()
	}
	return 0
}

func (r *Result) freeTravel() Number {
	return Number{max(r.Center.Value-r.deadLength(), 0), r.Center.Known}
}

func checkStroke(r *Result) {
	d := &r.Design
	if needed, free := d.travelNeeded(), r.freeTravel(); free.Known && exceeds(needed.Value, free.Value) {
		needs, has := units.Apart(mm(needed.Value), mm(free.Value))
		if d.Stroke.Known {
			r.flag(Warn, r.lengthField(), say("The stroke is {needed}; the axis has {travel} of free travel.", needs, has))
		} else {
			r.flag(Warn, KeySpeed, say("Reaching this speed and stopping again takes {needed}; the axis has {travel} of free travel.", needs, has))
		}
	}
	if d.outrunsStroke() {
		needs, has := units.Apart(mm(d.runUpAndStop().Value), mm(d.Stroke.Value))
		r.flag(Warn, KeySpeed, say("Reaching this speed and stopping again takes {needed}, more than the stroke of {stroke}.", needs, has))
	}
	if d.isLate() {
		r.flag(Warn, KeyMoveTime, say("The typed speed or acceleration is too low for this stroke in {time}; the belt is rated for the slower move.", units.Time.Of(d.MoveTime.Value)))
	}
}

func strokeMargin(r *Result) units.Text {
	return atMost(units.Length, r.Design.travelNeeded(), r.freeTravel())
}

func reachableSpeed(r *Result, try attempt) {
	if !r.Design.runUpAndStop().Known {
		return
	}
	r.tryInput(KeySpeed, math.Sqrt(r.Design.Stroke.Or(r.freeTravel().Value)/r.Design.runUpAndStop().Value), "lower the top speed to {speed}", try)
}

func longerStroke(r *Result, try attempt) {
	d := r.ByCenters()
	d.Center = Known(math.Ceil(d.travelNeeded().Value + r.deadLength()))
	if !r.isCut() { // the nearest loop may be a little shorter
		d.Center.Value += math.Ceil(r.Belt.Pitch)
	}
	try(d, say("make the axis {centres} long", mm(d.Center.Value)))
}
