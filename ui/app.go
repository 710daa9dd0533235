// Package ui is the terminal designer. Its root model routes messages between the terminal and the
// screens, which stand under internal/screen.
package ui

import (
	"context"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/screen/kiosk"
	"pitchline/ui/internal/screen/walk"
	"pitchline/ui/internal/storage/library"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/widget/canvas"
)

// Options say how a designer starts.
type Options struct {
	Catalog  *catalog.Catalog
	Terminal Terminal
	// Design holds the inputs given so far. With a belt it opens the workbench, else the walk.
	Design model.Design
	// HasUnits says that a flag, a file or a share code set the units, which then win over the remembered ones.
	HasUnits bool
	// Store keeps designs and drafts; with nil, nothing is kept. File is where Design came from.
	Store *store.Store
	File  store.File
	// Library is offered under Open, except in a kiosk. It may be nil.
	Library *library.Library

	// Language is that of the screens; nil is English. A remembered one wins, unless HasLanguage is set.
	Language    *language.Language
	HasLanguage bool
	// Notice is shown on the first screen, until a key is pressed.
	Notice text.Text

	// Stand gives the letterhead, the colour and a kiosk's welcome. It may be nil.
	Stand *stand.Stand
	Kiosk *Kiosk
	// SSH is the command that reaches the server, or "" at the user's own computer.
	SSH string
	// Search runs a search within a server's limits. With nil there are none.
	Search func(context.Context, func(context.Context) error) error
}

type app struct {
	Options
	ctx context.Context // ends with the program

	env      screen.Env
	screens  stack
	requests []screen.Request
	notice   screen.Notice // shown until the next key

	theme         *canvas.Theme
	width, height int
	keyboard      keyboard
	idle          time.Duration
	isMouseOff    bool
	isDraftDue    bool
	isFrameDue    bool // of the welcome's belt
	isLeaving     bool // nothing more is drawn

	pending []tea.Cmd
	// after delivers a message later. Tests replace it, and so need no clock.
	after func(time.Duration, tea.Msg) tea.Cmd
}

// draftDue is the message to write the draft.
type draftDue struct{}

// draftDelay gathers a burst of keys into one write, well within the second that a kill may lose.
const draftDelay = 300 * time.Millisecond

func newApp(ctx context.Context, options Options) (*app, error) {
	a := &app{
		ctx: ctx, Options: options, theme: options.Terminal.theme(), width: options.Terminal.Width, height: options.Terminal.Height,
		after: func(wait time.Duration, msg tea.Msg) tea.Cmd {
			return tea.Tick(wait, func(time.Time) tea.Msg { return msg })
		},
	}
	a.theme.Printer.Language = a.Language
	a.recall()
	a.wearStandColour()
	if a.Kiosk != nil {
		a.reset()
		return a, nil
	}
	a.takeUp(document.New(a.Catalog, a.Store, a.File, a.SSH != ""))
	a.env.Doc.Library = a.Library
	return a, a.begin()
}

func (a *app) takeUp(doc *document.Document) {
	a.env = screen.Env{Doc: doc, Stand: a.Stand, Viewed: a.viewed, Language: a.language, Post: func(r screen.Request) { a.requests = append(a.requests, r) }}
}

// begin opens the first screen.
func (a *app) begin() error {
	doc := a.env.Doc
	if a.Design.Belt != "" {
		remark, err := doc.Load(a.Design, a.File)
		a.env.Opened(remark, err)
		return err
	}
	doc.OfferLatestDraft()
	if err := a.startWalk(a.Design); err != nil {
		return err
	}
	if draft := doc.Offered(); draft != nil && a.SSH != "" && !a.HasUnits && a.Design.Equal(model.Design{Units: a.Design.Units}) {
		a.env.Opened(doc.Resume(*draft)) // the line may have dropped in the middle of the work
	}
	return nil
}

func (a *app) startWalk(given model.Design) error {
	first, err := walk.New(a.env, given, a.opening(given))
	if err == nil {
		a.screens = stack{{Screen: first}}
	}
	return err
}

// opening starts a visitor on their machine, and a remote user, who is most often a fitter, on a broken belt.
func (a *app) opening(given model.Design) walk.Opening {
	opening := walk.Opening{Speak: func(l *language.Language) {
		a.env.Post(screen.Speak{Language: l})
		a.remember(func(s *store.Settings) { s.Language = l.Code() })
	}}
	switch {
	case a.Kiosk != nil:
		opening.Way = walk.Find
		if a.Stand != nil {
			opening.Host = a.Stand.Name
		}
	case a.SSH != "" && given.Equal(model.Design{Units: given.Units}):
		opening.Way = walk.Replace
	}
	return opening
}

func (a *app) Init() tea.Cmd {
	a.settle()
	if a.Kiosk != nil {
		a.later(time.Second, kioskTick{})
	} else if a.theme.Say(a.Notice) != "" {
		a.notice = screen.Notice{Text: text.Join(" ", a.notice.Text, a.Notice), Style: canvas.Caution}
	}
	return a.takePending()
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if key, is := msg.(tea.KeyMsg); is {
		a.receiveKey(key) // which settles after each of its keys
	} else {
		a.receive(msg)
		a.settle()
	}
	return a, a.takePending()
}

func (a *app) receive(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		if msg.Width > 0 && msg.Height > 0 { // a terminal that does not know its size reports zero
			a.width, a.height = msg.Width, msg.Height
		}
	case tea.MouseMsg:
		a.receiveMouse(msg)
	case tea.ResumeMsg:
		a.isMouseOff = true // suspending gave it back to the terminal
	case sequenceOver:
		a.endSequence(msg)
	case kioskTick:
		a.tick()
	case kiosk.NextFrame:
		a.isFrameDue = false
		a.tell(msg)
	case draftDue:
		a.isDraftDue = false
		a.env.Doc.WriteDraft()
	default: // what a screen's command gave; another may lie on top of that screen by now
		for _, open := range a.screens {
			a.do(open.Update(msg))
		}
	}
}

func (a *app) do(cmd tea.Cmd) { a.pending = append(a.pending, cmd) }

func (a *app) later(wait time.Duration, msg tea.Msg) { a.do(a.after(wait, msg)) }

func (a *app) takePending() tea.Cmd {
	cmd := tea.Batch(a.pending...)
	a.pending = nil
	return cmd
}
