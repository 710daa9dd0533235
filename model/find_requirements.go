package model

import (
	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/search"
)

// requirements hands the search what the machine requires of a belt, and what its motor can do.
func (d *Design) requirements(belt *catalog.Belt) search.Requirements {
	needs := search.Requirements{
		MaxStretch: d.MaxStretch, MinFrequency: d.MinFrequency, MaxShaftLoad: d.MaxShaftLoad, Mass: d.heaviest() + d.Counterweight.Value,
		HasCleats: d.hasCleats(), CleatPitch: d.CleatPitch.Value,
	}
	if d.Kind == PowerDrive {
		needs.Mass = 0
		for _, move := range d.shaftMoves() {
			needs.Inertia = max(needs.Inertia, move.Mass)
		}
	}
	if isHelpedByDrag := d.Kind == Conveyor && d.Incline.Value != 0; !d.HasServo() || isHelpedByDrag {
		return needs
	}
	needs.Motor = func(z1, z2 int, speed float64) (strain float64, fails bool) {
		// A belt with no weight on the narrowest wheels asks the least of the motor.
		wheels := []arrange.Wheel{{Teeth: z1, PitchDiameter: belt.PitchDiameter(z1)}, {Teeth: z2, PitchDiameter: belt.PitchDiameter(z2)}}
		if d.isOmega() {
			wheels = wheels[:1]
		}
		demand := d.servoDemandOn(&arrange.Arrangement{Belt: belt, Wheels: wheels}, catalog.Width{}, speed)
		if demand == nil {
			return 0, false
		}
		return d.servo().Strain(&demand.Cycle, demand.loadInertia)
	}
	return needs
}
