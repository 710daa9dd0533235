// Package find asks what the machine is, and searches the catalog while its job is being typed.
package find

import (
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/jobs"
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

	machine               *jobs.Machine // nil for the job of the drive in hand
	choices               list.Model
	filter                list.Filter // of the choices
	isChoosing, showsMore bool
	showsMotion           bool        // within "More"
	front                 []model.Key // the inputs that stand before "More"
	focus                 model.Key   // where the cursor goes once the fields are made

	ending      ending
	showsOthers bool // the list stands in for a machine's ending

	answer   answer
	isEdited bool    // the job is another than the answer's
	isDue    bool    // the job has changed since the last search began
	running  *search // nil when the answer is up to date
}

// New starts from the job that the design in hand does, or with none from the list of machines.
func New(env screen.Env, runner Runner) screen.Screen {
	doc := env.Doc
	f := &finder{Env: env, runner: runner}
	f.form.Host = f
	if last := doc.LastSearch; last.LedTo.Equal(doc.Design()) {
		f.begin(last.Machine, last.Job)
	} else {
		f.begin(nil, f.startOf(nil))
	}
	if !doc.HasWork() {
		f.offerMachines()
	}
	if len(doc.Design().Wheels) > 0 {
		env.Say(text.New("Find lists two-pulley drives: here for the driver and the next pulley, with the layout's whole load."))
	}
	return f
}

func (f *finder) Title() text.Text { return text.New("Find") }
func (f *finder) IsTyping() bool   { return f.isChoosing || f.form.IsTyping() }

func (f *finder) Header() (canvas.Line, *model.Result) {
	if f.isAtEnding() {
		return canvas.Text(canvas.Strong, f.machine.Title), f.recommended()
	}
	return nil, f.Highlighted()
}

func (f *finder) Highlighted() *model.Result {
	if !f.isChoosing && f.list.Cursor < len(f.answer.drives) {
		return f.answer.drives[f.list.Cursor]
	}
	return nil
}

func (f *finder) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if f.isChoosing {
			f.filter.Type(msg)
			f.choices.Cursor = 0
		} else if !f.onResults {
			f.form.Type(msg)
		}
	case answer:
		if msg.search == f.running { // that of an earlier search is dropped
			f.show(msg)
		}
	case turn:
		return msg.note()
	case screen.Refresh:
		if f.isChoosing {
			f.layChoices(msg.Area)
			return nil
		}
		cmd := f.searchIfDue()
		f.lay(msg.Area)
		if f.isAtEnding() {
			f.layEnding(msg.Area)
		}
		return cmd
	}
	return nil
}

// show keeps the cursor on the belt whose alternatives have just been closed.
func (f *finder) show(found answer) {
	was := f.Highlighted()
	f.answer, f.running, f.list.Cursor = found, nil, 0
	for i, r := range found.drives {
		if was != nil && !f.isEdited && f.onResults && f.opened == "" && r.Belt == was.Belt {
			f.list.Cursor = i
		}
	}
	f.onResults, f.isEdited = f.onResults && len(found.drives) > 0, false
}

func (f *finder) take() {
	if f.running != nil {
		f.Say(text.New("Still searching: this list is for the job as it was."))
		return
	}
	f.Adopt(f.Highlighted().ByCenters())
	f.Doc.LastSearch.LedTo = f.Doc.Design()
}

// pick leads to a machine's ending, and with no machine to the workbench.
func (f *finder) pick() {
	if f.machine == nil {
		f.take()
		return
	}
	f.toResults()
}

func (f *finder) toList() {
	f.toResults()
	f.showsOthers = true
}

func (f *finder) open(belt string) { f.opened, f.isDue = belt, true }

func (f *finder) toResults() {
	f.form.Accept()
	f.showsOthers, f.ending.scroll = false, 0
	isAwaited := f.isDue || f.running != nil // show goes back to the job if nothing is found
	f.onResults = !f.IsTyping() && len(f.unanswered()) == 0 && (f.Highlighted() != nil || isAwaited)
}

func (f *finder) Keys() (bindings []keys.Binding) {
	if f.isChoosing {
		return f.choiceKeys()
	}
	if f.isAtEnding() {
		return f.endingKeys()
	}
	if set := f.answer.advice.Set; set != nil && !f.IsTyping() && !f.form.Current().TakesWords {
		bindings = append(bindings, keys.Bind(keys.Char('f'), "make that change", func() {
			f.Report(f.edit(func(j *model.Job) error { return j.Apply(set) }))
		}))
	}
	if !f.onResults {
		return append(bindings, f.formKeys()...)
	}
	toJob := keys.Bind(keys.Tab, "job", func() { f.onResults = false })
	if f.Highlighted() == nil { // the first answer is still to come
		return append(bindings, toJob)
	}
	bindings = append(bindings, f.list.Keys("take")...)
	if f.opened == "" {
		bindings = append(bindings, keys.Bind(keys.Named(canvas.Plain("→"), "right"), "more", func() { f.open(f.Highlighted().Belt.ID) }))
	} else {
		bindings = append(bindings, keys.Bind(keys.Named(canvas.Plain("←"), "left"), "belts", func() { f.open("") }),
			keys.Bind(keys.Esc, "back", func() { f.open("") }).Ranked(keys.Always))
	}
	if f.opened == "" && f.machine != nil {
		bindings = append(bindings, keys.Bind(keys.Esc, "back", f.toResults).Ranked(keys.Always))
	}
	return append(append(bindings, toJob), f.PinKeys()...)
}

func (f *finder) choiceKeys() []keys.Binding {
	leave := f.Back
	if f.Doc.HasWork() && f.machine == nil {
		leave = func() { f.choose(nil) }
	}
	return append(f.choices.Keys("choose"), f.filter.Keys(leave)...)
}

func (f *finder) formKeys() (bindings []keys.Binding) {
	current := f.form.Current()
	q, isQuestion := f.question(current.Key)
	switch {
	case isQuestion && (f.IsTyping() || current.Open == nil || q.IsAnswered(&f.job)):
		bindings = append(bindings, keys.Bind(keys.Enter, "next", f.next).Ranked(keys.Always))
	case !f.IsTyping() && current.Open == nil:
		bindings = append(bindings, keys.Bind(keys.Enter, "results", f.next).Ranked(keys.HelpOnly))
	}
	if len(f.unanswered()) == 0 {
		bindings = append(bindings, keys.Bind(keys.Tab, "results", f.toResults))
	} else {
		bindings = append(bindings, keys.Bind(keys.Tab, "next", f.next).Unlisted())
	}
	if f.machine != nil && !f.IsTyping() && !f.Doc.HasWork() {
		bindings = append(bindings, keys.Bind(keys.Esc, "back", f.offerMachines).Ranked(keys.Always))
	}
	for _, binding := range f.form.Keys() {
		if !keys.Takes(bindings, binding.Key) { // the footer would list the key twice
			bindings = append(bindings, binding)
		}
	}
	return bindings
}
