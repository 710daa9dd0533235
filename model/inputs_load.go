package model

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/text"
	"pitchline/model/units"
)

// onSteel is μ for polyurethane on steel (ELATECH).
const onSteel = 0.7

// FrictionPreset is a published friction coefficient. Its name can be typed in place of a number.
type FrictionPreset struct {
	Name, About string
	Value       float64
}

// Title is the preset's About, to be translated.
func (p FrictionPreset) Title() text.Text { return text.Phrase(p.About) }

// FrictionPresets lists them.
func FrictionPresets() []FrictionPreset {
	preset := func(name string, about text.Phrase, value float64) FrictionPreset {
		return FrictionPreset{name, string(about), value}
	}
	return []FrictionPreset{
		preset("steel", "polyurethane on steel [ELATECH]", onSteel),
		preset("fabric", "tooth fabric on steel [ELATECH]", 0.35),
		preset("polyethylene", "on polyethylene [Mulco: 0.3 to 0.4]", 0.35),
	}
}

func frictionInput(key Key, label, help text.Phrase, field func(*Design) *Number) *Input[Design] {
	in, presets := numberInput(key, label, help, units.Plain, bounds{0, 10}, field), FrictionPresets()
	for _, preset := range presets {
		in.Choices = append(in.Choices, preset.Name)
	}
	in.read = func(d *Design, typed string, system units.System) error {
		if at := slices.Index(in.Choices, strings.ToLower(typed)); at >= 0 {
			in.store(d, Known(presets[at].Value))
			return nil
		}
		value, err := in.bounds.parse(typed, in.Quantity, system)
		if err != nil {
			return text.Error("{problem}; or name one of {names}", text.Terms{"problem": text.Of(err), "names": typedList(in.Choices)})
		}
		in.store(d, Known(value))
		return nil
	}
	return in
}

// Motor is a three-phase motor by its Power in kW and its Poles. With no power there is none.
// Its method Typical gives the standard motor of that size.
type Motor = parts.Motor

// TypicalMotor is what a 50 Hz motor in its standard IEC frame usually has. Its own plate may differ.
type TypicalMotor = parts.TypicalMotor

// TypicalMotors lists the standard motors, by poles and then by power.
func TypicalMotors() []TypicalMotor { return parts.TypicalMotors() }

// Machine is a group of driven machines that share a service factor (GB/T 11362).
type Machine = parts.Machine

// Machines lists the groups of driven machines, from the smoothest to the roughest.
func Machines() []Machine { return parts.Machines() }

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
			return d.Motor.String()
		},
		shown: func(d *Design) text.Text {
			return text.New("{power}, {poles} poles", text.Terms{"power": units.Power.Of(d.Motor.Power).Finer(1), "poles": text.Count(d.Motor.Poles)})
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
		for _, ending := range []string{"poles", "pole", "polig", "poli", "p", "-"} {
			suffix = strings.TrimSpace(strings.TrimSuffix(suffix, ending))
		}
		if poles, err := strconv.Atoi(suffix); err == nil {
			motor.Poles, power = poles, typed[:at]
		}
	}
	var err error
	if motor.Power, err = powerBounds.parse(power, units.Power, system); err != nil {
		return text.Error("{cause}; write a motor as its power and poles, such as 2.2kW/4", text.Of(err))
	}
	if err := parts.CheckMotor(motor); err != nil {
		return err
	}
	d.Motor = motor
	return nil
}

func machineInput() *Input[Design] {
	in := &Input[Design]{Key: KeyMachine, Form: CodedForm, read: readMachine, write: func(d *Design) string { return d.Machine }}
	return in.labelled("Machine", "the driven machine, such as pump, fan or mixer; it brings a service factor in place of the duty's")
}

func readMachine(d *Design, typed string, _ units.System) error {
	name := parts.MachineName(typed)
	if typed != "" && parts.MachineNamed(name) == nil {
		return parts.UnknownMachine(typed)
	}
	d.Machine = name
	return nil
}

// checkParts guards against a motor or a machine that a Go caller stored directly.
func (d *Design) checkParts() error {
	if err := parts.CheckMotor(d.Motor); err != nil {
		return blame(KeyMotor, err)
	}
	if d.Machine != "" && d.MachineInUse() == nil {
		return blame(KeyMachine, parts.UnknownMachine(d.Machine))
	}
	return nil
}

func tensionInput() *Input[Design] {
	in := numberInput(KeyTension, "Tension", "tension of each span from the machine's manual, N; left out: worked out from the load", units.Force,
		positive(1e7),
		func(d *Design) *Number { return &d.Tension })
	in.read = func(d *Design, typed string, system units.System) error {
		if strings.HasSuffix(strings.ToLower(typed), "hz") {
			return text.Error("is a force; the fitter's card takes a manual's frequency, and check --measured gives the force that it means")
		}
		tension, err := in.bounds.parse(typed, in.Quantity, system)
		if err == nil {
			d.Tension = Known(tension)
		}
		return err
	}
	return in
}
