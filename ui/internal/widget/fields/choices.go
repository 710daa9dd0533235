package fields

import (
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/dialog"
	"pitchline/ui/internal/widget/list"
)

// choice is a value of a field, as it would be typed.
type choice struct {
	typed     string
	about     text.Text
	isCurrent bool
}

// offer lists choices, which typing filters. Unlike a picker it needs no drive, so it serves a job too.
func offer(env screen.Env, title text.Text, choices []choice, set func(string) error) {
	menu, width := &dialog.Menu{Name: title, Verb: "take", Leave: env.Back, Filter: &list.Filter{}}, 0
	for i, c := range choices {
		width = max(width, len(c.typed)+2)
		if c.isCurrent {
			menu.List.Cursor = i
		}
	}
	menu.Rows = func(area canvas.Area) []list.Row {
		var named, described []list.Row // "mixer" means that group before one that mentions mixers
		for _, c := range choices {
			row := list.Row{
				Lead: canvas.Run{Text: canvas.Plain(c.typed + strings.Repeat(" ", width-len(c.typed))), Style: canvas.Strong},
				Text: c.about, Choose: func() { env.Then(set(c.typed), env.Back) },
			}
			switch {
			case strings.HasPrefix(list.Fold(c.typed), strings.Join(menu.Filter.Words(), "")):
				named = append(named, row)
			case menu.Filter.Keeps(c.typed + " " + area.Say(c.about)):
				described = append(described, row)
			}
		}
		if named == nil && described == nil {
			return []list.Row{list.NoMatch()}
		}
		return append(named, described...)
	}
	env.Post(screen.Push{Screen: menu})
}
