// Package addbelt makes an own sheet from a maker's data sheet, starting from the nearest belt that the catalog has.
package addbelt

import (
	"errors"
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/ownsheet"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/wording"
)

// beltList is the first screen. It speaks of no drive.
type beltList struct{ *dialog.Menu }

func (beltList) Header() (canvas.Line, *model.Result) { return nil, nil }
func (beltList) Title() text.Text                     { return text.New("Add a belt") }

// New asks for the belt to start from, or for an own sheet to go on with. The document's store must keep sheets.
func New(env screen.Env) screen.Screen {
	var own, others []list.Row
	kept := env.Doc.Store.Sheets()
	for _, belt := range env.Doc.Catalog.Belts() {
		name := canvas.Plain(wording.RangeName(belt) + strings.TrimPrefix(belt.Name(), belt.Range))
		edit := func(draft *ownsheet.Draft, saved string) {
			env.Post(screen.Push{As: screen.AddBelt, Screen: newSheet(env, draft, saved)})
		}
		if belt.Own && kept[belt.ID] != "" {
			own = append(own, list.Row{Text: text.New("Go on with your own {belt}", name), Choose: func() { edit(ownsheet.Reopen(belt), belt.Sheet()) }})
		}
		others = append(others, list.Row{
			Text: text.Join(", ", name, constructions[belt.Construction]), Choose: func() { edit(ownsheet.Start(belt), "") },
		})
	}
	menu := dialog.Choice(env, text.New("Start from the nearest belt"), slices.Concat(own, others), "choose")
	menu.FillsScreen = true
	return beltList{menu}
}

var constructions = map[catalog.Construction]text.Phrase{catalog.Endless: "endless", catalog.Joined: "joined", catalog.OpenEnd: "open-end"}

func (s *sheet) save(replace bool) {
	if s.form.Accept(); s.form.IsTyping() {
		return
	}
	s.check()
	if at := slices.IndexFunc(s.findings, func(f finding) bool { return f.level == model.Fail }); at >= 0 {
		s.showsChecks = false
		s.form.GoTo(model.Key(s.findings[at].key))
		s.Report(text.Error("Not saved: {cause}", s.findings[at].says))
		return
	}
	last := s.saved
	if s.opened != last { // written by hand, with comments that would be lost
		last = ""
	}
	name, err := s.Doc.SaveBelt(s.belt, last, replace)
	if errors.Is(err, store.ErrExists) {
		dialog.Confirm(s.Env, text.New("{path} already holds a sheet with this id.", text.Verbatim(name)), "Yes, replace it", func() { s.save(true) })
		return
	}
	s.Then(err, func() {
		s.Back()
		offer(s.Env, s.belt, name)
	})
}

// offer says where a belt was saved, and takes it if the user wants.
func offer(env screen.Env, belt *catalog.Belt, path string) {
	rows := []list.Row{
		{Text: text.New("Saved as {path}", text.Verbatim(path))}, {},
		{Text: text.New("Take {belt} now", wording.BeltName(belt)), Choose: func() { take(env, belt) }},
		{Text: text.New("Go back"), Choose: env.Back},
	}
	env.Post(screen.Push{Screen: &dialog.Menu{Name: text.New("Add a belt"), Verb: "choose", Rows: func(canvas.Area) []list.Row { return rows }}})
}

// take keeps the drive in hand, if there is one that the belt suits.
func take(env screen.Env, belt *catalog.Belt) {
	if r := env.Doc.Result(); env.Doc.Walk() == nil && r.Design.Suits(belt) && env.Doc.Rate(r.WithBelt(belt)) != nil {
		env.Adopt(r.WithBelt(belt))
		return
	}
	env.Opened(text.New("The pulleys and the load are an example: type your own."), env.Doc.Adopt(env.Doc.ExampleOn(belt)))
}
