package ui

import (
	"slices"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/widget/canvas"
)

// question is a line of text that a dialog asks for.
type question struct {
	label string
	line  *textinput.Model
}

// dialog asks for texts. After an error it stays open with all that was typed.
type dialog struct {
	app               *app
	name, intro, verb string
	questions         []question
	submit            func(answers []string) error
	submitOnEsc       bool // so that one key cannot throw a long text away
	asksOnEsc         bool // the same, where half a text must not be submitted

	cursor  int
	problem error
}

func (d *dialog) title() string { return d.name }
func (d *dialog) typing() bool  { return true }

func (d *dialog) typed(msg tea.KeyMsg) {
	line := d.questions[d.cursor].line
	*line, _ = line.Update(msg)
	d.problem = nil
}

func (d *dialog) finish() {
	var answers []string
	for _, q := range d.questions {
		answers = append(answers, q.line.Value())
	}
	d.problem = d.submit(answers)
}

func (d *dialog) cancel() {
	if d.asksOnEsc && slices.ContainsFunc(d.questions, func(q question) bool { return q.line.Value() != "" }) {
		d.app.confirm("What you typed is not saved yet.", "Yes, throw it away", d.app.back)
	} else {
		d.app.back()
	}
}

func (d *dialog) keys() []binding {
	move := func(by int) { d.cursor = cycle(d.cursor, by, len(d.questions)) }
	keys := []binding{bind("Enter", d.verb, d.finish)}
	if d.cursor < len(d.questions)-1 {
		keys[0] = bind("Enter", "next", func() { move(1) })
	}
	if len(d.questions) > 1 {
		keys = append(keys, bindPair("↑↓", "field", move, "up", "down"), bindPair("", "", move, "shift+tab", "tab").ranked(helpOnly))
	}
	leave := bind("Esc", "cancel", d.cancel)
	if d.submitOnEsc {
		leave = bind("Esc", "back", d.finish)
	}
	return append(keys, bindKeys("Ctrl+U", "clear", func(string) { d.questions[d.cursor].line.Reset() }, "ctrl+u"), leave.ranked(alwaysShown))
}

func (d *dialog) draw(area canvas.Area) {
	inner := area.Panel(d.name, "")
	for i, q := range d.questions {
		row := inner.Rows(i, 1)
		row.Write(2, 0, canvas.Normal, q.label)
		if i == d.cursor {
			row.Write(0, 0, canvas.Accent, ">")
		}
		drawTextLine(row.Sub(labelWidth+1, 0, row.W-labelWidth-1, 1), q.line, i == d.cursor)
		row.OnClick(func() { d.cursor = i })
	}
	lines := inner.Paragraph(canvas.Normal, d.intro)
	if d.problem != nil {
		lines = inner.Paragraph(canvas.Bad, d.problem.Error())
	}
	inner.Rows(len(d.questions)+1, inner.H-len(d.questions)-1).WriteLines(lines)
}

// confirm asks before something is lost. The cursor starts on the harmless answer.
func (a *app) confirm(text, yes string, run func()) {
	a.push(&menu{name: "Please confirm", verb: "choose", build: func() []row {
		return []row{{text: text}, {}, {text: "No, go back", choose: a.back}, {text: yes, choose: func() {
			a.back()
			run()
		}}}
	}})
}
