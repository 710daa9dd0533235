package ui

import (
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// openChecks lists every rule with its limit, and lets the user choose among all the fixes.
func (a *app) openChecks() {
	a.push(&menu{name: "Checks", verb: "apply the fix", build: func() (rows []row) {
		system := a.design.Units
		if assumed := report.Assumptions(a.result); assumed != "" {
			rows = append(rows, row{text: assumed})
		}
		for i, finding := range a.result.Findings {
			lead := canvas.Run{Text: report.LevelWord(finding.Level) + " ", Style: sketch.StyleOf(finding.Level)}
			rows = append(rows, row{lead: lead, text: string(finding.Rule) + ": " + finding.Message.In(system)})
			for _, fix := range a.fixesFor(i) {
				rows = append(rows, row{lead: canvas.Run{Text: "   Fix: ", Style: canvas.Accent}, text: report.FixLabel(fix, system), choose: func() {
					a.back()
					a.applyFix(fix)
				}})
			}
		}
		for _, check := range a.result.Passed() {
			rows = append(rows, row{lead: canvas.Run{Text: "ok   ", Style: canvas.Good}, text: check.Title + ": " + check.Margin.In(system)})
		}
		return rows
	}})
}
