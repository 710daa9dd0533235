package model

import (
	"pitchline/model/text"
	"pitchline/model/units"
)

// Short names for the parts of a message, of which this package has hundreds.
type (
	word     = text.Phrase
	verbatim = text.Verbatim
	count    = text.Count
)

// say makes a message. It is put into words only when it is shown, which keeps an evaluation quick.
func say(phrase word, terms ...units.Text) units.Text { return text.New(phrase, terms...) }

func mm(value float64) units.Amount      { return units.Length.Of(value) }
func typedMM(value float64) units.Amount { return units.Length.Of(value).Finer(2) }
func newtons(value float64) units.Amount { return units.Force.Of(value) }
func plain(value float64) units.Amount   { return units.Plain.Of(value) }
