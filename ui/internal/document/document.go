// Package document is the design in hand: its result, its history, its file and its draft.
// It knows no terminal.
package document

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/jobs"
	"pitchline/ui/internal/storage/library"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/wording"
)

// Document holds a design that can always be rated: an edit that could not be is refused.
type Document struct {
	Catalog *catalog.Catalog
	Store   *store.Store     // nil if nothing is kept
	Library *library.Library // nil if the user may see none
	// LastSearch brings a job back whole while the design is still the one that it led to.
	LastSearch Search

	result       *model.Result
	fixes        func(model.Finding) []model.Fix // worked out when first asked for
	isStale      bool
	holdsWidth   bool
	beforeTyping *model.Result

	origin  *origin
	history history
	walk    *Walk
	pins    []*model.Result
	drafts  drafting
}

// Search is a job and the design that was in hand after it.
type Search struct {
	Job     model.Job
	Machine *jobs.Machine // whose questions it answers; nil for the job of a drive
	LedTo   model.Design
}

// New makes a document that has no design yet. With bookmarks, the store is told which file is open.
func New(cat *catalog.Catalog, kept *store.Store, from store.File, bookmarks bool) *Document {
	return &Document{Catalog: cat, Store: kept, origin: newOrigin(cat, from), drafts: drafting{bookmarks: bookmarks}}
}

// Result is the design's rating.
func (d *Document) Result() *model.Result { return d.result }

// Design is the design in hand.
func (d *Document) Design() model.Design {
	if d.result == nil {
		return model.Design{}
	}
	return d.result.Design
}

// Rate gives nil for a design that cannot be rated.
func (d *Document) Rate(design model.Design) *model.Result {
	result, _ := model.Evaluate(d.Catalog, design)
	return result
}

// Show rates a design and makes it the one in hand, without a step in the history.
func (d *Document) Show(design model.Design) error {
	result, err := model.Evaluate(d.Catalog, design)
	if err == nil {
		d.show(result)
	}
	return err
}

func (d *Document) show(result *model.Result) {
	d.result, d.isStale, d.fixes = result, false, wording.FixesOf(result)
}

// Edit changes the design. While a value is being typed, each key starts afresh from the design
// as it was, and the whole value is one step to undo.
func (d *Document) Edit(change func(*model.Design) error) error {
	before := d.result
	if d.beforeTyping != nil {
		before = d.beforeTyping
	}
	design := before.Design
	if err := change(&design); err != nil {
		return err
	}
	if d.holdsWidth && !design.Width.Known && before.LoadChecked() {
		if free := d.Rate(design); free != nil && free.Width.MM != before.Width.MM {
			design.Width = model.Known(before.Width.MM)
		}
	}
	if err := d.Show(design); err != nil {
		return err
	}
	if d.beforeTyping == nil {
		d.remember(before.Design)
	}
	return nil
}

// HoldingWidth runs an edit in which a width that follows the load stays as it is.
func (d *Document) HoldingWidth(edit func() error) error {
	d.holdsWidth = true
	defer func() { d.holdsWidth = false }()
	return edit()
}

// Replace is Edit with a whole design.
func (d *Document) Replace(design model.Design) error {
	return d.Edit(func(target *model.Design) error {
		*target = design
		return nil
	})
}

// Adopt ends the walk, if there is one, on a design. What was there before can be undone to.
func (d *Document) Adopt(design model.Design) error {
	before, hadWork := d.Design(), d.HasWork()
	if err := d.Show(design); err != nil {
		return err
	}
	if hadWork && !before.Equal(d.Design()) {
		d.keepForUndo(before)
	}
	d.walk = nil
	return nil
}

func (d *Document) remember(before model.Design) {
	switch {
	case before.Equal(d.Design()):
	case d.walk != nil:
		d.walk.absorb(before, d.Design())
	default:
		d.keepForUndo(before)
	}
}

// BeginTyping starts a run of edits that count as one.
func (d *Document) BeginTyping() { d.beforeTyping = d.result }

// EndTyping keeps what was typed, or takes it back.
func (d *Document) EndTyping(keep bool) {
	before := d.beforeTyping
	d.beforeTyping, d.isStale = nil, false
	if keep {
		d.remember(before.Design)
	} else {
		d.show(before)
	}
}

// MarkStale notes whether what is typed is refused. If so the design is as before the typing, so that 1,500 is never kept as 1.5.
func (d *Document) MarkStale(isStale bool) {
	if isStale {
		d.show(d.beforeTyping)
	}
	d.isStale = isStale
}

// IsStale reports what MarkStale noted.
func (d *Document) IsStale() bool { return d.isStale }

// FixesFor gives the fixes of one of the result's findings.
func (d *Document) FixesFor(finding int) []model.Fix { return d.fixes(d.result.Findings[finding]) }

// HasFixes reports whether any finding has one.
func (d *Document) HasFixes() bool {
	return slices.ContainsFunc(d.result.Findings, func(f model.Finding) bool { return len(d.fixes(f)) > 0 })
}

// SwitchUnits goes between inch and metric, for the pinned drives too.
func (d *Document) SwitchUnits() error {
	other := map[units.System]units.System{units.Metric: units.Imperial, units.Imperial: units.Metric}[d.Design().Units]
	for i, pin := range d.pins {
		design := pin.Design
		design.Units = other
		d.pins[i] = d.Rate(design)
	}
	design := d.Design()
	design.Units = other
	return d.Replace(design)
}

// TitleOf names a design in a list.
func (d *Document) TitleOf(design model.Design) text.Text {
	if design.Name != "" {
		return wording.OfDesign(design.Name)
	}
	if r := d.Rate(design); r != nil {
		return wording.BeltAndWidth(r)
	}
	return text.Verbatim(design.Belt)
}
