package workbook

import (
	"cmp"
	"encoding/xml"
	"math"
	"strconv"
	"strings"
	"time"

	"pitchline/model/text"
)

// stored is how a workbook holds a cell, so that it can be written as it was read.
type stored struct {
	kind   string // the attribute t, of a cell that has a value
	value  string // "" if the cell's Text says it all
	format *numberFormat
}

func (r *Reader) readCell(start xml.StartElement) (Cell, error) {
	kind, value, hasFormula, hasValue := attribute(start, "t"), "", false, false
	for child := range r.sheet.children {
		switch name := child.Name.Local; {
		case name == "f":
			hasFormula = true
		case name == "v":
			r.buffer = r.sheet.appendText(r.buffer[:0])
			value, hasValue = string(r.buffer), true
		case name == "is" && (kind == "inlineStr" || value == ""): // a value beside the text is only a copy of it
			r.buffer = r.sheet.appendRichText(r.buffer[:0])
			kind, value, hasValue = "inlineStr", string(r.buffer), true
		}
	}
	isEmptyText := hasValue && (kind == "str" || kind == "inlineStr")
	// Programs that cannot calculate store nothing, or a zero and a request to calculate on opening.
	if hasFormula && (value == "" && !isEmptyText || value == "0" && r.index.Calculation.Pending) {
		return Cell{Text: Uncalculated}, nil
	}
	var format *numberFormat
	if style := whole(attribute(start, "s")); style < len(r.formats) {
		format = r.formats[style]
	}
	cell, err := r.cellOf(kind, value, format)
	cell.stored.format = format
	return cell, err
}

func (r *Reader) cellOf(kind, value string, format *numberFormat) (cell Cell, err error) {
	if kind == "str" || kind == "inlineStr" {
		return Cell{Text: unescape(value)}, nil
	}
	if value = strings.TrimSpace(value); value == "" {
		return Cell{}, nil
	}
	switch kind {
	case "s":
		at, err := strconv.Atoi(value)
		if err != nil || at < 0 || at >= len(r.shared) {
			return Cell{}, text.Error("a cell's text is missing")
		}
		return Cell{Text: r.shared[at]}, nil
	case "b":
		cell.Text = strconv.FormatBool(isTrue(value))
	case "e":
		cell.Text = value
	case "d":
		cell = isoDateCell(value, format)
	default:
		number, ok := finite(value)
		if !ok {
			return Cell{Text: value}, nil
		}
		if cell, kind = numberCell(number, value, format), "n"; cell.IsNumber && cell.Text == value {
			return cell, nil
		}
	}
	cell.stored = stored{kind: kind, value: value}
	return cell, nil
}

// numberCell shows a number as its format does, but never rounds it to the format's decimals.
func numberCell(number float64, value string, format *numberFormat) Cell {
	look := format.lookOf(number)
	switch {
	case look.isDuration:
		return Cell{Text: unmistakable(decimal(number*24)) + " h"}
	case look.isDate:
		return Cell{Text: dateText(number, format.date1904), IsDate: true}
	case look.scale != 1:
		value = decimal(number * look.scale)
	case !isDigits(strings.TrimPrefix(value, "-")) && (len(value) > 15 || strings.ContainsAny(value, "eE")):
		value = decimal(number)
	}
	isNumber := true
	if look.mask != "" && look.unit == "" && isDigits(value) {
		value, isNumber = masked(value, look.mask), isDigits(look.mask)
	}
	switch {
	case look.unit != "":
		return Cell{Text: unmistakable(value) + " " + look.unit}
	case look.prefix != "":
		return Cell{Text: look.prefix + value}
	}
	return Cell{Text: value, IsNumber: isNumber}
}

// masked gives 00-4711 for 4711 and 00-0000.
func masked(digits, mask string) string {
	shown := []byte(mask)
	for i := len(shown) - 1; i >= 0 && digits != ""; i-- {
		if shown[i] == '0' {
			shown[i], digits = digits[len(digits)-1], digits[:len(digits)-1]
		}
	}
	return digits + string(shown)
}

// unmistakable adds a zero to three decimals, since as text 1.125 could be taken for 1125.
func unmistakable(number string) string {
	if _, decimals, _ := strings.Cut(number, "."); len(decimals) == 3 {
		return number + "0"
	}
	return number
}

func isDigits(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// finite reads a number as XML writes it.
func finite(text string) (float64, bool) {
	if text == "" || strings.ContainsAny(text, "xX_") {
		return 0, false
	}
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}

// decimal keeps the 15 digits that a spreadsheet does, so that 1.1000000000000001 is 1.1 again.
// A longer whole number is a code, and keeps them all.
func decimal(number float64) string {
	if math.Abs(number) < 1e15 {
		number, _ = finite(strconv.FormatFloat(number, 'e', 14, 64))
	}
	return strconv.FormatFloat(number, 'f', -1, 64)
}

func dateText(days float64, date1904 bool) string {
	const lastDay, secondsADay, leapDay1900 = 2958466, 86400, 60
	first := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	switch {
	case date1904:
		first = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	case days < leapDay1900: // Excel counts a 29 February 1900
		first = first.AddDate(0, 0, 1)
	}
	moment := time.Unix(first.Unix()+int64(math.Round(days*secondsADay)), 0).UTC()
	switch {
	case days < 0 || days >= lastDay:
		return "#DATE!"
	case days < 1:
		return moment.Format(time.TimeOnly)
	case days == math.Trunc(days):
		return moment.Format(time.DateOnly)
	}
	return moment.Format(time.DateTime)
}

// isoDateCell reads a date as strict workbooks store it, in the form of ISO 8601.
func isoDateCell(value string, format *numberFormat) Cell {
	shown := strings.Replace(strings.Trim(value, "TZ"), "T", " ", 1)
	if clock, err := time.Parse(time.TimeOnly, shown); err == nil && format.lookOf(0).isDuration {
		return numberCell(clock.Sub(clock.Truncate(24*time.Hour)).Hours()/24, "", format)
	}
	return Cell{Text: cmp.Or(strings.TrimSuffix(shown, " 00:00:00"), value), IsDate: true}
}
