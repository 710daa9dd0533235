package ui

import (
	"cmp"

	"pitchline/model"
	"pitchline/ui/internal/output/report"
)

// work is the design being worked on, with its history. The design can always be rated: an
// edit that could not be is refused at its field.
type work struct {
	design model.Design
	result *model.Result
	stale  bool                            // a half-typed value has not reached the result
	fixes  func(model.Finding) []model.Fix // worked out when first shown

	*document
	history      history
	beforeTyping *model.Design
}

// show rates a design and puts it on screen, without a step in the history.
func (a *app) show(d model.Design) error {
	result, err := model.Evaluate(a.Catalog, d)
	if err != nil {
		return err
	}
	a.design, a.result, a.stale, a.fixes = result.Design, result, false, report.FixesOf(result)
	a.closeStaleEditor()
	return nil
}

// rate gives nil for a design that cannot be rated.
func (a *app) rate(d model.Design) *model.Result {
	result, _ := model.Evaluate(a.Catalog, d)
	return result
}

// edit changes the design. While a value is being typed, each key starts afresh from the design
// as it was, and the whole value is one step to undo.
func (a *app) edit(change func(*model.Design) error) error {
	before := a.design
	d := before
	if a.beforeTyping != nil {
		d = *a.beforeTyping
	}
	if err := change(&d); err != nil {
		return err
	}
	if err := a.show(d); err != nil {
		return err
	}
	if a.beforeTyping == nil {
		a.remember(before)
	}
	return nil
}

func (a *app) replace(d model.Design) error {
	return a.edit(func(target *model.Design) error {
		*target = d
		return nil
	})
}

func (a *app) remember(before model.Design) {
	if before.Equal(a.design) {
		return
	}
	if w, walking := a.screens[0].(*walk); walking {
		w.absorb(before)
		return
	}
	a.keepForUndo(before)
}

func (w *work) keepForUndo(d model.Design) { w.history.record(revision{d, w.document}) }

func (a *app) beginTyping() {
	before := a.design
	a.beforeTyping = &before
}

func (a *app) endTyping(keep bool) {
	before := *a.beforeTyping
	a.beforeTyping, a.stale = nil, false
	if keep {
		a.remember(before)
	} else {
		a.complain(a.show(before))
	}
}

func (a *app) undo() { a.travel(a.history.earlier, "Nothing to undo.") }
func (a *app) redo() { a.travel(a.history.later, "Nothing to redo.") }

func (a *app) travel(step func(now revision) (revision, bool), atEnd string) {
	next, ok := step(revision{a.design, a.document})
	if !ok {
		a.say(atEnd)
		return
	}
	if next.doc != a.document {
		a.turnTo(next.doc)
		a.say("Now on " + cmp.Or(nameFirst(a.file.Name), "a design that has no file") + ".")
	}
	a.complain(a.show(next.design))
	if a.isWalking() {
		a.screens = []screen{newWorkbench(a)}
	}
}

func (a *app) fixesFor(finding int) []model.Fix { return a.fixes(a.result.Findings[finding]) }

// firstFixable is the finding that the fix key mends, or −1.
func (a *app) firstFixable() int {
	for i := range a.result.Findings {
		if len(a.fixesFor(i)) > 0 {
			return i
		}
	}
	return -1
}

func (a *app) applyFirstFix() {
	switch finding := a.firstFixable(); {
	case finding >= 0:
		a.applyFix(a.fixesFor(finding)[0])
	case len(a.result.Findings) > 0 && a.result.Findings[0].Rule == model.RuleIncompleteLoad:
		a.say(a.result.Findings[0].Message.In(a.design.Units))
	case a.result.Verdict() == model.Pass:
		a.say("Nothing to fix: no rule is broken.")
	default:
		a.say("No single change clears this. Try other pulleys or centres, or press / to search the catalog.")
	}
}

func (a *app) applyFix(fix model.Fix) {
	if !a.complain(a.replace(fix.Design)) {
		a.say("Done: " + report.FixLabel(fix, a.design.Units) + ".")
	}
}
