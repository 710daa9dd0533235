package find

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/waiting"
)

// Runner runs searches in the background.
type Runner struct {
	Context context.Context // ends with the program
	// Limited runs a search within a server's limits. With nil there are none.
	Limited func(context.Context, func(context.Context) error) error
	// InKiosk offers an enquiry with the answer.
	InKiosk bool
}

// search is one run, by which its messages are told from those of earlier ones.
type search struct {
	cancel context.CancelFunc
	turns  chan bool
	waits  bool // for its turn on a busy server
}

// answer is the message that ends a search.
type answer struct {
	search *search
	job    model.Job
	drives []*model.Result
	advice model.Advice
	err    error
}

// turn is the message that a search has begun or ceased to wait.
type turn struct {
	search *search
	waits  bool
}

const mostAlternatives = 12

func (f *finder) searchIfDue() tea.Cmd {
	if system := f.Doc.Design().Units; f.job.Design.Units != system {
		f.job.Design.Units, f.isDue = system, true
	}
	if !f.isDue {
		return nil
	}
	if f.running != nil {
		f.running.cancel()
	}
	if len(f.unanswered()) > 0 {
		f.answer, f.running, f.isDue = answer{}, nil, false
		return nil
	}
	ctx, cancel := context.WithCancel(f.runner.Context)
	s := &search{cancel: cancel, turns: make(chan bool, 2)} // a search waits once at most
	f.running, f.isDue, f.Doc.LastSearch = s, false, document.Search{Job: f.job, Machine: f.machine, LedTo: f.Doc.Design()}
	cat, job, opened, limited := f.Doc.Catalog, f.job, f.opened, f.runner.Limited
	run := func() tea.Msg {
		defer cancel()
		defer close(s.turns)
		found := answer{search: s, job: job}
		fill := func(ctx context.Context) error { return found.fill(ctx, cat, job, opened) }
		if limited == nil {
			found.err = fill(ctx)
		} else {
			found.err = limited(waiting.Listen(ctx, func(waits bool) { s.turns <- waits }), fill)
		}
		if found.err != nil {
			found.drives = nil
		}
		return found
	}
	if limited == nil {
		return run
	}
	return tea.Batch(run, s.nextTurn)
}

func (a *answer) fill(ctx context.Context, cat *catalog.Catalog, job model.Job, belt string) (err error) {
	if belt != "" {
		a.drives, err = model.Alternatives(ctx, cat, job, belt, mostAlternatives)
		return err
	}
	a.drives, err = model.Find(ctx, cat, job)
	if err == nil && len(a.drives) == 0 {
		a.advice, err = model.Advise(ctx, cat, job)
	}
	return err
}

func (s *search) nextTurn() tea.Msg { return turn{s, <-s.turns} }

func (t turn) note() tea.Cmd {
	t.search.waits = t.waits
	if t.waits {
		return t.search.nextTurn
	}
	return nil
}
