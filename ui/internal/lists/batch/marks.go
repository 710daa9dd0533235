package batch

import (
	"regexp"
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// decimalMark is what a file's numbers show about it.
type decimalMark int

const (
	markUnknown decimalMark = iota
	markPoint
	markComma
	markLikelyPoint // no number shows it, but commas part the cells
)

var (
	// Three digits after the mark could be thousands, and so prove nothing.
	decimals = regexp.MustCompile(`\d([.,])(?:\d{1,2}|\d{4,})(?:\D|$)|(?:^|\D)0([.,])\d`)
	grouped  = regexp.MustCompile(`^([^\d.,]*[1-9]\d{0,2})([.,])(\d{3})([^\d.,].*)?$`)
)

// countMarks counts the numbers that show a decimal point, and a decimal comma.
func countMarks(rows records, columns []column) (points, commas int) {
	const enough = 100
	for row, more := rows.next(); more && points+commas < enough; row, more = rows.next() {
		for i, cell := range row.cells[:min(len(row.cells), len(columns))] {
			m := columns[i].likeliest()
			if m.input == nil || m.is(model.KeyBelt) || row.isNumber(i) || !strings.ContainsAny(cell, ".,") {
				continue
			}
			switch found := decimals.FindStringSubmatch(cell); {
			case found == nil:
			case found[1]+found[2] == ",":
				commas++
			default:
				points++
			}
		}
	}
	return points, commas
}

func markOf(points, commas int, separator byte) decimalMark {
	switch {
	case commas > 0 && points == 0:
		return markComma
	case points > 0 && commas == 0:
		return markPoint
	case separator == ',' && points >= commas:
		return markLikelyPoint
	}
	return markUnknown
}

// resolve rewrites a value such as 1.200 so that it has one reading. isNumber says that a workbook held it as a number.
func (mark decimalMark) resolve(value string, in *model.Input[model.Design], isNumber bool) (string, error) {
	if in.Key == model.KeyBelt || !mayBeGrouped(value) {
		return value, nil
	}
	parts := grouped.FindStringSubmatch(value)
	if parts == nil {
		return value, nil
	}
	whole, isPoint, digits, unit := parts[1], parts[2] == ".", parts[3], parts[4]
	asDecimal, asThousands := whole+"."+digits+"0"+unit, whole+digits+unit
	// These run into thousands and seldom have three decimals, so a stray mark is likelier than 1.45 rpm.
	seldomDecimal := in.Quantity == units.RPM || in.Quantity == units.Count || strings.EqualFold(strings.TrimSpace(unit), "W")
	inInches := in.Quantity == units.Length && strings.ContainsAny(unit, `iIzZ"″`)
	_, _, bothInRange := in.Readings(whole+"."+digits+unit, units.Metric)
	switch {
	case isNumber:
		return asDecimal, nil
	case mark == markComma && isPoint && !inInches, mark == markPoint && !isPoint && !inInches:
		return asThousands, nil
	case seldomDecimal:
	case mark == markComma && !isPoint, isPoint && (mark == markPoint || mark == markLikelyPoint), isPoint && mark == markUnknown && !bothInRange:
		return asDecimal, nil
	}
	return "", model.NewInputError(in.Key, text.New("{value} could mean {thousands} or {decimal}; write one of these", text.Terms{
		"value": quoted(value), "thousands": text.Verbatim(whole + digits), "decimal": text.Verbatim(unmistakable(whole + parts[2] + digits)),
	}))
}

// mayBeGrouped spares most cells the regular expression.
func mayBeGrouped(value string) bool {
	at := strings.IndexAny(value, ".,")
	return at > 0 && at+3 < len(value) && isDigit(value[at+3])
}

func isDigit(char byte) bool { return char >= '0' && char <= '9' }

// unmistakable writes three decimals so that they cannot be read as thousands.
func unmistakable(number string) string {
	if strings.HasSuffix(number, "0") {
		return strings.TrimRight(strings.TrimRight(number, "0"), ".,")
	}
	return number + "0"
}
