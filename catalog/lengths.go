package catalog

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

const mmPerInch = 25.4

// Lengths says which belts can be ordered: those listed in Stock, or else every tooth count from
// MinTeeth to MaxTeeth. A MaxTeeth of zero is no limit.
type Lengths struct {
	Stock              []StockLength
	Vacuum             []int // tooth counts also made as vacuum belts
	MinTeeth, MaxTeeth int
	RangeBesideStock   bool           // both can be ordered
	ByWidth            []WidthLengths // see LimitAt
}

// StockLength is a listed length with the figures printed beside it, which may be rounded.
// Geometry always uses teeth × pitch.
type StockLength struct {
	Teeth    int
	MM, Inch float64
	ToOrder  bool // listed, but not kept in stock
}

func (l *Lengths) search(teeth int) (int, bool) {
	return slices.BinarySearchFunc(l.Stock, teeth, func(s StockLength, z int) int { return s.Teeth - z })
}

// AtLeast gives the shortest orderable belt with at least that many teeth.
func (l *Lengths) AtLeast(teeth int) (int, bool) {
	ranged := max(teeth, l.MinTeeth, 1)
	inRange := l.HasRange() && (l.MaxTeeth == 0 || ranged <= l.MaxTeeth)
	if inRange && ranged == teeth {
		return teeth, true
	}
	if i, _ := l.search(teeth); i < len(l.Stock) && (!inRange || l.Stock[i].Teeth < ranged) {
		return l.Stock[i].Teeth, true
	}
	if !l.HasRange() {
		return 0, false
	}
	return ranged, inRange
}

// HasRange reports whether every tooth count from MinTeeth to MaxTeeth can be ordered.
func (l *Lengths) HasRange() bool { return len(l.Stock) == 0 || l.RangeBesideStock }

// IsStock reports whether a belt is listed and kept in stock.
func (l *Lengths) IsStock(teeth int) bool {
	i, listed := l.search(teeth)
	return listed && !l.Stock[i].ToOrder
}

// AtMost gives the longest orderable belt with at most that many teeth.
func (l *Lengths) AtMost(teeth int) (int, bool) {
	ranged := teeth
	if l.MaxTeeth > 0 {
		ranged = min(teeth, l.MaxTeeth)
	}
	inRange := l.HasRange() && ranged >= max(l.MinTeeth, 1)
	if i, _ := l.search(teeth + 1); i > 0 && (!inRange || l.Stock[i-1].Teeth > ranged) {
		return l.Stock[i-1].Teeth, true
	}
	if !l.HasRange() {
		return 0, false
	}
	return ranged, inRange
}

// Has reports whether a belt with that many teeth can be ordered.
func (l *Lengths) Has(teeth int) bool {
	found, ok := l.AtLeast(teeth)
	return ok && found == teeth
}

// TeethIn gives the teeth of a belt that is called by a length in mm, and reports whether that is
// a whole number of them. It allows for markings and lists that round, or cut the decimals off.
func (b *Belt) TeethIn(mm float64) (teeth int, whole bool) {
	teeth = int(math.Round(min(mm, largestFigure) / b.Pitch))
	exact := float64(teeth) * b.Pitch
	return teeth, teeth > 0 && (math.Abs(mm-exact) <= max(0.15*b.Pitch, 0.5) || mm == math.Floor(exact))
}

// Tolerances are the maker's plus-or-minus figures, in mm.
type Tolerances struct {
	Width          float64     `toml:"width"`
	WidthUpTo      float64     `toml:"width_up_to"` // the widest belt that Width holds for
	Thickness      float64     `toml:"thickness"`
	LengthPerMetre float64     `toml:"length_per_metre"`
	LengthAsCenter bool        `toml:"length_as_center"` // Length is measured on the centre distance
	Length         [][]float64 `toml:"length"`           // rows of: up to this length, tolerance
}

// OfLength gives the tolerance of a belt's length, from the next longer row.
func (t *Tolerances) OfLength(mm float64) (float64, bool) {
	if t.LengthPerMetre > 0 {
		return t.LengthPerMetre * mm / 1000, true
	}
	for _, row := range t.Length {
		if mm <= row[0]+1e-9 {
			return row[1], true
		}
	}
	return 0, false
}

// OrderCode follows the maker's pattern where the sheet has one, and else describes the belt.
func (b *Belt) OrderCode(cord Cord, widthMM float64, teeth int) string {
	lengthMM := float64(teeth) * b.Pitch
	length, width := trimmed(lengthMM), trimmed(widthMM)
	if b.orderPattern == "" {
		return fmt.Sprintf("%s, %s mm wide, %s mm (%d teeth), %s cord", b.Name(), width, length, teeth, cord)
	}
	widthCode := strings.Repeat("0", max(0, 2-len(width))) + width
	if b.InchSizes {
		inches := lengthMM / mmPerInch
		if i, found := b.Lengths.search(teeth); found && b.Lengths.Stock[i].Inch > 0 {
			inches = b.Lengths.Stock[i].Inch
		}
		length, width = fmt.Sprintf("%.0f", inches*10), fmt.Sprintf("%03.0f", widthMM/mmPerInch*100)
		widthCode = fmt.Sprintf("%03.0f", widthMM/mmPerInch*100-1e-6) // 3/8 inch is 037
	}
	code := b.orderPattern
	for _, part := range [...][2]string{{"{length}", length}, {"{profile}", b.Profile}, {"{width}", width}, {"{width_code}", widthCode}} {
		code = strings.ReplaceAll(code, part[0], part[1])
	}
	if cord.IsSpecial() {
		code += ", " + cord.String() + " cord"
	}
	return code
}

func trimmed(value float64) string {
	return strconv.FormatFloat(thousandths(value), 'f', -1, 64)
}

func thousandths(value float64) float64 { return math.Round(value*1000) / 1000 }

// HasOrderPattern reports whether OrderCode is the maker's own code, and not a description that names the teeth.
func (b *Belt) HasOrderPattern() bool { return b.orderPattern != "" }
