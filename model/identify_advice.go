package model

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/units"
)

const madeOnRequest word = "this width is made on request"

// Cautions is all that someone should know before ordering the match, with each check that it fails or warns of.
func (m Match) Cautions() (cautions []units.Text) {
	caution := func(holds bool, what units.Text) {
		if holds {
			cautions = append(cautions, what)
		}
	}
	caution(m.isWeaker && !m.isMakeAssumed, word("weaker than the marked belt"))
	caution(m.isWeaker && m.isMakeAssumed, word("weaker than the old belt may be"))
	caution(m.isOtherMake && !m.isWeaker, word("not the marked make or version"))
	caution(m.IsOnRequest, madeOnRequest)
	caution(m.Belt.DoubleSided, word("has teeth on both faces"))
	caution(m.Belt.Construction == catalog.Joined, word("is welded"))
	caution(m.Belt.Construction == catalog.OpenEnd, word("has open ends"))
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
	How units.Text
}

// Lacks lists what must be measured before the match can be ordered.
func (m Match) Lacks() (lacks []Measurement) {
	if m.Design.BeltTeeth == 0 {
		lacks = append(lacks, Measurement{KeyBeltTeeth,
			word("Count the belt's teeth, or measure its length. If it is gone, count the teeth of both pulleys and measure their centres.")})
	}
	if !m.Design.Width.Known {
		lacks = append(lacks, Measurement{KeyWidth, word("Measure the belt's width.")})
	}
	return lacks
}

// Next lists what to measure to come nearer to one belt.
func (id Identification) Next() []Measurement {
	if len(id.Matches) == 0 {
		return nil
	}
	next, teeth := id.Matches[0].Lacks(), map[float64]int{} // by pitch
	for _, m := range id.Matches {
		if other, seen := teeth[m.Belt.Pitch]; seen && other != m.Design.BeltTeeth {
			return append(next, Measurement{KeyBeltTeeth, word("Several lengths fit. Count the belt's teeth to be sure.")})
		}
		teeth[m.Belt.Pitch] = m.Design.BeltTeeth
	}
	return next
}

// Fold is a match that stands for its neighbours too, where a belt is made in any length.
type Fold struct {
	Match                          // the likeliest
	Lengths, LeastTeeth, MostTeeth int
}

// Folded gives the matches with such neighbours as one. Stock lengths stay apart, and so do different verdicts.
func (id Identification) Folded() (folds []Fold) {
	isUnlisted := func(m Match) bool { return m.Belt.Lengths.HasRange() && !m.Belt.Lengths.IsStock(m.Design.BeltTeeth) }
	for _, m := range id.Matches {
		teeth := m.Design.BeltTeeth
		at := slices.IndexFunc(folds, func(f Fold) bool {
			return f.Belt == m.Belt && f.Design.Width == m.Design.Width && isUnlisted(m) && f.Level() == m.Level()
		})
		if at < 0 {
			folds = append(folds, Fold{m, 1, teeth, teeth})
			continue
		}
		f := &folds[at]
		f.Lengths, f.LeastTeeth, f.MostTeeth = f.Lengths+1, min(f.LeastTeeth, teeth), max(f.MostTeeth, teeth)
	}
	return folds
}

// Level is Warn or Fail if a check says so. A match that is not rated has no check to break.
func (m Match) Level() Level {
	if m.Result == nil {
		return Pass
	}
	return m.Result.Verdict()
}
