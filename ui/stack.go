package ui

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/screen/workbench"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// stack is the open screens, the walk or the workbench first.
type stack []opened

type opened struct {
	screen.Screen
	tool screen.Tool
}

// theWorkbench tells it from the walk. No screen can open it as a tool.
const theWorkbench screen.Tool = -1

// with opens a screen. The same tool is closed first, with all above it, so that going from tool
// to tool does not pile screens up.
func (s stack) with(next opened) stack {
	if at := slices.IndexFunc(s, func(o opened) bool { return o.tool == next.tool }); at > 0 && next.tool != screen.Unnamed {
		s = s[:at]
	}
	return append(s, next)
}

func (s stack) top() screen.Screen { return s[len(s)-1].Screen }

func (s stack) isTyping() bool {
	typist, is := s.top().(screen.Typist)
	return is && typist.IsTyping()
}

func (s stack) showsNoDrive() bool {
	headed, is := s.top().(screen.Headed)
	if !is {
		return false
	}
	_, drive := headed.Header()
	return drive == nil
}

func (s stack) isHelpOnNoDrive() bool {
	return s[len(s)-1].tool == screen.Help && s[:len(s)-1].showsNoDrive()
}

// switchesOffLetters reports whether the common letter commands are off. The help follows the screen that it is about.
func (s stack) switchesOffLetters() bool {
	if s[len(s)-1].tool == screen.Help {
		s = s[:len(s)-1]
	}
	return keys.SwitchesOffLetters(s.top().Keys())
}

func isOverlay(s screen.Screen) bool {
	overlay, is := s.(screen.Overlay)
	return is && overlay.IsOverlay()
}

// fromWork is the last screen that is no dialog, and the dialogs over it.
func (s stack) fromWork() stack {
	at := len(s) - 1
	for at > 0 && isOverlay(s[at].Screen) {
		at--
	}
	return s[at:]
}

func (a *app) top() screen.Screen { return a.screens.top() }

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

// settle grants the screens' requests, and brings those in view up to date.
func (a *app) settle() {
	for isSettled := false; !isSettled; isSettled = len(a.requests) == 0 {
		a.env.Report(a.env.Doc.TakeDraftProblem())
		a.grantRequests()
		a.theme.Printer.System = a.env.Doc.Design().Units
		for _, open := range a.screens.fromWork() {
			a.do(open.Update(screen.Refresh{Area: bodyOf(open.Screen, canvas.Outline(a.theme, a.columns(), a.rows()))}))
		}
	}
	if !a.isDraftDue && a.env.Doc.NeedsDraft() {
		a.isDraftDue = true
		a.later(draftDelay, draftDue{})
	}
	a.shareMouse()
	a.runBelt()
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
		a.screens = stack{{workbench.New(a.env), theWorkbench}}
	case screen.OverWorkbench:
		a.screens = a.screens[:len(a.screens)+1-len(a.screens.fromWork())]
		a.screens[0] = opened{workbench.New(a.env), theWorkbench}
	case screen.ToWalk:
		a.env.Report(a.startWalk(request.Given))
	case screen.Speak:
		a.theme.Printer.Language = request.Language
	case screen.Notice:
		a.notice = request
	case screen.Quit:
		a.do(tea.Quit)
	}
}
