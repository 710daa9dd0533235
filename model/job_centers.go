package model

import (
	"pitchline/model/units"
	"regexp"
	"strings"
)

func centerRangeInput() *Input[Job] {
	in := &Input[Job]{
		Key: KeyCenter, Form: CodedForm, Quantity: units.Length, bounds: distanceBounds,
		read: readCenterRange,
		write: func(j *Job) string {
			switch {
			case !j.CenterLow.Known:
				return ""
			case !j.CenterHigh.Known:
				return units.Length.Exact(j.CenterLow.Value)
			}
			return units.Length.Exact(j.CenterLow.Value) + ".." + units.Length.Exact(j.CenterHigh.Value)
		},
	}
	return in.labelled("Centres", "range of the true centre distance in mm, as 200..260; one value means ±5 %, and none what suits the pulleys")
}

// A hyphen before a fraction is no range: 8-1/2 in.
var rangeSign, mixedNumber = regexp.MustCompile(`(?i)\.\.|…|–|—|÷|\s(?:to|bis|a)\s|-`), regexp.MustCompile(`^\s*\d+-\d+/\d+`)

var rangeStart = regexp.MustCompile(`(?i)^(?:from|von|da)\s+(\S.*\s(?:to|bis|a)\s)`)

func cutRange(text string) (from, to string, isRange bool) {
	skipped := max(len(mixedNumber.FindString(text)), min(len(text), 1))
	at := rangeSign.FindStringIndex(text[skipped:])
	if at == nil {
		return text, "", false
	}
	return text[:skipped+at[0]], text[skipped+at[1]:], true
}

func readCenterRange(j *Job, text string, system units.System) error {
	if text == "" {
		j.CenterLow, j.CenterHigh = Number{}, Number{}
		return nil
	}
	from, to, isRange := cutRange(rangeStart.ReplaceAllString(text, "$1"))
	if !isRange {
		to = from
	}
	if strings.HasPrefix(to, ".") || strings.TrimSpace(from) == "" || strings.TrimSpace(to) == "" {
		return problem("needs both ends, such as 200..260 or 200-260")
	}
	// In "8..10in" the unit holds for both ends.
	const numeral = "0123456789.,/ "
	if strings.Trim(from, numeral) == "" {
		from += strings.TrimLeft(to, numeral+"-")
	}
	low, err := distanceBounds.parse(from, units.Length, system)
	if err != nil {
		return err
	}
	high, err := distanceBounds.parse(to, units.Length, system)
	if err != nil {
		return err
	}
	if high < low {
		return problem("the range runs backwards; put the smaller distance first")
	}
	j.CenterLow, j.CenterHigh = Known(low), Number{high, isRange}
	return nil
}
