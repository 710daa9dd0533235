package rating

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/text"
)

// Limit names what bounds a drive's capacity.
type Limit string

// The three limits.
const (
	ByTeeth Limit = "teeth"
	ByCords Limit = "cords"
	ByPower Limit = "power"
)

var limitTitles = map[Limit]text.Phrase{ByTeeth: "teeth", ByCords: "cords", ByPower: "power"}

// Title is the limit's name, to be translated.
func (l Limit) Title() text.Text { return limitTitles[l] }

// Capacity has the running force at which each limit is reached. One that the sheet does not give is missing.
type Capacity struct{ Teeth, Cords, Power number.Number }

// Least is the drive's capacity. There is none where the teeth have no rating.
func (c Capacity) Least() (least number.Number, by Limit) {
	if !c.Teeth.Known {
		return least, by
	}
	least, by = c.Teeth, ByTeeth
	if c.Cords.Known && c.Cords.Value < least.Value {
		least, by = c.Cords, ByCords
	}
	if c.Power.Known && c.Power.Value < least.Value {
		least, by = c.Power, ByPower
	}
	return least, by
}

// PowerLimit is the force at which a belt at a speed in m/s carries the most power that its sheet allows.
func PowerLimit(belt *catalog.Belt, speed float64) number.Number {
	if belt.Limits.Power == 0 || speed == 0 {
		return number.Number{}
	}
	return number.Known(formula.ForceFromPower(belt.Limits.Power, speed))
}

// TopRPM is the fastest that a pulley may turn: the sheet's limit, or the end of its table if that is lower.
func (t *Teeth) TopRPM(belt *catalog.Belt, teeth int) float64 {
	return min(belt.MaxRPM(), t.Scheme.LastRPM(teeth))
}

// LongLivedTeeth is the least pulley, from some size up, that is rated and not short-lived. Where the belt's speed is given, a larger
// pulley turns slower. It is zero if there is none.
func (t *Teeth) LongLivedTeeth(teeth int, rpm float64, holdsBeltSpeed bool) int {
	for larger := teeth; larger <= 4*teeth; larger++ {
		turns := rpm
		if holdsBeltSpeed {
			turns = formula.DrivenRPM(rpm, teeth, larger)
		}
		if _, isRated := t.Scheme.Strength(turns, larger); isRated && !t.Scheme.IsShortLived(turns, larger) {
			return larger
		}
	}
	return 0
}
