package wording

import "pitchline/model"

// FixesOf gives a result's fixes, and searches for them once for each rule: a rule that many
// wheels break has the same fixes for all of them.
func FixesOf(r *model.Result) func(model.Finding) []model.Fix {
	type broken struct {
		rule  model.Rule
		level model.Level
	}
	found := map[broken][]model.Fix{}
	return func(finding model.Finding) []model.Fix {
		key := broken{finding.Rule, finding.Level}
		if _, searched := found[key]; !searched {
			found[key] = r.Fixes(finding)
		}
		return found[key]
	}
}
