package document

import (
	"path/filepath"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
)

// origin is what was opened or begun. The steps of the history that belong to it share it,
// so a design that is undone to comes with its own file and draft.
type origin struct {
	file store.File
	// pristine is the design as it was opened or saved, spelled out. It needs no draft.
	pristine model.Design
	draft    store.Draft
}

func newOrigin(cat *catalog.Catalog, from store.File) *origin {
	o := &origin{file: from, pristine: from.Design}
	if result, err := model.Evaluate(cat, from.Design); err == nil {
		o.pristine = result.Design
	}
	return o
}

// FileName is that of the design in hand, or "".
func (d *Document) FileName() string { return d.origin.file.Name }

// Source is the name of the library's file that the design in hand is an unsaved copy of, or "".
func (d *Document) Source() string { return d.origin.file.Source }

// IsUntouched reports whether the design is as it was opened, saved or begun.
func (d *Document) IsUntouched() bool { return d.origin.pristine.Equal(d.Design()) }

// IsSaved reports whether the design's file holds it.
func (d *Document) IsSaved() bool { return d.FileName() != "" && d.IsUntouched() }

// asWritten keeps the file's way of naming the belt and its length, while that still means the design.
func (d *Document) asWritten() model.Design {
	written := d.origin.file.Design.WithChanges(d.origin.pristine, d.Design())
	if r := d.Rate(written); r != nil && r.Design.Equal(d.Design()) {
		return written
	}
	return d.Design()
}

// Save writes the design. Unless told to replace it, it refuses another's file with store.ErrExists.
func (d *Document) Save(name string, replace bool) error {
	file, err := d.Store.Save(name, d.asWritten(), d.origin.file, replace)
	if err != nil {
		return err
	}
	d.origin.file, d.origin.pristine = file, d.Design()
	d.history.supersede(d.origin)
	d.turnTo(d.origin)
	d.Store.Remember(file)
	return nil
}

// Load takes a design in hand, as it is if it can be rated. What it replaces stays as a draft,
// and can be undone to. The remark is on the file, and may be empty.
func (d *Document) Load(design model.Design, from store.File) (remark text.Text, err error) {
	if d.Rate(design) == nil {
		design = model.Suggest(d.Catalog, design)
	}
	result, err := model.Evaluate(d.Catalog, design)
	if err != nil {
		return nil, err
	}
	d.leaveFor(newOrigin(d.Catalog, from))
	d.show(result)
	d.walk = nil
	var keeping text.Text
	switch {
	case from.Name != "":
		d.Store.Remember(from)
		keeping = d.newerDraftNote(from)
	case from.Source == "":
		return nil, nil
	case d.Store != nil:
		keeping = text.New("Saving makes your own copy.")
	}
	return text.Join(" ", from.Note, keeping, text.Join(". ", from.Doubts()...)), nil
}

// Open loads a file, a design of the library or a share code.
func (d *Document) Open(name string) (remark text.Text, err error) {
	var file store.File
	switch {
	case designfile.IsCode(name):
		file.Design, err = designfile.ParseCode(name)
	case d.Library != nil:
		file, err = d.Library.Resolve(d.Store, name)
	case d.Store == nil:
		err = text.Error("that is no share code; a code starts with PL1-")
	default:
		file, err = d.Store.Open(name)
	}
	return d.Take(file, err)
}

// Take loads a file, unless reading it failed.
func (d *Document) Take(file store.File, err error) (text.Text, error) {
	if err != nil {
		return nil, err
	}
	return d.Load(file.Design, file)
}

// LeaveFile makes what follows a new design, which belongs to no file.
func (d *Document) LeaveFile() { d.leaveFor(&origin{}) }

// leaveFor is turnTo as a step that can be undone.
func (d *Document) leaveFor(next *origin) {
	if d.HasWork() {
		d.Checkpoint()
	}
	d.turnTo(next)
}

// turnTo leaves the design in hand, whose unsaved work stays as a draft, for another.
func (d *Document) turnTo(next *origin) {
	d.WriteDraft()
	d.origin = next
	d.bookmark(next.file)
}

// NameFirst shows a path so that a long folder does not push the name out of sight.
func NameFirst(path string) text.Text {
	if folder, name := filepath.Split(path); folder != "" {
		return text.New("{file}  in {folder}", text.Terms{"file": text.Verbatim(name), "folder": text.Verbatim(folder)})
	}
	return text.Verbatim(path)
}
