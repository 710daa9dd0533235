package document

import (
	"slices"

	"pitchline/model"
)

// revision is one step of the history.
type revision struct {
	design model.Design
	origin *origin
}

type history struct{ undone, done []revision }

const mostUndoSteps = 200

// Checkpoint lets the design as it is be undone to.
func (d *Document) Checkpoint() { d.keepForUndo(d.Design()) }

func (d *Document) keepForUndo(design model.Design) {
	h := &d.history
	h.done, h.undone = append(h.done, revision{design, d.origin}), nil
	if len(h.done) > mostUndoSteps {
		h.done = slices.Delete(h.done, 0, 1)
	}
}

// Move is what came of an undo or a redo.
type Move int

// The moves.
const (
	NoStep Move = iota
	SameFile
	OtherFile
)

// Undo goes a step back, and ends a walk.
func (d *Document) Undo() Move { return d.travel(&d.history.done, &d.history.undone) }

// Redo goes a step forward, and ends a walk.
func (d *Document) Redo() Move { return d.travel(&d.history.undone, &d.history.done) }

func (d *Document) travel(from, to *[]revision) Move {
	if len(*from) == 0 {
		return NoStep
	}
	next, move := (*from)[len(*from)-1], SameFile
	*from, *to = (*from)[:len(*from)-1], append(*to, revision{d.Design(), d.origin})
	if next.origin != d.origin {
		d.turnTo(next.origin)
		move = OtherFile
	}
	d.show(d.Rate(next.design)) // it was rated before
	d.walk = nil
	return move
}

// supersede notes that other origins of the same file no longer count as saved.
func (h *history) supersede(saved *origin) {
	for _, r := range slices.Concat(h.done, h.undone) {
		if r.origin != saved && r.origin.file.Name == saved.file.Name && !r.origin.pristine.Equal(saved.pristine) {
			r.origin.pristine = model.Design{}
		}
	}
}
