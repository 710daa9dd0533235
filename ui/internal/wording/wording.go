// Package wording gives the texts that screens, reports and exports share. It works nothing out,
// and leaves the language and the units to whoever prints them.
package wording

import (
	"cmp"
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

const none text.Verbatim = "-"

// Amount is a figure with its unit, or "-" when there is none.
func Amount(q units.Quantity, n model.Number) text.Text {
	if !n.Known {
		return none
	}
	return q.Of(n.Value)
}

// Number is Amount without the unit.
func Number(q units.Quantity, n model.Number) text.Text {
	if !n.Known {
		return none
	}
	return q.Of(n.Value).Bare()
}

// Width is a belt's width.
func Width(r *model.Result) text.Text { return WidthOf(r.Belt, r.Width.MM) }

// WidthOf is any width of a belt, as its maker names it.
func WidthOf(belt *catalog.Belt, mm float64) text.Text {
	return model.InMakersUnits(belt, units.Length.Of(mm).Finer(1))
}

// BeltName marks a belt from the user's own sheet.
func BeltName(b *catalog.Belt) text.Text {
	if b.Own {
		return text.New("{belt} (own)", text.Verbatim(b.Name()))
	}
	return text.Verbatim(b.Name())
}

// RangeName is a belt's maker and range, where the range does not name the maker already.
func RangeName(b *catalog.Belt) string {
	if strings.HasPrefix(b.Range, b.Maker) {
		return b.Range
	}
	return b.Maker + " " + b.Range
}

// CenterShift is how far the true centre distance lies from the typed one, or nil when it does not.
func CenterShift(r *model.Result) text.Text {
	shift := r.Center.Value - r.Design.Center.Value
	if !r.Center.Known || !r.Design.Center.Known || shift > -0.005 && shift < 0.005 {
		return nil
	}
	number := units.Length.Of(shift).Bare()
	if shift > 0 {
		return text.Join("", text.Verbatim("+"), number)
	}
	return number
}

// Sources says where a result's figures come from.
func Sources(r *model.Result) text.Text {
	return text.Join(" ", text.New("Belt data: {source}.", FromSheet(r.Belt, cmp.Or(r.Belt.Source, r.Belt.Name()))), Checked(r.Belt), pulleySources(r),
		text.New(`Method: the makers' formulas and Mulco's calculation guide; "ours" marks a choice of Pitchline. Confirm a critical drive with the maker.`))
}

// Capacity is what a drive carries: as a power if it turns, else as a force.
func Capacity(r *model.Result) text.Text {
	if r.BeltSpeed.Value > 0 && !r.Design.Kind.MovesMass() {
		return Amount(units.Power, r.PowerOf(r.Capacity))
	}
	return Amount(units.Force, r.Capacity)
}

// Teeth lists the teeth of a drive's pulleys: "20/60".
func Teeth(r *model.Result) text.Text {
	var teeth []string
	for _, wheel := range r.Wheels {
		if wheel.Teeth > 0 {
			teeth = append(teeth, strconv.Itoa(wheel.Teeth))
		}
	}
	if len(teeth) > 4 {
		teeth = append(teeth[:3], "…")
	}
	return text.Verbatim(strings.Join(teeth, "/"))
}

// SafetyOrCapacity is the one figure that sums up a drive's strength.
func SafetyOrCapacity(r *model.Result) text.Text {
	if r.Force.Known {
		return r.SafetyShown(r.Safety)
	}
	return Capacity(r)
}

// BeltAndWidth names a drive in short.
func BeltAndWidth(r *model.Result) text.Text { return text.Join(", ", BeltName(r.Belt), Width(r)) }

// ToothCount is a number of teeth.
func ToothCount(teeth int) text.Text { return text.Plural(teeth, "{count} tooth", "{count} teeth") }
