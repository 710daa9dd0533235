package layout

import (
	"image"
	"math"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/list"
)

func (e *editor) change(change func(*model.Wheel) error) error {
	return e.Doc.Edit(func(d *model.Design) error {
		wheel := d.Wheels[e.wheel]
		err := change(&wheel)
		*d = d.WithWheel(e.wheel, wheel)
		return err
	})
}

var directions = map[string]model.Point{"left": {X: -1}, "right": {X: 1}, "up": {Y: 1}, "down": {Y: -1}}

func (e *editor) move(pressed string) {
	arrow, coarse := strings.CutPrefix(pressed, "shift+")
	size := e.stepSize()
	if coarse {
		size *= 10
	}
	e.shift(model.Point{}.Plus(size, directions[arrow]))
}

// dragTo moves the wheel in whole steps.
func (e *editor) dragTo(to image.Point) {
	by, size := e.drag.picture.PointAt(to).Minus(e.drag.from), e.stepSize()
	e.shift(model.Point{X: math.Round(by.X/size) * size, Y: math.Round(by.Y/size) * size})
}

func (e *editor) shift(by model.Point) {
	moved := func(from model.Number, by float64) model.Number {
		return model.Known(math.Round((from.Value+by)*1e6) / 1e6) // without the dust of binary sums
	}
	e.Report(e.change(func(w *model.Wheel) error {
		w.X, w.Y = moved(w.X, by.X), moved(w.Y, by.Y)
		return nil
	}))
}

func (e *editor) flip() {
	e.Report(e.change(func(w *model.Wheel) error {
		w.Side = w.Side.Other()
		return nil
	}))
}

func (e *editor) toggleTensioner() {
	r := e.Doc.Result()
	d := r.WithTensioner(e.wheel)
	if wheel := d.Wheels[e.wheel]; r.Design.Tensioner() == e.wheel {
		wheel.Slide = model.Number{}
		d = d.WithWheel(e.wheel, wheel.At(r.Wheels[e.wheel].Center))
	}
	e.Report(e.Doc.Replace(d))
}

func (e *editor) offerWheels() {
	after := e.wheel
	choice := func(name text.Phrase, toothed bool, side model.Side) list.Row {
		return list.Row{Text: name, Choose: func() {
			e.Back()
			if after < len(e.wheels()) { // an undo may have come between
				e.Then(e.Doc.Replace(e.Doc.Result().WithWheelAfter(after, toothed, side)), func() { e.wheel = after + 1 })
			}
		}}
	}
	wheels := []list.Row{
		choice("Toothed pulley", true, model.Inside),
		choice("Flat idler on the back", false, model.Back),
		choice("Flat idler inside", false, model.Inside),
	}
	e.Post(screen.Push{Screen: dialog.Choice(e.Env, text.New("Add after wheel {number}", text.Count(after+1)), wheels, "add")})
}

func (e *editor) remove() {
	if len(e.wheels()) == 2 {
		e.Say(text.New("A belt needs two wheels."))
		return
	}
	e.Then(e.Doc.Replace(e.Doc.Design().WithoutWheel(e.wheel)), func() {
		e.Say(text.New("Removed wheel {number}. Press u to undo that.", text.Count(e.wheel+1)))
	})
}

func (e *editor) reorder(by int) {
	d, from, to := e.Doc.Design(), e.wheel, e.wheel+by
	if to >= 0 && to < len(d.Wheels) {
		e.Then(e.Doc.Replace(d.WithWheel(from, d.Wheels[to]).WithWheel(to, d.Wheels[from])), func() { e.wheel = to })
	}
}
