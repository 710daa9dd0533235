package model

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"pitchline/model/internal/motion"
	"pitchline/model/text"
	"pitchline/model/units"
)

// The inputs of a cycle, of the gear and the motor, of what the machine requires, and of cleats.
const (
	KeyRampTime       Key = "ramp_time"
	KeyDwell          Key = "dwell"
	KeyLoadInertia    Key = "load_inertia"
	KeyAngle          Key = "angle"
	KeyGearRatio      Key = "gear_ratio"
	KeyGearEfficiency Key = "gear_efficiency"
	KeyGearInertia    Key = "gear_inertia"
	KeyServoTorque    Key = "servo_torque"
	KeyServoPeak      Key = "servo_peak"
	KeyServoRPM       Key = "servo_rpm"
	KeyServoInertia   Key = "servo_inertia"
	KeyServoCurve     Key = "servo_curve"
	KeyMaxStretch     Key = "max_stretch"
	KeyMinFrequency   Key = "min_frequency"
	KeyMaxShaftLoad   Key = "max_shaft_load"
	KeyCleatPitch     Key = "cleat_pitch"
	KeyCleatThickness Key = "cleat_thickness"
)

// servoKeys are those of every kind that can have a cycle.
var servoKeys = []Key{
	KeyMoveTime, KeyRampTime, KeyDwell, KeyGearRatio, KeyGearEfficiency, KeyGearInertia,
	KeyServoTorque, KeyServoPeak, KeyServoRPM, KeyServoInertia, KeyServoCurve, KeyMaxStretch, KeyMinFrequency,
}

var (
	rampBounds    = bounds{0.0001, 1e5}
	dwellBounds   = bounds{0, 1e6}
	inertiaBounds = bounds{0, 1e7}
)

const mostDegrees = 1e6

func motionInputs() []*Input[Design] {
	return []*Input[Design]{
		numberInput(KeyLoadInertia, "Load inertia", "inertia on the driven shaft, kg·m²; kg.cm2 may be typed", units.Inertia, inertiaBounds,
			func(d *Design) *Number { return &d.LoadInertia }),
		numberInput(KeyAngle, "Angle", "how far the driven shaft turns in the move time, degrees", units.Angle, positive(mostDegrees),
			func(d *Design) *Number { return &d.Angle }),
		numberInput(KeyRampTime, "Ramp", "seconds to speed up, and again to brake; a third of the move if left out", units.Time, rampBounds,
			func(d *Design) *Number { return &d.RampTime }),
		numberInput(KeyDwell, "Dwell", "seconds of rest after each move", units.Time, dwellBounds, func(d *Design) *Number { return &d.Dwell }),
		numberInput(KeyGearRatio, "Gear ratio", "turns of the motor for one of the driver, as 5 or 5:1", units.Plain, bounds{0.01, 10_000},
			func(d *Design) *Number { return &d.GearRatio }).alsoAsQuotient(),
		efficiencyInput(),
		numberInput(KeyGearInertia, "Gear inertia", "the gear's inertia at the motor, kg·m²; kg.cm2 may be typed", units.Inertia, inertiaBounds,
			func(d *Design) *Number { return &d.GearInertia }),
		numberInput(KeyServoTorque, "Rated torque", "the servo's rated torque, Nm", units.Torque, torqueBounds,
			func(d *Design) *Number { return &d.ServoTorque }),
		numberInput(KeyServoPeak, "Servo peak", "the servo's greatest torque, Nm", units.Torque, torqueBounds, func(d *Design) *Number { return &d.ServoPeak }),
		numberInput(KeyServoRPM, "Servo speed", "the top speed at which the servo gives those torques, rpm", units.RPM, positive(1e6),
			func(d *Design) *Number { return &d.ServoRPM }),
		numberInput(KeyServoInertia, "Rotor inertia", "the rotor's inertia, kg·m²; kg.cm2 and g.cm2 may be typed", units.Inertia, bounds{1e-12, 1e7},
			func(d *Design) *Number { return &d.ServoInertia }),
		curveInput(),
		stretchInput(),
		numberInput(KeyMinFrequency, "Least Hz", "the least natural frequency of the load on its belt, Hz", units.Frequency, positive(1e5),
			func(d *Design) *Number { return &d.MinFrequency }),
		numberInput(KeyMaxShaftLoad, "Shaft load", "the most that the motor's or the gear's shaft may carry, N", units.Force, positive(1e9),
			func(d *Design) *Number { return &d.MaxShaftLoad }),
		numberInput(KeyCleatPitch, "Cleat pitch", "from one cleat to the next, mm; the belt is a whole number of them long", units.Length,
			bounds{1, mostApartMM}, func(d *Design) *Number { return &d.CleatPitch }),
		numberInput(KeyCleatThickness, "Cleat foot", "a cleat's thickness along the belt, mm; it sets a least pulley", units.Length, positive(1000),
			func(d *Design) *Number { return &d.CleatThickness }),
	}
}

func efficiencyInput() *Input[Design] {
	in := numberInput(KeyGearEfficiency, "Efficiency", "of the gear, as 0.95 or 95 %; 0.9 if left out", units.Plain, bounds{0.05, 1},
		func(d *Design) *Number { return &d.GearEfficiency })
	in.read = func(d *Design, typed string, system units.System) error {
		percent, isPercent := strings.CutSuffix(typed, "%")
		value, err := units.Parse(strings.TrimSpace(percent), units.Plain, system)
		if isPercent {
			value /= 100
		}
		if err = cmp.Or(err, in.bounds.check(value, units.Plain, system)); err == nil {
			d.GearEfficiency = Known(value)
		}
		return err
	}
	return in
}

var plusMinus = regexp.MustCompile(`^(±|\+/?-)\s*`)

// stretchInput reads ±0.3 as 0.3, since the belt yields as far in braking as in speeding up.
func stretchInput() *Input[Design] {
	in := numberInput(KeyMaxStretch, "Most stretch", "the most that the belt may stretch under the load, mm", units.Length, positive(1000),
		func(d *Design) *Number { return &d.MaxStretch })
	in.read = func(d *Design, typed string, system units.System) error {
		value, err := in.bounds.parse(plusMinus.ReplaceAllString(typed, ""), units.Length, system)
		if err == nil {
			d.MaxStretch = Known(value)
		}
		return err
	}
	return in
}

// CurvePoint is the Torque in Nm that a motor has at an RPM.
type CurvePoint = motion.CurvePoint

func curveInput() *Input[Design] {
	in := &Input[Design]{Key: KeyServoCurve, Form: CodedForm, read: readCurve, write: func(d *Design) string {
		var points []string
		for _, p := range d.ServoCurve {
			points = append(points, units.RPM.Exact(p.RPM)+":"+units.Torque.Exact(p.Torque))
		}
		return strings.Join(points, " ")
	}}
	return in.labelled("Curve", "a stepper's torque against speed, as rpm:Nm: 0:0.45 300:0.40 900:0.2")
}

var (
	// A comma parts two figures only before a space, as it may be a decimal mark.
	curveGaps = regexp.MustCompile(`,?\s+|[:;|]`)
	// A unit stands apart from its figure as often as not.
	looseUnit = regexp.MustCompile(`(\d) +(\pL)`)
)

// readCurve also takes two columns as a spreadsheet gives them. A bare torque is in Nm in either system, as the help says.
func readCurve(d *Design, typed string, _ units.System) error {
	const mostPoints = 200
	figures := slices.DeleteFunc(curveGaps.Split(looseUnit.ReplaceAllString(typed, "$1$2"), -1), func(s string) bool { return s == "" })
	if typed != "" && (len(figures) < 4 || len(figures)%2 != 0 || len(figures) > 2*mostPoints) {
		return text.Error("needs from 2 to {most} pairs of a speed and a torque, such as 0:0.45 300:0.40 900:0.2", text.Count(mostPoints))
	}
	var curve []CurvePoint
	for pair := range slices.Chunk(figures, 2) {
		rpm, errOfSpeed := bounds{0, 1e6}.parse(pair[0], units.RPM, units.Metric)
		torque, errOfTorque := bounds{0, torqueBounds.most}.parse(pair[1], units.Torque, units.Metric)
		if err := cmp.Or(errOfSpeed, errOfTorque); err != nil {
			return text.Error("point {number}: {cause}", text.Terms{"number": text.Count(len(curve) + 1), "cause": text.Of(err)})
		}
		curve = append(curve, CurvePoint{RPM: rpm, Torque: torque})
	}
	if err := checkCurve(curve); err != nil {
		return err
	}
	d.ServoCurve = curve
	return nil
}

func checkCurve(curve []CurvePoint) error {
	for i, point := range curve {
		switch {
		case !(point.RPM >= 0 && point.Torque >= 0) || i == 0 && point.Torque == 0:
			return text.Error("point {number} has no torque, or is no figure", text.Count(i+1))
		case i > 0 && point.RPM <= curve[i-1].RPM:
			return text.Error("the speeds must rise, and {speed} comes after {previous}; give the speed first in each pair", text.Terms{
				"speed": units.RPM.Of(point.RPM), "previous": units.RPM.Of(curve[i-1].RPM),
			})
		}
	}
	return nil
}
