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
}

// New shows the design in hand.
func New(env screen.Env) screen.Screen {
	return &workbench{env, form.Model{Host: env.Doc}, bench.Model{Env: env}}
}

func (w *workbench) Title() text.Text     { return text.New("Workbench") }
func (w *workbench) IsTyping() bool       { return w.form.IsTyping() }
func (w *workbench) Keys() []keys.Binding { return append(w.bench.Keys(), w.form.Keys()...) }

func (w *workbench) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		w.form.Type(msg)
	case screen.Refresh:
		w.form.Fill(msg.Area, fields.Of(w.env, func(model.Key) bool { return true }))
		const usualWidth, roomForName = 37, 22
		longName := min(max(msg.Area.Measure(wording.BeltName(w.env.Doc.Result().Belt))-roomForName, 0), 4)
		w.form.Fit(w.bench.Lay(msg.Area, usualWidth+w.form.Excess()+longName, w.IsTyping()).Inner())
	}
	return nil
}

func (w *workbench) View(area canvas.Area) {
	panel := w.bench.View(area, w.form.Current().Help)
	w.form.View(panel.Panel(w.env.Doc.Design().Kind.Heading(), canvas.More(w.form.HasMore())), true)
}
