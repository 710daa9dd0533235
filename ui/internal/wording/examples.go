package wording

import (
	"slices"

	"pitchline/model/text"
)

// ofExamples are the names and notes of the built-in examples.
var ofExamples = []text.Phrase{
	"Pump drive, 3:1",
	"Roller table",
	"The load is that of the worked example in Mulco's calculation guide.",
	"Feeder with a back idler",
	"Instrument drive",
	"Three shafts with a back idler",
	"Gantry axis, 80 kg",
	"Lift with an omega drive, 150 kg",
	"Twin-belt pallet conveyor",
	"Servo gantry with a gearbox, 3 m",
	"The figures of the servo and the gearbox are an example. Type those of your own.",
}

// OfDesign is a design's name or a line of its notes. It stays as it was written, unless that was by us.
func OfDesign(written string) text.Text {
	if at := slices.IndexFunc(ofExamples, func(phrase text.Phrase) bool { return string(phrase) == written }); at >= 0 {
		return ofExamples[at]
	}
	return text.Verbatim(written)
}
