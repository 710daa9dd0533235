// Package search finds the best drives of one belt by branch and bound. It passes over a group of
// drives only when even their best conceivable member cannot win, and the caller's evaluation has
// the last word on every drive that it keeps.
//
// A bound may promise too much, but never too little. The bounds take their cases, tooth forces,
// cord capacities and limits from the same stages as an evaluation. A rule that they do not know
// of makes the search slower, and never wrong.
package search

import (
	"iter"
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
)

// Task is a job as it stands for one belt. Lengths are in mm.
type Task struct {
	Belt   *catalog.Belt
	Cord   *catalog.CordData
	Widths []catalog.Width // those that may be used, narrowest first
	Stock  parts.Shelf
	Hub    parts.Hub

	Z1, Z2, BeltTeeth     int // zero where they are free
	LeastTeeth, MostTeeth int
	Ratio, RatioTolerance float64 // z2/z1; percent
	Idler                 arrange.Idler
	IsOmega               bool // there is no driven pulley

	Low, High    float64 // the range of the centre distance
	UsualCenters bool    // each pair takes the range that suits its size instead
	MotorRadius  float64 // that the driven shaft must then stay clear of
	// Lengths are the centres to try in turn for an axis or a conveyor, where shorter is not better.
	Lengths []float64

	Demand  load.Demand
	Contact load.Contact
	// TurnsInMoves says that speed and load follow from the driven pulley, so each pair stands alone.
	TurnsInMoves bool
	Belts        float64          // that the driver's shaft turns
	Shafts       [2]number.Number // of the driver and the driven pulley
	// MotorPulley is the least pitch diameter that the motor should have on its shaft, or 0.
	MotorPulley float64

	Requirements

	Sort      Sort
	StockOnly bool
	// LeastService is what the recommended order counts its reserve from, if that is more than the drive's own factor.
	LeastService load.Service
	// Base has the shortcomings that every drive of this belt has, whatever its size.
	Base Score
}

// RatioError is how far a pair is from the ratio, in percent.
func RatioError(z1, z2 int, ratio float64) float64 {
	return math.Abs(float64(z2)/float64(z1)/ratio-1) * 100
}

func (t *Task) countsStock() bool { return t.Sort == Recommended || t.StockOnly }

// isSpecialBelt reports whether the belt is made to order in every length.
func (t *Task) isSpecialBelt() bool {
	return t.Cord.Cord.IsSpecial() || t.HasCleats || len(t.Belt.Lengths.Stock) == 0 && t.Belt.Construction != catalog.OpenEnd
}

func (t *Task) hasStockBetween(shortest, longest int) bool {
	teeth, stocked := parts.StockLengthFrom(t.Belt, shortest)
	return stocked && teeth <= longest
}

// pairGroup is a driver with a run of driven pulleys. A run of several has none smaller than the
// driver, so that its first pair is the smallest and has the most wrap.
type pairGroup struct{ z1, z2, lastZ2 int }

func (g pairGroup) isOnePair() bool { return g.z2 == g.lastZ2 }

// groups gives the pairs of pulleys that suit the ratio.
func (t *Task) groups() iter.Seq[pairGroup] {
	within := func(only int, from, to float64) (int, int) {
		first, last := max(t.LeastTeeth, number.CeilCount(min(from, float64(t.MostTeeth+1)))), number.FloorCount(min(to, float64(t.MostTeeth)))
		if only > 0 {
			return max(first, only), min(last, only)
		}
		return first, last
	}
	leeway := t.RatioTolerance / 100
	return func(yield func(pairGroup) bool) {
		for z1, last := within(t.Z1, 0, float64(t.MostTeeth)); z1 <= last; z1++ {
			exact := t.Ratio * float64(z1)
			z2, lastZ2 := within(t.Z2, exact*(1-leeway), exact*(1+leeway))
			for ; (z2 < z1 || t.TurnsInMoves) && z2 <= lastZ2; z2++ {
				if !yield(pairGroup{z1, z2, z2}) {
					return
				}
			}
			if z2 <= lastZ2 && !yield(pairGroup{z1, z2, lastZ2}) {
				return
			}
		}
	}
}
