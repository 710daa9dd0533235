package ownsheet

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"pitchline/model/text"
)

var (
	inTeeth       = regexp.MustCompile(`(?i)teeth|zähne|denti`)
	inMillimetres = regexp.MustCompile(`\bmm\b`)
)

// lengths reads a list of belt lengths, all in teeth or all in mm.
func (r *reader) lengths(key string) error {
	heading, rows, err := r.body(r.lines)
	if err != nil {
		return err
	}
	isTeeth, isMM := inTeeth.MatchString(wordsOf(heading)), inMillimetres.MatchString(wordsOf(heading))
	if isTeeth && isMM {
		return text.Error("Give the lengths either in teeth or in mm, not both.")
	}
	if !isTeeth && !isMM {
		at, err := r.choose(text.New("The heading gives no unit."), "mm", "teeth")
		if err != nil {
			return err
		}
		isMM = at == 0
	}
	var words []string
	for _, row := range rows {
		words = append(words, slices.DeleteFunc(row.cells, isBlank)...)
	}
	lengths, err := r.column(words, Large, "")
	if err != nil {
		return err
	}
	pitch := 1.0
	if isMM {
		pitch, _ = r.Draft.Get("pitch").(float64)
	}
	for i, length := range lengths {
		if lengths[i] = math.Round(length / pitch); !(math.Abs(length/pitch-lengths[i]) <= 0.05) {
			return text.Error("{word} is not a whole number of teeth at this pitch", text.Quoted(words[i], 20))
		}
	}
	slices.Sort(lengths)
	r.set(key, slices.Compact(lengths))
	return nil
}

// factors reads pairs of a bound and a factor: a line for each pair, or a line of bounds above one of factors.
func (r *reader) factors(key string) (err error) {
	var words [2][]string
	rows := slices.DeleteFunc(slices.Clone(r.lines), func(l line) bool { return len(l.figures()) == 0 })
	if len(rows) == 2 && len(rows[0].figures()) == len(rows[1].figures()) && (len(rows[0].figures()) > 2 || !rows[0].isRow()) {
		words, rows = [2][]string{rows[0].figures(), rows[1].figures()}, nil
	} else if _, rows, err = r.body(r.lines); err != nil {
		return err
	}
	for _, row := range rows {
		if len(row.cells) != len(words) {
			return row.refuseCount(len(words))
		}
		words[0], words[1] = append(words[0], row.cells[0]), append(words[1], row.cells[1])
	}
	size := Small
	if strings.HasSuffix(key, "length_factors") {
		size = Large
	}
	bounds, err := r.column(words[0], size, "")
	if err != nil {
		return err
	}
	factors, err := r.column(words[1], Small, "")
	if err != nil {
		return err
	}
	pairs := make([][]float64, len(bounds))
	for i := range pairs {
		pairs[i] = []float64{bounds[i], factors[i]}
	}
	r.set(key, pairs)
	return nil
}
