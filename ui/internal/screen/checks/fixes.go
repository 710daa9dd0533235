package checks

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// fixes lists the ways to mend each broken rule, above the drive that the one under the cursor gives.
type fixes struct {
	dialog.Menu
	env     screen.Env
	results []*model.Result // one for each row; nil for a rule
}

// Fixes offers those of the design in hand.
func Fixes(env screen.Env) screen.Screen {
	f := &fixes{Menu: dialog.Menu{Name: text.New("Fixes"), Verb: "apply the fix", Filter: &list.Filter{}, Leave: env.Back, FillsScreen: true}, env: env}
	f.Rows = f.rows
	return f
}

func (f *fixes) rows(area canvas.Area) (rows []list.Row) {
	doc := f.env.Doc
	f.results = nil
	for i, finding := range doc.Result().Findings {
		if finding.Level < model.Warn {
			break
		}
		kept, showsRule := matching(area, f.Filter, finding.Message, doc.FixesFor(i))
		if showsRule {
			rows, f.results = append(rows, list.Row{Prefix: bench.LevelPrefix(area, finding.Level), Text: finding.Message}), append(f.results, nil)
		}
		for _, fix := range kept {
			r := doc.Rate(fix.Design)
			verdict := canvas.Run{Text: text.Join("", canvas.Plain("  "), wording.Verdict(r)), Style: sketch.VerdictStyle(r)}
			rows = append(rows, list.Row{Text: wording.FixLabel(fix), Suffix: verdict, Choose: func() {
				f.env.Back()
				f.env.ApplyFix(fix)
			}})
			f.results = append(f.results, r)
		}
	}
	return list.OrNoMatch(rows)
}

// places leaves the preview out of a small window.
func places(area canvas.Area) (listed, preview canvas.Area) {
	if area.W < 80 || area.H < 22 {
		return area, area.Rows(0, 0)
	}
	height := area.H * 2 / 5
	return area.Rows(0, area.H-height), area.Rows(area.H-height, height)
}

func (f *fixes) Update(msg tea.Msg) tea.Cmd {
	if refresh, is := msg.(screen.Refresh); is {
		listed, _ := places(refresh.Area)
		msg = screen.Refresh{Area: listed}
	}
	return f.Menu.Update(msg)
}

func (f *fixes) View(area canvas.Area) {
	listed, preview := places(area)
	f.Menu.View(listed)
	if preview.H == 0 || f.List.Cursor >= len(f.results) || f.results[f.List.Cursor] == nil {
		return
	}
	r, half := f.results[f.List.Cursor], preview.W/2
	words := preview.Sub(0, 0, half, preview.H).Panel(text.New("With this fix"), nil)
	lines := bench.CapacityLines(words, r)
	if r.Verdict() != model.Fail {
		lines = slices.Concat(lines, words.Paragraph(canvas.Normal, r.OrderText()))
	}
	words.WriteLines(lines[:min(len(lines), words.H)])
	sketch.Draw(preview.Sub(half, 0, preview.W-half, preview.H).Frame(), r, sketch.Whole(r))
}
