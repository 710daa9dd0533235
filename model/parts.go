package model

import (
	"strings"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Part is a line of the parts list.
type Part struct {
	Name        string
	Description text.Text // for a reader: what it is, with its sizes

	Role        string // belt, driver, driven, idler, idler 2, wheel 3 or clamp
	Quantity    int
	Maker       string    // "" for a part that anyone can make
	Designation text.Text // what to order it by; nil if no belt can be ordered
	IsStock     bool
	// Bore is the shaft that was given, or else the least that carries the design torque (ours).
	Bore          Number
	IsBoreAssumed bool
	MaxBore       Number // of a stock pulley

	title text.Text
}

// Title is the part's Name, to be translated.
func (p Part) Title() text.Text {
	if p.title == nil {
		return text.Verbatim(p.Name)
	}
	return p.title
}

// Parts lists the belt, then each wheel, and then the clamps of a belt that is cut.
func (r *Result) Parts() []Part {
	list := []Part{{Description: r.Order(), Maker: r.Belt.Maker, title: text.Phrase("Belt")}}
	if order := r.OrderText(); order != nil {
		list[0].Designation, list[0].IsStock = order, r.isStockBelt()
	}
	if r.Design.Belts > 1 {
		list[0].Description = text.New("{belt}; {belts} of these, each with its own wheels", text.Terms{
			"belt": list[0].Description, "belts": text.Count(r.Design.Belts),
		})
	}
	for i := range r.Wheels {
		list = append(list, r.wheelPart(i))
	}
	if r.arrangement.IsCut() {
		list = append(list, r.clampPart())
	}
	for i := range list {
		part := &list[i]
		part.Name, part.Quantity = part.title.In(units.Metric), max(part.Quantity, 1)*max(r.Design.Belts, 1)
		part.Role = strings.ToLower(part.Name)
	}
	return list
}

func (r *Result) clampPart() Part {
	const beltEnds = 2
	plate := text.New("{profile} clamp plate, at least {teeth} teeth, for {width} belts", text.Terms{
		"profile": text.Verbatim(r.Belt.PulleyProfile()), "teeth": text.Count(r.arrangement.ClampTeeth), "width": widthShown(r.Belt, r.Width.MM),
	})
	return Part{title: arrange.Name{Role: arrange.Clamp}.Subject(), Quantity: beltEnds, Designation: plate, Description: plate}
}

func (r *Result) wheelPart(i int) Part {
	wheel := &r.Wheels[i]
	part := Part{title: wheel.Title()}
	if wheel.Teeth == 0 {
		part.Designation = text.New("flat idler, Ø {diameter}", show.ExactMM(wheel.Diameter))
		part.Description = text.New("flat idler, Ø {diameter}, {side}", text.Terms{"diameter": show.ExactMM(wheel.Diameter), "side": wheel.Side.Title()})
	} else {
		on, profile := r.shaftOf(i), text.Verbatim(r.Belt.PulleyProfile())
		part.Bore, part.IsBoreAssumed = number.NonZero(on.Diameter), !on.IsGiven && on.Diameter > 0
		part.Designation = text.New("{profile} pulley, {teeth} teeth, for {width} belts", text.Terms{
			"profile": profile, "teeth": text.Count(wheel.Teeth), "width": widthShown(r.Belt, r.Width.MM),
		})
		part.Description = text.New("{profile}, {teeth} teeth, pitch Ø {pitch_diameter}, outside Ø {outside_diameter}", text.Terms{
			"profile": profile, "teeth": text.Count(wheel.Teeth), "pitch_diameter": show.MM(wheel.PitchDiameter).Finer(1),
			"outside_diameter": show.MM(wheel.Diameter).Finer(1),
		})
	}
	if stock := wheel.Stock; stock != nil {
		part.Maker, part.Designation, part.IsStock, part.MaxBore = stock.Maker, text.Verbatim(stock.Designation), true, Known(stock.MaxBore)
		part.Description = r.withFlanges(i, stock, part.Description)
		if part.IsBoreAssumed {
			part.Bore.Value = max(part.Bore.Value, stock.PilotBore)
		}
		if r.shelfOf(wheel.Teeth).Pick(r.Width.MM, parts.Shaft{}).BeltWidth < stock.BeltWidth {
			part.Description = text.New("{pulley}; made for {width} belts, as no narrower one takes the shaft", text.Terms{
				"pulley": part.Description, "width": widthShown(r.Belt, stock.BeltWidth),
			})
		}
	} else if wheel.Teeth > 0 && r.arrangement.NeedsFlanges(i) {
		part.Description = text.New("{pulley}, with flanges", part.Description)
	}
	if r.Design.kind().hasTypedWheels {
		part.Description = text.New("{wheel}, at x {x}, y {y}", text.Terms{
			"wheel": part.Description, "x": show.MM(wheel.Center.X).Finer(1), "y": show.MM(wheel.Center.Y).Finer(1),
		})
	}
	return part
}

func (r *Result) withFlanges(wheel int, stock *catalog.StockPulley, description text.Text) text.Text {
	switch {
	case stock.FlangeDiameter > 0:
		return text.New("{pulley}, flanges Ø {diameter}", text.Terms{"pulley": description, "diameter": show.MM(stock.FlangeDiameter)})
	case r.arrangement.NeedsFlanges(wheel):
		return text.New("{pulley}; it comes without flanges, and this drive needs them added", description)
	}
	return text.New("{pulley}, no flanges", description)
}

// isStockBelt reports whether the belt is a listed one, or is cut from a roll.
func (r *Result) isStockBelt() bool {
	return r.isListedWidth && !r.Cord.Cord.IsSpecial() && !suitsCompound(r.Belt, r.Design.Temperature) && parts.IsStockLength(r.Belt, r.BeltTeeth)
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

func (r *Result) shelfOf(teeth int) parts.Shelf {
	return parts.Shelf(r.catalog.StockPulleys(r.Belt)).Between(teeth, teeth)
}

// shaftOf is the shaft that a pulley must take.
func (r *Result) shaftOf(i int) parts.Shaft {
	return parts.ShaftFor(r.Wheels[i].Shaft, r.shaftForce(i), r.Wheels[i].PitchDiameter)
}

// shaftForce is the design force that turns a wheel's shaft. The driver's turns all belts.
func (r *Result) shaftForce(i int) float64 {
	if i == driverWheel {
		return r.DesignForce().Value * r.Design.belts()
	}
	return r.Wheels[i].Force.Value * r.ServiceFactor
}

// StockTeeth lists, in rising order, the sizes in which a wheel could be had from stock for this
// belt's width and its shaft. It is empty for a profile with no stock list.
func (r *Result) StockTeeth(wheel int) (teeth []int) {
	return parts.Shelf(r.catalog.StockPulleys(r.Belt)).Sizes(r.Width.MM, r.shaftOf(wheel), r.MinTeeth())
}
