package search

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/rating"
)

// widthTable is how the widths from one up are rated, and what that gives for the smaller pulley in hand.
type widthTable struct {
	scheme     rating.Scheme
	from       float64
	leastTeeth int

	strengths             []float64 // in each case
	isRated, isShortLived bool
}

// tablesOf has one for all the widths, unless the maker prints one for each.
func tablesOf(t *Task) (tables []widthTable) {
	for i, width := range t.Widths {
		if i == 0 || t.Belt.TableFor(width.MM) != t.Belt.TableFor(t.Widths[i-1].MM) {
			tables = append(tables, widthTable{scheme: rating.SchemeOf(t.Belt, width.MM, t.Contact), from: width.MM, leastTeeth: limit.MinTeethAt(t.Belt, width.MM)})
		}
	}
	return tables
}

func (t *widthTable) read(cases load.Cases, driver, smaller int) {
	t.strengths, t.isRated = t.strengths[:0], smaller >= t.leastTeeth
	for i := range cases {
		strength := 0.0
		if c := &cases[i]; t.isRated && isRated(c) {
			strength, t.isRated = t.scheme.Strength(formula.DrivenRPM(c.RPM.Value, driver, smaller), smaller)
		}
		t.strengths = append(t.strengths, strength)
	}
	rpm := cases[load.Running].RPM
	t.isShortLived = t.isRated && rpm.Known && t.scheme.IsShortLived(formula.DrivenRPM(rpm.Value, driver, smaller), smaller)
}

func (p *pairBounds) tableOf(width *catalog.Width) *widthTable {
	at := len(p.tables) - 1
	for at > 0 && p.tables[at].from > width.MM {
		at--
	}
	return &p.tables[at]
}
