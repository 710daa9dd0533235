// Package checks lists every rule with its limit, and lets the user choose among all the fixes.
package checks

import (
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
	return &dialog.Menu{
		Name: text.New("Checks"), Verb: "apply the fix", FillsScreen: true, Rows: func(area canvas.Area) []list.Row { return rowsOf(env, area) },
	}
}

func rowsOf(env screen.Env, area canvas.Area) (rows []list.Row) {
	const cursorWidth = 2
	r := env.Doc.Result()
	if assumed := wording.Assumptions(r); assumed != nil {
		rows = append(rows, list.Row{Text: assumed})
	}
	for i, finding := range r.Findings {
		rows = append(rows, list.Row{Prefix: bench.LevelPrefix(area, finding.Level), Text: text.Join(": ", canvas.Plain(finding.Rule), finding.Message)})
		for _, fix := range env.Doc.FixesFor(i) {
			rows = append(rows, list.Row{Prefix: bench.FixPrefix(area, "Fix:", cursorWidth), Text: wording.FixLabel(fix), Choose: func() {
				env.Back()
				env.ApplyFix(fix)
			}})
		}
	}
	for _, check := range r.Passed() {
		rows = append(rows, list.Row{Prefix: bench.LevelPrefix(area, model.Pass), Text: text.Join(": ", check.Heading(), check.Margin)})
	}
	return rows
}
