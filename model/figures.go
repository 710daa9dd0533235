package model

import (
	"slices"

	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"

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
	TopicServo    Topic = "Servo"
	TopicFitting  Topic = "Fitting"
)

// Topics lists the topics in the order of a report.
func Topics() []Topic {
	return []Topic{TopicGeometry, TopicCapacity, TopicLoad, TopicMotion, TopicServo, TopicFitting}
}

var topicTitles = map[Topic]text.Phrase{
	TopicGeometry: "Geometry", TopicCapacity: "Capacity", TopicLoad: "Load", TopicMotion: "Motion", TopicServo: "At the motor", TopicFitting: "Fitting",
}

// Title is the topic's name, to be translated.
func (t Topic) Title() text.Text { return topicTitles[t] }

// Heading is Title.
//
// Deprecated: use Title.
func (t Topic) Heading() text.Text { return t.Title() }

// FigureKey names a figure. It is also its key in JSON and its column in a batch result.
type FigureKey string

// The figures that faces pick out by name.
const (
	FigureCenter           FigureKey = "center_mm"
	FigureRatio            FigureKey = "ratio"
	FigureClampTeeth       FigureKey = "clamp_teeth"
	FigureOutRPM           FigureKey = "out_rpm"
	FigureSize             FigureKey = "size_cm3"
	FigureBeltMass         FigureKey = "belt_mass_kg"
	FigureMesh             FigureKey = "teeth_in_mesh"
	FigureCapacity         FigureKey = "capacity_force_n"
	FigureSafety           FigureKey = "safety"
	FigureToothForce       FigureKey = "tooth_force_n"
	FigureShaftLoad        FigureKey = "shaft_load_n"
	FigureShaftLoadMax     FigureKey = "shaft_load_max_n"
	FigureCentrifugal      FigureKey = "centrifugal_force_n"
	FigureFrequency        FigureKey = "span_frequency_hz"
	FigureForce            FigureKey = "force_n"
	FigureTravel           FigureKey = "tensioner_travel_mm"
	FigureMotorRPM         FigureKey = "motor_rpm"
	FigureMotorTorque      FigureKey = "motor_torque_nm"
	FigureMotorPower       FigureKey = "motor_power_kw"
	FigureStiffness        FigureKey = "stiffness_n_mm"
	FigurePositionError    FigureKey = "position_error_mm"
	FigurePretension       FigureKey = "pretension_n"
	FigureLeastTension     FigureKey = "pretension_min_n"
	FigureMostTension      FigureKey = "pretension_max_n"
	FigureDeflection       FigureKey = "deflection_mm"
	FigureDeflectionForce  FigureKey = "deflection_force_n"
	FigureInertia          FigureKey = "inertia_kg_m2"
	FigureCycleTime        FigureKey = "cycle_time_s"
	FigureServoSpeed       FigureKey = "servo_speed_rpm"
	FigureServoPeak        FigureKey = "servo_peak_torque_nm"
	FigureServoRMS         FigureKey = "servo_rms_torque_nm"
	FigureHoldingTorque    FigureKey = "holding_torque_nm"
	FigureInertiaRatio     FigureKey = "inertia_ratio"
	FigureNaturalFrequency FigureKey = "natural_frequency_hz"
	FigureWindUp           FigureKey = "wind_up_deg"
	figureTorqueLimit      FigureKey = "servo_torque_limit_nm"
	FigurePitchError       FigureKey = "pitch_error_mm"
	FigureCleats           FigureKey = "cleats"
	FigureMisalignment     FigureKey = "misalignment_deg"
)

// Figure is one number of a result, with its working.
type Figure struct {
	Key      FigureKey
	Label    string
	Topic    Topic
	Quantity units.Quantity

	value   func(*Result) Number
	working func(*Result) []text.Text
}

func figure(key FigureKey, label text.Phrase, topic Topic, q units.Quantity, value func(*Result) Number, working func(*Result) []text.Text) *Figure {
	return &Figure{key, string(label), topic, q, value, working}
}

var figureTable = []*Figure{
	figure(FigureCenter, "Centre distance", TopicGeometry, units.Length, func(r *Result) Number { return r.Center }, explainCenter),
	figure("belt_teeth", "Belt teeth", TopicGeometry, units.Count, func(r *Result) Number { return number.NonZero(r.BeltTeeth) }, explainLength),
	figure("belt_length_mm", "Belt length", TopicGeometry, units.Length, func(r *Result) Number { return r.BeltLength }, explainLength),
	figure("path_length_mm", "Path length", TopicGeometry, units.Length, func(r *Result) Number { return r.PathLength }, explainPath),
	figure(FigureRatio, "Ratio", TopicGeometry, units.Plain, ratio, explainRatio),
	figure("wrap_deg", "Wrap", TopicGeometry, units.Angle, func(r *Result) Number { return r.Wheels[r.Rated].Wrap }, explainWrap),
	figure(FigureMesh, "Teeth in mesh", TopicGeometry, units.Count, func(r *Result) Number { return r.Wheels[r.Rated].TeethInMesh }, explainMesh),
	figure(FigureCleats, "Cleats", TopicGeometry, units.Count, cleats, explainCleats),
	figure(FigureSize, "Size", TopicGeometry, units.Volume, boxSize, explainSize),
	figure(FigureBeltMass, "Belt mass", TopicGeometry, units.Mass, beltMass, explainBeltMass),

	figure("rated_power_kw", "Rated power", TopicCapacity, units.Power, ratedPower, explainRatedPower),
	figure("rated_torque_nm", "Rated torque", TopicCapacity, units.Torque, ratedTorque, explainRatedTorque),
	figure(FigureToothForce, "Tooth force", TopicCapacity, units.Force, func(r *Result) Number { return r.Wheels[r.Rated].ToothForce }, explainToothForce),
	figure("cord_allowable_n", "Cords allow", TopicCapacity, units.Force, func(r *Result) Number { return r.tension.Allowable }, explainAllowable),
	figure(FigureCapacity, "Capacity", TopicCapacity, units.Force, func(r *Result) Number { return r.Capacity }, explainCapacity),
	figure("capacity_power_kw", "Capacity as power", TopicCapacity, units.Power, func(r *Result) Number { return r.PowerOf(r.Capacity) }, explainCapacityPower),
	figure("capacity_torque_nm", "Capacity as torque", TopicCapacity, units.Torque, func(r *Result) Number { return r.TorqueOf(r.Capacity) },
		explainCapacityTorque),

	figure("belt_speed_m_s", "Belt speed", TopicLoad, units.Speed, func(r *Result) Number { return r.BeltSpeed }, explainBeltSpeed),
	figure(FigureOutRPM, "Output speed", TopicLoad, units.RPM, outRPM, explainOutRPM),
	figure(FigureForce, "Working force", TopicLoad, units.Force, func(r *Result) Number { return r.Force }, explainForce),
	figure("service_factor", "Service factor", TopicLoad, units.Plain, func(r *Result) Number { return Known(r.ServiceFactor) }, explainServiceFactor),
	figure("start_force_n", "Start-up force", TopicLoad, units.Force, func(r *Result) Number { return r.StartForce }, explainStartForce),
	figure("peak_torque_force_n", "Force at the peak", TopicLoad, units.Force, peakForce, explainPeakForce),
	figure(FigureSafety, "Safety", TopicLoad, units.Plain, func(r *Result) Number { return r.Safety }, explainSafety),
	figure(FigureCentrifugal, "Centrifugal force", TopicLoad, units.Force, func(r *Result) Number { return r.tension.Centrifugal }, explainCentrifugal),
	figure("cord_force_n", "Force on the cords", TopicLoad, units.Force, func(r *Result) Number { return r.CordForce }, explainCordForce),
	figure("breaking_safety", "Safety to breaking", TopicLoad, units.Plain, breakingSafety, explainBreakingSafety),

	figure(FigureMotorRPM, "Driver speed", TopicMotion, units.RPM, motorRPM, explainMotorRPM),
	figure(FigureMotorTorque, "Driver torque", TopicMotion, units.Torque, motorTorque, explainMotorTorque),
	figure(FigureMotorPower, "Driver power", TopicMotion, units.Power, motorPower, explainMotorPower),
	figure(FigureInertia, "Inertia at the driver", TopicMotion, units.Inertia, inertia, explainInertia),
	figure("travel_per_turn_mm", "Travel a turn", TopicMotion, units.Length, travelPerTurn, explainTravelPerTurn),
	figure(FigureStiffness, "Least stiffness", TopicMotion, units.Stiffness, func(r *Result) Number { return r.softest().Stiffness }, explainStiffness),
	figure(FigurePositionError, "Stretch under load", TopicMotion, units.Length, func(r *Result) Number { return r.softest().PositionError },
		explainPositionError),
	figure(FigurePitchError, "Pitch tolerance ±", TopicMotion, units.Length, pitchError, explainPitchError),
	figure(FigureNaturalFrequency, "Natural frequency", TopicMotion, units.Frequency, func(r *Result) Number { return r.softest().NaturalFrequency },
		explainResonance),
	figure("torsional_stiffness_nm_rad", "Torsional stiffness", TopicMotion, units.TorsionalStiffness, torsionalStiffness, explainTorsionalStiffness),
	figure(FigureWindUp, "Wind-up", TopicMotion, units.Angle, windUp, explainWindUp),

	figure(FigureCycleTime, "Cycle time", TopicServo, units.Time, cycleTime, explainCycleTime),
	figure(FigureServoSpeed, "Motor speed", TopicServo, units.RPM, servoSpeed, explainServoSpeed),
	figure(FigureServoPeak, "Peak torque", TopicServo, units.Torque, servoPeak, explainServoPeak),
	figure(FigureServoRMS, "RMS torque", TopicServo, units.Torque, servoRMS, explainServoRMS),
	figure(FigureHoldingTorque, "Holding torque", TopicServo, units.Torque, holdingTorque, explainHoldingTorque),
	figure("servo_load_inertia_kg_m2", "Load inertia", TopicServo, units.Inertia, loadInertia, explainLoadInertia),
	figure(FigureInertiaRatio, "Inertia ratio", TopicServo, units.Plain, inertiaRatio, explainInertiaRatio),
	figure(figureTorqueLimit, "Safe in a crash", TopicServo, units.Torque, torqueLimit, explainTorqueLimit),

	figure(FigurePretension, "Pretension a span", TopicFitting, units.Force, func(r *Result) Number { return r.Pretension }, explainPretension),
	figure(FigureLeastTension, "Tension at least", TopicFitting, units.Force, func(r *Result) Number { return r.tuning().Low }, explainTensionBand),
	figure(FigureMostTension, "Tension at most", TopicFitting, units.Force, func(r *Result) Number { return r.tuning().High }, explainTensionBand),
	figure(FigureShaftLoad, "Shaft load at rest", TopicFitting, units.Force, func(r *Result) Number { return r.Wheels[r.Rated].ShaftLoad }, explainShaftLoad),
	figure(FigureShaftLoadMax, "Shaft load at most", TopicFitting, units.Force, greatestShaftLoad, explainGreatestShaftLoad),
	figure(FigureFrequency, "Span frequency", TopicFitting, units.Frequency, func(r *Result) Number { return r.TuningSpan().Frequency }, explainFrequency),
	figure(FigureDeflection, "Test deflection", TopicFitting, units.Length, deflection, explainDeflection),
	figure(FigureDeflectionForce, "Test force", TopicFitting, units.Force, deflectionForce, explainDeflectionForce),
	figure(FigureMisalignment, "Shafts parallel to", TopicFitting, units.Angle, misalignment, explainMisalignment),
	figure(FigureTravel, "Tensioner travel", TopicFitting, units.Length, func(r *Result) Number { return r.Travel }, explainTravel),
	figure("cut_length_mm", "Cut length", TopicFitting, units.Length, cutLength, explainCutLength),
	figure(FigureClampTeeth, "Teeth in a clamp", TopicFitting, units.Count, clampTeeth, explainClampTeeth),
	figure("tensioning_travel_mm", "Tensioning travel", TopicFitting, units.Length, tensioningTravel, explainTensioningTravel),
	figure("take_up_mm", "Take-up", TopicFitting, units.Length, takeUp, explainTakeUp),
	figure("mounting_slack_mm", "Slack for mounting", TopicFitting, units.Length, mountingSlack, explainMountingSlack),
	figure("length_tolerance_mm", "Length tolerance ±", TopicFitting, units.Length, lengthTolerance, explainTolerance),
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

// Title is the figure's Label, to be translated.
func (f *Figure) Title() text.Text { return text.Phrase(f.Label) }

// Show is Shown in English, or "" when the result has no such figure.
//
// Deprecated: use Shown, which can be translated.
func (f *Figure) Show(r *Result, system units.System) string {
	return text.Printer{System: system}.Say(f.Shown(r))
}

// Shown is the figure with its unit, or nil when the result has none.
func (f *Figure) Shown(r *Result) text.Text {
	switch value := f.value(r); {
	case !value.Known:
		return nil
	case f.Key == FigureSafety:
		return r.SafetyShown(value)
	case f.Key == FigureCenter, f.Key == FigureMisalignment:
		return f.Quantity.Of(value.Value).Finer(1)
	case f.Key == figureTorqueLimit:
		return f.Quantity.Of(value.Value).Down()
	case f.Key == FigureTravel:
		return f.Quantity.Of(number.Hundredths(value.Value))
	default:
		return f.Quantity.Of(value.Value)
	}
}

// Working is Steps in English and in metric units.
//
// Deprecated: use Steps, which can be translated.
func (f *Figure) Working(r *Result) []string {
	if steps := f.Steps(r); steps != nil {
		return text.Printer{}.SayAll(steps)
	}
	return nil
}

// Steps leads to the figure with the numbers put in. A face prints them in metric units, as the
// makers' formulas are.
func (f *Figure) Steps(r *Result) []text.Text {
	if !f.value(r).Known {
		return nil
	}
	return f.working(r)
}

// ShowSafety is SafetyShown in English.
//
// Deprecated: use SafetyShown, which can be translated.
func (r *Result) ShowSafety(safety Number) string { return r.SafetyShown(safety).In(units.Metric) }

// SafetyShown is a safety for a reader. One that misses the service factor is rounded down, so
// that it never seems to reach it.
func (r *Result) SafetyShown(safety Number) text.Text {
	switch {
	case !safety.Known:
		return text.Verbatim("-")
	case number.Exceeds(r.ServiceFactor, safety.Value):
		return show.Plain(safety.Value).Down()
	}
	return show.Plain(safety.Value)
}
