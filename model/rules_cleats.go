package model

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// lengthForCleats is the nearest belt that is made and holds whole cleats, or zero. An idler can take up only a longer one.
func lengthForCleats(belt *catalog.Belt, teeth int, pitch float64, onlyLonger bool) int {
	suits := func(teeth int) bool { return limit.SuitsCleats(belt, teeth, pitch) && belt.Lengths.Has(teeth) }
	for off := 0; float64(off) <= limit.CleatReach*float64(teeth); off++ {
		switch {
		case suits(teeth + off):
			return teeth + off
		case !onlyLonger && suits(teeth-off):
			return teeth - off
		}
	}
	return 0
}

func (d *Design) hasCleats() bool { return d.CleatPitch.Known || d.CleatThickness.Known }

// leastTeethForCleats is zero for a cleat that is too thick for any pulley.
func (d *Design) leastTeethForCleats(belt *catalog.Belt) int {
	return limit.MinTeethForCleats(belt, d.CleatThickness.Value, d.CleatPitch.Value)
}

func checkCleatsOnBelt(d *Design, belt *catalog.Belt, f *findings) {
	switch {
	case !d.hasCleats():
	case !limit.TakesCleats(belt):
		f.add(Fail, KeyBelt, text.New("No cleats are published for {belt}; they are welded to polyurethane belts in T, AT and inch profiles.",
			text.Verbatim(belt.Name())))
	case d.CleatThickness.Known && d.CleatPitch.Known && d.CleatThickness.Value >= d.CleatPitch.Value:
		f.add(Fail, KeyCleatThickness, text.Phrase("The cleats are as thick as their pitch, so they leave no gap."))
	case d.leastTeethForCleats(belt) == 0:
		f.add(Fail, KeyCleatThickness, text.New("A cleat of {thickness} is too thick for {profile} on any pulley that is published.", text.Terms{
			"thickness": show.MM(d.CleatThickness.Value), "profile": text.Verbatim(belt.Profile),
		}))
	case !d.CleatThickness.Known:
		f.add(Warn, KeyCleatThickness, text.Phrase("The cleats' thickness sets the least pulley. Give it."))
	case !d.CleatPitch.Known:
		f.add(Warn, KeyCleatPitch, text.Phrase("The cleats' pitch sets the belt's length. Give it."))
	}
}

func checkCleats(r *Result, f *findings) {
	d := &r.Design
	if !d.hasCleats() || !limit.TakesCleats(r.Belt) {
		return
	}
	for i := range r.Wheels {
		wheel, least := &r.Wheels[i], d.leastTeethForCleats(r.Belt)
		switch {
		case wheel.Teeth > 0 && wheel.Teeth < least:
			f.add(Fail, wheel.Field, text.New("{wheel} has {teeth} teeth; these cleats need at least {least}.", text.Terms{
				"wheel": wheel.Title(), "teeth": text.Count(wheel.Teeth), "least": text.Count(least),
			}), i)
		case wheel.Teeth == 0 && wheel.Side == Back:
			f.add(Fail, KeyIdler, text.Phrase("An idler on the belt's back would run into the cleats."), i)
		case wheel.Teeth == 0 && number.Exceeds(r.Belt.PitchDiameter(least), wheel.PitchDiameter):
			f.add(Fail, KeyIdler, text.New("The idler bends the belt more than the least pulley for these cleats, of {diameter}.",
				show.MM(r.Belt.PitchDiameter(least))), i)
		}
	}
	if d.CleatPitch.Known && r.BeltTeeth > 0 && !cleats(r).Known {
		f.add(Fail, d.lengthField(), text.New("The belt is {length} long, which is no whole number of cleats at {pitch}.", text.Terms{
			"length": show.ExactMM(r.BeltLength.Value), "pitch": show.ExactMM(d.CleatPitch.Value),
		}))
	}
}

func cleatsMargin(r *Result) text.Text {
	if !r.Design.hasCleats() {
		return nil
	}
	return text.New("{teeth} teeth, at least {least}", text.Terms{
		"teeth": text.Count(r.smallestPulley().Teeth), "least": text.Count(r.Design.leastTeethForCleats(r.Belt)),
	})
}

// cleats counts them.
func cleats(r *Result) Number {
	pitch := r.Design.CleatPitch
	if !pitch.Known || !limit.SuitsCleats(r.Belt, r.BeltTeeth, pitch.Value) {
		return Number{}
	}
	return Known(math.Round(r.BeltLength.Value / pitch.Value))
}

func explainCleats(r *Result) []text.Text {
	return steps(text.New("L/cleat pitch = {length}/{pitch} = {count}", text.Terms{
		"length": show.Num(r.BeltLength.Value), "pitch": show.Num(r.Design.CleatPitch.Value), "count": text.Count(cleats(r).Value),
	}))
}

// withCleats adds to a belt's order what its maker must weld on.
func (r *Result) withCleats(belt text.Text) text.Text {
	d := &r.Design
	if !cleats(r).Known || !d.CleatThickness.Known {
		return text.New("{belt}, with cleats", belt)
	}
	return text.New("{belt}, with cleats: {count} at a pitch of {pitch}, foot {thickness}", text.Terms{
		"belt": belt, "count": text.Count(cleats(r).Value), "pitch": show.ExactMM(d.CleatPitch.Value), "thickness": show.ExactMM(d.CleatThickness.Value),
	})
}
