package model

import (
	"slices"

	"pitchline/catalog"
)

func (s *beltSearch) countsStock() bool {
	return s.job.Sort == Recommended || s.job.Supply == StockOnly
}

func (s *beltSearch) hasDriven() bool { return !s.drive.ignores(KeyZ2) }

// stockFrom is the first stock length with at least so many teeth.
func (s *beltSearch) stockFrom(teeth int) (int, bool) {
	if s.belt.Construction == catalog.OpenEnd {
		return teeth, true
	}
	listed := s.belt.Lengths.Stock
	at, _ := slices.BinarySearchFunc(listed, teeth, func(l catalog.StockLength, z int) int { return l.Teeth - z })
	for _, length := range listed[at:] {
		if !length.ToOrder {
			return length.Teeth, true
		}
	}
	return 0, false
}

func (s *beltSearch) hasStockBetween(shortest, longest int) bool {
	teeth, stocked := s.stockFrom(shortest)
	return stocked && teeth <= longest
}

// setDriven finds the group's stock pulleys. The smallest driven pulley has the least torque.
func (p *pairBounds) setDriven(diameter float64) {
	s, force := p.search, 0.0
	if p.drivens = s.shelf.between(p.z2, p.lastZ2); len(p.drivens) == 0 {
		return
	}
	if s.drive.hasRatio() {
		force = p.design
	}
	p.drivenShaft = shaftFor(s.shafts[drivenWheel], force, diameter)
}

// addParts bounds the parts that are made to order, and adds the warnings that stock pulleys are sure to bring.
func (p *pairBounds) addParts(best *merits, width float64, o *outlook) {
	s := p.search
	driver, driven := p.drivers.pick(width, p.driverShaft), p.drivens.pick(width, p.drivenShaft)
	for _, isSpecial := range [...]bool{driver == nil, driven == nil && s.hasDriven(), s.beltIsSpecial || o.isOffStock} {
		if isSpecial {
			best.specials++
		}
	}
	best.isNarrow = isNarrowFor(driver, width)
	best.warns = best.warns || p.driverShaft.outgrows(p.drivers, width)
	if p.z2 < p.lastZ2 || s.drive.movesMass() {
		return
	}
	best.warns = best.warns || p.drivenShaft.outgrows(p.drivens, width) || (driver != nil || driven != nil) && o.farthest < p.flangesMeet(driver, driven)
}

// flangesMeet is the centre distance at which they do.
func (p *pairBounds) flangesMeet(driver, driven *catalog.StockPulley) float64 {
	belt := p.search.belt
	return outerRadius(driver, belt.OutsideDiameter(p.z1)) + outerRadius(driven, belt.OutsideDiameter(p.z2))
}
