// Package model is the engineering: a Design goes in, and Evaluate gives a Result.
// It uses no terminal and no files. Values are metric: mm, kW, Nm, N, rpm, m/s, kg, degrees, °C.
package model

import (
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Design holds the inputs of one drive and nothing that follows from them.
// A count of zero, an empty text and a Number that is not Known are inputs left out.
type Design struct {
	Name, Customer, Notes string
	Units                 units.System

	Kind      Kind
	Belt      string // an id, a name, a profile or a marking
	Cord      catalog.Cord
	Width     Number
	Z1, Z2    int
	Center    Number
	BeltTeeth int
	Length    Number // of the belt, in place of BeltTeeth
	Idler     Idler
	Omega     Number  // the diameter of an omega drive's idlers
	Wheels    []Wheel // of a layout, in the belt's order; the first drives

	RPM, Power, Torque, StartTorque Number
	Duty                            Duty
	ServiceFactor, Temperature      Number

	Motor          Motor  // brings a speed, a power, a start-up torque and a shaft, where none is typed
	Machine        string // the driven one, which brings a service factor in place of the duty's
	Hours          Number // that the machine runs a day
	Shaft1, Shaft2 Number // the diameters under the driver and the driven pulley
	Tension        Number // of each span, as the machine's manual prescribes it, in place of the pretension

	// The load of a linear axis or a conveyor.
	Mass, Speed, Accel, Incline, Friction, Force Number
	Belts                                        int
	HeldMass, HeldFriction, WheelMass            Number
	// An axis's move, which brings a speed, an acceleration and centres where none is typed.
	Stroke, MoveTime Number
	Counterweight    Number // hangs on an axis's other run
	Carriage         Number // its length, which an axis's stroke cannot use

	PeakTorque Number // at the driver; it can come at running speed
	Starts     Starts
	DriveEnd   DriveEnd
	Hub        Hub

	// A cycle is one move, with its ramps and the rest after it, or else a list of Moves.
	RampTime, Dwell    Number
	Moves              []Move
	LoadInertia, Angle Number // of a two-pulley drive's driven shaft, and how far it turns in the MoveTime

	// The gear and the servo or stepper motor before the driver. Inertias are at the motor's shaft.
	GearRatio, GearEfficiency, GearInertia         Number
	ServoTorque, ServoPeak, ServoRPM, ServoInertia Number
	ServoCurve                                     []CurvePoint

	MaxStretch, MinFrequency, MaxShaftLoad Number // what the machine requires
	CleatPitch, CleatThickness             Number

	// widthCode is the width if it was written like 050, which on an inch belt is 0.50 in.
	widthCode float64
	// plate has the motor's frequency. Set reads it with the motor, and MotorFrequency gives it.
	plate parts.Plate
}

// Side is the face of the belt that a wheel runs on. It has the methods String, Title and Other.
type Side = arrange.Side

// The two faces.
const (
	Inside = arrange.Inside
	Back   = arrange.Back
)

// Idler is the flat idler of a two-pulley drive: a Side and a Diameter. A diameter of zero is no idler.
type Idler = arrange.Idler

// Number is a figure that may be missing: an input left out, or a result that cannot be worked out.
// It has a Value, which counts only if it is Known.
type Number = number.Number

// Known wraps a figure that is there.
func Known(value float64) Number { return number.Known(value) }

// Duty is how roughly a drive is loaded.
type Duty int

// The duties, from smooth running to heavy shocks.
const (
	Steady Duty = iota
	Light
	Medium
	Heavy
)

var dutyNames = []text.Phrase{"steady", "light", "medium", "heavy"}

func (d Duty) String() string { return nameOf(dutyNames, d) }

// factor is our own scale. A value that is no duty, which Evaluate refuses, takes the nearest.
func (d Duty) factor() float64 { return [...]float64{1, 1.4, 1.7, 2}[min(max(d, Steady), Heavy)] }

// Starts is how often a drive starts.
type Starts int

// Frequent is starting, braking or reversing as a part of the machine's work.
const (
	Rare Starts = iota
	Frequent
)

// DriveEnd is the end of a conveyor that its drive is at.
type DriveEnd int

// The goods run toward the head.
const (
	AtHead DriveEnd = iota
	AtTail
	BothWays // the belt runs both ways, so the drive is at either in turn
)

// Hub is how the pulleys sit on their shafts.
type Hub = parts.Hub

// AnyHub takes a plain bore where one fits, and else a taper bush.
const (
	AnyHub   = parts.AnyHub
	PlainHub = parts.PlainHub
	TaperHub = parts.TaperHub
)

func nameOf[E ~int, N ~string](names []N, value E) string {
	if value < 0 || int(value) >= len(names) {
		return "unknown"
	}
	return string(names[value])
}

// Settings lists the inputs that the design sets. Applied to an empty design they rebuild it.
func (d Design) Settings() []Setting {
	var settings []Setting
	for _, input := range designInputs {
		if typed := input.Get(&d); typed != "" {
			settings = append(settings, Setting{input.Key, typed})
		}
	}
	return append(settings, slices.Concat(wheelChanges(nil, d.Wheels), moveChanges(nil, d.Moves))...)
}

// Equal reports whether two designs have the same inputs.
func (d Design) Equal(other Design) bool {
	return slices.Equal(d.Wheels, other.Wheels) && slices.Equal(d.Moves, other.Moves) && changes(designInputs, &d, &other) == nil
}

// Set reads one input. A bare number is in the system's unit, and "none" leaves the input out.
// On an error, which is an *InputError, the design is unchanged.
func (d *Design) Set(key Key, typed string, system units.System) error {
	if strings.HasPrefix(string(key), string(KeyWheel)+".") {
		return d.setWheel(key, typed, system)
	}
	if key == KeyMove || strings.HasPrefix(string(key), string(KeyMove)+".") {
		return d.setMove(key, typed, system)
	}
	input := InputFor(key)
	if input == nil {
		return unknownKey(key, designInputs)
	}
	return input.Set(d, typed, system)
}

// Apply reads settings that come from one source, such as a file or a command line. They
// replace what the design had, but may not contradict each other.
func (d *Design) Apply(settings []Setting) error {
	changed, err := applied(*d, settings, func(d *Design, s Setting) error { return d.Set(s.Key, s.Value, units.Metric) })
	if err == nil {
		*d = changed
	}
	return err
}

// Override is Apply for settings that overrule a stored design. A new centre distance lets the
// stored belt go, a new duty or machine the stored service factor, a new motor the stored
// speed and load, and a new move time the stored speed and acceleration, as these would otherwise win.
func (d *Design) Override(settings []Setting) error {
	changed := *d
	for _, setting := range settings {
		if !isUnset(setting.Value) {
			changed.YieldTo(setting.Key)
		}
	}
	err := changed.Apply(settings)
	if err == nil {
		*d = changed
	}
	return err
}

// YieldTo drops the input that would keep a change of another from having any effect.
func (d *Design) YieldTo(changed Key) {
	switch changed {
	case KeyCenter, KeyLength, KeyBeltTeeth:
		d.BeltTeeth, d.Length = 0, Number{}
	case KeyDuty:
		d.ServiceFactor, d.Machine, d.Hours = Number{}, "", Number{}
	case KeyMachine:
		d.ServiceFactor, d.Duty = Number{}, Steady
	case KeyHours:
		if d.Machine != "" {
			d.ServiceFactor = Number{}
		}
	case KeyMoveTime:
		d.Speed, d.Accel, d.Moves = Number{}, Number{}, nil
		if d.Angle.Known {
			d.RPM = Number{}
		}
	case KeyAngle:
		if d.MoveTime.Known {
			d.RPM = Number{}
		}
	case KeyRampTime:
		d.Accel = Number{}
	case KeyMotor:
		d.RPM, d.Power, d.Torque, d.StartTorque, d.Shaft1 = Number{}, Number{}, Number{}, Number{}, Number{}
	}
}

// changesTo lists the settings that turn d into other.
func (d Design) changesTo(other Design) []Setting {
	return slices.Concat(changes(designInputs, &d, &other), wheelChanges(d.Wheels, other.Wheels), moveChanges(d.Moves, other.Moves))
}

// teeth lists those of every pulley.
func (d *Design) teeth() (teeth []int) {
	for _, w := range d.Wheels {
		if w.Teeth > 0 {
			teeth = append(teeth, w.Teeth)
		}
	}
	if d.Z1 > 0 {
		teeth = append(teeth, d.Z1)
	}
	if d.Z2 > 0 && (teeth == nil || !d.isOmega()) {
		teeth = append(teeth, d.Z2)
	}
	return teeth
}
