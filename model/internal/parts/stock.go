// Package parts knows what can be bought: stock pulleys and belts, standard motors, and the groups
// of driven machines.
package parts

import (
	"slices"
	"sort"
	"strings"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
)

// Shelf is stock pulleys in rising order of teeth, and then of width.
type Shelf []catalog.StockPulley

// Between keeps those with from first to last teeth.
func (s Shelf) Between(first, last int) Shelf {
	s = s[sort.Search(len(s), func(i int) bool { return s[i].Teeth >= first }):]
	end := 0
	for end < len(s) && s[end].Teeth <= last {
		end++
	}
	return s[:end]
}

// Shaft is the one that a pulley must take. The zero Shaft fits every pulley.
type Shaft struct {
	Diameter float64
	IsGiven  bool
	IsFast   bool // too fast for cast iron
}

// ShaftFor is the given shaft, or else the least for the torque of a force in N on a pitch diameter in mm.
func ShaftFor(given number.Number, designForce, pitchDiameter float64) Shaft {
	if given.Known {
		return Shaft{Diameter: given.Value, IsGiven: true}
	}
	return Shaft{Diameter: formula.LeastShaft(formula.Torque(designForce, pitchDiameter))}
}

func takes(pulley *catalog.StockPulley, beltWidth float64, on Shaft) bool {
	return pulley.Fits(beltWidth) && !number.Exceeds(on.Diameter, pulley.MaxBore) && (!on.IsGiven || !number.Exceeds(pulley.PilotBore, on.Diameter)) &&
		(!on.IsFast || isFitForSpeed(pulley.Material))
}

// isFitForSpeed knows steel and aluminium, as lists name them. Any other material may be cast iron.
func isFitForSpeed(material string) bool {
	material = strings.ToLower(material)
	return slices.ContainsFunc([]string{"steel", "stahl", "acciaio", "alu", "allum"}, func(name string) bool { return strings.Contains(material, name) })
}

// Pick gives the narrowest pulley that fits the belt and can be bored to the shaft, or nil.
func (s Shelf) Pick(beltWidth float64, on Shaft) *catalog.StockPulley {
	for i := range s {
		if takes(&s[i], beltWidth, on) {
			return &s[i]
		}
	}
	return nil
}

// Sizes lists the teeth, from the least up, for which Pick finds a pulley.
func (s Shelf) Sizes(beltWidth float64, on Shaft, least int) (teeth []int) {
	for i := range s {
		if s[i].Teeth >= least && takes(&s[i], beltWidth, on) {
			teeth = append(teeth, s[i].Teeth)
		}
	}
	return slices.Compact(teeth)
}

// LargestBore is that of the pulleys that fit the belt, or zero if none does.
func (s Shelf) LargestBore(beltWidth float64) (bore float64) {
	for i := range s {
		if s[i].Fits(beltWidth) {
			bore = max(bore, s[i].MaxBore)
		}
	}
	return bore
}

// IsOutgrown reports whether a given shaft is too thick for each pulley that would fit the belt.
func (s Shelf) IsOutgrown(beltWidth float64, by Shaft) bool {
	if !by.IsGiven {
		return false
	}
	bore := s.LargestBore(beltWidth)
	return bore > 0 && number.Exceeds(by.Diameter, bore)
}

// OuterRadius is that of a stock pulley's flanges, or else of a wheel of that diameter.
func OuterRadius(stock *catalog.StockPulley, diameter float64) float64 {
	if stock != nil {
		diameter = max(diameter, stock.FlangeDiameter)
	}
	return diameter / 2
}

// IsStockLength reports whether a belt is listed as kept in stock, or is cut from a roll.
func IsStockLength(belt *catalog.Belt, teeth int) bool {
	return belt.Construction == catalog.OpenEnd || belt.Lengths.IsStock(teeth)
}

// StockLengthFrom is the first stock length with at least so many teeth.
func StockLengthFrom(belt *catalog.Belt, teeth int) (int, bool) {
	if belt.Construction == catalog.OpenEnd {
		return teeth, true
	}
	listed := belt.Lengths.Stock
	at, _ := slices.BinarySearchFunc(listed, teeth, func(l catalog.StockLength, z int) int { return l.Teeth - z })
	for _, length := range listed[at:] {
		if !length.ToOrder {
			return length.Teeth, true
		}
	}
	return 0, false
}
