// Package moves edits the list of a cycle's moves.
package moves

import (
	"cmp"
	"math"
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/panel/grid"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/keys"
)

type editor struct {
	screen.Env
	row int
}

// New starts a list if the design has none. It gives nil if the design can have none.
func New(env screen.Env) screen.Screen {
	d, e := env.Doc.Design(), &editor{Env: env}
	if len(d.Moves) == 0 {
		if err := env.Doc.Replace(d.WithMovesListed()); err != nil {
			env.Report(err)
			return nil
		}
		env.Say(text.New("The drive now has a list of moves. Press u to undo that."))
	}
	way := model.KeyAngle
	if d.Kind.MovesMass() {
		way = model.KeyDistance
	}
	return grid.New(env, grid.List[model.Move]{
		Title: text.New("Moves"), Noun: text.New("Move"), Whole: []model.Key{way, model.KeyTime},
		Hint:   text.New("+ add  C copy  X remove  Del leave a value out"),
		Inputs: slices.DeleteFunc(model.MoveInputs(), func(in *model.Input[model.Move]) bool { return !in.AppliesTo(d.Kind) }),
		In:     func(d *model.Design) *[]model.Move { return &d.Moves }, Key: model.MoveKey, Inherited: e.inherited, Actions: e.actions,
	}, &e.row)
}

func (e *editor) actions() []keys.Binding {
	return []keys.Binding{
		keys.Bind(keys.Char('+'), "add", e.add), keys.Bind(keys.Char('C'), "copy", e.copy), keys.Bind(keys.Char('X'), "remove", e.remove),
	}
}

func (e *editor) inherited(key model.Key) text.Text {
	if in, d := model.InputFor(key), e.Doc.Design(); in != nil && in.Value(&d).Known {
		return text.Join("", text.Verbatim("("), in.Shown(&d), text.Verbatim(")"))
	}
	return nil
}

// add goes back the way that the last move came, which cannot leave the stroke. A conveyor goes on.
func (e *editor) add() {
	d := e.Doc.Design()
	move := d.Moves[len(d.Moves)-1]
	if d.Kind != model.Conveyor {
		move.Distance, move.Angle = move.Distance.Times(-1), move.Angle.Times(-1)
	}
	e.Report(e.insert(len(d.Moves), move))
}

// copy puts the copy at the end if it would leave the stroke straight after its original.
func (e *editor) copy() {
	moves := e.Doc.Design().Moves
	if move := moves[e.row]; e.insert(e.row+1, move) != nil {
		e.Report(e.insert(len(moves), move))
	}
}

func (e *editor) insert(at int, move model.Move) error {
	d := e.Doc.Design()
	d.Moves = slices.Insert(slices.Clone(d.Moves), at, move)
	err := e.Doc.Replace(d)
	if err == nil {
		e.row = at
	}
	return err
}

func (e *editor) remove() {
	d, done := e.Doc.Design(), text.New("Removed move {number}. Press u to undo that.", text.Count(e.row+1))
	if len(d.Moves) == 1 {
		d, done = withSingleMove(d, d.Moves[0]), text.New("The last move now stands in place of the list. Press u to undo that.")
	} else {
		d.Moves = slices.Concat(d.Moves[:e.row], d.Moves[e.row+1:])
	}
	e.Then(e.Doc.Replace(d), func() { e.Say(done) })
}

func withSingleMove(d model.Design, m model.Move) model.Design {
	m.Distance.Value, m.Angle.Value = math.Abs(m.Distance.Value), math.Abs(m.Angle.Value)
	d.Moves, d.Stroke, d.Angle, d.MoveTime = nil, m.Distance, m.Angle, m.Time
	d.RampTime, d.Dwell = cmp.Or(m.RampTime, d.RampTime), cmp.Or(m.Dwell, d.Dwell)
	d.Mass, d.Force, d.LoadInertia = cmp.Or(m.Mass, d.Mass), cmp.Or(m.Force, d.Force), cmp.Or(m.LoadInertia, d.LoadInertia)
	if m.Torque.Value > 0 {
		d.Torque, d.Power = m.Torque, model.Number{}
	}
	return d
}
