// Package reference has the screens for looking up: the help, the commands, a data sheet, and tables.
package reference

import (
	"slices"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/lipgloss"

	"pitchline/model/text"
	"pitchline/ui/internal/dialog/reader"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// Sheet is the viewed belt's data sheet.
func Sheet(env screen.Env) screen.Screen {
	return reader.Report("Data sheet", func(page *report.Page) {
		belt := env.Viewed().Belt
		page.Sheet(belt, env.Doc.Catalog.StockPulleys(belt))
	})
}

// Wheels is the viewed drive's tables of wheels and spans.
func Wheels(env screen.Env) screen.Screen {
	return reader.Report("Wheels and spans", func(page *report.Page) { page.Wheels(env.Viewed()) })
}

// Parts is the viewed drive's parts list.
func Parts(env screen.Env) screen.Screen {
	return reader.Report("Parts list", func(page *report.Page) { page.Parts(env.Viewed()) })
}

var helpRemarks = []text.Phrase{
	`Type values as you would write them: 1,5  750 W  2hp  1/2in. A bare number is in the unit on display.`,
	`"!" marks a broken rule and "?" a warning, at the field and on the drawing. Values in brackets follow from the others.`,
	`Safety is capacity over working force, and must reach the service factor. "Ours" marks a choice of this program, not a maker's figure.`,
}

// Help lists bindings.
func Help(bindings []keys.Binding) screen.Screen {
	return &reader.Model{Name: text.New("Help"), Lines: func(area canvas.Area) []canvas.Line {
		lines := keyColumns(area, bindings)
		for _, remark := range helpRemarks {
			lines = append(append(lines, nil), area.Paragraph(canvas.Normal, remark)...)
		}
		return lines
	}}
}

// keyColumns takes as many columns as fit.
func keyColumns(area canvas.Area, bindings []keys.Binding) []canvas.Line {
	var worded []key.Binding
	for _, b := range bindings {
		if b.Label != nil {
			worded = append(worded, b.Worded(area.Say))
		}
	}
	plain := canvas.Normal.Gloss()
	view := help.Model{FullSeparator: "  ", Styles: help.Styles{FullKey: canvas.Accent.Gloss(), FullDesc: plain, FullSeparator: plain}}
	for columns := 4; ; columns-- {
		markup := view.FullHelpView(slices.Collect(slices.Chunk(worded, (len(worded)+columns-1)/columns)))
		if columns == 1 || lipgloss.Width(markup) <= area.W {
			return canvas.Parse(markup)
		}
	}
}
