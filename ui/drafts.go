package ui

import (
	"fmt"
	"time"

	"pitchline/model"
	"pitchline/ui/internal/store"
)

// drafting keeps the work in progress on disk.
type drafting struct {
	draft       store.Draft
	offered     *store.Draft // on the first screen
	due, warned bool
}

// draftDelay gathers a burst of keys into one write, well within the second that a kill may lose.
const draftDelay = 300 * time.Millisecond

// hasWork is false while the first screen shows only an example.
func (a *app) hasWork() bool {
	w, walking := a.screens[0].(*walk)
	return !walking || w.step > makerStep || w.given.Belt != ""
}

func (a *app) scheduleDraft() {
	if a.Store == nil || a.due || !a.hasWork() || a.draft.Design.Equal(a.design) {
		return
	}
	a.due = true
	a.later(draftDelay, func() {
		a.due = false
		a.writeDraft()
	})
}

// writeDraft reports whether there is a draft of the work.
func (a *app) writeDraft() bool {
	if a.Store == nil || !a.hasWork() {
		return false
	}
	err := a.Store.Keep(&a.draft, a.design)
	if a.draft.Design = a.design; err != nil && !a.warned {
		a.warned = a.complain(fmt.Errorf("no draft is being kept (%w); save with s, or take the share code with k", err))
	}
	return err == nil
}

// closeDraft ends the draft of the current work before the next takes its place. Work that is
// saved, or that goes on, needs none.
func (a *app) closeDraft(next model.Design) {
	if len(a.screens) == 0 {
		return
	}
	if a.isSaved() || a.design.Equal(next) {
		a.draft.Discard()
	} else {
		a.writeDraft()
	}
	a.draft = store.Draft{}
}

// resume takes a draft over. A designer that is still running on it writes it anew.
func (a *app) resume(draft store.Draft) {
	if a.complain(a.load(draft.Design, a.savedAs(draft.Design))) {
		return
	}
	a.offered = nil
	a.say("Resumed your draft of " + draft.Changed.Format("2 Jan 15:04") + ". Press o for other designs or a new one.")
	if a.writeDraft() {
		draft.Discard()
	}
}

// savedAs finds the recent file that holds just this design, if there is one.
func (a *app) savedAs(d model.Design) store.File {
	for _, name := range a.Store.Recent() {
		if file, err := a.Store.Open(name); err == nil && file.Design.Equal(d) {
			return file
		}
	}
	return store.File{}
}
