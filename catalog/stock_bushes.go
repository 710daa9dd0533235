package catalog

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"sync"

	"pitchline/assets"
)

// Bush is a taper bush, which is bought with a finished bore. Lengths are in mm.
type Bush struct {
	Maker, Size           string
	Length, LargeDiameter float64
	Torque                float64 // Nm, as listed without conditions; zero if none is
	Bores                 []Bore  // from stock: the metric ones, then those in inches, each in rising order
	HasBritishKeyways     bool    // in its inch bores
	HasInchRange          bool    // its inch bores are listed as a range, of which we take each sixteenth
}

// Bore is one that a bush is stocked with.
type Bore struct {
	MM         float64
	Sixteenths int  // of an inch; zero for a metric bore
	IsShallow  bool // its keyway
}

// boreSnap in mm lets 1.688 in and 42.86 mm stand for 1-11/16 in, and keeps 19 mm from 3/4 in [ours].
const boreSnap = 0.015

// Fits reports whether it is the bore for a shaft.
func (b Bore) Fits(shaft float64) bool { return math.Abs(b.MM-shaft) <= boreSnap }

// String is the bore as it is ordered: 28 mm, or 1-1/8 in.
func (b Bore) String() string {
	if b.Sixteenths == 0 {
		return strconv.FormatFloat(b.MM, 'f', -1, 64) + " mm"
	}
	var terms []string
	if whole := b.Sixteenths / 16; whole > 0 {
		terms = append(terms, strconv.Itoa(whole))
	}
	if rest := b.Sixteenths % 16; rest > 0 {
		common := rest & -rest
		terms = append(terms, strconv.Itoa(rest/common)+"/"+strconv.Itoa(16/common))
	}
	return strings.Join(terms, "-") + " in"
}

// BushNamed finds a size such as 1610 among a maker's bushes, or else among any. It is nil if none is listed.
func BushNamed(maker, size string) (found *Bush) {
	for _, bush := range builtinBushes() {
		if bush.Size == size && (found == nil || strings.EqualFold(bush.Maker, maker)) {
			found = bush
		}
	}
	return found
}

var builtinBushes = sync.OnceValue(func() (bushes []*Bush) {
	for _, cells := range assets.Rows(assets.Bushes) {
		row := tableRow(cells)
		bush := &Bush{
			Maker: row[0], Size: row[1], Length: row.number(2), LargeDiameter: row.number(3), Torque: row.number(4),
			HasBritishKeyways: row[7] == "British", HasInchRange: strings.Contains(row[6], ".."),
		}
		shallowFrom := cmp.Or(row.number(8), math.Inf(1))
		add := func(mm float64, sixteenths int) {
			bush.Bores = append(bush.Bores, Bore{mm, sixteenths, mm > shallowFrom-boreSnap})
		}
		metric := tableRow(strings.Fields(row[5]))
		for i := range metric {
			add(metric.number(i), 0)
		}
		for inches := range strings.FieldsSeq(row[6]) {
			first, last, _ := strings.Cut(inches, "..")
			for n, most := sixteenths(first), sixteenths(cmp.Or(last, first)); n <= most; n++ {
				add(float64(n)*254/160, n)
			}
		}
		bushes = append(bushes, bush)
	}
	return bushes
})

// sixteenths reads inches that are written like 1-1/8.
func sixteenths(inches string) (sum int) {
	for term := range strings.SplitSeq(inches, "-") {
		above, below, _ := strings.Cut(term, "/")
		fraction := tableRow{above, cmp.Or(below, "1")}
		sum += int(16 * fraction.number(0) / fraction.number(1))
	}
	return sum
}
