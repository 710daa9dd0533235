package model

import (
	"math"
	"strings"
	"unicode"

	"pitchline/catalog"
	"pitchline/model/units"
)

// readMarking passes over a maker or a range that the catalog lacks, at the start. A short word
// stays, as it may be a part of the profile: RPP, GT, D.
func (s *sieve) readMarking() (catalog.Marking, error) {
	const shortestName = 4
	m, err := s.clues.Design.marking(s.catalog)
	words := strings.Fields(s.clues.Design.Belt)
	for i := 0; err != nil && i+1 < len(words) && len(words[i]) >= shortestName && !strings.ContainsFunc(words[i], unicode.IsDigit); i++ {
		if rest, err := s.catalog.Read(strings.Join(words[i+1:], " ")); err == nil && rest.Length > 0 {
			s.otherMake = strings.Join(words[:i+1], " ")
			return rest, nil
		}
	}
	return m, err
}

// why names the clue that contradicts the marking, where one plainly does.
func (s *sieve) why() units.Text {
	d, marked := &s.clues.Design, s.marking
	switch {
	case marked.Width > 0 && d.Width.Known && s.furthest == ofWidth && exceeds(math.Abs(d.Width.Value-marked.Width), widthError):
		return say("The marking says {marked} wide, and {measured} is measured. Check both, or leave one out.", typedMM(marked.Width), typedMM(d.Width.Value))
	case marked.Length > 0 && d.Center.Known && s.furthest == ofAgreement:
		r, err := Evaluate(s.catalog, Design{Belt: marked.Belts[0].ID, Length: Known(marked.Length), Z1: d.Z1, Z2: d.Z2})
		if err == nil && r.Center.Known && d.Idler.Diameter == 0 && exceeds(math.Abs(r.Center.Value-d.Center.Value), lengthError*r.Center.Value) {
			return say("On these pulleys the marked belt has centres of {centres}, and {measured} is measured. Check them and the teeth, or leave the centres out.",
				mm(r.Center.Value), typedMM(d.Center.Value))
		}
	}
	return whyNone[s.furthest]
}
