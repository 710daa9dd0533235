package document

import (
	"cmp"

	"pitchline/model"
)

// Walk keeps apart what the user has given, which stays when the belt changes, from what is only
// suggested and follows the belt. While there is one, edits go to it and not to the history.
type Walk struct {
	Given model.Design
	Begun bool // a maker has been chosen
}

// BeginWalk shows the first design of a walk.
func (d *Document) BeginWalk(given, first model.Design) (*Walk, error) {
	if err := d.Show(first); err != nil {
		return nil, err
	}
	if d.origin.file.Name == "" && given.Equal(model.Design{Units: given.Units}) {
		d.origin.pristine = d.Design()
	}
	d.walk = &Walk{Given: given}
	return d.walk, nil
}

// Walk is the walk in progress, or nil.
func (d *Document) Walk() *Walk { return d.walk }

// HasWork is false while the first screen shows only an example.
func (d *Document) HasWork() bool {
	if w := d.walk; w != nil {
		return w.Begun || !w.Given.Equal(model.Design{Kind: w.Given.Kind, Units: w.Given.Units})
	}
	return d.result != nil
}

// absorb takes what the user has just changed as given.
func (w *Walk) absorb(before, now model.Design) {
	w.Given = w.Given.WithChanges(before, now)
	if now.Kind.MovesMass() && (w.Given.Mass.Known || w.Given.Force.Known) { // the example's motion goes with its mass
		w.Given.Speed, w.Given.Accel, w.Given.Friction = now.Speed, now.Accel, now.Friction
	}
}

// Loaded is the result, or in a walk that has no load yet, the result under an example load.
func (d *Document) Loaded() *model.Result {
	if d.walk == nil || d.result.Force.Known {
		return d.result
	}
	return cmp.Or(d.Rate(model.Suggest(d.Catalog, d.Design())), d.result)
}
