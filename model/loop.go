package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// closedLoop is an arrangement in which the belt goes round its wheels and meets itself.
type closedLoop struct{}

func (closedLoop) widthMovesWheels() bool            { return false }
func (closedLoop) ignores(Key) bool                  { return false }
func (closedLoop) suits(c catalog.Construction) bool { return c != catalog.OpenEnd }
func (closedLoop) isCut(catalog.Construction) bool   { return false }
func (closedLoop) onPath(wheel int) int              { return wheel }
func (closedLoop) checkIdlers(r *Result)             { r.checkEachIdler() }
func (closedLoop) flanges(r *Result) word            { return r.flangesOfLoop() }

func (closedLoop) unsuited() word {
	return "{belt} is an open-end belt and cannot form a loop; it is made for linear axes."
}

func (closedLoop) leastLength(center, radii float64) float64 { return max(center, radii) + radii }

func (closedLoop) tensioningTravel(pretension, length, springRate float64) float64 {
	return formula.PulleyTravel(pretension, length, springRate)
}

func (closedLoop) tensioningWorking() word {
	return "Of an end pulley: Fv·L/(2·Cspez) = {pretension} × {length}/(2 × {spring_rate}) = {travel} mm [ELATECH]"
}

// pulleyLoop is a closedLoop round two pulleys, and an idler if there is one.
type pulleyLoop struct{ closedLoop }

func (pulleyLoop) hasTypedWheels() bool { return false }

func (pulleyLoop) flatIdlers(d *Design) []WheelResult {
	if d.Idler.Diameter == 0 {
		return nil
	}
	return []WheelResult{{Side: d.Idler.Side, Diameter: d.Idler.Diameter}}
}

func (pulleyLoop) withLargeIdlers(d Design, cord *catalog.CordData, change units.Text) (Design, units.Text) {
	least := minIdler(cord, d.Idler.Side)
	if d.Idler.Diameter == 0 || d.Idler.Diameter >= least {
		return d, nil
	}
	d.Idler.Diameter = least
	if change == nil {
		return d, say("use a {diameter} idler", mm(least))
	}
	return d, say("{change} and a {diameter} idler", change, mm(least))
}

func (pulleyLoop) setup(r *Result) (steps []units.Text) {
	if r.Center.Known {
		steps = append(steps, say("centre distance {centres}", mm(r.Center.Value).Finer(1)))
	}
	if r.Travel.Known {
		idler := &r.Wheels[idlerWheel]
		steps = append(steps, say("idler ({diameter}, {side}) at {x} along the centres from the driver and {y} across",
			typedMM(idler.Diameter), idler.Side.Title(), mm(idler.Center.X), mm(idler.Center.Y)))
	}
	return steps
}
