package search

import (
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/tension"
)

// Requirements are what a machine asks beyond strength. Those that are not given are missing.
type Requirements struct {
	MaxStretch, MinFrequency, MaxShaftLoad number.Number
	Mass                                   float64 // kg, that swings on the belts
	Inertia                                float64 // kg·m², that swings on the driven shaft
	HasCleats                              bool
	CleatPitch                             float64 // mm, or 0 if it is not known
	// Motor gives the least strain on it with a pair of pulleys and a top speed in m/s. Above 1 it warns. It is nil for no motor.
	Motor func(z1, z2 int, speed float64) (strain float64, fails bool)
}

// holdRequirements adds what follows from the driver in hand.
func (p *pairBounds) holdRequirements(z1, z2 int) {
	running := &p.least.Cases[load.Running]
	if p.Motor != nil && running.Force.Known && running.BeltSpeed.Known {
		strain, fails := p.Motor(z1, z2, running.BeltSpeed.Value)
		p.warns, p.isUsable = p.warns || strain > optimism, p.isUsable && !fails
	}
	// A shaft takes 2·Fv + Fp of a load that travels, where Fv is at least k·Fp, and between shafts at least the pull.
	pulls := [...]float64{load.AtPulleys: 1, load.AtCarriage: 3, load.OnBed: 2}[p.Contact]
	p.isUsable = p.isUsable && pulls*p.peak*p.Belts <= p.MaxShaftLoad.Or(math.Inf(1))*optimism
}

// mayBeStiffEnough goes by the shortest belt. An idler makes the two sides unequal, which stiffens a drive between shafts.
func (p *pairBounds) mayBeStiffEnough(width *catalog.Width, best *bestCase) bool {
	if !p.MaxStretch.Known && !p.MinFrequency.Known {
		return true
	}
	rate, _ := tension.SpringRate(p.Belt, p.Cord.Cord, *width)
	length := float64(best.shortest-1) * p.Belt.Pitch
	if p.IsOmega {
		length = best.nearest
	}
	side := length / 2
	if p.hasRatio && p.Idler.Diameter > 0 { // the side without the idler has at least the centres
		side = min(side, max(best.nearest, p.touching))
	}
	stiffness := formula.Stiffness(rate.Value, length, side) * optimism
	radius := p.Belt.PitchDiameter(p.z2) / 2000
	mass := p.Mass + p.Inertia/(radius*radius)
	stretch := formula.PositionError(p.least.Cases[load.Running].Force.Value, stiffness)
	return !(stretch > p.MaxStretch.Or(math.Inf(1)) || mass > 0 && formula.NaturalFrequency(stiffness*p.Belts, mass) < p.MinFrequency.Value)
}

// mayNotOverloadShaft bounds the driver's load at rest, between shafts with no idler: 2·Fv·sin(wrap/2).
func (p *pairBounds) mayNotOverloadShaft(width *catalog.Width, best *bestCase) bool {
	if !p.MaxShaftLoad.Known || !p.hasRatio || p.Idler.Diameter > 0 || p.peak == 0 {
		return true
	}
	rule := tension.RuleFor(p.Belt, *width, &p.least, tension.EvenPair(best.shortest))
	large := p.Belt.PitchDiameter(max(p.z1, p.lastZ2)) / 2
	tilt := min((large-p.small)/max(best.nearest, p.touching), 1)
	return 2*rule.ForCases(p.least.Cases)*math.Sqrt(1-tilt*tilt) <= p.MaxShaftLoad.Value*optimism
}

// mayHoldCleats reports whether a belt of whole cleats is made within reach of those that the Lengths need.
func (p *pairBounds) mayHoldCleats() bool {
	if p.CleatPitch == 0 || p.Idler.Diameter > 0 || p.BeltTeeth > 0 {
		return true
	}
	least, most := int(p.teethAt(slices.Min(p.Lengths))), int(p.teethAt(slices.Max(p.Lengths)))+1
	shorter, isShorterMade := p.Belt.Lengths.AtMost(least)
	longer, isLongerMade := p.Belt.Lengths.AtLeast(most)
	if isShorterMade {
		least = shorter
	}
	if isLongerMade {
		most = longer
	}
	perCleat := p.CleatPitch / p.Belt.Pitch // teeth
	for count := math.Floor(float64(least) * (1 - limit.CleatReach) / perCleat); (count-1)*perCleat <= float64(most)*(1+limit.CleatReach); count++ {
		if teeth := int(math.Round(count * perCleat)); limit.SuitsCleats(p.Belt, teeth, p.CleatPitch) && p.Belt.Lengths.Has(teeth) {
			return true
		}
	}
	return false
}
