package model

import (
	"slices"
	"strings"
	"unicode"

	"pitchline/catalog"
	"pitchline/model/internal/identify"
	"pitchline/model/internal/number"
	"pitchline/model/text"
)

// Match is a belt in one size.
type Match struct {
	Belt *catalog.Belt
	// Design is that of the clues, with this belt. It has no width or length where they give none.
	Design Design
	// Result is nil unless the size and the pulleys are known.
	Result      *Result
	IsNamed     bool // the marking means this belt; others have only its profile
	IsOnRequest bool // its sheet does not list this width

	isMakeAssumed bool // the marking names no make
	// Against a marking that names other belts: whether it is one, and is not shown to be as strong.
	isOtherMake, isWeaker bool
}

// MatchOf is the belt of a drive.
func MatchOf(r *Result) Match {
	d := r.Design
	d.Belt, d.Width, d.BeltTeeth = r.Belt.ID, Known(r.Width.MM), r.BeltTeeth
	return Match{Belt: r.Belt, Design: d, Result: r, IsNamed: true, IsOnRequest: !r.isListedWidth}
}

// matchOf puts a belt of some size into a design, and rates it if enough is known. The centres follow from its length.
func matchOf(cat *catalog.Catalog, d Design, size identify.Size) Match {
	d.Belt, d.Width, d.Z1, d.BeltTeeth, d.Length, d.widthCode = size.Belt.ID, size.Width, size.Z1, size.Teeth, Number{}, 0
	if size.Teeth > 0 && d.Idler.Diameter == 0 {
		d.Center = Number{}
	}
	m := Match{Belt: size.Belt, Design: d, IsNamed: size.IsNamed, IsOnRequest: size.IsOnRequest}
	if m.HasSize() {
		m.Result, _ = Evaluate(cat, d) // the inputs are checked, so an error says only that a pulley is not known
	}
	return m
}

func (m Match) size() identify.Size {
	return identify.Size{Belt: m.Belt, Width: m.Design.Width, Teeth: m.Design.BeltTeeth, Z1: m.Design.Z1}
}

// HasSize reports whether both width and length are known.
func (m Match) HasSize() bool { return m.Design.Width.Known && m.Design.BeltTeeth > 0 }

// Length is the pitch length in mm.
func (m Match) Length() Number { return number.NonZero(m.Design.BeltTeeth).Times(m.Belt.Pitch) }

// OrderCode is "" without a size that is made.
func (m Match) OrderCode() string {
	switch {
	case m.Result != nil:
		return m.Result.OrderCode()
	case m.HasSize() && m.size().IsMade(m.Design.Cord):
		return m.Belt.OrderCode(m.cord().Cord, m.Design.Width.Value, m.Design.BeltTeeth)
	}
	return ""
}

func (m Match) cord() *catalog.CordData { return m.Belt.Cord(m.Design.Cord) }

// Level is Warn or Fail if a check says so. A match that is not rated has no check to break.
func (m Match) Level() Level {
	if m.Result == nil {
		return Pass
	}
	return m.Result.Verdict()
}

const madeOnRequest text.Phrase = "this width is made on request"

// Cautions is all that someone should know before ordering the match, with each check that it fails or warns of.
func (m Match) Cautions() (cautions []text.Text) {
	caution := func(holds bool, what text.Text) {
		if holds {
			cautions = append(cautions, what)
		}
	}
	caution(m.isWeaker && !m.isMakeAssumed, text.Phrase("weaker than the marked belt"))
	caution(m.isWeaker && m.isMakeAssumed, text.Phrase("may be weaker than the old belt"))
	caution(m.isOtherMake && !m.isWeaker, text.Phrase("not the marked make or version"))
	caution(m.IsOnRequest, madeOnRequest)
	caution(m.Belt.DoubleSided, text.Phrase("has teeth on both faces"))
	caution(m.Belt.Construction == catalog.Joined, text.Phrase("is welded"))
	caution(m.Belt.Construction == catalog.OpenEnd, text.Phrase("has open ends"))
	if m.Result != nil {
		for _, finding := range m.Result.Findings {
			caution(finding.Level >= Warn && (finding.Rule != RuleWidth || !m.IsOnRequest), finding.headed())
		}
	}
	return cautions
}

// Measurement is something to find out at the machine.
type Measurement struct {
	Key Key
	How text.Text
}

// Lacks lists what must be measured before the match can be ordered.
func (m Match) Lacks() (lacks []Measurement) {
	if m.Design.BeltTeeth == 0 {
		lacks = append(lacks, Measurement{KeyBeltTeeth,
			text.Phrase("Count the belt's teeth, or measure its length. If it is gone, count the teeth of both pulleys and measure their centres.")})
	}
	if !m.Design.Width.Known {
		lacks = append(lacks, Measurement{KeyWidth, text.Phrase("Measure the belt's width.")})
	}
	return lacks
}

// ToothForm is the outline of a belt's teeth.
type ToothForm int

// The outlines, which follow from a profile's letters.
const (
	UnknownTeeth   ToothForm = iota
	NarrowTeeth              // T and the inch profiles
	BroadTeeth               // AT
	GroovedTeeth             // ATP
	RoundTeeth               // HTD and GT
	FlatRoundTeeth           // STD
)

var toothForms = map[string]ToothForm{
	"T": NarrowTeeth, "MXL": NarrowTeeth, "XL": NarrowTeeth, "L": NarrowTeeth, "H": NarrowTeeth, "XH": NarrowTeeth,
	"AT": BroadTeeth, "ATP": GroovedTeeth, "MR": RoundTeeth, "MGT": RoundTeeth, "MX": RoundTeeth, "M": RoundTeeth, "HTDM": RoundTeeth, "STDM": FlatRoundTeeth,
}

// Title says how such teeth look.
func (f ToothForm) Title() text.Text {
	return [...]text.Phrase{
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
			profiles = append(profiles, Profile{name, toothForms[lettersOf(name)], m.Belt.Pitch, section.ToothHeight, section.Thickness, section.Thickness,
				m.Belt})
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
