package ui

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/waiting"
)

// finder searches the catalog while the job is being typed.
type finder struct {
	app               *app
	job, beforeTyping model.Job
	form              form
	list              list
	onResults, stale  bool
	opened            string // the belt whose alternatives are listed

	answer answer
	// cancel is set while a search runs. asked tells its answer from those of earlier searches.
	cancel context.CancelFunc
	asked  int
	waits  bool // for its turn on a busy server
}

type answer struct {
	drives []*model.Result
	advice model.Advice
	err    error
}

// lastSearch brings a job back whole while the design is still the one that it led to.
type lastSearch struct {
	job   model.Job
	ledTo model.Design
}

const mostAlternatives = 60

func (a *app) openFinder() {
	f := &finder{app: a, job: model.JobOf(a.result)}
	if w, walking := a.screens[0].(*walk); a.lastSearch.ledTo.Equal(a.design) {
		f.job = a.lastSearch.job
	} else if walking && !w.given.Center.Known && !a.design.Kind.MovesMass() {
		f.job.CenterHigh = model.Known(2 * f.job.CenterLow.Value) // the example's centres would shut most belts out
	}
	f.form = form{host: f, fields: f.fields}
	a.push(f)
	if a.design.Kind == model.Layout {
		a.say("Find lists two-pulley drives: here for the driver and the next pulley, with the layout's whole load.")
	}
	f.search()
}

func (f *finder) search() {
	if f.cancel != nil {
		f.cancel()
	}
	f.job.Design.Units = f.app.design.Units
	f.app.lastSearch = lastSearch{f.job, f.app.design}
	f.asked++
	ctx, cancel := context.WithCancel(f.app.ctx)
	f.cancel, f.waits = cancel, false
	turns := make(chan bool, 2) // a search waits once at most
	ctx = waiting.Listen(ctx, func(waits bool) { turns <- waits })
	asked, job, opened, cat, limited := f.asked, f.job, f.opened, f.app.Catalog, f.app.Search
	f.app.do(func() tea.Msg {
		defer cancel()
		defer close(turns)
		var found answer
		found.err = limited(ctx, func(ctx context.Context) (err error) {
			if opened != "" {
				found.drives, err = model.Alternatives(ctx, cat, job, opened, mostAlternatives)
			} else if found.drives, err = model.Find(ctx, cat, job); err == nil && len(found.drives) == 0 {
				found.advice, err = model.Advise(ctx, cat, job)
			}
			return err
		})
		return deferred(func() {
			if asked == f.asked {
				f.show(found)
			}
		})
	})
	if f.app.SSH != "" {
		f.followWait(asked, turns)
	}
}

func (f *finder) followWait(asked int, turns <-chan bool) {
	f.app.do(func() tea.Msg {
		waits := <-turns
		return deferred(func() {
			if asked != f.asked {
				return
			}
			if f.waits = waits; waits {
				f.followWait(asked, turns)
			}
		})
	})
}

// show keeps the cursor on the belt whose alternatives have just been closed.
func (f *finder) show(found answer) {
	was := f.highlighted()
	if found.err != nil {
		found.drives = nil
	}
	f.answer, f.cancel, f.list.cursor = found, nil, 0
	for i, r := range found.drives {
		if was != nil && f.onResults && f.opened == "" && r.Belt == was.Belt {
			f.list.cursor = i
		}
	}
}

func (f *finder) edit(change func(*model.Job) error) error {
	job := f.job
	if f.form.typing() {
		job = f.beforeTyping
	}
	if err := change(&job); err != nil {
		return err
	}
	f.job, f.opened = job, ""
	f.search()
	return nil
}

func (f *finder) beginTyping()         { f.beforeTyping = f.job }
func (f *finder) markStale(stale bool) { f.stale = stale }

func (f *finder) endTyping(keep bool) {
	if f.stale = false; !keep {
		f.job = f.beforeTyping
		f.search()
	}
}

func (f *finder) fields() []field {
	var fields []field
	for _, in := range model.JobInputs() {
		if in.Key == model.KeyUnits || !in.AppliesTo(f.job.Design.Kind) {
			continue
		}
		entry := inputField(in, &f.job, f.app.design.Units, f.edit)
		switch in.Key {
		case model.KeyKind:
			kinds := slices.DeleteFunc(model.Kinds(), func(k model.Kind) bool { return k == model.Layout })
			entry.clear, entry.step = nil, func(by int) error {
				return f.edit(func(j *model.Job) error {
					*j = j.OfKind(itemAfter(kinds, j.Design.Kind, by))
					return nil
				})
			}
			entry.help = "←→: power between two shafts, linear (door, lift, gantry) or conveyor"
		case model.KeyCenter:
			entry.value = f.centers()
		case model.KeyMaker:
			makers := append([]string{"none"}, f.app.Catalog.Makers()...)
			entry.step = stepThrough(makers, f.job.Maker, entry.set)
		case model.KeyBelt:
			belts := []string{"none"}
			for _, belt := range f.app.Catalog.Belts() {
				belts = append(belts, belt.ID)
			}
			entry.step = stepThrough(belts, f.job.Design.Belt, entry.set)
		}
		if in.Key == f.answer.advice.Field {
			entry.level = model.Fail
		}
		fields = append(fields, entry)
	}
	return fields
}

func stepThrough(choices []string, current string, set func(string) error) func(int) error {
	at := 0
	for i, choice := range choices {
		if strings.EqualFold(choice, current) {
			at = i
		}
	}
	return func(by int) error { return set(choices[cycle(at, by, len(choices))]) }
}

func (f *finder) centers() string {
	if !f.job.CenterHigh.Known {
		return f.app.amount(units.Length, f.job.CenterLow) + " ±5 %"
	}
	return report.Number(units.Length, f.job.CenterLow, f.app.design.Units) + ".." + f.app.amount(units.Length, f.job.CenterHigh)
}

func (f *finder) highlighted() *model.Result {
	if f.list.cursor < len(f.answer.drives) {
		return f.answer.drives[f.list.cursor]
	}
	return nil
}

func (f *finder) title() string { return "Find" }
func (f *finder) typing() bool  { return f.form.typing() }

func (f *finder) typed(msg tea.KeyMsg) {
	if !f.onResults {
		f.form.typed(msg)
	}
}

func (f *finder) take() {
	if f.cancel != nil {
		f.app.say("Still searching: this list is for the job as it was.")
	} else if !f.app.complain(f.app.openWorkbench(f.highlighted().ByCenters())) {
		f.app.lastSearch.ledTo = f.app.design
	}
}

func (f *finder) open(belt string) {
	f.opened = belt
	f.search()
}

func (f *finder) keys() []binding {
	f.list.fill(f.rows()[1:])
	var keys []binding
	if set := f.answer.advice.Set; set != nil && !f.typing() {
		keys = append(keys, bind("f", "make that change", func() {
			f.app.complain(f.edit(func(j *model.Job) error { return j.Apply(set) }))
		}))
	}
	if f.onResults = f.onResults && f.highlighted() != nil; !f.onResults {
		toResults := func() { f.onResults = f.form.accept() }
		keys = append(keys, bind("Tab", "results", toResults))
		if !f.typing() {
			keys = append(keys, bind("Enter", "results", toResults).ranked(helpOnly))
		}
		return append(keys, f.form.keys()...)
	}
	keys = append(keys, f.list.keys("take")...)
	if f.opened == "" {
		keys = append(keys, bindKeys("→", "more", func(string) { f.open(f.highlighted().Belt.ID) }, "right"))
	} else {
		keys = append(keys, bindKeys("←", "belts", func(string) { f.open("") }, "left", "esc"))
	}
	return append(append(keys, bind("Tab", "job", func() { f.onResults = false })), f.app.pinKeys()...)
}
