package reference

import (
	"slices"
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

// Commands lists commands with their keys, and filters them by what is typed. They are asked for
// after each change, as a search may finish below the list.
func Commands(env screen.Env, offered func() []keys.Command) screen.Screen {
	menu := &dialog.Menu{Name: text.New("Commands"), Verb: "run", Filter: &list.Filter{}, Leave: env.Back}
	menu.Rows = func(area canvas.Area) []list.Row { return commandRows(area, offered(), menu.Filter) }
	return menu
}

// commandRows puts first the command whose key was typed, and then those that start with the words.
func commandRows(area canvas.Area, commands []keys.Command, filter *list.Filter) []list.Row {
	keyWidth := 0
	for _, c := range commands {
		keyWidth = max(keyWidth, area.Measure(c.Label)+2)
	}
	var byKey, byStart, others []list.Row
	for _, c := range commands {
		row := list.Row{Prefix: canvas.Run{Text: area.Padded(c.Label, keyWidth), Style: canvas.Accent}, Text: c.Help, Choose: c.Run}
		switch help := area.Say(c.Help); {
		case !filter.IsEmpty() && area.Say(c.Label) == filter.Typed():
			byKey = append(byKey, row)
		case strings.HasPrefix(list.Fold(help), strings.Join(filter.Words(), " ")):
			byStart = append(byStart, row)
		case filter.Keeps(help):
			others = append(others, row)
		}
	}
	return list.OrNoMatch(slices.Concat(byKey, byStart, others))
}
