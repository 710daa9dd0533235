package model

import (
	"slices"

	"pitchline/model/units"
)

// Topic groups figures in a report.
type Topic string

// The topics.
const (
	TopicGeometry Topic = "Geometry"
	TopicCapacity Topic = "Capacity"
	TopicLoad     Topic = "Load"
	TopicMotion   Topic = "Motion"
	TopicFitting  Topic = "Fitting"
)

// Topics lists the topics in the order of a report.
func Topics() []Topic {
	return []Topic{TopicGeometry, TopicCapacity, TopicLoad, TopicMotion, TopicFitting}
}

// FigureKey names a figure. It is also its key in JSON and its column in a batch result.
type FigureKey string

// The figures that faces pick out by name.
const (
	FigureCenter        FigureKey = "center_mm"
	FigureSize          FigureKey = "size_cm3"
	FigureBeltMass      FigureKey = "belt_mass_kg"
	FigureMesh          FigureKey = "teeth_in_mesh"
	FigureCapacity      FigureKey = "capacity_force_n"
	FigureSafety        FigureKey = "safety"
	FigureToothForce    FigureKey = "tooth_force_n"
	FigureShaftLoad     FigureKey = "shaft_load_n"
	FigureShaftLoadMax  FigureKey = "shaft_load_max_n"
	FigureCentrifugal   FigureKey = "centrifugal_force_n"
	FigureFrequency     FigureKey = "span_frequency_hz"
	FigureForce         FigureKey = "force_n"
	FigureTravel        FigureKey = "tensioner_travel_mm"
	FigureMotorRPM      FigureKey = "motor_rpm"
	FigureMotorTorque   FigureKey = "motor_torque_nm"
	FigureMotorPower    FigureKey = "motor_power_kw"
	FigureStiffness     FigureKey = "stiffness_n_mm"
	FigurePositionError FigureKey = "position_error_mm"
)

// Figure is one number of a result, with its working.
type Figure struct {
	Key      FigureKey
	Label    string
	Topic    Topic
	Quantity units.Quantity

	value   func(*Result) Number
	working func(*Result) []units.Text
}

var figureTable = []*Figure{
	{FigureCenter, "Centre distance", TopicGeometry, units.Length, func(r *Result) Number { return r.Center }, explainCenter},
	{"belt_teeth", "Belt teeth", TopicGeometry, units.Count, func(r *Result) Number { return published(r.BeltTeeth) }, explainLength},
	{"belt_length_mm", "Belt length", TopicGeometry, units.Length, func(r *Result) Number { return r.BeltLength }, explainLength},
	{"path_length_mm", "Path length", TopicGeometry, units.Length, func(r *Result) Number { return r.PathLength }, explainPath},
	{"ratio", "Ratio", TopicGeometry, units.Plain, (*Result).ratio, explainRatio},
	{"wrap_deg", "Wrap", TopicGeometry, units.Angle, func(r *Result) Number { return r.Wheels[r.Rated].Wrap }, explainWrap},
	{FigureMesh, "Teeth in mesh", TopicGeometry, units.Count, func(r *Result) Number { return r.Wheels[r.Rated].TeethInMesh }, explainMesh},
	{FigureSize, "Size", TopicGeometry, units.Volume, (*Result).size, explainSize},
	{FigureBeltMass, "Belt mass", TopicGeometry, units.Mass, (*Result).beltMass, explainBeltMass},

	{"rated_power_kw", "Rated power", TopicCapacity, units.Power, func(r *Result) Number { power, _ := r.sheetRating(); return power }, explainRatedPower},
	{"rated_torque_nm", "Rated torque", TopicCapacity, units.Torque, func(r *Result) Number { _, torque := r.sheetRating(); return torque }, explainRatedTorque},
	{FigureToothForce, "Tooth force", TopicCapacity, units.Force, func(r *Result) Number { return r.Wheels[r.Rated].ToothForce }, explainToothForce},
	{"cord_allowable_n", "Cords allow", TopicCapacity, units.Force, func(r *Result) Number { return Known(r.Width.Allowable) }, explainAllowable},
	{FigureCapacity, "Capacity", TopicCapacity, units.Force, func(r *Result) Number { return r.Capacity }, explainCapacity},
	{"capacity_power_kw", "Capacity as power", TopicCapacity, units.Power, func(r *Result) Number { return r.PowerOf(r.Capacity) }, explainCapacityPower},
	{"capacity_torque_nm", "Capacity as torque", TopicCapacity, units.Torque, func(r *Result) Number { return r.TorqueOf(r.Capacity) }, explainCapacityTorque},

	{"belt_speed_m_s", "Belt speed", TopicLoad, units.Speed, func(r *Result) Number { return r.BeltSpeed }, explainBeltSpeed},
	{FigureForce, "Working force", TopicLoad, units.Force, func(r *Result) Number { return r.Force }, explainForce},
	{"service_factor", "Service factor", TopicLoad, units.Plain, func(r *Result) Number { return Known(r.ServiceFactor) }, explainServiceFactor},
	{"start_force_n", "Start-up force", TopicLoad, units.Force, func(r *Result) Number { return r.StartForce }, explainStartForce},
	{FigureSafety, "Safety", TopicLoad, units.Plain, func(r *Result) Number { return r.Safety }, explainSafety},
	{FigureCentrifugal, "Centrifugal force", TopicLoad, units.Force, (*Result).centrifugalForce, explainCentrifugal},
	{"cord_force_n", "Force on the cords", TopicLoad, units.Force, func(r *Result) Number { return r.CordForce }, explainCordForce},
	{"breaking_safety", "Safety to breaking", TopicLoad, units.Plain, (*Result).breakingSafety, explainBreakingSafety},

	{FigureMotorRPM, "Motor speed", TopicMotion, units.RPM, (*Result).motorRPM, explainMotorRPM},
	{FigureMotorTorque, "Motor torque", TopicMotion, units.Torque, (*Result).motorTorque, explainMotorTorque},
	{FigureMotorPower, "Motor power", TopicMotion, units.Power, (*Result).motorPower, explainMotorPower},
	{"travel_per_turn_mm", "Travel a turn", TopicMotion, units.Length, (*Result).travelPerTurn, explainTravelPerTurn},
	{FigureStiffness, "Least stiffness", TopicMotion, units.Stiffness, func(r *Result) Number { return r.softest().Stiffness }, explainStiffness},
	{FigurePositionError, "Position error", TopicMotion, units.Length, func(r *Result) Number { return r.softest().PositionError }, explainPositionError},
	{"natural_frequency_hz", "Natural frequency", TopicMotion, units.Frequency, func(r *Result) Number { return r.softest().NaturalFrequency }, explainResonance},

	{"pretension_n", "Pretension a span", TopicFitting, units.Force, func(r *Result) Number { return r.Pretension }, explainPretension},
	{FigureShaftLoad, "Shaft load at rest", TopicFitting, units.Force, func(r *Result) Number { return r.Wheels[r.Rated].ShaftLoad }, explainShaftLoad},
	{FigureShaftLoadMax, "Shaft load at most", TopicFitting, units.Force, (*Result).greatestShaftLoad, explainGreatestShaftLoad},
	{FigureFrequency, "Span frequency", TopicFitting, units.Frequency, func(r *Result) Number { return r.TuningSpan().Frequency }, explainFrequency},
	{FigureTravel, "Tensioner travel", TopicFitting, units.Length, func(r *Result) Number { return r.Travel }, explainTravel},
	{"cut_length_mm", "Cut length", TopicFitting, units.Length, (*Result).cutLength, explainCutLength},
	{"clamp_teeth", "Teeth in a clamp", TopicFitting, units.Count, (*Result).clampTeeth, explainClampTeeth},
	{"tensioning_travel_mm", "Tensioning travel", TopicFitting, units.Length, (*Result).tensioningTravel, explainTensioningTravel},
	{"take_up_mm", "Take-up", TopicFitting, units.Length, (*Result).takeUp, explainTakeUp},
	{"mounting_slack_mm", "Slack for mounting", TopicFitting, units.Length, (*Result).mountingSlack, explainMountingSlack},
	{"length_tolerance_mm", "Length tolerance ±", TopicFitting, units.Length, (*Result).lengthTolerance, explainTolerance},
}

// Figures lists every figure that a result may have.
func Figures() []*Figure { return slices.Clone(figureTable) }

// FigureFor looks up a figure. It is nil for an unknown key.
func FigureFor(key FigureKey) *Figure {
	for _, figure := range figureTable {
		if figure.Key == key {
			return figure
		}
	}
	return nil
}

// Of gives the figure's metric value in a result.
func (f *Figure) Of(r *Result) Number { return f.value(r) }

// Show words the figure with its unit, or gives "" when the result has none.
func (f *Figure) Show(r *Result, system units.System) string {
	value := f.value(r)
	amount := f.Quantity.Of(value.Value)
	switch {
	case !value.Known:
		return ""
	case f.Key == FigureSafety:
		return r.ShowSafety(value)
	case f.Key == FigureCenter:
		amount = amount.Finer(1)
	case f.Key == FigureTravel:
		amount = f.Quantity.Of(hundredths(value.Value))
	}
	return amount.In(system)
}

// Working gives the steps to the figure with the numbers put in. They are always metric, as the
// makers' formulas are.
func (f *Figure) Working(r *Result) []string {
	if !f.value(r).Known {
		return nil
	}
	var lines []string
	for _, step := range f.working(r) {
		lines = append(lines, step.In(units.Metric))
	}
	return lines
}

// ShowSafety words a safety. One that misses the service factor is rounded down, so that it
// never seems to reach it.
func (r *Result) ShowSafety(safety Number) string {
	switch {
	case !safety.Known:
		return "-"
	case exceeds(r.ServiceFactor, safety.Value):
		return plain(safety.Value).Down().In(units.Metric)
	}
	return plain(safety.Value).In(units.Metric)
}

func (r *Result) ratio() Number {
	if !r.drive().hasRatio() {
		return Number{}
	}
	return Known(float64(r.Wheels[drivenWheel].Teeth) / float64(r.Wheels[driverWheel].Teeth))
}
