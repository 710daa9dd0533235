package model

import (
	"slices"
	"strings"
	"unicode"

	"pitchline/catalog"
	"pitchline/model/units"
)

// ToothForm is the outline of a belt's teeth.
type ToothForm int

// The outlines, which follow from a profile's letters.
const (
	UnknownTeeth   ToothForm = iota
	NarrowTeeth              // T and the inch profiles
	BroadTeeth               // AT
	GroovedTeeth             // ATP
	RoundTeeth               // HTD
	FlatRoundTeeth           // STD
)

var toothForms = map[string]ToothForm{
	"T": NarrowTeeth, "MXL": NarrowTeeth, "XL": NarrowTeeth, "L": NarrowTeeth, "H": NarrowTeeth, "XH": NarrowTeeth,
	"AT": BroadTeeth, "ATP": GroovedTeeth, "M": RoundTeeth, "HTDM": RoundTeeth, "STDM": FlatRoundTeeth,
}

// Title says how such teeth look.
func (f ToothForm) Title() units.Text {
	return [...]word{
		UnknownTeeth: "shape not known", NarrowTeeth: "straight flanks, narrow tip", BroadTeeth: "straight flanks, broad tip",
		GroovedTeeth: "broad, with a groove in the tip", RoundTeeth: "round", FlatRoundTeeth: "curved flanks, flat tip",
	}[f]
}

// Profile is what tells the belts of one profile from others, in mm.
type Profile struct {
	Name               string
	Form               ToothForm
	Pitch, ToothHeight float64
	Thinnest, Thickest float64 // over the teeth, of its single-sided belts; the makes may differ

	belt *catalog.Belt // one that has it
}

// Profiles lists those of the matches, the likeliest first.
func (id Identification) Profiles() (profiles []Profile) {
	for _, m := range id.Matches {
		at := slices.IndexFunc(profiles, func(p Profile) bool { return p.Has(m) })
		section, name := m.Belt.Section, m.Belt.PulleyProfile()
		if at < 0 {
			at = len(profiles)
			profiles = append(profiles, Profile{name, toothForms[lettersOf(name)], m.Belt.Pitch, section.ToothHeight, section.Thickness, section.Thickness, m.Belt})
		}
		p := &profiles[at]
		p.Thinnest, p.Thickest = min(p.Thinnest, section.Thickness), max(p.Thickest, section.Thickness)
	}
	return profiles
}

func lettersOf(profile string) string {
	return strings.Join(strings.FieldsFunc(strings.ToUpper(profile), func(r rune) bool { return !unicode.IsLetter(r) }), "")
}

// TenTeeth is the length from one tooth to the same place on the tenth after it.
func (p Profile) TenTeeth() float64 { return 10 * p.Pitch }

// Has reports whether a match is of this profile.
func (p Profile) Has(m Match) bool { return m.Belt.SharesPulleys(p.belt) }
