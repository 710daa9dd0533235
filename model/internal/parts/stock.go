// Package parts knows what can be bought: stock pulleys and belts, standard motors, and the groups
// of driven machines.
package parts

import (
	"slices"
	"sort"
	"strings"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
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

// Hub is how pulleys sit on their shafts.
type Hub int

// With AnyHub the lists say which comes first.
const (
	AnyHub Hub = iota
	PlainHub
	TaperHub
)

func (h Hub) allows(pulley *catalog.StockPulley) bool {
	return h == AnyHub || (h == TaperHub) == (pulley.Bush != nil)
}

// Shaft is the one that a pulley must take. The zero Shaft fits every pulley.
type Shaft struct {
	Diameter float64
	IsGiven  bool
	RimSpeed float64 // m/s
	Hub      Hub
}

// ShaftFor is the given shaft, or else the least for the torque of a force in N on a pitch diameter in mm.
func ShaftFor(given number.Number, designForce, pitchDiameter float64) Shaft {
	if given.Known {
		return Shaft{Diameter: given.Value, IsGiven: true}
	}
	return Shaft{Diameter: formula.LeastShaft(formula.Torque(designForce, pitchDiameter))}
}

func takes(pulley *catalog.StockPulley, beltWidth float64, on Shaft) bool {
	return pulley.Fits(beltWidth) && on.Hub.allows(pulley) && takesShaft(pulley, on) && !IsTooFast(pulley, on.RimSpeed) &&
		(!limit.NeedsBalancing(on.RimSpeed) || isFitForSpeed(pulley.Material))
}

func takesShaft(pulley *catalog.StockPulley, on Shaft) bool {
	if pulley.Bush != nil {
		_, isListed := BushBore(pulley, on)
		return isListed
	}
	return !number.Exceeds(on.Diameter, pulley.MaxBore) && (!on.IsGiven || !number.Exceeds(pulley.PilotBore, on.Diameter))
}

// BushBore is that of a given shaft. For an assumed one it is the next larger, and metric if there is one.
func BushBore(pulley *catalog.StockPulley, on Shaft) (_ catalog.Bore, isListed bool) {
	for _, bore := range pulley.Bush.Bores {
		suits := on.IsGiven && bore.Fits(on.Diameter) || !on.IsGiven && !number.Exceeds(on.Diameter, bore.MM)
		if suits && (bore.MM < pulley.MaxBore || bore.Fits(pulley.MaxBore)) && (bore.MM > pulley.PilotBore || bore.Fits(pulley.PilotBore)) {
			return bore, true
		}
	}
	return catalog.Bore{}, false
}

// IsTooFast reports whether a speed in m/s is over the limit of the pulley's maker.
func IsTooFast(pulley *catalog.StockPulley, speed float64) bool {
	return pulley.MaxSpeed > 0 && number.Exceeds(speed, pulley.MaxSpeed)
}

// OverloadsBush reports whether a torque in Nm is over that of the pulley's bush. The pulley may be nil.
func OverloadsBush(pulley *catalog.StockPulley, torque float64) bool {
	return pulley != nil && pulley.Bush != nil && pulley.Bush.Torque > 0 && number.Exceeds(torque, pulley.Bush.Torque)
}

// isFitForSpeed knows steel and aluminium, as lists name them. Any other material may be cast iron.
func isFitForSpeed(material string) bool {
	material = strings.ToLower(material)
	return slices.ContainsFunc([]string{"steel", "stahl", "acciaio", "alu", "allum"}, func(name string) bool { return strings.Contains(material, name) })
}

// standing is lower for a pulley that comes first, whatever its width.
func standing(pulley *catalog.StockPulley) int {
	switch {
	case pulley.IsPrototype:
		return 2
	case pulley.IsSecondChoice:
		return 1
	}
	return 0
}

// Pick gives the narrowest pulley of the best standing that takes the belt and the shaft, or nil.
func (s Shelf) Pick(beltWidth float64, on Shaft) (best *catalog.StockPulley) {
	for i := range s {
		if (best == nil || standing(&s[i]) < standing(best)) && takes(&s[i], beltWidth, on) {
			if best = &s[i]; standing(best) == 0 {
				break
			}
		}
	}
	return best
}

// Narrowest is Pick without regard to standing.
func (s Shelf) Narrowest(beltWidth float64, on Shaft) *catalog.StockPulley {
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

// LargestBore is that of the pulleys that fit the belt and the hub, or zero if none does. A bush
// that goes past the shaft but skips its bore is no help, and does not count.
func (s Shelf) LargestBore(beltWidth float64, on Shaft) (bore float64) {
	for i := range s {
		if p := &s[i]; p.Fits(beltWidth) && on.Hub.allows(p) && (p.Bush == nil || on.Diameter > p.MaxBore) {
			bore = max(bore, p.MaxBore)
		}
	}
	return bore
}

// IsOutgrown reports whether a given shaft is too thick for the pulleys that would fit the belt.
func (s Shelf) IsOutgrown(beltWidth float64, by Shaft) bool {
	if !by.IsGiven {
		return false
	}
	bore := s.LargestBore(beltWidth, by)
	return bore > 0 && number.Exceeds(by.Diameter, bore) && s.Narrowest(beltWidth, by) == nil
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
