package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/text"
	"pitchline/model/units"
)

func checkBore(r *Result) {
	for i := range r.Wheels {
		wheel := &r.Wheels[i]
		if !wheel.Shaft.Known {
			continue
		}
		if most := formula.LargestShaft(wheel.PitchDiameter); exceeds(wheel.Shaft.Value, most) {
			has, limit := units.Apart(mm(wheel.Shaft.Value), mm(most))
			r.flag(Fail, wheel.Field, say("{wheel} has a {shaft} shaft in a {diameter} pulley, which can take at most {limit} (our guide).", r.subject(i), has, mm(wheel.PitchDiameter), limit), i)
		} else if sizes := r.shelfOf(wheel.Teeth); (shaft{wheel.Shaft.Value, true}).outgrows(sizes, r.Width.MM) {
			has, limit := units.Apart(mm(wheel.Shaft.Value), mm(sizes.largestBore(r.Width.MM)))
			r.flag(Warn, wheel.Field, say("{wheel} has a {shaft} shaft; no stock pulley of this size can be bored over {limit}.", r.subject(i), has, limit), i)
		} else {
			r.checkThinShaft(i)
		}
	}
}

// checkThinShaft gives notes only, as shafts are not rated.
func (r *Result) checkThinShaft(i int) {
	wheel := &r.Wheels[i]
	if least := shaftFor(Number{}, r.shaftForce(i), wheel.PitchDiameter).diameter; exceeds(least, wheel.Shaft.Value) {
		has, needs := units.Apart(mm(wheel.Shaft.Value), mm(least))
		r.flag(Note, wheel.Field, say("{wheel} has a {shaft} shaft, where its torque asks for about {least} (our guide). Check the shaft.", r.subject(i), has, needs), i)
	}
	if wheel.Stock != nil {
		return
	}
	if stock := r.shelfOf(wheel.Teeth).pick(r.Width.MM, shaft{}); stock != nil && exceeds(stock.PilotBore, wheel.Shaft.Value) {
		r.flag(Note, wheel.Field, say("{wheel} has a {shaft} shaft; the stock pulley comes bored to {pilot_bore}.", r.subject(i), mm(wheel.Shaft.Value), mm(stock.PilotBore)), i)
	}
}

func boreMargin(r *Result) (margin units.Text) {
	tightest := 0.0
	for i := range r.Wheels {
		wheel := &r.Wheels[i]
		most := formula.LargestShaft(wheel.PitchDiameter)
		if wheel.Stock != nil {
			most = min(most, wheel.Stock.MaxBore)
		}
		if wheel.Shaft.Value/most > tightest {
			tightest, margin = wheel.Shaft.Value/most, atMost(units.Length, wheel.Shaft, Known(most))
		}
	}
	return margin
}

func checkSpecialParts(r *Result) {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Stock != nil && wheel.Stock.FlangeDiameter == 0 && r.needsFlanges(i) {
			r.flag(Note, wheel.Field, say("{wheel} is stocked without flanges, and this drive needs them added.", r.subject(i)), i)
		}
	}
	if r.SpecialParts() == 0 {
		return
	}
	// Most drives have this note and few are read, so the list is made only when it is shown.
	r.flag(Note, r.firstSpecialField(), say("Made to order: {parts}.", text.Func(func(p text.Printer) string { return p.Say(r.specialPartsList()) })))
}

func (r *Result) firstSpecialField() Key {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 && wheel.Stock == nil {
			return wheel.Field
		}
	}
	return r.lengthField()
}

func (r *Result) specialPartsList() units.Text {
	parts := make([]units.Text, 0, len(r.Wheels)+1)
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 && wheel.Stock == nil {
			parts = append(parts, say("{wheel} ({teeth} teeth)", r.object(i), count(wheel.Teeth)))
		}
	}
	switch {
	case r.isStockBelt():
	case r.BeltTeeth > 0 && !isStockLength(r.Belt, r.BeltTeeth):
		parts = append(parts, say("the belt ({length})", mm(r.BeltLength.Value)))
	default:
		parts = append(parts, word("the belt"))
	}
	return text.Join(", ", parts...)
}

// outerRadius is that of a stock pulley's flanges, or else of the metal.
func outerRadius(stock *catalog.StockPulley, diameter float64) float64 {
	if stock != nil {
		diameter = max(diameter, stock.FlangeDiameter)
	}
	return diameter / 2
}

// checkFlanges leaves wheels that overlap to the geometry rule.
func (r *Result) checkFlanges() {
	for b := range r.Wheels {
		for a := range b {
			one, other := &r.Wheels[a], &r.Wheels[b]
			if one.Stock == nil && other.Stock == nil || !r.PathLength.Known {
				continue
			}
			apart, needed := one.Center.Minus(other.Center).Norm(), outerRadius(one.Stock, one.Diameter)+outerRadius(other.Stock, other.Diameter)
			if !exceeds(apart, needed) {
				has, needs := units.Apart(mm(apart), mm(needed))
				r.flag(Warn, r.fieldThatMoves(b), say("The flanges touch: {wheel} and {other_wheel} are {distance} apart, and with stock pulleys need more than {needed}.",
					r.object(a), r.object(b), has, needs), a, b)
				return
			}
		}
	}
}
