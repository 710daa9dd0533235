package document

import (
	"pitchline/model/text"
	"pitchline/ui/internal/storage/store"
)

// drafting keeps the work in progress on disk.
type drafting struct {
	bookmarks bool
	offered   *store.Draft
	hasFailed bool
	untold    error
}

// OfferLatestDraft looks for work to come back to.
func (d *Document) OfferLatestDraft() {
	if d.Store != nil {
		d.drafts.offered = d.Store.Latest()
	}
}

// Offered is the draft that the first screen offers, or nil.
func (d *Document) Offered() *store.Draft { return d.drafts.offered }

// NeedsDraft reports whether there are changes that the draft lacks.
func (d *Document) NeedsDraft() bool {
	return d.Store != nil && d.HasWork() && !d.origin.draft.Design.Equal(d.Design())
}

// WriteDraft reports whether the work is safe: in a draft, or untouched and so in need of none.
func (d *Document) WriteDraft() bool {
	if d.Store == nil || !d.HasWork() {
		return false
	}
	o, design := d.origin, d.Design()
	if d.IsUntouched() {
		o.draft.Discard()
		o.draft = store.Draft{Design: design}
		return true
	}
	o.draft.BaseOn(o.file)
	err := d.Store.Keep(&o.draft, design)
	o.draft.Design = design
	if err != nil && !d.drafts.hasFailed {
		d.drafts.hasFailed = true
		d.drafts.untold = text.Error("no draft is being kept ({cause}); save with s, or take the share code with k", text.Of(err))
	}
	return err == nil
}

// TakeDraftProblem gives the first failure to write a draft, once.
func (d *Document) TakeDraftProblem() error {
	err := d.drafts.untold
	d.drafts.untold = nil
	return err
}

// DiscardDraft is for work that is saved.
func (d *Document) DiscardDraft() { d.origin.draft.Discard() }

// Resume takes a draft over. A designer that is still running on it writes it anew.
func (d *Document) Resume(draft store.Draft) (remark text.Text, err error) {
	if _, err := d.Load(draft.Design, d.Store.FileOf(draft)); err != nil {
		return nil, err
	}
	d.drafts.offered, d.origin.draft = nil, store.Draft{Design: d.Design(), Changed: draft.Changed}
	if d.WriteDraft() {
		draft.Discard()
	}
	return text.New("Resumed your draft of {time}. Press o for others or a new design.", TimeOf(draft)), nil
}

// TimeOf is when a draft was last changed.
func TimeOf(draft store.Draft) text.Text {
	return text.Verbatim(draft.Changed.Format("2006-01-02 15:04"))
}

// newerDraftNote tells of unsaved changes to a file, if there are any.
func (d *Document) newerDraftNote(file store.File) text.Text {
	for _, draft := range d.Store.Drafts() {
		if draft.IsNewerThan(file) {
			return text.New("A newer draft of this file, of {time}, has unsaved changes. Press o and look under Drafts.", TimeOf(draft))
		}
	}
	return nil
}

// ForgetOpenFile is for a user who leaves on purpose, and is not brought back to the file.
func (d *Document) ForgetOpenFile() { d.bookmark(store.File{}) }

func (d *Document) bookmark(file store.File) {
	if d.Store != nil && d.drafts.bookmarks {
		d.Store.Bookmark(file)
	}
}
