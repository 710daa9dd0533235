package model

import (
	"math"
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
)

// OrderCode names the belt to order, or is "" when there is none that can be ordered.
func (r *Result) OrderCode() string {
	if !r.canBeOrdered() {
		return ""
	}
	code := r.Belt.OrderCode(r.Cord.Cord, r.Width.MM, r.BeltTeeth)
	if suitsCompound(r.Belt, r.Design.Temperature) {
		code += ", compound " + r.Belt.Limits.Compound
	}
	return code
}

func (r *Result) canBeOrdered() bool { return r.BeltTeeth != 0 && r.worst(RuleBeltLength) != Fail }

// OrderText is OrderCode with its words in the reader's language, or nil.
func (r *Result) OrderText() text.Text {
	if !r.canBeOrdered() {
		return nil
	}
	order := orderText(r.Belt, r.Cord.Cord, r.Width.MM, r.BeltTeeth)
	if suitsCompound(r.Belt, r.Design.Temperature) {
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
