package tension

import (
	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/text"
)

// Rule is how a drive is tensioned, with the words and sources for its working.
type Rule struct {
	formula.Tensioning
	preloadSource, cordSource text.Phrase
}

// RuleFor goes by where the load meets the belt, and by the toothed wheels and the belt's teeth.
func RuleFor(contact load.Contact, pulleys, beltTeeth int) Rule {
	switch {
	case contact == load.AtCarriage:
		return Rule{formula.Tensioning{Preload: 1, Rise: 1}, "k is 1 in a linear axis [Mulco]", "Fv + Fp [Mulco, ELATECH]"}
	case contact == load.OnBed:
		return Rule{formula.Tensioning{Preload: 0.5, Rise: 1}, "k is 1/2 in a conveyor [Mulco]", "Fv + Fp [ELATECH]"}
	case pulleys == 2:
		return Rule{formula.TwoPulleyTensioning(beltTeeth),
			"k is 1/3 under 60 belt teeth, 1/2 up to 150 and 2/3 above [Mulco]", "The greater of Fp + Fc [Mulco] and Fv + Fp/2 [ours]"}
	}
	return Rule{formula.Tensioning{Preload: 1, Rise: 1}, "k is 1 with more than two pulleys [Mulco]", "Fv + Fp [Mulco]"}
}

// HasCordLoad reports whether the sheet publishes what the cords allow. A power table covers them,
// and comes with its maker's own rule for the pretension.
func HasCordLoad(belt *catalog.Belt) bool { return belt.PowerTable == nil }
