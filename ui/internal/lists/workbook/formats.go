package workbook

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// numberFormat is what a cell's format adds to the meaning of its number.
type numberFormat struct {
	isDate bool
	unit   string
	scale  float64 // from the stored number to the one in that unit
}

type styles struct {
	Codes []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Cells []struct {
		ID int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

// numberFormats gives the format of each style. The built-in ids are from ECMA-376, 18.8.30.
func (s styles) numberFormats() []numberFormat {
	byID := map[int]numberFormat{9: formatOf("0%"), 10: formatOf("0%")}
	for _, dates := range [][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}} {
		for id := dates[0]; id <= dates[1]; id++ {
			byID[id] = numberFormat{isDate: true}
		}
	}
	for _, custom := range s.Codes {
		byID[custom.ID] = formatOf(custom.Code)
	}
	formats := make([]numberFormat, len(s.Cells))
	for i, style := range s.Cells {
		formats[i] = byID[style.ID]
	}
	return formats
}

var formatToken = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general|e[+-])|.`)

// formatOf reads the part of a format code that is for positive numbers.
func formatOf(code string) numberFormat {
	format := numberFormat{scale: 1}
	hasDigits := false
	for _, token := range formatToken.FindAllString(code, -1) {
		if token == ";" {
			break
		}
		switch {
		case strings.ContainsAny(token[:1], "0#?") || strings.EqualFold(token, "general"):
			format.unit, format.scale, hasDigits = "", 1, true
		case token == "," && format.unit == "":
			format.scale /= 1000
		case token == "%":
			format.unit, format.scale = "%", format.scale*100
		case token[0] == '"':
			format.unit += strings.Trim(token, `"`)
		case token[0] == '\\':
			format.unit += token[1:]
		case strings.ContainsAny(token[:1], "dmyhsDMYHS") && !hasDigits:
			return numberFormat{isDate: true}
		case !strings.ContainsAny(token[:1], "[_*@."):
			format.unit += token
		}
	}
	format.unit = strings.TrimSpace(format.unit)
	if !hasDigits || !strings.ContainsFunc(format.unit, isOfUnit) {
		return numberFormat{}
	}
	return format
}

func isOfUnit(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune(`%°"″'`, r) }

func (f numberFormat) cell(stored string, date1904 bool) Cell {
	number, ok := finite(stored)
	switch {
	case !ok:
		return Cell{Text: stored}
	case f.isDate:
		return dateCell(number, date1904)
	case f.unit != "":
		text := decimal(number * f.scale)
		if _, decimals, _ := strings.Cut(text, "."); len(decimals) == 3 {
			text += "0" // as text, 1.125 could be taken for 1125
		}
		return Cell{Text: text + " " + f.unit}
	case len(stored) <= 15 && !strings.ContainsAny(stored, "eE"):
		return Cell{Text: stored, IsNumber: true}
	}
	return Cell{Text: decimal(number), IsNumber: true}
}

func finite(text string) (float64, bool) {
	number, err := strconv.ParseFloat(text, 64)
	return number, err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}

// decimal keeps the 15 digits that a spreadsheet does, so that 1.1000000000000001 is 1.1 again.
func decimal(number float64) string {
	rounded, _ := finite(strconv.FormatFloat(number, 'e', 14, 64))
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

func dateCell(days float64, date1904 bool) Cell {
	// Day 0 is set back by one, as Excel counts a 29 February 1900.
	first := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if date1904 {
		first = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	const lastDay, secondsADay = 2958466, 86400 // the end of 9999
	moment := time.Unix(first.Unix()+int64(math.Round(days*secondsADay)), 0).UTC()
	switch {
	case days < 0 || days >= lastDay:
		return Cell{Text: "#DATE!"}
	case days < 1:
		return Cell{Text: moment.Format(time.TimeOnly)}
	case days == math.Trunc(days):
		return Cell{Text: moment.Format(time.DateOnly)}
	}
	return Cell{Text: moment.Format(time.DateTime)}
}
