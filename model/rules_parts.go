package model

import (
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

func checkBore(r *Result, f *findings) {
	for i := range r.Wheels {
		wheel := &r.Wheels[i]
		checkBush(r, i, f)
		if !wheel.Shaft.Known {
			continue
		}
		if limit.ShaftTooThick(wheel.Shaft, wheel.PitchDiameter) {
			has, most := units.Apart(show.MM(wheel.Shaft.Value).Finer(1), show.MM(formula.LargestShaft(wheel.PitchDiameter)))
			f.add(Fail, wheel.Field, text.New("{wheel} has a {shaft} shaft in a {diameter} pulley, which can take at most {limit} (our guide).", text.Terms{
				"wheel": r.Wheels[i].Title(), "shaft": has, "diameter": show.MM(wheel.PitchDiameter), "limit": most,
			}), i)
		} else if sizes := r.shelfOf(wheel.Teeth); sizes.IsOutgrown(r.Width.MM, r.shaftOf(i)) {
			has, most := units.Apart(show.MM(wheel.Shaft.Value).Finer(1), show.MM(sizes.LargestBore(r.Width.MM, r.shaftOf(i))))
			f.add(Warn, wheel.Field, text.New("{wheel} has a {shaft} shaft; no stock pulley of this size can be bored over {limit}.", text.Terms{
				"wheel": r.Wheels[i].Title(), "shaft": has, "limit": most,
			}), i)
		} else {
			checkThinShaft(r, i, f)
		}
		checkUnlistedBore(r, i, f)
	}
}

func checkBush(r *Result, i int, f *findings) {
	bush, bore := r.bushOf(i)
	if bush == nil {
		return
	}
	wheel, size := &r.Wheels[i], text.Verbatim(bush.Size)
	if torque := r.peakTorque(i); parts.OverloadsBush(r.listedPulley(i), torque) {
		has, most := units.Apart(units.Torque.Of(torque), units.Torque.Of(bush.Torque))
		f.add(Warn, wheel.Field, text.New("{wheel} passes up to {torque}; its taper bush {size} is listed for {limit}.", text.Terms{
			"wheel": wheel.Title(), "torque": has, "size": size, "limit": most,
		}), i)
	}
	if wheel.Shaft.Known && bore.Sixteenths > 0 && bush.HasBritishKeyways {
		f.add(Note, wheel.Field, text.New("{wheel} has an inch shaft, and its taper bush {size} a British keyway. Check the key.", text.Terms{
			"wheel": wheel.Title(), "size": size,
		}), i)
	}
}

// checkUnlistedBore says why a taper pulley whose bores go past the shaft was not taken.
func checkUnlistedBore(r *Result, i int, f *findings) {
	wheel, on := &r.Wheels[i], r.shaftOf(i)
	if wheel.Stock != nil || on.Hub == PlainHub {
		return
	}
	on.IsGiven, on.Hub = false, TaperHub
	if pulley := r.shelfOf(wheel.Teeth).Pick(r.Width.MM, on); pulley != nil {
		f.add(Note, wheel.Field, text.New("{wheel} has a {shaft} shaft; taper bush {size} is not stocked with that bore.", text.Terms{
			"wheel": wheel.Title(), "shaft": show.MM(wheel.Shaft.Value).Finer(1), "size": text.Verbatim(pulley.Bush.Size),
		}), i)
	}
}

// checkThinShaft gives notes only, as shafts are not rated.
func checkThinShaft(r *Result, i int, f *findings) {
	wheel := &r.Wheels[i]
	if least := parts.ShaftFor(Number{}, r.shaftForce(i), wheel.PitchDiameter).Diameter; number.Exceeds(least, wheel.Shaft.Value) {
		has, needs := units.Apart(show.MM(wheel.Shaft.Value).Finer(1), show.MM(least))
		f.add(Note, wheel.Field, text.New("{wheel} has a {shaft} shaft, where its torque asks for about {least} (our guide). Check the shaft.", text.Terms{
			"wheel": r.Wheels[i].Title(), "shaft": has, "least": needs,
		}), i)
	}
	if wheel.Stock != nil || r.Design.Hub == TaperHub {
		return
	}
	if stock := r.shelfOf(wheel.Teeth).Pick(r.Width.MM, parts.Shaft{Hub: PlainHub}); stock != nil && number.Exceeds(stock.PilotBore, wheel.Shaft.Value) {
		f.add(Note, wheel.Field, text.New("{wheel} has a {shaft} shaft; the stock pulley comes bored to {pilot_bore}.", text.Terms{
			"wheel": r.Wheels[i].Title(), "shaft": show.MM(wheel.Shaft.Value).Finer(1), "pilot_bore": show.MM(stock.PilotBore),
		}), i)
	}
}

func boreMargin(r *Result) (margin text.Text) {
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

func checkSpecialParts(r *Result, f *findings) {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Stock != nil && wheel.Stock.FlangeDiameter == 0 && r.arrangement.NeedsFlanges(i) {
			f.add(Note, wheel.Field, text.New("{wheel} is stocked without flanges, and this drive needs them added.", r.Wheels[i].Title()), i)
		}
		if wheel := &r.Wheels[i]; wheel.Stock != nil && wheel.Stock.IsPrototype {
			f.add(Note, wheel.Field, text.New("{wheel} is stocked only in a material that wears; its maker suggests it for prototypes.", wheel.Title()), i)
		}
	}
	if r.SpecialParts() == 0 {
		return
	}
	// Most drives have this note and few are read, so the list is made only when it is shown.
	f.add(Note, r.firstSpecialField(), text.New("Made to order: {parts}.", text.Func(func(p text.Printer) string { return p.Say(r.specialPartsList()) })))
}

func (r *Result) firstSpecialField() Key {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 && wheel.Stock == nil {
			return wheel.Field
		}
	}
	return r.Design.lengthField()
}

func (r *Result) specialPartsList() text.Text {
	list := make([]text.Text, 0, len(r.Wheels)+1)
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 && wheel.Stock == nil {
			list = append(list, text.New("{wheel} ({teeth} teeth)", text.Terms{"wheel": r.Wheels[i].Object(), "teeth": text.Count(wheel.Teeth)}))
		}
	}
	switch {
	case r.isStockBelt():
	case r.BeltTeeth > 0 && !parts.IsStockLength(r.Belt, r.BeltTeeth):
		list = append(list, text.New("the belt ({length})", show.MM(r.BeltLength.Value)))
	default:
		list = append(list, text.Phrase("the belt"))
	}
	return text.Join(", ", list...)
}

// checkFlanges leaves wheels that overlap to the geometry rule.
func checkFlanges(r *Result, f *findings) {
	for b := range r.Wheels {
		for a := range b {
			one, other := &r.Wheels[a], &r.Wheels[b]
			if one.Stock == nil && other.Stock == nil || !r.PathLength.Known {
				continue
			}
			apart, needed := one.Center.Minus(other.Center).Norm(), parts.OuterRadius(one.Stock, one.Diameter)+parts.OuterRadius(other.Stock, other.Diameter)
			if !number.Exceeds(apart, needed) {
				has, needs := units.Apart(show.MM(apart), show.MM(needed))
				f.add(Warn, fieldThatMoves(other), text.New(
					"The flanges touch: {wheel} and {other_wheel} are {distance} apart, and with stock pulleys need more than {needed}.", text.Terms{
						"wheel": r.Wheels[a].Object(), "other_wheel": r.Wheels[b].Object(), "distance": has, "needed": needs,
					}), a, b)
				return
			}
		}
	}
}
