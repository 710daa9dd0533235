// Package find searches the catalog while the job is being typed.
package find

import (
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/list"
)

type finder struct {
	screen.Env
	runner             Runner
	job, beforeTyping  model.Job
	form               form.Model
	list               list.Model
	titles             text.Text // of the list's columns
	onResults, isStale bool
	opened             string // the belt whose alternatives are listed

	answer  answer
	isDue   bool    // the job has changed since the last search began
	running *search // nil when the answer is up to date
}

// New starts from the job that the design in hand does.
func New(env screen.Env, runner Runner) screen.Screen {
	doc := env.Doc
	f := &finder{Env: env, runner: runner, job: model.JobOf(doc.Loaded()), isDue: true}
	f.job.Sort = model.Recommended
	if walk := doc.Walk(); doc.LastSearch.LedTo.Equal(doc.Design()) {
		f.job = doc.LastSearch.Job
	} else if walk != nil && !walk.Given.Center.Known && !doc.Design().Kind.MovesMass() {
		f.job.CenterHigh = model.Known(2 * f.job.CenterLow.Value) // the example's centres would shut most belts out
	}
	f.form.Host = f
	if len(doc.Design().Wheels) > 0 {
		env.Say(text.New("Find lists two-pulley drives: here for the driver and the next pulley, with the layout's whole load."))
	}
	return f
}

func (f *finder) Title() text.Text                     { return text.New("Find") }
func (f *finder) IsTyping() bool                       { return f.form.IsTyping() }
func (f *finder) Header() (canvas.Line, *model.Result) { return nil, f.Highlighted() }

func (f *finder) Highlighted() *model.Result {
	if f.list.Cursor < len(f.answer.drives) {
		return f.answer.drives[f.list.Cursor]
	}
	return nil
}

func (f *finder) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if !f.onResults {
			f.form.Type(msg)
		}
	case answer:
		if msg.search == f.running { // that of an earlier search is dropped
			f.show(msg)
		}
	case turn:
		return msg.note()
	case screen.Refresh:
		cmd := f.searchIfDue()
		f.lay(msg.Area)
		return cmd
	}
	return nil
}

// show keeps the cursor on the belt whose alternatives have just been closed.
func (f *finder) show(found answer) {
	was := f.Highlighted()
	f.answer, f.running, f.list.Cursor = found, nil, 0
	for i, r := range found.drives {
		if was != nil && f.onResults && f.opened == "" && r.Belt == was.Belt {
			f.list.Cursor = i
		}
	}
	f.onResults = f.onResults && len(found.drives) > 0
}

func (f *finder) take() {
	if f.running != nil {
		f.Say(text.New("Still searching: this list is for the job as it was."))
		return
	}
	f.Adopt(f.Highlighted().ByCenters())
	f.Doc.LastSearch.LedTo = f.Doc.Design()
}

func (f *finder) open(belt string) { f.opened, f.isDue = belt, true }

func (f *finder) toResults() {
	f.form.Accept()
	f.onResults = !f.IsTyping() && f.Highlighted() != nil
}

func (f *finder) Keys() (bindings []keys.Binding) {
	if set := f.answer.advice.Set; set != nil && !f.IsTyping() && !f.form.Current().TakesWords {
		bindings = append(bindings, keys.Bind(keys.Char('f'), "make that change", func() {
			f.Report(f.edit(func(j *model.Job) error { return j.Apply(set) }))
		}))
	}
	if !f.onResults {
		bindings = append(bindings, keys.Bind(keys.Tab, "results", f.toResults))
		if !f.IsTyping() && f.form.Current().Open == nil {
			bindings = append(bindings, keys.Bind(keys.Enter, "results", f.toResults).Ranked(keys.HelpOnly))
		}
		return append(bindings, f.form.Keys()...)
	}
	bindings = append(bindings, f.list.Keys("take")...)
	if f.opened == "" {
		bindings = append(bindings, keys.Bind(keys.Named(canvas.Plain("→"), "right"), "more", func() { f.open(f.Highlighted().Belt.ID) }))
	} else {
		bindings = append(bindings, keys.Bind(keys.Named(canvas.Plain("←"), "left"), "belts", func() { f.open("") }),
			keys.Bind(keys.Esc, "back", func() { f.open("") }).Ranked(keys.Always))
	}
	return append(append(bindings, keys.Bind(keys.Tab, "job", func() { f.onResults = false })), f.PinKeys()...)
}
