package document

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model"
)

// CanAddBelts is false in a kiosk, and for a remote visitor who has no store.
func (d *Document) CanAddBelts() bool { return d.Store.KeepsSheets() }

// SaveBelt is the store's SaveSheet. The belt is then in the catalog, and the drives that use it are rated anew.
func (d *Document) SaveBelt(belt *catalog.Belt, last string, replace bool) (name string, err error) {
	if name, err = d.Store.SaveSheet(belt, last, replace); err != nil {
		return name, err
	}
	d.Catalog = d.Catalog.Replacing(belt)
	for i, pin := range d.pins {
		d.pins[i] = d.Rate(pin.Design)
	}
	d.pins = slices.DeleteFunc(d.pins, func(pin *model.Result) bool { return pin == nil })
	if d.Rate(d.Design()) == nil { // the belt no longer has the drive's cord, say
		return name, d.Replace(d.ExampleOn(belt))
	}
	return name, d.Show(d.Design())
}

// ExampleOn is a drive of the kind that a belt is made for.
func (d *Document) ExampleOn(belt *catalog.Belt) model.Design {
	kinds := model.Kinds()
	kind := kinds[slices.IndexFunc(kinds, func(k model.Kind) bool { return k.Construction() == belt.Construction })]
	return model.Suggest(d.Catalog, model.Design{Kind: kind, Units: d.Design().Units}.On(belt))
}
