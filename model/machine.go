package model

import (
	"slices"
	"strings"
	"sync"

	"pitchline/assets"
	"pitchline/model/internal/formula"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Machine is a group of driven machines that share a service factor (GB/T 11362).
type Machine struct {
	Name     string // as it is typed and stored
	Examples units.Text

	names   []string // each in the singular
	factors [3]float64
}

const usualHours = 8

// machineWords has the groups' examples as a reader sees them, and the other names that they go by.
var machineWords = map[string]struct {
	examples word
	others   string
}{
	"instrument": {"instruments: copiers, computers, medical equipment", ""},
	"office":     {"office and sewing machines, sweepers, band saws", "office machine, sewing machine"},
	"packaging":  {"packaging machines, light conveyors, sieves", ""},
	"printing":   {"printing and paper machines, liquid mixers, circular saws, washers", "printing machine, paper machine"},
	"mixer":      {"viscous mixers, bulk conveyors, rotary compressors, vibrating screens, winders", "cement mixer, viscous mixer"},
	"pump":       {"pumps, fans, hoists, cranes, lifting conveyors, extruders, spinning machines", ""},
	"mill":       {"hammer mills, centrifuges, screw conveyors, pulpers", ""},
	"heavy":      {"clay machinery, mine mixers, forced-draught blowers", ""},
}

func singular(name string) string {
	return strings.TrimSuffix(strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return strings.ContainsRune(" -_", r) }), " "), "s")
}

var machines = sync.OnceValue(func() (groups []Machine) {
	for _, row := range assets.Rows(assets.Machines) {
		words := machineWords[row[0]]
		group := Machine{Name: row[0], Examples: words.examples, factors: [3]float64{cell(row, 2), cell(row, 3), cell(row, 4)}}
		for name := range strings.SplitSeq(row[0]+","+row[1]+","+words.others, ",") {
			if name = singular(name); name != "" && !strings.Contains(name, " and ") {
				group.names = append(group.names, name)
			}
		}
		groups = append(groups, group)
	}
	return groups
})

// Machines lists the groups of driven machines, from the smoothest to the roughest.
func Machines() []Machine { return slices.Clone(machines()) }

// Factor is the group's service factor for so many hours a day, before any surcharge.
func (m *Machine) Factor(hours float64) float64 {
	switch {
	case hours <= 5:
		return m.factors[0]
	case hours <= 10:
		return m.factors[1]
	}
	return m.factors[2]
}

// MachineInUse is the group of the design's machine, or nil.
func (d *Design) MachineInUse() *Machine {
	if d.Machine == "" {
		return nil
	}
	groups := machines()
	for i := range groups {
		if slices.Contains(groups[i].names, d.Machine) {
			return &groups[i]
		}
	}
	return nil
}

func machineInput() *Input[Design] {
	in := &Input[Design]{Key: KeyMachine, Form: CodedForm, read: readMachine, write: func(d *Design) string { return d.Machine }}
	return in.labelled("Machine", "the driven machine, such as pump, fan or mixer; it brings a service factor in place of the duty's")
}

func readMachine(d *Design, typed string, _ units.System) error {
	named := Design{Machine: singular(typed)}
	if typed != "" && named.MachineInUse() == nil {
		return errNoMachine(typed)
	}
	d.Machine = named.Machine
	return nil
}

// errNoMachine does not choose among the kinds of conveyor or saw, whose factors differ.
func errNoMachine(typed string) error {
	var groups, kinds []units.Text
	for _, group := range machines() {
		groups = append(groups, text.Name(group.Name))
		for _, name := range group.names {
			if slices.Contains(strings.Fields(name), lastWord(singular(typed))) && !slices.Contains(kinds, units.Text(text.Name(name))) {
				kinds = append(kinds, text.Name(name))
			}
		}
	}
	value := text.Func(func(p text.Printer) string { return p.Say(text.Quoted(p.Say(text.Name(typed)), mostQuoted)) })
	if kinds != nil {
		return problem("{value} is not listed as such; the nearest: {choices}. For a rougher machine, such as one with pistons, give a service factor", value, text.Join(", ", kinds...))
	}
	return problem("{value} is not a listed machine; use the nearest of {choices}, or a service factor", value, text.Join(", ", groups...))
}

func lastWord(name string) string { return name[strings.LastIndex(name, " ")+1:] }

// checkParts guards against a motor or a machine that a Go caller stored directly.
func (d *Design) checkParts() error {
	if err := d.Motor.check(); err != nil {
		return blame(KeyMotor, err)
	}
	if d.Machine != "" && d.MachineInUse() == nil {
		return blame(KeyMachine, errNoMachine(d.Machine))
	}
	return nil
}

// serviceFactor is the typed one, or else the machine's, or else the duty's. The smallest pulley is
// that of those under load.
func (d *Design) serviceFactor(driver, smallest int, backIdler bool) float64 {
	if d.ServiceFactor.Known {
		return d.ServiceFactor.Value
	}
	if machine := d.MachineInUse(); machine != nil {
		return formula.MachineFactor(machine.Factor(d.Hours.Or(usualHours)), float64(driver)/float64(smallest), backIdler)
	}
	return formula.ServiceFactor(d.Duty.factor(), formula.SpeedUp(driver, smallest))
}

// machineFactor is the one that the machine would bring if none were typed.
func (r *Result) machineFactor() float64 {
	d := r.Design
	d.ServiceFactor = Number{}
	return d.serviceFactor(r.Wheels[driverWheel].Teeth, r.smallestLoaded(), r.hasBackIdler())
}
