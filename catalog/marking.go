package catalog

import (
	"slices"
	"strings"

	"pitchline/assets/language"
	"pitchline/catalog/internal/marking"
)

// Marking is what a belt's id, name, profile, order code or imprint says.
type Marking struct {
	Belts         []*Belt // that it may mean, all of one profile
	Name          string  // means the same belts, and says nothing of a size
	Width, Length float64 // zero where it gives none
	OtherLength   float64 // that it may mean as well, or zero
	Cord          Cord
	NamesCord     bool
	NamesMake     bool    // it has a maker, a range or a version, and not just a profile and sizes
	OtherMake     string  // its words for a make or a version that the catalog lacks; the Belts have only its profile
	Variants      []*Belt // on the same pulleys, that it would mean with a word more, such as HP
	Reading       Reading
}

// Reading is what a text gives, whether or not the catalog has such a belt. What it does not give is zero.
type Reading struct {
	Profile, Maker       string
	Pitch, Width, Length float64 // the length may be that of a roll
	OtherLength          float64
	OpenEnd              bool
}

const longestMarking = 200

// Read understands a belt as people write it: "isync-t5", "iSync AT10", "16 T5/455", "240XL037" or
// "GT2 timing belt, 6 mm wide". With an error it gives only the Reading, which has a Profile if one was found.
func (c *Catalog) Read(text string) (Marking, error) {
	id := strings.ToLower(strings.TrimSpace(text))
	if c.Has(id) || c.unusable[id] != nil || len(text) > longestMarking {
		belt, err := c.Belt(id)
		if err != nil {
			return Marking{}, err
		}
		reading := Reading{Profile: belt.Profile, Maker: belt.Maker, Pitch: belt.Pitch, OpenEnd: belt.Construction == OpenEnd}
		return Marking{Belts: []*Belt{belt}, Name: belt.ID, NamesMake: true, Reading: reading}, nil
	}
	written := marking.Cut(text)
	cord := written.TakeCord()
	profile, rest, isFound := c.profileIn(written)
	if !isFound {
		_, notAnID := c.Belt(text)
		return Marking{}, notAnID
	}
	named := c.namings(profile, written, rest)
	size, problem := profile.SizeIn(named.best.rest)
	m := named.marking(size)
	if m.NamesCord = cord != ""; m.NamesCord {
		m.Cord = Cord(slices.Index(cordNames, cord))
	}
	if err := c.refusal(text, &m, named, problem); err != nil {
		return Marking{Reading: m.Reading}, err
	}
	return m, nil
}

// profileIn tries a sheet's own way of naming a profile before those of the trade.
func (c *Catalog) profileIn(written marking.Tokens) (marking.Profile, marking.Tokens, bool) {
	for _, names := range c.names() {
		if !names.hasOwnProfile {
			continue
		}
		if profile, rest, isFound := marking.TakeNamed(written, names.profile, names.belt.Pitch); isFound {
			return profile, rest, true
		}
	}
	return marking.TakeProfile(written)
}

// refusal gives the cause for which a marking names no belt, or nil.
func (c *Catalog) refusal(text string, m *Marking, named namings, problem *language.Problem) error {
	terms := language.Terms{"typed": quoted(text), "profile": m.Reading.Profile}
	isSlip := named.best.left.Count() > 0 || m.Belts == nil
	isLikeID := strings.Contains(text, "-") && !strings.Contains(text, " ")
	switch isOwnSheet := m.OtherMake != "" && m.Width == 0 && m.Length == 0; { // no other belt may stand in for one that is missing
	case isLikeID && (isOwnSheet || isSlip && c.nearestIDs(strings.ToLower(text)) != nil):
		_, notAnID := c.Belt(text)
		m.Reading = Reading{}
		return notAnID
	case problem != nil:
		return language.Wrap(problem, "in {marking}, {cause}").With(language.Terms{"marking": quoted(text)})
	case named.all == nil:
		terms["pitch"] = trimmed(m.Reading.Pitch)
		return language.Error("no belt {typed}: the catalog has no belt of profile {profile} (pitch {pitch} mm)").With(terms)
	case named.best.left.Versions != nil:
		terms["version"] = strings.Join(named.best.left.Versions, " ")
		return language.Error("no belt {typed}: {version} may name a version of {profile} that the catalog lacks; leave it out if it does not").With(terms)
	case m.Belts == nil && m.Reading.OpenEnd:
		return language.Error("no belt {typed}: the catalog has no open-end belt of profile {profile}").With(terms)
	case m.Belts == nil:
		return language.Error("no belt {typed}: the catalog has only other versions of {profile}").With(terms)
	}
	return nil
}
