package catalog

import (
	"sync"

	"pitchline/assets"
)

// ClampPlate is a toothed plate that holds a belt's end. Lengths are in mm.
type ClampPlate struct {
	Maker, Designation, Profile string
	BeltWidth                   float64 // the widest that fits
	Width, Length, Height       float64
	ToOrder                     bool
}

// ClampPlate gives the narrowest listed plate that the belt's teeth and a width fit, or nil.
func (b *Belt) ClampPlate(width float64) (narrowest *ClampPlate) {
	key := profileKey(b.PulleyProfile())
	for _, plate := range builtinPlates() {
		if profileKey(plate.Profile) == key && width <= plate.BeltWidth+widthSnap && (narrowest == nil || plate.BeltWidth < narrowest.BeltWidth) {
			narrowest = plate
		}
	}
	return narrowest
}

var builtinPlates = sync.OnceValue(func() (plates []*ClampPlate) {
	for _, cells := range assets.Rows(assets.Clamps) {
		row := tableRow(cells)
		plates = append(plates, &ClampPlate{
			Maker: row[0], Designation: row[1], Profile: row[2], BeltWidth: row.number(3),
			Width: row.number(4), Length: row.number(5), Height: row.number(6), ToOrder: row.cell(10) == toOrder,
		})
	}
	return plates
})
