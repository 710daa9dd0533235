package model

import (
	"cmp"
	"math"
)

// rank orders drives: lower is better, and the first entry counts most.
type rank [3]float64

// compare is slices.Compare without its care for NaN, which a search would spend a tenth of its time on.
func (a rank) compare(b rank) int {
	for i := range a {
		if a[i] < b[i] {
			return -1
		} else if a[i] > b[i] {
			return 1
		}
	}
	return 0
}

// merits are what a drive is ranked by, or the best that a group of drives could have.
type merits struct {
	size, width, safety, ratioError float64
	warns                           bool
}

func (m merits) rank(order Order) rank {
	// Rounding lets equal drives tie although their figures were reached by different arithmetic.
	level := func(value float64) float64 { return math.Round(value * 1e6) }
	warns := 0.0
	if m.warns {
		warns = 1
	}
	first := [...]float64{BySize: 0, ByWidth: m.width, BySafety: -m.safety, ByRatio: m.ratioError}[order]
	return rank{level(first), warns, level(m.size)}
}

type ranked struct {
	rank   rank
	result *Result
}

func (j *Job) rankOf(r *Result) ranked {
	m := merits{r.size().Value, r.Width.MM, r.Safety.Value, j.ratioError(r.Design.Z1, r.z2()), r.Verdict() == Warn}
	return ranked{m.rank(j.Sort), r}
}

// compare settles a tie by the smaller pulleys, then the shorter and the narrower belt.
func (a ranked) compare(b ranked) int {
	x, y := a.result, b.result
	return cmp.Or(a.rank.compare(b.rank), x.Design.Z1-y.Design.Z1, x.Design.Z2-y.Design.Z2,
		cmp.Compare(x.Center.Value, y.Center.Value), cmp.Compare(x.Width.MM, y.Width.MM))
}
