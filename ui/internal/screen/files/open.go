package files

import (
	"slices"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// Open lists the library, saved designs, examples and drafts. Only a user at their own computer may browse its folders.
func Open(env screen.Env, isOwnComputer bool) screen.Screen {
	sections := []section{
		{"Library", libraryRows(env)}, {"Saved", recent(env)}, {"Other", otherWays(env, isOwnComputer)}, {"Examples", examples(env)}, {"Drafts", drafts(env)},
	}
	menu := &dialog.Menu{Name: text.New("Open"), Verb: "open", Filter: &list.Filter{}, Leave: env.Back}
	menu.Rows = func(area canvas.Area) (rows []list.Row) {
		for _, s := range sections {
			kept := slices.DeleteFunc(slices.Clone(s.rows), func(row list.Row) bool { return !menu.Filter.Keeps(area.Say(s.title) + " " + area.Say(row.Text)) })
			if len(kept) > 0 {
				rows = append(append(rows, list.Row{Text: s.title, Style: canvas.Strong}), kept...)
			}
		}
		return list.OrNoMatch(rows)
	}
	return menu
}

type section struct {
	title text.Phrase
	rows  []list.Row
}

func recent(env screen.Env) (rows []list.Row) {
	if env.Doc.Store == nil {
		return nil
	}
	for _, name := range env.Doc.Store.Recent() {
		rows = append(rows, list.Row{Text: document.NameFirst(name), Choose: func() { env.Opened(env.Doc.Take(env.Doc.Store.Open(name))) }})
	}
	return rows
}

func drafts(env screen.Env) (rows []list.Row) {
	doc := env.Doc
	if doc.Store == nil {
		return nil
	}
	for _, draft := range doc.Store.Drafts() {
		if !draft.Design.Equal(doc.Design()) {
			rows = append(rows, list.Row{
				Text: text.Join("  ", document.TimeOf(draft), doc.TitleOf(draft.Design)), Choose: func() { env.Opened(doc.Resume(draft)) },
			})
		}
	}
	return rows
}

func examples(env screen.Env) (rows []list.Row) {
	for _, example := range store.Examples(env.Doc.Catalog) {
		rows = append(rows, list.Row{Text: wording.OfDesign(example.Name), Choose: func() { env.Opened(env.Doc.Load(example, store.File{Design: example})) }})
	}
	return rows
}

func otherWays(env screen.Env, isOwnComputer bool) []list.Row {
	offer, intro := text.New("Type a file's name or a share code"), text.New("Type or paste a file's name or a share code.")
	if env.Doc.Store == nil {
		offer, intro = text.New("Type a share code"), text.New("Type or paste a share code.")
	}
	rows := []list.Row{{Text: offer, Choose: func() { env.Post(screen.Push{Screen: askWhatToOpen(env, intro)}) }}}
	if isOwnComputer && env.Doc.Store != nil && env.Doc.Store.CanBrowse() {
		rows = append(rows, list.Row{Text: text.New("Browse the folders for a file"), Choose: func() { browse(env) }})
	}
	return append(rows, list.Row{Text: text.New("Start a new design"), Choose: func() {
		env.Doc.LeaveFile()
		env.Post(screen.ToWalk{Given: model.Design{Units: env.Doc.Design().Units}})
	}})
}

func askWhatToOpen(env screen.Env, intro text.Text) screen.Screen {
	const longestCode = 100_000
	return &dialog.Ask{
		Env: env, Name: text.New("Open by name"), Verb: "open", Intro: intro,
		Questions: []dialog.Question{dialog.NewQuestion(text.New("Open"), "", longestCode)},
		Submit:    func(answers []string) error { return openNamed(env, strings.TrimSpace(answers[0])) },
	}
}

func openNamed(env screen.Env, name string) error {
	remark, err := env.Doc.Open(name)
	if err == nil {
		env.Opened(remark, nil)
	}
	return err
}
