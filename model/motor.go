package model

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"pitchline/assets"
	"pitchline/model/internal/formula"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Motor is a three-phase motor by its power in kW and its poles. With no power there is none.
type Motor struct {
	Power float64
	Poles int
}

// TypicalMotor is what a 50 Hz motor in its standard IEC frame usually has. Its own plate may differ.
type TypicalMotor struct {
	Motor
	Frame      int
	RPM, Shaft float64
	PeakRatio  float64 // its greatest torque over its rated one
}

const usualPoles = 4

// The tables are compiled in and checked by the tests.
func cell(row []string, column int) float64 {
	value, _ := strconv.ParseFloat(row[column], 64)
	return value
}

var typicalMotors = sync.OnceValue(func() (motors []TypicalMotor) {
	for _, row := range assets.Rows(assets.Motors) {
		motors = append(motors, TypicalMotor{Motor{cell(row, 0), int(cell(row, 1))}, int(cell(row, 2)), cell(row, 3), cell(row, 4), cell(row, 5)})
	}
	return motors
})

// TypicalMotors lists the standard motors, by poles and then by power.
func TypicalMotors() []TypicalMotor { return slices.Clone(typicalMotors()) }

// Typical gives the standard motor of that power, or else the next larger. It is nil if there is none.
func (m Motor) Typical() *TypicalMotor {
	const sameSize = 1.03 // 3 hp is a 2.2 kW motor
	if m.Power == 0 {
		return nil
	}
	motors := typicalMotors()
	for i := range motors {
		if motors[i].Poles == m.Poles && motors[i].Power*sameSize >= m.Power {
			return &motors[i]
		}
	}
	return nil
}

// String is the motor as it is typed: 2.2kW/4.
func (m Motor) String() string { return units.Power.Exact(m.Power) + "kW/" + strconv.Itoa(m.Poles) }

func motorInput() *Input[Design] {
	in := &Input[Design]{
		Key: KeyMotor, Form: CodedForm, Quantity: units.Power, bounds: powerBounds,
		value: func(d *Design) Number { return published(d.Motor.Power) },
		read:  readMotor,
		write: func(d *Design) string {
			if d.Motor.Power == 0 {
				return ""
			}
			return d.Motor.String()
		},
		shown: func(d *Design) units.Text {
			return say("{power}, {poles} poles", units.Power.Of(d.Motor.Power).Finer(1), count(d.Motor.Poles))
		},
	}
	return in.labelled("Motor", "a 50 Hz motor by power and poles, as 2.2kW/4; it brings a typical speed, start-up torque and shaft")
}

// shownPoles is the end of a motor as it is shown: 2.2 kW, 4 poles.
var shownPoles = regexp.MustCompile(`(?i),\s+(\d+[ -]*pol)`)

// readMotor takes what follows the last slash for the poles, so 3/4hp is a power and 3/4hp/2 has two poles.
func readMotor(d *Design, typed string, system units.System) error {
	if typed == "" {
		d.Motor = Motor{}
		return nil
	}
	motor, power := Motor{Poles: usualPoles}, typed
	typed = shownPoles.ReplaceAllString(typed, "/$1")
	if at := strings.LastIndex(typed, "/"); at >= 0 {
		suffix := strings.TrimSpace(strings.ToLower(typed[at+1:]))
		for _, word := range []string{"poles", "pole", "polig", "poli", "p", "-"} {
			suffix = strings.TrimSpace(strings.TrimSuffix(suffix, word))
		}
		if poles, err := strconv.Atoi(suffix); err == nil {
			motor.Poles, power = poles, typed[:at]
		}
	}
	var err error
	if motor.Power, err = powerBounds.parse(power, units.Power, system); err != nil {
		return problem("{cause}; write a motor as its power and poles, such as 2.2kW/4", text.Of(err))
	}
	if err = motor.check(); err == nil {
		d.Motor = motor
	}
	return err
}

func (m Motor) check() error {
	if m.Power == 0 || m.Typical() != nil {
		return nil
	}
	if (Motor{tiny, m.Poles}).Typical() == nil {
		return problem("{poles} is no number of poles; give 2, 4, 6 or 8, which turn at about 2900, 1450, 960 and 720 rpm", count(m.Poles))
	}
	return problem("no typical figures are listed for {power} with {poles} poles; give its power, rpm, start_torque and shaft1", units.Power.Of(m.Power), count(m.Poles))
}

// turning is the driver's speed and load: what was typed, and else what the motor brings.
type turning struct{ rpm, power, torque, startTorque Number }

func (d *Design) turning() turning {
	t := turning{d.RPM, d.Power, d.Torque, d.StartTorque}
	motor := d.Motor.Typical()
	if motor == nil {
		return t
	}
	if !t.rpm.Known {
		t.rpm = Known(motor.RPM)
	}
	if !t.power.Known && !t.torque.Known {
		t.power = Known(d.Motor.Power)
	}
	if !t.startTorque.Known {
		// A slower speed may be that of a geared motor, whose torque is so much the greater (our choice).
		rpm := motor.RPM
		if t.rpm.Value > 0 {
			rpm = min(rpm, t.rpm.Value)
		}
		t.startTorque = Known(formula.RatedMotorTorque(d.Motor.Power, rpm) * motor.PeakRatio)
	}
	return t
}

// InUse gives the value that an input has: as typed, or else as the motor, the machine or the move brings it.
func (d *Design) InUse(key Key) Number {
	switch key {
	case KeyRPM:
		return d.turning().rpm
	case KeyPower:
		return d.turning().power
	case KeyStartTorque:
		return d.turning().startTorque
	case KeyShaft1:
		return d.shaft(driverWheel)
	case KeySpeed:
		return d.speed()
	case KeyAccel:
		return d.accel()
	case KeyCenter:
		return d.center()
	case KeyHours:
		return Number{d.Hours.Or(usualHours), d.Hours.Known || d.Machine != ""}
	}
	return InputFor(key).Value(d)
}

// restsOnTypicalMotor reports whether a figure comes from the table of motors.
func (d *Design) restsOnTypicalMotor() bool {
	return d.Motor.Power > 0 && (!d.RPM.Known || !d.StartTorque.Known || !d.typedShaft(driverWheel).Known)
}

// WithMotor lets go of the typed values that would win over the motor's.
func (d Design) WithMotor(motor Motor) Design {
	d.YieldTo(KeyMotor)
	d.Motor = motor
	return d
}
