// Package checks lists every rule with its limit, and lets the user choose among all the fixes.
package checks

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// New lists the checks of the design in hand.
func New(env screen.Env) screen.Screen {
	menu := &dialog.Menu{Name: text.New("Checks"), Verb: "apply the fix", Filter: &list.Filter{}, Leave: env.Back, FillsScreen: true}
	menu.Rows = func(area canvas.Area) []list.Row { return list.OrNoMatch(rowsOf(env, area, menu.Filter)) }
	return menu
}

// matching keeps the fixes that hold the typed words, in their own label or in their rule's. The rule stays with them.
func matching(area canvas.Area, filter *list.Filter, rule text.Text, fixes []model.Fix) (kept []model.Fix, showsRule bool) {
	said := area.Say(rule)
	kept = slices.DeleteFunc(slices.Clone(fixes), func(fix model.Fix) bool { return !filter.Keeps(said + " " + area.Say(wording.FixLabel(fix))) })
	return kept, len(kept) > 0 || filter.Keeps(said)
}

func rowsOf(env screen.Env, area canvas.Area, filter *list.Filter) (rows []list.Row) {
	const cursorWidth = 2
	r := env.Doc.Result()
	if assumed := wording.Assumptions(r); assumed != nil {
		rows = filter.Narrow(area, list.Row{Text: assumed})
	}
	for i, finding := range r.Findings {
		rule := text.Join(": ", canvas.Plain(finding.Rule), finding.Message)
		fixes, showsRule := matching(area, filter, rule, env.Doc.FixesFor(i))
		if showsRule {
			rows = append(rows, list.Row{Prefix: bench.LevelPrefix(area, finding.Level), Text: rule})
		}
		for _, fix := range fixes {
			rows = append(rows, list.Row{Prefix: bench.FixPrefix(area, "Fix:", cursorWidth), Text: wording.FixLabel(fix), Choose: func() {
				env.Back()
				env.ApplyFix(fix)
			}})
		}
	}
	for _, check := range r.Passed() {
		passed := list.Row{Prefix: bench.LevelPrefix(area, model.Pass), Text: text.Join(": ", check.Heading(), check.Margin)}
		rows = append(rows, filter.Narrow(area, passed)...)
	}
	return rows
}
