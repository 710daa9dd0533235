package report

import (
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/wording"
)

// Identified is an identification, with the replacements of its present belt if it has one.
type Identified struct {
	model.Identification
	Replacements []model.Replacement
	Basis        text.Text // of their comparison
}

// Identified writes the belts that fit, how to tell them apart, and what can replace them.
func (p *Page) Identified(found Identified) {
	if read := found.ReadAs(); read != nil {
		p.paragraph(read)
	}
	p.heading(wording.MatchCount(len(found.Matches)))
	p.folds(found.Folded())
	for _, remark := range []text.Text{found.Why, found.Unused, assumptionsOf(found.Matches)} {
		if remark != nil {
			p.paragraph(remark)
		}
	}
	if len(found.Nearest) > 0 {
		p.heading(wording.NearestLengths)
		var folds []model.Fold
		for _, m := range found.Nearest {
			folds = append(folds, model.Fold{Match: m})
		}
		p.folds(folds)
	}
	if profiles := found.Profiles(); len(profiles) > 1 {
		p.profiles(profiles)
	}
	if next := found.Next(); next != nil {
		p.heading(text.New("To measure next"))
		var rows [][]text.Text
		for _, each := range next {
			rows = append(rows, []text.Text{text.Verbatim("--" + strings.ReplaceAll(string(each.Key), "_", "-")), each.How})
		}
		p.labelled(rows, leastPartWidth)
	}
	if found.Present != nil {
		p.replacements(found)
	}
}

func assumptionsOf(matches []model.Match) text.Text {
	for _, m := range matches {
		if m.Result != nil && m.Result.LoadChecked() {
			return wording.Assumptions(m.Result)
		}
	}
	return nil
}

func matchRows(label text.Text, m model.Match) [][]text.Text {
	if m.Result == nil {
		return [][]text.Text{{label, text.Join("; ", wording.MatchOrder(m), wording.MatchFigures(m))}}
	}
	return [][]text.Text{{label, wording.MatchOrder(m)}, {nil, wording.MatchFigures(m)}}
}

func (p *Page) folds(folds []model.Fold) {
	var rows [][]text.Text
	for _, f := range folds {
		rows = append(rows, matchRows(text.Verbatim(f.Belt.ID), f.Match)...)
		if f.Lengths > 1 {
			rows = append(rows, []text.Text{nil, text.New("the likeliest of {count} lengths that fit, from {least} to {most} teeth", text.Terms{
				"count": text.Count(f.Lengths), "least": text.Count(f.LeastTeeth), "most": text.Count(f.MostTeeth),
			})})
		}
		for _, caution := range f.Cautions() {
			rows = append(rows, []text.Text{nil, caution})
		}
	}
	p.labelled(rows, leastPartWidth)
}

func (p *Page) profiles(profiles []model.Profile) {
	p.heading(text.New("Telling the profiles apart: nominal sizes in {unit}", text.Unit(units.Length)))
	rows := wording.ProfileRows(profiles)
	rows[0] = slices.Concat(wording.Titles("Profile"), rows[0], wording.Titles("Tooth shape"))
	for i, profile := range profiles {
		rows[i+1] = slices.Concat([]text.Text{text.Verbatim(profile.Name)}, rows[i+1], []text.Text{profile.Form.Title()})
	}
	p.Table(rows)
	p.paragraph(text.New("Thickness is over a tooth, of a belt with teeth on one face. Ten teeth is from the edge of a tooth to the same edge ten teeth on."))
}

func (p *Page) replacements(found Identified) {
	p.heading(text.New("Replacements for {belt}", wording.MatchOrder(*found.Present)))
	if len(found.Replacements) == 0 {
		p.paragraph(wording.NoReplacement)
		return
	}
	var rows [][]text.Text
	for _, r := range found.Replacements {
		rows = append(rows, matchRows(wording.CapacityShare(r), r.Match)...)
		for _, remark := range r.Remarks {
			rows = append(rows, []text.Text{nil, remark})
		}
	}
	p.labelled(rows, leastLevelWidth+2)
	basis := text.Join(" ", wording.ShareLegend, found.Basis)
	if found.IsMakeAssumed {
		basis = text.Join(" ", basis, wording.MakeAssumed)
	}
	p.paragraph(basis)
}
