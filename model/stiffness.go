package model

import "math"

// StrokePoint is how an axis yields with its carriage in one place.
type StrokePoint struct {
	Position                                   float64 // mm from the driver, or from an omega drive's first clamp
	Stiffness, PositionError, NaturalFrequency Number  // N/mm of all belts, mm, Hz
}

// yieldAt has l1 mm of belt on one side of the drive and the rest on the other. The stiffness is
// C = Cspez·L/(L1·L2) in N/mm, the error Fu/C, and the frequency √(C/m)/2π with C in N/m (ELATECH).
func (r *Result) yieldAt(l1 float64) (point StrokePoint) {
	d, length := &r.Design, r.PathLength.Value
	if d.Kind != LinearAxis || !r.PathLength.Known || r.Width.SpringRate == 0 {
		return point
	}
	ofOne := r.Width.SpringRate * length / (l1 * (length - l1))
	point.Stiffness, point.PositionError = Known(ofOne*d.belts()), r.Force.times(1/ofOne)
	if d.Mass.Value > 0 {
		point.NaturalFrequency = Known(math.Sqrt(1000*point.Stiffness.Value/d.Mass.Value) / (2 * math.Pi))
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
	if r.Design.Omega.Known {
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

// tensioningTravel is the belt's stretch Fv·L/Cspez in mm. An end pulley moves half of it (ELATECH).
func (r *Result) tensioningTravel() Number {
	if !r.Design.Kind.MovesMass() || !r.PathLength.Known || r.Design.Idler.Diameter > 0 {
		return Number{}
	}
	stretch := quotient(r.Pretension.times(r.PathLength.Value), published(r.Width.SpringRate))
	if r.Design.Omega.Known {
		return stretch
	}
	return stretch.times(0.5)
}
