package ui

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"unicode"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/store"
	"pitchline/ui/internal/widget/canvas"
)

const longestPath = 1000

// titleOf names a design in a list.
func (a *app) titleOf(d model.Design) string {
	if r := a.rate(d); r != nil && d.Name == "" {
		return report.BeltName(r.Belt) + ", " + report.Width(r)
	}
	return cmp.Or(d.Name, d.Belt)
}

// fileStem suggests a file name without its ending.
func (a *app) fileStem() string {
	if a.file.Name != "" {
		return strings.TrimSuffix(a.file.Name, ".toml")
	}
	words := strings.FieldsFunc(strings.ToLower(a.design.Name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(fmt.Sprintf("%.40s", strings.Join(words, "-")), "drive")
}

func (a *app) isSaved() bool { return a.isSavedAs(a.design) }

func (a *app) save() {
	if a.file.Name == "" {
		a.saveAs()
	} else {
		a.complain(a.saveTo(a.file.Name, false, func() {}))
	}
}

func (a *app) saveAs() {
	if a.Store == nil {
		a.openShare()
		a.say("Nothing is stored for a visitor. Copy this code to keep the design.")
		return
	}
	a.push(&dialog{
		app: a, name: "Save as", verb: "save", intro: "Type a name to save the design under.",
		questions: []question{{"Save as", newTextLine(a.fileStem(), longestPath)}},
		submit:    func(answers []string) error { return a.saveTo(answers[0], false, a.back) },
	})
}

func (a *app) saveTo(name string, replace bool, then func()) error {
	file, err := a.Store.Save(name, a.asWritten(a.Catalog, a.design), a.file, replace)
	switch {
	case errors.Is(err, store.ErrExists):
		a.confirm(name+" exists, and holds something other than what you opened or saved here.", "Yes, replace it",
			func() { a.complain(a.saveTo(name, true, then)) })
	case err != nil:
		return fmt.Errorf("not saved: %w. Your work is still here", err)
	default:
		a.file, a.pristine = file, a.design
		a.history.supersede(a.document)
		a.turnTo(a.document)
		a.Store.Remember(file)
		then()
		a.say("Saved " + file.Name + ".")
	}
	return nil
}

// load takes a design to the workbench, as it is if it can be rated. What it replaces stays as
// a draft, and can be undone to.
func (a *app) load(d model.Design, from store.File) error {
	doc := newDocument(a.Catalog, from)
	if a.rate(d) == nil {
		d = model.Suggest(a.Catalog, d)
	}
	if _, err := model.Evaluate(a.Catalog, d); err != nil {
		return err
	}
	a.leaveFor(doc)
	a.screens = []screen{newWorkbench(a)}
	if from.Name != "" {
		a.Store.Remember(from)
		a.say(strings.TrimSpace(newerDraftNote(a.Store, from) + " " + strings.Join(text.Printer{}.SayAll(from.Doubts()), ". ")))
	}
	return a.show(d)
}

// leaveFor is turnTo as a step that can be undone.
func (a *app) leaveFor(doc *document) {
	if len(a.screens) > 0 && a.hasWork() {
		a.keepForUndo(a.design)
	}
	a.turnTo(doc)
}

func (a *app) openNamed(name string) error {
	var file store.File
	var err error
	switch {
	case designfile.IsCode(name):
		file.Design, err = designfile.ParseCode(name)
	case a.Store == nil:
		err = errors.New("that is no share code; a code starts with PL1-")
	default:
		file, err = a.Store.Open(name)
	}
	if err != nil {
		return err
	}
	return a.load(file.Design, file)
}

func (a *app) askWhatToOpen(what string) {
	const longestCode = 100_000
	a.push(&dialog{
		app: a, name: "Open by name", verb: "open", intro: "Type or paste " + what + ".",
		questions: []question{{"Open", newTextLine("", longestCode)}},
		submit:    func(answers []string) error { return a.openNamed(strings.TrimSpace(answers[0])) },
	})
}

func (a *app) startAfresh() {
	a.leaveFor(&document{})
	a.complain(a.startWalk(model.Design{Units: a.design.Units}))
}

// nameFirst keeps a long folder from pushing the name out of sight.
func nameFirst(path string) string {
	if folder, name := filepath.Split(path); folder != "" {
		return name + "  in " + folder
	}
	return path
}

func (a *app) openDesigns() {
	var rows []row
	section := func(title string, entries []row) {
		if len(entries) > 0 {
			rows = append(append(append(rows, row{text: title, style: canvas.Strong}), entries...), row{})
		}
	}
	var recent, drafts, examples []row
	what := "a share code"
	if a.Store != nil {
		what = "a file's name or a share code"
		for _, name := range a.Store.Recent() {
			recent = append(recent, row{text: nameFirst(name), choose: func() { a.complain(a.openNamed(name)) }})
		}
		for _, draft := range a.Store.Drafts() {
			if !draft.Design.Equal(a.design) {
				drafts = append(drafts, row{text: draft.Changed.Format(draftTime) + "  " + a.titleOf(draft.Design), choose: func() { a.resume(draft) }})
			}
		}
	}
	for _, example := range store.Examples(a.Catalog) {
		examples = append(examples, row{text: example.Name, choose: func() { a.complain(a.load(example, store.File{Design: example})) }})
	}
	section("Saved", recent)
	section("Other", []row{{text: "Type " + what, choose: func() { a.askWhatToOpen(what) }}, {text: "Start a new design", choose: a.startAfresh}})
	section("Examples", examples)
	section("Drafts", drafts)
	a.push(&menu{name: "Open", verb: "open", build: func() []row { return rows[:len(rows)-1] }})
}

// openNotes edits the texts of the design. A line break stands as ¶ while it is edited.
func (a *app) openNotes() {
	d := &dialog{app: a, name: "Name and notes", verb: "done", submitOnEsc: true, intro: "These are printed on the calculation sheet."}
	var inputs []*model.Input[model.Design]
	var shown []string
	for _, in := range model.Inputs() {
		if in.Form == model.ProseForm {
			line := newTextLine(strings.ReplaceAll(in.Get(&a.design), "\n", "¶"), 0)
			inputs, shown, d.questions = append(inputs, in), append(shown, line.Value()), append(d.questions, question{in.Label, line})
		}
	}
	d.submit = func(answers []string) error {
		changed := a.design
		for i, in := range inputs {
			if answers[i] == shown[i] {
				continue
			}
			if err := in.Set(&changed, strings.ReplaceAll(answers[i], "¶", "\n"), changed.Units); err != nil {
				return err
			}
		}
		a.take(changed)
		return nil
	}
	a.push(d)
}
