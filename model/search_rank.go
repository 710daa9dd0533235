package model

import (
	"cmp"
	"math"

	"pitchline/catalog"
	"pitchline/model/units"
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
	specials                        int // parts that are made to order
	warns, lacksReserve, isNarrow   bool
	traits
}

// traits are what counts against a belt for a job, at any size.
type traits struct {
	isLoopOnAxis bool
	isOutOfPlace bool // double-sided, or of an inch pitch: made for another purpose, or for old machines
}

func (d *Design) traitsOf(belt *catalog.Belt) traits {
	isInch := belt.InchSizes || belt.Pitch*2 != math.Trunc(belt.Pitch*2)
	return traits{d.drive().hasCarriage() && belt.Construction != catalog.OpenEnd, belt.DoubleSided || isInch && d.Units == units.Metric}
}

// What the recommended order asks for is our choice.
const (
	closeRatio = 0.5 // percent
	reserve    = 1.1 // times the service factor
)

// wantedSafety counts from light duty where nothing is said of the load, as no machine is perfectly smooth.
func (d *Design) wantedSafety(factor float64) float64 {
	if d.hasNoMargin() {
		return reserve * factor * Light.factor()
	}
	return reserve * factor
}

// isNarrowFor reports whether a belt leaves much of its stock pulley bare. A wider one would take no more room.
func isNarrowFor(pulley *catalog.StockPulley, width float64) bool {
	return pulley != nil && width < 0.7*pulley.BeltWidth
}

// The weights of a recommended drive's shortcomings. Each outweighs all below it together.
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

func (m *merits) shortcomings() int {
	return weigh(m.warns, forWarning) + weigh(m.isLoopOnAxis, forLoop) + m.specials*forSpecial +
		weigh(exceeds(m.ratioError, closeRatio), forRatio) + weigh(m.lacksReserve, forNoReserve) + weigh(m.isOutOfPlace, forOutOfPlace) + weigh(m.isNarrow, forNarrow)
}

func (m *merits) rank(order Order) rank {
	// Rounding lets equal drives tie although their figures were reached by different arithmetic.
	level := func(value float64) float64 { return math.Round(value * 1e6) }
	if order == Recommended {
		return rank{float64(m.shortcomings()), 0, level(m.size)}
	}
	first := [...]float64{BySize: 0, ByWidth: m.width, BySafety: -m.safety, ByRatio: m.ratioError}[order]
	return rank{level(first), float64(weigh(m.warns, 1)), level(m.size)}
}

// mayFavourWider reports whether a wider belt on the same pulleys could rank before one that ranks so.
// It can be stronger, fill its pulleys, or be free of a warning about stock pulleys that it does not fit.
func (o Order) mayFavourWider(narrower rank) bool {
	if o == Recommended {
		return int(narrower[0])&(forNarrow|forNoReserve|forWarning) != 0
	}
	return o == BySafety || narrower[1] > 0 && o != ByWidth
}

type ranked struct {
	rank   rank
	result *Result
}

func (j *Job) meritsOf(r *Result) merits {
	return merits{
		size: r.size().Value, width: r.Width.MM, safety: r.Safety.Value, ratioError: j.ratioError(r.Design.Z1, r.z2()), specials: r.SpecialParts(),
		warns: r.Verdict() == Warn, lacksReserve: r.Safety.Known && exceeds(j.Design.wantedSafety(r.ServiceFactor), r.Safety.Value),
		isNarrow: isNarrowFor(r.Wheels[driverWheel].Stock, r.Width.MM), traits: j.Design.traitsOf(r.Belt),
	}
}

func (j *Job) rankOf(r *Result) ranked {
	m := j.meritsOf(r)
	return ranked{m.rank(j.Sort), r}
}

// compare settles a tie by the smaller pulleys, then the shorter and the narrower belt.
func (a ranked) compare(b ranked) int {
	x, y := a.result, b.result
	return cmp.Or(a.rank.compare(b.rank), x.Design.Z1-y.Design.Z1, x.Design.Z2-y.Design.Z2,
		cmp.Compare(x.Center.Value, y.Center.Value), cmp.Compare(x.Width.MM, y.Width.MM))
}
