package model

import (
	"cmp"
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// omegaDrive is an axis whose belt stands still, and whose motor rides on the carriage. To users
// it is of kind linear, with omega set.
type omegaDrive struct{ axisDrive }

func (d *Design) isOmega() bool { return d.Omega.Known && d.Kind == LinearAxis }

func (omegaDrive) widthMovesWheels() bool                { return true }
func (omegaDrive) ignores(key Key) bool                  { return key == KeyZ2 || key == KeyShaft2 }
func (omegaDrive) suits(c catalog.Construction) bool     { return c == catalog.OpenEnd }
func (omegaDrive) isCut(catalog.Construction) bool       { return true }
func (omegaDrive) flanges(*Result) word                  { return "on the driver (our choice)" }
func (omegaDrive) leastLength(center, _ float64) float64 { return center } // its box ends at the clamps

func (omegaDrive) tuningPlace() word { return "Run the carriage to the middle, between the clamps." }

func (omegaDrive) unsuited() word {
	return "{belt} is a closed loop; an omega drive needs an open-end belt."
}

// An omega drive's belt lies on the x axis between two clamps, the first at the origin. The
// driver stands midway, above two idlers, with upright spans that give it half a turn of wrap.
func (omegaDrive) arrange(r *Result) error {
	d := &r.Design
	switch err := cmp.Or(d.checkMove(), d.checkOmegaLoad()); {
	case err != nil:
		return err
	case d.Z1 == 0:
		return refuse(KeyZ1, "is missing; give the teeth of the driving pulley")
	case !d.center().Known && d.BeltTeeth == 0:
		return refuse(KeyCenter, "is missing; give the distance between the clamps in mm, or belt_teeth")
	case r.lengthOf(d.BeltTeeth) > 2*mostApartMM:
		return refuse(KeyBeltTeeth, "puts the clamps more than 100 m apart; give a shorter belt")
	}
	r.Wheels = []WheelResult{
		r.pulley(wheelName{role: driverRole}, KeyZ1, d.Z1, Inside),
		r.flatIdler(wheelName{numberedIdler, 1}, KeyOmega, d.Omega.Value, Back),
		r.flatIdler(wheelName{numberedIdler, 2}, KeyOmega, d.Omega.Value, Back),
	}
	r.Wheels[driverWheel].share = 1
	r.moveAtSpeed()
	r.placeOmega()
	return nil
}

func (d *Design) checkOmegaLoad() error {
	if d.isOmega() && d.Counterweight.Value > 0 {
		return refuse(KeyCounterweight, "cannot hang on an omega drive's belt, which stands still; leave out one of the two")
	}
	return nil
}

// omegaWidths is the least gap between the driver and an idler, in belt widths (ELATECH).
const omegaWidths = 3

// omegaRoom is the length that the two idlers take up between the clamps.
func (r *Result) omegaRoom() float64 {
	return r.Wheels[driverWheel].PitchDiameter + 2*r.Wheels[1].PitchDiameter
}

func (r *Result) placeOmega() {
	d := &r.Design
	pulley, idler := r.Wheels[driverWheel].PitchDiameter/2, r.Wheels[1].PitchDiameter/2
	across := pulley + idler
	reach := across + omegaWidths*r.Width.MM
	rise := math.Floor(math.Sqrt(reach*reach-across*across)) + 1
	// The belt needs this much more than the distance between the clamps.
	detour := 2*rise + math.Pi*across - 2*across + r.clampLength()

	apart, field := d.center().Value, KeyCenter
	if d.BeltTeeth > 0 {
		apart, field = r.lengthOf(d.BeltTeeth)-detour, KeyBeltTeeth
	}
	r.setBelt(ceilCount((apart + detour) / r.Belt.Pitch))
	drawn := max(apart, r.omegaRoom())
	path := beltpath.New([]beltpath.Wheel{
		{Center: Point{X: drawn / 2, Y: idler + rise}, Radius: pulley},
		{Center: Point{X: drawn/2 - across, Y: idler}, Radius: idler, Back: true},
		{Clamp: true},
		{Center: Point{X: drawn}, Clamp: true},
		{Center: Point{X: drawn/2 + across, Y: idler}, Radius: idler, Back: true},
	}, beltpath.Anticlockwise)
	path.Trace()

	if apart <= r.omegaRoom() {
		r.place(path)
		has, needs := units.Apart(mm(max(apart, 0)), mm(r.omegaRoom()))
		r.fault(field, say("The clamps are {distance} apart; the driver and its idlers need more than {least}.", has, needs), 1, 2)
		return
	}
	r.adopt(path)
	r.Center = Known(apart)
}

// onPath minds that the clamps come before the last idler.
func (omegaDrive) onPath(wheel int) int {
	if wheel == 2 {
		return 4
	}
	return wheel
}

func (omegaDrive) flatIdlers(d *Design) []WheelResult {
	return []WheelResult{{Side: Back, Diameter: d.Omega.Value}}
}

func (omegaDrive) withLargeIdlers(d Design, cord *catalog.CordData, change units.Text) (Design, units.Text) {
	if d.Omega.Value >= cord.MinIdlerBack {
		return d, nil
	}
	d.Omega = Known(cord.MinIdlerBack)
	if change == nil {
		return d, say("use {diameter} idlers", mm(cord.MinIdlerBack))
	}
	return d, say("{change} and {diameter} idlers", change, mm(cord.MinIdlerBack))
}

func (omegaDrive) checkIdlers(r *Result) {
	if idler := &r.Wheels[1]; r.idlerTooSmall(idler) {
		has, needs := units.Apart(mm(idler.Diameter), mm(r.MinIdler(Back)))
		r.flag(Fail, KeyOmega, say("The omega idlers are {diameter}; on the back, {belt} needs at least {least}.", has, r.beltLabel(), needs), 1, 2)
	}
}

func (omegaDrive) setup(r *Result) (steps []units.Text) {
	if r.Center.Known {
		steps = append(steps, say("clamps {distance} apart", mm(r.Center.Value).Finer(1)))
	}
	return r.withClamping(steps)
}

func (omegaDrive) tensioningTravel(pretension, length, springRate float64) float64 {
	return formula.ClampTravel(pretension, length, springRate)
}

func (omegaDrive) tensioningWorking() word {
	return "Of an end clamp: Fv·L/Cspez = {pretension} × {length}/{spring_rate} = {travel} mm [ELATECH]"
}

func (omegaDrive) explainCutLength(r *Result) []units.Text {
	return steps(say("Path + clamps = {path_length} + 2 × {clamp_teeth} × {pitch}, rounded up to {belt_teeth} teeth: {length} mm",
		num(r.PathLength.Value), num(r.clampTeeth().Value), num(r.Belt.Pitch), count(r.BeltTeeth), num(r.BeltLength.Value)))
}

func (omegaDrive) explainCenter(r *Result) []units.Text {
	return steps(say("{centres} between the clamps. The driver stands more than {widths} belt widths from its idlers [ELATECH].", typedMM(r.Center.Value), count(omegaWidths)))
}
