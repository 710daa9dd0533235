// Package reference has the screens for looking up: the help, the commands, a data sheet, and tables.
package reference

import (
	"cmp"
	"slices"
	"strings"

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

// keyColumns sets the groups in as many columns as fit, each in the column that is shortest so far.
func keyColumns(area canvas.Area, bindings []keys.Binding) []canvas.Line {
	groups := keyGroups(area, bindings)
	spaced := area.Theme().Style(canvas.Normal).PaddingRight(2)
	for count := len(groups); ; count-- {
		columns := make([]string, count)
		for _, group := range groups {
			shortest := slices.Index(columns, slices.MinFunc(columns, func(a, b string) int { return lipgloss.Height(a) - lipgloss.Height(b) }))
			columns[shortest] += spaced.Render(group) + "\n\n"
		}
		if all := lipgloss.JoinHorizontal(lipgloss.Top, columns...); count <= 1 || lipgloss.Width(all)-2 <= area.W {
			return area.Read(strings.TrimRight(all, " \n"))
		}
	}
}

// keyGroups draws each group of keys under its heading.
func keyGroups(area canvas.Area, bindings []keys.Binding) (groups []string) {
	const own text.Phrase = "This screen"
	var headings []text.Phrase
	worded := map[text.Phrase][]key.Binding{}
	for _, b := range bindings {
		if b.Label == nil {
			continue
		}
		heading := cmp.Or(b.Group, own)
		if worded[heading] == nil {
			headings = append(headings, heading)
		}
		worded[heading] = append(worded[heading], b.Worded(area.Say))
	}
	style := area.Theme().Style
	view := help.Model{Styles: help.Styles{FullKey: style(canvas.Accent), FullDesc: style(canvas.Normal)}}
	for _, heading := range headings {
		groups = append(groups, style(canvas.Strong).Render(area.Say(heading))+"\n"+view.FullHelpView([][]key.Binding{worded[heading]}))
	}
	return groups
}
