package model

import (
	"cmp"
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// axisDrive moves a carriage that is clamped to the belt, between two pulleys.
type axisDrive struct {
	movingLoad
	pulleyLoop
}

func (axisDrive) name() word                         { return "linear" }
func (axisDrive) title() word                        { return "Linear axis" }
func (axisDrive) plainName() word                    { return "Linear axis" }
func (axisDrive) purpose() word                      { return "The belt moves a carriage to and fro, or lifts it." }
func (axisDrive) construction() catalog.Construction { return catalog.OpenEnd }
func (axisDrive) hasRatio() bool                     { return false }
func (axisDrive) hasCarriage() bool                  { return true }
func (axisDrive) usualFriction() float64             { return 0 }
func (axisDrive) jobInputs() []Key                   { return nil }

func (axisDrive) inputs() []Key {
	return []Key{KeyZ1, KeyZ2, KeyCenter, KeyOmega, KeyMass, KeySpeed, KeyAccel, KeyIncline, KeyFriction, KeyForce, KeyBelts, KeyWheelMass, KeyShaft1, KeyShaft2,
		KeyStroke, KeyMoveTime, KeyCounterweight}
}

func (axisDrive) suits(catalog.Construction) bool   { return true }
func (axisDrive) isCut(c catalog.Construction) bool { return c == catalog.OpenEnd }

func (axisDrive) arrange(r *Result) error {
	d := &r.Design
	if err := cmp.Or(d.checkMove(), r.placeMovingPair()); err != nil {
		return err
	}
	if pair := r.newPair(); r.isCut() && d.BeltTeeth == 0 && d.center().Value > pair.touching {
		// Both ends are clamped on the carriage, within the loop, and take up any part of a tooth.
		r.setBelt(ceilCount(pair.lengthAt(d.center().Value) / r.Belt.Pitch))
		r.adoptPair(pair)
	} else if err := r.closeLoop(); err != nil {
		return err
	}
	if span := r.TuningSpan(); r.isCut() && r.PathLength.Known && span.Length < r.clampLength() {
		r.fault(KeyCenter, say("The spans are {length} long; clamping both ends of the belt takes {clamp_length}.", mm(span.Length), mm(r.clampLength())))
	}
	return nil
}

// isCut reports whether the belt is cut from the roll and clamped at its ends.
func (r *Result) isCut() bool {
	return r.drive().isCut(r.Belt.Construction)
}

// clampTeeth is the least number of teeth in each end's clamp (ELATECH).
func (r *Result) clampTeeth() Number {
	if r.Cord.Cord == catalog.HPL {
		return Number{12, r.isCut()}
	}
	return Number{7, r.isCut()}
}

func (r *Result) clampLength() float64 { return 2 * r.clampTeeth().Value * r.Belt.Pitch }

// wheelMass is that of one belt's turning wheels, in kg.
func (r *Result) wheelMass() float64 {
	if r.Design.WheelMass.Known {
		return r.Design.WheelMass.Value
	}
	mass := 0.0
	for i := range r.Wheels {
		mass += formula.WheelMass(r.Wheels[i].PitchDiameter, r.Width.MM)
	}
	return mass
}

// load adds the force that speeds up the belt and its wheels.
func (axisDrive) load(r *Result) {
	d := &r.Design
	if d.hasPayload() {
		r.Force = published(d.payloadForce() + formula.InertiaForce(r.beltMass().Value, r.wheelMass(), d.accel().Value))
	}
}

func (axisDrive) explainLoad(r *Result) []units.Text {
	d := &r.Design
	lines := append(append(d.explainMove(), d.explainPayload()...), say("(belt + wheels/2)·acc adds ({belt_mass} + {wheel_mass}/2) × {accel} = {force} N",
		num(r.beltMass().Value), num(r.wheelMass()), num(d.accel().Value), num(r.Force.Value-d.payloadForce())))
	if !d.WheelMass.Known {
		lines = append(lines, say("The wheels count as solid aluminium, {overhang} mm wider than the belt [ours]", count(formula.WheelOverhang)))
	}
	if r.Width.Weight == 0 {
		lines = append(lines, word("The belt's weight is not published and is left out."))
	}
	return append(lines, say("Fu = {force} N", num(r.Force.Value)))
}

func (axisDrive) tension(*Design, int) tensionRule {
	return tensionRule{formula.Tensioning{Preload: 1, Rise: 1}, "k is 1 in a linear axis [Mulco]", "Fv + Fp [Mulco, ELATECH]"}
}

func (axisDrive) tuningPlace() word {
	return "Run the carriage to the driver's end, and use the run that it is not clamped to."
}

// example is a carriage on a rolling guide, in a 2 m machine.
func (axisDrive) example() Design {
	return Design{Center: Known(2000), Mass: Known(20), Speed: Known(1), Accel: Known(2), Friction: Known(0.05)}
}

func (k axisDrive) suggest(cat *catalog.Catalog, belt *catalog.Belt, d Design) Design {
	return suggestMoving(cat, belt, d, k.example())
}

func (axisDrive) convert(r *Result) Design { return Suggest(r.catalog, r.Design.OfKind(LinearAxis)) }
func (k axisDrive) exampleJob(j Job) Job   { return j.withMotion(k.example()) }
func (axisDrive) jobOf(r *Result) Job      { return r.jobBetweenCenters() }

func (axisDrive) checkJob(j *Job, hasLength bool) error {
	return cmp.Or(j.checkInputs(hasLength || j.Design.Stroke.Known), j.Design.checkMove(), j.Design.checkOmegaLoad())
}

func (k axisDrive) setup(r *Result) []units.Text { return r.withClamping(k.pulleyLoop.setup(r)) }

func (r *Result) withClamping(steps []units.Text) []units.Text {
	if r.isCut() {
		return append(steps, say("at least {teeth} teeth in each clamp", num(r.clampTeeth().Value)))
	}
	return steps
}

func (d *Design) lacksAcceleration() bool {
	return d.drive().hasCarriage() && d.movedMass() > 0 && !d.accel().Known
}

// longerAxis makes room for the clamps, or for an omega drive between them.
func longerAxis(r *Result, try attempt) {
	if d := r.Design; r.isCut() {
		d.Center, d.BeltTeeth = Known(units.RoundStep(r.omegaRoom()+r.clampLength())), 0
		try(d, say("use {centres} centres", mm(d.Center.Value)))
	}
}
