package model

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/limit"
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

	Role        string // belt, driver, driven, idler, idler 2, wheel 3, bush or clamp
	Quantity    int
	Maker       string    // "" for a part that anyone can make
	Designation text.Text // what to order it by; nil if no belt can be ordered
	IsStock     bool
	// Bore is the shaft that was given, or else the least that carries the design torque (ours).
	Bore          Number
	IsBoreAssumed bool
	MaxBore       Number // of a listed pulley
	HasBush       bool   // it is a pulley whose bush is a later part

	title, specification text.Text
}

// Title is the part's Name, to be translated.
func (p Part) Title() text.Text {
	if p.title == nil {
		return text.Verbatim(p.Name)
	}
	return p.title
}

// Specification is the Description without the part's place in its drive, so that like parts have the same.
func (p Part) Specification() text.Text {
	if p.specification == nil {
		return p.Description
	}
	return p.specification
}

// Parts lists the belt, then each wheel, their taper bushes, and then the clamps of an axis.
func (r *Result) Parts() []Part {
	list := []Part{{Description: r.Order(), Maker: r.Belt.Maker, title: text.Phrase("Belt")}}
	if order := r.OrderText(); order != nil {
		list[0].Designation, list[0].IsStock = order, r.isStockBelt()
	}
	if r.Design.hasCleats() && list[0].Designation != nil {
		list[0].Designation, list[0].Description = r.withCleats(list[0].Designation), r.withCleats(list[0].Description)
	}
	if r.Design.Belts > 1 {
		list[0].Description = text.New("{belt}; {belts} of these, each with its own wheels", text.Terms{
			"belt": list[0].Description, "belts": text.Count(r.Design.Belts),
		})
	}
	for i := range r.Wheels {
		list = append(list, r.wheelPart(i))
	}
	for i := range r.Wheels {
		if pulley := list[1+i]; pulley.HasBush {
			list = append(list, r.bushPart(i, pulley))
		}
	}
	if clamps := r.arrangement.LoadClamps(); clamps > 0 {
		list = append(list, r.clampPart(arrange.Name{Role: arrange.Clamp}.Subject(), clamps))
	}
	if r.arrangement.HasCounterweight {
		list = append(list, r.clampPart(text.Phrase("Weight clamp"), 1))
	}
	for i := range list {
		part := &list[i]
		part.Name, part.Quantity = part.title.In(units.Metric), max(part.Quantity, 1)*max(r.Design.Belts, 1)
		part.Role = cmp.Or(part.Role, strings.ToLower(part.Name))
	}
	return list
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
	listed := r.listedPulley(i)
	if listed != nil {
		r.nameListed(i, listed, &part)
	} else if wheel.Teeth > 0 {
		if r.arrangement.NeedsFlanges(i) {
			part.Description = text.New("{pulley}, with flanges", part.Description)
		}
		if r.Design.Hub == TaperHub {
			part.Designation = text.New("{pulley}, for a taper bush", part.Designation)
		}
	}
	if limit.NeedsBalancing(r.BeltSpeed.Value) {
		if listed == nil {
			part.Designation = text.New("{wheel}, of steel", part.Designation)
		}
		part.Description = text.New("{wheel}; to be balanced dynamically", part.Description)
	}
	if r.Design.kind().hasTypedWheels {
		part.specification = part.Description
		part.Description = text.New("{wheel}, at x {x}, y {y}", text.Terms{
			"wheel": part.Description, "x": show.MM(wheel.Center.X).Finer(1), "y": show.MM(wheel.Center.Y).Finer(1),
		})
	}
	return part
}

// nameListed turns the part of a wheel into a maker's pulley.
func (r *Result) nameListed(i int, pulley *catalog.StockPulley, part *Part) {
	part.Maker, part.Designation, part.IsStock, part.MaxBore = pulley.Maker, text.Verbatim(pulley.Designation), !pulley.ToOrder, Known(pulley.MaxBore)
	part.Description = r.withFlanges(i, pulley, part.Description)
	bush, bore := r.bushOf(i)
	if part.HasBush = bush != nil; part.HasBush {
		part.Description = text.New("{pulley}, for taper bush {size}", text.Terms{"pulley": part.Description, "size": text.Verbatim(bush.Size)})
	}
	if part.IsBoreAssumed {
		part.Bore.Value = max(part.Bore.Value, pulley.PilotBore, bore.MM)
	}
	if pulley.IsPrototype {
		part.Description = text.New("{pulley}; it wears, and its maker suggests it for prototypes only", part.Description)
	}
	sizes, on := r.shelfOf(pulley.Teeth), r.shaftOf(i)
	isNarrower := func(other *catalog.StockPulley) bool {
		return other != nil && other.BeltWidth < pulley.BeltWidth && !other.IsPrototype
	}
	width := widthShown(r.Belt, pulley.BeltWidth)
	if isNarrower(sizes.Narrowest(r.Width.MM, on)) {
		part.Description = text.New("{pulley}; made for {width} belts, and a narrower one has a taper bush", text.Terms{"pulley": part.Description, "width": width})
	} else if isNarrower(sizes.Narrowest(r.Width.MM, parts.Shaft{RimSpeed: on.RimSpeed, Hub: on.Hub})) {
		part.Description = text.New("{pulley}; made for {width} belts, as no narrower one takes the shaft", text.Terms{"pulley": part.Description, "width": width})
	}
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
	isSpecial := r.Cord.Cord.IsSpecial() || limit.NeedsCompound(r.Belt, r.Design.Temperature) || r.Design.hasCleats()
	return r.isListedWidth && !isSpecial && parts.IsStockLength(r.Belt, r.BeltTeeth)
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
	shaft := parts.ShaftFor(r.Wheels[i].Shaft, r.shaftForce(i), r.Wheels[i].PitchDiameter)
	shaft.RimSpeed, shaft.Hub = r.BeltSpeed.Value, r.Design.Hub
	return shaft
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

// OrderCode names the belt to order, or is "" when there is none that can be ordered.
func (r *Result) OrderCode() string {
	if !r.canBeOrdered() {
		return ""
	}
	code := r.Belt.OrderCode(r.Cord.Cord, r.Width.MM, r.BeltTeeth)
	if limit.NeedsCompound(r.Belt, r.Design.Temperature) {
		code += ", compound " + r.Belt.Limits.Compound
	}
	return code
}

func (r *Result) canBeOrdered() bool { return r.BeltTeeth != 0 && r.worst(RuleBeltLength) == Pass }

// OrderText is OrderCode with its words in the reader's language, or nil.
func (r *Result) OrderText() text.Text {
	if !r.canBeOrdered() {
		return nil
	}
	order := orderText(r.Belt, r.Cord.Cord, r.Width.MM, r.BeltTeeth)
	if limit.NeedsCompound(r.Belt, r.Design.Temperature) {
		return text.New("{order}, compound {compound}", text.Terms{"order": order, "compound": text.Verbatim(r.Belt.Limits.Compound)})
	}
	return order
}

// cordsInOrder must read back as part of a marking, in each language.
var cordsInOrder = [...]text.Phrase{
	catalog.Steel: "steel cord", catalog.Aramid: "aramid cord", catalog.Stainless: "stainless cord",
	catalog.HFE: "hfe cord", catalog.HPL: "hpl cord", catalog.Standard: "standard cord",
}

// orderText is the belt's OrderCode, of which a maker's own pattern stays as it is.
func orderText(b *catalog.Belt, cord catalog.Cord, widthMM float64, teeth int) text.Text {
	if !b.HasOrderPattern() {
		return text.New("{belt}, {width} mm wide, {length} mm ({teeth} teeth), {cord}", text.Terms{
			"belt": text.Verbatim(b.Name()), "width": ordered(widthMM), "length": ordered(float64(teeth) * b.Pitch), "teeth": text.Count(teeth),
			"cord": cordsInOrder[cord],
		})
	}
	code := text.Verbatim(b.OrderCode(catalog.Steel, widthMM, teeth))
	if cord.IsSpecial() {
		return text.Join(", ", code, cordsInOrder[cord])
	}
	return code
}

// ordered is a size in mm whatever the reader's units, as the makers take orders so.
func ordered(mm float64) text.Number {
	return text.Number(strconv.FormatFloat(math.Round(mm*1000)/1000, 'f', -1, 64))
}

// MakerAndCode is Order in English.
//
// Deprecated: use Order, which can be translated.
func (r *Result) MakerAndCode() string { return r.Order().In(units.Metric) }

// Order is the order code for someone who must also be told whose belt it is.
func (r *Result) Order() text.Text {
	if !r.canBeOrdered() {
		return text.New("{maker}: no belt can be ordered", text.Verbatim(r.Belt.Maker))
	}
	return withMaker(r.Belt, r.OrderText())
}

// Order is the order code with its maker, or nil without a size that is made.
func (m Match) Order() text.Text {
	switch {
	case m.OrderCode() == "":
		return nil
	case m.Result != nil:
		return m.Result.Order()
	}
	return withMaker(m.Belt, orderText(m.Belt, m.cord().Cord, m.Design.Width.Value, m.Design.BeltTeeth))
}

func withMaker(b *catalog.Belt, order text.Text) text.Text {
	if strings.HasPrefix(order.In(units.Metric), b.Maker) {
		return order
	}
	return text.Join(": ", text.Verbatim(b.Maker), order)
}
