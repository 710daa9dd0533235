package model

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Motor is a three-phase motor by its Power in kW and its Poles. With no power there is none.
// Its method Typical gives the standard 50 Hz motor of that size; Design.MotorInUse heeds the frequency.
type Motor = parts.Motor

// TypicalMotor is what a 50 Hz motor in its standard IEC frame usually has. Its own plate may differ.
type TypicalMotor = parts.TypicalMotor

// TypicalMotors lists the standard 50 Hz motors, by poles and then by power.
func TypicalMotors() []TypicalMotor { return parts.TypicalMotors() }

// ListedMotor is a standard motor: an IEC one at 50 Hz, or a NEMA one at 60 Hz.
type ListedMotor = parts.ListedMotor

// ListedMotors lists the standard motors, by frequency, poles and power.
func ListedMotors() []ListedMotor { return parts.ListedMotors() }

// MotorInUse is the standard motor that the design's one takes its figures from, or nil.
func (d *Design) MotorInUse() *ListedMotor { return parts.Listed(d.Motor, d.plate.Hz) }

// MotorFrequency is the one that was given, in Hz, or 0. It is in doubt if it was left out of a motor in hp.
func (d *Design) MotorFrequency() (hz int, isInDoubt bool) {
	if d.Motor.Power == 0 {
		return 0, false
	}
	return d.plate.Hz, d.plate.Hz == 0 && d.plate.InHP
}

// SetMotorFrequency reads 50 or 60, with or without Hz. On an error the design is unchanged.
func (d *Design) SetMotorFrequency(typed string) error {
	hz, err := readMains(typed)
	if err == nil {
		err = parts.CheckMotor(d.Motor, hz)
	}
	if err == nil {
		d.plate.Hz = hz
	}
	return err
}

func readMains(typed string) (int, error) {
	hz, _ := units.Parse(typed, units.Frequency, units.Metric) // what is no number is neither of the two
	if hz != parts.IECHz && hz != parts.NEMAHz {
		return 0, text.Error("{value} is no mains frequency; give 50Hz or 60Hz", text.Quoted(typed, show.MostQuoted))
	}
	return int(hz), nil
}

const usualPoles = 4

func motorInput() *Input[Design] {
	in := &Input[Design]{
		Key: KeyMotor, Form: CodedForm, Quantity: units.Power, bounds: powerBounds,
		value: func(d *Design) Number { return number.NonZero(d.Motor.Power) },
		read:  readMotor,
		write: func(d *Design) string {
			if d.Motor.Power == 0 {
				return ""
			}
			return parts.Written(d.Motor, d.plate)
		},
		shown: shownMotor,
	}
	return in.labelled("Motor", "power, poles and frequency, as 2.2kW/4 or 15hp/4/60Hz; it brings a typical speed, start-up torque and shaft")
}

// shownMotor gives one with a frequency as it is typed, since a field has no room for that in words.
func shownMotor(d *Design) text.Text {
	var power text.Text = units.Power.Of(d.Motor.Power).Finer(1)
	if d.plate.InHP {
		power = inUnits(units.Imperial, power)
	}
	if d.plate.Hz == 0 {
		return text.New("{power}, {poles} poles", text.Terms{"power": power, "poles": text.Count(d.Motor.Poles)})
	}
	return text.Join("/", power, text.Count(d.Motor.Poles), units.Frequency.Of(float64(d.plate.Hz)))
}

var (
	// shownPoles is the end of a motor as it is shown: 2.2 kW, 4 poles.
	shownPoles = regexp.MustCompile(`(?i),\s+(\d+[ -]*pol)`)
	endsInHz   = regexp.MustCompile(`(?i)^(.*?)[\s/,@]*[\s/@]([\d.]+\s*hz)$`)
)

// readMotor takes a frequency off the end, and then the poles.
func readMotor(d *Design, typed string, system units.System) (err error) {
	var motor Motor
	var plate parts.Plate
	if typed == "" {
		d.Motor, d.plate = motor, plate
		return nil
	}
	if match := endsInHz.FindStringSubmatch(typed); match != nil {
		if plate.Hz, err = readMains(match[2]); err != nil {
			return err
		}
		typed = match[1]
	}
	typed, motor.Poles = cutPoles(typed)
	if motor.Power, err = powerBounds.parse(typed, units.Power, system); err != nil {
		return text.Error("{cause}; write a motor as its power and poles, such as 2.2kW/4 or 15hp/4/60Hz", text.Of(err))
	}
	if err := parts.CheckMotor(motor, plate.Hz); err != nil {
		return err
	}
	unit := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, typed)
	plate.InHP = strings.HasSuffix(unit, "hp") || system == units.Imperial && (unit == "" || unit == "e")
	d.Motor, d.plate = motor, plate
	return nil
}

// cutPoles takes what follows the last slash for the poles, so 3/4hp is a power and 3/4hp/2 has two poles.
func cutPoles(motor string) (power string, poles int) {
	typed := shownPoles.ReplaceAllString(motor, "/$1")
	if at := strings.LastIndex(typed, "/"); at >= 0 {
		suffix := strings.TrimSpace(strings.ToLower(typed[at+1:]))
		for _, ending := range []string{"poles", "pole", "polig", "poli", "p", "-"} {
			suffix = strings.TrimSpace(strings.TrimSuffix(suffix, ending))
		}
		if poles, err := strconv.Atoi(suffix); err == nil {
			return typed[:at], poles
		}
	}
	return motor, usualPoles
}
