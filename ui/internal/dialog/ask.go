package dialog

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
)

// Question is a line of text that a dialog asks for.
type Question struct {
	label text.Text
	line  *form.Line
	// isSuggested is true until the first key, which replaces the answer if it types something.
	isSuggested bool
}

// NewQuestion starts with an answer, which may be empty. With longest 0 there is no limit.
func NewQuestion(label text.Text, answer string, longest int) Question {
	return Question{label: label, line: form.NewLine(answer, longest)}
}

// NewSuggestion starts with an answer that typing replaces.
func NewSuggestion(label text.Text, answer string, longest int) Question {
	return Question{label, form.NewLine(answer, longest), true}
}

// NewValueQuestion is NewQuestion for a figure.
func NewValueQuestion(label text.Text, answer string, longest int) Question {
	return Question{label: label, line: form.NewValueLine(answer, longest)}
}

// Answer is the text as it stands.
func (q Question) Answer() string { return q.line.Value() }

func (q *Question) take(msg tea.KeyMsg) {
	if q.isSuggested && !msg.Alt && (msg.Type == tea.KeyRunes || msg.Type == tea.KeySpace) {
		q.line.Reset()
	}
	q.isSuggested = false
	q.line.Type(msg)
}

func (q Question) draw(area canvas.Area, isFocused bool) {
	q.line.Draw(area, isFocused)
	if answer := canvas.Plain(q.Answer()); q.isSuggested && area.Measure(answer) < area.W {
		area.Write(0, 0, canvas.Selected, answer)
	}
}

// Escape is what Esc does with what was typed.
type Escape int

// The ways out.
const (
	Discards  Escape = iota
	Submits          // so that one key cannot throw a long text away
	AsksFirst        // the same, where half a text must not be submitted
)

// Ask asks for texts. After an error it stays open with all that was typed.
type Ask struct {
	Env         screen.Env
	Name, Intro text.Text
	Verb        text.Phrase // for Enter
	Questions   []Question
	Submit      func(answers []string) error
	Escape      Escape

	cursor  int
	problem error
}

// Title implements screen.Screen.
func (a *Ask) Title() text.Text { return a.Name }

// IsTyping implements screen.Typist.
func (a *Ask) IsTyping() bool { return true }

// IsOverlay implements screen.Overlay.
func (a *Ask) IsOverlay() bool { return true }

// Update implements screen.Screen.
func (a *Ask) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		a.Questions[a.cursor].take(msg)
		a.problem = nil
	case screen.Interrupt:
		if a.Escape == Submits {
			a.finish()
		}
	}
	return nil
}

func (a *Ask) finish() {
	var answers []string
	for _, q := range a.Questions {
		answers = append(answers, q.Answer())
	}
	a.problem = a.Submit(answers)
}

func (a *Ask) cancel() {
	if a.Escape == AsksFirst && slices.ContainsFunc(a.Questions, func(q Question) bool { return q.Answer() != "" }) {
		Confirm(a.Env, text.New("What you typed is not saved yet."), "Yes, throw it away", a.Env.Back)
	} else {
		a.Env.Back()
	}
}

// Keys implements screen.Screen.
func (a *Ask) Keys() []keys.Binding {
	move := func(by int) { a.cursor = keys.Cycle(a.cursor, by, len(a.Questions)) }
	bindings := []keys.Binding{keys.Bind(keys.Enter, a.Verb, a.finish)}
	if a.cursor < len(a.Questions)-1 {
		bindings[0] = keys.Bind(keys.Enter, "next", func() { move(1) })
	}
	if len(a.Questions) > 1 {
		bindings = append(bindings, keys.BindPair(keys.UpDown, "field", move), keys.BindPair(keys.Tab, "field", move).Unlisted())
	}
	leave := keys.Bind(keys.Esc, "cancel", a.cancel)
	if a.Escape == Submits {
		leave = keys.Bind(keys.Esc, "back", a.finish)
	}
	return append(bindings, keys.Bind(keys.Named(text.New("Ctrl+U"), "ctrl+u"), "clear", a.Questions[a.cursor].line.Reset), leave.Ranked(keys.Always))
}

// View implements screen.Screen.
func (a *Ask) View(area canvas.Area) {
	lines := a.remark(boxIn(area, 0).Inner())
	inner, labelWidth := clearedBox(area, len(a.Questions)+1+len(lines)).Panel(a.Name, nil), form.UsualLabelWidth+1
	for _, q := range a.Questions {
		labelWidth = max(labelWidth, inner.Measure(q.label)+4)
	}
	for i, q := range a.Questions {
		row := inner.Rows(i, 1)
		row.Write(2, 0, canvas.Normal, q.label)
		if i == a.cursor {
			row.Put(0, 0, canvas.Accent, '>')
		}
		q.draw(row.Sub(labelWidth, 0, row.W-labelWidth, 1), i == a.cursor)
		row.OnClick(func(image.Point) { a.cursor = i })
	}
	inner.Rows(len(a.Questions)+1, inner.H-len(a.Questions)-1).WriteLines(lines)
}

func (a *Ask) remark(area canvas.Area) []canvas.Line {
	if a.problem != nil {
		return area.Paragraph(canvas.Bad, text.Of(a.problem))
	}
	return area.Paragraph(canvas.Normal, a.Intro)
}
