package catalog

import (
	"math"
	"slices"
)

// Cord is the material of the tension members.
type Cord int

// The cord materials. Steel is the default.
const (
	Steel Cord = iota
	Aramid
	Stainless
	HFE
	HPL
	Standard // the only one, of a material that the sheet does not name
)

var cordNames = []string{"steel", "aramid", "stainless", "hfe", "hpl", "standard"}

// CordNames lists the names of the cords, in the order of their constants.
func CordNames() []string { return slices.Clone(cordNames) }

func (c Cord) String() string {
	if c < 0 || int(c) >= len(cordNames) {
		return "unknown"
	}
	return cordNames[c]
}

// IsSpecial reports whether the cord must be asked for.
func (c Cord) IsSpecial() bool { return c != Steel && c != Standard }

// CordData holds what a sheet gives for one cord material.
type CordData struct {
	Cord            Cord
	MinTeeth        int
	MinTeethReverse int // when any wheel runs on the belt's back
	MinIdlerTeeth   int // of a toothed wheel that takes no load; zero where the least pulley holds for it too
	MinIdlerInside  float64
	MinIdlerBack    float64
	Widths          []Width // narrowest first
}

// Width is a belt width and the figures that depend on it.
type Width struct {
	MM         float64
	Allowable  float64 // not published with a PowerTable
	Breaking   float64
	SpringRate float64 // Cspez, N
	Weight     float64

	LeastTension float64 // of a span, by the maker's TensionRule
	// WorkingTension is the most that an axis or a conveyor may pull with, beside the pretension. It is
	// no limit between shafts, where the PowerTable asks for more.
	WorkingTension float64
}

// widthSnap lets 1/4 inch, 6.35 mm and 6.4 mm all name one width.
const widthSnap = 0.15 + 1e-9

// At gives the figures for a width, and says whether it is a listed one and whether it lies
// in the listed range. Between two listed widths the cord figures are the narrower one's and
// the weight is interpolated (our choice).
func (c *CordData) At(mm float64) (width Width, listed, inRange bool) {
	for i, w := range c.Widths {
		switch {
		case math.Abs(w.MM-mm) <= widthSnap:
			return w, true, true
		case w.MM > mm && i == 0:
			return Width{}, false, false
		case w.MM > mm:
			width = c.Widths[i-1]
			width.Weight += (w.Weight - width.Weight) * (mm - width.MM) / (w.MM - width.MM)
			width.MM = mm
			return width, false, true
		}
	}
	return Width{}, false, false
}
