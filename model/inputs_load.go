package model

import (
	"slices"
	"strings"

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

// Machine is a group of driven machines that share a service factor (GB/T 11362).
type Machine = parts.Machine

// Machines lists the groups of driven machines, from the smoothest to the roughest.
func Machines() []Machine { return parts.Machines() }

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
	if err := parts.CheckMotor(d.Motor, d.plate.Hz); err != nil {
		return blame(KeyMotor, err)
	}
	if d.Machine != "" && d.MachineInUse() == nil {
		return blame(KeyMachine, parts.UnknownMachine(d.Machine))
	}
	return nil
}

func tensionInput() *Input[Design] {
	in := numberInput(KeyTension, "Tension", "tension of each span from the machine's manual, N; left out: worked out from the load", units.Force,
		tensionBounds,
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
