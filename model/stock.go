package model

import (
	"slices"
	"sort"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
)

// shelf is stock pulleys in rising order of teeth, and then of width.
type shelf []catalog.StockPulley

// between keeps those with from first to last teeth.
func (s shelf) between(first, last int) shelf {
	s = s[sort.Search(len(s), func(i int) bool { return s[i].Teeth >= first }):]
	end := 0
	for end < len(s) && s[end].Teeth <= last {
		end++
	}
	return s[:end]
}

// shaft is the one that a pulley must take, in mm. One that is not given is the least for its torque.
type shaft struct {
	diameter float64
	isGiven  bool
}

func shaftFor(given Number, designForce, pitchDiameter float64) shaft {
	if given.Known {
		return shaft{given.Value, true}
	}
	return shaft{formula.LeastShaft(formula.Torque(designForce, pitchDiameter)), false}
}

// pick gives the narrowest pulley that fits the belt and can be bored to the shaft, or nil.
func (s shelf) pick(beltWidth float64, on shaft) *catalog.StockPulley {
	for i := range s {
		if pulley := &s[i]; pulley.Fits(beltWidth) && !exceeds(on.diameter, pulley.MaxBore) && (!on.isGiven || !exceeds(pulley.PilotBore, on.diameter)) {
			return pulley
		}
	}
	return nil
}

// largestBore is that of the pulleys that fit the belt, or zero if none does.
func (s shelf) largestBore(beltWidth float64) (bore float64) {
	for i := range s {
		if s[i].Fits(beltWidth) {
			bore = max(bore, s[i].MaxBore)
		}
	}
	return bore
}

// outgrows reports whether a given shaft is too thick for each pulley that would fit the belt.
func (on shaft) outgrows(s shelf, beltWidth float64) bool {
	bore := s.largestBore(beltWidth)
	return on.isGiven && bore > 0 && exceeds(on.diameter, bore)
}

func (d *Design) typedShaft(wheel int) Number {
	switch {
	case wheel < len(d.Wheels):
		return d.Wheels[wheel].Shaft
	case wheel == driverWheel:
		return d.Shaft1
	case wheel == drivenWheel:
		return d.Shaft2
	}
	return Number{}
}

// shaft is the one typed for a wheel, or else the motor's.
func (d *Design) shaft(wheel int) Number {
	typed := d.typedShaft(wheel)
	if wheel != driverWheel || typed.Known {
		return typed
	}
	if motor := d.Motor.Typical(); motor != nil {
		return Known(motor.Shaft)
	}
	return typed
}

func (r *Result) shelfOf(teeth int) shelf {
	return shelf(r.catalog.StockPulleys(r.Belt)).between(teeth, teeth)
}

// shaftOn is the shaft of a wheel if it had that pitch diameter.
func (r *Result) shaftOn(i int, pitchDiameter float64) shaft {
	return shaftFor(r.Wheels[i].Shaft, r.shaftForce(i), pitchDiameter)
}

// shaftForce is the design force that turns a wheel's shaft. The driver's turns all belts.
func (r *Result) shaftForce(i int) float64 {
	if i == driverWheel {
		return r.DesignForce().Value * r.Design.belts()
	}
	return r.Wheels[i].Force.Value * r.ServiceFactor
}

func (r *Result) pickStock() {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 {
			wheel.Shaft = r.Design.shaft(i)
			if sizes := r.shelfOf(wheel.Teeth); len(sizes) > 0 {
				wheel.Stock = sizes.pick(r.Width.MM, r.shaftOn(i, wheel.PitchDiameter))
			}
		}
	}
}

// StockTeeth lists, in rising order, the sizes in which a wheel could be had from stock for this
// belt's width and its shaft. It is empty for a profile with no stock list.
func (r *Result) StockTeeth(wheel int) (teeth []int) {
	all := shelf(r.catalog.StockPulleys(r.Belt))
	on := r.shaftOn(wheel, r.Wheels[wheel].PitchDiameter)
	for i := range all {
		if all[i:i+1].pick(r.Width.MM, on) != nil && all[i].Teeth >= r.MinTeeth() {
			teeth = append(teeth, all[i].Teeth)
		}
	}
	return slices.Compact(teeth)
}

// isStockBelt reports whether the belt is a listed one, or is cut from a roll.
func (r *Result) isStockBelt() bool {
	return r.listedWidth && !r.Cord.Cord.IsSpecial() && !r.needsCompound() && isStockLength(r.Belt, r.BeltTeeth)
}

func isStockLength(belt *catalog.Belt, teeth int) bool {
	return belt.Construction == catalog.OpenEnd || belt.Lengths.IsStock(teeth)
}

// SpecialPulleys counts the pulleys that are made to order.
func (r *Result) SpecialPulleys() (special int) {
	for i := range r.Wheels {
		if r.Wheels[i].Teeth > 0 && r.Wheels[i].Stock == nil {
			special++
		}
	}
	return special
}

// SpecialParts counts those and a belt that is made to order.
func (r *Result) SpecialParts() int {
	if r.isStockBelt() {
		return r.SpecialPulleys()
	}
	return r.SpecialPulleys() + 1
}
