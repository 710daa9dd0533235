package model

import (
	"regexp"
	"strings"

	"pitchline/model/units"
)

// pointOfThousands finds 1.200, which is 1200 to a German and 1.2 to an American.
var pointOfThousands = regexp.MustCompile(`(^|[^\d.,]|\.\.)([1-9]\d{0,2})\.(\d{3})($|[^\d.,]|\.\.)`)

// Readings spells out both meanings of a text such as 1.200, which Set takes for a decimal. It
// reports false if only one of them can be meant: the other is out of range, or the unit is inches.
func (in *Input[T]) Readings(text string, system units.System) (decimal, thousands string, ambiguous bool) {
	inInches := in.Quantity == units.Length && strings.ContainsAny(strings.TrimPrefix(text, Inside.String()), `iI"″`)
	if in.Quantity == units.Plain || system == units.Imperial || inInches || !pointOfThousands.MatchString(text) {
		return "", "", false
	}
	decimal, thousands = text, text
	for range 2 { // both ends of a range, which share the dots between them
		decimal, thousands = pointOfThousands.ReplaceAllString(decimal, "$1$2.${3}0$4"), pointOfThousands.ReplaceAllString(thousands, "$1$2$3$4")
	}
	decimal = needlessZeros.ReplaceAllString(decimal, "$1$2$3")
	var scratch T
	return decimal, thousands, in.set(&scratch, decimal, system) == nil && in.set(&scratch, thousands, system) == nil
}

// needlessZeros shortens 1.2000 to 1.2 and 1.0000 to 1, and leaves 1.1250 unmistakable.
var needlessZeros = regexp.MustCompile(`(?:(\d)\.0000|(\.\d?[1-9])0{2,3})(\D|$)`)
