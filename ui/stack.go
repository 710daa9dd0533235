package ui

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/screen/workbench"
	"pitchline/ui/internal/widget/canvas"
)

// stack is the open screens, the walk or the workbench first.
type stack []opened

type opened struct {
	screen.Screen
	tool screen.Tool
}

// with opens a screen. The same tool is closed first, with all above it, so that going from tool
// to tool does not pile screens up.
func (s stack) with(next opened) stack {
	if at := slices.IndexFunc(s, func(o opened) bool { return o.tool == next.tool }); at > 0 && next.tool != screen.Unnamed {
		s = s[:at]
	}
	return append(s, next)
}

func (a *app) top() screen.Screen { return a.screens[len(a.screens)-1].Screen }

// tell sends a message to the screen on top.
func (a *app) tell(msg tea.Msg) { a.do(a.top().Update(msg)) }

// viewed is the drive that the user is looking at.
func (a *app) viewed() *model.Result {
	for _, open := range slices.Backward(a.screens) {
		if browser, is := open.Screen.(screen.Browser); is {
			return cmp.Or(browser.Highlighted(), a.env.Doc.Result())
		}
	}
	return a.env.Doc.Result()
}

// settle grants the screens' requests, and brings the one on top up to date.
func (a *app) settle() {
	for isSettled := false; !isSettled; isSettled = len(a.requests) == 0 {
		a.env.Report(a.env.Doc.TakeDraftProblem())
		a.grantRequests()
		a.theme.Printer.System = a.env.Doc.Design().Units
		a.tell(screen.Refresh{Area: a.body(canvas.Outline(a.theme, a.columns(), a.rows()))})
	}
	if !a.isDraftDue && a.env.Doc.NeedsDraft() {
		a.isDraftDue = true
		a.later(draftDelay, draftDue{})
	}
	a.shareMouse()
}

func (a *app) grantRequests() {
	for len(a.requests) > 0 {
		request := a.requests[0]
		a.requests = a.requests[1:]
		a.grant(request)
	}
}

func (a *app) grant(request screen.Request) {
	switch request := request.(type) {
	case screen.Open:
		if next := a.screenOf(request.Tool); next != nil {
			a.screens = a.screens.with(opened{next, request.Tool})
		}
	case screen.Push:
		a.screens = a.screens.with(opened{request.Screen, request.As})
	case screen.Back:
		a.screens = a.screens[:max(len(a.screens)-1, 1)]
	case screen.Home:
		a.screens = a.screens[:1]
	case screen.ToWorkbench:
		a.screens = stack{{Screen: workbench.New(a.env)}}
	case screen.ToWalk:
		a.env.Report(a.startWalk(request.Given))
	case screen.Notice:
		a.notice = request
	case screen.Quit:
		a.do(tea.Quit)
	}
}
