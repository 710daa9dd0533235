package ui

import (
	"pitchline/model"
	"pitchline/ui/internal/widget/canvas"
)

// workbench is the screen on which every input changes in place.
type workbench struct {
	form
	bench
}

func newWorkbench(a *app) *workbench {
	all := func(model.Key) bool { return true }
	return &workbench{form{host: a, fields: func() []field { return a.designFields(all) }}, bench{app: a}}
}

// openWorkbench closes every screen and shows a design. What was there before can be undone to.
func (a *app) openWorkbench(d model.Design) error {
	before, wasWorking := a.design, len(a.screens) > 0 && a.hasWork()
	if err := a.show(d); err != nil {
		return err
	}
	if wasWorking && !before.Equal(a.design) {
		a.keepForUndo(before)
	}
	a.screens = []screen{newWorkbench(a)}
	return nil
}

func (w *workbench) title() string { return "Workbench" }

func (w *workbench) keys() []binding { return append(w.scrollKeys(), w.form.keys()...) }

func (w *workbench) draw(area canvas.Area) {
	w.bench.draw(area, inputs{width: 37, hint: w.current().help, draw: func(panel canvas.Area) {
		more := w.form.draw(panel.Frame(), true)
		panel.Panel(w.app.design.Kind.Title(), moreHint(more))
	}})
}
