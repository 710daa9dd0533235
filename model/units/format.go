package units

import (
	"math"
	"strconv"
	"strings"
)

// Text is something that can be worded in either unit system.
//
// Deprecated: use text.Text, which is the same type.
type Text interface{ In(System) string }

// Amount is a metric value with its quantity.
type Amount struct {
	value    float64
	quantity Quantity
	extra    int // digits beyond the usual
	down     bool
	bare     bool // without its unit
}

// Of makes an amount that prints with about three significant digits.
func (q Quantity) Of(metric float64) Amount { return Amount{value: metric, quantity: q} }

// OnScale is a force in N as the mass that a spring scale shows for it.
func OnScale(newtons float64) Amount { return Mass.Of(newtons / kilogramForce) }

// Finer adds digits, for a typed value or a dimension that goes on a drawing.
func (a Amount) Finer(digits int) Amount {
	a.extra += digits
	return a
}

// Down rounds toward zero, so that a margin never looks better than it is.
func (a Amount) Down() Amount {
	a.down = true
	return a
}

// Bare leaves the unit out, for a table whose title gives it.
func (a Amount) Bare() Amount {
	a.bare = true
	return a
}

// Apart adds digits until two amounts that differ also read differently.
func Apart(a, b Amount) (Amount, Amount) {
	// The usual three digits tell these apart, and most broken rules need no formatting to know it.
	if least := min(a.value, b.value); least >= 1 && max(a.value, b.value) > 1.05*least && a.quantity != Temperature {
		return a, b
	}
	for range 6 {
		if a.value == b.value || a.Number(Metric) != b.Number(Metric) && a.Number(Imperial) != b.Number(Imperial) {
			break
		}
		a, b = a.Finer(1), b.Finer(1)
	}
	return a, b
}

// Number is the amount without its unit.
func (a Amount) Number(system System) string {
	value := a.quantity.Shown(a.value, system)
	decimals := 0
	if size := math.Abs(value); size >= 1e-9 {
		decimals = min(max(2-int(math.Floor(math.Log10(size))), 0), 9)
	}
	switch {
	case a.quantity == Length && system == Imperial:
		decimals = max(decimals, 2)
	case a.quantity == Length, a.quantity == Angle:
		decimals = max(decimals, 1)
	case a.quantity == Plain:
		decimals = min(decimals, 2)
	}
	decimals += a.extra
	if a.down {
		scale := math.Pow10(decimals)
		value = math.Trunc(value*scale*(1+1e-9)) / scale
	}
	text := strconv.FormatFloat(value, 'f', decimals, 64)
	if decimals > 0 && (a.quantity != Plain || a.extra > 0) {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if text == "-0" {
		return "0"
	}
	return text
}

// In is the amount with its unit.
func (a Amount) In(system System) string {
	symbol := a.quantity.Symbol(system)
	if a.bare {
		symbol = ""
	}
	if symbol == "" || a.quantity == Angle {
		return a.Number(system) + symbol
	}
	return a.Number(system) + " " + symbol
}

func (a Amount) String() string { return a.In(Metric) }

// MarshalText gives the metric amount with its unit.
func (a Amount) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// Exact writes a metric value so that Parse reads back the very same number.
func (q Quantity) Exact(metric float64) string {
	text := strconv.FormatFloat(metric+0, 'f', -1, 64)
	if q != Plain && looksGrouped(strings.TrimPrefix(text, "-"), '.') {
		text += "0"
	}
	return text
}

func roundToDigits(value float64, digits int) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
	if err != nil {
		return value
	}
	return rounded
}
