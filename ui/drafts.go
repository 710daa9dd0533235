package ui

import (
	"fmt"
	"time"

	"pitchline/model"
	"pitchline/ui/internal/store"
)

// drafting keeps the work in progress on disk.
type drafting struct {
	offered     *store.Draft // on the first screen
	due, warned bool
}

// draftDelay gathers a burst of keys into one write, well within the second that a kill may lose.
const draftDelay = 300 * time.Millisecond

// hasWork is false while the first screen shows only an example.
func (a *app) hasWork() bool {
	w, walking := a.screens[0].(*walk)
	return !walking || w.step > makerStep || !w.given.Equal(model.Design{Kind: w.given.Kind, Units: w.given.Units})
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

// writeDraft reports whether the work is safe: in a draft, or untouched and so in need of none.
func (a *app) writeDraft() bool {
	if a.Store == nil || !a.hasWork() {
		return false
	}
	err := a.keepDraft(a.Store, a.design)
	if a.draft.Design = a.design; err != nil && !a.warned {
		a.warned = a.complain(fmt.Errorf("no draft is being kept (%w); save with s, or take the share code with k", err))
	}
	return err == nil
}

// turnTo leaves the document in hand, whose unsaved work stays as a draft, for another.
func (a *app) turnTo(doc *document) {
	if len(a.screens) > 0 {
		a.writeDraft()
	}
	a.document, a.File = doc, doc.file
	if a.Store != nil && a.SSH != "" {
		a.Store.Bookmark(doc.file)
	}
}

// resume takes a draft over. A designer that is still running on it writes it anew.
func (a *app) resume(draft store.Draft) {
	if a.complain(a.load(draft.Design, a.Store.FileOf(draft))) {
		return
	}
	a.offered, a.draft = nil, store.Draft{Design: a.design, Changed: draft.Changed}
	a.say("Resumed your draft of " + draft.Changed.Format(draftTime) + ". Press o for other designs or a new one.")
	if a.writeDraft() {
		draft.Discard()
	}
}

const draftTime = "2 Jan 15:04"

// newerDraftNote tells of unsaved changes to a file, if there are any.
func newerDraftNote(s *store.Store, file store.File) string {
	for _, draft := range s.Drafts() {
		if draft.IsNewerThan(file) {
			return "A newer draft of this file, of " + draft.Changed.Format(draftTime) + ", has unsaved changes. Press o and look under Drafts."
		}
	}
	return ""
}
