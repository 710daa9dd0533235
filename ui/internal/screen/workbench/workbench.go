// Package workbench is the screen on which every input changes in place.
package workbench

import (
	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/panel/bench"
	"pitchline/ui/internal/panel/fields"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

type workbench struct {
	env   screen.Env
	form  form.Model
	bench bench.Model

	before  *model.Result // the last change, which a typed value is as a whole
	effects []text.Text   // of that change
	field   model.Key     // that it was made in
}

// New shows the design in hand.
func New(env screen.Env) screen.Screen {
	return &workbench{env: env, form: form.Model{Host: env.Doc}, bench: bench.Model{Env: env}, before: env.Doc.Result()}
}

func (w *workbench) Title() text.Text     { return text.New("Workbench") }
func (w *workbench) IsTyping() bool       { return w.form.IsTyping() }
func (w *workbench) Keys() []keys.Binding { return append(w.bench.Keys(), w.form.Keys()...) }

func (w *workbench) Commands() []keys.Command { return w.form.Commands() }

// noteEffects keeps them in view until the cursor leaves the field.
func (w *workbench) noteEffects() {
	r, field := w.env.Doc.Result(), w.form.Current().Key
	if r != w.before {
		w.effects = effects(w.env.Doc, w.before, r)
	} else if field != w.field || w.IsTyping() {
		w.effects = nil
	}
	if w.field = field; !w.IsTyping() {
		w.before = r
	}
}

func (w *workbench) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		w.form.Type(msg)
	case screen.Refresh:
		w.form.FillGroups(msg.Area, fields.Groups(w.env))
		w.noteEffects()
		const usualWidth, roomForName = 38, 21
		longName := min(max(msg.Area.Measure(wording.BeltName(w.env.Doc.Result().Belt))-roomForName, 0), 4)
		w.form.Fit(w.bench.Lay(msg.Area, usualWidth+w.form.Excess()+longName, w.IsTyping()).Inner())
	}
	return nil
}

func (w *workbench) View(area canvas.Area) {
	style, remarks := canvas.Strong, w.effects
	if remarks == nil {
		style, remarks = canvas.Quiet, []text.Text{w.form.Current().Help}
	}
	panel := w.bench.ViewSaying(area, style, remarks...)
	w.form.View(panel.Panel(w.env.Doc.Design().Kind.Heading(), canvas.More(w.form.HasMore())), true)
}
