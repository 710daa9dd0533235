package search

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/text"
)

// Sort is what makes one drive better than another.
type Sort int

// The sorts. Ties go to a drive without warnings, then to the smaller one.
const (
	BySize Sort = iota
	ByWidth
	BySafety
	ByRatio
	Recommended
)

// Score is what a drive is ranked by, or the best that a group of drives could have.
type Score struct {
	Size, Width, Safety, RatioError float64
	SpecialParts                    int // that are made to order

	Warns        bool
	LacksReserve bool
	IsNarrow     bool // for its stock driver
	IsLoopOnAxis bool
	IsOutOfPlace bool // double-sided, of an inch pitch or on pulleys for prototypes: made for another purpose, or for old machines
}

// closeRatio is the error in percent up to which a ratio counts as met [ours].
const closeRatio = 0.5

func (s *Score) meetsRatio() bool { return !number.Exceeds(s.RatioError, closeRatio) }

// IsNarrowFor reports whether a belt leaves much of its stock pulley bare. A wider one would take no more room.
func IsNarrowFor(pulley *catalog.StockPulley, width float64) bool {
	return pulley != nil && width < 0.7*pulley.BeltWidth
}

// IsPrototype reports whether a stock pulley, which may be nil, is meant only for prototypes.
func IsPrototype(pulley *catalog.StockPulley) bool { return pulley != nil && pulley.IsPrototype }

// WantedSafety is what a drive must reach to have a reserve [ours].
func WantedSafety(factor float64, least load.Service, on load.Pulleys) float64 {
	return 1.1 * max(factor, least.Asked(on))
}

// The weights of a recommended drive's shortcomings [ours]. Each outweighs all below it together.
const (
	forNarrow     = 1
	forOutOfPlace = 2
	forNoReserve  = 4
	forRatio      = 8
	forSpecial    = 16
	forLoop       = 64
	forWarning    = 128
)

func weigh(holds bool, weight int) int {
	if holds {
		return weight
	}
	return 0
}

func (s *Score) shortcomings() int {
	return weigh(s.Warns, forWarning) + weigh(s.IsLoopOnAxis, forLoop) + s.SpecialParts*forSpecial + weigh(!s.meetsRatio(), forRatio) +
		weigh(s.LacksReserve, forNoReserve) + weigh(s.IsOutOfPlace, forOutOfPlace) + weigh(s.IsNarrow, forNarrow)
}

// rank orders drives: lower is better, and the first field counts most.
type rank struct{ first, warning, size float64 }

func (s *Score) rank(by Sort) rank {
	// Rounding lets equal drives tie although their figures were reached by different arithmetic.
	rounded := func(value float64) float64 { return math.Round(value * 1e6) }
	if by == Recommended {
		return rank{float64(s.shortcomings()), 0, rounded(s.Size)}
	}
	first := [...]float64{BySize: 0, ByWidth: s.Width, BySafety: -s.Safety, ByRatio: s.RatioError}[by]
	return rank{rounded(first), float64(weigh(s.Warns, 1)), rounded(s.Size)}
}

// Compare is negative if this score ranks before the other.
func (s *Score) Compare(other *Score, by Sort) int { return s.rank(by).compare(other.rank(by)) }

func (a rank) isBefore(b rank) bool {
	if a.first != b.first {
		return a.first < b.first
	}
	if a.warning != b.warning {
		return a.warning < b.warning
	}
	return a.size < b.size
}

func (a rank) compare(b rank) int { return weigh(b.isBefore(a), 1) - weigh(a.isBefore(b), 1) }

// fallsShortOf reports whether a drive is worse than its bound in more than its size.
func (a rank) fallsShortOf(bound rank) bool {
	return a.first != bound.first || a.warning != bound.warning
}

// mayFavourWider reports whether a wider belt on the same pulleys could rank before one that ranks so.
// It can be stronger, fill its pulleys, or be free of a warning about stock pulleys that it does not fit.
func mayFavourWider(by Sort, narrower rank) bool {
	if by == Recommended {
		return int(narrower.first)&(forNarrow|forNoReserve|forWarning) != 0
	}
	return by == BySafety || narrower.warning > 0 && by != ByWidth
}

// Merits lists what the recommended order likes in a drive. What does not apply to its kind is left out.
func (s *Score) Merits(hasCarriage, hasRatio, hasLoad bool) (merits []text.Text) {
	add := func(holds bool, merit text.Phrase) {
		if holds {
			merits = append(merits, merit)
		}
	}
	add(!s.Warns, "no warning")
	add(hasCarriage && !s.IsLoopOnAxis, "an open-end belt")
	add(s.SpecialParts == 0, "stock parts")
	add(s.SpecialParts > 0, "the fewest special parts")
	add(hasRatio && s.RatioError < number.Rounding, "the exact ratio")
	add(s.RatioError >= number.Rounding && s.meetsRatio(), "the ratio within 0.5 %")
	add(hasLoad && !s.LacksReserve, "safety in reserve")
	return merits
}
