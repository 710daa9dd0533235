// Package typed turns what is typed in the user's language into the form that the model reads.
package typed

import (
	"regexp"
	"slices"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

// InEnglish lets a user type back what was shown. Whatever works in English is left as it is.
func InEnglish(l *language.Language, key model.Key, value string) string {
	if l == nil {
		return value
	}
	value = wordsInEnglish(l, key, value)
	if slices.Contains(keepsItsComma, key) {
		return value
	}
	return withDecimalComma(l, value)
}

// RefuseTwoReadings gives an error for a value such as 1.200, which may be a decimal or hold thousands.
func RefuseTwoReadings[T any](in *model.Input[T], value string, system units.System) error {
	decimal, thousands, ambiguous := in.Readings(value, system)
	if !ambiguous {
		return nil
	}
	return model.NewInputError(in.Key, text.New("{value} could mean {thousands} or {decimal}; write one of these", text.Terms{
		"value": text.Quoted(value, 60), "thousands": text.Verbatim(thousands), "decimal": text.Number(decimal),
	}))
}

// keepsItsComma are texts, and numbers that run into thousands and are never shown with three decimals.
var keepsItsComma = []model.Key{model.KeyBelt, model.KeyName, model.KeyCustomer, model.KeyNotes,
	model.KeyRPM, model.KeyOutRPM, model.KeyBeltTeeth}

// threeDecimals is a number as it may be shown, which in English could hold thousands. One that
// ends in 0, such as 1,500, is never shown, and so stays refused.
var threeDecimals = regexp.MustCompile(`(^|[\s:-]|\.\.)([1-9]\d{0,2},\d\d[1-9])($|[^\d,.]|\.\.)`)

// withDecimalComma adds a fourth decimal, which leaves one reading. Watts are never shown.
func withDecimalComma(l *language.Language, value string) string {
	if !l.DecimalComma || inWatts.MatchString(value) {
		return value
	}
	for range 2 { // both ends of a range, which share the dots between them
		value = threeDecimals.ReplaceAllString(value, "$1${2}0$3")
	}
	return value
}

var inWatts = regexp.MustCompile(`\d\s*[wW]`)
