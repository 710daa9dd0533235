package parts

import (
	"slices"
	"strings"
	"sync"

	"pitchline/assets"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// Machine is a group of driven machines that share a service factor (GB/T 11362).
type Machine struct {
	Name     string // as it is typed and stored
	Examples text.Text

	names   []string // each in the singular
	factors [3]float64
}

// machineWords has the groups' examples as a reader sees them, and the other names that they go by.
var machineWords = map[string]struct {
	examples text.Phrase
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

// MachineName is a name as it is stored: in small letters and in the singular.
func MachineName(name string) string {
	return strings.TrimSuffix(strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return strings.ContainsRune(" -_", r) }), " "), "s")
}

var machines = sync.OnceValue(func() (groups []Machine) {
	for _, row := range assets.Rows(assets.Machines) {
		words := machineWords[row[0]]
		group := Machine{Name: row[0], Examples: words.examples, factors: [3]float64{cell(row, 2), cell(row, 3), cell(row, 4)}}
		for name := range strings.SplitSeq(row[0]+","+row[1]+","+words.others, ",") {
			if name = MachineName(name); name != "" && !strings.Contains(name, " and ") {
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

// MachineNamed is the group of a MachineName, or nil.
func MachineNamed(name string) *Machine {
	if name == "" {
		return nil
	}
	groups := machines()
	for i := range groups {
		if slices.Contains(groups[i].names, name) {
			return &groups[i]
		}
	}
	return nil
}

// UnknownMachine is the error for a name that no group has. It does not choose among the kinds of conveyor or saw, whose factors differ.
func UnknownMachine(typed string) error {
	var groups, kinds []text.Text
	for _, group := range machines() {
		groups = append(groups, text.Name(group.Name))
		for _, name := range group.names {
			if slices.Contains(strings.Fields(name), lastWord(MachineName(typed))) && !slices.Contains(kinds, text.Text(text.Name(name))) {
				kinds = append(kinds, text.Name(name))
			}
		}
	}
	value := text.Func(func(p text.Printer) string { return p.Say(text.Quoted(p.Say(text.Name(typed)), show.MostQuoted)) })
	if kinds != nil {
		return text.Error(
			"{value} is not listed as such; the nearest: {choices}. For a rougher machine, such as one with pistons, give a service factor", text.Terms{
				"value": value, "choices": text.Join(", ", kinds...),
			})
	}
	return text.Error("{value} is not a listed machine; use the nearest of {choices}, or a service factor", text.Terms{
		"value": value, "choices": text.Join(", ", groups...),
	})
}

func lastWord(name string) string { return name[strings.LastIndex(name, " ")+1:] }
