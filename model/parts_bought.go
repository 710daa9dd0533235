package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// listedPulley is a wheel's stock pulley, or else one that its maker lists and makes to order, or nil.
func (r *Result) listedPulley(i int) *catalog.StockPulley {
	wheel := &r.Wheels[i]
	if wheel.Stock != nil || wheel.Teeth == 0 {
		return wheel.Stock
	}
	if sizes := parts.Shelf(r.catalog.PulleysToOrder(r.Belt)).Between(wheel.Teeth, wheel.Teeth); len(sizes) > 0 {
		return sizes.Pick(r.Width.MM, r.shaftOf(i))
	}
	return nil
}

// bushOf gives a wheel's taper bush and its bore. The bush is nil if the wheel has none.
func (r *Result) bushOf(i int) (*catalog.Bush, catalog.Bore) {
	pulley := r.listedPulley(i)
	if pulley == nil || pulley.Bush == nil {
		return nil, catalog.Bore{}
	}
	bore, _ := parts.BushBore(pulley, r.shaftOf(i))
	return pulley.Bush, bore
}

// peakTorque is the greatest design torque in a wheel's hub. A start or a peak can come on any loaded pulley in full.
func (r *Result) peakTorque(i int) float64 {
	force, peak := r.shaftForce(i), r.load.Cases.Peak()
	switch {
	case i == driverWheel:
		force = peak.Value * r.Design.belts()
	case r.load.Shares[i].Passed > 0 && !r.Design.Kind.MovesMass():
		force = max(force, r.load.Cases.PeakBesideRunning())
	}
	return formula.Torque(force, r.Wheels[i].PitchDiameter)
}

// bushPart is for the pulley of a wheel.
func (r *Result) bushPart(i int, pulley Part) Part {
	bush, bore := r.bushOf(i)
	part := Part{
		title: text.New("Bush, {wheel}", r.Wheels[i].Object()), Role: "bush", Maker: bush.Maker, IsStock: true,
		Bore: pulley.Bore, IsBoreAssumed: pulley.IsBoreAssumed, MaxBore: pulley.MaxBore,
		Designation: text.New("taper bush {size}", text.Verbatim(bush.Size)),
		Description: text.New("{length} long", show.MM(bush.Length)),
	}
	if bush.Torque > 0 {
		part.Description = text.New("{bush}, listed for {torque}", text.Terms{"bush": part.Description, "torque": units.Torque.Of(bush.Torque)})
	}
	if !r.Wheels[i].Shaft.Known {
		return part
	}
	part.Designation = text.New("{bush}, bore {bore}", text.Terms{"bush": part.Designation, "bore": text.Verbatim(bore.String())})
	if bore.IsShallow {
		part.Description = text.New("{bush}; its keyway is shallow, and needs a low key", part.Description)
	}
	if bore.Sixteenths > 0 && bush.HasInchRange {
		part.Description = text.New("{bush}; only a range of inch bores is listed, so confirm this one", part.Description)
	}
	return part
}

// clampPart names a listed plate if it is long enough for the teeth that a clamp must hold, and short enough for the stroke.
func (r *Result) clampPart(title text.Text, quantity int) Part {
	part, least := Part{title: title, Role: "clamp", Quantity: quantity}, r.arrangement.ClampTeeth
	part.Designation = text.New("{profile} clamp plate, at least {teeth} teeth, for {width} belts", text.Terms{
		"profile": text.Verbatim(r.Belt.PulleyProfile()), "teeth": text.Count(least), "width": widthShown(r.Belt, r.Width.MM),
	})
	part.Description = part.Designation
	plate := r.Belt.ClampPlate(r.Width.MM)
	if plate == nil || r.Design.travelNeeded().Exceeds(r.arrangement.TravelWithClampsOf(plate.Length)) {
		return part
	}
	if teeth := number.FloorCount(plate.Length / r.Belt.Pitch); teeth >= least {
		part.Maker, part.Designation, part.IsStock = plate.Maker, text.Verbatim(plate.Designation), !plate.ToOrder
		part.Description = text.New("clamp plate, {length} × {width}; it holds {teeth} teeth, and {least} are needed", text.Terms{
			"length": show.MM(plate.Length), "width": show.MM(plate.Width), "teeth": text.Count(teeth), "least": text.Count(least),
		})
	}
	return part
}
