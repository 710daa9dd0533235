// Package layout changes a layout on its drawing. The keys act on the selected wheel, or in its form.
package layout

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/panel/fields"
	"pitchline/ui/internal/panel/grid"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
)

type editor struct {
	screen.Env
	form   form.Model
	inForm bool
	wheel  int
	step   int // indexes moveSteps
	view   sketch.View
	drag   *drag
}

// drag is a wheel that is held by the mouse. Like a typed value, each move starts from the design
// as it was, and the whole is one step to undo.
type drag struct {
	picture sketch.Sketch
	from    model.Point
}

// moveSteps are how far an arrow moves a wheel, in mm, for each system of units.
var moveSteps = [...][3]float64{units.Metric: {1, 10, 0.1}, units.Imperial: {2.54, 25.4, 0.254}}

// New gives nil for a drive that is no layout, and offers to make it one if it can be.
func New(env screen.Env) screen.Screen {
	switch kind := env.Doc.Design().Kind; {
	case kind.MovesMass():
		env.Say(text.New("The layout editor is for drives that turn shafts. To start one, set Drive to Several shafts."))
		return nil
	case kind != model.Layout:
		question := text.New("The layout editor places each wheel by x and y, in place of a centre distance. Make this drive a layout?")
		dialog.Confirm(env, question, "Yes, make it a layout", func() {
			env.Then(env.Doc.Replace(env.Doc.Result().As(model.Layout)), func() {
				env.Post(screen.Open{Tool: screen.Layout})
				env.Say(text.New("The drive is now a layout. Press u to undo that."))
			})
		})
		return nil
	}
	e := &editor{Env: env}
	e.form = form.Model{Host: env.Doc, Enter: e.nextField}
	return e
}

func (e *editor) Title() text.Text      { return text.New("Layout") }
func (e *editor) IsTyping() bool        { return e.form.IsTyping() }
func (e *editor) wheels() []model.Wheel { return e.Doc.Design().Wheels }
func (e *editor) stepSize() float64     { return moveSteps[e.Doc.Design().Units][e.step] }

func (e *editor) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if grid.IsBlock(msg) && !e.IsTyping() {
			e.openTable().Paste(string(msg.Runes))
		} else if e.inForm {
			e.form.Type(msg)
		}
	case screen.Drag:
		if e.drag != nil {
			e.dragTo(msg.To)
		}
	case screen.Drop:
		if e.drag != nil {
			e.drag = nil
			e.Doc.EndTyping(true)
		}
	case screen.Refresh:
		e.refresh(msg.Area)
	}
	return nil
}

func (e *editor) refresh(area canvas.Area) {
	if len(e.wheels()) == 0 { // an undo has taken the layout away
		e.Back()
		return
	}
	e.wheel = min(e.wheel, len(e.wheels())-1)
	// The view stays still while the drive fits it, so that a wheel is seen to move.
	if whole := sketch.Whole(e.Doc.Result()); e.drag == nil && !e.view.Frames(whole) {
		e.view = whole.WithMargin()
	}
	e.view.Selected = e.wheel + 1
	e.form.Fill(area, e.fields())
	e.form.Fit(e.place(area).form.Inner())
}

func (e *editor) fields() (all []form.Field) {
	r, wheel := e.Doc.Result(), e.wheels()[e.wheel]
	for _, in := range model.WheelInputs() {
		f := form.InputField(in, &wheel, r.Design.Units, e.change)
		f.Key = model.WheelKey(e.wheel, in.Key)
		f.Level = fields.LevelAt(r, f.Key)
		switch {
		case in.Key == model.KeyTeeth && wheel.Teeth > 0:
			f.Note = fields.LeastTeeth(r, e.wheel)
			fields.Stock(e.Env, &f, e.wheel)
		case in.Key == model.KeyShaft && !wheel.Shaft.Known && wheel.Teeth == 0:
			continue // an idler has no bore to check
		case in.Key == model.KeyShaft && !wheel.Shaft.Known && e.wheel == 0 && r.Design.Motor.Power > 0:
			fields.ShowDerived(&f, in.Quantity, r.Design.InUse(model.KeyShaft1), r.Design.Units)
			f.Note = text.New("typical")
		case in.Key == model.KeyDiameter && wheel.Diameter.Known:
			f.Note = fields.LeastIdler(r, wheel.Side)
		case in.Key == model.KeyTeeth, in.Key == model.KeyDiameter:
			f.Step = nil // a stray arrow must not turn a pulley into an idler
		}
		all = append(all, f)
	}
	return all
}

func (e *editor) Keys() []keys.Binding {
	next := keys.BindPair(keys.Tab, "next wheel", func(by int) {
		e.wheel = keys.Cycle(e.wheel, by, len(e.wheels()))
		e.form.ForgetProblem()
	})
	switch {
	case e.IsTyping():
		return append([]keys.Binding{keys.Bind(keys.Enter, "next", e.nextField).Ranked(keys.Always)}, grid.Without(e.form.Keys(), keys.Enter)...)
	case e.inForm:
		return append(slices.Insert(e.form.Keys(), 1, next), keys.Bind(keys.Esc, "drawing", e.leaveForm).Ranked(keys.Always))
	}
	return []keys.Binding{
		keys.BindEach(keys.Named(text.New("Arrows"), "left", "right", "up", "down"), "move", e.move),
		keys.BindEach(keys.Named(text.New("Shift+arrows"), "shift+left", "shift+right", "shift+up", "shift+down"),
			"move by ten steps", e.move).Ranked(keys.HelpOnly),
		next,
		keys.Bind(keys.Enter, "values", func() { e.inForm = true }),
		keys.Bind(keys.Char('E'), "table", func() { e.openTable() }),
		keys.Bind(keys.Char('+'), "add", e.offerWheels),
		keys.Bind(keys.Named(canvas.Plain("-"), "-", "delete", "backspace"), "remove the wheel", e.remove).Ranked(keys.HelpOnly),
		keys.Bind(keys.Space, "inside or back", e.flip).Ranked(keys.HelpOnly),
		keys.BindPair(keys.Named(canvas.Plain("< >"), "<", ">"), "earlier or later on the belt", e.reorder).Ranked(keys.HelpOnly),
		keys.Bind(keys.Char('T'), "tensioner on or off", e.toggleTensioner).Ranked(keys.HelpOnly),
		keys.Bind(keys.Char('z'), "fine or coarse steps", func() { e.step = keys.Cycle(e.step, 1, len(moveSteps[0])) }).Ranked(keys.HelpOnly),
	}
}

func (e *editor) openTable() *grid.Table[model.Wheel] {
	table := grid.New(e.Env, grid.List[model.Wheel]{
		Title: text.New("Wheels"), Noun: text.New("Wheel"), Inputs: model.WheelInputs(), Whole: []model.Key{model.KeyX, model.KeyY, model.KeyTeeth},
		In: func(d *model.Design) *[]model.Wheel { return &d.Wheels }, Key: model.WheelKey,
		Actions: func() []keys.Binding { // a minus starts a number here
			return []keys.Binding{keys.Bind(keys.Char('+'), "add", e.offerWheels), keys.Bind(keys.Char('X'), "remove the wheel", e.remove)}
		},
	}, &e.wheel)
	e.Post(screen.Push{Screen: table})
	return table
}

// nextField accepts what is typed and moves on, from the last field to the drawing.
func (e *editor) nextField() {
	if e.form.Accept(); e.IsTyping() {
		return
	}
	all := e.fields()
	if next := 1 + slices.IndexFunc(all, func(f form.Field) bool { return f.Key == e.form.Current().Key }); next < len(all) {
		e.form.GoTo(all[next].Key)
		return
	}
	e.form.Rewind()
	e.leaveForm()
}

func (e *editor) leaveForm() {
	e.inForm = false
	e.form.ForgetProblem()
}

// pick selects a wheel, unless a half-typed value must be mended first.
func (e *editor) pick(wheel int) {
	e.form.Accept()
	if !e.IsTyping() {
		e.wheel = wheel
	}
}

// grab selects the wheel under the mouse and lets it be dragged.
func (e *editor) grab(picture sketch.Sketch, at image.Point) {
	wheel, found := picture.WheelAt(at)
	if !found {
		return
	}
	e.pick(wheel)
	if !e.IsTyping() {
		e.inForm, e.drag = false, &drag{picture, picture.PointAt(at)}
		e.Doc.BeginTyping()
	}
}
