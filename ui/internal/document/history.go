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

// StepOutcome is what came of an undo or a redo.
type StepOutcome int

// The outcomes of a step.
const (
	NoStep StepOutcome = iota
	SameFile
	OtherFile
)

// Undo goes a step back, and ends a walk.
func (d *Document) Undo() StepOutcome { return d.restoreLast(&d.history.done, &d.history.undone) }

// Redo goes a step forward, and ends a walk.
func (d *Document) Redo() StepOutcome { return d.restoreLast(&d.history.undone, &d.history.done) }

// restoreLast takes up the last revision of one list, and puts the design in hand on the other.
func (d *Document) restoreLast(from, to *[]revision) StepOutcome {
	if len(*from) == 0 {
		return NoStep
	}
	next, outcome := (*from)[len(*from)-1], SameFile
	*from, *to = (*from)[:len(*from)-1], append(*to, revision{d.Design(), d.origin})
	if next.origin != d.origin {
		d.turnTo(next.origin)
		outcome = OtherFile
	}
	d.show(d.Rate(next.design)) // it was rated before
	d.walk = nil
	return outcome
}

// supersede notes that other origins of the same file no longer count as saved.
func (h *history) supersede(saved *origin) {
	for _, r := range slices.Concat(h.done, h.undone) {
		if r.origin != saved && r.origin.file.Name == saved.file.Name && !r.origin.pristine.Equal(saved.pristine) {
			r.origin.pristine = model.Design{}
		}
	}
}
