package model

import (
	"cmp"
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// conveyorDrive carries goods on a belt that slides over a bed.
type conveyorDrive struct {
	movingLoad
	pulleyLoop
}

func (conveyorDrive) name() word                         { return "conveyor" }
func (conveyorDrive) title() word                        { return "Conveyor" }
func (conveyorDrive) plainName() word                    { return "Conveyor" }
func (conveyorDrive) purpose() word                      { return "Goods ride on the belt." }
func (conveyorDrive) construction() catalog.Construction { return catalog.Joined }
func (conveyorDrive) hasRatio() bool                     { return false }
func (conveyorDrive) hasCarriage() bool                  { return false }
func (conveyorDrive) usualFriction() float64             { return onSteel }
func (conveyorDrive) jobInputs() []Key                   { return nil }

func (conveyorDrive) inputs() []Key {
	return []Key{KeyZ1, KeyZ2, KeyCenter, KeyIdler, KeyMass, KeySpeed, KeyAccel, KeyIncline, KeyFriction, KeyForce, KeyBelts, KeyHeldMass, KeyHeldFriction, KeyShaft1, KeyShaft2}
}

func (conveyorDrive) arrange(r *Result) error {
	if err := cmp.Or(r.Design.checkHeldMass(), r.placeMovingPair()); err != nil {
		return err
	}
	return r.closeLoop()
}

func (d *Design) checkHeldMass() error {
	if d.HeldMass.Value > d.Mass.Value {
		return refuse(KeyHeldMass, "is the part of the mass that is held back, so it cannot be more than the mass")
	}
	return nil
}

// beltDrag is what it takes to move a conveyor's own belt, in N.
func (r *Result) beltDrag() float64 {
	d := &r.Design
	return formula.BeltDrag(r.Width.Weight, r.Center.Value, r.BeltLength.Value, d.Accel.Value, d.Incline.Value, d.FrictionInUse())
}

func (conveyorDrive) load(r *Result) {
	if r.Design.hasPayload() {
		r.Force = published(r.Design.payloadForce() + r.beltDrag())
	}
}

func (conveyorDrive) explainLoad(r *Result) []units.Text {
	d := &r.Design
	return append(d.explainPayload(),
		say("The belt adds μ·m′·a·g·cos α + m′·L·acc = {friction} × {weight} × {centres} × {gravity} × cos {incline}° + {belt_mass} × {accel} = {force} N", num(d.FrictionInUse()), num(r.Width.Weight),
			num(r.Center.Value/1000), num(formula.Gravity), num(math.Abs(d.Incline.Value)), num(r.beltMass().Value), num(d.Accel.Value), num(r.beltDrag())),
		say("Fu = {force} N", num(r.Force.Value)))
}

func (conveyorDrive) tension(*Design, int) tensionRule {
	return tensionRule{formula.Tensioning{Preload: 0.5, Rise: 1}, "k is 1/2 in a conveyor [Mulco]", "Fv + Fp [ELATECH]"}
}

func (conveyorDrive) tuningPlace() word {
	return "Take the goods off, and use the run that does not lie on the bed."
}

// example is goods on a slider bed, in a 2 m machine.
func (conveyorDrive) example() Design {
	return Design{Center: Known(2000), Mass: Known(50), Speed: Known(0.5)}
}

func (k conveyorDrive) suggest(cat *catalog.Catalog, belt *catalog.Belt, d Design) Design {
	return suggestMoving(cat, belt, d, k.example())
}

func (conveyorDrive) convert(r *Result) Design { return Suggest(r.catalog, r.Design.OfKind(Conveyor)) }
func (k conveyorDrive) exampleJob(j Job) Job   { return j.withMotion(k.example()) }
func (conveyorDrive) jobOf(r *Result) Job      { return r.jobBetweenCenters() }

func (conveyorDrive) checkJob(j *Job, hasLength bool) error {
	return cmp.Or(j.checkInputs(hasLength), j.Design.checkHeldMass())
}

func moreBelts(r *Result, try attempt) {
	d := r.Design
	for d.Belts = max(d.Belts, 1) + 1; d.Kind == Conveyor && d.Belts <= 2*int(r.Design.belts())+2; d.Belts++ {
		if !try(d, say("use {belts} belts", count(d.Belts))) {
			return
		}
	}
}
