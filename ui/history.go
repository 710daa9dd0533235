package ui

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/store"
)

// document is what was opened or begun. The steps of the history that belong to it share it,
// so a design that is undone to comes with its own file and draft.
type document struct {
	file store.File
	// pristine is the design as it was opened or saved, spelled out. It needs no draft.
	pristine model.Design
	draft    store.Draft
}

func newDocument(cat *catalog.Catalog, from store.File) *document {
	doc := &document{file: from, pristine: from.Design}
	if result, err := model.Evaluate(cat, from.Design); err == nil {
		doc.pristine = result.Design
	}
	return doc
}

func (doc *document) isSavedAs(d model.Design) bool {
	return doc.file.Name != "" && doc.pristine.Equal(d)
}

// asWritten keeps the file's way of naming the belt and its length, while that still means d.
func (doc *document) asWritten(cat *catalog.Catalog, d model.Design) model.Design {
	written := doc.file.Design.WithChanges(doc.pristine, d)
	if result, err := model.Evaluate(cat, written); err == nil && result.Design.Equal(d) {
		return written
	}
	return d
}

// keepDraft writes d as the draft, or removes the draft if d holds no work.
func (doc *document) keepDraft(s *store.Store, d model.Design) error {
	if doc.pristine.Equal(d) {
		doc.draft.Discard()
		doc.draft = store.Draft{Design: d}
		return nil
	}
	doc.draft.BaseOn(doc.file)
	return s.Keep(&doc.draft, d)
}

// revision is one step of the history.
type revision struct {
	design model.Design
	doc    *document
}

type history struct{ undone, done []revision }

const mostUndoSteps = 200

func (h *history) record(r revision) {
	h.done, h.undone = append(h.done, r), nil
	if len(h.done) > mostUndoSteps {
		h.done = slices.Delete(h.done, 0, 1)
	}
}

func (h *history) earlier(now revision) (revision, bool) { return shift(&h.done, &h.undone, now) }
func (h *history) later(now revision) (revision, bool)   { return shift(&h.undone, &h.done, now) }

func shift(from, to *[]revision, now revision) (revision, bool) {
	if len(*from) == 0 {
		return now, false
	}
	next := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, now)
	return next, true
}

// supersede notes that other documents of the same file no longer count as saved.
func (h *history) supersede(saved *document) {
	for _, r := range slices.Concat(h.done, h.undone) {
		if r.doc != saved && r.doc.file.Name == saved.file.Name && !r.doc.pristine.Equal(saved.pristine) {
			r.doc.pristine = model.Design{}
		}
	}
}
