// Package ui is the terminal designer, a Bubble Tea program with one file for each screen.
package ui

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/store"
	"pitchline/ui/internal/widget/canvas"
)

// Options say how a designer starts.
type Options struct {
	Catalog  *catalog.Catalog
	Terminal Terminal
	// Design holds the inputs given so far. With a belt it opens the workbench, else the walk.
	Design model.Design
	// Store keeps designs and drafts; with nil, nothing is kept. File is where Design came from,
	// and later the file of the design in hand.
	Store *store.Store
	File  store.File

	// Notice is shown on the first screen, until a key is pressed.
	Notice string

	Kiosk *Kiosk
	// SSH is the command that reaches the server, or "" at the user's own computer.
	SSH string
	// Search runs a search within a server's limits. With nil there are none.
	Search func(context.Context, func(context.Context) error) error
}

// screen is one page of the designer.
type screen interface {
	title() string
	keys() []binding
	draw(canvas.Area)
}

// wholeWindow is a screen with no header and no footer.
type wholeWindow interface{ fillsWindow() }

// visitor is all that a kiosk forgets between two people.
type visitor struct {
	work
	drafting

	pins       []*model.Result
	lastSearch lastSearch

	screens []screen // the walk or the workbench first
	notice  notice   // shown until the next key
	idle    time.Duration
}

type app struct {
	Options
	visitor
	mouse
	ctx context.Context // ends with the program

	theme         *canvas.Theme
	canvas        canvas.Canvas
	width, height int
	keyboard      keyboard
	leaving       bool // nothing more is drawn

	pending []tea.Cmd
	// after delivers a message later. Tests replace it, and so need no clock.
	after func(time.Duration, tea.Msg) tea.Cmd
}

type notice struct {
	text  string
	style canvas.Style
}

// deferred is work that a timer or a background job hands back to the update loop.
type deferred func()

func newApp(ctx context.Context, options Options) (*app, error) {
	a := &app{
		ctx: ctx, Options: options, theme: options.Terminal.theme(), width: options.Terminal.Width, height: options.Terminal.Height,
		after: func(wait time.Duration, msg tea.Msg) tea.Cmd {
			return tea.Tick(wait, func(time.Time) tea.Msg { return msg })
		},
	}
	if a.Search == nil {
		a.Search = func(ctx context.Context, run func(context.Context) error) error { return run(ctx) }
	}
	a.document = newDocument(a.Catalog, options.File)
	if a.Kiosk != nil {
		a.reset()
		return a, nil
	}
	if options.Design.Belt != "" {
		return a, a.load(options.Design, options.File)
	}
	if a.Store != nil {
		a.offered = a.Store.Latest()
	}
	err := a.startWalk(options.Design)
	if err == nil && a.offered != nil && a.SSH != "" && options.Design.Equal(model.Design{}) {
		a.resume(*a.offered) // the line may have dropped in the middle of the work
	}
	return a, err
}

func (a *app) Init() tea.Cmd {
	if a.Notice != "" && a.Kiosk == nil {
		a.notice = notice{strings.TrimSpace(a.notice.text + " " + a.Notice), canvas.Caution}
	}
	if a.Kiosk != nil {
		a.later(time.Second, a.tick)
	}
	return a.takePending()
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.resize(msg.Width, msg.Height)
	case tea.KeyMsg:
		a.receiveKey(msg)
	case tea.MouseMsg:
		a.receiveMouse(msg)
	case tea.ResumeMsg:
		a.mouseOff = true // suspending gave it back to the terminal
	case deferred:
		msg()
	}
	a.scheduleDraft()
	a.lendMouse()
	return a, a.takePending()
}

// The largest window that is drawn; a larger one gets a margin.
const mostColumns, mostRows = 400, 150

func (a *app) resize(width, height int) {
	if width > 0 && height > 0 { // a terminal that does not know its size reports zero
		a.width, a.height = width, height
	}
}

func (a *app) do(cmd tea.Cmd) { a.pending = append(a.pending, cmd) }

func (a *app) later(wait time.Duration, work func()) { a.do(a.after(wait, deferred(work))) }

func (a *app) takePending() tea.Cmd {
	cmd := tea.Batch(a.pending...)
	a.pending = nil
	return cmd
}

func (a *app) top() screen { return a.screens[len(a.screens)-1] }

// push opens a screen. One of the same title that is already open is closed first, with all
// above it, so that going from tool to tool does not pile screens up.
func (a *app) push(s screen) {
	for i := 1; i < len(a.screens); i++ {
		if a.screens[i].title() == s.title() {
			a.screens = a.screens[:i]
		}
	}
	a.screens = append(a.screens, s)
}

// browser is a screen whose cursor stands on another drive than the one being worked on.
type browser interface {
	highlighted() *model.Result // nil if on none
}

// viewed is the drive that the user is looking at.
func (a *app) viewed() *model.Result {
	for _, s := range slices.Backward(a.screens) {
		if b, ok := s.(browser); ok {
			return cmp.Or(b.highlighted(), a.result)
		}
	}
	return a.result
}

// taking makes a tool that works on the design take the viewed drive to the workbench first.
func (a *app) taking(tool func()) func() {
	return func() {
		if r := a.viewed(); r.Design.Equal(a.design) || !a.complain(a.openWorkbench(r.ByCenters())) {
			tool()
		}
	}
}

func (a *app) back() {
	if len(a.screens) > 1 {
		a.screens = a.screens[:len(a.screens)-1]
	}
}

func (a *app) say(text string) { a.notice = notice{text, canvas.Accent} }

// complain shows an error, if there is one, and reports whether there was.
func (a *app) complain(err error) bool {
	if err != nil {
		a.notice = notice{err.Error(), canvas.Bad}
	}
	return err != nil
}

const leastColumns, leastRows = 40, 12

func (a *app) View() string {
	if a.leaving {
		return ""
	}
	area := a.canvas.Reset(a.theme, min(a.width, mostColumns), min(a.height, mostRows))
	if area.W < leastColumns || area.H < leastRows {
		area.WriteLines(area.Paragraph(canvas.Normal,
			fmt.Sprintf("Pitchline needs at least %dx%d; this window is %dx%d.", leastColumns, leastRows, a.width, a.height)))
		return a.canvas.String()
	}
	if _, whole := a.top().(wholeWindow); whole {
		a.top().draw(area)
	} else {
		a.drawHeader(area.Rows(0, 1))
		a.top().draw(area.Rows(1, area.H-2))
		a.drawFooter(area.Rows(area.H-1, 1))
	}
	a.drawNotice(area.Rows(1, area.H-2))
	return a.canvas.String()
}
