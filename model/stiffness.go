package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/internal/tension"
	"pitchline/model/text"
	"pitchline/model/units"
)

func explainStiffness(r *Result) (lines []text.Text) {
	rate, length, stiffness := show.Num(r.springRate(&r.Design).Value), show.Num(r.PathLength.Value), show.Num(r.softest().Stiffness.Value)
	if r.IsStiffnessEstimated() {
		lines = steps(text.New("No spring rate is published; Cspez = {spring_rate} N is our estimate [ours]", rate))
	}
	if r.Design.kind().hasRatio() {
		return append(lines, text.New("C = Cspez·(1/L1 + 1/L2), with {spring_rate} N and the two sides of {path_length} mm: {stiffness} N/mm",
			text.Terms{"spring_rate": rate, "path_length": length, "stiffness": stiffness}))
	}
	return append(lines, text.Phrase("C = Cspez·L/(L1·L2) is least where L1 = L2 [ELATECH]"),
		text.New("belts·4·Cspez/L = {belts} × 4 × {spring_rate}/{path_length} = {stiffness} N/mm", text.Terms{
			"belts": show.Num(r.Design.belts()), "spring_rate": rate, "path_length": length, "stiffness": stiffness,
		}))
}

func explainPositionError(r *Result) []text.Text {
	at := r.softest()
	return steps(text.New("belts·Fu/C = {belts} × {force}/{stiffness} = {position_error} mm, from the belt's stretch alone", text.Terms{
		"belts": show.Num(r.Design.belts()), "force": show.Num(r.Force.Value), "stiffness": show.Num(at.Stiffness.Value),
		"position_error": show.Num(at.PositionError.Value),
	}))
}

func explainResonance(r *Result) []text.Text {
	at := r.softest()
	return steps(text.New("√(C/m)/2π = √({stiffness} N/m/{mass} kg)/2π = {frequency} Hz", text.Terms{
		"stiffness": show.Num(1000 * at.Stiffness.Value), "mass": show.Num(r.sprungMass(&r.Design)),
		"frequency": show.Num(at.NaturalFrequency.Value),
	}))
}

func (d *Design) requiresStiffness() bool { return d.MaxStretch.Known || d.MinFrequency.Known }

// positions reports whether the drive's stiffness matters. It does not for a pump or a plain conveyor.
func (d *Design) positions() bool {
	return d.Kind == LinearAxis || d.hasCycle() || d.requiresStiffness()
}

func (s *stages) springRate(d *Design) Number {
	rate, _ := tension.SpringRate(s.arrangement.Belt, d.Cord, s.width)
	return rate
}

// IsStiffnessEstimated reports whether the drive has a stiffness that rests on our estimate of its spring rate.
func (r *Result) IsStiffnessEstimated() bool {
	_, isEstimated := tension.SpringRate(r.Belt, r.Design.Cord, r.Width)
	return isEstimated && r.softest().Stiffness.Known
}

// sprungMass is what swings on the belt, as a mass on its pitch line.
func (s *stages) sprungMass(d *Design) float64 {
	if d.Kind == PowerDrive {
		return new(d.turning()).SwungMass(s.arrangement, s.width)
	}
	return d.heaviest() + d.Counterweight.Value
}

// yieldAt has l1 mm of belt on one side of the drive and the rest on the other.
func (s *stages) yieldAt(d *Design, l1 float64) (point StrokePoint) {
	rate, length, force := s.springRate(d), s.arrangement.PathLength, s.running().Force
	if !d.positions() || !length.Known || !rate.Known {
		return point
	}
	ofOne := formula.Stiffness(rate.Value, length.Value, l1)
	point.Stiffness, point.PositionError = Known(ofOne*d.belts()), number.If(force.Known, formula.PositionError(force.Value, ofOne))
	if mass := s.sprungMass(d); mass > 0 {
		point.NaturalFrequency = Known(formula.NaturalFrequency(point.Stiffness.Value, mass))
	}
	return point
}

// yield is at its most: where a load that travels has half of the belt on each side, or between two pulleys.
func (s *stages) yield(d *Design) StrokePoint {
	if !d.positions() {
		return StrokePoint{}
	}
	side := 0.5
	if s.load.Contact == load.AtPulleys {
		side = tension.ShapeOf(s.arrangement, &s.load).LongerSide
	}
	return s.yieldAt(d, side*s.arrangement.PathLength.Value)
}

func (r *Result) softest() StrokePoint { return r.yield(&r.Design) }

func (d *Design) stretchesTooFar(at StrokePoint) bool {
	return d.MaxStretch.Known && at.PositionError.Exceeds(d.MaxStretch.Value)
}

func (d *Design) ringsTooLow(at StrokePoint) bool {
	return at.NaturalFrequency.Known && d.MinFrequency.Exceeds(at.NaturalFrequency.Value)
}

// isTooSoft reports whether a stiffer belt is needed.
func (s *stages) isTooSoft(d *Design) bool {
	if !d.requiresStiffness() {
		return false
	}
	at := s.yield(d)
	return d.stretchesTooFar(at) || d.ringsTooLow(at)
}

func checkSpringRate(d *Design, belt *catalog.Belt, f *findings) {
	if cord := belt.Cord(d.Cord); cord != nil && d.requiresStiffness() {
		if rate, _ := tension.SpringRate(belt, d.Cord, cord.Widths[0]); !rate.Known {
			f.add(Fail, KeyBelt, text.New("{belt} has no spring rate, published or estimated, so it cannot be shown to be stiff enough.", text.Verbatim(belt.Name())))
		}
	}
}

func checkStiffness(r *Result, f *findings) {
	d := &r.Design
	if !d.requiresStiffness() {
		return
	}
	at := r.softest()
	if d.stretchesTooFar(at) {
		has, most := units.Apart(show.MM(at.PositionError.Value), show.MM(d.MaxStretch.Value))
		f.add(Fail, KeyWidth, text.New("The belt stretches by {stretch} under the load; at most {limit} is required.", text.Terms{"stretch": has, "limit": most}))
	}
	if d.ringsTooLow(at) {
		has, least := units.Apart(units.Frequency.Of(at.NaturalFrequency.Value), units.Frequency.Of(d.MinFrequency.Value))
		f.add(Fail, KeyWidth, text.New("The load swings on the belt at {frequency}; at least {limit} is required.", text.Terms{"frequency": has, "limit": least}))
	}
	if r.needsCalibration() {
		f.add(Note, KeyMaxStretch, text.New("The belt's pitch may be off by ±{error} over the stroke. Calibrate the control for it, or measure at the load.",
			show.MM(pitchError(r).Value)))
	}
	if at.Stiffness.Known && d.MaxStretch.Known && !at.PositionError.Known {
		f.add(Warn, KeyMaxStretch, text.Phrase("The stretch cannot be checked without a load. Give one."))
	}
	if at.Stiffness.Known && d.MinFrequency.Known && !at.NaturalFrequency.Known {
		f.add(Warn, KeyMinFrequency, text.Phrase("The natural frequency cannot be checked without a mass, or a load inertia and its move. Give it."))
	}
}

func stiffnessMargin(r *Result) text.Text {
	at, d := r.softest(), &r.Design
	margins := []text.Text{atMost(units.Length, at.PositionError, d.MaxStretch), nil}
	if at.NaturalFrequency.Known && d.MinFrequency.Known {
		margins[1] = text.New("{value}, at least {limit}", text.Terms{
			"value": units.Frequency.Of(at.NaturalFrequency.Value), "limit": units.Frequency.Of(d.MinFrequency.Value),
		})
	}
	if margins = slices.DeleteFunc(margins, func(t text.Text) bool { return t == nil }); len(margins) == 0 {
		return nil
	}
	return text.Join("; ", margins...)
}

// driverShaftLoad is that of all the belts, which share the driver's shaft.
func driverShaftLoad(r *Result) Number {
	driver := &r.Wheels[driverWheel]
	return cmp.Or(driver.ShaftLoadMax, driver.ShaftLoad).Times(r.Design.belts())
}

func checkShaftLoad(r *Result, f *findings) {
	switch most, has := r.Design.MaxShaftLoad, driverShaftLoad(r); {
	case !most.Known || !r.PathLength.Known:
	case !has.Known:
		f.add(Warn, KeyMaxShaftLoad, text.Phrase("The shaft's load cannot be checked without a load or a tension. Give one."))
	case has.Exceeds(most.Value):
		force, limit := units.Apart(show.Newtons(has.Value), show.Newtons(most.Value))
		f.add(Fail, KeyMaxShaftLoad, text.New("The driver's shaft takes up to {force}; it may carry {limit}.", text.Terms{"force": force, "limit": limit}), driverWheel)
	}
}

func shaftLoadMargin(r *Result) text.Text {
	return atMost(units.Force, driverShaftLoad(r), r.Design.MaxShaftLoad)
}

// torsionalStiffness is C·r2² in Nm/rad, at a two-pulley drive's driven shaft.
func torsionalStiffness(r *Result) Number {
	if !r.Design.kind().hasRatio() {
		return Number{}
	}
	radius := r.Wheels[drivenWheel].PitchDiameter / 2
	return r.softest().Stiffness.Times(radius * radius / 1000)
}

func explainTorsionalStiffness(r *Result) []text.Text {
	return steps(text.New("C·(d2/2)²/1000 = {stiffness} × {radius}²/1000 = {torsional} Nm/rad, at the driven shaft", text.Terms{
		"stiffness": show.Num(r.softest().Stiffness.Value), "radius": show.Num(r.Wheels[drivenWheel].PitchDiameter / 2),
		"torsional": show.Num(torsionalStiffness(r).Value),
	}))
}

func drivenTorque(r *Result) Number { return r.Force.Times(r.Wheels[drivenWheel].PitchDiameter / 2000) }

func windUp(r *Result) Number {
	return number.Quotient(drivenTorque(r), torsionalStiffness(r)).Times(180 / math.Pi)
}

func explainWindUp(r *Result) []text.Text {
	return steps(text.New("Driven torque/torsional stiffness = {torque}/{torsional} rad = {angle}°", text.Terms{
		"torque": show.Num(drivenTorque(r).Value), "torsional": show.Num(torsionalStiffness(r).Value), "angle": show.Num(windUp(r).Value),
	}))
}

// pitchError is what the maker's tolerance on the length comes to over the stroke.
func pitchError(r *Result) Number {
	perMetre := r.Belt.Tolerances.LengthPerMetre
	return number.If(perMetre > 0 && r.Design.stroke().Known, perMetre*r.Design.stroke().Value/1000)
}

// needsCalibration reports whether the pitch tolerance alone is more than the stretch that is allowed.
func (r *Result) needsCalibration() bool {
	return r.Design.MaxStretch.Known && pitchError(r).Exceeds(r.Design.MaxStretch.Value)
}

func explainPitchError(r *Result) []text.Text {
	return steps(text.New("{tolerance} mm/m [sheet] × {stroke} m = {error} mm. It is the same on every stroke, so a control can be calibrated for it", text.Terms{
		"tolerance": show.Num(r.Belt.Tolerances.LengthPerMetre), "stroke": show.Num(r.Design.stroke().Value / 1000), "error": show.Num(pitchError(r).Value),
	}))
}
