package ui

import (
	"errors"
	"fmt"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/store"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// Kiosk sets the designer up for a stand at a fair.
type Kiosk struct {
	Reset time.Duration // without a key press
	Keep  func(store.Enquiry) error
}

const slideTime, longestWarning = 5 * time.Second, 20 * time.Second

// reset forgets the last visitor.
func (a *app) reset() {
	a.visitor, a.theme.Braille = visitor{work: work{document: &document{}}}, false
	w := &welcome{app: a, examples: store.Examples(a.Catalog)}
	if len(w.examples) == 0 {
		for _, belt := range a.Catalog.Belts() {
			w.examples = append(w.examples, model.Suggest(a.Catalog, model.Design{Units: a.Design.Units}.On(belt)))
		}
	}
	a.screens = []screen{w}
	w.turn()
}

func (a *app) tick() {
	a.later(time.Second, a.tick)
	a.idle += time.Second
	if w, welcoming := a.top().(*welcome); welcoming {
		if a.idle%slideTime == 0 {
			w.turn()
		}
		return
	}
	if left := a.Kiosk.Reset - a.idle; left <= 0 {
		a.reset()
	} else if a.isAboutToReset() {
		a.notice = notice{fmt.Sprintf("Still there? This screen starts afresh in %.0f s. Press any key to carry on.", left.Seconds()), canvas.Caution}
	}
}

func (a *app) isAboutToReset() bool {
	_, welcoming := a.top().(*welcome)
	return !welcoming && a.Kiosk.Reset-a.idle <= min(longestWarning, a.Kiosk.Reset/2)
}

// kioskTakes reports whether a key was for the kiosk itself.
func (a *app) kioskTakes(msg tea.KeyMsg) bool {
	warned := a.isAboutToReset()
	a.idle = 0
	_, welcoming := a.top().(*welcome)
	switch {
	case msg.Type == tea.KeyCtrlX:
		a.askStaff()
	case welcoming:
		a.complain(a.startWalk(model.Design{Units: a.Design.Units}))
	default:
		return warned || msg.Type == tea.KeyCtrlC
	}
	return true
}

// askStaff is the way out. The screen does not say the word; the manual does.
func (a *app) askStaff() {
	a.push(&dialog{app: a, name: "Staff only", verb: "accept", intro: "Press Esc to go back.", questions: []question{{"Word", newTextLine("", 20)}},
		submit: func(answers []string) error {
			if !strings.EqualFold(answers[0], "exit") {
				return errors.New("that is not the word; press Esc to go back")
			}
			a.do(tea.Quit)
			return nil
		}})
}

func (a *app) openEnquiry() {
	const longest = 500
	d := &dialog{app: a, name: "Enquiry", verb: "save", asksOnEsc: true, intro: "The enquiry is saved with this drive. Only the staff can read it."}
	for _, label := range []string{"Name", "Company", "Contact", "Note"} {
		d.questions = append(d.questions, question{label, newTextLine("", longest)})
	}
	d.submit = func(answers []string) error {
		if strings.TrimSpace(answers[0]+answers[1]+answers[2]) == "" {
			return errors.New("name: is empty; give a name, a company or a contact")
		}
		err := a.Kiosk.Keep(store.Enquiry{
			Time: time.Now(), Name: answers[0], Company: answers[1], Contact: answers[2], Note: answers[3],
			Verdict: report.StoredVerdict(a.result), OrderCode: a.result.OrderCode(), ShareCode: designfile.Code(a.design),
		})
		if err != nil {
			return fmt.Errorf("not saved: %w. Please write the enquiry down", err)
		}
		a.screens = a.screens[:1]
		a.say("The enquiry is saved. Thank you.")
		return nil
	}
	a.push(d)
}

func (a *app) kioskTools() []binding {
	return []binding{
		bind("k", "QR code", a.taking(a.openQR)).ranked(alwaysShown),
		bind("n", "enquiry", a.taking(a.openEnquiry)).ranked(alwaysShown),
		bind("N", "next visitor", func() { a.confirm("This clears the drive and all that was typed.", "Yes, start afresh", a.reset) }).ranked(helpOnly),
	}
}

// welcome cycles through example drives until a key is pressed.
type welcome struct {
	app      *app
	examples []model.Design
	next     int
}

func (w *welcome) title() string   { return "Welcome" }
func (w *welcome) keys() []binding { return nil }
func (w *welcome) fillsWindow()    {}

func (w *welcome) turn() {
	w.app.complain(w.app.show(w.examples[w.next%len(w.examples)]))
	w.next++
}

func (w *welcome) draw(area canvas.Area) {
	r := w.app.result
	area.OnClick(func() { w.app.press(tea.KeyMsg{Type: tea.KeyEnter}) })
	area.Centered(1, canvas.Strong, "Welcome to Pitchline")
	area.Centered(2, canvas.Normal, "Which timing belt does your job need?")
	sketch.Draw(area.Sub(2, 4, area.W-4, area.H-10), r, sketch.Whole(r))
	area.Centered(area.H-5, canvas.Strong, w.app.titleOf(r.Design))
	area.Centered(area.H-4, canvas.Normal, report.BeltName(r.Belt)+", "+report.Width(r)+", carries "+report.Capacity(r))
	area.Centered(area.H-2, canvas.Selected, " Press any key to start ")
}
