package model

import (
	"strconv"
	"strings"

	"pitchline/model/units"
)

// phrase is a sentence that is put into words only when it is shown, which keeps an evaluation
// quick and lets each face choose its units.
type phrase struct {
	format string
	terms  []units.Text
}

// say makes a phrase. Each %s in the format takes the next term.
func say(format string, terms ...units.Text) units.Text { return phrase{format, terms} }

func (p phrase) In(system units.System) string {
	var text strings.Builder
	rest := p.format
	for _, term := range p.terms {
		before, after, _ := strings.Cut(rest, "%s")
		text.WriteString(before)
		text.WriteString(term.In(system))
		rest = after
	}
	text.WriteString(rest)
	return text.String()
}

type word string

func (w word) In(units.System) string { return string(w) }

type count int

func (c count) In(units.System) string { return strconv.Itoa(int(c)) }

func mm(value float64) units.Amount      { return units.Length.Of(value) }
func typedMM(value float64) units.Amount { return units.Length.Of(value).Finer(2) }
func newtons(value float64) units.Amount { return units.Force.Of(value) }
func plain(value float64) units.Amount   { return units.Plain.Of(value) }
