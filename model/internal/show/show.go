// Package show makes the amounts that stand in messages and workings.
package show

import "pitchline/model/units"

// MM is a length.
func MM(value float64) units.Amount { return units.Length.Of(value) }

// ExactMM is a length with all the digits that a user or a sheet is likely to have given it.
func ExactMM(value float64) units.Amount { return units.Length.Of(value).Finer(2) }

// Newtons is a force.
func Newtons(value float64) units.Amount { return units.Force.Of(value) }

// Plain is a ratio or a factor.
func Plain(value float64) units.Amount { return units.Plain.Of(value) }

// Num is a number within a formula, with enough digits to follow it on a calculator.
func Num(value float64) units.Amount { return units.Count.Of(value).Finer(2) }

// MostQuoted is how many characters of what was typed an error repeats.
const MostQuoted = 40
