// Package kiosk has the screens of a stand at a fair.
package kiosk

import (
	"image"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/wording"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/store"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
)

// SlideTime is how long the welcome shows each drive.
const SlideTime = 5 * time.Second

// Idle tells the welcome how long nobody has pressed a key.
type Idle time.Duration

// welcome cycles through example drives until a key is pressed.
type welcome struct {
	env      screen.Env
	given    model.Design
	examples []model.Design
	shown    *model.Result
}

// Welcome leads to a walk from the given inputs.
func Welcome(env screen.Env, given model.Design) screen.Screen {
	cat := env.Doc.Catalog
	w := &welcome{env: env, given: given, examples: store.Examples(cat)}
	if len(w.examples) == 0 {
		for _, belt := range cat.Belts() {
			w.examples = append(w.examples, model.Suggest(cat, given.On(belt)))
		}
	}
	w.shown = env.Doc.Rate(w.examples[0])
	return w
}

func (w *welcome) Title() text.Text     { return text.New("Welcome") }
func (w *welcome) Keys() []keys.Binding { return nil }
func (w *welcome) FillsWindow()         {}
func (w *welcome) IsTyping() bool       { return true } // so that no key is a command
func (w *welcome) begin()               { w.env.Post(screen.ToWalk{Given: w.given}) }

func (w *welcome) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		w.begin()
	case Idle:
		w.shown = w.env.Doc.Rate(w.examples[int(time.Duration(msg)/SlideTime)%len(w.examples)])
	}
	return nil
}

func (w *welcome) View(area canvas.Area) {
	area.OnClick(func(image.Point) { w.begin() })
	area.Centered(1, canvas.Strong, text.New("Welcome to Pitchline"))
	area.Centered(2, canvas.Normal, text.New("Which timing belt does your job need?"))
	if r := w.shown; r != nil {
		sketch.Draw(area.Sub(2, 4, area.W-4, area.H-10), r, sketch.Whole(r))
		area.Centered(area.H-5, canvas.Strong, w.env.Doc.TitleOf(r.Design))
		area.Centered(area.H-4, canvas.Normal, text.New("{belt}, carries {capacity}", wording.BeltAndWidth(r), wording.Capacity(r)))
	}
	area.Centered(area.H-2, canvas.Selected, text.Join("", canvas.Plain(" "), canvas.Spaced(text.New("Press any key to start"))))
}
