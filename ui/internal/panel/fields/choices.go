package fields

import (
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
)

// choice is a value of a field, as it would be typed.
type choice struct {
	typed     string
	name      text.Text // the same in the reader's language
	about     text.Text
	isCurrent bool
}

// offer lists choices, which typing filters. Unlike a picker it needs no drive, so it serves a job too.
func offer(env screen.Env, title text.Text, choices []choice, set func(string) error) {
	menu := &dialog.Menu{Name: title, Verb: "take", Leave: env.Back, Filter: &list.Filter{}}
	for i, c := range choices {
		if c.isCurrent {
			menu.List.Cursor = i
		}
	}
	menu.Rows = func(area canvas.Area) []list.Row {
		width := 0
		for _, c := range choices {
			width = max(width, area.Measure(c.name)+2)
		}
		var named, described []list.Row // "mixer" means that group before one that mentions mixers
		for _, c := range choices {
			name := area.Say(c.name)
			row := list.Row{
				Prefix: canvas.Run{Text: canvas.Plain(plaintext.Pad(name, width)), Style: canvas.Strong},
				Text:   c.about, Choose: func() { env.Then(set(c.typed), env.Back) },
			}
			switch {
			case strings.HasPrefix(list.Fold(name), strings.Join(menu.Filter.Words(), "")):
				named = append(named, row)
			case menu.Filter.Keeps(name + " " + c.typed + " " + area.Say(c.about)):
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
