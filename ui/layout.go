package ui

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/widget/sketch"
)

// editor changes a layout on its drawing. The keys act on the selected wheel, or in its form.
type editor struct {
	app    *app
	form   form
	inForm bool
	wheel  int
	step   int // indexes moveSteps
	view   sketch.View
}

// moveSteps are how far an arrow moves a wheel, in mm, for each system of units.
var moveSteps = [...][3]float64{units.Metric: {1, 10, 0.1}, units.Imperial: {2.54, 25.4, 0.254}}

func (a *app) openEditor() {
	if kind := a.design.Kind; kind.MovesMass() {
		a.say("The layout editor is for drives that turn shafts. To start one, set Kind to layout.")
		return
	} else if kind != model.Layout {
		if a.complain(a.replace(a.result.As(model.Layout))) {
			return
		}
		a.say("The drive is now a layout. Press u to undo that.")
	}
	e := &editor{app: a}
	e.form = form{host: a, fields: e.fields}
	a.push(e)
}

// closeStaleEditor is needed when an undo takes the layout away from under the editor.
func (a *app) closeStaleEditor() {
	if a.design.Kind != model.Layout {
		a.screens = slices.DeleteFunc(a.screens, func(s screen) bool { _, isEditor := s.(*editor); return isEditor })
	}
}

func (e *editor) title() string { return "Layout" }
func (e *editor) typing() bool  { return e.form.typing() }

func (e *editor) typed(msg tea.KeyMsg) {
	if e.inForm {
		e.form.typed(msg)
	}
}

func (e *editor) selected() int {
	e.wheel = min(e.wheel, len(e.app.design.Wheels)-1)
	return e.wheel
}

func (e *editor) change(change func(*model.Wheel) error) error {
	at := e.selected()
	return e.app.edit(func(d *model.Design) error {
		wheel := d.Wheels[at]
		err := change(&wheel)
		*d = d.WithWheel(at, wheel)
		return err
	})
}

func (e *editor) fields() (fields []field) {
	a, at := e.app, e.selected()
	wheel := a.design.Wheels[at]
	for _, in := range model.WheelInputs() {
		f := inputField(in, &wheel, a.design.Units, e.change)
		f.key = model.WheelKey(at, in.Key)
		f.level = a.levelAt(f.key)
		switch {
		case in.Key == model.KeyTeeth && wheel.Teeth > 0:
			f.note = fmt.Sprint("min ", a.result.MinTeeth())
		case in.Key == model.KeyDiameter && wheel.Diameter.Known:
			f.note = "min " + units.Length.Of(a.result.MinIdler(wheel.Side)).Number(a.design.Units)
		case in.Key == model.KeyTeeth, in.Key == model.KeyDiameter:
			f.step = nil // a stray arrow must not turn a pulley into an idler
		}
		fields = append(fields, f)
	}
	return fields
}

func (e *editor) keys() []binding {
	a := e.app
	next := bindPair("Tab", "next wheel", func(by int) { e.wheel, e.form.problem = cycle(e.selected(), by, len(a.design.Wheels)), "" }, "shift+tab", "tab")
	switch {
	case e.typing():
		return e.form.keys()
	case e.inForm:
		return append(e.form.keys(), next, bind("Esc", "drawing", func() { e.inForm, e.form.problem = false, "" }).ranked(alwaysShown))
	}
	return []binding{
		bindKeys("Arrows", "move", e.move, "left", "right", "up", "down"),
		bindKeys("Shift+arrows", "move by ten steps", e.move, "shift+left", "shift+right", "shift+up", "shift+down").ranked(helpOnly),
		next,
		bind("Enter", "values", func() { e.inForm = true }),
		bind("+", "add", e.offerWheels),
		bindKeys("-", "remove the wheel", func(string) { e.remove() }, "-", "delete", "backspace").ranked(helpOnly),
		bind("Space", "inside or back", e.flip).ranked(helpOnly),
		bindPair("< >", "earlier or later on the belt", e.reorder, "<", ">").ranked(helpOnly),
		bind("T", "tensioner on or off", e.toggleTensioner).ranked(helpOnly),
		bind("z", "fine or coarse steps", func() { e.step = cycle(e.step, 1, len(moveSteps[0])) }).ranked(helpOnly),
	}
}

func (e *editor) stepSize() float64 { return moveSteps[e.app.design.Units][e.step] }

func (e *editor) move(pressed string) {
	arrow, coarse := strings.CutPrefix(pressed, "shift+")
	size := e.stepSize()
	if coarse {
		size *= 10
	}
	e.shift(model.Point{}.Plus(size, map[string]model.Point{"left": {X: -1}, "right": {X: 1}, "up": {Y: 1}, "down": {Y: -1}}[arrow]))
}

func (e *editor) shift(by model.Point) {
	moved := func(from model.Number, by float64) model.Number {
		return model.Known(math.Round((from.Value+by)*1e6) / 1e6) // without the dust of binary sums
	}
	e.app.complain(e.change(func(w *model.Wheel) error {
		w.X, w.Y = moved(w.X, by.X), moved(w.Y, by.Y)
		return nil
	}))
}

func (e *editor) flip() {
	e.app.complain(e.change(func(w *model.Wheel) error {
		w.Side = w.Side.Other()
		return nil
	}))
}

func (e *editor) toggleTensioner() {
	a, at := e.app, e.selected()
	d := a.result.WithTensioner(at)
	if wheel := d.Wheels[at]; a.design.Tensioner() == at {
		wheel.Slide = model.Number{}
		d = d.WithWheel(at, wheel.At(a.result.Wheels[at].Center))
	}
	a.complain(a.replace(d))
}

func (e *editor) offerWheels() {
	a, after := e.app, e.selected()
	choice := func(text string, toothed bool, side model.Side) row {
		return row{text: text, choose: func() {
			if a.back(); a.design.Kind == model.Layout && after < len(a.design.Wheels) && !a.complain(a.replace(a.result.WithWheelAfter(after, toothed, side))) {
				e.wheel = after + 1
			}
		}}
	}
	a.push(&menu{name: fmt.Sprint("Add after wheel ", after+1), verb: "add", build: func() []row {
		return []row{
			choice("Toothed pulley", true, model.Inside),
			choice("Flat idler on the back", false, model.Back),
			choice("Flat idler inside", false, model.Inside),
		}
	}})
}

func (e *editor) remove() {
	d, at := e.app.design, e.selected()
	if len(d.Wheels) == 2 {
		e.app.say("A belt needs two wheels.")
		return
	}
	if !e.app.complain(e.app.replace(d.WithoutWheel(at))) {
		e.app.say(fmt.Sprintf("Removed wheel %d. Press u to undo that.", at+1))
	}
}

func (e *editor) reorder(by int) {
	d, from := e.app.design, e.selected()
	to := from + by
	if to < 0 || to == len(d.Wheels) {
		return
	}
	if !e.app.complain(e.app.replace(d.WithWheel(from, d.Wheels[to]).WithWheel(to, d.Wheels[from]))) {
		e.wheel = to
	}
}

// grab selects the wheel under the mouse and lets it be dragged, in whole steps.
func (e *editor) grab(picture sketch.Sketch) {
	a := e.app
	wheel, found := picture.WheelAt(a.pointer)
	if !found || !e.form.accept() {
		return
	}
	e.wheel, e.inForm = wheel, false
	from, size := picture.PointAt(a.pointer), e.stepSize()
	a.beginDrag(func(to image.Point) {
		by := picture.PointAt(to).Minus(from)
		e.shift(model.Point{X: math.Round(by.X/size) * size, Y: math.Round(by.Y/size) * size})
	})
}
