package model

import (
	"strings"

	"pitchline/catalog"
	"pitchline/model/units"
)

// Part is a line of the parts list.
type Part struct {
	Name        string
	Description units.Text // for a reader: what it is, with its sizes

	Role        string // belt, driver, driven, idler, idler 2, wheel 3 or clamp
	Quantity    int
	Maker       string     // "" for a part that anyone can make
	Designation units.Text // what to order it by; nil if no belt can be ordered
	IsStock     bool
	// Bore is the shaft that was given, or else the least that carries the design torque (ours).
	Bore          Number
	IsBoreAssumed bool
	MaxBore       Number // of a stock pulley

	title units.Text
}

// Title is the part's Name, to be translated.
func (p Part) Title() units.Text {
	if p.title == nil {
		return verbatim(p.Name)
	}
	return p.title
}

// Parts lists the belt, then each wheel, and then the clamps of a belt that is cut.
func (r *Result) Parts() []Part {
	parts := []Part{{Description: r.Order(), Maker: r.Belt.Maker, title: word("Belt")}}
	if order := r.OrderText(); order != nil {
		parts[0].Designation, parts[0].IsStock = order, r.isStockBelt()
	}
	if r.Design.Belts > 1 {
		parts[0].Description = say("{belt}; {belts} of these, each with its own wheels", parts[0].Description, count(r.Design.Belts))
	}
	for i := range r.Wheels {
		parts = append(parts, r.wheelPart(i))
	}
	if r.isCut() {
		parts = append(parts, r.clampPart())
	}
	for i := range parts {
		part := &parts[i]
		part.Name, part.Quantity = part.title.In(units.Metric), max(part.Quantity, 1)*max(r.Design.Belts, 1)
		part.Role = strings.ToLower(part.Name)
	}
	return parts
}

func (r *Result) clampPart() Part {
	const beltEnds = 2
	plate := say("{profile} clamp plate, at least {teeth} teeth, for {width} belts",
		verbatim(r.Belt.PulleyProfile()), num(r.clampTeeth().Value), r.widthNamed(r.Width.MM))
	return Part{title: clampRole.subject, Quantity: beltEnds, Designation: plate, Description: plate}
}

func (r *Result) wheelPart(i int) Part {
	wheel := &r.Wheels[i]
	part := Part{title: wheel.Title()}
	if wheel.Teeth == 0 {
		part.Designation = say("flat idler, Ø {diameter}", typedMM(wheel.Diameter))
		part.Description = say("flat idler, Ø {diameter}, {side}", typedMM(wheel.Diameter), wheel.Side.Title())
	} else {
		on, profile := r.shaftOn(i, wheel.PitchDiameter), verbatim(r.Belt.PulleyProfile())
		part.Bore, part.IsBoreAssumed = published(on.diameter), !on.isGiven && on.diameter > 0
		part.Designation = say("{profile} pulley, {teeth} teeth, for {width} belts", profile, count(wheel.Teeth), r.widthNamed(r.Width.MM))
		part.Description = say("{profile}, {teeth} teeth, pitch Ø {pitch_diameter}, outside Ø {outside_diameter}",
			profile, count(wheel.Teeth), mm(wheel.PitchDiameter).Finer(1), mm(wheel.Diameter).Finer(1))
	}
	if stock := wheel.Stock; stock != nil {
		part.Maker, part.Designation, part.IsStock, part.MaxBore = stock.Maker, verbatim(stock.Designation), true, Known(stock.MaxBore)
		part.Description = r.withFlanges(i, stock, part.Description)
		if part.IsBoreAssumed {
			part.Bore.Value = max(part.Bore.Value, stock.PilotBore)
		}
		if r.isWidenedForBore(wheel) {
			part.Description = say("{pulley}; made for {width} belts, as no narrower one takes the shaft", part.Description, r.widthNamed(stock.BeltWidth))
		}
	} else if wheel.Teeth > 0 && r.needsFlanges(i) {
		part.Description = say("{pulley}, with flanges", part.Description)
	}
	if r.drive().hasTypedWheels() {
		part.Description = say("{wheel}, at x {x}, y {y}", part.Description, mm(wheel.Center.X).Finer(1), mm(wheel.Center.Y).Finer(1))
	}
	return part
}

func (r *Result) withFlanges(wheel int, stock *catalog.StockPulley, description units.Text) units.Text {
	switch {
	case stock.FlangeDiameter > 0:
		return say("{pulley}, flanges Ø {diameter}", description, mm(stock.FlangeDiameter))
	case r.needsFlanges(wheel):
		return say("{pulley}; it comes without flanges, and this drive needs them added", description)
	}
	return say("{pulley}, no flanges", description)
}

func (r *Result) needsFlanges(wheel int) bool {
	if r.otherPulley() == nil {
		return wheel == driverWheel
	}
	return r.flangesSeveral() || r.smallestPulley() == &r.Wheels[wheel]
}

func (r *Result) isWidenedForBore(wheel *WheelResult) bool {
	return r.shelfOf(wheel.Teeth).pick(r.Width.MM, shaft{}).BeltWidth < wheel.Stock.BeltWidth
}
