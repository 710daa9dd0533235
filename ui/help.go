package ui

import (
	"slices"

	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

const helpTitle = "Help"

var helpRemarks = []string{
	`Type values as you would write them: 1,5  750 W  2hp  1/2in. A bare number is in the unit on display.`,
	`"!" marks a broken rule and "?" a warning, at the field and on the drawing. Values in brackets follow from the others.`,
	`Safety is capacity over working force, and must reach the service factor. "Ours" marks a choice of this program, not a maker's figure.`,
}

func (a *app) openHelp() {
	if a.top().title() == helpTitle {
		a.back()
		return
	}
	bindings := slices.DeleteFunc(a.bindings(), func(b binding) bool { return b.Help().Key == "" })
	a.push(&reader{name: helpTitle, lines: func(area canvas.Area) []canvas.Line {
		const keyWidth, columnWidth = 6, 36
		var entries []canvas.Line
		for _, b := range bindings {
			key := plaintext.Pad(area.Safe(b.Help().Key)+" ", keyWidth)
			entries = append(entries, canvas.Text(canvas.Accent, key).Add(canvas.Normal, plaintext.Pad(b.Help().Desc, columnWidth-plaintext.Width(key))))
		}
		lines := area.Flow(entries...)
		for _, remark := range helpRemarks {
			lines = append(append(lines, nil), area.Paragraph(canvas.Normal, remark)...)
		}
		return lines
	}})
}
