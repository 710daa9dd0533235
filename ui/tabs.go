package ui

import (
	"image"
	"slices"

	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// A tab is a view of the design in hand.
type tab struct {
	name text.Phrase
	tool screen.Tool
}

var tabs = []tab{{"Design", theWorkbench}, {"What if", screen.WhatIf}, {"Chart", screen.Chart}, {"Order", screen.Parts}, {"Fitting", screen.Fitter}}

// tab is the place of the view on top. There is none where the workbench or a view is covered by another screen.
func (s stack) tab() (at int, has bool) {
	for _, open := range s {
		if at = slices.IndexFunc(tabs, func(t tab) bool { return t.tool == open.tool }); at < 0 {
			return 0, false
		}
	}
	return at, true
}

func (a *app) showTab(at int) {
	a.env.Post(screen.Home{})
	if at > 0 {
		a.env.Post(screen.Open{Tool: tabs[at].tool})
	}
}

// tabKeys step through the views, where there are tabs.
func (a *app) tabKeys(screens stack) []keys.Binding {
	at, has := screens.tab()
	if !has {
		return nil
	}
	step := func(by int) { a.showTab(keys.Cycle(at, by, len(tabs))) }
	views := keys.BindPair(keys.Named(canvas.Plain("< >"), "<", ">"), "view", step)
	return keys.Grouped("Views", []keys.Binding{views.Ranked(a.rankOfMainKey())})
}

func tabsWidth(row canvas.Area) (width int) {
	for _, t := range tabs {
		width += row.Measure(t.name) + 2
	}
	return width
}

// drawTabs gives the x after them. A narrow row has only the current one, and a click on that takes the next.
func (a *app) drawTabs(row canvas.Area, x, current int) int {
	hasAll := x+tabsWidth(row) <= row.W
	for i, t := range tabs {
		label, style, target := " "+row.Say(t.name)+" ", canvas.Normal, i
		if i == current {
			label, style = "["+row.Say(t.name)+"]", canvas.Accent
		}
		width := row.Measure(canvas.Plain(label))
		if !hasAll {
			if target = keys.Cycle(i, 1, len(tabs)); i != current || x+width > row.W {
				continue
			}
		}
		if target != current && !a.isTyping() {
			row.Sub(x, 0, width, 1).OnClick(func(image.Point) { a.showTab(target) })
		}
		x = row.Write(x, 0, style, canvas.Plain(label))
	}
	return x
}
