package files

import (
	"path/filepath"
	"slices"
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

// filePicker lists a folder's folders and designs.
type filePicker struct {
	dialog.Menu
	env    screen.Env
	folder store.Folder
}

// browse starts beside the design in hand, or else in the current folder.
func browse(env screen.Env) {
	p := &filePicker{Menu: dialog.Menu{Name: text.New("Open a file"), Verb: "open", Filter: &list.Filter{}, Leave: env.Back}, env: env}
	p.Rows = p.rows
	err := p.enter(filepath.Dir(env.Doc.FileName()))
	if err != nil {
		err = p.enter(".")
	}
	env.Then(err, func() { env.Post(screen.Push{Screen: p}) })
}

func (p *filePicker) enter(path string) error {
	folder, err := p.env.Doc.Store.Browse(path)
	if err == nil {
		p.folder, p.List = folder, list.Model{}
		p.Filter.Clear()
	}
	return err
}

func (p *filePicker) goUp() { p.env.Report(p.enter(filepath.Dir(p.folder.Path))) }

// Keys implements screen.Screen.
func (p *filePicker) Keys() []keys.Binding {
	return append(p.Menu.Keys(),
		keys.Bind(keys.Named(text.Verbatim("←"), "left", "backspace"), "folder above", p.goUp),
		keys.Bind(keys.Tab, "type a path", p.askForPath))
}

func (p *filePicker) askForPath() {
	start := strings.TrimSuffix(p.folder.Path, separator) + separator
	p.env.Post(screen.Push{Screen: &dialog.Ask{
		Env: p.env, Name: p.Name, Verb: "open", Intro: text.New("Type the path of a design or of a folder."),
		Questions: []dialog.Question{dialog.NewQuestion(text.New("File"), start, longestPath)},
		Submit: func(answers []string) error {
			path := strings.TrimSpace(answers[0])
			if err := p.enter(path); err != nil {
				return openNamed(p.env, path)
			}
			p.env.Back()
			return nil
		},
	}})
}

const separator = string(filepath.Separator)

func (p *filePicker) rows(canvas.Area) []list.Row {
	var entries []list.Row
	offer := func(names []string, suffix string, style canvas.Style, open func(path string) error) {
		for _, name := range names {
			if p.Filter.Keeps(name) {
				entries = append(entries, list.Row{
					Text: canvas.Plain(name + suffix), Style: style, Choose: func() { p.env.Report(open(filepath.Join(p.folder.Path, name))) },
				})
			}
		}
	}
	offer(p.folder.Folders, separator, canvas.Accent, p.enter)
	offer(p.folder.Designs, "", canvas.Normal, func(path string) error { return openNamed(p.env, path) })
	if len(entries) > mostListed {
		entries = append(entries[:mostListed], narrowingHint())
	}
	heading := []list.Row{{Text: canvas.Plain(p.folder.Path), Style: canvas.Strong}}
	if !p.Filter.IsEmpty() {
		return slices.Concat(heading, list.OrNoMatch(entries))
	}
	if filepath.Dir(p.folder.Path) != p.folder.Path {
		heading = append(heading, list.Row{Text: text.New(".. (folder above)"), Style: canvas.Accent, Choose: p.goUp})
	}
	if len(p.folder.Designs) == 0 {
		entries = append(entries, list.Row{Text: text.New("This folder holds no design."), Style: canvas.Quiet})
	}
	return slices.Concat(heading, entries)
}
