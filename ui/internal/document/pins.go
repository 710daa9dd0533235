package document

import (
	"slices"

	"pitchline/model"
)

// MostPins is how many drives can be compared.
const MostPins = 4

// Pins are the drives that are kept for comparing.
func (d *Document) Pins() []*model.Result { return slices.Clone(d.pins) }

// PinOf is a drive's place among the pins, or −1.
func (d *Document) PinOf(r *model.Result) int {
	return slices.IndexFunc(d.pins, func(pin *model.Result) bool { return pin.ByCenters().Equal(r.ByCenters()) })
}

// Pin adds a drive, and reports whether there was room.
func (d *Document) Pin(r *model.Result) bool {
	if len(d.pins) == MostPins {
		return false
	}
	d.pins = append(d.pins, r)
	return true
}

// Unpin removes the drive at a place.
func (d *Document) Unpin(at int) { d.pins = slices.Delete(d.pins, at, at+1) }
